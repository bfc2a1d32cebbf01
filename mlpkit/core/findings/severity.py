"""How much a finding matters."""

from mlpkit.core.settings import Word


class Severity(Word):
    INFO = "info"
    WARNING = "warning"
    ERROR = "error"

    @property
    def rank(self) -> int:
        return list(Severity).index(self)
