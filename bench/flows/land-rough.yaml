# Aliased, dispersive and scattered ground roll on a split spread with statics and uneven coupling.
vars:
  input: ../../../shared/cases/land-rough.sgy
  output: out/land-rough.sgy
steps:
  - read: {path: "${input}", gather: fldr}
  - ground-roll:
      noise: [300 m/s, 950 m/s]
      velocity: {0 s: 2400 m/s, 4 s: 4400 m/s}
  - write: {path: "${output}"}
