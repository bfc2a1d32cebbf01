"""How typed values are read, so that `edit --set` and expectations both take what `info` prints."""

import re
from fractions import Fraction

DECIMAL = r"[-+]?(?:\d{1,18}(?:\.\d{0,18})?|\.\d{1,18})(?:e[-+]?\d{1,2})?"
# What a number in each is multiplied by. Results are in decibels, hertz, seconds and bits a second.
UNITS = {
    **dict.fromkeys(("", "db", "dbfs", "dbtp", "db spl", "lu", "lufs", "lkfs"), Fraction(1)),
    **dict.fromkeys(("hz", "fps", "bit", "bits", "bit/s", "s"), Fraction(1)),
    **dict.fromkeys(("khz", "kbit/s"), Fraction(1000)),
    "ms": Fraction(1, 1000),
}


def plain(text: str) -> str:
    """Case does not count, nor whether words are joined by spaces, hyphens or underscores."""
    # Word processors turn a hyphen into a minus sign or a dash.
    text = re.sub("[\u2212\u2013]", "-", text.casefold())
    return " ".join(re.sub(r"_|(?<=[a-z])-(?=[a-z])", " ", text).split())


def quantity(text: str) -> tuple[Fraction, str] | None:
    """A number, and the unit that follows it, or ""."""
    text = re.sub(r"(?<=\d),(?=\d{3}(?!\d))", "", plain(text))
    if re.fullmatch(r"0x[0-9a-f]{1,16}", text):
        return Fraction(int(text, 16)), ""
    match = re.fullmatch(rf"({DECIMAL}) ?([^\d\s.+-].*)?", text)
    return (Fraction(match[1]), match[2] or "") if match else None


def number(text: str) -> Fraction | None:
    found = quantity(text)
    return found[0] * UNITS[found[1]] if found and found[1] in UNITS else None


def whole_number(text: str) -> int | None:
    found = number(text)
    return int(found) if found is not None and found.denominator == 1 else None


def numbers_in(text: str) -> tuple[int, ...] | None:
    """Of channels, written as `3`, `1-6`, `3/4` or `1,2,5-6`. They count from 1, and none comes twice."""
    found: list[int] = []
    for part in re.split(r"\s*[,/]\s*", plain(text)):
        if not (match := re.fullmatch(r"(\d{1,3})(?: ?- ?(\d{1,3}))?", part)):
            return None
        if not (numbers := range(int(match[1]), int(match[2] or match[1]) + 1)):
            return None
        found += numbers
    return tuple(found) if min(found) > 0 and len(set(found)) == len(found) else None
