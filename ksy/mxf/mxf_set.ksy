meta:
  id: mxf_set
  title: Metadata sets of an MXF file
  xref:
    smpte: ST 377-1
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  The value of an item in the category `local_set`. Sets refer to each other by their
  `instance_uid`. A material package is the programme as it plays, and its clips lead to the tracks
  of a source package, which describe what is stored. An integer property is big-endian and fills
  its value.
doc-ref: SMPTE ST 377-1, local sets
-source: observed
-webide-representation: '{properties}'
seq:
  - id: properties
    type: property
    repeat: eos
    doc: In any order.
    doc-ref: SMPTE ST 377-1, local sets
types:
  property:
    doc: One property of a set.
    doc-ref: SMPTE ST 377-1, local sets
    -webide-representation: '{tag}'
    seq:
      - id: tag
        type: u2
        enum: tag_code
        doc: From 0x8000 up, it means what the partition's primer says.
        doc-ref: SMPTE ST 377-1, local sets
      - id: len_value
        type: u2
        doc: Bytes in the value.
        doc-ref: SMPTE ST 377-1, local sets
      - id: value
        size: len_value
        doc: Its type follows from the tag.
        doc-ref: SMPTE ST 377-1, local sets
  batch:
    doc: A list, as in the primer and in a property that refers to several sets.
    doc-ref: SMPTE ST 377-1, batches and arrays
    seq:
      - id: num_entries
        type: u4
        doc: Entries in the list.
        doc-ref: SMPTE ST 377-1, batches and arrays
      - id: len_entry
        type: u4
        valid:
          min: 1
        doc: Bytes in each.
        doc-ref: SMPTE ST 377-1, batches and arrays
      - id: entries
        size: len_entry
        repeat: expr
        repeat-expr: num_entries
        doc: The entries.
        doc-ref: SMPTE ST 377-1, batches and arrays
  primer_entry:
    doc: An entry of the primer's batch.
    doc-ref: SMPTE ST 377-1, primer pack
    seq:
      - id: tag
        type: u2
        doc: As the sets of this partition use it.
        doc-ref: SMPTE ST 377-1, primer pack
      - id: label_start
        size: 8
        doc: The first half of the property's label.
        doc-ref: SMPTE ST 377-1, primer pack
      - id: group
        type: u4
        doc: As in `mxf_item.label`.
        doc-ref: SMPTE ST 377-1, primer pack
      - id: item
        type: u4
        enum: labelled_property
        doc: The same.
        doc-ref: SMPTE ST 377-1, primer pack
  rational:
    doc: A rate.
    doc-ref: SMPTE ST 377-1, data types
    seq:
      - id: numerator
        type: u4
        doc: Units in `denominator` seconds.
        doc-ref: SMPTE ST 377-1, data types
      - id: denominator
        type: u4
        doc: Seconds.
        doc-ref: SMPTE ST 377-1, data types
  set_item:
    doc: The last four bytes of a set's key.
    doc-ref: SMPTE ST 377-1, structural metadata
    seq:
      - id: family
        type: u2
        doc: >-
          `structural` for the sets that describe the essence.
        doc-ref: SMPTE ST 377-1, structural metadata
      - id: kind
        type: u1
        enum: set_kind
        doc: The class of the set.
        doc-ref: SMPTE ST 377-1, structural metadata
      - id: reserved
        type: u1
        doc: Zero.
        doc-ref: SMPTE ST 377-1, structural metadata
    instances:
      structural:
        value: 0x0101
        doc: In `family`.
        doc-ref: SMPTE ST 377-1, structural metadata
  data_definition:
    doc: The label that says what a track holds.
    doc-ref: SMPTE ST 377-1, data definitions
    seq:
      - id: label_start
        size: 8
        doc: Not compared.
        doc-ref: SMPTE ST 377-1, data definitions
      - id: group
        type: u4
        doc: As in `mxf_item.label`.
        doc-ref: SMPTE ST 377-1, data definitions
      - id: item
        type: u4
        doc: The same.
        doc-ref: SMPTE ST 377-1, data definitions
    instances:
      timecode_group:
        value: 0x01030201
        doc: In `group`, for timecode and other metadata.
        doc-ref: SMPTE ST 377-1, data definitions
      essence_group:
        value: 0x01030202
        doc: In `group`, for essence.
        doc-ref: SMPTE ST 377-1, data definitions
      picture_item:
        value: 0x01000000
        doc: In `item`.
        doc-ref: SMPTE ST 377-1, data definitions
      sound_item:
        value: 0x02000000
        doc: In `item`.
        doc-ref: SMPTE ST 377-1, data definitions
