"""Follows the PAT and the PMTs through a file, and tells what each change of them lists."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from mlpkit.carriers.base import FileCarrier
from mlpkit.carriers.ts import psi, rules
from mlpkit.carriers.ts.packets import ByPid
from mlpkit.carriers.ts.psi import SECTION, Section, SectionReader, Signalling
from mlpkit.core.errors import ReadError
from mlpkit.core.grammar import ksy
from mlpkit.core.kernels.ts.terms import PACKET

PAT_PID = PACKET.pat_pid
# A satellite multiplex has some two hundred.
MOST_PIDS = 1024
# Tables are read in Python. A step is a section, an entry of one that changes, or a byte of one that is new.
FIRST_TABLE_STEPS = 1 << 16
BYTES_PER_TABLE_STEP = 1000
# Of a PAT that has not changed.
ENTRIES_PER_STEP = 32


class Listing(NamedTuple):
    """What a program holds from some offset on. One that the PAT has dropped holds nothing."""

    program: int
    offset: int
    entries: tuple[Signalling, ...] = ()


class Tables:
    def __init__(self, carrier: FileCarrier, packet_size: int, on_listing: Callable[[Listing], None]) -> None:
        self._carrier, self._packet_size, self._on_listing = carrier, packet_size, on_listing
        self._parsed = lru_cache(psi.REMEMBERED)(psi.parse_section)
        self._contents = lru_cache(psi.REMEMBERED)(self._parse)
        # The PIDs that hold a table, each with the offset from which it does.
        self.since = {PAT_PID: 0}
        self._readers = {PAT_PID: SectionReader(self._parsed)}
        # By PID, `table_id_extension` and `section_number`: the last section, and its version.
        self._last: dict[tuple[int, int, int], tuple[bytes, int]] = {}
        # The PID of each program's PMT, by the PAT in force.
        self._programs: dict[int, int] = {}
        self._steps = 0

    def first_listings(self, by_pid: ByPid) -> tuple[dict[int, int], list[Section]]:
        """The programs of the first PAT, and the first PMT of each that has one. Nothing is taken yet."""
        pat = next(self._sound(by_pid, PAT_PID), None)
        programs = _programs_in(pat[1]) if pat else {}
        found: dict[int, Section] = {}
        for pid in dict.fromkeys(programs.values()):
            wanted = {number for number, own in programs.items() if own == pid}
            for section, tree in self._sound(by_pid, pid):
                if tree.table_id_extension in wanted and SECTION.pmt.holder.is_in(tree):
                    wanted.remove(tree.table_id_extension)
                    found[tree.table_id_extension] = section
                if not wanted:
                    break
        return programs, [found[number] for number in programs if number in found]

    def entries_of(self, section: Section) -> list[Signalling]:
        return list(self._contents(section.raw)[1])

    def _sound(self, by_pid: ByPid, pid: int) -> Iterator[tuple[Section, ksy.PsiSection]]:
        if pid in by_pid:
            for section in SectionReader(self._parsed).sections(by_pid[pid], skip_repeats=True):
                self._spend(1)
                if not section.missing and not section.is_private:
                    tree = self._contents(section.raw)[0]
                    if not isinstance(tree, str) and tree.current_next_indicator:
                        yield section, tree

    def start_with(self, programs: dict[int, int], sections: list[Section]) -> None:
        """The first tables hold from the start of the file, since a capture starts anywhere."""
        self._programs = programs
        for pid in programs.values():
            self._watch(pid, 0)
        for section in sections:
            tree = self._contents(section.raw)[0]
            assert not isinstance(tree, str)
            self._take(programs[tree.table_id_extension], section)

    def sections(self, by_pid: ByPid, *, skip_repeats: bool) -> Iterator[tuple[int, Section]]:
        """Takes a buffer's sections in the file's order, and gives the sound ones with their PIDs."""
        found = list(self._read(by_pid, PAT_PID, skip_repeats))
        for _, section in found:
            tree = psi.BAD_CRC if section.missing else self._contents(section.raw)[0]
            if not isinstance(tree, str) and tree.current_next_indicator:
                programs = _programs_in(tree)
                self._spend(len(programs) * skip_repeats // ENTRIES_PER_STEP)
                for pid in programs.values():
                    self._watch(pid, section.offset)
        for pid in [pid for pid in self._readers if pid != PAT_PID]:
            found += self._read(by_pid, pid, skip_repeats)
        for pid, section in sorted(found, key=lambda each: each[1].end):
            if self._take(pid, section):
                yield pid, section

    def _read(self, by_pid: ByPid, pid: int, skip_repeats: bool) -> Iterator[tuple[int, Section]]:
        if pid in by_pid:
            packets = by_pid[pid].between(self.since[pid])
            for section in self._readers[pid].sections(packets, skip_repeats=skip_repeats):
                # A pass that wants every copy follows one that has kept within the limit.
                self._spend(int(skip_repeats))
                yield pid, section

    def _watch(self, pid: int, since: int) -> None:
        if pid not in self._readers:
            self._readers[pid], self.since[pid] = SectionReader(self._parsed), since
            check_count(len(self._readers))

    def _spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > FIRST_TABLE_STEPS + self._carrier.source.position // BYTES_PER_TABLE_STEP:
            raise ReadError("has far more program tables, or changes in them, than a multiplex can need")

    def _parse(self, raw: bytes) -> tuple[ksy.PsiSection | str, tuple[Signalling, ...]]:
        tree = self._parsed(raw)
        # Damage makes every section new, but the CRC rules those out cheaply.
        self._spend(len(raw) * (tree != psi.BAD_CRC))
        return tree, () if isinstance(tree, str) else tuple(psi.signallings(tree, self._packet_size, 0))

    def _take(self, pid: int, section: Section) -> bool:
        if section.is_private and pid != PAT_PID:
            return False
        tree = "is cut short" if section.missing else self._contents(section.raw)[0]
        if isinstance(tree, str):
            self._carrier.report(rules.SECTION, section.offset, f"a section in PID {pid} {tree}")
            return False
        # There is one PAT, whatever `transport_stream_id` it has.
        key = pid, tree.table_id_extension * (pid != PAT_PID), tree.section_number
        old, old_version = self._last.get(key, (None, None))
        if tree.current_next_indicator and old != section.raw:
            self._last[key] = section.raw, tree.version_number
            check_count(len(self._last))
            if pid == PAT_PID and SECTION.pat.holder.is_in(tree):
                self._take_pat(tree, section.offset)
            elif SECTION.pmt.holder.is_in(tree):
                if old_version == tree.version_number:
                    message = f"the PMT of program {key[1]} changes, but its version stays {old_version}"
                    self._carrier.report(rules.PMT_VERSION, section.offset, message)
                self._list(tree.table_id_extension, section.raw, section.offset)
        return True

    def _take_pat(self, tree: ksy.PsiSection, offset: int) -> None:
        old, new = self._programs, _programs_in(tree)
        self._spend(len(old) + len(new))
        # One section of several does not say which programs have ended.
        self._programs = old | new if tree.last_section_number else new
        check_count(len(self._programs))
        for number in [number for number in old if number not in self._programs]:
            self._on_listing(Listing(number, offset))
        for number, pid in new.items():
            # A program that comes back may do so with the very PMT that it had, which is then no news.
            if old.get(number) != pid and (known := self._last.get((pid, number, 0))):
                self._list(number, known[0], offset)

    def _list(self, program: int, raw: bytes, offset: int) -> None:
        entries = self._contents(raw)[1]
        self._spend(len(entries))
        self._on_listing(Listing(program, offset, tuple(replace(each, offset=offset) for each in entries)))


def check_count(count: int) -> None:
    if count > MOST_PIDS:
        raise ReadError(f"has more than {MOST_PIDS} programs or elementary streams")


def _programs_in(tree: ksy.PsiSection) -> dict[int, int]:
    if not SECTION.pat.holder.is_in(tree):
        return {}
    return {each.program_number: each.pid for each in tree.pat.programs if each.program_number}
