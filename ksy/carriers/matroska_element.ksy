meta:
  id: matroska_element
  title: Header of a Matroska element
  xref:
    rfc:
      - 8794
      - 9559
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  A Matroska file is a tree of elements. Each is this header and then a body, which is a value or
  further elements. The table `element_id` says which, and the type `block` opens the body of
  an element that holds frames.
doc-ref: RFC 8794, Element ID and Element Data Size
-source: standard
-webide-representation: id starts with {element_type.first_byte}
seq:
  - id: element_type
    type: variable_integer
    doc: Says what the element is. It has at most four bytes, and `element_id` lists it with its marker.
    doc-ref: RFC 8794, Element ID
  - id: len_body
    type: variable_integer
    doc: Bytes in the body. If all bits of its value are 1, the size is unknown.
    doc-ref: RFC 8794, Element Data Size
instances:
  longest_number:
    value: 8
    doc: Bytes in the longest variable integer, and in the body of an element that holds a number.
    doc-ref: RFC 8794, EBML Element Types
  longest_id:
    value: 4
    doc: Bytes in the longest element id.
    doc-ref: RFC 8794, Element ID
  len_crc:
    value: 4
    doc: Bytes in the body of a CRC-32 element.
    doc-ref: RFC 8794, CRC-32 Element
types:
  variable_integer:
    doc: The zero bits before the first 1, which is the marker, count the bytes that follow the first.
    doc-ref: RFC 8794, Variable-Size Integer
    seq:
      - id: first_byte
        type: u1
        valid:
          min: 1
        doc: The zeros, the marker and the top of the value.
        doc-ref: RFC 8794, Variable-Size Integer
      - id: further_bytes
        type: u1
        repeat: expr
        repeat-expr: num_further_bytes
        doc: The rest of the value, most significant byte first.
        doc-ref: RFC 8794, Variable-Size Integer
    instances:
      value_bits_per_byte:
        value: 7
        doc: Each byte adds this many bits to the value, and one to the zeros and the marker.
        doc-ref: RFC 8794, VINT_DATA
      num_further_bytes:
        value: >-
          first_byte >= 128 ? 0 : first_byte >= 64 ? 1 : first_byte >= 32 ? 2 : first_byte >= 16 ? 3 :
          first_byte >= 8 ? 4 : first_byte >= 4 ? 5 : first_byte >= 2 ? 6 : 7
        doc: The zeros before the marker.
        doc-ref: RFC 8794, VINT_WIDTH
      top_of_value:
        value: first_byte & (127 >> num_further_bytes)
        doc: The bits of the first byte that follow the marker.
        doc-ref: RFC 8794, VINT_DATA
  block:
    doc: The body of a SimpleBlock or Block up to its first frame. The last frame takes what is left.
    doc-ref: RFC 9559, Block Structure
    seq:
      - id: track_number
        type: variable_integer
        doc: The TrackNumber of the track to which the frames belong.
        doc-ref: RFC 9559, Block Structure
      - id: header
        type: block_header
        doc: The time and the flags.
        doc-ref: RFC 9559, Block Structure
      - id: lace
        type: lace_header
        if: header.lacing != lacing::no_lacing
        doc: Present if the block may hold several frames.
        doc-ref: RFC 9559, Block Lacing
      - id: xiph_sizes
        type: xiph_size
        repeat: expr
        repeat-expr: lace.further_frames
        if: header.lacing == lacing::xiph
        doc: The size of each frame but the last.
        doc-ref: RFC 9559, Xiph Lacing
      - id: ebml_sizes
        type: variable_integer
        repeat: expr
        repeat-expr: lace.further_frames
        if: header.lacing == lacing::ebml
        doc: |
          The size of the first frame, and then the difference of each from the one before. A
          difference is the value less half of the greatest value of its length, rounded down.
        doc-ref: RFC 9559, EBML Lacing
  block_header:
    doc: What follows the track number in every block.
    doc-ref: RFC 9559, SimpleBlock Structure
    seq:
      - id: timestamp
        type: u2
        -signed: true
        doc: Ticks from the Timestamp of the Cluster to the first frame.
        doc-ref: RFC 9559, SimpleBlock Structure
      - id: is_keyframe
        type: b1
        doc: In a SimpleBlock, says that decoding can start here.
        doc-ref: RFC 9559, SimpleBlock Structure
      - id: reserved
        type: b3
        doc: Zero.
        doc-ref: RFC 9559, SimpleBlock Structure
      - id: is_invisible
        type: b1
        doc: The frames are decoded but not shown.
        doc-ref: RFC 9559, SimpleBlock Structure
      - id: lacing
        type: b2
        enum: lacing
        doc: How the sizes of several frames in one block are given.
        doc-ref: RFC 9559, Block Lacing
      - id: is_discardable
        type: b1
        doc: In a SimpleBlock, says that a player may drop the frames.
        doc-ref: RFC 9559, SimpleBlock Structure
  lace_header:
    doc: Opens every kind of lacing.
    doc-ref: RFC 9559, Block Lacing
    seq:
      - id: further_frames
        type: u1
        doc: The frames in the block, less one.
        doc-ref: RFC 9559, Block Lacing
  xiph_size:
    doc: A size as a sum of bytes.
    doc-ref: RFC 9559, Xiph Lacing
    seq:
      - id: parts
        type: u1
        repeat: until
        repeat-until: _ != goes_on
        doc: The size is their sum.
        doc-ref: RFC 9559, Xiph Lacing
    instances:
      goes_on:
        value: 255
        doc: A part that is followed by another.
        doc-ref: RFC 9559, Xiph Lacing
