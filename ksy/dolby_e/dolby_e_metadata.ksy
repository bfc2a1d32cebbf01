meta:
  id: dolby_e_metadata
  title: Metadata segment of a Dolby E frame
  xref:
    dolby: High-level description of the Dolby E frame
  license: MIT
  ks-version: "0.11"
  imports:
    - ../common/bit_run
  endian: be
  bit-endian: be
doc: |
  The descrambled metadata segment without its key. It gives the size of every other
  segment.
doc-ref: Dolby E frame description, 3.2.2
-source: specified
-webide-representation: frame {frame_count:dec}, {named_program_config}, {named_frame_rate_code}
params:
  - id: bit_depth
    type: s4
    doc: Bits in a word of the frame.
# A switch with one case is a plain bit field. It keeps the compiler from skipping to a byte
# boundary before the structure that follows: see docs/porting.md.
seq:
  - id: metadata_revision_id
    type: {switch-on: 0, cases: {_: b4}}
    doc: Revision of this syntax. The rest holds only for revision 0.
    doc-ref: Dolby E frame description, 4.2.2
  - id: metadata_segment_size
    type: {switch-on: 0, cases: {_: b10}}
    -unit: words
    doc: Size of this segment without its key and CRC.
    doc-ref: Dolby E frame description, 4.2.3
  - id: program_config
    type: {switch-on: 0, cases: {_: b6}}
    -enum: configuration
    doc: The programs, and the order of their channels.
    doc-ref: Dolby E frame description, 4.2.4
  - id: frame_rate_code
    type: {switch-on: 0, cases: {_: b4}}
    -enum: frame_rate
    doc: Video frame rate. Codes 6 to 8 are not in the specification.
    doc-ref: Dolby E frame description, 4.2.5
  - id: original_frame_rate_code
    type: {switch-on: 0, cases: {_: b4}}
    -enum: frame_rate
    doc: Frame rate at which the audio was encoded.
    doc-ref: Dolby E frame description, 4.2.6
  - id: frame_count
    type: {switch-on: 0, cases: {_: b16}}
    -varies: true
    doc: Counts frames and wraps. A jump tells a decoder of a splice.
    doc-ref: Dolby E frame description, 4.2.7
  - id: smpte_time_code
    -orig-id: SMPTE_time_code
    type: time_code
    doc: Timecode of the frame.
    doc-ref: Dolby E frame description, 4.2.8
  - id: metadata_reserved_bits
    type: {switch-on: 0, cases: {_: b8}}
    -varies: true
    doc: Reserved. The top bit says that the padding holds further data.
    doc-ref: Dolby E frame description, 4.2.9
    -meaning-source: practice
  - id: channel_subsegment_size
    type: {switch-on: 0, cases: {_: b10}}
    repeat: expr
    repeat-expr: channel_count
    -unit: words
    -varies: true
    doc: Size of each channel in each half of the frame, in wire order.
    doc-ref: Dolby E frame description, 4.3.1
  - id: metadata_extension_segment_size
    type: {switch-on: 0, cases: {_: b8}}
    if: not is_high_rate
    -unit: words
    -varies: true
    doc: Size of the metadata extension without its key and CRC. Absent above 30 fps.
    doc-ref: Dolby E frame description, 4.3.2
  - id: meter_segment_size
    type: {switch-on: 0, cases: {_: b8}}
    -unit: words
    -varies: true
    doc: Size of the meter segment without its key and CRC. Zero leaves the segment out.
    doc-ref: Dolby E frame description, 4.3.3
  - id: programs
    type: program
    repeat: expr
    repeat-expr: program_count
    doc: One entry a program.
    doc-ref: Dolby E frame description, 4.4
  - id: channels
    type: channel
    repeat: expr
    repeat-expr: channel_count
    doc: One entry a channel, in wire order.
    doc-ref: Dolby E frame description, 4.5
  - id: subsegments
    type: >-
      subsegment(program_count, _index == 0 ? 0 : subsegments[_index - 1].end_bit)
    repeat: until
    repeat-until: _.metadata_subsegment_id == subsegment_id::end.to_i
    doc: Metadata for later equipment. The last entry only ends the list.
    doc-ref: Dolby E frame description, 4.6
  - id: reserved_metadata_bits
    type: bit_run(num_reserved_bits)
    -varies: true
    doc: Fills the segment to its size.
    doc-ref: Dolby E frame description, 4.7.1
  - id: metadata_crc
    type:
      switch-on: bit_depth
      cases:
        16: b16
        20: b20
        _: b24
    -check: {polynomial: 0x18005}
    -varies: true
    doc: |
      Makes the bits of the segment, this word included, divisible by the polynomial. Only
      the low 16 bits are bound.
    doc-ref: Dolby E frame description, 4.7.2
