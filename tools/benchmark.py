"""Times mlpkit against ffmpeg, MediaInfo and MKVToolNix, and prints the tables of docs/performance.md."""

import argparse
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import groupby
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tools.environment import ROOT
from tools.speed.inputs import Inputs
from tools.speed.jobs import MEMORY, MLPKIT, Job, decoding, deliveries, streams
from tools.speed.timing import Bench, Measure, Run

PAGE = ROOT / "docs" / "performance.md"
Row = tuple[object, ...]
# Its first row has the headings.
Table = Iterator[Row]


def size(path: Path) -> str:
    return f"{path.stat().st_size / 1e6:,.{0 if path.stat().st_size > 1e6 else 1}f} MB"


def seconds(time: float) -> str:
    return f"{time:.2f} s"


def memory(measure: Measure, limit: int) -> str:
    return f"{measure.megabytes:.0f} MB" + (f", **missed {limit}**" if measure.megabytes >= limit else "")


def ratio(time: float, other: float) -> float:
    """Of the times as they are printed, so that a reader can check it."""
    return round(round(time, 2) / max(round(other, 2), 0.01), 2)


def against_peers(bench: Bench, jobs: Iterable[Job]) -> Table:
    yield "Job", "Size", "mlpkit", "Its CPU", "Memory", "Peer", "Its time", "Peer / mlpkit", "Target", "`cat`"
    for job in jobs:
        source = job.source()
        ours, theirs, reading = bench.compare(
            source, job.ours(source), job.peer(source), Run(("cat", source))
        )
        lead = ratio(theirs.seconds, ours.seconds)
        target = f"{job.target:g}" + (", **missed**" if lead < job.target else "") if job.target else "none"
        own = seconds(ours.seconds), seconds(ours.cpu_seconds), memory(ours, job.most_megabytes)
        peer = job.peer(source).words[0], seconds(theirs.seconds), f"{lead:.2f}"
        yield job.name, size(source), *own, *peer, target, seconds(reading.seconds)


def variants(bench: Bench, inputs: Inputs) -> Table:
    yield "`verify`", "Variant", "Time", "Memory", "Against the clean input"
    kinds: dict[str, Callable[[float], Path]] = {
        "Atmos": inputs.atmos,
        "TrueHD 5.1": inputs.surround,
        "Dolby E": inputs.dolby_e,
        "DTS": inputs.dts,
    }
    for name, make in kinds.items():
        paths = {
            "clean": make(1),
            "a tenth as long": make(0.1),
            "damaged throughout": inputs.damaged(make(1)),
        }
        if make == inputs.surround:
            paths["a join every 0.5 s"] = inputs.surround(part_seconds=0.5)
        found = bench.compare(make(1), *(Run((*MLPKIT, "verify", path)) for path in paths.values()))
        for variant, each in zip(paths, found, strict=True):
            multiple = ratio(each.seconds, found[0].seconds)
            yield name, variant, seconds(each.seconds), memory(each, MEMORY), f"{multiple:.2f}"


def tenfold(bench: Bench, jobs: Iterable[Job], folder: Path) -> Table:
    """Together these inputs would take 90 GB, so each goes before the next is made."""

    def one_at_a_time() -> Iterator[Job]:
        for make, own in groupby((each for each in jobs if each.target), lambda each: each.source):
            _keep_only(folder, None)
            _keep_only(folder, source := make())
            yield from (job._replace(source=partial(Path, source)) for job in own)

    return against_peers(bench, one_at_a_time())


def _keep_only(folder: Path, kept: Path | None) -> None:
    for path in set(folder.iterdir()) - {kept}:
        path.unlink()


def fallbacks(bench: Bench, jobs: Iterable[Job], scratch: Path) -> Table:
    yield "Job", "With the extension", "In plain C", "Without the extension"
    portable = _portable_copy(scratch / "portable")
    for job in (each for each in jobs if each.command == ("verify",)):
        run = job.ours(job.source())
        others = run._replace(folder=portable), run._replace(settings={"MLPKIT_NO_EXTENSION": "1"})
        yield job.name, *(seconds(each.seconds) for each in bench.compare(job.source(), run, *others))


