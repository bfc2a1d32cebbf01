"""What one frame's metadata says of its programs and channels, in words and units."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, TypedDict

import numpy as np

from mlpkit.core.arrays import Ints, Mask
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.values import meaning_of
from mlpkit.core.timecode import Timecode
from mlpkit.dolby_e.info import Channel, Program
from mlpkit.dolby_e.syntax import AC3, AC3_PREFIX, CHANNEL, CONFIG, METERS, PROGRAM, TIME_CODE, TIME_LABEL

START, END = chr(PROGRAM.start_of_text), chr(PROGRAM.end_of_text)
TEXT = range(PROGRAM.first_character, PROGRAM.last_character + 1)
LAST_ASCII, REPLACEMENT = 0x7F, "\N{REPLACEMENT CHARACTER}"
NOT_USED = "not used"
USER_BITS = [field for field in TIME_CODE.fields if field.name[:-1] == TIME_CODE.user_bits8.name[:-1]]
if TYPE_CHECKING:
    Ac3Settings = ksy.DolbyEMetadata.Ac3Program


def wire_order(config: int) -> tuple[str, ...]:
    return tuple(CONFIG.table.column.wire_order.get(config, ()))


def decibels(field: AnyField, code: int) -> float:
    return float(field.scaled(code)) if code else -math.inf


def as_levels(meters: Ints) -> Ints:
    """All that the code for clipping says of the level is that it reached full scale."""
    return np.where(meters == METERS.clipped, METERS.full_scale, meters)


def ac3_settings(metadata: ksy.DolbyEMetadata) -> Sequence[Ac3Settings]:
    """Each program's entry in the first AC-3 subsegment, if there is one."""
    return next((part.ac3.programs for part in metadata.subsegments if part.is_ac3), ())


def changed(settings: Ac3Settings, codes: Mapping[AnyField, int]) -> Ac3Settings:
    """A program's AC-3 settings with some replaced, to see what the grammar makes of them."""
    values = {field.name: codes.get(field, getattr(settings, field.name, 0)) for field in AC3.fields}
    return AC3.make_from(values, settings.has_xbsi)


def applies(settings: Ac3Settings, field: AnyField) -> bool:
    """Whether a field of either segment means anything, given the program's flags and coding mode."""
    condition = field.applies_if or field.flag
    return not condition or bool(getattr(settings, condition))


def ac3_words(settings: Ac3Settings, field: AnyField) -> str:
    meaning = meaning_of(settings, field, raw := field.of(settings))
    if field.codes and meaning == field.meaning(raw):
        is_mono = AC3.ac3_acmod.table[settings.ac3_acmod].channel_count == 1
        services = AC3.ac3_bsmod.table.column
        special = (services.if_mono if is_mono else services.otherwise) if field is AC3.ac3_bsmod else {}
        return special.get(raw) or field.table.words(raw)
    return meaning or (("no", "yes")[raw] if field.bits == 1 else str(raw))


class ProgramValues(TypedDict):
    """All of a `Program` that one frame tells."""

    channels: tuple[str, ...]
    wire_positions: tuple[int, ...]
    dialnorm: int | None
    bandwidth: str
    ac3: Mapping[str, int]
    ac3_words: Mapping[str, str]


def program_values(metadata: ksy.DolbyEMetadata) -> Iterator[ProgramValues]:
    config, every = int(metadata.program_config), ac3_settings(metadata)
    for index, names in enumerate(CONFIG.table.column.programs[config]):
        channels, settings = tuple(names.split()), every[index] if every else None
        fields = {f.name.removeprefix(AC3_PREFIX): f for f in AC3.fields if f.is_in(settings)}
        yield ProgramValues(
            channels=channels,
            wire_positions=tuple(wire_order(config).index(f"{index}{name}") for name in channels),
            dialnorm=AC3.ac3_dialnorm.value(settings.ac3_dialnorm) if settings else None,
            bandwidth=PROGRAM.bandwidth_id.table.words(metadata.programs[index].bandwidth_id),
            ac3={name: field.of(settings) for name, field in fields.items()},
            ac3_words={name: ac3_words(settings, field) for name, field in fields.items() if settings},
        )


def programs_of(metadata: ksy.DolbyEMetadata, descriptions: Sequence[str | None]) -> tuple[Program, ...]:
    return tuple(
        Program(**values, description=descriptions[index] if index < len(descriptions) else None)
        for index, values in enumerate(program_values(metadata))
    )


def channels_of(
    metadata: ksy.DolbyEMetadata, peaks: Sequence[int], rms: Sequence[int]
) -> tuple[Channel, ...]:
    def level(code: int) -> float | None:
        return decibels(METERS.peak_meter, int(as_levels(np.array(code)))) if code >= 0 else None

    gain = CHANNEL.begin_gain
    return tuple(
        Channel(
            name,
            decibels(gain, each.begin_gain),
            decibels(gain, each.end_gain),
            level(peak),
            level(mean),
            peak > METERS.full_scale,
        )
        for name, each, peak, mean in zip(
            wire_order(metadata.program_config), metadata.channels, peaks, rms, strict=False
        )
    )


def timecode_of(metadata: ksy.DolbyEMetadata) -> Timecode | None:
    stored = metadata.smpte_time_code
    hours, minutes, seconds, frames = label = [field.value(field.of(stored)) for field in TIME_LABEL]
    is_given = all(isinstance(part, int) for part in label)
    return Timecode(hours, minutes, seconds, frames, bool(stored.drop_frame)) if is_given else None


def user_bits_of(metadata: ksy.DolbyEMetadata) -> str:
    """As timecode readers show them: eight hex digits, group 8 first."""
    return "".join(f"{field.of(metadata.smpte_time_code):x}" for field in USER_BITS)


class Description:
    """Gathers one program's text, a character a frame, until it has been seen whole."""

    LONGEST = 256
    # Outside any stored code, it marks where frames were lost.
    BREAK = chr(PROGRAM.description_text.modulus)
    _WHOLE = re.compile(f"{START}([^{START}{END}{BREAK}]{{0,{LONGEST}}}){END}")

    def __init__(self) -> None:
        self.text: str | None = None
        self._tail = ""

    def add(self, codes: Ints, after_loss: Mask) -> None:
        """Frames with no text, and reserved codes, are passed over. A byte outside ASCII is marked."""
        kept = (codes >= TEXT.start) & (codes < TEXT.stop) | (codes == ord(START)) | (codes == ord(END))
        kept, codes = kept | (codes > LAST_ASCII), np.where(codes > LAST_ASCII, ord(REPLACEMENT), codes)
        marked = np.column_stack([np.full(len(codes), ord(self.BREAK)), codes])
        self._tail += marked[np.column_stack([after_loss, kept])].astype("<u2").tobytes().decode("utf-16-le")
        if whole := self._WHOLE.search(self._tail):
            self.text = whole[1]
        self._tail = self._tail[-self.LONGEST - 1 :]
