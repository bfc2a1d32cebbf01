"""Writes the expectations that a known good delivery meets."""

from collections.abc import Collection, Iterable, Mapping

import yaml

from mlpkit.core.format import Format
from mlpkit.core.results import SCHEMA
from mlpkit.expectations.specification import CODEC, STREAMS, VERSION

HEADING = "# Expectations for `mlpkit verify --expect`. Remove what your specification does not ask for.\n"
OF_FILE = "carrier", "video_rate", "start_timecode"
OF_EVERY_STREAM = CODEC, "channel_count", "language"


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        """People indent a list under its key."""
        super().increase_indent(flow, False)


def as_yaml(info: Mapping[str, object], formats: Iterable[Format]) -> str:
    """`info` is the JSON of `info`."""
    keys = {codec: each.expectable().delivery_keys for each in formats for codec in each.expectable().infos}
    streams = info[STREAMS]
    assert isinstance(streams, list)
    kept = {VERSION: SCHEMA, **{key: info[key] for key in OF_FILE if info[key] is not None}}
    kept[STREAMS] = [_only(each, (*OF_EVERY_STREAM, *keys[each[CODEC]])) for each in streams]
    return HEADING + yaml.dump(
        kept, Dumper=_Dumper, sort_keys=False, default_flow_style=None, allow_unicode=True, width=100
    )


def _only(value: object, paths: Collection[str]) -> object:
    """What the dotted paths lead to, through any lists on the way, but for nulls."""
    if isinstance(value, list):
        return [_only(each, paths) for each in value]
    if not isinstance(value, Mapping) or "" in paths:
        return value
    inner: dict[str, list[str]] = {}
    for path in paths:
        key, _, rest = path.partition(".")
        inner.setdefault(key, []).append(rest)
    return {key: _only(value[key], rests) for key, rests in inner.items() if value.get(key) is not None}
