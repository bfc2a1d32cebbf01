meta:
  id: id3_header
  title: ID3v2 tag header
  xref:
    id3: tag version 2.4.0
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: Taggers put this before any file that they take for music. Only its size matters here.
doc-ref: ID3 tag version 2.4.0, 3.1
-source: specified
-webide-representation: '{len_tag:dec} bytes'
seq:
  - id: identifier
    type: b24
    valid: 0x494433
    doc: The letters ID3.
    doc-ref: ID3 tag version 2.4.0, 3.1
  - id: version
    type: u2
    doc: Major and minor version.
    doc-ref: ID3 tag version 2.4.0, 3.1
  - id: flags1
    type: b3
    doc: Flags that do not change the size.
    doc-ref: ID3 tag version 2.4.0, 3.1
  - id: footer_present
    type: b1
    doc: A ten-byte footer follows the tag.
    doc-ref: ID3 tag version 2.4.0, 3.1
  - id: flags2
    type: b4
    doc: Unused flags.
    doc-ref: ID3 tag version 2.4.0, 3.1
  - id: size_bytes
    type: u1
    repeat: expr
    repeat-expr: 4
    doc: Size of the tag after this header, seven bits a byte.
    doc-ref: ID3 tag version 2.4.0, 3.1
instances:
  len_tag:
    value: >-
      (footer_present ? 20 : 10) + ((size_bytes[0] & 127) << 21) + ((size_bytes[1] & 127) <<
      14) + ((size_bytes[2] & 127) << 7) + (size_bytes[3] & 127)
    doc: Bytes in the whole tag.
    doc-ref: ID3 tag version 2.4.0, 3.1
