"""The rules of TrueHD and MLP about the integrity and structure of access units."""

from collections.abc import Callable, Iterator

import numpy as np

from mlpkit.core.arrays import Ints, Mask, ints, is_among, preceding, rows_of
from mlpkit.core.findings.gap_rules import gap_rules
from mlpkit.core.findings.rules import Checks, Hits, at, where
from mlpkit.core.findings.severity import Severity
from mlpkit.core.text import counted
from mlpkit.core.timecode import rate_name
from mlpkit.truehd.info import Presentation
from mlpkit.truehd.read.clocks import TERMINATED
from mlpkit.truehd.read.frames import IS_SWAPPED, LATEST, TIMESTAMP_HEADER, AccessUnits
from mlpkit.truehd.read.segments import NO_TERMINATOR, terminators
from mlpkit.truehd.syntax import FBB, PRACTICE, RESTART, SPECIFICATION
from mlpkit.truehd.timestamp import drops_frames

rule = Checks(AccessUnits, SPECIFICATION)
GAPS = gap_rules(AccessUnits, "truehd", SPECIFICATION, "3.1")


def _listed(numbers: Ints) -> str:
    return ", ".join(map(str, numbers))


def _in_substreams(units: AccessUnits, mask: Mask, message: str) -> Hits:
    """One finding for each unit, naming the substreams at fault."""
    at_fault = np.asarray(mask.any(axis=0)) if mask.any() else mask[0, :0]

    def describe(row: int) -> str:
        substreams = rows_of(mask[:, row])
        return f"substream {_listed(substreams)}: {message}{units.reach_words(row, substreams.tolist())}"

    return where(at_fault, describe)


def _in_restarts(units: AccessUnits, mask: Mask, message: Callable[[int], str]) -> Hits:
    """`message` is given the index of the restart header."""
    found = rows_of(mask)
    rows, substreams = units.restarts.row[found], units.restarts.substream[found]

    def describe(hit: int) -> str:
        substream = int(substreams[hit])
        return f"substream {substream}: {message(found[hit])}{units.reach_words(int(rows[hit]), [substream])}"

    return Hits(rows, describe)


@rule("truehd.check-nibble", Severity.ERROR, "4.1.1")
def check_nibble(units: AccessUnits) -> Iterator[Hits]:
    """The header and directory of an access unit fail their check nibble.

    The unit's segments cannot be located with confidence, so they are not checked.
    """
    sums = units.headers.nibble_sum
    failed = ~units.headers.nibble_ok & ~units.bad_major_sync
    yield where(failed, lambda row: f"the nibbles XOR to {sums[row]:#x}")


@rule("truehd.major-sync-crc", Severity.ERROR, "4.2.10")
def major_sync_crc(units: AccessUnits) -> Iterator[Hits]:
    """A major sync fails its CRC or has a wrong signature.

    A decoder cannot start here. The configuration of the last good major sync is assumed.
    """
    yield where(units.bad_major_sync, "the major sync is damaged")


@rule("truehd.directory", Severity.ERROR, "4.5.4")
def directory(units: AccessUnits) -> Iterator[Hits]:
    """The directory's end pointers do not ascend, or lead past the end of the access unit.

    The check nibble has only four bits, so one damaged header in sixteen passes it and shows here.
    """
    headers = units.headers

    def message(row: int) -> str:
        ends = headers.segment_end[headers.present[:, row], row] - units.start[row]
        return f"segments end at bytes {_listed(ends)} of a unit of {headers.declared_size[row]}"

    yield where(headers.nibble_ok & ~headers.sound & ~units.bad_major_sync, message)


@rule("truehd.cut-short", Severity.ERROR, "4.1.2")
def cut_short(units: AccessUnits) -> Iterator[Hits]:
    """The next access unit starts before this one has ended.

    Bytes were lost, as with a dropped packet, or a file that stops inside a unit was joined to another.
    """
    declared = units.headers.declared_size
    yield where(units.cut_short, lambda row: f"{units.size[row]} bytes of {declared[row]} are there")


@rule("truehd.splice", Severity.ERROR, "2.4 and 2.5")
def splice(units: AccessUnits) -> Iterator[Hits]:
    """The stream was cut or joined at an access unit that has no major sync.

    Each unit is decoded with the state that the one before it left, so nothing can be decoded from here to
    the next major sync. `mlpkit extract --skip-damaged` leaves those units out.
    """

    def message(row: int) -> str:
        next_major = row + int(np.argmax(np.append(units.headers.is_major[row:], True)))
        return (
            f"units are missing or another encode starts here, so {counted(next_major - row, 'unit')} "
            f"before the major sync at frame {units.first + next_major} cannot be decoded"
        )

    yield where(units.unless_at_hole(units.spliced & ~units.repeats), message)


