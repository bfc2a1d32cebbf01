"""`verify`: every rule, over every frame."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, TypeAlias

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
from mlpkit.files.output import OutputLike
from mlpkit.files.source import Progress, SourceLike

if TYPE_CHECKING:
    from mlpkit.expectations.specification import Specification

ExpectationsLike: TypeAlias = "str | os.PathLike[str] | Mapping[str, object]"


def choose(
    fail_on: Severity | str = Severity.ERROR,
    ignore: Iterable[str] = (),
    profile: str = "auto",
    guard_band: tuple[float, float] | None = None,
    expect: ExpectationsLike | None = None,
    charts: bool = False,
    decode: bool = False,
) -> Choices:
    if fail_on not in list(Severity):
        raise UsageError(f"fail_on is one of {', '.join(Severity)}, not {fail_on!r}")
    specification = None if expect is None else _load(expect)
    severities = specification.severity if specification else {}
    if specification and guard_band is None:
        guard_band = specification.guard_band
    settings = Settings(formats.VERIFY_OPTIONS, {"profile": profile, "guard_band": guard_band})
    patterns = [ignore] if isinstance(ignore, str) else ignore
    ignored = {rule.id for pattern in patterns for rule in formats.rules(pattern)}
    options = Options(
        fail_on=Severity(fail_on),
        ignore=tuple(sorted(ignored | {id for id, severity in severities.items() if not severity})),
        profile=str(profile).lower(),
        guard_band=guard_band and (float(guard_band[0]), float(guard_band[1])),
        decode=bool(decode or (specification and specification.loudness)),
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
    html: OutputLike | None = None,
    force: bool = False,
    progress: Progress | None = None,
) -> Report:
    """Checks every frame of every stream. `guard_band` is Dolby E's window in microseconds.

    `expect` is a delivery specification, as the path of a YAML file or as a mapping. Where it and another
    argument say different things, the argument wins.
    With `decode`, the audio is decoded, checked and measured as well.
    """
    choices = choose(fail_on, ignore, profile, guard_band, expect, charts=html is not None, decode=decode)
    if html is not None:
        check_page(html, [source, expect] if isinstance(expect, (str, os.PathLike)) else [source], force)
    report = check(source, choices, progress)
    if html is not None:
        write_page([report], html)
    return report
