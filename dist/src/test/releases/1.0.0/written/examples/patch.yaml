# Slow waves from several azimuths on a 2-D patch with uneven and dead stations.
vars:
  input: ../../../shared/cases/patch.sgy
  output: out/patch.sgy
steps:
  - read: {path: "${input}"}
  - optimum-velocity:
      pass: [5000 m/s, inf]
      reject: [450 m/s, 800 m/s]
      adaptive: true   # find the noise's azimuths and strength at each frequency
  - write: {path: "${output}"}
