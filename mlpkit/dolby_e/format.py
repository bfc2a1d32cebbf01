"""Dolby E as the API knows it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from mlpkit.core.format import Expectable, Format, Remedy, Target, Writer
from mlpkit.dolby_e.file_kinds import DDE_FILE
from mlpkit.dolby_e.options import CODEC, GUARD_WINDOW

if TYPE_CHECKING:
    from mlpkit.core.audio import Decoder
    from mlpkit.core.findings.rules import RuleSet
    from mlpkit.core.jobs import EditJob, ExtractJob, Job
    from mlpkit.core.stream.reader import Claim
    from mlpkit.core.stream.summary import StreamInfo
    from mlpkit.core.stream.tracks import Piece


class DolbyE(Format):
    title, codecs = "Dolby E", (CODEC,)
    file_kinds = (DDE_FILE,)
    can_lie_in_pcm = True
    verify_options = (GUARD_WINDOW,)

    def probe(self, piece: Piece) -> Claim | None:
        from mlpkit.carriers.base import RAW

        # A track that gets only a short look is declared as another codec, which may be what is wrong.
        if not piece.track.pcm and piece.track.carrier != RAW and piece.track.search_limit != 0:
            return None
        from mlpkit.dolby_e.read.probe import probe

        return probe(piece)

    def rule_sets(self) -> Iterable[RuleSet]:
        from mlpkit.dolby_e.rules import ac3, content, integrity, placement

        return integrity.GAPS, integrity.rule, placement.rule, placement.whole_stream, content.rule, ac3.rule

    def decoder(self) -> type[Decoder[Any]]:
        from mlpkit.dolby_e.audio import DolbyEDecoder

        return DolbyEDecoder

    def expectable(self) -> Expectable:
        from mlpkit.dolby_e.expectable import EXPECTABLE

        return EXPECTABLE

    def editor(self) -> Writer[EditJob]:
        from mlpkit.dolby_e.write.edit import EDITOR

        return EDITOR

    def remedy(self, stream: StreamInfo, target: Target) -> Remedy | None:
        from mlpkit.dolby_e.write.remedies import remedy

        return remedy(stream, target)

    def extractor(self) -> Writer[ExtractJob]:
        from mlpkit.dolby_e.write.extract import EXTRACTOR

        return EXTRACTOR

    def multiplexer(self) -> Writer[Job]:
        from mlpkit.dolby_e.write.mux import MULTIPLEXER

        return MULTIPLEXER
