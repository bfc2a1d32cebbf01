"""Finds the frames of every substream, and tells them from sync words that occur by chance."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from typing import NamedTuple

import numpy as np

from mlpkit.carriers import iec61937
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Column, Ints, Mask, following, is_among, preceding, rows_of
from mlpkit.core.grammar.fields import AnyField, read_fields
from mlpkit.core.stream.packing import WORD, WORD_BITS
from mlpkit.dts.syntax import CORE, CORE_SLOT, EXTENSION, LARGEST_CORE, LONG_SIZES, SHORT_SIZES, SLOTS, SOURCE

SMALLEST_CORE = CORE.fsize.scaled(CORE.min_fsize)
SMALLEST_EXTENSION = EXTENSION.size + SHORT_SIZES.size
ALIGNMENT = CORE.extension_alignment

# How far a frame whose size cannot be trusted may reach for the next one.
LONGEST_GUESS = 4 * LARGEST_CORE


class Padding(NamedTuple):
    """What a stream's packing allows between the end of a core frame and the next sync word."""

    word_bits: int = WORD_BITS
    # The stream is known to give each frame the space of its samples in PCM.
    padded: bool = False


@dataclass(frozen=True)
class Parts:
    """Substream frames in stream order. An access unit has one to five."""

    start: Ints
    slot: Ints
    header_size: Ints
    declared: Ints
    # The header passes its CRC, or for a core has no invalid value.
    sound: Mask
    # Another sync word, or the end of the stream, is where the header says.
    linked: Mask
    size: Ints
    # Where the next frame is due, which is after any padding.
    end: Ints

    def __len__(self) -> int:
        return len(self.start)

    def __getitem__(self, rows: Column | slice) -> Parts:
        return Parts(*(getattr(self, field.name)[rows] for field in fields(self)))

    @cached_property
    def is_core(self) -> Mask:
        return np.asarray(self.slot == CORE_SLOT)

    @cached_property
    def cut_short(self) -> Mask:
        return self.sound & ~self.linked & (self.size < self.declared)


def source_starts(data: Bytes, starts: Ints) -> Ints:
    """Where the part of each core header begins that follows the optional check word."""
    check = CORE.hcrc
    return starts + (check.at + check.bits * CORE.cpf.read(data, starts)) // 8


def core_faults(data: Bytes, starts: Ints) -> dict[str, Mask]:
    """For each field that has invalid values, the core headers that hold one."""
    normal, deficit, nblks, fsize = read_fields(
        data, starts, CORE.ftype, CORE.deficit_samples, CORE.nblks, CORE.fsize
    )
    sfreq, lff = read_fields(data, starts, CORE.sfreq, CORE.lff)
    return {
        "SHORT": (normal == 1) & (deficit != CORE.deficit_samples.modulus - 1),
        "NBLKS": nblks < CORE.min_nblks,
        "FSIZE": fsize < CORE.min_fsize,
        "SFREQ": ~CORE.sfreq.table.defines(sfreq),
        "LFF": ~CORE.lff.table.defines(lff),
        "PCMR": ~SOURCE.pcmr.table.defines(SOURCE.pcmr.read(data, source_starts(data, starts))),
    }


def sound_cores(data: Bytes, starts: Ints) -> Mask:
    return np.asarray(~np.logical_or.reduce(list(core_faults(data, starts).values())))


def _cores(data: Bytes) -> tuple[Column, ...]:
    start = kernels.find(data, CORE.sync.magic, SMALLEST_CORE)
    header_size = source_starts(data, start) + SOURCE.size - start
    declared = CORE.fsize.scaled(CORE.fsize.read(data, start))
    return start, np.full(len(start), CORE_SLOT), header_size, declared, sound_cores(data, start)


def _extensions(data: Bytes) -> tuple[Column, ...]:
    start = kernels.find(data, EXTENSION.sync.magic, SMALLEST_EXTENSION)
    index, is_long = read_fields(data, start, EXTENSION.n_ext_ss_index, EXTENSION.b_header_size_type)

    def size(short: AnyField, long: AnyField) -> Ints:
        at = 8 * start + EXTENSION.short_sizes.holder.at
        return np.asarray(short.scaled(np.where(is_long, long.read(data, at, 1), short.read(data, at, 1))))

    header_size = size(SHORT_SIZES.nu_ext_ss_header_size, LONG_SIZES.nu_ext_ss_header_size)
    declared = size(SHORT_SIZES.nu_ext_ss_fsize, LONG_SIZES.nu_ext_ss_fsize)
    # No header holds another's sync word, which bounds the work on data that has little else.
    sound = (header_size >= SMALLEST_EXTENSION) & (header_size <= declared)
    sound &= start + header_size <= following(start, len(data))
    checked = start[sound] + EXTENSION.n_ext_ss_index.at // 8, (start + header_size)[sound]
    sound[sound] = EXTENSION.crc.crc.remainders(data, *checked) == 0
    return start, CORE_SLOT + 1 + index, header_size, declared, sound


