meta:
  id: truehd_access_unit
  title: TrueHD or MLP access unit
  xref:
    dolby: Dolby TrueHD (MLP) high-level bitstream description, 7 February 2018
  license: MIT
  ks-version: "0.11"
  imports:
    - ../common/bit_run
    - mlp_major_sync
    - truehd_major_sync
  endian: be
  bit-endian: be
doc: |
  One access unit, which codes 1/1200 s of audio (1/1102.5 s in the 44.1 kHz family). It must
  fill the stream it is read from. The audio blocks are not public and stay opaque.
doc-ref: TrueHD bitstream description, 3.3.1
-source: specified
-webide-representation: time {input_timing:dec}, {num_substreams:dec} substreams
params:
  - id: inherited_substreams
    type: s4
    doc: Substream count of the last major sync. Unused if this unit has its own.
# A switch with one case is a plain bit field. It keeps the compiler from skipping to a byte
# boundary before the structure that follows: see docs/porting.md.
seq:
  - id: check_nibble
    type: b4
    -check: {nibbles: 0xf}
    doc: Chosen so that the nibbles of the first four bytes and of the directory XOR to 0xF.
    doc-ref: TrueHD bitstream description, 4.1.1
  - id: access_unit_length
    type: b12
    -scale: 2
    -unit: bytes
    doc: Size of this access unit, header included, in 16-bit words.
    doc-ref: TrueHD bitstream description, 4.1.2
  - id: input_timing
    type: u2
    doc: When the unit enters the decoder's FIFO, in samples modulo 65536.
    doc-ref: TrueHD bitstream description, 4.1.3
  - id: major_sync_info
    type: truehd_major_sync
    if: is_fba_sync
    doc: What a decoder needs to start here, in a TrueHD stream.
    doc-ref: TrueHD bitstream description, 4.2
  - id: fbb_major_sync_info
    type: mlp_major_sync
    if: is_fbb_sync
    doc: The same for DVD-Audio.
    doc-ref: TrueHD bitstream description, 1.2
    -source: observed
  - id: directory
    type: directory_entry
    repeat: expr
    repeat-expr: num_substreams
    doc: Where each substream's segment ends.
    doc-ref: TrueHD bitstream description, 4.5
  - id: segments
    size: >-
      directory[_index].ofs_end - (_index == 0 ? 0 : directory[_index - 1].ofs_end)
    type: segment(directory[_index].crc_present)
    repeat: expr
    repeat-expr: num_substreams
    doc: The coded audio, one segment a substream.
    doc-ref: TrueHD bitstream description, 4.6
  - id: extra_data
    size-eos: true
    type: extra_data_fields
    if: not _io.eof
    doc: Extensions or padding, when the segments leave room.
    doc-ref: TrueHD bitstream description, 4.8
