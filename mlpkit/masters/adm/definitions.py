"""The channels and layouts that every ADM reader knows by number, from ITU-R BS.2094."""

from collections.abc import Sequence

from mlpkit.core.errors import UsageError
from mlpkit.core.text import abridged

# By their azimuth in the middle layer, the upper layer and at the top. Left is positive.
M_P030, M_M030, M_000, LFE, M_P110, M_M110, M_P022, M_M022, M_180, M_P090, M_M090, T_000 = range(0x01, 0x0D)
U_000, U_180, U_P090, U_M090, M_P060, M_M060 = 0x0E, 0x11, 0x13, 0x14, 0x18, 0x19
M_P135, M_M135, U_P135, U_M135, LFE_RIGHT = 0x1C, 0x1D, 0x1E, 0x1F, 0x21
U_P045, U_M045, M_PSC, M_MSC = range(0x22, 0x26)
NAMES = {
    M_P030: "L Lt",
    M_M030: "R Rt",
    M_000: "C",
    LFE: "LFE",
    LFE_RIGHT: "LFE2",
    M_P110: "Ls Lsd",
    M_M110: "Rs Rsd",
    M_P022: "Lc",
    M_M022: "Rc",
    M_PSC: "Lsc",
    M_MSC: "Rsc",
    M_P060: "Lw",
    M_M060: "Rw",
    M_P090: "Lss",
    M_M090: "Rss",
    M_P135: "Lb Lsr Bsl",
    M_M135: "Rb Rsr Bsr",
    M_180: "Cb Cs S",
    T_000: "Tc Oh",
    U_000: "Tfc Ch",
    U_P045: "Tfl Lh",
    U_M045: "Tfr Rh",
    U_P090: "Tsl Lhs",
    U_M090: "Tsr Rhs",
    U_P135: "Tbl Lhr",
    U_M135: "Tbr Rhr",
    U_180: "Chr",
}
CHANNELS = {name: number for number, names in NAMES.items() for name in names.split()}
FRONT = M_P030, M_M030, M_000
SEVEN_ONE = *FRONT, LFE, M_P090, M_M090, M_P135, M_M135
PACKS = {
    frozenset(channels): number
    for number, channels in {
        0x01: (M_000,),
        0x02: (M_P030, M_M030),
        0x03: (*FRONT, LFE, M_P110, M_M110),
        0x0A: FRONT,
        0x0B: (*FRONT, M_180),
        0x0C: (*FRONT, M_P110, M_M110),
        0x0D: (*FRONT, LFE, M_P110, M_M110, M_180),
        0x0F: SEVEN_ONE,
        0x17: (*SEVEN_ONE, U_P045, U_M045, U_P135, U_M135),
    }.items()
}


def channels_of(names: Sequence[str]) -> list[int]:
    """With loudspeakers behind them, the surrounds stand at the sides."""
    has_back = any(CHANNELS.get(name) in (M_P135, M_M135) or name == "Lsd" for name in names)
    known = CHANNELS | ({"Ls": M_P090, "Rs": M_M090} if has_back and "Lss" not in names else {})
    numbers = [known.get(name, 0) for name in names]
    if unplaced := [
        name for name, each in zip(names, numbers, strict=True) if not each or numbers.count(each) > 1
    ]:
        raise UsageError(f"ADM has no loudspeaker of its own for each of the channels {abridged(unplaced)}")
    return numbers
