# Recorded ground roll on 24 stations, 2 m apart. No trace is quiet, so the step chooses its sparse fit.
vars:
  input: ../../../shared/cases/real-roll.sgy
  output: out/real-roll.sgy
steps:
  - read: {path: "${input}", gather: fldr}
  - ground-roll:
      noise: [140 m/s, 450 m/s]
      velocity: {0 s: 1300 m/s, 1 s: 2300 m/s}
  - write: {path: "${output}"}
