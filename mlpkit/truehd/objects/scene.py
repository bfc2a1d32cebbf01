"""The state of each channel of the Atmos presentation, from the frames that are played."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from mlpkit.core.arguments import narrowed
from mlpkit.core.arrays import NO_BYTES, NO_INTS, Bytes, Column, Floats, Ints, ints, rows_of
from mlpkit.core.audio import Mix
from mlpkit.core.grammar import ksy
from mlpkit.core.metadata.scene import STATE, SceneReader, SceneUpdates
from mlpkit.core.stream.batches import Batch
from mlpkit.truehd.objects.cursor import KnownLayouts
from mlpkit.truehd.objects.details import DetailedBlocks
from mlpkit.truehd.objects.evolution import CARRIER, GATHERED_BYTES, evolution_frames
from mlpkit.truehd.objects.payloads import METADATA, ObjectElements, Payloads, bed_of
from mlpkit.truehd.read.frames import AccessUnits

ELEMENTS = METADATA.element_header.element_id.table
UNREADABLE = "any object metadata that is damaged or malformed, so the objects wait for the next"
UNFITTING = "object metadata for another bed or number of objects than the audio has"
# A master holds far more of each payload than a summary does.
DUE_BYTES = GATHERED_BYTES // 8


class AtmosScene(SceneReader):
    def __init__(self) -> None:
        self._layouts: KnownLayouts = {}
        self._of_batch: tuple[int, Bytes, Column, Ints] | None = None
        self._gathered: list[tuple[Bytes, Column]] = []
        self._size = 0
        self._left_out: defaultdict[str, list[Floats]] = defaultdict(list)

    def add(self, batch: Batch, rows: range, position: float) -> None:
        if not self._of_batch or self._of_batch[0] != batch.first:
            self._of_batch = batch.first, *evolution_frames(narrowed(batch, AccessUnits))
        _, data, carriers, lost = self._of_batch
        own_rows, shift = carriers["frame"] - batch.first, position - batch.time[rows.start]
        # The parity of EXTRA_DATA has eight bits, which is too few to trust in a unit that is damaged.
        is_kept = (own_rows >= rows.start) & (own_rows < rows.stop) & ~batch.damaged[own_rows]
        damaged = rows.start + rows_of(batch.damaged[rows.start : rows.stop])
        lost = np.union1d(lost[(lost >= rows.start) & (lost < rows.stop)], damaged)
        if len(lost):
            self._left_out[UNREADABLE].append(batch.time[lost] + shift)
        if is_kept.any():
            kept = carriers[is_kept]
            kept["position"] = kept["time"] + shift
            self._gathered.append((data[np.repeat(is_kept, carriers["size"])], kept))
            self._size += int(kept["size"].sum())

    @property
    def is_due(self) -> bool:
        return self._size >= DUE_BYTES

    def take(self, mix: Mix) -> SceneUpdates:
        data, carriers = map(
            np.concatenate, zip((NO_BYTES, np.zeros(0, CARRIER)), *self._gathered, strict=True)
        )
        ends = ints(np.cumsum(carriers["size"]))
        payloads = Payloads(data, ends - carriers["size"], ends, self._layouts, DetailedBlocks)
        positions = carriers["position"][payloads.frame]
        self._left_out[UNREADABLE].append(carriers["position"][payloads.malformed_frames])
        for words, rows in _unread(payloads):
            self._left_out[words].append(positions[rows[payloads.is_sound[rows]]])
        empty = NO_INTS, NO_INTS, NO_INTS, np.zeros((0, len(mix.channels)), STATE)
        parts = (part for each in payloads.elements for part in self._updates(payloads, each, mix, positions))
        rows, starts, ramps, states = map(np.concatenate, zip(empty, *parts, strict=True))
        order = np.argsort(rows, kind="stable")
        left_out = {words: np.concatenate(each) for words, each in self._left_out.items()}
        self._gathered, self._size = [], 0
        self._left_out.clear()
        return SceneUpdates(
            (positions[rows] + starts / mix.rate)[order], ramps[order], states[order], left_out
        )

    def _updates(
        self,
        payloads: Payloads[DetailedBlocks],
        elements: ObjectElements[DetailedBlocks],
        mix: Mix,
        positions: Floats,
    ) -> Iterator[tuple[Ints, Ints, Ints, Column]]:
        """For each block: its payload, its start and its ramp in samples, and its states."""
        blocks = elements.blocks
        kept = rows_of(payloads.is_sound[blocks.rows])
        rows = blocks.rows[kept]
        if (columns := _columns(elements.header, mix)) is None:
            self._left_out[UNFITTING].append(positions[rows])
            return
        for words, has_it in blocks.left_out.items():
            self._left_out[words].append(positions[rows[has_it[kept]]])
        states = blocks.states(kept)
        for trim, own in payloads.trims:
            if (is_trimmed := np.isin(rows, own)).any():
                states["trim_bypass"][is_trimmed] = (
                    trim.trim_is_off if trim.has_object_flags else trim.has_no_trims
                )
        starts = payloads.first_sample[rows, None] + elements.starts[kept]
        yield (
            rows.repeat(starts.shape[1]),
            starts.ravel(),
            elements.ramps[kept].ravel(),
            states[..., columns].reshape(-1, len(columns)),
        )


def _columns(header: ksy.ObjectMetadata.MetadataHeader, mix: Mix) -> list[int] | None:
    """The object of the metadata that each channel of the mix is. None if the two disagree."""
    bed, feeds = bed_of(header), mix.channels[: len(mix.channels) - mix.objects]
    if sorted(bed) != sorted(feeds) or header.num_spatial or header.num_objects != len(mix.channels):
        return None
    return [*map(bed.index, feeds), *range(len(bed), header.num_objects)]


def _unread(payloads: Payloads[DetailedBlocks]) -> Iterator[tuple[str, Ints]]:
    for element, rows in payloads.unread:
        kind = ELEMENTS.words(element.element_id) if element.element_id in ELEMENTS else element.element_id
        yield (
            "alternate object data" if element.is_alternate else f"the metadata element of kind {kind}",
            rows,
        )
    for trim, rows in payloads.trims:
        if trim.has_own_trims:
            yield "the trims for downmixes", rows
        if trim.warp_mode:
            yield "the warp mode for downmixes to 5.1", rows
