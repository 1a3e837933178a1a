# Removes water-layer multiples and guided waves from four marine field shots.
#
# The multiples have moveout velocities of 1500 to 1600 m/s. The guided waves are straight, and as fast
# as 2100 m/s, but they arrive so late that the hyperbolas that touch them are slow too.
vars:
  input: ../../../shared/data/field/viking_small.segy
  output: out/viking.sgy
steps:
  - read: {path: "${input}", gather: fldr}
  - hyperbolic-velocity:
      min-velocity: 1700 m/s
      # The layers here are nearly level.
      dipping: false
      # Half of what the model misses goes too: the rough edges of the strong guided waves.
      keep-unexplained: 0.5
  - write: {path: "${output}"}
