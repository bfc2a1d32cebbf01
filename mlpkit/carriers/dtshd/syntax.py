"""Handles on the grammar of a .dtshd chunk."""

from mlpkit.core.grammar import ksy

CHUNK_HEADER = ksy.dtshd_chunk
HIGH, LOW = CHUNK_HEADER.name_high, CHUNK_HEADER.name_low
FILE_HEADER = HIGH.stored(HIGH.table.named.file_header) + LOW.stored(LOW.table.named.file_header)
STREAM_DATA = HIGH.stored(HIGH.table.named.stream_data) + LOW.stored(LOW.table.named.stream_data)
PRESENTATION_HEADER = HIGH.stored(HIGH.table.named.presentation_header) + LOW.stored(
    LOW.table.named.presentation_header
)
PRESENTATION = CHUNK_HEADER.types.presentation_header
