meta:
  id: mp4_box
  title: Boxes of an MP4 or QuickTime file
  xref:
    iso: 14496-12
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  A file is a run of boxes, and some boxes hold others. The root is the header of a box. The types
  are the bodies of the boxes that lead to the audio. A table can have millions of rows, so its
  header and its row are separate types, to be read a part at a time. The layouts were taken from
  real files and other implementations; the standard's text was not at hand.
doc-ref: ISO/IEC 14496-12, box structure
-source: observed
-webide-representation: '{kind}, {len_box:dec} bytes'
seq:
  - id: len_box
    type: u4
    doc: Bytes in the box, this header included, or one of the two special values.
    doc-ref: ISO/IEC 14496-12, box structure
  - id: kind
    type: u4
    enum: box_kind
    doc: Four characters that name the box.
    doc-ref: ISO/IEC 14496-12, box structure
  - id: len_large
    type: u8
    if: len_box == 1
    doc: The size, where 32 bits are too few.
    doc-ref: ISO/IEC 14496-12, box structure
instances:
  len_to_end:
    value: 0
    doc: In `len_box`, the box runs to the end of the file.
    doc-ref: ISO/IEC 14496-12, box structure
  len_follows:
    value: 1
    doc: In `len_box`, `len_large` has the size.
    doc-ref: ISO/IEC 14496-12, box structure
