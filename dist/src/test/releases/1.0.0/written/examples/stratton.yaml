# Removes a cone of badly aliased ground roll from a land shot that has no geometry (Stratton survey).
#
# The ground roll takes about 30 samples from trace to trace. Without offsets, velocities are given
# as dips, on the 3 ms that the file states.
vars:
  input: ../../../shared/data/field/stratton_1line.sgy
  output: out/stratton.sgy
steps:
  - read: {path: "${input}"}
  # A noisy trace would be copied into its neighbours.
  - kill: {where: {tracf: 54}}
  - steep-dip-decon:
      velocity: 20 ms/trace
      # Reflections near the source are nearly flat, and are to stay as they are.
      protect: 8 ms/trace
      protection: 10
      # Long enough to follow the ground roll over two traces.
      length: 240 ms
      width: 5
      # Each flank of the cone is only a few traces wide.
      window: 600 ms
      window-traces: 12
      overlap: 0.75
      # Ground roll has no higher frequencies, so they are left alone.
      band: [0 Hz, 40 Hz]
  - write: {path: "${output}"}
