"""Results as JSON."""

import dataclasses
import enum
import math
from collections.abc import Mapping
from typing import Any

SCHEMA = 1


def to_json(value: Any) -> Any:
    """Plain data that any JSON parser accepts."""
    if dataclasses.is_dataclass(value):
        return {field.name: to_json(getattr(value, field.name)) for field in dataclasses.fields(value)}
    if isinstance(value, enum.Enum):
        return to_json(value.value)
    if isinstance(value, Mapping):
        return {key: to_json(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [to_json(item) for item in value]
    if isinstance(value, bytes):
        return value.hex()
    if isinstance(value, float):
        return round(value, 6) if math.isfinite(value) else None
    return value
