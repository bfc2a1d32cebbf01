"""The rules that hold a whole stream to what its container says of it. They run at the end of the file."""

from collections.abc import Iterator

from mlpkit.core.arrays import ints
from mlpkit.core.findings.rules import Checks, Hits
from mlpkit.core.findings.severity import Severity
from mlpkit.core.stream.summary import Summary
from mlpkit.core.text import counted
from mlpkit.core.timecode import span_words

# In seconds.
LONGEST_UNCOVERED = 1.0
# About where people notice a loss of lip sync.
LONGEST_DRIFT = 0.04
# Two free-running clocks of consumer grade may differ by this share.
CLOCK_TOLERANCE = 100e-6

rule: Checks[Summary] = Checks(Summary, "")  # type: ignore[type-abstract]


def at_start(stream: Summary, message: str, position: float | None = None, offset: int | None = None) -> Hits:
    assert stream.bounds
    offsets = ints([stream.bounds.first_offset if offset is None else offset])
    return Hits(
        ints([0]), lambda _: message, offsets, lambda _: stream.start if position is None else position
    )


def at_end(stream: Summary, message: str) -> Hits:
    bounds = stream.bounds
    assert bounds
    end = min(bounds.end, stream.shown_until)
    return Hits(ints([stream.frames]), lambda _: message, ints([bounds.last_offset]), lambda _: end)


def _in_header(stream: Summary, message: str) -> Hits:
    return at_start(stream, message, offset=stream.track.declaration.offset)


@rule("file.coverage", Severity.WARNING)
def coverage(stream: Summary) -> Iterator[Hits]:
    """For more than a second in all, the video has no audio from this stream at its start or its end.

    The audio was cut short, or it belongs to another version of the programme. Without video, the same goes
    for the PCM track that carries the stream.
    """
    before, after = stream.uncovered()
    if stream.fills_video_frames or stream.is_companion or before + after <= LONGEST_UNCOVERED:
        return
    whole = "the video" if stream.track.timeline.video else "its track"
    if before >= LONGEST_UNCOVERED / 2:
        yield at_start(stream, f"the audio starts {span_words(before)} after {whole}", stream.start - before)
    if after >= LONGEST_UNCOVERED / 2:
        yield at_end(stream, f"the audio ends {span_words(after)} before {whole}")


@rule("file.drift", Severity.WARNING)
def drift(stream: Summary) -> Iterator[Hits]:
    """The container's clock creeps away from the length of the audio.

    The time stamps were scaled, as when a film is sped up for 25 fps, and the audio was not. A player that
    follows the audio loses lip sync, and one that follows the clock drops or repeats audio. It allows 40 ms,
    and 100 parts in a million of the stream's length.
    """
    seconds, position = stream.playout.creep
    frame = stream.bounds.frame_seconds if stream.bounds else 0
    allowed = max(LONGEST_DRIFT, frame, stream.track.stamps.tick) + CLOCK_TOLERANCE * stream.seconds
    if abs(seconds) > allowed and not stream.is_companion:
        side = "more" if seconds > 0 else "less"
        message = (
            f"by here, the container's clock has counted {span_words(abs(seconds))} {side} than the audio"
        )
        yield at_start(stream, message, position)


@rule("file.wrong-codec", Severity.ERROR)
def wrong_codec(stream: Summary) -> Iterator[Hits]:
    """The container declares a track as another codec than it holds.

    A player hands the audio to the wrong decoder, or passes over the track.
    """
    track, described = stream.track, stream.described()
    if described and track.codec and not track.pcm and track.codec not in described.codecs:
        yield _in_header(
            stream, f"{track.label} is declared as {track.codec}, but holds {stream.info().title()}"
        )


def _misfits(stream: Summary, *, of_a_part: bool) -> Iterator[Hits]:
    declaration, described = stream.track.declaration, stream.described()
    if not described:
        return
    rate, count = declaration.sample_rate, declaration.channels
    said = []
    if rate and rate not in described.sample_rates and (rate in described.partial_rates) == of_a_part:
        said.append((f"{rate:,} Hz", f"{max(described.sample_rates):,} Hz"))
    if count and count not in described.channel_counts and (count in described.partial_counts) == of_a_part:
        said.append((counted(count, "channel"), counted(max(described.channel_counts), "channel")))
    if said:
        theirs, ours = (" and ".join(each) for each in zip(*said, strict=True))
        yield _in_header(
            stream, f"the header of {stream.track.label} says {theirs}, and the stream has {ours}"
        )


@rule("file.track-header", Severity.WARNING)
def track_header(stream: Summary) -> Iterator[Hits]:
    """A track's header contradicts its stream: in the sample rate, the channels, or the `dmlp` or `ddts` box.

    Decoders go by the stream, but players choose a track and set up their outputs by the header.
    """
    yield from _misfits(stream, of_a_part=False)
    if described := stream.described():
        yield from (_in_header(stream, words) for words in described.box_faults)


@rule("file.track-header-part", Severity.INFO)
def track_header_part(stream: Summary) -> Iterator[Hits]:
    """A track's header describes only a part of its stream, such as the core of DTS-HD.

    Multiplexers write that on purpose. A player may show fewer channels, or a lower rate, than it plays.
    """
    return _misfits(stream, of_a_part=True)
