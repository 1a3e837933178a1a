# A 3-D shot whose receiver lines lie far apart, with the roughness of land-rough.
vars:
  input: ../../../shared/cases/swath.sgy
  output: out/swath.sgy
steps:
  - read: {path: "${input}", gather: fldr}
  - ground-roll:
      noise: [300 m/s, 950 m/s]
      velocity: {0 s: 2400 m/s, 4 s: 4400 m/s}
  - write: {path: "${output}"}
