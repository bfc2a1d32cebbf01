"""The decoder on blocks that are written by hand: its arithmetic, and each of its limits from both sides."""

import pytest

import mlpkit
from mlpkit.truehd import Segment, build_access_unit, build_major_sync, build_mlp_major_sync
from mlpkit.truehd.audio.faults import DIALNORM, FAULTS, LIMIT_RULES, RULES, UNDECODABLE
from tests.audio.blocks import (
    STEREO,
    TYPE_B,
    TYPE_C,
    channel,
    header,
    later,
    matrix,
    opening,
    sloped,
    step,
    taps,
    unit,
)
from tests.audio.streams import audio
from tests.objects.payloads import bits, octets

pytestmark = pytest.mark.usefixtures("extension")

MLP = build_mlp_major_sync(channel_assignment=1)
COPY = step(0, 0, 1, 0, 0)


def samples(data):
    """Of the first two channels, as 24-bit integers."""
    return (audio(data)[0] * 2**23).astype(int).T.tolist()


def test_a_residual_is_made_of_its_word_its_plain_bits_and_the_offset():
    data = unit(opening(channel(7, book=2, offset=-3), "0101110" * 40, quantisers=(4, 0)))
    assert samples(data) == [[(3 * 8 + 6 - 8 - 3) * 16] * 40, [0] * 40]


@pytest.mark.parametrize(
    ("book", "words", "values"),
    [
        (1, "000000001 001 100 111 011 010000001", [-9, -3, -2, 1, 2, 8]),
        (2, "000000001 001 10 11 011 010000001", [-8, -2, -1, 0, 1, 7]),
        (3, "000000001 001 1 011 0101 010000001", [-7, -1, 0, 1, 2, 7]),
    ],
)
def test_each_code_book_has_its_words_and_its_centre(book, words, values):
    rows = "".join((words.split() * 7)[:40])
    assert samples(unit(opening(channel(book=book), rows)))[0][:6] == values


def test_the_fir_filter_predicts_from_samples_and_the_iir_filter_from_errors():
    rising = unit(opening(channel(offset=5), size=8), later(channel(fir=taps(512, -256), offset=1), size=32))
    assert samples(rising)[0][7:12] == [5, 6, 8, 11, 15]
    ringing = unit(opening(channel(iir=taps(-128, 64, history=(8, 2, 100, -50)))))
    assert samples(ringing)[0][:3] == [-250, 100, 0]


def test_noise_of_type_a_is_two_inputs_of_the_matrix():
    steps = matrix(step(0, 0, 0, 1, 0), step(1, 0, 0, 0, 1))
    left, right = samples(unit(opening(matrix=steps), dither_seed=0x123456))
    assert (left[:3], right[:3]) == ([36, -91, -8], [104, 82, 30])
    assert samples(unit(opening(matrix=steps), dither_seed=0x123456, dither_shift=2))[0][:2] == [144, -364]


def test_noise_of_type_b_comes_from_the_table():
    data = unit(
        opening(matrix=matrix(step(0, 0, 0, noise=7))), dither_seed=0x123456, restart_sync_word=TYPE_B
    )
    assert samples(data)[0][:2] == [59, 26]


def test_bypassed_bits_and_output_shifts_come_after_the_matrix():
    steps = matrix(step(1, -1, 0, 0, 0, bypass=1))
    left, right = samples(unit(opening(channel(offset=10), "01" * 20, matrix=steps, shifts=(-1, 3))))
    assert (left[:2], right[:2]) == ([5, 5], [-80, -72])


def test_a_slope_moves_the_weight_through_the_unit():
    block = header(channel(), channel(offset=1000), size=40, matrix=sloped(0, slope=1))
    assert samples(unit(block, restart_sync_word=TYPE_C))[0] == [1000 * t * 1638 >> 16 for t in range(40)]


@pytest.mark.parametrize("width", [25, 31])
def test_plain_bits_may_be_more_than_a_sample_has_as_from_ffmpegs_encoder(width):
    data = unit(opening(channel(width), bits((width, (1 << width - 1) - 8_000_000)) * 40))
    assert samples(data)[0] == [-8_000_000] * 40


def test_the_assignment_puts_each_channel_in_its_place():
    assert samples(unit(opening(channel(offset=7)), ch_assign=[1, 0])) == [[0] * 40, [7] * 40]


def split(*sizes, **restart):
    first, *others = sizes
    return unit(opening(size=first), *(later(size=size) for size in others), **restart)


def filtered(**filters):
    return unit(opening(size=8), later(channel(**filters), size=32))


