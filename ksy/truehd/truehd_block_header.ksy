meta:
  id: truehd_block_header
  title: TrueHD or MLP block header
  xref:
    dolby: Dolby TrueHD (MLP) high-level bitstream description, 7 February 2018
  license: MIT
  ks-version: "0.11"
  imports:
    - ../common/var_uint
  endian: be
  bit-endian: be
doc: |
  Changes the settings with which one substream's samples are decoded. It starts at any bit, and
  what it leaves out stays as it was, so the caller keeps the settings and passes some of them in.
  After a restart header they are the constants whose names start with `initial`, or zero.

  The samples follow, a row for each. A row has the bypassed bits of each matrix step, and then
  for each of the substream's channels a word of its code book and some plain bits.
doc-ref: TrueHD bitstream description, 3.3.7, which gives only its place
-source: practice
-webide-representation: presence {presence}
params:
  - id: is_type_a
    type: bool
    doc: The last restart header's sync word was `type_a`.
  - id: is_type_c
    type: bool
    doc: It was `type_c`.
  - id: min_chan
    type: s4
    doc: From the last restart header.
  - id: max_chan
    type: s4
    doc: From the last restart header.
  - id: num_channels
    type: s4
    doc: Its `max_matrix_chan` + 1.
  - id: old_presence
    type: s4
    doc: The presence mask before this header.
  - id: old_frac_bits
    type: bytes
    doc: In type C, `frac_bits` of each step of the matrix before this header.
  - id: old_inputs
    type: bytes
    doc: The same for `inputs`, in two bytes each, the high one first.
  - id: old_slope_bits
    type: bytes
    doc: The last `slope_bits` of each of the 16 steps that there can be.
# A switch with one case is a plain bit field: see docs/porting.md.
seq:
  - id: has_presence
    type: {switch-on: 0, cases: {_: b1}}
    if: (old_presence & presence_gate) != 0
    doc: A new presence mask follows.
    doc-ref: Not specified
  - id: new_presence
    type: {switch-on: 0, cases: {_: b8}}
    if: '(old_presence & presence_gate) != 0 ? has_presence : false'
    doc: Each bit says whether one of the flags of a header is sent. It applies at once.
    doc-ref: Not specified
  - id: has_block_size
    type: {switch-on: 0, cases: {_: b1}}
    if: (presence & block_size_gate) != 0
    doc: A new block size follows.
    doc-ref: Not specified
  - id: block_size
    type: {switch-on: 0, cases: {_: b9}}
    if: '(presence & block_size_gate) != 0 ? has_block_size : false'
    doc: Rows in this block and in later ones.
    doc-ref: Not specified
  - id: has_matrix
    type: {switch-on: 0, cases: {_: b1}}
    if: (presence & matrix_gate) != 0
    doc: A new matrix follows.
    doc-ref: Not specified
  - id: matrix
    type: fixed_matrix(is_type_a, num_channels)
    if: sends_matrix and not is_type_c
    doc: The matrix of types A and B.
    doc-ref: Not specified
  - id: moving_matrix
    type: sloped_matrix(num_channels, old_frac_bits, old_inputs, old_slope_bits)
    if: sends_matrix and is_type_c
    doc: The matrix of type C.
    doc-ref: Not specified
  - id: has_output_shifts
    type: {switch-on: 0, cases: {_: b1}}
    if: (presence & output_shifts_gate) != 0
    doc: New output shifts follow.
    doc-ref: Not specified
  - id: output_shifts
    type: {switch-on: 0, cases: {_: b4}}
    repeat: expr
    repeat-expr: num_channels
    if: '(presence & output_shifts_gate) != 0 ? has_output_shifts : false'
    -signed: true
    doc: Signed. After the matrix, each of its channels is shifted left by this much.
    doc-ref: Not specified
  - id: has_quantisers
    type: {switch-on: 0, cases: {_: b1}}
    if: (presence & quantisers_gate) != 0
    doc: New quantisers follow.
    doc-ref: Not specified
  - id: quantisers
    type: {switch-on: 0, cases: {_: b4}}
    repeat: expr
    repeat-expr: max_chan + 1
    if: '(presence & quantisers_gate) != 0 ? has_quantisers : false'
    doc: For each channel from 0, the low bits that are zero in its residual, prediction and matrix sum.
    doc-ref: Not specified
  - id: channels
    type: >-
      channel_settings((presence & fir_gate) != 0, (presence & iir_gate) != 0, (presence & offset_gate) != 0)
    repeat: expr
    repeat-expr: max_chan + 1 - min_chan
    doc: One for each channel that this substream codes.
    doc-ref: Not specified
