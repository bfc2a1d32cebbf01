meta:
  id: ps_element
  title: Element of an MPEG program stream
  xref:
    iso:
      - 13818-1
      - 11172-1
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  A program stream, such as a .vob, .AOB, .evo or .mpg file, is a run of these. A pack header gives the time
  at which the packets after it arrive. A packet of an MPEG-2 stream is a `pes_header` and its payload.
doc-ref: ISO/IEC 13818-1, 2.5.3
-source: specified
-webide-representation: '{start_code}'
seq:
  - id: start_code_prefix
    type: b24
    valid: 0x000001
    doc: Marks an element.
    doc-ref: ISO/IEC 13818-1, 2.5.3
  - id: start_code
    type: u1
    -enum: element_kind
    doc: The kind of element. In a packet it is the `stream_id`.
    doc-ref: ISO/IEC 13818-1, 2.5.3
  - id: len_body
    type: u2
    if: start_code > 0xba
    doc: Bytes in the rest of a packet or of a system header.
    doc-ref: ISO/IEC 13818-1, 2.5.3
  - id: body
    size: len_body
    if: start_code > 0xba
    doc: Those bytes.
    doc-ref: ISO/IEC 13818-1, 2.5.3
instances:
  named_start_code:
    value: start_code
    enum: element_kind
    doc: The code in `start_code`, by name.
    doc-ref: ISO/IEC 13818-1, 2.5.3
  last_video_id:
    value: 0xef
    doc: The last `stream_id` of video.
    doc-ref: ISO/IEC 13818-1, 2.5.3
  disc_sector_size:
    value: 2048
    -source: observed
    doc: On a disc, every pack fills one sector of this many bytes.
    doc-ref: Observed in DVD-Video, DVD-Audio and HD DVD streams
