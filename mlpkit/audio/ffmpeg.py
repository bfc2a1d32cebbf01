"""FFmpeg's decoders and filters, with NumPy arrays in and out. Nothing else in `audio` imports PyAV."""

from __future__ import annotations

import errno
import importlib.util
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING

import numpy as np

from mlpkit.core.arrays import Bytes, Column
from mlpkit.core.audio import Samples
from mlpkit.core.errors import ReadError

if TYPE_CHECKING:
    from av import AudioFrame

Options = Mapping[str, object]

SAMPLE_TYPES: dict[str, type[np.generic]] = {
    "s16": np.int16,
    "s32": np.int32,
    "flt": np.float32,
    "dbl": np.float64,
}
# FFmpeg's filters want a name for each channel.
FRONT_SPEAKERS = [
    "FL",
    "FR",
    "FC",
    "FLC",
    "FRC",
    "TC",
    "TFL",
    "TFC",
    "TFR",
    "DL",
    "DR",
    "WL",
    "WR",
    "TSL",
    "TSR",
    "BFC",
    "BFL",
    "BFR",
]


def require_pyav() -> None:
    if not importlib.util.find_spec("av"):
        raise ReadError('decoding needs PyAV: pip install "mlpkit[audio]"')


class RefusalError(Exception):
    """The decoder gave no audio. It may have found the frame faulty, or met a feature that it lacks."""

    def __init__(self, *, is_fault: bool, is_unsupported: bool = False) -> None:
        self.is_fault, self.is_unsupported = is_fault, is_unsupported


class Codec:
    """One of FFmpeg's decoders, told to refuse what it would otherwise conceal."""

    def __init__(self, name: str, **options: str) -> None:
        import av

        context = av.CodecContext.create(name, "r")
        assert isinstance(context, av.AudioCodecContext)
        context.options = {"err_detect": "crccheck+explode", **options}
        context.thread_count = 1
        self._context = context

    def decode(self, data: Bytes) -> Column:
        """All that a packet holds, with a column for each channel, in the decoder's own sample type."""
        return array_of(self._frame(data))

    def decode_planes(self, data: Bytes) -> list[Column]:
        """The same as one array for each channel, from a decoder that keeps them apart."""
        return _planes_of(self._frame(data))

    def _frame(self, data: Bytes) -> AudioFrame:
        import av

        # PyAV pads the copy, as FFmpeg's bit readers require.
        packet = av.Packet(len(data))
        packet.update(data.data)  # type: ignore[arg-type, unused-ignore]
        try:
            frames = self._context.decode(packet)
        except av.FFmpegError as error:
            is_unsupported = isinstance(error, av.error.PatchWelcomeError)
            is_fault = not is_unsupported and error.errno != errno.EAGAIN
            raise RefusalError(is_fault=is_fault, is_unsupported=is_unsupported) from None
        if not frames:
            raise RefusalError(is_fault=False)
        if len(frames) == 1:
            return frames[0]
        # Joining TrueHD's frames of 40 samples is much quicker in FFmpeg than in NumPy.
        queue = av.AudioFifo()
        write = queue.write
        try:
            for frame in frames:
                write(frame)
        except ValueError:
            raise RefusalError(is_fault=True) from None
        joined = queue.read()
        assert joined
        return joined


def _planes_of(frame: AudioFrame) -> list[Column]:
    kind, channels = SAMPLE_TYPES[frame.format.packed.name], frame.layout.nb_channels
    planes, size = (channels, frame.samples) if frame.format.is_planar else (1, frame.samples * channels)
    views = [memoryview(plane) for plane in frame.planes[:planes]]  # type: ignore[arg-type, unused-ignore]
    return [np.frombuffer(view, kind, size) for view in views]


def array_of(frame: AudioFrame) -> Column:
    planes = _planes_of(frame)
    return (
        np.stack(planes, axis=1)
        if frame.format.is_planar
        else planes[0].reshape(-1, frame.layout.nb_channels)
    )


class Filter:
    """Some of FFmpeg's audio filters in a row, each with its options."""

    def __init__(self, filters: Mapping[str, Options], rate: int, channels: int) -> None:
        import av.filter

        self._rate, self._layout, self._taken = rate, "+".join(FRONT_SPEAKERS[:channels]), 0
        self._graph = graph = av.filter.Graph()
        graph.link_nodes(
            graph.add_abuffer(
                sample_rate=rate, format="flt", layout=self._layout, time_base=Fraction(1, rate)
            ),
            *(
                graph.add(name, ":".join(f"{key}='{value}'" for key, value in options.items()))
                for name, options in filters.items()
            ),
            graph.add("abuffersink"),
        ).configure()

    def push(self, samples: Samples | None) -> Iterator[AudioFrame]:
        """Gives the frames that are ready. None ends the audio, and gives the rest."""
        import av

        frame = None
        if samples is not None:
            frame = av.AudioFrame("flt", self._layout, len(samples))
            array_of(frame)[:] = samples
            frame.sample_rate, frame.pts = self._rate, self._taken
            self._taken += len(samples)
        self._graph.push(frame)
        while True:
            try:
                ready = self._graph.pull()
            except (av.BlockingIOError, av.EOFError):
                return
            assert isinstance(ready, av.AudioFrame)
            yield ready


class Resampler:
    """Changes the rate by an exact ratio, with no delay."""

    # FFmpeg takes whole rates. Only their ratio matters, but it sizes its buffers by them.
    NOMINAL_RATE = 48000

    def __init__(self, ratio: Fraction, channels: int, taps: int) -> None:
        scale = max(self.NOMINAL_RATE // ratio.denominator, 1)
        options = {"osr": scale * ratio.numerator, "osf": "flt", "filter_size": taps, "exact_rational": 1}
        self._filter = Filter({"aresample": options}, scale * ratio.denominator, channels)

    def push(self, samples: Samples | None) -> Sequence[Samples]:
        return [array_of(frame) for frame in self._filter.push(samples)]


class Encoder:
    """One of FFmpeg's encoders, for a layout that FFmpeg has a name for."""

    def __init__(self, name: str, rate: int, layout: str, bit_rate: int, **options: str) -> None:
        import av

        context = av.CodecContext.create(name, "w")
        assert isinstance(context, av.AudioCodecContext)
        context.sample_rate, context.layout, context.format = rate, layout, "fltp"
        context.bit_rate, context.options, context.time_base = bit_rate, options, Fraction(1, rate)
        self._context, self._layout, self._taken = context, layout, 0

    def encode(self, samples: Samples | None) -> list[bytes]:
        """Gives the packets that are ready. None ends the audio, and gives the rest."""
        import av

        frame = None
        if samples is not None:
            frame = av.AudioFrame.from_ndarray(np.ascontiguousarray(samples.T), "fltp", self._layout)
            frame.sample_rate, frame.pts = self._context.sample_rate, self._taken
            self._taken += len(samples)
        return [bytes(packet) for packet in self._context.encode(frame)]
