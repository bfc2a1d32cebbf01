"""`verify`: every rule, over every frame."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, TypeAlias, TypedDict

from mlpkit.api import formats
from mlpkit.api.describing import Info
from mlpkit.api.reporting import check_page, write_page
from mlpkit.api.verify.checking import Choices as Choices
from mlpkit.api.verify.checking import check as check
from mlpkit.core.arguments import public
from mlpkit.core.errors import UsageError
from mlpkit.core.findings.report import Options, Report
from mlpkit.core.findings.severity import Severity
from mlpkit.core.settings import Settings
from mlpkit.files.lists import SourceLike
from mlpkit.files.output import OutputLike
from mlpkit.files.source import Progress

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from mlpkit.expectations.specification import Specification

ExpectationsLike: TypeAlias = "str | os.PathLike[str] | Mapping[str, object]"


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


class VerifyOptions(CheckOptions, total=False):
    """All the keywords of `verify`."""

    html: OutputLike | None
    force: bool
    progress: Progress | None


def choose(
    fail_on: Severity | str = Severity.ERROR,
    ignore: Iterable[str] = (),
    expect: ExpectationsLike | None = None,
    charts: bool = False,
    decode: bool = False,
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
    options = Options(
        fail_on=Severity(fail_on),
        ignore=tuple(sorted(ignored | {id for id, severity in severities.items() if not severity})),
        profile=of_formats.get("profile", "auto").lower(),
        guard_band=guard_band and (float(guard_band[0]), float(guard_band[1])),
        decode=bool(decode or (specification and specification.loudness)),
        expect=specification.name if specification else None,
        severity={id: severity for id, severity in severities.items() if severity and id not in ignored},
    )
    return Choices(options, settings, charts, specification)


def _load(expect: ExpectationsLike) -> Specification:
    from mlpkit.expectations.specification import load

    return load(expect, Info, formats.FORMATS, [rule.id for rule in formats.rules()])


def files_among(expect: ExpectationsLike | None) -> list[SourceLike]:
    """The expectations are an input too, which no output may replace."""
    return [expect] if isinstance(expect, (str, os.PathLike)) else []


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
    html: OutputLike | None = None,
    force: bool = False,
    progress: Progress | None = None,
) -> Report:
    """Checks every frame of every stream. `guard_band` is Dolby E's window in microseconds.

    `expect` is a delivery specification, as the path of a YAML file or as a mapping. Where it and another
    argument say different things, the argument wins.
    With `decode`, the audio is decoded, checked and measured as well.
    """
    choices = choose(
        fail_on, ignore, expect, html is not None, decode, profile=profile, guard_band=guard_band
    )
    if html is not None:
        check_page(html, [source, *files_among(expect)], force)
    report = check(source, choices, progress)
    if html is not None:
        write_page([report], html, force)
    return report
