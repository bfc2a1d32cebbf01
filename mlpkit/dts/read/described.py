"""What a container's header may say of a DTS stream."""

from collections.abc import Collection, Iterator

from mlpkit.core.grammar import ksy
from mlpkit.core.stream.summary import Described
from mlpkit.dts.options import CODEC
from mlpkit.dts.substreams import Configuration
from mlpkit.dts.syntax import SPEAKER_ACTIVITY

BOX = ksy.mp4_dts_box


def described(configurations: Collection[Configuration], box: bytes | None) -> Described:
    """`box` is the body of the track's `ddts` box."""
    assets = [asset for each in configurations for asset in each.assets]
    cores = [core for each in configurations if (core := each.core)]
    part_counts = {len(channels) for core in cores for channels in core.outputs}
    whole = Described(
        (CODEC,),
        {each.richest.sample_rate for each in configurations},
        {len(each.channels) for each in configurations},
        {asset.sample_rate for asset in assets} | {core.clock for core in cores},
        {len(asset.channels) for asset in assets} | part_counts,
    )
    return whole._replace(box_faults=tuple(_box_faults(whole, box))) if box is not None else whole


def _box_faults(stream: Described, box: bytes) -> Iterator[str]:
    stated, problem = BOX.parse_leniently(box)
    if problem:
        yield "the ddts box is too short for its fields"
        return
    if stated.sampling_frequency not in (*stream.sample_rates, *stream.partial_rates):
        yield (
            f"the ddts box says {stated.sampling_frequency:,} Hz, "
            f"and the stream has {max(stream.sample_rates):,} Hz"
        )
    count = len(SPEAKER_ACTIVITY.channels(stated.channel_layout))
    if count not in (0, *stream.channel_counts, *stream.partial_counts):
        yield f"the ddts box names {count} loudspeakers, and the stream has {max(stream.channel_counts)}"
