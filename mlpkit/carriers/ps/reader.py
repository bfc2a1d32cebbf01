"""Reads a program stream. Each audio substream becomes a track when its first packet comes."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from mlpkit.carriers.base import Request
from mlpkit.carriers.common.container import Container
from mlpkit.carriers.common.rules import ENCRYPTED
from mlpkit.carriers.ps import rules
from mlpkit.carriers.ps.elements import ELEMENT, KINDS, Break, Elements, is_mpeg1, walk
from mlpkit.carriers.ps.packets import (
    FIRST_SUBSTREAM,
    MLP_KEY,
    NAVIGATION_ID,
    SUBSTREAM_KINDS,
    Packets,
    holds_mlp,
    is_video,
    kind_of,
    packets_in,
)
from mlpkit.carriers.ps.substreams import Substream
from mlpkit.carriers.ps.titles import OPENING_BYTES, Title, TitleStarts
from mlpkit.carriers.ps.video import Pictures
from mlpkit.carriers.signatures import SIGNATURES
from mlpkit.carriers.ts.clock import TICKS
from mlpkit.carriers.ts.pes_headers import HEADER
from mlpkit.core.arrays import NO_BYTES, NO_INTS, Bytes, Floats, Ints, Mask, is_among, rows_of
from mlpkit.core.errors import ReadError
from mlpkit.core.findings.file_rules import ZEROS
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import Declaration, Piece, Track
from mlpkit.files.source import CHUNK, Source

MOST_TITLES = 20_000
# As FFmpeg names them.
MLP, MPEG_AUDIO = "mlp", "mp2"


class ProgramStream(Container):
    name, rules = SIGNATURES[SIGNATURES.named.program_stream].doc, rules.RULES
    can_be_live = has_titles = starts_anywhere = True

    def __init__(self, source: Source, request: Request) -> None:
        super().__init__(source, request)
        self._title, self._title_starts, self._pictures = Title(), TitleStarts(), Pictures()
        # Every stream's number, by its key, in the order of their first packets.
        self._numbers: dict[int, int] = {}
        self._substreams: dict[int, Substream] = {}
        self._video_key: int | None = None
        self._is_mpeg1 = False
        # The offsets and positions of the latest audio packets with a time stamp.
        self._marks: tuple[Ints, Floats] = NO_INTS, np.zeros(0)
        # Where the search for a pack began, and whether it has met only zeros.
        self._adrift_since: int | None = None
        self._is_blank = True

    def _pieces(self) -> Iterator[Piece]:
        source, is_final, unused = self.source, False, NO_BYTES
        while not is_final:
            data = source.read_after(unused, CHUNK)
            offset, is_final = source.position - len(data), source.was_last(data, len(unused) + CHUNK)
            elements, breaks, used, is_adrift = walk(data, is_final, self._adrift_since is not None)
            titles = self._title_starts.among(data, elements)
            starts = elements.start[titles]
            # A title is opened only when its start can be seen whole.
            if not is_final and len(late := titles[(starts > 0) & (starts > len(data) - OPENING_BYTES)]):
                used, is_adrift = int(elements.start[late[0]]), False
                elements, titles = elements.where(slice(late[0])), titles[titles < late[0]]
                breaks = [each for each in breaks if each.end <= used]
            self._title_starts.take(data, elements)
            self._marks = self._marks[0][-1:], self._marks[1][-1:]
            pieces = list(self._read(data, offset, elements, titles))
            for each in breaks:
                self._pass_over(data, offset, each, is_adrift and each is breaks[-1])
            if is_final and not source.cut_short:
                self._finish(offset, len(data), elements)
            unused = data[used:].copy()
            del data
            while pieces:
                yield pieces.pop(0)
        for substream in self._substreams.values():
            yield Piece(substream.track, NO_BYTES, Runs.at(source.position), substream.size, last=True)

    def _read(self, data: Bytes, offset: int, elements: Elements, titles: Ints) -> Iterator[Piece]:
        for number, (first, stop) in enumerate(pairwise([0, *titles.tolist(), len(elements.start)])):
            own = elements.where(slice(first, stop))
            if number:
                self._start_title(offset + int(own.start[0]))
            if len(packs := own.start[own.code == KINDS.pack]):
                self._is_mpeg1 = bool(is_mpeg1(data, packs).any())
            yield from self._read_title(data, offset, packets_in(data, own, self._is_mpeg1))

    def _start_title(self, offset: int) -> None:
        if self._title.number == MOST_TITLES:
            raise ReadError(f"starts its clock anew more than {MOST_TITLES:,} times")
        playing = [each for each in self._substreams.values() if each.title is self._title]
        video_end = self._pictures.end or 0
        for substream in playing:
            substream.was_alone = len(playing) == 1 and video_end <= self._title.start
        end = max(self._title.start, video_end, *(each.end for each in playing))
        self._title = Title(self._title.number + 1, end)
        self.report(rules.NEW_TITLE, offset, "the clock starts anew here", position=end)

    def _read_title(self, data: Bytes, offset: int, packets: Packets) -> Iterator[Piece]:
        title = self._title
        keys, firsts = np.unique(packets.key, return_index=True)
        for key in keys[np.argsort(firsts)].tolist():
            if key not in self._numbers:
                self._meet(data, offset, key, packets.where(packets.key == key))
        is_audio = is_among(packets.key, np.sort(list(self._substreams)))
        is_picture: Mask = packets.key == self._video_key
        title.open_with(packets.where((packets.pts >= 0) & (is_audio | is_picture)))
        stamped = packets.where((packets.pts >= 0) & is_audio)
        self._marks = (
            np.append(self._marks[0], offset + stamped.start),
            np.append(self._marks[1], title.positions(stamped.pts)),
        )
        self._pictures.add(data, packets.where(is_picture), title)
        if self._pictures.video and not self.timeline.video:
            self.state_video(self._pictures.video)
        for start in packets.start[~packets.is_valid & (packets.end < len(data))].tolist():
            self._report(offset + start, "a packet has no valid header")
        for key in keys[is_among(keys, np.sort(list(self._substreams)))].tolist():
            substream, own = self._substreams[key], packets.where(packets.key == key)
            if self.is_expected(substream.track):
                self._report_encryption(offset + own.start[own.is_scrambled], substream.track)
            if piece := substream.piece(data, offset, own, title):
                yield piece

    def _meet(self, data: Bytes, offset: int, key: int, packets: Packets) -> None:
        """Streams are numbered as FFmpeg numbers them."""
        kind, has_own_id = kind_of(key), HEADER.first_audio_id <= key < HEADER.first_video_id
        if is_video(packets.key[:1]).any():
            self._has_video_track, self._video_key = True, self._video_key or key
        elif kind is not None and kind not in SUBSTREAM_KINDS:
            self.leave_unchecked(f"private data with the unknown substream id {key - FIRST_SUBSTREAM:#04x}")
            return
        elif kind is None and not has_own_id and key != NAVIGATION_ID:
            return
        number = self._numbers[key] = len(self._numbers)
        is_mlp = key == MLP_KEY and holds_mlp(data, packets)
        if has_own_id:
            codec, words = MPEG_AUDIO, "MPEG audio"
        elif kind is not None and (named := SUBSTREAM_KINDS[kind].codec):
            codec, words = MLP if is_mlp else named, SUBSTREAM_KINDS[kind].doc
        else:
            return
        declaration = Declaration(offset=offset + int(packets.start[0]), codec=codec)
        track = self.add_track(Track(self.name, None, declaration, name=f"track {number}", tick=1 / TICKS))
        self.is_read(track, words)
        self.meet_siblings()
        self._substreams[key] = Substream(track, kind or 0, is_mlp)

    def _position_at(self, offset: int) -> float | None:
        row = int(np.searchsorted(self._marks[0], offset, "right")) - 1
        return float(self._marks[1][row]) if row >= 0 else None

    def _report(self, offset: int, message: str) -> None:
        self.report_damage(offset, message, self._position_at(offset))

    def _report_encryption(self, offsets: Ints, track: Track) -> None:
        if len(offsets):
            self.leave_unchecked(f"the encrypted packets of {track.label}; mlpkit decrypts nothing")
            message = f"a packet of {track.label} is encrypted"
            self.report(ENCRYPTED, offsets, message, None, lambda hit: self._position_at(int(offsets[hit])))

    def _pass_over(self, data: Bytes, offset: int, gap: Break, goes_on: bool) -> None:
        if gap.end < gap.start:
            self._report(offset + gap.end, f"the packet before lacks {gap.start - gap.end:,} bytes")
            return
        since = offset + gap.start if self._adrift_since is None else self._adrift_since
        is_blank = self._is_blank and not data[gap.start : gap.end].any()
        self._adrift_since, self._is_blank = (since, is_blank) if goes_on else (None, True)
        size = offset + gap.end - since
        # A Video CD fills its sectors with zeros.
        if goes_on or (is_blank and self._is_mpeg1 and since):
            return
        if is_blank and not since:
            self.report(ZEROS, since, f"it starts with {size:,} bytes of zeros")
        else:
            self._report(since, f"{size:,} bytes {'are zeros' if is_blank else 'belong to no pack'}")

    def _finish(self, offset: int, size: int, elements: Elements) -> None:
        if (since := self._adrift_since) is not None:
            left = offset + size - since
            if not self._is_blank:
                self._report(since, f"the last {left:,} bytes belong to no pack")
            elif left >= ELEMENT.disc_sector_size and not self._is_mpeg1:
                self.report(
                    ZEROS, since, f"it ends with {left:,} bytes of zeros", None, self._position_at(since)
                )
        elif len(cut := rows_of(elements.end > size)):
            missing = int(elements.end[cut[0]]) - size
            self._report(offset + int(elements.start[cut[0]]), f"the last packet lacks {missing:,} bytes")
        if (end := self._pictures.end) is not None:
            self.timeline.end_video(end)
