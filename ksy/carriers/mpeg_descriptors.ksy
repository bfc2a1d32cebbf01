meta:
  id: mpeg_descriptors
  title: Descriptor loop of a PMT
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  Descriptors, end to end, to the end of the stream they are read from. What most tags mean
  depends on the system, so bodies stay bytes here, for the types below or a format's own
  grammar.
doc-ref: ISO/IEC 13818-1, 2.6
-source: specified
seq:
  - id: descriptors
    type: descriptor
    repeat: eos
    doc: The descriptors, in order.
    doc-ref: ISO/IEC 13818-1, 2.6
types:
  descriptor:
    doc: Any descriptor.
    doc-ref: ISO/IEC 13818-1, 2.6.1
    seq:
      - id: descriptor_tag
        type: u1
        enum: tag
        doc: The kind of descriptor.
        doc-ref: ISO/IEC 13818-1, 2.6.1
      - id: descriptor_length
        type: u1
        doc: Bytes in the body.
        doc-ref: ISO/IEC 13818-1, 2.6.1
      - id: body
        size: descriptor_length
        doc: Its content.
        doc-ref: ISO/IEC 13818-1, 2.6.1
  registration:
    doc: The body of a registration descriptor, which says whose private conventions apply.
    doc-ref: ISO/IEC 13818-1, 2.6.8
    seq:
      - id: format_identifier
        type: u4
        enum: format_identifier
        doc: Four characters, from a register that SMPTE keeps.
        doc-ref: ISO/IEC 13818-1, 2.6.9
      - id: additional_identification_info
        size-eos: true
        doc: Defined by the owner of the identifier.
        doc-ref: ISO/IEC 13818-1, 2.6.9
  extension:
    doc: The start of the body of DVB's extension descriptor.
    doc-ref: ETSI EN 300 468, 6.2.16
    -source: standard
    seq:
      - id: descriptor_tag_extension
        type: u1
        enum: extension_tag
        doc: The kind of descriptor.
        doc-ref: ETSI EN 300 468, 6.2.16
  language:
    doc: The first entry in the body of an ISO 639 language descriptor.
    doc-ref: ISO/IEC 13818-1, 2.6.18
    seq:
      - id: iso_639_language_code
        -orig-id: ISO_639_language_code
        size: 3
        doc: Three letters of ISO 639-2.
        doc-ref: ISO/IEC 13818-1, 2.6.19
      - id: audio_type
        type: u1
        enum: audio_type
        doc: Whom the audio is for.
        doc-ref: ISO/IEC 13818-1, 2.6.19
-code-tables:
  tag:
    doc-ref: ISO/IEC 13818-1, 2.6.1
    unlisted: Not read
    columns:
      codec: FFmpeg's name for the audio that a descriptor with this tag announces.
  extension_tag:
    doc-ref: ETSI EN 300 468, 6.3
    -source: standard
    unlisted: Not read
    columns:
      codec: FFmpeg's name for the audio that a descriptor with this extension announces.
  format_identifier:
    doc-ref: The register of format identifiers; DTS in MPEG-2 structures, table 2-1
    -source: standard
    unlisted: Not read
    columns:
      samples: Samples in each frame.
      codec: FFmpeg's name for the audio that it announces.
      bluray: The stream follows Blu-ray's conventions.
  audio_type:
    doc-ref: ISO/IEC 13818-1, 2.6.19
    unlisted: Reserved or private
enums:
  tag:
    0x05: registration
    0x09: conditional_access
    0x0a: iso_639_language
    0x6a:
      id: dvb_ac3
      -codec: ac3
      doc-ref: ETSI EN 300 468, annex D
      -source: standard
    0x7a:
      id: dvb_eac3
      -codec: eac3
      doc-ref: ETSI EN 300 468, annex D
      -source: standard
    0x7b:
      id: dts
      -codec: dts
      doc-ref: DTS in MPEG-2 structures, 2.3.1.4 and annex B
      -source: standard
    0x7c:
      id: dvb_aac
      -codec: aac
      doc-ref: ETSI EN 300 468, annex H
      -source: standard
    0x7f:
      id: dvb_extension
      doc-ref: ETSI EN 300 468, 6.2.16
      -source: standard
  extension_tag:
    0x0e:
      id: dts_hd
      -codec: dts
    0x15:
      id: ac4
      -codec: ac4
    0x21:
      id: dts_uhd
      -codec: dts_uhd
  format_identifier:
    0x41432d33:
      id: ac_3
      doc: AC-3, and TrueHD on Blu-ray
    0x42535344:
      id: bssd
      doc: AES3 audio by SMPTE ST 302
    0x44545331:
      id: dts1
      -codec: dts
      -samples: 512
      doc: DTS core with frames of 512 samples
    0x44545332:
      id: dts2
      -codec: dts
      -samples: 1024
      doc: DTS core with frames of 1024 samples
    0x44545333:
      id: dts3
      -codec: dts
      -samples: 2048
      doc: DTS core with frames of 2048 samples
    0x44545348:
      id: dtsh
      -codec: dts
      doc: DTS-HD in DVB
    0x48444d56:
      id: hdmv
      -bluray: true
      doc: Blu-ray
      doc-ref: Observed in Blu-ray streams
      -source: observed
    0x48445052:
      id: hdpr
      -bluray: true
      doc: Blu-ray's conventions in a recording
      doc-ref: Taken as Blu-ray by other demultiplexers
      -source: practice
    0x53435445:
      id: scte
      doc: SCTE
  audio_type:
    0: undefined
    1: clean_effects
    2: hearing_impaired
    3: visual_impaired_commentary
