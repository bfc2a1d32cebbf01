"""Streams for the tests: built ones, and real ones in other wrappings."""

import itertools
import random
import tempfile
from functools import cache
from pathlib import Path

from mlpkit.core.kernels.checksums import Crc
from mlpkit.truehd import Segment, build_access_unit, build_major_sync, build_mlp_major_sync
from tests.support import ffmpeg, frames_of, sample, sample_names

RAW_SAMPLES = sample_names("truehd/*.mlp", "truehd/*.thd")
LONG_SAMPLE = "truehd/channel_ID_8ch_96k.mlp"
# Restart sync word, first channel and last channel of each substream.
STEREO = [(0x31EA, 0, 1)]
FOUR_SUBSTREAMS = [*STEREO, (0x31EB, 2, 5), (0x31EB, 6, 7), (0x31EC, 8, 13)]
ATMOS = {
    "substreams": 4,
    "ch6_presentation_channel_assignment": 0b1111,
    "ch8_presentation_channel_assignment": 0b1001111,
    "ch6_substreams": 3,
    "ch8_substreams": 7,
    "ch16_present": 1,
    "extended_substream_info": 3,
    "ch16_channel_count": 13,
    "dyn_object_only": 1,
}


def real(name):
    return sample(f"truehd/{name}").read_bytes()


def real_units(name):
    return tuple(frame.data for frame in frames_of(real(name)))


def built_units(count=20, sync=None, layout=STEREO, majors=None, size=20, change=None, crc=True):
    """`change(index, segments, options)` may alter the arguments of any unit before it is built."""
    sync, rng, units = sync or build_major_sync(), random.Random(0), []
    for index in range(count):
        is_major = index % 8 == 0 if majors is None else index in majors
        segments = []
        for word, first, last in layout:
            channels = {"min_chan": first, "max_chan": last, "max_matrix_chan": last}
            restart = {"restart_sync_word": word, "output_timing": 40 * index % 65536, **channels}
            segments.append(
                {
                    "audio": b"\0" + rng.randbytes(size - 1),
                    "restart": restart if is_major else None,
                    "zero_samples": 0 if index == count - 1 else None,
                    "crc_present": crc,
                }
            )
        options = {"input_timing": 40 * index - 100, "major_sync": sync if is_major else None}
        if change:
            change(index, segments, options)
        units.append(build_access_unit([Segment(**segment) for segment in segments], **options))
    return units


def built(*arguments, **options):
    return b"".join(built_units(*arguments, **options))


def built_atmos(change=None, count=20, **fields):
    return built(count, build_major_sync(**ATMOS | fields), FOUR_SUBSTREAMS, change=change)


@cache
def slice_units():
    """Atmos as cut from a longer stream: it has gain words and Evolution frames, and no terminator."""
    levels = {f"ch{n}_dialogue_norm": 18 for n in (6, 8, 16)} | {f"ch{n}_mix_level": 35 for n in (6, 8, 16)}
    levels |= {"ch2_dialogue_norm": 24, "ch2_mix_level": 29, "drc_start_up_gain": 5}
    sync, rng = build_major_sync(**ATMOS | levels, evolution=1), random.Random(1)

    def change(index, segments, unit):
        for segment in segments:
            segment.update(audio=b"\0" + rng.randbytes(rng.randrange(30, 54)), zero_samples=None)
            if index % 32 == 0:
                segment["drc"] = {"drc_gain_update": 1 + rng.randrange(99), "drc_time_update": index % 7}
        if index % 48 == 0 or index == 128:
            unit["extra_data"] = b"\0\x1e" + rng.randbytes(30)

    return tuple(built_units(502, sync, FOUR_SUBSTREAMS, range(0, 502, 128), change=change))


def atmos_slice():
    return b"".join(slice_units())


def dvd_audio():
    return built(88, build_mlp_major_sync(channel_assignment=1))


def signed(major_sync_without_crc):
    return major_sync_without_crc + Crc(0x1002D, plain=True).of(major_sync_without_crc).to_bytes(2, "big")


def swapped(data):
    words = bytearray(data)
    words[::2], words[1::2] = data[1::2], data[::2]
    return bytes(words)


@cache
def encoded(codec, seconds=0.5, rate=48000, channels=6, options=()):
    source = ("-f", "lavfi", "-i", f"sine=r={rate}:d={seconds}", "-ac", channels)
    return ffmpeg(*source, "-c:a", codec, "-strict", "-2", *options, "-f", codec, "-")


@cache
def ac3_frames(seconds=0.4):
    data = encoded("ac3", seconds, options=("-b:a", "448k"))
    return tuple(data[at : at + 1792] for at in range(0, len(data), 1792))


def interleaved(units, frames):
    """Units and AC-3 frames at 48 kHz, in time order."""
    timed = [(1536 * index, 0, frame) for index, frame in enumerate(frames)]
    timed += [(40 * index, 1, unit) for index, unit in enumerate(units)]
    return [data for _, _, data in sorted(timed)]


def through_ffmpeg(data, *arguments, suffix=".raw", input_format="truehd"):
    with tempfile.TemporaryDirectory() as folder:
        source, output = Path(folder, "in"), Path(folder, f"out{suffix}")
        source.write_bytes(data)
        ffmpeg("-f", input_format, "-i", source, *arguments, output)
        return output.read_bytes()


def decoded(data, input_format="truehd"):
    pcm = through_ffmpeg(data, "-map", "0:0", "-f", "s32le", input_format=input_format)
    assert pcm
    return pcm


@cache
def _blu_ray_tables():
    made = through_ffmpeg(encoded("truehd"), "-c", "copy", suffix=".m2ts")
    packets = [made[at : at + 192] for at in range(0, len(made), 192)]
    return b"".join(itertools.takewhile(lambda packet: packet[5:7] != b"\x51\x00", packets))


def blu_ray(parts):
    """An .m2ts with ffmpeg's tables, a PCR every 20 ms, and a PES packet for each unit or AC-3 frame."""
    output, counter = bytearray(_blu_ray_tables()), 0
    clocks = {0x72: itertools.count(90_000, 75), 0x76: itertools.count(90_000, 2880)}
    for part in parts:
        extension = 0x76 if part.startswith(b"\x0b\x77") else 0x72
        time = next(clocks[extension])
        if extension == 0x72 and time % 1800 == 0:
            pcr = (time - 9000 << 15 | 0x7E00).to_bytes(6, "big")
            header = [0x47, 0x11, 0, 0x20 | (counter - 1) % 16, 183, 0x10]
            output += bytes(4) + bytes(header) + pcr + b"\xff" * 176
        pts = (0x2100010001 | time >> 15 << 17 | (time & 0x7FFF) << 1).to_bytes(5, "big")
        body = b"\x84\x81\x08" + pts + bytes([0x01, 0x81, extension]) + part
        pes = b"\0\0\1\xfd" + len(body).to_bytes(2, "big") + body
        for at in range(0, len(pes), 184):
            payload = pes[at : at + 184]
            spare = 184 - len(payload)
            stuffing = (bytes([spare - 1, 0]) + b"\xff" * spare)[:spare] if spare else b""
            header = [0x47, 0x11 if at else 0x51, 0, (0x30 if spare else 0x10) | counter % 16]
            output += bytes(4) + bytes(header) + stuffing + payload
            counter += 1
    return bytes(output)
