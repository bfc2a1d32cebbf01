meta:
  id: dts_xxch_header
  title: Header of a DTS XXCH extension
  xref:
    etsi: TS 102 114
  license: MIT
  ks-version: '0.11'
  imports:
    - ../common/bit_run
    - ../common/var_uint
  endian: be
  bit-endian: be
doc: |
  XXCH adds channels to a core. It lies at the end of a core frame, or in an asset of an
  extension substream. Its channel sets follow the header.
doc-ref: ETSI TS 102 114, XXCH frame header
-source: standard
-webide-representation: core speakers {nu_core_spkr_activity_mask.value}
# A switch with one case is a plain bit field. It keeps the compiler from skipping to a byte
# boundary before the structure that follows: see docs/porting.md.
seq:
  - id: sync
    -orig-id: SYNCXXCh
    type: u4
    valid: 0x47004a03
    doc: Marks the extension.
    doc-ref: ETSI TS 102 114, XXCH frame header
  - id: nu_header_size_xxch
    -orig-id: nuHeaderSizeXXCh
    type: {switch-on: 0, cases: {_: b6}}
    -offset: 1
    -unit: bytes
    doc: Size of this header from its sync word, less one.
    doc-ref: ETSI TS 102 114, XXCH frame header
  - id: b_crc_present_4_ch_set_header_xxch
    -orig-id: bCRCPresent4ChSetHeaderXXCh
    type: {switch-on: 0, cases: {_: b1}}
    doc: Each channel set header ends with a CRC.
    doc-ref: ETSI TS 102 114, XXCH frame header
  - id: nu_bits_4_spkr_mask_xxch
    -orig-id: nuBits4SpkrMaskXXCh
    type: {switch-on: 0, cases: {_: b5}}
    -offset: 1
    -unit: bits
    doc: Width of the speaker masks, less one.
    doc-ref: ETSI TS 102 114, XXCH frame header
  - id: nu_num_ch_sets_in_xxch
    -orig-id: nuNumChSetsInXXCh
    type: {switch-on: 0, cases: {_: b2}}
    -offset: 1
    doc: Number of channel sets, less one.
    doc-ref: ETSI TS 102 114, XXCH frame header
  - id: pnu_ch_set_fsize_xxch
    -orig-id: pnuChSetFsizeXXCh
    type: {switch-on: 0, cases: {_: b14}}
    repeat: expr
    repeat-expr: nu_num_ch_sets_in_xxch + 1
    -offset: 1
    -unit: bytes
    doc: Size of each channel set, less one.
    doc-ref: ETSI TS 102 114, XXCH frame header
  - id: nu_core_spkr_activity_mask
    -orig-id: nuCoreSpkrActivityMask
    type: var_uint(nu_bits_4_spkr_mask_xxch.as<s4> + 1)
    -bit-table: speaker
    doc: The speakers of the core.
    doc-ref: ETSI TS 102 114, XXCH frame header
  - id: reserved
    type: bit_run(num_spare_bits)
    doc: Reserved bits and padding.
    doc-ref: ETSI TS 102 114, XXCH frame header
  - id: crc
    -orig-id: nCRC16HeaderXXCh
    type: u2
    valid:
      expr: num_spare_bits >= 0
    -check: {polynomial: 0x11021, initial: 0xffff}
    doc: Covers the header from after its sync word.
    doc-ref: ETSI TS 102 114, XXCH frame header
  - id: channel_sets
    type: >-
      channel_set(nu_bits_4_spkr_mask_xxch.as<s4> + 1, pnu_ch_set_fsize_xxch[_index].as<s4> + 1)
    repeat: expr
    repeat-expr: nu_num_ch_sets_in_xxch + 1
    doc: The added channels.
    doc-ref: ETSI TS 102 114, XXCH frame header
