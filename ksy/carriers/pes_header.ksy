meta:
  id: pes_header
  title: Header of a PES packet
  xref:
    iso: 13818-1
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: What comes before the elementary stream's bytes in a packetised elementary stream.
doc-ref: ISO/IEC 13818-1, 2.4.3.6
-source: specified
-webide-representation: stream {stream_id}, length {pes_packet_length:dec}
seq:
  - id: packet_start_code_prefix
    type: b24
    valid: 0x000001
    doc: Marks a PES packet.
    doc-ref: ISO/IEC 13818-1, 2.4.3.7
  - id: stream_id
    type: u1
    -enum: stream_kind
    doc: The kind of stream.
    doc-ref: ISO/IEC 13818-1, 2.4.3.7
  - id: pes_packet_length
    -orig-id: PES_packet_length
    type: u2
    doc: Bytes in the packet after this field, or 0 if that is not stated.
    doc-ref: ISO/IEC 13818-1, 2.4.3.7
  - id: options
    type: option_fields
    if: has_options
    doc: Flags and timestamps.
    doc-ref: ISO/IEC 13818-1, 2.4.3.6
instances:
  named_stream_id:
    value: stream_id
    enum: stream_kind
    doc: The code in `stream_id`, by name.
    doc-ref: ISO/IEC 13818-1, 2.4.3.7
  has_options:
    value: >-
      stream_id != 0xbc and stream_id != 0xbe and stream_id != 0xbf and stream_id != 0xf0 and stream_id !=
      0xf1 and stream_id != 0xf2 and stream_id != 0xf8 and stream_id != 0xff
    doc: All but a few kinds of stream have the longer header.
    doc-ref: ISO/IEC 13818-1, 2.4.3.6
  first_audio_id:
    value: 0xc0
    doc: The first `stream_id` of MPEG audio.
    doc-ref: ISO/IEC 13818-1, 2.4.3.7
  first_video_id:
    value: 0xe0
    doc: The first `stream_id` of video, which follows those of MPEG audio.
    doc-ref: ISO/IEC 13818-1, 2.4.3.7
types:
  option_fields:
    doc: The part of the header that most streams have.
    doc-ref: ISO/IEC 13818-1, 2.4.3.7
    seq:
      - id: marker
        type: b2
        valid: 2
        doc: Always binary 10.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: pes_scrambling_control
        -orig-id: PES_scrambling_control
        type: b2
        doc: Zero if the payload is in the clear.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: pes_priority
        -orig-id: PES_priority
        type: b1
        doc: The packet matters more than others.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: data_alignment_indicator
        type: b1
        doc: The payload starts with a sync word.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: copyright
        type: b1
        doc: The content is protected by copyright.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: original_or_copy
        type: b1
        doc: The content is an original.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: pts_flag
        type: b1
        doc: The high bit of `PTS_DTS_flags`. A PTS follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: dts_flag
        type: b1
        doc: The low bit of `PTS_DTS_flags`. A decoding time follows the PTS.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: escr_flag
        -orig-id: ESCR_flag
        type: b1
        doc: A clock reference follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: es_rate_flag
        -orig-id: ES_rate_flag
        type: b1
        doc: A data rate follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: dsm_trick_mode_flag
        -orig-id: DSM_trick_mode_flag
        type: b1
        doc: A trick mode byte follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: additional_copy_info_flag
        type: b1
        doc: A byte of copy information follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: pes_crc_flag
        -orig-id: PES_CRC_flag
        type: b1
        doc: A CRC of the packet before follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: pes_extension_flag
        -orig-id: PES_extension_flag
        type: b1
        doc: An extension follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: pes_header_data_length
        -orig-id: PES_header_data_length
        type: u1
        doc: Bytes of optional fields and stuffing.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: data
        size: pes_header_data_length
        type: header_data(pts_flag, dts_flag)
        doc: The optional fields.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
  header_data:
    doc: The timestamps, and whatever else the flags announce.
    doc-ref: ISO/IEC 13818-1, 2.4.3.7
    params:
      - id: pts_flag
        type: bool
        doc: From the flags.
      - id: dts_flag
        type: bool
        doc: From the flags.
    seq:
      - id: pts
        -orig-id: PTS
        type: timestamp
        if: pts_flag
        doc: When the first access unit that starts in this packet is presented.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: dts
        -orig-id: DTS
        type: timestamp
        if: pts_flag and dts_flag
        doc: When it is decoded.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: rest
        size-eos: true
        doc: Other optional fields and stuffing. On Blu-ray it starts with an `id_extension`.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
  id_extension:
    doc: |
      The PES extension in the form that Blu-ray uses, where it holds only `stream_id_extension`.
      It follows the timestamps when no other optional field is present.
    doc-ref: ISO/IEC 13818-1, 2.4.3.6
    seq:
      - id: other_flags
        type: b4
        doc: Announce private data, a pack header, a counter and a buffer size. This form has none.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: reserved
        type: b3
        doc: Reserved.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: pes_extension_flag_2
        -orig-id: PES_extension_flag_2
        type: b1
        doc: The fields below are present.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: marker
        type: b1
        doc: One.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: pes_extension_field_length
        -orig-id: PES_extension_field_length
        type: b7
        doc: Bytes that follow.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: stream_id_extension_flag
        type: b1
        doc: Clear if `stream_id_extension` follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: stream_id_extension
        type: b7
        enum: bluray_part
        doc: Tells apart the parts of a stream that share a PID.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
  timestamp:
    doc: Thirty-three bits that count at 90 kHz, in three parts.
    doc-ref: ISO/IEC 13818-1, 2.4.3.7
    seq:
      - id: prefix
        type: b4
        doc: 2 for a PTS alone, 3 for a PTS before a DTS, 1 for a DTS.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: high
        type: b3
        doc: Bits 32 to 30.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: marker1
        type: b1
        doc: One.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: middle
        type: b15
        doc: Bits 29 to 15.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: marker2
        type: b1
        doc: One.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: low
        type: b15
        doc: Bits 14 to 0.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      - id: marker3
        type: b1
        doc: One.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
    instances:
      pts_only_prefix:
        value: 2
        doc: The prefix of a PTS with no DTS.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
-code-tables:
  stream_kind:
    doc-ref: ISO/IEC 13818-1, 2.4.3.7
    unlisted: Other kinds of stream
    columns:
      audio:
        doc: A stream with this id may hold audio.
        -source: practice
  bluray_part:
    doc-ref: Observed in Blu-ray streams
    -source: observed
    unlisted: Other parts
enums:
  bluray_part:
    0x71:
      id: core
      doc: a DTS core
    0x72:
      id: extension
      doc: a DTS-HD extension substream, or TrueHD
    0x76:
      id: companion
      doc: the AC-3 beside TrueHD
  stream_kind:
    0xbc: program_stream_map
    0xbd:
      id: private_stream_1
      -audio: true
    0xbe: padding_stream
    0xbf: private_stream_2
    0xfd:
      id: extended_stream_id
      -audio: true
