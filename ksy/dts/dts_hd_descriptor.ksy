meta:
  id: dts_hd_descriptor
  title: DTS-HD audio stream descriptor
  xref:
    dts: Implementation of DTS Audio in MPEG-2 Structures, 9302J85300, version 1.2
  license: MIT
  ks-version: '0.11'
  imports:
    - dts_codes
    - dts_component_type
  endian: be
  bit-endian: be
doc: |
  Tells a receiver, from the PMT, which substreams and assets a DTS stream has. It has one form
  for DVB and one for SCTE and other systems.
doc-ref: DTS in MPEG-2 structures, 2.3.1.4
-source: specified
-webide-representation: '{descriptor_tag}'
seq:
  - id: descriptor_tag
    type: u1
    enum: form
    valid:
      any-of: [form::dvb, form::scte]
    doc: Names the descriptor, and so its form.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: descriptor_length
    type: u1
    doc: Bytes after this field.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: descriptor_tag_extension
    type: u1
    valid: 0x0e
    if: descriptor_tag == form::dvb
    doc: Names the descriptor among the extended ones of DVB.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: substream_core_flag
    type: b1
    doc: The stream has a core substream.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: substream_0_flag
    type: b1
    doc: The stream has extension substream 0.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: substream_1_flag
    type: b1
    doc: The stream has extension substream 1.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: substream_2_flag
    type: b1
    doc: The stream has extension substream 2.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: substream_3_flag
    type: b1
    doc: The stream has extension substream 3.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: reserved
    type: b3
    doc: Reserved.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: substream_core
    type: substream
    if: substream_core_flag
    doc: The core substream, as if decoded alone.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: substream_0
    type: substream
    if: substream_0_flag
    doc: Extension substream 0.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: substream_1
    type: substream
    if: substream_1_flag
    doc: Extension substream 1.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: substream_2
    type: substream
    if: substream_2_flag
    doc: Extension substream 2.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: substream_3
    type: substream
    if: substream_3_flag
    doc: Extension substream 3.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  - id: additional_info
    -orig-id: additional_info_byte
    size: >-
      descriptor_length - (descriptor_tag == form::dvb ? 2 : 1) - (substream_core_flag ?
      substream_core.substream_length + 1 : 0) - (substream_0_flag ?
      substream_0.substream_length + 1 : 0) - (substream_1_flag ? substream_1.substream_length +
      1 : 0) - (substream_2_flag ? substream_2.substream_length + 1 : 0) - (substream_3_flag ?
      substream_3.substream_length + 1 : 0)
    doc: Reserved.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
instances:
  uhd_tag_extension:
    value: 0x21
    doc: The extension of the descriptor for DTS-UHD, which is another format.
    doc-ref: ETSI EN 300 468, extension descriptors
    -source: standard
types:
  substream:
    doc: What one substream decodes to.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
    -webide-representation: '{channel_count:dec} channels, {sampling_frequency}'
    seq:
      - id: substream_length
        type: u1
        doc: Bytes of this structure after this field.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: num_assets
        type: b3
        -offset: 1
        doc: Number of assets, less one.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: channel_count
        type: b5
        doc: Most channels that it puts out, with LFE, once its assets are mixed.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: lfe_flag
        -orig-id: LFE_flag
        type: b1
        doc: There is an LFE channel.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: sampling_frequency
        type: b4
        enum: dts_codes::sampling_frequency
        doc: Highest sampling rate.
        doc-ref: DTS in MPEG-2 structures, table 2-2
      - id: sample_resolution
        type: b1
        -scale: 8
        -offset: 16
        -unit: bits
        doc: The audio is deeper than 16 bits.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: reserved
        type: b2
        doc: Reserved.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: assets
        type: asset
        repeat: expr
        repeat-expr: num_assets + 1
        doc: Its assets.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  asset:
    doc: How one asset is coded.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
    -webide-representation: '{named_asset_construction}'
    seq:
      - id: asset_construction
        type: b5
        -enum: construction
        doc: Its coding components.
        doc-ref: DTS in MPEG-2 structures, tables 2-3 and A 4
      - id: vbr_flag
        type: b1
        doc: The bit rate varies.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: post_encode_br_scaling_flag
        type: b1
        doc: The bit rate was scaled after encoding.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: component_type_flag
        type: b1
        doc: The kind of service is given.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: language_code_flag
        type: b1
        doc: The language is given.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: bit_rate_scaled
        type: b13
        if: post_encode_br_scaling_flag
        -scale: 0.125
        -unit: kbit/s
        -special: {0: not stated}
        doc: Bit rate after scaling, in eighths of a kbit/s. Zero if it varies or does not fit.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: bit_rate
        type: b13
        if: not post_encode_br_scaling_flag
        -unit: kbit/s
        -special: {0: not stated}
        doc: Bit rate. Zero if it varies.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: reserved
        type: b2
        doc: Reserved.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: component_type
        type: dts_component_type
        if: component_type_flag
        doc: Kind of service.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      - id: iso_639_language_code
        -orig-id: ISO_639_language_code
        size: 3
        type: str
        encoding: ISO-8859-1
        if: language_code_flag
        doc: Three letters that name the language.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
    instances:
      named_asset_construction:
        value: asset_construction
        enum: construction
        doc: The code in `asset_construction`, by name.
        doc-ref: DTS in MPEG-2 structures, tables 2-3 and A 4
-code-tables:
  form:
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
    unlisted: Another descriptor
  construction:
    doc-ref: DTS in MPEG-2 structures, tables 2-3 and A 4
    columns:
      mask: The components of the asset, as the bits of `nu_core_extension_mask`.
enums:
  form:
    0x7b:
      id: scte
      doc: SCTE and other systems
    0x7f:
      id: dvb
      doc: extended descriptor of DVB
  construction:
    1:
      id: core
      -mask: 0x001
    2:
      id: core_xch
      -mask: 0x009
    3:
      id: core_xxch
      -mask: 0x003
    4:
      id: core_x96
      -mask: 0x005
    5:
      id: core_ext_xxch
      -mask: 0x041
    6:
      id: core_xbr
      -mask: 0x021
    7:
      id: core_xch_xbr
      -mask: 0x029
    8:
      id: core_xxch_xbr
      -mask: 0x023
    9:
      id: core_ext_xxch_xbr
      -mask: 0x061
    10:
      id: core_ext_x96
      -mask: 0x081
    11:
      id: core_xch_ext_x96
      -mask: 0x089
    12:
      id: core_xxch_ext_x96
      -mask: 0x083
    13:
      id: core_ext_xxch_ext_x96
      -mask: 0x0c1
    14:
      id: core_xll
      -mask: 0x201
    15:
      id: core_xch_xll
      -mask: 0x209
    16:
      id: core_x96_xll
      -mask: 0x205
    17:
      id: xll
      -mask: 0x200
    18:
      id: lbr
      -mask: 0x100
    19:
      id: ext_core
      -mask: 0x010
    20:
      id: ext_core_ext_xxch
      -mask: 0x050
    21:
      id: ext_core_xll
      -mask: 0x210
