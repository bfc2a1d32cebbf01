meta:
  id: mp4_sound_entry
  title: Sample descriptions of an MP4 or QuickTime file
  xref:
    apple: QuickTime File Format
    iso: 14496-12
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  The body of a sound track's entry in `stsd`, whose box type is a `sound_format`. Further boxes
  follow it. The types are QuickTime's additions, the bodies of those boxes, and the entry of a
  timecode track.
doc-ref: QuickTime File Format, sound sample descriptions
-source: observed
-webide-representation: '{channels:dec} channels, {sample_bits:dec} bits'
seq:
  - id: reserved
    size: 6
    doc: Zero.
    doc-ref: QuickTime File Format, sound sample descriptions
  - id: data_reference_index
    type: u2
    doc: The entry of `dref` that says which file has the samples, counted from 1.
    doc-ref: QuickTime File Format, sound sample descriptions
  - id: version
    type: u2
    doc: 1 and 2 announce QuickTime's additions, but only in an `stsd` of version 0.
    doc-ref: QuickTime File Format, sound sample descriptions
  - id: revision
    type: u2
    doc: Zero.
    doc-ref: QuickTime File Format, sound sample descriptions
  - id: vendor
    type: u4
    doc: Zero.
    doc-ref: QuickTime File Format, sound sample descriptions
  - id: channels
    type: u2
    doc: A dummy in version 2, and for most coded audio.
    doc-ref: QuickTime File Format, sound sample descriptions
  - id: sample_bits
    type: u2
    doc: Only some formats can be trusted to set it.
    doc-ref: QuickTime File Format, sound sample descriptions
  - id: compression_id
    type: u2
    doc: Not used here.
    doc-ref: QuickTime File Format, sound sample descriptions
  - id: packet_size
    type: u2
    doc: Zero.
    doc-ref: QuickTime File Format, sound sample descriptions
  - id: sample_rate
    type: u2
    -unit: Hz
    doc: The whole part of the rate. TrueHD uses this and the next field as one integer.
    doc-ref: QuickTime File Format, sound sample descriptions
  - id: sample_rate_fraction
    type: u2
    doc: The fraction of the rate.
    doc-ref: QuickTime File Format, sound sample descriptions
instances:
  with_packet_sizes:
    value: 1
    doc: In `version`, `packet_sizes` follows.
    doc-ref: QuickTime File Format, sound sample descriptions
  with_long_format:
    value: 2
    doc: In `version`, `long_format` follows.
    doc-ref: QuickTime File Format, sound sample descriptions
