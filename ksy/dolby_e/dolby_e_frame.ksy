meta:
  id: dolby_e_frame
  title: Dolby E frame
  xref:
    dolby: High-level description of the Dolby E frame
  license: MIT
  ks-version: "0.11"
  imports:
    - ../common/bit_run
    - dolby_e_metadata
    - dolby_e_metadata_extension
  endian: be
  bit-endian: be
doc: |
  One descrambled frame, its words packed most significant bit first. Descrambled
  means that the sync word and the keys are as stored, and each key has been taken off
  the other words of its segment. A frame without keys needs no descrambling. The
  coded audio is not public and stays opaque. For a frame that may still have its keys on,
  use `dolby_e_stored_frame`.
doc-ref: Dolby E frame description, 3.1
-source: specified
-webide-representation: '{metadata_segment}'
# A switch with one case is a plain bit field. It keeps the compiler from skipping to a byte
# boundary before the structure that follows: see docs/porting.md.
seq:
  - id: sync_word
    type:
      switch-on: bit_depth
      cases:
        16: b16
        20: b20
        _: b24
    valid:
      any-of:
        - 0x78e
        - 0x78f
        - 0x788e
        - 0x788f
        - 0x7888e
        - 0x7888f
    doc: Marks the frame, and gives its bit depth and whether it has keys.
    doc-ref: Dolby E frame description, 4.1.1
  - id: metadata_key
    type:
      switch-on: bit_depth
      cases:
        16: b16
        20: b20
        _: b24
    if: key_present
    doc: |
      XORed onto every later word of the metadata segment, its CRC included, before
      storing.
    doc-ref: Dolby E frame description, 4.2.1
  - id: metadata_segment
    type: dolby_e_metadata(bit_depth)
    valid:
      expr: >-
        not key_present or metadata_key == 0 or _.is_plausible or _.metadata_revision_id != metadata_key >>
        (bit_depth - 4)
    -segments: [metadata segment]
    doc: |
      Describes the frame and its programs. With its key still on, it would open with the top four bits
      of the key and make no sense. Such a segment is refused.
    doc-ref: Dolby E frame description, 3.2.2
  - id: audio_segment
    type: >-
      audio_subsegment(bit_depth, key_present, num_half,
      metadata_segment.channel_subsegment_size[_index * num_half].as<s4>,
      metadata_segment.channel_subsegment_size[_index * num_half + 1].as<s4>, num_half > 2 ?
      metadata_segment.channel_subsegment_size[_index * num_half + 2].as<s4> : 0, num_half > 3 ?
      metadata_segment.channel_subsegment_size[_index * num_half + 3].as<s4> : 0)
    repeat: expr
    repeat-expr: 2
    -segments: [audio subsegment 0, audio subsegment 1]
    doc: |
      The first half of the frame period: two subsegments, each with half of the channels.
    doc-ref: Dolby E frame description, 3.2.7
  - id: metadata_extension_key
    type:
      switch-on: bit_depth
      cases:
        16: b16
        20: b20
        _: b24
    if: key_present and metadata_segment.extension_words != 0
    doc: |
      XORed onto every later word of the metadata extension, its CRC included, before
      storing.
    doc-ref: Dolby E frame description, 4.10
  - id: metadata_extension_segment
    type: >-
      dolby_e_metadata_extension(bit_depth, metadata_segment.extension_words, metadata_segment.program_count)
    if: metadata_segment.extension_words != 0
    -segments: [metadata extension]
    doc: Metadata for the second half. A size of zero is read as leaving it out.
    doc-ref: Dolby E frame description, 3.2.5
  - id: audio_extension_segment
    type: >-
      audio_subsegment(bit_depth, key_present, num_half,
      metadata_segment.channel_subsegment_size[_index * num_half].as<s4>,
      metadata_segment.channel_subsegment_size[_index * num_half + 1].as<s4>, num_half > 2 ?
      metadata_segment.channel_subsegment_size[_index * num_half + 2].as<s4> : 0, num_half > 3 ?
      metadata_segment.channel_subsegment_size[_index * num_half + 3].as<s4> : 0)
    repeat: expr
    repeat-expr: 2
    if: not metadata_segment.is_high_rate
    -segments: [audio extension subsegment 0, audio extension subsegment 1]
    doc: The second half of the frame period, with the same sizes. Absent above 30 fps.
    doc-ref: Dolby E frame description, 3.2.8
  - id: meter_key
    type:
      switch-on: bit_depth
      cases:
        16: b16
        20: b20
        _: b24
    if: key_present and metadata_segment.meter_segment_size != 0
    doc: |
      XORed onto every later word of the meter segment, its CRC included, before storing.
    doc-ref: Dolby E frame description, 4.16.1
  - id: meter_segment
    type: >-
      meters(bit_depth, metadata_segment.meter_segment_size.as<s4>, metadata_segment.channel_count)
    if: metadata_segment.meter_segment_size != 0
    -segments: [meter segment]
    doc: Levels of the channels over the frame.
    doc-ref: Dolby E frame description, 3.2.9
instances:
  sync_peek:
    pos: 0
    type: b24
    doc: Look-ahead over the longest sync word.
    doc-ref: Dolby E frame description, 4.1.1
  bit_depth:
    value: >-
      sync_peek >> 12 == 0x78 and (sync_peek & 0xf00) != 0x800 ? 16 : (sync_peek & 0xf0) != 0x80
      ? 20 : 24
    doc: 'Bits in each word: 16, 20 or 24.'
    doc-ref: Dolby E frame description, 4.1.2
  key_present:
    value: (sync_word & 1) != 0
    doc: Each segment opens with a key.
    doc-ref: Dolby E frame description, 4.1.3
  num_half:
    value: metadata_segment.channel_count / 2
    doc: Channels in each audio subsegment.
    doc-ref: Dolby E frame description, 2.4
