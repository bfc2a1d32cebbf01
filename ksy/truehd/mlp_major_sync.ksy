meta:
  id: mlp_major_sync
  title: DVD-Audio MLP (FBB) major sync
  xref:
    dolby: Dolby TrueHD (MLP) high-level bitstream description, 7 February 2018
  license: MIT
  ks-version: "0.11"
  imports:
    - truehd_major_sync
  endian: be
  bit-endian: be
doc: |
  The major sync of MLP on DVD-Audio, always 28 bytes. No public text describes it, so the
  layout is that of real streams and the names are those in common use.
doc-ref: Not specified; observed in DVD-Audio streams
-source: observed
-webide-representation: '{format_info.audio_sampling_frequency_1}, {substreams:dec} substreams'
seq:
  - id: format_sync
    type: u4
    valid: '0xf8726fbb'
    doc: Marks a major sync of the FBB syntax.
    doc-ref: Not specified; observed in DVD-Audio streams
  - id: format_info
    type: format_info_fields
    doc: Word lengths, sampling rates and channels.
    doc-ref: Not specified; observed in DVD-Audio streams
  - id: signature
    type: u2
    valid: 0xb752
    doc: Confirms the sync word.
    doc-ref: Not specified; observed in DVD-Audio streams
  - id: flags
    type: u2
    doc: Real streams have 0x4000.
    doc-ref: Not specified; observed in DVD-Audio streams
  - id: reserved1
    type: u2
    -varies: true
    doc: Reserved.
    doc-ref: Not specified; observed in DVD-Audio streams
  - id: variable_rate
    type: b1
    doc: Clear if the stream is padded to a constant data rate.
    doc-ref: Not specified; observed in DVD-Audio streams
  - id: peak_data_rate
    type: b15
    -scale: 0.0625
    -unit: bits a sample
    -varies: true
    doc: Ceiling on the data rate, or the constant rate, in 1/16 bit a sample.
    doc-ref: Not specified; observed in DVD-Audio streams
  - id: substreams
    type: b4
    doc: Substreams in each access unit.
    doc-ref: Not specified; observed in DVD-Audio streams
  - id: reserved2
    type: b4
    -varies: true
    doc: Reserved.
    doc-ref: Not specified; observed in DVD-Audio streams
  - id: substream_info
    type: u1
    doc: 0x05 for stereo, 0x04 for more channels in one substream, 0x0D for two substreams.
    doc-ref: Not specified; observed in DVD-Audio streams
  - id: channel_meaning
    type: channel_meaning_fields
    doc: A second description of the channels. It has no dialogue level.
    doc-ref: Not specified; observed in DVD-Audio streams
  - id: major_sync_info_crc
    -orig-id: major_sync_info_CRC
    type: u2
    -check: {polynomial: 0x1002d, initial: 0, plain: true}
    -varies: true
    doc: Plain remainder of the major sync's bytes before it.
    doc-ref: Not specified; observed in DVD-Audio streams
instances:
  max_sync_interval:
    value: 32
    doc: Most access units from one major sync to the next.
    doc-ref: Not specified; observed in DVD-Audio streams
  max_bit_rate:
    value: 9600000
    doc: Highest data rate allowed, in bit/s.
    doc-ref: Not specified; observed in DVD-Audio streams
    -source: practice
  max_substreams:
    value: 2
    doc: Most substreams allowed.
    doc-ref: Not specified; observed in DVD-Audio streams
  restart_sync_word:
    value: 0x31ea
    doc: The only kind of substream allowed.
    doc-ref: Not specified; observed in DVD-Audio streams
