meta:
  id: mxf_d10_sound
  title: Sound element of a D-10 MXF file
  xref:
    smpte: ST 331
  license: MIT
  ks-version: "0.11"
  endian: le
  bit-endian: be
doc: |
  The header of the element. For each sample, eight words follow, however many channels the
  descriptor states.
doc-ref: SMPTE ST 331, AES3 element
-source: observed
-webide-representation: '{sample_count:dec} samples'
seq:
  - id: has_flags
    type: b1
    doc: The validity, user, channel status and parity bits of the words are in use.
    doc-ref: SMPTE ST 331, AES3 element
  - id: reserved
    type: b4
    doc: Zero.
    doc-ref: SMPTE ST 331, AES3 element
  - id: sequence_count
    type: b3
    doc: The frame's place in the five-frame sequence of 29.97.
    doc-ref: SMPTE ST 331, AES3 element
  - id: sample_count
    type: u2
    doc: Samples of each channel.
    doc-ref: SMPTE ST 331, AES3 element
  - id: valid_channels
    type: u1
    doc: A bit for each channel, with the first in the lowest.
    doc-ref: SMPTE ST 331, AES3 element
instances:
  words_per_sample:
    value: 8
    doc: One for each channel that could be there.
    doc-ref: SMPTE ST 331, AES3 element
types:
  word:
    doc: >-
      One sample of one channel. It is stored little-endian, and shown here after its four bytes are
      reversed.
    doc-ref: SMPTE ST 331, AES3 element
    seq:
      - id: parity
        type: b1
        doc: Makes the number of ones even, over this field and those down to `audio`.
        doc-ref: SMPTE ST 331, AES3 element
      - id: channel_status
        type: b1
        doc: AES3's C bit.
        doc-ref: SMPTE ST 331, AES3 element
      - id: user
        type: b1
        doc: AES3's U bit.
        doc-ref: SMPTE ST 331, AES3 element
      - id: validity
        type: b1
        doc: AES3's V bit.
        doc-ref: SMPTE ST 331, AES3 element
      - id: audio
        type: b24
        doc: The sample. One of 16 bits fills the top.
        doc-ref: SMPTE ST 331, AES3 element
      - id: block_start
        type: b1
        doc: Opens a block of channel status.
        doc-ref: SMPTE ST 331, AES3 element
      - id: channel
        type: b3
        doc: Counted from 0.
        doc-ref: SMPTE ST 331, AES3 element
