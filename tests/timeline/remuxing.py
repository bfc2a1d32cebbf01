"""Deliveries written by FFmpeg's multiplexers, with their packets changed on the way."""

import io
import tempfile
from fractions import Fraction
from functools import cache
from pathlib import Path

import av

import mlpkit
from tests.dolby_e.streams import made_wav
from tests.support import ffmpeg

SECONDS = 2
VIDEO = "-f", "lavfi", "-i", f"color=s=32x32:r=25:d={SECONDS}"
TONE = "-f", "lavfi", "-i", f"sine=r=48000:d={SECONDS}"
MUXERS = {".mkv": "matroska", ".mp4": "mp4", ".mov": "mov", ".ts": "mpegts", ".m2ts": "mpegts"}
CODECS = {"truehd": ("truehd",), "dts": ("dca", "-b:a", "384k")}


@cache
def delivery(codec, suffix):
    """Video and two tracks of one codec."""
    with tempfile.TemporaryDirectory() as folder:
        path, source = Path(folder) / f"delivery{suffix}", Path(folder) / "source.wav"
        if codec == "dolby_e":
            source.write_bytes(made_wav(25 * SECONDS))
            audio, coding = ("-i", source), ("-c:a", "s302m" if suffix == ".ts" else "pcm_s24le")
        else:
            audio, coding = TONE, ("-c:a", *CODECS[codec], "-ac", 2)
        mapping = "-map", "0:v", "-map", "1:a", "-map", "1:a"
        video = "-c:v", "mpeg2video", *(("-s", "720x576") if suffix == ".mxf" else ())
        ffmpeg(*VIDEO, *audio, *mapping, *video, *coding, "-strict", "-2", path)
        return path.read_bytes()


def remuxed(data, suffix, change=lambda track, seconds, payload: (seconds, payload)):
    """`change` is given each audio packet, and gives its new time and bytes, or None to leave it out."""
    output, latest = io.BytesIO(), {}
    options = {"strict": "-2"} | ({"mpegts_m2ts_mode": "1"} if suffix == ".m2ts" else {})
    with av.open(io.BytesIO(data)) as source, av.open(output, "w", MUXERS[suffix], options=options) as target:
        twins = [target.add_stream_from_template(each, opaque=True) for each in source.streams]
        start = source.streams.video[0].start_time * source.streams.video[0].time_base
        for packet in (each for each in source.demux() if each.size and each.pts is not None):
            index = packet.stream.index
            if index:
                if not (
                    changed := change(index - 1, float(packet.pts * packet.time_base - start), bytes(packet))
                ):
                    continue
                old, packet = packet, av.Packet(changed[1])
                packet.is_keyframe = old.is_keyframe
                # As the ffmpeg command does, stamps that were rounded to the same tick are moved apart.
                packet.time_base = Fraction(1, 48000)
                packet.duration = round((old.duration or 0) * old.time_base * 48000)
                latest[index] = max(round((changed[0] + start) * 48000), latest.get(index, -48000) + 1)
                packet.pts = packet.dts = latest[index]
            packet.stream = twins[index]
            target.mux(packet)
    return output.getvalue()


def without(start, end, track=0):
    return lambda index, seconds, data: None if index == track and start <= seconds < end else (seconds, data)


def wiped(start, end, track=0):
    return lambda index, seconds, data: (
        seconds,
        bytes(len(data)) if index == track and start <= seconds < end else data,
    )


def shifted(start, by, track=0):
    return lambda index, seconds, data: (seconds + by * (index == track and seconds >= start), data)


def wiped_in_place(data, track, end):
    """For a multiplexer that refuses such a track: zeros over the frames before a time."""
    changed = bytearray(data)
    with mlpkit.open(data) as media:
        frames = media.streams[track].table()
    for frame in frames[frames["time"] < end]:
        changed[frame["offset"] : frame["offset"] + frame["size"]] = bytes(int(frame["size"]))
    return bytes(changed)
