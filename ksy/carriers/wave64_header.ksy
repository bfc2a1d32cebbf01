meta:
  id: wave64_header
  title: Header of a Wave64 file
  xref:
    sony: Wave64
  license: MIT
  ks-version: "0.11"
  endian: le
  bit-endian: be
doc: |
  Wave64 is WAV with ids of 16 bytes and sizes of 64 bits. Chunks follow this header, each at a
  multiple of eight bytes. The bodies of `fmt ` and `bext` are those of `wav_header`.
doc-ref: Sony Wave64, file structure
-source: observed
-webide-representation: '{len_file:dec} bytes'
seq:
  - id: riff
    type: u4
    valid: 0x66666972
    doc: The letters `riff`.
    doc-ref: Sony Wave64, file structure
  - id: riff_tail
    size: 12
    doc: The rest of that id.
    doc-ref: Sony Wave64, file structure
  - id: len_file
    type: u8
    doc: Bytes in the whole file.
    doc-ref: Sony Wave64, file structure
  - id: wave
    type: u4
    valid: 0x65766177
    doc: The letters `wave`.
    doc-ref: Sony Wave64, file structure
  - id: wave_tail
    size: 12
    doc: The rest of that id.
    doc-ref: Sony Wave64, file structure
instances:
  alignment:
    value: 8
    doc: Every chunk starts at a multiple of this many bytes.
    doc-ref: Sony Wave64, file structure
types:
  chunk_header:
    doc: Opens every chunk.
    doc-ref: Sony Wave64, file structure
    seq:
      - id: id
        type: u4
        doc: For a chunk that WAV has too, its four letters there.
        doc-ref: Sony Wave64, file structure
      - id: id_tail
        size: 12
        doc: The rest of the id.
        doc-ref: Sony Wave64, file structure
      - id: len_chunk
        type: u8
        doc: Bytes in the chunk with this header. FFmpeg counts the padding after the audio too.
        doc-ref: Sony Wave64, file structure
