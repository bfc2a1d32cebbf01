"""The benchmark's inputs, at feature length. Each is made once and then found in its folder."""

import io
import random
import subprocess
from collections.abc import Callable
from pathlib import Path

import numpy as np

import mlpkit
from mlpkit.dolby_e import build_frame

TRUEHD_SECONDS, DOLBY_E_SECONDS, DTS_SECONDS = 20 * 60, 30 * 60, 33 * 60
FILM_SECONDS, XDCAM_SECONDS, DECODED_SECONDS = 10 * 60, 5 * 60, 10 * 60
# One byte in this many is changed, at an interval that no frame size divides.
DAMAGE_INTERVAL = 4999


def _ffmpeg(*arguments: object) -> bytes:
    return subprocess.check_output(["ffmpeg", "-nostdin", "-v", "error", "-y", *map(str, arguments)])


def _repeat(part: bytes, seconds: float, path: Path) -> None:
    copies = round(seconds / mlpkit.info(part, scan=True).streams[0].duration)
    with path.open("wb") as file:
        file.writelines([part] * copies)


def _dolby_e_frame(chance: random.Random) -> bytes:
    """5.1 and stereo, with meters and compression words of its own."""
    words = ("compr1", "compr2", *(f"dynrng{number}" for number in range(1, 9)))
    programs = [
        {"compre": 1, "dynrnge": 1} | {name: chance.randrange(256) for name in words} for _ in range(2)
    ]
    audio = [(chance.randbytes(500), chance.randbytes(500)) for _ in range(8)]
    meters = [(chance.uniform(-20, -6), chance.uniform(-40, -20)) for _ in range(8)]
    return build_frame(programs=programs, audio=audio, meters=meters)


def _numbered(frames: bytes, seconds: float, path: Path) -> None:
    """Repeats bare frames of Dolby E in a WAV file, with a count and a timecode that run on."""
    bare, repeated = path.with_suffix(".bare"), path.with_suffix(".repeated")
    _repeat(frames, seconds, bare)
    mlpkit.mux(bare, repeated, force=True)
    mlpkit.edit(repeated, path, {"frame_count": 0, "timecode": "10:00:00:00", "description": "Benchmark"})
    bare.unlink()
    repeated.unlink()


