meta:
  id: wav_header
  title: Header of a WAV, BWF, RF64 or BW64 file
  xref:
    microsoft: Multimedia Programming Interface and Data Specifications 1.0
    rfc: 2361
  license: MIT
  ks-version: "0.11"
  endian: le
  bit-endian: be
doc: |
  Everything before the first sample: the file header, each chunk up to the audio, and
  the header of the `data` chunk.
doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
-source: specified
-webide-representation: '{chunks}'
seq:
  - id: riff
    type: riff_header
    doc: Marks the file.
    doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
  - id: chunks
    type: chunk
    repeat: until
    repeat-until: _.header.id == chunk_id::data.to_i
    doc: The chunks, of which the last is `data` without its body.
    doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
types:
  riff_header:
    doc: The first twelve bytes.
    doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
    seq:
      - id: id
        type: u4
        enum: file_id
        doc: Says whether sizes may pass 32 bits.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
      - id: len_file
        type: u4
        doc: Bytes that follow this field.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
      - id: form_type
        type: u4
        valid: 0x45564157
        doc: The letters `WAVE`.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
  chunk_header:
    doc: Opens every chunk.
    doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
    seq:
      - id: id
        type: u4
        -enum: chunk_id
        doc: Four printable characters.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
      - id: len_body
        type: u4
        doc: Bytes in the body, without the byte that pads an odd size.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
    instances:
      named_id:
        value: id
        enum: chunk_id
        doc: The code in `id`, by name.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
      len_unknown:
        value: 0xffffffff.as<u4>
        doc: A size that `ds64` gives instead, or that a writer to a pipe could not know.
        doc-ref: EBU Tech 3306, ds64 chunk
        -source: standard
  chunk:
    doc: One chunk. The body of `data` is left in the stream.
    doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
    -webide-representation: '{header.named_id}'
    seq:
      - id: header
        type: chunk_header
        doc: Kind and size.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
      - id: format
        size: header.len_body
        type: format_chunk
        if: header.id == chunk_id::fmt.to_i
        doc: How the samples are stored.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, WAVE format chunk
      - id: sizes
        size: header.len_body
        type: ds64_chunk
        if: header.id == chunk_id::ds64.to_i
        doc: The sizes of a file past 4 GiB.
        doc-ref: EBU Tech 3306, ds64 chunk
        -source: standard
      - id: body
        size: header.len_body
        if: >-
          header.id != chunk_id::fmt.to_i and header.id != chunk_id::ds64.to_i and header.id !=
          chunk_id::data.to_i
        doc: Any other chunk, such as `bext`.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
      - id: pad
        type: u1
        if: header.id != chunk_id::data.to_i and header.len_body % 2 == 1
        doc: Keeps the next chunk on an even offset.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
  format_chunk:
    doc: The body of `fmt `.
    doc-ref: Multimedia Programming Interface and Data Specifications 1.0, WAVE format chunk
    seq:
      - id: format_tag
        -orig-id: wFormatTag
        type: u2
        -enum: format_tag
        doc: The coding of the samples.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, WAVE format chunk
      - id: channels
        -orig-id: nChannels
        type: u2
        doc: Interleaved channels.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, WAVE format chunk
      - id: sample_rate
        -orig-id: nSamplesPerSec
        type: u4
        -unit: Hz
        doc: Samples a second on each channel.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, WAVE format chunk
      - id: byte_rate
        -orig-id: nAvgBytesPerSec
        type: u4
        doc: Bytes a second.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, WAVE format chunk
      - id: block_align
        -orig-id: nBlockAlign
        type: u2
        doc: Bytes in one sample of every channel.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, WAVE format chunk
      - id: bits_per_sample
        -orig-id: wBitsPerSample
        type: u2
        doc: Bits in a sample. They fill its bytes from the top.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, WAVE format chunk
      - id: extension
        type: format_extension
        if: format_tag == format_tag::extensible.to_i
        doc: Present with WAVE_FORMAT_EXTENSIBLE.
        doc-ref: Microsoft, WAVEFORMATEXTENSIBLE
        -source: standard
      - id: rest
        size-eos: true
        doc: Whatever else the chunk holds.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, WAVE format chunk
    instances:
      named_format_tag:
        value: format_tag
        enum: format_tag
        doc: The code in `format_tag`, by name.
        doc-ref: Multimedia Programming Interface and Data Specifications 1.0, WAVE format chunk
  format_extension:
    doc: What WAVE_FORMAT_EXTENSIBLE adds to the format.
    doc-ref: Microsoft, WAVEFORMATEXTENSIBLE
    -source: standard
    seq:
      - id: len_extension
        -orig-id: cbSize
        type: u2
        doc: Bytes of the format that follow.
        doc-ref: Microsoft, WAVEFORMATEXTENSIBLE
      - id: valid_bits
        -orig-id: wValidBitsPerSample
        type: u2
        doc: Bits of each sample that carry signal.
        doc-ref: Microsoft, WAVEFORMATEXTENSIBLE
      - id: channel_mask
        -orig-id: dwChannelMask
        type: u4
        -bit-table: speaker
        doc: One bit for each loudspeaker. The channels are stored in the order of their bits.
        doc-ref: Microsoft, WAVEFORMATEXTENSIBLE
      - id: sub_format
        -orig-id: SubFormat
        type: u2
        enum: format_tag
        doc: The start of the GUID of the coding, which is its format tag.
        doc-ref: Microsoft, WAVEFORMATEXTENSIBLE
      - id: guid_tail
        size: 14
        doc: The rest of that GUID.
        doc-ref: Microsoft, WAVEFORMATEXTENSIBLE
  ds64_chunk:
    doc: The body of `ds64`. Each size is split in two so that JavaScript can read it.
    doc-ref: EBU Tech 3306, ds64 chunk
    -source: standard
    seq:
      - id: riff_size_low
        type: u4
        doc: Low half of the bytes that follow `len_file`.
        doc-ref: EBU Tech 3306, ds64 chunk
      - id: riff_size_high
        type: u4
        doc: High half of that size.
        doc-ref: EBU Tech 3306, ds64 chunk
      - id: data_size_low
        type: u4
        doc: Low half of the size of `data`.
        doc-ref: EBU Tech 3306, ds64 chunk
      - id: data_size_high
        type: u4
        doc: High half of that size.
        doc-ref: EBU Tech 3306, ds64 chunk
      - id: sample_count_low
        type: u4
        doc: Low half of the samples on each channel.
        doc-ref: EBU Tech 3306, ds64 chunk
      - id: sample_count_high
        type: u4
        doc: High half of that count.
        doc-ref: EBU Tech 3306, ds64 chunk
      - id: table_length
        type: u4
        doc: Entries that follow for other chunks past 4 GiB. They are not read.
        doc-ref: EBU Tech 3306, ds64 chunk
      - id: table
        size-eos: true
        doc: Those entries.
        doc-ref: EBU Tech 3306, ds64 chunk
  bext_chunk:
    doc: The body of `bext`, which makes a WAV file a BWF.
    doc-ref: EBU Tech 3285, broadcast audio extension chunk
    -source: standard
    seq:
      - id: description
        -orig-id: Description
        size: 256
        doc: Free text.
        doc-ref: EBU Tech 3285, broadcast audio extension chunk
      - id: originator
        -orig-id: Originator
        size: 32
        doc: Who made the recording.
        doc-ref: EBU Tech 3285, broadcast audio extension chunk
      - id: originator_reference
        -orig-id: OriginatorReference
        size: 32
        doc: That maker's own reference to it.
        doc-ref: EBU Tech 3285, broadcast audio extension chunk
      - id: origination_date
        -orig-id: OriginationDate
        size: 10
        doc: Year, month and day, as text.
        doc-ref: EBU Tech 3285, broadcast audio extension chunk
      - id: origination_time
        -orig-id: OriginationTime
        size: 8
        doc: Hour, minute and second, as text.
        doc-ref: EBU Tech 3285, broadcast audio extension chunk
      - id: time_reference_low
        -orig-id: TimeReferenceLow
        type: u4
        doc: Low half of the samples from midnight to the first sample.
        doc-ref: EBU Tech 3285, broadcast audio extension chunk
      - id: time_reference_high
        -orig-id: TimeReferenceHigh
        type: u4
        doc: High half of that count.
        doc-ref: EBU Tech 3285, broadcast audio extension chunk
      - id: version
        -orig-id: Version
        type: u2
        doc: Says which of the later fields are in use. In version 0, none is.
        doc-ref: EBU Tech 3285, broadcast audio extension chunk
      - id: later_fields
        size: 254
        doc: A material identifier, loudness values and reserved bytes.
        doc-ref: EBU Tech 3285, broadcast audio extension chunk
      - id: coding_history
        -orig-id: CodingHistory
        size-eos: true
        doc: Lines of text, one for each process that the audio went through.
        doc-ref: EBU Tech 3285, broadcast audio extension chunk
  chna_chunk:
    doc: The start of the body of `chna`, which ties tracks to the ADM metadata. Its entries follow.
    doc-ref: ITU-R BS.2088, chna chunk
    -source: standard
    seq:
      - id: track_count
        -orig-id: numTracks
        type: u2
        doc: Channels that the entries describe.
        doc-ref: ITU-R BS.2088, chna chunk
      - id: entry_count
        -orig-id: numUIDs
        type: u2
        doc: Entries that are in use.
        doc-ref: ITU-R BS.2088, chna chunk
  chna_entry:
    doc: What one channel holds, by the ids in `axml` or in the common definitions of ITU-R BS.2094.
    doc-ref: ITU-R BS.2088, chna chunk
    -source: standard
    seq:
      - id: track
        -orig-id: trackIndex
        type: u2
        doc: The channel, counted from 1.
        doc-ref: ITU-R BS.2088, chna chunk
      - id: track_uid
        -orig-id: UID
        size: 12
        doc: The id of its `audioTrackUID`, as text.
        doc-ref: ITU-R BS.2088, chna chunk
      - id: track_format
        -orig-id: trackRef
        size: 14
        doc: The id of its `audioTrackFormat`.
        doc-ref: ITU-R BS.2088, chna chunk
      - id: pack_format
        -orig-id: packRef
        size: 11
        doc: The id of its `audioPackFormat`.
        doc-ref: ITU-R BS.2088, chna chunk
      - id: pad
        type: u1
        doc: Zero.
        doc-ref: ITU-R BS.2088, chna chunk
