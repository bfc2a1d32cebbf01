meta:
  id: dolby_e_stored_frame
  title: Dolby E frame as it is stored, with or without keys
  xref:
    dolby: High-level description of the Dolby E frame
  license: MIT
  ks-version: "0.11"
  imports:
    - dolby_e_frame
    - dolby_e_metadata
    - dolby_e_metadata_extension
  endian: be
  bit-endian: be
doc: |
  One frame just as it comes out of its burst, its words packed most significant bit first.
  This grammar takes the keys off by itself, and gives `metadata_segment`,
  `metadata_extension_segment` and `meter_segment`. It passes over the coded audio, and is for
  reading only. To change a frame, descramble it and use `dolby_e_frame`.
doc-ref: Dolby E frame description, 3.1 and 5.1
-source: specified
-webide-representation: '{metadata_segment}'
# Each key has a `size`, and so a stream of its own. Most runtimes keep the unread bits of a byte
# across a change of `pos`, and would put them in front of the key.
seq:
  - id: opening
    type:
      switch-on: bit_depth
      cases:
        16: b16
        20: b20
        _: b24
    repeat: expr
    repeat-expr: 3
    doc: The sync word, the key if there is one, and the start of the metadata.
    doc-ref: Dolby E frame description, 3.2.1 and 3.2.2
