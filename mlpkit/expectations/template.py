"""Writes the expectations that a known good delivery meets."""

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import is_dataclass

import yaml

from mlpkit.core.findings.channels import FileChannel, channel_runs
from mlpkit.core.results import AT_MOST_KEY, DELIVERED_KEY, SCHEMA, json_fields, to_json
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.expectations.specification import CHANNELS, HOLDS, STREAMS, VERSION
from mlpkit.expectations.wishes import GREATEST

HEADING = "# Expectations for `mlpkit verify --expect`. Remove what your specification does not ask for.\n"


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        """People indent a list under its key."""
        super().increase_indent(flow, False)


def as_yaml(info: object, streams: Iterable[StreamInfo], channels: Iterable[FileChannel]) -> str:
    """`info` describes the file."""
    kept = {VERSION: SCHEMA, **_delivered_fields(info)}
    if groups := {name: {HOLDS: holds} for name, holds in channel_runs(channels)}:
        kept[CHANNELS] = groups
    kept[STREAMS] = list(map(_delivered_fields, streams))
    return HEADING + yaml.dump(
        kept, Dumper=_Dumper, sort_keys=False, default_flow_style=None, allow_unicode=True, width=100
    )


def _delivered_fields(owner: object) -> dict[str, object]:
    """The values that its class marks, but for nulls."""
    return {
        key: {GREATEST: math.ceil(10 * value) / 10}
        if AT_MOST_KEY in field.metadata
        else _delivered(value, field.metadata[DELIVERED_KEY])
        for key, field in json_fields(owner).items()
        if DELIVERED_KEY in field.metadata and (value := getattr(owner, field.name)) is not None
    }


def _delivered(value: object, mapping_keys: Collection[str]) -> object:
    if is_dataclass(value):
        return _delivered_fields(value)
    if isinstance(value, tuple):
        return [_delivered(each, mapping_keys) for each in value]
    if isinstance(value, Mapping):
        return {key: value[key] for key in mapping_keys if key in value}
    return to_json(value)
