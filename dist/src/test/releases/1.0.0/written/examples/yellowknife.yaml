# One beam from the 18 seismometers of the Yellowknife cross array. It keeps a distant
# earthquake's P wave, which crosses at 15.9 km/s, without being told from which azimuth.
vars:
  input: ../../../shared/data/field/yellowknife_2012_P.sgy
  output: out/yellowknife.sgy
steps:
  - read: {path: "${input}"}
  - optimum-velocity:
      pass: [14 km/s, 18 km/s]
      produce: beam
  - write: {path: "${output}"}
