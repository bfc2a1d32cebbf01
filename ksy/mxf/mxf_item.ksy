meta:
  id: mxf_item
  title: Items of an MXF file
  xref:
    smpte:
      - ST 336
      - ST 377-1
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  An MXF file is a run of items, each a key, a length and a value. The root is the key and the
  length. The types are the values that frame the essence, which is MXF's word for pictures and
  sound. The layouts were taken from real files and other implementations; the standards' texts were
  not at hand.
doc-ref: SMPTE ST 336, key-length-value coding
-source: observed
-webide-representation: '{key.category}'
seq:
  - id: key
    type: label
    doc: Says what the value is.
    doc-ref: SMPTE ST 336, key-length-value coding
  - id: length
    type: ber_length
    doc: Bytes in the value.
    doc-ref: SMPTE ST 336, key-length-value coding
types:
  label:
    doc: A universal label, as a key or as a value.
    doc-ref: SMPTE ST 336, universal labels
    seq:
      - id: prefix
        type: u4
        doc: >-
          `smpte_prefix`, except in the private keys of Avid's headers.
        doc-ref: SMPTE ST 336, universal labels
      - id: category
        type: u2
        enum: category_code
        doc: What kind of thing is labelled.
        doc-ref: SMPTE ST 336, universal labels
      - id: structure
        type: u1
        doc: Always 1.
        doc-ref: SMPTE ST 336, universal labels
      - id: version
        type: u1
        doc: Of the register. It is ignored when labels are compared.
        doc-ref: SMPTE ST 336, universal labels
      - id: group
        type: u4
        enum: group_code
        doc: The family of labels.
        doc-ref: SMPTE ST 336, universal labels
      - id: item
        type: u4
        doc: The member of that family. For essence it is the number of its track.
        doc-ref: SMPTE ST 336, universal labels
    instances:
      smpte_prefix:
        value: 0x060e2b34
        doc: Opens every registered label.
        doc-ref: SMPTE ST 336, universal labels
  ber_length:
    doc: A length in one byte, or in as many as its first byte announces.
    doc-ref: SMPTE ST 336, lengths
    seq:
      - id: is_long
        type: b1
        doc: >-
          `octets` has the length.
        doc-ref: SMPTE ST 336, lengths
      - id: count
        type: b7
        doc: The length, or the number of `octets`.
        doc-ref: SMPTE ST 336, lengths
      - id: octets
        size: count
        if: is_long
        doc: The length, most significant byte first.
        doc-ref: SMPTE ST 336, lengths
    instances:
      most_octets:
        value: 8
        doc: No length has more.
        doc-ref: SMPTE ST 336, lengths
  structure_item:
    doc: The last four bytes of a key in the group `file_structure`.
    doc-ref: SMPTE ST 377-1, partition pack
    seq:
      - id: version
        type: u1
        doc: Always 1.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: kind
        type: u1
        enum: structure_kind
        doc: What the value is.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: status
        type: u1
        enum: partition_status
        doc: For a partition, whether its metadata is final.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: reserved
        type: u1
        doc: Zero.
        doc-ref: SMPTE ST 377-1, partition pack
  essence_item:
    doc: The last four bytes of a key in the group `generic_container`.
    doc-ref: SMPTE ST 379-1, essence element keys
    seq:
      - id: kind
        type: u1
        enum: essence_kind
        doc: Picture, sound, or the system item that opens a frame.
        doc-ref: SMPTE ST 379-1, essence element keys
      - id: count
        type: u1
        doc: Elements of that kind in a frame.
        doc-ref: SMPTE ST 379-1, essence element keys
      - id: wrapping
        type: u1
        enum: sound_wrapping
        doc: For sound, how it is stored.
        doc-ref: SMPTE ST 379-1, essence element keys
      - id: number
        type: u1
        doc: Tells the elements of a frame apart.
        doc-ref: SMPTE ST 379-1, essence element keys
  partition:
    doc: >-
      The start of a partition pack. A file has a header partition, any number of body partitions, and a
      footer.
    doc-ref: SMPTE ST 377-1, partition pack
    seq:
      - id: major_version
        type: u2
        doc: Always 1.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: minor_version
        type: u2
        doc: 2 or 3.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: kag_size
        type: u4
        doc: Fill items align other items to this many bytes.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: this_partition
        type: u8
        doc: Where this pack is, from the start of the header partition.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: previous_partition
        type: u8
        doc: The same for the one before.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: footer_partition
        type: u8
        doc: The same for the footer, or 0 if that was not yet known.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: header_byte_count
        type: u8
        doc: Bytes of metadata in this partition, from its primer on.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: index_byte_count
        type: u8
        doc: Bytes of index tables after them.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: index_sid
        type: u4
        doc: Names the index table.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: body_offset
        type: u8
        doc: Bytes of this essence in earlier partitions.
        doc-ref: SMPTE ST 377-1, partition pack
      - id: body_sid
        type: u4
        doc: Names the essence that follows, or is 0 for none.
        doc-ref: SMPTE ST 377-1, partition pack
  index_pack_end:
    doc: The last bytes of a file that ends with a random index pack.
    doc-ref: SMPTE ST 377-1, random index pack
    seq:
      - id: body_sid
        type: u4
        doc: Of the last partition.
        doc-ref: SMPTE ST 377-1, random index pack
      - id: last_partition
        type: u8
        doc: Where it is, from the start of the header partition.
        doc-ref: SMPTE ST 377-1, random index pack
      - id: len_pack
        type: u4
        doc: Bytes in the pack, with its key.
        doc-ref: SMPTE ST 377-1, random index pack
  system_pack:
    doc: The start of the system item that opens each frame in D-10 and XDCAM files.
    doc-ref: SMPTE ST 385, system metadata pack
    seq:
      - id: bitmap
        type: u1
        doc: Which items the frame has.
        doc-ref: SMPTE ST 385, system metadata pack
      - id: rate
        type: u1
        doc: A code for the frame rate.
        doc-ref: SMPTE ST 385, system metadata pack
      - id: package_type
        type: u1
        doc: Not used here.
        doc-ref: SMPTE ST 385, system metadata pack
      - id: channel_handle
        type: u2
        doc: Not used here.
        doc-ref: SMPTE ST 385, system metadata pack
      - id: continuity_count
        type: u2
        doc: Goes up by one with each frame.
        doc-ref: SMPTE ST 385, system metadata pack
    instances:
      item:
        value: 0x04010100
        doc: The last four bytes of its key.
        doc-ref: SMPTE ST 385, system metadata pack
  encrypted_triplet:
    doc: The start of an encrypted element.
    doc-ref: SMPTE ST 429-6, encrypted triplet
    -source: practice
    seq:
      - id: len_context
        type: ber_length
        doc: Always 16.
        doc-ref: SMPTE ST 429-6, encrypted triplet
      - id: context
        size: 16
        doc: Names the key.
        doc-ref: SMPTE ST 429-6, encrypted triplet
      - id: len_plain_offset
        type: ber_length
        doc: Always 8.
        doc-ref: SMPTE ST 429-6, encrypted triplet
      - id: plain_offset
        size: 8
        doc: Bytes that are left in the clear.
        doc-ref: SMPTE ST 429-6, encrypted triplet
      - id: len_source_key
        type: ber_length
        doc: Always 16.
        doc-ref: SMPTE ST 429-6, encrypted triplet
      - id: source_key
        type: label
        doc: The key that the element had before it was encrypted.
        doc-ref: SMPTE ST 429-6, encrypted triplet
    instances:
      item:
        value: 0x027e0100
        doc: The last four bytes of its key.
        doc-ref: SMPTE ST 429-6, encrypted triplet
