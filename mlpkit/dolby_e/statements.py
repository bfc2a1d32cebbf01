"""The metadata of Dolby E that its decoded audio lacks."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from mlpkit.core.arrays import rows_of
from mlpkit.core.audio import Mix
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.metadata.statements import DESCRIPTION, Purpose, Service, Statement, Value
from mlpkit.core.stream.history import Carried
from mlpkit.dolby_e.descriptions import whole_descriptions
from mlpkit.dolby_e.read import programs
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.syntax import AC3, AC3_PREFIX, CONFIG, FRAME_RATES, METADATA

MODES, KINDS = AC3.ac3_acmod.table, AC3.ac3_bsmod.table.named
SERVICES = {
    KINDS.complete_main: Service.COMPLETE_MAIN,
    KINDS.music_and_effects: Service.MUSIC_AND_EFFECTS,
    KINDS.visually_impaired: Service.VISUALLY_IMPAIRED,
    KINDS.hearing_impaired: Service.HEARING_IMPAIRED,
    KINDS.dialogue: Service.DIALOGUE,
    KINDS.commentary: Service.COMMENTARY,
    KINDS.emergency: Service.EMERGENCY,
}
# Each is a compression profile, unless its flag says that it is a gain, which is new in every frame.
PROFILES: dict[AnyField, AnyField] = {AC3.ac3_compr1: AC3.ac3_compre, AC3.ac3_dynrng1: AC3.ac3_dynrnge}
STEADY = [each for each in AC3.fields if not each.varies or each in PROFILES]
NAMES = {each: each.name.removeprefix(AC3_PREFIX) for each in STEADY}
LFE, FRAME_RATE, TIMECODE = "LFE", "frame_rate", "timecode"
SIGNATURE = Carried(0)


def statements(frames: Frames) -> Iterator[Statement]:
    metadata, continuity = frames.metadata, frames.continuity
    rows, signature = rows_of(metadata.parsed), metadata.signature * 1_000_003 + frames.setup
    for profile, flag in PROFILES.items():
        for column in np.where(metadata.table(flag), 0, metadata.table(profile)):
            signature = signature * 1_000_003 + column
    for row in rows[signature[rows] != frames.history.earlier(SIGNATURE, signature[rows])].tolist():
        yield from _of_frame(frames, row)
    for row, program, _, text in whole_descriptions(frames):
        yield Statement(row, program, DESCRIPTION, text)
    for row in rows_of(continuity.timecode_jumps).tolist():
        expected = frames.own_timecode(row - 1, float(frames.position[row]))
        yield Statement(row, None, TIMECODE, str(continuity.timecodes.at(row)), str(expected))


def _of_frame(frames: Frames, row: int) -> Iterator[Statement]:
    metadata = METADATA.parse(*frames.metadata.stored(row))
    every, rate = programs.ac3_settings(metadata), FRAME_RATES[metadata.frame_rate_code]
    yield Statement(row, None, CONFIG.name, int(metadata.program_config))
    yield Statement(row, None, FRAME_RATE, str(rate) if rate else None)
    for program in range(len(metadata.programs)):
        settings = every[program] if every else None
        for field, name in NAMES.items():
            is_given = field.is_in(settings) and not (field in PROFILES and PROFILES[field].of(settings))
            code = field.of(settings) if is_given else None
            if code is not None and field is AC3.ac3_dialnorm:
                code = field.value(code)
            yield Statement(row, program, name, code)


def purpose(mix: Mix, values: Mapping[str, Value]) -> Purpose:
    """An AC-3 encoder takes only the channels of the coding mode. No mode has all of 7.1, so that is kept."""
    mode, service = values.get(NAMES[AC3.ac3_acmod]), values.get(NAMES[AC3.ac3_bsmod])
    if not isinstance(mode, int) or not isinstance(service, int):
        return Purpose()
    feeds = MODES.column.feeds.get(mode, "").split()
    heard = {*feeds, LFE} if values.get(NAMES[AC3.ac3_lfeon]) else {*feeds}
    has_mode = len({*mix.channels} - {LFE}) <= max(MODES.column.channel_count.values())
    is_less = feeds and has_mode and heard < {*mix.channels}
    return Purpose(
        SERVICES.get(service), tuple(each for each in mix.channels if each in heard) if is_less else None
    )
