"""Runs one command with some options, in each of the ways that must give the same result."""

import io
import json
import tempfile
import wave
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

import mlpkit
from mlpkit.cli.commands import commands
from mlpkit.core.results import to_json
from tests.audio.streams import noise_frames, stereo
from tests.carriers.unwrapping import channel
from tests.dolby_e import streams as dolby_e
from tests.options import table
from tests.options.table import DOLBY_E, DTS, OUTPUT, PAGE, PAIR, SPECIFICATION, TRUEHD
from tests.support import DATA, cli, flipped, written

STATUSES = {mlpkit.UsageError: 2, mlpkit.MlpkitError: 3}


class Result(NamedTuple):
    status: int
    # The JSON, without the name of the source.
    data: object
    output: bytes | None


class Pipe(io.RawIOBase):
    def __init__(self, data):
        self._data = io.BytesIO(data)

    def readable(self):
        return True

    def readinto(self, buffer):
        return self._data.readinto(memoryview(buffer)[:5000])


@cache
def stream_of(format, command):
    """It can be heard, and has one damaged place, so that there are findings to lose."""
    if command == "objects":
        return (DATA / "truehd.thd").read_bytes()
    if (format, command) == (DOLBY_E, "loudness"):
        coded = dolby_e.pair(noise_frames())
        return dolby_e.wav(np.hstack([coded, dolby_e.noise(len(coded), 2)]))
    data = {
        TRUEHD: lambda: stereo(seconds=0.5),
        DOLBY_E: lambda: dolby_e.wav(dolby_e.pair(noise_frames())),
        DTS: lambda: written(mlpkit.mux, stereo("dts", seconds=0.5)),
    }[format]()
    return flipped(data, 8 * (len(data) * 2 // 3))


@cache
def mono_files(data):
    with wave.open(io.BytesIO(data)) as both:
        samples, count, files = both.readframes(both.getnframes()), both.getnchannels(), []
    for index in range(2):
        with wave.open(output := io.BytesIO(), "wb") as mono:
            mono.setparams((1, 3, 48000, 0, "NONE", ""))
            mono.writeframes(channel(samples, index, count))
        files.append(output.getvalue())
    return tuple(files)


def flags_of(command):
    return {max(each.opts, key=len) for each in commands.commands[command].params if each.opts[0][0] == "-"}


def _without_names(value):
    if isinstance(value, dict):
        return {key: _without_names(each) for key, each in value.items() if key not in ("path", "file")}
    return [_without_names(each) for each in value] if isinstance(value, list) else value


class Run:
    def __init__(self, command, format, options, folder):
        self._command, self._options = command, options
        self._settings = table.SETTINGS.get(command, {}).get(format)
        stream = stream_of(format, command)
        self._inputs = mono_files(stream) if PAIR in options else (stream,)
        if any("--parts" in each.words for each in options) and PAIR not in options:
            self._inputs = stream[: len(stream) // 3], stream[len(stream) // 3 :]
        self._paths = [folder / f"input{index}" for index in range(len(self._inputs))]
        for path, data in zip(self._paths, self._inputs, strict=True):
            path.write_bytes(data)
        self._folder, self._specification = folder, folder / "house.yaml"
        self._specification.write_text(
            f"carrier: wav\nstreams:\n  - codec: {format}\n    duration: {{min: 1}}"
        )
        is_wav = any("--keep-time" in each.words for each in options) or command == "decode"
        self._suffix = ".wav" if is_wav else ".out"

    def _fresh_files(self):
        folder = Path(tempfile.mkdtemp(dir=self._folder))
        output = folder / f"output{self._suffix}"
        return {OUTPUT: output, PAGE: folder / "page.html", SPECIFICATION: self._specification}

    def _result(self, status, data, files):
        output, is_done = files[OUTPUT], status < 2
        assert output.exists() == (is_done and "--output" in flags_of(self._command))
        assert files[PAGE].exists() == (is_done and table.HTML in self._options)
        data = _without_names(data) if is_done else None
        return Result(status, data, output.read_bytes() if output.exists() else None)

    def on_command_line(self, *, piped=False, as_json=False):
        files = self._fresh_files()
        words = [files.get(word, word) for each in self._options for word in each.words]
        words += ["-o", files[OUTPUT]] if "--output" in flags_of(self._command) else []
        words += [f"--set={name}={value}" for name, value in (self._settings or {}).items()]
        words += ["--json"] if as_json and "--json" not in words else []
        sources = ["-", *self._paths[1:]] if piped else self._paths
        done = cli(self._command, *sources, *words, input=Pipe(self._inputs[0]) if piped else None)
        assert "fault in mlpkit" not in done.output and "worker failed" not in done.output
        return self._result(
            done.exit_code, json.loads((done.stdout or "null").splitlines()[-1]) if as_json else None, files
        )

    def in_python(self, *, piped=False):
        files, keywords = self._fresh_files(), {}
        for each in self._options:
            for name, value in (each.keywords or {}).items():
                keywords[name] = files.get(value, value) if isinstance(value, str) else value
        sources = list(map(Pipe, self._inputs)) if piped else self._paths
        arguments = [
            (mlpkit.Pair if PAIR in self._options else mlpkit.Parts)(*sources)
            if len(sources) > 1
            else sources[0]
        ]
        arguments += [files[OUTPUT]] if "--output" in flags_of(self._command) else []
        arguments += [self._settings] if self._settings else []
        try:
            result = getattr(mlpkit, self._command)(*arguments, **keywords)
            data = _printed(self._command, result) if "--json" in flags_of(self._command) else None
        except mlpkit.MlpkitError as error:
            assert "fault in mlpkit" not in str(error)
            return self._result(
                next(STATUSES[kind] for kind in STATUSES if isinstance(error, kind)), None, files
            )
        return self._result(int(not getattr(result, "ok", True)), data, files)


def _printed(command, result):
    """What `--json` prints for the result of a function."""
    if command == "dump":
        names = "index", "offset", "time", "damaged", "problem"
        frames = [
            {**{name: getattr(each, name) for name in names}, "size": len(each.data), "fields": each.fields()}
            for each in result
        ]
        return {"schema": 1, "stream": 0, "frames": to_json(frames)}
    if command == "descriptor":
        return {"schema": 1, "name": result.name, "hex": result.hex, "fields": to_json(result.fields)}
    return json.loads(json.dumps(result.to_json()))
