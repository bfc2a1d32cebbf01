"""The metadata of a batch as columns. The parser reads one frame of each layout."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, Mask, distinct, ints, rows_of
from mlpkit.core.errors import ReadError
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.fields import AnyField, read_fields
from mlpkit.core.grammar.layouts import Group, Layouts
from mlpkit.core.grammar.tables import Structure
from mlpkit.core.stream.history import Carried, History
from mlpkit.dolby_e import segments, syntax
from mlpkit.dolby_e.segments import MAIN, METER, Segments
from mlpkit.dolby_e.syntax import AC3, METADATA, METERS, MOST_CHANNELS, PROGRAM_COUNTS

METER_BITS = METERS.peak_meter.bits
# New ones in one batch. Each costs a parse, and a real stream has two for each configuration.
MOST_LAYOUTS = 64
# By the structure and its parameters.
LAYOUTS = Carried[dict[tuple[object, ...], Layouts]]({})


def bits_of(data: Bytes, start: int, stop: int) -> bytes:
    """A run of bits, moved to the start of a byte."""
    value = int.from_bytes(data[start // 8 : (stop + 7) // 8].tobytes(), "big") >> -stop % 8
    count = stop - start
    return ((value & (1 << count) - 1) << -count % 8).to_bytes((count + 7) // 8, "big")


def _fits_its_size(tree: ksy.DolbyEMetadata | ksy.DolbyEMetadataExtension) -> bool:
    parts = trees.optional(lambda: tree.subsegments) or ()
    return bool(
        trees.optional(
            lambda: min(tree.num_reserved_bits, 0, *(part.num_unparsed_bits for part in parts)) == 0
        )
    )


class Metadata:
    def __init__(self, found: Segments, history: History) -> None:
        self._found, self._parses, self._layouts = found, 0, history[LAYOUTS]
        if len(self._layouts) > MOST_LAYOUTS:
            self._layouts.clear()
        rows = rows_of(found.readable)
        self.groups = list(self._group(METADATA, MAIN, rows, ints([found.depth])))
        self.parsed = self._covered(self.groups)
        rows = rows_of(self.parsed & found.intact[segments.EXTENSION])
        params = ints([found.depth, found.sizes[segments.EXTENSION], PROGRAM_COUNTS[found.config]])
        self.extension_groups = list(self._group(syntax.EXTENSION, segments.EXTENSION, rows, params))

        # Segments whose fields need more room than their size gives.
        self.overrun = np.zeros_like(found.whole)
        self.overrun[MAIN] = found.readable & ~self.parsed
        self.overrun[MAIN] |= found.metadata_crc_ok & ~found.trusted & ~found.blank[MAIN]
        self.overrun[segments.EXTENSION, rows] = ~self._covered(self.extension_groups)[rows]
        meter_bits = found.sizes[METER] * found.depth
        self.overrun[METER] = found.present[METER] & (meter_bits < 2 * METER_BITS * found.channel_count)
        self.overrun[METER] &= self.parsed

    def _group(self, kind: Structure[object], segment: int, rows: Ints, params: Ints) -> Iterator[Group]:
        """Leaves out the frames that do not fit. Their layouts are remembered too, so they cost no more."""
        found = self._found
        key = (params << 16 * np.arange(len(params))[:, None]).sum(axis=0)[rows]
        for each in distinct(key):
            alike = rows[key == each]
            values = params[:, alike[0]].tolist()

            def parse(row: int, values: list[int] = values) -> trees.Tree:
                self._parses += 1
                if self._parses > MOST_LAYOUTS:
                    raise ReadError(
                        f"has Dolby E metadata of more than {MOST_LAYOUTS} layouts close together"
                    )
                return kind.parse_leniently(self.segment_bytes(segment, row), *values)[0]

            layouts = self._layouts.setdefault((kind, *values), Layouts())
            groups = layouts.group(found.data, alike, found.at[segment, alike], parse)
            yield from (group for group in groups if _fits_its_size(group.layout.tree))

    def _covered(self, groups: list[Group]) -> Mask:
        mask = np.zeros(len(self._found.start), bool)
        for group in groups:
            mask[group.rows] = True
        return mask

    def segment_bytes(self, segment: int, row: int) -> bytes:
        """A descrambled segment without its key, or as much of it as is there."""
        found = self._found
        start = int(found.at[segment, row])
        stop = min(found.stop[segment, row], 8 * found.start[row] + found.depth[row] * found.words[row])
        return bits_of(found.data, start, max(int(stop), start))

    def stored(self, row: int) -> tuple[bytes, int]:
        """What the grammar of the metadata takes: its bytes, and the bit depth."""
        return self.segment_bytes(MAIN, row), int(self._found.depth[row])

    def read(self, *fields: AnyField, within: int = 0) -> Ints:
        """Columns of fields that never move. They mean something only where `parsed` is set."""
        return read_fields(self._found.data, self._found.metadata_at + within, *fields, unit=1)

    def table(self, field: AnyField, subsegment: int = 0) -> Ints:
        """A field of each program or channel, in rows, with -1 where a frame has none.

        An AC-3 field is taken from one of the AC-3 subsegments.
        """
        table = np.full((MOST_CHANNELS, len(self.parsed)), -1)
        for group in self.groups:
            values = group[field]
            if field in AC3.fields:
                count = group.layout.tree.program_count
                values = values[subsegment * count :][:count]
            table[: len(values), group.rows] = values
        return table

    @property
    def ac3_subsegments(self) -> range:
        """A frame may describe its programs twice, with and without extended BSI."""
        counts = (sum(part.is_ac3 for part in group.layout.tree.subsegments) for group in self.groups)
        return range(max(counts, default=0))

    @cached_property
    def signature(self) -> Ints:
        """Changes when a field does that normally stays the same."""
        column = np.zeros(len(self.parsed), np.int64)
        for group in self.groups:
            column[group.rows] = group.layout.signatures(group.values)
        return column

    @cached_property
    def meters(self) -> Ints:
        """Peak codes, then RMS codes, each with a row a channel and -1 where there is no reading."""
        found, channel = self._found, np.arange(MOST_CHANNELS)
        usable = self.parsed & found.intact[METER] & ~self.overrun[METER]
        rms_at = METERS.position_of(METERS.rms_meter, (METERS.peak_meter, found.channel_count))
        starts = found.at[METER], found.at[METER] + rms_at
        widths = [METER_BITS] * len(channel)
        codes = [kernels.read_bits(found.data, at, METER_BITS * channel, widths, 1) for at in starts]
        return np.where(usable & (channel[:, None] < found.channel_count), codes, -1)
