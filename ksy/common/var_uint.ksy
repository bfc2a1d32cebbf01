meta:
  id: var_uint
  title: Unsigned integer of variable width
  xref:
    kaitai: https://doc.kaitai.io/user_guide.html
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  An unsigned integer of 0 to 32 bits, most significant bit first, whose width is known only
  while parsing. Kaitai's own bit fields have a fixed width.
doc-ref: Kaitai Struct user guide, bit-sized integers
-source: practice
-leaf: true
-webide-representation: '{value:dec}'
params:
  - id: num_bits
    type: s4
    doc: Width of the integer.
seq:
  - id: part32
    type: b32
    if: num_bits == 32
    doc: The whole integer, at the greatest width.
    doc-ref: Kaitai Struct user guide, bit-sized integers
  - id: part16
    type: b16
    if: (num_bits & 16) != 0
    doc: Sixteen bits of the integer.
    doc-ref: Kaitai Struct user guide, bit-sized integers
  - id: part8
    type: b8
    if: (num_bits & 8) != 0
    doc: The next eight bits.
    doc-ref: Kaitai Struct user guide, bit-sized integers
  - id: part4
    type: b4
    if: (num_bits & 4) != 0
    doc: The next four bits.
    doc-ref: Kaitai Struct user guide, bit-sized integers
  - id: part2
    type: b2
    if: (num_bits & 2) != 0
    doc: The next two bits.
    doc-ref: Kaitai Struct user guide, bit-sized integers
  - id: part1
    type: b1
    if: (num_bits & 1) != 0
    doc: The last bit.
    doc-ref: Kaitai Struct user guide, bit-sized integers
instances:
  value:
    value: >-
      num_bits == 32 ? part32.as<s8> : (((num_bits & 16) != 0 ? part16 << (num_bits & 15) : 0) + ((num_bits
      & 8) != 0 ? part8 << (num_bits & 7) : 0) + ((num_bits & 4) != 0 ? part4 << (num_bits & 3) : 0) +
      ((num_bits & 2) != 0 ? part2 << (num_bits & 1) : 0) + ((num_bits & 1) != 0 ? (part1 == true).to_i :
      0)).as<s8>
    doc: The integer.
    doc-ref: Kaitai Struct user guide, bit-sized integers
