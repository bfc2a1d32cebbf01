"""The SMPTE timestamp that may come before a file's first access unit."""

import math
from fractions import Fraction
from typing import NamedTuple

from mlpkit.core.arrays import Bytes, Ints
from mlpkit.core.errors import UsageError
from mlpkit.core.grammar.fields import read_fields
from mlpkit.core.stream.timeline import StartTimecode
from mlpkit.core.timecode import Timecode, rate_name
from mlpkit.truehd.syntax import TIMESTAMP, TIMESTAMP_LABEL

FRAME_RATES = {Fraction(rate): code for code, rate in TIMESTAMP.framerate.table.values.items()}
TWO_DIGITS = 0x99


def drops_frames(rate: Fraction) -> bool:
    """Whether drop-frame counting is defined for the rate."""
    return math.ceil(rate) % 30 == 0


def frame_rate_named(text: str) -> Fraction:
    """From a fraction such as 30000/1001, or a decimal such as 29.97."""
    decimals = {rate_name(rate): rate for rate in FRAME_RATES}
    if rate := (decimals | {str(rate): rate for rate in FRAME_RATES}).get(text):
        return rate
    raise UsageError(f"a timestamp's frame rate is one of {', '.join(decimals)}, not {text!r}")


def find(data: Bytes, unit_starts: Ints, base: int) -> Ints:
    """Timestamps right before these units. Two files joined end to end have one between them."""
    at = unit_starts[unit_starts >= TIMESTAMP.size] - TIMESTAMP.size
    sync, *label = read_fields(data, at, TIMESTAMP.start_syncword, *TIMESTAMP_LABEL)
    # Past the start of the file the sync word alone would be too easily met in audio.
    plausible = (base + at == 0) | (sum(part > TWO_DIGITS for part in label) == 0)
    found: Ints = at[(sync == TIMESTAMP.start_syncword.fixed) & plausible]
    return found


class Timestamp(NamedTuple):
    raw: bytes
    # Where it is in the file.
    offset: int

    @property
    def timecode(self) -> Timecode | None:
        """None if its digits are not decimal."""
        tree = TIMESTAMP.parse(self.raw)
        hours, minutes, seconds, frames = label = [field.value(field.of(tree)) for field in TIMESTAMP_LABEL]
        return None if None in label else Timecode(hours, minutes, seconds, frames, bool(tree.dropframe))

    @property
    def rate(self) -> Fraction | None:
        value = TIMESTAMP.framerate.value(TIMESTAMP.parse(self.raw).framerate)
        return Fraction(value) if value else None

    def start(self, sample_rate: int) -> StartTimecode | None:
        """The timecode of the first sample, if the header holds a real one and names its rate."""
        label, rate = self.timecode, self.rate
        if not (label and rate and sample_rate and label.exists(rate)):
            return None
        if label.drop_frame and not drops_frames(rate):
            return None
        return StartTimecode.of(label, rate, -self.samples / sample_rate)

    @property
    def possible_rates(self) -> list[Fraction]:
        """The rate, or if the header names none, every rate that it could count in."""
        drop_frame = TIMESTAMP.parse(self.raw).dropframe
        return (
            [self.rate]
            if self.rate
            else [each for each in FRAME_RATES if drops_frames(each) or not drop_frame]
        )

    @property
    def samples(self) -> int:
        return int(TIMESTAMP.parse(self.raw).samples)
