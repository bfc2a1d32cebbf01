meta:
  id: truehd_dmlp
  title: Payload of the MP4 dmlp box
  xref:
    dolby: Dolby TrueHD (MLP) high-level bitstream description, 7 February 2018
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: What an MP4 sample entry says about its TrueHD track, after the box's size and name.
doc-ref: Not specified; observed in MP4 files
-source: observed
-webide-representation: format {format_info}
seq:
  - id: format_info
    type: u4
    doc: A copy of the major sync's `format_info`.
    doc-ref: Not specified; observed in MP4 files
  - id: peak_data_rate
    type: b15
    doc: A copy of the major sync's `peak_data_rate`.
    doc-ref: Not specified; observed in MP4 files
  - id: reserved1
    type: b1
    doc: Zero.
    doc-ref: Not specified; observed in MP4 files
  - id: reserved2
    type: u4
    doc: Zero.
    doc-ref: Not specified; observed in MP4 files
