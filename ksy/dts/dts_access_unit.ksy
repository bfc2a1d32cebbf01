meta:
  id: dts_access_unit
  title: DTS access unit
  xref:
    dts: Implementation of DTS Audio in MPEG-2 Structures, 9302J85300, version 1.2
    etsi: TS 102 114
  license: MIT
  ks-version: '0.11'
  imports:
    - dts_core_header
    - dts_extension_header
  endian: be
  bit-endian: be
doc: |
  All the substream frames of one period of audio: a core frame, extension frames in the order
  of their index, or both. Give the parser the bytes of one access unit, in 16-bit big-endian
  packing.
doc-ref: DTS in MPEG-2 structures, 2.4.2
-source: specified
-webide-representation: '{core.header} {extensions}'
params:
  - id: len_alignment
    type: s4
    doc: Bytes between the core frame and the next sync word of the unit.
seq:
  - id: core
    type: core_frame
    if: first_word == 0x7ffe8001
    doc: The frame of the core substream.
    doc-ref: DTS in MPEG-2 structures, 2.4.2
  - id: alignment
    size: len_alignment
    doc: Brings an extension to a multiple of four bytes, in streams that do so.
    doc-ref: DTS in MPEG-2 structures, 2.4.2
    -source: standard
  - id: extensions
    type: extension_frame
    repeat: eos
    doc: The frames of the extension substreams.
    doc-ref: DTS in MPEG-2 structures, 2.4.2
instances:
  first_word:
    pos: 0
    type: u4
    doc: The sync word that opens the unit.
    doc-ref: DTS in MPEG-2 structures, table 2-8
types:
  core_frame:
    doc: One frame of the core substream.
    doc-ref: DTS in MPEG-2 structures, 2.4.2
    seq:
      - id: header
        type: dts_core_header
        doc: Size and format.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
      - id: audio
        size: header.fsize + 1 - header.len_header
        doc: Coded audio, with any extension inside the core.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
  extension_frame:
    doc: One frame of an extension substream.
    doc-ref: DTS in MPEG-2 structures, 2.4.2
    -webide-representation: '{header}'
    seq:
      - id: header
        type: dts_extension_header
        doc: Size and assets.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
      - id: audio
        size: header.len_frame - header.len_header
        doc: The data of each asset in order, then any padding.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