instances:
  sync_peek:
    pos: 4
    type: u2
    doc: Look-ahead to where a major sync would start.
    doc-ref: TrueHD bitstream description, 3.1
  format_peek:
    pos: 6
    type: u2
    doc: Look-ahead to the second half of `format_sync`.
    doc-ref: TrueHD bitstream description, 3.1
  is_fba_sync:
    value: sync_peek == 0xf872 and format_peek == 0x6fba
    doc: The unit holds a TrueHD major sync.
    doc-ref: TrueHD bitstream description, 4.2.1
  is_fbb_sync:
    value: sync_peek == 0xf872 and format_peek == 0x6fbb
    doc: The unit holds a DVD-Audio major sync.
    doc-ref: TrueHD bitstream description, 1.2
    -source: observed
  num_substreams:
    value: >-
      is_fba_sync ? major_sync_info.substreams : is_fbb_sync ? fbb_major_sync_info.substreams :
      inherited_substreams
    doc: Substreams in this unit.
    doc-ref: TrueHD bitstream description, 4.2.7
  fifo_size:
    value: 120000
    doc: Bytes of FIFO that every decoder has.
    doc-ref: TrueHD bitstream description, 2.7
  min_sync_interval:
    value: 8
    doc: Fewest access units from one major sync to the next.
    doc-ref: TrueHD bitstream description, 2.5
  max_delay_ms:
    value: 75
    -source: practice
    doc: Longest wait in the FIFO that decoders are known to accept, in milliseconds.
    doc-ref: Not specified; the practice of other implementations
  substream_0_fifo_size:
    value: 30000
    -source: practice
    doc: Bytes of FIFO that a decoder of substream 0 alone is known to have.
    doc-ref: Not specified; the practice of other implementations
  ch6_fifo_size:
    value: 90000
    -source: practice
    doc: The same for a decoder of the 6-channel presentation.
    doc-ref: Not specified; the practice of other implementations
  max_steps_per_unit:
    value: 4
    -source: practice
    doc: Encoders let `input_timing` advance by at least a unit's duration divided by this.
    doc-ref: Not specified; the practice of other implementations
  packer_bytes_per_unit:
    value: 2560
    -source: practice
    doc: |
      Bytes that pass over HDMI in the duration of one unit. The packer, which fills that
      link, places each unit by its `input_timing` and pads the rest.
    doc-ref: Not specified; the practice of other implementations
  packer_max_padding:
    value: 30712
    -source: practice
    doc: |
      Bytes of padding at which a packer gives up. It is half of a MAT frame of 61,424 bytes.
    doc-ref: Not specified; the practice of other implementations
