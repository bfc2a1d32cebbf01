"""Times mlpkit against ffmpeg, MediaInfo and mkvmerge, as whole processes with a warm cache."""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from collections.abc import Iterable, Iterator

from tools.environment import ROOT
from tools.long_inputs import Inputs

MLPKIT = sys.executable, "-m", "mlpkit"
# At any lower level, ffmpeg spends its time on a message for each Matroska block that shares a millisecond.
QUIET = "-nostdin", "-v", "fatal"
TO_NOWHERE = "-c", "copy", "-f", "null", "-"

VERIFY, MEDIAINFO = ("verify",), ("mediainfo", "--ParseSpeed=1")

Command = tuple[object, ...]


@dataclass(frozen=True)
class Measure:
    seconds: float
    megabytes: float


def run(command: Command, output: Path) -> Measure:
    output.unlink(missing_ok=True)
    # A child's peak memory starts from its parent's, so GNU time, which is tiny, stands between.
    with tempfile.NamedTemporaryFile("r") as peak:
        words = ["time", "--quiet", "--format=%M", f"--output={peak.name}", *map(str, command)]
        start = time.perf_counter()
        done = subprocess.run(words, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, cwd=ROOT, check=False)
        seconds = time.perf_counter() - start
        # Status 1 is mlpkit's findings and mkvmerge's warnings.
        if done.returncode > 1 or (done.returncode and command[0] == "ffmpeg"):
            sys.exit(f"{' '.join(words[4:])} failed: {done.stderr.decode()[-500:]}")
        return Measure(seconds, int(peak.read()) * 1024 / 1e6)


class Bench:
    def __init__(self, runs: int, output: Path) -> None:
        self._runs, self._output = runs, output

    def compare(self, *commands: Command) -> list[Measure]:
        """Runs the commands in turn, after one round that warms the cache. Gives medians and peaks."""
        rounds = [[run(command, self._output) for command in commands] for _ in range(self._runs + 1)][1:]
        return [
            Measure(statistics.median(each.seconds for each in runs), max(each.megabytes for each in runs))
            for runs in zip(*rounds, strict=True)
        ]


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def table(*headings: str) -> None:
    print()
    row(*headings)
    print("|---" * len(headings) + "|")


def size(path: Path) -> str:
    return f"{path.stat().st_size / 1e6:,.{0 if path.stat().st_size > 1e6 else 1}f} MB"


@dataclass(frozen=True)
class Job:
    """`command` is mlpkit's, without the source, which goes after its first word."""

    name: str
    source: Path
    command: Command
    peer: Command


def _copy(path: Path, *options: str) -> Command:
    return "ffmpeg", *QUIET, *options, "-i", path, "-map", "0:a:0", *TO_NOWHERE


def _without_dialnorm(path: Path, track: int, output: Path) -> Command:
    return "mkvmerge", "-q", "-o", output, "--remove-dialog-normalization-gain", track, path


def deliveries(inputs: Inputs, output: Path) -> Iterator[Job]:
    for suffix, container in {".mkv": "Matroska", ".mp4": "MP4", ".m2ts": "`.m2ts`"}.items():
        film = inputs.film(suffix)
        yield Job(f"`verify` Atmos beside video in {container}, 10 min", film, VERIFY, _copy(film))
    xdcam, film = inputs.xdcam(), inputs.film(".mkv")
    yield Job("`verify` Dolby E in XDCAM, 5 min", xdcam, VERIFY, (*MEDIAINFO, xdcam))
    mkvextract = "mkvextract", "-q", film, "tracks", f"1:{output}"
    yield Job("`extract` from the Matroska file", film, ("extract", "-o", output), mkvextract)
    edit = "edit", "-o", output, "--set", "dialnorm=-31"
    yield Job("`edit` dialnorm in the Matroska file", film, edit, _without_dialnorm(film, 1, output))


def streams(inputs: Inputs, output: Path) -> Iterator[Job]:
    atmos, surround, dolby_e, dts = inputs.atmos(), inputs.surround(), inputs.dolby_e(), inputs.dts()
    long = inputs.atmos(6)
    yield Job("`verify` Atmos, 20 min", atmos, VERIFY, _copy(atmos, "-f", "truehd"))
    yield Job("`verify` Atmos, 2 hours", long, VERIFY, _copy(long, "-f", "truehd"))
    yield Job("`verify` TrueHD 5.1, 20 min", surround, VERIFY, _copy(surround, "-f", "truehd"))
    yield Job("`verify` Dolby E in WAV, 30 min", dolby_e, VERIFY, (*MEDIAINFO, dolby_e))
    yield Job("`verify` Master Audio in a transport stream, 33 min", dts, VERIFY, _copy(dts))
    edit = "edit", "-o", output, "--set", "dialnorm=-31"
    yield Job("`edit` dialnorm, Atmos, 20 min", atmos, edit, _without_dialnorm(atmos, 0, output))
    yield Job("`info`, a small file", inputs.small, ("info",), ("ffprobe", "-v", "error", inputs.small))


