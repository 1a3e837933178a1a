# Ground roll at about 200 m/s on six near-surface shots, fired from both ends of 24 geophones.
vars:
  input: ../../../shared/data/field/wghs_masw_6shots.sgy
  output: out/wghs.sgy
steps:
  - read: {path: "${input}", gather: fldr}
  - optimum-velocity:
      pass: [1000 m/s, inf]
      reject: [120 m/s, 450 m/s]
      noise-from: source   # the headers say at which end each shot is
      adaptive: true
  - write: {path: "${output}"}
