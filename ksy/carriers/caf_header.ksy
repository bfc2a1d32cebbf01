meta:
  id: caf_header
  title: Header of a CAF file of PCM
  xref:
    apple: Core Audio Format Specification 1.0
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  Everything before the first sample of a CAF file that has only the two chunks that it
  must have, as in a Dolby Atmos master.
doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
-source: standard
-webide-representation: '{channels:dec} channels'
seq:
  - id: file_type
    type: u4
    valid: 0x63616666
    doc: The letters `caff`.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: file_version
    type: u2
    valid: 1
    doc: No other is known.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: file_flags
    type: u2
    doc: Zero.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: description_type
    type: u4
    valid: 0x64657363
    doc: The letters `desc`.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: len_description
    type: s8
    valid: 32
    doc: Bytes in the seven fields that follow.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: sample_rate
    type: f8
    -unit: Hz
    doc: Samples a second on each channel.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: format_id
    type: u4
    valid: 0x6c70636d
    doc: The letters `lpcm`.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: format_flags
    type: u4
    doc: Zero for big-endian integers.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: bytes_per_packet
    type: u4
    doc: Bytes in one sample of every channel.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: frames_per_packet
    type: u4
    valid: 1
    doc: PCM has a packet for each instant.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: channels
    type: u4
    doc: Interleaved channels.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: bits_per_channel
    type: u4
    doc: Bits in a sample.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: data_type
    type: u4
    valid: 0x64617461
    doc: The letters `data`.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: len_data
    type: s8
    doc: Bytes in `edit_count` and the samples.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
  - id: edit_count
    type: u4
    doc: How often the audio has been changed.
    doc-ref: Apple Core Audio Format Specification 1.0, file header and required chunks
