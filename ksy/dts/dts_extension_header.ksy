meta:
  id: dts_extension_header
  title: Header of a DTS-HD extension substream frame
  xref:
    etsi: TS 102 114
  license: MIT
  ks-version: '0.11'
  imports:
    - ../common/bit_run
    - ../common/var_uint
    - dts_codes
  endian: be
  bit-endian: be
doc: |
  Opens each frame of an extension substream and describes its assets, whose data follows in
  order. Asset descriptors are not aligned to bytes and end in padding, so the types here count
  their own bits.
doc-ref: ETSI TS 102 114, extension substream header
-source: standard
-webide-representation: extension {n_ext_ss_index:dec}, {len_frame:dec} bytes
# A switch with one case is a plain bit field. It keeps the compiler from skipping to a byte
# boundary before the structure that follows: see docs/porting.md.
seq:
  - id: sync
    -orig-id: SYNCEXTSSH
    type: u4
    valid: 0x64582025
    doc: Marks an extension substream frame.
    doc-ref: DTS in MPEG-2 structures, table 2-8
    -source: specified
  - id: user_defined_bits
    -orig-id: UserDefinedBits
    type: b8
    -varies: true
    doc: Free for any use, and outside the CRC.
    doc-ref: ETSI TS 102 114, extension substream header
  - id: n_ext_ss_index
    -orig-id: nExtSSIndex
    type: {switch-on: 0, cases: {_: b2}}
    doc: Which of the four extension substreams this is.
    doc-ref: ETSI TS 102 114, extension substream header
  - id: b_header_size_type
    -orig-id: bHeaderSizeType
    type: {switch-on: 0, cases: {_: b1}}
    -varies: true
    doc: The sizes are in their long form.
    doc-ref: ETSI TS 102 114, extension substream header
  - id: short_sizes
    type: short_size_fields
    if: not b_header_size_type
    doc: Sizes of the header and the frame.
    doc-ref: ETSI TS 102 114, extension substream header
  - id: long_sizes
    type: long_size_fields
    if: b_header_size_type
    doc: Sizes of the header and the frame.
    doc-ref: ETSI TS 102 114, extension substream header
  - id: b_static_fields_present
    -orig-id: bStaticFieldsPresent
    type: {switch-on: 0, cases: {_: b1}}
    doc: The fields that seldom change are present. Without them there is one asset.
    doc-ref: ETSI TS 102 114, extension substream header
  - id: static_fields
    type: static_info(n_ext_ss_index.as<s4> + 1)
    if: b_static_fields_present
    doc: Timing, presentations and mixing.
    doc-ref: ETSI TS 102 114, extension substream header
  - id: nu_asset_fsize
    -orig-id: nuAssetFsize
    type: var_uint(num_size_bits)
    repeat: expr
    repeat-expr: num_assets
    -offset: 1
    -unit: bytes
    -varies: true
    doc: Size of the data of each asset, less one.
    doc-ref: ETSI TS 102 114, extension substream header
  - id: assets
    type: >-
      asset_descriptor(_index == 0 ? 0 : assets[_index - 1].num_bits_so_far,
      b_static_fields_present, num_size_bits, num_mix_configs, mix_channel_counts)
    repeat: expr
    repeat-expr: num_assets
    doc: What each asset holds.
    doc-ref: ETSI TS 102 114, extension substream header
  - id: reserved
    type: bit_run(num_spare_bits)
    -varies: true
    doc: Where a backward compatible core is, then reserved bits and padding.
    doc-ref: ETSI TS 102 114, extension substream header
  - id: crc
    -orig-id: nCRC16ExtSSHeader
    type: b16
    valid:
      expr: num_spare_bits >= 0
    -check: {polynomial: 0x11021, initial: 0xffff}
    -varies: true
    doc: Covers the header from `n_ext_ss_index` on.
    doc-ref: ETSI TS 102 114, extension substream header
instances:
  len_header:
    value: >-
      (b_header_size_type ? long_sizes.nu_ext_ss_header_size :
      short_sizes.nu_ext_ss_header_size) + 1
    doc: Bytes in the header.
    doc-ref: ETSI TS 102 114, extension substream header
  len_frame:
    value: '(b_header_size_type ? long_sizes.nu_ext_ss_fsize : short_sizes.nu_ext_ss_fsize) + 1'
    doc: Bytes in the frame.
    doc-ref: ETSI TS 102 114, extension substream header
  num_size_bits:
    value: 'b_header_size_type ? 20 : 16'
    doc: Width of the size of a frame or an asset.
    doc-ref: ETSI TS 102 114, extension substream header
  num_assets:
    value: 'b_static_fields_present ? static_fields.nu_num_assets + 1 : 1'
    doc: Assets in the frame.
    doc-ref: ETSI TS 102 114, extension substream header
  num_mix_configs:
    value: 'b_static_fields_present ? static_fields.num_mix_configs : 0'
    doc: Mixer outputs that assets have coefficients for.
    doc-ref: ETSI TS 102 114, extension substream header
  mix_channel_counts:
    value: 'num_mix_configs > 0 ? static_fields.mixing.channel_counts : 0'
    doc: Channels in each mixer output, a byte each, the first lowest.
    doc-ref: ETSI TS 102 114, extension substream header
  num_spare_bits:
    value: >-
      8 * len_header - (b_header_size_type ? 92 : 84) - (b_static_fields_present ?
      static_fields.num_bits : 0) - num_assets * num_size_bits - assets.last.num_bits_so_far
    doc: |
      What the fields leave of the header. Those that are always there take 84 bits (32 + 8 + 2 + 1,
      the sizes with 8 + 16, a flag, and 16 of CRC), or 92 with the long sizes.
    doc-ref: ETSI TS 102 114, extension substream header
