meta:
  id: ts_file
  title: MPEG-2 transport stream
  file-extension:
    - m2ts
    - ts
  xref:
    iso: 13818-1
    mime: video/mp2t
  license: MIT
  ks-version: "0.11"
  imports:
    - pes_header
    - psi_section
    - ts_packet
  endian: be
  bit-endian: be
doc: |
  A whole, undamaged transport stream of 188, 192 or 204-byte packets. An entry has the PAT, PMT or
  PES header that starts in its packet, if it ends there too. For a longer section, join the payloads
  and hand them to `psi_section`.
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
    -webide-representation: '{packet}'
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
    instances:
      section:
        io: packet._io
        pos: ofs_section
        size: len_section
        type: psi_section
        if: has_section
        doc: The first section that starts here. A PMT leads on to its descriptors.
        doc-ref: ISO/IEC 13818-1, 2.4.4
      pes:
        io: packet._io
        pos: ofs_payload
        type: pes_header
        if: has_pes_header
        doc: The header of the PES packet that starts here.
        doc-ref: ISO/IEC 13818-1, 2.4.3.6
      ofs_payload:
        value: 188 - packet.payload.size
        doc: Where the payload starts in the packet.
        doc-ref: ISO/IEC 13818-1, 2.4.3.2
      opens_unit:
        value: >-
          packet.payload_unit_start_indicator and packet.has_payload and
          packet.transport_scrambling_control == 0 and ofs_payload + 9 <= 188
        doc: A section or a PES packet starts in the clear, and has room for a header.
        doc-ref: ISO/IEC 13818-1, 2.4.3.3
      payload_peek:
        io: packet._io
        pos: ofs_payload
        type: u4
        if: opens_unit
        doc: Look-ahead to the pointer of a section, or to the start code of a PES packet.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7 and 2.4.4.2
      ofs_section:
        value: 'opens_unit ? ofs_payload + 1 + (payload_peek >> 24) : 188'
        doc: Where a section would start in the packet.
        doc-ref: ISO/IEC 13818-1, 2.4.4.2
      section_peek:
        io: packet._io
        pos: ofs_section
        type: u4
        if: ofs_section + 4 <= 188
        doc: Look-ahead to its `table_id`, its two indicators and its `section_length`.
        doc-ref: ISO/IEC 13818-1, 2.4.4.5
      len_section:
        value: 'ofs_section + 4 <= 188 ? 3 + ((section_peek >> 8) & 0xfff) : 188'
        doc: Its size, which is `section_length` and the three bytes up to there.
        doc-ref: ISO/IEC 13818-1, 2.4.4.5
      has_section:
        value: >-
          ofs_section + len_section > 188 ? false : (section_peek >> 24 == 0 or section_peek >> 24 == 2) and
          ((section_peek >> 22) & 3) == 2
        doc: It fits, and starts as a PAT or a PMT does, which no PES packet can.
        doc-ref: ISO/IEC 13818-1, 2.4.4.5
      pes_length_peek:
        io: packet._io
        pos: ofs_payload + 8
        type: u1
        if: opens_unit
        doc: Look-ahead to where a PES header has `pes_header_data_length`.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
      has_pes_header:
        value: 'opens_unit ? payload_peek >> 8 == 1 and ofs_payload + 9 + pes_length_peek <= 188 : false'
        doc: The payload has the start code of a PES packet, and all of its header.
        doc-ref: ISO/IEC 13818-1, 2.4.3.7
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
