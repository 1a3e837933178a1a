# Removes steep noise, such as diffraction tails and migration smiles, from a stacked section.
#
#   dipflow run bench/flows/volve.yaml input=stack.sgy output=clean.sgy
#
# The section may have any length: it is filtered in overlapping tiles.
vars:
  input: ../../../shared/data/field/volve10r12-full-twt-arb.sgy
  output: out/volve.sgy
  # Steeper events are removed. A dip needs no trace spacing; keep it above the geology's.
  dip: 6 ms/trace
steps:
  - read: {path: "${input}"}
  - recursive-fan:
      velocity: ${dip}
      # Keeps strong reflectors from ringing into weak zones. It is undone after the filter.
      agc: 500 ms
      # With 'output: noise' the result is what was removed: look there for lost geology.
      output: signal
  - write: {path: "${output}"}
