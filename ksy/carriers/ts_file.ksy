meta:
  id: ts_file
  title: MPEG-2 transport stream
  license: MIT
  ks-version: "0.11"
  imports:
    - ts_packet
  endian: be
  bit-endian: be
doc: |
  A whole, undamaged transport stream of 188, 192 or 204-byte packets. Sections and PES packets
  span transport packets, so the host language joins payloads and hands them to `psi_section`
  and `pes_header`.
doc-ref: ISO/IEC 13818-1, 2.4.3.1
-source: specified
seq:
  - id: entries
    type: entry(is_timestamped, is_protected)
    repeat: eos
    doc: The packets, in order.
    doc-ref: ISO/IEC 13818-1, 2.4.3.1
instances:
  first_byte:
    pos: 0
    type: u1
    doc: Look-ahead to the first sync byte of a plain stream.
    doc-ref: ISO/IEC 13818-1, 2.4.3.1
    -source: practice
  byte_188:
    pos: 188
    type: u1
    if: _io.size > 188
    doc: Look-ahead to the second sync byte of a plain stream.
    doc-ref: ISO/IEC 13818-1, 2.4.3.1
    -source: practice
  byte_204:
    pos: 204
    type: u1
    if: _io.size > 204
    doc: Look-ahead to the second sync byte of a stream with parity.
    doc-ref: ISO/IEC 13818-1, 2.4.3.1
    -source: practice
  is_plain:
    value: '_io.size > 188 ? first_byte == 0x47 and byte_188 == 0x47 : true'
    doc: Packets have 188 bytes.
    doc-ref: ISO/IEC 13818-1, 2.4.3.1
    -source: practice
  is_protected:
    value: '_io.size > 204 ? not is_plain and first_byte == 0x47 and byte_204 == 0x47 : false'
    doc: Packets have 204 bytes.
    doc-ref: ISO/IEC 13818-1, 2.4.3.1
    -source: practice
  is_timestamped:
    value: not is_plain and not is_protected
    doc: Packets have 192 bytes, as on Blu-ray.
    doc-ref: ISO/IEC 13818-1, 2.4.3.1
    -source: practice
types:
  entry:
    doc: One packet, with what a recording adds to it.
    doc-ref: ISO/IEC 13818-1, 2.4.3.2
    params:
      - id: is_timestamped
        type: bool
        doc: Four bytes come before the packet.
      - id: is_protected
        type: bool
        doc: Sixteen bytes come after it.
    seq:
      - id: extra_header
        type: extra_header
        if: is_timestamped
        doc: Blu-ray's prefix.
        doc-ref: Not specified; observed in Blu-ray streams
        -source: observed
      - id: packet
        size: 188
        type: ts_packet
        doc: The packet.
        doc-ref: ISO/IEC 13818-1, 2.4.3.2
      - id: parity
        size: 16
        if: is_protected
        doc: Reed-Solomon parity, or filler in its place.
        doc-ref: ETSI EN 300 421, outer coding
        -source: standard
  extra_header:
    doc: Says when the packet is to be delivered.
    doc-ref: Not specified; observed in Blu-ray streams
    -source: observed
    seq:
      - id: copy_permission_indicator
        type: b2
        doc: Zero unless the stream is encrypted.
        doc-ref: Not specified; observed in Blu-ray streams
      - id: arrival_time_stamp
        type: b30
        doc: Arrival time, in 27 MHz ticks.
        doc-ref: Not specified; observed in Blu-ray streams
