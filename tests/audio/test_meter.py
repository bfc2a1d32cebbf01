"""The meter, on the test signals of EBU Tech 3341 and 3342 and on others whose answer is known."""

from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mlpkit.audio.meter import Meter
from mlpkit.core.kernels.loudness import design
from mlpkit.core.kernels.loudness.fallback import NumPyFilters
from mlpkit.core.kernels.loudness.filters import filters_for

STEREO, SEVEN_ONE = ("L", "R"), ("L", "R", "C", "LFE", "Lb", "Rb", "Ls", "Rs")
RATE = 48000


def sine(level, seconds, frequency=1000, phase=0, rate=RATE):
    times = np.arange(round(seconds * rate)) / rate
    return 10 ** (level / 20) * np.sin(2 * np.pi * frequency * times + phase)


def spread(signal, sounding=STEREO, channels=STEREO):
    return np.outer(signal, [name in sounding for name in channels]).astype(np.float32)


def metered(signal, sounding=STEREO, channels=STEREO, rate=RATE):
    meter = Meter(channels, rate)
    meter.add(spread(signal, sounding, channels))
    return meter


def through_tones(*parts):
    """The meter and its short-term readings, after stereo tones of 1 kHz, each a level and its seconds."""
    meter, readings = Meter(STEREO, RATE), []
    for level, seconds in parts:
        second, samples = spread(sine(level, 1)), round(seconds * RATE)
        for done in range(0, samples, RATE):
            readings += meter.add(second[: samples - done])
    return meter, readings


@pytest.mark.parametrize(
    ("parts", "loudness"),
    [
        ([(-23, 20)], -23),
        ([(-33, 20)], -33),
        ([(-36, 10), (-23, 60), (-36, 10)], -23),
        ([(-72, 10), (-36, 10), (-23, 60), (-36, 10), (-72, 10)], -23),
        ([(-26, 20), (-20, 20.1), (-26, 20)], -23),
    ],
)
def test_tech_3341_cases_1_to_5(parts, loudness, extension):
    assert through_tones(*parts)[0].integrated == pytest.approx(loudness, abs=0.1)


def test_tech_3341_case_6(backend):
    meter = Meter(("L", "R", "C", "Ls", "Rs"), RATE)
    meter.add(np.transpose([sine(level, 2) for level in (-28, -28, -24, -30, -30)]).astype(np.float32))
    assert meter.integrated == pytest.approx(-23, abs=0.1)


def test_tech_3341_case_9(backend):
    readings = through_tones(*[(-20, 1.34), (-30, 1.66)] * 5)[1]
    assert np.isnan(readings[:3]).all()
    assert readings[29:] == pytest.approx([-23] * 121, abs=0.1)


def is_within_tech_3341s_tolerance(meter, peak):
    return -0.4 <= meter.true_peak - peak <= 0.2


@pytest.mark.parametrize(
    ("divisor", "degrees", "peak"), [(4, 0, -6), (4, 45, -6), (6, 60, -6), (8, 67.5, -6), (4, 45, 3)]
)
def test_tech_3341_cases_15_to_19(divisor, degrees, peak, backend):
    signal = sine(peak, 0.1, RATE / divisor, np.radians(degrees))
    fade = np.minimum(np.arange(len(signal)) / (0.01 * RATE), 1)
    assert is_within_tech_3341s_tolerance(metered(signal * fade * fade[::-1]), peak)


