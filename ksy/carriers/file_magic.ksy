meta:
  id: file_magic
  title: First bytes of a file
  xref:
    iso:
      - 13818-1
      - 14496-12
    rfc: 8794
    smpte: ST 377-1
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  Tells a container, a tag or a foreign format by its first bytes. Nothing more of them is
  parsed. Further into a file, a signature counts only with its `-confirmed-by` bytes close by.
doc-ref: The registered signature of each format
-source: standard
-webide-representation: '{magic}'
seq:
  - id: magic
    type: u4
    enum: signature
    doc: The first four bytes.
    doc-ref: The registered signature of each format
  - id: box_type
    type: u4
    enum: box
    doc: The next four, where MP4 and QuickTime name their first box.
    doc-ref: The registered signature of each format
-code-tables:
  signature:
    doc-ref: The registered signature of each format
    unlisted: Not recognised
    columns:
      demuxer:
        doc: The name that FFmpeg has for its reader of the format.
        -source: practice
      followed-by: The bytes that come next, in hexadecimal, with a dot for a digit that may be any.
      ends-with: The last bytes of a whole file, in hexadecimal.
      states-size: The next four bytes are the size of all that follows them.
      is-foreign:
        doc: Such a file is not searched for streams.
        -source: practice
      confirmed-by:
        doc: Bytes that must also lie near the start, in hexadecimal.
        -source: practice
  box:
    doc-ref: ISO/IEC 14496-12 and the QuickTime file format, box types
    unlisted: Not recognised
    columns:
      confirmed-by:
        doc: Bytes that must also lie near the start, in hexadecimal.
        -source: practice
enums:
  signature:
    0x1a45dfa3:
      id: matroska
      -confirmed-by: 6d6174726f736b61
      doc: Matroska
    0x060e2b34:
      id: mxf
      -confirmed-by: '020501010d010201'
      doc: 'MXF'
    0x00000000:
      id: gxf
      -demuxer: gxf
      -followed-by: '01bc................e1e2'
      -ends-with: '0000000001fb0000001000000000e1e2'
      doc: 'GXF'
    0x52494646:
      id: avi
      -demuxer: avi
      -followed-by: '........41564920'
      doc: 'AVI'
    0x000001ba:
      id: program_stream
      doc: MPEG program stream
    0x25504446:
      id: pdf
      -is-foreign: true
      doc: a PDF document
    0x40411bf2:
      id: dts_uhd
      -is-foreign: true
      doc: 'DTS-UHD'
    0x464f524d:
      id: aiff
      -demuxer: aiff
      -states-size: true
      -followed-by: '........414946'
      doc: 'AIFF'
    0x4f676753:
      id: ogg
      -is-foreign: true
      doc: Ogg
    0x63616666:
      id: caf
      -demuxer: caf
      doc: 'CAF'
    0x664c6143:
      id: flac
      -is-foreign: true
      doc: 'FLAC'
    0x71c442e8:
      id: dts_uhd_non_sync
      -is-foreign: true
      doc: 'DTS-UHD'
    0x72696666:
      id: wave64
      doc: Wave64
    0x89504e47:
      id: png
      -is-foreign: true
      doc: a PNG image
  box:
    0x66726565:
      id: free
      doc: 'MP4/MOV'
    0x66747970:
      id: ftyp
      -confirmed-by: '000000'
      doc: 'MP4/MOV'
    0x6d646174:
      id: mdat
      doc: 'MP4/MOV'
    0x6d6f6f76:
      id: moov
      doc: 'MP4/MOV'
    0x77696465:
      id: wide
      doc: 'MP4/MOV'
    0x6d6f6f66:
      id: moof
      doc: 'MP4/MOV'
    0x706e6f74:
      id: pnot
      doc: 'MP4/MOV'
    0x73696478:
      id: sidx
      doc: 'MP4/MOV'
    0x736b6970:
      id: skip
      doc: 'MP4/MOV'
    0x73747970:
      id: styp
      doc: 'MP4/MOV'
    0x75756964:
      id: uuid
      doc: 'MP4/MOV'
