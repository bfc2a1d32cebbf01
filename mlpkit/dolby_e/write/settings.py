"""Values as people write them, turned into the codes that a frame stores."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from typing import Any, NamedTuple

from mlpkit.core.errors import UsageError
from mlpkit.core.grammar.codes import Code
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.settings import NONE, Setting, number_in, span, whole_number
from mlpkit.core.timecode import Timecode, frame_count, frame_label, to_bcd
from mlpkit.dolby_e.read.continuity import COUNT, DROPS_LABELS, FRAMES_A_LABEL, LABELS_A_SECOND
from mlpkit.dolby_e.read.programs import END, START, TEXT
from mlpkit.dolby_e.syntax import (
    AC3,
    AC3_EXTENSION,
    AC3_PREFIX,
    FRAME_RATES,
    LONGEST_PERIOD,
    PROGRAM,
    TIME_CODE,
    TIME_LABEL,
)

AC3_FIELDS = {field.name.removeprefix(AC3_PREFIX): field for field in (*AC3.fields, *AC3_EXTENSION.fields)}
# Before a number, it gives the stored code itself, be that reserved or not.
RAW = "raw:"
FLAG_WORDS = {"off": 0, "no": 0, "false": 0, "on": 1, "yes": 1, "true": 1}
LONGEST_DESCRIPTION = PROGRAM.max_description


class Ac3Value(NamedTuple):
    field: AnyField
    code: int
    # It was given as a word, such as the name of a compression profile.
    is_named: bool


def _spelling(field: AnyField, row: Code) -> str:
    if row.code in field.table.values:
        return f"{field.value(row.code):g}"
    return row.doc if row.doc[:1].isdigit() else row.name


def _choices(field: AnyField) -> str:
    if field.codes and not field.gain_word:
        return "|".join(_spelling(field, row) for row in field.table)
    names = "".join(f"{row.name}|" for row in field.table) if field.codes else ""
    return "0|1" if field.bits == 1 else names + span(field.values)


def _ac3_value(field: AnyField, given: object) -> Ac3Value | None:
    """Where a table gives levels or rates, a number is one of those; elsewhere it is the code."""
    text = str(given).strip().lower()
    if is_raw := text.startswith(RAW):
        code = whole_number(text.removeprefix(RAW))
    elif field.codes:
        code = _table_code(field, text)
    else:
        number = FLAG_WORDS[text] if field.bits == 1 and text in FLAG_WORDS else _number(text)
        code = int(field.unscaled(number)) if number in field.values else None
    is_named = text[:1].isalpha() and not is_raw
    return Ac3Value(field, code, is_named) if code is not None and 0 <= code < field.modulus else None


def _number(text: str) -> Fraction | int | None:
    try:
        return int(text, 16) if text.startswith("0x") else None if set(text) & set("/e") else Fraction(text)
    except ValueError:
        return None


def _table_code(field: AnyField, text: str) -> int | None:
    table, number = field.table, _number(text)
    for row in table:
        aliases = row.name, _spelling(field, row), row.words.lower(), *row.cells.values()
        if text in aliases or text.replace("-", "_") == row.name:
            return row.code
    if number is None:
        return None
    if table.values:
        return table.values.code_for(number)
    is_word = field.gain_word and 0 <= number < field.modulus
    return int(number) if number == int(number) and (is_word or int(number) in table) else None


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
    "timecode", "HH:MM:SS:FF|none", str, "Of the first frame. A semicolon before FF means drop frame."
)
FRAME_COUNT = number_in("frame_count", COUNT.values, "Of the first frame.")
GUARD_BAND = number_in(
    "guard_band",
    range(LONGEST_PERIOD),
    "Offset of each burst in its video frame.",
    "a number of samples within a video frame",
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
        return dict(
            zip(
                (*TIME_LABEL, TIME_CODE.drop_frame), (*map(to_bcd, label), int(start.drop_frame)), strict=True
            )
        )
