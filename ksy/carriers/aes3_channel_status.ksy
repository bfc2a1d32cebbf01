meta:
  id: aes3_channel_status
  title: Channel status of AES3 audio
  xref:
    aes: AES3
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  What one channel says of itself. An MXF descriptor may store it as these bytes. Beside the
  samples it is sent a bit at a time, with the lowest bit of each byte first.
doc-ref: AES3, channel status
-source: standard
-webide-representation: '{is_data}'
seq:
  - id: rate_and_emphasis
    type: b6
    doc: The sample rate, its lock, and the emphasis.
    doc-ref: AES3, channel status
  - id: is_data
    type: b1
    doc: The samples are no linear PCM, so a receiver mutes them.
    doc-ref: AES3, channel status
  - id: is_professional
    type: b1
    doc: The block has the professional form, which ends in a CRC.
    doc-ref: AES3, channel status
  - id: rest
    size: 22
    doc: Word length, origin, destination and more.
    doc-ref: AES3, channel status
  - id: crc
    type: u1
    doc: Of the bits before it, in the order in which they are sent. Some writers leave it 0.
    doc-ref: AES3, channel status
instances:
  crc_polynomial:
    value: 0x11d
    doc: With its highest term.
    doc-ref: AES3, channel status
  crc_initial:
    value: 0xff
    doc: The register before the first bit.
    doc-ref: AES3, channel status
