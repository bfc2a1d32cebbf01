"""The options of a check in words, for the terminal and the report."""

from collections.abc import Collection, Iterator

from mlpkit.core.findings.report import Options
from mlpkit.core.findings.severity import Severity
from mlpkit.core.typed.period import Period

FAILS_ON = {
    Severity.ERROR: "any error",
    Severity.WARNING: "any error or warning",
    Severity.INFO: "any error, warning or note",
}


def ignored_words(ignored: Collection[str], every: Collection[str]) -> str:
    """The ids of the rules, with a whole family of them as one pattern, such as `ts.*`."""
    kept_families = {id.partition(".")[0] for id in every if id not in ignored}
    if not kept_families:
        return "every rule"
    families = {id: id.partition(".")[0] for id in sorted(ignored)}
    return ", ".join({id if family in kept_families else f"{family}.*": 0 for id, family in families.items()})


def option_facts(options: Options, every_rule: Collection[str]) -> Iterator[tuple[str, str]]:
    yield "A file fails on", FAILS_ON[options.fail_on]
    yield "Ignored rules", ignored_words(options.ignore, every_rule) if options.ignore else "none"
    if options.severity:
        yield "Changed severities", ", ".join(f"{id}: {each}" for id, each in options.severity.items())
    yield (
        "Expectations",
        {None: "none", "-": "given by the calling program"}.get(options.expect, options.expect or ""),
    )
    yield "Audio", "decoded and checked" if options.decode else "not decoded"
    if period := Period.of(options.measure_from, options.measure_to):
        yield "Measured", str(period)
    yield "DTS profile", options.profile
    window = options.guard_band
    yield "Dolby E guard band", f"{window[0]:g} to {window[1]:g} µs" if window else "the default window"
