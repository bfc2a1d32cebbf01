meta:
  id: ac3_header
  title: Start of an AC-3 frame
  xref:
    atsc: A/52
    mime: audio/ac3
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  As much of an AC-3 frame as it takes to find the next one and name its channels. On Blu-ray
  such frames accompany TrueHD for older players.
doc-ref: ATSC A/52, syncinfo and bsi
-source: specified
-webide-representation: '{acmod}, {data_rate}'
seq:
  - id: syncword
    type: u2
    valid: 0x0b77
    doc: Marks a frame.
    doc-ref: ATSC A/52, syncinfo
  - id: crc1
    type: u2
    -check: {polynomial: 0x18005, initial: 0, plain: true, shares: [2, 8]}
    doc: |
      Makes the first five eighths of the frame, less the sync word, divisible by the
      polynomial. A last word does so for the whole frame.
    doc-ref: ATSC A/52, syncinfo
  - id: fscod
    type: b2
    enum: sample_rate
    doc: Sampling rate.
    doc-ref: ATSC A/52, syncinfo
  - id: data_rate
    type: b5
    enum: data_rate_code
    doc: The top five bits of `frmsizecod`.
    doc-ref: ATSC A/52, syncinfo
  - id: extra_word
    type: b1
    doc: The low bit of `frmsizecod`. At 44.1 kHz it adds a word to the frame.
    doc-ref: ATSC A/52, syncinfo
  - id: bsid
    type: b5
    doc: Version of the syntax.
    doc-ref: ATSC A/52, bsi
  - id: bsmod
    type: b3
    doc: Kind of service.
    doc-ref: ATSC A/52, bsi
  - id: acmod
    type: b3
    enum: coding_mode
    doc: The full-range channels.
    doc-ref: ATSC A/52, bsi
  - id: cmixlev
    type: b2
    if: (acmod.to_i & 1) != 0 and acmod.to_i != 1
    doc: Downmix level of the centre.
    doc-ref: ATSC A/52, bsi
  - id: surmixlev
    type: b2
    if: (acmod.to_i & 4) != 0
    doc: Downmix level of the surrounds.
    doc-ref: ATSC A/52, bsi
  - id: dsurmod
    type: b2
    if: acmod.to_i == 2
    doc: Whether the two channels are Dolby Surround encoded.
    doc-ref: ATSC A/52, bsi
  - id: lfeon
    type: b1
    doc: There is an LFE channel.
    doc-ref: ATSC A/52, bsi
  - id: dialnorm
    type: b5
    -scale: -1
    -special: {0: -31}
    -unit: dB
    doc: Dialogue level, negated. Zero stands for 31.
    doc-ref: ATSC A/52, bsi
  - id: compre
    type: b1
    if: acmod.to_i == 0
    doc: A compression gain follows. From here on, only dual mono is described.
    doc-ref: ATSC A/52, bsi
  - id: compr
    type: b8
    if: 'acmod.to_i == 0 ? compre : false'
    doc: Heavy compression gain of the first channel.
    doc-ref: ATSC A/52, bsi
  - id: langcode
    type: b1
    if: acmod.to_i == 0
    doc: A language code follows.
    doc-ref: ATSC A/52, bsi
  - id: langcod
    type: b8
    if: 'acmod.to_i == 0 ? langcode : false'
    doc: Language of the first channel.
    doc-ref: ATSC A/52, bsi
  - id: audprodie
    type: b1
    if: acmod.to_i == 0
    doc: The mixing level and the room type follow.
    doc-ref: ATSC A/52, bsi
  - id: mixlevel
    type: b5
    if: 'acmod.to_i == 0 ? audprodie : false'
    doc: Peak level at which the first channel was mixed, less 80 dB.
    doc-ref: ATSC A/52, bsi
  - id: roomtyp
    type: b2
    if: 'acmod.to_i == 0 ? audprodie : false'
    doc: Kind of room in which it was mixed.
    doc-ref: ATSC A/52, bsi
  - id: dialnorm2
    type: b5
    if: acmod.to_i == 0
    -scale: -1
    -special: {0: -31}
    -unit: dB
    doc: Dialogue level of the second channel, negated. Zero stands for 31.
    doc-ref: ATSC A/52, bsi
instances:
  bluray_sample_rate:
    value: 48000
    -source: practice
    doc: The only rate, in Hz, at which a Blu-ray has AC-3.
    doc-ref: Observed in Blu-ray streams
  num_samples:
    value: 1536
    doc: |
      Samples in a frame. Its size is their duration at the data rate, rounded down to a
      16-bit word.
    doc-ref: ATSC A/52, syncinfo
  max_bsid:
    value: 8
    doc: Highest version that is plain AC-3.
    doc-ref: ATSC A/52, bsi
  enhanced_bsid:
    value: 16
    doc: The version of E-AC-3, whose header differs but keeps `bsid` in this place.
    doc-ref: ATSC A/52, bsi
-code-tables:
  sample_rate:
    doc-ref: ATSC A/52, fscod
    columns:
      value: The sampling rate, in Hz.
  coding_mode:
    doc-ref: ATSC A/52, acmod
    columns:
      channels: The channels, in their order in the stream.
  data_rate_code:
    doc-ref: ATSC A/52, frmsizecod
    columns:
      value: The data rate, in kbit/s.
enums:
  sample_rate:
    0:
      id: hz_48000
      -value: 48000
    1:
      id: hz_44100
      -value: 44100
    2:
      id: hz_32000
      -value: 32000
  coding_mode:
    0:
      id: dual_mono
      -channels: [Ch1, Ch2]
    1:
      id: mode_1_0
      -channels: [C]
    2:
      id: mode_2_0
      -channels: [L, R]
    3:
      id: mode_3_0
      -channels: [L, C, R]
    4:
      id: mode_2_1
      -channels: [L, R, S]
    5:
      id: mode_3_1
      -channels: [L, C, R, S]
    6:
      id: mode_2_2
      -channels: [L, R, Ls, Rs]
    7:
      id: mode_3_2
      -channels: [L, C, R, Ls, Rs]
  data_rate_code:
    0:
      id: kbps_32
      -value: 32
    1:
      id: kbps_40
      -value: 40
    2:
      id: kbps_48
      -value: 48
    3:
      id: kbps_56
      -value: 56
    4:
      id: kbps_64
      -value: 64
    5:
      id: kbps_80
      -value: 80
    6:
      id: kbps_96
      -value: 96
    7:
      id: kbps_112
      -value: 112
    8:
      id: kbps_128
      -value: 128
    9:
      id: kbps_160
      -value: 160
    10:
      id: kbps_192
      -value: 192
    11:
      id: kbps_224
      -value: 224
    12:
      id: kbps_256
      -value: 256
    13:
      id: kbps_320
      -value: 320
    14:
      id: kbps_384
      -value: 384
    15:
      id: kbps_448
      -value: 448
    16:
      id: kbps_512
      -value: 512
    17:
      id: kbps_576
      -value: 576
    18:
      id: kbps_640
      -value: 640
