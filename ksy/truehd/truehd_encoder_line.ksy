meta:
  id: truehd_encoder_line
  title: A line of the text in which a TrueHD encoder names itself
  xref:
    dolby: Dolby TrueHD (MLP) high-level bitstream description, 7 February 2018
  license: MIT
  ks-version: "0.11"
  encoding: ASCII
  endian: be
doc: |
  Encoders send text in the reserved bit of the first directory entry, one bit in each access
  unit and the most significant first. Newer ones send lines like this one. Older ones repeat a
  record of fixed length, which holds the program's name and build among binary fields.
doc-ref: Not specified; observed in real streams
-source: observed
-webide-representation: '{text}'
seq:
  - id: text
    type: str
    terminator: 0xff
    consume: false
    doc: A label, a colon between spaces, and a value.
    doc-ref: Not specified; observed in real streams
  - id: end_mark
    type: u2
    valid: 0xffff
    doc: Ends the text.
    doc-ref: Not specified; observed in real streams
  - id: line_feed
    type: u1
    valid: 0x0a
    doc: Ends the line.
    doc-ref: Not specified; observed in real streams
instances:
  num_record_bits:
    value: 1682
    doc: Bits from one record of an older encoder to the next.
    doc-ref: Not specified; observed in real streams
