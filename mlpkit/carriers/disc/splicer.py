"""Makes one track of the audio that each item of a playlist plays from its clip."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from mlpkit.carriers.base import Carrier
from mlpkit.carriers.common.rules import DAMAGED
from mlpkit.carriers.disc import joins, rules
from mlpkit.carriers.disc.held import Framed, Frames, HeldAudio, Marks, Probe, Ranges
from mlpkit.carriers.disc.joins import Seam
from mlpkit.carriers.disc.playlist import Item
from mlpkit.core.arrays import NO_BYTES, ints
from mlpkit.core.findings.stream_rules import LONGEST_UNCOVERED, coverage
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.core.text import counted
from mlpkit.core.timecode import span_words

# Seconds held on either side of a cut. A disc may send a companion a second ahead of its stream.
MARGIN = 1.5
# For a track whose stamps do not move on.
MOST_HELD = 8 << 20
MAIN, COMPANION = False, True


class Tail(NamedTuple):
    item: Item
    held: HeldAudio
    streams: dict[bool, Frames]
    # The byte at which what was framed ends.
    end: int


class Splicer:
    def __init__(self, carrier: Carrier, track: Track, probe: Probe) -> None:
        self._carrier, self.track, self._probe = carrier, track, probe
        self._size = 0
        self._tail: Tail | None = None
        # For each stream, the seconds by which it plays later than the latest clip's stamps say.
        self._lateness = {MAIN: 0.0, COMPANION: 0.0}
        self._flags_next_stamp = self._has_lost_item = False
        # A join left a gap, and no stamp has yet shown it to the shared rules.
        self._owes_hole = False
        self._joins = self._overlaps = self._repeats = 0
        self._repeated_seconds = self._greatest_lateness = 0.0
        self._is_cut = self._has_gap = False
        # Seconds by which the first frame starts before the title.
        self._lead = 0.0

    def begin(self, item: Item) -> None:
        self._item, self._held = item, HeldAudio(self.track)
        self._is_open = False

    @property
    def is_past_item(self) -> bool:
        return self._held.reached > self._item.end + MARGIN or not self.track.wanted

    def add(self, piece: Piece, marks: Marks) -> Iterator[Piece]:
        item, held = self._item, self._held
        held.add(piece, marks)
        if not self._is_open:
            early = held.last_byte_before(item.start - MARGIN)
            held.forget_before(min(early, held.first_byte_after(item.start - MARGIN)))
            if held.reached < item.start + MARGIN and held.end - held.base < MOST_HELD:
                return
            yield from self._open()
        until = held.last_byte_before(min(held.reached, item.end) - MARGIN)
        until = until if self.is_past_item else max(until, held.end - MOST_HELD)
        yield from self._pass_on(held, Ranges(ints([held.base]), ints([until])), until)

    def end_item(self) -> Iterator[Piece]:
        item, held = self._item, self._held
        if not held.end or (not self._is_open and -np.inf < held.reached < item.start - MARGIN):
            self._has_lost_item = True
            return
        if not self._is_open:
            yield from self._open()
        end = held.last_byte_before(item.end + MARGIN) if self.is_past_item else held.end
        self._tail = Tail(item, held, held.framed(self._probe, end).streams, end)

    @property
    def has_audio_in_item(self) -> bool:
        return bool(self._tail and self._tail.item is self._item)

    def finish(self) -> Iterator[Piece]:
        """Audio that runs on a little after the last picture is kept."""
        if tail := self._tail:
            main = tail.streams.get(MAIN)
            until = tail.item.end if main and joins.runs_past(main, tail.item.end) else np.inf
            self._is_cut |= until < np.inf
            yield from self._close(tail, self._seams(tail, until, dict.fromkeys(tail.streams, np.inf)))
        yield Piece(self.track, NO_BYTES, Runs.at(0), self._size, last=True)

    def _open(self) -> Iterator[Piece]:
        item, held, tail = self._item, self._held, self._tail
        self._is_open, self._tail = True, None
        end = held.first_byte_after(item.start + MARGIN)
        head = held.framed(self._probe, end)
        is_seamless = bool(tail and item.is_seamless and tail.item.number + 1 == item.number)
        if is_seamless and head.has_lead_in and not held.base:
            # One stream was cut into files, and runs on from the middle of a frame or of a run of them.
            head = Framed({}, has_lead_in=True)
        firsts = {
            key: joins.first_played(
                frames, self._wanted_from(tail if is_seamless else None, key), is_seamless
            )
            for key, frames in head.streams.items()
        }
        resumes = {key: float(head.streams[key].position[row]) for key, row in firsts.items()}
        if tail:
            seams = self._seams(tail, np.inf if is_seamless else tail.item.end, resumes)
            self._judge(tail, seams, is_seamless, held.offset_of(held.base))
            yield from self._close(tail, seams)
            self._flag(seams, is_seamless)
        self._has_lost_item = False
        if head.streams:
            is_cut = bool(held.base or firsts[MAIN])
            self._is_cut |= is_cut and not is_seamless
            if not item.number and -resumes[MAIN] > head.streams[MAIN].duration[0] / 2:
                self._lead = -resumes[MAIN]
            for key, row in firsts.items():
                held.stamp(int(head.streams[key].start[row]), resumes[key])
            start = int(head.streams[MAIN].start[firsts[MAIN]]) if is_cut else held.base
            played = slice(firsts.get(COMPANION), None)
            ranges = joins.ranges_of(start, held.end, head.streams.get(COMPANION), played)
            yield from self._leave_out(held, ranges)

    def _wanted_from(self, tail: Tail | None, key: bool) -> float:
        if not tail or key not in tail.streams:
            return self._item.start
        return min(self._item.start, joins.end_of(tail.streams[key], self._lateness[key]))

    def _seams(self, tail: Tail, until: float, resumes: dict[bool, float]) -> dict[bool, Seam]:
        return {
            key: joins.seam(frames, self._lateness[key], until, resumes[key])
            for key, frames in tail.streams.items()
            if key in resumes
        }

    def _close(self, tail: Tail, seams: dict[bool, Seam]) -> Iterator[Piece]:
        held, end = tail.held, tail.end
        if MAIN in seams:
            end = int(np.append(tail.streams[MAIN].start, end)[seams[MAIN].kept])
        played = slice(seams[COMPANION].kept if COMPANION in seams else None)
        ranges = joins.ranges_of(held.base, end, tail.streams.get(COMPANION), played)
        yield from self._pass_on(held, ranges, held.end)

    def _leave_out(self, held: HeldAudio, ranges: Ranges) -> Iterator[Piece]:
        """Passes on all but the last range, which stays held, as it may reach the end of the item."""
        start, end = ranges
        yield from self._pass_on(held, Ranges(start[:-1], end[:-1]), int(start[-1]))

    def _flag(self, seams: dict[bool, Seam], is_seamless: bool) -> None:
        """A gap at a seamless join is left for the shared rules to report as a hole."""
        main = seams.get(MAIN)
        all_fit = all(each.fits for each in seams.values())
        abuts = bool(main and main.fits and (all_fit or not is_seamless)) and not self._owes_hole
        self._flags_next_stamp = abuts or not (is_seamless or self._has_lost_item or self._owes_hole)
        self._has_gap |= bool(main and not main.fits)
        self._owes_hole = not self._flags_next_stamp
        if abuts:
            self.track.stamps.abut_next_splice()
        for key in (MAIN, COMPANION):
            runs_on = key in seams and (abuts or (seams[key].fits and not self._flags_next_stamp))
            self._lateness[key] = -seams[key].gap if runs_on else 0.0
        self._greatest_lateness = max(self._greatest_lateness, abs(self._lateness[MAIN]))

    def _judge(self, tail: Tail, seams: dict[bool, Seam], is_seamless: bool, offset: int) -> None:
        carrier, track, position = self._carrier, self.track, self._item.start
        self._joins += 1
        for key, each in seams.items():
            left = tail.streams[key].where(slice(each.kept, None))
            for start in left.start[left.damaged & (left.position < tail.item.end)][:1].tolist():
                message = "a frame that the next clip repeats is damaged"
                carrier.report(DAMAGED, tail.held.offset_of(start), message, track, position)
        if not (main := seams.get(MAIN)):
            return
        left = tail.streams[MAIN].where(slice(main.kept, None))
        if len(left.start) and (
            joins.runs_past(left, tail.item.end) if is_seamless else left.position[-1] > tail.item.end
        ):
            self._is_cut, left = True, left.where(left.position < tail.item.end)
        if count := len(left.start):
            seconds = float(left.duration.sum())
            self._overlaps, self._repeats = self._overlaps + 1, self._repeats + count
            self._repeated_seconds += seconds
            message = (
                f"left out {counted(count, 'frame')} ({span_words(seconds)}) at the end of {tail.item.clip}"
            )
            carrier.report(rules.OVERLAP, offset, message, track, position)
        if not (is_seamless or self._has_lost_item) and main.gap > LONGEST_UNCOVERED:
            message = f"the audio pauses for {span_words(main.gap)} between two clips"
            carrier.report(coverage, offset, message, track, position)

    def _pass_on(self, held: HeldAudio, ranges: Ranges, until: int) -> Iterator[Piece]:
        piece, marks = held.take(ranges, until, self._size)
        if len(marks.at) and self._flags_next_stamp:
            marks.spliced[0], self._flags_next_stamp = True, False
        self._owes_hole &= not len(marks.at)
        self.track.stamps.add(*marks)
        self._size += len(piece.data)
        if len(piece.data):
            yield piece

    def omissions(self) -> Iterator[str]:
        if self._repeats:
            lateness = span_words(round(self._greatest_lateness, 6))
            yield (
                f"left out {counted(self._repeats, 'frame')} "
                f"({span_words(self._repeated_seconds)}) where two "
                f"clips overlap, at {self._overlaps:,} of {counted(self._joins, 'join')}"
            ) + ("" if self._has_gap else f"; the joins put the audio at most {lateness} from the video")
        if self._lead:
            yield (
                f"the audio starts {span_words(self._lead)} before the video; "
                "`mlpkit decode --from 0` starts with the video"
            )
        if self._is_cut:
            yield "left out the audio that lies outside the parts of the clips that the playlist plays"
