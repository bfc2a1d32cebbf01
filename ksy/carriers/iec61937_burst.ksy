meta:
  id: iec61937_burst
  title: Start of an IEC 61937 data burst
  xref:
    iec: 61937-1
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  The consumer form of an SMPTE ST 337 burst, as sent over S/PDIF and HDMI. Its words have 16 bits. At
  HDMI's high bit rate they fill the eight channels of a sample in turn, rather than one pair.
doc-ref: IEC 61937-1, burst preamble
-source: standard
-webide-representation: '{data_type}'
seq:
  - id: pa
    -orig-id: Pa
    type: u2
    valid: 0xf872
    doc: First sync word.
    doc-ref: IEC 61937-1, burst preamble
  - id: pb
    -orig-id: Pb
    type: u2
    valid: 0x4e1f
    doc: Second sync word.
    doc-ref: IEC 61937-1, burst preamble
  - id: other_info
    type: b5
    doc: The stream number, and bits whose meaning depends on the data type.
    doc-ref: IEC 61937-1, burst preamble
  - id: period
    type: b3
    enum: burst_period
    doc: For DTS type IV, the distance from burst to burst. Other types use these bits otherwise.
    doc-ref: IEC 61937-1, burst preamble
  - id: error_flag
    type: b1
    doc: The sender knows that the payload has errors.
    doc-ref: IEC 61937-1, burst preamble
  - id: data_type
    type: b7
    enum: burst_type
    doc: The format of the payload.
    doc-ref: IEC 61937-1, burst preamble
  - id: pd
    -orig-id: Pd
    type: u2
    doc: Length of the payload, in bits or in bytes as the data type says.
    doc-ref: IEC 61937-1, burst preamble
types:
  dts_hd_header:
    doc: Opens the payload of a burst of DTS type IV.
    doc-ref: IEC 61937-5, DTS type IV
    -source: observed
    seq:
      - id: start_code_1
        type: u4
        valid: 0x01000000
        doc: Starts the header.
        doc-ref: IEC 61937-5, DTS type IV
      - id: start_code_2
        type: u4
        valid: 0
        doc: Zero.
        doc-ref: IEC 61937-5, DTS type IV
      - id: start_code_3
        type: u2
        valid: 0xfefe
        doc: Ends the start code.
        doc-ref: IEC 61937-5, DTS type IV
      - id: len_unit
        type: u2
        -unit: bytes
        doc: Size of the access unit that follows.
        doc-ref: IEC 61937-5, DTS type IV
-code-tables:
  burst_period:
    doc-ref: IEC 61937-5, DTS type IV
    columns:
      value: Bytes from one burst to the next.
  burst_type:
    doc-ref: IEC 61937-2, data types
    unlisted: Not read
    columns:
      dts: The payload is a DTS core frame.
      length: The only length of its payload, in bytes.
enums:
  burst_period:
    0:
      id: samples_512
      -value: 2048
    1:
      id: samples_1024
      -value: 4096
    2:
      id: samples_2048
      -value: 8192
    3:
      id: samples_4096
      -value: 16384
    4:
      id: samples_8192
      -value: 32768
    5:
      id: samples_16384
      -value: 65536
  burst_type:
    11:
      id: dts_type_1
      -dts: true
      doc: DTS in frames of 512 samples
    12:
      id: dts_type_2
      -dts: true
      doc: DTS in frames of 1024 samples
    13:
      id: dts_type_3
      -dts: true
      doc: DTS in frames of 2048 samples
    17:
      id: dts_type_4
      doc: DTS-HD
    22:
      id: mat
      -length: 61424
      doc: Dolby MAT