types:
  short_size_fields:
    doc: Sizes in 8 and 16 bits.
    doc-ref: ETSI TS 102 114, extension substream header
    seq:
      - id: nu_ext_ss_header_size
        -orig-id: nuExtSSHeaderSize
        type: b8
        -offset: 1
        -unit: bytes
        doc: Size of the header from its sync word through its CRC, less one.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: nu_ext_ss_fsize
        -orig-id: nuExtSSFsize
        type: b16
        -offset: 1
        -unit: bytes
        -varies: true
        doc: Size of the whole substream frame, less one.
        doc-ref: ETSI TS 102 114, extension substream header
  long_size_fields:
    doc: Sizes in 12 and 20 bits.
    doc-ref: ETSI TS 102 114, extension substream header
    seq:
      - id: nu_ext_ss_header_size
        -orig-id: nuExtSSHeaderSize
        type: b12
        -offset: 1
        -unit: bytes
        doc: Size of the header from its sync word through its CRC, less one.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: nu_ext_ss_fsize
        -orig-id: nuExtSSFsize
        type: b20
        -offset: 1
        -unit: bytes
        -varies: true
        doc: Size of the whole substream frame, less one.
        doc-ref: ETSI TS 102 114, extension substream header
  static_info:
    doc: The fields that a stream need not repeat in every frame.
    doc-ref: ETSI TS 102 114, extension substream header
    params:
      - id: num_substreams
        type: s4
        doc: This substream and those with a lower index.
    seq:
      - id: nu_ref_clock_code
        -orig-id: nuRefClockCode
        type: {switch-on: 0, cases: {_: b2}}
        -enum: reference_clock
        doc: The clock that the duration counts.
        doc-ref: DTS in MPEG-2 structures, table A 5
        -source: specified
      - id: nu_ex_ss_frame_duration_code
        -orig-id: nuExSSFrameDurationCode
        type: {switch-on: 0, cases: {_: b3}}
        -scale: 512
        -offset: 512
        -unit: periods
        doc: Duration of the frame in units of 512 clock periods, less one.
        doc-ref: DTS in MPEG-2 structures, A.4.2
        -meaning-source: observed
        -source: specified
      - id: b_time_stamp_flag
        -orig-id: bTimeStampFlag
        type: {switch-on: 0, cases: {_: b1}}
        -varies: true
        doc: A time stamp follows.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: nu_time_stamp
        -orig-id: nuTimeStamp
        type: {switch-on: 0, cases: {_: b32}}
        if: b_time_stamp_flag
        -varies: true
        doc: High bits of the time stamp.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: n_lsb
        -orig-id: nLSB
        type: {switch-on: 0, cases: {_: b4}}
        if: b_time_stamp_flag
        -varies: true
        doc: Low bits of the time stamp.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: nu_num_audio_presnt
        -orig-id: nuNumAudioPresnt
        type: {switch-on: 0, cases: {_: b3}}
        -offset: 1
        doc: Number of presentations, less one.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: nu_num_assets
        -orig-id: nuNumAssets
        type: {switch-on: 0, cases: {_: b3}}
        -offset: 1
        doc: Number of assets, less one.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: nu_active_ex_ss_mask
        -orig-id: nuActiveExSSMask
        type: var_uint(num_substreams)
        repeat: expr
        repeat-expr: nu_num_audio_presnt + 1
        doc: For each presentation, the substreams that it uses.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: presentations
        type: >-
          presentation(_index == 0 ? 0 : presentations[_index - 1].num_bits_so_far,
          nu_active_ex_ss_mask[_index].value.as<s4>)
        repeat: expr
        repeat-expr: nu_num_audio_presnt + 1
        doc: For each presentation, the assets that it uses.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: b_mix_metadata_enbl
        -orig-id: bMixMetadataEnbl
        type: {switch-on: 0, cases: {_: b1}}
        doc: Assets may say how they are mixed.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: mixing
        type: mixer_outputs
        if: b_mix_metadata_enbl
        doc: The layouts that they can be mixed to.
        doc-ref: ETSI TS 102 114, extension substream header
    instances:
      named_nu_ref_clock_code:
        value: nu_ref_clock_code
        enum: reference_clock
        doc: The code in `nu_ref_clock_code`, by name.
        doc-ref: DTS in MPEG-2 structures, table A 5
        -source: specified
      num_mix_configs:
        value: 'b_mix_metadata_enbl ? mixing.nu_num_mix_out_configs + 1 : 0'
        doc: Number of mixer outputs.
        doc-ref: ETSI TS 102 114, extension substream header
      num_bits:
        value: >-
          13 + (b_time_stamp_flag ? 36 : 0) + (nu_num_audio_presnt + 1) * num_substreams +
          presentations.last.num_bits_so_far + (b_mix_metadata_enbl ? mixing.num_bits : 0)
        doc: |
          Bits in this structure. The fields that are always there take 13 (2 + 3 + 1 + 3 + 3 + 1),
          and a time stamp 36.
        doc-ref: ETSI TS 102 114, extension substream header
  presentation:
    doc: The assets of one presentation.
    doc-ref: ETSI TS 102 114, extension substream header
    params:
      - id: num_bits_before
        type: s4
        doc: Bits in the earlier items of the list.
      - id: substream_mask
        type: s4
        doc: The substreams that it uses.
    seq:
      - id: nu_active_asset_mask
        -orig-id: nuActiveAssetMask
        type: b8
        repeat: expr
        repeat-expr: num_active
        doc: For each substream that it uses, a bit for each asset.
        doc-ref: ETSI TS 102 114, extension substream header
    instances:
      num_active:
        value: >-
          (substream_mask & 1) + ((substream_mask >> 1) & 1) + ((substream_mask >> 2) & 1) +
          (substream_mask >> 3)
        doc: Number of those substreams.
        doc-ref: ETSI TS 102 114, extension substream header
      num_bits_so_far:
        value: num_bits_before + 8 * num_active
        doc: Bits in the list up to the end of this item.
        doc-ref: ETSI TS 102 114, extension substream header
  mixer_outputs:
    doc: The layouts that assets can be mixed to.
    doc-ref: ETSI TS 102 114, extension substream header
    seq:
      - id: nu_mix_metadata_adj_level
        -orig-id: nuMixMetadataAdjLevel
        type: {switch-on: 0, cases: {_: b2}}
        doc: How far a listener may adjust the mix.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: nu_bits_4_mix_out_mask
        -orig-id: nuBits4MixOutMask
        type: {switch-on: 0, cases: {_: b2}}
        -scale: 4
        -offset: 4
        -unit: bits
        doc: Width of each mask in fours, less one.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: nu_num_mix_out_configs
        -orig-id: nuNumMixOutConfigs
        type: {switch-on: 0, cases: {_: b2}}
        -offset: 1
        doc: Number of layouts, less one.
        doc-ref: ETSI TS 102 114, extension substream header
      - id: nu_mix_out_ch_mask
        -orig-id: nuMixOutChMask
        type: speaker_mask(4 * (nu_bits_4_mix_out_mask.as<s4> + 1))
        repeat: expr
        repeat-expr: nu_num_mix_out_configs + 1
        doc: The speakers of each layout.
        doc-ref: ETSI TS 102 114, extension substream header
    instances:
      channel_counts:
        value: >-
          nu_mix_out_ch_mask[0].num_channels + (nu_num_mix_out_configs > 0 ?
          nu_mix_out_ch_mask[1].num_channels << 8 : 0) + (nu_num_mix_out_configs > 1 ?
          nu_mix_out_ch_mask[2].num_channels << 16 : 0) + (nu_num_mix_out_configs > 2 ?
          nu_mix_out_ch_mask[3].num_channels << 24 : 0)
        doc: Channels in each layout, a byte each, the first lowest.
        doc-ref: ETSI TS 102 114, extension substream header
      num_bits:
        value: 6 + 4 * (nu_bits_4_mix_out_mask + 1) * (nu_num_mix_out_configs + 1)
        doc: Bits in this structure, which are three fields of 2 and then the masks.
        doc-ref: ETSI TS 102 114, extension substream header
  speaker_mask:
    doc: A set of speakers. Some bits stand for a pair.
    doc-ref: ETSI TS 102 114, audio asset descriptor
    params:
      - id: num_bits
        type: s4
        doc: Width of the mask.
    seq:
      - id: speakers
        type: var_uint(num_bits)
        -bit-table: speaker_activity
        doc: A bit for each speaker or pair.
        doc-ref: ETSI TS 102 114, audio asset descriptor
    instances:
      one_bit_each:
        value: speakers.value | ((speakers.value & 0xae66) << 15 & 0x7fff0000)
        doc: The mask, with a second bit for each pair. 0xAE66 has the bits that stand for pairs.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      pair_counts:
        value: one_bit_each - ((one_bit_each >> 1) & 0x55555555)
        doc: A step in counting the bits that are set.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      nibble_counts:
        value: (pair_counts & 0x33333333) + ((pair_counts >> 2) & 0x33333333)
        doc: A step in counting the bits that are set.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      num_channels:
        value: ((nibble_counts + (nibble_counts >> 4)) & 0x0f0f0f0f) % 255
        doc: Number of speakers.
        doc-ref: ETSI TS 102 114, audio asset descriptor
  asset_descriptor:
    doc: What one asset holds, and how it is coded.
    doc-ref: ETSI TS 102 114, audio asset descriptor
    -webide-representation: asset {nu_asset_index:dec}, {named_nu_coding_mode}
    params:
      - id: num_bits_before
        type: s4
        doc: Bits in the earlier items of the list.
      - id: has_static_fields
        type: bool
        doc: The header has its static fields.
      - id: num_size_bits
        type: s4
        doc: Width of a size field.
      - id: num_mix_configs
        type: s4
        doc: Number of mixer outputs.
      - id: mix_channel_counts
        type: s4
        doc: Channels in each mixer output, a byte each.
    seq:
      - id: nu_asset_descript_fsize
        -orig-id: nuAssetDescriptFsize
        type: {switch-on: 0, cases: {_: b9}}
        -offset: 1
        -unit: bytes
        -varies: true
        doc: Size of this descriptor from this field on, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_asset_index
        -orig-id: nuAssetIndex
        type: {switch-on: 0, cases: {_: b3}}
        doc: Number of the asset.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: format
        type: asset_format
        if: has_static_fields
        doc: Content, sampling and speakers.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: b_drc_coef_present
        -orig-id: bDRCCoefPresent
        type: {switch-on: 0, cases: {_: b1}}
        -varies: true
        doc: A dynamic range code follows.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_drc_code
        -orig-id: nuDRCCode
        type: {switch-on: 0, cases: {_: b8}}
        if: b_drc_coef_present
        -varies: true
        doc: Gain for dynamic range control.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: b_dial_norm_present
        -orig-id: bDialNormPresent
        type: {switch-on: 0, cases: {_: b1}}
        -varies: true
        doc: A dialogue normalisation code follows.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_dial_norm_code
        -orig-id: nuDialNormCode
        type: {switch-on: 0, cases: {_: b5}}
        if: b_dial_norm_present
        -scale: -1
        -unit: dB
        -varies: true
        doc: Gain for dialogue normalisation, negated.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_drc_2_ch_dmix_code
        -orig-id: nuDRC2ChDmixCode
        type: {switch-on: 0, cases: {_: b8}}
        if: b_drc_coef_present and has_stereo
        -varies: true
        doc: Gain for dynamic range control of the stereo downmix.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: b_mix_metadata_present
        -orig-id: bMixMetadataPresent
        type: {switch-on: 0, cases: {_: b1}}
        if: num_mix_configs > 0
        -varies: true
        doc: Mixing coefficients follow.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: mixing
        type: asset_mixing(num_mix_configs, mix_channel_counts, format.num_decoded_channels)
        if: has_mixing
        doc: How the asset is mixed with others.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_coding_mode
        -orig-id: nuCodingMode
        type: {switch-on: 0, cases: {_: b2}}
        -enum: coding_mode
        doc: How the asset is coded.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: components
        type: components(num_size_bits)
        if: named_nu_coding_mode == coding_mode::components
        doc: The coding components and their sizes.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: xll
        type: xll_info(num_size_bits)
        if: named_nu_coding_mode == coding_mode::lossless
        doc: The lossless data.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: lbr
        type: component_info
        if: named_nu_coding_mode == coding_mode::low_bit_rate
        doc: The low bit rate data.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: auxiliary
        type: auxiliary_info
        if: named_nu_coding_mode == coding_mode::auxiliary
        doc: Data of another codec.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_dts_hd_stream_id
        -orig-id: nuDTSHDStreamID
        type: {switch-on: 0, cases: {_: b3}}
        if: has_xll
        doc: Number of the lossless stream.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: reserved
        type: bit_run(num_spare_bits)
        valid:
          expr: num_spare_bits >= 0
        -varies: true
        doc: Further fields, reserved bits and padding.
        doc-ref: ETSI TS 102 114, audio asset descriptor
    instances:
      named_nu_coding_mode:
        value: nu_coding_mode
        enum: coding_mode
        doc: The code in `nu_coding_mode`, by name.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      has_stereo:
        value: 'has_static_fields ? format.has_stereo : false'
        doc: A stereo downmix is embedded.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      has_mixing:
        value: 'num_mix_configs > 0 ? b_mix_metadata_present : false'
        doc: There are mixing coefficients.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      has_xll:
        value: >-
          named_nu_coding_mode == coding_mode::components ? components.has_xll : named_nu_coding_mode ==
          coding_mode::lossless
        doc: There is lossless data.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      num_coding_bits:
        value: >-
          named_nu_coding_mode == coding_mode::components ? components.num_bits : named_nu_coding_mode ==
          coding_mode::lossless ? xll.num_bits : named_nu_coding_mode == coding_mode::low_bit_rate ?
          lbr.num_bits : auxiliary.num_bits
        doc: Bits that describe the coding.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      num_spare_bits:
        value: >-
          8 * (nu_asset_descript_fsize + 1) - 16 - (has_static_fields ? format.num_bits : 0) -
          (b_drc_coef_present ? (has_stereo ? 16 : 8) : 0) - (b_dial_norm_present ? 5 : 0) -
          (num_mix_configs > 0 ? 1 : 0) - (has_mixing ? mixing.num_bits : 0) - num_coding_bits - (has_xll ?
          3 : 0)
        doc: |
          What the fields leave of the descriptor. Those that are always there take 16 bits (9 + 3 +
          1 + 1 + 2), and each other term is the fields under that condition.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      num_bits_so_far:
        value: num_bits_before + 8 * (nu_asset_descript_fsize + 1)
        doc: Bits in the list up to the end of this item.
        doc-ref: ETSI TS 102 114, audio asset descriptor
  asset_format:
    doc: The static fields of an asset.
    doc-ref: ETSI TS 102 114, audio asset descriptor
    seq:
      - id: b_asset_type_descr_present
        -orig-id: bAssetTypeDescrPresent
        type: {switch-on: 0, cases: {_: b1}}
        doc: The kind of content follows.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_asset_type_descriptor
        -orig-id: nuAssetTypeDescriptor
        type: {switch-on: 0, cases: {_: b4}}
        if: b_asset_type_descr_present
        doc: Kind of content, such as music or commentary.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: b_language_descr_present
        -orig-id: bLanguageDescrPresent
        type: {switch-on: 0, cases: {_: b1}}
        doc: A language follows.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: language_descriptor
        -orig-id: LanguageDescriptor
        type: {switch-on: 0, cases: {_: b24}}
        if: b_language_descr_present
        doc: Three letters of ISO 639.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: b_info_text_present
        -orig-id: bInfoTextPresent
        type: {switch-on: 0, cases: {_: b1}}
        doc: Text follows.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_info_text_byte_size
        -orig-id: nuInfoTextByteSize
        type: {switch-on: 0, cases: {_: b10}}
        if: b_info_text_present
        -offset: 1
        -unit: bytes
        doc: Length of the text, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: info_text_string
        -orig-id: InfoTextString
        type: {switch-on: 0, cases: {_: b8}}
        repeat: expr
        repeat-expr: nu_info_text_byte_size + 1
        if: b_info_text_present
        doc: Text about the asset.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_bit_resolution
        -orig-id: nuBitResolution
        type: {switch-on: 0, cases: {_: b5}}
        -offset: 1
        -unit: bits
        doc: Depth of the source, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_max_sample_rate
        -orig-id: nuMaxSampleRate
        type: {switch-on: 0, cases: {_: b4}}
        -enum: dts_codes::sampling_frequency
        doc: Highest sampling rate of any channel.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_total_num_chs
        -orig-id: nuTotalNumChs
        type: {switch-on: 0, cases: {_: b8}}
        -offset: 1
        doc: Number of channels with LFE, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: b_one_2_one_map_channels_2_speakers
        -orig-id: bOne2OneMapChannels2Speakers
        type: {switch-on: 0, cases: {_: b1}}
        doc: Each channel feeds one speaker.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: speaker_map
        type: speaker_map(nu_total_num_chs.as<s4> + 1)
        if: b_one_2_one_map_channels_2_speakers
        doc: Which speakers they feed.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_representation_type
        -orig-id: nuRepresentationType
        type: b3
        enum: representation
        if: not b_one_2_one_map_channels_2_speakers
        doc: What the channels are, when they are not speaker feeds.
        doc-ref: ETSI TS 102 114, audio asset descriptor
    instances:
      has_stereo:
        value: 'b_one_2_one_map_channels_2_speakers ? speaker_map.has_stereo : false'
        doc: A stereo downmix is embedded.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      has_six:
        value: 'b_one_2_one_map_channels_2_speakers ? speaker_map.has_six : false'
        doc: A 5.1 downmix is embedded.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      num_decoded_channels:
        value: 'nu_total_num_chs + 1 + (has_six ? 6 : 0) + (has_stereo ? 2 : 0)'
        doc: Channels of the asset and of its embedded downmixes.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      num_bits:
        value: >-
          21 + (b_asset_type_descr_present ? 4 : 0) + (b_language_descr_present ? 24 : 0) +
          (b_info_text_present ? 18 + 8 * nu_info_text_byte_size : 0) + (b_one_2_one_map_channels_2_speakers
          ? speaker_map.num_bits : 3)
        doc: |
          Bits in this structure. The fields that are always there take 21 (three flags, then 5 + 4
          + 8 + 1). The length of a text and its first byte take 18.
        doc-ref: ETSI TS 102 114, audio asset descriptor
  speaker_map:
    doc: The speakers of an asset, and how to play it on other layouts.
    doc-ref: ETSI TS 102 114, audio asset descriptor
    params:
      - id: num_channels
        type: s4
        doc: Channels in the asset.
    seq:
      - id: b_embedded_stereo_flag
        -orig-id: bEmbeddedStereoFlag
        type: {switch-on: 0, cases: {_: b1}}
        if: num_channels > 2
        doc: A stereo downmix is embedded.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: b_embedded_six_ch_flag
        -orig-id: bEmbeddedSixChFlag
        type: {switch-on: 0, cases: {_: b1}}
        if: num_channels > 6
        doc: A 5.1 downmix is embedded.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: b_spkr_mask_enabled
        -orig-id: bSpkrMaskEnabled
        type: {switch-on: 0, cases: {_: b1}}
        doc: A speaker mask follows.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_num_bits_4_sa_mask
        -orig-id: nuNumBits4SAMask
        type: {switch-on: 0, cases: {_: b2}}
        if: b_spkr_mask_enabled
        -scale: 4
        -offset: 4
        -unit: bits
        doc: Width of each mask in fours, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_spkr_activity_mask
        -orig-id: nuSpkrActivityMask
        type: var_uint(num_mask_bits)
        if: b_spkr_mask_enabled
        -bit-table: speaker_activity
        doc: The speakers that the asset feeds.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_num_spkr_remap_sets
        -orig-id: nuNumSpkrRemapSets
        type: {switch-on: 0, cases: {_: b3}}
        doc: Number of other layouts.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_stndr_spkr_layout_mask
        -orig-id: nuStndrSpkrLayoutMask
        type: speaker_mask(num_mask_bits)
        repeat: expr
        repeat-expr: nu_num_spkr_remap_sets
        doc: The speakers of each other layout.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: remap_sets
        type: >-
          remap_set(_index == 0 ? 0 : remap_sets[_index - 1].num_bits_so_far,
          nu_stndr_spkr_layout_mask[_index].num_channels)
        repeat: expr
        repeat-expr: nu_num_spkr_remap_sets
        doc: How each is fed.
        doc-ref: ETSI TS 102 114, audio asset descriptor
    instances:
      has_stereo:
        value: 'num_channels > 2 ? b_embedded_stereo_flag : false'
        doc: A stereo downmix is embedded.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      has_six:
        value: 'num_channels > 6 ? b_embedded_six_ch_flag : false'
        doc: A 5.1 downmix is embedded.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      num_mask_bits:
        value: 'b_spkr_mask_enabled ? 4 * (nu_num_bits_4_sa_mask + 1) : 0'
        doc: Width of each mask.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      num_bits:
        value: >-
          4 + (num_channels > 2 ? 1 : 0) + (num_channels > 6 ? 1 : 0) + (b_spkr_mask_enabled ? 2 : 0) +
          (nu_num_spkr_remap_sets + 1) * num_mask_bits + (nu_num_spkr_remap_sets > 0 ?
          remap_sets.last.num_bits_so_far : 0)
        doc: |
          Bits in this structure. `b_spkr_mask_enabled` and the count of sets take 4, and each other
          term is the fields under that condition.
        doc-ref: ETSI TS 102 114, audio asset descriptor
  remap_set:
    doc: How the decoded channels feed one other layout.
    doc-ref: ETSI TS 102 114, audio asset descriptor
    params:
      - id: num_bits_before
        type: s4
        doc: Bits in the earlier items of the list.
      - id: num_speakers
        type: s4
        doc: Speakers in the layout.
    seq:
      - id: nu_num_dec_ch_4_remap
        -orig-id: nuNumDecCh4Remap
        type: {switch-on: 0, cases: {_: b5}}
        -offset: 1
        doc: Decoded channels to choose from, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: feeds
        type: >-
          coefficients(_index == 0 ? 0 : feeds[_index - 1].num_bits_so_far,
          nu_num_dec_ch_4_remap.as<s4> + 1, 5)
        repeat: expr
        repeat-expr: num_speakers
        doc: For each speaker, its channels and their gains.
        doc-ref: ETSI TS 102 114, audio asset descriptor
    instances:
      num_bits_so_far:
        value: 'num_bits_before + 5 + (num_speakers > 0 ? feeds.last.num_bits_so_far : 0)'
        doc: Bits in the list up to the end of this item.
        doc-ref: ETSI TS 102 114, audio asset descriptor
  coefficients:
    doc: One row of a sparse matrix of gains.
    doc-ref: ETSI TS 102 114, audio asset descriptor
    params:
      - id: num_bits_before
        type: s4
        doc: Bits in the earlier items of the list.
      - id: num_mask_bits
        type: s4
        doc: Width of the mask.
      - id: num_code_bits
        type: s4
        doc: Width of a gain.
    seq:
      - id: channel_mask
        type: var_uint(num_mask_bits)
        -varies: true
        doc: The channels that have a gain.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: gain_codes
        type: var_uint(num_code_bits)
        repeat: expr
        repeat-expr: num_gain_codes
        -varies: true
        doc: The gain of each.
        doc-ref: ETSI TS 102 114, audio asset descriptor
    instances:
      pair_counts:
        value: (channel_mask.value - ((channel_mask.value >> 1) & 0x55555555).as<s8>).as<s8>
        doc: A step in counting the bits that are set.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      nibble_counts:
        value: (pair_counts & 0x33333333) + ((pair_counts >> 2) & 0x33333333)
        doc: A step in counting the bits that are set.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      num_gain_codes:
        value: ((nibble_counts + (nibble_counts >> 4)) & 0x0f0f0f0f) % 255
        doc: Bits that are set in the mask.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      num_bits_so_far:
        value: num_bits_before + num_mask_bits + num_code_bits * num_gain_codes
        doc: Bits in the list up to the end of this item.
        doc-ref: ETSI TS 102 114, audio asset descriptor
  asset_mixing:
    doc: How an asset is mixed with the main audio.
    doc-ref: ETSI TS 102 114, audio asset descriptor
    params:
      - id: num_configs
        type: s4
        doc: Number of mixer outputs.
      - id: mix_channel_counts
        type: s4
        doc: Channels in each mixer output, a byte each.
      - id: num_channels
        type: s4
        doc: Channels of the asset and of its embedded downmixes.
    seq:
      - id: b_external_mix_flag
        -orig-id: bExternalMixFlag
        type: {switch-on: 0, cases: {_: b1}}
        -varies: true
        doc: The main audio is in another stream.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_post_mix_gain_adj_code
        -orig-id: nuPostMixGainAdjCode
        type: {switch-on: 0, cases: {_: b6}}
        -varies: true
        doc: Gain after mixing.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_control_mixer_drc
        -orig-id: nuControlMixerDRC
        type: {switch-on: 0, cases: {_: b2}}
        -varies: true
        doc: Which dynamic range control applies before mixing. 3 is a custom one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_limit_4_embedded_drc
        -orig-id: nuLimit4EmbeddedDRC
        type: {switch-on: 0, cases: {_: b3}}
        if: nu_control_mixer_drc < 3
        -varies: true
        doc: Limit on the embedded dynamic range control.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_custom_drc_code
        -orig-id: nuCustomDRCCode
        type: {switch-on: 0, cases: {_: b8}}
        if: nu_control_mixer_drc == 3
        -varies: true
        doc: The custom dynamic range gain.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: b_enbl_per_ch_main_audio_scale
        -orig-id: bEnblPerChMainAudioScale
        type: {switch-on: 0, cases: {_: b1}}
        -varies: true
        doc: The main audio has a gain for each channel, not one for each layout.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_main_audio_scale_code
        -orig-id: nuMainAudioScaleCode
        type: {switch-on: 0, cases: {_: b6}}
        repeat: expr
        repeat-expr: num_scale_codes
        -varies: true
        doc: Gains of the main audio, layout by layout.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: feeds
        type: >-
          coefficients(_index == 0 ? 0 : feeds[_index - 1].num_bits_so_far, (mix_channel_counts >>
          (8 * (_index / num_channels))) & 0xff, 6)
        repeat: expr
        repeat-expr: num_configs * num_channels
        doc: For each layout and each decoded channel, the outputs that it feeds.
        doc-ref: ETSI TS 102 114, audio asset descriptor
    instances:
      num_scale_codes:
        value: 'b_enbl_per_ch_main_audio_scale ? mix_channel_counts % 255 : num_configs'
        doc: Number of gains. The remainder by 255 adds up the bytes.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      num_bits:
        value: >-
          (nu_control_mixer_drc == 3 ? 18 : 13) + 6 * num_scale_codes +
          feeds.last.num_bits_so_far
        doc: |
          Bits in this structure. The fields before the scale codes take 13 (1 + 6 + 2 + 3 + 1), or
          18 with `nu_custom_drc_code` in place of the limit.
        doc-ref: ETSI TS 102 114, audio asset descriptor
  components:
    doc: The coding components of an asset.
    doc-ref: ETSI TS 102 114, audio asset descriptor
    params:
      - id: num_size_bits
        type: s4
        doc: Width of a size field.
    seq:
      - id: nu_core_extension_mask
        -orig-id: nuCoreExtensionMask
        type: {switch-on: 0, cases: {_: b12}}
        -bit-table: component
        doc: A bit for each component, in the core substream or in this one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: core
        type: component_info
        if: (nu_core_extension_mask & 0x010) != 0
        doc: A core inside this substream.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_ex_ss_xbr_fsize
        -orig-id: nuExSSXBRFsize
        type: {switch-on: 0, cases: {_: b14}}
        if: (nu_core_extension_mask & 0x020) != 0
        -offset: 1
        -unit: bytes
        -varies: true
        doc: Size of the XBR data, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_ex_ss_xxch_fsize
        -orig-id: nuExSSXXCHFsize
        type: {switch-on: 0, cases: {_: b14}}
        if: (nu_core_extension_mask & 0x040) != 0
        -offset: 1
        -unit: bytes
        -varies: true
        doc: Size of the XXCH data, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_ex_ss_x96_fsize
        -orig-id: nuExSSX96Fsize
        type: {switch-on: 0, cases: {_: b12}}
        if: (nu_core_extension_mask & 0x080) != 0
        -offset: 1
        -unit: bytes
        -varies: true
        doc: Size of the X96 data, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: lbr
        type: component_info
        if: (nu_core_extension_mask & 0x100) != 0
        doc: The low bit rate data.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: xll
        type: xll_info(num_size_bits)
        if: has_xll
        doc: The lossless data.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: reserved_1
        type: b16
        if: (nu_core_extension_mask & 0x400) != 0
        -varies: true
        doc: For a component not yet defined.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: reserved_2
        type: b16
        if: (nu_core_extension_mask & 0x800) != 0
        -varies: true
        doc: For a component not yet defined.
        doc-ref: ETSI TS 102 114, audio asset descriptor
    instances:
      has_xll:
        value: (nu_core_extension_mask & 0x200) != 0
        doc: There is lossless data.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      num_bits:
        value: >-
          12 + ((nu_core_extension_mask & 0x010) != 0 ? core.num_bits : 0) +
          ((nu_core_extension_mask & 0x020) != 0 ? 14 : 0) + ((nu_core_extension_mask & 0x040)
          != 0 ? 14 : 0) + ((nu_core_extension_mask & 0x080) != 0 ? 12 : 0) +
          ((nu_core_extension_mask & 0x100) != 0 ? lbr.num_bits : 0) + (has_xll ? xll.num_bits :
          0) + ((nu_core_extension_mask & 0x400) != 0 ? 16 : 0) + ((nu_core_extension_mask &
          0x800) != 0 ? 16 : 0)
        doc: Bits in this structure, which are 12 for the mask and then the fields of each component.
        doc-ref: ETSI TS 102 114, audio asset descriptor
  component_info:
    doc: Size and sync of a core or of low bit rate data.
    doc-ref: ETSI TS 102 114, audio asset descriptor
    seq:
      - id: fsize
        type: b14
        -offset: 1
        -unit: bytes
        -varies: true
        doc: Size of the data, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: sync_present
        type: b1
        -varies: true
        doc: A sync word is in this frame.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: sync_distance
        type: b2
        if: sync_present
        -varies: true
        doc: Frames between sync words, as a power of two.
        doc-ref: ETSI TS 102 114, audio asset descriptor
    instances:
      num_bits:
        value: '15 + (sync_present ? 2 : 0)'
        doc: Bits in this structure (14 + 1, and 2 for the distance).
        doc-ref: ETSI TS 102 114, audio asset descriptor
  xll_info:
    doc: Size and sync of lossless data, which is smoothed over several frames.
    doc-ref: ETSI TS 102 114, audio asset descriptor
    params:
      - id: num_size_bits
        type: s4
        doc: Width of a size field.
    seq:
      - id: nu_ex_ss_xll_fsize
        -orig-id: nuExSSXLLFsize
        type: var_uint(num_size_bits)
        -offset: 1
        -unit: bytes
        -varies: true
        doc: Size of the data, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: b_ex_ss_xll_sync_present
        -orig-id: bExSSXLLSyncPresent
        type: {switch-on: 0, cases: {_: b1}}
        -varies: true
        doc: A lossless frame starts in this data.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_peak_br_cntrl_buff_sz_kb
        -orig-id: nuPeakBRCntrlBuffSzkB
        type: {switch-on: 0, cases: {_: b4}}
        if: b_ex_ss_xll_sync_present
        -scale: 16
        -unit: kB
        -varies: true
        doc: Size of the smoothing buffer.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_bits_init_dec_dly
        -orig-id: nuBitsInitDecDly
        type: {switch-on: 0, cases: {_: b5}}
        if: b_ex_ss_xll_sync_present
        -offset: 1
        -unit: bits
        -varies: true
        doc: Width of the next field, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_init_ll_dec_dly_frames
        -orig-id: nuInitLLDecDlyFrames
        type: var_uint(nu_bits_init_dec_dly.as<s4> + 1)
        if: b_ex_ss_xll_sync_present
        -varies: true
        doc: Frames that a decoder starting here must wait.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_ex_ss_xll_sync_offset
        -orig-id: nuExSSXLLSyncOffset
        type: var_uint(num_size_bits)
        if: b_ex_ss_xll_sync_present
        -varies: true
        doc: Bytes before the sync word of that frame.
        doc-ref: ETSI TS 102 114, audio asset descriptor
    instances:
      num_bits:
        value: >-
          num_size_bits + 1 + (b_ex_ss_xll_sync_present ? 10 + nu_bits_init_dec_dly + num_size_bits : 0)
        doc: |
          Bits in this structure. The 10 are the buffer code (4), the width code (5), and the one by
          which that code falls short.
        doc-ref: ETSI TS 102 114, audio asset descriptor
  auxiliary_info:
    doc: Size and sync of data from another codec.
    doc-ref: ETSI TS 102 114, audio asset descriptor
    seq:
      - id: nu_ex_ss_aux_fsize
        -orig-id: nuExSSAuxFsize
        type: b14
        -offset: 1
        -unit: bytes
        -varies: true
        doc: Size of the data, less one.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_aux_codec_id
        -orig-id: nuAuxCodecID
        type: b8
        doc: Which codec.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: b_ex_ss_aux_sync_present
        -orig-id: bExSSAuxSyncPresent
        type: b1
        -varies: true
        doc: A sync word is in this frame.
        doc-ref: ETSI TS 102 114, audio asset descriptor
      - id: nu_ex_ss_aux_sync_dist_in_frames
        -orig-id: nuExSSAuxSyncDistInFrames
        type: b3
        if: b_ex_ss_aux_sync_present
        -varies: true
        doc: Distance between sync words.
        doc-ref: ETSI TS 102 114, audio asset descriptor
    instances:
      num_bits:
        value: '23 + (b_ex_ss_aux_sync_present ? 3 : 0)'
        doc: Bits in this structure (14 + 8 + 1, and 3 for the distance).
        doc-ref: ETSI TS 102 114, audio asset descriptor
