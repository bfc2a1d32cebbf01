"""The two metadata segments of a frame that is being built."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TypeVar

from mlpkit.core.errors import UsageError
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.tables import Structure
from mlpkit.core.settings import NONE
from mlpkit.dolby_e.syntax import (
    AC3,
    AC3_EXTENSION,
    AC3_PREFIX,
    CHANNEL,
    CHANNEL_COUNTS,
    CONFIG,
    EXTENSION,
    METADATA,
    PROGRAM,
    RATE,
    SUBSEGMENT,
    TIME_CODE,
)
from mlpkit.dolby_e.write.settings import AC3_SETTINGS

AC3_METADATA = ksy.dolby_e_metadata.types.ac3_metadata
ADDITION = ksy.dolby_e_metadata.types.ac3_addition
EXTENSION_SUBSEGMENT = ksy.dolby_e_metadata_extension.types.subsegment
IDS = SUBSEGMENT.metadata_subsegment_id.table
GAIN = CHANNEL.begin_gain

ADDBSI = "addbsi"
USUAL: dict[AnyField, object] = {
    AC3.ac3_datarate: AC3.ac3_datarate.table[AC3.ac3_datarate.table.named.not_specified].name,
    AC3.ac3_dialnorm: -27,
    AC3.ac3_origbs: 1,
    **dict.fromkeys((AC3.ac3_compr1, AC3.ac3_dynrng1), NONE),
    **dict.fromkeys(
        (AC3.ac3_ltrtcmixlev, AC3.ac3_ltrtsurmixlev, AC3.ac3_lorocmixlev, AC3.ac3_lorosurmixlev), -3
    ),
}
Item = TypeVar("Item")
# By the number of channels in the program.
USUAL_MODES = {1: "1/0", 2: "2/0", 4: "3/1", 6: "3/2", 8: "3/2"}


def filled_up(given: Sequence[Item], count: int, default: Item) -> list[Item]:
    if len(given) > count:
        raise UsageError(f"{len(given)} entries were given for {count} programs or channels")
    return [*given, *[default] * (count - len(given))]


def level_code(field: AnyField, decibels: float) -> int:
    """The nearest code, where 0 is for silence and the highest for all that is beyond the scale."""
    steps = (decibels - field.offset) / field.scale
    return round(min(max(steps, 0), field.modulus - 1))


def metadata(
    config: int,
    rate: int,
    depth: int,
    programs: Sequence[Mapping[str, object]],
    xbsi: bool,
    others: Sequence[tuple[int, bytes]],
    gains: Sequence[tuple[float, float]],
) -> ksy.DolbyEMetadata:
    """With the sizes of the other segments still to be set."""
    layout, channel_count = CONFIG.table.column.programs[config], int(CHANNEL_COUNTS[config])
    bodies: list[tuple[int, object]] = [
        (_ac3_id(xbsi), _ac3(layout, filled_up(programs, len(layout), {}), xbsi))
    ]
    for id, body in others:
        if id in IDS:
            raise UsageError(f"subsegment id {id} is not a reserved one")
        bodies.append((id, body))
    tree = METADATA.make(
        depth,
        program_config=config,
        frame_rate_code=rate,
        original_frame_rate_code=rate,
        smpte_time_code=TIME_CODE.make(),
        channel_subsegment_size=[0] * channel_count,
        metadata_extension_segment_size=None if RATE.table.column.is_high.get(rate) else 0,
        programs=[PROGRAM.make() for _ in layout],
        channels=[_channel(*pair) for pair in filled_up(gains, channel_count, (0, 0))],
        subsegments=_subsegments(SUBSEGMENT, len(layout), bodies),
        metadata_crc=0,
    )
    pad(tree, 0)
    return tree


def pad(tree: ksy.DolbyEMetadata, least_words: int) -> None:
    """Sets the metadata's size: what its fields need, or more."""
    tree.reserved_metadata_bits = trees.bit_run(0)
    bits = trees.bit_size(tree) - tree.bit_depth
    tree.metadata_segment_size = max(math.ceil(bits / tree.bit_depth), least_words)
    tree.reserved_metadata_bits = trees.bit_run(tree.metadata_segment_size * tree.bit_depth - bits)


