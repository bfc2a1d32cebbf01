meta:
  id: object_metadata
  title: Dolby Atmos object audio metadata
  xref:
    dolby: Dolby TrueHD (MLP) high-level bitstream description, 7 February 2018
  license: MIT
  ks-version: "0.11"
  imports:
    - ../common/bit_run
    - variable_bits
  endian: be
  bit-endian: be
doc: |
  The position, gain and size of each object. Nothing is carried from one payload to the next, so reading
  can start at any. The published syntax, ETSI TS 103 420 clause 5.5, was not at hand.
doc-ref: Not specified; observed in Dolby Atmos streams
-source: observed
-code-tables:
  standard_speaker_bit:
    doc-ref: TrueHD bitstream description, 4.4.8, Table 18
    -source: standard
    columns:
      channels: The loudspeakers that the bit stands for.
  speaker_bit:
    doc-ref: Not specified; as other implementations read it
    -source: practice
    columns:
      channels: The loudspeakers that the bit stands for.
  element_kind:
    doc-ref: Not specified; as other implementations read it
    -source: practice
  usual_offset:
    doc-ref: Not specified; observed in Dolby Atmos streams
    -source: observed
    columns:
      value: The offset, in samples.
  ramp_kind:
    doc-ref: Not specified; as other implementations read it
    -source: practice
    columns:
      value: The length of the ramp, in samples.
  usual_ramp:
    doc-ref: Not specified; as other implementations read it
    -source: practice
    columns:
      value: The length of the ramp, in samples.
  status:
    doc-ref: Not specified; as other implementations read it
    -source: practice
  gain_kind:
    doc-ref: Not specified; as other implementations read it
    -source: practice
  distance_factor:
    doc-ref: Not specified; as other implementations read it
    -source: practice
    columns:
      value: The distance, as a multiple of that to the wall.
  zone_limit:
    doc-ref: Not specified; as other implementations read it
    -source: practice
  size_kind:
    doc-ref: Not specified; as other implementations read it
    -source: practice
  fine_step:
    doc-ref: Not specified; as other implementations read it
    -source: practice
    columns:
      value: Fifths of a step of the position code.
-webide-representation: '{header.num_objects:dec} objects, {header.num_elements:dec} elements'
# A switch with one case is a plain bit field. It keeps the compiler from skipping to a byte
# boundary before the structure that follows: see docs/porting.md.
params:
  - id: len_payload
    type: s4
    doc: Size of the payload in bytes.
seq:
  - id: header
    type: metadata_header
    doc: What the objects are.
    doc-ref: Not specified; observed in Dolby Atmos streams
  - id: elements
    type: >-
      element(header.num_objects, header.num_fixed, header.has_alternate_data == true, _index + 1 ==
      header.num_elements, 8 * len_payload - header.num_bits, _index == 0 ? 0 : elements[_index -
      1].end_bit, _index == 0 ? 0 : elements[_index - 1].num_placed_after)
    repeat: expr
    repeat-expr: header.num_elements
    doc: They come in no fixed order, but an extended element needs the object element before it.
    doc-ref: Not specified; observed in Dolby Atmos streams
instances:
  num_bits:
    value: 'header.num_bits + (header.num_elements > 0 ? elements.last.end_bit : 0)'
    doc: Size of this structure, as the sum of the widths of the fields that are present.
    doc-ref: Not specified; observed in Dolby Atmos streams
