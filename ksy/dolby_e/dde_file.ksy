meta:
  id: dde_file
  title: Dolby E file
  file-extension: dde
  xref:
    dolby: High-level description of the Dolby E frame
    smpte: ST 337
  license: MIT
  ks-version: "0.11"
  imports:
    - dolby_e_metadata
  endian: le
  bit-endian: be
doc: |
  A whole, undamaged `.dde` file: SMPTE ST 337 bursts back to back, each word at the top of a
  little-endian 32-bit integer. Kaitai cannot join such words into one run of bits, so an entry has only
  the first fields of the metadata. For the rest, pack its `words` and give them to `dolby_e_stored_frame`.
doc-ref: Not specified; observed in files from Dolby's encoder
-source: observed
seq:
  - id: entries
    type: entry
    repeat: eos
    doc: The frames, in order.
    doc-ref: Not specified; observed in files from Dolby's encoder
types:
  entry:
    doc: One burst, which holds one frame.
    doc-ref: SMPTE ST 337, burst preamble
    -source: standard
    -webide-representation: '{metadata}'
    seq:
      - id: pa
        -orig-id: Pa
        type: u4
        valid:
          expr: _ >> 16 == 0xf872 or _ >> 12 == 0x6f872 or _ >> 8 == 0x96f872
        doc: First sync word, which gives the depth of the words.
        doc-ref: SMPTE ST 337, burst preamble
      - id: pb
        -orig-id: Pb
        type: u4
        valid:
          expr: '_ >> num_low_bits == (bit_depth == 16 ? 0x4e1f : bit_depth == 20 ? 0x54e1f : 0xa54e1f)'
        doc: Second sync word.
        doc-ref: SMPTE ST 337, burst preamble
      - id: pc
        -orig-id: Pc
        type: u4
        valid:
          expr: ((_ >> 16) & 0x1f) == 28
        doc: Its top 16 bits are the `burst_info` of `st337_preamble`. Data type 28 is Dolby E.
        doc-ref: SMPTE ST 337, burst_info
      - id: pd
        -orig-id: Pd
        type: u4
        valid:
          expr: _ >> num_low_bits >= 120
        doc: Length of the payload, which must hold the five words that are read here, of up to 24 bits.
        doc-ref: SMPTE ST 337, burst preamble
      - id: words
        type: u4
        repeat: expr
        repeat-expr: (num_payload_bits + bit_depth - 1) / bit_depth
        doc: The frame as it is stored, with its keys on. Shift each word right by `num_low_bits`.
        doc-ref: Dolby E frame description, 3.1
        -source: specified
    instances:
      bit_depth:
        value: 32 - num_low_bits
        doc: 'Bits in each word: 16, 20 or 24.'
        doc-ref: SMPTE ST 337, burst preamble
      num_low_bits:
        value: 'pa >> 16 == 0xf872 ? 16 : pa >> 12 == 0x6f872 ? 12 : 8'
        doc: Bits of each integer that lie below its word.
        doc-ref: SMPTE ST 337, burst preamble
      num_payload_bits:
        value: pd >> num_low_bits
        doc: Length of the frame.
        doc-ref: SMPTE ST 337, burst preamble
      key_present:
        value: ((words[0] >> num_low_bits) & 1) != 0
        doc: Each segment opens with a key, as the last bit of the sync word says.
        doc-ref: Dolby E frame description, 4.1.3
        -source: specified
      metadata:
        type: >-
          metadata_opening(num_low_bits, key_present ? words[1] : words[0], words[key_present ? 2 : 1],
          words[key_present ? 3 : 2], words[key_present ? 4 : 3], key_present)
        -webide-parse-mode: eager
        doc: The start of the metadata segment.
        doc-ref: Dolby E frame description, 3.2.2
        -source: specified
  metadata_opening:
    doc: The fields of `dolby_e_metadata` that lie in its first 48 bits, which three words always hold.
    doc-ref: Dolby E frame description, 3.2.2
    -source: specified
    -webide-representation: frame {frame_count:dec}, configuration {program_config:dec}
    params:
      - id: num_low_bits
        type: s1
        doc: Bits of each integer that lie below its word.
      - id: before
        type: u4
        doc: The stored word before those three, which is their key if there is one.
      - id: first
        type: u4
        doc: The first word, as it is stored.
      - id: second
        type: u4
        doc: The second.
      - id: third
        type: u4
        doc: The third.
      - id: key_present
        type: bool
        doc: The frame has keys.
    instances:
      key:
        value: 'key_present ? before >> num_low_bits : 0'
        doc: What is XORed onto each word.
        doc-ref: Dolby E frame description, 4.2.1
      middle_word:
        value: (second >> num_low_bits) ^ key
        doc: The second word with its key off.
        doc-ref: Dolby E frame description, 5.1
      high_bits:
        value: >-
          (((first >> num_low_bits) ^ key) << (num_low_bits - 8)) | (middle_word >> (40 - 2 * num_low_bits))
        doc: The first 24 bits of the segment.
        doc-ref: Dolby E frame description, 3.2.2
      low_bits:
        value: >-
          ((middle_word << (2 * num_low_bits - 16)) & 0xffffff) | (((third >> num_low_bits) ^ key) >> (48 -
          3 * num_low_bits))
        doc: The next 24.
        doc-ref: Dolby E frame description, 3.2.2
      program_config:
        value: (high_bits >> 4) & 0x3f
        -enum: dolby_e_metadata::configuration
        doc: The programs, and the order of their channels.
        doc-ref: Dolby E frame description, 4.2.4
      frame_rate_code:
        value: high_bits & 0xf
        -enum: dolby_e_metadata::frame_rate
        doc: Video frame rate.
        doc-ref: Dolby E frame description, 4.2.5
      frame_count:
        value: (low_bits >> 4) & 0xffff
        doc: Counts frames and wraps.
        doc-ref: Dolby E frame description, 4.2.7
