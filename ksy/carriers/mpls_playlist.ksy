meta:
  id: mpls_playlist
  title: Blu-ray playlist
  file-extension: mpls
  xref:
    iso:
      - 13818-1
      - 639-2
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  A .mpls file says which parts of which clips make a title, and which streams each has. Times count at 45
  kHz, on the clock of the clip.
doc-ref: Observed in Blu-ray playlists
-source: observed
-webide-representation: '{list.num_items:dec} items'
seq:
  - id: magic
    type: u4
    valid: 0x4d504c53
    doc: The letters MPLS.
    doc-ref: Observed in Blu-ray playlists
  - id: version
    size: 4
    doc: Four digits. UHD discs have 0300, and others 0100 or 0200.
    doc-ref: Observed in Blu-ray playlists
  - id: ofs_list
    type: u4
    doc: Where the list of items is.
    doc-ref: Observed in Blu-ray playlists
  - id: ofs_marks
    type: u4
    doc: Where the list of marks is.
    doc-ref: Observed in Blu-ray playlists
  - id: ofs_extension
    type: u4
    doc: Where the extension data is, or 0.
    doc-ref: Observed in Blu-ray playlists
instances:
  list:
    pos: ofs_list
    type: item_list
    doc: What is played.
    doc-ref: Observed in Blu-ray playlists
  marks:
    pos: ofs_marks
    type: mark_list
    doc: The chapters and other marks.
    doc-ref: Observed in Blu-ray playlists
  ticks_a_second:
    value: 45000
    doc: The rate at which times count.
    doc-ref: Observed in Blu-ray playlists
  encrypted_unit_size:
    value: 6144
    doc: A clip is encrypted in units of this many bytes, each of 32 packets.
    doc-ref: Observed in Blu-ray playlists
  clear_size:
    value: 16
    doc: So many bytes at the start of each such unit stay readable.
    doc-ref: Observed in Blu-ray playlists
