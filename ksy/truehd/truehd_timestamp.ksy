meta:
  id: truehd_timestamp
  title: SMPTE timestamp at the start of a TrueHD file
  xref:
    dolby: Dolby TrueHD (MLP) high-level bitstream description, 7 February 2018
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: The optional header of a TrueHD file, which says when its first sample is due.
doc-ref: TrueHD bitstream description, 5.4
-source: specified
-webide-representation: '{text}'
seq:
  - id: start_syncword
    type: u2
    valid: 0x0110
    doc: Marks the header.
    doc-ref: TrueHD bitstream description, 5.4
  - id: hours
    type: u2
    -bcd: true
    doc: Hours, in packed decimal.
    doc-ref: TrueHD bitstream description, 5.4
  - id: minutes
    type: u2
    -bcd: true
    doc: Minutes, in packed decimal.
    doc-ref: TrueHD bitstream description, 5.4
  - id: seconds
    type: u2
    -bcd: true
    doc: Seconds, in packed decimal.
    doc-ref: TrueHD bitstream description, 5.4
  - id: frames
    type: u2
    -bcd: true
    doc: Video frames, in packed decimal.
    doc-ref: TrueHD bitstream description, 5.4
  - id: samples
    type: u2
    doc: Audio samples past the start of that video frame.
    doc-ref: TrueHD bitstream description, 5.4
  - id: reserved1
    type: b10
    doc: Reserved.
    doc-ref: TrueHD bitstream description, 5.4
  - id: framerate
    type: b4
    enum: frame_rate
    doc: Video frame rate that the timecode counts in.
    doc-ref: TrueHD bitstream description, 5.4
  - id: reserved2
    type: b1
    doc: Reserved.
    doc-ref: TrueHD bitstream description, 5.4
  - id: dropframe
    type: b1
    doc: The timecode uses drop-frame counting.
    doc-ref: TrueHD bitstream description, 5.4
  - id: reserved3
    type: u2
    doc: Reserved.
    doc-ref: TrueHD bitstream description, 5.4
instances:
  text:
    value: >-
      ((hours >> 4) & 0xf).to_s + (hours & 0xf).to_s + ":" + ((minutes >> 4) & 0xf).to_s + (minutes &
      0xf).to_s + ":" + ((seconds >> 4) & 0xf).to_s + (seconds & 0xf).to_s + (dropframe ? ";" : ":") +
      ((frames >> 4) & 0xf).to_s + (frames & 0xf).to_s
    doc: The timecode as `HH:MM:SS:FF`, with a semicolon for drop frame.
    doc-ref: TrueHD bitstream description, 5.4
-code-tables:
  frame_rate:
    doc-ref: Not specified; as other implementations read it
    -source: practice
    columns:
      value: Frames a second, as an exact fraction.
enums:
  frame_rate:
    0: not_indicated
    1:
      id: fps_23_976
      -value: 24000/1001
    2:
      id: fps_24
      -value: 24
    3:
      id: fps_25
      -value: 25
    4:
      id: fps_29_97
      -value: 30000/1001
    5:
      id: fps_30
      -value: 30
    6:
      id: fps_50
      -value: 50
    7:
      id: fps_59_94
      -value: 60000/1001
    8:
      id: fps_60
      -value: 60
