# Ground roll on a split spread with uneven and dead stations. It is dispersive and aliased.
vars:
  input: ../../../shared/cases/land.sgy
  output: out/land.sgy
steps:
  - read: {path: "${input}"}
  - optimum-velocity:
      # Apparent velocities: a hyperbola is flatter everywhere than its moveout velocity.
      pass: [3500 m/s, inf]
      reject: [300 m/s, 900 m/s]
      noise-from: source   # the noise only travels outwards
      adaptive: true       # find each mode's velocity and strength at each frequency
  - write: {path: "${output}"}
