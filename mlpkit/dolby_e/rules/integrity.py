"""The rules about whether each burst and frame is whole."""

from collections.abc import Iterator

import numpy as np

from mlpkit.carriers.st337 import PREAMBLE_WORDS
from mlpkit.core.arrays import Mask
from mlpkit.core.findings.gap_rules import gap_rules
from mlpkit.core.findings.rules import Checks, Hits, Reach, where
from mlpkit.core.findings.severity import Severity
from mlpkit.core.stream.history import Carried
from mlpkit.dolby_e import segments
from mlpkit.dolby_e.read import reach
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.segments import EARLY_AUDIO, EXTENSION, LATE_AUDIO, MAIN, METER
from mlpkit.dolby_e.syntax import CHANNEL_COUNTS, PERIODS, SPECIFICATION, TICKS, rate_words

ST_337 = "SMPTE ST 337"

rule = Checks(Frames, SPECIFICATION)
GAPS = gap_rules(Frames, "dolby_e", SPECIFICATION, "4.1")
HAS_SPARE_WORDS = Carried(False)


def _in_segments(faults: Mask, which: list[int], message: str) -> Hits:
    """One finding for each frame, naming the segments at fault."""
    return where(
        np.asarray(faults[which].any(axis=0)),
        lambda row: message.format(", ".join(segments.NAMES[each] for each in which if faults[each, row])),
    )


def _in_audio(frames: Frames, faults: Mask, message: str) -> Hits:
    """One finding for each frame, naming the channels. Each subsegment has half of the wire order."""

    def reach_of(row: int) -> Reach:
        config = frames.config_at(row)
        halves = np.array_split(np.arange(CHANNEL_COUNTS[config] if config >= 0 else 0), len(EARLY_AUDIO))
        hit = (
            half
            for half, *both in zip(halves, EARLY_AUDIO, LATE_AUDIO, strict=True)
            if faults[both, row].any()
        )
        return (
            frames.reach_of(row)
            if faults[MAIN, row]
            else reach.of_channels(config, np.concatenate([*hit]).tolist())
        )

    def describe(row: int) -> str:
        return message.format(
            "the metadata" if faults[MAIN, row] else f"the audio of {reach.in_words(reach_of(row))}"
        )

    return where(np.asarray(faults[[MAIN, *EARLY_AUDIO, *LATE_AUDIO]].any(axis=0)), describe).reaching(
        reach_of
    )


@rule("dolby_e.metadata-crc", Severity.ERROR, "4.7.2")
def metadata_crc(frames: Frames) -> Iterator[Hits]:
    """The metadata segment fails its CRC.

    It holds the sizes of the other segments, so the rest of the frame can be neither checked nor decoded.
    """
    yield _in_segments(frames.bad_crc, [MAIN], "the CRC fails in the {}")


@rule("dolby_e.audio-crc", Severity.ERROR, "4.14.3")
def audio_crc(frames: Frames) -> Iterator[Hits]:
    """An audio subsegment fails its CRC.

    Half of the channels are damaged, and the finding names them.
    """
    is_audio = np.arange(len(segments.NAMES))[:, None] != MAIN
    yield _in_audio(frames, frames.bad_crc & is_audio, "the CRC fails in {}")


@rule("dolby_e.extension-crc", Severity.ERROR, "4.12.2")
def extension_crc(frames: Frames) -> Iterator[Hits]:
    """The metadata extension fails its CRC.

    The compression words for the second half of the frame are damaged.
    """
    yield _in_segments(frames.bad_crc, [EXTENSION], "the CRC fails in the {}")


@rule("dolby_e.meter-crc", Severity.ERROR, "4.16.5")
def meter_crc(frames: Frames) -> Iterator[Hits]:
    """The meter segment fails its CRC.

    It ends the frame, so it is the first to suffer when a switch cuts into a burst that starts late.
    """
    yield _in_segments(frames.bad_crc, [METER], "the CRC fails in the {}").reaching(lambda _: Reach((), ()))


