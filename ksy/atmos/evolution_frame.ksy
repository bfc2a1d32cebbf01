meta:
  id: evolution_frame
  title: Evolution (EMDF) frame, as in the EXTRA_DATA of TrueHD
  xref:
    dolby: Dolby TrueHD (MLP) high-level bitstream description, 7 February 2018
  license: MIT
  ks-version: "0.11"
  imports:
    - ../common/bit_run
    - object_metadata
    - variable_bits
  endian: be
  bit-endian: be
doc: |
  A list of payloads, of which one holds the Atmos object metadata. In TrueHD it takes the `frame_length`
  bytes that follow the `evolution_header` of EXTRA_DATA. Nothing in it is aligned to a byte. The
  published syntax, ETSI TS 102 366 annex H, was not at hand.
doc-ref: Not specified; observed in Dolby Atmos streams
-source: observed
-code-tables:
  payload_kind:
    doc-ref: Not specified; observed in Dolby Atmos streams
    -source: observed
  protection_size:
    doc-ref: Not specified; as other implementations read it
    -source: practice
    columns:
      value: Bits of the hash that are sent.
-webide-representation: version {header.version:dec}, key {header.key_id:dec}
# A switch with one case is a plain bit field. It keeps the compiler from skipping to a byte
# boundary before the structure that follows: see docs/porting.md.
seq:
  - id: header
    type: frame_header
    doc: The version, and the key of the hash.
    doc-ref: Not specified; observed in Dolby Atmos streams
  - id: payloads
    type: payload
    repeat: until
    repeat-until: _.header.has_body == false
    doc: The last entry only ends the list.
    doc-ref: Not specified; observed in Dolby Atmos streams
  - id: protection
    type: protection_fields
    doc: Part of a keyed hash of the access unit and this frame.
    doc-ref: Not specified; observed in Dolby Atmos streams
