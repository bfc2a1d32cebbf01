"""TrueHD's audio blocks put together bit by bit, by code that shares no width with the grammar."""

from mlpkit.truehd import Segment, build_access_unit, build_major_sync
from tests.objects.payloads import bits, octets

TYPE_A, TYPE_B, TYPE_C = 0x31EA, 0x31EB, 0x31EC
# A restart header that promises nothing.
STEREO = {
    "max_chan": 1,
    "max_matrix_chan": 1,
    "max_shift": 7,
    "max_lsbs": 31,
    "max_bits": 24,
    "max_bits_repeat": 24,
}


def gated(text):
    return "0" if text is None else "1" + text


def taps(*values, shift=8, width=12, scale=0, history=None):
    """A filter. `history` is a width, a shift and the values."""
    if not values:
        return "0000"
    text = bits((4, len(values)), (4, shift), (5, width), (3, scale))
    text += bits(*((width, each) for each in values if width))
    if history:
        width, scale, *values = history
        history = bits((4, width), (4, scale), *((width, each) for each in values))
    return text + gated(history)


def channel(width=0, book=0, fir=None, iir=None, offset=None):
    """By default a silent one, which takes no bits in a row."""
    offset = None if offset is None else bits((15, offset))
    return gated(fir) + gated(iir) + gated(offset) + bits((2, book), (5, width))


def step(target, *weights, frac_bits=0, bypass=0, noise=None):
    """Of type A, which has two more weights than channels, or with `noise` of type B."""
    codes = (gated(bits((frac_bits + 2, each)) if each else None) for each in weights)
    level = "" if noise is None else bits((4, noise))
    return bits((4, target), (4, frac_bits), (1, bypass)) + "".join(codes) + level


def matrix(*steps):
    return bits((4, len(steps))) + "".join(steps)


def sloped(weight=0, slope=None, gain=0, frac_bits=0):
    """Of type C for two channels: channel 0 becomes channel 1 at this weight."""
    text = "11" + bits(
        (4, 0), (4, 0), (4, frac_bits), (3, gain + 1), (2, 0), (4, 0), (2, 2), (frac_bits + 2, weight)
    )
    return text + ("0" if slope is None else "111" + bits((4, 15), (2, 0), (16, slope)))


def header(*channels, size=None, matrix=None, shifts=None, quantisers=None):
    """For two channels. One that is not given, or is None, stays as it was."""
    lists = (each and bits(*((4, value) for value in each)) for each in (shifts, quantisers))
    text = "0" + gated(size and bits((9, size))) + gated(matrix) + "".join(map(gated, lists))
    return text + "".join(map(gated, (*channels, None, None)[:2]))


def opening(first=None, rows="", **options):
    """The block of a restart header, with a second channel that is silent."""
    return header(first or channel(), channel(), **{"size": 40} | options) + rows


def later(*channels, rows="", **options):
    return "10" + header(*channels, **options) + rows


def unit(*blocks, sync=None, end=b"", **restart):
    """A stream of one unit. The first block follows the restart header, and each other has its own flags."""
    text = "0".join(blocks) + "1"
    # What `end` adds must come after the padding. The restart header and its flags take 135 bits.
    padding = "0" * (-(len(text) + 135) % 16) if end else ""
    audio = octets(text + padding + "".join(f"{byte:08b}" for byte in end))
    segment = Segment(audio, STEREO | restart, None if end else 0)
    return build_access_unit([segment], input_timing=-100, major_sync=sync or build_major_sync())