def pcm_periods(data: Bytes, starts: Ints, word_bits: int) -> Ints:
    """The unpacked bytes that core frames take when they are padded to the rate of stereo PCM."""
    samples: Ints = CORE.nblks.scaled(CORE.nblks.read(data, starts))
    return samples * CORE.pcm_bytes_per_sample * word_bits // WORD_BITS


def candidates(data: Bytes, padding: Padding, final: bool) -> Parts:
    """Every sync word, with whether its frame leads to another."""
    columns = [np.concatenate(pair) for pair in zip(_cores(data), _extensions(data), strict=True)]
    order = np.argsort(columns[0], kind="stable")
    start, slot, header_size, declared, sound = (column[order] for column in columns)
    # Frames in 14-bit words end on no byte boundary, and on compact discs they claim a byte too many.
    slack = int(padding.word_bits != WORD_BITS)
    stops = np.append(start, len(data))
    target = np.minimum(np.searchsorted(stops, start + np.maximum(declared - slack, 1)), len(start))
    filler = stops[target] - start - declared
    linked = (filler == 0) | (filler == -declared % ALIGNMENT) | (filler == -declared % WORD)
    linked |= bool(slack) & (filler >= -slack) & (filler <= WORD)
    # Filler as long as whole frames is more likely to be frames that lost their sync words.
    is_padding = (slot == CORE_SLOT) & (filler > 0) & (padding.padded | (filler % declared != 0))
    linked[is_padding] |= (declared + filler)[is_padding] == pcm_periods(
        data, start[is_padding], padding.word_bits
    )
    # A burst of DTS-HD is filled up to its period, which the next one states.
    if len(apart := rows_of(~linked & (filler >= iec61937.HD_PREFIX) & (target < len(start)))):
        periods = iec61937.hd_periods(data, stops[target[apart]])
        opener = stops[target[apart]] - periods
        linked[apart] = (periods > 0) & (opener <= start[apart]) & is_among(opener, start)
    linked &= final | (target < len(start))
    end = np.where(linked, stops[target], start + declared)
    return Parts(start, slot, header_size, declared, sound, linked, np.minimum(declared, end - start), end)


def find(data: Bytes, padding: Padding, final: bool, resumes: bool) -> Parts:
    """The frames that something vouches for. With `resumes`, a sync word at the start is one."""
    found = candidates(data, padding, final)
    vouched = found.linked | (found.sound & ~found.is_core) | (resumes & (found.start == 0))
    targets = np.searchsorted(found.start, found.end[found.linked])
    vouched[targets[targets < len(found)]] = True
    if vouched.all():
        return _with_sizes(found, len(data))
    # Where damage has broken both its links, a core header that repeats its neighbour's is still one.
    cores = rows_of(found.is_core & found.sound)
    first = CORE.ftype.at
    header = kernels.read_bits(data, found.start[cores], [first], [CORE.hcrc.at - first])[0]
    vouched[cores] |= (header == preceding(header, -1)) | (header == following(header, -1))
    return _with_sizes(found[vouched], len(data))


def _with_sizes(parts: Parts, length: int) -> Parts:
    """Ends each frame at the next one, and leaves out the last if it is not whole."""
    limit = following(parts.start, length)
    is_last = limit == length
    guessed = ~parts.sound & ~parts.linked
    end = np.where(guessed, limit, np.minimum(parts.end, limit))
    size = np.where(guessed, end - parts.start, np.minimum(parts.size, end - parts.start))
    linked = parts.linked & (end == parts.end)
    kept = ~np.where(guessed, is_last | (size > LONGEST_GUESS), is_last & (parts.end > length))
    slot = _likely_slots(parts)
    return Parts(parts.start, slot, parts.header_size, parts.declared, parts.sound, linked, size, end)[kept]


def _likely_slots(parts: Parts) -> Ints:
    """A header that fails its CRC may have the wrong index, so it gets the one that is usually next."""
    before = preceding(parts.slot, CORE_SLOT)
    known = parts.sound & preceding(parts.sound & parts.linked, False)
    usual = np.full(len(SLOTS), CORE_SLOT)
    usual[before[known]] = parts.slot[known]
    return np.where(parts.sound | parts.is_core | (usual[before] == CORE_SLOT), parts.slot, usual[before])
