"""What the audio of a movie is measured against: its video's rate, start and end, and its timecode."""

from __future__ import annotations

from fractions import Fraction

import numpy as np

from mlpkit.carriers.common.pictures import Measured, measure
from mlpkit.carriers.mp4.boxes import KINDS, TYPES, Boxes, required
from mlpkit.carriers.mp4.descriptions import entries_of
from mlpkit.carriers.mp4.fragments import Run
from mlpkit.carriers.mp4.movie import MediaTrack
from mlpkit.carriers.mp4.samples import ROWS, SampleTable
from mlpkit.core.arrays import NO_INTS, Ints
from mlpkit.core.grammar import ksy
from mlpkit.core.stream.timeline import KNOWN_RATES, StartTimecode, Video, nearest_rate
from mlpkit.core.timecode import can_drop_labels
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


def video_of(boxes: Boxes, track: MediaTrack, runs: list[Run]) -> Video | None:
    """`runs` are the track's first fragments, which count if its tables are empty."""
    durations, delays, first_shown, length = NO_INTS, NO_INTS, 0.0, 0.0
    if KINDS.stts in track.tables:
        table = boxes.table(track.tables[KINDS.stts], TYPES.time_row)
        counts, deltas = table.rows(0, ROWS)
        durations = _each(counts, deltas, FRAMES_MEASURED)
        parts = (table.rows(first, ROWS) for first in range(0, table.count, ROWS))
        length = sum(float(counts @ deltas.astype(float)) for counts, deltas in parts)
    times = np.cumsum(durations) - durations
    if len(durations) and KINDS.ctts in track.tables:
        counts, offsets = boxes.table(track.tables[KINDS.ctts], TYPES.composition_row).rows(0, ROWS)
        if len(delays := _each(counts, offsets, len(durations))):
            times = times[: len(delays)] + delays
            first_shown = float(times[:FRAMES_REORDERED].min())
    elif runs and not len(durations):
        counts = np.concatenate([run.samples.counts for run in runs])
        durations = _each(counts, np.concatenate([run.samples.durations for run in runs]), FRAMES_MEASURED)
        times, first_shown = np.cumsum(durations) - durations, min(run.first_shown for run in runs)
    if len(durations) == 1 and not runs:
        return None
    rate = _rate_of(durations, times, track.timescale)
    start = (first_shown - track.first_tick) / track.timescale
    end = min(track.delay + start + length / track.timescale, track.shown_until - track.edit_tick)
    if rate and start < 0:
        # The edit list hides frames, so the first that is shown is the next on their grid.
        start = max((start + 1e-9) % (1 / rate) - 1e-9, 0.0)
    return Video(rate, track.delay + max(start, 0.0), end if length and not runs else None)


def _rate_of(durations: Ints, times: Ints, timescale: int) -> Fraction | None:
    """After a remux from Matroska, the order of decoding may have uneven steps, and that of showing not."""
    steady = _steady_rate(durations, timescale)
    rates, is_dense = measure(times, timescale) if steady not in KNOWN_RATES else Measured()
    return rates[0] if is_dense and rates and rates[0] in KNOWN_RATES else steady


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
    # Under 50p, the labels may count pairs of frames, and the sample then counts those too.
    per_label = round(rate / entry.frames_per_second) if entry.frames_per_second else 1
    frames = sample.frame_number * max(per_label, 1) + hidden
    return StartTimecode(frames, rate, bool(entry.is_drop_frame) and can_drop_labels(rate))