types:
  mpeg2_pack:
    doc: What follows the start code of a pack in an MPEG-2 stream.
    doc-ref: ISO/IEC 13818-1, 2.5.3.3
    seq:
      - id: form
        type: b2
        valid: 1
        doc: Binary 01.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
      - id: scr_high
        type: b3
        doc: Bits 32 to 30 of the system clock reference, which counts at 90 kHz.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
      - id: marker1
        type: b1
        valid: true
        doc: One.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
      - id: scr_middle
        type: b15
        doc: Bits 29 to 15.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
      - id: marker2
        type: b1
        valid: true
        doc: One.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
      - id: scr_low
        type: b15
        doc: Bits 14 to 0.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
      - id: marker3
        type: b1
        valid: true
        doc: One.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
      - id: scr_extension
        type: b9
        doc: Ticks of 27 MHz beyond those.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
      - id: marker4
        type: b1
        valid: true
        doc: One.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
      - id: program_mux_rate
        type: b22
        doc: The rate at which the pack arrives, in units of 50 bytes a second.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
      - id: marker5
        type: b2
        doc: Ones.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
      - id: reserved
        type: b5
        doc: Reserved.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
      - id: pack_stuffing_length
        type: b3
        doc: Bytes of stuffing that follow.
        doc-ref: ISO/IEC 13818-1, 2.5.3.3
  mpeg1_pack:
    doc: What follows the start code of a pack in an MPEG-1 stream.
    doc-ref: ISO/IEC 11172-1, 2.4.3
    seq:
      - id: form
        type: b4
        valid: 2
        doc: Binary 0010.
        doc-ref: ISO/IEC 11172-1, 2.4.3
      - id: scr_high
        type: b3
        doc: Bits 32 to 30 of the system clock reference, which counts at 90 kHz.
        doc-ref: ISO/IEC 11172-1, 2.4.3
      - id: marker1
        type: b1
        valid: true
        doc: One.
        doc-ref: ISO/IEC 11172-1, 2.4.3
      - id: scr_middle
        type: b15
        doc: Bits 29 to 15.
        doc-ref: ISO/IEC 11172-1, 2.4.3
      - id: marker2
        type: b1
        valid: true
        doc: One.
        doc-ref: ISO/IEC 11172-1, 2.4.3
      - id: scr_low
        type: b15
        doc: Bits 14 to 0.
        doc-ref: ISO/IEC 11172-1, 2.4.3
      - id: marker3
        type: b1
        valid: true
        doc: One.
        doc-ref: ISO/IEC 11172-1, 2.4.3
      - id: marker4
        type: b1
        valid: true
        doc: One.
        doc-ref: ISO/IEC 11172-1, 2.4.3
      - id: mux_rate
        type: b22
        doc: The rate at which the pack arrives, in units of 50 bytes a second.
        doc-ref: ISO/IEC 11172-1, 2.4.3
      - id: marker5
        type: b1
        valid: true
        doc: One.
        doc-ref: ISO/IEC 11172-1, 2.4.3
  mpeg1_option:
    doc: |
      The first byte of one part of the header of an MPEG-1 packet. The parts follow `len_body`: stuffing,
      then perhaps a buffer size, and last the time stamps or a byte that says there are none.
    doc-ref: ISO/IEC 11172-1, 2.4.3
    seq:
      - id: kind
        type: b4
        enum: mpeg1_part
        doc: Which part this is.
        doc-ref: ISO/IEC 11172-1, 2.4.3
      - id: rest
        type: b4
        doc: The start of its value.
        doc-ref: ISO/IEC 11172-1, 2.4.3
    instances:
      stuffing_byte:
        value: 0xff
        doc: Up to `most_stuffing` of these come first.
        doc-ref: ISO/IEC 11172-1, 2.4.3
      most_stuffing:
        value: 16
        doc: Bytes of stuffing that a packet may have.
        doc-ref: ISO/IEC 11172-1, 2.4.3
  private_header:
    doc: On discs, this opens the payload of every packet of private stream 1.
    doc-ref: Observed in DVD-Video, DVD-Audio and HD DVD streams
    -source: observed
    seq:
      - id: kind
        type: b5
        enum: substream_kind
        doc: What the substream holds. With `number`, it makes the byte that is called its id.
        doc-ref: Observed in DVD-Video, DVD-Audio and HD DVD streams
      - id: number
        type: b3
        doc: Tells apart the substreams of one kind.
        doc-ref: Observed in DVD-Video, DVD-Audio and HD DVD streams
      - id: frame_count
        type: u1
        doc: Frames that start in the packet. In DVD-Audio it counts the packets.
        doc-ref: Observed in DVD-Video, DVD-Audio and HD DVD streams
      - id: first_frame_pointer
        type: u2
        doc: |
          Where the first of those frames starts, counted from the last byte of this field. In DVD-Audio it is
          the number of further bytes in this header.
        doc-ref: Observed in DVD-Video, DVD-Audio and HD DVD streams
      - id: extra_high
        type: u2
        doc: Only some kinds have these bytes. In DVD-Audio they point to the first frame in the same way.
        doc-ref: Observed in DVD-Video, DVD-Audio and HD DVD streams
      - id: extra_low
        type: u1
        doc: In the LPCM of DVD-Video it is a dynamic range gain.
        doc-ref: Observed in DVD-Video, DVD-Audio and HD DVD streams
    instances:
      dvd_audio_mlp_number:
        value: 1
        doc: |
          DVD-Audio gives MLP this `number` of the kind `lpcm`, which in DVD-Video is the second LPCM track.
        doc-ref: Observed in DVD-Video, DVD-Audio and HD DVD streams
      lpcm_unity_gain:
        value: 0x80
        doc: The usual `extra_low` of LPCM, which tells it from MLP.
        doc-ref: Observed in DVD-Video, DVD-Audio and HD DVD streams
      most_extra_size:
        value: 0xff
        doc: The header of DVD-Audio has no more than this many further bytes.
        doc-ref: Observed in DVD-Video, DVD-Audio and HD DVD streams
  video_sequence_header:
    doc: The start of a sequence header of MPEG-1 or MPEG-2 video.
    doc-ref: ISO/IEC 13818-2, 6.2.2.1
    seq:
      - id: sequence_header_code
        type: u4
        valid: 0x000001b3
        doc: Marks it.
        doc-ref: ISO/IEC 13818-2, 6.2.2.1
      - id: horizontal_size_value
        type: b12
        doc: The width of a picture.
        doc-ref: ISO/IEC 13818-2, 6.2.2.1
      - id: vertical_size_value
        type: b12
        doc: Its height.
        doc-ref: ISO/IEC 13818-2, 6.2.2.1
      - id: aspect_ratio_information
        type: b4
        doc: Its shape.
        doc-ref: ISO/IEC 13818-2, 6.2.2.1
      - id: frame_rate_code
        type: b4
        enum: frame_rate
        doc: The frames in a second.
        doc-ref: ISO/IEC 13818-2, 6.2.2.1
