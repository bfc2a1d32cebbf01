"""One mix of a stream as unbroken audio that keeps time.

The player counts the seconds that the stream has used up, with frames and with holes, and never lets its
count of samples stray from that. So a rounding in one place does not add to the next, and nothing drifts.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Final, Literal

import numpy as np

from mlpkit.audio.ffmpeg import Resampler
from mlpkit.audio.passages import Mismatches, Passage, Passages
from mlpkit.core.arrays import Floats, following, preceding, rows_of
from mlpkit.core.audio import Decoder, Mix, Pcm, Samples, Sound, as_samples, mix_name
from mlpkit.core.errors import ReadError, UsageError
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.playout import JITTER
from mlpkit.core.timecode import clock, span_words

# Seconds decoded before a cut and thrown away, in which a decoder finds an entry point and settles.
PRE_ROLL = 2.0
# And after it, for the resampler to look ahead into.
POST_ROLL = 0.01
# Containers round their times to a millisecond, so a format that ends this soon after a cut is not wanted.
SLACK = 0.002
# In seconds. A longer hole is more likely a wrong timestamp, and would fill the disk with silence.
LONGEST_HOLE = 3600
# A cut that the audio misses by less than this is not worth a note.
NOTICEABLE = 0.005
# Audio that strays further than this from its frames is worth one. It is about half a frame of video.
ADRIFT = 0.02
RESAMPLER_TAPS = 128
SILENCES_LISTED = 100
MISSING, DAMAGED, UNDECODED, PAUSE = "missing", "damaged", "undecodable", "pause"
ALL: Final = "all"
Programs = int | Literal["all"] | None


@dataclass(frozen=True, eq=False)
class AudioBlock:
    """Some audio. `samples` is float32, with a row for each sample and a column for each of the `channels`.

    Full scale is 1, and lossless audio is held exactly. `position` is in seconds from the start of the file.
    """

    samples: Samples
    sample_rate: int
    channels: tuple[str, ...]
    position: float


@dataclass(frozen=True, eq=False)
class Block:
    """The same in the decoder's own sample type, which is quicker to write."""

    samples: Pcm
    mix: Mix
    position: float

    def in_floats(self) -> AudioBlock:
        return AudioBlock(as_samples(self.samples), self.mix.rate, self.mix.channels, self.position)


@dataclass(frozen=True)
class Silence:
    """Silence that stands in for audio."""

    # Where it starts, how long it lasts, and the frame at which it starts.
    position: float
    duration: float
    frame: int
    # `missing`, `damaged`, `undecodable`, or `pause` where the container flags a splice, which is no fault.
    reason: str