instances:
  presence:
    value: '((old_presence & presence_gate) != 0 ? has_presence : false) ? new_presence : old_presence'
    doc: The presence mask from here on.
    doc-ref: Not specified
  sends_matrix:
    value: '(presence & matrix_gate) != 0 ? has_matrix : false'
    doc: This header has a matrix.
    doc-ref: Not specified
  presence_gate:
    value: 0x01
    doc: The bit of the presence mask for `has_presence`.
    doc-ref: Not specified
  offset_gate:
    value: 0x02
    doc: The bit for `has_offset`.
    doc-ref: Not specified
  iir_gate:
    value: 0x04
    doc: The bit for `has_iir`.
    doc-ref: Not specified
  fir_gate:
    value: 0x08
    doc: The bit for `has_fir`.
    doc-ref: Not specified
  quantisers_gate:
    value: 0x10
    doc: The bit for `has_quantisers`.
    doc-ref: Not specified
  output_shifts_gate:
    value: 0x20
    doc: The bit for `has_output_shifts`.
    doc-ref: Not specified
  matrix_gate:
    value: 0x40
    doc: The bit for `has_matrix`.
    doc-ref: Not specified
  block_size_gate:
    value: 0x80
    doc: The bit for `has_block_size`.
    doc-ref: Not specified
  initial_presence:
    value: 0xff
    doc: The presence mask after a restart header.
    doc-ref: Not specified
  initial_block_size:
    value: 8
    doc: The block size after a restart header. It is also the least, and the others are multiples of it.
    doc-ref: Not specified
  initial_width:
    value: 24
    doc: Each channel's `width` after a restart header.
    doc-ref: Not specified
  sample_bits:
    value: 24
    doc: Bits in the output. In types A and B, residuals and filter histories have no more, nor has `width`.
    doc-ref: Not specified
  type_c_sample_bits:
    value: 32
    doc: Bits in the residuals and filter histories of type C.
    doc-ref: Not specified
  max_type_a_channels:
    value: 6
    doc: Most channels in a matrix of type A.
    doc-ref: Not specified
  max_type_a_blocks:
    value: 4
    -source: specified
    doc: Most blocks in a TrueHD segment of type A.
    doc-ref: TrueHD bitstream description, 4.6.1
  max_other_blocks:
    value: 2
    -source: specified
    doc: Most blocks in a segment of type B or C.
    doc-ref: TrueHD bitstream description, 4.6.1
  max_mlp_blocks:
    value: 5
    doc: Most blocks in a DVD-Audio segment.
    doc-ref: Not specified
  max_changes:
    value: 2
    doc: Most times that one segment may send the matrix, or one filter.
    doc-ref: Not specified
  longest_word:
    value: 9
    doc: Bits in the longest word of any code book.
    doc-ref: Not specified
  max_coded_bits:
    value: 29
    doc: Most bits in one sample's code word and plain bits, in types A and B.
    doc-ref: Not specified
  unbypassed_rate:
    value: 176400
    doc: From this sample rate up, substream 0 has no bypassed bits.
    doc-ref: Not specified
  unbypassed_flag:
    value: 0x02
    doc: Nor has it any if this bit of the major sync's `substream_info` is set.
    doc-ref: Not specified
  weight_point:
    value: 18
    doc: A matrix sums its weighted inputs with this many bits after the binary point.
    doc-ref: Not specified
