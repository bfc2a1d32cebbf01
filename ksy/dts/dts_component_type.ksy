meta:
  id: dts_component_type
  title: Kind of service of a DTS stream
  xref:
    dts: Implementation of DTS Audio in MPEG-2 Structures, 9302J85300, version 1.2
  license: MIT
  ks-version: '0.11'
  endian: be
  bit-endian: be
doc: The `component_type` byte, which three descriptors carry.
doc-ref: DTS in MPEG-2 structures, 2.3.2.1
-source: specified
-webide-representation: '{service_type}'
seq:
  - id: reserved
    type: b1
    doc: Zero for DTS.
    doc-ref: DTS in MPEG-2 structures, table 2-4
  - id: full_service
    type: b1
    doc: The audio is complete, and need not be mixed with another stream.
    doc-ref: DTS in MPEG-2 structures, table 2-5
  - id: service_type
    type: b3
    enum: service
    doc: What the audio is for. Some types fix the other two fields.
    doc-ref: DTS in MPEG-2 structures, table 2-6
  - id: number_of_channels
    type: b3
    enum: channels
    doc: The kind of layout.
    doc-ref: DTS in MPEG-2 structures, table 2-7
-code-tables:
  service:
    doc-ref: DTS in MPEG-2 structures, table 2-6
    columns:
      full-service: The value that `full_service` must have, if it is bound.
      number-of-channels: The code that `number_of_channels` must have, if it is bound.
  channels:
    doc-ref: DTS in MPEG-2 structures, table 2-7
    columns:
      least: The fewest channels that the code fits.
      most: The most channels that it fits, if there is a limit.
enums:
  service:
    0:
      id: complete_main
      -full-service: 1
    1:
      id: music_and_effects
      -full-service: 0
    2:
      id: visually_impaired
    3:
      id: hearing_impaired
    4:
      id: dialogue
      -full-service: 0
    5:
      id: commentary
      -number-of-channels: 0
    6:
      id: emergency
      -full-service: 1
      -number-of-channels: 0
    7:
      id: voiceover
      -full-service: 0
      -number-of-channels: 0
  channels:
    0:
      id: mono
      -least: 1
      -most: 1
    1:
      id: headphones
      -least: 2
      -most: 2
      doc: stereo for headphones
    2:
      id: stereo
      -least: 2
      -most: 2
    3:
      id: matrix
      -least: 2
      -most: 2
      doc: matrix-encoded stereo
    4:
      id: multichannel
      -least: 3
