"""Values as people write them, turned into the codes that a frame stores."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from mlpkit.core.errors import UsageError
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.settings import NONE, Setting, number_in, span
from mlpkit.core.timecode import Timecode, frame_count, frame_label, to_bcd
from mlpkit.dolby_e.read.continuity import COUNT, DROPS_LABELS, FRAMES_A_LABEL, LABELS_A_SECOND
from mlpkit.dolby_e.read.programs import END, START, TEXT
from mlpkit.dolby_e.syntax import (
    FRAME_RATES,
    LONGEST_PERIOD,
    PROGRAM,
    TIME_CODE,
    TIME_LABEL,
)
from mlpkit.dolby_e.vocabulary import AC3_FIELDS, RAW, code_of, samples_in, spelling

LONGEST_DESCRIPTION = PROGRAM.max_description


class Ac3Value(NamedTuple):
    field: AnyField
    code: int
    # It was given as a word, such as the name of a compression profile.
    is_named: bool


def _choices(field: AnyField) -> str:
    if field.codes and not field.gain_word:
        return "|".join(spelling(field, row) for row in field.table)
    names = "".join(f"{row.name}|" for row in field.table) if field.codes else ""
    return "0|1" if field.bits == 1 else names + span(field.values)


def _ac3_value(field: AnyField, given: object) -> Ac3Value | None:
    text, code = str(given).strip().lower(), code_of(field, str(given))
    return None if code is None else Ac3Value(field, code, text[:1].isalpha() and not text.startswith(RAW))


def _guard_band(text: str) -> int | None:
    return samples if (samples := samples_in(text)) in range(LONGEST_PERIOD) else None


def _description(text: str) -> bytes | None:
    """The characters that successive frames carry, over and over."""
    if text in ("", NONE):
        return bytes(1)
    if len(text) > LONGEST_DESCRIPTION or any(ord(character) not in TEXT for character in text):
        return None
    return (START + text + END).encode("ascii")


AC3_SETTINGS = {
    name: Setting(name, _choices(field), partial(_ac3_value, field), field.doc)
    for name, field in AC3_FIELDS.items()
}
AC3_SETTINGS["dialnorm"] = replace(
    AC3_SETTINGS["dialnorm"], help="Dialogue level in LKFS, or `measured` to take it from the loudness"
)
DESCRIPTION = Setting(
    "description",
    f"at most {LONGEST_DESCRIPTION} printable ASCII characters, or none",
    _description,
    "The program's text",
)
TIMECODE = Setting(
    "timecode",
    "HH:MM:SS:FF|container|none",
    str,
    "Of the first frame. A semicolon before FF means drop frame.",
)
FRAME_COUNT = number_in("frame_count", COUNT.values, "Of the first frame.")
GUARD_BAND = Setting(
    "guard_band",
    "a number of samples within a video frame, or a time such as 730us",
    _guard_band,
    "Offset of each burst in its video frame.",
)
# The frames that are on their way to a new place are held in memory.
MOST_SHIFT = 250
SHIFT = number_in(
    "shift",
    range(-MOST_SHIFT, MOST_SHIFT + 1),
    "Frames by which the pair moves: later, or earlier if negative.",
)


@dataclass(frozen=True)
class RunningTimecode:
    """The timecode fields of the frames from a first one on. With no start, they say there is none."""

    start: Timecode | None
    rate: int

    @classmethod
    def parse(cls, text: str, rate: int) -> "RunningTimecode":
        if text.lower() == NONE:
            return cls(None, rate)
        if not FRAME_RATES[rate]:
            raise UsageError("the frame rate is reserved, so no timecode can be counted")
        label_rate = FRAME_RATES[rate] / int(FRAMES_A_LABEL[rate])
        # At 23.976 fps the drop-frame flag is kept as written, but no label is skipped.
        is_only_flag = label_rate.denominator > 1 and not DROPS_LABELS[rate]
        start = Timecode.parse(text.replace(";", ":") if is_only_flag else text, label_rate)
        return cls(Timecode(*start.label, ";" in text), rate)

    def fields(self, elapsed: Any) -> dict[AnyField, Any]:
        """For a number of frames after the first, or a column of them."""
        if not self.start:
            return {TIME_CODE.hours: TIME_CODE.no_timecode}
        start, nominal = self.start, int(LABELS_A_SECOND[self.rate])
        drops = start.drop_frame and bool(DROPS_LABELS[self.rate])
        first = frame_count(start.label, nominal, drops)
        label = frame_label(first + elapsed // int(FRAMES_A_LABEL[self.rate]), nominal, drops)
        return label_fields(label, start.drop_frame)


def label_fields(label: Iterable[Any], drop_frame: bool) -> dict[AnyField, Any]:
    return dict(zip((*TIME_LABEL, TIME_CODE.drop_frame), (*map(to_bcd, label), int(drop_frame)), strict=True))
