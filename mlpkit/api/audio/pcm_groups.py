"""Has groups of a source's plain PCM measured during a scan."""

from collections.abc import Iterable, Iterator

import numpy as np

from mlpkit.api.scanning import Scan
from mlpkit.audio.groups import GroupMeter
from mlpkit.core.audio import Measurement
from mlpkit.core.stream.tracks import PcmFormat, Piece
from mlpkit.core.typed.period import Period

# Bytes that wait for a stream to give the timecode that their container lacks.
MOST_HELD = 16 << 20


def _position_of(piece: Piece, format: PcmFormat) -> float:
    stamps, bytes_a_second = piece.track.stamps, format.frame_bytes * format.rate
    if not len(stamps.at):
        return piece.position / bytes_a_second
    row = max(int(np.searchsorted(stamps.at, piece.position, "right")) - 1, 0)
    return float(stamps.seconds[row] + (piece.position - stamps.at[row]) / bytes_a_second)


class PcmGroups:
    """Without `groups`, each track is one, until the source turns out to have a stream."""

    def __init__(self, scan: Scan, groups: Iterable[tuple[int, ...]] | None, period: Period | None) -> None:
        self._scan, self._period, self.are_chosen = scan, period or Period(None, None), groups is not None
        self._ends: tuple[float, float] | None = None
        self._held: list[tuple[Piece, float]] = []
        self._meters = {numbers: GroupMeter(numbers) for numbers in groups or ()}
        scan.on_piece = self._add

    def _add(self, piece: Piece) -> None:
        scan, track = self._scan, piece.track
        if not self.are_chosen and scan.streams:
            self._meters.clear()
            self._held.clear()
        elif track.samples and track.samples.rate:
            track.limit_search(None)
            if not self.are_chosen and track.file_channels not in self._meters:
                self._meters[track.file_channels] = GroupMeter(track.file_channels)
            self._held.append((piece, _position_of(piece, track.samples)))
            is_known = scan.carrier.timeline.timecode or any(each.timecode for each in scan.streams)
            is_full = sum(len(each.data) for each, _ in self._held) > MOST_HELD
            if self._ends or is_known or is_full or not self._period.needs_timecode:
                self._measure_held()

    def _measure_held(self) -> None:
        while self._held:
            self._ends = self._ends or self._period.positions(self._scan.any_timecode())
            piece, position = self._held.pop(0)
            for meter in self._meters.values():
                meter.add(piece, position, self._ends)

    def results(self) -> dict[tuple[int, ...], Measurement | str]:
        self._measure_held()
        return {numbers: meter.result() for numbers, meter in self._meters.items()}

    def notes(self) -> Iterator[str]:
        return (note for meter in self._meters.values() for note in meter.notes)
