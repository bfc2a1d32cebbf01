"""Read, check and rewrite Dolby TrueHD/MLP, Dolby E and DTS streams."""

from typing import TYPE_CHECKING

from mlpkit.core.errors import MlpkitError, ParseError, ReadError, UnsupportedError, UsageError, WriteError
from mlpkit.core.lazy import exports
from mlpkit.version import __version__ as __version__

if TYPE_CHECKING:
    from mlpkit.api.audio.decoded import Decoded, MetadataChange, MixMetadata
    from mlpkit.api.audio.decoding import decode
    from mlpkit.api.audio.measuring import Loudness, loudness
    from mlpkit.api.describing import Info, descriptor, info
    from mlpkit.api.formats import rules
    from mlpkit.api.media import Media, Stream, dump, open
    from mlpkit.api.objects import objects
    from mlpkit.api.titles import Title
    from mlpkit.api.verify.many import verify_many
    from mlpkit.api.verify.verifying import verify
    from mlpkit.api.write.editing import edit
    from mlpkit.api.write.extracting import extract
    from mlpkit.api.write.jobs import Written
    from mlpkit.api.write.muxing import mux
    from mlpkit.audio.playing import AudioBlock, Silence
    from mlpkit.core.audio import Measurement
    from mlpkit.core.findings.report import Report
    from mlpkit.core.findings.rules import Finding, Rule
    from mlpkit.core.findings.severity import Severity
    from mlpkit.core.findings.skipped import Skipped
    from mlpkit.core.findings.spans import Span
    from mlpkit.core.grammar.values import FieldValue
    from mlpkit.core.objects.summary import DynamicObject, Objects
    from mlpkit.core.stream.frames import Frame
    from mlpkit.core.stream.summary import StreamInfo
    from mlpkit.files.lists import Pair, Parts
else:
    __getattr__ = exports(
        __name__,
        {
            ".api.audio.decoded": "Decoded MetadataChange MixMetadata",
            ".api.audio.decoding": "decode",
            ".api.audio.measuring": "Loudness loudness",
            ".api.describing": "Info descriptor info",
            ".api.formats": "rules",
            ".api.titles": "Title",
            ".api.verify.many": "verify_many",
            ".api.media": "Media Stream dump open",
            ".api.objects": "objects",
            ".api.verify.verifying": "verify",
            ".api.write.editing": "edit",
            ".api.write.extracting": "extract",
            ".api.write.jobs": "Written",
            ".api.write.muxing": "mux",
            ".audio.playing": "AudioBlock Silence",
            ".core.audio": "Measurement",
            ".core.findings.report": "Report",
            ".core.findings.rules": "Finding Rule",
            ".core.findings.severity": "Severity",
            ".core.findings.skipped": "Skipped",
            ".core.findings.spans": "Span",
            ".core.grammar.values": "FieldValue",
            ".core.objects.summary": "DynamicObject Objects",
            ".core.stream.frames": "Frame",
            ".core.stream.summary": "StreamInfo",
            ".files.lists": "Pair Parts",
        },
    )


__all__ = [
    "AudioBlock",
    "Decoded",
    "DynamicObject",
    "FieldValue",
    "Finding",
    "Frame",
    "Info",
    "Loudness",
    "Measurement",
    "Media",
    "MetadataChange",
    "MixMetadata",
    "MlpkitError",
    "Objects",
    "Pair",
    "ParseError",
    "Parts",
    "ReadError",
    "Report",
    "Rule",
    "Severity",
    "Silence",
    "Skipped",
    "Span",
    "Stream",
    "StreamInfo",
    "Title",
    "UnsupportedError",
    "UsageError",
    "WriteError",
    "Written",
    "decode",
    "descriptor",
    "dump",
    "edit",
    "extract",
    "info",
    "loudness",
    "mux",
    "objects",
    "open",
    "rules",
    "verify",
    "verify_many",
]


def __dir__() -> list[str]:
    return __all__