@rule("truehd.substream-parity", Severity.ERROR, "4.6.6")
def substream_parity(units: AccessUnits) -> Iterator[Hits]:
    """A segment of coded audio fails its parity check.

    The audio is no longer lossless. A decoder mutes the substream until the next major sync.
    """
    yield _in_substreams(units, units.segments.bad_parity, "the parity byte does not match")


@rule("truehd.substream-crc", Severity.ERROR, "4.6.7")
def substream_crc(units: AccessUnits) -> Iterator[Hits]:
    """A segment of coded audio fails its CRC.

    The audio is no longer lossless. The usual cause is a bad read from a disc, or a bad copy.
    """
    yield _in_substreams(units, units.segments.bad_crc, "the CRC does not match")


@rule("truehd.restart-crc", Severity.ERROR, "4.7.2")
def restart_crc(units: AccessUnits) -> Iterator[Hits]:
    """A restart header fails its CRC.

    A decoder cannot set itself up for the substream until the next major sync.
    """
    yield _in_restarts(units, ~units.restarts.intact, lambda _: "the restart header is damaged")


@rule("truehd.extra-data-length", Severity.ERROR, "4.8.2")
def extra_data_length(units: AccessUnits) -> Iterator[Hits]:
    """The length of EXTRA_DATA fails its check nibble, or does not fit the access unit.

    In an Atmos stream, the object positions of this unit are lost.
    """
    yield where(units.extra.bad_nibble, "the length fails its check nibble")
    yield where(units.extra.overlong, "the length leads past the end of the unit")


@rule("truehd.extra-data-parity", Severity.ERROR, "4.8.5")
def extra_data_parity(units: AccessUnits) -> Iterator[Hits]:
    """EXTRA_DATA fails its parity check.

    In an Atmos stream, the object positions of this unit are damaged.
    """
    yield where(units.extra.bad_parity, "the parity byte does not match")


@rule("truehd.extra-data-padding", Severity.WARNING, "4.8.1")
def extra_data_padding(units: AccessUnits) -> Iterator[Hits]:
    """The padding at the end of an access unit is not all zeros.

    Decoders ignore it, but no checksum covers it, so it may be the only sign of damage.
    """
    yield where(units.extra.dirty_padding, "the padding holds data")


@rule("truehd.restart-placement", Severity.ERROR, "4.5.2")
def restart_placement(units: AccessUnits) -> Iterator[Hits]:
    """Restart headers are not in exactly those access units that have a major sync.

    A decoder that starts at the major sync would find no state to start from, or be misled by the directory.
    """
    is_major, has_restart = units.headers.is_major, units.segments.has_restart
    intact = units.segments.intact & ~units.bad_major_sync
    misplaced = intact & (has_restart != is_major)
    yield _in_substreams(units, misplaced & is_major, "a major sync has no restart header")
    yield _in_substreams(units, misplaced & ~is_major, "a minor sync has a restart header")
    wrong_flag = intact & ~misplaced & (units.headers.no_restart == has_restart)
    yield _in_substreams(units, wrong_flag, "restart_nonexistent contradicts the segment")


@rule("truehd.restart-sync-word", Severity.WARNING, "4.7.2, Table 20")
def restart_sync_word(units: AccessUnits) -> Iterator[Hits]:
    """A substream has a kind of restart header that is not allowed at its position.

    A decoder made for fewer channels may not know that kind.
    """
    restarts, word = units.restarts, units.restarts.sync_word
    allowed_in_fba = np.zeros(len(word), bool)
    for kind in RESTART.restart_sync_word.table:
        allowed_in_fba |= (word == kind.code) & is_among(restarts.substream, ints(kind.substreams))
    is_fba = units.column(lambda configuration: configuration.is_fba)[restarts.row]
    allowed = np.where(is_fba, allowed_in_fba, word == FBB.restart_sync_word)
    yield _in_restarts(units, restarts.intact & ~allowed, lambda n: f"the sync word is {word[n]:#x}")


