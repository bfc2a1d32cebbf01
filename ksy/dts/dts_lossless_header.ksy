meta:
  id: dts_lossless_header
  title: Headers of a DTS lossless frame
  xref:
    etsi: TS 102 114
  license: MIT
  ks-version: '0.11'
  imports:
    - ../common/bit_run
    - ../common/var_uint
    - dts_codes
  endian: be
  bit-endian: be
doc: |
  The lossless extension (XLL) is what makes DTS-HD Master Audio. Its frames lie end to end in the
  assets of extension substream frames, and one may run on into the next of those. Each starts with
  these headers. Then come a `navigation` table, the audio, and perhaps a `trailer`.
doc-ref: ETSI TS 102 114, XLL common header
-source: standard
-webide-representation: '{channel_sets}'
# A switch with one case is a plain bit field. It keeps the compiler from skipping to a byte
# boundary before the structure that follows: see docs/porting.md.
seq:
  - id: sync
    -orig-id: SYNCXLL
    type: u4
    valid: 0x41a29547
    doc: Marks a lossless frame.
    doc-ref: ETSI TS 102 114, XLL common header
  - id: n_version
    -orig-id: nVersion
    type: {switch-on: 0, cases: {_: b4}}
    -offset: 1
    doc: Version of the syntax, less one.
    doc-ref: ETSI TS 102 114, XLL common header
  - id: n_header_size
    -orig-id: nHeaderSize
    type: {switch-on: 0, cases: {_: b8}}
    -offset: 1
    -unit: bytes
    doc: Size of the common header from its sync word through its CRC, less one.
    doc-ref: ETSI TS 102 114, XLL common header
  - id: n_bits_4_frame_fsize
    -orig-id: nBits4FrameFsize
    type: {switch-on: 0, cases: {_: b5}}
    -offset: 1
    -unit: bits
    doc: Width of the next field, less one.
    doc-ref: ETSI TS 102 114, XLL common header
  - id: n_ll_frame_size
    -orig-id: nLLFrameSize
    type: var_uint(n_bits_4_frame_fsize.as<s4> + 1)
    -offset: 1
    -unit: bytes
    doc: Size of the whole lossless frame, less one.
    doc-ref: ETSI TS 102 114, XLL common header
  - id: counts
    type: frame_counts
    doc: How the audio is divided.
    doc-ref: ETSI TS 102 114, XLL common header
  - id: reserved
    type: bit_run(num_spare_bits)
    doc: Fields that only a decoder needs, and padding.
    doc-ref: ETSI TS 102 114, XLL common header
  - id: crc
    -orig-id: nCRC16Header
    type: u2
    valid:
      expr: num_spare_bits >= 0
    -check: {polynomial: 0x11021, initial: 0xffff}
    doc: Covers the common header from after its sync word.
    doc-ref: ETSI TS 102 114, XLL common header
  - id: channel_sets
    type: channel_set
    repeat: expr
    repeat-expr: counts.n_num_ch_sets_in_frame + 1
    doc: The header of each set of channels.
    doc-ref: ETSI TS 102 114, XLL common header
instances:
  num_spare_bits:
    value: 8 * (n_header_size + 1) - (n_bits_4_frame_fsize + 1) - 49 - 17 - 16
    doc: Bits that are not read. The 49 come before the frame size, the 17 are `counts`, and the 16 the CRC.
    doc-ref: ETSI TS 102 114, XLL common header
  highest_band_rate:
    value: 96000
    doc: A channel set with a higher sampling rate is coded in two frequency bands, or in four.
    doc-ref: ETSI TS 102 114, XLL common header