class Player:
    """Plays a program or a presentation, or else the usual mix, between two positions."""

    def __init__(self, decoder: Decoder[Any], program: Programs, presentation: str | None) -> None:
        self._decoder, self._passages = decoder, Passages(decoder, self._choose)
        self._program, self._presentation = program, presentation
        self.mix: Mix | None = None
        # Each is shown every passage before its audio comes, with the position at which that is laid.
        self.followers: list[Callable[[Passage, float], None]] = []
        # A note on a larger presentation than the usual one.
        self._passed_over: str | None = None
        self._resampler: Resampler | None = None
        # Where the audio starts, and how much has been taken in and put out since.
        self._origin, self._seconds, self._samples = math.nan, 0.0, 0
        self._start, self._end = -math.inf, math.inf
        self._clock_end, self._setback = -math.inf, 0.0
        # The positions between which it has played.
        self._played = math.nan, math.nan
        # The position from which the audio strays from its frames, and the most seconds by which it is late.
        self._adrift_from, self._drift = math.nan, 0.0
        self._last_silence: Silence | None = None
        self._mismatches = Mismatches()
        self._closed_gaps = self._has_jumped = self._has_played = self._has_decoded = False
        self.silences: list[Silence] = []
        self.silence_count = 0
        # If the audio cannot go on as it is: the position of the rest, and why.
        self.rest: float | None = None
        self.obstacle = ""

    def blocks(self, batches: Iterable[Batch], start: float, end: float) -> Iterator[Block]:
        self._start, self._end = start, end
        self._mismatches = Mismatches(start, end)
        for block in self._uncut(batches):
            offsets = np.array([start, end]) - block.position
            first, stop = (
                np.rint(np.clip(offsets * block.mix.rate, 0, len(block.samples))).astype(int).tolist()
            )
            if first < stop:
                self._has_played = True
                position = block.position + first / block.mix.rate
                self._played = (
                    float(np.fmin(self._played[0], position)),
                    block.position + stop / block.mix.rate,
                )
                yield replace(block, samples=block.samples[first:stop], position=position)
        if not self._has_decoded and self._origin < end:
            cause = (
                "none of the frames asked for can be decoded: they are damaged, or the decoder refuses them"
            )
            raise ReadError("; also, ".join([cause, *self._decoder.limits]))
        if not self._has_played:
            raise UsageError("the stream has no audio between the times asked for")

    def _uncut(self, batches: Iterable[Batch]) -> Iterator[Block]:
        for passage in self._passages_in_cut(batches):
            if self._meets_obstacle(passage):
                break
            if math.isnan(self._origin):
                self._origin = passage.position - min(passage.missing, max(passage.position - self._start, 0))
                self._seconds = passage.position - self._origin
            else:
                self._seconds += passage.missing
            self._list_silences(passage)
            self._note_drift(passage)
            self._mismatches.add(passage)
            for follow in self.followers:
                follow(passage, self._origin + self._seconds)
            yield from self._play(passage)
        yield from self._catch_up()

    def _passages_in_cut(self, batches: Iterable[Batch]) -> Iterator[Passage]:
        has_started = False
        for batch in batches:
            setbacks = self._setbacks(batch)
            positions = self._passages.positions(batch) + setbacks
            early = rows_of(positions + batch.duration > self._start - PRE_ROLL)
            late = rows_of(positions - batch.silence >= self._end + POST_ROLL + self._decoder.check_delay)
            first = 0 if has_started else int(early[0]) if len(early) else len(batch)
            rows = range(first, int(late[0]) if len(late) else len(batch))
            has_started |= bool(rows)
            self._note_gaps(batch, positions)
            for passage in self._passages.of(batch, rows):
                sounds = (
                    (_side_by_side(passage.sounds),)
                    if self._program == ALL and passage.sounds
                    else passage.sounds
                )
                position = passage.position + float(setbacks[passage.rows.start])
                yield replace(passage, position=position, sounds=sounds)
            if len(late):
                return

    def _setbacks(self, batch: Batch) -> Floats:
        """For each frame, the seconds by which the container's clock has gone back so far.

        Audio that claims the same time twice is played end to end, and a cut must be able to reach all of it.
        """
        totals = self._setback + np.cumsum(_steps_back(batch.position, batch.duration, self._clock_end))
        if len(batch):
            self._clock_end, self._setback = float(batch.position[-1] + batch.duration[-1]), float(totals[-1])
        return np.asarray(totals)

    def _note_gaps(self, batch: Batch, positions: Floats) -> None:
        in_cut = (positions > self._start) & (positions < self._end)
        self._closed_gaps |= bool((batch.gaps.before(len(batch)) & (batch.missing == 0) & in_cut).any())
        unexplained = self._decoder.clock_jumps(batch) & (batch.silence == 0) & in_cut
        unexplained[batch.placement.splice_rows] = False
        self._has_jumped |= bool(unexplained.any())

    def _note_drift(self, passage: Passage) -> None:
        """Frames that are spaced by a little more or less than they last leave no hole to fill."""
        positions, durations = passage.batch.position[passage.span], passage.batch.duration[passage.span]
        laid = self._origin + self._seconds + np.cumsum(durations) - durations
        due = passage.position + positions - positions[0]
        due += np.cumsum(_steps_back(positions, durations, -math.inf))
        drift = (laid - due) * ((laid + durations > self._start) & (laid < self._end))
        if len(rows := rows_of(np.abs(drift) > ADRIFT)):
            self._adrift_from = float(np.fmin(self._adrift_from, laid[rows[0]]))
            self._drift = max(self._drift, float(drift[np.abs(drift).argmax()]), key=abs)

    def _choose(self, mixes: Sequence[Mix]) -> Sequence[Mix]:
        if self._program == ALL and not self._presentation:
            return [mix for mix in mixes if mix.program is not None]
        fitting = [
            mix
            for mix in mixes
            if self._program in (None, mix.program) and self._presentation in (None, mix.presentation)
        ]
        for mix in fitting[1:]:
            if mix.presentation and len(mix.channels) > len(fitting[0].channels):
                self._passed_over = (
                    f"took {fitting[0].name}; --presentation {mix.presentation} gives "
                    f"{'the bed and the objects' if mix.objects else 'more channels'}"
                )
        return fitting[:1]

    def _meets_obstacle(self, passage: Passage) -> bool:
        """Before the cut starts, an obstacle only makes the player start afresh."""
        obstacle = self._obstacle_in(passage)
        if not obstacle:
            return False
        position = passage.position
        is_early = position <= self._start + SLACK or (self.mix and not self._is_past_start())
        if is_early and not self._has_played:
            self.mix, self._resampler, self._origin, self._samples = None, None, math.nan, 0
            if passage.sounds or not passage.mixes or position + passage.seconds <= self._start + SLACK:
                return False
        if not self.mix and passage.missing <= LONGEST_HOLE:
            raise UsageError(self._no_such_mix(passage.mixes))
        if position < self._end:
            self.rest, self.obstacle = position, obstacle
        return True

    def _is_past_start(self) -> bool:
        return self._origin + self._seconds > self._start + SLACK

    def _obstacle_in(self, passage: Passage) -> str | None:
        if passage.missing > LONGEST_HOLE:
            return f"{clock(passage.missing)} of audio are missing, which is too long to fill with silence"
        if passage.mixes and not passage.sounds:
            return f"the format changes, and then {self._no_such_mix(passage.mixes)}"
        for sound in passage.sounds:
            if self.mix and (self.mix.channels, self.mix.rate) != (sound.mix.channels, sound.mix.rate):
                return f"the format changes from {_words(self.mix)} to {_words(sound.mix)}"
        return None

    def _no_such_mix(self, mixes: Sequence[Mix]) -> str:
        if self._program is not None and mixes[0].program is None:
            return "--program applies only to Dolby E"
        if self._presentation and not mixes[0].presentation:
            return "--presentation applies only to TrueHD and MLP"
        if self._presentation:
            names = ", ".join(str(mix.presentation) for mix in sorted(mixes, key=_by_name))
            lack = (
                f"there is no {self._presentation} presentation that can be decoded; the stream has {names}"
            )
            reasons = (each for each in self._decoder.limits if mix_name(None, self._presentation) in each)
            return next(reasons, lack)
        have = "only program 0" if len(mixes) == 1 else f"programs 0 to {len(mixes) - 1}"
        return f"there is no program {self._program}; the stream has {have}"

    def _play(self, passage: Passage) -> Iterator[Block]:
        for sound in passage.sounds:
            mix = sound.mix
            self._has_decoded |= passage.position < self._end + POST_ROLL and not sound.undecoded.all()
            is_unbroken = self.mix and self.mix.coded_rate == mix.coded_rate and not passage.missing
            if not (is_unbroken and self._resampler):
                self.mix = mix
                yield from self._catch_up()
                if mix.coded_rate != mix.rate:
                    ratio = Fraction(mix.rate) / mix.coded_rate
                    self._resampler = Resampler(ratio, len(mix.channels), RESAMPLER_TAPS)
            if self._resampler:
                yield from map(self._block, self._resampler.push(as_samples(sound.samples)))
            else:
                yield self._block(sound.samples)
        if not passage.sounds:
            yield from self._catch_up()
        self._seconds += passage.seconds

    def _catch_up(self) -> Iterator[Block]:
        """Empties the resampler, and adds silence until the samples match the seconds that have passed."""
        if not self.mix:
            return
        rate = self.mix.rate
        due = round(min(self._seconds, self._end - self._origin + POST_ROLL) * rate)
        for samples in self._resampler.push(None) if self._resampler else ():
            yield self._block(samples[: max(due - self._samples, 0)])
        self._resampler = None
        while self._samples < due:
            yield self._block(np.zeros((min(due - self._samples, rate), len(self.mix.channels)), np.float32))

    def _block(self, samples: Pcm) -> Block:
        assert self.mix
        position = self._origin + self._samples / self.mix.rate
        self._samples += len(samples)
        return Block(samples, self.mix, position)

    def _list_silences(self, passage: Passage) -> None:
        batch, row = passage.batch, passage.rows.start
        before = MISSING if batch.missing[row] else PAUSE
        self._list(Silence(passage.position - passage.missing, passage.missing, batch.first + row, before))
        is_silent = passage.sounds[0].undecoded if passage.sounds else np.ones(len(passage.rows), bool)
        if is_silent.any():
            firsts = row + rows_of(is_silent & ~preceding(is_silent, False))
            stops = row + rows_of(is_silent & ~following(is_silent, False)) + 1
            for first, stop in zip(firsts.tolist(), stops.tolist(), strict=True):
                place = (
                    passage.position + float(batch.duration[row:first].sum()),
                    float(batch.duration[first:stop].sum()),
                )
                reason = DAMAGED if not passage.is_fit and batch.damaged[first] else UNDECODED
                self._list(Silence(*place, batch.first + first, reason))

    def _list(self, silence: Silence) -> None:
        """One that runs on from the last is part of it, as when frames wait for an entry point."""
        start, end = max(silence.position, self._start), min(silence.position + silence.duration, self._end)
        if end - start < 1e-6:
            return
        last = self._last_silence
        if (
            last
            and silence.reason not in (MISSING, PAUSE)
            and abs(start - last.position - last.duration) < SLACK / 4
        ):
            self._last_silence = replace(last, duration=last.duration + end - start)
        else:
            self._last_silence = replace(silence, position=start, duration=end - start)
            self.silence_count += 1
        if self.silence_count <= SILENCES_LISTED:
            self.silences[self.silence_count - 1 :] = [self._last_silence]

    def notes(self, is_padded: bool = False) -> Iterator[str]:
        yield from self._mismatches.notes()
        yield from self._decoder.limits
        if self._passed_over:
            yield self._passed_over
        first, last = (math.nan, math.nan) if is_padded else self._played
        if first > self._start + NOTICEABLE > -math.inf:
            yield (
                f"the audio starts at {clock(first)}, "
                f"{span_words(first - self._start)} after the start asked for"
            )
        if self.rest is None and last < self._end - NOTICEABLE < math.inf:
            yield (
                f"the audio ends early, at {clock(last)}, "
                f"{span_words(self._end - last)} before the end asked for"
            )
        if abs(lead_in := self._passages.lead_in) > NOTICEABLE:
            yield (
                f"the first frame lies {span_words(abs(lead_in))} {'after' if lead_in > 0 else 'before'} the "
                "start of the nearest video frame, and the audio was moved to that start"
            )
        if self._drift:
            yield (
                f"the frames are not spaced as they last, so from {clock(self._adrift_from)} the audio is up "
                f"to {span_words(abs(self._drift))} {'late' if self._drift > 0 else 'early'}; "
                "`mlpkit verify` says more"
            )
        if self._setback:
            yield (
                f"the container's clock goes back by {span_words(self._setback)}; "
                "the audio was laid end to end"
            )
        if self._closed_gaps:
            yield (
                "bytes between frames were skipped, and nothing tells how much audio they held, so what "
                "follows may be early; `mlpkit verify` lists them"
            )
        if self._has_jumped:
            yield (
                "the stream's clocks jump, so parts were joined or frames were lost; "
                "the audio was laid end to "
                "end, and `mlpkit verify` says where"
            )


def _steps_back(positions: Floats, durations: Floats, last_end: float) -> Floats:
    back = preceding(positions + durations, last_end) - positions
    return np.where(back > np.maximum(durations / 2, JITTER), back, 0)


def _side_by_side(sounds: Sequence[Sound]) -> Sound:
    """Each channel is named with the number of its program, as in `info`."""
    parts = tuple(each.mix for each in sounds)
    channels = tuple(f"{mix.program}{name}" for mix in parts for name in mix.channels)
    mix = Mix(channels, parts[0].rate, parts[0].coded_rate, parts=parts)
    return sounds[0]._replace(mix=mix, samples=np.hstack([as_samples(each.samples) for each in sounds]))


def _words(mix: Mix) -> str:
    return f"{' '.join(mix.channels)} at {mix.rate} Hz"


def _by_name(mix: Mix) -> tuple[int, str]:
    """Puts 16ch after 8ch."""
    return len(mix.name), mix.name
