"""A broadcast delivery: a line-up and a programme, with stereo PCM beside Dolby E, in four containers."""

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

import mlpkit
from tests.audio.streams import noise_frames
from tests.dolby_e.streams import pair, wav
from tests.support import ffmpeg, written

LINE_UP, PROGRAMME = 25, 50
START, PROGRAMME_START = "09:59:59:00", "10:00:00:00"
FIRST, SECOND = "pan=stereo|c0=c0|c1=c1", "pan=stereo|c0=c2|c1=c3"
STEREO_TRACKS = f"-filter_complex [0]asplit[a][b];[a]{FIRST}[x];[b]{SECOND}[y] -map 1 -map [x] -map [y]"
MONO_TRACKS = (
    "-filter_complex [0]channelsplit=channel_layout=4.0[a][b][c][d] "
    "-map 1 -map [a] -map [b] -map [c] -map [d]"
)
D10 = (
    "-map 1 -map 0 -pix_fmt yuv422p -g 1 -b:v 30M -minrate 30M -maxrate 30M "
    "-bufsize 1200000 -rc_init_occupancy 1200000 "
    "-non_linear_quant 1 -qmax 28 -intra_vlc 1 -d10_channelcount 4 -f mxf_d10"
)
# By name: the suffix, the size of the picture, and what ffmpeg is told.
CONTAINERS = {
    "XDCAM": (".mxf", "64x64", f"{MONO_TRACKS} -c:a pcm_s24le"),
    "IMX": (".mxf", "720x608", f"{D10} -c:a pcm_s24le"),
    "MOV": (".mov", "64x64", f"{STEREO_TRACKS} -c:a pcm_s24le"),
    "ST 302": (".ts", "64x64", f"{STEREO_TRACKS} -c:a s302m -strict -2"),
}


def tone(frames, level):
    """Two channels, in words that are filled from the top."""
    wave = 10 ** (level / 20) * np.sin(2 * np.pi * 1000 * np.arange(1920 * frames) / 48000)
    return np.repeat((np.rint(wave * 2**23).astype(np.int32) << 8).view(np.uint32)[:, None], 2, axis=1)


@cache
def dolby_e(exponent=14, line_up=LINE_UP, programme=PROGRAMME, guard=33, timecode=START, dialnorm=None):
    """The line-up is 9 dB louder than the programme."""
    frames = [
        *noise_frames(line_up, (exponent - 3,) * 8, config=0),
        *noise_frames(programme, (exponent,) * 8, config=0),
    ]
    numbered = written(mlpkit.edit, wav(pair(frames, guard=guard)), {"frame_count": 0, "timecode": timecode})
    edited = written(mlpkit.edit, numbered, {"dialnorm": dialnorm or "measured"}, measure_from=line_up / 25)
    words = np.frombuffer(edited[-6 * 1920 * len(frames) :], np.uint8).reshape(-1, 3)
    return np.column_stack([np.zeros(len(words), np.uint8), words]).view("<u4").reshape(-1, 2)


@cache
def delivery(container, level=-23, is_swapped=False, **of_dolby_e):
    suffix, size, options = CONTAINERS[container]
    pcm, coded = np.vstack([tone(LINE_UP, -9), tone(PROGRAMME, level)]), dolby_e(**of_dolby_e)
    coded = np.vstack([coded, np.zeros((len(pcm) - len(coded), 2), np.uint32)])
    with TemporaryDirectory() as name:
        source, output = Path(name, "in.wav"), Path(name, f"out{suffix}")
        source.write_bytes(wav(np.hstack([coded, pcm] if is_swapped else [pcm, coded])))
        video = (
            "-f",
            "lavfi",
            "-i",
            f"color=s={size}:r=25:d={(LINE_UP + PROGRAMME) / 25}",
            "-c:v",
            "mpeg2video",
        )
        ffmpeg("-c:a", "pcm_s24le", "-i", source, *video, *options.split(), "-timecode", START, output)
        return output.read_bytes()


def specification(container):
    """A transport stream has no timecode, so there the stream's own is given outright."""
    of_programs = mlpkit.loudness(wav(dolby_e()), start=LINE_UP / 25).measurements
    levels = [each.integrated for each in of_programs]
    return {
        "video_rate": 25,
        "measure": {"from": PROGRAMME_START},
        "loudness": {"min": round(min(levels) - 1), "max": round(max(levels) + 1)},
        "guard_band": {"min": "600us", "max": "40 samples"},
        "channels": {
            "1-2": {"holds": "pcm", "loudness": {"min": -24, "max": -22}, "true_peak": {"max": -20}},
            "3-4": {"holds": "dolby_e"},
        },
        "streams": [
            {
                "codec": "dolby_e",
                "file_channels": [3, 4],
                "program_config": {"one_of": ["5.1", "5.1+2"]},
                "timecode": START if container == "ST 302" else "container",
                "programs": {"each": {"dialnorm": "measured", "ac3_words": {"dynrng1": "film_standard"}}},
            },
            {"codec": "dolby_e", "file_channels": [7, 8], "optional": True},
        ],
    }
