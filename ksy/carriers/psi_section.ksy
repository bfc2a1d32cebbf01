meta:
  id: psi_section
  title: PAT or PMT section
  xref:
    iso: 13818-1
  license: MIT
  ks-version: "0.11"
  imports:
    - mpeg_descriptors
  endian: be
  bit-endian: be
doc: One section of program specific information. It must fill the stream it is read from.
doc-ref: ISO/IEC 13818-1, 2.4.4
-source: specified
-webide-representation: '{named_table_id}, version {version_number:dec}'
seq:
  - id: table_id
    type: u1
    -enum: table
    doc: The kind of table.
    doc-ref: ISO/IEC 13818-1, 2.4.4.4
  - id: section_syntax_indicator
    type: b1
    doc: Set in a PAT and a PMT.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
  - id: private_indicator
    type: b1
    doc: Clear in a PAT and a PMT.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
  - id: reserved1
    type: b2
    doc: Reserved.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
  - id: section_length
    type: b12
    doc: Bytes after this field, CRC included.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
  - id: table_id_extension
    type: u2
    doc: A PAT's `transport_stream_id`, or a PMT's `program_number`.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
  - id: reserved2
    type: b2
    doc: Reserved.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
  - id: version_number
    type: b5
    doc: Goes up by one, modulo 32, when the table changes.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
  - id: current_next_indicator
    type: b1
    doc: The table applies now, rather than next.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
  - id: section_number
    type: u1
    doc: This section's place in its table, from 0.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
  - id: last_section_number
    type: u1
    doc: The number of the table's last section.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
  - id: pat
    size: len_body
    type: pat_body
    if: table_id == table::program_association.to_i
    doc: Where each program's PMT is.
    doc-ref: ISO/IEC 13818-1, 2.4.4.3
  - id: pmt
    size: len_body
    type: pmt_body
    if: table_id == table::program_map.to_i
    doc: The streams of one program.
    doc-ref: ISO/IEC 13818-1, 2.4.4.8
  - id: other
    size: len_body
    if: table_id != table::program_association.to_i and table_id != table::program_map.to_i
    doc: The body of any other table.
    doc-ref: ISO/IEC 13818-1, 2.4.4.10
  - id: crc_32
    -orig-id: CRC_32
    type: u4
    -check: {polynomial: 0x104c11db7, initial: 0xffffffff}
    doc: CRC of the section up to here.
    doc-ref: ISO/IEC 13818-1, Annex A
instances:
  named_table_id:
    value: table_id
    enum: table
    doc: The code in `table_id`, by name.
    doc-ref: ISO/IEC 13818-1, 2.4.4.4
  len_body:
    value: section_length - 9
    doc: Bytes between the header and the CRC.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
  max_section_length:
    value: 1021
    doc: The greatest `section_length` of a PAT or PMT.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
  stuffing_byte:
    value: 0xff
    doc: In place of a `table_id`, fills the rest of a transport packet.
    doc-ref: ISO/IEC 13818-1, 2.4.4
types:
  pointer:
    doc: Opens the payload of a transport packet in which a section starts. It is no part of the section.
    doc-ref: ISO/IEC 13818-1, 2.4.4.1
    seq:
      - id: pointer_field
        type: u1
        doc: Bytes of the previous section that lie between this field and the new one.
        doc-ref: ISO/IEC 13818-1, 2.4.4.2
  pat_body:
    doc: The body of a program association section.
    doc-ref: ISO/IEC 13818-1, 2.4.4.3
    seq:
      - id: programs
        type: program
        repeat: eos
        doc: One entry a program.
        doc-ref: ISO/IEC 13818-1, 2.4.4.3
  program:
    doc: Points to one PMT.
    doc-ref: ISO/IEC 13818-1, 2.4.4.5
    -webide-representation: program {program_number:dec} on PID {pid}
    seq:
      - id: program_number
        type: u2
        doc: The program, or 0 for the network information table.
        doc-ref: ISO/IEC 13818-1, 2.4.4.5
      - id: reserved
        type: b3
        doc: Reserved.
        doc-ref: ISO/IEC 13818-1, 2.4.4.5
      - id: pid
        -orig-id: program_map_PID
        type: b13
        doc: The PID of its table.
        doc-ref: ISO/IEC 13818-1, 2.4.4.5
  pmt_body:
    doc: The body of a program map section.
    doc-ref: ISO/IEC 13818-1, 2.4.4.8
    seq:
      - id: reserved1
        type: b3
        doc: Reserved.
        doc-ref: ISO/IEC 13818-1, 2.4.4.9
      - id: pcr_pid
        -orig-id: PCR_PID
        type: b13
        doc: The PID that carries the program's clock, or 0x1FFF for none.
        doc-ref: ISO/IEC 13818-1, 2.4.4.9
      - id: reserved2
        type: b4
        doc: Reserved.
        doc-ref: ISO/IEC 13818-1, 2.4.4.9
      - id: program_info_length
        type: b12
        doc: Bytes of descriptors that follow.
        doc-ref: ISO/IEC 13818-1, 2.4.4.9
      - id: program_info
        size: program_info_length
        type: mpeg_descriptors
        doc: Descriptors of the whole program.
        doc-ref: ISO/IEC 13818-1, 2.4.4.9
      - id: streams
        type: stream
        repeat: eos
        doc: One entry an elementary stream.
        doc-ref: ISO/IEC 13818-1, 2.4.4.9
  stream:
    doc: Announces one elementary stream.
    doc-ref: ISO/IEC 13818-1, 2.4.4.9
    -webide-representation: '{stream_type} on PID {elementary_pid}'
    seq:
      - id: stream_type
        type: u1
        enum: stream_type
        doc: |
          The coding. Values from 0x80 are private, and mean different things in different
          systems.
        doc-ref: ISO/IEC 13818-1, 2.4.4.9
      - id: reserved1
        type: b3
        doc: Reserved.
        doc-ref: ISO/IEC 13818-1, 2.4.4.9
      - id: elementary_pid
        -orig-id: elementary_PID
        type: b13
        doc: The PID of its packets.
        doc-ref: ISO/IEC 13818-1, 2.4.4.9
      - id: reserved2
        type: b4
        doc: Reserved.
        doc-ref: ISO/IEC 13818-1, 2.4.4.9
      - id: es_info_length
        -orig-id: ES_info_length
        type: b12
        doc: Bytes of descriptors that follow.
        doc-ref: ISO/IEC 13818-1, 2.4.4.9
      - id: es_info
        size: es_info_length
        type: mpeg_descriptors
        doc: Descriptors of this stream.
        doc-ref: ISO/IEC 13818-1, 2.4.4.9
