"""Small valid inputs for each reader, for the fuzzer and the mutation tests to spoil."""

import importlib
import io
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

import mlpkit
from mlpkit.dolby_e import build_frames
from tools.make_examples import examples

READERS = (
    "truehd",
    "dolby_e",
    "wav",
    "dts",
    "ts",
    "descriptor",
    "matroska",
    "mp4",
    "mxf",
    "ps",
    "playlist",
    "others",
)


FILE_BREAK = b"--next file--"


def _written(function: Callable[..., object], source: bytes, **options: Any) -> bytes:
    output = io.BytesIO()
    function(source, output, **options)
    return output.getvalue()


def _remuxed(data: bytes, format: str, pictures: int = 0, **options: str) -> bytes:
    import av

    output = io.BytesIO()
    flags = {"strict": "experimental", "fflags": "bitexact"} | options
    with (
        av.open(io.BytesIO(data), "r", "wav" if data.startswith(b"RIFF") else "dts") as source,
        av.open(output, "w", format, container_options=flags) as target,
    ):
        video = target.add_stream("mpeg2video", 25, width=16, height=16) if pictures else None
        stream = target.add_stream_from_template(source.streams.audio[0], opaque=True)
        if isinstance(video, av.VideoStream):
            for number in range(pictures):
                frame = av.VideoFrame.from_ndarray(np.zeros((24, 16), np.uint8), "yuv420p")
                frame.pts = number
                target.mux(video.encode(frame))
            target.mux(video.encode())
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


def _mono_channels() -> list[bytes]:
    """Two frames of Dolby E at 25 fps, as the 24-bit samples of each channel."""
    samples = _written(mlpkit.mux, b"".join(build_frames(2, fill=False))).partition(b"data")[2][4:]
    return [np.frombuffer(samples, "V3")[channel::2].tobytes() for channel in range(2)]


def _disc(stream: bytes, samples: int) -> bytes:
    """A playlist and its clips, with `FILE_BREAK` between them."""
    discs = importlib.import_module("tests.carriers.discs")
    kind = discs.TRUEHD if samples == 40 else discs.DTS
    items, clips = discs.cut_into_clips(discs.units_of(stream, samples)[:110], (1, 1), kind)
    return FILE_BREAK.join([discs.mpls(items), *clips.values()])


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
        files = [_written(mlpkit.mux, frames) for frames in bare]
        return [*files, _remuxed(files[2], "w64")]
    if reader == "ts":
        return [_written(mlpkit.mux, dts, system=system) for system in ("dvb", "scte")]
    if reader == "descriptor":
        core = _written(mlpkit.extract, dts, core=True)
        pairs = (dts, "dvb"), (dts, "scte"), (core, "legacy")
        return [mlpkit.descriptor(data, system=system).data for data, system in pairs]
    if reader == "ps":
        discs = importlib.import_module("tests.carriers.discs")
        packs = [b"".join(discs.packs(discs.units_of(truehd), disc, size=300)) for disc in ("evo", "aob")]
        return [*packs, _remuxed(dts, "vob", 2), _remuxed(dts, "mpeg")]
    if reader == "playlist":
        return [_disc(clean["truehd"], 40), _disc(dts, 512)]
    wav = _written(mlpkit.mux, bare[2], settings={"guard_band": 10})
    if reader == "matroska":
        built = importlib.import_module("tests.carriers.ebml").with_every_feature(truehd)
        return [_remuxed(wav, "matroska"), _remuxed(dts, "matroska"), built]
    if reader == "mp4":
        fragments = {"movflags": "empty_moov", "frag_duration": "10000"}
        files = [_remuxed(wav, "mov", 2), _remuxed(dts, "mp4"), _remuxed(dts, "mp4", 0, **fragments)]
        mp4 = importlib.import_module("tests.carriers.mp4_files")
        return [*files, mp4.movie(*(mp4.pcm_track(each, 1, per_chunk=500) for each in _mono_channels()))]
    if reader == "mxf":
        mxf = importlib.import_module("tests.carriers.mxf_files")
        return [
            _remuxed(wav, "mxf", pictures=2),
            mxf.mxf([mxf.Sound(each) for each in _mono_channels()], checksums=True, open_header=True),
            mxf.mxf([mxf.Sound(each, wrapping=2) for each in _mono_channels()], picture=0, system=False),
        ]
    return [_remuxed(wav, "avi"), _remuxed(wav, "caf")]
