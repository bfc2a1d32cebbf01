"""Makes access units from values and opaque audio. Fields take the grammar's names and raw values."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TypeVar

from mlpkit.core.arguments import builder
from mlpkit.core.errors import ParseError, UsageError
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.tables import Structure
from mlpkit.core.timecode import Timecode, rate_name, to_bcd
from mlpkit.truehd import syntax
from mlpkit.truehd.configuration import STEREO, parse_major_sync
from mlpkit.truehd.syntax import (
    CH16,
    DRC,
    ENTRY,
    EXTRA,
    EXTRA_MEANING,
    FBA,
    FBB,
    FORMAT_INFO,
    MEANING,
    PEAK_RATE,
    RESTART,
    SEGMENT,
    TERMINATOR,
    TIMESTAMP,
    UNIT,
    WORD,
)
from mlpkit.truehd.timestamp import FRAME_RATES, drops_frames, frame_rate_named
from mlpkit.truehd.write.seal import (
    sealed_around_segments,
    segment_check,
    sign_restart_header,
    signed_major_sync,
)

LEFT_AND_RIGHT = 1 << syntax.CH6_SPEAKERS.named.l_r


@dataclass(frozen=True)
class Segment:
    """One substream's part of an access unit.

    `audio` starts with the first block's two flags. With `restart`, the flags and a restart header of those
    fields are put before it instead. `zero_samples` adds a terminator, even if it is 0.
    """

    audio: bytes
    restart: Mapping[str, int | list[int]] | None = None
    zero_samples: int | None = None
    drc: Mapping[str, int] | None = None
    crc_present: bool = True
    # The directory's reserved bit.
    reserved: bool = False


Made = TypeVar("Made")


class _Values:
    """Hands out values by name or by dotted path, and knows which were never asked for."""

    def __init__(self, given: Mapping[str, int], defaults: Mapping[AnyField, int]) -> None:
        self.unused, self._defaults = dict(given), {field.id: value for field, value in defaults.items()}

    def take(self, kind: Structure[object], *outer: Structure[object]) -> dict[str, int]:
        """For a structure that lies in the major sync itself, or in some `outer` ones."""
        found = {field.name: self._defaults[field.id] for field in kind.fields if field.id in self._defaults}
        path = "".join(f"{each.holder.name}." for each in (*outer, kind) if each not in (FBA, FBB))
        for field in kind.fields:
            # Several structures have a field called `reserved`, so those go by their paths alone.
            for name in [path + field.name] + ([field.name] if not field.name.startswith("reserved") else []):
                if name in self.unused and not field.structure:
                    found[field.name] = self.unused.pop(name)
        return found

    def make(self, kind: Structure[Made], *params: object) -> Made:
        return kind.make_from(self.take(kind), *params)

    def check_all_used(self) -> None:
        if self.unused:
            raise UsageError(f"this major sync has no field {', '.join(self.unused)}")


STEREO_DEFAULTS: dict[AnyField, int] = {
    FORMAT_INFO.ch6_presentation_channel_assignment: LEFT_AND_RIGHT,
    FORMAT_INFO.ch8_presentation_channel_assignment: LEFT_AND_RIGHT,
    FBA.substream_info.ch6_substreams: FBA.substream_info.ch6_substreams.table.named.from_0,
    FBA.substream_info.ch8_substreams: FBA.substream_info.ch8_substreams.table.named.from_0,
    FBB.format_info.channel_assignment: FBB.format_info.channel_assignment.table.column.channels.code_for(
        list(STEREO)
    )
    or 0,
}
for _kind in (FBA, FBB):
    _peak = int(PEAK_RATE.unscaled(_kind.max_bit_rate / syntax.RATES[0].value))
    STEREO_DEFAULTS |= {_kind.variable_rate: True, _kind.peak_data_rate: _peak, _kind.substreams: 1}


@builder
def build_major_sync(**fields: int) -> bytes:
    """A TrueHD major sync, by default for stereo at 48 kHz. Give `ch16_present=1` for Atmos."""
    values = _Values(fields, STEREO_DEFAULTS)
    tree = values.make(FBA)
    tree.format_info, tree.flags = values.make(FBA.format_info), values.make(FBA.flags)
    tree.substream_info = values.make(FBA.substream_info)
    atmos = bool(tree.substream_info.ch16_present)
    tree.channel_meaning = meaning = values.make(FBA.channel_meaning, atmos)
    if MEANING.extra_channel_meaning_present.name not in fields:
        meaning.extra_channel_meaning_present = atmos
    if meaning.extra_channel_meaning_present:
        meaning.extra = _extra_meaning(values, atmos)
    values.check_all_used()
    return signed_major_sync(tree)


def _extra_meaning(values: _Values, atmos: bool) -> ksy.TruehdMajorSync.ExtraChannelMeaning:
    outer = FBA.channel_meaning
    extra = EXTRA_MEANING.make_from(values.take(outer.extra, outer), atmos)
    if atmos:
        given = values.take(outer.extra.ch16, outer, outer.extra)
        # Reading it back leaves only the fields that the grammar's conditions admit.
        every_field = CH16.make_from(dict.fromkeys((field.name for field in CH16.fields), 0) | given)
        extra.ch16 = CH16.parse(trees.write(every_field))
        values.unused.update({name: given[name] for name in given if not hasattr(extra.ch16, name)})
    length, used_bits = EXTRA_MEANING.extra_channel_meaning_length, trees.bit_size(extra)
    while (spare := 8 * length.scaled(extra.extra_channel_meaning_length) - used_bits) < 0:
        extra.extra_channel_meaning_length += 1
    extra.reserved = trees.bit_run(spare)
    return extra


@builder
def build_mlp_major_sync(**fields: int) -> bytes:
    """A DVD-Audio major sync, by default for 16-bit stereo at 48 kHz."""
    values = _Values(fields, STEREO_DEFAULTS)
    tree = values.make(FBB)
    tree.format_info, tree.channel_meaning = values.make(FBB.format_info), values.make(FBB.channel_meaning)
    values.check_all_used()
    return signed_major_sync(tree)


@builder
def build_access_unit(
    segments: Sequence[Segment],
    *,
    input_timing: int = 0,
    major_sync: bytes | None = None,
    extra_data: bytes | None = None,
    padding: int = 0,
) -> bytes:
    """One unit, with its lengths and checks worked out. `padding` is a count of zero bytes at its end."""
    if not segments:
        raise UsageError("an access unit has at least one segment")
    if padding < 0 or padding % WORD:
        raise UsageError(f"padding comes in whole words, so it cannot be {padding} bytes")
    unit = UNIT.make(len(segments), input_timing=input_timing % UNIT.input_timing.modulus)
    unit.directory, unit.segments = [], []
    try:
        _add_major_sync(unit, major_sync)
        for segment in segments:
            unit.directory.append(_entry(segment, has_restart=major_sync is not None))
            unit.segments.append(SEGMENT.parse(_segment_bytes(segment), segment.crc_present))
    except ParseError as error:
        raise UsageError(f"a part of the access unit is {error}") from None
    if extra_data is not None or padding:
        unit.extra_data = _extra_data(extra_data, padding)
    return sealed_around_segments(unit)


def _add_major_sync(unit: ksy.TruehdAccessUnit, raw: bytes | None) -> None:
    sync_word = (raw or bytes(FBA.size))[: FBA.format_sync.bits // 8]
    unit.sync_peek, unit.format_peek = (
        int.from_bytes(half, "big") for half in (sync_word[:WORD], sync_word[WORD:])
    )
    if raw:
        kind = UNIT.major_sync_info if sync_word == FBA.format_sync.magic else UNIT.fbb_major_sync_info
        setattr(unit, kind.holder.name, tree := parse_major_sync(raw))
        if tree.substreams != unit.inherited_substreams:
            raise UsageError(f"the major sync announces {tree.substreams} substreams")


def _entry(segment: Segment, has_restart: bool) -> ksy.TruehdAccessUnit.DirectoryEntry:
    entry = ENTRY.make(
        extra_substream_word=segment.drc is not None,
        restart_nonexistent=not has_restart,
        crc_present=segment.crc_present,
        reserved=segment.reserved,
    )
    if segment.drc is not None:
        entry.drc = DRC.make_from(segment.drc)
    return entry


def _segment_bytes(segment: Segment) -> bytes:
    data = segment.audio if segment.restart is None else _after_restart(segment.restart, segment.audio)
    if not data:
        raise UsageError("a segment needs some audio")
    data += bytes(-len(data) % WORD)
    if segment.zero_samples:
        data += trees.write(TERMINATOR.make(zero_samples_indicated=True, zero_samples=segment.zero_samples))
    elif segment.zero_samples is not None:
        data += trees.write(TERMINATOR.make(terminator_b=TERMINATOR.terminator_b.fixed))
    if segment.crc_present:
        data += trees.write(segment_check(data))
    return data


def _after_restart(fields: Mapping[str, object], audio: bytes) -> bytes:
    """The two flags, a restart header and the audio, with no gap although the header ends within a byte."""
    first_kind = RESTART.restart_sync_word.table.named.type_a
    values = {RESTART.restart_sync_word.name: first_kind, **fields}
    if isinstance(word := values.pop(syntax.RESERVED_WORD, None), int):
        position, rest = divmod(word, RESTART.reserved_bits.modulus)
        values |= {RESTART.position_bit.name: position, RESTART.reserved_bits.name: rest}
    header = RESTART.make_from(values)
    if RESTART.ch_assign.name not in fields:
        header.ch_assign = list(range(header.max_matrix_chan + 1))
    sign_restart_header(header)
    bits = trees.bit_size(header)
    start = syntax.RESTART_FLAGS << bits | int.from_bytes(trees.write(header), "big") >> -bits % 8
    # The blocks end with a set bit. Zeros after it only fill the byte, and must not spill into another word.
    fill = (audio[-1] & -audio[-1]).bit_length() - 1 if audio and audio[-1] else 0
    audio_bits = 8 * len(audio) - fill
    total = syntax.RESTART_AT + bits + audio_bits
    joined: int = (start << audio_bits | int.from_bytes(audio, "big") >> fill) << (-total % 8)
    return joined.to_bytes((total + 7) // 8, "big")


def _extra_data(data: bytes | None, padding: int) -> ksy.TruehdAccessUnit.ExtraDataFields:
    if data is None:
        return EXTRA.make(padding=bytes(padding - EXTRA.size))
    parity_size = EXTRA.extra_data_parity.bits // 8
    data += bytes(-(len(data) + parity_size) % WORD)
    return EXTRA.make(data=data, extra_data_parity=0, padding=bytes(padding))


@builder
def build_timestamp(timecode: str, rate: str | Fraction | None = None, samples: int = 0) -> bytes:
    """A file's header, from `HH:MM:SS:FF` (`;FF` for drop frame) and a rate such as `29.97`."""
    tree = TIMESTAMP.make(samples=samples)
    set_timecode(tree, timecode, rate)
    return trees.write(tree)


def set_timecode(tree: ksy.TruehdTimestamp, timecode: str, rate: str | Fraction | None) -> None:
    known_rate = frame_rate_named(str(rate)) if rate else None
    if not known_rate and ";" in timecode:
        raise UsageError(f"the drop-frame timecode {timecode} needs its rate, as in {timecode}@29.97")
    label = Timecode.parse(timecode, known_rate or max(FRAME_RATES))
    if label.drop_frame and known_rate and not drops_frames(known_rate):
        raise UsageError(f"there is no drop-frame timecode at {rate_name(known_rate)} fps")
    tree.hours, tree.minutes, tree.seconds, tree.frames = map(to_bcd, label.label)
    tree.dropframe = label.drop_frame
    if known_rate:
        tree.framerate = FRAME_RATES[known_rate]
