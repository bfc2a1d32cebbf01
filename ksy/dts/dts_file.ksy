meta:
  id: dts_file
  title: DTS or DTS-HD file
  file-extension:
    - dts
    - dtshd
  xref:
    dts: Implementation of DTS Audio in MPEG-2 Structures, 9302J85300, version 1.2
    etsi: TS 102 114
    mime:
      - audio/vnd.dts
      - audio/vnd.dts.hd
  license: MIT
  ks-version: "0.11"
  imports:
    - ../carriers/dtshd_chunk
    - dts_access_unit
    - dts_core_header
    - dts_extension_header
  endian: be
  bit-endian: be
doc: |
  A whole, undamaged DTS stream in 16-bit big-endian packing, either by itself or among the chunks of a
  `.dtshd` file of less than 4 GB.
doc-ref: DTS in MPEG-2 structures, 2.4.2
-source: specified
seq:
  - id: chunks_before
    type: chunk(_io.pos)
    repeat: until
    repeat-until: _.is_stream
    if: has_chunks
    doc: The chunks up to the one that holds the stream.
    doc-ref: DTS-HD file format, chunks
    -source: observed
  - id: entries
    type: entry(_io.pos, ofs_stream_end)
    repeat: until
    repeat-until: _io.pos >= ofs_stream_end
    doc: The access units, in order.
    doc-ref: DTS in MPEG-2 structures, 2.4.2
  - id: chunks_after
    type: chunk(_io.pos)
    repeat: eos
    doc: The chunks that follow the stream.
    doc-ref: DTS-HD file format, chunks
    -source: observed
instances:
  first_word:
    pos: 0
    type: u4
    doc: Look-ahead to a sync word, or to the name of the first chunk.
    doc-ref: DTS in MPEG-2 structures, table 2-8
  has_chunks:
    value: first_word == 0x44545348
    doc: The file starts with the letters DTSH.
    doc-ref: DTS-HD file format, chunks
    -source: observed
  ofs_stream_end:
    value: 'has_chunks ? chunks_before.last.ofs_end : _io.size.as<s8>'
    doc: Where the stream ends in the file.
    doc-ref: DTS-HD file format, chunks
    -source: observed