-code-tables:
  category_code:
    doc-ref: SMPTE ST 336, label categories
  group_code:
    doc-ref: SMPTE ST 377-1, keys
  structure_kind:
    doc-ref: SMPTE ST 377-1, keys
    columns:
      is-partition: The value is a partition pack.
  partition_status:
    doc-ref: SMPTE ST 377-1, partition status
    columns:
      is-final: No later copy of the metadata says more.
  essence_kind:
    doc-ref: SMPTE ST 379-1, item types
    columns:
      value: What the element holds.
  sound_wrapping:
    doc-ref: SMPTE ST 382, element types
    columns:
      by-frame: Every frame has one such element.
enums:
  category_code:
    0x0101:
      id: metadata_element
    0x0102:
      id: essence_element
    0x0204:
      id: variable_length_pack
    0x0205:
      id: defined_length_pack
    0x0253:
      id: local_set
    0x0401:
      id: label_value
  group_code:
    0x03010102:
      id: language
      doc: Spoken languages.
    0x04020201:
      id: uncompressed_sound
      doc: Codings of PCM.
    0x04020202:
      id: compressed_sound
      doc: Other codings of sound.
    0x0d010101:
      id: metadata_set
      doc: The sets of the header metadata.
    0x0d010201:
      id: file_structure
      doc: Partitions, the primer and indexes.
    0x0d010301:
      id: generic_container
      doc: Essence and system items.
  structure_kind:
    2:
      id: header
      -is-partition: true
    3:
      id: body
      -is-partition: true
    4:
      id: footer
      -is-partition: true
    5:
      id: primer
    0x10:
      id: index_segment
    0x11:
      id: random_index
  partition_status:
    1:
      id: open_incomplete
    2:
      id: closed_incomplete
    3:
      id: open_complete
    4:
      id: closed_complete
      -is-final: true
  essence_kind:
    0x04:
      id: package_system
      -value: system
    0x05:
      id: package_picture
      -value: picture
    0x06:
      id: package_sound
      -value: sound
    0x14:
      id: system
      -value: system
    0x15:
      id: picture
      -value: picture
    0x16:
      id: sound
      -value: sound
  sound_wrapping:
    1:
      id: wave_frame
      -by-frame: true
    2:
      id: wave_clip
    3:
      id: aes3_frame
      -by-frame: true
    4:
      id: aes3_clip
    0x10:
      id: d10
      -by-frame: true
      doc: Eight channels of AES3 words, as `mxf_d10_sound` describes.
