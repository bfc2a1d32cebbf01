meta:
  id: truehd_major_sync
  title: TrueHD (FBA) major sync
  xref:
    dolby: Dolby TrueHD (MLP) high-level bitstream description, 7 February 2018
  license: MIT
  ks-version: "0.11"
  imports:
    - ../common/bit_run
  endian: be
  bit-endian: be
doc: 'Describes the whole stream: its rate, its substreams and its four presentations.'
doc-ref: TrueHD bitstream description, 3.3.2
-source: specified
-webide-representation: '{format_info.audio_sampling_frequency}, {substreams:dec} substreams'
# A switch with one case is a plain bit field. It keeps the compiler from skipping to a byte
# boundary before the structure that follows: see docs/porting.md.
seq:
  - id: format_sync
    type: u4
    valid: '0xf8726fba'
    doc: Marks a major sync of the FBA syntax.
    doc-ref: TrueHD bitstream description, 4.2.1
  - id: format_info
    type: format_info_fields
    doc: Sampling rate and loudspeaker layouts.
    doc-ref: TrueHD bitstream description, 4.2.2
  - id: signature
    type: u2
    valid: 0xb752
    doc: Confirms the sync word.
    doc-ref: TrueHD bitstream description, 4.2.3
  - id: flags
    type: flag_fields
    doc: Properties of the stream.
    doc-ref: TrueHD bitstream description, 4.2.4
  - id: reserved1
    type: u2
    -varies: true
    doc: Reserved.
    doc-ref: TrueHD bitstream description, 3.3.2
  - id: variable_rate
    type: b1
    doc: Clear if the stream is padded to a constant data rate.
    doc-ref: TrueHD bitstream description, 4.2.5
  - id: peak_data_rate
    type: b15
    -scale: 0.0625
    -unit: bits a sample
    -varies: true
    doc: Ceiling on the data rate, or the constant rate, in 1/16 bit a sample.
    doc-ref: TrueHD bitstream description, 4.2.6
  - id: substreams
    type: b4
    doc: Substreams in each access unit.
    doc-ref: TrueHD bitstream description, 4.2.7
  - id: reserved2
    type: b2
    -varies: true
    doc: Reserved.
    doc-ref: TrueHD bitstream description, 3.3.2
  - id: extended_substream_info
    type: b2
    enum: ch16_substreams
    doc: Substreams of the 16-channel presentation.
    doc-ref: TrueHD bitstream description, 4.2.8, Tables 13 and 16
  - id: substream_info
    type: substream_info_fields
    doc: Substreams of the other presentations.
    doc-ref: TrueHD bitstream description, 4.2.9
  - id: channel_meaning
    type: channel_meaning_fields(substream_info.ch16_present)
    doc: Levels, and the make-up of the 16-channel presentation.
    doc-ref: TrueHD bitstream description, 4.3
  - id: major_sync_info_crc
    -orig-id: major_sync_info_CRC
    type: u2
    -check: {polynomial: 0x1002d, initial: 0, plain: true}
    -varies: true
    doc: Plain remainder of the major sync's bytes before it.
    doc-ref: TrueHD bitstream description, 4.2.10
instances:
  ch8_speakers:
    value: format_info.ch8_presentation_channel_assignment
    if: not flags.ch8_alternate_assignment
    -bit-table: ch8_speaker_bit
    doc: The loudspeakers of the 8-channel presentation.
    doc-ref: TrueHD bitstream description, 4.2.2, Table 10
  ch8_alternate_speakers:
    value: format_info.ch8_presentation_channel_assignment
    if: flags.ch8_alternate_assignment
    -bit-table: ch8_alternate_speaker_bit
    doc: The same, where the flags choose the alternate table.
    doc-ref: TrueHD bitstream description, 4.2.2, Table 11
  max_sync_interval:
    value: 128
    doc: Most access units from one major sync to the next.
    doc-ref: TrueHD bitstream description, 2.5
  max_bit_rate:
    value: 18000000
    doc: Highest data rate allowed, in bit/s.
    doc-ref: TrueHD bitstream description, 2.7.1
  max_substreams:
    value: 4
    doc: Most substreams that the presentations can use.
    doc-ref: TrueHD bitstream description, 4.7.2, Table 20
