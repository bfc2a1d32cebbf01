"""One pass decodes to a scratch file and learns what the channels hold. A second patches a copy.

The scratch file lets each track take its samples when its turn comes, however the container interleaves them.
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from typing import BinaryIO

from mlpkit.api.audio.outputs import Outcome
from mlpkit.api.audio.playback import Playback, Wish
from mlpkit.api.channels import file_channels
from mlpkit.api.formats import BY_CODEC
from mlpkit.api.into.overwriting import Audio, Overwriter, occupied
from mlpkit.api.into.strays import Strays
from mlpkit.api.naming import kind_named
from mlpkit.api.scanning import Scan
from mlpkit.audio.quantising import Quantiser
from mlpkit.audio.wav import pcm_of
from mlpkit.carriers.base import Request
from mlpkit.carriers.choosing import carrier_of
from mlpkit.core.errors import UsageError
from mlpkit.core.findings.channels import SILENCE
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.summary import Summary
from mlpkit.core.text import channel_words, counted
from mlpkit.core.timecode import clock, span_words
from mlpkit.core.typed.vocabulary import numbers_in
from mlpkit.files.lists import OpenFiles, SourceLike, name_of
from mlpkit.files.output import OutputLike, atomic_output, scratch_beside
from mlpkit.files.patching import PatchedCopy
from mlpkit.files.source import Progress

INSTEAD = "`decode --pad` gives a WAV for a rewrap"


class Replacement:
    def __init__(
        self,
        into: str | Sequence[int],
        source: SourceLike,
        output: OutputLike,
        force: bool,
        progress: Progress | None,
    ) -> None:
        if not (numbers := numbers_in(into if isinstance(into, str) else ",".join(map(str, into)))):
            raise UsageError(
                f"--into takes channels that are counted from 1, such as 3-8 or 1,2,5-8, not {into!r}"
            )
        self._numbers, self._output, self._force, self._progress = numbers, output, force, progress
        kind = kind_named(name_of(source))
        is_misnamed = kind and kind_named(name_of(output)) not in (None, kind)
        self._notes = (
            ["the output is the same kind of file as the input, whatever its name"] if is_misnamed else []
        )

    def decoding_progress(self, done: int, total: int | None) -> None:
        if self._progress:
            self._progress(done // 2, total)

    def _patching_progress(self, done: int, total: int | None) -> None:
        if self._progress:
            self._progress((done + (total or done)) // 2, total)

    def run(
        self,
        rewound: Callable[[], OpenFiles],
        scan: Scan,
        batches: Iterator[Batch],
        wish: Wish,
        quantiser: Quantiser,
    ) -> tuple[Playback, Outcome]:
        source, strays = rewound().only(), Strays()
        batches = (strays.cover(self._admitted(scan, batch)) for batch in batches)
        playback = Playback(scan, batches, wish)
        self._check_channels(scan, playback)
        with atomic_output(self._output, self._force) as file, scratch_beside(self._output) as scratch:
            for block in playback.blocks:
                scratch.write(quantiser.stored(block.samples).data)
            if (rest := playback.player.rest) is not None:
                raise UsageError(
                    f"at {clock(rest)} {playback.player.obstacle}, so --into would lose the rest; {INSTEAD}"
                )
            deque(batches, maxlen=0)
            self._check_channels(scan, playback)
            audio = Audio(scratch, pcm_of(playback.mix), quantiser.samples, playback.start)
            copy = PatchedCopy(source, file)
            overwriters = self._patch(rewound(), scan, playback, audio, strays, copy)
            copy.complete()
            self._renew(scan, playback.stream, rewound, file)
        taken = self._numbers[: len(playback.mix.channels)]
        notes = [*self._losses(playback, wish, overwriters), *strays.notes(), *self._notes]
        return playback, Outcome(taken, [*self._placing(playback), *notes])

    @staticmethod
    def _admitted(scan: Scan, batch: Batch) -> Batch:
        stream = batch.stream
        if not stream.fills_video_frames:
            raise UsageError("--into applies only to Dolby E")
        if reason := stream.track.edit_refusal:
            raise UsageError(f"{stream.track.carrier} cannot be edited in place: {reason}")
        if not scan.carrier.takes_pcm or (len(batch) and not batch.pcm):
            raise UsageError(
                f"--into needs the PCM tracks of an MXF, MOV, MP4, Matroska or WAV file; {INSTEAD}"
            )
        return batch

    def _check_channels(self, scan: Scan, playback: Playback) -> None:
        """By what has been read so far, so that most refusals come before the work."""
        mix, own = playback.mix, _channels_of(playback.stream)
        if len(self._numbers) < len(mix.channels):
            name = "the programs have" if mix.parts else f"{mix.name} has"
            raise UsageError(
                f"{name} {counted(len(mix.channels), 'channel')}, and --into gives only {len(self._numbers)}"
            )
        tracks = {number: track for track in scan.carrier.tracks for number in track.file_channels}
        if len(tracks) < sum(len(track.file_channels) for track in scan.carrier.tracks):
            raise UsageError(
                "files of different formats were joined in this one, so --into cannot number its channels"
            )
        if absent := [each for each in self._numbers if each not in tracks]:
            raise UsageError(
                f"the file has {counted(len(tracks), 'channel')} of PCM, and so no {channel_words(absent)}"
            )
        for number in (*self._numbers, *own):
            track = tracks[number]
            if track.edit_refusal or not track.pcm or track.is_unchecked:
                reason = track.edit_refusal or "it is not read as integer PCM"
                raise UsageError(f"channel {number} cannot be edited in place: {reason}")
            if track.pcm.rate != mix.rate:
                raise UsageError(
                    f"channel {number} is at {track.pcm.rate} Hz, and the audio at {mix.rate} Hz"
                )
        silent = {each.channel for each in file_channels(scan.signals, scan.streams) if each.holds == SILENCE}
        heard = {number for track in scan.signals for number in track.file_channels} - silent
        if used := [each for each in self._numbers if each in heard and each not in own]:
            raise occupied(used)

    def _patch(
        self,
        files: OpenFiles,
        scan: Scan,
        playback: Playback,
        audio: Audio,
        strays: Strays,
        copy: PatchedCopy,
    ) -> list[Overwriter]:
        own = _channels_of(playback.stream)
        sources: dict[int, int | None] = dict.fromkeys((*own, *self._numbers))
        sources |= {number: index for index, number in enumerate(self._numbers[: audio.pcm.channels])}
        carrier = carrier_of(files, Request(BY_CODEC.keys()), None, self._patching_progress)
        overwriters: dict[int, Overwriter] = {}
        for piece in carrier.pieces():
            place = carrier.tracks.index(piece.track)
            # The first pass has met every track, so its numbers are final.
            numbers = scan.carrier.tracks[place].file_channels
            if not sources.keys() & numbers:
                piece.track.give_up()
                continue
            if place not in overwriters:
                overwriters[place] = Overwriter(piece.track, numbers, sources, own, audio, strays)
            for flips in overwriters[place].flips(piece):
                # Silence that stands in for what a damaged container has lost lies nowhere in the file.
                is_stored = flips.at < (scan.reading.size or math.inf)
                copy.flip(
                    flips
                    if is_stored.all()
                    else flips._replace(at=flips.at[is_stored], bits=flips.bits[is_stored])
                )
        written = {number for each in overwriters.values() if each.has_samples for number in each.taken}
        if empty := [each for each in self._numbers[: audio.pcm.channels] if each not in written]:
            raise UsageError(f"the file stores no samples for {channel_words(empty)} while the audio plays")
        return list(overwriters.values())

    def _renew(self, scan: Scan, stream: Summary, rewound: Callable[[], OpenFiles], file: BinaryIO) -> None:
        changed = {*self._numbers, *_channels_of(stream)}
        coded = {number for each in scan.streams if each is not stream for number in _channels_of(each)}
        scan.carrier.declare_pcm(changed, coded, rewound().only(), file)
        tracks = {track for track in scan.carrier.tracks if changed.intersection(track.file_channels)}
        scan.carrier.finish_edit(tracks, rewound().only(), file)

    def _placing(self, playback: Playback) -> Iterator[str]:
        names = playback.mix.channels
        taken = self._numbers[: len(names)]
        yield f"{' '.join(names)} went to {channel_words(taken)}"
        if emptied := [each for each in _channels_of(playback.stream) if each not in taken]:
            yield f"silence took the place of the {playback.format.title} on {channel_words(emptied)}"

    @staticmethod
    def _losses(playback: Playback, wish: Wish, overwriters: Sequence[Overwriter]) -> Iterator[str]:
        mix = playback.mix
        if not mix.parts and playback.mix_count > 1:
            yield f"the output has only {mix.name} of {playback.mix_count}; --program all keeps every one"
        if wish.start is not None or wish.end is not None:
            yield "outside the times asked for, the output has silence in place of the stream"
        if count := playback.logbook.change_count:
            yield f"the metadata has {counted(count, 'change')} that PCM cannot carry; --json lists them"
        for each in (each for each in overwriters if each.taken):
            if each.pcm.sample_bytes < pcm_of(mix).sample_bytes:
                yield (
                    f"the audio was rounded to {8 * each.pcm.sample_bytes} "
                    f"bits on {channel_words(each.taken)}"
                )
            if lost := each.unwritten:
                yield (
                    f"left out {span_words(lost / mix.rate)} for which the file has "
                    f"no samples on {channel_words(each.taken)}"
                )


def _channels_of(stream: Summary) -> list[int]:
    numbers = stream.track.file_channels
    return [numbers[each] for each in stream.pcm_channels()]
