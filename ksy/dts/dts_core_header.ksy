meta:
  id: dts_core_header
  title: Header of a DTS core frame
  xref:
    etsi: TS 102 114
  license: MIT
  ks-version: '0.11'
  imports:
    - dts_codes
  endian: be
  bit-endian: be
doc: |
  Opens each frame of the core substream, which every DTS decoder can play. Nothing protects it:
  decoders skip even the optional check word.
doc-ref: ETSI TS 102 114, core frame header
-source: standard
-webide-representation: core, {amode}, {sfreq}
seq:
  - id: sync
    -orig-id: SYNC
    type: u4
    valid: 0x7ffe8001
    doc: Marks a core frame.
    doc-ref: DTS in MPEG-2 structures, table 2-8
    -source: specified
  - id: ftype
    -orig-id: FTYPE
    type: b1
    doc: Set in a normal frame. Clear in a termination frame, which may be shorter.
    doc-ref: ETSI TS 102 114, core frame header
  - id: deficit_samples
    -orig-id: SHORT
    type: b5
    -offset: 1
    -unit: samples
    doc: Samples in the last block, less one. All ones in a normal frame.
    doc-ref: ETSI TS 102 114, core frame header
  - id: cpf
    -orig-id: CPF
    type: b1
    doc: The header has a check word.
    doc-ref: ETSI TS 102 114, core frame header
  - id: nblks
    -orig-id: NBLKS
    type: b7
    -scale: 32
    -offset: 32
    -unit: samples
    doc: Blocks of 32 samples in the frame, less one.
    doc-ref: ETSI TS 102 114, core frame header
  - id: fsize
    -orig-id: FSIZE
    type: b14
    -offset: 1
    -unit: bytes
    doc: Size of the frame from its sync word, less one.
    doc-ref: ETSI TS 102 114, core frame header
  - id: amode
    -orig-id: AMODE
    type: b6
    enum: dts_codes::channel_arrangement
    doc: The full-range channels. Codes outside the table are defined by the user.
    doc-ref: ETSI TS 102 114, core frame header
  - id: sfreq
    -orig-id: SFREQ
    type: b4
    enum: sample_rate
    doc: Sampling rate of the core. The X96 extension doubles it.
    doc-ref: ETSI TS 102 114, core frame header
  - id: rate
    -orig-id: RATE
    type: b5
    enum: dts_codes::nominal_rate
    doc: Nominal bit rate. The frame size gives the true one.
    doc-ref: ETSI TS 102 114, core frame header
  - id: fixed_bit
    -orig-id: FixedBit
    type: b1
    doc: Reserved.
    doc-ref: ETSI TS 102 114, core frame header
  - id: dynf
    -orig-id: DYNF
    type: b1
    doc: Each subframe has dynamic range coefficients.
    doc-ref: ETSI TS 102 114, core frame header
  - id: timef
    -orig-id: TIMEF
    type: b1
    doc: A time stamp follows the audio.
    doc-ref: ETSI TS 102 114, core frame header
  - id: auxf
    -orig-id: AUXF
    type: b1
    doc: Auxiliary data follows the audio.
    doc-ref: ETSI TS 102 114, core frame header
  - id: hdcd
    -orig-id: HDCD
    type: b1
    doc: The source was mastered in HDCD.
    doc-ref: ETSI TS 102 114, core frame header
  - id: ext_audio_id
    -orig-id: EXT_AUDIO_ID
    type: b3
    enum: core_extension
    -applies-if: ext_audio
    doc: Which extension is inside the core frame, if `ext_audio` is set.
    doc-ref: ETSI TS 102 114, core frame header
  - id: ext_audio
    -orig-id: EXT_AUDIO
    type: b1
    doc: The core frame holds an extension.
    doc-ref: ETSI TS 102 114, core frame header
  - id: aspf
    -orig-id: ASPF
    type: b1
    doc: An audio check word ends each subsubframe, not only each subframe.
    doc-ref: ETSI TS 102 114, core frame header
  - id: lff
    -orig-id: LFF
    type: b2
    enum: lfe
    doc: Whether there is an LFE channel, and its interpolation factor.
    doc-ref: ETSI TS 102 114, core frame header
  - id: hflag
    -orig-id: HFLAG
    type: b1
    doc: The predictor may use the history of the frame before.
    doc-ref: ETSI TS 102 114, core frame header
  - id: hcrc
    -orig-id: HCRC
    type: b16
    if: cpf
    doc: Check word of the header. Decoders do not test it.
    doc-ref: ETSI TS 102 114, core frame header
  - id: source
    type: source_info
    doc: The rest of the header, which the check word moves.
    doc-ref: ETSI TS 102 114, core frame header
