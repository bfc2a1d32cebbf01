"""Handles on the TrueHD grammars."""

from mlpkit.core.grammar import ksy

SPECIFICATION = "TrueHD bitstream description"
PRACTICE = "Common practice, not the specification"

UNIT = ksy.truehd_access_unit
ENTRY = ksy.truehd_access_unit.types.directory_entry
DRC = ksy.truehd_access_unit.types.drc_word
SEGMENT = ksy.truehd_access_unit.types.segment
RESTART = ksy.truehd_access_unit.types.restart_header
TERMINATOR = ksy.truehd_access_unit.types.terminator
CHECK = ksy.truehd_access_unit.types.segment_check
EXTRA = ksy.truehd_access_unit.types.extra_data_fields
BLOCK_HEADER = ksy.truehd_block_header
FBA = ksy.truehd_major_sync
FORMAT_INFO = ksy.truehd_major_sync.types.format_info_fields
MEANING = ksy.truehd_major_sync.types.channel_meaning_fields
EXTRA_MEANING = ksy.truehd_major_sync.types.extra_channel_meaning
CH16 = ksy.truehd_major_sync.types.ch16_channel_meaning
FBB = ksy.mlp_major_sync
TIMESTAMP = ksy.truehd_timestamp
DMLP = ksy.truehd_dmlp

LENGTH = UNIT.access_unit_length
END_POINTER = ENTRY.substream_end_ptr
EXTRA_LENGTH = EXTRA.extra_data_length
# These two are the same in both kinds of major sync.
PEAK_RATE = FBA.peak_data_rate
SYNC_CRC = FBA.major_sync_info_crc

RATES = FORMAT_INFO.audio_sampling_frequency.table
CH6_SPEAKERS = ksy.truehd_major_sync.enums.ch6_speaker_bit
CH8_SPEAKERS = ksy.truehd_major_sync.enums.ch8_speaker_bit
CH8_ALTERNATE_SPEAKERS = ksy.truehd_major_sync.enums.ch8_alternate_speaker_bit

PARITY_SEED = CHECK.substream_parity.check.parity
EXTRA_PARITY_SEED = EXTRA.extra_data_parity.check.parity
NIBBLE_SUM = UNIT.check_nibble.check.nibbles
EXTRA_NIBBLE_SUM = EXTRA.length_check_nibble.check.nibbles

# Hours, minutes, seconds and frames.
TIMESTAMP_LABEL = TIMESTAMP.hours, TIMESTAMP.minutes, TIMESTAMP.seconds, TIMESTAMP.frames
# The dialogue level and the mix level of each presentation.
LEVELS = {
    "2ch": (MEANING.ch2_dialogue_norm, MEANING.ch2_mix_level),
    "6ch": (MEANING.ch6_dialogue_norm, MEANING.ch6_mix_level),
    "8ch": (MEANING.ch8_dialogue_norm, MEANING.ch8_mix_level),
    "16ch": (CH16.ch16_dialogue_norm, CH16.ch16_mix_level),
}

WORD = LENGTH.scaled(1)
LARGEST_UNIT = LENGTH.scaled(LENGTH.modulus - 1)
# A batch ends at a major sync, unless that would mean holding back more than a legal stream ever needs.
LONGEST_WAIT = (FBA.max_sync_interval + 8) * LARGEST_UNIT
SYNC_CRC_SIZE = SYNC_CRC.bits // 8
TERMINATOR_SIZE = (TERMINATOR.least_bits + TERMINATOR.zero_samples.bits) // 8
# A restart header follows the two flags of its block, which are then both set.
RESTART_AT = SEGMENT.restart_header_exists.at + SEGMENT.restart_header_exists.bits
RESTART_FLAGS = (1 << RESTART_AT) - 1
# The name under which `dump` shows, and the builder takes, `position_bit` and `reserved_bits` together.
RESERVED_WORD = "reserved"
