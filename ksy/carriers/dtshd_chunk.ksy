meta:
  id: dtshd_chunk
  title: Chunk header of a .dtshd file
  xref:
    etsi: TS 102 114
  license: MIT
  ks-version: '0.11'
  endian: be
  bit-endian: be
doc: |
  A .dtshd file is a run of chunks, each this header and then its body. The first chunk marks
  the file, and one holds the stream.
doc-ref: DTS-HD file format, chunks
-source: observed
-webide-representation: '{name_high}, {len_body_low:dec} bytes'
seq:
  - id: name_high
    type: u4
    enum: name_start
    doc: First four letters of the name.
    doc-ref: DTS-HD file format, chunks
  - id: name_low
    type: u4
    enum: name_end
    doc: Last four letters of the name.
    doc-ref: DTS-HD file format, chunks
  - id: len_body_high
    type: u4
    doc: High half of the size of the body.
    doc-ref: DTS-HD file format, chunks
  - id: len_body_low
    type: u4
    doc: Low half of the size of the body.
    doc-ref: DTS-HD file format, chunks
types:
  presentation_header:
    doc: The start of an `AUPR-HDR` chunk, which says how much of the stream is the audio that was encoded.
    doc-ref: DTS-HD file format, audio presentation header
    seq:
      - id: presentation_index
        type: u1
        doc: Numbers the presentation.
        doc-ref: DTS-HD file format, audio presentation header
      - id: flags
        type: u2
        doc: Say which further fields follow these.
        doc-ref: DTS-HD file format, audio presentation header
      - id: max_sample_rate
        type: b24
        -unit: Hz
        doc: The rate at which the other fields count samples.
        doc-ref: DTS-HD file format, audio presentation header
      - id: num_frames
        type: u4
        doc: Frames in the stream.
        doc-ref: DTS-HD file format, audio presentation header
      - id: samples_per_frame
        type: u2
        doc: Samples on each channel in a frame.
        doc-ref: DTS-HD file format, audio presentation header
      - id: original_samples_high
        type: u1
        doc: High byte of the number of samples that the encoder was given.
        doc-ref: DTS-HD file format, audio presentation header
      - id: original_samples_low
        type: u4
        doc: The rest of that number.
        doc-ref: DTS-HD file format, audio presentation header
      - id: channel_mask
        type: u2
        doc: The loudspeakers of the presentation.
        doc-ref: DTS-HD file format, audio presentation header
      - id: codec_delay
        type: u2
        doc: Samples that a decoder puts out before the first that the encoder was given.
        doc-ref: DTS-HD file format, audio presentation header
-code-tables:
  name_start:
    doc-ref: DTS-HD file format, chunks
    unlisted: Not read
  name_end:
    doc-ref: DTS-HD file format, chunks
    unlisted: Not read
enums:
  name_start:
    0x41555052:
      id: presentation_header
      doc: AUPR
    0x44545348:
      id: file_header
      doc: DTSH
    0x5354524d:
      id: stream_data
      doc: STRM
  name_end:
    0x2d484452:
      id: presentation_header
      doc: '-HDR'
    0x44415441:
      id: stream_data
      doc: DATA
    0x44484452:
      id: file_header
      doc: DHDR
