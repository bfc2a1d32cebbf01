# Expectations for `mlpkit verify --expect`. Remove what your specification does not ask for.
schema: 1
carrier: wav
streams:
  - codec: dolby_e
    channel_count: 8
    pcm_channels: [1, 2]
    bit_depth: 20
    frame_rate: '25'
    program_config: 0
    timecode: '10:00:00:00'
    programs:
      - channels: [L, R, C, LFE, Ls, Rs]
        dialnorm: -27
        ac3: {bsmod: 0, acmod: 7, lfeon: 1}
      - channels: [L, R]
        dialnorm: -27
        ac3: {bsmod: 0, acmod: 2, lfeon: 0}
