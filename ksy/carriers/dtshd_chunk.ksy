meta:
  id: dtshd_chunk
  title: Chunk header of a .dtshd file
  license: MIT
  ks-version: '0.11'
  endian: be
  bit-endian: be
doc: |
  A .dtshd file is a run of chunks, each this header and then its body. The first chunk marks
  the file, and one holds the stream.
doc-ref: DTS-HD file format, chunks
-source: observed
seq:
  - id: name_high
    type: u4
    enum: name_start
    doc: First four letters of the name.
    doc-ref: DTS-HD file format, chunks
  - id: name_low
    type: u4
    enum: name_end
    doc: Last four letters of the name.
    doc-ref: DTS-HD file format, chunks
  - id: len_body_high
    type: u4
    doc: High half of the size of the body.
    doc-ref: DTS-HD file format, chunks
  - id: len_body_low
    type: u4
    doc: Low half of the size of the body.
    doc-ref: DTS-HD file format, chunks
-code-tables:
  name_start:
    doc-ref: DTS-HD file format, chunks
    unlisted: Not read
  name_end:
    doc-ref: DTS-HD file format, chunks
    unlisted: Not read
enums:
  name_start:
    0x44545348:
      id: file_header
      doc: DTSH
    0x5354524d:
      id: stream_data
      doc: STRM
  name_end:
    0x44415441:
      id: stream_data
      doc: DATA
    0x44484452:
      id: file_header
      doc: DHDR
