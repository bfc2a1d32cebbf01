meta:
  id: dts_legacy_descriptor
  title: DTS audio stream descriptor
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
  The deprecated descriptor, which can describe only a core. It shares its tag with the SCTE
  form of the DTS-HD descriptor: bytes that are exactly a DTS-HD descriptor with a substream are
  one.
doc-ref: DTS in MPEG-2 structures, annex B
-source: specified
-webide-representation: '{surround_mode}, {sample_rate_code}'
seq:
  - id: descriptor_tag
    type: u1
    enum: tag
    doc: Names the descriptor. Systems other than DVB may choose their own.
    doc-ref: DTS in MPEG-2 structures, annex B
  - id: descriptor_length
    type: u1
    doc: Bytes after this field.
    doc-ref: DTS in MPEG-2 structures, annex B
  - id: sample_rate_code
    type: b4
    enum: sample_rate
    doc: Sampling rate.
    doc-ref: DTS in MPEG-2 structures, table B 1
  - id: reserved
    type: b1
    doc: The top bit of `bit_rate_code`, which is to be ignored.
    doc-ref: DTS in MPEG-2 structures, table B 2
  - id: bit_rate_code
    type: b5
    enum: dts_codes::nominal_rate
    doc: Nominal bit rate.
    doc-ref: DTS in MPEG-2 structures, table B 2
  - id: nblks
    type: b7
    -scale: 32
    -offset: 32
    -unit: samples
    doc: Blocks of 32 samples in a frame, less one.
    doc-ref: DTS in MPEG-2 structures, annex B
  - id: fsize
    type: b14
    -offset: 1
    -unit: bytes
    doc: Size of a frame, less one.
    doc-ref: DTS in MPEG-2 structures, annex B
  - id: surround_mode
    type: b6
    enum: dts_codes::channel_arrangement
    doc: The full-range channels of the core.
    doc-ref: DTS in MPEG-2 structures, table B 3
  - id: lfe_flag
    type: b1
    doc: There is an LFE channel.
    doc-ref: DTS in MPEG-2 structures, table B 4
  - id: extended_surround_flag
    type: b2
    enum: extended_surround
    doc: Whether there is a centre surround, and of which kind.
    doc-ref: DTS in MPEG-2 structures, table B 5
  - id: component_type
    type: dts_component_type
    if: descriptor_length > 5
    doc: Kind of service. The form in ETSI EN 300 468 ends before it.
    doc-ref: DTS in MPEG-2 structures, annex B
  - id: additional_info
    -orig-id: additional_info_byte
    size: 'descriptor_length > 5 ? descriptor_length - 6 : 0'
    doc: Reserved.
    doc-ref: DTS in MPEG-2 structures, annex B
instances:
  least_bit_rate_code:
    value: 5
    doc: The first row of table B 2. A core may have a lower rate, which the descriptor cannot state.
    doc-ref: DTS in MPEG-2 structures, annex B
  max_fsize:
    value: 8192
    doc: The greatest valid `fsize`.
    doc-ref: DTS in MPEG-2 structures, annex B
-code-tables:
  tag:
    doc-ref: DTS in MPEG-2 structures, annex B
    unlisted: Free for other systems to choose
  sample_rate:
    doc-ref: DTS in MPEG-2 structures, table B 1
    columns:
      value: The sampling rate, in Hz.
  extended_surround:
    doc-ref: DTS in MPEG-2 structures, table B 5
    unlisted: Invalid
enums:
  tag:
    0x73:
      id: tsmuxer
      doc: as tsMuxer writes it
      doc-ref: Not specified; observed in files from tsMuxer
      -source: observed
    0x7b:
      id: dvb
      doc: as DVB registers it
  sample_rate:
    1:
      id: hz_8000
      -value: 8000
    2:
      id: hz_16000
      -value: 16000
    3:
      id: hz_32000
      -value: 32000
    4:
      id: hz_64000
      -value: 64000
    6:
      id: hz_11025
      -value: 11025
    7:
      id: hz_22050
      -value: 22050
    8:
      id: hz_44100
      -value: 44100
    9:
      id: hz_88200
      -value: 88200
    11:
      id: hz_12000
      -value: 12000
    12:
      id: hz_24000
      -value: 24000
    13:
      id: hz_48000
      -value: 48000
    14:
      id: hz_96000
      -value: 96000
  extended_surround:
    0:
      id: absent
    1:
      id: matrixed
    2:
      id: discrete
