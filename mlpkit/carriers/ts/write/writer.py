"""Writes a transport stream with one program and one elementary stream, at the times that it is given."""

from __future__ import annotations

from typing import BinaryIO, TypeVar

import numpy as np

from mlpkit.carriers.ts import pes_headers, psi
from mlpkit.carriers.ts.clock import MODULUS, PCR, PCR_AT, PCR_END, TICKS, TIMED_BYTE
from mlpkit.carriers.ts.packets import COUNTER
from mlpkit.carriers.ts.psi import SECTION, STUFFING, Signalling
from mlpkit.carriers.ts.write.rewriting import DESCRIPTORS, PAYLOAD, packets_of
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Floats, Ints, as_bytes, following, ints, preceding, spread, starts_of
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.tables import structure_of
from mlpkit.core.kernels.ts.terms import ADAPTATION, ADAPTATION_AT, PACKET, SIZE

PROGRAM, PMT_PID, AUDIO_PID = 1, 0x100, 0x101
BLANK_ENTRY = Signalling(PROGRAM, AUDIO_PID, 0, (), (), AUDIO_PID, SIZE, 0)

# In seconds. DVB asks for a PCR every 40 ms, and recommends the tables every 100.
PCR_INTERVAL = 0.04
TABLE_INTERVAL = 0.1 - PCR_INTERVAL

PES_HEADER_SIZE = pes_headers.STAMP_END
LARGEST_PAYLOAD = pes_headers.HEADER.pes_packet_length.modulus - 1 + pes_headers.LENGTH_END - PES_HEADER_SIZE
PCR_FIELD_SIZE = PCR_END - PACKET.size
USUAL_TABLE_PACKETS = 2
TABLES = SECTION.table_id.table.named
Made = TypeVar("Made")


def _with_reserved_bits(tree: Made) -> Made:
    """MPEG sets the bits that it reserves, and those that it calls markers."""
    for field in structure_of(tree).fields:
        if field.name.startswith(("reserved", "marker")) and field.constant is None:
            setattr(tree, field.name, field.modulus - 1)
    return tree


def _signed(section: ksy.PsiSection) -> bytes:
    section.table_id_extension = PROGRAM
    section.section_syntax_indicator = section.current_next_indicator = True
    return psi.signed(_with_reserved_bits(section))


def _pat() -> bytes:
    program = _with_reserved_bits(SECTION.types.program.make(program_number=PROGRAM, pid=PMT_PID))
    return _signed(
        SECTION.make(table_id=TABLES.program_association, pat=SECTION.pat.make(programs=[program]))
    )


def _pmt(entry: Signalling, version: int) -> bytes:
    own = b"".join(entry.descriptors)
    stream = psi.ENTRY.make(
        stream_type=entry.stream_type,
        elementary_pid=AUDIO_PID,
        es_info_length=len(own),
        es_info=DESCRIPTORS.parse(own),
    )
    body = SECTION.pmt.make(
        pcr_pid=AUDIO_PID, program_info=DESCRIPTORS.parse(b""), streams=[_with_reserved_bits(stream)]
    )
    return _signed(
        SECTION.make(table_id=TABLES.program_map, version_number=version, pmt=_with_reserved_bits(body))
    )


def _pes_headers(sizes: Ints, due: Floats) -> Bytes:
    stamp = _with_reserved_bits(pes_headers.STAMP.make(prefix=pes_headers.STAMP.pts_only_prefix))
    options = ksy.pes_header.types.option_fields.make(
        data_alignment_indicator=True,
        pts_flag=True,
        pes_header_data_length=pes_headers.STAMP.size,
        data=ksy.pes_header.types.header_data.make(True, False, pts=stamp, rest=b""),
    )
    stream_id = pes_headers.HEADER.stream_id.table.named.private_stream_1
    headers = np.tile(
        as_bytes(trees.write(pes_headers.HEADER.make(stream_id=stream_id, options=options))), len(sizes)
    )
    starts, ticks = PES_HEADER_SIZE * np.arange(len(sizes)), ints(np.rint(due * TICKS)) % MODULUS
    pes_headers.HEADER.pes_packet_length.write(
        headers, starts, sizes + PES_HEADER_SIZE - pes_headers.LENGTH_END
    )
    for field in (pes_headers.STAMP.low, pes_headers.STAMP.middle, pes_headers.STAMP.high):
        ticks, part = np.divmod(ticks, field.modulus)
        field.write(headers, starts + pes_headers.OPTIONS_END, part)
    return headers


def _write_clocks(data: Bytes, packets: Ints, seconds: Floats) -> None:
    """Fills in the PCR of packets whose adaptation fields have room for one."""
    per_base = PCR.extensions_per_base
    base, extension = np.divmod(ints(np.rint(seconds * TICKS * per_base)), per_base)
    high, low = np.divmod(base % MODULUS, PCR.base_low.modulus)
    ADAPTATION.pcr_flag.write(data, packets + ADAPTATION_AT, 1)
    for field, values in ((PCR.base_high, high), (PCR.base_low, low), (PCR.extension, extension)):
        field.write(data, packets + PCR_AT, values)


def _spans_in(seconds: Floats) -> Ints:
    return np.maximum(ints(np.ceil(seconds / PCR_INTERVAL)), 1)


