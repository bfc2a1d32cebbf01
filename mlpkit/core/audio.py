"""The contract between the commands that need audio and a format that can have its frames decoded."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar, Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from mlpkit.core.arrays import Column, Ints, Mask, Words
from mlpkit.core.findings.rules import Hits, Rule, RuleSet
from mlpkit.core.metadata.statements import Purpose, Statement, Value
from mlpkit.core.stream.batches import Batch
from mlpkit.core.text import channel_words

# A row for each sample and a column for each channel. Full scale is 1, and 24-bit audio is held exactly.
Samples = NDArray[np.float32]
# The same, or as integers, which lossless decoders give and WAV files take.
Pcm = Samples | Words
BatchKind = TypeVar("BatchKind", bound=Batch)
# In a column of dialnorms, for a frame that has none.
NO_DIALNORM = 0


def as_samples(decoded: Column) -> Samples:
    samples = decoded.astype(np.float32, copy=False)
    if decoded.dtype.kind == "i":
        samples *= np.float32(-1 / np.iinfo(decoded.dtype).min)
        return samples
    # Damaged frames can overflow a lossy decoder's floats.
    return samples if np.isfinite(samples).all() else np.nan_to_num(samples, posinf=1, neginf=-1)


def as_words(decoded: Column) -> Words:
    """For integers of any width."""
    spare_bits = np.iinfo(np.int32).bits - np.iinfo(decoded.dtype).bits
    return decoded.astype(np.int32) << spare_bits if spare_bits else decoded


class Mix(NamedTuple):
    """Something to listen to: a Dolby E program, a TrueHD presentation or a DTS stream."""

    # In the order of a WAV file.
    channels: tuple[str, ...]
    # The rate at which it is played, and the rate at which it leaves the decoder.
    rate: int
    coded_rate: Fraction
    program: int | None = None
    presentation: str | None = None
    # The values that its dialnorm can take, if it has one.
    dialnorms: range = range(0)
    # How many of the last channels are objects, which a renderer would have to place among loudspeakers.
    objects: int = 0
    # For several programs side by side, each of them.
    parts: tuple[Mix, ...] = ()

    @property
    def name(self) -> str:
        return mix_name(self.program, self.presentation)


def mix_name(program: int | None, presentation: str | None) -> str:
    if presentation:
        return f"the {presentation} presentation"
    return "the stream" if program is None else f"program {program}"


class Sound(NamedTuple):
    """What some consecutive frames decode to."""

    mix: Mix
    samples: Pcm
    # These two have a value for each frame. A frame that the decoder did not decode is silence.
    dialnorm: Ints
    undecoded: Mask
    # For lossless audio: the frames whose checksum of the audio since the entry point before them fails.
    mismatched: Mask | None = None


class Job(NamedTuple):
    """The decoding of some consecutive frames."""

    # It may be called on any thread. What it gives is gone through on the caller's, in the order of the jobs.
    run: Callable[[], Iterable[Sound]]
    # It needs what the job before leaves behind, so the two cannot run at once.
    follows_on: bool = True


@dataclass(frozen=True)
class Measurement:
    """The loudness of a program, a presentation or some PCM, by ITU-R BS.1770."""

    # What was measured.
    stream: int | None
    program: int | None
    presentation: str | None
    # The names of its channels, in WAV order.
    channels: tuple[str, ...]
    # The gated loudness in LUFS. There is none under 0.4 s, or if the audio never rises above -70 LUFS.
    integrated: float | None
    # The loudness range, to a tenth of an LU. It is 0 for audio shorter than 3 s.
    range: float | None
    # In dBTP, at four times the sample rate, over all channels with LFE. Digital silence has none.
    true_peak: float | None
    # The value that most frames have. MLP and DTS have none.
    dialnorm: int | None
    # How many of the top bits lossless audio ever uses, so 16 for 16-bit audio that is stored as 24.
    bits: int | None = None
    # For plain PCM, which is no stream: its channels, counted from 1 through the file.
    file_channels: tuple[int, ...] | None = None

    @property
    def name(self) -> str:
        return (
            channel_words(self.file_channels)
            if self.file_channels
            else mix_name(self.program, self.presentation)
        )


class Heard(NamedTuple):
    """A measurement, with the dialnorms that were met in it and those that it could have."""

    measurement: Measurement
    dialnorms: tuple[int, ...]
    possible_dialnorms: range


class Decoder(ABC, Generic[BatchKind]):
    """Decodes the frames of one stream. It is given only intact frames, from an entry point on."""

    kind: ClassVar[type[Batch]]
    # The rules that need audio. One of them may compare dialnorm with loudness.
    rules: ClassVar[RuleSet]
    dialnorm_rule: ClassVar[Rule | None] = None
    # The most seconds by which a checksum of the decoded audio comes after that audio.
    check_delay: ClassVar[float] = 0.0

    def __init__(self, checks: bool) -> None:
        # Whether to make the checks that cost time.
        self.checks = checks
        # What cannot be decoded or checked, in words.
        self.limits: dict[str, None] = {}
        self._found: list[tuple[Rule, Hits]] = []

    @abstractmethod
    def changes(self, batch: BatchKind) -> Ints:
        """The rows at which the mixes may differ from those before."""

    @abstractmethod
    def start(self, batch: BatchKind, row: int) -> tuple[Mix, ...]:
        """Forgets earlier frames, and gives the mixes that can be decoded from here, the usual one first.

        Every job before it has ended.
        """

    @abstractmethod
    def job(self, batch: BatchKind, rows: range, mixes: Sequence[Mix]) -> Job:
        """The rows follow on from those of the last job, or from the start."""

    def applied_rules(self) -> list[Rule]:
        return self.rules.rules

    def lead_in(self, batch: BatchKind) -> float:
        """Seconds by which the audio of a stream's first frame starts before the frame's position."""
        return 0.0

    def clock_jumps(self, batch: BatchKind) -> Mask:
        """The frames at which the stream's own clock jumps, at a join or where frames were lost."""
        return np.zeros(len(batch), bool)

    def statements(self, batch: BatchKind, presentation: str | None) -> Iterable[Statement]:
        """The metadata that goes with the audio. It is asked once for each batch, in order.

        Without a `presentation`, it is that of the usual one.
        """
        return ()

    def purpose(self, mix: Mix, values: Mapping[str, Value]) -> Purpose:
        """`values` are those that `statements` gave for the mix."""
        return Purpose()

    def report(self, rule: Rule, hits: Hits) -> None:
        if self.checks and len(hits.rows):
            self._found.append((rule, hits))

    def take_findings(self) -> list[tuple[Rule, Hits]]:
        """Of the latest batch, once all its jobs have ended."""
        found, self._found = self._found, []
        return found
