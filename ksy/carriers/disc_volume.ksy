meta:
  id: disc_volume
  title: Volume descriptor of a disc image
  xref:
    iso:
      - '9660'
      - '13346'
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  An image of a CD, a DVD or a Blu-ray has the first of these at `first_offset`. It tells an image from a
  stream. Nothing more of the image is parsed.
doc-ref: ECMA-119, 8.1, and ECMA-167, part 2, 9.1
-source: standard
-webide-representation: '{identifier}'
seq:
  - id: descriptor_type
    type: u1
    doc: What the descriptor holds.
    doc-ref: ECMA-119, 8.1, and ECMA-167, part 2, 9.1
  - id: identifier
    type: u4
    enum: file_system
    doc: The first four letters of the name of the file system.
    doc-ref: ECMA-119, 8.1, and ECMA-167, part 2, 9.1
  - id: identifier_end
    type: u1
    valid: 0x31
    doc: The fifth.
    doc-ref: ECMA-119, 8.1, and ECMA-167, part 2, 9.1
instances:
  first_offset:
    value: 32768
    doc: Bytes of the image before its first descriptor.
    doc-ref: ECMA-119, 8.1, and ECMA-167, part 2, 9.1
-code-tables:
  file_system:
    doc-ref: ECMA-119, 8.1, and ECMA-167, part 2, 9.1
    unlisted: Not a disc image
enums:
  file_system:
    0x42454130:
      id: udf
      doc: UDF
    0x43443030:
      id: iso9660
      doc: ISO 9660
