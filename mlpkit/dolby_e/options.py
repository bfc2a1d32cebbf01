"""The options of `verify` that concern Dolby E."""

from collections.abc import Sequence

from mlpkit.core.settings import Setting


def _window(given: Sequence[float]) -> Sequence[float] | None:
    return given if len(given) == 2 and 0 <= given[0] <= given[1] else None


def _typed_window(text: str) -> tuple[float, ...]:
    from mlpkit.dolby_e.vocabulary import microseconds_in

    ends = [microseconds_in(each) for each in text.split(":")]
    window = tuple(each for each in ends if each is not None)
    if None in ends or not _window(window):
        raise ValueError(
            "write MIN:MAX, the smaller first, such as 390:1950 in microseconds, or 20samples:90samples"
        )
    return window


CODEC = "dolby_e"
GUARD_WINDOW = Setting(
    "guard_band",
    "a least and a greatest number of microseconds, in that order",
    _window,
    "Dolby E's window: in microseconds, or with a unit, as in 35samples.",
    metavar="MIN:MAX",
    from_text=_typed_window,
)
