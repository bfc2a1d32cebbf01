"""What `info` says of TrueHD, MLP and the AC-3 companion."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from mlpkit.core.audio import mix_name
from mlpkit.core.results import DELIVERED, key_of
from mlpkit.core.stream.events import Event, event_lines
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.core.text import counted
from mlpkit.core.timecode import rate_name

OBJECT_PREFIX = "Obj"
# Modifiers that say nothing worth a place in the table.
ORDINARY_MODIFIERS = (None, "stereo", "not indicated", "not matrix encoded")


@dataclass(frozen=True)
class Presentation:
    """One of the mixes that a decoder can take from the stream."""

    # `2ch`, `6ch`, `8ch` or `16ch`.
    name: str = field(metadata=DELIVERED)
    # Its channels in order, and the substreams that it needs.
    channels: tuple[str, ...] = field(metadata=DELIVERED)
    substreams: tuple[int, ...]
    # The level of dialogue in dB, and the peak level in the mixing room in dB SPL.
    dialnorm: int | None = field(default=None, metadata=DELIVERED)
    mix_level: int | None = None
    # It says, for example, whether the mix is matrix encoded.
    modifier: str | None = None


@dataclass(frozen=True, kw_only=True)
class TrueHdInfo(StreamInfo):
    """The presentations are those of the first configuration with the most channels."""

    # Like `duration`, it leaves out the samples that terminators mark as filling.
    samples: int
    # If the configuration changes, these are from the first one that has the most channels.
    substreams: int
    atmos: bool = field(metadata=DELIVERED)
    presentations: tuple[Presentation, ...] = field(metadata=DELIVERED)
    # From the timestamp header.
    timecode: str | None = field(metadata=DELIVERED)
    timecode_rate: str | None = field(metadata=DELIVERED)
    timecode_samples: int | None
    # False for a stream that is padded to a fixed rate.
    variable_rate: bool
    # The size divided by the duration.
    average_bit_rate: int
    # The ceiling that the stream declares, and the highest rate at which units arrive by `input_timing`. In a
    # short stream that starts with a full FIFO, both can be below the average.
    declared_peak_bit_rate: int
    measured_peak_bit_rate: int
    # The most bytes that ever wait in the decoder's buffer.
    fifo_peak: int
    # In hex, the content of the box with which an MP4 file describes this track.
    dmlp: str | None
    # The text that the encoder sends about itself.
    encoder: str | None
    # Whether the bytes of every word are swapped.
    byte_swapped: bool
    # How many joins and changes of configuration there are, and the first 10,000 of each.
    join_count: int
    joins: tuple[Event, ...]
    change_count: int
    changes: tuple[Event, ...]
    # Only DVD-Audio states these, for each of its two groups of channels.
    bit_depth: int | None = field(default=None, metadata=DELIVERED)
    second_group_bit_depth: int | None = None
    # Such as 7.1.4, where the Atmos bed and objects that never move make one. Objects count only if the whole
    # stream was read.
    speaker_layout: str | None = None

    def title(self) -> str:
        return (
            "MLP (DVD-Audio)"
            if self.codec == "mlp"
            else "Dolby TrueHD" + (" with Atmos" if self.atmos else "")
        )

    def part_name(self, key: str, index: int) -> str:
        is_presentation = key == key_of(TrueHdInfo, lambda info: info.presentations) and index < len(
            self.presentations
        )
        return (
            mix_name(None, self.presentations[index].name)
            if is_presentation
            else super().part_name(key, index)
        )

    def facts(self) -> Iterator[tuple[str, str]]:
        substreams = counted(self.substreams, "substream")
        swapped = ", stored with its bytes swapped" if self.byte_swapped else ""
        yield (
            "Audio",
            f"{self.sample_rate} Hz{self._depths()}, {self.samples:,} samples, {substreams}{swapped}",
        )
        yield "Bit rate", self._bit_rates()
        if self.speaker_layout:
            has_objects = self.presentations[-1].channels[-1].startswith(OBJECT_PREFIX)
            yield (
                "Layout",
                f"{self.speaker_layout}, as {'objects that never move' if has_objects else 'a bed'}",
            )
        if self.timecode:
            rate = f" at {rate_name(self.timecode_rate)} fps" if self.timecode_rate else ""
            past = f" + {self.timecode_samples} samples" if self.timecode_samples else ""
            yield "Timecode", self.timecode + rate + past
        if self.encoder:
            yield "Encoder", self.encoder
        if self.dmlp:
            yield "For MP4", f"{self.dmlp} (the content of the dmlp box, which describes the track)"
        yield from event_lines("Join", self.joins, self.join_count)
        yield from event_lines("Change", self.changes, self.change_count)

    def _depths(self) -> str:
        words = f", {self.bit_depth} bits" if self.bit_depth else ""
        if self.second_group_bit_depth not in (None, self.bit_depth):
            words += f" ({self.second_group_bit_depth} bits in the second group of channels)"
        return words

    def _bit_rates(self) -> str:
        measured, declared = self.measured_peak_bit_rate / 1000, self.declared_peak_bit_rate / 1000
        return (
            f"{self.average_bit_rate / 1000:,.0f} kbit/s on average; "
            f"the measured peak is {measured:,.0f}, the declared peak {declared:,.0f}"
        ) + ("" if self.variable_rate else ", fixed")

    def layout(self) -> list[tuple[str, ...]]:
        rows: list[tuple[str, ...]] = [("Presentation", "Dialnorm", "Mix level", "Substreams", "Channels")]
        for item in self.presentations:
            levels = (f"{level} dB" if level else "-" for level in (item.dialnorm, item.mix_level))
            rows.append((item.name, *levels, " ".join(map(str, item.substreams)), _channel_words(item)))
        return rows


def _channel_words(presentation: Presentation) -> str:
    feeds = [name for name in presentation.channels if not name.startswith(OBJECT_PREFIX)]
    objects = len(presentation.channels) - len(feeds)
    words = " + ".join(filter(None, [" ".join(feeds), counted(objects, "object") if objects else ""]))
    return words if presentation.modifier in ORDINARY_MODIFIERS else f"{words} ({presentation.modifier})"


@dataclass(frozen=True, kw_only=True)
class Ac3Info(StreamInfo):
    # In bit/s.
    bit_rate: int = field(metadata=DELIVERED)
    # Their names.
    channels: tuple[str, ...] = field(metadata=DELIVERED)
    # In dB.
    dialnorm: int = field(metadata=DELIVERED)

    def title(self) -> str:
        return "AC-3, companion of the TrueHD stream"

    def facts(self) -> Iterator[tuple[str, str]]:
        yield "Audio", f"{self.sample_rate} Hz, {self.bit_rate // 1000} kbit/s, dialnorm {self.dialnorm} dB"
        yield "Channels", " ".join(self.channels)
