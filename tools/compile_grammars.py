"""Compile the grammars in ksy/. With no options, rewrite generated/ and docs/reference/."""

import argparse
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tools.grammars import compiler, output, reference, sources
from tools.grammars.pages import rule_reference
from tools.grammars.ports import back_ends, bundles
from tools.grammars.ports.meaning_instances import with_meanings
from tools.grammars.sources import CompilerError

REFERENCE = sources.ROOT / "docs" / "reference"


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true", help="change nothing; fail if either folder is stale")
    mode.add_argument(
        "--target",
        metavar="LANG",
        choices=[*compiler.TARGETS, "all"],
        help=f"generate parsers in one of {', '.join(compiler.TARGETS)}; or all, each in a folder of its own",
    )
    mode.add_argument(
        "--self-contained", action="store_true", help="write grammars that import nothing, for the Web IDE"
    )
    parser.add_argument("--out", metavar="DIR", type=Path, help="where --target and --self-contained write")
    parser.add_argument("--read-write", action="store_true", help="classes that also write; Python and Java")
    parser.add_argument("--package", metavar="NAME", default="", help="for C#, Go, Java, PHP and Python")
    options = parser.parse_args()
    if options.target and not options.out:
        parser.error("--target needs --out")
    if options.self_contained and not options.out:
        parser.error("--self-contained needs --out")
    has_no_use = options.out and not options.self_contained
    if not options.target and (has_no_use or options.read_write or options.package):
        parser.error("--out, --read-write and --package need --target")
    if options.read_write and options.target not in (*compiler.WRITING_TARGETS, "all"):
        parser.error(f"--read-write is for {' and '.join(compiler.WRITING_TARGETS)}, not {options.target}")
    if options.out and options.out.resolve() == output.GENERATED:
        parser.error("generated/ is written by running with no options")
    if options.self_contained and options.out.resolve().is_relative_to(sources.KSY):
        parser.error("--out must lie outside ksy/, or the copies would be taken for grammars")
    return options


def export(target: str, out: Path, read_write: bool, package: str) -> None:
    """Writes nothing unless every target compiles."""
    targets = compiler.TARGETS if target == "all" else (target,)
    made = compiler.compile_targets(
        with_meanings(sources.load()), targets, read_write=read_write, package=package
    )
    for name, files in made.items():
        folder = out / name if target == "all" else out
        output.write(files, folder)
        print(f"{name}: {len(files)} files in {folder}")
        if name in back_ends.WARNINGS:
            print(f"warning: {back_ends.WARNINGS[name]}. See docs/porting.md.", file=sys.stderr)


def export_self_contained(out: Path) -> None:
    files = bundles.self_contained(with_meanings(sources.load()))
    output.write(files, out)
    print(f"{len(files)} grammars in {out}")


def rewrite() -> None:
    output.regenerate()
    grammars = sources.load()
    pages = reference.pages(grammars)
    # The rules import generated/, so they come last.
    try:
        pages |= rule_reference.pages(grammars)
    except rule_reference.RulesUnavailable as error:
        print(f"generated/ and the format pages are up to date, but {error}", file=sys.stderr)
        pages |= {
            name: text for name, text in output.on_disk(REFERENCE).items() if name == rule_reference.PAGE
        }
    output.replace(pages, REFERENCE)


def check() -> None:
    stale = [f"generated/{name}" for name in output.stale(output.generate(), output.GENERATED)]
    grammars = sources.load()
    pages = reference.pages(grammars)
    try:
        pages |= rule_reference.pages(grammars)
    except rule_reference.RulesUnavailable as error:
        # A stale generated/ is the likelier cause, and the one to name.
        if not stale:
            sys.exit(str(error))
    else:
        stale += [f"docs/reference/{name}" for name in output.stale(pages, REFERENCE)]
    if stale:
        sys.exit(f"stale: {', '.join(stale)}. Run python tools/compile_grammars.py")


def main() -> None:
    options = parse_arguments()
    try:
        if options.target:
            export(options.target, options.out, options.read_write, options.package)
        elif options.self_contained:
            export_self_contained(options.out)
        elif options.check:
            check()
        else:
            rewrite()
    except (CompilerError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
