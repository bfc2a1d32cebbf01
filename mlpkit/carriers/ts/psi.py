"""The PAT and the PMTs: sections joined from packets, and what they say about each PID."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field

import numpy as np

from mlpkit.carriers.ts.packets import LEADS, Packets
from mlpkit.core.arrays import as_bytes, following, ints, rows_of
from mlpkit.core.errors import ParseError
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.kernels.ts.terms import PACKET, SIZE

SECTION = ksy.psi_section
POINTER = ksy.psi_section.types.pointer
ENTRY = ksy.psi_section.types.stream
DESCRIPTOR = ksy.mpeg_descriptors.types.descriptor
REGISTRATION = ksy.mpeg_descriptors.types.registration
LANGUAGE = ksy.mpeg_descriptors.types.language
EXTENSION = ksy.mpeg_descriptors.types.extension
TAGS = ksy.mpeg_descriptors.enums.tag
FORMAT_IDENTIFIERS = REGISTRATION.format_identifier.table
STREAM_TYPES = ENTRY.stream_type.table
CODECS_WITH_COMPANION = {row.codec for row in STREAM_TYPES if row.has_companion}
LENGTH = SECTION.section_length
HEADER_SIZE = (LENGTH.at + LENGTH.bits) // 8
CRC = SECTION.crc_32
STUFFING = SECTION.stuffing_byte
PES_PREFIX = ksy.pes_header.packet_start_code_prefix.magic
REMEMBERED = 1024
BAD_CRC = "fails its CRC"


@dataclass(frozen=True)
class Signalling:
    """What one PMT says about one PID. Descriptors are whole, with their tags and lengths."""

    program: int
    pid: int
    stream_type: int
    descriptors: tuple[bytes, ...]
    program_descriptors: tuple[bytes, ...]
    pcr_pid: int
    packet_size: int
    # Of the packet in which the section starts.
    offset: int = field(compare=False)
    # The program listed the PID in this way until here, and no longer lists it.
    is_withdrawn: bool = False

    @property
    def kind(self) -> str | None:
        """Video, data or another codec's audio, where the stream type alone says so."""
        return STREAM_TYPES.column.kind.get(self.stream_type)

    @property
    def is_bluray(self) -> bool:
        is_registered = any(FORMAT_IDENTIFIERS[code].bluray for code in self.registrations)
        return is_registered or LEADS[self.packet_size] > 0

    @property
    def codec(self) -> str | None:
        """What the entry surely declares. Only on Blu-ray does a private stream type have one meaning."""
        if self.kind:
            return None
        by_type = self.likely_codec if self.is_bluray else None
        return by_type or next(filter(None, self._announced_codecs()), None)

    @property
    def likely_codec(self) -> str | None:
        """What the stream type stands for, if the PID holds audio at all."""
        return STREAM_TYPES.column.codec.get(self.stream_type)

    def is_foreign_to(self, codecs: Collection[str]) -> bool:
        """It declares something that is none of these."""
        return bool(self.kind) or (self.codec or self.likely_codec) not in (None, *codecs)

    @property
    def could_be_cues(self) -> bool:
        """SCTE 35's cues share their stream type with Master Audio, and a capture often has none of them."""
        return self.stream_type == STREAM_TYPES.named.bluray_dts_hd_master and not self.is_bluray

    def _announced_codecs(self) -> Iterator[str | None]:
        for body in _bodies(self.descriptors, TAGS.named.dvb_extension, EXTENSION.size):
            kind = EXTENSION.descriptor_tag_extension
            yield kind.table.column.codec.get(kind.of(EXTENSION.parse(body)))
        # Outside DVB and SCTE the tags are private, so they count only on the stream type that those use.
        if self.stream_type == STREAM_TYPES.named.private_pes:
            for raw in self.descriptors:
                yield TAGS.column.codec.get(DESCRIPTOR.parse(raw).descriptor_tag)
        for body in _bodies(self.descriptors, TAGS.named.registration, REGISTRATION.size):
            yield FORMAT_IDENTIFIERS.column.codec.get(REGISTRATION.parse(body).format_identifier)

    @property
    def registrations(self) -> tuple[int, ...]:
        """The registered formats that the grammar knows: the stream's own, then its program's."""
        bodies = _bodies(
            (*self.descriptors, *self.program_descriptors), TAGS.named.registration, REGISTRATION.size
        )
        found = (REGISTRATION.parse(body).format_identifier for body in bodies)
        return tuple(int(code) for code in found if code in FORMAT_IDENTIFIERS)

    @property
    def language(self) -> str | None:
        for body in _bodies(self.descriptors, TAGS.named.iso_639_language, LANGUAGE.size):
            return str(LANGUAGE.parse(body).iso_639_language_code.decode("latin-1"))
        return None


def _bodies(descriptors: tuple[bytes, ...], tag: int, least: int) -> list[bytes]:
    parsed = (DESCRIPTOR.parse(raw) for raw in descriptors)
    return [each.body for each in parsed if each.descriptor_tag == tag and len(each.body) >= least]


