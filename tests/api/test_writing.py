import io
import signal
import subprocess
import sys

import pytest

import mlpkit
from mlpkit.carriers import base
from tests.support import DATA, ROOT, fired, flipped, frames_of, written
from tests.systems import needs_links, posix_only
from tests.truehd.streams import atmos_slice


@pytest.fixture
def data():
    return atmos_slice()


def starts(data):
    return [frame.index for frame in frames_of(data) if frame.major_sync_info]


@pytest.mark.parametrize("chunk", [base.CHUNK, 7000])
def test_a_cut_starts_where_a_decoder_can(data, monkeypatch, chunk):
    monkeypatch.setattr(base, "CHUNK", chunk)
    frames, second = frames_of(data), starts(data)[1]
    wanted = data[frames[second].offset : frames[400].offset]
    for cut in (
        {"frames": (second, 400)},
        {"frames": (second + 9, 400)},
        {"start": second / 1200, "end": "0:00.333"},
    ):
        output = io.BytesIO()
        result = mlpkit.extract(data, output, **cut)
        assert output.getvalue() == wanted and (result.first_frame, result.frames) == (second, 400 - second)
        assert f"from frame {second} to frame 399" in result.notes[-1]


@pytest.mark.parametrize(
    "cut", [{"frames": (600, None)}, {"frames": (5, 5)}, {"start": 9}, {"start": "soon"}]
)
def test_an_impossible_cut(data, cut):
    with pytest.raises(mlpkit.UsageError):
        written(mlpkit.extract, data, **cut)


def test_a_cut_of_no_length_is_refused(data):
    with pytest.raises(mlpkit.UsageError, match="must end after it starts"):
        written(mlpkit.extract, data, start=0.2, end=0.2)


@pytest.mark.parametrize(("end", "frames"), [(0.25, 300), (0.2501, 301)])
def test_a_cut_leaves_out_the_frame_that_starts_at_its_end(data, end, frames):
    assert mlpkit.extract(data, io.BytesIO(), end=end).frames == frames


def test_damage_is_reported_or_left_out(data):
    damaged = flipped(data, 8 * frames_of(data)[20].offset + 300)
    assert mlpkit.extract(damaged, io.BytesIO()).damaged == (20,)
    output = io.BytesIO()
    result = mlpkit.extract(damaged, output, skip_damaged=True)
    assert result.skipped == min(start for start in starts(data) if start > 20) - 20
    assert not fired(output.getvalue(), "error")


def test_an_existing_file_needs_force(data, tmp_path):
    output = tmp_path / "out.thd"
    output.write_text("precious")
    with pytest.raises(mlpkit.WriteError, match="--force"):
        mlpkit.extract(data, output)
    assert output.read_text() == "precious"
    mlpkit.extract(data, output, force=True)
    assert output.read_bytes() == data and list(tmp_path.iterdir()) == [output]


@needs_links
def test_the_input_is_never_the_output(data, tmp_path):
    (tmp_path / "in").write_bytes(data)
    (tmp_path / "link").symlink_to(tmp_path / "in")
    with pytest.raises(mlpkit.WriteError, match="never writes over its input"):
        mlpkit.edit(tmp_path / "in", tmp_path / "link", {"dialnorm": -20}, force=True)
    assert (tmp_path / "in").read_bytes() == data


@pytest.mark.parametrize("settings", [{}, {"loudness": 1}, {"dialnorm": 5}, {"dialnorm": "loud"}])
def test_a_refused_edit_leaves_nothing(data, tmp_path, settings):
    with pytest.raises(mlpkit.UsageError):
        mlpkit.edit(data, tmp_path / "out", settings)
    assert not list(tmp_path.iterdir())


def test_an_option_of_another_format_is_refused(data):
    with pytest.raises(mlpkit.UsageError, match="--core does not apply"):
        written(mlpkit.extract, data, core=True)


def test_ctrl_c_leaves_nothing(data, tmp_path):
    def interrupt(done, total):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        mlpkit.edit(data, tmp_path / "out", {"dialnorm": -20}, progress=interrupt)
    assert not list(tmp_path.iterdir())


def test_an_output_that_takes_a_little_at_a_time(data):
    class Narrow(io.BytesIO):
        def write(self, chunk):
            return super().write(chunk[:1000])

    output = Narrow()
    mlpkit.extract(data, output)
    assert output.getvalue() == data


@posix_only
def test_a_full_disk_leaves_nothing(truehd_file, tmp_path):
    import resource

    def limit():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))

    command = (
        sys.executable,
        "-B",
        "-m",
        "mlpkit",
        "extract",
        truehd_file,
        "-o",
        tmp_path / "x",
    )
    done = subprocess.run(command, preexec_fn=limit, capture_output=True, text=True, cwd=ROOT)
    assert (done.returncode, done.stderr) == (3, f"mlpkit: cannot write {tmp_path / 'x'}: file too large\n")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("suffix", [".wav", "WAV"])
def test_a_suffix_needs_no_dot(suffix):
    output = io.BytesIO()
    mlpkit.extract(DATA / "dolby_e.wav", output, suffix=suffix)
    assert output.getvalue().startswith(b"RIFF")
