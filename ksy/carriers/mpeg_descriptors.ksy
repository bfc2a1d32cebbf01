meta:
  id: mpeg_descriptors
  title: Descriptor loop of a PMT
  xref:
    etsi: EN 300 468
    iso: 13818-1
  license: MIT
  ks-version: "0.11"
  imports:
    - ../dts/dts_hd_descriptor
    - ../dts/dts_legacy_descriptor
    - ../dts/dts_neural_descriptor
    - ../dts/dvb_component_descriptor
  endian: be
  bit-endian: be
doc: |
  Descriptors, end to end, to the end of the stream they are read from. `descriptors` has each body as
  bytes, and `contents` has the fields of those that bear on DTS.
doc-ref: ISO/IEC 13818-1, 2.6
-source: specified
-webide-representation: '{descriptors}'
seq:
  - id: descriptors
    type: descriptor
    repeat: eos
    doc: The descriptors, in order.
    doc-ref: ISO/IEC 13818-1, 2.6
instances:
  contents:
    pos: 0
    type: content(_io.pos)
    repeat: eos
    doc: The descriptors again, each read by the grammar that its tags call for.
    doc-ref: ISO/IEC 13818-1, 2.6
types:
  content:
    doc: |
      One descriptor. At most one of the structures below is there. It is read when it is asked for, so a
      faulty descriptor does not hide the others.
    doc-ref: ISO/IEC 13818-1, 2.6.1
    -webide-representation: '{descriptor}'
    params:
      - id: ofs_tag
        type: s8
        doc: Where the descriptor starts in the loop.
    seq:
      - id: descriptor
        type: descriptor
        doc: Its tag, length and body.
        doc-ref: ISO/IEC 13818-1, 2.6.1
    instances:
      registration:
        pos: ofs_body
        size: len_body
        type: registration
        if: descriptor.descriptor_tag == tag::registration.to_i
        doc: A registration descriptor.
        doc-ref: ISO/IEC 13818-1, 2.6.8
      language:
        pos: ofs_body
        size: len_body
        type: language
        if: descriptor.descriptor_tag == tag::iso_639_language.to_i
        doc: A language descriptor.
        doc-ref: ISO/IEC 13818-1, 2.6.18
      dts_hd:
        pos: ofs_tag
        size: len_whole
        type: dts_hd_descriptor
        if: 'is_extension ? first_byte == extension_tag::dts_hd.to_i : is_scte_form'
        doc: A DTS-HD descriptor, in the form of SCTE or of DVB.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      dts_legacy:
        pos: ofs_tag
        size: len_whole
        type: dts_legacy_descriptor
        if: (has_dts_tag and not is_scte_form) or descriptor.descriptor_tag == 0x73
        doc: The older DTS descriptor, which tsMuxer writes under the tag 0x73.
        doc-ref: DTS in MPEG-2 structures, annex B
      dts_neural:
        pos: ofs_tag
        size: len_whole
        type: dts_neural_descriptor
        if: 'is_extension ? first_byte == 0x0f : false'
        doc: A DTS Neural descriptor in DVB, the only system that fixes its tag.
        doc-ref: DTS in MPEG-2 structures, 3.2.2
      component:
        pos: ofs_tag
        size: len_whole
        type: dvb_component_descriptor
        if: descriptor.descriptor_tag == 0x50
        doc: DVB's component descriptor.
        doc-ref: DTS in MPEG-2 structures, 2.3.2.1
      ofs_body:
        value: ofs_tag + 2
        doc: Where the body starts in the loop.
        doc-ref: ISO/IEC 13818-1, 2.6.1
      len_body:
        value: descriptor.descriptor_length
        doc: Bytes in the body.
        doc-ref: ISO/IEC 13818-1, 2.6.1
      len_whole:
        value: ofs_end - ofs_tag
        doc: Bytes in the descriptor.
        doc-ref: ISO/IEC 13818-1, 2.6.1
      ofs_end:
        value: ofs_body + len_body
        doc: Where it ends in the loop.
        doc-ref: ISO/IEC 13818-1, 2.6.1
      first_byte:
        pos: ofs_body
        type: u1
        if: len_body > 0
        doc: Look-ahead to a tag's extension, or to the flags of a DTS-HD descriptor.
        doc-ref: ISO/IEC 13818-1, 2.6.1
      is_extension:
        value: descriptor.descriptor_tag == tag::dvb_extension.to_i and len_body > 0
        doc: It is DVB's extension descriptor, whose kind is in `first_byte`.
        doc-ref: ETSI EN 300 468, 6.2.16
        -source: standard
      has_dts_tag:
        value: descriptor.descriptor_tag == tag::dts.to_i
        doc: The tag is the one that two descriptors share.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4 and annex B
      substreams:
        type: >-
          substream_ahead(((first_byte >> (7 - _index)) & 1) != 0, _index == 0 ? ofs_body + 1 :
          substreams[_index - 1].ofs_end, ofs_end)
        repeat: expr
        repeat-expr: 5
        if: has_dts_tag and len_body > 0
        doc: Look-ahead to the substreams that the body would have as a DTS-HD descriptor.
        doc-ref: Not specified; real files have both descriptors under this tag
        -source: observed
      is_scte_form:
        value: >-
          has_dts_tag and len_body > 0 ? first_byte >> 3 != 0 and substreams.last.ofs_end <= ofs_end : false
        doc: The flags announce some substreams and the body has room for them, so it is not the older one.
        doc-ref: Not specified; real files have both descriptors under this tag
        -source: observed
  substream_ahead:
    doc: Where one substream of a DTS-HD descriptor would end.
    doc-ref: DTS in MPEG-2 structures, 2.3.1.4
    params:
      - id: is_flagged
        type: bool
        doc: The flags announce the substream.
      - id: ofs_start
        type: s4
        doc: Where it would start in the loop.
      - id: ofs_limit
        type: s4
        doc: Where the descriptor ends.
    instances:
      length_peek:
        pos: ofs_start
        type: u1
        if: ofs_start < ofs_limit
        doc: Look-ahead to its `substream_length`.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
      ofs_end:
        value: >-
          not is_flagged ? ofs_start : (ofs_start < ofs_limit ? length_peek >= 5 : false) ?
          ofs_start + 1 + length_peek : ofs_limit + 1
        doc: It is past the limit if the substream has no room, or lacks the 5 bytes that one asset needs.
        doc-ref: DTS in MPEG-2 structures, 2.3.1.4
  descriptor:
    doc: Any descriptor.
    doc-ref: ISO/IEC 13818-1, 2.6.1
    -webide-representation: '{named_descriptor_tag}'
    seq:
      - id: descriptor_tag
        type: u1
        -enum: tag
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
    instances:
      named_descriptor_tag:
        value: descriptor_tag
        enum: tag
        doc: The code in `descriptor_tag`, by name.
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
