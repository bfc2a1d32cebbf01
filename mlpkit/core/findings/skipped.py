"""What a search of folders passes over."""

from dataclasses import dataclass
from typing import Any

from mlpkit.core.results import SCHEMA


@dataclass(frozen=True)
class Skipped:
    """Something in a folder that was not checked, with the reason in words."""

    path: str
    reason: str

    def to_json(self) -> dict[str, Any]:
        """What `verify --json --show-skipped` prints for it."""
        return {"schema": SCHEMA, "path": self.path, "skipped": self.reason}
