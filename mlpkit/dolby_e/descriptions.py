"""Follows the programs' descriptions, which come a character a frame, along a whole stream."""

from collections.abc import Iterator

import numpy as np

from mlpkit.core.arrays import distinct, rows_of
from mlpkit.core.stream.history import Carried
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.programs import END, Description
from mlpkit.dolby_e.syntax import PROGRAM

# For the configuration in force, each program's text as it is being gathered.
TEXTS = Carried[dict[int, list[Description]]]({})


def whole_descriptions(frames: Frames) -> Iterator[tuple[int, int, int, str]]:
    """For each text that has come whole: the row of its end, its program, the number of programs, and it."""
    table, config = frames.metadata.table(PROGRAM.description_text), frames.segments.config
    after_loss = ~frames.metadata.parsed | frames.continuity.count_jumps | frames.gaps.before(len(frames))
    after_loss |= frames.missing > 0
    for code in distinct(config[frames.metadata.parsed]).tolist():
        is_alike = frames.metadata.parsed & (config == code)
        count = int((table[:, np.argmax(is_alike)] >= 0).sum())
        texts = frames.history[TEXTS].setdefault(code, [Description() for _ in range(count)])
        for program, (text, codes) in enumerate(zip(texts, table * is_alike, strict=False)):
            start = 0
            for end in (*(rows_of(codes == ord(END)) + 1).tolist(), len(frames)):
                text.text = None
                text.add(codes[start:end], (after_loss | ~is_alike)[start:end])
                if text.text is not None:
                    yield end - 1, program, count, text.text
                    text = texts[program] = Description()
                start = end
