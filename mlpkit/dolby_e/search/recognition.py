"""Tells which form of Dolby E some bytes hold, or names what they hold instead."""

from collections.abc import Iterable
from dataclasses import replace

from mlpkit.carriers import st337
from mlpkit.carriers.st337 import Preambles
from mlpkit.core.arrays import Bytes
from mlpkit.core.stream.tracks import PcmFormat, Piece, Track
from mlpkit.core.text import counted
from mlpkit.dolby_e.search import bare, bursts
from mlpkit.dolby_e.search.places import Framing, Places
from mlpkit.dolby_e.search.remains import remains
from mlpkit.dolby_e.segments import OPENING_WORDS
from mlpkit.dolby_e.syntax import DATA_TYPE, SAMPLE_RATE

PLAIN_PCM = "plain PCM"
# Past this point of a track, samples are taken to be in the byte order that it declares, which costs less.
SWAPPED_REACH = 16 << 20
# Tried in turn for PCM without a header, in this much data around a preamble.
CHANNEL_COUNTS = (*range(2, 17), 24, 32, 64)
TRIAL_BYTES = 1 << 16
MISDESCRIBED_REACH = 1 << 18


def in_pcm(piece: Piece, pcm: PcmFormat) -> tuple[Framing, int] | None:
    """The form, and where the first burst is."""
    track, data, position = piece.track, piece.data, piece.position
    found = st337.find(data, pcm, st337.DEPTHS, OPENING_WORDS, by_pb=True)
    if pcm.channels > 1:
        if places := _first_pair(track, pcm, data, position, found):
            return Framing(pcm, timed=True), int(places.at[0])
        swapped = replace(pcm, big_endian=not pcm.big_endian)
        if position < SWAPPED_REACH and (places := _first_pair(track, swapped, data, position)):
            return Framing(swapped, timed=True), int(places.at[0])
    _note_remains(piece, found, pcm)
    if (
        position < MISDESCRIBED_REACH
        and not track.contents.is_ruined
        and set(track.contents.names) <= {PLAIN_PCM}
    ):
        _note_misdescribed(piece, pcm)
    if not track.contents.names:
        track.contents.note(PLAIN_PCM)
    return None


def in_bytes(piece: Piece) -> tuple[Framing, int] | None:
    """The same for a file with no header."""
    track, data, position = piece.track, piece.data, piece.position
    for stereo, at in st337.sample_formats(data, SAMPLE_RATE):
        pcm = _with_channels(stereo, data[max(at - stereo.frame_bytes, 0) :][:TRIAL_BYTES])
        if places := _first_pair(track, pcm, data, position):
            return Framing(pcm, timed=not _is_back_to_back(places, pcm, len(data))), int(places.at[0])
        _note_remains(piece, st337.find(data, stereo, st337.DEPTHS, 1), stereo)
    first = bare.first_sure(data)
    return None if first is None else (Framing(None), first)


def _note(track: Track, found: Iterable[tuple[str, Iterable[int]]], is_ruined: bool = False) -> None:
    for name, channels in found:
        track.contents.note(name, is_ruined=is_ruined, channels=channels)
        track.contents.withdraw(PLAIN_PCM)


def _note_remains(piece: Piece, found: Preambles, pcm: PcmFormat) -> None:
    for each in remains(found, pcm, piece.position, {}):
        _note(piece.track, [(each.description, each.channels)], is_ruined=True)
        if each.lasting_at is not None and piece.track.pcm:
            piece.track.contents.note_ruin(each.description, piece.origin.of(each.lasting_at))


def _note_misdescribed(piece: Piece, stated: PcmFormat) -> None:
    """A header with the wrong width or number of channels hides the stream from every player."""
    data = piece.data[:MISDESCRIBED_REACH]
    for stereo, at in st337.sample_formats(data, stated.rate):
        pcm = _with_channels(stereo, data[max(at - stereo.frame_bytes, 0) :][:TRIAL_BYTES])
        found = st337.find(data, pcm, st337.depths_in(pcm), OPENING_WORDS)
        is_there = any(
            each.certain.any() for each in bursts.by_pair(data, pcm, piece.position, found).values()
        )
        if is_there and (pcm.channels, pcm.sample_bytes) != (stated.channels, stated.sample_bytes):
            ours, theirs = (
                f"{counted(each.channels, 'channel')} of {8 * each.sample_bytes} bits"
                for each in (pcm, stated)
            )
            words = f"Dolby E in {ours}, which the header describes as {theirs}"
            _note(piece.track, [(words, range(stated.channels))], is_ruined=True)
            piece.track.contents.note_ruin(words, piece.origin.of(at))
            return


def _first_pair(
    track: Track, pcm: PcmFormat, data: Bytes, position: int, found: Preambles | None = None
) -> Places | None:
    found = found or st337.find(data, pcm, st337.depths_in(pcm), OPENING_WORDS)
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
