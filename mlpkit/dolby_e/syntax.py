"""Handles on the Dolby E grammars."""

import math
from fractions import Fraction

import numpy as np

from mlpkit.carriers import st337
from mlpkit.core.arrays import ints
from mlpkit.core.grammar import ksy
from mlpkit.core.timecode import rate_name

SPECIFICATION = "Dolby E frame description"

FRAME = ksy.dolby_e_frame
AUDIO = ksy.dolby_e_frame.types.audio_subsegment
METERS = ksy.dolby_e_frame.types.meters
METADATA = ksy.dolby_e_metadata
TIME_CODE = ksy.dolby_e_metadata.types.time_code
PROGRAM = ksy.dolby_e_metadata.types.program
CHANNEL = ksy.dolby_e_metadata.types.channel
SUBSEGMENT = ksy.dolby_e_metadata.types.subsegment
AC3 = ksy.dolby_e_metadata.types.ac3_program
EXTENSION = ksy.dolby_e_metadata_extension
AC3_EXTENSION = ksy.dolby_e_metadata_extension.types.ac3_program

SYNC_WORDS = ksy.dolby_e_frame.enums.sync_pattern
CONFIG, RATE = METADATA.program_config, METADATA.frame_rate_code
CRC = METADATA.metadata_crc.crc
DATA_TYPE = st337.DATA_TYPES.named.dolby_e
SAMPLE_RATE = METADATA.sample_rate
# Hours, minutes, seconds and frames.
TIME_LABEL = TIME_CODE.hours, TIME_CODE.minutes, TIME_CODE.seconds, TIME_CODE.frames
AC3_PREFIX = "ac3_"

WIDEST_WORD = max(st337.DEPTHS)
# Indexed by whether there are keys, and by bit depth.
SYNC = np.full((2, WIDEST_WORD + 1), -1)
for _row in SYNC_WORDS:
    SYNC[int(_row.key_present), _row.bit_depth] = _row.code

# Indexed by code, with 0 for a reserved one.
CHANNEL_COUNTS = ints([len(CONFIG.table.column.wire_order.get(code, ())) for code in range(CONFIG.modulus)])
PROGRAM_COUNTS = ints([len(CONFIG.table.column.programs.get(code, ())) for code in range(CONFIG.modulus)])
FRAME_RATES = [Fraction(RATE.table.column.value.get(code, 0)) for code in range(RATE.modulus)]
MOST_CHANNELS = int(CHANNEL_COUNTS.max())
# The channels of each program, a row each, by configuration.
PROGRAM_SIZES = np.zeros((MOST_CHANNELS, CONFIG.modulus), np.int64)
for _code, _programs in CONFIG.table.column.programs.items():
    PROGRAM_SIZES[: len(_programs), _code] = [len(each.split()) for each in _programs]


def rate_words(code: int) -> str:
    return f"{rate_name(FRAME_RATES[code])} fps" if FRAME_RATES[code] else f"reserved rate {code}"


# At 29.97 and 59.94 fps a video frame is no whole number of samples, but it is one of ticks.
# The cadence of long and short frames repeats after as many frames as there are ticks in a sample.
TICKS = math.lcm(*((SAMPLE_RATE / rate).denominator for rate in FRAME_RATES if rate))
PERIODS = ints([int(TICKS * SAMPLE_RATE / rate) if rate else 0 for rate in FRAME_RATES])
LONGEST_PERIOD = int(PERIODS.max()) // TICKS