instances:
  sync_peek:
    pos: 0
    type: b24
    valid:
      expr: _ >> 9 == 0x78e >> 1 or _ >> 5 == 0x788e >> 1 or _ >> 1 == 0x7888e >> 1
    doc: Look-ahead over the longest sync word. The last bit of a sync word says if there are keys.
    doc-ref: Dolby E frame description, 4.1.1
  bit_depth:
    value: 'sync_peek >> 9 == 0x78e >> 1 ? 16 : sync_peek >> 5 == 0x788e >> 1 ? 20 : 24'
    doc: 'Bits in each word: 16, 20 or 24.'
    doc-ref: Dolby E frame description, 4.1.2
  key_present:
    value: (opening[0] & 1) != 0
    doc: Each segment opens with a key.
    doc-ref: Dolby E frame description, 4.1.3
  key_words:
    value: 'key_present ? 1 : 0'
    doc: Words that a key takes in each segment.
    doc-ref: Dolby E frame description, 4.1.3
  metadata_words:
    value: '((key_present ? opening[1] ^ opening[2] : opening[1]) >> (bit_depth - 14)) & 0x3ff'
    doc: '`metadata_segment_size`, which is the 10 bits that follow the first 4 of the segment.'
    doc-ref: Dolby E frame description, 4.2.3
  audio_words:
    value: >-
      metadata_segment.channel_subsegment_size[0] + metadata_segment.channel_subsegment_size[1] +
      metadata_segment.channel_subsegment_size[2] + metadata_segment.channel_subsegment_size[3] +
      (metadata_segment.channel_count > 4 ? metadata_segment.channel_subsegment_size[4] +
      metadata_segment.channel_subsegment_size[5] : 0) + (metadata_segment.channel_count > 6 ?
      metadata_segment.channel_subsegment_size[6] + metadata_segment.channel_subsegment_size[7] : 0) + 2 *
      (key_words + 1)
    doc: 'Size of the audio for half of the frame period: all channels, and two keys and CRCs.'
    doc-ref: Dolby E frame description, 3.2.7
  metadata_start:
    value: 1
    doc: Words before the metadata segment.
    doc-ref: Dolby E frame description, 3.1
  metadata_key:
    pos: metadata_start * bit_depth / 8
    size: (metadata_start * bit_depth % 8 + key_words * bit_depth + 7) / 8
    type: key(bit_depth, metadata_start * bit_depth % 8 != 0, key_present)
    doc: The key of the metadata segment.
    doc-ref: Dolby E frame description, 5.1
  metadata_bytes:
    pos: (metadata_start + key_words) * bit_depth / 8
    size: >-
      ((metadata_words + 1) * bit_depth + (metadata_key.leaves_lead ? 4 : 0) + 7) / 8
    process: xor(metadata_key.pattern)
    type: >-
      metadata_holder(bit_depth, metadata_key.leaves_lead)
    doc: The bytes that hold the metadata segment and its CRC, with the key taken off.
    doc-ref: Dolby E frame description, 5.1
  metadata_segment:
    value: metadata_bytes.segment
    doc: Describes the frame and its programs.
    doc-ref: Dolby E frame description, 3.2.2
  metadata_extension_start:
    value: metadata_start + key_words + metadata_words + 1 + audio_words
    doc: Words before the metadata extension.
    doc-ref: Dolby E frame description, 3.1
  metadata_extension_key:
    pos: metadata_extension_start * bit_depth / 8
    size: (metadata_extension_start * bit_depth % 8 + key_words * bit_depth + 7) / 8
    type: key(bit_depth, metadata_extension_start * bit_depth % 8 != 0, key_present)
    if: metadata_segment.extension_words != 0
    doc: The key of the metadata extension.
    doc-ref: Dolby E frame description, 5.1
  metadata_extension_bytes:
    pos: (metadata_extension_start + key_words) * bit_depth / 8
    size: >-
      ((metadata_segment.extension_words + 1) * bit_depth +
      (metadata_extension_key.leaves_lead ? 4 : 0) + 7) / 8
    process: xor(metadata_extension_key.pattern)
    type: >-
      extension_holder(bit_depth, metadata_extension_key.leaves_lead, metadata_segment.extension_words,
      metadata_segment.program_count)
    if: metadata_segment.extension_words != 0
    doc: The bytes that hold the metadata extension and its CRC, with the key taken off.
    doc-ref: Dolby E frame description, 5.1
  metadata_extension_segment:
    value: metadata_extension_bytes.segment
    if: metadata_segment.extension_words != 0
    doc: Metadata for the second half of the frame period.
    doc-ref: Dolby E frame description, 3.2.5
  meter_start:
    value: >-
      metadata_extension_start + (metadata_segment.is_high_rate ? 0 : audio_words) +
      (metadata_segment.extension_words != 0 ? key_words + metadata_segment.extension_words + 1 : 0)
    doc: Words before the meter segment.
    doc-ref: Dolby E frame description, 3.1
  meter_key:
    pos: meter_start * bit_depth / 8
    size: (meter_start * bit_depth % 8 + key_words * bit_depth + 7) / 8
    type: key(bit_depth, meter_start * bit_depth % 8 != 0, key_present)
    if: metadata_segment.meter_segment_size != 0
    doc: The key of the meter segment.
    doc-ref: Dolby E frame description, 5.1
  meter_bytes:
    pos: (meter_start + key_words) * bit_depth / 8
    size: '((metadata_segment.meter_segment_size + 1) * bit_depth + (meter_key.leaves_lead ? 4 : 0) + 7) / 8'
    process: xor(meter_key.pattern)
    type: >-
      meter_holder(bit_depth, meter_key.leaves_lead, metadata_segment.meter_segment_size.as<s4>,
      metadata_segment.channel_count)
    if: metadata_segment.meter_segment_size != 0
    doc: The bytes that hold the meter segment and its CRC, with the key taken off.
    doc-ref: Dolby E frame description, 5.1
  meter_segment:
    value: meter_bytes.segment
    if: metadata_segment.meter_segment_size != 0
    doc: Levels of the channels over the frame.
    doc-ref: Dolby E frame description, 3.2.9