def most_packets(sizes: Ints, durations: Floats) -> Ints:
    """An upper bound on the packets that go out with each unit, for planning."""
    spans = _spans_in(durations)
    largest = -(-sizes // spans) + PES_HEADER_SIZE + PCR_FIELD_SIZE
    return ints(spans * (-(-largest // PAYLOAD) + USUAL_TABLE_PACKETS))


class TsWriter:
    """The rate is variable: a span of packets starts with a PCR, and fills the time until the next."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._entry: Signalling | None = None
        self._version = -1
        self._tables = np.zeros((0, SIZE), np.uint8)
        self._counters = dict.fromkeys((PACKET.pat_pid, PMT_PID, AUDIO_PID), 0)
        self._table_period = -1

    def announce(self, entry: Signalling) -> None:
        """Sends new tables, if the stream's entry has changed."""
        if entry != self._entry:
            self._entry, self._version = entry, (self._version + 1) % SECTION.version_number.modulus
            packets = packets_of(PACKET.pat_pid, _pat(), 0)
            packets += packets_of(PMT_PID, _pmt(entry, self._version), 0)
            self._tables = as_bytes(b"".join(packets)).reshape(-1, SIZE)
            self._send(self._tables.copy())

    def write(
        self, data: Bytes, sizes: Ints, due: Floats, times: Floats
    ) -> tuple[Floats, Floats, Ints, Ints]:
        """Sends unit n in a PES packet between `times[n]` and `times[n + 1]`.

        Gives for each of their packets when it begins and ends, its payload, and the bytes of `data` by its
        end.
        """
        counts = np.minimum(_spans_in(np.diff(times)), sizes)
        unit, index = np.repeat(np.arange(len(sizes)), counts), spread(np.zeros_like(counts), counts)
        begins = times[unit] + np.diff(times)[unit] * index / counts[unit]
        audio = sizes[unit] * (index + 1) // counts[unit] - sizes[unit] * index // counts[unit]
        header = PES_HEADER_SIZE * (index == 0)
        audio_packets = -(-(header + audio + PCR_FIELD_SIZE) // PAYLOAD)
        period = ints(begins / TABLE_INTERVAL)
        tables = period != preceding(period, self._table_period)
        self._table_period = int(period[-1])
        all_packets = audio_packets + len(self._tables) * tables

        first = starts_of(audio_packets)
        payload = np.full(int(audio_packets.sum()), PAYLOAD)
        payload[first] -= PCR_FIELD_SIZE
        payload[first + audio_packets - 1] -= PAYLOAD * audio_packets - PCR_FIELD_SIZE - header - audio
        own = payload.copy()
        own[first] -= header
        packets = self._audio_packets(data, _pes_headers(sizes, due), payload, own)
        _write_clocks(packets.ravel(), SIZE * first, begins)

        output = np.empty((int(all_packets.sum()), SIZE), np.uint8)
        output[spread(starts_of(all_packets), audio_packets)] = packets
        output[(starts_of(all_packets) + audio_packets)[tables, None] + np.arange(len(self._tables))] = (
            self._tables
        )
        self._send(output)
        pace = np.repeat((following(begins, times[-1]) - begins) / all_packets, audio_packets)
        places = spread(np.zeros_like(first), audio_packets) - TIMED_BYTE / SIZE
        begins = np.repeat(begins, audio_packets) + pace * places
        return begins, begins + pace, payload, np.cumsum(own)

    def _audio_packets(self, data: Bytes, headers: Bytes, payload: Ints, own: Ints) -> Bytes:
        """Each is stuffing, then `payload - own` bytes of `headers`, then `own` bytes of `data`."""
        source = np.concatenate([_blank_packet(), headers, data])
        sizes = np.column_stack([SIZE - payload, payload - own, own])
        starts = np.column_stack(
            [np.zeros_like(own), SIZE + starts_of(payload - own), SIZE + len(headers) + starts_of(own)]
        )
        packets = kernels.join_ranges(source, starts[sizes > 0], (starts + sizes)[sizes > 0])
        at, short = SIZE * np.arange(len(own)), payload < PAYLOAD
        PACKET.payload_unit_start_indicator.write(packets, at[payload > own], 1)
        PACKET.has_adaptation_field.write(packets, at[~short], 0)
        PACKET.adaptation_field_length.write(packets, at[short], SIZE - ADAPTATION_AT - payload[short])
        return packets.reshape(-1, SIZE)

    def _send(self, packets: Bytes) -> None:
        data, at = packets.ravel(), SIZE * np.arange(len(packets))
        pids = PACKET.pid.read(data, at)
        for pid, counter in self._counters.items():
            own = at[pids == pid]
            COUNTER.write(data, own, (counter + np.arange(len(own))) % COUNTER.modulus)
            self._counters[pid] = counter + len(own)
        self._file.write(data.data)

    def close(self, seconds: float) -> None:
        """A last PCR, so that the last unit's packets have a time too."""
        packet, start = _blank_packet().copy(), ints([0])
        PACKET.has_payload.write(packet, start, 0)
        COUNTER.write(packet, start, (self._counters[AUDIO_PID] - 1) % COUNTER.modulus)
        _write_clocks(packet, start, np.array([seconds]))
        self._file.write(packet.data)


def _blank_packet() -> Bytes:
    """One whose adaptation field fills it with stuffing."""
    length = SIZE - ADAPTATION_AT
    field = ADAPTATION.make(stuffing=bytes([STUFFING]) * (length - ADAPTATION.size))
    packet = PACKET.make(pid=AUDIO_PID, adaptation_field_length=length, adaptation_field=field, payload=b"")
    packet.has_adaptation_field = packet.has_payload = True
    return as_bytes(trees.write(packet))
