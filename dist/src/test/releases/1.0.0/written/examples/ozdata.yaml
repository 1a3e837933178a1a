# Removes an aliased guided wave from a land shot that has no geometry (Yilmaz's record 16).
#
# The wave takes 13.5 ms from trace to trace, so above 37 Hz it is aliased. Without offsets,
# velocities are given as dips.
vars:
  input: ../../../shared/data/field/ozdata16.su
  output: out/ozdata.sgy
steps:
  - read: {path: "${input}"}
  # A bad trace would be copied into its neighbours.
  - kill: {where: {tracf: 2}}
  - steep-dip-decon:
      velocity: 10 ms/trace
      # The reflections ring, so without this they would be deconvolved too.
      protect: 4 ms/trace
      # Only mildly, because the wave's highest frequencies alias to such dips.
      protection: 1
      # Below this there is no guided wave.
      time: [0 s, 1.3 s]
  - write: {path: "${output}"}