-code-tables:
  file_id:
    doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
    unlisted: Not a WAV file
    columns:
      is-big-endian: >-
        Every number in the file, samples included, has its most significant byte first. Reverse the bytes of
        each before this grammar reads it.
  chunk_id:
    doc-ref: Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
    unlisted: Not read
  tag_mark:
    doc-ref: ID3 tags, as programs append them
    -source: practice
    unlisted: Not read
    columns:
      magic: The letters with which the tag starts.
  format_tag:
    doc-ref: Microsoft, registered WAVE format tags
    -source: standard
    unlisted: Not named
    columns:
      is-pcm: The samples are read as PCM words.
      codec:
        doc: The name that FFmpeg has for the codec.
        -source: practice
      guid-tail: The rest of the GUID that stands for the format in `sub_format`, in hexadecimal.
  speaker:
    doc-ref: Microsoft, WAVEFORMATEXTENSIBLE
    -source: standard
    columns:
      channels: The loudspeakers that the bit stands for.
enums:
  file_id:
    0x34364652:
      id: rf64
      doc-ref: EBU Tech 3306
      -source: standard
    0x34365742:
      id: bw64
      doc-ref: ITU-R BS.2088
      -source: standard
    0x46464952: riff
    0x58464952:
      id: rifx
      -is-big-endian: true
      doc: RIFX
  chunk_id:
    0x2035444d:
      id: md5
      doc: The MD5 of the body of `data`, which archives add with BWF MetaEdit
      -source: practice
    0x20746d66: fmt
    0x31786469:
      id: idx1
      doc: The index of an AVI file, which is made of the same chunks
      -source: practice
    0x34367364:
      id: ds64
      doc-ref: EBU Tech 3306
      -source: standard
    0x4b4e554a: junk
    0x61746164: data
    0x616e6863:
      id: chna
      doc-ref: ITU-R BS.2088
      -source: standard
    0x6c6d7861:
      id: axml
      doc-ref: ITU-R BS.2088
      -source: standard
    0x74786562:
      id: bext
      doc-ref: EBU Tech 3285
      -source: standard
  tag_mark:
    0x334449:
      id: id3v2
      -magic: ID3
      doc: a tag that some programs append to the file
    0x474154:
      id: id3v1
      -magic: TAG
      doc: its older form
  format_tag:
    0x1:
      id: pcm
      -is-pcm: true
      -guid-tail: 000000001000800000aa00389b71
      doc: integer PCM
    0x2:
      id: adpcm
      doc: ADPCM
    0x3:
      id: ieee_float
      doc: floating-point PCM
    0x6:
      id: alaw
      doc: A-law audio
    0x7:
      id: mulaw
      doc: mu-law audio
    0x50:
      id: mpeg
      doc: MPEG audio
    0x55:
      id: mpeg_layer3
      doc: MP3
    0x92:
      id: ac3_spdif
      -is-pcm: true
      doc: AC-3 in PCM words
    0x2000:
      id: ac3
      -codec: ac3
      doc: AC-3
    0x2001:
      id: dts
      -codec: dts
      doc: DTS
    0xfffe:
      id: extensible
      -is-pcm: true
      doc: given by `sub_format`, and taken for PCM in a chunk that ends before that
  speaker:
    0:
      id: front_left
      -channels: [FL]
    1:
      id: front_right
      -channels: [FR]
    2:
      id: front_center
      -channels: [FC]
    3:
      id: low_frequency
      -channels: [LFE]
    4:
      id: back_left
      -channels: [BL]
    5:
      id: back_right
      -channels: [BR]
    6:
      id: front_left_of_center
      -channels: [FLC]
    7:
      id: front_right_of_center
      -channels: [FRC]
    8:
      id: back_center
      -channels: [BC]
    9:
      id: side_left
      -channels: [SL]
    10:
      id: side_right
      -channels: [SR]
    11:
      id: top_center
      -channels: [TC]
    12:
      id: top_front_left
      -channels: [TFL]
    13:
      id: top_front_center
      -channels: [TFC]
    14:
      id: top_front_right
      -channels: [TFR]
    15:
      id: top_back_left
      -channels: [TBL]
    16:
      id: top_back_center
      -channels: [TBC]
    17:
      id: top_back_right
      -channels: [TBR]
