"""`verify`: every rule, over every frame."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, TypedDict

from mlpkit.api import formats
from mlpkit.api.describing import Info
from mlpkit.api.reporting import check_page, write_page
from mlpkit.api.verify.checking import check as check
from mlpkit.api.verify.sheet import Sheet
from mlpkit.api.verify.terms import Choices, ExpectationsLike, OnFinding, files_among
from mlpkit.core.arguments import public
from mlpkit.core.errors import UsageError
from mlpkit.core.findings.report import Options, Report
from mlpkit.core.findings.rules import Finding
from mlpkit.core.findings.severity import Severity
from mlpkit.core.settings import Settings
from mlpkit.core.typed.period import Period, Time
from mlpkit.files.lists import SourceLike
from mlpkit.files.output import OutputLike
from mlpkit.files.source import Progress

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from mlpkit.expectations.specification import Specification


class FormatOptions(TypedDict, total=False):
    """The keywords of `verify` that the formats declare in their `verify_options`."""

    profile: str
    guard_band: tuple[float, float] | None


class CheckOptions(FormatOptions, total=False):
    """The keywords of `verify` that decide a verdict."""

    fail_on: Severity | str
    ignore: Iterable[str]
    expect: ExpectationsLike | None
    decode: bool
    measure_from: Time
    measure_to: Time


class VerifyOptions(CheckOptions, total=False):
    """All the keywords of `verify`."""

    html: OutputLike | None
    csv: OutputLike | None
    live: bool
    on_finding: OnFinding | None
    force: bool
    progress: Progress | None


def choose(
    fail_on: Severity | str = Severity.ERROR,
    ignore: Iterable[str] = (),
    expect: ExpectationsLike | None = None,
    charts: bool = False,
    decode: bool = False,
    measure_from: Time = None,
    measure_to: Time = None,
    **of_formats: Unpack[FormatOptions],
) -> Choices:
    if fail_on not in list(Severity):
        raise UsageError(f"fail_on is one of {', '.join(Severity)}, not {fail_on!r}")
    specification = None if expect is None else _load(expect)
    severities = specification.severity if specification else {}
    if specification and of_formats.get("guard_band") is None:
        of_formats["guard_band"] = specification.guard_band
    settings = Settings(formats.VERIFY_OPTIONS, of_formats)
    guard_band = of_formats.get("guard_band")
    patterns = [ignore] if isinstance(ignore, str) else ignore
    ignored = {rule.id for pattern in patterns for rule in formats.rules(pattern)}
    given, stated = Period.of(measure_from, measure_to), specification.period if specification else None
    period = Period.of(
        stated.start if stated and measure_from is None else measure_from,
        stated.end if stated and measure_to is None else measure_to,
    )
    options = Options(
        fail_on=Severity(fail_on),
        ignore=tuple(sorted(ignored | {id for id, severity in severities.items() if not severity})),
        profile=of_formats.get("profile", "auto").lower(),
        guard_band=guard_band and (float(guard_band[0]), float(guard_band[1])),
        decode=bool(decode or (specification.needs_decoding if specification else given)),
        measure_from=period.start if period else None,
        measure_to=period.end if period else None,
        expect=specification.name if specification else None,
        severity={id: severity for id, severity in severities.items() if severity and id not in ignored},
    )
    return Choices(options, settings, charts, specification)


def _load(expect: ExpectationsLike) -> Specification:
    from mlpkit.expectations.specification import load

    return load(expect, Info, formats.FORMATS, [rule.id for rule in formats.rules()])


@public
def verify(
    source: SourceLike,
    *,
    fail_on: Severity | str = Severity.ERROR,
    ignore: Iterable[str] = (),
    profile: str = "auto",
    guard_band: tuple[float, float] | None = None,
    expect: ExpectationsLike | None = None,
    decode: bool = False,
    measure_from: Time = None,
    measure_to: Time = None,
    html: OutputLike | None = None,
    csv: OutputLike | None = None,
    live: bool = False,
    on_finding: Callable[[Finding], object] | None = None,
    force: bool = False,
    progress: Progress | None = None,
) -> Report:
    """Checks every frame of every stream. `guard_band` is Dolby E's window in microseconds.

    `expect` is a delivery specification, as the path of a YAML file or as a mapping. Where it and another
    argument say different things, the argument wins.
    With `decode`, the audio is decoded, checked and measured as well. `measure_from` and `measure_to` are
    positions in seconds, or timecodes. They bound what is measured, but not what is checked.

    `html` and `csv` are outputs for the report as a page, and as a row for each span. `on_finding` is called
    with every finding as it is made. With `live`, a pipe is checked while it flows, and Ctrl-C or SIGTERM
    ends the check with the verdict so far.
    """
    choices = choose(
        fail_on,
        ignore,
        expect,
        html is not None,
        decode,
        measure_from,
        measure_to,
        profile=profile,
        guard_band=guard_band,
    )
    if html is not None:
        check_page(html, [source, *files_among(expect)], force)
    with Sheet(csv, [source, *files_among(expect)], force) as sheet:
        report = check(source, choices._replace(live=live), progress, on_finding)
        sheet.add(report)
    if html is not None:
        write_page([report], html, force)
    return report
