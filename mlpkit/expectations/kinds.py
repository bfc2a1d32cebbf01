"""What each key of `info` may be expected to be. It is derived from the types in the classes of `info`."""

from __future__ import annotations

import dataclasses
import re
import types
import typing
from collections import abc
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from fractions import Fraction

from mlpkit.core.results import json_fields
from mlpkit.core.stream.timeline import nearest_rate
from mlpkit.core.timecode import LABEL

# What two values are compared as. Within one kind, all are of one type.
Plain = typing.Union[Fraction, str]  # noqa: UP007
DECIMAL = re.compile(r"[-+]?(\d{1,18}(\.\d{0,18})?|\.\d{1,18})(e[-+]?\d{1,2})?")
TRUTHS = dict.fromkeys(("true", "yes", "on"), "true") | dict.fromkeys(("false", "no", "off"), "false")


@dataclass(frozen=True)
class Scalar:
    """`read` takes what was typed, or what `info` has, as text. It gives None for text of another kind."""

    words: str
    read: Callable[[str], Plain | None]
    is_ordered: bool = True
    # By how much a number may miss and still count.
    precision: Fraction = Fraction(0)


@dataclass(frozen=True)
class Items:
    item: Kind


@dataclass(frozen=True)
class Record:
    keys: Mapping[str, Kind]


Kind = Scalar | Items | Record


def _number(text: str) -> Fraction | None:
    # Word processors turn a hyphen into a minus sign or a dash.
    text = re.sub("[\u2212\u2013]", "-", text.strip().lower())
    if re.fullmatch(r"0x[0-9a-f]{1,16}", text):
        return Fraction(int(text, 16))
    return Fraction(text) if DECIMAL.fullmatch(text) else None


def _whole_number(text: str) -> Fraction | None:
    number = _number(text)
    return number if number is not None and number.denominator == 1 else None


def _rate(text: str) -> Fraction | None:
    top, slash, bottom = text.partition("/")
    frames, seconds = _number(top), _number(bottom) if slash else 1
    return nearest_rate(frames / seconds) if frames and seconds and frames / seconds > 0 else None


def _timecode(text: str) -> str | None:
    match = LABEL.fullmatch(text.strip())
    is_a_time = match and int(match[1]) < 24 and int(match[2]) < 60 and int(match[3]) < 60
    return match[0].zfill(len("00:00:00:00")) if match and is_a_time else None


def _truth(text: str) -> str | None:
    return TRUTHS.get(text.strip().lower())


def _text(text: str) -> str:
    return text.strip().casefold()


# A specification is pickled for other processes, so these hold no lambda and are never told by identity.
WHOLE_NUMBER = Scalar("a whole number", _whole_number)
# JSON has six decimals.
NUMBER = Scalar("a number", _number, precision=Fraction(1, 10**6))
RATE = Scalar("a frame rate such as 25, 29.97 or 30000/1001", _rate)
TIMECODE = Scalar("a timecode such as 10:00:00:00, or 01:00:00;00 for drop frame", _timecode)
TRUTH = Scalar("true or false", _truth, is_ordered=False)
TEXT = Scalar("text", _text, is_ordered=False)
SCALARS: dict[object, Scalar] = {int: WHOLE_NUMBER, float: NUMBER, bool: TRUTH, str: TEXT}


def record_of(kind: type, mapping_keys: Collection[str] = ()) -> Record:
    """`mapping_keys` are the keys of any mapping in it, which its type does not tell."""
    hints = typing.get_type_hints(kind)
    fields = json_fields(kind).items()
    return Record({key: _kind_of(hints[field.name], key, mapping_keys) for key, field in fields})


def _kind_of(hint: object, key: str, mapping_keys: Collection[str]) -> Kind:
    origin, parts = typing.get_origin(hint), typing.get_args(hint)
    if origin in (typing.Union, types.UnionType):
        return _kind_of(parts[0], key, mapping_keys)
    if origin is tuple:
        return Items(_kind_of(parts[0], key, mapping_keys))
    if origin is abc.Mapping:
        return Record(dict.fromkeys(mapping_keys, _kind_of(parts[1], key, mapping_keys)))
    if isinstance(hint, type) and dataclasses.is_dataclass(hint):
        return record_of(hint, mapping_keys)
    if hint is str and key.endswith(("rate", "timecode")):
        return RATE if key.endswith("rate") else TIMECODE
    return SCALARS[hint]