types:
  item_list:
    doc: The items in playing order. The sub-paths follow them, and are not parsed.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: len_list
        type: u4
        doc: Bytes after this field.
        doc-ref: Observed in Blu-ray playlists
      - id: reserved
        type: u2
        doc: Reserved.
        doc-ref: Observed in Blu-ray playlists
      - id: num_items
        type: u2
        doc: How many items there are.
        doc-ref: Observed in Blu-ray playlists
      - id: sub_path_count
        type: u2
        doc: How many sub-paths there are. They add streams from other clips.
        doc-ref: Observed in Blu-ray playlists
      - id: items
        type: sized_item
        repeat: expr
        repeat-expr: num_items
        doc: The items.
        doc-ref: Observed in Blu-ray playlists
      - id: rest
        size-eos: true
        doc: The sub-paths, and the rest of the file.
        doc-ref: Observed in Blu-ray playlists
  sized_item:
    doc: An item after its length.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: len_item
        type: u2
        doc: Bytes in the item.
        doc-ref: Observed in Blu-ray playlists
      - id: item
        size: len_item
        type: play_item
        doc: The item.
        doc-ref: Observed in Blu-ray playlists
  play_item:
    doc: One part of one clip.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: clip_name
        size: 5
        doc: Five digits. The clip is the file of that name, with .m2ts, in the folder STREAM.
        doc-ref: Observed in Blu-ray playlists
      - id: clip_kind
        size: 4
        doc: The letters M2TS.
        doc-ref: Observed in Blu-ray playlists
      - id: reserved
        type: b11
        doc: Reserved.
        doc-ref: Observed in Blu-ray playlists
      - id: is_multi_angle
        type: b1
        doc: Other clips give other angles of the same scene.
        doc-ref: Observed in Blu-ray playlists
      - id: connection
        type: b4
        enum: connection_kind
        doc: How the item follows the one before.
        doc-ref: Observed in Blu-ray playlists
      - id: clock_id
        type: u1
        doc: Which of the clip's time bases the times are on, from 0.
        doc-ref: Observed in Blu-ray playlists
      - id: in_time
        type: u4
        doc: The time of the first picture that is shown.
        doc-ref: Observed in Blu-ray playlists
      - id: out_time
        type: u4
        doc: The time at which the last one ends.
        doc-ref: Observed in Blu-ray playlists
      - id: user_operation_mask
        size: 8
        doc: What a viewer may not do meanwhile.
        doc-ref: Observed in Blu-ray playlists
      - id: random_access
        type: u1
        doc: Its top bit forbids jumps into the item.
        doc-ref: Observed in Blu-ray playlists
      - id: still_mode
        type: u1
        doc: Whether the last picture is held.
        doc-ref: Observed in Blu-ray playlists
      - id: still_time
        type: u2
        doc: For how many seconds.
        doc-ref: Observed in Blu-ray playlists
      - id: angles
        type: angle_list
        if: is_multi_angle
        doc: The other angles.
        doc-ref: Observed in Blu-ray playlists
      - id: streams
        type: stream_table
        doc: The streams that a viewer can choose.
        doc-ref: Observed in Blu-ray playlists
  angle_list:
    doc: The clips of all angles but the first, which is the item's own.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: angle_count
        type: u1
        doc: How many angles there are, with the first.
        doc-ref: Observed in Blu-ray playlists
      - id: flags
        type: u1
        doc: Whether their audio differs, and whether a change is seamless.
        doc-ref: Observed in Blu-ray playlists
      - id: others
        type: angle
        repeat: expr
        repeat-expr: 'angle_count > 0 ? angle_count - 1 : 0'
        doc: The others.
        doc-ref: Observed in Blu-ray playlists
  angle:
    doc: The clip of one angle.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: clip_name
        size: 5
        doc: As in `play_item`.
        doc-ref: Observed in Blu-ray playlists
      - id: clip_kind
        size: 4
        doc: The letters M2TS.
        doc-ref: Observed in Blu-ray playlists
      - id: clock_id
        type: u1
        doc: As in `play_item`.
        doc-ref: Observed in Blu-ray playlists
  stream_table:
    doc: The streams of an item. Those of the other kinds follow the audio, and are not parsed.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: len_table
        type: u2
        doc: Bytes after this field.
        doc-ref: Observed in Blu-ray playlists
      - id: reserved
        type: u2
        doc: Reserved.
        doc-ref: Observed in Blu-ray playlists
      - id: num_videos
        type: u1
        doc: How many video streams there are.
        doc-ref: Observed in Blu-ray playlists
      - id: num_audios
        type: u1
        doc: How many primary audio streams there are.
        doc-ref: Observed in Blu-ray playlists
      - id: graphics_counts
        size: 2
        doc: The numbers of streams of subtitles and of menus.
        doc-ref: Observed in Blu-ray playlists
      - id: secondary_audio_count
        type: u1
        doc: How many secondary audio streams there are. A player mixes one into the primary audio.
        doc-ref: Observed in Blu-ray playlists
      - id: other_counts
        size: 3
        doc: The numbers of streams of three further kinds.
        doc-ref: Observed in Blu-ray playlists
      - id: reserved_2
        type: u4
        doc: Reserved.
        doc-ref: Observed in Blu-ray playlists
      - id: videos
        type: video_stream
        repeat: expr
        repeat-expr: num_videos
        doc: The video streams.
        doc-ref: Observed in Blu-ray playlists
      - id: audios
        type: audio_stream
        repeat: expr
        repeat-expr: num_audios
        doc: The primary audio streams.
        doc-ref: Observed in Blu-ray playlists
  video_stream:
    doc: One video stream.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: len_entry
        type: u1
        doc: Bytes in `entry`.
        doc-ref: Observed in Blu-ray playlists
      - id: entry
        size: len_entry
        type: stream_entry
        doc: Where the stream is.
        doc-ref: Observed in Blu-ray playlists
      - id: len_format
        type: u1
        doc: Bytes in `format`.
        doc-ref: Observed in Blu-ray playlists
      - id: format
        size: len_format
        type: video_format
        doc: What it is.
        doc-ref: Observed in Blu-ray playlists
  audio_stream:
    doc: One audio stream.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: len_entry
        type: u1
        doc: Bytes in `entry`.
        doc-ref: Observed in Blu-ray playlists
      - id: entry
        size: len_entry
        type: stream_entry
        doc: Where the stream is.
        doc-ref: Observed in Blu-ray playlists
      - id: len_format
        type: u1
        doc: Bytes in `format`.
        doc-ref: Observed in Blu-ray playlists
      - id: format
        size: len_format
        type: audio_format
        doc: What it is.
        doc-ref: Observed in Blu-ray playlists
  stream_entry:
    doc: Where a stream is.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: place
        type: u1
        enum: stream_place
        doc: Which clip holds it.
        doc-ref: Observed in Blu-ray playlists
      - id: pid
        type: u2
        doc: Its PID, if it is in the item's own clip. Otherwise it starts the numbers of its sub-path.
        doc-ref: Observed in Blu-ray playlists
  video_format:
    doc: What a video stream is.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: coding_type
        type: u1
        doc: Its `stream_type`, as in a PMT.
        doc-ref: Observed in Blu-ray playlists
      - id: lines
        type: b4
        doc: Its lines, and whether they are interlaced.
        doc-ref: Observed in Blu-ray playlists
      - id: frame_rate
        type: b4
        enum: picture_rate
        doc: The frames in a second.
        doc-ref: Observed in Blu-ray playlists
  audio_format:
    doc: What an audio stream is.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: coding_type
        type: u1
        doc: Its `stream_type`, as in a PMT.
        doc-ref: Observed in Blu-ray playlists
      - id: layout
        type: b4
        doc: Whether it is mono, stereo or more.
        doc-ref: Observed in Blu-ray playlists
      - id: sample_rate
        type: b4
        enum: audio_rate
        doc: Its sampling rate.
        doc-ref: Observed in Blu-ray playlists
      - id: language
        size: 3
        doc: Three letters of ISO 639-2.
        doc-ref: Observed in Blu-ray playlists
  mark_list:
    doc: The marks of a playlist.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: len_marks
        type: u4
        doc: Bytes after this field.
        doc-ref: Observed in Blu-ray playlists
      - id: num_marks
        type: u2
        doc: How many marks there are.
        doc-ref: Observed in Blu-ray playlists
      - id: marks
        type: mark
        repeat: expr
        repeat-expr: num_marks
        doc: The marks.
        doc-ref: Observed in Blu-ray playlists
  mark:
    doc: One point in the playlist.
    doc-ref: Observed in Blu-ray playlists
    seq:
      - id: reserved
        type: u1
        doc: Reserved.
        doc-ref: Observed in Blu-ray playlists
      - id: mark_type
        type: u1
        enum: mark_kind
        doc: What it marks.
        doc-ref: Observed in Blu-ray playlists
      - id: item_index
        type: u2
        doc: The item that it is in, from 0.
        doc-ref: Observed in Blu-ray playlists
      - id: time
        type: u4
        doc: Its time, on the clock of that item's clip.
        doc-ref: Observed in Blu-ray playlists
      - id: entry_pid
        type: u2
        doc: The stream that it points to, or all ones.
        doc-ref: Observed in Blu-ray playlists
      - id: duration
        type: u4
        doc: How long it lasts, or 0.
        doc-ref: Observed in Blu-ray playlists