instances:
  named_program_config:
    value: program_config
    enum: configuration
    doc: The code in `program_config`, by name.
    doc-ref: Dolby E frame description, 4.2.4
  named_frame_rate_code:
    value: frame_rate_code
    enum: frame_rate
    doc: The code in `frame_rate_code`, by name.
    doc-ref: Dolby E frame description, 4.2.5
  named_original_frame_rate_code:
    value: original_frame_rate_code
    enum: frame_rate
    doc: The code in `original_frame_rate_code`, by name.
    doc-ref: Dolby E frame description, 4.2.6
  config_code:
    value: program_config
    doc: '`program_config` as a number.'
    doc-ref: Dolby E frame description, 4.2.4
  channel_count:
    value: >-
      config_code <= 10 ? 8 : config_code <= 17 ? 6 : config_code <= 21 ? 4 : config_code <= 23
      ? 8 : 0
    doc: Channels in the frame, or 0 for a reserved configuration.
    doc-ref: Dolby E frame description, 4.2.4, Table 1
  program_count:
    value: >-
      (config_code == 11 or config_code == 18 or config_code == 22 or config_code == 23) ? 1 :
      (config_code == 0 or config_code == 2 or config_code == 12 or config_code == 19) ? 2 : (config_code
      == 1 or config_code == 3 or config_code == 13 or config_code == 14 or config_code == 20)
      ? 3 : (config_code == 4 or config_code == 6 or config_code == 15 or config_code == 21) ?
      4 : (config_code == 5 or config_code == 7 or config_code == 16) ? 5 : (config_code == 8
      or config_code == 17) ? 6 : (config_code == 9) ? 7 : (config_code == 10) ? 8 : 0
    doc: Programs in the frame, or 0 for a reserved configuration.
    doc-ref: Dolby E frame description, 4.2.4, Table 1
  is_high_rate:
    value: frame_rate_code >= frame_rate::fps_50.to_i and frame_rate_code <= frame_rate::fps_60.to_i
    doc: The frame has no extension segments.
    doc-ref: Not specified; as other implementations read it
    -source: practice
  extension_words:
    value: 'is_high_rate ? 0 : metadata_extension_segment_size'
    doc: Size of the metadata extension, or 0 if there is none.
    doc-ref: Dolby E frame description, 4.3.2
  num_reserved_bits:
    value: >-
      metadata_segment_size * bit_depth - (is_high_rate ? 124 : 132) - 35 * channel_count - 10 *
      program_count - subsegments.last.end_bit
    doc: |
      What the fields leave of the segment, which is negative if they overrun it. The fields that
      occur once take 132 bits (4 + 10 + 6 + 4 + 4 + 16 + 64 + 8 + 8 + 8), or 124 without the size
      of the extension. Each channel takes 35 (10 for its size and 25 in `channel`), and each
      program 10.
    doc-ref: Dolby E frame description, 4.7.1
  # Go evaluates both sides of an `and`, so only `?:` keeps it out of an empty `channels`.
  is_plausible:
    value: >-
      channel_count == 0 ? false : metadata_revision_id == known_revision and num_reserved_bits >= 0 and
      subsegments[0].num_unparsed_bits >= 0 and frame_rate_code != 0 and frame_rate_code <= 8 and
      (metadata_reserved_bits & 0x7f) == 0 and channels[0].revision_id <= channels[0].known_revision and
      channels[1].revision_id == channels[0].revision_id and channels[2].revision_id ==
      channels[0].revision_id and channels[3].revision_id == channels[0].revision_id
    -source: practice
    doc: The fields agree with each other and have defined codes, as scrambled words almost never do.
    doc-ref: Not specified; a grammar's stand-in for the CRC
  known_revision:
    value: 0
    doc: The revision that this grammar describes.
    doc-ref: Dolby E frame description, 4.2.2
  sample_rate:
    value: 48000
    doc: Samples a second of the pair that carries the frames.
    doc-ref: SMPTE ST 337, as used for Dolby E
    -source: standard
