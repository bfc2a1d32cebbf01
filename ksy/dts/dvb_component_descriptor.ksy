meta:
  id: dvb_component_descriptor
  title: DVB component descriptor
  xref:
    dts: Implementation of DTS Audio in MPEG-2 Structures, 9302J85300, version 1.2
    etsi: EN 300 468
  license: MIT
  ks-version: '0.11'
  imports:
    - dts_component_type
  endian: be
  bit-endian: be
doc: Describes one stream of a service in the service information of DVB.
doc-ref: DTS in MPEG-2 structures, 2.3.2.1
-source: specified
-webide-representation: '{stream_content}, {iso_639_language_code}'
seq:
  - id: descriptor_tag
    type: u1
    valid: 0x50
    doc: Names the descriptor.
    doc-ref: DTS in MPEG-2 structures, 2.3.2.1
  - id: descriptor_length
    type: u1
    doc: Bytes after this field.
    doc-ref: DTS in MPEG-2 structures, 2.3.2.1
  - id: reserved
    type: b4
    doc: Reserved.
    doc-ref: DTS in MPEG-2 structures, 2.3.2.1
  - id: stream_content
    type: b4
    enum: content
    doc: Kind of stream.
    doc-ref: DTS in MPEG-2 structures, 2.3.2.1
  - id: component_type
    type: dts_component_type
    if: stream_content == content::dts
    doc: Kind of service, for DTS.
    doc-ref: DTS in MPEG-2 structures, 2.3.2.1
  - id: other_component_type
    type: u1
    if: stream_content != content::dts
    doc: Kind of service, for other content.
    doc-ref: DTS in MPEG-2 structures, 2.3.2.1
  - id: component_tag
    type: u1
    doc: Ties the descriptor to a stream of the PMT.
    doc-ref: DTS in MPEG-2 structures, 2.3.2.1
  - id: iso_639_language_code
    -orig-id: ISO_639_language_code
    size: 3
    type: str
    encoding: ISO-8859-1
    doc: Three letters that name the language.
    doc-ref: DTS in MPEG-2 structures, 2.3.2.1
  - id: text
    -orig-id: text_char
    size: descriptor_length - 6
    doc: A description, in one of the character sets of DVB.
    doc-ref: DTS in MPEG-2 structures, 2.3.2.1
-code-tables:
  content:
    doc-ref: DTS in MPEG-2 structures, 2.3.2.1
    unlisted: Other kinds of stream
enums:
  content:
    7:
      id: dts
      doc: DTS audio
    # These are named so that Java and Lua, which read a code without a name as null, can test the field.
    0: unlisted_0
    1: unlisted_1
    2: unlisted_2
    3: unlisted_3
    4: unlisted_4
    5: unlisted_5
    6: unlisted_6
    8: unlisted_8
    9: unlisted_9
    10: unlisted_10
    11: unlisted_11
    12: unlisted_12
    13: unlisted_13
    14: unlisted_14
    15: unlisted_15