types:
  frame_counts:
    doc: The numbers that give the navigation table its size.
    doc-ref: ETSI TS 102 114, XLL common header
    seq:
      - id: n_num_ch_sets_in_frame
        -orig-id: nNumChSetsInFrame
        type: b4
        -offset: 1
        doc: Channel sets, less one.
        doc-ref: ETSI TS 102 114, XLL common header
      - id: n_segments_in_frame
        -orig-id: nSegmentsInFrame
        type: b4
        doc: The frame has two to this power of segments.
        doc-ref: ETSI TS 102 114, XLL common header
      - id: n_smpl_in_seg
        -orig-id: nSmplInSeg
        type: b4
        doc: A segment has two to this power of samples.
        doc-ref: ETSI TS 102 114, XLL common header
      - id: n_bits_4_s_size
        -orig-id: nBits4SSize
        type: b5
        -offset: 1
        -unit: bits
        doc: Width of an entry of the navigation table, less one.
        doc-ref: ETSI TS 102 114, XLL common header
  channel_set:
    doc: The header of one set of channels.
    doc-ref: ETSI TS 102 114, XLL channel set sub-header
    -webide-representation: '{format.s_freq_index}'
    seq:
      - id: n_ch_set_header_size
        -orig-id: nChSetHeaderSize
        type: {switch-on: 0, cases: {_: b10}}
        -offset: 1
        -unit: bytes
        doc: Size of this header through its CRC, less one.
        doc-ref: ETSI TS 102 114, XLL channel set sub-header
      - id: n_ch_set_ll_channel
        -orig-id: nChSetLLChannel
        type: {switch-on: 0, cases: {_: b4}}
        -offset: 1
        doc: Channels, less one.
        doc-ref: ETSI TS 102 114, XLL channel set sub-header
      - id: n_residual_ch_encode
        -orig-id: nResidualChEncode
        type: var_uint(n_ch_set_ll_channel.as<s4> + 1)
        doc: A bit for each channel, which is set if it does not build on the core.
        doc-ref: ETSI TS 102 114, XLL channel set sub-header
      - id: format
        type: set_format
        doc: The depth and rate of its samples.
        doc-ref: ETSI TS 102 114, XLL channel set sub-header
      - id: reserved
        type: bit_run(num_spare_bits)
        doc: Fields that only a decoder needs, and padding.
        doc-ref: ETSI TS 102 114, XLL channel set sub-header
      - id: crc
        -orig-id: nCRC16SubHeader
        type: u2
        valid:
          expr: num_spare_bits >= 0
        -check: {polynomial: 0x11021, initial: 0xffff}
        doc: Covers this header.
        doc-ref: ETSI TS 102 114, XLL channel set sub-header
    instances:
      num_spare_bits:
        value: 8 * (n_ch_set_header_size + 1) - (n_ch_set_ll_channel + 1) - 14 - 14 - 16
        doc: |
          Bits that are not read. The first 14 open the header, the second are `format`, and the 16
          the CRC.
        doc-ref: ETSI TS 102 114, XLL channel set sub-header
  set_format:
    doc: The samples of one set of channels.
    doc-ref: ETSI TS 102 114, XLL channel set sub-header
    seq:
      - id: n_bit_resolution
        -orig-id: nBitResolution
        type: b5
        -offset: 1
        -unit: bits
        doc: Bits in a sample, less one.
        doc-ref: ETSI TS 102 114, XLL channel set sub-header
      - id: n_bit_width
        -orig-id: nBitWidth
        type: b5
        -offset: 1
        -unit: bits
        doc: Bits that a sample is stored in, less one.
        doc-ref: ETSI TS 102 114, XLL channel set sub-header
      - id: s_freq_index
        -orig-id: sFreqIndex
        type: b4
        enum: dts_codes::sampling_frequency
        doc: The sampling rate.
        doc-ref: ETSI TS 102 114, XLL channel set sub-header
  navigation:
    doc: |
      Follows the last channel set's header. It has an entry for each frequency band of each channel
      set in each segment.
    doc-ref: ETSI TS 102 114, XLL navigation index
    params:
      - id: num_sizes
        type: s4
        doc: The number of entries.
      - id: num_size_bits
        type: s4
        doc: Width of an entry.
    seq:
      - id: sizes
        type: var_uint(num_size_bits)
        -offset: 1
        -unit: bytes
        repeat: expr
        repeat-expr: num_sizes
        doc: Size of that part of the audio, less one.
        doc-ref: ETSI TS 102 114, XLL navigation index
      - id: padding
        type: bit_run((8 - num_sizes * num_size_bits % 8) % 8)
        doc: Fills the byte.
        doc-ref: ETSI TS 102 114, XLL navigation index
      - id: crc
        type: b16
        -check: {polynomial: 0x11021, initial: 0xffff}
        doc: Covers the table.
        doc-ref: ETSI TS 102 114, XLL navigation index
  trailer:
    doc: |
      The first word of whatever a frame holds after its audio. It starts on the next boundary of
      `alignment` bytes from the sync word.
    doc-ref: Observed in DTS:X streams
    -source: observed
    seq:
      - id: family
        type: u2
        enum: immersive
        doc: Tells the kind of data.
        doc-ref: Observed in DTS:X streams
      - id: variant
        type: u2
        doc: Is one of the `variants` of its family.
        doc-ref: Observed in DTS:X streams
    instances:
      alignment:
        value: 4
        doc: In bytes.
        doc-ref: Observed in DTS:X streams
-code-tables:
  immersive:
    doc-ref: Observed in DTS:X streams
    -source: observed
    unlisted: Not named
    columns:
      variants: The values of the next 16 bits.
enums:
  immersive:
    0x0200:
      id: dts_x
      -variants: [0x0850]
      doc: DTS:X
    0xf140:
      id: dts_x_imax
      -variants: [0x00d0, 0x00d1]
      doc: DTS:X IMAX
      doc-ref: As other implementations detect IMAX Enhanced
      -source: practice
