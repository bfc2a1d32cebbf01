"""Small valid inputs for each reader, for the fuzzer and the mutation tests to spoil."""

import io
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

import mlpkit
from mlpkit.dolby_e import build_frames
from tools.make_examples import examples

READERS = ("truehd", "dolby_e", "wav", "dts", "ts", "descriptor", "containers")


def _written(function: Callable[..., object], source: bytes, **options: Any) -> bytes:
    output = io.BytesIO()
    function(source, output, **options)
    return output.getvalue()


def _remuxed(data: bytes, format: str) -> bytes:
    import av

    output = io.BytesIO()
    flags = {"strict": "experimental", "fflags": "bitexact"}
    with (
        av.open(io.BytesIO(data), "r") as source,
        av.open(output, "w", format, container_options=flags) as target,
    ):
        stream = target.add_stream_from_template(source.streams.audio[0], opaque=True)
        for packet in source.demux(audio=0):
            if packet.size:
                packet.stream = stream
                target.mux(packet)
    return output.getvalue()


@cache
def _clean_examples() -> dict[str, bytes]:
    return {
        mlpkit.info(data).streams[0].codec: data for name, data in examples().items() if "damaged" not in name
    }


def seeds(reader: str) -> list[bytes]:
    clean = _clean_examples()
    truehd = _written(mlpkit.extract, clean["truehd"], frames=(0, 40))
    dts = _written(mlpkit.extract, clean["dts"], frames=(0, 6))
    shapes: list[dict[str, Any]] = [{}, {"keyed": True, "bit_depth": 24}, {"bit_depth": 16, "frame_rate": 50}]
    bare = [b"".join(build_frames(3, fill=False, timecode="01:00:00:00", **shape)) for shape in shapes]
    if reader in ("truehd", "dts"):
        data = truehd if reader == "truehd" else dts
        return [data, np.frombuffer(data, np.uint16, len(data) // 2).byteswap().tobytes()]
    if reader == "dolby_e":
        return [*bare, *(_written(mlpkit.extract, frames) for frames in bare)]
    if reader == "wav":
        return [_written(mlpkit.mux, frames) for frames in bare]
    if reader == "ts":
        return [_written(mlpkit.mux, dts, system=system) for system in ("dvb", "scte")]
    if reader == "descriptor":
        core = _written(mlpkit.extract, dts, core=True)
        pairs = (dts, "dvb"), (dts, "scte"), (core, "legacy")
        return [mlpkit.descriptor(data, system=system).data for data, system in pairs]
    return [_remuxed(_written(mlpkit.mux, bare[0]), format) for format in ("matroska", "mov")]
