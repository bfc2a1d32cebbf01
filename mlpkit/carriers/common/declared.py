"""What containers do alike with the audio tracks that they declare."""

from collections.abc import Mapping

from mlpkit.carriers.base import Carrier
from mlpkit.carriers.common.interleaving import Interleaver, merge_monos
from mlpkit.carriers.common.rules import SHORT
from mlpkit.core.stream.tracks import Track

MOST_TRACKS = 256
# A coded track is searched this far for its first frame.
SEARCH_LIMIT = 16 << 20
USUAL_NAMES = {"ac3": "AC-3", "eac3": "E-AC-3", "ac4": "AC-4"}


def is_read(carrier: Carrier, track: Track, words: str) -> bool:
    """Whether a track may hold a stream. If not, it is named by `words`, such as its codec's name."""
    if not track.pcm:
        track.search_limit = SEARCH_LIMIT
        if track.codec not in carrier.codecs:
            track.note(USUAL_NAMES.get(words, words))
            track.wanted = False
    return track.wanted


def add_merged(carrier: Carrier, monos: Mapping[int, Track]) -> dict[Track, Interleaver]:
    """Completes a carrier's tracks with its mono ones, merged. Gives the interleaver of each of those."""
    mergers = merge_monos(monos)
    for merger in mergers:
        carrier.add_track(merger.track)
    wanted = [track for track in carrier.tracks if track.wanted]
    for track in wanted:
        track.has_siblings = len(wanted) > 1
    return {mono: merger for merger in mergers for mono in merger.monos}


def without_audio(carrier: Carrier, has_video: bool) -> list[str]:
    """What a file holds if it has no audio track, in words."""
    return [] if carrier.tracks else ["only video" if has_video else "no audio"]


def check_length(
    carrier: Carrier, track: Track, name: str | None, offset: int, reached: float, stated: float, slack: float
) -> bool:
    """Reports a track that ends more than `slack` seconds before the length that its container states."""
    if is_short := reached < stated - slack:
        carrier.report(SHORT, offset, f"{name} ends at {reached:.3f} s of {stated:.3f} s", track)
    return is_short