instances:
  min_fsize:
    value: 95
    doc: Lowest valid `fsize`.
    doc-ref: DTS in MPEG-2 structures, annex B
    -source: specified
  min_nblks:
    value: 5
    doc: Lowest valid `nblks`.
    doc-ref: DTS in MPEG-2 structures, annex B
    -source: specified
  extension_alignment:
    value: 4
    doc: |
      An extension, inside the core frame or after it, starts on a multiple of this many bytes.
    doc-ref: ETSI TS 102 114, core frame header
  pcm_bytes_per_sample:
    value: 4
    doc: A padded stream gives a frame the room of its samples in 16-bit stereo PCM.
    doc-ref: ETSI TS 102 114, core frame header
  narrow_word_bits:
    value: 14
    doc: Bits used in each 16-bit word by the packing for compact discs.
    doc-ref: ETSI TS 102 114, core frame header
  len_header:
    value: 'cpf ? 16 : 14'
    doc: Bytes in this structure.
    doc-ref: ETSI TS 102 114, core frame header
types:
  source_info:
    doc: How the source was made, and the first fields of the audio coding header.
    doc-ref: ETSI TS 102 114, core frame header
    seq:
      - id: filts
        -orig-id: FILTS
        type: b1
        doc: Selects the filter bank for perfect reconstruction.
        doc-ref: ETSI TS 102 114, core frame header
      - id: vernum
        -orig-id: VERNUM
        type: b4
        doc: Revision of the encoder.
        doc-ref: ETSI TS 102 114, core frame header
      - id: chist
        -orig-id: CHIST
        type: b2
        doc: Copy history.
        doc-ref: ETSI TS 102 114, core frame header
      - id: pcmr
        -orig-id: PCMR
        type: b3
        enum: source_resolution
        doc: Depth of the source, and whether it was mastered for ES.
        doc-ref: ETSI TS 102 114, core frame header
      - id: sumf
        -orig-id: SUMF
        type: b1
        doc: The front pair is coded as sum and difference.
        doc-ref: ETSI TS 102 114, core frame header
      - id: sums
        -orig-id: SUMS
        type: b1
        doc: The surround pair is coded as sum and difference.
        doc-ref: ETSI TS 102 114, core frame header
      - id: dialnorm
        -orig-id: DIALNORM
        type: b4
        doc: Dialogue normalisation. Its scale depends on `vernum`.
        doc-ref: ETSI TS 102 114, core frame header
      - id: subfs
        -orig-id: SUBFS
        type: b4
        -offset: 1
        doc: Number of subframes, less one.
        doc-ref: ETSI TS 102 114, core frame header
      - id: pchs
        -orig-id: PCHS
        type: b3
        -offset: 1
        doc: Number of full-range channels, less one.
        doc-ref: ETSI TS 102 114, core frame header
      - id: first_audio_bit
        type: b1
        doc: |
          The next bit of the audio coding header, which brings this structure to a whole byte.
        doc-ref: ETSI TS 102 114, core frame header
-code-tables:
  sample_rate:
    doc-ref: ETSI TS 102 114, SFREQ
    unlisted: Invalid
    columns:
      value: The sampling rate, in Hz.
  core_extension:
    doc-ref: ETSI TS 102 114, EXT_AUDIO_ID
    columns:
      channels: The channel that the extension adds.
      factor: What it multiplies the sampling rate by.
  lfe:
    doc-ref: ETSI TS 102 114, LFF
    unlisted: Invalid
    columns:
      channels: The channel that the code adds.
  source_resolution:
    doc-ref: ETSI TS 102 114, PCMR
    unlisted: Invalid
    columns:
      value: Bits in a sample of the source.
      es: The surrounds were mastered for DTS-ES.
enums:
  sample_rate:
    1:
      id: hz_8000
      -value: 8000
    2:
      id: hz_16000
      -value: 16000
    3:
      id: hz_32000
      -value: 32000
    6:
      id: hz_11025
      -value: 11025
    7:
      id: hz_22050
      -value: 22050
    8:
      id: hz_44100
      -value: 44100
    11:
      id: hz_12000
      -value: 12000
    12:
      id: hz_24000
      -value: 24000
    13:
      id: hz_48000
      -value: 48000
  core_extension:
    0:
      id: xch
      -channels: [Cs]
      doc: adds a centre surround
    2:
      id: x96
      -factor: 2
      doc: doubles the sampling rate
    6:
      id: xxch
      doc: adds channels at any position
  lfe:
    0:
      id: absent
    1:
      id: interpolated_128
      -channels: [LFE]
    2:
      id: interpolated_64
      -channels: [LFE]
  source_resolution:
    0:
      id: bits_16
      -value: 16
    1:
      id: bits_16_es
      -value: 16
      -es: true
    2:
      id: bits_20
      -value: 20
    3:
      id: bits_20_es
      -value: 20
      -es: true
    5:
      id: bits_24_es
      -value: 24
      -es: true
    6:
      id: bits_24
      -value: 24
