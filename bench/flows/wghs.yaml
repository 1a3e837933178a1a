# Ground roll at about 200 m/s on six near-surface shots, fired from both ends of 24 geophones.
# No trace is quiet, so the step chooses its sparse fit, which takes the first arrivals too.
vars:
  input: ../../../shared/data/field/wghs_masw_6shots.sgy
  output: out/wghs.sgy
steps:
  - read: {path: "${input}", gather: fldr}
  - ground-roll: {noise: [120 m/s, 500 m/s]}
  - write: {path: "${output}"}