types:
  key:
    doc: The key of a segment, and the bytes that take it off again.
    doc-ref: Dolby E frame description, 5.1
    params:
      - id: bit_depth
        type: s4
        doc: Bits in a word of the frame.
      - id: has_lead
        type: bool
        doc: It starts in the middle of a byte, as every other 20-bit word does.
      - id: key_present
        type: bool
        doc: The frame has keys.
    seq:
      - id: lead
        type: {switch-on: 0, cases: {_: b4}}
        if: has_lead
        doc: The end of the word before.
        doc-ref: Dolby E frame description, 2.5
      - id: word
        type:
          switch-on: bit_depth
          cases:
            16: b16
            20: b20
            _: b24
        if: key_present
        doc: XORed onto every later word of the segment, its CRC included, before storing.
        doc-ref: Dolby E frame description, 5.1
    instances:
      leaves_lead:
        value: has_lead != (key_present and bit_depth == 20)
        doc: The word after the key starts in the middle of a byte.
        doc-ref: Dolby E frame description, 2.5
      turned:
        value: 'not key_present ? 0 : leaves_lead ? (word >> 4) | ((word & 0xf) << 16) : word'
        doc: The key as it falls on the bytes, with its last four bits first if the words start in mid-byte.
        doc-ref: Dolby E frame description, 5.1
      pattern:
        value: >-
          bit_depth == 16 ? [(turned >> 8).as<s1>, (turned & 0xff).as<s1>].as<bytes> : bit_depth == 24 ?
          [(turned >> 16).as<s1>, ((turned >> 8) & 0xff).as<s1>, (turned & 0xff).as<s1>].as<bytes> :
          [(turned >> 12).as<s1>, ((turned >> 4) & 0xff).as<s1>, (((turned & 0xf) << 4) | (turned >>
          16)).as<s1>, ((turned >> 8) & 0xff).as<s1>, (turned & 0xff).as<s1>].as<bytes>
        doc: The key as whole bytes. A 20-bit key fills five bytes when it is written twice.
        doc-ref: Dolby E frame description, 5.1
  metadata_holder:
    doc: Descrambled bytes that hold the metadata segment.
    doc-ref: Dolby E frame description, 3.2.2
    params:
      - id: bit_depth
        type: s4
        doc: Bits in a word of the frame.
      - id: has_lead
        type: bool
        doc: It starts in the middle of a byte, as every other 20-bit word does.
    seq:
      - id: lead
        type: {switch-on: 0, cases: {_: b4}}
        if: has_lead
        doc: The end of the word before.
        doc-ref: Dolby E frame description, 2.5
      - id: segment
        type: dolby_e_metadata(bit_depth)
        doc: The metadata segment.
        doc-ref: Dolby E frame description, 3.2.2
  extension_holder:
    doc: Descrambled bytes that hold the metadata extension.
    doc-ref: Dolby E frame description, 3.2.5
    params:
      - id: bit_depth
        type: s4
        doc: Bits in a word of the frame.
      - id: has_lead
        type: bool
        doc: It starts in the middle of a byte, as every other 20-bit word does.
      - id: num_words
        type: s4
        doc: Size of the segment without its key and CRC.
      - id: num_programs
        type: s4
        doc: Programs in the frame.
    seq:
      - id: lead
        type: {switch-on: 0, cases: {_: b4}}
        if: has_lead
        doc: The end of the word before.
        doc-ref: Dolby E frame description, 2.5
      - id: segment
        type: dolby_e_metadata_extension(bit_depth, num_words, num_programs)
        doc: The metadata extension.
        doc-ref: Dolby E frame description, 3.2.5
  meter_holder:
    doc: Descrambled bytes that hold the meter segment.
    doc-ref: Dolby E frame description, 3.2.9
    params:
      - id: bit_depth
        type: s4
        doc: Bits in a word of the frame.
      - id: has_lead
        type: bool
        doc: It starts in the middle of a byte, as every other 20-bit word does.
      - id: num_words
        type: s4
        doc: Size of the segment without its key and CRC.
      - id: num_channels
        type: s4
        doc: Channels in the frame.
    seq:
      - id: lead
        type: {switch-on: 0, cases: {_: b4}}
        if: has_lead
        doc: The end of the word before.
        doc-ref: Dolby E frame description, 2.5
      - id: segment
        type: dolby_e_frame::meters(bit_depth, num_words, num_channels)
        doc: The meter segment.
        doc-ref: Dolby E frame description, 3.2.9