types:
  format_info_fields:
    doc: DVD-Audio splits its channels into two groups, each with a word length and a rate.
    doc-ref: Not specified; observed in DVD-Audio streams
    seq:
      - id: quantization_word_length_1
        type: b4
        enum: word_length
        doc: Bits a sample in group 1.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: quantization_word_length_2
        type: b4
        enum: word_length
        doc: Bits a sample in group 2.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: audio_sampling_frequency_1
        type: b4
        enum: truehd_major_sync::sampling_frequency
        doc: Sampling rate of group 1.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: audio_sampling_frequency_2
        type: b4
        doc: Sampling rate of group 2 in the same codes, or 15 if there is no such group.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: reserved1
        type: b4
        -varies: true
        doc: Reserved.
        doc-ref: Not specified; observed in DVD-Audio streams
      - id: multi_channel_type
        type: b4
        doc: Zero for ordinary loudspeaker feeds.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: reserved2
        type: b3
        -varies: true
        doc: Reserved.
        doc-ref: Not specified; observed in DVD-Audio streams
      - id: channel_assignment
        type: b5
        enum: channel_assignment
        doc: The channels, group 1 first.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
  channel_meaning_fields:
    doc: Eight bytes.
    doc-ref: Not specified; observed in DVD-Audio streams
    seq:
      - id: fs
        type: b5
        doc: Another code for the sampling rate.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: wordwidth
        type: b5
        doc: Bits a sample.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: channel_occupancy
        type: b6
        doc: One bit for each channel in use.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: mlp_multi_channel_type
        type: b3
        doc: Zero for ordinary loudspeaker feeds.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: speaker_layout
        type: b10
        doc: Code for where the loudspeakers stand.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: copy_protection
        type: b3
        doc: Copying permitted.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: level_control
        type: b16
        doc: Playback level.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: reserved
        type: b7
        -varies: true
        doc: Reserved.
        doc-ref: Not specified; observed in DVD-Audio streams
      - id: source_format
        type: b4
        doc: Zero unless the audio comes from a hierarchical source.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
      - id: summary_info
        type: b5
        doc: Short code for the channel layout.
        doc-ref: Not specified; observed in DVD-Audio streams
        -meaning-source: practice
-code-tables:
  word_length:
    doc-ref: Not specified; as other implementations read it
    -source: practice
    columns:
      value: Bits in a sample.
  channel_assignment:
    doc-ref: Not specified; as other implementations read it
    -source: practice
    columns:
      channels: The channels, in their order in the stream.
enums:
  word_length:
    0:
      id: bits_16
      -value: 16
    1:
      id: bits_20
      -value: 20
    2:
      id: bits_24
      -value: 24
    15: unused
  channel_assignment:
    0:
      id: assignment_0
      -channels: [C]
    1:
      id: assignment_1
      -channels: [L, R]
    2:
      id: assignment_2
      -channels: [L, R, S]
    3:
      id: assignment_3
      -channels: [L, R, Ls, Rs]
    4:
      id: assignment_4
      -channels: [L, R, LFE]
    5:
      id: assignment_5
      -channels: [L, R, LFE, S]
    6:
      id: assignment_6
      -channels: [L, R, LFE, Ls, Rs]
    7:
      id: assignment_7
      -channels: [L, R, C]
    8:
      id: assignment_8
      -channels: [L, R, C, S]
    9:
      id: assignment_9
      -channels: [L, R, C, Ls, Rs]
    10:
      id: assignment_10
      -channels: [L, R, C, LFE]
    11:
      id: assignment_11
      -channels: [L, R, C, LFE, S]
    12:
      id: assignment_12
      -channels: [L, R, C, LFE, Ls, Rs]
    13:
      id: assignment_13
      -channels: [L, R, C, S]
    14:
      id: assignment_14
      -channels: [L, R, C, Ls, Rs]
    15:
      id: assignment_15
      -channels: [L, R, C, LFE]
    16:
      id: assignment_16
      -channels: [L, R, C, LFE, S]
    17:
      id: assignment_17
      -channels: [L, R, C, LFE, Ls, Rs]
    18:
      id: assignment_18
      -channels: [L, R, Ls, Rs, LFE]
    19:
      id: assignment_19
      -channels: [L, R, Ls, Rs, C]
    20:
      id: assignment_20
      -channels: [L, R, Ls, Rs, C, LFE]
