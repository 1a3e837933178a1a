# Keeps the upgoing waves of a zero-offset VSP, under downgoing waves that are 15 dB stronger.
vars:
  input: ../../../shared/cases/vsp.sgy
  output: out/vsp.sgy
steps:
  - read: {path: "${input}"}
  - flat-reject: {first-breaks: auto}
  - write: {path: "${output}"}