@pytest.mark.parametrize("offset", range(4))
def test_tech_3341_cases_20_to_23(offset, backend):
    """One loud period of a quarter of the rate within a tone of a sixth, made at four times the rate."""
    tone = np.tile(0.5 * np.sin(2 * np.pi * np.arange(24) / 24), 200)
    fine = np.concatenate([tone, np.sin(2 * np.pi * np.arange(16) / 16), tone])
    spectrum = np.fft.rfft(fine)
    spectrum[len(fine) // 8 :] = 0
    assert is_within_tech_3341s_tolerance(metered(np.fft.irfft(spectrum)[offset::4]), 0)


@pytest.mark.parametrize(
    ("levels", "span"), [((-20, -30), 10), ((-20, -15), 5), ((-40, -20), 20), ((-50, -35, -20, -35, -50), 15)]
)
def test_tech_3342_cases_1_to_4(levels, span, extension):
    assert through_tones(*((level, 20) for level in levels))[0].range == pytest.approx(span, abs=0.1)


@pytest.mark.parametrize("seconds", [0.4, 2.9, 3, 3.2])
def test_a_steady_tone_has_no_range(seconds, backend):
    meter = through_tones((-23, seconds))[0]
    assert (meter.integrated, meter.range) == (pytest.approx(-23, abs=0.05), 0)


def test_less_than_one_window_has_only_a_peak(backend):
    meter = through_tones((-23, 0.399))[0]
    assert (meter.integrated, meter.range, meter.true_peak) == (None, None, pytest.approx(-23, abs=0.02))


@pytest.mark.parametrize(
    ("channel", "loudness"), [("L", -26.01), ("C", -26.01), ("Lb", -26.01), ("Rs", -24.52), ("LFE", None)]
)
def test_each_channel_has_the_standards_weight(channel, loudness, backend):
    meter = metered(sine(-23, 0.6, 997), [channel], SEVEN_ONE)
    assert meter.integrated == (loudness and pytest.approx(loudness, abs=0.02))
    assert meter.true_peak == pytest.approx(-23, abs=0.05)


def test_the_filters_at_48_khz_are_the_standards():
    assert np.allclose(design.k_weighting(48000), design.TABLED_STAGES, rtol=0, atol=1e-12)


@pytest.mark.parametrize("rate", [32000, 44100, Fraction(1792 * 30000, 1001), 192000])
@pytest.mark.parametrize("frequency", [40, 997, 10000])
def test_the_weighting_is_the_same_at_every_rate(rate, frequency):
    level = metered(sine(-23, 1, frequency, rate=float(rate)), rate=rate).integrated
    assert level == pytest.approx(metered(sine(-23, 1, frequency)).integrated, abs=0.05)


@pytest.mark.parametrize("level", [-6, -86])
def test_the_true_peak_lies_between_the_samples(level, backend):
    signal = sine(level, 0.5, 12000, np.pi / 4) * np.hanning(24000)
    assert 20 * np.log10(signal.max()) == pytest.approx(level - 3.01, abs=0.01)
    assert metered(signal).true_peak == pytest.approx(level, abs=0.1)


def test_a_cut_does_not_ring(backend):
    assert metered(np.full(1000, 0.5)).true_peak == -6.02


def test_silence_keeps_the_audio_around_it_apart():
    meter = metered(sine(-23, 0.2))
    meter.add_silence(3600)
    meter.add(spread(sine(-23, 0.2)))
    # Two windows are half full, and two a quarter.
    assert meter.integrated == pytest.approx(-23 + 10 * np.log10(3 / 8), abs=0.1)


@pytest.mark.parametrize(("value", "bits"), [(0, 0), (-(1 << 31), 1), (5 << 16, 16), (-3 << 8, 24)])
def test_the_bits_in_use_are_counted_from_the_top(value, bits, backend):
    meter, samples = Meter(SEVEN_ONE[:3], RATE), np.zeros((300, 3), np.int32)
    samples[-1, -1] = value
    meter.add(samples)
    meter.add_silence(0.1)
    assert meter.bits == bits
    meter.add(samples.astype(np.float32))
    assert meter.bits is None


def test_floats_that_are_no_audio_give_figures_that_json_can_hold(backend):
    meter = metered(np.tile([np.nan, np.inf, -3e38, 3e38], 5000), ["L"], ["L"])
    assert np.isfinite([meter.integrated, meter.range, meter.true_peak]).all()


@pytest.mark.usefixtures("extension")
@settings(max_examples=25)
@given(st.integers(0, 1 << 32))
def test_c_in_pieces_gives_what_numpy_gives_at_once(seed):
    rng = np.random.default_rng(seed)
    weights, length = rng.choice([0, 1, 1.41], rng.integers(1, 20)), int(rng.integers(1, 1500))
    # Loud samples are rare, so that C passes over most runs, and must not pass over the wrong one.
    samples = (rng.standard_normal((length, len(weights))) * rng.random((length, 1)) ** 60 / 8).astype("f4")
    samples = (samples * 2**31).astype(np.int32) if seed % 2 else samples
    ours, theirs = filters_for(weights, RATE), NumPyFilters(weights, RATE)
    pieces = [piece.copy() for piece in np.split(samples, np.sort(rng.integers(0, length, 12)))]
    energies = [ours.run(piece, np.array([len(piece)]))[0] for piece in pieces]
    wanted = theirs.run(samples, np.cumsum([len(piece) for piece in pieces]))
    assert energies == pytest.approx(wanted, rel=1e-5, abs=1e-12)
    assert (ours.peak, ours.used_bits) == (pytest.approx(theirs.peak, rel=1e-5), theirs.used_bits)


def test_numpy_in_pieces_gives_what_it_gives_at_once(no_extension):
    samples = np.random.default_rng(0).standard_normal((30000, 2)).astype(np.float32)
    whole, cut = Meter(STEREO, RATE), Meter(STEREO, RATE)
    whole.add(samples)
    for piece in np.split(samples, [0, 5, 20, 40, 4800, 20000]):
        cut.add(piece)
    assert (cut.integrated, cut.true_peak) == (whole.integrated, whole.true_peak)
