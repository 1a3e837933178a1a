# Removes random noise and steep streaks from a stacked section.
#
# For a section of yours, put `read: stack.sgy` in place of all the steps above `fk-denoise`. It may
# have any length.
vars:
  noisy: out/stack-dip-noise-before.sgy
  output: out/stack-dip-noise.sgy
  # The geology's steepest dip. A dip needs no trace spacing.
  dip: 1 ms/trace
steps:
  # A stack of low fold, in which the ground roll has left streaks.
  - synthetic:
      {shots: 30, traces: 24, shot-spacing: 50 m, samples: 400, reflectors: 20, multiples: off,
       ground-roll: 4, noise: 0.5}
  - sort: {by: [cdp, offset]}
  - nmo: {velocity: {0 s: 1800 m/s, 6 s: 4200 m/s}}
  - mute: {top: 160 ms}
  - stack
  - write: ${noisy}

  - fk-denoise: {max-dip: "${dip}"}
  - write: ${output}
