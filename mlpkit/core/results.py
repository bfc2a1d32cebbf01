"""Results as JSON."""

import dataclasses
import enum
import math
from collections.abc import Callable, Mapping
from typing import Any, TypeVar, cast

Owner = TypeVar("Owner")

SCHEMA = 1
# In the metadata of a dataclass's field, its key in JSON where that is not its name. None leaves it out.
JSON_KEY = "json"
# In the same place, it marks a value that stays the same from one programme of a series to the next, and so
# belongs in a delivery specification. For a mapping it lists the keys that do.
DELIVERED_KEY = "delivered"
# A specification gives a limit for such a value, and not the value itself.
AT_MOST_KEY = "at most"
DELIVERED: Mapping[str, tuple[str, ...]] = {DELIVERED_KEY: ()}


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


class _Names:
    def __getattr__(self, name: str) -> str:
        return name


def key_of(kind: type[Owner], attribute: Callable[[Owner], object]) -> str:
    """The key in JSON of an attribute, named as `lambda info: info.assets` so that mypy checks it."""
    name = attribute(cast(Owner, _Names()))
    return next(key for key, field in json_fields(kind).items() if field.name == name)
