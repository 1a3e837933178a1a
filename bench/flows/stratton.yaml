# Removes a cone of badly aliased ground roll from a land shot that has no geometry (Stratton survey).
#
# The ground roll takes about 30 samples from trace to trace. Without offsets, velocities are given
# as dips, on the 3 ms that the file states. The source and the reflections' moveout are found from the data.
vars:
  input: ../../../shared/data/field/stratton_1line.sgy
  output: out/stratton.sgy
steps:
  - read: {path: "${input}"}
  - ground-roll: {noise: [50 ms/trace, 150 ms/trace]}
  - write: {path: "${output}"}
