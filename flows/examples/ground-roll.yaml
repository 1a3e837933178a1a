# Takes the ground roll off a land shot. Add `--report FILE.html` to see what went.
#
# For shots of yours, put `read: shots.sgy` in place of `synthetic`, and give your velocities.
vars:
  output: out/ground-roll.sgy
steps:
  # A split spread with statics, uneven coupling, and aliased, scattered ground roll.
  - synthetic: {spread: split, rough: true, traces: 120, spacing: 20 m, multiples: off}
  - ground-roll:
      # The slowest and the fastest noise. `dipflow scan` measures them.
      noise: [450 m/s, 1200 m/s]
      # The stacking velocity. Without it, the step finds one on each shot.
      velocity: {0 s: 1800 m/s, 6 s: 4200 m/s}
  - write: ${output}
