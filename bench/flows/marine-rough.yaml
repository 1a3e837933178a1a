# Removes water-bottom multiples and peg-legs from a marine CMP.
#
# The primaries have moveout velocities of about 1500 + 450 (t0 - 0.8) m/s.
vars:
  input: ../../../shared/cases/marine-rough.sgy
  output: out/marine-rough.sgy
steps:
  - read: {path: "${input}"}
  - hyperbolic-velocity:
      min-velocity: {0 s: 1400, 0.9 s: 1440, 1.5 s: 1680, 2.5 s: 2050, 4.5 s: 2850}
      # It is a CMP, though its headers do not say so.
      dipping: false
      # Primaries and multiples are about as strong, so half of what the model misses is noise.
      keep-unexplained: 0.5
  - write: {path: "${output}"}
