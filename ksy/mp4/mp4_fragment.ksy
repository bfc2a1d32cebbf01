meta:
  id: mp4_fragment
  title: Fragments of an MP4 file
  xref:
    iso: 14496-12
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: |
  The root is the body of `tfhd`, which opens one track's part of a fragment. A value that a `trun`
  leaves out comes from here, and failing that from `trex`.
doc-ref: ISO/IEC 14496-12, tfhd
-source: observed
-webide-representation: track {track_id:dec}
seq:
  - id: version
    type: u1
    doc: Zero.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: unused_flags
    type: b6
    doc: Zero.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: is_base_the_fragment
    type: b1
    doc: Without a base offset, offsets count from the `moof` box.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: is_empty
    type: b1
    doc: The fragment has no samples of this track.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: more_unused_flags
    type: b10
    doc: Zero.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: has_sample_flags
    type: b1
    doc: >-
      `sample_flags` is present.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: has_sample_size
    type: b1
    doc: >-
      `sample_size` is present.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: has_sample_duration
    type: b1
    doc: >-
      `sample_duration` is present.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: unused_flag
    type: b1
    doc: Zero.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: has_description_index
    type: b1
    doc: >-
      `description_index` is present.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: has_base_offset
    type: b1
    doc: >-
      `base_offset` is present.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: track_id
    type: u4
    doc: As in `tkhd`.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: base_offset
    type: u8
    if: has_base_offset
    doc: The place in the file from which offsets count.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: description_index
    type: u4
    if: has_description_index
    doc: The entry in `stsd`, counted from 1.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: sample_duration
    type: u4
    if: has_sample_duration
    doc: The default, in the track's ticks.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: sample_size
    type: u4
    if: has_sample_size
    doc: The default, in bytes.
    doc-ref: ISO/IEC 14496-12, tfhd
  - id: sample_flags
    type: u4
    if: has_sample_flags
    doc: Not used here.
    doc-ref: ISO/IEC 14496-12, tfhd
types:
  track_defaults:
    doc: The body of `trex`.
    doc-ref: ISO/IEC 14496-12, trex
    seq:
      - id: version
        type: u1
        doc: Of this box's layout.
        doc-ref: ISO/IEC 14496-12, trex
      - id: flags
        type: b24
        doc: Not used here.
        doc-ref: ISO/IEC 14496-12, trex
      - id: track_id
        type: u4
        doc: As in `tkhd`.
        doc-ref: ISO/IEC 14496-12, trex
      - id: description_index
        type: u4
        doc: The entry in `stsd`, counted from 1.
        doc-ref: ISO/IEC 14496-12, trex
      - id: sample_duration
        type: u4
        doc: In the track's ticks.
        doc-ref: ISO/IEC 14496-12, trex
      - id: sample_size
        type: u4
        doc: In bytes.
        doc-ref: ISO/IEC 14496-12, trex
  ticks:
    doc: The body of `tfdt`, which is when a fragment starts, and of `mehd`, which is the length of the movie.
    doc-ref: ISO/IEC 14496-12, tfdt and mehd
    seq:
      - id: version
        type: u1
        doc: 1 if the time has 64 bits.
        doc-ref: ISO/IEC 14496-12, tfdt and mehd
      - id: flags
        type: b24
        doc: Zero.
        doc-ref: ISO/IEC 14496-12, tfdt and mehd
      - id: time
        type:
          switch-on: version
          cases:
            1: u8
            _: u4
        doc: In the track's ticks for `tfdt`, and in the movie's for `mehd`.
        doc-ref: ISO/IEC 14496-12, tfdt and mehd
  run_header:
    doc: Opens `trun`, which lists samples that lie end to end. A row for each follows.
    doc-ref: ISO/IEC 14496-12, trun
    seq:
      - id: version
        type: u1
        doc: 1 if composition offsets are signed.
        doc-ref: ISO/IEC 14496-12, trun
      - id: unused_flags
        type: b12
        doc: Zero.
        doc-ref: ISO/IEC 14496-12, trun
      - id: has_composition_offsets
        type: b1
        doc: Rows have `composition_offset`.
        doc-ref: ISO/IEC 14496-12, trun
      - id: has_sample_flags
        type: b1
        doc: Rows have `sample_flags`.
        doc-ref: ISO/IEC 14496-12, trun
      - id: has_sizes
        type: b1
        doc: Rows have `sample_size`.
        doc-ref: ISO/IEC 14496-12, trun
      - id: has_durations
        type: b1
        doc: Rows have `sample_duration`.
        doc-ref: ISO/IEC 14496-12, trun
      - id: more_unused_flags
        type: b5
        doc: Zero.
        doc-ref: ISO/IEC 14496-12, trun
      - id: has_first_flags
        type: b1
        doc: >-
          `first_flags` is present.
        doc-ref: ISO/IEC 14496-12, trun
      - id: unused_flag
        type: b1
        doc: Zero.
        doc-ref: ISO/IEC 14496-12, trun
      - id: has_data_offset
        type: b1
        doc: >-
          `data_offset` is present.
        doc-ref: ISO/IEC 14496-12, trun
      - id: sample_count
        type: u4
        doc: Samples in the run.
        doc-ref: ISO/IEC 14496-12, trun
      - id: data_offset
        type: s4
        if: has_data_offset
        doc: From the base to the first sample. Without it, the run follows the one before.
        doc-ref: ISO/IEC 14496-12, trun
      - id: first_flags
        type: u4
        if: has_first_flags
        doc: Not used here.
        doc-ref: ISO/IEC 14496-12, trun
  run_row:
    doc: A row of `trun` with every field. Only those that the header announces are stored.
    doc-ref: ISO/IEC 14496-12, trun
    seq:
      - id: sample_duration
        type: u4
        doc: In the track's ticks.
        doc-ref: ISO/IEC 14496-12, trun
      - id: sample_size
        type: u4
        doc: In bytes.
        doc-ref: ISO/IEC 14496-12, trun
      - id: sample_flags
        type: u4
        doc: Not used here.
        doc-ref: ISO/IEC 14496-12, trun
      - id: composition_offset
        type: u4
        -signed: true
        doc: Ticks by which the sample is shown after it is decoded.
        doc-ref: ISO/IEC 14496-12, trun
