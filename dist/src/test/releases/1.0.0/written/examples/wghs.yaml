# Ground roll at about 200 m/s on six near-surface shots, fired from both ends of 24 geophones.
vars:
  input: ../../../shared/data/field/wghs_masw_6shots.sgy
  output: out/wghs.sgy
steps:
  - read: {path: "${input}", gather: fldr}
  - optimum-velocity:
      pass: [1000 m/s, inf]
      # Slow ambient noise also travels towards the shots here, so noise-from stays at any.
      reject: [120 m/s, 800 m/s]
      adaptive: true   # finds each shot's direction and dispersion
  - write: {path: "${output}"}