@rule("dolby_e.dropout", Severity.ERROR, "5.2")
def dropout(frames: Frames) -> Iterator[Hits]:
    """Metadata or audio has turned to zeros.

    Zeros pass a CRC, so only this rule sees them. A mute or a lost packet upstream is the usual cause.
    """
    yield _in_audio(frames, frames.dropouts, "there is nothing but zeros in {}")


@rule("dolby_e.segment-size", Severity.ERROR, "4.2.3")
def segment_size(frames: Frames) -> Iterator[Hits]:
    """The fields of a segment or subsegment need more room than its size gives.

    The CRC holds, so the frame was written this way.
    """
    yield _in_segments(frames.metadata.overrun, [MAIN, EXTENSION, METER], "the fields overrun the {}")


@rule("dolby_e.cut-short", Severity.ERROR, "4.3")
def cut_short(frames: Frames) -> Iterator[Hits]:
    """The next frame starts before this one has ended.

    Samples were lost, or an edit was made away from the guard band.
    """
    held, needed = frames.places.words, frames.segments.frame_words
    yield where(frames.cut_short, lambda row: f"{held[row]:,} of its {needed[row]:,} words are there")


@rule("dolby_e.preamble", Severity.ERROR, "burst preamble", ST_337)
def preamble(frames: Frames) -> Iterator[Hits]:
    """A word that marks the burst or the frame is wrong.

    The frame was found by its other marks. A decoder is likely to miss it and pass it on as noise.
    """
    yield where(
        frames.bad_preamble,
        lambda row: "damage in " + " and ".join(name for name, bad in frames.bad_signs.items() if bad[row]),
    )


@rule("dolby_e.error-flag", Severity.ERROR, "burst_info", ST_337)
def error_flag(frames: Frames) -> Iterator[Hits]:
    """The burst's error flag is set.

    Equipment upstream knew that the payload was damaged.
    """
    yield where(frames.flagged, "the error flag in the burst's preamble is set")


@rule("dolby_e.burst-length", Severity.ERROR, "length_code", ST_337)
def burst_length(frames: Frames) -> Iterator[Hits]:
    """The length that a burst states is too short, is no whole number of words, or runs into the next burst.

    That length is the word Pd of the burst's preamble. Equipment that moves bursts by it will cut this
    frame or its neighbour.
    """
    found = frames.segments

    def describe(row: int) -> str:
        needed = f", but the frame has {found.frame_words[row] * found.depth[row]:,}"
        unknown = f", which is no multiple of {found.depth[row]}"
        stated = f"the burst states {frames.declared_bits[row]:,} bits"
        return stated + (needed if frames.metadata.parsed[row] else unknown)

    yield where(frames.bad_length, describe)


@rule("dolby_e.spare-words", Severity.INFO, "length_code", ST_337)
def spare_words(frames: Frames) -> Iterator[Hits]:
    """The burst goes on after the frame's last segment.

    The words are padding, or further data such as that of ED2. It is reported where it begins.
    """
    spare = frames.places.words - frames.words
    yield where(
        frames.onsets(HAS_SPARE_WORDS, spare > 0), lambda row: f"{spare[row]:,} words follow the frame"
    )


@rule("dolby_e.frame-size", Severity.WARNING, "2")
def frame_size(frames: Frames) -> Iterator[Hits]:
    """The frame and its preamble are longer than a video frame.

    No pair of 48 kHz channels can carry the stream in real time.
    """
    words, available = frames.segments.frame_words + PREAMBLE_WORDS, 2 * (PERIODS[frames.rate] // TICKS)
    yield where(
        frames.metadata.parsed & (available > 0) & (words > available),
        lambda row: (
            f"it needs {words[row]:,} words, and there are {available[row]:,} "
            f"at {rate_words(frames.rate[row])}"
        ),
    )
