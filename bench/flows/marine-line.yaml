# Real marine CMPs, given nothing but a bound between the primaries and the multiples.
vars:
  input: ../../../shared/data/field/marine_10cmps.sgy
  output: out/marine-line.sgy
steps:
  - read: {path: "${input}", gather: cdp}
  - hyperbolic-velocity:
      min-velocity:
        {0 s: 1400, 0.68 s: 1500, 1 s: 1550, 2.07 s: 1800, 2.55 s: 1900, 3.7 s: 2150, 4.45 s: 2450, 6 s: 2800}
  - write: {path: "${output}"}