types:
  audio_subsegment:
    doc: Half of the channels for half of the frame period.
    doc-ref: Dolby E frame description, 3.2.7
    params:
      - id: bit_depth
        type: s4
        doc: Bits in a word of the frame.
      - id: key_present
        type: bool
        doc: The subsegment opens with a key.
      - id: num_channel_subsegment
        type: s4
        doc: 'Channels here: 2, 3 or 4.'
      - id: size0
        type: s4
        doc: Words of the first channel.
      - id: size1
        type: s4
        doc: Words of the second channel.
      - id: size2
        type: s4
        doc: Words of the third channel, if there is one.
      - id: size3
        type: s4
        doc: Words of the fourth channel, if there is one.
    seq:
      - id: audio_subsegment_key
        type:
          switch-on: bit_depth
          cases:
            16: b16
            20: b20
            _: b24
        if: key_present
        doc: XORed onto every later word of the subsegment, its CRC included, before storing.
        doc-ref: Dolby E frame description, 4.14.1
      - id: channel_subsegment
        type: >-
          channel_words(bit_depth, _index == 0 ? size0 : _index == 1 ? size1 : _index == 2 ? size2
          : size3)
        repeat: expr
        repeat-expr: num_channel_subsegment
        doc: The coded channels, in wire order.
        doc-ref: Dolby E frame description, 4.14.2
      - id: audio_subsegment_crc
        type:
          switch-on: bit_depth
          cases:
            16: b16
            20: b20
            _: b24
        -check: {polynomial: 0x18005}
        -varies: true
        doc: |
          Makes the bits of the subsegment after its key, this word included, divisible by the
          polynomial. Only the low 16 bits are bound.
        doc-ref: Dolby E frame description, 4.14.3
  channel_words:
    doc: The coded audio of one channel.
    doc-ref: Dolby E frame description, 4.14.2
    params:
      - id: bit_depth
        type: s4
        doc: Bits in a word of the frame.
      - id: num_words
        type: s4
        doc: Size of the channel.
    seq:
      - id: words
        type:
          switch-on: bit_depth
          cases:
            16: b16
            20: b20
            _: b24
        repeat: expr
        repeat-expr: num_words
        doc: Opaque words.
        doc-ref: Dolby E frame description, 4.14.2
  meters:
    doc: The meter segment without its key.
    doc-ref: Dolby E frame description, 3.2.9
    params:
      - id: bit_depth
        type: s4
        doc: Bits in a word of the frame.
      - id: num_words
        type: s4
        doc: Size of the segment without its key and CRC.
      - id: num_channels
        type: s4
        doc: Channels in the frame.
    seq:
      - id: peak_meter
        type: {switch-on: 0, cases: {_: b10}}
        repeat: expr
        repeat-expr: num_channels
        -scale: 0.09407187364499413
        -offset: -90.30899869919436
        -unit: dBFS
        -special: {0: silence, 1023: clipped by an unknown amount}
        doc: Peak level of each channel, in wire order. Above full scale it has clipped.
        doc-ref: Dolby E frame description, 4.16.2
      - id: rms_meter
        type: {switch-on: 0, cases: {_: b10}}
        repeat: expr
        repeat-expr: num_channels
        -scale: 0.09407187364499413
        -offset: -90.30899869919436
        -unit: dBFS
        -special: {0: silence, 1023: clipped by an unknown amount}
        doc: RMS level of each channel, in wire order.
        doc-ref: Dolby E frame description, 4.16.3
      - id: reserved_meter_bits
        type: bit_run(num_words * bit_depth - 20 * num_channels)
        doc: Fills the segment to its size.
        doc-ref: Dolby E frame description, 4.16.4
      - id: meter_crc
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
        doc-ref: Dolby E frame description, 4.16.5
    instances:
      clipped:
        value: 0x3ff
        doc: The code for clipping of unknown size. It is no level.
        doc-ref: Dolby E frame description, 4.16.2
      full_scale:
        value: 0x3c0
        doc: The code for 0 dBFS.
        doc-ref: Dolby E frame description, 4.16.2
-code-tables:
  sync_pattern:
    doc-ref: Dolby E frame description, 4.1.1
    unlisted: Not a sync word
    columns:
      bit-depth: Bits in each word of the frame.
      key-present: Each segment opens with a key.
enums:
  sync_pattern:
    0x78e:
      id: bits_16
      -bit-depth: 16
      -key-present: false
      doc: 16-bit words, no keys
    0x78f:
      id: bits_16_keyed
      -bit-depth: 16
      -key-present: true
      doc: 16-bit words, with keys
    0x788e:
      id: bits_20
      -bit-depth: 20
      -key-present: false
      doc: 20-bit words, no keys
    0x788f:
      id: bits_20_keyed
      -bit-depth: 20
      -key-present: true
      doc: 20-bit words, with keys
    0x7888e:
      id: bits_24
      -bit-depth: 24
      -key-present: false
      doc: 24-bit words, no keys
    0x7888f:
      id: bits_24_keyed
      -bit-depth: 24
      -key-present: true
      doc: 24-bit words, with keys
