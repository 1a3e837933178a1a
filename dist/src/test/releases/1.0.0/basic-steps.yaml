# The steps that are no velocity filters.
steps:
  - read: {path: "${input}", gather: fldr}
  - select: {except: {tracf: 6}}
  - kill: {where: {tracf: 2}}
  - set-header: {values: {ep: fldr + 100}}
  - gain: {tpow: 1}
  - bandpass: {corners: [4 Hz, 8 Hz, 35 Hz, 45 Hz]}
  - agc: {window: 200 ms}
  - nmo: {velocity: 1900}
  - inverse-nmo: {velocity: 1900}
  - mute: {top: 80 ms}
  - sort: {by: [cdp, offset]}
  - stack
  - write: ${output}
