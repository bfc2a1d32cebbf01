"""The containers that PyAV reads."""

import io
import signal
import subprocess
import sys

import av.logging
import pytest

import mlpkit
from mlpkit.carriers.others import reader as others
from tests.carriers.ebml import Reading
from tests.dolby_e.streams import made_wav
from tests.dts import streams as dts
from tests.floods import Flood
from tests.support import DATA, ROOT, fault, ffmpeg, fired, written

VIDEO = "-f", "lavfi", "-i", "color=size=720x576:rate=25:duration=0.8", "-c:v", "mpeg2video"
MONOS = "-filter_complex", "[0:a]channelsplit[a][b];[a]aformat=cl=mono|FL[l];[b]aformat=cl=mono|FR[r]"
# The name of each carrier, its source, and how FFmpeg makes it.
MADE = {
    "a.avi": ("AVI", "in.wav", "-c", "copy"),
    "dts.avi": ("AVI", "in.dts", "-c", "copy"),
    "a.aiff": ("AIFF", "in.wav", "-c:a", "pcm_s24be"),
    "a.caf": ("CAF", "in.wav", "-c", "copy"),
    "a.gxf": (
        "GXF",
        "16.wav",
        *VIDEO,
        *MONOS,
        *("-timecode", "10:00:00:00"),
        "-map",
        "1",
        "-map",
        "[l]",
        "-map",
        "[r]",
        "-c:a",
        "pcm_s16le",
    ),
}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("others")
    sources = {"in.wav": made_wav(20), "16.wav": made_wav(20, 16, config=11), "in.dts": dts.encoded()}
    for name, data in sources.items():
        (folder / name).write_bytes(data)
    for name, (_, source, *options) in MADE.items():
        ffmpeg("-i", folder / source, *options, folder / name)
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("packets", [others.MOST_PACKETS, 3])
@pytest.mark.parametrize("name", MADE)
def test_a_remux_gives_the_same_stream_and_findings(files, name, packets, monkeypatch):
    monkeypatch.setattr(others, "MOST_PACKETS", packets)
    carrier, source = MADE[name][0], files[MADE[name][1]]
    assert mlpkit.info(files[name]).carrier == carrier and fired(files[name], "warning") == fired(
        source, "warning"
    )
    assert written(mlpkit.extract, files[name]) == written(mlpkit.extract, source)


def test_the_silence_that_fills_gxf_counts_only_as_far_as_its_video(files, tmp_path):
    (tmp_path / "16.wav").write_bytes(files["16.wav"])
    options = [option.replace("duration=0.8", "duration=0.92") for option in MADE["a.gxf"][2:]]
    ffmpeg("-i", tmp_path / "16.wav", *options, tmp_path / "a.gxf")
    found = [
        each.message for each in mlpkit.verify(tmp_path / "a.gxf").findings if each.severity == "warning"
    ]
    assert found == ["the video has no Dolby E for its last 3 frames"]


def test_the_video_and_timecode_of_a_gxf_file(files):
    info = mlpkit.info(files["a.gxf"])
    assert (info.video_rate, info.start_timecode) == ("25", "10:00:00:00")


def test_an_avi_is_not_searched_as_raw_bytes():
    report = mlpkit.verify(fault("containers/intact.avi"))
    assert (report.streams[0].frames, report.counts) == (20, {})


@pytest.mark.parametrize("name", ["a.avi", "dts.avi", "a.aiff", "a.caf", "a.gxf"])
def test_a_cut_is_found(files, name):
    assert fired(files[name][: len(files[name]) // 3]).keys() & {"container.damaged", "container.short-track"}


def test_aiff_is_held_to_its_stated_size(files):
    data = files["a.aiff"]
    assert "container.damaged" in fired(data[:-1], "error")
    assert not fired(data, "warning") and not fired(data + bytes(512), "warning")


def test_gxf_that_is_cut_anywhere_fails_and_padding_is_no_fault(files):
    data = files["a.gxf"]
    for size in (len(data) - 1, len(data) - 16, *range(100_000, len(data), 20_000)):
        assert "container.damaged" in fired(data[:size]), size
    assert not fired(data + bytes(512), "warning")


def test_a_pipe(files):
    assert mlpkit.verify(Flood(files["a.avi"], b"\0", len(files["a.avi"]))).streams[0].frames == 20


@pytest.mark.parametrize(
    ("source", "words"), [("color=d=0.1:size=32x32", "only video"), ("sine=d=0.1", "AC-3 in track 0")]
)
def test_a_refused_file_says_what_it_holds(source, words):
    with pytest.raises(mlpkit.UnsupportedError, match=words):
        mlpkit.info(ffmpeg("-f", "lavfi", "-i", source, "-c:a", "ac3", "-f", "avi", "-"))


def test_an_edit_says_to_extract_first(files):
    with pytest.raises(mlpkit.UsageError, match="mlpkit extract"):
        written(mlpkit.edit, files["a.avi"], {"dialnorm": -31})


def test_without_pyav_the_message_says_how_to_get_it(files):
    script = "import sys; sys.modules['av'] = None; from mlpkit.cli import main; main()"
    command = sys.executable, "-c", script, "info", "-"
    done = subprocess.run(command, input=files["a.avi"], capture_output=True, cwd=ROOT)
    assert done.returncode == 3 and b'pip install "mlpkit[containers]"' in done.stderr


def test_an_unreadable_header(files):
    with pytest.raises(mlpkit.ReadError, match="AVI, but its header cannot be read"):
        mlpkit.info(files["a.avi"][:100])


class Troubled(io.BytesIO):
    """Calls `trouble` whenever FFmpeg reads."""

    def __init__(self, data, trouble):
        super().__init__(data)
        self._trouble = trouble

    def read(self, count):
        self._trouble()
        return super().read(count)


def test_the_hosts_logging_is_left_alone(files):
    levels = []
    assert mlpkit.verify(Troubled(files["a.avi"], lambda: levels.append(av.logging.get_level()))).ok
    assert set(levels) == {av.logging.get_level()}


def test_ctrl_c_is_not_lost_inside_ffmpeg(files, capfd):
    with pytest.raises(KeyboardInterrupt):
        mlpkit.verify(Troubled(files["a.avi"], lambda: signal.raise_signal(signal.SIGINT)))
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler and not capfd.readouterr().err


def test_a_failed_read_is_not_taken_for_damage(files, capfd):
    def fail():
        raise OSError(5, "Input/output error")

    with pytest.raises(mlpkit.ReadError, match="cannot be read past byte 0: input/output error"):
        mlpkit.verify(Troubled(files["a.avi"], fail))
    assert not capfd.readouterr().err


def test_tiny_packets_are_refused(monkeypatch):
    def in_packets_of(samples):
        cut = f"atrim=end_sample=600,asetnsamples={samples}"
        return ffmpeg("-i", DATA / "dolby_e.wav", "-af", cut, "-c:a", "pcm_s16le", "-f", "avi", "-")

    monkeypatch.setattr(others, "FREE_PACKETS", 1)
    assert Reading(in_packets_of(2)).tracks
    with pytest.raises(mlpkit.ReadError, match="less than 8 bytes"):
        Reading(in_packets_of(1))