def descriptor(tag: int, body: bytes) -> bytes:
    return trees.write(DESCRIPTOR.make(descriptor_tag=tag, descriptor_length=len(body), body=body))


def parse_section(raw: bytes) -> ksy.PsiSection | str:
    """The tree, or what is wrong."""
    if CRC.crc.remainders(as_bytes(raw), ints([0]), ints([len(raw)]))[0]:
        return BAD_CRC
    try:
        return SECTION.parse(raw)
    except ParseError:
        return "has lengths that do not add up"


def signed(tree: ksy.PsiSection) -> bytes:
    """A section with its length and CRC worked out."""
    tree.section_length = trees.bit_size(tree) // 8 - HEADER_SIZE
    covered = trees.write(tree)[: -CRC.bits // 8]
    tree.crc_32 = CRC.crc.of(covered)
    return trees.write(tree)


def signallings(tree: ksy.PsiSection, packet_size: int, offset: int) -> Iterator[Signalling]:
    if not trees.optional(lambda: tree.pmt):
        return
    shared = tuple(map(trees.write, tree.pmt.program_info.descriptors))
    for entry in tree.pmt.streams:
        own = tuple(map(trees.write, entry.es_info.descriptors))
        listed = tree.table_id_extension, entry.elementary_pid, int(entry.stream_type)
        yield Signalling(*listed, own, shared, tree.pmt.pcr_pid, packet_size, offset)


@dataclass
class Section:
    """`spans` are the file ranges of its bytes. `stuffing` bytes follow in its last packet."""

    offset: int
    raw: bytes = b""
    spans: list[tuple[int, int]] = field(default_factory=list)
    stuffing: int = 0

    @property
    def missing(self) -> int:
        if len(self.raw) < HEADER_SIZE:
            return HEADER_SIZE - len(self.raw)
        return HEADER_SIZE + int.from_bytes(self.raw[:HEADER_SIZE], "big") % LENGTH.modulus - len(self.raw)

    @property
    def end(self) -> int:
        return self.spans[-1][1]

    @property
    def is_private(self) -> bool:
        """Such a table may share a PMT's PID, and need not have a CRC."""
        return self.raw[0] not in SECTION.table_id.table

    def take(self, packet: bytes, offset: int, at: int, end: int) -> int:
        """Takes what it lacks from `packet[at:end]`, and says where it stopped."""
        start = at
        while at < end and (count := min(self.missing, end - at)):
            self.raw += packet[at : at + count]
            at += count
        self.spans.append((offset + start, offset + at))
        self.stuffing = SIZE - at if at < SIZE and packet[at] == STUFFING else 0
        return at


class SectionReader:
    """Joins the sections of one PID. One that is cut short comes out with bytes `missing`."""

    def __init__(self, parse: Callable[[bytes], object] = parse_section) -> None:
        """`parse` may be one that remembers."""
        self._parse = parse
        self._open: Section | None = None
        self._previous = -1, b""

    def sections(self, packets: Packets, *, skip_repeats: bool) -> Iterator[Section]:
        """With `skip_repeats`, a packet that repeats the sound sections of the one before costs nothing."""
        has_payload, scrambled = packets.read(PACKET.has_payload, PACKET.transport_scrambling_control)
        packets = packets[(has_payload == 1) & (scrambled == 0)]
        matrix, starts = packets.matrix(), packets.payload_start()
        opens, counters = packets.read(PACKET.payload_unit_start_indicator, PACKET.continuity_counter)
        fresh = np.ones(len(packets), bool)
        if skip_repeats:
            fresh[1:] = (matrix[1:, PACKET.size :] != matrix[:-1, PACKET.size :]).any(axis=1) | (
                opens[1:] == 0
            )
        firsts = rows_of(fresh)
        for first, end in zip(firsts.tolist(), following(firsts, len(packets)).tolist(), strict=True):
            for row in range(first, end):
                packet, start = matrix[row].tobytes(), int(starts[row])
                previous, self._previous = self._previous, (int(counters[row]), packet[start:])
                if self._open and previous == self._previous:
                    continue
                done = self._feed(packet, int(packets.offset[row]), start, bool(opens[row]))
                yield from done
                is_sound = (each.is_private or not isinstance(self._parse(each.raw), str) for each in done)
                if self._open is None and all(is_sound):
                    break

    def _feed(self, packet: bytes, offset: int, at: int, opens: bool) -> list[Section]:
        # After a splice the PID of an old PMT may carry PES packets, and no section starts as they do.
        if at >= SIZE or (opens and packet.startswith(PES_PREFIX, at)):
            return []
        done = []
        body = at + POINTER.size * opens
        first = min(body + int.from_bytes(packet[at:body], "big"), SIZE) if opens else SIZE
        if self._open:
            self._open.take(packet, offset, body, first)
            if opens or not self._open.missing:
                done, self._open = [self._open], None
        while first < SIZE and packet[first] != STUFFING:
            section = Section(offset)
            first = section.take(packet, offset, first, SIZE)
            if section.missing:
                self._open = section
            else:
                done.append(section)
        return done
