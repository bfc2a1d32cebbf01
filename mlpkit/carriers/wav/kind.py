"""How WAV and Wave64 files are known."""

from mlpkit.carriers.base import CarrierKind, FileCarrier
from mlpkit.carriers.wav.syntax import RIFF, WAVE64, is_wav_header, is_wave64_header
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes
from mlpkit.core.file_kinds import FileKind

WAV = FileKind((".wav", ".bwf", ".rf64"), has_header=True)
W64 = FileKind((".w64",), has_header=True)


def _recognise_wav(head: Bytes) -> int | None:
    starts = kernels.find(head, RIFF.form_type.magic, RIFF.size) - RIFF.form_type.at // 8
    return next((at for at in starts.tolist() if at >= 0 and is_wav_header(head[at:])), None)


def _recognise_wave64(head: Bytes) -> int | None:
    starts = kernels.find(head, WAVE64.wave.magic, WAVE64.size) - WAVE64.wave.at // 8
    return next((at for at in starts.tolist() if at >= 0 and is_wave64_header(head[at:])), None)


def _load_wav() -> type[FileCarrier]:
    from mlpkit.carriers.wav.reader import Wav

    return Wav


def _load_wave64() -> type[FileCarrier]:
    from mlpkit.carriers.wav.wave64 import Wave64

    return Wave64


KIND = CarrierKind(_recognise_wav, _load_wav, (WAV,))
WAVE64_KIND = CarrierKind(_recognise_wave64, _load_wave64, (W64,))
