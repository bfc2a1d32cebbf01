meta:
  id: st302_header
  title: Header of AES3 audio in a PES packet
  xref:
    smpte: ST 302
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  Starts each PES payload of a stream registered as BSSD. Then come the samples, channel by
  channel, each least significant bit first and followed by four flag bits.
doc-ref: SMPTE ST 302, AES3 data header
-source: specified
-webide-representation: '{bits_per_sample}, {audio_packet_size:dec} bytes'
seq:
  - id: audio_packet_size
    type: u2
    doc: Bytes of samples that follow.
    doc-ref: SMPTE ST 302, AES3 data header
  - id: number_channels
    type: b2
    -scale: 2
    -offset: 2
    -unit: channels
    doc: Pairs of channels, less one.
    doc-ref: SMPTE ST 302, AES3 data header
  - id: channel_identification
    type: b8
    doc: Number of the first channel.
    doc-ref: SMPTE ST 302, AES3 data header
  - id: bits_per_sample
    type: b2
    enum: word_length
    doc: Word length.
    doc-ref: SMPTE ST 302, AES3 data header
  - id: alignment_bits
    type: b4
    doc: Zero.
    doc-ref: SMPTE ST 302, AES3 data header
instances:
  num_flag_bits:
    value: 4
    doc: Bits after each sample, for validity, user data, channel status and framing.
    doc-ref: SMPTE ST 302, AES3 data payload
  sample_rate:
    value: 48000
    doc: The only sampling rate.
    doc-ref: SMPTE ST 302, AES3 data payload
-code-tables:
  word_length:
    doc-ref: SMPTE ST 302, AES3 data header
    columns:
      value: Bits in a sample.
enums:
  word_length:
    0:
      id: bits_16
      -value: 16
    1:
      id: bits_20
      -value: 20
    2:
      id: bits_24
      -value: 24
