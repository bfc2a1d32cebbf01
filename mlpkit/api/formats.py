"""The formats, and all their rules."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from mlpkit.core.arguments import public
from mlpkit.core.errors import InternalError, UsageError
from mlpkit.core.format import Format
from mlpkit.dolby_e.format import DolbyE
from mlpkit.dts.format import Dts
from mlpkit.truehd.format import TrueHd

if TYPE_CHECKING:
    from mlpkit.core.findings.rules import Rule

FORMATS: tuple[Format, ...] = TrueHd(), DolbyE(), Dts()


def by_codec(formats: Iterable[Format]) -> dict[str, Format]:
    found: dict[str, Format] = {}
    for format in formats:
        for codec in format.codecs:
            if found.setdefault(codec, format) is not format:
                raise InternalError(f"{found[codec].title} and {format.title} both claim the codec {codec}")
    return found


BY_CODEC = by_codec(FORMATS)
DESCRIPTORS = {format: format.descriptors for format in FORMATS if format.descriptors}
VERIFY_OPTIONS = list(dict.fromkeys(option for format in FORMATS for option in format.verify_options))
MUX_OPTIONS = [option for format in FORMATS for option in format.mux_options]
DESCRIPTOR_OPTIONS = [option for each in DESCRIPTORS.values() for option in each.options]


@public
def rules(pattern: str | None = None) -> tuple[Rule, ...]:
    """Every rule, or those that match: an id, a prefix such as `truehd`, or a pattern with `*`."""
    import difflib
    from fnmatch import fnmatchcase

    from mlpkit.carriers import sniff
    from mlpkit.core.findings import file_rules, stream_rules
    from mlpkit.core.findings.rules import by_id
    from mlpkit.expectations import rules as expectation_rules

    sets = *(each for format in FORMATS for each in format.rule_sets()), *sniff.rule_sets(), file_rules.rule
    sets += tuple(decoder.rules for format in FORMATS if (decoder := format.decoder()))
    every = by_id((*sets, stream_rules.rule, expectation_rules.RULES))
    found = [
        id for id in every if pattern is None or fnmatchcase(id, pattern) or id.startswith(f"{pattern}.")
    ]
    if not found:
        close = difflib.get_close_matches(str(pattern), every, 1)
        hint = f"did you mean {close[0]}?" if close else "`mlpkit rules` lists them"
        raise UsageError(f"there is no rule {pattern}; {hint}")
    return tuple(every[id] for id in found)
