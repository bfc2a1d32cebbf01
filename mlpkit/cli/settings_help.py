"""The help on what `--set` takes. The formats' writers are loaded only when it is asked for."""

from typing import Any

import click

from mlpkit.api.formats import FORMATS
from mlpkit.cli.terminal import say
from mlpkit.core.format import Format
from mlpkit.core.settings import Setting

BY_NAME = {format.codecs[0]: format for format in FORMATS}


class CommandWithSettings(click.Command):
    """Its help names each format's settings, and `--list-settings` explains those of one."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.params.append(
            click.Option(
                ["--list-settings"],
                type=click.Choice(BY_NAME),
                metavar="FORMAT",
                is_eager=True,
                expose_value=False,
                callback=self._explain,
                help="Explain one format's settings and their values.",
            )
        )

    def settings_of(self, format: Format) -> tuple[Setting[object], ...]:
        return (format.editor() if self.name == "edit" else format.multiplexer()).settings

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for name, format in BY_NAME.items():
            if declared := self.settings_of(format):
                with formatter.section(f"{format.title} settings (--list-settings {name})"):
                    formatter.write_text(", ".join(each.name for each in declared))

    def _explain(self, context: click.Context, option: click.Parameter, name: str | None) -> None:
        if name is None:
            return
        format, formatter = BY_NAME[name], context.make_formatter()
        with formatter.section(f"{format.title} settings"):
            if declared := self.settings_of(format):
                formatter.write_dl([(each.name, each.describe()) for each in declared])
            else:
                formatter.write_text(f"{self.name} has none.")
        say(formatter.getvalue(), end="")
        context.exit()
