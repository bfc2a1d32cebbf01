"""`verify`: every rule, over every frame."""

from __future__ import annotations

from collections.abc import Iterable

from mlpkit.api import formats
from mlpkit.api.checking import Choices as Choices
from mlpkit.api.checking import check as check
from mlpkit.api.reporting import check_page, write_page
from mlpkit.core.arguments import public
from mlpkit.core.errors import UsageError
from mlpkit.core.findings.report import Options, Report
from mlpkit.core.findings.severity import Severity
from mlpkit.core.settings import Settings
from mlpkit.files.output import OutputLike
from mlpkit.files.source import Progress, SourceLike


def choose(
    fail_on: Severity | str = Severity.ERROR,
    ignore: Iterable[str] = (),
    profile: str = "auto",
    guard_band: tuple[float, float] | None = None,
    charts: bool = False,
) -> Choices:
    if fail_on not in list(Severity):
        raise UsageError(f"fail_on is one of {', '.join(Severity)}, not {fail_on!r}")
    settings = Settings(formats.VERIFY_OPTIONS, {"profile": profile, "guard_band": guard_band})
    patterns = [ignore] if isinstance(ignore, str) else ignore
    ignored = sorted({rule.id for pattern in patterns for rule in formats.rules(pattern)})
    window = guard_band and (float(guard_band[0]), float(guard_band[1]))
    return Choices(Options(Severity(fail_on), tuple(ignored), str(profile).lower(), window), settings, charts)


@public
def verify(
    source: SourceLike,
    *,
    fail_on: Severity | str = Severity.ERROR,
    ignore: Iterable[str] = (),
    profile: str = "auto",
    guard_band: tuple[float, float] | None = None,
    html: OutputLike | None = None,
    force: bool = False,
    progress: Progress | None = None,
) -> Report:
    """Checks every frame of every stream. `guard_band` is Dolby E's window in microseconds."""
    choices = choose(fail_on, ignore, profile, guard_band, charts=html is not None)
    if html is not None:
        check_page(html, [source], force)
    report = check(source, choices, progress)
    if html is not None:
        write_page([report], html)
    return report
