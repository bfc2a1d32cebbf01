"""Lists what a program can rely on, one promise a line.

`interface.txt` is this module's output on the released commits, b0f9dbb and 321bee9. The files in `written/`
are what the first wrote, and those in `expectations/` what the second wrote or came with. After a release,
run `python -m tests.released.interface` on it to add its promises.
"""

import dataclasses
import importlib
import inspect
import json
from itertools import product
from pathlib import Path

import click

import mlpkit
from mlpkit.cli.commands import commands
from tests.support import cli
from tools.grammars import sources

HERE = Path(__file__).parent
WRITTEN = HERE / "written"
PACKAGES = "mlpkit", "mlpkit.truehd", "mlpkit.dolby_e", "mlpkit.dts"
# Only mlpkit makes these, from arguments that are not public.
NOT_CONSTRUCTED = mlpkit.Frame, mlpkit.Stream


def parameters(name, function):
    """Each parameter with its position and default, and the set of those that must be given."""
    every = inspect.signature(function).parameters.values()
    for position, each in enumerate(every):
        place = f" at {position}" * (each.kind is each.POSITIONAL_OR_KEYWORD)
        yield f"{name}({each.name}){place}"
        if each.default is mlpkit.__version__:
            yield f"{name}({each.name}) defaults to the running version"
        elif isinstance(each.default, (str, int, tuple, type(None))):
            yield f"{name}({each.name}) defaults to {json.dumps(each.default)}"
    open_ended = inspect.Parameter.VAR_KEYWORD, inspect.Parameter.VAR_POSITIONAL
    needed = [each.name for each in every if each.default is each.empty and each.kind not in open_ended]
    # A function that has come to need fewer still keeps the promise of a longer list.
    positional = [each.name for each in every if each.kind is each.POSITIONAL_OR_KEYWORD]
    longer = [
        positional[:count] for count in range(len(positional) + 1) if set(needed) < set(positional[:count])
    ]
    yield from (f"{name} needs only ({', '.join(each)})" for each in (needed, *longer))


def members(name, kind):
    yield from (f"{name} is a {base.__name__}" for base in kind.__mro__[1:-1] if base.__name__ in dir(mlpkit))
    if dataclasses.is_dataclass(kind):
        yield from (f"{name}.{field.name}" for field in dataclasses.fields(kind))
    if dataclasses.is_dataclass(kind) or kind is mlpkit.Media:
        yield from parameters(name, kind)
    own = {key for base in kind.__mro__ if base.__module__.startswith("mlpkit") for key in vars(base)}
    for key in sorted(key for key in own if not key.startswith("_")):
        yield f"{name}.{key}"
        if inspect.isfunction(member := getattr(kind, key)):
            yield from parameters(f"{name}.{key}", member)


def python():
    for package in map(importlib.import_module, PACKAGES):
        for key in package.__all__:
            name, value = f"{package.__name__}.{key}", getattr(package, key)
            yield name
            yield from members(name, value) if inspect.isclass(value) else parameters(name, value)
    for path in streams():
        with mlpkit.open(path) as media:
            for stream in media.streams:
                for owner in media, stream, next(stream.frames()):
                    names = (key for key in vars(owner) if not key.startswith("_"))
                    yield from (f"{stream.codec} {type(owner).__name__}.{key}" for key in names)
                yield from (f"{stream.codec} table {column}" for column in stream.table().dtype.names)


def command_line():
    for name, command in {"": commands, **commands.commands}.items():
        for each in command.params:
            for flag in each.opts if isinstance(each, click.Option) else ["ARGUMENT"]:
                yield f"mlpkit {name} {flag} takes {'nothing' if getattr(each, 'is_flag', 0) else 'a value'}"
                yield from (f"mlpkit {name} {flag} {word}" for word in getattr(each.type, "choices", ()))
    for command, format in product(("edit", "mux"), ("truehd", "dolby_e", "dts")):
        for line in cli(command, "--list-settings", format).output.splitlines()[1:]:
            if line.startswith("  ") and line[2].isalpha() and not line.endswith("has none."):
                yield f"mlpkit {command} --set {line.split()[0]}"


def key_paths(value, path):
    if isinstance(value, dict):
        for key, item in value.items():
            yield f"{path}.{key}"
            yield from () if key == "counts" else key_paths(item, f"{path}.{key}")
    elif isinstance(value, list):
        for item in value:
            yield from key_paths(item, f"{path}[]")


def json_keys():
    runs = [("rules",), ("verify", HERE / "interface.py"), ("descriptor", WRITTEN / "dts_dvb.ts")]
    for path in streams():
        runs += [("info", path), ("verify", path), ("dump", path, "--frames", "0")]
    for run in runs:
        yield from key_paths(json.loads(cli(*run, "--json").stdout), f"json {run[0]}")


def grammars():
    for grammar in sources.load().values():
        for name, spec in {"": grammar, **grammar.get("types", {})}.items():
            owner = f"grammar {grammar['meta']['id']}::{name}"
            yield from (
                f"{owner} ({index}) {each['id']}" for index, each in enumerate(spec.get("params", ()))
            )
            yield from (f"{owner} {field['id']}" for field in spec.get("seq", ()))
            yield from (f"{owner} {instance}" for instance in spec.get("instances", ()))
        for name, rows in grammar.get("enums", {}).items():
            for code, row in rows.items():
                label = row if isinstance(row, str) else row["id"]
                yield f"grammar {grammar['meta']['id']} enum {name} {code} {label}"
    for path in streams():
        yield from (
            f"field {each.path}" for each in next(mlpkit.dump(path)).fields() if "[1" not in each.path
        )


def streams():
    return sorted(path for path in WRITTEN.iterdir() if path.suffix != ".json")


def promises():
    rules = (f"rule {rule.id}" for rule in mlpkit.rules())
    return {*python(), *command_line(), *json_keys(), *rules, *grammars()}


if __name__ == "__main__":
    every = promises().union((HERE / "interface.txt").read_text().splitlines())
    (HERE / "interface.txt").write_text("".join(f"{line}\n" for line in sorted(every)))