class Inputs:
    """`share` is the part of the full length to make. With a `scale`, all are so many times as long."""

    def __init__(self, samples: Path, folder: Path, scale: int = 1) -> None:
        self._samples, self._folder, self._scale = samples, folder, scale
        self.small = samples / "truehd" / "sample_dthd.thd"
        folder.mkdir(parents=True, exist_ok=True)

    def length(self, seconds: int) -> str:
        return f"{self._scale * seconds // 60} min"

    def _made(self, name: str, make: Callable[[Path], object]) -> Path:
        path, unfinished = self._folder / name, self._folder / f"unfinished-{name}"
        if not path.exists():
            unfinished.unlink(missing_ok=True)
            make(unfinished)
            unfinished.rename(path)
        return path

    def atmos(self, share: float = 1) -> Path:
        """A real four-substream clip, repeated, so with a join every 0.42 s."""
        part = self.small.read_bytes()
        return self._made(
            f"atmos-{share}.thd", lambda path: _repeat(part, self._scale * share * TRUEHD_SECONDS, path)
        )

    def surround(self, share: float = 1, part_seconds: float = 30) -> Path:
        """Six channels of noise from ffmpeg's encoder."""

        def make(path: Path) -> None:
            noise = ";".join(f"anoisesrc=a=0.2:d={part_seconds}:r=48000:seed={n}[n{n}]" for n in range(6))
            merge = (
                "".join(f"[n{n}]" for n in range(6)) + "join=inputs=6:channel_layout=5.1(side),aformat=s16"
            )
            encoder = "-c:a", "truehd", "-strict", "-2", "-f", "truehd"
            _repeat(
                _ffmpeg("-filter_complex", f"{noise};{merge}", *encoder, "-"),
                self._scale * share * TRUEHD_SECONDS,
                path,
            )

        return self._made(f"surround-{share}-{part_seconds}.thd", make)

    def dolby_e(self, share: float = 1) -> Path:
        """Count, timecode, text, meters and compression words all change from each frame to the next."""

        def make(path: Path) -> None:
            chance = random.Random(1)
            _numbered(
                b"".join(_dolby_e_frame(chance) for _ in range(125)),
                self._scale * share * DOLBY_E_SECONDS,
                path,
            )

        return self._made(f"dolby-e-{share:.2g}.wav", make)

    def real_dolby_e(self) -> Path:
        """Dolby's own frames of 5.1 and stereo, repeated, since the others have no audio to decode."""

        def make(path: Path) -> None:
            part = io.BytesIO()
            mlpkit.extract(self._samples / "dolby_e" / "timecode_25fps.wav", part, bare=True)
            _numbered(part.getvalue(), self._scale * DECODED_SECONDS, path)

        return self._made("dolby-e-real.wav", make)

    def decoded(self, source: Path) -> Path:
        return self._made(f"decoded-{source.stem}.wav", lambda path: mlpkit.decode(source, path))

    def dts(self, share: float = 1) -> Path:
        """A real Master Audio clip, repeated and multiplexed by ffmpeg."""

        def make(path: Path) -> None:
            part, elementary = io.BytesIO(), path.with_suffix(".dts")
            mlpkit.extract(self._samples / "dts" / "sample_dts_hd_ma.ts", part)
            _repeat(part.getvalue(), self._scale * share * DTS_SECONDS, elementary)
            _ffmpeg("-i", elementary, "-c", "copy", "-f", "mpegts", path)
            elementary.unlink()

        return self._made(f"dts-{share}.ts", make)

    def _video(self, name: str, *coding: object) -> Path:
        """Two seconds of noise, which a multiplexer loops."""
        noise = "-f", "lavfi", "-i", "nullsrc=s=1920x1080:r=25:d=2,geq=random(1)*64+96:128:128"
        return self._made(name, lambda path: _ffmpeg(*noise, *coding, path))

    def film(self, suffix: str) -> Path:
        """Ten minutes of the Atmos input beside video of 20 Mbit/s. mkvmerge writes the Matroska file."""
        rate = "-b:v", "20M", "-minrate", "20M", "-maxrate", "20M", "-bufsize", "4M"
        video = self._video(
            "video.mp4", "-c:v", "libx264", "-preset", "ultrafast", "-pix_fmt", "yuv420p", *rate
        )

        def make(path: Path) -> None:
            if suffix == ".mkv":
                sources = "--no-audio", self.film(".mp4"), self.atmos(FILM_SECONDS / TRUEHD_SECONDS)
                subprocess.run(["mkvmerge", "-q", "-o", path, *sources], check=False)
                return
            inputs = (
                "-stream_loop",
                self._scale * FILM_SECONDS // 2 - 1,
                "-i",
                video,
                "-i",
                self.atmos(FILM_SECONDS / TRUEHD_SECONDS),
            )
            _ffmpeg(*inputs, "-c", "copy", "-strict", "-2", path)

        return self._made(f"film{suffix}", make)

    def xdcam(self) -> Path:
        """Five minutes of 50 Mbit/s video with eight mono tracks. The third and fourth hold Dolby E."""
        rate = "-b:v", "50M", "-minrate", "50M", "-maxrate", "50M", "-bufsize", "17M"
        video = self._video("video.mxf", "-c:v", "mpeg2video", "-pix_fmt", "yuv422p", "-g", 10, *rate)

        def make(path: Path) -> None:
            tracks = "[1:a]channelsplit[left][right];sine=r=48000,asplit=6[a][b][c][d][e][f]"
            order = [word for name in ("a", "b", "left", "right", *"cdef") for word in ("-map", f"[{name}]")]
            inputs = "-stream_loop", -1, "-i", video, "-i", self.dolby_e(XDCAM_SECONDS / DOLBY_E_SECONDS)
            coding = (
                "-c:v",
                "copy",
                "-c:a",
                "pcm_s24le",
                "-timecode",
                "10:00:00:00",
                "-t",
                self._scale * XDCAM_SECONDS,
            )
            _ffmpeg(*inputs, "-filter_complex", tracks, "-map", "0:v", *order, *coding, path)

        return self._made("xdcam.mxf", make)

    def damaged(self, original: Path) -> Path:
        def make(path: Path) -> None:
            with original.open("rb") as source, path.open("wb") as target:
                while len(data := np.fromfile(source, np.uint8, 1000 * DAMAGE_INTERVAL)):
                    data[DAMAGE_INTERVAL - 1 :: DAMAGE_INTERVAL] ^= 0x5A
                    target.write(data.data)

        return self._made(f"damaged-{original.name}", make)