def decoding(inputs: Inputs, output: Path) -> Iterator[Job]:
    def metering(path: Path) -> Command:
        return "ffmpeg", *QUIET, "-i", path, "-af", "ebur128=peak=true", "-f", "null", "-"

    atmos, dolby_e, verify = inputs.atmos(0.25), inputs.real_dolby_e(), ("verify", "--decode")
    decoder = "ffmpeg", *QUIET, "-i", atmos, "-c:a", "pcm_s24le", "-f", "wav", output
    yield Job("`decode` 7.1 TrueHD, 5 min", atmos, ("decode", "-o", output), decoder)
    yield Job("`verify --decode` all four presentations of Atmos, 5 min", atmos, verify, metering(atmos))
    yield Job("`verify --decode` Dolby E, 10 min", dolby_e, verify, metering(inputs.decoded(dolby_e)))


def against_peers(bench: Bench, jobs: Iterable[Job], pattern: str) -> None:
    table("Job", "Size", "mlpkit", "Memory", "Peer", "Its time", "Peer / mlpkit", "`cat`")
    for job in (job for job in jobs if pattern in job.name):
        command = *MLPKIT, job.command[0], job.source, *job.command[1:]
        ours, theirs, reading = bench.compare(command, job.peer, ("cat", job.source))
        cells = job.name, size(job.source), f"{ours.seconds:.2f} s", f"{ours.megabytes:.0f} MB", job.peer[0]
        row(
            *cells,
            f"{theirs.seconds:.2f} s",
            f"{theirs.seconds / ours.seconds:.1f}",
            f"{reading.seconds:.2f} s",
        )


def against_itself(bench: Bench, inputs: Inputs) -> None:
    table("`verify`", "Variant", "Time", "Memory", "Against the clean input")
    kinds = {
        "Atmos": inputs.atmos,
        "TrueHD 5.1": inputs.surround,
        "Dolby E": inputs.dolby_e,
        "DTS": inputs.dts,
    }
    for name, make in kinds.items():
        variants = {"a tenth as long": make(0.1), "damaged throughout": inputs.damaged(make())}
        variants |= (
            {"a join every 0.5 s": inputs.surround(part_seconds=0.5)} if make == inputs.surround else {}
        )
        clean, *others = bench.compare(*((*MLPKIT, "verify", path) for path in (make(), *variants.values())))
        for variant, each in zip(variants, others, strict=True):
            ratio = f"{each.seconds / clean.seconds:.2f}"
            row(name, variant, f"{each.seconds:.2f} s", f"{each.megabytes:.0f} MB", ratio)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    samples = os.environ.get("MLPKIT_SAMPLES") or ROOT.parent / "shared" / "samples"
    parser.add_argument("--samples", type=Path, default=samples, help="the folder of real samples")
    parser.add_argument("--folder", type=Path, help="where to keep the 14 GB of inputs between runs")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--only", choices=["deliveries", "streams", "decoding", "variants"])
    parser.add_argument("--job", default="", metavar="TEXT", help="only the jobs whose name has this text")
    options = parser.parse_args()
    if absent := [name for name in ("time", "ffmpeg", "mediainfo", "mkvmerge") if not shutil.which(name)]:
        sys.exit(f"not installed: {', '.join(absent)}")
    if not options.samples.is_dir():
        sys.exit("the inputs are made from the real samples; name their folder with --samples")
    # An installed package has its bytecode, so the warm-up round must be allowed to write it.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as scratch:
        inputs = Inputs(options.samples.resolve(), (options.folder or Path(scratch)).resolve())
        output = Path(scratch) / "output"
        subprocess.run([*MLPKIT, "--version"], cwd=ROOT, check=True)
        for jobs in (deliveries, streams, decoding):
            if options.only in (None, jobs.__name__):
                against_peers(Bench(options.runs, output), jobs(inputs, output), options.job)
        if options.only in (None, "variants"):
            against_itself(Bench(options.runs, output), inputs)


if __name__ == "__main__":
    main()