-code-tables:
  table:
    doc-ref: ISO/IEC 13818-1, 2.4.4.4
    unlisted: Not read
  stream_type:
    doc-ref: ISO/IEC 13818-1, 2.4.4.9
    unlisted: Not named
    columns:
      kind: What a stream of this type surely holds. A type without a kind is told by its payload.
      codec:
        doc: FFmpeg's name for the audio, in the systems that use this private type for audio.
        -source: practice
      has-companion:
        doc: The PID may also hold a second stream, whose PES packets have time stamps of their own.
        -source: observed
enums:
  table:
    0: program_association
    2: program_map
  stream_type:
    0x01:
      id: mpeg1_video
      -kind: video
      doc: MPEG-1 video
    0x02:
      id: mpeg2_video
      -kind: video
      doc: MPEG-2 video
    0x03:
      id: mpeg1_audio
      -kind: audio
      doc: MPEG-1 audio
    0x04:
      id: mpeg2_audio
      -kind: audio
      doc: MPEG-2 audio
    0x05:
      id: private_sections
      -kind: data
      doc: private sections
    0x06:
      id: private_pes
      doc: private data in PES packets, which descriptors identify
    0x0a:
      id: dsm_cc_encapsulation
      -kind: data
      doc: DSM-CC encapsulation of other protocols
    0x0b:
      id: dsm_cc_messages
      -kind: data
      doc: DSM-CC messages
    0x0c:
      id: dsm_cc_descriptors
      -kind: data
      doc: DSM-CC stream descriptors
    0x0d:
      id: dsm_cc_sections
      -kind: data
      doc: DSM-CC sections
    0x0f:
      id: aac_adts
      -kind: audio
      doc: AAC audio
    0x10:
      id: mpeg4_video
      -kind: video
      doc: MPEG-4 video
    0x11:
      id: aac_latm
      -kind: audio
      doc: AAC audio in LATM
    0x15:
      id: metadata_pes
      -kind: data
      doc: metadata in PES packets
    0x1b:
      id: avc
      -kind: video
      doc: H.264 video
    0x1c:
      id: mpeg4_audio
      -kind: audio
      doc: MPEG-4 audio
    0x20:
      id: mvc
      -kind: video
      doc: H.264 multiview video
    0x21:
      id: jpeg_2000
      -kind: video
      doc: JPEG 2000 video
    0x24:
      id: hevc
      -kind: video
      doc: H.265 video
    0x2d:
      id: mpegh_audio
      -kind: audio
      doc: MPEG-H audio
    0x32:
      id: jpeg_xs
      -kind: video
      doc: JPEG XS video
    0x33:
      id: vvc
      -kind: video
      doc: H.266 video
    0x80:
      id: bluray_lpcm
      -codec: pcm_bluray
      doc: Blu-ray PCM
      -source: practice
    0x81:
      id: ac3
      -codec: ac3
      doc: AC-3
      -source: standard
    0x82:
      id: bluray_dts
      -codec: dts
      doc: Blu-ray DTS core; also SCTE-27 subtitles
      -source: observed
    0x83:
      id: bluray_truehd
      -codec: truehd
      -has-companion: true
      doc: Blu-ray TrueHD
      -source: observed
    0x84:
      id: bluray_eac3
      -codec: eac3
      doc: Blu-ray E-AC-3
      -source: practice
    0x85:
      id: bluray_dts_hd
      -codec: dts
      doc: Blu-ray DTS-HD without XLL
      -source: practice
    0x86:
      id: bluray_dts_hd_master
      -codec: dts
      doc: Blu-ray DTS-HD Master Audio; also SCTE-35 cues
      -source: observed
    0x87:
      id: atsc_eac3
      -codec: eac3
      doc: ATSC E-AC-3
      -source: standard
    0x88:
      id: atsc_dts_hd
      -codec: dts
      doc: ATSC DTS-HD
      -source: practice
    0x8a:
      id: other_dts
      -codec: dts
      doc: DTS in some private systems
      -source: practice
    0x90:
      id: bluray_subtitles
      -kind: data
      doc: Blu-ray subtitles
      -source: practice
    0x91:
      id: bluray_menu
      -kind: data
      doc: Blu-ray menus
      -source: practice
    0xa1:
      id: bluray_secondary_eac3
      -codec: eac3
      doc: Blu-ray secondary E-AC-3
      -source: practice
    0xa2:
      id: bluray_secondary_dts
      -codec: dts
      doc: Blu-ray secondary DTS-HD
      -source: practice
    0xea:
      id: vc1
      -kind: video
      doc: VC-1 video
      -source: practice
