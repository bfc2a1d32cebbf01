"""Makes an AC-3 companion with FFmpeg's encoder."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from mlpkit.audio.ffmpeg import Encoder, Resampler, require_pyav
from mlpkit.audio.passages import Passages
from mlpkit.audio.playing import RESAMPLER_TAPS
from mlpkit.carriers import ac3
from mlpkit.core.arrays import as_bytes, ints
from mlpkit.core.audio import Mix, Samples, as_samples
from mlpkit.core.jobs import Job
from mlpkit.core.timecode import span_words
from mlpkit.truehd.audio.decoder import TrueHdDecoder
from mlpkit.truehd.read.companion import DISC_RATE
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.read.summary import TrueHdSummary
from mlpkit.truehd.write.interleave import CompanionFrames


class Layout(NamedTuple):
    # As FFmpeg names it, and its channels in FFmpeg's order.
    name: str
    channels: tuple[str, ...]
    bit_rate: int
    presentation: str


SURROUND = Layout("5.1(side)", ("L", "R", "C", "LFE", "Ls", "Rs"), 640_000, "6ch")
STEREO = Layout("stereo", ("L", "R"), 256_000, "2ch")
# Samples by which the encoder's filter bank delays the audio.
ENCODER_DELAY = 256
FRAME_SECONDS = ac3.SAMPLES / DISC_RATE
SILENT_FRAMES_AT_ONCE = 1000
SPEAKER_OF = {"Lt": "L", "Rt": "R", "Lbin": "L", "Rbin": "R"}


def _open(job: Job) -> tuple[Layout, Encoder]:
    require_pyav()
    presentations = {each.name: each for each in job.input.summary(TrueHdSummary).info().presentations}
    surround = presentations.get(SURROUND.presentation)
    fits = surround and set(STEREO.channels) != set(surround.channels) <= set(SURROUND.channels)
    layout = SURROUND if fits else STEREO
    level = presentations[layout.presentation].dialnorm or ac3.HEADER.dialnorm.values[0]
    level = max(level, ac3.HEADER.dialnorm.values[0])
    return layout, Encoder("ac3", DISC_RATE, layout.name, layout.bit_rate, dialnorm=str(level))


def _framed(packets: Sequence[bytes], first: int) -> CompanionFrames:
    times = (first + np.arange(len(packets) + 1, dtype=np.float64)) * FRAME_SECONDS
    sizes = ints([len(each) for each in packets])
    return CompanionFrames(as_bytes(b"".join(packets)), sizes, times[:-1], float(times[-1]))


def _frames_for(seconds: float) -> int:
    return math.ceil(round(seconds * DISC_RATE) / ac3.SAMPLES)


def silent(job: Job) -> Iterator[CompanionFrames]:
    layout, encoder = _open(job)
    frame = encoder.encode(np.zeros((2 * ac3.SAMPLES, len(layout.channels)), np.float32))[0]
    made = 0
    for units in job.input.batches(AccessUnits):
        due = _frames_for(units.time_at(len(units))) if len(units) else made
        for first in range(made, due, SILENT_FRAMES_AT_ONCE):
            yield _framed([frame] * min(due - first, SILENT_FRAMES_AT_ONCE), first)
        made = max(made, due)
    job.note("made a silent AC-3 companion")


def encoded(job: Job) -> Iterator[CompanionFrames]:
    """The first samples are left out, so that a decoder's output lines up with the TrueHD's."""
    layout, encoder = _open(job)
    taken = made = 0
    for samples in _audio(job, layout):
        if len(late := samples[max(ENCODER_DELAY - taken, 0) :]):
            packets = encoder.encode(late)
            yield _framed(packets, made)
            made += len(packets)
        taken += len(samples)
    rest = encoder.encode(np.zeros((2 * ac3.SAMPLES, len(layout.channels)), np.float32))
    yield _framed(rest[: _frames_for(taken / DISC_RATE) - made], made)
    job.note(f"encoded the {layout.presentation} presentation as AC-3 at {layout.bit_rate // 1000} kbit/s")


def _audio(job: Job, layout: Layout) -> Iterator[Samples]:
    """As long as the units are, end to end, at the rate of the companion."""

    def choose(mixes: Iterable[Mix]) -> list[Mix]:
        fitting = (mix for mix in mixes if mix.presentation in (layout.presentation, STEREO.presentation))
        return sorted(fitting, key=lambda mix: mix.presentation != layout.presentation)[:1]

    passages, resampler, rate, undecoded = Passages(TrueHdDecoder(checks=False), choose), None, DISC_RATE, 0.0
    for units in job.input.batches(AccessUnits):
        for passage in passages.of(units):
            if (now := int(units.sample_rate[passage.rows.start]) or rate) != rate:
                yield from resampler.push(None) if resampler else ()
                ratio, rate = Fraction(DISC_RATE, now), now
                resampler = Resampler(ratio, len(layout.channels), RESAMPLER_TAPS) if ratio != 1 else None
            samples = np.zeros((int(units.samples[passage.span].sum()), len(layout.channels)), np.float32)
            for sound in passage.sounds:
                names = [SPEAKER_OF.get(each, each) for each in sound.mix.channels]
                own = [index for index, name in enumerate(names) if name in layout.channels]
                places = [layout.channels.index(names[index]) for index in own]
                samples[: len(sound.samples), places] = as_samples(sound.samples)[: len(samples), own]
            is_silent = passage.sounds[0].undecoded if passage.sounds else slice(None)
            undecoded += float(units.duration[passage.span][is_silent].sum())
            yield from resampler.push(samples) if resampler else [samples]
    yield from resampler.push(None) if resampler else ()
    if undecoded:
        job.note(f"the companion is silent for {span_words(undecoded)} of TrueHD that cannot be decoded")
