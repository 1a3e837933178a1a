# Removes the direct wave and the water-layer multiples from marine shot gathers.
#
# The reflections have moveout velocities of 1900 + 400 t0 m/s, and the noise has 1500 m/s.
# Their slopes overlap, so no fan in f-k parts them; their velocities do not.
vars:
  input: ../../../shared/cases/marine.sgy
  output: out/marine.sgy
steps:
  - read: {path: "${input}"}
  - hyperbolic-velocity:
      # Halfway between signal and noise, at each zero-offset time.
      min-velocity: {0 s: 1700 m/s, 4 s: 2500 m/s}
      # The noise is much the stronger, so most of what the model misses is noise.
      keep-unexplained: 0.2
  - write: {path: "${output}"}