-code-tables:
  element_id:
    doc-ref: RFC 9559, Matroska Schema
    columns:
      content: >-
        What the body holds: `master` for further elements, `uint`, `int`, `float`, `string`, `binary`,
        `block`, `crc` for zlib's CRC-32 of the rest of the parent, stored little-endian, or `opaque`
        for a body that is not described here.
      parent-id: The element in which it occurs. One without a parent is at the top of the file.
      is-global: It may occur in any master.
      may-have-unknown-size: Such an element ends where one starts that belongs further out.
      children-are-listed: This table has every child that it may have, so any other may be damage.
      default-number: The value of an element that is left out, if that is not 0.
      default-text: The text of an element that is left out.
  lacing:
    doc-ref: RFC 9559, Block Lacing
  track_type:
    doc-ref: RFC 9559, TrackType Element
  encoding_scope:
    doc-ref: RFC 9559, ContentEncodingScope Element
  encoding_type:
    doc-ref: RFC 9559, ContentEncodingType Element
  compression:
    doc-ref: RFC 9559, ContentCompAlgo Element
  audio_codec:
    doc-ref: Matroska Media Container Codec Specifications, Audio Codec Mappings
    columns:
      codec-id: >-
        The CodecID, which a slash and a variant may follow. The codes of this table are not stored
        anywhere, and a coded format has the name that FFmpeg gives it.
  tag_name:
    doc-ref: The tags that FFmpeg and mkvmerge write
    -source: practice
    columns:
      text: The TagName. The codes of this table are not stored anywhere.
  language_tag:
    doc-ref: ISO 639-1 and ISO 639-2
    unlisted: Known by its tag alone
    columns:
      tag: How a LanguageBCP47 starts. The codes of this table are not stored anywhere.
      languages: The values of Language that mean the same, the usual one first.
