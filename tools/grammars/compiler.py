"""The official Kaitai Struct compiler. It is GPL, so it is fetched as a tool and never shipped."""

import json
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from tools.grammars import node, problems
from tools.grammars.ports import back_ends, preparations
from tools.grammars.sources import CompilerError, Grammar, all_imports_of, with_large_numbers_as_text

TARGETS = (
    "construct",
    "cpp_stl",
    "csharp",
    "go",
    "graphviz",
    "html",
    "java",
    "javascript",
    "lua",
    "nim",
    "perl",
    "php",
    "python",
    "ruby",
    "rust",
)
WRITING_TARGETS = ("java", "python")

Files = dict[str, str]


def _run(**job: object) -> Any:
    job["compiler"] = str(node.package("kaitai-struct-compiler") / "kaitai-struct-compiler.js")
    command = [*node.node_command(), str(Path(__file__).with_name("run_compiler.js"))]
    done = subprocess.run(command, input=json.dumps(job), capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        raise CompilerError(done.stderr.strip()[-2000:])
    return json.loads(done.stdout)


def _outermost(grammars: dict[str, Grammar]) -> list[str]:
    """Those that nothing imports, unless it is imported by them in turn."""
    reach = {name: all_imports_of(name, grammars) for name in grammars}
    return [name for name in reach if all(other in reach[name] for other in reach if name in reach[other])]


def languages() -> list[str]:
    """What the compiler itself says that it has."""
    return list(_run(targets=[])["languages"])


def compile_targets(
    grammars: dict[str, Grammar], targets: Sequence[str], *, read_write: bool = False, package: str = ""
) -> dict[str, Files]:
    """The generated files of each target, by name. Targets that cannot write ignore `read_write`."""
    # A Go file without a package does not compile.
    packages = {target: package or ("mlpkit" if target == "go" else "") for target in targets}
    prepared = {target: preparations.prepare(target, grammars) for target in targets}
    jobs: list[dict[str, Any]] = [
        {
            "language": target,
            "grammars": with_large_numbers_as_text(prepared[target]),
            "readWrite": read_write and target in WRITING_TARGETS,
            "package": packages[target],
        }
        for target in targets
    ]
    # Compiling a grammar compiles its imports too. Each is compiled alone only to find whose an error is.
    result = _run(targets=[job | {"files": _outermost(prepared[job["language"]])} for job in jobs])
    if result["errors"]:
        raise CompilerError(problems.explain(grammars, _run(targets=jobs)["errors"]))
    made = {}
    for target, files in result["files"].items():
        # Without a package, Java's names come back with a leading slash.
        named = {name.lstrip("/"): text for name, text in sorted(files.items())}
        made[target] = back_ends.repair(target, named, packages[target])
    return made


def compile_all(
    grammars: dict[str, Grammar], target: str, *, read_write: bool = False, package: str = ""
) -> Files:
    return compile_targets(grammars, [target], read_write=read_write, package=package)[target]
