# Takes the multiples off a marine CMP gather, with the sparse velocity stack.
#
# For a line of yours, put `read: {path: line.sgy, sort: [cdp, offset]}` in place of `synthetic`,
# and give your bound.
vars:
  output: out/multiples.sgy
steps:
  # Primaries at 1500 m/s on the sea floor and 400 m/s more each second, under their multiples.
  - synthetic:
      {water-bottom: 0.8 s, rough: true, traces: 60, spacing: 50 m, near-offset: 150 m, samples: 900}
  - hyperbolic-velocity:
      # Between the primaries' velocity and the multiples'. `dipflow velocity` shows both.
      min-velocity: {0 s: 1400 m/s, 0.9 s: 1440 m/s, 1.5 s: 1650 m/s, 4 s: 2500 m/s}
  - write: ${output}