def constant(value, **options):
    """In the first channel, from 24 plain bits."""
    restart = options.pop("restart", {})
    return unit(opening(channel(24), bits((24, value + (1 << 23))) * 40, **options), **restart)


def protected(stated, width=1, sync=None):
    count = 160 if sync else 40
    block = header(channel(width), channel(), size=count) + bits((16, stated)) + "0" * (width * count + 8)
    return unit(block, error_protect=1, sync=sync)


def wide(channels, width=0, **restart):
    """At 192 kHz, with so many channels in substream 0."""
    rows = 160 * channels * width
    block = (
        "01"
        + bits((9, 160))
        + "000"
        + ("1" + channel(width)) * channels
        + bits((16, rows))
        + "0" * (rows + 8)
    )
    speakers = {5: 0b1011, 6: 0b1111, 7: 0b1001011}[channels]
    sync = build_major_sync(audio_sampling_frequency=2, ch8_presentation_channel_assignment=speakers)
    return unit(
        block, sync=sync, max_chan=channels - 1, max_matrix_chan=channels - 1, error_protect=1, **restart
    )


def two_substreams(min_chan):
    """The second must code channels 2 and 3."""
    sync = build_major_sync(substreams=2, ch6_substreams=3, ch6_presentation_channel_assignment=0b111)
    upper = "01" + bits((9, 40)) + "000" + ("1" + channel()) * (4 - min_chan) + "1"
    restart = STEREO | {"min_chan": min_chan, "max_chan": 3, "max_matrix_chan": 3}
    segments = [Segment(octets(opening() + "1"), STEREO, 0), Segment(octets(upper), restart, 0)]
    return build_access_unit(segments, input_timing=-100, major_sync=sync)


def bypassing(**sync):
    count = 160 if sync.get("audio_sampling_frequency") == 10 else 80
    block = opening(rows="0" * count, size=count, matrix=matrix(step(0, 1, 0, 0, 0, bypass=1)))
    return unit(block, sync=build_major_sync(**{"audio_sampling_frequency": 1} | sync))


def of_type_c(first=None, rows="", **options):
    return unit(opening(first, rows, **options), restart_sync_word=TYPE_C)


def changing(times):
    blocks = [later(channel(fir=taps()), size=size) for size in (8, 8, 16)[-times:]]
    return unit(opening(size=32 - 8 * times), *blocks)