types:
  time_code:
    doc: An SMPTE timecode word without its sync bits.
    doc-ref: Dolby E frame description, 4.2.8, Table 3
    -webide-representation: '{text}'
    seq:
      - id: user_bits8
        type: b4
        -varies: true
        doc: 'Binary group 8: bits 63 to 60 of the SMPTE word.'
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: user_bits7
        type: b4
        -varies: true
        doc: 'Binary group 7: bits 55 to 52 of the SMPTE word.'
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: flag59
        type: b1
        -varies: true
        doc: Bit 59 of the SMPTE word.
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: flag58
        type: b1
        -varies: true
        doc: Bit 58 of the SMPTE word.
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: hours
        type: b6
        -bcd: true
        -special: {63: no timecode}
        -varies: true
        doc: Hours, in packed decimal. All ones say that there is no timecode.
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: user_bits6
        type: b4
        -varies: true
        doc: 'Binary group 6: bits 47 to 44 of the SMPTE word.'
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: user_bits5
        type: b4
        -varies: true
        doc: 'Binary group 5: bits 39 to 36 of the SMPTE word.'
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: flag43
        type: b1
        -varies: true
        doc: Bit 43 of the SMPTE word.
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: minutes
        type: b7
        -bcd: true
        -varies: true
        doc: Minutes, in packed decimal.
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: user_bits4
        type: b4
        -varies: true
        doc: 'Binary group 4: bits 31 to 28 of the SMPTE word.'
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: user_bits3
        type: b4
        -varies: true
        doc: 'Binary group 3: bits 23 to 20 of the SMPTE word.'
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: flag27
        type: b1
        -varies: true
        doc: Bit 27 of the SMPTE word.
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: seconds
        type: b7
        -bcd: true
        -varies: true
        doc: Seconds, in packed decimal.
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: user_bits2
        type: b4
        -varies: true
        doc: 'Binary group 2: bits 15 to 12 of the SMPTE word.'
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: user_bits1
        type: b4
        -varies: true
        doc: 'Binary group 1: bits 7 to 4 of the SMPTE word.'
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: color_frame
        type: b1
        -varies: true
        doc: Bit 11 of the SMPTE word.
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: drop_frame
        type: b1
        -varies: true
        doc: Drop-frame counting. Encoders also set it at 23.976 fps.
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      - id: frames
        type: b6
        -bcd: true
        -varies: true
        doc: Frames, in packed decimal.
        doc-ref: Dolby E frame description, 4.2.8, Table 3
    instances:
      text:
        value: >-
          (hours >> 4).to_s + (hours & 0xf).to_s + ":" + (minutes >> 4).to_s + (minutes & 0xf).to_s + ":" +
          (seconds >> 4).to_s + (seconds & 0xf).to_s + (drop_frame ? ";" : ":") + (frames >> 4).to_s +
          (frames & 0xf).to_s
        if: hours != no_timecode
        doc: The timecode as `HH:MM:SS:FF`, with a semicolon for drop frame.
        doc-ref: Dolby E frame description, 4.2.8, Table 3
      no_timecode:
        value: 0x3f
        doc: The value of `hours` that marks the timecode invalid.
        doc-ref: Dolby E frame description, 4.2.8
  program:
    doc: What the frame says of one program.
    doc-ref: Dolby E frame description, 4.4
    seq:
      - id: description_text
        type: b8
        -special: {0: no text, 2: start of text, 3: end of text}
        -varies: true
        doc: |
          One character of the description, which is sent over many frames between start and
          end marks.
        doc-ref: Dolby E frame description, 4.4.1
      - id: bandwidth_id
        type: b2
        enum: bandwidth
        doc: Audio bandwidth of the channels other than LFE.
        doc-ref: Dolby E frame description, 4.4.2
    instances:
      start_of_text:
        value: 2
        doc: Comes before the first character.
        doc-ref: Dolby E frame description, 4.4.1
      end_of_text:
        value: 3
        doc: Comes after the last character.
        doc-ref: Dolby E frame description, 4.4.1
      first_character:
        value: 0x20
        doc: Lowest code that is text.
        doc-ref: Dolby E frame description, 4.4.1
      last_character:
        value: 0x7e
        doc: Highest code that is text.
        doc-ref: Dolby E frame description, 4.4.1
      max_description:
        value: 32
        doc: Most characters that encoders take.
        doc-ref: Not specified; as other implementations read it
        -source: practice
  channel:
    doc: What the frame says of one channel.
    doc-ref: Dolby E frame description, 4.5
    -webide-representation: gain {begin_gain:dec} to {end_gain:dec}
    seq:
      - id: revision_id
        type: b4
        doc: Revision of the audio coding. Real streams have 1.
        doc-ref: Dolby E frame description, 4.5.1
      - id: bitpool_type
        type: b1
        enum: bitpool
        doc: Whether the channel shares its bits with the rest of its program.
        doc-ref: Dolby E frame description, 4.5.2
      - id: begin_gain
        type: b10
        -scale: 0.09407187364499413
        -offset: -90.30899869919436
        -unit: dB
        -special: {0: muted}
        -varies: true
        doc: Gain that a decoder applies at the start of the frame.
        doc-ref: Dolby E frame description, 4.5.3
      - id: end_gain
        type: b10
        -scale: 0.09407187364499413
        -offset: -90.30899869919436
        -unit: dB
        -special: {0: muted}
        -varies: true
        doc: Gain that a decoder applies at the end of the frame.
        doc-ref: Dolby E frame description, 4.5.4
    instances:
      known_revision:
        value: 1
        doc: Highest `revision_id` that decoders play.
        doc-ref: Not specified; observed in real streams
        -source: observed
      unity_gain:
        value: 0x3c0
        doc: The code for 0 dB.
        doc-ref: Dolby E frame description, 4.5.3
  subsegment:
    doc: One metadata subsegment. A kind that is not known is kept as it is.
    doc-ref: Dolby E frame description, 4.6
    -webide-representation: '{named_metadata_subsegment_id}'
    params:
      - id: num_programs
        type: s4
        doc: Programs in the frame.
      - id: start_bit
        type: s4
        doc: |
          Bits in the subsegments before this one. Kaitai cannot sum a list, so each hands on
          its end.
    seq:
      - id: metadata_subsegment_id
        type: {switch-on: 0, cases: {_: b4}}
        -enum: subsegment_id
        doc: Kind of subsegment.
        doc-ref: Dolby E frame description, 4.6.1
      - id: metadata_subsegment_length
        type: {switch-on: 0, cases: {_: b12}}
        if: has_body
        -unit: bits
        doc: Size of what follows this field.
        doc-ref: Dolby E frame description, 4.6.2
      - id: ac3
        type: ac3_metadata(num_programs, metadata_subsegment_id == subsegment_id::ac3_xbsi.to_i)
        if: is_ac3
        doc: Settings for an AC-3 or E-AC-3 encoder.
        doc-ref: Dolby E frame description, 4.6.3
      - id: unparsed
        type: bit_run(num_unparsed_bits)
        if: has_body
        -varies: true
        doc: All of an unknown subsegment, or what the fields leave of a known one.
        doc-ref: Dolby E frame description, 4.6.3
    instances:
      named_metadata_subsegment_id:
        value: metadata_subsegment_id
        enum: subsegment_id
        doc: The code in `metadata_subsegment_id`, by name.
        doc-ref: Dolby E frame description, 4.6.1
      has_body:
        value: metadata_subsegment_id != subsegment_id::end.to_i
        doc: A length and a body follow the id.
        doc-ref: Dolby E frame description, 4.6.1
      is_ac3:
        value: >-
          metadata_subsegment_id == subsegment_id::ac3_xbsi.to_i or metadata_subsegment_id ==
          subsegment_id::ac3_no_xbsi.to_i
        doc: The body is AC-3 metadata, in either form.
        doc-ref: Dolby E frame description, 4.6.1
      num_unparsed_bits:
        value: 'has_body ? metadata_subsegment_length - (is_ac3 ? ac3.num_bits : 0) : 0'
        doc: Bits of the body that no field takes. Negative if the fields overrun it.
        doc-ref: Dolby E frame description, 4.6.2
      end_bit:
        value: 'start_bit + (has_body ? 16 + metadata_subsegment_length : 4)'
        doc: Bits in the subsegments up to the end of this one. The id takes 4, or 16 with the length.
        doc-ref: Dolby E frame description, 4.6.2
  ac3_metadata:
    doc: Both forms of the AC-3 subsegment. They differ in 30 bits of each program.
    doc-ref: Dolby E frame description, 3.2.3 and 3.2.4
    params:
      - id: num_programs
        type: s4
        doc: Programs in the frame.
      - id: has_xbsi
        type: bool
        doc: The form with extended bitstream information.
    seq:
      - id: programs
        type: ac3_program(has_xbsi)
        repeat: expr
        repeat-expr: num_programs
        doc: The settings of each program.
        doc-ref: Dolby E frame description, 4.8
      - id: additions
        type: >-
          ac3_addition(_index == 0 ? 0 : additions[_index - 1].end_bit)
        repeat: expr
        repeat-expr: num_programs
        doc: Additional bitstream information of each program.
        doc-ref: Dolby E frame description, 4.8.38
    instances:
      num_bits:
        value: 120 * num_programs + additions.last.end_bit
        doc: Size of these fields. An `ac3_program` takes 120 bits in either form.
        doc-ref: Dolby E frame description, 3.2.3
  ac3_program:
    doc: |
      The AC-3 settings of one program. Every field is stored, whether or not it applies.
    doc-ref: Dolby E frame description, 4.8 and 4.9
    -webide-representation: '{ac3_acmod}, dialnorm {ac3_dialnorm:dec}'
    params:
      - id: has_xbsi
        type: bool
        doc: The form with extended bitstream information.
    seq:
      - id: ac3_datarate
        type: b5
        enum: data_rate
        doc: Data rate that the AC-3 encoder should use.
        doc-ref: Dolby E frame description, 4.8.1
      - id: ac3_bsmod
        type: b3
        enum: bitstream_mode
        doc: Kind of service.
        doc-ref: Dolby E frame description, 4.8.2
      - id: ac3_acmod
        type: b3
        enum: coding_mode
        doc: Front and surround channels to encode, which may be fewer than the program has.
        doc-ref: Dolby E frame description, 4.8.3
      - id: ac3_cmixlev
        type: b2
        enum: centre_mix
        -applies-if: has_centre
        doc: Level of the centre in a stereo downmix.
        doc-ref: Dolby E frame description, 4.8.4
      - id: ac3_surmixlev
        type: b2
        enum: surround_mix
        -applies-if: has_surround
        doc: Level of the surrounds in a stereo downmix.
        doc-ref: Dolby E frame description, 4.8.5
      - id: ac3_dsurmod
        type: b2
        enum: encoding
        -applies-if: is_stereo
        doc: Whether a stereo program is Dolby Surround encoded.
        doc-ref: Dolby E frame description, 4.8.6
      - id: ac3_lfeon
        type: b1
        doc: The LFE channel is encoded.
        doc-ref: Dolby E frame description, 4.8.7
      - id: ac3_dialnorm
        type: b5
        -scale: -1
        -special: {0: -31}
        -unit: dB
        doc: Dialogue level. That code 0 is reserved and taken as -31 dB is from ATSC A/52 alone.
        doc-ref: Dolby E frame description, 4.8.8; ATSC A/52, dialnorm
        -meaning-source: standard
      - id: ac3_langcode
        type: b1
        doc: '`ac3_langcod` is in use. ATSC wants this clear.'
        doc-ref: Dolby E frame description, 4.8.9
      - id: ac3_langcod
        type: b8
        -applies-if: ac3_langcode
        doc: Obsolete language code.
        doc-ref: Dolby E frame description, 4.8.10
      - id: ac3_audprodie
        type: b1
        doc: The mixing level and room type are valid.
        doc-ref: Dolby E frame description, 4.8.11
      - id: ac3_mixlevel
        type: b5
        -offset: 80
        -unit: dB SPL
        -applies-if: ac3_audprodie
        doc: Peak sound level in the mixing room.
        doc-ref: Dolby E frame description, 4.8.12
      - id: ac3_roomtyp
        type: b2
        enum: room_type
        -applies-if: ac3_audprodie
        doc: Kind of mixing room.
        doc-ref: Dolby E frame description, 4.8.13
      - id: ac3_copyrightb
        type: b1
        doc: The program is under copyright.
        doc-ref: Dolby E frame description, 4.8.14
      - id: ac3_origbs
        type: b1
        doc: The AC-3 stream is an original, not a copy.
        doc-ref: Dolby E frame description, 4.8.15
      - id: ac3_xbsi1e
        type: b1
        if: has_xbsi
        doc: The five downmix fields that follow are valid. They are there either way.
        doc-ref: Dolby E frame description, 4.8.16
      - id: ac3_dmixmod
        type: b2
        enum: downmix_mode
        if: has_xbsi
        -applies-if: ac3_xbsi1e
        doc: Preferred stereo downmix.
        doc-ref: Dolby E frame description, 4.8.17
      - id: ac3_ltrtcmixlev
        type: b3
        enum: mix_level
        if: has_xbsi
        -applies-if: has_centre_levels
        doc: Level of the centre in an Lt/Rt downmix.
        doc-ref: Dolby E frame description, 4.8.18
      - id: ac3_ltrtsurmixlev
        type: b3
        enum: mix_level
        if: has_xbsi
        -applies-if: has_surround_levels
        doc: Level of the surrounds in an Lt/Rt downmix.
        doc-ref: Dolby E frame description, 4.8.19
      - id: ac3_lorocmixlev
        type: b3
        enum: mix_level
        if: has_xbsi
        -applies-if: has_centre_levels
        doc: Level of the centre in an Lo/Ro downmix.
        doc-ref: Dolby E frame description, 4.8.20
      - id: ac3_lorosurmixlev
        type: b3
        enum: mix_level
        if: has_xbsi
        -applies-if: has_surround_levels
        doc: Level of the surrounds in an Lo/Ro downmix.
        doc-ref: Dolby E frame description, 4.8.21
      - id: ac3_xbsi2e
        type: b1
        if: has_xbsi
        doc: The five fields that follow are valid. They are there either way.
        doc-ref: Dolby E frame description, 4.8.22
      - id: ac3_dsurexmod
        type: b2
        enum: encoding
        if: has_xbsi
        -applies-if: has_ex_mode
        doc: Whether the surrounds are Surround EX encoded.
        doc-ref: Dolby E frame description, 4.8.23
      - id: ac3_dheadphonmod
        type: b2
        enum: encoding
        if: has_xbsi
        -applies-if: has_headphone_mode
        doc: Whether a stereo program is Dolby Headphone encoded.
        doc-ref: Dolby E frame description, 4.8.24
      - id: ac3_adconvtyp
        type: b1
        enum: converter
        if: has_xbsi
        -applies-if: ac3_xbsi2e
        doc: Kind of A/D converter.
        doc-ref: Dolby E frame description, 4.8.25
      - id: ac3_xbsi2
        type: b8
        if: has_xbsi
        -applies-if: ac3_xbsi2e
        doc: Reserved.
        doc-ref: Dolby E frame description, 4.8.26
      - id: ac3_encinfo
        type: b1
        if: has_xbsi
        -applies-if: ac3_xbsi2e
        doc: Reserved for Dolby.
        doc-ref: Dolby E frame description, 4.8.27
      - id: ac3_timecod1e
        type: b1
        if: not has_xbsi
        doc: '`ac3_timecod1` is valid.'
        doc-ref: Dolby E frame description, 4.9.1
      - id: ac3_timecod1
        type: b14
        if: not has_xbsi
        -applies-if: ac3_timecod1e
        -varies: true
        doc: Coarse half of the obsolete AC-3 time code.
        doc-ref: Dolby E frame description, 4.9.2
      - id: ac3_timecod2e
        type: b1
        if: not has_xbsi
        doc: '`ac3_timecod2` is valid.'
        doc-ref: Dolby E frame description, 4.9.3
      - id: ac3_timecod2
        type: b14
        if: not has_xbsi
        -applies-if: ac3_timecod2e
        -varies: true
        doc: Fine half of the obsolete AC-3 time code.
        doc-ref: Dolby E frame description, 4.9.4
      - id: ac3_hpfon
        type: b1
        doc: The encoder should filter out DC.
        doc-ref: Dolby E frame description, 4.8.28
      - id: ac3_bwlpfon
        type: b1
        doc: The encoder should low-pass the main channels.
        doc-ref: Dolby E frame description, 4.8.29
      - id: ac3_lfelpfon
        type: b1
        doc: The encoder should low-pass the LFE channel.
        doc-ref: Dolby E frame description, 4.8.30
      - id: ac3_sur90on
        type: b1
        doc: The encoder should shift the surrounds by 90 degrees.
        doc-ref: Dolby E frame description, 4.8.31
      - id: ac3_suratton
        type: b1
        doc: The encoder should lower the surrounds by 3 dB.
        doc-ref: Dolby E frame description, 4.8.32
      - id: ac3_rfpremphon
        type: b1
        doc: The encoder should guard against RF overmodulation.
        doc-ref: Dolby E frame description, 4.8.33
      - id: ac3_compre
        type: b1
        doc: '`ac3_compr1` is a gain word, not a profile.'
        doc-ref: Dolby E frame description, 4.8.34
      - id: ac3_compr1
        type: b8
        enum: compression_profile
        -codes-unless: ac3_compre
        -gain-word: 4
        -varies: true
        doc: 'RF mode: the compression profile, or the gain for the first half of the frame.'
        doc-ref: Dolby E frame description, 4.8.35
        -meaning-source: standard
      - id: ac3_dynrnge
        type: b1
        doc: The `ac3_dynrng` fields are gain words.
        doc-ref: Dolby E frame description, 4.8.36
      - id: ac3_dynrng1
        type: b8
        enum: compression_profile
        -codes-unless: ac3_dynrnge
        -gain-word: 3
        -varies: true
        doc: |
          Line mode: the compression profile, or the gain for the first eighth of the frame.
        doc-ref: Dolby E frame description, 4.8.37
        -meaning-source: standard
      - id: ac3_dynrng2
        type: b8
        -applies-if: ac3_dynrnge
        -codes-unless: ac3_dynrnge
        -gain-word: 3
        -varies: true
        doc: Line mode gain for the second eighth of the frame.
        doc-ref: Dolby E frame description, 4.8.37
        -meaning-source: standard
      - id: ac3_dynrng3
        type: b8
        -applies-if: ac3_dynrnge
        -codes-unless: ac3_dynrnge
        -gain-word: 3
        -varies: true
        doc: Line mode gain for the third eighth of the frame.
        doc-ref: Dolby E frame description, 4.8.37
        -meaning-source: standard
      - id: ac3_dynrng4
        type: b8
        -applies-if: ac3_dynrnge
        -codes-unless: ac3_dynrnge
        -gain-word: 3
        -varies: true
        doc: Line mode gain for the fourth eighth of the frame.
        doc-ref: Dolby E frame description, 4.8.37
        -meaning-source: standard
    instances:
      min_channels_with_lfe:
        value: 3
        doc: The fewest full-range channels that an LFE channel may go with.
        doc-ref: Dolby E frame description, 4.8.7
      is_stereo:
        value: ac3_acmod == coding_mode::mode_2_0
        doc: The coding mode is 2/0.
        doc-ref: Dolby E frame description, 4.8.6
      has_centre:
        value: (ac3_acmod.to_i & 1) != 0 and ac3_acmod != coding_mode::mode_1_0
        doc: There are three front channels.
        doc-ref: Dolby E frame description, 4.8.4
      has_surround:
        value: (ac3_acmod.to_i & 4) != 0
        doc: There is a surround channel.
        doc-ref: Dolby E frame description, 4.8.5
      has_centre_levels:
        value: has_xbsi and ac3_xbsi1e == true and has_centre
        doc: The extended centre levels apply.
        doc-ref: Dolby E frame description, 4.8.18
      has_surround_levels:
        value: has_xbsi and ac3_xbsi1e == true and has_surround
        doc: The extended surround levels apply.
        doc-ref: Dolby E frame description, 4.8.19
      has_ex_mode:
        value: has_xbsi and ac3_xbsi2e == true and ac3_acmod.to_i >= 6
        doc: '`ac3_dsurexmod` applies.'
        doc-ref: Dolby E frame description, 4.8.23
      has_headphone_mode:
        value: has_xbsi and ac3_xbsi2e == true and is_stereo
        doc: '`ac3_dheadphonmod` applies.'
        doc-ref: Dolby E frame description, 4.8.24
  ac3_addition:
    doc: The additional bitstream information of one program.
    doc-ref: Dolby E frame description, 4.8.38
    params:
      - id: start_bit
        type: s4
        doc: |
          Bits in the additions before this one. Kaitai cannot sum a list, so each hands on
          its end.
    seq:
      - id: ac3_addbsie
        type: b1
        doc: The two fields that follow are present.
        doc-ref: Dolby E frame description, 4.8.38
      - id: ac3_addbsil
        type: b6
        if: ac3_addbsie
        -offset: 1
        -unit: bytes
        doc: Size of `ac3_addbsi`, less one.
        doc-ref: Dolby E frame description, 4.8.39
      - id: ac3_addbsi
        type: b8
        repeat: expr
        repeat-expr: ac3_addbsil + 1
        if: ac3_addbsie
        -varies: true
        doc: Bytes for the AC-3 encoder to pass on.
        doc-ref: Dolby E frame description, 4.8.40
    instances:
      end_bit:
        value: 'start_bit + (ac3_addbsie ? 15 + 8 * ac3_addbsil : 1)'
        doc: |
          Bits in the additions up to the end of this one. The flag, the length and the first byte
          take 15 (1 + 6 + 8).
        doc-ref: Dolby E frame description, 3.2.3
