"""Reads the headers of substream frames into columns, and gives each distinct format a number."""

import itertools
from collections.abc import Callable, Hashable
from contextlib import suppress

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, Mask, distinct, ints, preceding, rows_of
from mlpkit.core.errors import ParseError, ReadError
from mlpkit.core.grammar import trees
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.layouts import Group, Layouts
from mlpkit.core.stream.history import Carried
from mlpkit.dts import substreams
from mlpkit.dts.read import chain
from mlpkit.dts.read.chain import Parts
from mlpkit.dts.substreams import Configuration, Substream
from mlpkit.dts.syntax import (
    ASSET,
    ASSET_PART,
    ASSET_PARTS,
    CORE,
    EXTENSION,
    LOSSLESS,
    SLOTS,
    SOURCE,
    XXCH,
    XXCH_SET,
)

# Numbers of formats are packed side by side, one for each slot, into the key of a configuration.
FORMAT_BITS = 12
MOST_FORMATS = 1 << FORMAT_BITS
# In one batch. Past the second, headers of no known shape are taken to be as unreadable as those were.
MOST_SHAPES = 32
MOST_FAILURES = 16
UNKNOWN = 0

SIZES_BEFORE_LOSSLESS = (
    ASSET_PART.fsize,
    ASSET_PARTS.nu_ex_ss_xbr_fsize,
    ASSET_PARTS.nu_ex_ss_xxch_fsize,
    ASSET_PARTS.nu_ex_ss_x96_fsize,
)
XXCH_ID = CORE.ext_audio_id.table.named.xxch


class Catalogue:
    """The formats and configurations that one stream has shown."""

    def __init__(self) -> None:
        self.layouts = Layouts()
        # Number 0 stands for a frame that is missing or cannot be read.
        self.formats: list[Substream | None] = [None]
        self._numbers: dict[Hashable, int] = {}
        self._configurations: dict[int, Configuration] = {}

    def number(self, rows: Ints, signatures: Ints, read: Callable[[int], Substream]) -> Ints:
        """The number of each row's format. `read` is called once for a signature not met before."""
        runs = rows_of(signatures != preceding(signatures, signatures[:1] - 1))
        kinds = distinct(signatures[runs])
        kind_of = np.searchsorted(kinds, signatures[runs])
        examples = np.empty(len(kinds), np.int64)
        examples[kind_of] = rows[runs]
        for signature, row in zip(kinds.tolist(), examples.tolist(), strict=True):
            if signature not in self._numbers:
                self._check_count(len(self._numbers) + 2)
                format = read(row)
                if format not in self._numbers:
                    self._numbers[format] = len(self.formats)
                    self.formats.append(format)
                self._numbers[signature] = self._numbers[format]
        numbers = ints([self._numbers[signature] for signature in kinds.tolist()])
        return np.repeat(numbers[kind_of], np.diff(runs, append=len(rows)))

    def column(self, numbers: Ints, wanted: Callable[[Substream], object]) -> Mask:
        return np.array([bool(format and wanted(format)) for format in self.formats])[numbers]

    def configuration(self, key: int) -> Configuration:
        if key not in self._configurations:
            self._check_count(len(self._configurations))
            formats = (
                self.formats[key >> FORMAT_BITS * slot & MOST_FORMATS - 1] for slot in range(len(SLOTS))
            )
            self._configurations[key] = substreams.configuration_of([each for each in formats if each])
        return self._configurations[key]

    @staticmethod
    def _check_count(count: int) -> None:
        if count >= MOST_FORMATS:
            raise ReadError(f"has DTS headers of more than {MOST_FORMATS // 2} different formats")


CATALOGUE = Carried(Catalogue())


