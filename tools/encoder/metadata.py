"""The Evolution frame that gives the places of some objects, beside an LFE channel."""

from collections.abc import Sequence

from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField
from tools.encoder.bits import as_bytes, fields, number

# From left to right, from front to back, and from ear height up. Each runs from 0 to 1.
Place = tuple[float, float, float]

FRAME, METADATA = ksy.evolution_frame.types, ksy.object_metadata.types
BLOCK, TIMING, RAMP = METADATA.info_block, METADATA.update_timing, METADATA.block_timing
EVOLUTION = ksy.truehd_access_unit.types.evolution_header


def extra_data(places: Sequence[Place], ramp: int) -> bytes:
    """Each object starts out now, and reaches its place `ramp` samples later."""
    body, header, protection = _payload(places, ramp), FRAME.payload_header, FRAME.protection_fields
    kinds, sizes = ksy.evolution_frame.enums.payload_kind.named, protection.primary_code.table.named
    opening = fields((header.payload_id, kinds.object_metadata))
    opening += _zeros(header.has_sample_offset, header.has_duration, header.has_group, header.has_codec_data)
    opening += fields((header.discard_if_unknown, True))
    # How wide a group is shows in how many bits the number 0 takes.
    group = header.parse(as_bytes(opening) + bytes(len(body))).payload_size.num_bits - 1
    bits = _zeros(FRAME.frame_header.version, FRAME.frame_header.key_id) + opening
    bits += _in_groups(len(body) // 8, group) + body
    bits += fields((header.payload_id, kinds.none), (protection.primary_code, sizes.bits_8))
    frame = as_bytes(bits + fields((protection.secondary_code, sizes.bits_0), (protection.primary, 0)))
    return as_bytes(fields((EVOLUTION.reserved, 0), (EVOLUTION.frame_length, len(frame)))) + frame


def _payload(places: Sequence[Place], ramp: int) -> str:
    header, element = METADATA.metadata_header, METADATA.element_header
    objects = _zeros(element.discard_if_unknown, TIMING.offset_code, TIMING.block_count, RAMP.offset_factor)
    objects += fields(
        (RAMP.ramp_code, RAMP.ramp_code.modulus - 1), (RAMP.is_usual_ramp, False), (RAMP.ramp, ramp)
    )
    objects = _whole_bytes(
        objects + fields((TIMING.no_reserved, True)) + "".join(map(_block, [None, *places]))
    )
    bits = fields((header.version, 0), (header.object_count, len(places)), (header.dynamic_only, True))
    bits += fields((header.has_lfe, True), (header.has_alternate_data, False), (header.element_count, 1))
    bits += fields((element.element_id, ksy.object_metadata.enums.element_kind.named.objects))
    group = element.parse(bytes(len(objects)), False).element_size.num_bits - 1
    return _whole_bytes(bits + _in_groups(len(objects) // 8 - 1, group) + objects)


def _block(place: Place | None) -> str:
    """The LFE channel has no place."""
    bits = fields((BLOCK.inactive, False), (BLOCK.gain_code, BLOCK.gain_code.table.named.unity))
    bits += fields((BLOCK.default_priority, True))
    if place:
        x, y, z = place
        bits += fields((BLOCK.x, round(x * BLOCK.far_wall)), (BLOCK.y, round(y * BLOCK.far_wall)))
        bits += fields((BLOCK.z_is_up, True), (BLOCK.z, round(z * BLOCK.ceiling)))
        bits += _zeros(BLOCK.has_distance, BLOCK.zone) + fields((BLOCK.elevation, True))
        bits += _zeros(BLOCK.size_code, BLOCK.on_screen, BLOCK.snap)
    return bits + _zeros(BLOCK.has_additional)


def _zeros(*each: AnyField) -> str:
    return "0" * sum(field.bits for field in each)


def _whole_bytes(bits: str) -> str:
    return bits + "0" * (-len(bits) % 8)


def _in_groups(value: int, width: int) -> str:
    """As `variable_bits` has it: each group is followed by a flag that says whether another comes."""
    value, low = divmod(value, 1 << width)
    bits = number(low, width) + "0"
    while value:
        value, low = divmod(value - 1, 1 << width)
        bits = number(low, width) + "1" + bits
    return bits
