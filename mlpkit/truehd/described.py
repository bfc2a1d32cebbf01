"""What a container's header may say of a TrueHD or MLP stream."""

from collections.abc import Collection, Iterator

from mlpkit.core.stream.summary import Described
from mlpkit.truehd.configuration import Configuration
from mlpkit.truehd.info import OBJECT_PREFIX
from mlpkit.truehd.syntax import DMLP

# Players hand both to one decoder.
CODECS = "truehd", "mlp"


def described(configurations: Collection[Configuration], box: bytes | None, peak_data_rate: int) -> Described:
    """`box` is the body of the track's `dmlp` box. Objects have no count that a header could give."""
    counts = [
        [len(each.channels) for each in configuration.presentations if not _has_objects(each.channels)]
        for configuration in configurations
    ]
    return Described(
        CODECS,
        {each.sample_rate for each in configurations},
        {*map(max, counts), *(each.channel_count for each in configurations)},
        partial_counts={count for each in counts for count in each},
        box_faults=tuple(_box_faults(configurations, box, peak_data_rate)) if box is not None else (),
    )


def _has_objects(channels: tuple[str, ...]) -> bool:
    return any(name.startswith(OBJECT_PREFIX) for name in channels)


def _box_faults(configurations: Collection[Configuration], box: bytes, peak_data_rate: int) -> Iterator[str]:
    stated, problem = DMLP.parse_leniently(box)
    right = [each.dmlp(peak_data_rate) for each in configurations if each.is_fba]
    if right and (problem or stated.format_info not in (DMLP.parse(each).format_info for each in right)):
        yield f"the dmlp box has {box[: DMLP.size].hex()}, and the stream's format gives {right[0].hex()}"