-code-tables:
  mark_kind:
    doc-ref: Observed in Blu-ray playlists
    unlisted: Points that a program on the disc can jump to
  connection_kind:
    doc-ref: Observed in Blu-ray playlists
    unlisted: Reserved
    columns:
      is-seamless: Pictures and audio go on without a break.
  stream_place:
    doc-ref: Observed in Blu-ray playlists
    unlisted: In the clip of a sub-path
  picture_rate:
    doc-ref: Observed in Blu-ray playlists
    unlisted: Reserved
    columns:
      frames: So many frames.
      seconds: In so many seconds.
  audio_rate:
    doc-ref: Observed in Blu-ray playlists
    unlisted: Reserved, or a core and an extension at two rates
    columns:
      value: The sampling rate, in Hz.
enums:
  mark_kind:
    1:
      id: chapter
      doc: the start of a chapter
  connection_kind:
    1:
      id: plain
      doc: a break is allowed
    5:
      id: seamless
      -is-seamless: true
      doc: seamless, on a new clock
    6:
      id: continuous
      -is-seamless: true
      doc: seamless, on the same clock
  stream_place:
    1:
      id: own_clip
      doc: in the item's own clip
  picture_rate:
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
  audio_rate:
    1:
      id: hz_48000
      -value: 48000
      doc: 48 kHz
    4:
      id: hz_96000
      -value: 96000
      doc: 96 kHz
    5:
      id: hz_192000
      -value: 192000
      doc: 192 kHz
