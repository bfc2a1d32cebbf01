"""How much a finding matters."""

from mlpkit.core.settings import Word


class Severity(Word):
    """How much a finding matters. Each equals its name in lower case, and they sort by gravity."""

    INFO = "info"
    WARNING = "warning"
    ERROR = "error"

    @property
    def rank(self) -> int:
        """0 for the mildest, and higher for each graver one."""
        return list(Severity).index(self)

    def __lt__(self, other: str) -> bool:
        return self.rank < _rank(other)

    def __le__(self, other: str) -> bool:
        return self.rank <= _rank(other)

    def __gt__(self, other: str) -> bool:
        return self.rank > _rank(other)

    def __ge__(self, other: str) -> bool:
        return self.rank >= _rank(other)


def _rank(severity: str) -> int:
    if severity not in list(Severity):
        raise TypeError(f"a severity cannot be compared with {severity!r}")
    return Severity(severity).rank