types:
  format_info_fields:
    doc: The word that an MP4 `dmlp` box repeats.
    doc-ref: TrueHD bitstream description, 4.2.2, Table 2
    seq:
      - id: audio_sampling_frequency
        type: b4
        enum: sampling_frequency
        doc: Sampling rate of all channels.
        doc-ref: TrueHD bitstream description, 4.2.2, Table 3
      - id: ch6_multichannel_type
        -orig-id: 6ch_multichannel_type
        type: b1
        doc: Clear for ordinary loudspeaker feeds. Set is reserved.
        doc-ref: TrueHD bitstream description, 4.2.2
      - id: ch8_multichannel_type
        -orig-id: 8ch_multichannel_type
        type: b1
        doc: The same for the 8-channel presentation.
        doc-ref: TrueHD bitstream description, 4.2.2
      - id: reserved
        type: b2
        doc: Reserved.
        doc-ref: TrueHD bitstream description, 4.2.2
      - id: ch2_presentation_channel_modifier
        -orig-id: 2ch_presentation_channel_modifier
        type: b2
        enum: stereo_modifier
        doc: What the two channels hold.
        doc-ref: TrueHD bitstream description, 4.2.2, Table 4
      - id: ch6_presentation_channel_modifier
        -orig-id: 6ch_presentation_channel_modifier
        type: b2
        doc: A `stereo_modifier` with two channels, a `surround_modifier` with Ls and Rs.
        doc-ref: TrueHD bitstream description, 4.2.2, Tables 5 and 6
      - id: ch6_presentation_channel_assignment
        -orig-id: 6ch_presentation_channel_assignment
        type: b5
        -bit-table: ch6_speaker_bit
        doc: One bit for each loudspeaker or pair present.
        doc-ref: TrueHD bitstream description, 4.2.2, Table 7
      - id: ch8_presentation_channel_modifier
        -orig-id: 8ch_presentation_channel_modifier
        type: b2
        doc: |
          A `stereo_modifier` with L and R alone, a `surround_modifier` when Ls and Rs are the
          only surrounds.
        doc-ref: TrueHD bitstream description, 4.2.2, Tables 8 and 9
      - id: ch8_presentation_channel_assignment
        -orig-id: 8ch_presentation_channel_assignment
        type: b13
        doc: |
          One bit for each loudspeaker or pair present, from `ch8_speaker_bit` or, if the
          flags say so, `ch8_alternate_speaker_bit`.
        doc-ref: TrueHD bitstream description, 4.2.2, Tables 10 and 11
  flag_fields:
    doc: Bits 15 down to 0.
    doc-ref: TrueHD bitstream description, 4.2.4, Table 12
    seq:
      - id: constant_fifo_delay
        type: b1
        doc: Every unit waits equally long in the FIFO.
        doc-ref: TrueHD bitstream description, 4.2.4, Table 12
      - id: reserved1
        type: b2
        -varies: true
        doc: Reserved.
        doc-ref: TrueHD bitstream description, 4.2.4, Table 12
      - id: evolution
        type: b1
        doc: Reserved in the text. Real streams set it when EXTRA_DATA holds an Evolution frame.
        doc-ref: TrueHD bitstream description, 4.2.4, Table 12
        -source: observed
      - id: ch8_alternate_assignment
        type: b1
        doc: |
          The 8-channel layout uses `ch8_alternate_speaker_bit`. Allowed only above six
          channels.
        doc-ref: TrueHD bitstream description, 4.2.4, Table 12
      - id: reserved2
        type: b11
        -varies: true
        doc: Reserved.
        doc-ref: TrueHD bitstream description, 4.2.4, Table 12
  substream_info_fields:
    doc: Bits 7 down to 0. The 2-channel presentation is always substream 0.
    doc-ref: TrueHD bitstream description, 4.2.9
    seq:
      - id: ch16_present
        type: b1
        doc: There is a 16-channel presentation, which makes the stream Dolby Atmos.
        doc-ref: TrueHD bitstream description, 4.2.9
      - id: ch8_substreams
        type: b3
        enum: ch8_substreams
        doc: Substreams of the 8-channel presentation. Zero is illegal.
        doc-ref: TrueHD bitstream description, 4.2.9, Table 15
      - id: ch6_substreams
        type: b2
        enum: ch6_substreams
        doc: Substreams of the 6-channel presentation. Zero is illegal.
        doc-ref: TrueHD bitstream description, 4.2.9, Table 14
      - id: reserved
        type: b2
        doc: Reserved, and required to be zero.
        doc-ref: TrueHD bitstream description, 4.2.9
  channel_meaning_fields:
    doc: Playback levels for each presentation.
    doc-ref: TrueHD bitstream description, 3.3.3
    params:
      - id: ch16_present
        type: bool
        doc: From `substream_info`.
    seq:
      - id: reserved1
        type: b6
        -varies: true
        doc: Reserved.
        doc-ref: TrueHD bitstream description, 3.3.3
      - id: ch2_control_enabled
        -orig-id: 2ch_control_enabled
        type: b1
        doc: Control data applies to the 2-channel presentation.
        doc-ref: TrueHD bitstream description, 3.3.3
        -meaning-source: practice
      - id: ch6_control_enabled
        -orig-id: 6ch_control_enabled
        type: b1
        doc: Control data applies to the 6-channel presentation.
        doc-ref: TrueHD bitstream description, 3.3.3
        -meaning-source: practice
      - id: ch8_control_enabled
        -orig-id: 8ch_control_enabled
        type: b1
        doc: Control data applies to the 8-channel presentation.
        doc-ref: TrueHD bitstream description, 3.3.3
        -meaning-source: practice
      - id: reserved2
        type: b1
        -varies: true
        doc: Reserved.
        doc-ref: TrueHD bitstream description, 3.3.3
      - id: drc_start_up_gain
        type: b7
        -signed: true
        -scale: 0.37628749
        -unit: dB
        -varies: true
        doc: Signed. A decoder that starts here uses the gain 2^(n/16) until the first update.
        doc-ref: TrueHD bitstream description, 3.3.3
        -meaning-source: practice
      - id: ch2_dialogue_norm
        -orig-id: 2ch_dialogue_norm
        type: b6
        -scale: -1
        -special: {0: -31}
        -unit: LKFS
        doc: Dialogue level of the 2-channel presentation, negated. Zero stands for 31.
        doc-ref: TrueHD bitstream description, 4.3.1
      - id: ch2_mix_level
        -orig-id: 2ch_mix_level
        type: b6
        -offset: 70
        -unit: dB SPL
        doc: Peak level at which it was mixed, less 70.
        doc-ref: TrueHD bitstream description, 4.3.2
      - id: ch6_dialogue_norm
        -orig-id: 6ch_dialogue_norm
        type: b5
        -scale: -1
        -special: {0: -31}
        -unit: LKFS
        doc: Dialogue level of the 6-channel presentation, negated. Zero stands for 31.
        doc-ref: TrueHD bitstream description, 4.3.3
      - id: ch6_mix_level
        -orig-id: 6ch_mix_level
        type: b6
        -offset: 70
        -unit: dB SPL
        doc: Peak level at which it was mixed, less 70.
        doc-ref: TrueHD bitstream description, 4.3.4
      - id: ch6_source_format
        -orig-id: 6ch_source_format
        type: b5
        doc: Zero unless it comes from a hierarchical source.
        doc-ref: TrueHD bitstream description, 4.3.5
      - id: ch8_dialogue_norm
        -orig-id: 8ch_dialogue_norm
        type: b5
        -scale: -1
        -special: {0: -31}
        -unit: LKFS
        doc: Dialogue level of the 8-channel presentation, negated. Zero stands for 31.
        doc-ref: TrueHD bitstream description, 4.3.6
      - id: ch8_mix_level
        -orig-id: 8ch_mix_level
        type: b6
        -offset: 70
        -unit: dB SPL
        doc: Peak level at which it was mixed, less 70.
        doc-ref: TrueHD bitstream description, 4.3.7
      - id: ch8_source_format
        -orig-id: 8ch_source_format
        type: b6
        doc: Zero unless it comes from a hierarchical source.
        doc-ref: TrueHD bitstream description, 4.3.8
      - id: reserved3
        type: b1
        -varies: true
        doc: Reserved.
        doc-ref: TrueHD bitstream description, 3.3.3
      - id: extra_channel_meaning_present
        type: b1
        doc: More channel meaning follows.
        doc-ref: TrueHD bitstream description, 4.3.9
      - id: extra
        type: extra_channel_meaning(ch16_present)
        if: extra_channel_meaning_present
        doc: The further channel meaning.
        doc-ref: TrueHD bitstream description, 3.3.4
  extra_channel_meaning:
    doc: A whole number of 16-bit words.
    doc-ref: TrueHD bitstream description, 3.3.4
    params:
      - id: ch16_present
        type: bool
        doc: From `substream_info`.
    seq:
      - id: extra_channel_meaning_length
        type: {switch-on: 0, cases: {_: b4}}
        -scale: 2
        -offset: 2
        -unit: bytes
        doc: Size of this structure in 16-bit words, less one.
        doc-ref: TrueHD bitstream description, 4.3.10
      - id: ch16
        type: ch16_channel_meaning
        if: ch16_present
        doc: The 16-channel presentation.
        doc-ref: TrueHD bitstream description, 4.4
      - id: reserved
        type: bit_run(num_reserved_bits)
        -varies: true
        doc: Reserved bits and padding.
        doc-ref: TrueHD bitstream description, 3.3.4
    instances:
      num_spare_bits:
        value: '(extra_channel_meaning_length + 1) * 16 - 4 - (ch16_present ? ch16.num_bits : 0)'
        doc: Bits left over. Negative if the length is too small for the content.
        doc-ref: TrueHD bitstream description, 3.3.4
      num_reserved_bits:
        value: 'num_spare_bits < 0 ? 0 : num_spare_bits'
        doc: Size of `reserved`.
        doc-ref: TrueHD bitstream description, 3.3.4
  ch16_channel_meaning:
    doc: 'The channels come in this order: loudspeaker feeds, spatial format, objects.'
    doc-ref: TrueHD bitstream description, 3.3.5
    seq:
      - id: ch16_dialogue_norm
        -orig-id: 16ch_dialogue_norm
        type: b5
        -scale: -1
        -special: {0: -31}
        -unit: LKFS
        doc: Dialogue level, negated. Zero stands for 31.
        doc-ref: TrueHD bitstream description, 4.4.1
      - id: ch16_mix_level
        -orig-id: 16ch_mix_level
        type: b6
        -offset: 70
        -unit: dB SPL
        doc: Peak level at which it was mixed, less 70.
        doc-ref: TrueHD bitstream description, 4.4.2
      - id: ch16_channel_count
        -orig-id: 16ch_channel_count
        type: b5
        -offset: 1
        -unit: channels
        doc: Channels of all kinds, less one. At most 15.
        doc-ref: TrueHD bitstream description, 4.4.3
      - id: dyn_object_only
        type: b1
        doc: Every channel but an LFE is a dynamic object.
        doc-ref: TrueHD bitstream description, 4.4.4
      - id: lfe_present
        type: b1
        if: dyn_object_only
        doc: An LFE comes before the objects.
        doc-ref: TrueHD bitstream description, 4.4.5
      - id: ch16_content_description
        -orig-id: 16ch_content_description
        type: b4
        enum: ch16_content
        if: not dyn_object_only
        doc: Which kinds of channel there are. Zero is illegal.
        doc-ref: TrueHD bitstream description, 4.4.6, Table 17
      - id: chan_distribute
        type: b1
        if: has_feeds
        doc: Named but not explained by the specification.
        doc-ref: TrueHD bitstream description, 3.3.5
      - id: reserved1
        type: b1
        if: has_feeds
        -varies: true
        doc: Reserved.
        doc-ref: TrueHD bitstream description, 3.3.5
      - id: lfe_only
        type: b1
        if: has_feeds
        doc: The only loudspeaker feed is an LFE.
        doc-ref: TrueHD bitstream description, 4.4.7
      - id: reserved2
        type: b1
        if: has_assignment
        -varies: true
        doc: Reserved. The text asks for 1, and real streams also send 0.
        doc-ref: TrueHD bitstream description, 3.3.5
      - id: ch16_channel_assignment
        -orig-id: 16ch_channel_assignment
        type: b10
        if: has_assignment
        -bit-table: ch16_speaker_bit
        doc: One bit for each loudspeaker or pair present.
        doc-ref: TrueHD bitstream description, 4.4.8, Table 18
      - id: ch16_intermediate_spatial_format
        -orig-id: 16ch_intermediate_spatial_format
        type: b3
        enum: spatial_format
        if: has_spatial_format
        doc: Which intermediate spatial format is used.
        doc-ref: TrueHD bitstream description, 4.4.9, Table 19
      - id: ch16_dynamic_object_count
        -orig-id: 16ch_dynamic_object_count
        type: b5
        if: has_objects
        -offset: 1
        -unit: objects
        doc: Dynamic objects, less one.
        doc-ref: TrueHD bitstream description, 4.4.10
    instances:
      has_feeds:
        value: 'dyn_object_only ? false : (ch16_content_description.to_i & 1) != 0'
        doc: There are loudspeaker feeds.
        doc-ref: TrueHD bitstream description, 4.4.6
      has_spatial_format:
        value: 'dyn_object_only ? false : (ch16_content_description.to_i & 2) != 0'
        doc: There are spatial format channels.
        doc-ref: TrueHD bitstream description, 4.4.6
      has_objects:
        value: 'dyn_object_only ? false : (ch16_content_description.to_i & 4) != 0'
        doc: There is a count of objects.
        doc-ref: TrueHD bitstream description, 4.4.6
      has_assignment:
        value: 'has_feeds ? not lfe_only : false'
        doc: The feeds are listed.
        doc-ref: TrueHD bitstream description, 4.4.7
      num_bits:
        value: >-
          17 + (dyn_object_only ? 1 : 4) + (has_feeds ? 3 : 0) + (has_assignment ? 11 : 0) +
          (has_spatial_format ? 3 : 0) + (has_objects ? 5 : 0)
        doc: |
          Size of this structure. The first four fields take 17 bits (5 + 6 + 5 + 1), and each other
          term is the fields under that condition.
        doc-ref: TrueHD bitstream description, 3.3.5
