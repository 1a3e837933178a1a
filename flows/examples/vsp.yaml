# Keeps the upgoing waves of a zero-offset VSP.
#
# For a survey of yours, put `read: vsp.sgy` in place of `synthetic`.
vars:
  output: out/vsp.sgy
  # With `noise`, the output is the downgoing field, from which to design a deconvolution.
  keep: signal
steps:
  - synthetic:
      spread: well
      rough: true
      traces: 100
      near-offset: 300 m
      spacing: 15 m
      interval: 2 ms
      frequency: 40 Hz
      noise: 0.01
  - flat-reject:
      # Or the header that holds your picks, such as laga.
      first-breaks: auto
      output: ${keep}
  - write: ${output}