-code-tables:
  reference_clock:
    doc-ref: DTS in MPEG-2 structures, table A 5
    -source: specified
    unlisted: Unused
    columns:
      value: The rate of the clock, in Hz.
  coding_mode:
    doc-ref: ETSI TS 102 114, nuCodingMode
    columns:
      mask: The `nu_core_extension_mask` that would say the same.
  component:
    doc-ref: ETSI TS 102 114, nuCoreExtensionMask
    columns:
      channels: The short name of the component that the bit stands for.
  profile:
    doc-ref: The names under which DTS is sold
    -source: practice
    columns:
      components: A stream has the first profile of which it holds any of these components.
  representation:
    doc-ref: ETSI TS 102 114, nuRepresentationType
    unlisted: Not read
    columns:
      channels: The channels, in their order in the stream.
  speaker_activity:
    doc-ref: ETSI TS 102 114, nuSpkrActivityMask
    columns:
      channels: The loudspeakers that the bit stands for.
      lfe: It is a low-frequency channel.
enums:
  reference_clock:
    0:
      id: hz_32000
      -value: 32000
    1:
      id: hz_44100
      -value: 44100
    2:
      id: hz_48000
      -value: 48000
  coding_mode:
    0:
      id: components
      doc: the components that a mask lists
    1:
      id: lossless
      -mask: 0x200
      doc: lossless, without a core
    2:
      id: low_bit_rate
      -mask: 0x100
    3:
      id: auxiliary
      -mask: 0
      doc: another codec
  component:
    0:
      id: core
      -channels: [core]
    1:
      id: core_xxch
      -channels: [XXCH]
    2:
      id: core_x96
      -channels: [X96]
    3:
      id: core_xch
      -channels: [XCH]
    4:
      id: ext_core
      -channels: [ext-core]
    5:
      id: ext_xbr
      -channels: [XBR]
    6:
      id: ext_xxch
      -channels: [ext-XXCH]
    7:
      id: ext_x96
      -channels: [ext-X96]
    8:
      id: ext_lbr
      -channels: [LBR]
    9:
      id: ext_xll
      -channels: [XLL]
  profile:
    0:
      id: master_audio
      -components: [ext_xll]
      doc: Master Audio
    1:
      id: express
      -components: [ext_lbr]
      doc: Express
    2:
      id: high_resolution
      -components: [ext_core, ext_xbr, ext_xxch, ext_x96]
      doc: High Resolution
    3:
      id: x96
      -components: [core_x96]
      doc: 96/24
    4:
      id: es
      -components: [core_xch, core_xxch]
      doc: ES
    5:
      id: core
      -components: [core]
      doc: core
  representation:
    2:
      id: left_right_total
      -channels: [Lt, Rt]
      doc: matrix-encoded stereo
    3:
      id: headphones
      -channels: [Lh, Rh]
      doc: processed for headphones
  speaker_activity:
    0:
      id: c
      -channels: [C]
    1:
      id: l_r
      -channels: [L, R]
    2:
      id: ls_rs
      -channels: [Ls, Rs]
    3:
      id: lfe
      -channels: [LFE]
      -lfe: true
    4:
      id: cs
      -channels: [Cs]
    5:
      id: lh_rh
      -channels: [Lh, Rh]
    6:
      id: lsr_rsr
      -channels: [Lsr, Rsr]
    7:
      id: ch
      -channels: [Ch]
    8:
      id: oh
      -channels: [Oh]
    9:
      id: lc_rc
      -channels: [Lc, Rc]
    10:
      id: lw_rw
      -channels: [Lw, Rw]
    11:
      id: lss_rss
      -channels: [Lss, Rss]
    12:
      id: lfe2
      -channels: [LFE2]
      -lfe: true
    13:
      id: lhs_rhs
      -channels: [Lhs, Rhs]
    14:
      id: chr
      -channels: [Chr]
    15:
      id: lhr_rhr
      -channels: [Lhr, Rhr]