-code-tables:
  sampling_frequency:
    doc-ref: TrueHD bitstream description, 4.2.2, Table 3, and 2.2
    columns:
      value: The sampling rate, in Hz.
      samples: Samples of each channel in an access unit.
  stereo_modifier:
    doc-ref: TrueHD bitstream description, 4.2.2, Tables 4, 5 and 8
  surround_modifier:
    doc-ref: TrueHD bitstream description, 4.2.2, Tables 6 and 9
  ch6_speaker_bit:
    doc-ref: TrueHD bitstream description, 4.2.2, Table 7
    columns:
      channels: The loudspeakers that the bit stands for.
      surround: They count as surround channels, which decides whether the channel modifier applies.
  ch8_speaker_bit:
    doc-ref: TrueHD bitstream description, 4.2.2, Table 10
    columns:
      channels: The loudspeakers that the bit stands for.
      surround: They count as surround channels, which decides whether the channel modifier applies.
  ch8_alternate_speaker_bit:
    doc-ref: TrueHD bitstream description, 4.2.2, Table 11
    unlisted: Bits 5 to 12 are reserved
    columns:
      channels: The loudspeakers that the bit stands for.
      surround: They count as surround channels, which decides whether the channel modifier applies.
  ch16_speaker_bit:
    doc-ref: TrueHD bitstream description, 4.4.8, Table 18
    columns:
      channels: The loudspeakers that the bit stands for.
  ch6_substreams:
    doc-ref: TrueHD bitstream description, 4.2.9, Table 14
    unlisted: Illegal
    columns:
      substreams: The substreams that carry the presentation.
  ch8_substreams:
    doc-ref: TrueHD bitstream description, 4.2.9, Table 15
    unlisted: Illegal
    columns:
      copied-ch6-code: The `ch6_substreams` code that a copy of the 6-channel presentation presumes.
      substreams: The substreams that carry the presentation.
  ch16_substreams:
    doc-ref: TrueHD bitstream description, 4.2.8, Table 13, and 4.2.9, Table 16
    columns:
      substreams: The substreams that carry the presentation.
      ch8-codes: The codes that `ch8_substreams` may then have.
      ch6-codes: The codes that `ch6_substreams` may then have.
  ch16_content:
    doc-ref: TrueHD bitstream description, 4.4.6, Table 17
    unlisted: Code 0 is illegal, and the others are reserved
  spatial_format:
    doc-ref: TrueHD bitstream description, 4.4.9, Table 19
    columns:
      channels: The channels in their order, from the middle (M), upper (U) and lower (L) layers.