-code-tables:
  configuration:
    doc-ref: Dolby E frame description, 4.2.4, Table 1
    columns:
      programs: The channels of each program.
      wire-order: The order of the channels in the frame. The digit is the number of the program.
  frame_rate:
    doc-ref: Dolby E frame description, 4.2.5, Table 2
    columns:
      value: Frames a second, as an exact fraction.
      guard-band:
        doc: Samples that usually lie between the start of the video frame and the burst.
        -source: practice
      payload-words:
        doc: Words in the burst of a frame that fills its room.
        -source: observed
      guard-window:
        doc: The earliest and the latest start of the burst that equipment accepts, in microseconds.
        -source: practice
      is-high:
        doc: The frame has no extension segments.
        -source: practice
  bandwidth:
    doc-ref: Dolby E frame description, 4.4.2
  bitpool:
    doc-ref: Dolby E frame description, 4.5.2
  subsegment_id:
    doc-ref: Dolby E frame description, 4.6.1
  data_rate:
    doc-ref: Dolby E frame description, 4.8.1
    columns:
      value: The data rate, in kbit/s.
  bitstream_mode:
    doc-ref: Dolby E frame description, 4.8.2, Table 5, with the codes of ATSC A/52
    -source: standard
    columns:
      if-mono: The service when the coding mode is 1/0.
      otherwise: The service in any other coding mode.
  coding_mode:
    doc-ref: Dolby E frame description, 4.8.3, Table 6
    columns:
      channel-count: Channels, not counting the LFE.
      feeds: Those channels, by their names in a program. Two separate channels have none.
      least-ac3-rate: The lowest data rate for the mode in Dolby Digital, in kbit/s. The highest is 640.
      least-rate: The lowest data rate for the mode in Dolby Digital Plus, in kbit/s.
  centre_mix:
    doc-ref: Dolby E frame description, 4.8.4
    columns:
      value: The level, in dB.
  surround_mix:
    doc-ref: Dolby E frame description, 4.8.5
    columns:
      value: The level, in dB.
  mix_level:
    doc-ref: Dolby E frame description, 4.8.18 to 4.8.21
    columns:
      value: The level, in dB.
  encoding:
    doc-ref: Dolby E frame description, 4.8.6, 4.8.23 and 4.8.24
  room_type:
    doc-ref: Dolby E frame description, 4.8.13
  downmix_mode:
    doc-ref: Dolby E frame description, 4.8.17
  converter:
    doc-ref: Dolby E frame description, 4.8.25
  compression_profile:
    doc-ref: Dolby E frame description, 4.8.35
