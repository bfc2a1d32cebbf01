"""The rules of TrueHD and MLP about time: major sync intervals, joins, data rate and the FIFO."""

from collections.abc import Iterator

import numpy as np

from mlpkit.core.arrays import Mask, following, ints
from mlpkit.core.findings.rules import Checks, Hits, where
from mlpkit.core.findings.severity import Severity
from mlpkit.core.stream.history import Carried
from mlpkit.core.text import counted
from mlpkit.truehd.read.clocks import MODULUS, Clocks
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.syntax import PEAK_RATE, PRACTICE, SPECIFICATION, UNIT, WORD

rule = Checks(AccessUnits, SPECIFICATION)
DELAY = Carried(0)
IS_LATE, IS_EARLY, IS_OVERFULL = Carried(False), Carried(False), Carried(False)


def _against_declared_rate(clocks: Clocks, row: int) -> str:
    return (
        f"{8 * clocks.previous_size[row]} bits in {clocks.interval[row]} samples, "
        f"where {PEAK_RATE.scaled(clocks.previous_peak[row]):.1f} bits a sample are declared"
    )


def _jump_words(clocks: Clocks, row: int) -> str:
    step = int(clocks.interval[row])
    if step < 0:
        return f"input_timing goes back by {counted(-step, 'sample')}"
    return f"input_timing jumps by {counted(step, 'sample')}" if step else "input_timing stands still"


def _onsets(units: AccessUnits, key: Carried[bool], fault: Mask) -> Mask:
    return units.clocks.trusted & fault & ~(units.clocks.follows & units.history.earlier(key, fault))


@rule("truehd.sync-interval", Severity.WARNING, "2.5")
def sync_interval(units: AccessUnits) -> Iterator[Hits]:
    """Major syncs are too close together or too far apart.

    They belong 8 to 128 units apart, or up to 32 in DVD-Audio. Two may follow each other at the start or at a
    join. A long interval delays the start of playback after a seek.
    """
    distances = units.distances
    distance = distances.next_row - distances.row
    is_double = distances.opens_programme & (distance == 1)
    is_cut_off = following(distances.opens_programme, True)
    measured = distances.next_row < distances.certain_until
    early = measured & (distance < UNIT.min_sync_interval) & ~is_double & ~is_cut_off
    yield Hits(
        distances.next_row[early],
        lambda hit: f"only {counted(distance[early][hit], 'unit')} since the last major sync",
    )

    limits = [configuration.syntax.max_sync_interval for configuration in units.intervals.configurations]
    most = ints(limits)[units.kinds_at(distances.row)]
    due = distances.row + most
    late = (due >= 0) & (due < np.minimum(distances.next_row, distances.certain_until))
    yield Hits(due[late], lambda hit: f"no major sync for {most[late][hit]} units")


@rule("truehd.join", Severity.INFO, "2.7")
def join(units: AccessUnits) -> Iterator[Hits]:
    """Two separately encoded parts meet here.

    Seamless-branching discs have many joins. Data rate and FIFO are not judged across one. The finding says
    if `input_timing` takes a step there that can make a receiver drop out, as `truehd.input-timing` explains.
    """
    clocks = units.clocks

    def message(row: int) -> str:
        harm = f"; {_jump_words(clocks, row)}, which an HDMI packer cannot follow"
        return units.describe_join(row) + (harm if clocks.jumps[row] else "")

    yield where(clocks.join, message)


@rule("truehd.input-timing", Severity.WARNING, source=PRACTICE)
def input_timing(units: AccessUnits) -> Iterator[Hits]:
    """`input_timing` goes back, stands still or jumps far ahead, although `output_timing` runs on.

    A player that sends TrueHD over HDMI has a packer, which places each unit by this clock. The packer loses
    its place at a step back, or at one of more than about twelve units, and the receiver may mute. The usual
    cause is a join. `mlpkit edit --set joins=mend` repairs it, unless units may be missing there.
    """
    clocks = units.clocks
    yield where(
        units.unless_at_hole(clocks.jumps & ~clocks.join),
        lambda row: f"{_jump_words(clocks, row)}, which an HDMI packer cannot follow",
    )


@rule("truehd.peak-rate", Severity.WARNING, "4.2.6")
def peak_rate(units: AccessUnits) -> Iterator[Hits]:
    """An access unit follows the one before sooner than the stream's declared peak rate allows.

    A multiplexer sizes its buffers from that figure, so playback may stall.
    """
    clocks = units.clocks
    # Whole numbers are quicker, so the size is put in the unit of `peak_data_rate`.
    size = clocks.previous_size * int(PEAK_RATE.unscaled(8))
    too_fast = clocks.paced & (size > clocks.previous_peak * clocks.interval)
    yield where(too_fast, lambda row: _against_declared_rate(clocks, row))