-code-tables:
  tag_code:
    doc-ref: SMPTE ST 377-1, structural metadata
  labelled_property:
    doc-ref: SMPTE ST 377-4, multichannel audio labelling
    -source: practice
    columns:
      group: The four bytes of the label before these.
  set_kind:
    doc-ref: SMPTE ST 377-1, structural metadata
    columns:
      is-sound: The set describes sound.
  sound_coding_item:
    doc-ref: SMPTE RP 224, sound codings
    -source: practice
    columns:
      codec: FFmpeg's name for it.
enums:
  tag_code:
    0x0201:
      id: data_definition
      doc: What a sequence or component holds.
    0x0202:
      id: duration
      doc: In edit units, or -1 if it is not known.
    0x0501:
      id: choices
      doc: The clips of an essence group.
    0x1001:
      id: components
      doc: The parts of a sequence, in order.
    0x1101:
      id: source_package_id
      doc: The package to which a clip leads, or zeros at the end of the chain.
    0x1102:
      id: source_track_id
      doc: The track in that package.
    0x1201:
      id: start_position
      doc: Edit units of that track before the clip.
    0x1501:
      id: start_timecode
      doc: Real frames since midnight.
    0x1502:
      id: timecode_base
      doc: Frames a second, rounded up.
    0x1503:
      id: drop_frame
      doc: Not zero if the timecode skips labels.
    0x2701:
      id: linked_package_id
      doc: The package whose essence is in this file.
    0x2f01:
      id: locators
      doc: Other files that hold the essence.
    0x3006:
      id: linked_track_id
      doc: The track that a descriptor describes.
    0x3c0a:
      id: instance_uid
      doc: By which other sets refer to this one.
    0x3d01:
      id: quantization_bits
      doc: Bits in a sample.
    0x3d03:
      id: audio_sampling_rate
      doc: A `rational`.
    0x3d06:
      id: sound_coding
      doc: A label. PCM may leave it out.
    0x3d07:
      id: channel_count
      doc: Interleaved channels.
    0x3d0a:
      id: block_align
      doc: Bytes in one sample of every channel.
    0x3d11:
      id: fixed_channel_status
      doc: A batch with an `aes3_channel_status` for each channel.
    0x3f01:
      id: file_descriptors
      doc: The descriptors inside a multiple descriptor.
    0x3f07:
      id: body_sid
      doc: Names the partitions that hold a package's essence.
    0x4401:
      id: package_id
      doc: 32 bytes.
    0x4403:
      id: tracks
      doc: Of a package.
    0x4701:
      id: descriptor
      doc: Of a source package.
    0x4801:
      id: track_id
      doc: By which clips and descriptors refer to a track.
    0x4802:
      id: track_name
      doc: In big-endian UTF-16.
    0x4803:
      id: sequence
      doc: What a track plays.
    0x4804:
      id: track_number
      doc: The last four bytes of the key of its elements.
    0x4b01:
      id: edit_rate
      doc: A `rational`, which gives edit units a second.
    0x4b02:
      id: origin
      doc: Edit units that are stored before time zero.
    0xffff:
      id: archive_checksums
      doc: >-
        In the system item of a BBC archive file, a batch with zlib's CRC-32 of each picture and sound
        element of the frame.
  labelled_property:
    0x03150000:
      id: spoken_language
      -group: 0x03010102
      doc: An RFC 5646 tag in ASCII.
    0x06100000:
      id: sub_descriptors
      -group: 0x06010104
      doc: A batch of further sets, such as channel labels.
  set_kind:
    0x05:
      id: essence_group
    0x09:
      id: filler
    0x0f:
      id: sequence
    0x11:
      id: source_clip
    0x14:
      id: timecode
    0x23:
      id: essence_container_data
    0x36:
      id: material_package
    0x37:
      id: source_package
    0x42:
      id: sound_descriptor
      -is-sound: true
    0x44:
      id: multiple_descriptor
    0x47:
      id: aes3_descriptor
      -is-sound: true
    0x48:
      id: wave_descriptor
      -is-sound: true
    0x5e:
      id: mpeg_audio_descriptor
      -is-sound: true
    0x7b:
      id: iab_descriptor
      -is-sound: true
      doc: IAB, the immersive audio of IMF
  sound_coding_item:
    0x01000000:
      id: pcm
      doc: In the group `uncompressed_sound`.
    0x03010100:
      id: a_law
      -codec: pcm_alaw
    0x03020100:
      id: ac3
      -codec: ac3
    0x03020400:
      id: mpeg1_layer1
      -codec: mp1
    0x03020500:
      id: mpeg1_layer2
      -codec: mp2
    0x03020600:
      id: mpeg2_layer1
      -codec: mp1
    0x03021c00:
      id: dolby_e
      -codec: dolby_e
      doc: It is stored as PCM.
    0x03030100:
      id: aac
      -codec: aac
    0x04030100:
      id: mpeg4_aac
      -codec: aac
    0x7e000000:
      id: big_endian_pcm
      doc: In the group `uncompressed_sound`.