enums:
  configuration:
    0:
      id: config_51_2
      -programs: [L R C LFE Ls Rs, L R]
      -wire-order: [0L, 0C, 0Ls, 1L, 0R, 0LFE, 0Rs, 1R]
      doc: "5.1+2"
    1:
      id: config_51_1_1
      -programs: [L R C LFE Ls Rs, C, C]
      -wire-order: [0L, 0C, 0Ls, 1C, 0R, 0LFE, 0Rs, 2C]
      doc: "5.1+1+1"
    2:
      id: config_4_4
      -programs: [L R C S, L R C S]
      -wire-order: [0L, 0C, 1L, 1C, 0R, 0S, 1R, 1S]
      doc: "4+4"
    3:
      id: config_4_2_2
      -programs: [L R C S, L R, L R]
      -wire-order: [0L, 0C, 1L, 2L, 0R, 0S, 1R, 2R]
      doc: "4+2+2"
    4:
      id: config_4_2_1_1
      -programs: [L R C S, L R, C, C]
      -wire-order: [0L, 0C, 1L, 2C, 0R, 0S, 1R, 3C]
      doc: "4+2+1+1"
    5:
      id: config_4_1_1_1_1
      -programs: [L R C S, C, C, C, C]
      -wire-order: [0L, 0C, 1C, 3C, 0R, 0S, 2C, 4C]
      doc: "4+1+1+1+1"
    6:
      id: config_2_2_2_2
      -programs: [L R, L R, L R, L R]
      -wire-order: [0L, 1L, 2L, 3L, 0R, 1R, 2R, 3R]
      doc: "2+2+2+2"
    7:
      id: config_2_2_2_1_1
      -programs: [L R, L R, L R, C, C]
      -wire-order: [0L, 1L, 2L, 3C, 0R, 1R, 2R, 4C]
      doc: "2+2+2+1+1"
    8:
      id: config_2_2_1_1_1_1
      -programs: [L R, L R, C, C, C, C]
      -wire-order: [0L, 1L, 2C, 4C, 0R, 1R, 3C, 5C]
      doc: "2+2+1+1+1+1"
    9:
      id: config_2_1_1_1_1_1_1
      -programs: [L R, C, C, C, C, C, C]
      -wire-order: [0L, 1C, 3C, 5C, 0R, 2C, 4C, 6C]
      doc: "2+1+1+1+1+1+1"
    10:
      id: config_1_1_1_1_1_1_1_1
      -programs: [C, C, C, C, C, C, C, C]
      -wire-order: [0C, 2C, 4C, 6C, 1C, 3C, 5C, 7C]
      doc: "1+1+1+1+1+1+1+1"
    11:
      id: config_51
      -programs: [L R C LFE Ls Rs]
      -wire-order: [0L, 0C, 0Ls, 0R, 0LFE, 0Rs]
      doc: "5.1"
    12:
      id: config_4_2
      -programs: [L R C S, L R]
      -wire-order: [0L, 0C, 1L, 0R, 0S, 1R]
      doc: "4+2"
    13:
      id: config_4_1_1
      -programs: [L R C S, C, C]
      -wire-order: [0L, 0C, 1C, 0R, 0S, 2C]
      doc: "4+1+1"
    14:
      id: config_2_2_2
      -programs: [L R, L R, L R]
      -wire-order: [0L, 1L, 2L, 0R, 1R, 2R]
      doc: "2+2+2"
    15:
      id: config_2_2_1_1
      -programs: [L R, L R, C, C]
      -wire-order: [0L, 1L, 2C, 0R, 1R, 3C]
      doc: "2+2+1+1"
    16:
      id: config_2_1_1_1_1
      -programs: [L R, C, C, C, C]
      -wire-order: [0L, 1C, 3C, 0R, 2C, 4C]
      doc: "2+1+1+1+1"
    17:
      id: config_1_1_1_1_1_1
      -programs: [C, C, C, C, C, C]
      -wire-order: [0C, 2C, 4C, 1C, 3C, 5C]
      doc: "1+1+1+1+1+1"
    18:
      id: config_4
      -programs: [L R C S]
      -wire-order: [0L, 0C, 0R, 0S]
      doc: "4"
    19:
      id: config_2_2
      -programs: [L R, L R]
      -wire-order: [0L, 1L, 0R, 1R]
      doc: "2+2"
    20:
      id: config_2_1_1
      -programs: [L R, C, C]
      -wire-order: [0L, 1C, 0R, 2C]
      doc: "2+1+1"
    21:
      id: config_1_1_1_1
      -programs: [C, C, C, C]
      -wire-order: [0C, 2C, 1C, 3C]
      doc: "1+1+1+1"
    22:
      id: config_71
      -programs: [L R C LFE Ls Rs Bsl Bsr]
      -wire-order: [0L, 0C, 0Ls, 0Bsl, 0R, 0LFE, 0Rs, 0Bsr]
      doc: "7.1"
    23:
      id: config_71_screen
      -programs: [L R C LFE Ls Rs Lc Rc]
      -wire-order: [0L, 0C, 0Ls, 0Lc, 0R, 0LFE, 0Rs, 0Rc]
      doc: "7.1 Screen"
    63:
      id: pcm_bypass
      doc: PCM bypass, which no coded frame may use
  frame_rate:
    1:
      id: fps_23_976
      -value: 24000/1001
      -guard-band: 47
      -payload-words: 3644
      -guard-window: [390, 1950]
    2:
      id: fps_24
      -value: 24
      -guard-band: 47
      -payload-words: 3640
      -guard-window: [390, 1950]
    3:
      id: fps_25
      -value: 25
      -guard-band: 35
      -payload-words: 3648
      -guard-window: [390, 1950]
    4:
      id: fps_29_97
      -value: 30000/1001
      -guard-band: 33
      -payload-words: 3040
      -guard-window: [450, 1460]
    5:
      id: fps_30
      -value: 30
      -guard-band: 33
      -payload-words: 3040
      -guard-window: [450, 1460]
    6:
      id: fps_50
      -value: 50
      -guard-band: 16
      -is-high: true
      doc-ref: Not specified; as other implementations read it
      -source: practice
    7:
      id: fps_59_94
      -value: 60000/1001
      -guard-band: 16
      -is-high: true
      doc-ref: Not specified; as other implementations read it
      -source: practice
    8:
      id: fps_60
      -value: 60
      -guard-band: 16
      -is-high: true
      doc-ref: Not specified; as other implementations read it
      -source: practice
  bandwidth:
    0: full
    1: half
    2: voice
  bitpool:
    0: independent
    1: common
  subsegment_id:
    0:
      id: end
      doc: no more subsegments
    1:
      id: ac3_xbsi
      doc: AC-3 metadata with extended BSI
    2:
      id: ac3_no_xbsi
      doc: AC-3 metadata without extended BSI
  data_rate:
    0:
      id: kbps_32
      -value: 32
      doc: 32 kbit/s
    1:
      id: kbps_40
      -value: 40
      doc: 40 kbit/s
    2:
      id: kbps_48
      -value: 48
      doc: 48 kbit/s
    3:
      id: kbps_56
      -value: 56
      doc: 56 kbit/s
    4:
      id: kbps_64
      -value: 64
      doc: 64 kbit/s
    5:
      id: kbps_80
      -value: 80
      doc: 80 kbit/s
    6:
      id: kbps_96
      -value: 96
      doc: 96 kbit/s
    7:
      id: kbps_112
      -value: 112
      doc: 112 kbit/s
    8:
      id: kbps_128
      -value: 128
      doc: 128 kbit/s
    9:
      id: kbps_160
      -value: 160
      doc: 160 kbit/s
    10:
      id: kbps_192
      -value: 192
      doc: 192 kbit/s
    11:
      id: kbps_224
      -value: 224
      doc: 224 kbit/s
    12:
      id: kbps_256
      -value: 256
      doc: 256 kbit/s
    13:
      id: kbps_320
      -value: 320
      doc: 320 kbit/s
    14:
      id: kbps_384
      -value: 384
      doc: 384 kbit/s
    15:
      id: kbps_448
      -value: 448
      doc: 448 kbit/s
    16:
      id: kbps_512
      -value: 512
      doc: 512 kbit/s
    17:
      id: kbps_576
      -value: 576
      doc: 576 kbit/s
    18:
      id: kbps_640
      -value: 640
      doc: 640 kbit/s
    31: not_specified
  bitstream_mode:
    0: complete_main
    1: music_and_effects
    2: visually_impaired
    3: hearing_impaired
    4: dialogue
    5: commentary
    6: emergency
    7:
      id: voice_over_or_karaoke
      -if-mono: voice-over
      -otherwise: karaoke
      doc: voice-over in mode 1/0, otherwise karaoke
  coding_mode:
    0:
      id: mode_1_plus_1
      -channel-count: 2
      doc: "1+1"
      doc-ref: ATSC A/52, acmod
      -source: standard
    1:
      id: mode_1_0
      -channel-count: 1
      -feeds: C
      -least-ac3-rate: 56
      -least-rate: 32
      doc: "1/0"
    2:
      id: mode_2_0
      -channel-count: 2
      -feeds: L R
      -least-ac3-rate: 96
      -least-rate: 96
      doc: "2/0"
    3:
      id: mode_3_0
      -channel-count: 3
      -feeds: L R C
      -least-ac3-rate: 160
      -least-rate: 128
      doc: "3/0"
    4:
      id: mode_2_1
      -channel-count: 3
      -feeds: L R S
      -least-ac3-rate: 160
      -least-rate: 128
      doc: "2/1"
    5:
      id: mode_3_1
      -channel-count: 4
      -feeds: L R C S
      -least-ac3-rate: 192
      -least-rate: 160
      doc: "3/1"
    6:
      id: mode_2_2
      -channel-count: 4
      -feeds: L R Ls Rs
      -least-ac3-rate: 192
      -least-rate: 160
      doc: "2/2"
    7:
      id: mode_3_2
      -channel-count: 5
      -feeds: L R C Ls Rs
      -least-ac3-rate: 224
      -least-rate: 192
      doc: "3/2"
  centre_mix:
    0:
      id: minus_3
      -value: -3
      doc: -3 dB
    1:
      id: minus_4_5
      -value: -4.5
      doc: -4.5 dB
    2:
      id: minus_6
      -value: -6
      doc: -6 dB
  surround_mix:
    0:
      id: minus_3
      -value: -3
      doc: -3 dB
    1:
      id: minus_6
      -value: -6
      doc: -6 dB
    2:
      id: muted
      doc: left out
  mix_level:
    0:
      id: plus_3
      -value: 3
      doc: +3 dB
    1:
      id: plus_1_5
      -value: 1.5
      doc: +1.5 dB
    2:
      id: unity
      -value: 0
      doc: 0 dB
    3:
      id: minus_1_5
      -value: -1.5
      doc: -1.5 dB
    4:
      id: minus_3
      -value: -3
      doc: -3 dB
    5:
      id: minus_4_5
      -value: -4.5
      doc: -4.5 dB
    6:
      id: minus_6
      -value: -6
      doc: -6 dB
    7:
      id: muted
      doc: left out
  encoding:
    0: not_indicated
    1: not_encoded
    2: encoded
  room_type:
    0: not_indicated
    1:
      id: large
      doc: large room, X curve
    2:
      id: small
      doc: small room, flat
  downmix_mode:
    0: not_indicated
    1:
      id: ltrt
      doc: Lt/Rt
    2:
      id: loro
      doc: Lo/Ro
  converter:
    0: standard
    1:
      id: hdcd
      doc: HDCD
  compression_profile:
    0: none
    1: film_standard
    2: film_light
    3: music_standard
    4: music_light
    5: speech
