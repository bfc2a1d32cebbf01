"""The rule reference, from the rules themselves. The only part of the build that imports mlpkit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from tools.grammars import reference
from tools.grammars.checked_fields import fields_by_rule
from tools.grammars.pages import markdown
from tools.grammars.pages.markdown import code, prose
from tools.grammars.sources import Grammar

if TYPE_CHECKING:
    from mlpkit import Rule

PAGE = "rules.md"

INTRODUCTION = """\
What `mlpkit verify` checks. `mlpkit rules RULE` prints one entry, and `--ignore RULE` turns one off.
An error means damaged data or a misled decoder. A warning means a broken rule that players commonly
survive. An info is worth knowing."""


class RulesUnavailable(Exception):
    """mlpkit could not be imported; the message says why."""


def pages(grammars: dict[str, Grammar]) -> dict[str, str]:
    try:
        import mlpkit

        rules = mlpkit.rules()
    # After a change to a grammar, importing the code that uses it can fail in any way.
    except Exception as error:
        hint = " Install its dependencies with: pip install -e ." if isinstance(error, ImportError) else ""
        cause = f"{type(error).__name__}: {error}"
        raise RulesUnavailable(
            f"docs/reference/{PAGE} cannot be made, because mlpkit does not import ({cause}).{hint}"
        ) from None
    return {PAGE: markdown.page(_blocks(rules, reference.places(grammars)))}


def _field_links(rule: Rule, places: dict[str, str]) -> Iterator[str]:
    for field in fields_by_rule().get(rule.id, ()):
        structure, _, name = field.rpartition(".")
        if structure in places:
            yield f"[{code(name)}]({places[structure]})"


def _blocks(rules: Sequence[Rule], places: dict[str, str]) -> Iterator[str]:
    yield from (markdown.notice("the rules in mlpkit/"), "# Rules", INTRODUCTION)
    groups: dict[str, list[Rule]] = {}
    for rule in rules:
        groups.setdefault(rule.id.partition(".")[0], []).append(rule)
    yield " · ".join(f"[{name}](#{name}) ({len(group)})" for name, group in groups.items())
    for name, group in groups.items():
        rows = [
            (
                code(rule.id),
                str(rule.severity),
                f'<a name="{rule.id}"></a>{prose(rule.summary)}',
                prose(rule.explanation),
                prose(rule.clause),
                ", ".join(_field_links(rule, places)),
            )
            for rule in group
        ]
        yield from (
            f"## {name}",
            markdown.table(("Rule", "Severity", "Finding", "Explanation", "Clause", "Fields"), rows),
        )
