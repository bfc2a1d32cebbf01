"""The options of `verify` that concern Dolby E."""

from collections.abc import Sequence

from mlpkit.core.settings import Setting


def _window(given: Sequence[float]) -> Sequence[float] | None:
    return given if len(given) == 2 and 0 <= given[0] <= given[1] else None


def _typed_window(text: str) -> tuple[float, ...]:
    try:
        window = tuple(map(float, text.split(":")))
    except ValueError:
        window = ()
    if not _window(window):
        raise ValueError("write MIN:MAX in microseconds, the smaller first, such as 390:1950")
    return window


CODEC = "dolby_e"
GUARD_WINDOW = Setting(
    "guard_band",
    "a least and a greatest number of microseconds, in that order",
    _window,
    "Dolby E's window, in microseconds.",
    metavar="MIN:MAX",
    from_text=_typed_window,
)
