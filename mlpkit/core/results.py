"""Results as JSON."""

import dataclasses
import enum
import math
from collections.abc import Mapping
from typing import Any

SCHEMA = 1
# In the metadata of a dataclass's field, its key in JSON where that is not its name. None leaves it out.
JSON_KEY = "json"


def json_fields(kind: Any) -> dict[str, dataclasses.Field[Any]]:
    """The fields of a dataclass, by their keys in JSON."""
    keyed = ((field.metadata.get(JSON_KEY, field.name), field) for field in dataclasses.fields(kind))
    return {key: field for key, field in keyed if key}


def to_json(value: Any) -> Any:
    """Plain data that any JSON parser accepts."""
    if dataclasses.is_dataclass(value):
        return {key: to_json(getattr(value, field.name)) for key, field in json_fields(value).items()}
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
