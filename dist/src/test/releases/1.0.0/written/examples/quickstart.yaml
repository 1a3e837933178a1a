# Makes a shot that is buried in multiples and ground roll, and keeps what moves out like a reflection.
vars:
  output: out/quickstart.sgy
report: ${output}.html
steps:
  - synthetic
  - hyperbolic-velocity:
      min-velocity: {0 s: 1650 m/s, 3 s: 2250 m/s}
  - write: ${output}