enums:
  sampling_frequency:
    0:
      id: hz_48000
      -value: 48000
      -samples: 40
    1:
      id: hz_96000
      -value: 96000
      -samples: 80
    2:
      id: hz_192000
      -value: 192000
      -samples: 160
    8:
      id: hz_44100
      -value: 44100
      -samples: 40
    9:
      id: hz_88200
      -value: 88200
      -samples: 80
    10:
      id: hz_176400
      -value: 176400
      -samples: 160
  stereo_modifier:
    0:
      id: stereo
      doc: stereo
    1:
      id: lt_rt
      doc: Lt/Rt
    2:
      id: binaural
      doc: binaural
    3:
      id: mono
      doc: mono
  surround_modifier:
    0:
      id: not_indicated
      doc: not indicated
    1:
      id: not_matrixed
      doc: not matrix encoded
    2:
      id: surround_ex
      doc: Surround EX or Pro Logic IIx
    3:
      id: pro_logic_2z
      doc: Pro Logic IIz
  ch6_speaker_bit:
    0:
      id: l_r
      -channels: [L, R]
    1:
      id: c
      -channels: [C]
    2:
      id: lfe
      -channels: [LFE]
    3:
      id: ls_rs
      -channels: [Ls, Rs]
      -surround: true
    4:
      id: tfl_tfr
      -channels: [Tfl, Tfr]
  ch8_speaker_bit:
    0:
      id: l_r
      -channels: [L, R]
    1:
      id: c
      -channels: [C]
    2:
      id: lfe
      -channels: [LFE]
    3:
      id: ls_rs
      -channels: [Ls, Rs]
      -surround: true
    4:
      id: tfl_tfr
      -channels: [Tfl, Tfr]
    5:
      id: lsc_rsc
      -channels: [Lsc, Rsc]
    6:
      id: lb_rb
      -channels: [Lb, Rb]
      -surround: true
    7:
      id: cb
      -channels: [Cb]
      -surround: true
    8:
      id: tc
      -channels: [Tc]
    9:
      id: lsd_rsd
      -channels: [Lsd, Rsd]
      -surround: true
    10:
      id: lw_rw
      -channels: [Lw, Rw]
    11:
      id: tfc
      -channels: [Tfc]
    12:
      id: lfe2
      -channels: [LFE2]
  ch8_alternate_speaker_bit:
    0:
      id: l_r
      -channels: [L, R]
    1:
      id: c
      -channels: [C]
    2:
      id: lfe
      -channels: [LFE]
    3:
      id: ls_rs
      -channels: [Ls, Rs]
      -surround: true
    4:
      id: tsl_tsr
      -channels: [Tsl, Tsr]
  ch16_speaker_bit:
    0:
      id: l_r
      -channels: [L, R]
    1:
      id: c
      -channels: [C]
    2:
      id: lfe
      -channels: [LFE]
    3:
      id: ls_rs
      -channels: [Ls, Rs]
    4:
      id: lb_rb
      -channels: [Lb, Rb]
    5:
      id: tfl_tfr
      -channels: [Tfl, Tfr]
    6:
      id: tsl_tsr
      -channels: [Tsl, Tsr]
    7:
      id: tbl_tbr
      -channels: [Tbl, Tbr]
    8:
      id: lw_rw
      -channels: [Lw, Rw]
    9:
      id: lfe2
      -channels: [LFE2]
  ch6_substreams:
    1:
      id: from_0
      -substreams: [0]
      doc: a copy of the 2-channel presentation
    2:
      id: from_1
      -substreams: [1]
    3:
      id: from_0_1
      -substreams: [0, 1]
  ch8_substreams:
    1:
      id: from_0
      -substreams: [0]
      doc: a copy of the 2-channel presentation
    2:
      id: from_1
      -substreams: [1]
      -copied-ch6-code: 2
      doc: a copy of the 6-channel presentation
    3:
      id: from_0_1
      -substreams: [0, 1]
      -copied-ch6-code: 3
      doc: a copy of the 6-channel presentation
    4:
      id: from_2
      -substreams: [2]
    5:
      id: from_0_2
      -substreams: [0, 2]
    6:
      id: from_1_2
      -substreams: [1, 2]
    7:
      id: from_0_1_2
      -substreams: [0, 1, 2]
  ch16_substreams:
    0:
      id: from_3
      -substreams: [3]
      -ch8-codes: [4, 5, 6, 7]
      -ch6-codes: [1, 2, 3]
    1:
      id: from_2_3
      -substreams: [2, 3]
      -ch8-codes: [4]
      -ch6-codes: [2, 3]
    2:
      id: from_1_2_3
      -substreams: [1, 2, 3]
      -ch8-codes: [6]
      -ch6-codes: [2]
    3:
      id: from_0_1_2_3
      -substreams: [0, 1, 2, 3]
      -ch8-codes: [7]
      -ch6-codes: [3]
  ch16_content:
    1: feeds
    2: spatial
    3: feeds_spatial
    5: feeds_objects
    6: spatial_objects
    7: feeds_spatial_objects
    # These are named so that Java and Lua, which read a code without a name as null, can test the field.
    0: unlisted_0
    4: unlisted_4
    8: unlisted_8
    9: unlisted_9
    10: unlisted_10
    11: unlisted_11
    12: unlisted_12
    13: unlisted_13
    14: unlisted_14
    15: unlisted_15
  spatial_format:
    2:
      id: bh_7_3_0_0
      -channels: [M1, M2, M3, M4, M5, M6, M7, U1, U2, U3]
    3:
      id: bh_9_5_0_0
      -channels: [M1, M2, M3, M4, M5, M6, M7, M8, M9, U1, U2, U3, U4, U5]
    4:
      id: bh_7_5_3_0
      -channels: [M1, M2, M3, M4, M5, M6, M7, U1, U2, U3, U4, U5, L1, L2, L3]
