"""What each key of `info` may be expected to be. It is derived from the types in the classes of `info`."""

from __future__ import annotations

import dataclasses
import types
import typing
from collections import abc
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from operator import attrgetter

from mlpkit.core.audio import Measurement
from mlpkit.core.format import Expectable, Vocabulary
from mlpkit.core.results import json_fields
from mlpkit.core.settings import CONTAINER, MEASURED
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.core.stream.timeline import nearest_rate
from mlpkit.core.timecode import LABEL
from mlpkit.core.typed.vocabulary import number

# What two values are compared as. Within one kind, all are of one type.
Plain = typing.Union[Fraction, str]  # noqa: UP007
TRUTHS = dict.fromkeys(("true", "yes", "on"), "true") | dict.fromkeys(("false", "no", "off"), "false")


@dataclass(frozen=True)
class Scalar:
    """`read` takes what was typed, or what `info` has, as text. It gives None for text of another kind."""

    words: str
    read: Callable[[str], Plain | None]
    is_ordered: bool = True
    # By how much a number may miss and still count.
    precision: Fraction = Fraction(0)
    # A word that stands for a value which the file itself gives.
    keyword: str | None = None
    # What an editor may offer.
    choices: tuple[str, ...] = ()


@dataclass(frozen=True)
class Level:
    """A figure that is measured, and so is no key of `info`."""

    unit: str
    of: Callable[[Measurement], float | None]


@dataclass(frozen=True)
class Items:
    item: Kind


@dataclass(frozen=True)
class Record:
    keys: Mapping[str, Kind]


Kind = Scalar | Level | Items | Record


def _whole_number(text: str) -> Fraction | None:
    found = number(text)
    return found if found is not None and found.denominator == 1 else None


def _rate(text: str) -> Fraction | None:
    top, slash, bottom = text.partition("/")
    frames, seconds = number(top), number(bottom) if slash else 1
    return nearest_rate(frames / seconds) if frames and seconds and frames / seconds > 0 else None


def _timecode(text: str) -> str | None:
    match = LABEL.fullmatch(text.strip())
    is_a_time = match and int(match[1]) < 24 and int(match[2]) < 60 and int(match[3]) < 60
    return match[0].zfill(len("00:00:00:00")) if match and is_a_time else None


def _truth(text: str) -> str | None:
    return TRUTHS.get(text.strip().lower())


def _text(text: str) -> str:
    return text.strip().casefold()


def _by_vocabulary(read: Callable[[str], int | str | None], text: str) -> Plain | None:
    value = read(text)
    return Fraction(value) if isinstance(value, int) else value


# A specification is pickled for other processes, so these hold no lambda and are never told by identity.
WHOLE_NUMBER = Scalar("a whole number", _whole_number)
# JSON has six decimals.
NUMBER = Scalar("a number", number, precision=Fraction(1, 10**6))
RATE = Scalar("a frame rate such as 25, 29.97 or 30000/1001", _rate)
TIMECODE = Scalar("a timecode such as 10:00:00:00, or 01:00:00;00 for drop frame", _timecode)
TRUTH = Scalar("true or false", _truth, is_ordered=False)
TEXT = Scalar("text", _text, is_ordered=False)
SCALARS: dict[object, Scalar] = {int: WHOLE_NUMBER, float: NUMBER, bool: TRUTH, str: TEXT}


LOUDNESS = "loudness"
LEVELS = {
    LOUDNESS: Level("LUFS", attrgetter("integrated")),
    "true_peak": Level("dBTP", attrgetter("true_peak")),
    "loudness_range": Level("LU", attrgetter("range")),
}
KEYWORDS = {"dialnorm": MEASURED, "timecode": CONTAINER}


def record_of(kind: type, expectable: Expectable | None = None) -> Record:
    """`expectable` is that of the format whose class this is."""
    hints = typing.get_type_hints(kind)
    keys = {key: _kind_of(hints[field.name], key, expectable) for key, field in json_fields(kind).items()}
    is_audible = issubclass(kind, StreamInfo) or (expectable and kind in expectable.mixes)
    return Record({**keys, **LEVELS} if is_audible else keys)


def _scalar_of(vocabulary: Vocabulary) -> Scalar:
    read = partial(_by_vocabulary, vocabulary.read)
    return Scalar(vocabulary.words, read, vocabulary.is_ordered, choices=vocabulary.choices)


def _kind_of(hint: object, key: str, expectable: Expectable | None) -> Kind:
    origin, parts = typing.get_origin(hint), typing.get_args(hint)
    vocabularies = expectable.vocabularies if expectable else {}
    if key in vocabularies:
        return _scalar_of(vocabularies[key])
    if origin in (typing.Union, types.UnionType):
        return _kind_of(parts[0], key, expectable)
    if origin is tuple:
        return Items(_kind_of(parts[0], key, expectable))
    if origin is abc.Mapping:
        inner = ((name.partition("."), each) for name, each in vocabularies.items())
        return Record({name: _scalar_of(each) for (owner, _, name), each in inner if owner == key})
    if isinstance(hint, type) and dataclasses.is_dataclass(hint):
        return record_of(hint, expectable)
    scalar = SCALARS[hint]
    if hint is str and key.endswith(("rate", "timecode")):
        scalar = RATE if key.endswith("rate") else TIMECODE
    return dataclasses.replace(scalar, keyword=KEYWORDS.get(key))
