"""What `info` says of DTS."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from mlpkit.carriers.ts.systems import System
from mlpkit.core.results import DELIVERED
from mlpkit.core.stream.events import Event, event_lines
from mlpkit.core.stream.packing import PLAIN
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.dts.options import Form
from mlpkit.dts.syntax import CORE_SLOT, EXPRESS, SLOTS


@dataclass(frozen=True)
class SignallingInfo:
    """The stream's first PMT entry."""

    # Whose rules it follows, its stream type, and the four letters of each registration.
    system: str = field(metadata=DELIVERED)
    stream_type: int = field(metadata=DELIVERED)
    registrations: tuple[str, ...]
    # `dvb`, `scte` or `legacy`, and the descriptor in hex.
    descriptor_form: str | None = field(metadata=DELIVERED)
    descriptor: str | None
    # The kind of service as a byte and in words, and the language.
    component_type: int | None
    service_type: str | None
    language: str | None

    def __str__(self) -> str:
        form = self.descriptor_form
        described = (
            "legacy descriptor" if form == Form.LEGACY else f"DTS-HD descriptor in {str(form).upper()} form"
        )
        parts = [f"{System(self.system).words}: stream_type {self.stream_type:#04x}"]
        parts += [f"registered as {name}" for name in self.registrations]
        return ", ".join([*parts, described if form else "no DTS descriptor"])


@dataclass(frozen=True)
class AssetInfo:
    """One coded programme."""

    # Where it is, the code for its mix of codings, and their names.
    substream: str
    asset_construction: int | None
    components: tuple[str, ...]
    # The format of its audio.
    channels: tuple[str, ...]
    sample_rate: int
    bit_depth: int
    # In bit/s, unless it varies.
    bit_rate: int | None
    # As its header states it.
    language: str | None


@dataclass(frozen=True, kw_only=True)
class DtsInfo(StreamInfo):
    """The format is that of the richest asset, in the first configuration with the most channels."""

    # `core`, `ES`, `96/24`, `High Resolution`, `Master Audio` or `Express`, and the code for that mix of
    # codings. They describe the richest asset, in the first format with the most channels.
    profile: str = field(metadata=DELIVERED)
    asset_construction: int | None
    # The names of its loudspeakers, the bits in a sample, and the seconds in a frame.
    channels: tuple[str, ...] = field(metadata=DELIVERED)
    bit_depth: int = field(metadata=DELIVERED)
    frame_duration: float
    # In bit/s, of all substreams.
    average_bit_rate: int
    peak_bit_rate: int
    # Such as `16-bit big-endian` or `14-bit little-endian`.
    packing: str
    # Each coded programme.
    assets: tuple[AssetInfo, ...]
    # How often the format changes, and the first 1,000 changes.
    change_count: int
    changes: tuple[Event, ...]
    # In a transport stream: its first PMT entry, and the service in that, such as `complete main`.
    signalling: SignallingInfo | None = field(metadata=DELIVERED)
    service_type: str | None = field(metadata=DELIVERED)
    # The most bytes in the main buffer, which needs a clock, and what that holds, except on Blu-ray.
    buffer_peak: int | None
    buffer_size: int | None
    # "DTS:X" or "DTS:X IMAX", where the lossless frames also carry object audio.
    immersive: str | None = None

    def title(self) -> str:
        is_hd = any(asset.substream != SLOTS[CORE_SLOT] for asset in self.assets)
        name = f"DTS{'-HD' if is_hd and self.profile != EXPRESS else ''} {self.profile}"
        return f"{name} with {self.immersive}" if self.immersive else name

    def facts(self) -> Iterator[tuple[str, str]]:
        stored = f", stored as {self.packing}" if self.packing != str(PLAIN) else ""
        frames = f"frames of {1000 * self.frame_duration:.4g} ms"
        yield "Audio", f"{self.sample_rate} Hz, {self.bit_depth} bits, {frames}{stored}"
        average, peak = (f"{rate / 1000:,.0f}" for rate in (self.average_bit_rate, self.peak_bit_rate))
        yield "Bit rate", f"{average} kbit/s" + (f" average, {peak} peak" if average != peak else "")
        if self.signalling:
            yield "Signalling", str(self.signalling)
        if self.service_type:
            yield "Service", self.service_type
        if self.buffer_peak is not None:
            yield (
                "Buffer",
                f"peak of {self.buffer_peak:,} bytes"
                + (f" in {self.buffer_size or 0:,}" if self.buffer_size else ""),
            )
        yield from event_lines("Change", self.changes, self.change_count)

    def layout(self) -> list[tuple[str, ...]]:
        rows: list[tuple[str, ...]] = [("Substream", "Coding", "Rate", "kbit/s", "Channels")]
        for asset in self.assets:
            rate = f"{asset.bit_rate / 1000:.0f}" if asset.bit_rate else "variable"
            name, coding = asset.substream.removeprefix("substream_"), " + ".join(asset.components)
            rows.append((name, coding, f"{asset.sample_rate} Hz", rate, " ".join(asset.channels)))
        return rows
