"""The rules that hold a file to what it declares, whatever its format and its container."""

from collections.abc import Iterator

import numpy as np

from mlpkit.core.arrays import ints
from mlpkit.core.findings.rules import Cause, Checks, Hits
from mlpkit.core.findings.severity import Severity
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.gaps import Edge
from mlpkit.core.timecode import span_words

# A cut may leave this much before the first frame at which a decoder can start, or after the last whole one.
LONGEST_LOOSE_END = 0.15

rule: Checks[Batch] = Checks(Batch, "")  # type: ignore[type-abstract]

EMPTY_TRACK = rule.declare(
    "file.empty-track",
    Severity.ERROR,
    "",
    """The file declares a track as TrueHD, MLP or DTS, and no frame of it can be read.

    The track was wiped, was never written, or holds something else.
    """,
)
UNREADABLE_STREAM = rule.declare(
    "file.unreadable-stream",
    Severity.ERROR,
    "",
    """A track holds the remains of a stream that can no longer be read.

    Dolby E is ruined when its samples are cut to fewer bits, or when one channel of its pair is lost.
    """,
)
ZEROS = rule.declare(
    "file.zeros",
    Severity.ERROR,
    "",
    """The file starts or ends with zeros where its container should have data.

    A copy or a download was given its full size, and stopped before it had filled that.
    """,
    cause=Cause.IN_FRAMING,
)
ABSURD_TIME = rule.declare(
    "file.absurd-time",
    Severity.ERROR,
    "",
    """The container places audio or video more than a year from its start.

    A number in its header is damaged. That time is not used, so positions may be wrong.
    """,
)
SILENT = rule.declare(
    "file.silent",
    Severity.WARNING,
    "",
    """A stream, or one of its programs or presentations, is silent in all that was measured.

    Checked only with `--decode`. The encoder probably had no input. Silence is a true peak below -80 dBTP.
    """,
)
AUDIO_STOPS = rule.declare(
    "file.audio-stops",
    Severity.WARNING,
    "",
    """A live feed has gone on for more than a second without a frame of this stream.

    Checked only with `--live`. The encoder has failed, or its output was switched away. It is reported once
    each time. If the stream comes back, other findings say how much was lost.
    """,
)
SIZE_CHANGED = rule.declare(
    "file.size-changed",
    Severity.ERROR,
    "",
    """The file grew or shrank while it was being checked.

    Something is still writing it, so the verdict is not about the finished file. Check it again afterwards.
    """,
)


def _steps(batch: Batch, direction: int, words: str) -> Hits:
    placement = batch.placement
    chosen = direction * placement.steps > 0
    rows, seconds = placement.step_rows[chosen], np.abs(placement.steps[chosen])
    return Hits(
        rows,
        lambda hit: words.format(span_words(seconds[hit])),
        position=lambda hit: batch.end_before(int(rows[hit])),
    )


@rule("file.hole", Severity.ERROR, cause=Cause.IN_CLOCK)
def hole(batch: Batch) -> Iterator[Hits]:
    """The container's clock shows that audio is missing.

    Its time stamps run on by more than the audio between them lasts, or they start or end with data in which
    no frame can be read. A player goes silent there, or loses lip sync. Rounded time stamps and splices that
    the container flags are no fault.
    """
    if len(batch.placement.steps):
        yield _steps(batch, 1, "{} of audio is missing here")
    for edge in batch.gaps.edges:
        if seconds := _unread_seconds(batch, edge):
            yield _loose_end(batch, edge, seconds)


def _loose_end(batch: Batch, edge: Edge, seconds: float) -> Hits:
    row, side = (0, "first") if edge.leading else (len(batch), "last")
    holds = "only zeros" if edge.blank else "no frame that can be read"
    return Hits(
        ints([row]),
        lambda _: f"the {side} {span_words(seconds)} of the track holds {holds}",
        ints([edge.offset]),
        lambda _: batch.position_at(row) - seconds * edge.leading,
    )


def _unread_seconds(batch: Batch, edge: Edge) -> float:
    """How long the data at an end of a coded track lasts, if no cut can explain it."""
    stream, stamps = batch.stream, batch.stream.track.stamps
    if stream.track.pcm or not (stamps.first or stream.track.is_declared):
        return 0
    frame = stream.seconds / max(stream.frames, 1)
    # Where no stamp tells, the bytes are taken to last as long as the stream's others.
    seconds = edge.size * stream.seconds / max(stream.stored_bytes, 1)
    if edge.leading and stamps.first:
        seconds = batch.position_at(0) - stamps.first[1] or seconds * edge.blank
    elif stamps.first and stamps.at[-1] >= batch.in_track(ints([len(batch.data) - edge.size]))[0]:
        seconds = max(float(stamps.seconds[-1]) - batch.position_at(len(batch)), 0) + frame
    is_wiped = edge.blank or edge.opens_blank
    return seconds if seconds > (frame / 2 if is_wiped else LONGEST_LOOSE_END + frame) else 0


@rule("file.overlap", Severity.ERROR)
def overlap(batch: Batch) -> Iterator[Hits]:
    """The container's clock goes back, so two parts of the audio claim the same time.

    Audio was doubled, or two parts were joined without new time stamps. A player drops one of them, or loses
    lip sync.
    """
    if len(batch.placement.steps):
        yield _steps(batch, -1, "the clock goes back by {} here")
