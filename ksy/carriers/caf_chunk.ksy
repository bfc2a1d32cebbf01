meta:
  id: caf_chunk
  title: Header of a chunk of a CAF file
  xref:
    apple: Core Audio Format Specification 1.0
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  A CAF file is a short header, and then chunks that each start like this.
doc-ref: Apple Core Audio Format Specification 1.0, chunks
-source: standard
-webide-representation: '{chunk_type}, {len_body:dec} bytes'
seq:
  - id: chunk_type
    type: u4
    doc: Four letters.
    doc-ref: Apple Core Audio Format Specification 1.0, chunks
  - id: len_body
    type: s8
    doc: Bytes in the body. It is negative for audio of an open size, which runs to the end of the file.
    doc-ref: Apple Core Audio Format Specification 1.0, chunks
instances:
  len_file_header:
    value: 8
    doc: Bytes before the first chunk.
    doc-ref: Apple Core Audio Format Specification 1.0, chunks