types:
  frame_header:
    doc: The start of the frame.
    doc-ref: Not specified; observed in Dolby Atmos streams
    seq:
      - id: version
        type: {switch-on: 0, cases: {_: b2}}
        doc: Version of this syntax.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: more_version
        type: variable_bits(2, 4)
        if: version == 3
        -source: practice
        doc: Added to the version.
        doc-ref: Not specified; as other implementations read it
      - id: key_id
        type: {switch-on: 0, cases: {_: b3}}
        -meaning-source: practice
        doc: Which key the hash was made with.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: more_key_id
        type: variable_bits(3, 4)
        if: key_id == 7
        -source: practice
        doc: Added to the key id.
        doc-ref: Not specified; as other implementations read it
  payload:
    doc: One payload. A kind that is not known is kept as it is.
    doc-ref: Not specified; observed in Dolby Atmos streams
    -webide-representation: id {header.payload_id:dec}, {header.len_body:dec} bytes
    seq:
      - id: header
        type: payload_header
        valid:
          expr: _.len_body <= _io.size
        doc: Its kind, timing and size.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: objects
        type: object_metadata(header.len_body.as<s4>)
        if: header.has_objects
        doc: Where each object is.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: unparsed
        type: bit_run(num_unparsed_bits)
        if: num_unparsed_bits > 0
        doc: All of an unknown payload, or the zeros that fill a known one.
        doc-ref: Not specified; observed in Dolby Atmos streams
    instances:
      num_unparsed_bits:
        value: '8 * header.len_body - (header.has_objects ? objects.num_bits : 0)'
        doc: Bits of the payload that no field takes. Negative if the fields overrun it.
        doc-ref: Not specified; observed in Dolby Atmos streams
  payload_header:
    doc: All that comes before the body of a payload.
    doc-ref: Not specified; observed in Dolby Atmos streams
    seq:
      - id: payload_id
        type: {switch-on: 0, cases: {_: b5}}
        -enum: payload_kind
        doc: Kind of payload. In TrueHD only 11, object metadata, has been seen; 0 ends the list.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: more_payload_id
        type: variable_bits(5, 4)
        if: payload_id == 31
        -source: practice
        doc: Added to the id.
        doc-ref: Not specified; as other implementations read it
      - id: has_sample_offset
        type: {switch-on: 0, cases: {_: b1}}
        if: has_body
        doc: A sample offset follows.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: sample_offset
        type: {switch-on: 0, cases: {_: b11}}
        if: is_offset
        -unit: samples
        -source: practice
        doc: When the payload applies, from the first sample of the access unit.
        doc-ref: Not specified; as other implementations read it
      - id: reserved
        type: {switch-on: 0, cases: {_: b1}}
        if: is_offset
        -source: practice
        doc: Zero.
        doc-ref: Not specified; as other implementations read it
      - id: has_duration
        type: {switch-on: 0, cases: {_: b1}}
        if: has_body
        doc: A duration follows.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: duration
        type: variable_bits(11, 2)
        if: has_body and has_duration == true
        -source: practice
        doc: Samples for which the payload applies.
        doc-ref: Not specified; as other implementations read it
      - id: has_group
        type: {switch-on: 0, cases: {_: b1}}
        if: has_body
        doc: A group id follows.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: group_id
        type: variable_bits(2, 4)
        if: has_body and has_group == true
        -meaning-source: practice
        doc: Ties payloads together.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: has_codec_data
        type: {switch-on: 0, cases: {_: b1}}
        if: has_body
        doc: A byte for the codec follows.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: codec_data
        type: {switch-on: 0, cases: {_: b8}}
        if: has_body and has_codec_data == true
        doc: Always 8 in TrueHD.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: discard_if_unknown
        type: {switch-on: 0, cases: {_: b1}}
        if: has_body
        -meaning-source: practice
        doc: A transcoder that does not know the payload drops it.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: frame_aligned
        type: {switch-on: 0, cases: {_: b1}}
        if: is_kept and not is_offset
        -meaning-source: practice
        doc: The payload belongs to just this frame of audio.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: create_duplicate
        type: {switch-on: 0, cases: {_: b1}}
        if: is_aligned
        -meaning-source: practice
        doc: A transcoder may repeat the payload.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: remove_duplicate
        type: {switch-on: 0, cases: {_: b1}}
        if: is_aligned
        -meaning-source: practice
        doc: A transcoder may drop repeats of it.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: priority
        type: {switch-on: 0, cases: {_: b5}}
        if: is_kept and (is_offset or is_aligned)
        -meaning-source: practice
        doc: Its rank when a transcoder has no room for all.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: processing_allowed
        type: {switch-on: 0, cases: {_: b2}}
        if: is_kept and (is_offset or is_aligned)
        -meaning-source: practice
        doc: What may be done to the audio without dropping the payload.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: payload_size
        type: variable_bits(8, 4)
        if: has_body
        doc: Size of the body in bytes.
        doc-ref: Not specified; observed in Dolby Atmos streams
    instances:
      has_body:
        value: payload_id != 0
        doc: This is a payload, not the end of the list.
        doc-ref: Not specified; observed in Dolby Atmos streams
      has_objects:
        value: payload_id == 11
        doc: The body is object metadata.
        doc-ref: Not specified; observed in Dolby Atmos streams
      is_offset:
        value: has_body and has_sample_offset == true
        doc: There is a sample offset.
        doc-ref: Not specified; observed in Dolby Atmos streams
      is_kept:
        value: has_body and discard_if_unknown == false
        doc: There are fields for transcoders.
        doc-ref: Not specified; observed in Dolby Atmos streams
      is_aligned:
        value: is_kept and not is_offset and frame_aligned == true
        doc: There are flags about duplicates.
        doc-ref: Not specified; observed in Dolby Atmos streams
      first_sample:
        value: 'is_offset ? sample_offset : 0'
        doc: The sample offset, or 0 if there is none.
        doc-ref: Not specified; observed in Dolby Atmos streams
      len_body:
        value: 'has_body ? payload_size.value : 0'
        doc: Bytes in the body.
        doc-ref: Not specified; observed in Dolby Atmos streams
  protection_fields:
    doc: The start of an HMAC whose key is not public, so it cannot be checked.
    doc-ref: Not specified; observed in Dolby Atmos streams
    seq:
      - id: primary_code
        type: b2
        -enum: protection_size
        -meaning-source: practice
        doc: Size of the primary hash.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: secondary_code
        type: b2
        -enum: protection_size
        -meaning-source: practice
        doc: Size of the secondary hash.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: primary
        type: b8
        repeat: expr
        repeat-expr: 'primary_code == 0 ? 0 : 1 << (2 * primary_code - 2)'
        -meaning-source: practice
        doc: The primary hash.
        doc-ref: Not specified; observed in Dolby Atmos streams
      - id: secondary
        type: b8
        repeat: expr
        repeat-expr: 'secondary_code == 0 ? 0 : 1 << (2 * secondary_code - 2)'
        -source: practice
        doc: The secondary hash.
        doc-ref: Not specified; as other implementations read it
enums:
  payload_kind:
    0:
      id: none
      doc: no more payloads
    11:
      id: object_metadata
      doc: object metadata
  protection_size:
    0:
      id: bits_0
      -value: 0
    1:
      id: bits_8
      -value: 8
    2:
      id: bits_32
      -value: 32
    3:
      id: bits_128
      -value: 128
