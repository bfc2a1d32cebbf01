"""Dolby E's values as they change along a stream, for `verify --expect`."""

from collections.abc import Collection, Iterator, Mapping

import numpy as np

from mlpkit.core.arrays import Ints, distinct, rows_of
from mlpkit.core.format import Expectable
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.jobs import narrowed
from mlpkit.core.results import to_json
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.history import Carried
from mlpkit.dolby_e.info import DolbyEInfo
from mlpkit.dolby_e.read import programs
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.programs import USER_BITS, Description
from mlpkit.dolby_e.syntax import AC3, AC3_PREFIX, FRAME_RATES, METADATA, PROGRAM

AC3_FIELDS: dict[str, AnyField] = {each.name.removeprefix(AC3_PREFIX): each for each in AC3.fields}
DESCRIPTION = "description"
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
    if "user_bits" in names:
        columns += list(metadata.read(*USER_BITS, within=METADATA.smpte_time_code.holder.at))
    signature = metadata.signature
    for column in columns:
        signature = signature * 1_000_003 + column
    return signature


def _values(frames: Frames, row: int) -> dict[str, object]:
    metadata = METADATA.parse(*frames.metadata.stored(row))
    wire_order = programs.wire_order(metadata.program_config)
    rate, original = (
        FRAME_RATES[code] for code in (metadata.frame_rate_code, metadata.original_frame_rate_code)
    )
    every = to_json(programs.programs_of(metadata, ()))
    return {
        "codec": "dolby_e",
        "channel_count": len(wire_order),
        "bit_depth": int(frames.segments.depth[row]),
        "keyed": bool(frames.segments.keyed[row]),
        "frame_rate": str(rate) if rate else None,
        "original_frame_rate": str(original) if original else None,
        "program_config": int(metadata.program_config),
        "user_bits": programs.user_bits_of(metadata),
        "wire_order": wire_order,
        "programs": [{key: value for key, value in each.items() if key != DESCRIPTION} for each in every],
    }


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
                        {"programs": [{DESCRIPTION: text.text} if each is text else {} for each in texts]},
                    )
                    text = texts[program] = Description()
                start = end


EXPECTABLE = Expectable(
    {"dolby_e": DolbyEInfo},
    changes,
    delivery_keys=(
        *("pcm_channels", "bit_depth", "frame_rate", "program_config", "timecode"),
        *("programs.channels", "programs.dialnorm"),
        *(
            f"programs.ac3.{field.name.removeprefix(AC3_PREFIX)}"
            for field in (AC3.ac3_bsmod, AC3.ac3_acmod, AC3.ac3_lfeon)
        ),
    ),
    mapping_keys=tuple(AC3_FIELDS),
)
