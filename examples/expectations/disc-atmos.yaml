# yaml-language-server: $schema=schema.json
# A TrueHD master with Atmos, before it is authored for a disc.
# These values are only an example. Take your own from the authoring house's specification.
schema: 1

# A stream that is already interleaved with AC-3 needs a second entry, with `codec: ac3`.
streams:
  - codec: truehd
    atmos: true
    sample_rate: 48000
    uncovered: {max: 1}                       # seconds of any video without this audio
    timecode: {one_of: [01:00:00:00, null]}   # a timestamp header is optional
    declared_peak_bit_rate: {max: 18000000}   # bit/s
    join_count: 0                             # one encode, not parts joined end to end
    presentations:
      - name: 2ch
        dialnorm: {min: -31, max: -20}
      - name: 6ch
        channels: [L, R, C, LFE, Ls, Rs]
        dialnorm: {min: -31, max: -20}
      - name: 8ch
        channels: [L, R, C, LFE, Ls, Rs, Lb, Rb]
        dialnorm: {min: -31, max: -20}
      - name: 16ch
        dialnorm: {min: -31, max: -20}

# A master must start and end with whole frames, and fit a hardware decoder's buffer.
severity:
  truehd.partial-frame: error
  truehd.fifo-*: error
