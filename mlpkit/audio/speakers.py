"""Where each named channel goes in a WAV file, and how much it counts towards loudness."""

from collections.abc import Sequence

from mlpkit.carriers.wav.writer import SPEAKERS

BITS = {names[0]: bit for bit, names in SPEAKERS.channel_names.items()}
# The formats' names for the channels that each loudspeaker of a WAV file can take, the best fit first.
CHANNELS_OF = {
    "FL": ("L", "Lt"),
    "FR": ("R", "Rt"),
    "FC": ("C",),
    "LFE": ("LFE",),
    "SL": ("Lss", "Ls"),
    "SR": ("Rss", "Rs"),
    "BL": ("Lb", "Lsr", "Bsl", "Ls"),
    "BR": ("Rb", "Rsr", "Bsr", "Rs"),
    "FLC": ("Lc", "Lsc"),
    "FRC": ("Rc", "Rsc"),
    "BC": ("Cb", "Cs", "S"),
    "TC": ("Tc", "Oh"),
    "TFL": ("Tfl", "Lh", "Tsl", "Lhs"),
    "TFC": ("Tfc", "Ch"),
    "TFR": ("Tfr", "Rh", "Tsr", "Rhs"),
    "TBL": ("Tbl", "Lhr"),
    "TBC": ("Chr",),
    "TBR": ("Tbr", "Rhr"),
}
# A WAV file has no bit for these. They follow the others, in FFmpeg's order.
UNPLACED = ("Lw", "Rw", "Lsd", "Rsd", "LFE2")
# In the order that broadcasters deliver.
USUAL_LAYOUTS = {
    len(each): each
    for each in map(tuple, map(str.split, ("C", "L R", "L R C LFE Ls Rs", "L R C LFE Lss Rss Lb Rb")))
}
# ITU-R BS.1770, Table 4: loudspeakers at ear height between 60 and 120 degrees count 1.5 dB more.
SIDE_WEIGHT = 1.41
WEIGHTS = dict.fromkeys(("Ls", "Rs", "Lss", "Rss", "Lsd", "Rsd", "Lw", "Rw"), SIDE_WEIGHT)
WEIGHTS |= {"LFE": 0, "LFE2": 0}


def speakers_of(channels: Sequence[str]) -> dict[str, str]:
    """The loudspeaker of each channel that has one, as FFmpeg names it."""
    placed: dict[str, str] = {}
    for speaker, names in CHANNELS_OF.items():
        if name := next((name for name in names if name in channels and name not in placed), None):
            placed[name] = speaker
    return placed


def in_wav_order(channels: Sequence[str]) -> tuple[str, ...]:
    ranks = {name: len(BITS) + index for index, name in enumerate(UNPLACED)}
    ranks |= {name: BITS[speaker] for name, speaker in speakers_of(channels).items()}
    return tuple(sorted(channels, key=lambda name: ranks.get(name, len(BITS) + len(UNPLACED))))


def channels_in(mask: int | None, count: int) -> tuple[str, ...] | None:
    """The channels of some PCM, by the mask of its WAV file or else by their number.

    None if there is no telling.
    """
    speakers = [
        speaker for speaker, bit in sorted(BITS.items(), key=lambda each: each[1]) if (mask or 0) >> bit & 1
    ]
    if not speakers or len(speakers) > count:
        return USUAL_LAYOUTS.get(count)
    # Without side loudspeakers, those at the back are the surrounds.
    names = [
        CHANNELS_OF[each][-1 if each in ("BL", "BR") and "SL" not in speakers else 0] for each in speakers
    ]
    return *names, *(f"Ch{number + 1}" for number in range(len(names), count))


def channel_mask(channels: Sequence[str]) -> int:
    return sum(1 << BITS[speaker] for speaker in speakers_of(channels).values())


def weight(channel: str) -> float:
    return WEIGHTS.get(channel, 1)