@rule("truehd.rate-limit", Severity.WARNING, "2.7.1")
def rate_limit(units: AccessUnits) -> Iterator[Hits]:
    """The data rate is above the format's limit: 18 Mbit/s, or 9.6 Mbit/s for DVD-Audio.

    Players need not keep up, and authoring tools refuse the stream.
    """
    rate = units.clocks.bit_rate
    limit = units.column(lambda configuration: configuration.syntax.max_bit_rate)
    yield where(rate > limit, lambda row: f"{rate[row] / 1e6:.2f} Mbit/s, against {limit[row] / 1e6:g}")


@rule("truehd.fixed-rate", Severity.WARNING, "4.2.5")
def fixed_rate(units: AccessUnits) -> Iterator[Hits]:
    """A stream that declares a fixed data rate falls below it.

    Its padding was probably stripped without setting `variable_rate`.
    """
    clocks, declared = units.clocks, units.column(lambda configuration: configuration.fixed_rate)
    if declared.any():
        # Sizes come in whole words, and times in whole samples.
        least_bits = PEAK_RATE.scaled(clocks.previous_peak) * (clocks.interval - 1) - 8 * WORD
        too_slow = declared & clocks.paced & ~clocks.jumps & (8 * clocks.previous_size < least_bits)
        yield where(too_slow, lambda row: _against_declared_rate(clocks, row))


@rule("truehd.constant-delay", Severity.WARNING, "4.2.4, Table 12")
def constant_delay(units: AccessUnits) -> Iterator[Hits]:
    """The FIFO delay changes in a stream that declares it constant.

    A decoder that relies on the flag would put out audio at the wrong time.
    """
    clocks, declared = units.clocks, units.column(lambda configuration: configuration.constant_delay)
    if declared.any():
        delay, previous = clocks.delay, units.history.earlier(DELAY, clocks.delay)
        changed = declared & clocks.follows & ~clocks.jumps & (delay != previous)
        yield where(changed, lambda row: f"the delay goes from {previous[row]} to {delay[row]} samples")


@rule("truehd.fifo-underflow", Severity.WARNING, "2.7")
def fifo_underflow(units: AccessUnits) -> Iterator[Hits]:
    """An access unit arrives after its audio is due.

    A hardware decoder that keeps to the stream's clocks runs dry. Software decoders ignore them. A run of
    late units is reported at its first.
    """
    clocks = units.clocks

    def message(row: int) -> str:
        late = -int(clocks.delay[row])
        doubt = f", or {MODULUS - late} early: the clocks wrap at {MODULUS}"
        return f"it is {late} samples late" + (doubt if late > clocks.longest_delay[row] else "")

    yield where(_onsets(units, IS_LATE, clocks.delay < 0), message)


@rule("truehd.fifo-delay", Severity.WARNING, source=PRACTICE)
def fifo_delay(units: AccessUnits) -> Iterator[Hits]:
    """An access unit arrives more than 75 ms before its audio is due.

    Dolby's encoders stay within that delay, and decoders may rely on it. A run of such units is reported at
    its first.
    """
    clocks = units.clocks

    def message(row: int) -> str:
        delay, limit = clocks.delay[row], clocks.longest_delay[row]
        waits = f"{delay:,} samples ({1000 * delay / units.sample_rate[row]:.1f} ms)"
        return f"the delay is too long: the unit waits {waits}, and the limit is {limit:,}"

    onsets = _onsets(units, IS_EARLY, clocks.delay > clocks.longest_delay)
    yield where(onsets & ~(clocks.jumps & clocks.follows), message)


@rule("truehd.fifo-overflow", Severity.WARNING, "2.7")
def fifo_overflow(units: AccessUnits) -> Iterator[Hits]:
    """More data waits to be decoded than a decoder's FIFO must hold.

    A hardware decoder with the smallest FIFO allowed loses data. A run of such units is reported at its
    first.
    """
    clocks, size = units.clocks, UNIT.fifo_size
    onsets = _onsets(units, IS_OVERFULL, clocks.fill > size)
    yield where(onsets, lambda row: f"{clocks.fill[row]:,} bytes wait in a FIFO of {size:,}")
