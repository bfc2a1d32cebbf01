"""Changes to the tables of a transport stream that leave every other packet as it was."""

import shutil
import tempfile
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import BinaryIO

import numpy as np

from mlpkit.carriers import sniff
from mlpkit.carriers.base import Request
from mlpkit.carriers.ts import psi
from mlpkit.carriers.ts.packets import COUNTER, LEADS, ByPid
from mlpkit.carriers.ts.psi import POINTER, SECTION, STUFFING, Section, Signalling
from mlpkit.carriers.ts.stream import TransportStream
from mlpkit.core.errors import UsageError
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.jobs import EditJob
from mlpkit.core.kernels.ts.terms import ADAPTATION, PACKET, SIZE
from mlpkit.files.source import CHUNK, Source

DESCRIPTORS = ksy.mpeg_descriptors
PAYLOAD = SIZE - PACKET.size

Change = Callable[[Signalling], Signalling]


def _reopened(file: BinaryIO) -> tuple[TransportStream, Iterator[ByPid]]:
    file.seek(0)
    carrier = sniff.carrier_for(Source(file), Request())
    assert isinstance(carrier, TransportStream)

    def buffers() -> Iterator[ByPid]:
        while not carrier.framer.finished:
            yield ByPid(carrier.framer.read())

    return carrier, buffers()


def rewrite_entry(job: EditJob, pid: int, change: Change) -> int:
    """Gives a PID the stream type and descriptors that `change` returns, in every PMT of the output.

    Sections are changed where they lie if all fit. If not, their PID is cut into packets anew, which may
    lengthen the file. Returns the number of sections changed.
    """
    carrier, buffers = _reopened(job.result.file())
    rewritten = lru_cache(maxsize=256)(lambda raw: _rewritten(raw, pid, carrier.packet_size, change))
    changed, crowded = 0, set()
    for by_pid in buffers:
        for table_pid, section in carrier.tables.sections(by_pid, skip_repeats=False):
            if (new := rewritten(section.raw)) != section.raw:
                changed += 1
                if not _store(job.output, section, new):
                    crowded.add(table_pid)
    if crowded:
        with tempfile.TemporaryFile() as spare:
            _repacketise(job, spare, crowded, rewritten)
            spare.seek(0)
            job.output.seek(0)
            job.output.truncate()
            shutil.copyfileobj(spare, job.output, CHUNK)
        job.note("the new PMT did not fit where the old one was, so its packets were made anew")
    return changed


def _rewritten(raw: bytes, pid: int, packet_size: int, change: Change) -> bytes:
    tree = SECTION.parse(raw)
    if not trees.optional(lambda: tree.pmt):
        return raw
    for entry, old in zip(tree.pmt.streams, list(psi.signallings(tree, packet_size, 0)), strict=True):
        if old.pid == pid:
            new = change(old)
            own, shared = b"".join(new.descriptors), b"".join(new.program_descriptors)
            entry.stream_type = new.stream_type
            entry.es_info, entry.es_info_length = DESCRIPTORS.parse(own), len(own)
            tree.pmt.program_info, tree.pmt.program_info_length = (
                DESCRIPTORS.parse(shared),
                len(shared),
            )
    if trees.bit_size(tree) // 8 - psi.HEADER_SIZE > SECTION.max_section_length:
        raise UsageError("the PMT has no room for these descriptors")
    return psi.signed(tree)


def _store(file: BinaryIO, section: Section, new: bytes) -> bool:
    """Writes a section over an old one, if it can end in the same packet with nothing after it to move."""
    growth, (start, end) = len(new) - len(section.raw), section.spans[-1]
    if growth > section.stuffing or (growth < 0 and (not section.stuffing or end + growth <= start)):
        return False
    new += bytes([STUFFING]) * -growth
    for first, stop in [*section.spans[:-1], (start, end + max(growth, 0))]:
        file.seek(first)
        file.write(new[: stop - first])
        new = new[stop - first :]
    return True


def packets_of(pid: int, section: bytes, counter: int) -> list[bytes]:
    """A section in packets of its own, the first with this continuity counter."""
    payload = trees.write(POINTER.make(pointer_field=0)) + section
    payload += bytes([STUFFING]) * (-len(payload) % PAYLOAD)
    return [
        trees.write(
            PACKET.make(
                payload_unit_start_indicator=not index,
                pid=pid,
                has_payload=True,
                continuity_counter=(counter + index) % COUNTER.modulus,
                payload=payload[index * PAYLOAD : (index + 1) * PAYLOAD],
            )
        )
        for index in range(len(payload) // PAYLOAD)
    ]


def _repacketise(job: EditJob, target: BinaryIO, pids: set[int], rewritten: Callable[[bytes], bytes]) -> None:
    """Drops the packets of these PIDs, and writes each section where its last packet was."""
    carrier, buffers = _reopened(job.result.file())
    size, lead = carrier.packet_size, LEADS[carrier.packet_size]
    parsed = lru_cache(maxsize=256)(psi.parse_section)
    readers = {pid: psi.SectionReader(parsed) for pid in pids}
    counters = dict.fromkeys(pids, 0)
    made = lru_cache(maxsize=256)(packets_of)
    job.output.seek(0)
    for by_pid in buffers:
        packets = by_pid.packets[np.isin(by_pid.pid, list(pids))]
        if packets.adaptation_flag(ADAPTATION.pcr_flag).any():
            raise UsageError(
                "the new PMT does not fit, and its packets cannot be made anew as they hold the PCR"
            )
        due: dict[int, list[bytes]] = {offset: [] for offset in packets.offset.tolist()}
        for pid, reader in readers.items():
            for section in reader.sections(by_pid[pid], skip_repeats=False):
                if not section.missing:
                    is_sound = not isinstance(parsed(section.raw), str)
                    new = made(pid, rewritten(section.raw) if is_sound else section.raw, counters[pid])
                    counters[pid] = (counters[pid] + len(new)) % COUNTER.modulus
                    holder = np.searchsorted(packets.offset, section.spans[-1][0], "right") - 1
                    due[int(packets.offset[holder])] += new
        for offset, new in due.items():
            _copy(job.output, target, offset - lead - job.output.tell())
            record = job.output.read(size - max(lead - offset, 0))
            target.writelines(record[:lead] + packet + record[lead + SIZE :] for packet in new)
    shutil.copyfileobj(job.output, target, CHUNK)


def _copy(source: BinaryIO, target: BinaryIO, count: int) -> None:
    while count > 0 and (data := source.read(min(count, CHUNK))):
        count -= target.write(data)
