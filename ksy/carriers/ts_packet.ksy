meta:
  id: ts_packet
  title: MPEG-2 transport packet
  xref:
    iso: 13818-1
  license: MIT
  ks-version: "0.11"
  endian: be
  bit-endian: be
doc: One packet of 188 bytes. It must fill the stream it is read from.
doc-ref: ISO/IEC 13818-1, 2.4.3.2
-source: specified
-webide-representation: PID {pid}, counter {continuity_counter:dec}
seq:
  - id: sync_byte
    type: u1
    valid: 0x47
    doc: Marks a packet.
    doc-ref: ISO/IEC 13818-1, 2.4.3.3
  - id: transport_error_indicator
    type: b1
    doc: A receiver found errors in this packet that it could not correct.
    doc-ref: ISO/IEC 13818-1, 2.4.3.3
  - id: payload_unit_start_indicator
    type: b1
    doc: A PES packet starts with this payload, or a section starts in it.
    doc-ref: ISO/IEC 13818-1, 2.4.3.3
  - id: transport_priority
    type: b1
    doc: The packet matters more than others of its PID.
    doc-ref: ISO/IEC 13818-1, 2.4.3.3
  - id: pid
    -orig-id: PID
    type: b13
    doc: The stream or table that the packet belongs to.
    doc-ref: ISO/IEC 13818-1, 2.4.3.3
  - id: transport_scrambling_control
    type: b2
    doc: Zero if the payload is in the clear.
    doc-ref: ISO/IEC 13818-1, 2.4.3.3
  - id: has_adaptation_field
    type: b1
    doc: The high bit of `adaptation_field_control`.
    doc-ref: ISO/IEC 13818-1, 2.4.3.3
  - id: has_payload
    type: b1
    doc: The low bit of `adaptation_field_control`.
    doc-ref: ISO/IEC 13818-1, 2.4.3.3
  - id: continuity_counter
    type: b4
    doc: Counts this PID's packets that have a payload, modulo 16.
    doc-ref: ISO/IEC 13818-1, 2.4.3.3
  - id: adaptation_field_length
    type: u1
    if: has_adaptation_field
    doc: Bytes in the adaptation field after this one.
    doc-ref: ISO/IEC 13818-1, 2.4.3.5
  - id: adaptation_field
    size: adaptation_field_length
    type: adaptation
    if: has_flags
    doc: Clock, flags and stuffing.
    doc-ref: ISO/IEC 13818-1, 2.4.3.4
  - id: payload
    size-eos: true
    doc: Bytes of PES packets or sections.
    doc-ref: ISO/IEC 13818-1, 2.4.3.2
instances:
  has_flags:
    value: 'has_adaptation_field ? adaptation_field_length > 0 : false'
    doc: The adaptation field is more than its length.
    doc-ref: ISO/IEC 13818-1, 2.4.3.4
  len_packet:
    value: 188
    doc: Bytes in a packet.
    doc-ref: ISO/IEC 13818-1, 2.4.3.2
  pat_pid:
    value: 0
    doc: The PID of the program association table.
    doc-ref: ISO/IEC 13818-1, 2.4.3.3
  first_free_pid:
    value: 0x10
    doc: Lower PIDs are kept for tables.
    doc-ref: ISO/IEC 13818-1, 2.4.3.3
  null_pid:
    value: 0x1fff
    doc: The PID of filler packets.
    doc-ref: ISO/IEC 13818-1, 2.4.3.3
types:
  adaptation:
    doc: What a packet carries besides its payload.
    doc-ref: ISO/IEC 13818-1, 2.4.3.4
    seq:
      - id: discontinuity_indicator
        type: b1
        doc: The continuity counter may jump here, and on a PCR PID a new time base starts.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: random_access_indicator
        type: b1
        doc: A decoder can start with the next PES packet.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: elementary_stream_priority_indicator
        type: b1
        doc: This payload matters more than others of its PID.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: pcr_flag
        -orig-id: PCR_flag
        type: b1
        doc: A PCR follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: opcr_flag
        -orig-id: OPCR_flag
        type: b1
        doc: An original PCR follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: splicing_point_flag
        type: b1
        doc: A countdown follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: transport_private_data_flag
        type: b1
        doc: Private data follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: adaptation_field_extension_flag
        type: b1
        doc: An extension follows.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: pcr
        type: clock_reference
        if: pcr_flag
        doc: The program's clock as the last bit of its base arrives.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: opcr
        type: clock_reference
        if: opcr_flag
        doc: The clock of the stream that this one was made from.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: splice_countdown
        type: u1
        if: splicing_point_flag
        -signed: true
        doc: Signed. Packets of this PID until a splice.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: transport_private_data_length
        type: u1
        if: transport_private_data_flag
        doc: Bytes of private data.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: private_data
        size: transport_private_data_length
        if: transport_private_data_flag
        doc: Not interpreted.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: adaptation_field_extension_length
        type: u1
        if: adaptation_field_extension_flag
        doc: Bytes in the extension.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: extension
        size: adaptation_field_extension_length
        if: adaptation_field_extension_flag
        doc: Timing hints for remultiplexers, not interpreted.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: stuffing
        size-eos: true
        doc: Bytes of 0xFF that fill the packet.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
  clock_reference:
    doc: A reading of the 27 MHz system clock.
    doc-ref: ISO/IEC 13818-1, 2.4.3.5
    seq:
      - id: base_high
        type: b1
        doc: The top bit of the 33-bit base, which counts at 90 kHz.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: base_low
        type: b32
        doc: The rest of the base.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: reserved
        type: b6
        doc: Reserved.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
      - id: extension
        type: b9
        doc: Ticks of 27 MHz past the base, 0 to 299.
        doc-ref: ISO/IEC 13818-1, 2.4.3.5
    instances:
      base_rate:
        value: 90000
        doc: Ticks of the base, and of a PTS, in a second.
        doc-ref: ISO/IEC 13818-1, 2.4.2.2
      extensions_per_base:
        value: 300
        doc: Ticks of the extension in one of the base.
        doc-ref: ISO/IEC 13818-1, 2.4.2.2
