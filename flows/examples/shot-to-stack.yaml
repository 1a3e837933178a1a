# From noisy shots to a CMP stack: filter, sort, NMO, stack.
#
# It makes its own shots. For a line of yours, put `read: shots.sgy` in place of
# `synthetic`, and give your velocities. To see the stack with no filter, delete the ground-roll step.
vars:
  output: out/shot-to-stack.sgy
  shots: 12
  # A table over time, tables along the line, or the name of a file of picks.
  velocity: {0 s: 1800 m/s, 6 s: 4200 m/s}
steps:
  # Reflections under ground roll of 480 to 1150 m/s.
  - synthetic: {shots: "${shots}", traces: 96, shot-spacing: 50 m, rough: true, multiples: off}

  # Filter the shots, where the ground roll is sampled far more finely than in a CMP gather.
  - ground-roll: {noise: [450 m/s, 1200 m/s], velocity: "${velocity}"}

  - sort: {by: [cdp, offset]}
  - nmo: {velocity: "${velocity}", stretch-mute: 50%}
  # What the filter leaves right at the source lies above the first reflection.
  - mute: {top: 160 ms}
  - stack
  - write: {path: "${output}"}
