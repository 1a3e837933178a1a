# Removes random noise, and streaks that dip by 0.5 to 0.9 ms/m, from a stacked section.
vars:
  input: ../../../shared/cases/stack.sgy
  output: out/stack.sgy
steps:
  - read: {path: "${input}"}
  - fk-denoise: {max-dip: 0.3 ms/m}
  - write: {path: "${output}"}
