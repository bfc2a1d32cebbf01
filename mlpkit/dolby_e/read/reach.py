"""The programs and channels that a fault reaches."""

from collections.abc import Iterable

from mlpkit.core.findings.rules import Reach
from mlpkit.core.text import listed
from mlpkit.dolby_e.syntax import CONFIG


def of_channels(config: int, positions: Iterable[int] | None = None) -> Reach:
    """`positions` count in wire order. Without them, it is all of the frame."""
    names = CONFIG.table.column.wire_order.get(config)
    if not names:
        return Reach()
    channels = tuple(names if positions is None else (names[each] for each in sorted(set(positions))))
    return Reach(tuple(sorted({int(name[0]) for name in channels})), channels)


def of_programs(config: int, programs: Iterable[int]) -> Reach:
    wanted, names = set(programs), CONFIG.table.column.wire_order.get(config, ())
    return of_channels(config, (position for position, name in enumerate(names) if int(name[0]) in wanted))


def in_words(reach: Reach) -> str:
    """Such as "program 0 (L C Ls) and program 1 (L)"."""
    channels = reach.channels or ()
    return listed(
        [
            f"program {each} ({' '.join(name[1:] for name in channels if int(name[0]) == each)})"
            for each in reach.programs or ()
        ]
    )
