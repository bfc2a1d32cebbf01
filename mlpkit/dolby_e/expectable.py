"""Dolby E's values as they change along a stream, for `verify --expect`."""

from collections.abc import Collection, Iterator, Mapping
from functools import partial

from mlpkit.core.arguments import narrowed
from mlpkit.core.arrays import Ints, rows_of
from mlpkit.core.format import Expectable, Vocabulary
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.results import key_of
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.history import Carried
from mlpkit.dolby_e import vocabulary
from mlpkit.dolby_e.descriptions import whole_descriptions
from mlpkit.dolby_e.info import DolbyEInfo, Program
from mlpkit.dolby_e.options import CODEC
from mlpkit.dolby_e.read import programs
from mlpkit.dolby_e.read.container_timecode import Lead
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.programs import USER_BITS
from mlpkit.dolby_e.syntax import AC3, AC3_PREFIX, CONFIG, METADATA
from mlpkit.dolby_e.values import frame_values

AC3_FIELDS: dict[str, AnyField] = {each.name.removeprefix(AC3_PREFIX): each for each in AC3.fields}
PROGRAMS = key_of(DolbyEInfo, lambda info: info.programs)
USER_BITS_KEY = key_of(DolbyEInfo, lambda info: info.user_bits)
DESCRIPTION = key_of(Program, lambda program: program.description)
CODES, WORDS = (
    key_of(Program, lambda program: program.ac3),
    key_of(Program, lambda program: program.ac3_words),
)
SIGNATURE = Carried(0)


def changes(batch: Batch, names: Collection[str]) -> Iterator[tuple[int, Mapping[str, object]]]:
    frames = narrowed(batch, Frames)
    rows = rows_of(frames.metadata.parsed)
    signature, seen = _signature(frames, names)[rows], set()
    is_new = signature != frames.history.earlier(SIGNATURE, signature)
    for row, each in zip(rows[is_new].tolist(), signature[is_new].tolist(), strict=True):
        if each not in seen:
            seen.add(each)
            yield row, _values(frames, row)
    if DESCRIPTION in names:
        for row, program, count, text in whole_descriptions(frames):
            yield row, {PROGRAMS: [{DESCRIPTION: text} if each == program else {} for each in range(count)]}


def _signature(frames: Frames, names: Collection[str]) -> Ints:
    """A hash of the steady fields, and of those that may change in every frame only if they are asked for."""
    metadata = frames.metadata
    columns = [frames.setup, frames.segments.keyed]
    for name, field in AC3_FIELDS.items():
        columns += list(metadata.table(field)) if field.varies and name in names else []
    if USER_BITS_KEY in names:
        columns += list(metadata.read(*USER_BITS, within=METADATA.smpte_time_code.holder.at))
    signature = metadata.signature
    for column in columns:
        signature = signature * 1_000_003 + column
    return signature


def _values(frames: Frames, row: int) -> dict[str, object]:
    metadata = METADATA.parse(*frames.metadata.stored(row))
    values = frame_values(metadata, int(frames.segments.depth[row]), bool(frames.segments.keyed[row]))
    return {**values, PROGRAMS: list(programs.program_values(metadata))}


def timecode_strays(batch: Batch) -> tuple[int, str, str] | None:
    frames = narrowed(batch, Frames)
    lead = Lead(frames)
    for row in rows_of(lead.labels != 0)[:1].tolist():
        return row, str(frames.continuity.timecodes.at(row)), str(lead.theirs_at(row))
    return None


def _vocabularies() -> Iterator[tuple[str, Vocabulary]]:
    layouts = tuple(row.words for row in CONFIG.table if not row.words.isdecimal())
    yield (
        CONFIG.name,
        Vocabulary("a number, or a name such as 5.1+2", vocabulary.program_config, layouts, True),
    )
    for name, field in AC3_FIELDS.items():
        names = tuple(vocabulary.spelling(field, row) for row in field.table) if field.codes else ()
        stored = Vocabulary(
            "a stored code, or a value of `edit --set`", partial(vocabulary.stored_code, name), names, True
        )
        yield f"{CODES}.{name}", stored
        yield f"{WORDS}.{name}", Vocabulary("text", partial(vocabulary.meaning, name), names)


EXPECTABLE = Expectable(
    {CODEC: DolbyEInfo},
    changes,
    dict(_vocabularies()),
    mixes=(Program,),
    guard_band=vocabulary.microseconds_in,
    timecode_strays=timecode_strays,
)