types:
  fixed_matrix:
    doc: A list of steps. Each replaces one channel by a weighted sum, and later steps see the result.
    doc-ref: Not specified
    params:
      - id: is_type_a
        type: bool
        doc: As in the header.
      - id: num_channels
        type: s4
        doc: As in the header.
    seq:
      - id: num_steps
        type: {switch-on: 0, cases: {_: b4}}
        doc: Steps in the matrix.
        doc-ref: Not specified
      - id: steps
        type: fixed_step(is_type_a, num_channels)
        repeat: expr
        repeat-expr: num_steps
        doc: In the order in which they are applied.
        doc-ref: Not specified
    instances:
      max_steps:
        value: 8
        doc: Most steps that decoders of TrueHD are known to take.
        doc-ref: Not specified
      max_mlp_steps:
        value: 6
        doc: The same for DVD-Audio.
        doc-ref: Not specified
  fixed_step:
    doc: One step of a matrix of type A or B.
    doc-ref: Not specified
    -webide-representation: channel {target:dec}
    params:
      - id: is_type_a
        type: bool
        doc: As in the header.
      - id: num_channels
        type: s4
        doc: As in the header.
    seq:
      - id: target
        type: {switch-on: 0, cases: {_: b4}}
        doc: The channel that is replaced.
        doc-ref: Not specified
      - id: frac_bits
        type: {switch-on: 0, cases: {_: b4}}
        doc: Bits after the binary point in each weight.
        doc-ref: Not specified
      - id: bypassed_bits
        type: {switch-on: 0, cases: {_: b1}}
        doc: Each row has a bit that is added to this step's result.
        doc-ref: Not specified
      - id: weights
        type: optional_weight(frac_bits.as<s4> + whole_bits)
        repeat: expr
        repeat-expr: 'num_channels + (is_type_a ? noise_inputs : 0)'
        doc: One for each channel, and in type A for each input of noise.
        doc-ref: Not specified
      - id: noise_level
        type: b4
        if: not is_type_a
        doc: How much of the noise table's noise is added, or 0 for none.
        doc-ref: Not specified
    instances:
      whole_bits:
        value: 2
        doc: Bits before the binary point in a weight, with its sign. Type C has as many.
        doc-ref: Not specified
      max_frac_bits:
        value: 14
        doc: The greatest `frac_bits`, in type C too.
        doc-ref: Not specified
      noise_inputs:
        value: 2
        doc: Inputs of noise in type A.
        doc-ref: Not specified
  optional_weight:
    doc: The weight of one input.
    doc-ref: Not specified
    params:
      - id: num_bits
        type: s4
        doc: Width of the weight.
    seq:
      - id: has_code
        type: {switch-on: 0, cases: {_: b1}}
        doc: If it is clear, the weight is zero.
        doc-ref: Not specified
      - id: code
        type: var_uint(num_bits)
        if: has_code
        doc: The weight, in two's complement.
        doc-ref: Not specified
  sloped_matrix:
    doc: |
      A list of steps whose weights can change with every sample, as objects move. A slope is the
      change over one access unit, and is added to its weight at the end of each.
    doc-ref: Not specified
    params:
      - id: num_channels
        type: s4
        doc: As in the header.
      - id: old_frac_bits
        type: bytes
        doc: As in the header.
      - id: old_inputs
        type: bytes
        doc: As in the header.
      - id: old_slope_bits
        type: bytes
        doc: As in the header.
    seq:
      - id: has_weights
        type: {switch-on: 0, cases: {_: b1}}
        doc: New weights follow.
        doc-ref: Not specified
      - id: has_layout
        type: {switch-on: 0, cases: {_: b1}}
        if: has_weights
        doc: New steps come before them.
        doc-ref: Not specified
      - id: last_step
        type: {switch-on: 0, cases: {_: b4}}
        if: sends_layout
        doc: Steps in the matrix, less one.
        doc-ref: Not specified
      - id: steps
        type: sloped_step(num_channels)
        repeat: expr
        repeat-expr: num_steps
        if: sends_layout
        doc: In the order in which they are applied.
        doc-ref: Not specified
      - id: weights
        type: >-
          masked_codes(num_channels, sends_layout ? steps[_index].inputs.value.as<s4> : (old_inputs[2 *
          _index].as<s4> & 0xff) * 256 + (old_inputs[2 * _index + 1].as<s4> & 0xff), (sends_layout ?
          steps[_index].frac_bits.as<s4> : old_frac_bits[_index].as<s4>) + 2)
        repeat: expr
        repeat-expr: num_steps
        if: has_weights
        doc: For each step. They have two bits before the binary point.
        doc-ref: Not specified
      - id: is_moving
        type: {switch-on: 0, cases: {_: b1}}
        doc: If it is clear, every slope becomes zero.
        doc-ref: Not specified
      - id: has_slopes
        type: {switch-on: 0, cases: {_: b1}}
        if: is_moving
        doc: New slopes follow.
        doc-ref: Not specified
      - id: has_slope_formats
        type: {switch-on: 0, cases: {_: b1}}
        if: sends_slopes
        doc: New formats come before them.
        doc-ref: Not specified
      - id: slope_formats
        type: slope_format
        repeat: expr
        repeat-expr: num_steps
        if: sends_slope_formats
        doc: For each step.
        doc-ref: Not specified
      - id: slopes
        type: >-
          step_slopes(num_channels, sends_layout ? steps[_index].inputs.value.as<s4> : (old_inputs[2 *
          _index].as<s4> & 0xff) * 256 + (old_inputs[2 * _index + 1].as<s4> & 0xff), sends_slope_formats ?
          slope_formats[_index].slope_bits.as<s4> : old_slope_bits[_index].as<s4>)
        repeat: expr
        repeat-expr: num_steps
        if: sends_slopes
        doc: For each step.
        doc-ref: Not specified
    instances:
      sends_layout:
        value: 'has_weights ? has_layout : false'
        doc: This matrix has `steps`.
        doc-ref: Not specified
      sends_slopes:
        value: 'is_moving ? has_slopes : false'
        doc: It has `slopes`.
        doc-ref: Not specified
      sends_slope_formats:
        value: 'sends_slopes ? has_slope_formats : false'
        doc: It has `slope_formats`.
        doc-ref: Not specified
      num_steps:
        value: 'sends_layout ? last_step + 1 : old_frac_bits.length'
        doc: Steps in the matrix.
        doc-ref: Not specified
      progress_bits:
        value: 16
        doc: |
          Each sample adds a share of the slope, which is one divided by the samples in a unit,
          rounded down to this many binary places.
        doc-ref: Not specified
  sloped_step:
    doc: One step of a matrix of type C.
    doc-ref: Not specified
    -webide-representation: channel {target:dec}
    params:
      - id: num_channels
        type: s4
        doc: As in the header.
    seq:
      - id: target
        type: {switch-on: 0, cases: {_: b4}}
        doc: The channel that is replaced.
        doc-ref: Not specified
      - id: frac_bits
        type: {switch-on: 0, cases: {_: b4}}
        doc: Bits after the binary point in each weight.
        doc-ref: Not specified
      - id: weight_shift
        type: {switch-on: 0, cases: {_: b3}}
        -offset: -1
        doc: The weights and slopes are shifted left by this, less one.
        doc-ref: Not specified
      - id: bypassed_bits
        type: {switch-on: 0, cases: {_: b2}}
        doc: Each row has so many bits that are added to this step's result.
        doc-ref: Not specified
      - id: noise_level
        type: {switch-on: 0, cases: {_: b4}}
        doc: How much of the noise table's noise is added, or 0 for none.
        doc-ref: Not specified
      - id: inputs
        type: var_uint(num_channels)
        doc: A mask of the channels that have a weight and a slope. Its lowest bit is for channel 0.
        doc-ref: Not specified
  slope_format:
    doc: How one step's slopes are coded.
    doc-ref: Not specified
    seq:
      - id: slope_bits
        type: b4
        doc: Bits in each, besides its sign. With 0 none is sent, and all are zero.
        doc-ref: Not specified
      - id: extra_frac_bits
        type: b2
        doc: A slope has so many more bits after the binary point than a weight.
        doc-ref: Not specified
  step_slopes:
    doc: The slopes of one step.
    doc-ref: Not specified
    params:
      - id: num_channels
        type: s4
        doc: As in the header.
      - id: inputs
        type: s4
        doc: The step's mask.
      - id: slope_bits
        type: s4
        doc: From the step's format.
    seq:
      - id: sent
        type: masked_codes(num_channels, inputs, slope_bits + sign_bits)
        if: slope_bits != 0
        doc: One for each channel of the mask.
        doc-ref: Not specified
    instances:
      sign_bits:
        value: 1
        doc: Bits of a slope that `slope_bits` does not count.
        doc-ref: Not specified
  masked_codes:
    doc: A number for each channel of a mask.
    doc-ref: Not specified
    params:
      - id: num_channels
        type: s4
        doc: As in the header.
      - id: inputs
        type: s4
        doc: The mask.
      - id: num_bits
        type: s4
        doc: Width of each number.
    seq:
      - id: codes
        type: 'var_uint(((inputs >> _index) & 1) != 0 ? num_bits : 0)'
        repeat: expr
        repeat-expr: num_channels
        doc: In two's complement. A channel that is not in the mask takes no bits, and has zero.
        doc-ref: Not specified
  channel_settings:
    doc: |
      How one channel is predicted and coded. Its sample is the prediction plus a residual, and the
      residual is made of a code word's value, plain bits below that, and an offset.
    doc-ref: Not specified
    params:
      - id: may_have_fir
        type: bool
        doc: From the presence mask.
      - id: may_have_iir
        type: bool
        doc: From the presence mask.
      - id: may_have_offset
        type: bool
        doc: From the presence mask.
    seq:
      - id: is_sent
        type: {switch-on: 0, cases: {_: b1}}
        doc: If it is clear, nothing follows.
        doc-ref: Not specified
      - id: has_fir
        type: {switch-on: 0, cases: {_: b1}}
        if: is_sent and may_have_fir
        doc: A new FIR filter follows.
        doc-ref: Not specified
      - id: fir
        type: filter
        if: 'is_sent and may_have_fir ? has_fir : false'
        doc: Predicts from the earlier samples.
        doc-ref: Not specified
      - id: has_iir
        type: {switch-on: 0, cases: {_: b1}}
        if: is_sent and may_have_iir
        doc: A new IIR filter follows.
        doc-ref: Not specified
      - id: iir
        type: filter
        if: 'is_sent and may_have_iir ? has_iir : false'
        doc: Predicts from the earlier errors of the prediction.
        doc-ref: Not specified
      - id: has_offset
        type: b1
        if: is_sent and may_have_offset
        doc: A new offset follows.
        doc-ref: Not specified
      - id: offset
        type: b15
        if: 'is_sent and may_have_offset ? has_offset : false'
        -signed: true
        doc: Signed. It is added to each residual.
        doc-ref: Not specified
      - id: book
        type: b2
        enum: code_book
        if: is_sent
        doc: The code book.
        doc-ref: Not specified
      - id: width
        type: b5
        if: is_sent
        doc: Each sample has this many plain bits, less the channel's quantiser.
        doc-ref: Not specified
  filter:
    doc: Weights for a channel's history.
    doc-ref: Not specified
    -webide-representation: order {order:dec}
    seq:
      - id: order
        type: {switch-on: 0, cases: {_: b4}}
        doc: Taps in the filter.
        doc-ref: Not specified
      - id: shift
        type: {switch-on: 0, cases: {_: b4}}
        if: order != 0
        doc: The sum of both filters is shifted right by this.
        doc-ref: Not specified
      - id: tap_bits
        type: {switch-on: 0, cases: {_: b5}}
        if: order != 0
        doc: Width of each tap.
        doc-ref: Not specified
      - id: tap_shift
        type: {switch-on: 0, cases: {_: b3}}
        if: order != 0
        doc: Each tap is shifted left by this.
        doc-ref: Not specified
      - id: taps
        type: var_uint(tap_bits.as<s4>)
        repeat: expr
        repeat-expr: order
        if: order != 0
        doc: In two's complement. The first is for the newest value.
        doc-ref: Not specified
      - id: has_history
        type: {switch-on: 0, cases: {_: b1}}
        if: order != 0
        doc: Values follow that replace the history. Only the IIR filter may have them.
        doc-ref: Not specified
      - id: history_bits
        type: {switch-on: 0, cases: {_: b4}}
        if: 'order != 0 ? has_history : false'
        doc: Width of each value.
        doc-ref: Not specified
      - id: history_shift
        type: {switch-on: 0, cases: {_: b4}}
        if: 'order != 0 ? has_history : false'
        doc: Each value is shifted left by this.
        doc-ref: Not specified
      - id: history
        type: var_uint(history_bits.as<s4>)
        repeat: expr
        repeat-expr: order
        if: 'order != 0 ? has_history : false'
        doc: In two's complement, the newest first.
        doc-ref: Not specified
    instances:
      max_order:
        value: 8
        doc: Most taps in the FIR filter, and in both together.
        doc-ref: Not specified
      max_iir_order:
        value: 4
        doc: Most taps in the IIR filter.
        doc-ref: Not specified
      min_shift:
        value: 8
        doc: The least `shift`.
        doc-ref: Not specified
      max_tap_bits:
        value: 16
        doc: Most bits in a tap once it is shifted.
        doc-ref: Not specified
  block_start:
    doc: What lies between a block's header, if it has one, and its rows.
    doc-ref: TrueHD bitstream description, 3.3.7
    -source: specified
    params:
      - id: error_protect
        type: bool
        doc: From the last restart header.
    seq:
      - id: block_data_bits
        type: b16
        if: error_protect
        doc: Bits in the rows.
        doc-ref: TrueHD bitstream description, 3.3.7
        -meaning-source: practice
    instances:
      max_block_data_bits:
        value: 16000
        -source: practice
        doc: The greatest `block_data_bits`.
        doc-ref: Not specified
  block_end:
    doc: What follows a block's rows.
    doc-ref: TrueHD bitstream description, 3.3.7
    -source: specified
    params:
      - id: error_protect
        type: bool
        doc: From the last restart header.
    seq:
      - id: block_header_crc
        -orig-id: block_header_CRC
        type: b8
        if: error_protect
        doc: Its definition is not public, so it cannot be checked.
        doc-ref: TrueHD bitstream description, 3.3.7
      - id: last_block_in_segment
        type: b1
        doc: Only padding, a terminator and the segment's checks follow.
        doc-ref: TrueHD bitstream description, 4.6.1
  noise_register:
    doc: |
      The source of the noise that a matrix can add. It starts as the restart header's `dither_seed`.
      To move on by n bits, its top n bits h are taken out, the rest is shifted left by n, and both
      h and h shifted left by `feedback_shift` are XORed onto it.
    doc-ref: Not specified
    seq:
      - id: first
        type: b8
        -signed: true
        doc: |
          In type A, the first input of noise, before it is shifted left by `dither_shift`. The
          register moves on by both inputs for each sample. In types B and C this is an index into
          the noise table, and the register moves on by it for each value.
        doc-ref: Not specified
      - id: second
        type: b8
        -signed: true
        doc: In type A, the second input of noise.
        doc-ref: Not specified
      - id: rest
        type: b7
        doc: The low bits.
        doc-ref: Not specified
    instances:
      feedback_shift:
        value: 5
        doc: See above.
        doc-ref: Not specified
      level_shift:
        value: 11
        doc: |
          A value from the table is shifted left by this and by `noise_level`. Each unit draws as
          many values as the next power of two above its samples. At sample t, the step that is n
          from the end takes the value n × (2t + 1) + t, counted round.
        doc-ref: Not specified
