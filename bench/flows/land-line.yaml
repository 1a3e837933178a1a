# A real land line: 18 split spreads with 67 m stations, on which all the ground roll is aliased.
vars:
  input: ../../../shared/data/field/land_line_18shots.sgy
  output: out/land-line.sgy
steps:
  - read: {path: "${input}", gather: fldr}
  - ground-roll:
      noise: [250 m/s, 1000 m/s]
      velocity:
        {0 s: 1600, 0.65 s: 1900, 0.9 s: 2100, 1.33 s: 2400, 1.72 s: 2500, 2.05 s: 2650, 2.35 s: 2850, 2.85 s: 3400}
  - write: {path: "${output}"}
