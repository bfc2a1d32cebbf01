meta:
  id: dts_buffers
  title: Buffers of a DTS decoder in a transport stream
  xref:
    dts: Implementation of DTS Audio in MPEG-2 Structures, 9302J85300, version 1.2
  license: MIT
  ks-version: '0.11'
  endian: be
  bit-endian: be
doc: |
  Each row gives the size of the main buffer in bytes, and the bits a second that reach it from
  the transport buffer.
doc-ref: DTS in MPEG-2 structures, 2.2
-source: specified
instances:
  transport_buffer_size:
    value: 512
    doc: Bytes in the buffer that takes whole transport packets.
    doc-ref: ISO/IEC 13818-1, system target decoder
    -source: standard
-code-tables:
  buffer_model:
    doc-ref: DTS in MPEG-2 structures, 2.2
    columns:
      size: Size of the main buffer, in bytes.
      rate: The rate at which the transport buffer drains into it, in bit/s.
enums:
  buffer_model:
    0:
      id: core
      -size: 9088
      -rate: 2000000
      doc: a core alone
    1:
      id: lossless
      -size: 66432
      -rate: 32000000
      doc: DTS-HD with lossless data
    2:
      id: other
      -size: 17814
      -rate: 8000000
      doc: other DTS-HD
