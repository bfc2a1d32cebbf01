"""TrueHD and MLP as the API knows them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from mlpkit.carriers.ts.systems import PROFILE
from mlpkit.core.format import Expectable, Format, Remedy, Target, Writer
from mlpkit.truehd.file_kinds import AC3_FILE, TRUEHD_FILE, TRUEHD_WITH_AC3_FILE

if TYPE_CHECKING:
    from mlpkit.core.audio import Decoder
    from mlpkit.core.findings.rules import RuleSet
    from mlpkit.core.jobs import EditJob, ExtractJob, Job
    from mlpkit.core.objects.updates import ObjectReader
    from mlpkit.core.stream.reader import Claim
    from mlpkit.core.stream.summary import StreamInfo
    from mlpkit.core.stream.tracks import Piece


class TrueHd(Format):
    title, codecs = "TrueHD", ("truehd", "mlp")
    file_kinds = (
        TRUEHD_FILE,
        TRUEHD_WITH_AC3_FILE,
        AC3_FILE,
    )
    verify_options = (PROFILE,)

    def probe(self, piece: Piece) -> Claim | None:
        if piece.track.pcm:
            return None
        from mlpkit.truehd.read.search import probe

        return probe(piece)

    def rule_sets(self) -> Iterable[RuleSet]:
        from mlpkit.truehd.rules import companion, configurations, integrity, timing

        return integrity.GAPS, integrity.rule, configurations.rule, timing.rule, *companion.RULE_SETS

    def decoder(self) -> type[Decoder[Any]]:
        from mlpkit.truehd.audio.decoder import TrueHdDecoder

        return TrueHdDecoder

    def expectable(self) -> Expectable:
        from mlpkit.truehd.expectable import EXPECTABLE

        return EXPECTABLE

    def object_reader(self) -> ObjectReader:
        from mlpkit.truehd.objects.reader import AtmosReader

        return AtmosReader()

    def editor(self) -> Writer[EditJob]:
        from mlpkit.truehd.write.edit import EDITOR

        return EDITOR

    def remedy(self, stream: StreamInfo, target: Target) -> Remedy | None:
        from mlpkit.truehd.write.remedies import remedy

        return remedy(stream, target)

    def extractor(self) -> Writer[ExtractJob]:
        from mlpkit.truehd.write.extract import EXTRACTOR

        return EXTRACTOR

    def multiplexer(self) -> Writer[Job]:
        from mlpkit.truehd.write.mux import MULTIPLEXER

        return MULTIPLEXER
