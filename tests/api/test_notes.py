"""What a user could miss is said, and a slip in a call is named."""

import io

import pytest

import mlpkit
from tests.support import DATA, ffmpeg, fired, written

TRUEHD, DOLBY_E, DTS = DATA / "truehd.thd", DATA / "dolby_e.wav", DATA / "dts.ts"


def notes(function, source, *arguments, **options):
    return " ".join(function(source, io.BytesIO(), *arguments, **options).notes)


@pytest.mark.parametrize("function", [mlpkit.extract, mlpkit.mux])
def test_frames_lost_in_the_carrier_or_to_silence(function):
    packets, samples = DTS.read_bytes(), DOLBY_E.read_bytes()
    assert notes(function, packets) == notes(function, samples) == ""
    assert "frames may be missing" in notes(function, packets[: 188 * 200] + packets[188 * 260 :])
    assert "left out 80 ms at 0:00:00.121" in notes(
        function, samples[:34_640] + bytes(2 * 11_520) + samples[57_680:]
    )


def test_mux_says_that_it_took_one_stream_of_several():
    assert "took stream 0 of 2" in notes(mlpkit.mux, written(mlpkit.mux, [DOLBY_E, DOLBY_E]))


@pytest.mark.parametrize(
    ("function", "source", "right", "wrong"),
    [
        (mlpkit.extract, TRUEHD, ".thd", ".ac3"),
        (mlpkit.extract, DOLBY_E, ".dde", ".mxf"),
        (mlpkit.extract, DTS, ".dts", ".wav"),
        (mlpkit.mux, DTS, ".ts", ".m2ts"),
        (mlpkit.mux, DOLBY_E, ".wav", ".w64"),
    ],
)
def test_a_name_that_promises_another_format(function, source, right, wrong):
    said = ["whatever its name" in notes(function, source, suffix=each) for each in (right, ".bin", wrong)]
    assert said == [False, False, True]


def test_a_coding_mode_too_large_for_a_program():
    assert "more than program 1's 2 channels" in notes(mlpkit.edit, DOLBY_E, {"acmod": "3/2"})
    assert notes(mlpkit.edit, DOLBY_E, {"acmod": "3/2"}, program=0) == ""


def test_a_new_timestamp_is_reported_though_no_frame_changes():
    assert "header was written" in notes(mlpkit.edit, TRUEHD, {"timecode": "02:00:00:00"})
    assert "header was removed" in notes(mlpkit.edit, TRUEHD, {"timecode": "none"})


def test_dolby_e_that_stops_before_its_track():
    samples = DOLBY_E.read_bytes()
    assert fired(samples[:57_680].ljust(len(samples), b"\0")) == {"dolby_e.padding": 1, "dolby_e.coverage": 1}


def test_truehd_as_sent_over_hdmi_is_named(truehd_file):
    bursts = ffmpeg("-i", truehd_file, "-c", "copy", "-f", "spdif", "-")
    with pytest.raises(mlpkit.UnsupportedError, match="MAT under IEC 61937"):
        mlpkit.verify(bursts)


def test_a_file_that_was_read_before_is_not_called_empty():
    with TRUEHD.open("rb") as file, pytest.raises(mlpkit.ReadError, match="at its end"):
        mlpkit.info(file), mlpkit.info(file)


@pytest.mark.parametrize(
    "call",
    [
        lambda out: mlpkit.edit(DOLBY_E, out, {"dialnorm": -3}, program=-1),
        lambda out: mlpkit.edit(DOLBY_E, out, {"dialnorm": -3}, program="1"),
        lambda out: mlpkit.edit(DOLBY_E, out, {"dialnorm": -3}, program=2),
        lambda out: mlpkit.edit(TRUEHD, out, ["dialnorm=-23"]),
        lambda out: mlpkit.mux(DTS, out, ["language=eng"]),
        lambda out: mlpkit.extract(TRUEHD, io.StringIO()),
        lambda out: mlpkit.extract(TRUEHD, out, frames=(0, 5), start=0.1),
    ],
)
def test_a_slip_is_a_usage_error(call):
    with pytest.raises(mlpkit.UsageError):
        call(io.BytesIO())


def test_a_name_that_ends_in_a_slash_makes_no_file(tmp_path):
    with pytest.raises(mlpkit.WriteError, match="is a folder"):
        mlpkit.extract(TRUEHD, f"{tmp_path}/new/")
    assert not list(tmp_path.iterdir())