types:
  packet_sizes:
    doc: What version 1 adds.
    doc-ref: QuickTime File Format, sound sample description, version 1
    seq:
      - id: samples_per_packet
        type: u4
        doc: 1 for PCM.
        doc-ref: QuickTime File Format, sound sample description, version 1
      - id: bytes_per_packet
        type: u4
        doc: Of one channel.
        doc-ref: QuickTime File Format, sound sample description, version 1
      - id: bytes_per_frame
        type: u4
        doc: Of all channels.
        doc-ref: QuickTime File Format, sound sample description, version 1
      - id: bytes_per_sample
        type: u4
        doc: 2 for anything wider than 8 bits.
        doc-ref: QuickTime File Format, sound sample description, version 1
  long_format:
    doc: What version 2 adds, in place of the older fields.
    doc-ref: QuickTime File Format, sound sample description, version 2
    seq:
      - id: len_entry
        type: u4
        doc: Bytes in the entry without its boxes.
        doc-ref: QuickTime File Format, sound sample description, version 2
      - id: sample_rate
        type: f8
        -unit: Hz
        doc: Samples a second.
        doc-ref: QuickTime File Format, sound sample description, version 2
      - id: channels
        type: u4
        doc: Interleaved channels.
        doc-ref: QuickTime File Format, sound sample description, version 2
      - id: marker
        type: u4
        doc: Always 0x7F000000.
        doc-ref: QuickTime File Format, sound sample description, version 2
      - id: sample_bits
        type: u4
        doc: Bits in a sample of PCM.
        doc-ref: QuickTime File Format, sound sample description, version 2
      - id: other_flags
        type: b29
        doc: Not used here.
        doc-ref: QuickTime File Format, sound sample description, version 2
      - id: is_signed
        type: b1
        doc: Samples are two's complement.
        doc-ref: QuickTime File Format, sound sample description, version 2
      - id: is_big_endian
        type: b1
        doc: The byte order of samples.
        doc-ref: QuickTime File Format, sound sample description, version 2
      - id: is_float
        type: b1
        doc: Samples are floating-point numbers.
        doc-ref: QuickTime File Format, sound sample description, version 2
      - id: bytes_per_packet
        type: u4
        doc: Of all channels, or 0 if it varies.
        doc-ref: QuickTime File Format, sound sample description, version 2
      - id: samples_per_packet
        type: u4
        doc: 1 for PCM.
        doc-ref: QuickTime File Format, sound sample description, version 2
  byte_order:
    doc: The body of `enda`.
    doc-ref: QuickTime File Format, sound sample description extensions
    seq:
      - id: is_little_endian
        type: u2
        doc: 1 overrides the byte order of the format.
        doc-ref: QuickTime File Format, sound sample description extensions
  pcm_configuration:
    doc: The body of `pcmC`.
    doc-ref: ISO/IEC 23003-5, pcmC
    seq:
      - id: version
        type: u1
        doc: Of this box's layout.
        doc-ref: ISO/IEC 23003-5, pcmC
      - id: flags
        type: b24
        doc: Not used here.
        doc-ref: ISO/IEC 23003-5, pcmC
      - id: other_format_flags
        type: b7
        doc: Zero.
        doc-ref: ISO/IEC 23003-5, pcmC
      - id: is_little_endian
        type: b1
        doc: The byte order of samples.
        doc-ref: ISO/IEC 23003-5, pcmC
      - id: sample_bits
        type: u1
        doc: Bits in a sample.
        doc-ref: ISO/IEC 23003-5, pcmC
  stream_descriptor:
    doc: The start of `esds`, up to the codec.
    doc-ref: ISO/IEC 14496-14, esds
    seq:
      - id: version
        type: u1
        doc: Of this box's layout.
        doc-ref: ISO/IEC 14496-14, esds
      - id: flags
        type: b24
        doc: Not used here.
        doc-ref: ISO/IEC 14496-14, esds
      - id: header
        type: descriptor_header
        doc: Of the elementary stream descriptor.
        doc-ref: ISO/IEC 14496-14, esds
      - id: es_id
        type: u2
        doc: Not used here.
        doc-ref: ISO/IEC 14496-14, esds
      - id: has_dependency
        type: b1
        doc: >-
          `depends_on` is present.
        doc-ref: ISO/IEC 14496-14, esds
      - id: has_url
        type: b1
        doc: >-
          `url` is present.
        doc-ref: ISO/IEC 14496-14, esds
      - id: has_clock
        type: b1
        doc: >-
          `clock_id` is present.
        doc-ref: ISO/IEC 14496-14, esds
      - id: priority
        type: b5
        doc: Not used here.
        doc-ref: ISO/IEC 14496-14, esds
      - id: depends_on
        type: u2
        if: has_dependency
        doc: Another stream.
        doc-ref: ISO/IEC 14496-14, esds
      - id: len_url
        type: u1
        if: has_url
        doc: Bytes in `url`.
        doc-ref: ISO/IEC 14496-14, esds
      - id: url
        size: len_url
        if: has_url
        doc: It is never followed.
        doc-ref: ISO/IEC 14496-14, esds
      - id: clock_id
        type: u2
        if: has_clock
        doc: Another stream.
        doc-ref: ISO/IEC 14496-14, esds
      - id: decoder_header
        type: descriptor_header
        doc: Of the decoder configuration.
        doc-ref: ISO/IEC 14496-14, esds
      - id: object_type
        type: u1
        enum: object_kind
        doc: The codec.
        doc-ref: ISO/IEC 14496-14, esds
  descriptor_header:
    doc: Opens a descriptor in `esds`.
    doc-ref: ISO/IEC 14496-1, descriptors
    seq:
      - id: tag
        type: u1
        doc: The kind of descriptor.
        doc-ref: ISO/IEC 14496-1, descriptors
      - id: length_bytes
        type: u1
        repeat: until
        repeat-until: _ < 0x80
        doc: Seven bits of its length in each.
        doc-ref: ISO/IEC 14496-1, descriptors
  timecode_entry:
    doc: The body of a timecode track's entry in `stsd`.
    doc-ref: QuickTime File Format, timecode sample description
    seq:
      - id: reserved
        size: 6
        doc: Zero.
        doc-ref: QuickTime File Format, timecode sample description
      - id: data_reference_index
        type: u2
        doc: The entry of `dref` that says which file has the samples, counted from 1.
        doc-ref: QuickTime File Format, timecode sample description
      - id: reserved_word
        type: u4
        doc: Zero.
        doc-ref: QuickTime File Format, timecode sample description
      - id: other_flags
        type: b31
        doc: Not used here.
        doc-ref: QuickTime File Format, timecode sample description
      - id: is_drop_frame
        type: b1
        doc: The timecode skips labels.
        doc-ref: QuickTime File Format, timecode sample description
      - id: timescale
        type: u4
        doc: Ticks in a second.
        doc-ref: QuickTime File Format, timecode sample description
      - id: frame_duration
        type: u4
        doc: Ticks in a frame.
        doc-ref: QuickTime File Format, timecode sample description
      - id: frames_per_second
        type: u1
        doc: Rounded up.
        doc-ref: QuickTime File Format, timecode sample description
  timecode_sample:
    doc: The sample of a timecode track.
    doc-ref: QuickTime File Format, timecode sample data
    seq:
      - id: frame_number
        type: s4
        doc: Real frames since midnight.
        doc-ref: QuickTime File Format, timecode sample data