def _portable_copy(folder: Path) -> Path:
    """The package, with an extension that has nothing for one kind of processor."""
    for name in "mlpkit", "generated":
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("*.so"))
    source = folder / "mlpkit" / "core" / "kernels" / "_native.c"
    flags = (
        "-O3",
        "-shared",
        "-fPIC",
        "-DMLPKIT_PORTABLE",
        "-Igenerated",
        f"-I{sysconfig.get_path('include')}",
    )
    subprocess.run(["cc", *flags, source, "-o", source.with_suffix(".so"), "-lm"], cwd=folder, check=True)
    return folder


def printed(table: Table) -> str:
    lines: list[str] = []
    for row in table:
        fresh = [f"| {' | '.join(map(str, row))} |", *([] if lines else ["|---" * len(row) + "|"])]
        print(*fresh, sep="\n", flush=True)
        lines += fresh
    return "".join(f"{line}\n" for line in lines)


def with_table(page: str, name: str, table: str) -> str:
    """A table follows the comment that names it."""
    changed, count = re.subn(
        rf"(<!-- {name} -->\n)(\n(\|.*\n)+)?", lambda found: f"{found[1]}\n{table}", page
    )
    if count != 1:
        sys.exit(f"{PAGE.name} has no place for the table {name}")
    return changed


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    samples = os.environ.get("MLPKIT_SAMPLES") or ROOT.parent / "shared" / "samples"
    usual = ["deliveries", "streams", "decoding", "variants"]
    parser.add_argument("--samples", type=Path, default=samples, help="the folder of real samples")
    parser.add_argument("--folder", type=Path, help="where to keep the 14 GB of inputs between runs")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument(
        "--only",
        nargs="+",
        choices=[*usual, "tenfold", "fallbacks"],
        default=usual,
        help="the tables to make; the last two are made only when they are named",
    )
    parser.add_argument("--job", default="", metavar="TEXT", help="only the jobs whose name has this text")
    parser.add_argument("--write", action="store_true", help="put the tables in docs/performance.md")
    options = parser.parse_args()
    if options.write and options.job:
        parser.error("--write needs whole tables, so it does not go with --job")
    if absent := [name for name in ("time", "ffmpeg", "mediainfo", "mkvmerge") if not shutil.which(name)]:
        sys.exit(f"not installed: {', '.join(absent)}")
    if not options.samples.is_dir():
        sys.exit("the inputs are made from the real samples; name their folder with --samples")
    return options


def main() -> None:
    options = _options()
    # An installed package has its bytecode, so the warm-up must be allowed to write it.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    if options.folder:
        options.folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=options.folder) as temporary:
        scratch, samples = Path(temporary).resolve(), options.samples.resolve()
        inputs, output = Inputs(samples, (options.folder or scratch).resolve()), scratch / "output"
        bench, once = Bench(options.runs, output), Bench(1, output)

        def chosen(made: Inputs, *kinds: Callable[[Inputs, Path], Iterator[Job]]) -> list[Job]:
            every = (job for kind in kinds or (deliveries, streams, decoding) for job in kind(made, output))
            return [job for job in every if options.job in job.name]

        tables: dict[str, Callable[[], Table]] = {
            "deliveries": lambda: against_peers(bench, chosen(inputs, deliveries)),
            "streams": lambda: against_peers(bench, chosen(inputs, streams)),
            "decoding": lambda: against_peers(bench, chosen(inputs, decoding)),
            "variants": lambda: variants(bench, inputs),
            "tenfold": lambda: tenfold(
                once, chosen(Inputs(samples, scratch / "tenfold", 10)), scratch / "tenfold"
            ),
            "fallbacks": lambda: fallbacks(once, chosen(inputs), scratch),
        }
        subprocess.run([*MLPKIT, "--version"], cwd=ROOT, check=True)
        for name in options.only:
            print()
            table = printed(tables[name]())
            if options.write:
                PAGE.write_text(with_table(PAGE.read_text("utf-8"), name, table), "utf-8")


if __name__ == "__main__":
    main()
