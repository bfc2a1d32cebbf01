meta:
  id: mp4_dts_box
  title: Body of the ddts box
  xref:
    etsi: TS 102 114
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  Describes the DTS stream of an MP4 track.
doc-ref: ETSI TS 102 114, annex E
-source: standard
-webide-representation: '{sampling_frequency:dec} Hz, {pcm_sample_depth:dec} bits'
seq:
  - id: sampling_frequency
    type: u4
    -unit: Hz
    doc: The highest rate of the stream.
    doc-ref: ETSI TS 102 114, annex E
  - id: max_bitrate
    type: u4
    -unit: bit/s
    doc: The peak.
    doc-ref: ETSI TS 102 114, annex E
  - id: avg_bitrate
    type: u4
    -unit: bit/s
    doc: The mean.
    doc-ref: ETSI TS 102 114, annex E
  - id: pcm_sample_depth
    type: u1
    -unit: bits
    doc: Of the audio that was encoded.
    doc-ref: ETSI TS 102 114, annex E
  - id: frame_duration
    type: b2
    doc: Samples in a frame, as the power of two that multiplies 512.
    doc-ref: ETSI TS 102 114, annex E
  - id: stream_construction
    type: b5
    doc: Which kinds of coding the stream has.
    doc-ref: ETSI TS 102 114, annex E
  - id: core_lfe_present
    type: b1
    doc: The core has an LFE channel.
    doc-ref: ETSI TS 102 114, annex E
  - id: core_layout
    type: b6
    doc: The channels of the core.
    doc-ref: ETSI TS 102 114, annex E
  - id: core_size
    type: b14
    doc: Bytes in a frame of the core.
    doc-ref: ETSI TS 102 114, annex E
  - id: stereo_downmix
    type: b1
    doc: The stream holds a stereo downmix.
    doc-ref: ETSI TS 102 114, annex E
  - id: representation_type
    type: b3
    doc: Says if the channels are not plain loudspeaker feeds.
    doc-ref: ETSI TS 102 114, annex E
  - id: channel_layout
    type: b16
    doc: The loudspeakers, with the bits of the extension substream's activity mask. Zero if it is not stated.
    doc-ref: ETSI TS 102 114, annex E
  - id: flags
    type: u1
    doc: Say whether the stream has several assets, and whether further boxes follow.
    doc-ref: ETSI TS 102 114, annex E
