"""The rules about where bursts lie: on their channels, in time, and against the video."""

from collections.abc import Iterator

import numpy as np

from mlpkit.core.arrays import Ints, Mask
from mlpkit.core.findings.rules import Checks, Hits, at, where
from mlpkit.core.findings.severity import Severity
from mlpkit.core.findings.stream_rules import at_end, at_start
from mlpkit.core.stream.history import Carried
from mlpkit.core.text import counted
from mlpkit.core.timecode import rate_name
from mlpkit.dolby_e.read.alignment import microseconds
from mlpkit.dolby_e.read.container_timecode import Lead, suits_video
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.summary import DolbyESummary
from mlpkit.dolby_e.rules.integrity import ST_337
from mlpkit.dolby_e.syntax import PERIODS, SAMPLE_RATE, SPECIFICATION, TICKS, rate_words

PRACTICE = "Broadcasters' delivery practice"

rule = Checks(Frames, SPECIFICATION)
whole_stream = Checks(DolbyESummary, SPECIFICATION)
IS_BROKEN, IS_OFF_PAIR, IS_STRAY = Carried(False), Carried(False), Carried(False)
HAS_OTHER_RATE, HAS_OTHER_TIMECODE = Carried(False), Carried(False)


@rule("dolby_e.channels", Severity.ERROR, "frame mode", ST_337)
def channels(frames: Frames) -> Iterator[Hits]:
    """The two channels of the pair are swapped, or one is later than the other.

    The frames are whole, but a decoder will not find them and plays them as noise. It is reported where it
    begins. `edit --set guard_band=SAMPLES` puts the channels right.
    """
    if not (wiring := frames.wiring):
        return

    def describe(row: int) -> str:
        swapped, skew = bool(wiring.swapped[row]), int(wiring.skew[row])
        late = "first (left)" if (skew < 0) != swapped else "second (right)"
        faults = ["the channels are swapped"] if swapped else []
        faults += [f"the {late} channel is {counted(abs(skew), 'sample')} late"] if skew else []
        return ", and ".join(faults)

    yield where(frames.history.onsets(IS_BROKEN, wiring.is_broken), describe)
    # Bytes that were lost inside a frame have been reported as its damage.
    yield where(
        frames.history.onsets(IS_STRAY, wiring.stray != 0) & ~frames.follows_damage,
        lambda row: f"the words start {counted(int(wiring.stray[row]), 'byte')} into the samples",
    )


@rule("dolby_e.odd-pair", Severity.WARNING, "frame mode", ST_337)
def odd_pair(frames: Frames) -> Iterator[Hits]:
    """The bursts start on an even-numbered channel, as with a pair on channels 2/3.

    AES3 and SDI carry channels as 1/2, 3/4 and so on, and a decoder takes one such pair. It is reported
    where it begins.
    """
    if not (wiring := frames.wiring):
        return

    def describe(row: int) -> str:
        channel = int(wiring.pa_channel[row]) + 1
        if wiring.shifted[row]:
            return f"bursts start on channel {channel}, and go on in channel {channel - 1} of the next sample"
        return f"the pair is on channels {channel}/{channel + 1}"

    yield where(frames.history.onsets(IS_OFF_PAIR, wiring.is_off_pair) & ~frames.follows_damage, describe)


@rule("dolby_e.video-rate", Severity.ERROR, "2")
def video_rate(frames: Frames) -> Iterator[Hits]:
    """The frame rate is not that of the video.

    The bursts drift through the video frames, so any switch or edit cuts into one. A whole fraction of the
    video's rate is right, such as 25 in 50. It is reported where it begins.
    """
    if (video := frames.stream.track.timeline.video) and (rate := video.rate):
        yield where(
            frames.history.onsets(HAS_OTHER_RATE, ~suits_video(frames, frames.rate)),
            lambda row: (
                f"Dolby E is at {rate_words(frames.rate[row])}, and the video at {rate_name(rate)} fps"
            ),
        )


@rule("dolby_e.container-timecode", Severity.INFO, "", PRACTICE)
def container_timecode(frames: Frames) -> Iterator[Hits]:
    """The timecode differs from that of the container.

    Decoders do not mind, but some delivery specifications do. It is reported where it begins, and again after
    a jump. `edit --set timecode=container` mends it.
    """
    timecodes, timeline = frames.continuity.timecodes, frames.stream.track.timeline
    if not timeline.timecode and timeline.time_reference is None:
        return
    lead = Lead(frames)
    ahead = lead.labels

    def describe(row: int) -> str:
        way = f"{counted(abs(int(ahead[row])), 'frame')} {'ahead of' if ahead[row] > 0 else 'behind'}"
        return f"it is {timecodes.at(row)}, which is {way} the container's {lead.theirs_at(row)}"

    begins = frames.history.onsets(HAS_OTHER_TIMECODE, ahead != 0, lead.is_compared)
    yield where(begins | (ahead != 0) & frames.continuity.timecode_jumps, describe)


