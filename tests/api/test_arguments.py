"""A wrong argument is a `UsageError` that names it, in every public function."""

import importlib
import inspect
import io
import pickle

import numpy as np
import pytest

import mlpkit
from mlpkit import Severity, dolby_e, dts, truehd
from tests.support import DATA, written

STREAM = DATA / "truehd.thd"
PACKAGES = "mlpkit", "mlpkit.truehd", "mlpkit.dolby_e", "mlpkit.dts"
FUNCTIONS = [
    value
    for package in map(importlib.import_module, PACKAGES)
    for value in (getattr(package, name) for name in package.__all__)
    if inspect.isfunction(value)
]
# A right value for each argument that has no default.
NEEDED = {
    **dict.fromkeys(("source", "sources", "paths"), STREAM),
    "output": io.BytesIO(),
    "settings": {"dialnorm": -20},
    "count": 1,
    "audio": bytes(100),
    "segments": [truehd.Segment(bytes(4))],
    "timecode": "01:00:00:00",
    "format_identifier": "DTSH",
    "tree": None,
}


def named_parameters(function):
    every = inspect.signature(function).parameters.values()
    return [each for each in every if each.kind is not each.VAR_KEYWORD]


@pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.__name__)
def test_every_argument_refuses_what_it_cannot_be(function):
    needed = {
        each.name: NEEDED[each.name] for each in named_parameters(function) if each.default is each.empty
    }
    for name in [*(each.name for each in named_parameters(function)), "no_such_argument"]:
        with pytest.raises(mlpkit.UsageError, match=name):
            function(**needed | {name: object()})


@pytest.mark.parametrize("function", [mlpkit.verify, mlpkit.verify_many])
@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("guard_band", 35),
        ("guard_band", ("390", "1950")),
        ("guard_band", (float("nan"), 5)),
        ("ignore", None),
        ("ignore", [5]),
        ("progress", True),
        ("fail_on", "fatal"),
        ("force", "no"),
        ("executor", 4),
    ],
)
def test_wrong_options_of_verify(function, name, value):
    with pytest.raises(mlpkit.UsageError, match=name):
        function(STREAM, **{name: value})


@pytest.mark.parametrize("stream", ["0", 0.0, True])
def test_a_stream_is_a_whole_number(stream):
    with pytest.raises(mlpkit.UsageError, match="stream takes a whole number"):
        mlpkit.extract(STREAM, io.BytesIO(), stream=stream)


def test_files_that_are_open_the_wrong_way(tmp_path):
    with STREAM.open("rb") as reading, (tmp_path / "out").open("wb") as writing:
        with pytest.raises(mlpkit.UsageError, match=r"output takes .* not a file open for reading"):
            mlpkit.extract(DATA / "dts.ts", reading)
        with pytest.raises(mlpkit.UsageError, match=r"source takes .* not a file open for writing"):
            mlpkit.info(writing)
    with pytest.raises(mlpkit.UsageError, match="not a closed file"):
        mlpkit.info(reading)


@pytest.mark.parametrize(
    ("function", "values"),
    [
        (dolby_e.build_frame, {"program_config": 99}),
        (dolby_e.build_frame, {"program_config": -1}),
        (dolby_e.build_frame, {"gains": [1, 2]}),
        (dolby_e.build_frame, {"programs": [{"addbsi": 5}]}),
        (dolby_e.build_frame, {"frame_rate": 26}),
        (truehd.build_major_sync, {"substreams": "two"}),
        (truehd.build_major_sync, {"substreams": -1}),
        (dts.build_hd_descriptor, {"substream_core": 5}),
        (dts.build_hd_descriptor, {"substream_core": {"assets": [7]}}),
        (dts.build_legacy_descriptor, {"nblks": "many"}),
        (dts.build_neural_descriptor, {"config_id": 1.5}),
        (dts.build_component_descriptor, {"iso_639_language_code": 5}),
    ],
)
def test_wrong_values_for_a_builder(function, values):
    with pytest.raises(mlpkit.UsageError, match=next(iter(values))):
        function(**values)


def test_numpy_integers_are_integers():
    zero, three = np.int64(0), np.uint8(3)
    cut = written(mlpkit.extract, DATA / "dts.ts", stream=zero, frames=np.array([0, 3]))
    assert cut == written(mlpkit.extract, DATA / "dts.ts", frames=(0, 3))
    assert [frame.index for frame in mlpkit.dump(STREAM, stream=zero, frames=(zero, three))] == [0, 1, 2]
    edited = written(mlpkit.edit, DATA / "dolby_e.wav", {"dialnorm": np.int8(-20)}, program=zero)
    assert edited == written(mlpkit.edit, DATA / "dolby_e.wav", {"dialnorm": -20}, program=0)
    assert dts.build_legacy_descriptor(component_type=three) == dts.build_legacy_descriptor(component_type=3)


@pytest.mark.parametrize("kind", [ZeroDivisionError, OSError, mlpkit.ReadError])
@pytest.mark.parametrize(
    "call",
    [
        lambda progress, folder: mlpkit.info(STREAM, progress=progress),
        lambda progress, folder: mlpkit.verify(STREAM, progress=progress),
        lambda progress, folder: mlpkit.verify_many([DATA], progress=progress),
        lambda progress, folder: mlpkit.extract(STREAM, folder / "out.thd", progress=progress),
    ],
)
def test_an_exception_from_the_callers_callback_passes_through(call, kind, tmp_path):
    error = kind("stop")

    def progress(done, total):
        raise error

    with pytest.raises(kind) as caught:
        call(progress, tmp_path)
    assert caught.value is error and not list(tmp_path.iterdir())


def test_severities_sort_by_gravity_and_equal_their_names():
    findings = mlpkit.verify(DATA / "dolby_e_damaged.wav").findings
    assert max(finding.severity for finding in findings) is Severity.ERROR
    assert sorted(Severity) == ["info", "warning", "error"]
    assert Severity.ERROR >= "warning" and not Severity.WARNING > "error" and Severity.ERROR > "info"
    assert {"error": 1}[pickle.loads(pickle.dumps(Severity.ERROR))] == 1


@pytest.mark.parametrize("name", ["truehd.thd", "dolby_e.wav"])
def test_both_spellings_of_the_mix_level_work_in_both_formats(name):
    one, other = (written(mlpkit.edit, DATA / name, {each: 99}) for each in ("mix_level", "mixlevel"))
    assert one == other != (DATA / name).read_bytes()
    with pytest.raises(mlpkit.UsageError, match="two values"):
        written(mlpkit.edit, DATA / name, {"mix_level": 99, "mixlevel": 98})


def test_info_as_the_class_of_its_format():
    (stream,) = mlpkit.info(STREAM).streams
    assert stream.as_type(truehd.TrueHdInfo) is stream
    with pytest.raises(mlpkit.UsageError, match="no DtsInfo"):
        stream.as_type(dts.DtsInfo)
