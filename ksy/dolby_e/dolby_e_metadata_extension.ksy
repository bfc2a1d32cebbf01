meta:
  id: dolby_e_metadata_extension
  title: Metadata extension segment of a Dolby E frame
  xref:
    dolby: High-level description of the Dolby E frame
  license: MIT
  ks-version: "0.11"
  imports:
    - ../common/bit_run
  endian: be
  bit-endian: be
doc: The descrambled metadata for the second half of the frame, without its key.
doc-ref: Dolby E frame description, 3.2.5
-source: specified
-webide-representation: '{subsegments}'
params:
  - id: bit_depth
    type: s4
    doc: Bits in a word of the frame.
  - id: num_words
    type: s4
    doc: Size of the segment without its key and CRC.
  - id: num_programs
    type: s4
    doc: Programs in the frame.
# A switch with one case is a plain bit field. It keeps the compiler from skipping to a byte
# boundary before the structure that follows: see docs/porting.md.
seq:
  - id: subsegments
    type: >-
      subsegment(num_programs, _index == 0 ? 0 : subsegments[_index - 1].end_bit)
    repeat: until
    repeat-until: _.metadata_extension_subsegment_id == subsegment_id::end.to_i
    doc: The last entry only ends the list.
    doc-ref: Dolby E frame description, 4.11
  - id: reserved_metadata_extension_bits
    type: bit_run(num_reserved_bits)
    -varies: true
    doc: Fills the segment to its size.
    doc-ref: Dolby E frame description, 4.12.1
  - id: metadata_extension_crc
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
    doc-ref: Dolby E frame description, 4.12.2
instances:
  num_reserved_bits:
    value: num_words * bit_depth - subsegments.last.end_bit
    doc: What the subsegments leave of the segment. Negative if they overrun it.
    doc-ref: Dolby E frame description, 4.12.1
types:
  subsegment:
    doc: One extension subsegment. A kind that is not known is kept as it is.
    doc-ref: Dolby E frame description, 4.11
    -webide-representation: '{named_metadata_extension_subsegment_id}'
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
      - id: metadata_extension_subsegment_id
        type: {switch-on: 0, cases: {_: b4}}
        -enum: subsegment_id
        doc: Kind of subsegment, numbered as in the metadata segment.
        doc-ref: Dolby E frame description, 4.11.1
      - id: metadata_extension_subsegment_length
        type: {switch-on: 0, cases: {_: b12}}
        if: has_body
        -unit: bits
        doc: Size of what follows this field.
        doc-ref: Dolby E frame description, 4.11.2
      - id: programs
        type: ac3_program
        repeat: expr
        repeat-expr: num_programs
        if: is_ac3
        doc: Compression words of each program.
        doc-ref: Dolby E frame description, 3.2.6
      - id: unparsed
        type: bit_run(num_unparsed_bits)
        if: has_body
        -varies: true
        doc: All of an unknown subsegment, or what the fields leave of a known one.
        doc-ref: Dolby E frame description, 4.11.3
    instances:
      named_metadata_extension_subsegment_id:
        value: metadata_extension_subsegment_id
        enum: subsegment_id
        doc: The code in `metadata_extension_subsegment_id`, by name.
        doc-ref: Dolby E frame description, 4.11.1
      has_body:
        value: metadata_extension_subsegment_id != subsegment_id::end.to_i
        doc: A length and a body follow the id.
        doc-ref: Dolby E frame description, 4.11.1
      is_ac3:
        value: >-
          metadata_extension_subsegment_id == subsegment_id::ac3_xbsi.to_i or
          metadata_extension_subsegment_id == subsegment_id::ac3_no_xbsi.to_i
        doc: The body is AC-3 metadata.
        doc-ref: Dolby E frame description, 4.11.1
      num_unparsed_bits:
        value: 'has_body ? metadata_extension_subsegment_length - (is_ac3 ? 40 * num_programs : 0) : 0'
        doc: Bits of the body that no field takes. Negative if the fields overrun it.
        doc-ref: Dolby E frame description, 4.11.2
      end_bit:
        value: 'start_bit + (has_body ? 16 + metadata_extension_subsegment_length : 4)'
        doc: Bits in the subsegments up to the end of this one. The id takes 4, or 16 with the length.
        doc-ref: Dolby E frame description, 4.11.2
  ac3_program:
    doc: |
      One program's compression words. Each counts only if its flag in the metadata
      segment is set.
    doc-ref: Dolby E frame description, 3.2.6
    seq:
      - id: ac3_compr2
        type: b8
        -gain-word: 4
        -flag: ac3_compre
        -varies: true
        doc: RF mode gain for the second half of the frame.
        doc-ref: Dolby E frame description, 4.13.1
        -meaning-source: standard
      - id: ac3_dynrng5
        type: b8
        -gain-word: 3
        -flag: ac3_dynrnge
        -varies: true
        doc: Line mode gain for the fifth eighth of the frame.
        doc-ref: Dolby E frame description, 4.13.2
        -meaning-source: standard
      - id: ac3_dynrng6
        type: b8
        -gain-word: 3
        -flag: ac3_dynrnge
        -varies: true
        doc: Line mode gain for the sixth eighth of the frame.
        doc-ref: Dolby E frame description, 4.13.2
        -meaning-source: standard
      - id: ac3_dynrng7
        type: b8
        -gain-word: 3
        -flag: ac3_dynrnge
        -varies: true
        doc: Line mode gain for the seventh eighth of the frame.
        doc-ref: Dolby E frame description, 4.13.2
        -meaning-source: standard
      - id: ac3_dynrng8
        type: b8
        -gain-word: 3
        -flag: ac3_dynrnge
        -varies: true
        doc: Line mode gain for the last eighth of the frame.
        doc-ref: Dolby E frame description, 4.13.2
        -meaning-source: standard
-code-tables:
  subsegment_id:
    doc-ref: Dolby E frame description, 4.11.1
enums:
  subsegment_id:
    0:
      id: end
      doc: no more subsegments
    1:
      id: ac3_xbsi
      doc: AC-3 compression words
      doc-ref: Not specified; observed in real streams
      -source: observed
    2:
      id: ac3_no_xbsi
      doc: the same, beside metadata without extended BSI
      doc-ref: Not specified; as other implementations read it
      -source: practice
