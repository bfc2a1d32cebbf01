"""The two ways to decode access units: with our own kernel, or with FFmpeg where that was not compiled."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Protocol

from mlpkit.audio.ffmpeg import require_pyav
from mlpkit.core import kernels
from mlpkit.core.arrays import Mask
from mlpkit.core.kernels.truehd.decoder.units import DecodedUnits, Plan, Segments, UnitDecoder
from mlpkit.truehd.audio.outputs import Output, substream_count
from mlpkit.truehd.configuration import Configuration
from mlpkit.truehd.read.headers import Headers
from mlpkit.truehd.syntax import BLOCK_HEADER, CHECK


class Engine(Protocol):
    def decoding(self, headers: Headers, rows: range, terminated: Mask) -> Callable[[], DecodedUnits]:
        """Gives the work, which any thread may do once that of the last call is done.

        The rows are intact, and follow those of the last call. `terminated` has a value for each.
        """


def require_engine() -> None:
    if not kernels.has_extension():
        require_pyav()


def engine_for(configuration: Configuration, outputs: Mapping[int, Output], reads_all: bool) -> Engine:
    """With `reads_all`, a substream that none of the outputs needs is still read for its faults."""
    if kernels.has_extension():
        return OwnEngine(configuration, outputs, reads_all)
    from mlpkit.truehd.audio.ffmpeg_engine import FFmpegEngine

    return FFmpegEngine(configuration, outputs)


def obstacle_to(configuration: Configuration, output: Output) -> str | None:
    """Why the engine cannot decode it, in words that follow its presentation's name."""
    if kernels.has_extension():
        return None
    from mlpkit.truehd.audio.ffmpeg_engine import can_decode

    reason = "needs mlpkit's C extension, which is not built; FFmpeg stands in for it, and cannot decode that"
    return None if can_decode(configuration, output) else reason


class OwnEngine:
    def __init__(self, configuration: Configuration, outputs: Mapping[int, Output], reads_all: bool) -> None:
        needed = {source for output in outputs.values() for source in output.sources}
        self._count = substream_count(configuration)
        plans = [
            outputs[each].plan if each in outputs else Plan(reads_all or each in needed)
            for each in range(self._count)
        ]
        samples, is_mlp = configuration.samples_per_unit, not configuration.is_fba
        self._decoder = UnitDecoder(plans, samples, is_mlp, _may_bypass(configuration))

    def decoding(self, headers: Headers, rows: range, terminated: Mask) -> Callable[[], DecodedUnits]:
        span = slice(rows.start, rows.stop)
        own = slice(self._count), span
        ends = headers.segment_end[own] - CHECK.size * headers.has_crc[own]
        segments = Segments(headers.data, headers.segment_start[own], ends, headers.is_major[span])
        return partial(self._decoder.decode, segments, self._decoder.room_for(len(rows)))


def _may_bypass(configuration: Configuration) -> bool:
    """Whether substream 0 may have bypassed bits."""
    is_fba = configuration.is_fba
    low_bits = configuration.fba.substream_info.reserved if is_fba else configuration.fbb.substream_info
    is_flagged = low_bits & BLOCK_HEADER.unbypassed_flag
    return configuration.sample_rate < BLOCK_HEADER.unbypassed_rate and not is_flagged
