meta:
  id: bit_run
  title: Run of uninterpreted bits
  xref:
    kaitai: https://doc.kaitai.io/user_guide.html
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  Any number of bits, at any alignment, kept as they are. Padding and reserved areas use it so
  that writing a parsed structure gives back the same bytes.
doc-ref: Kaitai Struct user guide, bit-sized integers
-source: practice
-leaf: true
-webide-representation: '{num_bits:dec} bits'
params:
  - id: num_bits
    type: s4
    doc: Length of the run.
seq:
  - id: octets
    type: b8
    repeat: expr
    repeat-expr: num_bits / 8
    doc: The run, eight bits at a time.
    doc-ref: Kaitai Struct user guide, bit-sized integers
  - id: bits
    type: b1
    repeat: expr
    repeat-expr: num_bits % 8
    doc: What is left after the last whole octet.
    doc-ref: Kaitai Struct user guide, bit-sized integers