types:
  timed_header:
    doc: The start of `mvhd` and of `mdhd`.
    doc-ref: ISO/IEC 14496-12, mvhd and mdhd
    seq:
      - id: version
        type: u1
        doc: 1 if times have 64 bits.
        doc-ref: ISO/IEC 14496-12, mvhd and mdhd
      - id: flags
        type: b24
        doc: Not used here.
        doc-ref: ISO/IEC 14496-12, mvhd and mdhd
      - id: creation_time
        type:
          switch-on: version
          cases:
            1: u8
            _: u4
        doc: Seconds since 1904.
        doc-ref: ISO/IEC 14496-12, mvhd and mdhd
      - id: modification_time
        type:
          switch-on: version
          cases:
            1: u8
            _: u4
        doc: Seconds since 1904.
        doc-ref: ISO/IEC 14496-12, mvhd and mdhd
      - id: timescale
        type: u4
        doc: Ticks in a second.
        doc-ref: ISO/IEC 14496-12, mvhd and mdhd
      - id: duration
        type:
          switch-on: version
          cases:
            1: u8
            _: u4
        doc: In ticks. All ones if it is not known.
        doc-ref: ISO/IEC 14496-12, mvhd and mdhd
      - id: language
        type: u2
        doc: In `mdhd` only. Three letters as in `packed_language`, or a `mac_language`.
        doc-ref: ISO/IEC 14496-12, mvhd and mdhd
    instances:
      least_packed_language:
        value: 0x400
        doc: A lower `language` is a Macintosh code.
        doc-ref: ISO/IEC 14496-12, mvhd and mdhd
  packed_language:
    doc: An ISO 639-2 code in 16 bits.
    doc-ref: ISO/IEC 14496-12, mdhd
    seq:
      - id: pad
        type: b1
        doc: Zero.
        doc-ref: ISO/IEC 14496-12, mdhd
      - id: letters
        type: b5
        repeat: expr
        repeat-expr: 3
        -offset: 96
        doc: Each is a lower-case letter.
        doc-ref: ISO/IEC 14496-12, mdhd
  track_header:
    doc: The start of `tkhd`.
    doc-ref: ISO/IEC 14496-12, tkhd
    seq:
      - id: version
        type: u1
        doc: 1 if times have 64 bits.
        doc-ref: ISO/IEC 14496-12, tkhd
      - id: other_flags
        type: b23
        doc: Not used here.
        doc-ref: ISO/IEC 14496-12, tkhd
      - id: is_enabled
        type: b1
        doc: Players present the track.
        doc-ref: ISO/IEC 14496-12, tkhd
      - id: creation_time
        type:
          switch-on: version
          cases:
            1: u8
            _: u4
        doc: Seconds since 1904.
        doc-ref: ISO/IEC 14496-12, tkhd
      - id: modification_time
        type:
          switch-on: version
          cases:
            1: u8
            _: u4
        doc: Seconds since 1904.
        doc-ref: ISO/IEC 14496-12, tkhd
      - id: track_id
        type: u4
        doc: By which fragments name the track.
        doc-ref: ISO/IEC 14496-12, tkhd
  handler:
    doc: The start of `hdlr`.
    doc-ref: ISO/IEC 14496-12, hdlr
    seq:
      - id: version
        type: u1
        doc: Of this box's layout.
        doc-ref: ISO/IEC 14496-12, hdlr
      - id: flags
        type: b24
        doc: Not used here.
        doc-ref: ISO/IEC 14496-12, hdlr
      - id: component_type
        type: u4
        doc: Zero outside QuickTime.
        doc-ref: ISO/IEC 14496-12, hdlr
      - id: handler_type
        type: u4
        enum: handler_kind
        doc: What the track holds.
        doc-ref: ISO/IEC 14496-12, hdlr
  table_header:
    doc: Opens `stsd`, `stts`, `ctts`, `stsc`, `stco`, `co64`, `elst` and `dref`. The rows follow.
    doc-ref: ISO/IEC 14496-12, sample tables
    seq:
      - id: version
        type: u1
        doc: Of this box's layout.
        doc-ref: ISO/IEC 14496-12, sample tables
      - id: flags
        type: b24
        doc: Not used here.
        doc-ref: ISO/IEC 14496-12, sample tables
      - id: entry_count
        type: u4
        doc: Rows that follow.
        doc-ref: ISO/IEC 14496-12, sample tables
  time_row:
    doc: A row of `stts`, for a run of samples of one duration.
    doc-ref: ISO/IEC 14496-12, stts
    seq:
      - id: sample_count
        type: u4
        doc: Samples in the run.
        doc-ref: ISO/IEC 14496-12, stts
      - id: sample_delta
        type: u4
        doc: The duration of each, in the track's ticks.
        doc-ref: ISO/IEC 14496-12, stts
  composition_row:
    doc: A row of `ctts`.
    doc-ref: ISO/IEC 14496-12, ctts
    seq:
      - id: sample_count
        type: u4
        doc: Samples in the run.
        doc-ref: ISO/IEC 14496-12, ctts
      - id: sample_offset
        type: u4
        -signed: true
        doc: Ticks by which each is shown after it is decoded.
        doc-ref: ISO/IEC 14496-12, ctts
  chunk_row:
    doc: A row of `stsc`. It holds up to the next row's chunk.
    doc-ref: ISO/IEC 14496-12, stsc
    seq:
      - id: first_chunk
        type: u4
        doc: Counted from 1.
        doc-ref: ISO/IEC 14496-12, stsc
      - id: samples_per_chunk
        type: u4
        doc: Samples in each chunk, which lie end to end.
        doc-ref: ISO/IEC 14496-12, stsc
      - id: description_index
        type: u4
        doc: Their entry in `stsd`, counted from 1.
        doc-ref: ISO/IEC 14496-12, stsc
  short_offset_row:
    doc: A row of `stco`.
    doc-ref: ISO/IEC 14496-12, stco
    seq:
      - id: chunk_offset
        type: u4
        doc: Where the chunk is in the file.
        doc-ref: ISO/IEC 14496-12, stco
  long_offset_row:
    doc: A row of `co64`.
    doc-ref: ISO/IEC 14496-12, co64
    seq:
      - id: chunk_offset
        type: u8
        doc: Where the chunk is in the file.
        doc-ref: ISO/IEC 14496-12, co64
  size_header:
    doc: Opens `stsz`.
    doc-ref: ISO/IEC 14496-12, stsz
    seq:
      - id: version
        type: u1
        doc: Of this box's layout.
        doc-ref: ISO/IEC 14496-12, stsz
      - id: flags
        type: b24
        doc: Not used here.
        doc-ref: ISO/IEC 14496-12, stsz
      - id: sample_size
        type: u4
        doc: Bytes in every sample, or 0 if rows follow. For PCM, QuickTime often writes 1.
        doc-ref: ISO/IEC 14496-12, stsz
      - id: sample_count
        type: u4
        doc: Samples in the track.
        doc-ref: ISO/IEC 14496-12, stsz
  size_row:
    doc: A row of `stsz`.
    doc-ref: ISO/IEC 14496-12, stsz
    seq:
      - id: entry_size
        type: u4
        doc: Bytes in one sample.
        doc-ref: ISO/IEC 14496-12, stsz
  compact_size_header:
    doc: Opens `stz2`, whose sizes follow packed.
    doc-ref: ISO/IEC 14496-12, stz2
    -source: practice
    seq:
      - id: version
        type: u1
        doc: Of this box's layout.
        doc-ref: ISO/IEC 14496-12, stz2
      - id: flags
        type: b24
        doc: Not used here.
        doc-ref: ISO/IEC 14496-12, stz2
      - id: reserved
        type: b24
        doc: Zero.
        doc-ref: ISO/IEC 14496-12, stz2
      - id: field_size
        type: u1
        -unit: bits
        doc: The width of each size, which is 4, 8 or 16.
        doc-ref: ISO/IEC 14496-12, stz2
      - id: sample_count
        type: u4
        doc: Samples in the track.
        doc-ref: ISO/IEC 14496-12, stz2
  edit_list:
    doc: The body of `elst`, which says what part of a track plays, and when.
    doc-ref: ISO/IEC 14496-12, elst
    seq:
      - id: version
        type: u1
        doc: 1 if times have 64 bits.
        doc-ref: ISO/IEC 14496-12, elst
      - id: flags
        type: b24
        doc: Not used here.
        doc-ref: ISO/IEC 14496-12, elst
      - id: num_edits
        type: u4
        doc: Rows that follow.
        doc-ref: ISO/IEC 14496-12, elst
      - id: edits
        type: edit(version)
        repeat: expr
        repeat-expr: num_edits
        doc: In the order in which they play.
        doc-ref: ISO/IEC 14496-12, elst
  edit:
    doc: A row of `elst`.
    doc-ref: ISO/IEC 14496-12, elst
    params:
      - id: version
        type: u1
        doc: That of the list.
    seq:
      - id: segment_duration
        type:
          switch-on: version
          cases:
            1: u8
            _: u4
        doc: In the movie's ticks.
        doc-ref: ISO/IEC 14496-12, elst
      - id: media_time
        type:
          switch-on: version
          cases:
            1: s8
            _: s4
        doc: Where it starts in the track, in the track's ticks. It is -1 for a delay.
        doc-ref: ISO/IEC 14496-12, elst
      - id: media_rate
        type: u4
        doc: The speed, with 16 bits of fraction.
        doc-ref: ISO/IEC 14496-12, elst
  data_reference:
    doc: The start of an entry of `dref`, after its box header.
    doc-ref: ISO/IEC 14496-12, dref
    seq:
      - id: version
        type: u1
        doc: Zero.
        doc-ref: ISO/IEC 14496-12, dref
      - id: other_flags
        type: b23
        doc: Not used here.
        doc-ref: ISO/IEC 14496-12, dref
      - id: is_self_contained
        type: b1
        doc: The samples are in this file.
        doc-ref: ISO/IEC 14496-12, dref
  compressed_movie:
    doc: The body of `cmvd`.
    doc-ref: QuickTime File Format, compressed movie resources
    -source: practice
    seq:
      - id: len_movie
        type: u4
        doc: Bytes in the `moov` box when unpacked.
        doc-ref: QuickTime File Format, compressed movie resources
      - id: packed
        size-eos: true
        doc: That box, packed by zlib.
        doc-ref: QuickTime File Format, compressed movie resources
