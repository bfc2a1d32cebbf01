"""What the audio of a movie is measured against: its video's rate and phase, and its timecode."""

from __future__ import annotations

from fractions import Fraction

import numpy as np

from mlpkit.carriers.mp4.boxes import KINDS, TYPES, Boxes, required
from mlpkit.carriers.mp4.descriptions import entries_of
from mlpkit.carriers.mp4.fragments import Run
from mlpkit.carriers.mp4.movie import MediaTrack
from mlpkit.carriers.mp4.samples import ROWS, SampleTable
from mlpkit.core.arrays import NO_INTS, Ints
from mlpkit.core.grammar import ksy
from mlpkit.core.stream.timeline import StartTimecode, Video, nearest_rate
from mlpkit.files.seeking import SeekingFile

TIMECODE_ENTRY = ksy.mp4_sound_entry.types.timecode_entry
TIMECODE_SAMPLE = ksy.mp4_sound_entry.types.timecode_sample
# The rate is taken from this many frames, and the first that is shown is among the first few that are stored.
FRAMES_MEASURED = 4096
FRAMES_REORDERED = 32
# Seconds by which durations may differ at a steady rate, as after a remux from a clock in milliseconds.
ROUNDING = 0.0011
MOST_TIMECODE_RATE = 1000


def _each(counts: Ints, values: Ints, most: int) -> Ints:
    """The first values of a table that counts repeats."""
    return np.repeat(values, np.diff(np.minimum(np.cumsum(counts), most), prepend=0))


def video_of(boxes: Boxes, track: MediaTrack, runs: list[Run]) -> Video:
    """`runs` are the track's first fragments, which count if its tables are empty."""
    durations, first_shown = NO_INTS, 0.0
    if KINDS.stts in track.tables:
        counts, deltas = boxes.table(track.tables[KINDS.stts], TYPES.time_row).rows(0, ROWS)
        durations = _each(counts, deltas, FRAMES_MEASURED)
    if len(durations) and KINDS.ctts in track.tables:
        counts, offsets = boxes.table(track.tables[KINDS.ctts], TYPES.composition_row).rows(0, ROWS)
        if len(delays := _each(counts, offsets, min(FRAMES_REORDERED, len(durations)))):
            first_shown = float(((np.cumsum(durations) - durations)[: len(delays)] + delays).min())
    elif runs and not len(durations):
        counts = np.concatenate([run.samples.counts for run in runs])
        durations = _each(counts, np.concatenate([run.samples.durations for run in runs]), FRAMES_MEASURED)
        first_shown = min(run.first_shown for run in runs)
    rate = _steady_rate(durations, track.timescale)
    start = (first_shown - track.first_tick) / track.timescale
    if rate and start < 0:
        # The edit list hides frames, so the first that is shown is the next on their grid.
        start = max((start + 1e-9) % (1 / rate) - 1e-9, 0.0)
    return Video(rate, track.delay + max(start, 0.0))


def _steady_rate(durations: Ints, timescale: int) -> Fraction | None:
    """Writers stretch the first and the last frame to fit, so those two do not count."""
    durations = durations[1:-1] if len(durations) > 2 else durations[:1]
    if not len(durations) or not durations.min():
        return None
    if durations.max() - durations.min() > max(1, ROUNDING * timescale):
        return None
    return nearest_rate(Fraction(timescale * len(durations), int(durations.sum()))) or None


def timecode_of(
    boxes: Boxes, track: MediaTrack, runs: list[Run], file: SeekingFile, start: int
) -> StartTimecode | None:
    """Its one sample is in `file`, where stored offsets count from `start`."""
    entries = entries_of(boxes, required(track.tables, track.sample_table, KINDS.stsd))
    if not entries:
        return None
    entry = boxes.parse(entries[0], TIMECODE_ENTRY)
    if entry.data_reference_index in track.external or not entry.frame_duration:
        return None
    if samples := next(iter(SampleTable(boxes, track.sample_table, track.tables)), None):
        offset = start + int(samples.offsets[0])
    elif runs:
        offset = int(runs[0].samples.offsets[0])
    else:
        return None
    sample, problem = TIMECODE_SAMPLE.parse_leniently(file.read(offset, TIMECODE_SAMPLE.size))
    rate = nearest_rate(Fraction(entry.timescale, entry.frame_duration))
    if problem or not 1 <= rate <= MOST_TIMECODE_RATE:
        return None
    hidden = (
        Fraction(track.first_tick, track.timescale) - Fraction(track.delay).limit_denominator(10**6)
    ) * rate
    return StartTimecode(
        sample.frame_number + hidden, rate, bool(entry.is_drop_frame) and rate.denominator > 1
    )