class Headers:
    """Columns with a row for each substream frame."""

    def __init__(self, data: Bytes, parts: Parts, catalogue: Catalogue) -> None:
        self._data, self._parts, self._catalogue = data, parts, catalogue
        self.format = np.full(len(parts), UNKNOWN)
        # Its format lacks something that other frames of the stream may have.
        self.vague = np.zeros(len(parts), bool)
        self.terminates, self.bad_xxch, self.overfull, self.mid_lossless_frame = np.zeros(
            (4, len(parts)), bool
        )
        # For each asset, its bytes with those of its descriptor.
        self.asset_bytes = [parts.declared.copy()]
        # For each asset that has lossless data: where that is in the frame, its size, and its sync offset.
        self.lossless: dict[int, Ints] = {}
        readable = parts.sound & (parts.header_size <= parts.size)
        self._read_cores(rows_of(readable & parts.is_core))
        self._read_extensions(rows_of(readable & ~parts.is_core))
        self.unreadable: Mask = readable & (self.format == UNKNOWN)

    def _header_bytes(self, row: int) -> bytes:
        start = self._parts.start[row]
        return self._data[start : start + self._parts.header_size[row]].tobytes()

    def _read_cores(self, rows: Ints) -> None:
        data, starts = self._data, self._parts.start[rows]
        telling = CORE.ftype, CORE.nblks, CORE.amode, CORE.sfreq, CORE.rate, CORE.lff, CORE.ext_audio
        values = {field: field.read(data, starts) for field in telling}
        values[CORE.ext_audio_id] = CORE.ext_audio_id.read(data, starts) * values[CORE.ext_audio]
        signatures = SOURCE.pcmr.read(data, chain.source_starts(data, starts))
        for field, column in values.items():
            signatures = signatures << field.bits | column
        xxch = np.full(len(self._parts), -1)
        if len(flagged := rows[values[CORE.ext_audio_id] == XXCH_ID]):
            xxch[flagged] = self._find_xxch(flagged)
            self.bad_xxch[flagged] = xxch[flagged] < 0
            signatures ^= self._xxch_signatures(xxch[rows]) << sum(
                field.bits for field in (SOURCE.pcmr, *values)
            )

        def read(row: int) -> Substream:
            added = None
            with suppress(ParseError):
                end = self._parts.start[row] + self._parts.size[row]
                added = XXCH.parse(data[xxch[row] : end].tobytes()) if xxch[row] >= 0 else None
            return substreams.of_core(CORE.parse(self._header_bytes(row)), added)

        self.format[rows] = self._catalogue.number(rows, signatures, read)
        self.terminates[rows] = values[CORE.ftype] == 0
        self.vague |= self.terminates | self.bad_xxch

    def _find_xxch(self, rows: Ints) -> Ints:
        """Where each of these core frames has an XXCH header with a good CRC, or -1."""
        data, starts, sizes = self._data, self._parts.start[rows], self._parts.size[rows]
        at = kernels.find(data, XXCH.sync.magic, XXCH.size)
        size = XXCH.nu_header_size_xxch
        ends, owner = at + size.scaled(size.read(data, at)), np.searchsorted(starts, at) - 1
        fits = (owner >= 0) & (ends <= (starts + sizes)[owner]) & (ends >= at + XXCH.size)
        fits &= (at - starts[owner]) % chain.ALIGNMENT == 0
        fits[fits] = XXCH.crc.crc.remainders(data, at[fits] + size.at // 8, ends[fits]) == 0
        found = np.full(len(rows), -1)
        found[owner[fits]] = at[fits]
        return found

    def _xxch_signatures(self, at: Ints) -> Ints:
        """Tells XXCH headers apart by their number of sets and the speakers of the first."""
        fields = XXCH.nu_header_size_xxch, XXCH.nu_bits_4_spkr_mask_xxch, XXCH.nu_num_ch_sets_in_xxch
        size, width, sets = (field.scaled(field.read(self._data, at)) for field in fields)
        mask, widest = XXCH_SET.nu_xxch_spkr_layout_mask, XXCH.nu_bits_4_spkr_mask_xxch.modulus
        speakers = kernels.read_bits(self._data, at + size, [mask.at], [widest])[0]
        speakers >>= widest - width + XXCH.first_added_speaker
        return np.where(at < 0, 0, speakers * (XXCH.nu_num_ch_sets_in_xxch.modulus + 1) + sets)

    def _read_extensions(self, rows: Ints) -> None:
        parsed = itertools.count()

        def parse(row: int) -> trees.Tree:
            if next(parsed) > MOST_SHAPES:
                raise ReadError(f"has DTS extension headers of more than {MOST_SHAPES} shapes close together")
            return EXTENSION.parse(self._header_bytes(row))

        def read(row: int) -> Substream:
            return substreams.of_extension(EXTENSION.parse(self._header_bytes(row)))

        bit_starts = 8 * self._parts.start[rows]
        for group in self._catalogue.layouts.group(self._data, rows, bit_starts, parse, MOST_FAILURES):
            self.format[group.rows] = self._catalogue.number(
                group.rows, group.layout.signatures(group.values), read
            )
            self._read_assets(group)

    def _read_lossless(self, group: Group, asset: int, asset_start: Ints) -> None:
        """An asset's lossless data follows that of its other components."""
        layout = group.layout
        first, end = [*layout.rows_of(ASSET.nu_asset_descript_fsize), len(layout.leaves)][asset : asset + 2]

        def values(field: AnyField) -> list[Ints]:
            return [field.scaled(group.values[row]) for row in layout.rows_of(field) if first <= row < end]

        if sizes := values(LOSSLESS.nu_ex_ss_xll_fsize):
            start = sum((size for field in SIZES_BEFORE_LOSSLESS for size in values(field)), asset_start)
            (offset,) = values(LOSSLESS.nu_ex_ss_xll_sync_offset) or [np.full(len(start), -1)]
            columns = self.lossless.setdefault(asset, np.zeros((3, len(self._parts)), np.int64))
            columns[:, group.rows] = start, sizes[0], offset

    def _read_assets(self, group: Group) -> None:
        rows, parts = group.rows, self._parts
        self.vague[rows] = not group.layout.tree.b_static_fields_present
        total = parts.header_size[rows]
        for index in range(len(group.layout.tree.assets)):
            if index == len(self.asset_bytes):
                self.asset_bytes.append(np.zeros(len(parts), np.int64))
            size = EXTENSION.nu_asset_fsize.scaled(group[EXTENSION.nu_asset_fsize][index])
            described = ASSET.nu_asset_descript_fsize.scaled(group[ASSET.nu_asset_descript_fsize][index])
            self._read_lossless(group, index, total)
            self.asset_bytes[index][rows], total = size + described, total + size
        self.overfull[rows] = total > parts.declared[rows]
        self.mid_lossless_frame[rows] = (group[LOSSLESS.b_ex_ss_xll_sync_present] == 0).any(axis=0)
