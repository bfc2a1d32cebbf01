"""Tells which form of Dolby E some bytes hold, or names what they hold instead."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from mlpkit.carriers import pcm as pcm_words
from mlpkit.carriers import st337
from mlpkit.carriers.st337 import PREAMBLE_WORDS, Preambles, top
from mlpkit.core.arrays import Bytes, Ints, Mask, ints, rows_of
from mlpkit.core.stream.tracks import PcmFormat, Track
from mlpkit.dolby_e import segments
from mlpkit.dolby_e.search import bare, bursts
from mlpkit.dolby_e.search.places import Framing, Places
from mlpkit.dolby_e.segments import OPENING_WORDS
from mlpkit.dolby_e.syntax import DATA_TYPE, SAMPLE_RATE, SYNC

PLAIN_PCM = "plain PCM"
# Past this point of a track, only a stream in its ordinary form is looked for, which costs less.
NAMING_REACH = 16 << 20
# Tried in turn for PCM without a header, in this much data around a preamble.
CHANNEL_COUNTS = (*range(2, 17), 24, 32, 64)
TRIAL_BYTES = 1 << 16


def in_pcm(track: Track, pcm: PcmFormat, data: Bytes, position: int) -> tuple[Framing, int] | None:
    """The form, and where the first burst is."""
    if pcm.channels > 1:
        swapped = [replace(pcm, big_endian=not pcm.big_endian)] * (position < NAMING_REACH)
        for each in (pcm, *swapped):
            if places := _first_pair(track, each, data, position):
                return Framing(each, timed=True), int(places.at[0])
    if position < NAMING_REACH:
        _note_remains(track, data, pcm, position)
    if not track.holds:
        track.note(PLAIN_PCM)
    return None


def in_bytes(track: Track, data: Bytes, position: int) -> tuple[Framing, int] | None:
    """The same for a file with no header."""
    for stereo, at in st337.sample_formats(data, SAMPLE_RATE):
        pcm = _with_channels(stereo, data[max(at - stereo.frame_bytes, 0) :][:TRIAL_BYTES])
        if places := _first_pair(track, pcm, data, position):
            return Framing(pcm, timed=not _is_back_to_back(places, pcm, len(data))), int(places.at[0])
        _note_remains(track, data, stereo, position)
    first = bare.first_sure(data)
    return None if first is None else (Framing(None), first)


def _note(track: Track, names: Iterable[str]) -> None:
    for name in names:
        track.note(name)
        if PLAIN_PCM in track.holds:
            track.holds.remove(PLAIN_PCM)


def _note_remains(track: Track, data: Bytes, pcm: PcmFormat, position: int) -> None:
    if names := list(_remains(data, pcm, position)):
        _note(track, names)
        track.is_ruined = True


def _first_pair(track: Track, pcm: PcmFormat, data: Bytes, position: int) -> Places | None:
    found = st337.find(data, pcm, st337.depths_in(pcm), OPENING_WORDS)
    _note(track, st337.other_types(data, pcm, position, found, DATA_TYPE))
    pairs = [places for places in bursts.by_pair(data, pcm, position, found).values() if places.certain.any()]
    return min(pairs, key=lambda places: int(places.at[0]), default=None)


def _with_channels(stereo: PcmFormat, trial: Bytes) -> PcmFormat:
    """Pc is one sample of every channel after Pa, which tells how many there are."""
    for channels in CHANNEL_COUNTS:
        pcm = replace(stereo, channels=channels)
        if (bursts.signs(st337.find(trial, pcm, st337.depths_in(pcm), 1)) == bursts.ALL_SIGNS).any():
            return pcm
    return stereo


def _is_back_to_back(places: Places, pcm: PcmFormat, size: int) -> bool:
    gaps = places.at[1:] - places.end[:-1] if len(places) > 1 else size - places.end
    # A word may pad an odd length. Damage leaves gaps too, but PCM has one after every burst.
    touching = gaps <= pcm.sample_bytes
    return pcm.channels == 2 and bool(3 * touching.sum() >= len(gaps))


def _remains(data: Bytes, pcm: PcmFormat, position: int) -> Iterator[str]:
    """Names Dolby E that is past reading, from what is left of its preambles."""
    found = st337.find(data, pcm, st337.DEPTHS, 1)
    if pcm.channels == 1:
        # Pa, Pc and the sync word are all on the first channel.
        index = np.arange(3)[:, None]
        pa, pc, sync = pcm_words.samples(data, pcm, found.at + pcm.frame_bytes * index) >> (
            pcm_words.FULL_BITS - found.depth
        )
        is_dolby_e = st337.info_field(st337.BURST_INFO.data_type, pc, found.depth) == DATA_TYPE
        if ((pa == st337.PA[found.depth]) & is_dolby_e & segments.is_sync(sync, found.depth)).any():
            yield "one channel of a Dolby E pair, which needs the other beside it"
        return
    for row in rows_of(_is_cut_down(found))[:1]:
        first = pcm_words.first_channel(pcm, ints([position + found.at[row]]), found.step[row : row + 1])
        depth = int(found.depth[row])
        kept = max((bits for bits in st337.DEPTHS if _agrees(found, row, bits)), default=st337.TOP_BITS)
        yield (
            f"{depth}-bit Dolby E{st337.on_channels(pcm, int(first[0]))} that was cut down to "
            f"{kept}-bit PCM, which is beyond repair"
        )


def _agrees(found: Preambles, row: int, bits: int) -> bool:
    lost = int(found.depth[row]) - bits
    return lost > 0 and bool((found.words[0, row] ^ st337.PA[found.depth[row]]) >> lost == 0)


def _is_cut_down(found: Preambles) -> Mask:
    depth = found.depth

    def near(word: Ints, wanted: Ints) -> Mask:
        """Rounding or dither may have moved it."""
        return np.asarray(np.abs(top(word, depth) - top(wanted, depth)) <= 2)

    pc = np.zeros(len(depth), np.int64)
    for each in st337.DEPTHS if len(depth) else ():
        pc[depth == each] = st337.preamble_words(each, DATA_TYPE)[2]
    tops = near(found.words[1], st337.PB[depth]) & near(found.words[2], pc)
    tops &= near(found.words[PREAMBLE_WORDS], SYNC[0, depth])
    return np.asarray(tops & (depth > st337.TOP_BITS) & ~(found.has_pa & found.has_pb))
