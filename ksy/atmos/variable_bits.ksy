meta:
  id: variable_bits
  title: Integer in groups of bits
  xref:
    dolby: Dolby TrueHD (MLP) high-level bitstream description, 7 February 2018
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  An unsigned integer that takes as many groups of bits as it needs. Each further group adds 1 to the
  value so far and shifts it left, so that no number can be written in two ways.
doc-ref: Not specified; observed in Dolby Atmos streams
-source: observed
-webide-representation: '{value:dec}'
params:
  - id: width
    type: s4
    doc: 'Bits of the value in each group: 2, 3, 4, 5, 8 or 11.'
  - id: max_groups
    type: s4
    doc: The most groups that are accepted.
seq:
  - id: groups
    type: 'group(width, _index + 1 < max_groups, _index == 0 ? 0 : groups[_index - 1].total + 1)'
    repeat: until
    repeat-until: _.more == false
    doc: The groups, most significant first.
    doc-ref: Not specified; observed in Dolby Atmos streams
instances:
  value:
    value: groups.last.total
    doc: The integer.
    doc-ref: Not specified; observed in Dolby Atmos streams
  num_bits:
    value: groups.size * (width + 1)
    doc: Size of this structure, as the sum of the widths of the fields that are present.
    doc-ref: Not specified; observed in Dolby Atmos streams
types:
  group:
    doc: Some bits of the value, and whether more follow.
    doc-ref: Not specified; observed in Dolby Atmos streams
    params:
      - id: width
        type: s4
        doc: Bits of the value.
      - id: may_go_on
        type: bool
        doc: Another group is allowed.
      - id: carried
        type: s8
        doc: The value of the groups before this one, plus 1; or 0 for the first.
    seq:
      - id: part
        type:
          switch-on: width
          cases:
            2: b2
            3: b3
            4: b4
            5: b5
            8: b8
            _: b11
        doc: The next bits of the value.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: more
        type: b1
        valid:
          expr: may_go_on or not _
        doc: Another group follows.
        doc-ref: Not specified; observed in Dolby Atmos streams
    instances:
      # Four groups of 8 bits pass 2^32, and Rust would do each step without a cast in 32 bits.
      total:
        value: ((carried * (1 << width).as<s8>).as<s8> + part.as<s8>).as<s8>
        doc: The value up to this group.
        doc-ref: Not specified; observed in Dolby Atmos streams
