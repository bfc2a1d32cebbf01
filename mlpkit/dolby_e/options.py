"""The options of `verify` that concern Dolby E."""

from collections.abc import Sequence

from mlpkit.core.settings import Setting


def _window(given: Sequence[float]) -> Sequence[float] | None:
    return given if len(given) == 2 and 0 <= given[0] <= given[1] else None


GUARD_WINDOW = Setting("guard_band", "a least and a greatest number of microseconds, in that order", _window)