-code-tables:
  code_book:
    doc: |
      With n plain bits, a residual is the word's value shifted left by n, plus the plain bits and
      the offset, less a centre. All that is shifted left by the quantiser.
    doc-ref: Not specified; the practice of other implementations
    columns:
      code-words: The code words, by rising value. An x is either bit, and encoders send 1.
      lowest: The value of the first word.
      centre-shift: The centre is 2 to the power of n plus this, rounded down.
  noise_table:
    doc: The 256 values that the noise of types B and C is drawn from.
    doc-ref: Not specified; the practice of other implementations
    columns:
      values: Sixteen values, from the index that is sixteen times the code.
  fault:
    doc: The limits of the audio blocks, as the ways to break them. The codes are not in the stream.
    doc-ref: Not specified; the practice of other implementations
    columns:
      kind: |
        `fatal` if decoding cannot go on, `shape` for how a segment is divided, `promise` for what
        the restart header states, `limit` for what some decoders refuse, and `disputed` where
        decoders give different audio.
enums:
  code_book:
    0:
      id: no_words
      -code-words: []
      -lowest: 0
      -centre-shift: -1
      doc: Plain bits alone.
    1:
      id: wide
      -code-words: ["00000000x", "00000001", "0000001", "000001", "00001", "0001", "001",
        "100", "101", "110", "111",
        "011", "0101", "01001", "010001", "0100001", "01000001", "01000000x"]
      -lowest: -7
      -centre-shift: 1
      doc: Four values have the shortest word.
    2:
      id: medium
      -code-words: ["00000000x", "00000001", "0000001", "000001", "00001", "0001", "001",
        "10", "11",
        "011", "0101", "01001", "010001", "0100001", "01000001", "01000000x"]
      -lowest: -7
      -centre-shift: 0
      doc: Two values have the shortest word.
    3:
      id: narrow
      -code-words: ["00000000x", "00000001", "0000001", "000001", "00001", "0001", "001",
        "1",
        "011", "0101", "01001", "010001", "0100001", "01000001", "01000000x"]
      -lowest: -7
      -centre-shift: -1
      doc: One value has the shortest word.
  noise_table:
    0:
      id: from_0
      -values: [30, 51, 22, 54, 3, 7, -4, 38, 14, 55, 46, 81, 22, 58, -3, 2]
    1:
      id: from_16
      -values: [52, 31, -7, 51, 15, 44, 74, 30, 85, -17, 10, 33, 18, 80, 28, 62]
    2:
      id: from_32
      -values: [10, 32, 23, 69, 72, 26, 35, 17, 73, 60, 8, 56, 2, 6, -2, -5]
    3:
      id: from_48
      -values: [51, 4, 11, 50, 66, 76, 21, 44, 33, 47, 1, 26, 64, 48, 57, 40]
    4:
      id: from_64
      -values: [38, 16, -10, -28, 92, 22, -18, 29, -10, 5, -13, 49, 19, 24, 70, 34]
    5:
      id: from_80
      -values: [61, 48, 30, 14, -6, 25, 58, 33, 42, 60, 67, 17, 54, 17, 22, 30]
    6:
      id: from_96
      -values: [67, 44, -9, 50, -11, 43, 40, 32, 59, 82, 13, 49, -14, 55, 60, 36]
    7:
      id: from_112
      -values: [48, 49, 31, 47, 15, 12, 4, 65, 1, 23, 29, 39, 45, -2, 84, 69]
    8:
      id: from_128
      -values: [0, 72, 37, 57, 27, 41, -15, -16, 35, 31, 14, 61, 24, 0, 27, 24]
    9:
      id: from_144
      -values: [16, 41, 55, 34, 53, 9, 56, 12, 25, 29, 53, 5, 20, -20, -8, 20]
    10:
      id: from_160
      -values: [13, 28, -3, 78, 38, 16, 11, 62, 46, 29, 21, 24, 46, 65, 43, -23]
    11:
      id: from_176
      -values: [89, 18, 74, 21, 38, -12, 19, 12, -19, 8, 15, 33, 4, 57, 9, -8]
    12:
      id: from_192
      -values: [36, 35, 26, 28, 7, 83, 63, 79, 75, 11, 3, 87, 37, 47, 34, 40]
    13:
      id: from_208
      -values: [39, 19, 20, 42, 27, 34, 39, 77, 13, 42, 59, 64, 45, -1, 32, 37]
    14:
      id: from_224
      -values: [45, -5, 53, -6, 7, 36, 50, 23, 6, 32, 9, -21, 18, 71, 27, 52]
    15:
      id: from_240
      -values: [-25, 31, 35, 42, -1, 68, 63, 52, 26, 43, 66, 37, 41, 25, 40, 70]
  fault:
    0:
      id: late_restart
      -kind: fatal
      doc: A block other than the first has a restart header.
    1:
      id: sync_word
      -kind: fatal
      doc: The restart header is of no known type.
    2:
      id: channel_range
      -kind: fatal
      doc: The restart header's channels do not fit its matrix or its presentation.
    3:
      id: channel_cover
      -kind: fatal
      doc: No substream of the presentation codes one of its channels.
    4:
      id: assignment
      -kind: fatal
      doc: '`ch_assign` does not give each output channel once.'
    5:
      id: block_size
      -kind: fatal
      doc: A block is too short, or the blocks do not add up to the unit's samples.
    6:
      id: overrun
      -kind: fatal
      doc: The blocks run past the end of the segment.
    7:
      id: leftover
      -kind: fatal
      doc: The blocks end before the segment does.
    8:
      id: bit_count
      -kind: fatal
      doc: '`block_data_bits` is not the size of the rows.'
    9:
      id: target
      -kind: fatal
      doc: A matrix step replaces a channel that the matrix lacks.
    10:
      id: frac_bits
      -kind: fatal
      doc: A matrix step has too many bits after the binary point.
    11:
      id: weight_range
      -kind: fatal
      doc: A weight or a slope needs more than 32 bits.
    12:
      id: width
      -kind: fatal
      doc: A channel's width is below its quantiser.
    13:
      id: filter_order
      -kind: fatal
      doc: A channel's filters have too many taps.
    14:
      id: filter_shifts
      -kind: fatal
      doc: A channel's two filters have different shifts.
    15:
      id: tap_width
      -kind: fatal
      doc: A filter's taps have no bits, or too many.
    16:
      id: fir_history
      -kind: fatal
      doc: A FIR filter is given a history.
    17:
      id: odd_block_size
      -kind: shape
      doc: A block's size is no multiple of the least size.
    18:
      id: block_count
      -kind: shape
      doc: The segment has too many blocks.
    19:
      id: max_shift
      -kind: promise
      doc: An output shift is above `max_shift`.
    20:
      id: max_lsbs
      -kind: promise
      doc: A channel's width is above `max_lsbs`.
    21:
      id: max_bits
      -kind: promise
      doc: A sample of the output is wider than `max_bits`.
    22:
      id: max_bits_repeat
      -kind: promise
      doc: The two copies of `max_bits` differ.
    23:
      id: type_a_channels
      -kind: limit
      doc: A substream of type A has too many channels.
    24:
      id: step_count
      -kind: limit
      doc: The matrix has too many steps.
    25:
      id: bypass
      -kind: limit
      doc: Substream 0 has bypassed bits, which its sample rate or `substream_info` rules out.
    26:
      id: low_filter_shift
      -kind: limit
      doc: A filter's shift is too small.
    27:
      id: lowest_tap
      -kind: limit
      doc: A filter has the lowest tap that can be coded, which has no opposite.
    28:
      id: history_range
      -kind: limit
      doc: A value of a filter's history is too wide.
    29:
      id: spare_bit
      -kind: limit
      doc: A longest code word ends in 0.
    30:
      id: coded_bits
      -kind: limit
      doc: A sample's code word and plain bits are too long.
    31:
      id: long_rows
      -kind: limit
      doc: '`block_data_bits` is too great.'
    32:
      id: changes
      -kind: limit
      doc: The segment sends the matrix, or one filter, too often.
    33:
      id: sample_range
      -kind: limit
      doc: A residual or a predicted sample is too wide.
    34:
      id: output_range
      -kind: limit
      doc: A sample of the output is too wide, and wraps round.
    35:
      id: dither_shift
      -kind: disputed
      doc: A matrix uses noise of type A with a `dither_shift` above 0.
    36:
      id: negative_shift
      -kind: disputed
      doc: An output shift is negative.
    37:
      id: late_matrix
      -kind: disputed
      doc: A block other than the first has a new matrix.
    38:
      id: early_filter
      -kind: disputed
      doc: The block of a restart header has a filter, and no history for it.
    39:
      id: great_width
      -kind: limit
      doc: A channel's width is above that of a sample.
    40:
      id: channel_overlap
      -kind: limit
      doc: Two substreams of the presentation code the same channel, and the later one is used.