-code-tables:
  element_kind:
    doc-ref: ISO/IEC 13818-1, 2.5.3
    unlisted: Packets of other streams. Lower codes belong to video, and start no element
  mpeg1_part:
    doc-ref: ISO/IEC 11172-1, 2.4.3
    unlisted: Not allowed
    columns:
      size: Bytes in the part.
      has-pts: It starts with a PTS, laid out as `timestamp` in `pes_header`.
      is-last: The payload follows it.
  substream_kind:
    doc-ref: Observed in DVD-Video, DVD-Audio and HD DVD streams
    -source: observed
    unlisted: Not known
    columns:
      codec:
        doc: The name that FFmpeg has for the audio.
        -source: practice
      header-size: Bytes of `private_header` that such a packet has.
      has-pointer: Its `first_frame_pointer` was seen to be right.
  frame_rate:
    doc-ref: ISO/IEC 13818-2, 6.3.3
    unlisted: Reserved
    columns:
      frames: So many frames.
      seconds: In so many seconds.
enums:
  element_kind:
    0xb9:
      id: end_code
      doc: the end of a program stream
    0xba:
      id: pack
      doc: a pack header
    0xbb:
      id: system_header
      doc: a system header
  mpeg1_part:
    0:
      id: no_stamps
      -size: 1
      -is-last: true
      doc: no time stamps
    2:
      id: pts
      -size: 5
      -has-pts: true
      -is-last: true
      doc: a PTS
    3:
      id: pts_and_dts
      -size: 10
      -has-pts: true
      -is-last: true
      doc: a PTS and a decoding time
    4:
      id: buffer_size_0
      -size: 2
      doc: a buffer size
    5:
      id: buffer_size_1
      -size: 2
      doc: a buffer size
    6:
      id: buffer_size_2
      -size: 2
      doc: a buffer size
    7:
      id: buffer_size_3
      -size: 2
      doc: a buffer size
  substream_kind:
    0x4:
      id: subpicture_0
      -header-size: 1
      doc: subtitles
    0x5:
      id: subpicture_1
      -header-size: 1
      doc: subtitles
    0x6:
      id: subpicture_2
      -header-size: 1
      doc: subtitles
    0x7:
      id: subpicture_3
      -header-size: 1
      doc: subtitles
    0x10:
      id: ac3
      -codec: ac3
      -header-size: 4
      doc: AC-3
    0x11:
      id: dts
      -codec: dts
      -has-pointer: true
      -header-size: 4
      doc: DTS
    0x12:
      id: sdds
      -codec: sdds
      -header-size: 4
      doc: SDDS
    0x13:
      id: dts_hd
      -codec: dts
      -has-pointer: true
      -header-size: 4
      doc: DTS
    0x14:
      id: lpcm
      -codec: pcm_dvd
      -header-size: 7
      doc: LPCM
    0x15:
      id: lpcm_high
      -codec: pcm_dvd
      -header-size: 7
      doc: LPCM
    0x16:
      id: truehd
      -codec: truehd
      -header-size: 5
      doc: TrueHD
    0x17:
      id: truehd_high
      -codec: truehd
      -header-size: 5
      doc: TrueHD
    0x18:
      id: eac3
      -codec: eac3
      -header-size: 4
      doc: E-AC-3
    0x19:
      id: eac3_high
      -codec: eac3
      -header-size: 4
      doc: E-AC-3
  frame_rate:
    1:
      id: fps_23_976
      -frames: 24000
      -seconds: 1001
      doc: '23.976'
    2:
      id: fps_24
      -frames: 24
      -seconds: 1
      doc: '24'
    3:
      id: fps_25
      -frames: 25
      -seconds: 1
      doc: '25'
    4:
      id: fps_29_97
      -frames: 30000
      -seconds: 1001
      doc: '29.97'
    5:
      id: fps_30
      -frames: 30
      -seconds: 1
      doc: '30'
    6:
      id: fps_50
      -frames: 50
      -seconds: 1
      doc: '50'
    7:
      id: fps_59_94
      -frames: 60000
      -seconds: 1001
      doc: '59.94'
    8:
      id: fps_60
      -frames: 60
      -seconds: 1
      doc: '60'
