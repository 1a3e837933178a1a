# Makes a shot as rough as the field, buried in ground roll and multiples, and takes both off.
vars:
  output: out/quickstart.sgy
report: ${output}.html
steps:
  - synthetic: {rough: true, traces: 160}
  - ground-roll:
      noise: [400 m/s, 1200 m/s]
      velocity: {0 s: 1800 m/s, 6 s: 4200 m/s}
  - hyperbolic-velocity:
      # Between the reflections and the multiples, which move out at 1500 m/s.
      min-velocity: {0 s: 1650 m/s, 3 s: 2250 m/s}
  - write: ${output}
