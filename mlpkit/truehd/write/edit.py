"""Changes metadata without touching the audio."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache, partial
from tempfile import SpooledTemporaryFile
from typing import NoReturn

import numpy as np

from mlpkit.carriers.base import RAW
from mlpkit.core.arrays import Bytes, Mask, rows_of, spread
from mlpkit.core.errors import UsageError
from mlpkit.core.format import Writer
from mlpkit.core.grammar import trees
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.jobs import EditJob, Job
from mlpkit.core.settings import CONTAINER, NONE, Setting, SettingError, Settings, one_of, span, whole_number
from mlpkit.core.stream.origins import Flips
from mlpkit.core.text import counted
from mlpkit.files.source import CHUNK
from mlpkit.truehd.configuration import parse_fba
from mlpkit.truehd.read import major_sync
from mlpkit.truehd.read.chain import Spans
from mlpkit.truehd.read.frames import IS_SWAPPED, TIMESTAMP_HEADER, AccessUnits
from mlpkit.truehd.read.headers import renew_nibbles
from mlpkit.truehd.read.summary import TrueHdSummary
from mlpkit.truehd.syntax import DRC, ENTRY, LEVELS, TIMESTAMP
from mlpkit.truehd.timestamp import Timestamp
from mlpkit.truehd.write.atmos import AtmosRemover
from mlpkit.truehd.write.build import set_timecode
from mlpkit.truehd.write.companion import set_dialnorm
from mlpkit.truehd.write.joins.mend import Mender
from mlpkit.truehd.write.joins.schedule import Sizes
from mlpkit.truehd.write.joins.survey import Survey
from mlpkit.truehd.write.rewriting import Rewriter
from mlpkit.truehd.write.seal import may_have_hash, signed_major_sync, stale_hashes


def _level(name: str, column: int, help: str) -> Setting[int]:
    """The 2-channel presentation may have a wider range than the others."""
    widest, usual = (LEVELS[each][column].values for each in ("2ch", "6ch"))
    return Setting(
        name, span(usual) + (f"; down to {widest[0]} for 2ch" if widest != usual else ""), whole_number, help
    )


DIALNORM = _level("dialnorm", 0, "Dialogue level in LKFS, or `measured` to take it from the loudness")
MIX_LEVEL = _level("mix_level", 1, "Peak mixing level in dB SPL")
DRC_OFF = one_of("drc", ["off"], "Zeroes every dynamic range gain, and the start-up gain")
TIMECODE = Setting("timecode", "HH:MM:SS:FF[@RATE], none", str, "The timestamp header of a raw stream")
ATMOS_OFF = one_of("atmos", ["off"], "Removes the 16-channel presentation from a raw stream")
JOINS = replace(
    one_of("joins", ["mend"], "Gives the joined parts of a stream one pair of clocks"), is_repair=True
)
REPEATS = one_of("repeats", ["drop"], "Drops each unit of a raw stream that repeats the one before it")
PRESENTATION = one_of("presentation", LEVELS)
# Settings that change the length of the stream.
RESIZING = ATMOS_OFF, TIMECODE, REPEATS


def edit(job: EditJob) -> None:
    if not isinstance(job.input.stream, TrueHdSummary):
        return _edit_companion(job)
    _check_settings(job)
    if JOINS not in job.settings:
        return _edit_units(job, None)
    with SpooledTemporaryFile(CHUNK) as file:
        survey = Survey(Sizes(file))
        for units in job.input.batches(AccessUnits):
            survey.add(units)
        mender = Mender(survey)
        if not _is_raw(job) and (ended := [join.frame - 1 for join in mender.joins if join.has_terminator]):
            _refuse_resizing(job, JOINS, f"must remove the terminator in frame {ended[0]}")
        for note in mender.notes():
            job.note(note)
        _edit_units(job, mender)


EDITOR = Writer(
    edit, (DIALNORM, MIX_LEVEL, DRC_OFF, TIMECODE, ATMOS_OFF, JOINS, REPEATS), (PRESENTATION,), (DIALNORM,)
)


def _edit_companion(job: EditJob) -> None:
    level = job.settings.get(DIALNORM)
    if level is None or len(job.settings) > 1 or PRESENTATION in job.options:
        raise UsageError("only dialnorm can be set on the AC-3 companion, which has no presentations")
    set_dialnorm(job, level)


def _edit_units(job: EditJob, mender: Mender | None) -> None:
    settings, old_header = job.settings, job.input.summary(TrueHdSummary).history[TIMESTAMP_HEADER]
    change = lru_cache(maxsize=4096)(partial(_changed_major_sync, list(_levels(job)), DRC_OFF in settings))
    remover = AtmosRemover() if ATMOS_OFF in settings else None
    rewriter = Rewriter(job) if settings.among(*RESIZING) or (mender and _is_raw(job)) else None
    with TIMECODE.blamed():
        header = None if (timecode := settings.get(TIMECODE)) is None else _new_header(timecode, old_header)
    hashed, dropped, met_atmos, met_fba = 0, 0, False, False

    for units in job.input.batches(AccessUnits):
        drops = units.repeats & (REPEATS in settings)
        job.count(units, rows_of(~drops))
        dropped += int(drops.sum())
        if not len(units):
            continue
        met_atmos |= any(each.atmos for each in units.intervals.configurations)
        met_fba |= any(each.is_fba for each in units.intervals.configurations)
        data = units.data[: units.start[-1] + units.size[-1]].copy()
        editable = ~units.damaged & units.column(lambda configuration: configuration.is_fba)
        in_major_sync = bool(settings.among(DIALNORM, MIX_LEVEL, DRC_OFF) or job.parts)
        changed = _change_major_syncs(units, editable & in_major_sync, data, change)
        if DRC_OFF in settings:
            changed |= _zero_gains(units, editable, data)
        cuts = Spans(units.start[drops], (units.start + units.size)[drops])
        if mender:
            mender.mend(units, data)
            cuts = mender.cut(units, data)
            positions = rows_of(data != units.data[: len(data)])
            changed[np.searchsorted(units.start, positions, "right") - 1] = True
        else:
            positions = spread(units.start[changed], (units.headers.directory_end - units.start)[changed])
        has_hash = may_have_hash(units)
        if not rewriter:
            bits = data[positions] ^ units.data[positions]
            job.copy.flip(units.origin.stored(Flips(positions[bits != 0], bits[bits != 0])))
        else:
            if header is not None and not units.first:
                rewriter.replace_header(units, header)
            stripped, output = remover.strip(units, data) if remover else (np.zeros_like(changed), data)
            rewriter.write(units, output, cuts)
            changed, has_hash = changed | stripped, has_hash & ~stripped
        job.changed += int(changed.sum())
        hashed += int((changed & has_hash).sum())
        del units, data

    if rewriter:
        rewriter.copy_up_to(None)
    else:
        job.copy.complete()
    if not met_fba and settings.among(DIALNORM, MIX_LEVEL, DRC_OFF, ATMOS_OFF):
        raise UsageError("MLP for DVD-Audio has no dialnorm, mix level, dynamic range control or Atmos")
    if job.options.get(PRESENTATION) == "16ch" and not met_atmos:
        raise UsageError("the stream has no 16ch presentation")
    if job.input.summary(TrueHdSummary).companion and any(
        DIALNORM in each for each in (settings, *job.parts.values())
    ):
        job.note("the AC-3 companion keeps its own dialnorm unless --stream names it too")
    if header or (header is not None and old_header):
        job.note(f"the timestamp header was {'written' if header else 'removed'}")
    if remover and not met_atmos:
        job.note("the stream has no Atmos to remove")
    if remover and remover.spared:
        job.note(
            f"Atmos stays in {counted(remover.spared, 'access unit')} with damage, or after a damaged "
            "major sync; `mlpkit extract --skip-damaged` leaves those out"
        )
    if REPEATS in settings:
        job.note(
            f"dropped {counted(dropped, 'repeated unit')}" if dropped else "no unit repeats the one before it"
        )
    if hashed:
        job.note(stale_hashes(hashed))


def _is_raw(job: Job) -> bool:
    """Whether the file is nothing but the stream as it is read, so that bytes can be taken out of it."""
    stream = job.input.summary(TrueHdSummary)
    return stream.track.carrier == RAW and not stream.history[IS_SWAPPED]


def _check_settings(job: Job) -> None:
    settings = job.settings
    if PRESENTATION in job.options and (whole := settings.among(DRC_OFF, JOINS, *RESIZING)):
        raise UsageError(f"{whole[0]} applies to the whole stream, not to one presentation")
    if len(steps := settings.among(REPEATS, ATMOS_OFF, JOINS)) > 1:
        first, second = (
            f"{name}={each.choices[0]}" for name in steps[:2] for each in EDITOR.settings if each.name == name
        )
        raise UsageError(f"{first} changes the sizes that {second} works from; run two edits, in that order")
    if not _is_raw(job) or job.input.summary(TrueHdSummary).companion:
        for setting in filter(settings.__contains__, RESIZING):
            _refuse_resizing(job, setting, "changes the length of the stream")


def _refuse_resizing(job: Job, setting: Setting[str], why: str) -> NoReturn:
    stream, asked = job.input.summary(TrueHdSummary), f"{setting.name}={job.settings.get(setting)}"
    source = f'"{job.input.name}"' if " " in job.input.name else job.input.name
    raise SettingError(
        f"{asked} {why}, which can be done only in a plain .thd file. "
        f"Run `mlpkit extract {source} --stream {stream.index} -o audio.thd`, "
        f"then `mlpkit edit audio.thd --set {asked} -o edited.thd`, and multiplex the result again",
        setting.name,
    )


def _levels(job: EditJob) -> Iterator[tuple[AnyField, int]]:
    """Each field to set, with its level."""
    for name, fields in LEVELS.items():
        shared = job.settings if job.options.get(PRESENTATION) in (None, name) else Settings()
        for setting, field in zip((DIALNORM, MIX_LEVEL), fields, strict=True):
            own = job.parts.get(name, shared).get(setting)
            if (value := shared.get(setting) if own is None else own) is None:
                continue
            if value not in field.values:
                limits = f"{field.values[0]} to {field.values[-1]}"
                message = f"{setting.name} of the {name} presentation is {limits}, not {value}"
                raise SettingError(message, setting.name)
            yield field, value


def _new_header(text: str, old: Timestamp | None) -> bytes:
    """The old header's rate, unless one is given, and its samples and reserved bits stay."""
    if text == NONE:
        return b""
    if text.lower() == CONTAINER:
        raise UsageError("a raw stream has no container to take a timecode from")
    timecode, _, rate = text.partition("@")
    tree = TIMESTAMP.parse(old.raw) if old else TIMESTAMP.make()
    set_timecode(tree, timecode, rate or (old.rate if old else None))
    return trees.write(tree)


