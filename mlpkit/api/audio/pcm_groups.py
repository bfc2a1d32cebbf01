"""Has groups of a source's plain PCM measured during a scan."""

import math
from collections.abc import Iterable, Iterator

from mlpkit.api.audio.presence import Played, Presence, lacking, played_by_channel
from mlpkit.api.scanning import Scan
from mlpkit.audio.groups import GroupMeter
from mlpkit.core.audio import Measurement
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.core.typed.period import Period

# Bytes that wait for a stream to give the timecode that their container lacks.
MOST_HELD = 16 << 20


class PcmGroups:
    """Without `groups`, each track is one, until the source turns out to have a stream."""

    def __init__(self, scan: Scan, groups: Iterable[tuple[int, ...]] | None, period: Period | None) -> None:
        self._scan, self._period, self.are_chosen = scan, period or Period(None, None), groups is not None
        self._ends: tuple[float, float] | None = None
        self._held: list[tuple[Piece, float, dict[int, Played]]] = []
        # By track, and by channel of that.
        self._presences: dict[tuple[Track, int], Presence] = {}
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
            position = float(Played.of(track, track.samples, piece.position, piece.position).starts[0])
            self._held.append((piece, position, played_by_channel(piece, track.samples)))
            is_known = scan.carrier.timeline.timecode or any(each.timecode for each in scan.streams)
            is_full = sum(len(each.data) for each, *_ in self._held) > MOST_HELD
            if self._ends or is_known or is_full or not self._period.needs_timecode:
                self._measure_held()

    def _measure_held(self) -> None:
        while self._held:
            self._ends = self._ends or self._period.positions(self._scan.any_timecode())
            piece, position, by_channel = self._held.pop(0)
            for channel, played in by_channel.items():
                self._presences.setdefault((piece.track, channel), Presence(piece.track)).add(
                    played, self._ends
                )
            for meter in self._meters.values():
                meter.add(piece, position, self._ends)

    def shortfalls(self) -> dict[int, float]:
        """By channel, the seconds of the period for which it has no samples.

        Where the period is open, it reaches as far as the video, or else as far as any audio.
        """
        self._measure_held()
        if not (self._ends and self._presences):
            return {}
        (start, end), scan, every = self._ends, self._scan, self._presences.values()
        video = scan.carrier.timeline.video
        audio = [(each.start, each.end) for each in every]
        audio += [(each.start, each.bounds.end) for each in scan.streams if each.bounds]
        if start == -math.inf:
            start = video.start if video else max(min(first for first, _ in audio), 0)
        if end == math.inf and not video:
            end = max(last for _, last in audio)
        elif end == math.inf and video and video.end is not None:
            end = video.end
        by_channel: dict[int, list[Presence]] = {}
        for (track, channel), presence in self._presences.items():
            by_channel.setdefault(track.file_channels[channel], []).append(presence)
        return {
            number: lacking(own, start, max(each.end for each in own) if end == math.inf else end)
            for number, own in by_channel.items()
        }

    def results(self) -> dict[tuple[int, ...], Measurement | str]:
        self._measure_held()
        return {numbers: meter.result() for numbers, meter in self._meters.items()}

    def notes(self) -> Iterator[str]:
        return (note for meter in self._meters.values() for note in meter.notes)
