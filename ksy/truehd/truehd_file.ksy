meta:
  id: truehd_file
  title: Dolby TrueHD or MLP file
  file-extension:
    - mlp
    - thd
  xref:
    dolby: Dolby TrueHD (MLP) high-level bitstream description, 7 February 2018
    mime: audio/vnd.dolby.mlp
  license: MIT
  ks-version: "0.11"
  imports:
    - truehd_access_unit
    - truehd_timestamp
  endian: be
  bit-endian: be
doc: |
  A whole, undamaged TrueHD or DVD-Audio MLP file: an optional timestamp, then access units to
  the end. The first unit must hold a major sync.
doc-ref: TrueHD bitstream description, 5.2
-source: specified
seq:
  - id: timestamp
    type: truehd_timestamp
    if: has_timestamp
    doc: Timecode of the first sample.
    doc-ref: TrueHD bitstream description, 5.4
  - id: entries
    type: 'entry(_io.pos, _index == 0 ? 0 : entries[_index - 1].num_substreams)'
    repeat: eos
    doc: The access units, in order.
    doc-ref: TrueHD bitstream description, 5.3
instances:
  first_word:
    pos: 0
    type: u2
    doc: Look-ahead to where a timestamp has its sync word.
    doc-ref: TrueHD bitstream description, 5.2
  sync_words:
    pos: 4
    type: u2
    doc: Look-ahead to where an access unit has its `format_sync`.
    doc-ref: TrueHD bitstream description, 5.2
  has_timestamp:
    value: first_word == 0x0110 and sync_words != 0xf872
    doc: An access unit may start with the timestamp's sync word, so both places are tested.
    doc-ref: TrueHD bitstream description, 5.4
types:
  entry:
    doc: Gives one access unit a stream of its own, and hands the substream count on.
    doc-ref: TrueHD bitstream description, 3.1
    -webide-representation: at {ofs_unit}, {len_unit:dec} bytes
    params:
      - id: ofs_unit
        type: s8
        doc: Where the unit starts in the file.
      - id: inherited_substreams
        type: s4
        doc: Substream count of the unit before.
    seq:
      - id: unit
        size: len_unit
        type: truehd_access_unit(inherited_substreams)
        doc: The access unit.
        doc-ref: TrueHD bitstream description, 3.3.1
    instances:
      length_word:
        pos: ofs_unit
        type: u2
        doc: Look-ahead to the word that holds `access_unit_length`.
        doc-ref: TrueHD bitstream description, 4.1.2
      len_unit:
        value: (length_word & 0xfff) * 2
        doc: Size of the unit in bytes.
        doc-ref: TrueHD bitstream description, 4.1.2
      num_substreams:
        value: unit.num_substreams
        doc: Substream count for the unit that follows.
        doc-ref: TrueHD bitstream description, 4.2.7