instances:
  num_spare_bits:
    value: >-
      8 * (nu_header_size_xxch + 1) - 62 - 14 * (nu_num_ch_sets_in_xxch + 1) - (nu_bits_4_spkr_mask_xxch +
      1)
    doc: |
      What the fields leave of the header. Those of fixed width take 62 bits (32 + 6 + 1 + 5 + 2,
      and 16 of CRC), and the size of each set 14.
    doc-ref: ETSI TS 102 114, XXCH frame header
  first_added_speaker:
    value: 6
    doc: The speaker that bit 0 of a channel set mask stands for.
    doc-ref: ETSI TS 102 114, XXCH frame header
types:
  channel_set:
    doc: One set of added channels.
    doc-ref: ETSI TS 102 114, XXCH frame header
    params:
      - id: num_mask_bits
        type: s4
        doc: Width of a whole speaker mask.
      - id: len_set
        type: s4
        doc: Bytes in the set.
    seq:
      - id: nu_xxch_ch_set_header_size
        -orig-id: nuXXChChSetHeaderSize
        type: {switch-on: 0, cases: {_: b7}}
        -offset: 1
        -unit: bytes
        doc: Size of the header of the set, less one.
        doc-ref: ETSI TS 102 114, XXCH frame header
      - id: nu_ch_in_ch_set_xxch
        -orig-id: nuChInChSetXXCh
        type: {switch-on: 0, cases: {_: b3}}
        -offset: 1
        doc: Channels in the set, less one.
        doc-ref: ETSI TS 102 114, XXCH frame header
      - id: nu_xxch_spkr_layout_mask
        -orig-id: nuXXChSpkrLayoutMask
        type: var_uint(num_mask_bits - 6)
        doc: Their speakers. The six lowest bits, which only a core can use, are left out.
        doc-ref: ETSI TS 102 114, XXCH frame header
      - id: rest_of_byte
        type: bit_run((36 - num_mask_bits) % 8)
        valid:
          expr: num_mask_bits > 6
        doc: The next bits of the set, up to a byte boundary.
        doc-ref: ETSI TS 102 114, XXCH frame header
      - id: coded_data
        size: len_set - (num_mask_bits + 11) / 8
        doc: The rest of the set.
        doc-ref: ETSI TS 102 114, XXCH frame header
-code-tables:
  speaker:
    doc-ref: ETSI TS 102 114, XXCH frame header
    columns:
      channels: The loudspeakers that the bit stands for.
enums:
  speaker:
    0:
      id: c
      -channels: [C]
    1:
      id: l
      -channels: [L]
    2:
      id: r
      -channels: [R]
    3:
      id: ls
      -channels: [Ls]
    4:
      id: rs
      -channels: [Rs]
    5:
      id: lfe
      -channels: [LFE]
    6:
      id: cs
      -channels: [Cs]
    7:
      id: lsr
      -channels: [Lsr]
    8:
      id: rsr
      -channels: [Rsr]
    9:
      id: lss
      -channels: [Lss]
    10:
      id: rss
      -channels: [Rss]
    11:
      id: lc
      -channels: [Lc]
    12:
      id: rc
      -channels: [Rc]
    13:
      id: lh
      -channels: [Lh]
    14:
      id: ch
      -channels: [Ch]
    15:
      id: rh
      -channels: [Rh]
    16:
      id: lfe2
      -channels: [LFE2]
    17:
      id: lw
      -channels: [Lw]
    18:
      id: rw
      -channels: [Rw]
    19:
      id: oh
      -channels: [Oh]
    20:
      id: lhs
      -channels: [Lhs]
    21:
      id: rhs
      -channels: [Rhs]
    22:
      id: chr
      -channels: [Chr]
    23:
      id: lhr
      -channels: [Lhr]
    24:
      id: rhr
      -channels: [Rhr]
    25:
      id: cl
      -channels: [Cl]
    26:
      id: ll
      -channels: [Ll]
    27:
      id: rl
      -channels: [Rl]
