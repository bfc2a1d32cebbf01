"""Dolby E's values as they change along a stream, for `verify --expect`."""

from collections.abc import Collection, Iterator, Mapping
from functools import partial

import numpy as np

from mlpkit.core.arrays import Ints, distinct, rows_of
from mlpkit.core.format import Expectable, Vocabulary
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.jobs import narrowed
from mlpkit.core.results import key_of
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.history import Carried
from mlpkit.dolby_e import vocabulary
from mlpkit.dolby_e.info import DolbyEInfo, Program
from mlpkit.dolby_e.options import CODEC
from mlpkit.dolby_e.read import programs
from mlpkit.dolby_e.read.container_timecode import Lead
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.programs import USER_BITS, Description
from mlpkit.dolby_e.syntax import AC3, AC3_PREFIX, CONFIG, METADATA, PROGRAM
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
# For the configuration in force, each program's text as it is being gathered.
TEXTS = Carried[dict[int, list[Description]]]({})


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
        yield from _descriptions(frames, rows)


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


def _descriptions(frames: Frames, rows: Ints) -> Iterator[tuple[int, Mapping[str, object]]]:
    """Each text that has come whole, at the frame that has its last character."""
    table, config = frames.metadata.table(PROGRAM.description_text), frames.segments.config
    after_loss = ~frames.metadata.parsed | frames.continuity.count_jumps | frames.gaps.before(len(frames))
    after_loss |= frames.missing > 0
    for code in distinct(config[rows]).tolist():
        is_alike = frames.metadata.parsed & (config == code)
        count = int((table[:, np.argmax(is_alike)] >= 0).sum())
        texts = frames.history[TEXTS].setdefault(code, [Description() for _ in range(count)])
        for program, (text, codes) in enumerate(zip(texts, table * is_alike, strict=False)):
            start = 0
            for end in (*(rows_of(codes == ord(programs.END)) + 1).tolist(), len(frames)):
                text.text = None
                text.add(codes[start:end], (after_loss | ~is_alike)[start:end])
                if text.text is not None:
                    yield (
                        end - 1,
                        {PROGRAMS: [{DESCRIPTION: text.text} if each is text else {} for each in texts]},
                    )
                    text = texts[program] = Description()
                start = end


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