types:
  metadata_header:
    doc: The number of objects, and which of them are fixed to loudspeakers.
    doc-ref: Not specified; observed in Dolby Atmos streams
    seq:
      - id: version
        type: {switch-on: 0, cases: {_: b2}}
        valid: 0
        doc: Version of this syntax. No other is known.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: object_count
        type: {switch-on: 0, cases: {_: b5}}
        -offset: 1
        doc: Objects, bed channels included, less one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: more_object_count
        type: {switch-on: 0, cases: {_: b7}}
        if: object_count == 31
        -source: practice
        doc: Added to the count.
        doc-ref: Not specified; as other implementations read it
      - id: dynamic_only
        type: {switch-on: 0, cases: {_: b1}}
        doc: There is no bed but, perhaps, an LFE channel.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: has_lfe
        type: {switch-on: 0, cases: {_: b1}}
        if: not is_mixed
        doc: Object 0 is an LFE channel.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: content
        type: {switch-on: 0, cases: {_: b4}}
        if: is_mixed
        doc: |
          A mask. From the lowest bit: beds, an intermediate spatial format, dynamic objects, reserved
          data.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: bed_distributable
        type: {switch-on: 0, cases: {_: b1}}
        if: has_beds
        -meaning-source: practice
        doc: A bed channel may be spread over several loudspeakers.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: several_beds
        type: {switch-on: 0, cases: {_: b1}}
        if: has_beds
        doc: There is more than one bed.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: bed_count
        type: {switch-on: 0, cases: {_: b3}}
        if: has_beds and several_beds == true
        -offset: 2
        -source: practice
        doc: Beds, less two.
        doc-ref: Not specified; as other implementations read it
      - id: beds
        type: >-
          bed(_index == 0 ? 0 : beds[_index - 1].end_bit, _index == 0 ? 0 : beds[_index -
          1].num_channels_after)
        repeat: expr
        repeat-expr: 'several_beds == true ? bed_count + 2 : 1'
        if: has_beds
        doc: The loudspeakers of each bed.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: spatial_format
        type: b3
        if: has_spatial_format
        valid:
          max: 5
        -source: practice
        doc: Which intermediate spatial format is used. Codes 6 and 7 are reserved.
        doc-ref: Not specified; as other implementations read it
      - id: dynamic_count
        type: b5
        if: has_dynamic_count
        -offset: 1
        doc: Dynamic objects, less one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: more_dynamic_count
        type: b7
        if: has_dynamic_count and dynamic_count == 31
        -source: practice
        doc: Added to the count.
        doc-ref: Not specified; as other implementations read it
      - id: reserved_size
        type: b4
        if: has_reserved
        -source: practice
        doc: Reserved bytes, less one.
        doc-ref: Not specified; as other implementations read it
      - id: reserved
        type: b8
        repeat: expr
        repeat-expr: reserved_size + 1
        if: has_reserved
        -source: practice
        doc: Passed over.
        doc-ref: Not specified; as other implementations read it
      - id: has_alternate_data
        type: b1
        doc: Each element has an alternate data id.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: element_count
        type: b4
        doc: Elements that follow.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: more_element_count
        type: b5
        if: element_count == 15
        -source: practice
        doc: Added to the count.
        doc-ref: Not specified; as other implementations read it
    instances:
      is_mixed:
        value: dynamic_only == false
        doc: A mask says what there is.
        doc-ref: Not specified; observed in Dolby Atmos streams
      has_beds:
        value: is_mixed and (content & 1) != 0
        doc: Bit 0 of `content` is set.
        doc-ref: Not specified; observed in Dolby Atmos streams
      has_spatial_format:
        value: is_mixed and (content & 2) != 0
        doc: Bit 1 of `content` is set.
        doc-ref: Not specified; observed in Dolby Atmos streams
      has_dynamic_count:
        value: is_mixed and (content & 4) != 0
        doc: Bit 2 of `content` is set.
        doc-ref: Not specified; observed in Dolby Atmos streams
      has_reserved:
        value: is_mixed and (content & 8) != 0
        doc: Bit 3 of `content` is set.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_objects:
        value: 'object_count + 1 + (object_count == 31 ? more_object_count : 0)'
        doc: Objects, bed channels included.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_spatial:
        value: >-
          not has_spatial_format ? 0 : spatial_format == 0 ? 4 : spatial_format == 1 ? 8 : spatial_format
          == 2 ? 10 : spatial_format == 3 ? 14 : spatial_format == 4 ? 15 : 30
        -source: practice
        doc: Objects of the intermediate spatial format.
        doc-ref: Not specified; as other implementations read it
      num_fixed:
        value: >-
          not is_mixed ? (has_lfe == true ? 1 : 0) : (has_beds ? beds.last.num_channels_after : 0) +
          num_spatial
        doc: Objects that have no position of their own. They come first.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_elements:
        value: 'element_count + (element_count == 15 ? more_element_count : 0)'
        doc: Elements that follow.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_bits:
        value: >-
          13 + (object_count == 31 ? 7 : 0) + (not is_mixed ? 1 : 0) + (is_mixed ? 4 : 0) + (has_beds ? 1 +
          1 : 0) + (has_beds and several_beds == true ? 3 : 0) + (has_beds ? beds.last.end_bit : 0) +
          (has_spatial_format ? 3 : 0) + (has_dynamic_count ? 5 : 0) + (has_dynamic_count and dynamic_count
          == 31 ? 7 : 0) + (has_reserved ? 4 + 8 * (reserved_size + 1) : 0) + (element_count == 15 ? 5 : 0)
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  bed:
    doc: 'One bed: a set of channels that each feed a loudspeaker.'
    doc-ref: Not specified; observed in Dolby Atmos streams
    params:
      - id: start_bit
        type: s4
        doc: Bits in the entries before this one. Kaitai cannot sum a list, so each hands on its end.
      - id: num_channels_before
        type: s4
        doc: Channels in the beds before this one.
    seq:
      - id: lfe_only
        type: b1
        doc: The bed is just an LFE channel.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: is_standard
        type: b1
        if: lfe_only == false
        doc: The mask has loudspeakers in pairs.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: standard_speakers
        type: b10
        if: lfe_only == false and is_standard == true
        -bit-table: standard_speaker_bit
        doc: One bit for each loudspeaker or pair present.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: speakers
        type: b17
        if: lfe_only == false and is_standard == false
        -bit-table: speaker_bit
        -source: practice
        doc: One bit for each loudspeaker present.
        doc-ref: Not specified; as other implementations read it
    instances:
      num_channels_after:
        value: >-
          num_channels_before + (lfe_only == true ? 1 : is_standard == true ? ((standard_speakers >> 1) & 1)
          + ((standard_speakers >> 2) & 1) + ((standard_speakers >> 9) & 1) + 2 * ((standard_speakers & 1) +
          ((standard_speakers >> 3) & 1) + ((standard_speakers >> 4) & 1) + ((standard_speakers >> 5) & 1) +
          ((standard_speakers >> 6) & 1) + ((standard_speakers >> 7) & 1) + ((standard_speakers >> 8) & 1))
          : (speakers & 1) + ((speakers >> 1) & 1) + ((speakers >> 2) & 1) + ((speakers >> 3) & 1) +
          ((speakers >> 4) & 1) + ((speakers >> 5) & 1) + ((speakers >> 6) & 1) + ((speakers >> 7) & 1) +
          ((speakers >> 8) & 1) + ((speakers >> 9) & 1) + ((speakers >> 10) & 1) + ((speakers >> 11) & 1) +
          ((speakers >> 12) & 1) + ((speakers >> 13) & 1) + ((speakers >> 14) & 1) + ((speakers >> 15) & 1)
          + ((speakers >> 16) & 1))
        doc: Channels in the beds up to this one. It counts the bits of the mask, twice for a pair.
        doc-ref: Not specified; observed in Dolby Atmos streams
      end_bit:
        value: start_bit + num_bits
        doc: Bits in the entries up to the end of this one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_bits:
        value: >-
          1 + (lfe_only == false ? 1 : 0) + (lfe_only == false and is_standard == true ? 10 : 0) +
          (lfe_only == false and is_standard == false ? 17 : 0)
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  element:
    doc: One element. A kind that is not known is kept as it is.
    doc-ref: Not specified; observed in Dolby Atmos streams
    -webide-representation: id {header.element_id:dec}, {header.len_element:dec} bytes
    params:
      - id: num_objects
        type: s4
        doc: Objects in the payload, bed channels included.
      - id: num_fixed
        type: s4
        doc: Bed channels and objects of an intermediate spatial format, which come first.
      - id: has_alternate_data
        type: bool
        doc: The header has an alternate data id.
      - id: is_last
        type: bool
        doc: No element follows.
      - id: num_room_bits
        type: s4
        doc: Bits that the payload has for all its elements.
      - id: start_bit
        type: s4
        doc: Bits in the entries before this one. Kaitai cannot sum a list, so each hands on its end.
      - id: num_placed
        type: s4
        doc: Active blocks of dynamic objects in the object element.
    seq:
      - id: header
        type: element_header(has_alternate_data)
        doc: Its kind and size.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: objects
        type: object_element(num_objects, num_fixed)
        if: header.is_objects
        doc: The values of each object.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: trim
        type: trim_element(num_objects)
        if: header.is_trim
        doc: How downmixes are made.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: extended
        type: extended_element(num_placed)
        if: header.is_extended
        doc: Divergence, and finer positions.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: unparsed
        type: bit_run(num_unparsed_bits)
        if: num_unparsed_bits > 0
        doc: All of an unknown element, or the zeros that fill a known one.
        doc-ref: Not specified; observed in Dolby Atmos streams
    instances:
      num_body_bits:
        value: >-
          header.is_objects ? objects.num_bits : header.is_trim ? trim.num_bits : header.is_extended ?
          extended.num_bits : 0
        doc: Bits that the fields after the header take.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_spare_bits:
        value: 8 * header.len_element - header.num_counted_bits - num_body_bits
        doc: What the fields leave of the declared size. Negative if they overrun it.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_left_bits:
        value: num_room_bits - start_bit - header.num_bits - num_body_bits
        doc: What is left of the payload after the fields.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_padding_bits:
        value: >-
          num_spare_bits >= 0 ? num_spare_bits : (8 - (header.num_counted_bits + num_body_bits) % 8) % 8
        doc: The padding. Where the size is too small, the element is taken to fill whole bytes.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_unparsed_bits:
        value: 'is_last and num_padding_bits > num_left_bits ? num_left_bits : num_padding_bits'
        doc: |
          The padding, but no further than the payload's end. On discs, the size in the first payload of a
          clip can be too small or too large.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_placed_after:
        value: 'header.is_objects ? objects.blocks.last.num_placed_after : num_placed'
        doc: '`num_placed` for the next element.'
        doc-ref: Not specified; observed in Dolby Atmos streams
      end_bit:
        value: start_bit + num_bits
        doc: Bits in the entries up to the end of this one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_bits:
        value: >-
          header.num_bits + (header.is_objects ? objects.num_bits : 0) + (header.is_trim ? trim.num_bits :
          0) + (header.is_extended ? extended.num_bits : 0) + (num_unparsed_bits > 0 ? num_unparsed_bits :
          0)
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  element_header:
    doc: The start of an element.
    doc-ref: Not specified; observed in Dolby Atmos streams
    params:
      - id: has_alternate_data
        type: bool
        doc: There is an alternate data id.
    seq:
      - id: element_id
        type: {switch-on: 0, cases: {_: b4}}
        -enum: element_kind
        doc: Kind of element.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: element_size
        type: variable_bits(4, 4)
        doc: Bytes from the next bit to the end of the element, less one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: alternate_data_id
        type: b4
        if: has_alternate_data
        -source: practice
        doc: Which set of data the element belongs to.
        doc-ref: Not specified; as other implementations read it
      - id: discard_if_unknown
        type: b1
        -meaning-source: practice
        doc: A transcoder that does not know the element drops it.
        doc-ref: Not specified; observed in Dolby Atmos streams
    instances:
      is_objects:
        value: element_id == 1
        doc: It is the object element.
        doc-ref: Not specified; observed in Dolby Atmos streams
      is_trim:
        value: element_id == 2
        doc: It is the trim element.
        doc-ref: Not specified; observed in Dolby Atmos streams
      is_extended:
        value: element_id == 5
        doc: It is the extended element.
        doc-ref: Not specified; observed in Dolby Atmos streams
      is_alternate:
        value: has_alternate_data and alternate_data_id != 0
        -source: practice
        doc: It belongs to another set of data than the default one.
        doc-ref: Not specified; as other implementations read it
      len_element:
        value: element_size.value + 1
        doc: The declared size in bytes.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_counted_bits:
        value: 'has_alternate_data ? 5 : 1'
        doc: Bits of this header that count towards the size.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_bits:
        value: '5 + element_size.num_bits + (has_alternate_data ? 4 : 0)'
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  object_element:
    doc: When the updates start, and the values of each object at each.
    doc-ref: Not specified; observed in Dolby Atmos streams
    params:
      - id: num_objects
        type: s4
        doc: Objects in the payload, bed channels included.
      - id: num_fixed
        type: s4
        doc: Bed channels and objects of an intermediate spatial format, which come first.
    seq:
      - id: timing
        type: update_timing
        doc: When each block starts, and how long its ramp is.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: blocks
        type: >-
          listed_block(_index % timing.num_blocks == 0, _index / timing.num_blocks < num_fixed, _index ==
          0 ? 0 : blocks[_index - 1].end_bit, _index == 0 ? 0 : blocks[_index - 1].num_placed_after)
        repeat: expr
        repeat-expr: num_objects * timing.num_blocks
        doc: All blocks of object 0, then those of object 1, and so on.
        doc-ref: Not specified; observed in Dolby Atmos streams
    instances:
      num_bits:
        value: timing.num_bits + blocks.last.end_bit
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  update_timing:
    doc: A block starts `offset` plus 32 times its `offset_factor` samples after the payload does.
    doc-ref: Not specified; observed in Dolby Atmos streams
    seq:
      - id: offset_code
        type: {switch-on: 0, cases: {_: b2}}
        valid:
          max: 2
        doc: 'How the offset is given: 0 for none, 1 by an index, 2 in samples.'
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: offset_index
        type: {switch-on: 0, cases: {_: b2}}
        if: offset_code == 1
        -enum: usual_offset
        doc: The offset.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: offset
        type: {switch-on: 0, cases: {_: b5}}
        if: offset_code == 2
        -unit: samples
        doc: The offset.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: block_count
        type: {switch-on: 0, cases: {_: b3}}
        -offset: 1
        doc: Blocks for each object, less one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: ramps
        type: 'block_timing(_index == 0 ? 0 : ramps[_index - 1].end_bit)'
        repeat: expr
        repeat-expr: num_blocks
        doc: One entry a block.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: no_reserved
        type: b1
        doc: No reserved bits follow.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: reserved
        type: b5
        if: no_reserved == false
        -source: practice
        doc: Passed over.
        doc-ref: Not specified; as other implementations read it
    instances:
      num_blocks:
        value: block_count + 1
        doc: Blocks for each object.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_bits:
        value: >-
          6 + (offset_code == 1 ? 2 : 0) + (offset_code == 2 ? 5 : 0) + ramps.last.end_bit + (no_reserved
          == false ? 5 : 0)
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  block_timing:
    doc: At its start an object leaves its old values, and at the end of the ramp it has the new ones.
    doc-ref: Not specified; observed in Dolby Atmos streams
    params:
      - id: start_bit
        type: s4
        doc: Bits in the entries before this one. Kaitai cannot sum a list, so each hands on its end.
    seq:
      - id: offset_factor
        type: b6
        -scale: 32
        -unit: samples
        doc: Added to the offset.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: ramp_code
        type: b2
        -enum: ramp_kind
        -meaning-source: practice
        doc: The length of the ramp.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: is_usual_ramp
        type: b1
        if: ramp_code == 3
        doc: The length is given by an index.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: ramp_index
        type: b4
        if: ramp_code == 3 and is_usual_ramp == true
        -enum: usual_ramp
        -meaning-source: practice
        doc: The length of the ramp.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: ramp
        type: b11
        if: ramp_code == 3 and is_usual_ramp == false
        -unit: samples
        doc: The length of the ramp.
        doc-ref: Not specified; observed in Dolby Atmos streams
    instances:
      end_bit:
        value: start_bit + num_bits
        doc: Bits in the entries up to the end of this one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_bits:
        value: >-
          8 + (ramp_code == 3 ? 1 : 0) + (ramp_code == 3 and is_usual_ramp == true ? 4 : 0) + (ramp_code
          == 3 and is_usual_ramp == false ? 11 : 0)
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  listed_block:
    doc: A block with the running totals of its list.
    doc-ref: Not specified; observed in Dolby Atmos streams
    -webide-representation: x {info.x:dec}, y {info.y:dec}, z {info.z:dec}
    params:
      - id: is_first
        type: bool
        doc: It is the first block of its object.
      - id: is_fixed
        type: bool
        doc: The object has no position of its own.
      - id: start_bit
        type: s4
        doc: Bits in the entries before this one. Kaitai cannot sum a list, so each hands on its end.
      - id: num_placed_before
        type: s4
        doc: Active blocks of dynamic objects before this one.
    seq:
      - id: info
        type: info_block(is_first, is_fixed)
        doc: The values.
        doc-ref: Not specified; observed in Dolby Atmos streams
    instances:
      num_placed_after:
        value: 'num_placed_before + (not is_fixed and info.inactive == false ? 1 : 0)'
        doc: Active blocks of dynamic objects up to this one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      end_bit:
        value: start_bit + num_bits
        doc: Bits in the entries up to the end of this one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_bits:
        value: info.num_bits
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  info_block:
    doc: |
      The values of one object at one update. The defaults are silence, priority 0, the middle of the room
      at ear height, and no size.
    doc-ref: Not specified; observed in Dolby Atmos streams
    params:
      - id: is_first
        type: bool
        doc: It is the first block of its object.
      - id: is_fixed
        type: bool
        doc: The object has no position of its own.
    seq:
      - id: inactive
        type: b1
        -meaning-source: practice
        doc: The object is not in use.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: basic_status
        type: b2
        if: inactive == false and not is_first
        -enum: status
        -meaning-source: practice
        doc: How gain and priority are sent.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: basic_mask
        type: b2
        if: basic == 3
        -source: practice
        doc: 'From the lowest bit: gain, priority. Implementations differ on this order.'
        doc-ref: Not specified; as other implementations read it
      - id: gain_code
        type: b2
        if: has_gain
        -enum: gain_kind
        -meaning-source: practice
        doc: The gain, or how it is given.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: gain
        type: b6
        if: has_gain and gain_code == 2
        -source: practice
        doc: 15 less this in dB, or 14 less this from code 15 on, so that no code is 0 dB.
        doc-ref: Not specified; as other implementations read it
      - id: default_priority
        type: b1
        if: has_priority
        -meaning-source: practice
        doc: The priority is 1.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: priority
        type: b5
        if: has_priority and default_priority == false
        -scale: 0.03125
        -source: practice
        doc: How much the object matters, from 0 to 1.
        doc-ref: Not specified; as other implementations read it
      - id: render_status
        type: b2
        if: inactive == false and not is_fixed and not is_first
        -enum: status
        -meaning-source: practice
        doc: How position, zone, size and screen are sent.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: render_mask
        type: b4
        if: render == 3
        -meaning-source: practice
        doc: 'From the lowest bit: position, zone, size, screen.'
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: differential
        type: b1
        if: has_position and not is_first
        -source: practice
        doc: The position is given as steps from that of the block before.
        doc-ref: Not specified; as other implementations read it
      - id: step_x
        type: b3
        if: is_differential
        -signed: true
        -source: practice
        doc: Added to the code of x.
        doc-ref: Not specified; as other implementations read it
      - id: step_y
        type: b3
        if: is_differential
        -signed: true
        -source: practice
        doc: Added to the code of y.
        doc-ref: Not specified; as other implementations read it
      - id: step_z
        type: b3
        if: is_differential
        -signed: true
        -source: practice
        doc: Added to the code of z.
        doc-ref: Not specified; as other implementations read it
      - id: x
        type: b6
        if: has_position and not is_differential
        -meaning-source: practice
        doc: From 0 at the left wall to 62 at the right.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: y
        type: b6
        if: has_position and not is_differential
        -meaning-source: practice
        doc: From 0 at the front to 62 at the back.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: z_is_up
        type: b1
        if: has_position and not is_differential
        -meaning-source: practice
        doc: The object is above ear height, not below.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: z
        type: b4
        if: has_position and not is_differential
        -meaning-source: practice
        doc: From 0 at ear height to 15 at the ceiling or the floor.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: has_distance
        type: b1
        if: has_position
        -meaning-source: practice
        doc: The object is outside the room.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: at_infinity
        type: b1
        if: is_outside
        -source: practice
        doc: It is infinitely far away.
        doc-ref: Not specified; as other implementations read it
      - id: distance
        type: b4
        if: is_outside and at_infinity == false
        -enum: distance_factor
        -source: practice
        doc: How far away it is.
        doc-ref: Not specified; as other implementations read it
      - id: zone
        type: b3
        if: has_zone
        -enum: zone_limit
        -meaning-source: practice
        doc: Loudspeakers that the object keeps away from.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: elevation
        type: b1
        if: has_zone
        -meaning-source: practice
        doc: The object may use the height loudspeakers.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: size_code
        type: b2
        if: has_size
        valid:
          max: 2
        -enum: size_kind
        -meaning-source: practice
        doc: How the size is given.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: extent
        type: b5
        if: has_size and size_code == 1
        -source: practice
        doc: The size on all axes, from 0 for a point to 31 for the whole room.
        doc-ref: Not specified; as other implementations read it
      - id: width
        type: b5
        if: has_size and size_code == 2
        -source: practice
        doc: The size along x.
        doc-ref: Not specified; as other implementations read it
      - id: depth
        type: b5
        if: has_size and size_code == 2
        -source: practice
        doc: The size along y.
        doc-ref: Not specified; as other implementations read it
      - id: height
        type: b5
        if: has_size and size_code == 2
        -source: practice
        doc: The size along z.
        doc-ref: Not specified; as other implementations read it
      - id: on_screen
        type: b1
        if: has_screen
        -meaning-source: practice
        doc: The position is relative to the screen.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: screen_factor
        type: b3
        if: has_screen and on_screen == true
        -scale: 0.125
        -offset: 0.125
        -meaning-source: practice
        doc: How much the screen counts.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: depth_index
        type: b2
        if: has_screen and on_screen == true
        -meaning-source: practice
        doc: How that fades towards the back. Implementations differ on the values.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: snap
        type: b1
        if: render == 1 or render == 3
        -meaning-source: practice
        doc: The object goes to the nearest loudspeaker.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: has_additional
        type: b1
        doc: Further bytes follow.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: additional_size
        type: b4
        if: has_additional == true
        -source: practice
        doc: Their number, less one.
        doc-ref: Not specified; as other implementations read it
      - id: additional
        type: b8
        repeat: expr
        repeat-expr: additional_size + 1
        if: has_additional == true
        -source: practice
        doc: Passed over.
        doc-ref: Not specified; as other implementations read it
    instances:
      basic:
        value: 'inactive == true ? 0 : is_first ? 1 : basic_status'
        doc: The status of gain and priority, also where it is not sent.
        doc-ref: Not specified; observed in Dolby Atmos streams
      render:
        value: 'inactive == true or is_fixed ? 0 : is_first ? 1 : render_status'
        doc: The status of the rest, also where it is not sent.
        doc-ref: Not specified; observed in Dolby Atmos streams
      has_gain:
        value: basic == 1 or (basic == 3 and (basic_mask & 1) != 0)
        doc: The gain is sent.
        doc-ref: Not specified; observed in Dolby Atmos streams
      has_priority:
        value: basic == 1 or (basic == 3 and (basic_mask & 2) != 0)
        doc: The priority is sent.
        doc-ref: Not specified; observed in Dolby Atmos streams
      has_position:
        value: render == 1 or (render == 3 and (render_mask & 1) != 0)
        doc: The position is sent.
        doc-ref: Not specified; observed in Dolby Atmos streams
      has_zone:
        value: render == 1 or (render == 3 and (render_mask & 2) != 0)
        doc: The zone is sent.
        doc-ref: Not specified; observed in Dolby Atmos streams
      has_size:
        value: render == 1 or (render == 3 and (render_mask & 4) != 0)
        doc: The size is sent.
        doc-ref: Not specified; observed in Dolby Atmos streams
      has_screen:
        value: render == 1 or (render == 3 and (render_mask & 8) != 0)
        doc: The screen is sent.
        doc-ref: Not specified; observed in Dolby Atmos streams
      is_differential:
        value: has_position and not is_first and differential == true
        doc: The position is given in steps.
        doc-ref: Not specified; observed in Dolby Atmos streams
      is_outside:
        value: has_position and has_distance == true
        doc: A distance is sent.
        doc-ref: Not specified; observed in Dolby Atmos streams
      far_wall:
        value: 62
        -source: practice
        doc: The greatest code of x and y. Higher ones are taken as this.
        doc-ref: Not specified; as other implementations read it
      ceiling:
        value: 15
        -source: practice
        doc: The greatest code of z.
        doc-ref: Not specified; as other implementations read it
      whole_room:
        value: 31
        -source: practice
        doc: The greatest code of a size.
        doc-ref: Not specified; as other implementations read it
      loudest:
        value: 15
        -source: practice
        doc: The gain in dB for which `gain` is 0.
        doc-ref: Not specified; as other implementations read it
      num_bits:
        value: >-
          2 + (inactive == false and not is_first ? 2 : 0) + (basic == 3 ? 2 : 0) + (has_gain ? 2 : 0) +
          (has_gain and gain_code == 2 ? 6 : 0) + (has_priority ? 1 : 0) + (has_priority and
          default_priority == false ? 5 : 0) + (inactive == false and not is_fixed and not is_first ? 2 : 0)
          + (render == 3 ? 4 : 0) + (has_position and not is_first ? 1 : 0) + (is_differential ? 3 + 3 + 3 :
          0) + (has_position and not is_differential ? 6 + 6 + 1 + 4 : 0) + (has_position ? 1 : 0) +
          (is_outside ? 1 : 0) + (is_outside and at_infinity == false ? 4 : 0) + (has_zone ? 3 + 1 : 0) +
          (has_size ? 2 : 0) + (has_size and size_code == 1 ? 5 : 0) + (has_size and size_code == 2 ? 5 + 5
          + 5 : 0) + (has_screen ? 1 : 0) + (has_screen and on_screen == true ? 3 + 2 : 0) + (render == 1 or
          render == 3 ? 1 : 0) + (has_additional == true ? 4 + 8 * (additional_size + 1) : 0)
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  extended_element:
    doc: Each list has an entry for each active block of each dynamic object.
    doc-ref: Not specified; observed in Dolby Atmos streams
    params:
      - id: num_placed
        type: s4
        doc: Active blocks of dynamic objects in the object element.
    seq:
      - id: has_divergence
        type: {switch-on: 0, cases: {_: b1}}
        doc: The divergences follow.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: divergences
        type: 'divergence(_index == 0 ? 0 : divergences[_index - 1].end_bit)'
        repeat: expr
        repeat-expr: num_placed
        if: has_divergence == true and num_placed > 0
        -source: practice
        doc: How far each is spread to the left and right.
        doc-ref: Not specified; as other implementations read it
      - id: has_fine_positions
        type: {switch-on: 0, cases: {_: b1}}
        doc: The finer positions follow.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: fine_positions
        type: 'fine_position(_index == 0 ? 0 : fine_positions[_index - 1].end_bit)'
        repeat: expr
        repeat-expr: num_placed
        if: has_fine_positions == true and num_placed > 0
        doc: Corrections to the positions.
        doc-ref: Not specified; observed in Dolby Atmos streams
    instances:
      num_bits:
        value: >-
          2 + (has_divergence == true and num_placed > 0 ? divergences.last.end_bit : 0) +
          (has_fine_positions == true and num_placed > 0 ? fine_positions.last.end_bit : 0)
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  divergence:
    doc: The divergence of one block.
    doc-ref: Not specified; as other implementations read it
    -source: practice
    params:
      - id: start_bit
        type: s4
        doc: Bits in the entries before this one. Kaitai cannot sum a list, so each hands on its end.
    seq:
      - id: diverges
        type: b1
        doc: The object diverges.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: mode
        type: b2
        if: diverges == true
        doc: 0 for a short code, 1 for as in the block before, and otherwise a long code.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: short_code
        type: b2
        if: diverges == true and mode == 0
        doc: The amount.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: long_code
        type: b6
        if: diverges == true and mode >= 2
        doc: The amount.
        doc-ref: Not specified; observed in Dolby Atmos streams
    instances:
      end_bit:
        value: start_bit + num_bits
        doc: Bits in the entries up to the end of this one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_bits:
        value: >-
          1 + (diverges == true ? 2 : 0) + (diverges == true and mode == 0 ? 2 : 0) + (diverges == true
          and mode >= 2 ? 6 : 0)
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  fine_position:
    doc: The correction to the position of one block.
    doc-ref: Not specified; observed in Dolby Atmos streams
    params:
      - id: start_bit
        type: s4
        doc: Bits in the entries before this one. Kaitai cannot sum a list, so each hands on its end.
    seq:
      - id: is_refined
        type: b1
        doc: A correction follows.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: axes
        type: b3
        if: is_refined == true
        -meaning-source: practice
        doc: 'From the lowest bit: x, y, z.'
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: fine_x
        type: b2
        if: is_refined == true and (axes & 1) != 0
        -enum: fine_step
        -source: practice
        doc: Added to x.
        doc-ref: Not specified; as other implementations read it
      - id: fine_y
        type: b2
        if: is_refined == true and (axes & 2) != 0
        -enum: fine_step
        -meaning-source: practice
        doc: Added to y.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: fine_z
        type: b2
        if: is_refined == true and (axes & 4) != 0
        -enum: fine_step
        -source: practice
        doc: Added to z.
        doc-ref: Not specified; as other implementations read it
    instances:
      steps_in_code:
        value: 5
        -source: practice
        doc: Fine steps in one step of a position code.
        doc-ref: Not specified; as other implementations read it
      end_bit:
        value: start_bit + num_bits
        doc: Bits in the entries up to the end of this one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_bits:
        value: >-
          1 + (is_refined == true ? 3 : 0) + (is_refined == true and (axes & 1) != 0 ? 2 : 0) + (is_refined
          == true and (axes & 2) != 0 ? 2 : 0) + (is_refined == true and (axes & 4) != 0 ? 2 : 0)
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  trim_element:
    doc: It steers downmixes, and has no bearing on position, gain or size.
    doc-ref: Not specified; observed in Dolby Atmos streams
    params:
      - id: num_objects
        type: s4
        doc: Objects in the payload, bed channels included.
    seq:
      - id: warp_mode
        type: {switch-on: 0, cases: {_: b2}}
        -meaning-source: practice
        doc: How the room is mapped onto 5.1.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: reserved
        type: {switch-on: 0, cases: {_: b2}}
        doc: Zero.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: trim_mode
        type: {switch-on: 0, cases: {_: b2}}
        -meaning-source: practice
        doc: 1 for no trims, 2 for those that follow.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: layouts
        type: 'layout_trim(_index == 0 ? 0 : layouts[_index - 1].end_bit)'
        repeat: expr
        repeat-expr: 9
        if: trim_mode == 2
        doc: One entry for each of nine loudspeaker layouts.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: has_object_flags
        type: b1
        doc: A flag for each object follows.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: trim_is_off
        type: b1
        repeat: expr
        repeat-expr: num_objects
        if: has_object_flags == true
        -source: practice
        doc: The object is not trimmed.
        doc-ref: Not specified; as other implementations read it
    instances:
      has_no_trims:
        value: trim_mode == 1
        doc: No object is trimmed.
        doc-ref: Not specified; as other implementations read it
        -source: practice
      has_own_trims:
        value: trim_mode == 2
        doc: The trims in `layouts` apply.
        doc-ref: Not specified; as other implementations read it
        -source: practice
      num_bits:
        value: >-
          7 + (trim_mode == 2 ? layouts.last.end_bit : 0) + (has_object_flags == true ? num_objects : 0)
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
  layout_trim:
    doc: The trims for one loudspeaker layout.
    doc-ref: Not specified; observed in Dolby Atmos streams
    params:
      - id: start_bit
        type: s4
        doc: Bits in the entries before this one. Kaitai cannot sum a list, so each hands on its end.
    seq:
      - id: is_default
        type: b1
        -meaning-source: practice
        doc: The default trims apply.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: is_off
        type: b1
        if: is_default == false
        -meaning-source: practice
        doc: No trims apply.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: parts
        type: b5
        if: is_custom
        doc: A mask of the five fields that follow, from the lowest bit.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: centre_trim
        type: b4
        if: is_custom and (parts & 1) != 0
        -source: practice
        doc: |
          Level of the centre. The codes are +6, +3, +1.5, +0.75, -0.75 and -1.5 dB, then steps of 1.5 dB
          down to -15, and -36.
        doc-ref: Not specified; as other implementations read it
      - id: surround_trim
        type: b4
        if: is_custom and (parts & 2) != 0
        -meaning-source: practice
        doc: Level of the surrounds, in the same codes.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: height_trim
        type: b4
        if: is_custom and (parts & 4) != 0
        -meaning-source: practice
        doc: Level of the heights, in the same codes.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: first_balance
        type: b5
        if: is_custom and (parts & 8) != 0
        -meaning-source: practice
        doc: A sign, 1 for positive, and sixteenths less one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: second_balance
        type: b5
        if: is_custom and (parts & 16) != 0
        -meaning-source: practice
        doc: A second balance, in the same form.
        doc-ref: Not specified; observed in Dolby Atmos streams
    instances:
      is_custom:
        value: is_default == false and is_off == false
        doc: Trims follow.
        doc-ref: Not specified; observed in Dolby Atmos streams
      end_bit:
        value: start_bit + num_bits
        doc: Bits in the entries up to the end of this one.
        doc-ref: Not specified; observed in Dolby Atmos streams
      num_bits:
        value: >-
          1 + (is_default == false ? 1 : 0) + (is_custom ? 5 : 0) + (is_custom and (parts & 1) != 0 ? 4 : 0)
          + (is_custom and (parts & 2) != 0 ? 4 : 0) + (is_custom and (parts & 4) != 0 ? 4 : 0) + (is_custom
          and (parts & 8) != 0 ? 5 : 0) + (is_custom and (parts & 16) != 0 ? 5 : 0)
        doc: Size of this structure, as the sum of the widths of the fields that are present.
        doc-ref: Not specified; observed in Dolby Atmos streams
