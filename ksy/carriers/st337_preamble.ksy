meta:
  id: st337_preamble
  title: Preamble of an SMPTE ST 337 data burst
  xref:
    smpte:
      - ST 337
      - ST 338
  license: MIT
  ks-version: "0.11"
  imports:
    - ../common/bit_run
  endian: be
  bit-endian: be
doc: |
  The four words that open a burst, packed most significant bit first. In PCM each
  word fills one sample from the top, and the words alternate between the two channels
  of a pair.
doc-ref: SMPTE ST 337, burst preamble
-source: specified
-webide-representation: '{pc.data_type}, {pd:dec} bits'
seq:
  - id: pa
    -orig-id: Pa
    type:
      switch-on: bit_depth
      cases:
        16: b16
        20: b20
        _: b24
    valid:
      any-of:
        - 0xf872
        - 0x6f872
        - 0x96f872
    doc: First sync word.
    doc-ref: SMPTE ST 337, burst preamble
  - id: pb
    -orig-id: Pb
    type:
      switch-on: bit_depth
      cases:
        16: b16
        20: b20
        _: b24
    valid:
      any-of:
        - 0x4e1f
        - 0x54e1f
        - 0xa54e1f
    doc: Second sync word.
    doc-ref: SMPTE ST 337, burst preamble
  - id: pc
    -orig-id: Pc
    type: burst_info
    doc: What the burst holds, in the top 16 bits of the third word.
    doc-ref: SMPTE ST 337, burst_info
  - id: pc_reserved
    type: bit_run(bit_depth - 16)
    doc: The rest of the third word.
    doc-ref: SMPTE ST 337, burst_info
  - id: pd
    -orig-id: Pd
    type:
      switch-on: bit_depth
      cases:
        16: b16
        20: b20
        _: b24
    -unit: bits
    doc: Length of the payload.
    doc-ref: SMPTE ST 337, burst preamble
instances:
  pa_peek:
    pos: 0
    type: u2
    doc: Look-ahead to the top of Pa, which differs for each depth.
    doc-ref: SMPTE ST 337, burst preamble
  bit_depth:
    value: >-
      pa_peek == 0xf872 ? 16 : pa_peek == 0x6f87 ? 20 : 24
    doc: Bits in each word of the burst.
    doc-ref: SMPTE ST 337, burst preamble
types:
  burst_info:
    doc: Describes the payload.
    doc-ref: SMPTE ST 337, burst_info
    seq:
      - id: data_stream_number
        type: b3
        doc: Tells apart streams that share a pair.
        doc-ref: SMPTE ST 337, burst_info
      - id: data_type_dependent
        type: b5
        doc: Its meaning depends on the data type.
        doc-ref: SMPTE ST 337, burst_info
      - id: error_flag
        type: b1
        doc: The sender knows that the payload has errors.
        doc-ref: SMPTE ST 337, burst_info
      - id: data_mode
        type: b2
        enum: data_mode
        doc: Bits in each word.
        doc-ref: SMPTE ST 337, burst_info
      - id: data_type
        type: b5
        enum: data_type
        doc: The format of the payload.
        doc-ref: SMPTE ST 338, data types
        -source: standard
-code-tables:
  data_mode:
    doc-ref: SMPTE ST 337, burst_info
    columns:
      value: Bits in each word.
      pa: The first sync word at that depth.
      pb: The second sync word.
  data_type:
    doc-ref: SMPTE ST 338, data types; IEC 61937 where a row says so
    -source: standard
    unlisted: Not named
enums:
  data_mode:
    0:
      id: bits_16
      -value: 16
      -pa: 0xf872
      -pb: 0x4e1f
    1:
      id: bits_20
      -value: 20
      -pa: 0x6f872
      -pb: 0x54e1f
    2:
      id: bits_24
      -value: 24
      -pa: 0x96f872
      -pb: 0xa54e1f
  data_type:
    0:
      id: null_data
      doc: null data
    1:
      id: ac3
      doc: AC-3
    2:
      id: time_stamp
      doc: time stamps
    3:
      id: pause
      doc: pause bursts
    4:
      id: mpeg1_layer1
      doc: MPEG-1 layer 1 audio
    5:
      id: mpeg1_layer23
      doc: MPEG-1 layer 2 or 3 audio
    6:
      id: mpeg2_extension
      doc: MPEG-2 audio with extension
    7:
      id: mpeg2_aac
      doc: MPEG-2 AAC
    8:
      id: mpeg2_layer1_low_rate
      doc: MPEG-2 layer 1 audio
    9:
      id: mpeg2_layer23_low_rate
      doc: MPEG-2 layer 2 or 3 audio
    10:
      id: mpeg4_aac
      doc: MPEG-4 AAC, or MPEG-2 layer 3 audio under IEC 61937
    11:
      id: mpeg4_he_aac
      doc: HE-AAC, or DTS under IEC 61937
    12:
      id: dts_consumer_1024
      doc: DTS under IEC 61937
    13:
      id: dts_consumer_2048
      doc: DTS under IEC 61937
    16:
      id: eac3
      doc: E-AC-3
    17:
      id: dts
      doc: DTS
    19:
      id: mpeg2_aac_low_rate
      doc: MPEG-2 AAC under IEC 61937
    21:
      id: eac3_consumer
      doc: E-AC-3 under IEC 61937
    22:
      id: mat
      doc: Dolby MAT under IEC 61937
    24:
      id: ac4
      doc: AC-4
    25:
      id: mpegh
      doc: MPEG-H audio
    26:
      id: utility
      doc: utility data
    27:
      id: klv
      doc: KLV data
    28:
      id: dolby_e
      doc: Dolby E
    29:
      id: captioning
      doc: captions
    30:
      id: user_defined
      doc: user data
    31:
      id: extended
      doc: an extended data type
