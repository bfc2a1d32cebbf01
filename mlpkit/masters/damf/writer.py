"""Writes the three files: what the master holds, its audio, and its events."""

from __future__ import annotations

import os
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

import yaml

from mlpkit.audio.playing import Block
from mlpkit.audio.quantising import SAMPLE_BYTES, Quantiser
from mlpkit.core.audio import Mix
from mlpkit.core.errors import UsageError
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.text import abridged
from mlpkit.files.output import atomic_outputs
from mlpkit.masters.damf.events import Events
from mlpkit.masters.scene import Scene
from mlpkit.version import __version__

VERSION = "0.5.1"
CAF = ksy.caf_header
# The name and the id of each channel that a bed can have, in the order in which they are stored.
BED = {
    "L": ("L", 0),
    "R": ("R", 1),
    "C": ("C", 2),
    "LFE": ("LFE", 3),
    "Ls": ("Lss", 4),
    "Rs": ("Rss", 5),
    "Lb": ("Lrs", 6),
    "Rb": ("Rrs", 7),
    "Tfl": ("Lfh", 130),
    "Tfr": ("Rfh", 131),
    "Tsl": ("Lts", 8),
    "Tsr": ("Rts", 9),
    "Tbl": ("Lrh", 132),
    "Tbr": ("Rrh", 133),
    "Lw": ("Lw", 134),
    "Rw": ("Rw", 135),
    "LFE2": ("LFE2", 136),
}
FIRST_OBJECT = 10
FRAME_RATES: dict[Fraction, float] = {
    Fraction(24000, 1001): 23.976,
    Fraction(24): 24,
    Fraction(25): 25,
    Fraction(30000, 1001): 29.97,
    Fraction(30): 30,
}
DROP_FRAME = "29.97df"
# It only says how the master's timecode is counted.
USUAL_FRAME_RATE = 24


class Clock(NamedTuple):
    # Samples from midnight to the first one.
    time_reference: int | None
    frame_rate: Fraction | None
    drop_frame: bool


def paths_of(path: str) -> list[str]:
    """The file that names the others is the last to appear."""
    return [f"{path}.audio", f"{path}.metadata", path]


def stored_order(mix: Mix) -> list[int]:
    """The channels of the mix as the master has them."""
    beds = len(mix.channels) - mix.objects
    if unknown := [name for name in mix.channels[:beds] if name not in BED]:
        raise UsageError(f"an Atmos master has no place for the channels {abridged(unknown)}")
    return [
        *sorted(range(beds), key=lambda each: [*BED].index(mix.channels[each])),
        *range(beds, len(mix.channels)),
    ]


def write(
    path: str,
    force: bool,
    mix: Mix,
    blocks: Iterable[Block],
    quantiser: Quantiser,
    scene: Scene,
    clock: Clock,
) -> None:
    order, beds = stored_order(mix), len(mix.channels) - mix.objects
    bed, is_in_order = [mix.channels[each] for each in order[:beds]], order == sorted(order)
    ids = [*(BED[name][1] for name in mix.channels[:beds]), *range(FIRST_OBJECT, FIRST_OBJECT + mix.objects)]
    with atomic_outputs(paths_of(path), force) as (audio, metadata, head):
        head.write(_description(path, mix, bed, clock))
        events = Events(metadata, scene, ids, beds, mix.rate)
        audio.write(_caf_header(mix, 0))
        for block in blocks:
            samples = block.samples if is_in_order else block.samples[:, order]
            audio.write(quantiser.stored(samples, big_endian=True).data)
            for updates in scene.updates(quantiser.samples):
                events.add(updates)
        for updates in scene.updates(quantiser.samples, is_last=True):
            events.add(updates)
        events.finish()
        audio.seek(0)
        audio.write(_caf_header(mix, quantiser.samples))


def _caf_header(mix: Mix, samples: int) -> bytes:
    size = SAMPLE_BYTES * len(mix.channels)
    header = CAF.make(
        sample_rate=float(mix.rate),
        bytes_per_packet=size,
        channels=len(mix.channels),
        bits_per_channel=8 * SAMPLE_BYTES,
        len_data=CAF.edit_count.bits // 8 + samples * size,
    )
    return trees.write(header)


def _frame_rate(clock: Clock) -> float | str:
    if clock.drop_frame:
        return DROP_FRAME
    rate = clock.frame_rate or Fraction(USUAL_FRAME_RATE)
    return FRAME_RATES.get(rate) or FRAME_RATES.get(rate / 2, USUAL_FRAME_RATE)


def _description(path: str, mix: Mix, bed: list[str], clock: Clock) -> bytes:
    audio, metadata, _ = map(os.path.basename, paths_of(path))
    if any("\ud800" <= each <= "\udfff" for each in audio):
        raise UsageError("an Atmos master names its files in UTF-8, which this name is not")
    channels = [{"channel": BED[name][0], "ID": BED[name][1]} for name in bed]
    presentation = {
        "type": "home",
        "simplified": False,
        "metadata": metadata,
        "audio": audio,
        "offset": (clock.time_reference or 0) / mix.rate,
        "fps": _frame_rate(clock),
        "scBedConfiguration": [[*BED].index(name) for name in bed],
        "creationTool": "mlpkit",
        "creationToolVersion": __version__,
        "bedInstances": [{"channels": channels}] if bed else [],
        "objects": [{"ID": FIRST_OBJECT + index} for index in range(mix.objects)],
    }
    document = {"version": VERSION, "presentations": [presentation]}
    return yaml.safe_dump(document, sort_keys=False, allow_unicode=True, width=1 << 16).encode()