-code-tables:
  box_kind:
    doc-ref: ISO/IEC 14496-12, box types
    columns:
      top-level: The box is found outside any other.
  handler_kind:
    doc-ref: ISO/IEC 14496-12, hdlr
  mac_language:
    doc-ref: QuickTime File Format, language codes
    -source: practice
    columns:
      value: The ISO 639-2 code.
enums:
  box_kind:
    0x636d6f76:
      id: cmov
      doc: Stored as `cmov`.
    0x636d7664:
      id: cmvd
      doc: Stored as `cmvd`.
    0x636f3634:
      id: co64
      doc: Stored as `co64`.
    0x63747473:
      id: ctts
      doc: Stored as `ctts`.
    0x64647473:
      id: ddts
      doc: Stored as `ddts`.
    0x646d6c70:
      id: dmlp
      doc: Stored as `dmlp`.
    0x64696e66:
      id: dinf
      doc: Stored as `dinf`.
    0x64726566:
      id: dref
      doc: Stored as `dref`.
    0x65647473:
      id: edts
      doc: Stored as `edts`.
    0x656c7374:
      id: elst
      doc: Stored as `elst`.
    0x656e6461:
      id: enda
      doc: Stored as `enda`.
    0x65736473:
      id: esds
      doc: Stored as `esds`.
    0x66726565:
      id: free
      -top-level: true
      doc: Stored as `free`.
    0x66747970:
      id: ftyp
      -top-level: true
      doc: Stored as `ftyp`.
    0x68646c72:
      id: hdlr
      doc: Stored as `hdlr`.
    0x6d646174:
      id: mdat
      -top-level: true
      doc: Stored as `mdat`.
    0x6d646864:
      id: mdhd
      doc: Stored as `mdhd`.
    0x6d646961:
      id: mdia
      doc: Stored as `mdia`.
    0x6d656864:
      id: mehd
      doc: Stored as `mehd`.
    0x6d657461:
      id: meta
      -top-level: true
      doc: Stored as `meta`.
    0x6d667261:
      id: mfra
      -top-level: true
      doc: Stored as `mfra`.
    0x6d696e66:
      id: minf
      doc: Stored as `minf`.
    0x6d6f6f66:
      id: moof
      -top-level: true
      doc: Stored as `moof`.
    0x6d6f6f76:
      id: moov
      -top-level: true
      doc: Stored as `moov`.
    0x6d766578:
      id: mvex
      doc: Stored as `mvex`.
    0x6d766864:
      id: mvhd
      doc: Stored as `mvhd`.
    0x6e616d65:
      id: name
      doc: Stored as `name`.
    0x70636d43:
      id: pcmc
      doc: Stored as `pcmC`.
    0x73696478:
      id: sidx
      -top-level: true
      doc: Stored as `sidx`.
    0x736b6970:
      id: skip
      -top-level: true
      doc: Stored as `skip`.
    0x736d6864:
      id: smhd
      doc: Stored as `smhd`.
    0x7374626c:
      id: stbl
      doc: Stored as `stbl`.
    0x7374636f:
      id: stco
      doc: Stored as `stco`.
    0x73747363:
      id: stsc
      doc: Stored as `stsc`.
    0x73747364:
      id: stsd
      doc: Stored as `stsd`.
    0x7374737a:
      id: stsz
      doc: Stored as `stsz`.
    0x73747473:
      id: stts
      doc: Stored as `stts`.
    0x73747970:
      id: styp
      -top-level: true
      doc: Stored as `styp`.
    0x73747a32:
      id: stz2
      doc: Stored as `stz2`.
    0x74666474:
      id: tfdt
      doc: Stored as `tfdt`.
    0x74666864:
      id: tfhd
      doc: Stored as `tfhd`.
    0x746b6864:
      id: tkhd
      doc: Stored as `tkhd`.
    0x74726166:
      id: traf
      doc: Stored as `traf`.
    0x7472616b:
      id: trak
      doc: Stored as `trak`.
    0x74726578:
      id: trex
      doc: Stored as `trex`.
    0x7472756e:
      id: trun
      doc: Stored as `trun`.
    0x75647461:
      id: udta
      doc: Stored as `udta`.
    0x75756964:
      id: uuid
      -top-level: true
      doc: Stored as `uuid`.
    0x77617665:
      id: wave
      doc: Stored as `wave`.
    0x77696465:
      id: wide
      -top-level: true
      doc: Stored as `wide`.
  handler_kind:
    0x736f756e:
      id: sound
      doc: Stored as `soun`.
    0x746d6364:
      id: timecode
      doc: Stored as `tmcd`.
    0x76696465:
      id: video
      doc: Stored as `vide`.
  mac_language:
    0:
      id: english
      -value: eng
    1:
      id: french
      -value: fra
    2:
      id: german
      -value: ger
    3:
      id: italian
      -value: ita
    4:
      id: dutch
      -value: dut
    5:
      id: swedish
      -value: swe
    6:
      id: spanish
      -value: spa
    7:
      id: danish
      -value: dan
    8:
      id: portuguese
      -value: por
    9:
      id: norwegian
      -value: nor
    10:
      id: hebrew
      -value: heb
    11:
      id: japanese
      -value: jpn
    12:
      id: arabic
      -value: ara
    13:
      id: finnish
      -value: fin
    14:
      id: greek
      -value: gre
    15:
      id: icelandic
      -value: ice
    16:
      id: maltese
      -value: mlt
    17:
      id: turkish
      -value: tur
    18:
      id: croatian
      -value: hrv
    19:
      id: traditional_chinese
      -value: chi
    20:
      id: urdu
      -value: urd
    21:
      id: hindi
      -value: hin
    22:
      id: thai
      -value: tha
    23:
      id: korean
      -value: kor
    24:
      id: lithuanian
      -value: lit
    25:
      id: polish
      -value: pol
    26:
      id: hungarian
      -value: hun
    27:
      id: estonian
      -value: est
    28:
      id: latvian
      -value: lav
    29:
      id: sami
      -value: smi
    30:
      id: faroese
      -value: fao
    31:
      id: persian
      -value: per
    32:
      id: russian
      -value: rus
    33:
      id: simplified_chinese
      -value: chi
    34:
      id: flemish
      -value: dut
    35:
      id: irish
      -value: gle
    36:
      id: albanian
      -value: alb
    37:
      id: romanian
      -value: ron
    38:
      id: czech
      -value: ces
    39:
      id: slovak
      -value: slk
    40:
      id: slovenian
      -value: slv
    41:
      id: yiddish
      -value: yid
    42:
      id: serbian
      -value: srp
    43:
      id: macedonian
      -value: mac
    44:
      id: bulgarian
      -value: bul
    45:
      id: ukrainian
      -value: ukr
    46:
      id: belarusian
      -value: bel
    128:
      id: welsh
      -value: wel
    129:
      id: basque
      -value: baq
    130:
      id: catalan
      -value: cat