enums:
  standard_speaker_bit:
    0:
      id: l_r
      -channels: [L, R]
    1:
      id: c
      -channels: [C]
    2:
      id: lfe
      -channels: [LFE]
    3:
      id: ls_rs
      -channels: [Ls, Rs]
    4:
      id: lb_rb
      -channels: [Lb, Rb]
    5:
      id: tfl_tfr
      -channels: [Tfl, Tfr]
    6:
      id: tsl_tsr
      -channels: [Tsl, Tsr]
    7:
      id: tbl_tbr
      -channels: [Tbl, Tbr]
    8:
      id: lw_rw
      -channels: [Lw, Rw]
    9:
      id: lfe2
      -channels: [LFE2]
  speaker_bit:
    0:
      id: l
      -channels: [L]
    1:
      id: r
      -channels: [R]
    2:
      id: c
      -channels: [C]
    3:
      id: lfe
      -channels: [LFE]
    4:
      id: ls
      -channels: [Ls]
    5:
      id: rs
      -channels: [Rs]
    6:
      id: lb
      -channels: [Lb]
    7:
      id: rb
      -channels: [Rb]
    8:
      id: tfl
      -channels: [Tfl]
    9:
      id: tfr
      -channels: [Tfr]
    10:
      id: tsl
      -channels: [Tsl]
    11:
      id: tsr
      -channels: [Tsr]
    12:
      id: tbl
      -channels: [Tbl]
    13:
      id: tbr
      -channels: [Tbr]
    14:
      id: lw
      -channels: [Lw]
    15:
      id: rw
      -channels: [Rw]
    16:
      id: lfe2
      -channels: [LFE2]
  element_kind:
    1: objects
    2: trim
    3: headphone
    4: object_description
    5: extended
    6: bed
  usual_offset:
    0:
      id: samples_8
      -value: 8
    1:
      id: samples_16
      -value: 16
    2:
      id: samples_18
      -value: 18
    3:
      id: samples_24
      -value: 24
  ramp_kind:
    0:
      id: samples_0
      -value: 0
    1:
      id: samples_512
      -value: 512
    2:
      id: samples_1536
      -value: 1536
    3:
      id: given
      doc: given by the fields that follow
  usual_ramp:
    0:
      id: samples_32
      -value: 32
    1:
      id: samples_64
      -value: 64
    2:
      id: samples_128
      -value: 128
    3:
      id: samples_256
      -value: 256
    4:
      id: samples_320
      -value: 320
    5:
      id: samples_480
      -value: 480
    6:
      id: samples_1000
      -value: 1000
    7:
      id: samples_1001
      -value: 1001
    8:
      id: samples_1024
      -value: 1024
    9:
      id: samples_1600
      -value: 1600
    10:
      id: samples_1601
      -value: 1601
    11:
      id: samples_1602
      -value: 1602
    12:
      id: samples_1920
      -value: 1920
    13:
      id: samples_2000
      -value: 2000
    14:
      id: samples_2002
      -value: 2002
    15:
      id: samples_2048
      -value: 2048
  status:
    0:
      id: defaults
      doc: nothing is sent, and the defaults apply
    1:
      id: whole
      doc: every part is sent
    2:
      id: unchanged
      doc: as in the block before
    3:
      id: partial
      doc: a mask says which parts are sent
  gain_kind:
    0:
      id: unity
      doc: 0 dB
    1: silent
    2:
      id: given
      doc: given by the field that follows
    3:
      id: as_previous_object
      doc: as the object before
  distance_factor:
    0:
      id: times_1_1
      -value: 1.1
    1:
      id: times_1_3
      -value: 1.3
    2:
      id: times_1_6
      -value: 1.6
    3:
      id: times_2
      -value: 2
    4:
      id: times_2_5
      -value: 2.5
    5:
      id: times_3_2
      -value: 3.2
    6:
      id: times_4
      -value: 4
    7:
      id: times_5
      -value: 5
    8:
      id: times_6_3
      -value: 6.3
    9:
      id: times_7_9
      -value: 7.9
    10:
      id: times_10
      -value: 10
    11:
      id: times_12_6
      -value: 12.6
    12:
      id: times_15_8
      -value: 15.8
    13:
      id: times_20
      -value: 20
    14:
      id: times_25_1
      -value: 25.1
    15:
      id: times_50_1
      -value: 50.1
  zone_limit:
    0: none
    1: no_back
    2: no_sides
    3: centre_back
    4: screen_only
    5: surround_only
  size_kind:
    0: point
    1:
      id: uniform
      doc: one size for all axes
    2:
      id: per_axis
      doc: width, depth and height
  fine_step:
    0:
      id: steps_1
      -value: 1
    1:
      id: steps_2
      -value: 2
    2:
      id: steps_minus_1
      -value: -1
    3:
      id: steps_minus_2
      -value: -2
