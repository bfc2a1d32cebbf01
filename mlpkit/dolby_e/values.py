"""The values of `info` that can change along a stream. Its summary and its expectations both use these."""

from __future__ import annotations

from typing import TypedDict

from mlpkit.core.grammar import ksy
from mlpkit.dolby_e.options import CODEC
from mlpkit.dolby_e.read import programs
from mlpkit.dolby_e.syntax import CONFIG, FRAME_RATES, SAMPLE_RATE


class FrameValues(TypedDict):
    codec: str
    channel_count: int
    channels: tuple[str, ...]
    sample_rate: int
    bit_depth: int
    keyed: bool
    frame_rate: str | None
    original_frame_rate: str | None
    program_config: int | None
    user_bits: str | None
    wire_order: tuple[str, ...]


def _rate(code: int) -> str | None:
    return str(FRAME_RATES[code]) if FRAME_RATES[code] else None


def frame_values(metadata: ksy.DolbyEMetadata | None, bit_depth: int, keyed: bool) -> FrameValues:
    wire_order = programs.wire_order(metadata.program_config) if metadata else ()
    layouts = CONFIG.table.column.programs[metadata.program_config] if metadata else ()
    return FrameValues(
        codec=CODEC,
        channel_count=len(wire_order),
        channels=tuple(f"{index}{name}" for index, names in enumerate(layouts) for name in names.split()),
        sample_rate=SAMPLE_RATE,
        bit_depth=bit_depth,
        keyed=keyed,
        frame_rate=_rate(metadata.frame_rate_code) if metadata else None,
        original_frame_rate=_rate(metadata.original_frame_rate_code) if metadata else None,
        program_config=int(metadata.program_config) if metadata else None,
        user_bits=programs.user_bits_of(metadata) if metadata else None,
        wire_order=wire_order,
    )