@rule("truehd.restart-channels", Severity.WARNING, "4.2.2 and 4.7.2")
def restart_channels(units: AccessUnits) -> Iterator[Hits]:
    """A substream puts out another number of channels than the major sync promises.

    ffmpeg's encoder puts six channels in substream 0, where a stereo decoder expects two at most.
    """
    restarts, count = units.restarts, units.restarts.channel_count
    kinds, checked = units.kinds_at(restarts.row), restarts.intact & ~units.bad_major_sync[restarts.row]

    def broken_promise(presentation: Presentation, wrong: Mask) -> Hits:
        promised = f"the {presentation.name} presentation has {len(presentation.channels)}"
        return _in_restarts(units, wrong, lambda n: f"it has {count[n]} channels, and {promised}")

    for kind, configuration in enumerate(units.intervals.configurations):
        of_kind = checked & (kinds == kind)
        for presentation in configuration.presentations:
            if presentation.substreams:
                completes_it = of_kind & (restarts.substream == presentation.substreams[-1])
                is_mono = (count == 1) & (presentation.name == "2ch")
                wrong = completes_it & (count != len(presentation.channels)) & ~is_mono
                if wrong.any():
                    yield broken_promise(presentation, wrong)
    low, high = restarts.min_chan, restarts.max_chan
    # An empty substream starts one past its end.
    impossible = checked & ((low > high + 1) | (high >= count))
    yield _in_restarts(units, impossible, lambda n: f"it codes channels {low[n]} to {high[n]} of {count[n]}")


@rule("truehd.output-timing", Severity.ERROR, "2.7")
def output_timing(units: AccessUnits) -> Iterator[Hits]:
    """The substreams of one access unit have different output times.

    Channels from different substreams would play out of step.
    """
    restarts = units.restarts
    stamp, paired = restarts.output_timing, restarts.intact & preceding(restarts.intact, False)
    differs = paired & (restarts.row == preceding(restarts.row, -1)) & (stamp != preceding(stamp, 0))
    yield _in_restarts(units, differs, lambda n: f"output_timing is {stamp[n]}, not {stamp[n - 1]}")


@rule("truehd.terminator", Severity.WARNING, "4.6.2")
def terminator(units: AccessUnits) -> Iterator[Hits]:
    """The stream's last access unit has no valid terminator, or one is not followed by a new start.

    A slice of a longer stream lacks one, and so does most of what ffmpeg encodes. Without it a decoder cannot
    trim the silence that fills the last unit.
    """
    if units.final and not units.history[TERMINATED] and not units.history[LATEST].damaged:
        last = np.arange(len(units))[-1:]
        some = (terminators(units.headers, last, units.samples_per_unit) != NO_TERMINATOR).any()
        message = "only some substreams are terminated" if some else "the last unit has no terminator"
        yield Hits(ints([len(units) - 1]), lambda _: message, ints([units.history[LATEST].offset]))
    stray = units.clocks.after_end & ~units.headers.is_major & units.readable & ~units.after_loss
    yield where(stray, "the unit before this minor sync is terminated")


@rule("truehd.timestamp", Severity.WARNING, "5.4")
def timestamp(units: AccessUnits) -> Iterator[Hits]:
    """The file's timestamp header does not hold a possible timecode.

    An authoring tool would place the audio wrongly, or refuse the file.
    """
    if not units.first and (stamp := units.history[TIMESTAMP_HEADER]):
        if not stamp.timecode:
            yield at(0, "its digits are not decimal")
        elif stamp.timecode.drop_frame and stamp.rate and not drops_frames(stamp.rate):
            yield at(0, f"there is no drop-frame timecode at {rate_name(stamp.rate)} fps")
        elif not any(map(stamp.timecode.exists, stamp.possible_rates)):
            yield at(0, f"there is no timecode {stamp.timecode}")


@rule("truehd.byte-order", Severity.WARNING, "3.2.1")
def byte_order(units: AccessUnits) -> Iterator[Hits]:
    """The two bytes of every word are swapped.

    mlpkit reads it all the same, but players do not. `mlpkit extract` writes it the right way round.
    """
    if not units.first and units.history[IS_SWAPPED]:
        yield at(0, "the stream is stored in little-endian words")


@rule("truehd.repeat", Severity.ERROR, source=PRACTICE)
def repeat(units: AccessUnits) -> Iterator[Hits]:
    """An access unit repeats the one before it, byte for byte.

    The clips of a disc were joined without dropping the unit that both carry. Each repeat puts the audio
    later, and may make a receiver mute. `mlpkit edit --set repeats=drop` drops them.
    """
    yield where(units.repeats, "it repeats the unit before it")
