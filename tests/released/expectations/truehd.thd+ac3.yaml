# Expectations for `mlpkit verify --expect`. Remove what your specification does not ask for.
schema: 1
carrier: raw
streams:
  - codec: truehd
    channel_count: 12
    sample_rate: 48000
    atmos: true
    presentations:
      - name: 2ch
        channels: [L, R]
        dialnorm: -27
      - name: 6ch
        channels: [L, R, C, LFE, Ls, Rs]
        dialnorm: -27
      - name: 8ch
        channels: [L, R, C, LFE, Ls, Rs, Lb, Rb]
        dialnorm: -27
      - name: 16ch
        channels: [LFE, Obj1, Obj2, Obj3, Obj4, Obj5, Obj6, Obj7, Obj8, Obj9, Obj10, Obj11]
        dialnorm: -27
  - codec: ac3
    channel_count: 2
    sample_rate: 48000
    bit_rate: 32000
    channels: [L, R]
    dialnorm: -31
