# One beam from the 18 seismometers of the Yellowknife cross array. It keeps a distant
# earthquake's P wave, which crosses at 15.9 km/s, without being told from which azimuth.
vars:
  input: ../../../shared/data/field/yellowknife_2012_P.sgy
  output: out/yellowknife.sgy
steps:
  - read: {path: "${input}"}
  - optimum-velocity:
      pass: [12 km/s, 24 km/s]
      reject: [2.5 km/s, 5 km/s]   # microseisms and other surface waves
      produce: beam
  - write: {path: "${output}"}