def extension(
    main: ksy.DolbyEMetadata, programs: Sequence[Mapping[str, object]], xbsi: bool
) -> ksy.DolbyEMetadataExtension:
    depth, count = main.bit_depth, len(main.programs)
    words = [
        AC3_EXTENSION.make_from(_codes(values, AC3_EXTENSION)) for values in filled_up(programs, count, {})
    ]
    parts = _subsegments(EXTENSION_SUBSEGMENT, count, [(_ac3_id(xbsi), words)])
    size = main.metadata_extension_segment_size = math.ceil(parts[-1].end_bit / depth)
    spare = trees.bit_run(size * depth - parts[-1].end_bit)
    return EXTENSION.make(
        depth,
        size,
        count,
        subsegments=parts,
        reserved_metadata_extension_bits=spare,
        metadata_extension_crc=0,
    )


def _channel(begin: float, end: float) -> ksy.DolbyEMetadata.Channel:
    begin, end = level_code(GAIN, begin), level_code(GAIN, end)
    return CHANNEL.make(revision_id=CHANNEL.known_revision, begin_gain=begin, end_gain=end)


def _ac3_id(xbsi: bool) -> int:
    return IDS.named.ac3_xbsi if xbsi else IDS.named.ac3_no_xbsi


def _codes(values: Mapping[str, object], kind: Structure[object]) -> dict[str, int]:
    for name in sorted(values.keys() - AC3_SETTINGS.keys() - {ADDBSI}):
        raise UsageError(f"there is no AC-3 field {name!r}")
    parsed = (AC3_SETTINGS[name].parse(value) for name, value in values.items() if name != ADDBSI)
    return {each.field.name: each.code for each in parsed if each.field.name in kind}


def _ac3(
    layout: list[str], programs: list[Mapping[str, object]], xbsi: bool
) -> ksy.DolbyEMetadata.Ac3Metadata:
    entries, additions, at = [], [], 0
    for channels, values in zip(layout, programs, strict=True):
        usual = USUAL | {
            AC3.ac3_acmod: USUAL_MODES[len(channels.split())],
            AC3.ac3_lfeon: int("LFE" in channels),
        }
        # Parsing zeros gives just the fields that this form has.
        entry = AC3.parse(bytes(sum(field.bits for field in AC3.fields)), xbsi)
        defaults = {
            field.name.removeprefix(AC3_PREFIX): usual[field] for field in usual if field.is_in(entry)
        }
        for name, code in _codes({**defaults, **values}, AC3).items():
            if not hasattr(entry, name):
                raise UsageError(f"{name} is not in the form {'with' if xbsi else 'without'} extended BSI")
            setattr(entry, name, code)
        entries.append(entry)
        additions.append(_addition(at, values.get(ADDBSI, b"")))
        at = additions[-1].end_bit
    return AC3_METADATA.make(len(layout), xbsi, programs=entries, additions=additions)


def _addition(start_bit: int, content: object) -> ksy.DolbyEMetadata.Ac3Addition:
    length = ADDITION.ac3_addbsil
    if not isinstance(content, bytes) or len(content) > length.modulus:
        raise UsageError(f"{ADDBSI} is at most {length.modulus} bytes")
    if not content:
        return ADDITION.make(start_bit)
    return ADDITION.make(
        start_bit, ac3_addbsie=1, ac3_addbsil=length.unscaled(len(content)), ac3_addbsi=list(content)
    )


def _subsegments(
    kind: Structure[trees.Tree], programs: int, bodies: list[tuple[int, object]]
) -> list[trees.Tree]:
    """Both kinds of subsegment have an id, a length, an AC-3 body and opaque bits, in that order."""
    id_name, length_name, ac3_name, opaque_name = (field.name for field in kind.fields)
    parts, at = [], 0
    for id, body in bodies:
        part = kind.make_from({id_name: id}, programs, at)
        is_opaque = isinstance(body, bytes)
        setattr(
            part,
            opaque_name,
            trees.bit_run(8 * len(body), body) if isinstance(body, bytes) else trees.bit_run(0),
        )
        setattr(part, ac3_name, None if is_opaque else body)
        setattr(part, length_name, trees.bit_size(part) - kind[id_name].bits)
        parts.append(part)
        at = part.end_bit
    return [*parts, kind.make_from({id_name: IDS.named.end}, programs, at)]
