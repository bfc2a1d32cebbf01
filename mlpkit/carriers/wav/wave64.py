"""Wave64, which is WAV with longer ids and sizes."""

from mlpkit.carriers.wav.reader import Chunk, Wav
from mlpkit.carriers.wav.syntax import CHUNK_IDS, WAVE64, is_wave64_header
from mlpkit.core.arrays import Bytes

CHUNK_HEADER = WAVE64.types.chunk_header
# A writer to a pipe gives a size that no file has.
LONGEST = 1 << 48


class Wave64(Wav):
    name, labels_tracks, track_name = "Wave64", True, "track 0"
    file_header_size, chunk_header_size, alignment = WAVE64.size, CHUNK_HEADER.size, WAVE64.alignment

    def _starts_file(self, data: Bytes) -> bool:
        return is_wave64_header(data)

    def _is_big_endian_file(self, data: Bytes) -> bool:
        return False

    def _is_chunk(self, data: Bytes) -> bool:
        """Not every id starts with letters, so the size has to tell."""
        header, problem = CHUNK_HEADER.parse_leniently(data[: CHUNK_HEADER.size].tobytes())
        return not problem and (header.id in CHUNK_IDS or CHUNK_HEADER.size <= header.len_chunk < LONGEST)

    def _parse_chunk(self, data: Bytes) -> Chunk:
        header = CHUNK_HEADER.parse(data[: CHUNK_HEADER.size].tobytes())
        return Chunk(
            header.id, max(header.len_chunk - CHUNK_HEADER.size, 0) if header.len_chunk < LONGEST else None
        )

    def _padding(self, size: int) -> int:
        return -size % self.alignment

    def _audio_in(self, size: int) -> int:
        pcm = self.tracks[-1].pcm
        return size - size % pcm.frame_bytes if pcm else size
