meta:
  id: dts_neural_descriptor
  title: DTS Neural descriptor
  xref:
    dts: Implementation of DTS Audio in MPEG-2 Structures, 9302J85300, version 1.2
  license: MIT
  ks-version: '0.11'
  endian: be
  bit-endian: be
doc: |
  Says that the audio of a stream, in any codec, is a Neural Surround downmix of more channels.
doc-ref: DTS in MPEG-2 structures, 3.2.2
-source: specified
-webide-representation: configuration {config_id:dec}
seq:
  - id: descriptor_tag
    type: u1
    doc: Names the descriptor. Systems other than DVB choose their own.
    doc-ref: DTS in MPEG-2 structures, 3.2.2
  - id: descriptor_length
    type: u1
    doc: Bytes after this field.
    doc-ref: DTS in MPEG-2 structures, 3.2.2
  - id: descriptor_tag_extension
    type: u1
    valid: 0x0f
    if: descriptor_tag == dvb_tag
    doc: Names the descriptor among the extended ones of DVB.
    doc-ref: DTS in MPEG-2 structures, 3.2.2
  - id: config_id
    -orig-id: config_ID
    type: u1
    doc: |
      The original channels: see `stereo_host` or `surround_host`, as the stream has 2 channels
      or 5.1.
    doc-ref: DTS in MPEG-2 structures, tables 3-1 and 3-2
  - id: additional_info
    -orig-id: additional_info_byte
    size: 'descriptor_length - (descriptor_tag == dvb_tag ? 2 : 1)'
    doc: Reserved.
    doc-ref: DTS in MPEG-2 structures, 3.2.2
instances:
  dvb_tag:
    value: 0x7f
    doc: The tag of the extended descriptors of DVB.
    doc-ref: DTS in MPEG-2 structures, 3.2.2
-code-tables:
  stereo_host:
    doc-ref: DTS in MPEG-2 structures, table 3-1
    columns:
      channels: The channels of the programme before it was encoded.
  surround_host:
    doc-ref: DTS in MPEG-2 structures, table 3-2
    columns:
      channels: The channels of the programme before it was encoded.
  host:
    doc-ref: DTS in MPEG-2 structures, 3.2.2
    columns:
      table: The table for a host stream. The code is the number of its channels.
      lfe: How many of those channels are LFE.
enums:
  stereo_host:
    0:
      id: not_stated
    1:
      id: l_r
      -channels: [L, R]
    2:
      id: l_r_c
      -channels: [L, R, C]
    3:
      id: l_r_ls_rs
      -channels: [L, R, Ls, Rs]
    4:
      id: l_r_c_ls_rs
      -channels: [L, R, C, Ls, Rs]
    5:
      id: l_r_c_ls_rs_cs
      -channels: [L, R, C, Ls, Rs, Cs]
    6:
      id: l_r_c_ls_rs_lb_rb
      -channels: [L, R, C, Ls, Rs, Lb, Rb]
    7:
      id: l_r_ls_rs_cs
      -channels: [L, R, Ls, Rs, Cs]
    8:
      id: l_r_ls_rs_lb_rb
      -channels: [L, R, Ls, Rs, Lb, Rb]
  surround_host:
    0:
      id: not_stated
    1:
      id: l_r_c_lfe_ls_rs
      -channels: [L, R, C, LFE, Ls, Rs]
    2:
      id: l_r_c_lfe_ls_rs_cs
      -channels: [L, R, C, LFE, Ls, Rs, Cs]
    3:
      id: l_r_c_lfe_ls_rs_lb_rb
      -channels: [L, R, C, LFE, Ls, Rs, Lb, Rb]
  host:
    2:
      id: stereo
      -table: stereo_host
      -lfe: 0
    6:
      id: surround
      -table: surround_host
      -lfe: 1
      doc: '5.1'
