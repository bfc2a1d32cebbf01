"""The commands with their options, and the settings of each format, from the command line's definitions."""

import inspect
from collections.abc import Iterator

import click

from mlpkit.api.formats import FORMATS
from mlpkit.cli.commands import commands
from mlpkit.cli.settings_help import CommandWithSettings
from tools.grammars.pages import markdown
from tools.grammars.pages.markdown import code, prose
from tools.manual.definitions import notice

INTRODUCTION = (
    "Every command, option and setting. `mlpkit COMMAND --help` prints the same, and [Command "
    "line](command-line.md) explains what the commands share."
)


def _option(option: click.Option, context: click.Context) -> tuple[str, str]:
    value = "" if option.is_flag else option.metavar or "|".join(getattr(option.type, "choices", ()))
    default = f" The default is {code(option.get_default(context))}." if option.show_default else ""
    return code(f"{', '.join(option.opts)} {value}"), prose(option.help or "") + default


def _command(name: str, command: click.Command) -> Iterator[str]:
    context = click.Context(command)
    yield f"## {name}"
    yield code(" ".join(["mlpkit", name, *command.collect_usage_pieces(context)]))
    yield from map(prose, inspect.cleandoc(command.help or "").split("\n\n"))
    options = [each for each in command.params if isinstance(each, click.Option)]
    yield markdown.table(("Option", "Meaning"), [_option(each, context) for each in options])
    if not isinstance(command, CommandWithSettings):
        return
    for format in FORMATS:
        if settings := command.settings_of(format):
            yield f"### {format.title} settings of {name}"
            yield markdown.table(
                ("`--set`", "Meaning"), [(code(each.name), prose(each.describe())) for each in settings]
            )


def text() -> str:
    sections = (block for name, command in commands.commands.items() for block in _command(name, command))
    index = " · ".join(f"[{name}](#{name})" for name in commands.commands)
    return markdown.page(
        [notice("the command line's definitions"), "# Options", INTRODUCTION, index, *sections]
    )
