"""The keys of a file of expectations, from the definitions by which mlpkit reads one."""

from collections.abc import Iterator

from mlpkit import Info
from mlpkit.api.formats import FORMATS
from mlpkit.expectations import specification as keys
from mlpkit.expectations.kinds import LEVELS, Items, Kind, Level, Record, record_of
from tools.grammars.pages import markdown
from tools.grammars.pages.markdown import code, prose
from tools.manual.definitions import notice

INTRODUCTION = (
    "Every key that a [file of expectations](expectations.md) may have. A key means what it means in [the"
    " JSON](json.md). A dot leads into a mapping, or into the items of a list."
)
OWN = {
    keys.STREAMS: f"a list of streams, each with the keys of its codec and perhaps `{keys.OPTIONAL}: true`",
    keys.CHANNELS: "a mapping from channels, such as `1-2`, to the keys of a group of channels",
    keys.MEASURE: (
        f"`{keys.FROM}` and `{keys.TO}`, as timecodes or positions: the part whose loudness is measured"
    ),
    keys.GUARD_BAND: (
        "`min` and `max`: the window for Dolby E. A bare number is microseconds. "
        "It also replaces the usual window of the rule `dolby_e.guard-band`"
    ),
    keys.SEVERITY: (
        "a mapping from rules, or patterns with `*`, to `error`, `warning`, `info` or `ignore`. "
        "A rule's own id wins over a pattern"
    ),
    keys.VERSION: "1, the version of this format",
}


def _rows(path: str, kind: Kind, is_list: bool = False) -> Iterator[tuple[str, str]]:
    if isinstance(kind, Record):
        for key, each in kind.keys.items():
            yield from _rows(f"{path}.{key}".lstrip("."), each)
    elif isinstance(kind, Items):
        yield from _rows(path, kind.item, is_list=True)
    elif isinstance(kind, Level):
        yield code(path), f"`min` and `max` in {kind.unit}, as measured"
    else:
        words = f"{prose(kind.words)}, or {code(kind.keyword)}" if kind.keyword else prose(kind.words)
        yield code(path), f"a list, each item {words}" if is_list else words


def _blocks() -> Iterator[str]:
    assert OWN.keys() | LEVELS.keys() == set(keys.OWN_KEYS)
    yield from (notice("the definitions of the keys"), "# Keys of expectations", INTRODUCTION, "## The file")
    shared = {key: kind for key, kind in record_of(Info).keys.items() if key not in OWN} | LEVELS
    own = [(code(key), words) for key, words in OWN.items()]
    yield markdown.table(("Key", "Takes"), [*own, *_rows("", Record(shared))])
    records = {"A group of channels": keys.group_record(FORMATS)}
    records |= {f"A stream of `{codec}`": record for codec, record in keys.stream_records(FORMATS).items()}
    for title, record in records.items():
        yield f"## {title}"
        yield markdown.table(("Key", "Takes"), list(_rows("", record)))


def text() -> str:
    return markdown.page(_blocks())