# For each fault, pairs of streams: one that just keeps the limit, and one that just breaks it.
LIMITS = [
    ("late_restart", lambda flags: unit(opening(size=8), flags + header(size=32)), "10", "11"),
    ("sync_word", lambda word: unit(opening(), restart_sync_word=word), TYPE_C, TYPE_C + 1),
    ("channel_range", lambda last: unit(opening(), max_chan=last), 1, 2),
    ("channel_cover", two_substreams, 2, 3),
    ("channel_overlap", two_substreams, 2, 1),
    ("assignment", lambda second: unit(opening(), ch_assign=[1, second]), 0, 1),
    ("assignment", lambda second: unit(opening(), ch_assign=[0, second]), 1, 63),
    ("block_size", lambda size: split(size), 40, 48),
    ("block_size", lambda size: split(8, size), 32, 24),
    ("block_size", lambda size: split(size, 40 - size), 8, 7),
    ("overrun", lambda count: unit(opening(channel(24), "1" * 24 * count)), 40, 30),
    ("leftover", lambda end: unit(opening(), end=end), b"\xd2\x34\x20\x01", b"\xd2\x35\xd2\x35"),
    ("leftover", lambda end: unit(opening(), end=end), b"", b"\0\1"),
    ("bit_count", protected, 40, 41),
    ("target", lambda target: unit(opening(matrix=matrix(step(target, 1, 0, 0, 0)))), 1, 2),
    ("frac_bits", lambda count: unit(opening(matrix=matrix(step(0, 1, 0, 0, 0, frac_bits=count)))), 14, 15),
    ("frac_bits", lambda count: of_type_c(matrix=sloped(frac_bits=count)), 14, 15),
    ("weight_range", lambda slope: of_type_c(matrix=sloped(slope=slope, gain=6)), 127, 128),
    ("weight_range", lambda weight: of_type_c(matrix=sloped(weight, slope=127, gain=6)), 0, 1),
    ("great_width", lambda width: unit(opening(channel(width), ("1" + "0" * (width - 1)) * 40)), 24, 25),
    ("width", lambda width: unit(opening(channel(width), quantisers=(3, 0))), 3, 2),
    ("filter_order", lambda order: filtered(fir=taps(*[1] * order)), 8, 9),
    ("filter_order", lambda order: filtered(iir=taps(*[1] * order)), 4, 5),
    ("filter_order", lambda order: filtered(fir=taps(*[1] * order), iir=taps(1)), 7, 8),
    ("filter_shifts", lambda shift: filtered(fir=taps(1, shift=9), iir=taps(1, shift=shift)), 9, 10),
    ("tap_width", lambda scale: filtered(fir=taps(1, scale=scale)), 4, 5),
    ("tap_width", lambda width: filtered(fir=taps(0, width=width)), 1, 0),
    ("fir_history", lambda name: filtered(**{name: taps(1, history=(4, 0, 1))}), "iir", "fir"),
    ("odd_block_size", lambda size: split(size, 40 - size), 16, 17),
    ("block_count", lambda sizes: split(*sizes), (8, 8, 8, 16), (8,) * 5),
    ("block_count", lambda sizes: split(*sizes, restart_sync_word=TYPE_B), (8, 32), (8, 8, 24)),
    ("block_count", lambda sync: split(*(8,) * 5, sync=sync), MLP, None),
    ("max_shift", lambda shift: unit(opening(shifts=(0, shift)), max_shift=3), 3, 4),
    ("max_lsbs", lambda most: constant(0, restart={"max_lsbs": most}), 24, 23),
    ("max_bits", lambda value: constant(value, restart={"max_bits": 9, "max_bits_repeat": 9}), 511, 512),
    ("max_bits", lambda value: constant(value, restart={"max_bits": 9, "max_bits_repeat": 9}), -512, -513),
    ("max_bits_repeat", lambda second: unit(opening(), max_bits_repeat=second), 24, 23),
    ("type_a_channels", wide, 6, 7),
    ("step_count", lambda count: unit(opening(matrix=matrix(*[COPY] * count))), 8, 9),
    ("step_count", lambda count: unit(opening(matrix=matrix(*[COPY] * count)), sync=MLP), 6, 7),
    ("bypass", lambda code: bypassing(audio_sampling_frequency=code), 1, 10),
    ("bypass", lambda flags: bypassing(**{"substream_info.reserved": flags}), 1, 2),
    ("low_filter_shift", lambda shift: filtered(fir=taps(1, shift=shift)), 8, 7),
    ("lowest_tap", lambda tap: filtered(fir=taps(tap, width=16)), -32767, -32768),
    ("history_range", lambda value: filtered(iir=taps(0, history=(15, 10, value))), 8191, 8192),
    ("spare_bit", lambda word: unit(opening(channel(book=3), word + "1" * 39)), "010000001", "010000000"),
    (
        "coded_bits",
        lambda word: unit(opening(channel(21, 3, offset=-1), (word + "0" * 21) + ("1" + "0" * 21) * 39)),
        "001",
        "000000001",
    ),
    ("long_rows", lambda width: wide(5, width), 20, 21),
    ("changes", changing, 2, 3),
    (
        "sample_range",
        lambda offset: unit(
            opening(channel(24, offset=offset), "1" * 960, matrix=matrix(step(0, 0, 0, 0, 0)))
        ),
        0,
        1,
    ),
    ("output_range", lambda value: constant(value, shifts=(1, 0)), (1 << 22) - 1, 1 << 22),
    (
        "dither_shift",
        lambda shift: unit(opening(matrix=matrix(step(0, 1, 0, 1, 0))), dither_shift=shift),
        0,
        1,
    ),
    ("negative_shift", lambda shift: unit(opening(shifts=(shift, 0))), 0, -1),
    ("late_matrix", lambda steps: unit(opening(size=8), later(size=32, matrix=steps)), None, matrix(COPY)),
    ("early_filter", lambda history: unit(opening(channel(iir=taps(1, history=history)))), (4, 0, 1), None),
]


def findings(data):
    of_blocks = {rule.id for rule in RULES.rules if rule is not DIALNORM}
    return [each for each in mlpkit.verify(data, decode=True).findings if each.rule in of_blocks]


@pytest.mark.parametrize(("name", "make", "within", "beyond"), LIMITS, ids=[name for name, *_ in LIMITS])
def test_each_limit_from_both_sides(name, make, within, beyond):
    (fault,) = [each for each in FAULTS if each.name == name]
    assert findings(make(within)) == []
    (finding,) = findings(make(beyond))
    assert finding.rule == LIMIT_RULES.get(fault.kind, UNDECODABLE).id
    assert fault.doc.replace("`", "")[1:-1] in finding.message


def test_every_fault_is_tried():
    assert {name for name, *_ in LIMITS} == {each.name for each in FAULTS}