def _changed_major_sync(levels: list[tuple[AnyField, int]], drc_off: bool, raw: bytes) -> bytes:
    tree = parse_fba(raw)
    if trees.bit_size(tree) != 8 * len(raw):
        raise UsageError("a major sync is too short for its 16-channel meaning, and cannot be rewritten")
    for field, value in levels:
        for owner in (tree.channel_meaning, trees.optional(lambda: tree.channel_meaning.extra.ch16)):
            # Two codes stand for -31, and one need not be changed into the other.
            if field.is_in(owner) and field.value(field.of(owner)) != value:
                setattr(owner, field.name, field.unscaled(value))
    if drc_off:
        tree.channel_meaning.drc_start_up_gain = 0
    return signed_major_sync(tree)


def _change_major_syncs(
    units: AccessUnits, editable: Mask, data: Bytes, change: Callable[[bytes], bytes]
) -> Mask:
    changed = np.zeros(len(units), bool)
    rows = rows_of(editable & units.headers.is_major)
    if len(rows):
        old, numbers = major_sync.distinct_values(data, units.start[rows])
        new = list(map(change, old))
        major_sync.overwrite(data, units.start[rows], new, numbers)
        changed[rows] = np.array([before != after for before, after in zip(old, new, strict=True)])[numbers]
    return changed


def _zero_gains(units: AccessUnits, editable: Mask, data: Bytes) -> Mask:
    headers, gain = units.headers, DRC.drc_gain_update
    substreams, rows = (headers.has_drc & editable).nonzero()
    words = headers.entry_at[substreams, rows] + ENTRY.size
    changed = np.zeros(len(units), bool)
    changed[rows[gain.read(data, words) != 0]] = True
    gain.write(data, words, 0)
    renew_nibbles(data, units.start[changed], headers.directory_at[changed], headers.directory_end[changed])
    return changed