enums:
  language_tag:
    0:
      id: ara_ar
      -tag: 'ar'
      -languages: [ara]
    1:
      id: bul_bg
      -tag: 'bg'
      -languages: [bul]
    2:
      id: cat_ca
      -tag: 'ca'
      -languages: [cat]
    3:
      id: cze_cs
      -tag: 'cs'
      -languages: [cze, ces]
    4:
      id: wel_cy
      -tag: 'cy'
      -languages: [wel, cym]
    5:
      id: dan_da
      -tag: 'da'
      -languages: [dan]
    6:
      id: ger_de
      -tag: 'de'
      -languages: [ger, deu]
    7:
      id: gre_el
      -tag: 'el'
      -languages: [gre, ell]
    8:
      id: eng_en
      -tag: 'en'
      -languages: [eng]
    9:
      id: spa_es
      -tag: 'es'
      -languages: [spa]
    10:
      id: est_et
      -tag: 'et'
      -languages: [est]
    11:
      id: baq_eu
      -tag: 'eu'
      -languages: [baq, eus]
    12:
      id: per_fa
      -tag: 'fa'
      -languages: [per, fas]
    13:
      id: fin_fi
      -tag: 'fi'
      -languages: [fin]
    14:
      id: fre_fr
      -tag: 'fr'
      -languages: [fre, fra]
    15:
      id: gle_ga
      -tag: 'ga'
      -languages: [gle]
    16:
      id: heb_he
      -tag: 'he'
      -languages: [heb]
    17:
      id: hin_hi
      -tag: 'hi'
      -languages: [hin]
    18:
      id: hrv_hr
      -tag: 'hr'
      -languages: [hrv]
    19:
      id: hun_hu
      -tag: 'hu'
      -languages: [hun]
    20:
      id: ind_id
      -tag: 'id'
      -languages: [ind]
    21:
      id: ice_is
      -tag: 'is'
      -languages: [ice, isl]
    22:
      id: ita_it
      -tag: 'it'
      -languages: [ita]
    23:
      id: jpn_ja
      -tag: 'ja'
      -languages: [jpn]
    24:
      id: kor_ko
      -tag: 'ko'
      -languages: [kor]
    25:
      id: lit_lt
      -tag: 'lt'
      -languages: [lit]
    26:
      id: lav_lv
      -tag: 'lv'
      -languages: [lav]
    27:
      id: nob_nb
      -tag: 'nb'
      -languages: [nob, nor]
    28:
      id: dut_nl
      -tag: 'nl'
      -languages: [dut, nld]
    29:
      id: nor_no
      -tag: 'no'
      -languages: [nor]
    30:
      id: pol_pl
      -tag: 'pl'
      -languages: [pol]
    31:
      id: por_pt
      -tag: 'pt'
      -languages: [por]
    32:
      id: rum_ro
      -tag: 'ro'
      -languages: [rum, ron]
    33:
      id: rus_ru
      -tag: 'ru'
      -languages: [rus]
    34:
      id: slo_sk
      -tag: 'sk'
      -languages: [slo, slk]
    35:
      id: slv_sl
      -tag: 'sl'
      -languages: [slv]
    36:
      id: srp_sr
      -tag: 'sr'
      -languages: [srp]
    37:
      id: swe_sv
      -tag: 'sv'
      -languages: [swe]
    38:
      id: tam_ta
      -tag: 'ta'
      -languages: [tam]
    39:
      id: tel_te
      -tag: 'te'
      -languages: [tel]
    40:
      id: tha_th
      -tag: 'th'
      -languages: [tha]
    41:
      id: tur_tr
      -tag: 'tr'
      -languages: [tur]
    42:
      id: ukr_uk
      -tag: 'uk'
      -languages: [ukr]
    43:
      id: vie_vi
      -tag: 'vi'
      -languages: [vie]
    44:
      id: chi_zh
      -tag: 'zh'
      -languages: [chi, zho]
  element_id:
    0x83:
      id: track_type
      -content: uint
      -parent-id: 0xae
      doc: TrackType
    0x86:
      id: codec_id
      -content: string
      -parent-id: 0xae
      doc: CodecID
    0x8e:
      id: slices
      -content: opaque
      -parent-id: 0xa0
      doc: Slices
    0x9b:
      id: block_duration
      -content: uint
      -parent-id: 0xa0
      doc: BlockDuration
    0x9f:
      id: channels
      -content: uint
      -parent-id: 0xe1
      -default-number: 1
      doc: Channels
    0xa0:
      id: block_group
      -content: master
      -parent-id: 0x1f43b675
      -children-are-listed: true
      doc: BlockGroup
    0xa1:
      id: block
      -content: block
      -parent-id: 0xa0
      doc: Block
    0xa2:
      id: block_virtual
      -content: opaque
      -parent-id: 0xa0
      doc: BlockVirtual
    0xa3:
      id: simple_block
      -content: block
      -parent-id: 0x1f43b675
      doc: SimpleBlock
    0xa4:
      id: codec_state
      -content: opaque
      -parent-id: 0xa0
      doc: CodecState
    0xa7:
      id: cluster_position
      -content: uint
      -parent-id: 0x1f43b675
      doc: Position
    0xab:
      id: prev_size
      -content: uint
      -parent-id: 0x1f43b675
      doc: PrevSize
    0xae:
      id: track_entry
      -content: master
      -parent-id: 0x1654ae6b
      doc: TrackEntry
    0xaf:
      id: encrypted_block
      -content: opaque
      -parent-id: 0x1f43b675
      doc: EncryptedBlock
    0xb5:
      id: sampling_frequency
      -content: float
      -parent-id: 0xe1
      -default-number: 8000
      doc: SamplingFrequency
    0xbb:
      id: cue_point
      -content: opaque
      -parent-id: 0x1c53bb6b
      doc: CuePoint
    0xbf:
      id: crc32
      -content: crc
      -is-global: true
      doc: CRC-32
    0xc8:
      id: reference_frame
      -content: opaque
      -parent-id: 0xa0
      doc: ReferenceFrame
    0xd7:
      id: track_number
      -content: uint
      -parent-id: 0xae
      doc: TrackNumber
    0xe0:
      id: video
      -content: master
      -parent-id: 0xae
      doc: Video
    0xe1:
      id: audio
      -content: master
      -parent-id: 0xae
      doc: Audio
    0xe7:
      id: timestamp
      -content: uint
      -parent-id: 0x1f43b675
      doc: Timestamp
    0xec:
      id: void_element
      -content: opaque
      -is-global: true
      doc: Void
    0xfa:
      id: reference_priority
      -content: uint
      -parent-id: 0xa0
      doc: ReferencePriority
    0xfb:
      id: reference_block
      -content: int
      -parent-id: 0xa0
      doc: ReferenceBlock
    0xfd:
      id: reference_virtual
      -content: int
      -parent-id: 0xa0
      doc: ReferenceVirtual
    0x4254:
      id: content_comp_algo
      -content: uint
      -parent-id: 0x5034
      doc: ContentCompAlgo
    0x4255:
      id: content_comp_settings
      -content: binary
      -parent-id: 0x5034
      doc: ContentCompSettings
    0x4282:
      id: doc_type
      -content: string
      -parent-id: 0x1a45dfa3
      doc: DocType
    0x4286:
      id: ebml_version
      -content: uint
      -parent-id: 0x1a45dfa3
      doc: EBMLVersion
    0x42f7:
      id: ebml_read_version
      -content: uint
      -parent-id: 0x1a45dfa3
      doc: EBMLReadVersion
    0x4487:
      id: tag_string
      -content: string
      -parent-id: 0x67c8
      doc: TagString
    0x4489:
      id: duration
      -content: float
      -parent-id: 0x1549a966
      doc: Duration
    0x45a3:
      id: tag_name
      -content: string
      -parent-id: 0x67c8
      doc: TagName
    0x45b9:
      id: edition_entry
      -content: opaque
      -parent-id: 0x1043a770
      doc: EditionEntry
    0x4d80:
      id: muxing_app
      -content: string
      -parent-id: 0x1549a966
      doc: MuxingApp
    0x4dbb:
      id: seek
      -content: master
      -parent-id: 0x114d9b74
      doc: Seek
    0x5031:
      id: content_encoding_order
      -content: uint
      -parent-id: 0x6240
      doc: ContentEncodingOrder
    0x5032:
      id: content_encoding_scope
      -content: uint
      -parent-id: 0x6240
      -default-number: 1
      doc: ContentEncodingScope
    0x5033:
      id: content_encoding_type
      -content: uint
      -parent-id: 0x6240
      doc: ContentEncodingType
    0x5034:
      id: content_compression
      -content: master
      -parent-id: 0x6240
      doc: ContentCompression
    0x5035:
      id: content_encryption
      -content: master
      -parent-id: 0x6240
      doc: ContentEncryption
    0x536e:
      id: track_name
      -content: string
      -parent-id: 0xae
      doc: Name
    0x53ab:
      id: seek_id
      -content: uint
      -parent-id: 0x4dbb
      doc: SeekID
    0x53ac:
      id: seek_position
      -content: uint
      -parent-id: 0x4dbb
      doc: SeekPosition
    0x56aa:
      id: codec_delay
      -content: uint
      -parent-id: 0xae
      doc: CodecDelay
    0x5741:
      id: writing_app
      -content: string
      -parent-id: 0x1549a966
      doc: WritingApp
    0x5854:
      id: silent_tracks
      -content: opaque
      -parent-id: 0x1f43b675
      doc: SilentTracks
    0x61a7:
      id: attached_file
      -content: opaque
      -parent-id: 0x1941a469
      doc: AttachedFile
    0x6240:
      id: content_encoding
      -content: master
      -parent-id: 0x6d80
      doc: ContentEncoding
    0x6264:
      id: bit_depth
      -content: uint
      -parent-id: 0xe1
      doc: BitDepth
    0x63a2:
      id: codec_private
      -content: binary
      -parent-id: 0xae
      doc: CodecPrivate
    0x63c0:
      id: targets
      -content: master
      -parent-id: 0x7373
      doc: Targets
    0x63c5:
      id: tag_track_uid
      -content: uint
      -parent-id: 0x63c0
      doc: TagTrackUID
    0x67c8:
      id: simple_tag
      -content: master
      -parent-id: 0x7373
      doc: SimpleTag
    0x6d80:
      id: content_encodings
      -content: master
      -parent-id: 0xae
      doc: ContentEncodings
    0x7373:
      id: tag
      -content: master
      -parent-id: 0x1254c367
      doc: Tag
    0x73a4:
      id: segment_uuid
      -content: opaque
      -parent-id: 0x1549a966
      doc: SegmentUUID
    0x73c5:
      id: track_uid
      -content: uint
      -parent-id: 0xae
      doc: TrackUID
    0x75a1:
      id: block_additions
      -content: opaque
      -parent-id: 0xa0
      doc: BlockAdditions
    0x75a2:
      id: discard_padding
      -content: int
      -parent-id: 0xa0
      doc: DiscardPadding
    0x7ba9:
      id: title
      -content: string
      -parent-id: 0x1549a966
      doc: Title
    0x22b59c:
      id: language
      -content: string
      -parent-id: 0xae
      -default-text: eng
      doc: Language
    0x22b59d:
      id: language_bcp47
      -content: string
      -parent-id: 0xae
      doc: LanguageBCP47
    0x23e383:
      id: default_duration
      -content: uint
      -parent-id: 0xae
      doc: DefaultDuration
    0x2ad7b1:
      id: timestamp_scale
      -content: uint
      -parent-id: 0x1549a966
      -default-number: 1000000
      doc: TimestampScale
    0x1043a770:
      id: chapters
      -content: master
      -parent-id: 0x18538067
      doc: Chapters
    0x114d9b74:
      id: seek_head
      -content: master
      -parent-id: 0x18538067
      doc: SeekHead
    0x1254c367:
      id: tags
      -content: master
      -parent-id: 0x18538067
      doc: Tags
    0x1549a966:
      id: info
      -content: master
      -parent-id: 0x18538067
      doc: Info
    0x1654ae6b:
      id: tracks
      -content: master
      -parent-id: 0x18538067
      doc: Tracks
    0x18538067:
      id: segment
      -content: master
      -may-have-unknown-size: true
      -children-are-listed: true
      doc: Segment
    0x1941a469:
      id: attachments
      -content: master
      -parent-id: 0x18538067
      doc: Attachments
    0x1a45dfa3:
      id: ebml
      -content: master
      doc: EBML
    0x1b538667:
      id: signature_slot
      -content: opaque
      -parent-id: 0x18538067
      doc: SignatureSlot
    0x1c53bb6b:
      id: cues
      -content: master
      -parent-id: 0x18538067
      doc: Cues
    0x1f43b675:
      id: cluster
      -content: master
      -parent-id: 0x18538067
      -may-have-unknown-size: true
      -children-are-listed: true
      doc: Cluster
  lacing:
    0: no_lacing
    1: xiph
    2: fixed_size
    3: ebml
  track_type:
    1: video
    2: audio
    17: subtitle
    33: metadata
  encoding_scope:
    1: frames
    2: codec_private
  encoding_type:
    0: compression
    1: encryption
  compression:
    0: zlib
    1: bzip2
    2:
      id: lzo
      doc: LZO
    3: header_stripping
  audio_codec:
    0:
      id: truehd
      -codec-id: A_TRUEHD
    1:
      id: mlp
      -codec-id: A_MLP
    2:
      id: dts
      -codec-id: A_DTS
    3:
      id: ac3
      -codec-id: A_AC3
    4:
      id: eac3
      -codec-id: A_EAC3
    5:
      id: ac4
      -codec-id: A_AC4
    6:
      id: aac
      -codec-id: A_AAC
    7:
      id: flac
      -codec-id: A_FLAC
    8:
      id: opus
      -codec-id: A_OPUS
    9:
      id: vorbis
      -codec-id: A_VORBIS
    10:
      id: alac
      -codec-id: A_ALAC
    11:
      id: mp1
      -codec-id: A_MPEG/L1
    12:
      id: mp2
      -codec-id: A_MPEG/L2
    13:
      id: mp3
      -codec-id: A_MPEG/L3
    14:
      id: tta
      -codec-id: A_TTA1
    15:
      id: wavpack
      -codec-id: A_WAVPACK4
    16:
      id: pcm_f32le
      -codec-id: A_PCM/FLOAT/IEEE
    17:
      id: pcm_little_endian
      -codec-id: A_PCM/INT/LIT
    18:
      id: pcm_big_endian
      -codec-id: A_PCM/INT/BIG
    19:
      id: wav_format
      -codec-id: A_MS/ACM
    20:
      id: sample_entry
      -codec-id: A_QUICKTIME
  tag_name:
    0:
      id: duration
      -text: DURATION
      doc: the length of a track, as hours, minutes and seconds
    1:
      id: timecode
      -text: TIMECODE
      doc: the timecode of the first video frame
