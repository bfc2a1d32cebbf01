"""DTS as the API knows it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from mlpkit.carriers.ts.systems import PROFILE
from mlpkit.core.format import Descriptors, Expectable, Format, Remedy, Target, Writer
from mlpkit.core.settings import Settings
from mlpkit.dts.file_kinds import DTS_FILE
from mlpkit.dts.options import CODEC, DESCRIPTOR_FORM, MUX_FORM, Form

if TYPE_CHECKING:
    from mlpkit.core.audio import Decoder
    from mlpkit.core.findings.rules import RuleSet
    from mlpkit.core.grammar.values import Descriptor
    from mlpkit.core.jobs import EditJob, ExtractJob, Job
    from mlpkit.core.stream.reader import Claim
    from mlpkit.core.stream.summary import StreamInfo, Summary
    from mlpkit.core.stream.tracks import Piece, Track


class DtsDescriptors(Descriptors):
    options = (DESCRIPTOR_FORM,)

    def derive(self, stream: Summary, options: Settings) -> Descriptor:
        from mlpkit.dts.transport.derivation import descriptor

        return self.decode(descriptor(stream.history, options.get(DESCRIPTOR_FORM) or Form.DVB))

    def decode(self, data: bytes) -> Descriptor:
        from mlpkit.dts.transport.descriptors import decode

        return decode(data)

    def remarks(self, track: Track) -> Iterable[str]:
        if track.pid is not None:
            from mlpkit.dts.transport.descriptors import remarks

            yield from remarks(track)


class Dts(Format):
    title, codecs = "DTS", (CODEC,)
    file_kinds = (DTS_FILE,)
    can_lie_in_pcm = True
    verify_options, mux_options, descriptors = (PROFILE,), (MUX_FORM,), DtsDescriptors()

    def probe(self, piece: Piece) -> Claim | None:
        from mlpkit.dts.read.search import probe

        return probe(piece)

    def rule_sets(self) -> Iterable[RuleSet]:
        from mlpkit.dts.rules import integrity, pes, pmt

        return integrity.GAPS, integrity.rule, pmt.rule, pes.rule

    def decoder(self) -> type[Decoder[Any]]:
        from mlpkit.dts.audio import DtsDecoder

        return DtsDecoder

    def expectable(self) -> Expectable:
        from mlpkit.dts.expectable import EXPECTABLE

        return EXPECTABLE

    def editor(self) -> Writer[EditJob]:
        from mlpkit.dts.write.edit import EDITOR

        return EDITOR

    def remedy(self, stream: StreamInfo, target: Target) -> Remedy | None:
        from mlpkit.dts.write.remedies import remedy

        return remedy(stream, target)

    def extractor(self) -> Writer[ExtractJob]:
        from mlpkit.dts.write.extract import CORE_ONLY, extract

        return Writer(extract, options=(CORE_ONLY,))

    def multiplexer(self) -> Writer[Job]:
        from mlpkit.dts.write.mux import MULTIPLEXER

        return MULTIPLEXER