@rule("dolby_e.sample-rate", Severity.WARNING, "", ST_337)
def sample_rate(frames: Frames) -> Iterator[Hits]:
    """The PCM that carries the stream is not marked as 48 kHz.

    It will play at the wrong speed or be resampled, which destroys it. Times here assume 48 kHz.
    """
    pcm = frames.framing.pcm
    if pcm and pcm.rate != SAMPLE_RATE and len(frames) and not frames.first:
        yield at(0, f"the sample rate is {pcm.rate:,} Hz")


@rule("dolby_e.spacing", Severity.WARNING, "2")
def spacing(frames: Frames) -> Iterator[Hits]:
    """Bursts are not one video frame apart, or do not keep the five-frame cadence of 29.97 fps.

    Samples were dropped or added, or the audio was not locked to the video.
    """
    if alignment := frames.alignment:
        yield where(
            alignment.irregular,
            lambda row: (
                f"{alignment.spacing[row]:,} samples after the last burst, not {alignment.expected[row]:g}"
            ),
        )
        yield where(
            alignment.off_cadence,
            lambda row: (
                f"{TICKS} frames took {alignment.cycle[row]:,} samples, not {PERIODS[frames.rate[row]]:,}"
            ),
        )


def _interruptions(frames: Frames, chosen: Mask) -> Iterator[Hits]:
    if alignment := frames.alignment:
        yield where(
            alignment.interrupted & chosen,
            lambda row: (
                f"it resumes at sample {alignment.sample[row]:,}, after "
                f"{counted(int(alignment.missed[row]), 'frame')} of "
                + ("other signal" if frames.noisy[row] else "silence")
            ),
        )


@rule("dolby_e.frames-lost", Severity.ERROR, "2 and 4.2.7")
def frames_lost(frames: Frames) -> Iterator[Hits]:
    """Silence or other audio takes the place of whole frames, in the middle of one encode.

    The frame count or the timecode shows that the same encode goes on afterwards, so the programme drops out.
    Frame numbers and times count only what is there.
    """
    return _interruptions(frames, frames.continuity.runs_on)


@rule("dolby_e.interruption", Severity.WARNING, "2")
def interruption(frames: Frames) -> Iterator[Hits]:
    """The stream stops, and another encode starts after silence or other audio.

    That is usual between a line-up and the programme. Frame numbers and times count only what is there.
    """
    return _interruptions(frames, ~frames.continuity.runs_on)


@whole_stream("dolby_e.coverage", Severity.WARNING, "", PRACTICE)
def coverage(stream: DolbyESummary) -> Iterator[Hits]:
    """The video, or else the PCM track, has no Dolby E for a frame or more at its start or its end.

    The frames were wiped or replaced, or the encode is shorter than the programme. The file cannot tell
    which, since no container declares Dolby E.
    """
    (before, after), frame = stream.uncovered(), stream.bounds.frame_seconds if stream.bounds else 0
    whole = "the video" if stream.track.timeline.video else "the pair"
    if frame and (count := round(before / frame)):
        message = f"{whole} has no Dolby E for its first {counted(count, 'frame')}"
        yield at_start(stream, message, stream.start - before)
    if frame and (count := round(after / frame)):
        yield at_end(stream, f"{whole} has no Dolby E for its last {counted(count, 'frame')}")


@rule("dolby_e.guard-band", Severity.WARNING, "", PRACTICE)
def guard_band(frames: Frames) -> Iterator[Hits]:
    """A burst starts too soon or too long after the start of its video frame.

    A switch on the video frame will then cut into a burst. It is reported where it begins or moves.
    `--guard-band` sets the limits, and `edit --set guard_band=SAMPLES` moves the bursts.
    """
    alignment = frames.alignment
    if not alignment:
        return
    assert isinstance(frames.stream, DolbyESummary)
    doubt = frames.stream.guard_band_doubt

    def is_outside(samples: Ints, rate: Ints) -> Mask:
        least, greatest = frames.guard_window(rate) + np.array([[-doubt], [doubt]])
        # A burst that is early by the clock's rounding seems to lie at the end of the frame before.
        is_early = microseconds(samples - PERIODS[rate] // TICKS) >= least
        is_early &= bool(doubt)
        return np.asarray(
            (rate > 0) & ((microseconds(samples) < least) | (microseconds(samples) > greatest) & ~is_early)
        )

    def describe(row: int) -> str:
        least, greatest = frames.guard_window(frames.rate[row : row + 1])[:, 0]
        measured = f"{now[row]} samples ({microseconds(now[row]):.0f} µs)"
        return f"it is {measured}, outside {least:g} to {greatest:g} µs"

    now, before = alignment.guard_band, alignment.last_guard_band
    goes_on = is_outside(before, alignment.last_rate) & (np.abs(now - before) <= 1)
    yield where(is_outside(now, frames.rate) & ~goes_on & suits_video(frames, frames.rate), describe)
