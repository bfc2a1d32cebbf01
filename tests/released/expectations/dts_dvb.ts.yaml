# Expectations for `mlpkit verify --expect`. Remove what your specification does not ask for.
schema: 1
carrier: transport stream
streams:
  - codec: dts
    channel_count: 8
    language: eng
    profile: Master Audio
    channels: [C, L, R, LFE, Lsr, Rsr, Lss, Rss]
    sample_rate: 48000
    bit_depth: 24
    service_type: complete main
    signalling: {system: dvb, stream_type: 6, descriptor_form: dvb}