-code-tables:
  sound_format:
    doc-ref: QuickTime File Format, sound formats
    -source: practice
    columns:
      codec: FFmpeg's name for it. `pcm` stands for all integer PCM.
      bits: Bits in a sample, where the format fixes them.
      encrypted: The samples are encrypted.
      little-endian: The byte order, unless a box or a flag says otherwise.
  object_kind:
    doc-ref: MP4 registration authority, object types
    -source: practice
    columns:
      codec: FFmpeg's name for it.
enums:
  sound_format:
    0:
      id: unnamed
      -codec: pcm
      doc: PCM in old QuickTime files.
    0x2e6d7032:
      id: mp2
      -codec: mp2
      doc: Stored as `.mp2`.
    0x2e6d7033:
      id: mp3
      -codec: mp3
      doc: Stored as `.mp3`.
    0x44545320:
      id: dts
      -codec: dts
      doc: Stored as `DTS `.
    0x4e4f4e45:
      id: none
      -codec: pcm
      doc: Stored as `NONE`.
    0x4f707573:
      id: opus
      -codec: opus
      doc: Stored as `Opus`.
    0x61632d33:
      id: ac3
      -codec: ac3
      doc: Stored as `ac-3`.
    0x61632d34:
      id: ac4
      -codec: ac4
      doc: Stored as `ac-4`.
    0x616c6163:
      id: alac
      -codec: alac
      doc: Stored as `alac`.
    0x616c6177:
      id: alaw
      -codec: pcm_alaw
      doc: Stored as `alaw`.
    0x64726d73:
      id: drms
      -encrypted: true
      doc: Stored as `drms`.
    0x64747363:
      id: dtsc
      -codec: dts
      doc: Stored as `dtsc`.
    0x64747365:
      id: dtse
      -codec: dts
      doc: Stored as `dtse`.
    0x64747368:
      id: dtsh
      -codec: dts
      doc: Stored as `dtsh`.
    0x6474736c:
      id: dtsl
      -codec: dts
      doc: Stored as `dtsl`.
    0x64747378:
      id: dtsx
      -codec: DTS-UHD
      doc: Stored as `dtsx`.
    0x64747379:
      id: dtsy
      -codec: DTS-UHD
      doc: Stored as `dtsy`.
    0x65632d33:
      id: ec3
      -codec: eac3
      doc: Stored as `ec-3`.
    0x656e6361:
      id: enca
      -encrypted: true
      doc: Stored as `enca`.
    0x664c6143:
      id: flac
      -codec: flac
      doc: Stored as `fLaC`.
    0x666c3332:
      id: fl32
      -codec: floating-point PCM
      doc: Stored as `fl32`.
    0x666c3634:
      id: fl64
      -codec: floating-point PCM
      doc: Stored as `fl64`.
    0x6670636d:
      id: fpcm
      -codec: floating-point PCM
      doc: Stored as `fpcm`.
    0x696d6134:
      id: ima4
      -codec: adpcm_ima_qt
      doc: Stored as `ima4`.
    0x696e3234:
      id: in24
      -codec: pcm
      -bits: 24
      doc: Stored as `in24`.
    0x696e3332:
      id: in32
      -codec: pcm
      -bits: 32
      doc: Stored as `in32`.
    0x6970636d:
      id: ipcm
      -codec: pcm
      doc: Stored as `ipcm`.
    0x6c70636d:
      id: lpcm
      -codec: pcm
      doc: Stored as `lpcm`.
    0x6d686131:
      id: mha1
      -codec: mpegh_3d_audio
      doc: Stored as `mha1`.
    0x6d686d31:
      id: mhm1
      -codec: mpegh_3d_audio
      doc: Stored as `mhm1`.
    0x6d6c7061:
      id: mlpa
      -codec: truehd
      doc: Stored as `mlpa`.
    0x6d703461:
      id: mp4a
      -codec: aac
      doc: >-
        `esds` may name another codec.
    0x6d730001:
      id: wave_pcm
      -codec: pcm
      -little-endian: true
      doc: The letters `ms`, and WAV's format tag for PCM.
    0x6d732000:
      id: wave_ac3
      -codec: ac3
      doc: The same for AC-3.
    0x6d732001:
      id: wave_dts
      -codec: dts
      doc: The same for DTS.
    0x72617720:
      id: raw
      -codec: pcm
      doc: Stored as `raw `.
    0x73616333:
      id: sac3
      -codec: ac3
      doc: Stored as `sac3`.
    0x73616d72:
      id: samr
      -codec: amr_nb
      doc: Stored as `samr`.
    0x736f7774:
      id: sowt
      -codec: pcm
      -little-endian: true
      doc: Stored as `sowt`.
    0x74776f73:
      id: twos
      -codec: pcm
      doc: Stored as `twos`.
    0x756c6177:
      id: ulaw
      -codec: pcm_mulaw
      doc: Stored as `ulaw`.
  object_kind:
    0x40:
      id: mpeg4_audio
      -codec: aac
    0x66:
      id: aac_main
      -codec: aac
    0x67:
      id: aac_low_complexity
      -codec: aac
    0x68:
      id: aac_scalable_rate
      -codec: aac
    0x69:
      id: mpeg2_audio
      -codec: mp3
    0x6b:
      id: mpeg1_audio
      -codec: mp3
    0xa5:
      id: ac3
      -codec: ac3
    0xa6:
      id: eac3
      -codec: eac3
    0xa9:
      id: dts_core
      -codec: dts
    0xaa:
      id: dts_high_resolution
      -codec: dts
    0xab:
      id: dts_master_audio
      -codec: dts
    0xac:
      id: dts_express
      -codec: dts
    0xad:
      id: opus
      -codec: opus
    0xdd:
      id: vorbis
      -codec: vorbis
