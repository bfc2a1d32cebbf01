meta:
  id: dts_codes
  title: Code tables that DTS headers and descriptors share
  xref:
    dts: Implementation of DTS Audio in MPEG-2 Structures, 9302J85300, version 1.2
  license: MIT
  ks-version: '0.11'
  endian: be
  bit-endian: be
doc: A descriptor repeats these codes from the headers of the stream that it describes.
doc-ref: DTS in MPEG-2 structures, tables 2-2, B 2 and B 3
-source: specified
-code-tables:
  sampling_frequency:
    doc-ref: DTS in MPEG-2 structures, table 2-2
    columns:
      value: The sampling rate, in Hz.
      core: The code may describe a core substream.
  channel_arrangement:
    doc-ref: DTS in MPEG-2 structures, tables A 2 and B 3
    unlisted: User-defined
    columns:
      channels: The channels, in their order in the stream.
  nominal_rate:
    doc-ref: DTS in MPEG-2 structures, table B 2
    columns:
      value: The nominal rate, in bit/s.
enums:
  sampling_frequency:
    0:
      id: hz_8000
      -value: 8000
      -core: true
    1:
      id: hz_16000
      -value: 16000
      -core: true
    2:
      id: hz_32000
      -value: 32000
      -core: true
    3:
      id: hz_64000
      -value: 64000
      -core: true
    4:
      id: hz_128000
      -value: 128000
    5:
      id: hz_22050
      -value: 22050
      -core: true
    6:
      id: hz_44100
      -value: 44100
      -core: true
    7:
      id: hz_88200
      -value: 88200
      -core: true
    8:
      id: hz_176400
      -value: 176400
    9:
      id: hz_352800
      -value: 352800
    10:
      id: hz_12000
      -value: 12000
      -core: true
    11:
      id: hz_24000
      -value: 24000
      -core: true
    12:
      id: hz_48000
      -value: 48000
      -core: true
    13:
      id: hz_96000
      -value: 96000
      -core: true
    14:
      id: hz_192000
      -value: 192000
    15:
      id: hz_384000
      -value: 384000
  channel_arrangement:
    0:
      id: mono
      -channels: [C]
    1:
      id: dual_mono
      -channels: [Ch1, Ch2]
      doc-ref: ETSI TS 102 114, AMODE
      -source: standard
    2:
      id: stereo
      -channels: [L, R]
    3:
      id: sum_difference
      -channels: [L, R]
    4:
      id: left_right_total
      -channels: [Lt, Rt]
    5:
      id: mode_3_0
      -channels: [C, L, R]
    6:
      id: mode_2_1
      -channels: [L, R, Cs]
    7:
      id: mode_3_1
      -channels: [C, L, R, Cs]
      doc-ref: ETSI TS 102 114, AMODE
      -source: standard
    8:
      id: mode_2_2
      -channels: [L, R, Ls, Rs]
    9:
      id: mode_3_2
      -channels: [C, L, R, Ls, Rs]
  nominal_rate:
    0:
      id: kbps_32
      -value: 32000
      doc-ref: ETSI TS 102 114, RATE
      -source: standard
    1:
      id: kbps_56
      -value: 56000
      doc-ref: ETSI TS 102 114, RATE
      -source: standard
    2:
      id: kbps_64
      -value: 64000
      doc-ref: ETSI TS 102 114, RATE
      -source: standard
    3:
      id: kbps_96
      -value: 96000
      doc-ref: ETSI TS 102 114, RATE
      -source: standard
    4:
      id: kbps_112
      -value: 112000
      doc-ref: ETSI TS 102 114, RATE
      -source: standard
    5:
      id: kbps_128
      -value: 128000
    6:
      id: kbps_192
      -value: 192000
    7:
      id: kbps_224
      -value: 224000
    8:
      id: kbps_256
      -value: 256000
    9:
      id: kbps_320
      -value: 320000
    10:
      id: kbps_384
      -value: 384000
    11:
      id: kbps_448
      -value: 448000
    12:
      id: kbps_512
      -value: 512000
    13:
      id: kbps_576
      -value: 576000
    14:
      id: kbps_640
      -value: 640000
    15:
      id: kbps_768
      -value: 768000
    16:
      id: kbps_960
      -value: 960000
    17:
      id: kbps_1024
      -value: 1024000
    18:
      id: kbps_1152
      -value: 1152000
    19:
      id: kbps_1280
      -value: 1280000
    20:
      id: kbps_1344
      -value: 1344000
    21:
      id: kbps_1408
      -value: 1408000
    22:
      id: kbps_1411_2
      -value: 1411200
    23:
      id: kbps_1472
      -value: 1472000
    24:
      id: kbps_1536
      -value: 1536000
    29:
      id: open_rate
      doc: not stated