types:
  chunk:
    doc: One chunk of a `.dtshd` file. The body of the one that holds the stream is left to `entries`.
    doc-ref: DTS-HD file format, chunks
    -source: observed
    params:
      - id: ofs_chunk
        type: s8
        doc: Where the chunk starts in the file.
    seq:
      - id: header
        type: dtshd_chunk
        valid:
          expr: _.len_body_high == 0
        doc: Its name and size.
        doc-ref: DTS-HD file format, chunks
      - id: body
        size: header.len_body_low
        if: not is_stream
        doc: Not interpreted.
        doc-ref: DTS-HD file format, chunks
    instances:
      first_letters:
        pos: ofs_chunk
        type: u4
        doc: Look-ahead to the first half of the name, as a number.
        doc-ref: DTS-HD file format, chunks
      is_stream:
        value: first_letters == 0x5354524d
        doc: The name starts with STRM.
        doc-ref: DTS-HD file format, chunks
      ofs_end:
        value: (ofs_chunk + 16 + header.len_body_low).as<s8>
        doc: Where the chunk ends, after its header of 16 bytes and its body.
        doc-ref: DTS-HD file format, chunks
  entry:
    doc: Gives one access unit a stream of its own. No header has a unit's size, so its frames are surveyed.
    doc-ref: DTS in MPEG-2 structures, 2.4.2
    -webide-representation: '{unit}'
    params:
      - id: ofs_unit
        type: s8
        doc: Where the unit starts in the file.
      - id: ofs_stream_end
        type: s8
        doc: Where the stream ends.
    seq:
      - id: survey
        type: >-
          frame_ahead(_index == 0 ? ofs_unit : survey[_index - 1].ofs_next, ofs_stream_end,
          _index == 0 ? 0 : survey[_index - 1].rank)
        repeat: until
        repeat-until: not _.is_in_unit
        doc: Look-ahead to each frame of the unit, and then to what follows them. It takes no bytes.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
      - id: unit
        size: survey[survey.size - 2].ofs_end - ofs_unit
        type: dts_access_unit(len_alignment)
        doc: The access unit.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
      - id: padding
        size: survey[survey.size - 2].len_padding
        doc: What lies before the next unit.
        doc-ref: Not specified; observed in real streams
        -source: observed
    instances:
      len_alignment:
        value: 'survey.size > 2 and survey[0].is_core ? survey[0].len_padding : 0'
        doc: Bytes between the core frame and the first extension.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
        -source: standard
  frame_ahead:
    doc: Finds whether a frame of the same access unit starts at some place, and where it ends.
    doc-ref: DTS in MPEG-2 structures, 2.4.2
    params:
      - id: ofs_frame
        type: s8
        doc: The place.
      - id: ofs_stream_end
        type: s8
        doc: Where the stream ends.
      - id: rank_before
        type: s4
        doc: The `rank` of the unit's frame before this one, or 0 for its first.
    seq:
      - id: start
        type: place(ofs_frame, ofs_stream_end)
        valid:
          expr: _.is_sync or rank_before != 0
        doc: The bytes at the place. A unit must start with a sync word.
        doc-ref: DTS in MPEG-2 structures, table 2-8
      - id: after
        type: place(ofs_end + _index, ofs_stream_end)
        repeat: until
        repeat-until: _.is_sync or _.is_end or (_.ofs_place >= ofs_end + 3 and not _.is_zero)
        if: is_in_unit
        doc: Each place from the frame's end to the next sync word, past up to three bytes and any zeros.
        doc-ref: Not specified; observed in real streams
        -source: observed
    instances:
      is_core:
        value: start.is_core
        doc: The frame is of the core substream.
        doc-ref: DTS in MPEG-2 structures, table 2-8
      core:
        pos: ofs_frame
        type: dts_core_header
        if: is_core
        doc: Look-ahead to its header.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
      extension:
        pos: ofs_frame
        type: dts_extension_header
        if: start.is_extension
        doc: The same for a frame of an extension substream.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
      rank:
        value: 'is_core ? 1 : start.is_extension ? 2 + extension.n_ext_ss_index : 0'
        doc: Rises through a unit, from 1 for the core. It is 0 where there is no frame.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
      is_in_unit:
        value: rank > rank_before
        doc: The frame belongs to the unit.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
      ofs_end:
        value: >-
          (ofs_frame + (is_core ? core.fsize + 1 : start.is_extension ? extension.len_frame : 0)).as<s8>
        doc: Where the frame ends.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
      len_padding:
        value: 'is_in_unit ? after.size - 1 : 0'
        doc: Bytes from there to the next frame.
        doc-ref: Not specified; observed in real streams
        -source: observed
      ofs_next:
        value: (ofs_end + len_padding).as<s8>
        doc: Where the next frame starts.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
  place:
    doc: Look-ahead to one place in the stream.
    doc-ref: DTS in MPEG-2 structures, table 2-8
    params:
      - id: ofs_place
        type: s8
        doc: Where it is in the file.
      - id: ofs_stream_end
        type: s8
        doc: Where the stream ends.
    instances:
      is_end:
        value: ofs_place >= ofs_stream_end
        doc: The stream has no more bytes.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
      first_byte:
        pos: ofs_place
        type: u1
        if: not is_end
        doc: The byte at the place.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
      is_zero:
        value: 'is_end ? false : first_byte == 0'
        doc: That byte is zero.
        doc-ref: DTS in MPEG-2 structures, 2.4.2
      has_word:
        value: ofs_place + 4 <= ofs_stream_end
        doc: There is room for a sync word.
        doc-ref: DTS in MPEG-2 structures, table 2-8
      word:
        pos: ofs_place
        type: u4
        if: has_word
        doc: The four bytes at the place.
        doc-ref: DTS in MPEG-2 structures, table 2-8
      is_core:
        value: 'has_word ? word == 0x7ffe8001 : false'
        doc: They are the sync word of the core substream.
        doc-ref: DTS in MPEG-2 structures, table 2-8
      is_extension:
        value: 'has_word ? word == 0x64582025 : false'
        doc: They are that of an extension substream.
        doc-ref: DTS in MPEG-2 structures, table 2-8
      is_sync:
        value: is_core or is_extension
        doc: They are either.
        doc-ref: DTS in MPEG-2 structures, table 2-8
