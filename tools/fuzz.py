"""Fuzzes one reader with atheris (pip install atheris). Options such as -max_total_time=300 go to libFuzzer.

Checksums keep random changes out of the code behind them, so in half of all runs they are made to pass.
A fault is printed after the word FAULT, and its input is kept in a temporary folder.
"""

import argparse
import importlib
import io
import os
import pkgutil
import sys
import tempfile
import traceback
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from unittest import mock

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

LONGEST_INPUT = 48_000


@contextmanager
def passing_checksums() -> Iterator[None]:
    """Every CRC that is checked by its remainder comes out right, and so does TrueHD's major sync."""
    from mlpkit.core import kernels
    from mlpkit.core.kernels.checksums import Crc
    from mlpkit.truehd.syntax import FBA

    real, major_sync = Crc.remainders, FBA["major_sync_info_crc"].crc

    def remainders(crc: Crc, data: Any, starts: Any, ends: Any, unit: int = 8) -> Any:
        found = real(crc, data, starts, ends, unit)
        if crc == major_sync:
            return kernels.read_bits(data, ends, [0], [crc.bits], unit)[0]
        return found if crc.plain else 0 * found

    with mock.patch.object(Crc, "remainders", remainders):
        yield


def exercise(reader: str, data: bytes) -> bool:
    """What a user can do with a file. Says whether it was read. Only a fault of mlpkit's own escapes."""
    import mlpkit

    if reader == "descriptor":
        return _survives(lambda: mlpkit.descriptor(decode=data).fields)
    choice = sum(data[::97])
    if reader != "playlist":
        return _use(data, choice)
    with TemporaryDirectory() as folder:
        playlist = _as_disc(Path(folder), data)
        _survives(lambda: (mlpkit.info(folder), list(mlpkit.verify_many([playlist.parent]))))
        return _use(playlist, choice)


def _as_disc(folder: Path, data: bytes) -> Path:
    from tools.seeds import FILE_BREAK

    playlist, *clips = data.split(FILE_BREAK)
    for name in "PLAYLIST", "STREAM":
        (folder / name).mkdir()
    for number, clip in enumerate(clips):
        (folder / "STREAM" / f"{number:05}.m2ts").write_bytes(clip)
    (path := folder / "PLAYLIST" / "00000.mpls").write_bytes(playlist)
    return path


def _use(data: bytes | Path, choice: int) -> bool:
    import json

    import mlpkit

    def describe() -> None:
        report = mlpkit.verify(data)
        json.dumps(report.to_json(), allow_nan=False)
        for stream in report.streams:
            stream.headline(), list(stream.facts()), stream.layout()

    def tabulate() -> None:
        with mlpkit.open(data) as media:
            media.streams[0].table()

    def write(function: Callable[..., object], *arguments: object, **options: object) -> Callable[[], object]:
        return lambda: function(data, io.BytesIO(), *arguments, **options)

    others = [
        lambda: [frame.fields() for frame in islice(mlpkit.dump(data), 2)],
        tabulate,
        lambda: mlpkit.descriptor(data, system=("dvb", "scte", "legacy")[choice % 3]),
        write(mlpkit.extract, skip_damaged=True, suffix=".wav"),
        write(mlpkit.extract, bare=True),
        write(mlpkit.extract, core=True),
        write(mlpkit.mux),
        write(mlpkit.edit, {"dialnorm": -20}),
        write(mlpkit.edit, {"atmos": "off", "drc": "off", "timecode": "none"}),
        write(mlpkit.edit, {"description": "x", "timecode": "01:00:00:00", "guard_band": 20}),
        write(mlpkit.edit, {"signalling": "dvb", "language": "eng"}),
    ]
    if was_read := _survives(describe):
        _survives(others[choice % len(others)])
    return was_read


def _survives(action: Callable[[], object]) -> bool:
    from mlpkit.core.errors import InternalError, MlpkitError

    try:
        action()
    except InternalError:
        raise
    except MlpkitError:
        return False
    return True


class Faults:
    """Keeps one input for each line that fails, so that a run goes on after its first find."""

    def __init__(self, reader: str, folder: Path) -> None:
        self._reader, self._folder = reader, folder

    def try_input(self, data: bytes) -> None:
        try:
            with passing_checksums() if sum(data[::89]) % 2 else nullcontext():
                exercise(self._reader, data)
        except Exception as error:
            calls = traceback.extract_tb((error.__cause__ or error).__traceback__)
            place = [call for call in calls if call.filename.startswith(str(ROOT))][-1]
            path = self._folder / f"fault-{Path(place.filename).stem}-{place.lineno}"
            if not path.exists():
                path.write_bytes(data)
                print(f"FAULT, kept as {path}\n{traceback.format_exc()}", flush=True)


def main() -> None:
    import atheris

    # Only what is imported here guides the fuzzer, and mlpkit imports most of itself late.
    with atheris.instrument_imports(include=["mlpkit"]):
        import mlpkit

        for module in pkgutil.walk_packages(mlpkit.__path__, "mlpkit."):
            if module.name.split(".")[1] not in ("__main__", "cli", "report"):
                importlib.import_module(module.name)
    from tools.seeds import READERS, seeds

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("reader", choices=READERS)
    parser.add_argument("--seeds", type=Path, nargs="*", default=[], help="more files to start from")
    options, rest = parser.parse_known_args()
    warnings.simplefilter("error", RuntimeWarning)
    folder = Path(tempfile.mkdtemp(prefix=f"mlpkit-fuzz-{options.reader}-"))
    corpus = folder / "corpus"
    corpus.mkdir()
    for number, seed in enumerate([*seeds(options.reader), *(path.read_bytes() for path in options.seeds)]):
        (corpus / str(number)).write_bytes(seed[:LONGEST_INPUT])
    # Atheris itself keeps some memory from every run, so only single allocations are limited.
    limits = [f"-max_len={LONGEST_INPUT}", "-timeout=10", "-malloc_limit_mb=1024", "-rss_limit_mb=0"]
    atheris.Setup(
        [sys.argv[0], *limits, f"-artifact_prefix={folder}/", *rest, str(corpus)],
        Faults(options.reader, folder).try_input,
    )
    atheris.Fuzz()


if __name__ == "__main__":
    main()