types:
  directory_entry:
    doc: Describes one substream's segment.
    doc-ref: TrueHD bitstream description, 4.5
    -webide-representation: ends at {ofs_end:dec}
    seq:
      - id: extra_substream_word
        type: b1
        doc: A dynamic range word follows this entry.
        doc-ref: TrueHD bitstream description, 4.5.1
      - id: restart_nonexistent
        type: b1
        doc: The segment has no restart header. Clear exactly in units with a major sync.
        doc-ref: TrueHD bitstream description, 4.5.2
      - id: crc_present
        type: b1
        doc: The segment ends with parity and CRC bytes.
        doc-ref: TrueHD bitstream description, 4.5.3
      - id: reserved
        type: b1
        doc: Reserved. In substream 0, encoders send text about themselves here, one bit a unit.
        doc-ref: TrueHD bitstream description, 3.3.1
        -meaning-source: observed
      - id: substream_end_ptr
        type: b12
        -scale: 2
        -unit: bytes
        doc: End of the segment, in 16-bit words from the end of the directory.
        doc-ref: TrueHD bitstream description, 4.5.4
      - id: drc
        type: drc_word
        if: extra_substream_word
        doc: Dynamic range control for the presentation that ends with this substream.
        doc-ref: TrueHD bitstream description, 3.3.1
    instances:
      ofs_end:
        value: substream_end_ptr * 2
        doc: End of the segment, in bytes from the end of the directory.
        doc-ref: TrueHD bitstream description, 4.5.4
  drc_word:
    doc: One update of the dynamic range gain.
    doc-ref: TrueHD bitstream description, 3.3.1
    seq:
      - id: drc_gain_update
        type: b9
        -signed: true
        -scale: 0.09407187
        -unit: dB
        doc: Signed. The gain to move to is 2^(n/64).
        doc-ref: TrueHD bitstream description, 3.3.1
        -meaning-source: practice
      - id: drc_time_update
        type: b3
        doc: Code for how long the move takes.
        doc-ref: TrueHD bitstream description, 3.3.1
        -meaning-source: practice
      - id: reserved
        type: b4
        doc: Reserved.
        doc-ref: TrueHD bitstream description, 3.3.1
  segment:
    doc: |
      One substream's share of the unit. Only its first two flags, its restart header and its
      end can be read without decoding.
    doc-ref: TrueHD bitstream description, 3.3.6
    params:
      - id: crc_present
        type: bool
        doc: From the directory.
    seq:
      - id: block_header_exists
        type: {switch-on: 0, cases: {_: b1}}
        doc: The first block has a header.
        doc-ref: TrueHD bitstream description, 3.3.7
      - id: restart_header_exists
        type: {switch-on: 0, cases: {_: b1}}
        if: block_header_exists
        doc: The first block has a restart header too.
        doc-ref: TrueHD bitstream description, 4.7.1
      - id: restart_header
        type: restart_header
        if: has_restart_header
        doc: Lets decoding of this substream start here.
        doc-ref: TrueHD bitstream description, 4.7.2
      - id: block_bits
        type: bit_run(num_block_bits)
        doc: The start of the blocks, up to a byte boundary.
        doc-ref: TrueHD bitstream description, 3.3.7
      - id: blocks
        size: len_blocks
        doc: |
          The rest of the blocks: `block_header`, `block_data_bits`, `block_data`,
          `block_header_CRC`, `last_block_in_segment` and padding.
        doc-ref: TrueHD bitstream description, 3.3.7
      - id: terminator
        type: terminator
        if: has_terminator
        doc: Marks the end of the programme. It also occurs before a join.
        doc-ref: TrueHD bitstream description, 4.6.2
      - id: check
        type: segment_check
        if: crc_present
        doc: Protects all of the above.
        doc-ref: TrueHD bitstream description, 4.5.3
    instances:
      has_restart_header:
        value: 'block_header_exists ? restart_header_exists : false'
        doc: Both flags are set.
        doc-ref: TrueHD bitstream description, 3.3.7
      num_header_bits:
        value: >-
          has_restart_header ? 2 + restart_header.num_bits : block_header_exists ? 2 : 1
        doc: Bits before the opaque part.
        doc-ref: TrueHD bitstream description, 3.3.7
      num_block_bits:
        value: (8 - num_header_bits % 8) % 8
        doc: Opaque bits in the last byte of the header.
        doc-ref: TrueHD bitstream description, 3.3.7
      len_check:
        value: 'crc_present ? 2 : 0'
        doc: Bytes of parity and CRC.
        doc-ref: TrueHD bitstream description, 4.5.3
      len_after_header:
        value: _io.size - len_check - (num_header_bits + 7) / 8
        doc: Bytes of blocks and terminator together.
        doc-ref: TrueHD bitstream description, 3.3.6
      tail_a:
        pos: _io.size - len_check - 4
        type: u2
        if: len_after_header >= 4
        doc: Look-ahead to where a terminator's first word would be.
        doc-ref: TrueHD bitstream description, 4.6.2
        -source: observed
      tail_b:
        pos: _io.size - len_check - 2
        type: u2
        if: len_after_header >= 4
        doc: Look-ahead to its second word.
        doc-ref: TrueHD bitstream description, 4.6.2
        -source: observed
      has_terminator:
        value: >-
          len_after_header < 4 ? false : tail_a == 0xd234 and (tail_b == 0xd234 or (tail_b
          >= 0xe000 and tail_b < 0xe000 + 160))
        doc: |
          The segment ends like a terminator. 0xD234 is the top of `terminator_a`. The second word
          is 0xD234 again with `terminator_b`, or 0xE000 plus `zero_samples`, which is below the 160
          samples of the longest unit. Audio may end so by chance, about once in 27 million
          segments.
        doc-ref: TrueHD bitstream description, 4.6.2
        -source: observed
      len_blocks:
        value: 'len_after_header - (has_terminator ? 4 : 0)'
        doc: Whole bytes of opaque blocks.
        doc-ref: TrueHD bitstream description, 3.3.6
  restart_header:
    doc: The state that a decoder of one substream starts from.
    doc-ref: TrueHD bitstream description, 3.3.8
    -webide-representation: '{restart_sync_word}, channels {min_chan:dec} to {max_chan:dec}'
    seq:
      - id: restart_sync_word
        type: b14
        enum: restart_sync
        doc: The kind of substream.
        doc-ref: TrueHD bitstream description, 4.7.2, Table 20
      - id: output_timing
        type: b16
        doc: When this unit's first sample leaves the decoder, in samples modulo 65536.
        doc-ref: TrueHD bitstream description, 4.7.2
      - id: min_chan
        type: b4
        doc: First channel coded here, from 0. One above `max_chan` in an empty substream.
        doc-ref: TrueHD bitstream description, 4.7.2
      - id: max_chan
        type: b4
        doc: Last channel coded here, from 0.
        doc-ref: TrueHD bitstream description, 4.7.2
      - id: max_matrix_chan
        type: b4
        doc: Last channel that the matrix puts out, from 0.
        doc-ref: TrueHD bitstream description, 3.3.8
        -meaning-source: practice
      - id: dither_shift
        type: b4
        doc: Scale of the dither generator.
        doc-ref: TrueHD bitstream description, 3.3.8
        -meaning-source: practice
      - id: dither_seed
        type: b23
        doc: State of the dither generator.
        doc-ref: TrueHD bitstream description, 3.3.8
        -meaning-source: practice
      - id: max_shift
        type: b4
        -signed: true
        doc: Signed. Largest output shift until the next restart.
        doc-ref: TrueHD bitstream description, 3.3.8
        -meaning-source: practice
      - id: max_lsbs
        type: b5
        doc: Most low bits that a sample sends uncoded, until the next restart.
        doc-ref: TrueHD bitstream description, 3.3.8
        -meaning-source: practice
      - id: max_bits
        type: b5
        doc: Widest sample until the next restart.
        doc-ref: TrueHD bitstream description, 3.3.8
        -meaning-source: practice
      - id: max_bits_repeat
        -orig-id: max_bits
        type: b5
        doc: A second copy of `max_bits`.
        doc-ref: TrueHD bitstream description, 3.3.8
        -meaning-source: practice
      - id: error_protect
        type: b1
        doc: Each block carries its length and a header CRC.
        doc-ref: TrueHD bitstream description, 4.7.2
      - id: lossless_check
        type: b8
        doc: Checksum of the decoded audio since the last restart.
        doc-ref: TrueHD bitstream description, 3.3.8
        -meaning-source: practice
      - id: position_bit
        type: b1
        doc: |
          Real streams send their position in the top bit of the reserved word, one bit in each
          restart header: a 1, the sample count divided by 65536, a 1, and a run of zeros.
        doc-ref: TrueHD bitstream description, 3.3.8
        -meaning-source: observed
      - id: reserved_bits
        type: b15
        doc: The rest of the reserved word.
        doc-ref: TrueHD bitstream description, 3.3.8
      - id: ch_assign
        type: b6
        repeat: expr
        repeat-expr: num_ch_assign
        doc: Output position of each matrix channel.
        doc-ref: TrueHD bitstream description, 3.3.8
        -meaning-source: practice
      - id: restart_header_crc
        -orig-id: restart_header_CRC
        type: b8
        -check: {polynomial: 0x11d, initial: 0, plain: true}
        doc: Plain remainder of the header's bits before it.
        doc-ref: TrueHD bitstream description, 4.7.2
    instances:
      reserved:
        value: '(position_bit ? 0x8000 : 0) + reserved_bits'
        doc: The whole reserved word, as the specification has it.
        doc-ref: TrueHD bitstream description, 3.3.8
      position_gap:
        value: 5
        -source: observed
        doc: Zeros before and between the positions that `position_bit` sends.
        doc-ref: Not specified; observed in real streams
      position_max_zeros:
        value: 4
        -source: observed
        doc: Inside a position, a 1 is inserted after this many zeros in a row.
        doc-ref: Not specified; observed in real streams
      num_ch_assign:
        value: max_matrix_chan + 1
        doc: Channels that the matrix puts out.
        doc-ref: TrueHD bitstream description, 3.3.8
      num_bits:
        value: 121 + 6 * num_ch_assign
        doc: |
          Size of this header. The fields before `ch_assign` take 113 bits and the CRC 8, which
          makes 121, and each `ch_assign` takes 6.
        doc-ref: TrueHD bitstream description, 3.3.8
  terminator:
    doc: The last four bytes of a programme's last segments.
    doc-ref: TrueHD bitstream description, 3.3.6
    seq:
      - id: terminator_a
        -orig-id: terminatorA
        type: b18
        valid: 0x348d3
        doc: Marks the terminator.
        doc-ref: TrueHD bitstream description, 4.6.2
      - id: zero_samples_indicated
        type: b1
        doc: The encoder added silence to fill the unit.
        doc-ref: TrueHD bitstream description, 4.6.3
      - id: zero_samples
        type: b13
        if: zero_samples_indicated
        doc: Samples of that silence, for a decoder to trim.
        doc-ref: TrueHD bitstream description, 4.6.4
      - id: terminator_b
        -orig-id: terminatorB
        type: b13
        valid: 0x1234
        if: not zero_samples_indicated
        doc: Takes the place of the count.
        doc-ref: TrueHD bitstream description, 4.6.5
  segment_check:
    doc: Two checks over a segment, terminator included.
    doc-ref: TrueHD bitstream description, 3.3.1
    seq:
      - id: substream_parity
        type: u1
        -check: {parity: 0xa9}
        doc: XOR of the segment's bytes and 0xA9.
        doc-ref: TrueHD bitstream description, 4.6.6
      - id: substream_crc
        -orig-id: substream_CRC
        type: u1
        -check: {polynomial: 0x163, initial: 0xa2, plain: true}
        doc: Plain remainder of the segment's bytes.
        doc-ref: TrueHD bitstream description, 4.6.7
  extra_data_fields:
    doc: Whatever follows the last segment. A first word of zero means padding alone.
    doc-ref: TrueHD bitstream description, 3.3.9
    seq:
      - id: length_check_nibble
        type: b4
        -check: {nibbles: 0xf}
        doc: Chosen so that the nibbles of the first word XOR to 0xF.
        doc-ref: TrueHD bitstream description, 4.8.2
      - id: extra_data_length
        -orig-id: EXTRA_DATA_length
        type: b12
        -scale: 2
        -offset: 2
        -unit: bytes
        doc: Size of EXTRA_DATA in 16-bit words, less one.
        doc-ref: TrueHD bitstream description, 4.8.3
      - id: data
        size: len_data
        if: extra_data_length != 0
        doc: The extension, with `EXTRA_DATA_padding`.
        doc-ref: TrueHD bitstream description, 4.8.4
      - id: extra_data_parity
        -orig-id: EXTRA_DATA_parity
        type: u1
        if: extra_data_length != 0
        -check: {parity: 0xa9}
        doc: XOR of the bytes of `data` and 0xA9.
        doc-ref: TrueHD bitstream description, 4.8.5
      - id: padding
        size-eos: true
        doc: Zeros that fill the unit, as in a fixed-rate stream.
        doc-ref: TrueHD bitstream description, 4.8.1
    instances:
      len_data:
        value: extra_data_length * 2 - 1
        doc: Bytes between the first word and the parity.
        doc-ref: TrueHD bitstream description, 4.8.3
      evolution:
        pos: 2
        type: evolution_header
        if: extra_data_length > 1
        doc: The start of `data`, as it reads when the major sync has `flags.evolution` set.
        doc-ref: Not specified; observed in Dolby Atmos streams
        -source: observed
  evolution_header:
    doc: |
      Precedes an Evolution (EMDF) frame, which carries object metadata and a keyed hash of
      the unit.
    doc-ref: Not specified; observed in Dolby Atmos streams
    -source: observed
    seq:
      - id: reserved
        type: b4
        doc: Zero.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: frame_length
        type: b12
        doc: Bytes in the Evolution frame that follows.
        doc-ref: Not specified; observed in Dolby Atmos streams
-code-tables:
  restart_sync:
    doc-ref: TrueHD bitstream description, 4.7.2, Table 20
    unlisted: Not allowed
    columns:
      substreams: The substreams that may use the word.
enums:
  restart_sync:
    0x31ea:
      id: type_a
      -substreams: [0, 1]
      doc: For substream 0 or 1.
    0x31eb:
      id: type_b
      -substreams: [1, 2]
      doc: For substream 1 or 2.
    0x31ec:
      id: type_c
      -substreams: [3]
      doc: For substream 3.
