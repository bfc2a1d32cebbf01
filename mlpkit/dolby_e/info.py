"""What `info` and a frame say of Dolby E."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from mlpkit.core.results import DELIVERED, DELIVERED_KEY
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.core.timecode import rate_name
from mlpkit.dolby_e.syntax import AC3, AC3_PREFIX, CONFIG, LONGEST_PERIOD, SAMPLE_RATE

DELIVERED_AC3 = tuple(
    each.name.removeprefix(AC3_PREFIX) for each in (AC3.ac3_bsmod, AC3.ac3_acmod, AC3.ac3_lfeon)
)


@dataclass(frozen=True)
class Program:
    """One mix of a Dolby E stream."""

    # Its channels in playback order, and where each is in the frame.
    channels: tuple[str, ...] = field(metadata=DELIVERED)
    wire_positions: tuple[int, ...]
    # In dB.
    dialnorm: int | None = field(metadata=DELIVERED)
    # Its text, once that has been seen whole.
    description: str | None
    # The bandwidth of its audio.
    bandwidth: str
    # The stored codes of its AC-3 metadata by name, and what each means.
    ac3: Mapping[str, int] = field(metadata={DELIVERED_KEY: DELIVERED_AC3})
    ac3_words: Mapping[str, str]


@dataclass(frozen=True)
class Channel:
    """Gains in dB and meters in dBFS. Silence is minus infinity, and a frame may have no meters."""

    name: str
    begin_gain: float
    end_gain: float
    peak: float | None
    rms: float | None
    # The meter may not say by how much, and `peak` is then 0.
    clipped: bool = False


@dataclass(frozen=True)
class GuardBand:
    """Where the bursts of a stream lie."""

    # The least and the greatest distance of a burst from the start of its video frame.
    min_samples: int
    max_samples: int
    min_microseconds: float
    max_microseconds: float
    # By how much either may be off, where the container's clock is coarser than a sample.
    doubt_microseconds: float = 0.0

    @property
    def words(self) -> str:
        samples = _span(self.min_samples, self.max_samples)
        doubt = f", known only to {self.doubt_microseconds / 1000:.3g} ms" if self.doubt_microseconds else ""
        return f"{samples} samples, {_span(self.min_microseconds, self.max_microseconds)} µs{doubt}"


@dataclass(frozen=True, kw_only=True)
class DolbyEInfo(StreamInfo):
    """Configuration and programs are those of the first frame whose metadata is intact."""

    # The bits in a word, and whether any frame has keys.
    bit_depth: int = field(metadata=DELIVERED)
    keyed: bool
    # Such as `25` or `30000/1001`.
    frame_rate: str | None = field(metadata=DELIVERED)
    original_frame_rate: str | None
    # The code of the program configuration, in the first frame whose metadata is intact.
    program_config: int | None = field(metadata=DELIVERED)
    # The first and the last timecode unless they are marked invalid, and the user bits in hex.
    timecode: str | None = field(metadata=DELIVERED)
    last_timecode: str | None
    user_bits: str | None
    # The channels as the frame stores them. `0L` is the left channel of program 0.
    wire_order: tuple[str, ...]
    # Those of the same frame.
    programs: tuple[Program, ...] = field(metadata=DELIVERED)
    # The highest peak meter of each channel in dBFS, in wire order. Silence has none.
    peaks: tuple[float | None, ...]
    # `pcm`, `dde` or `bare`, and whether the bytes of its samples are stored in the wrong order.
    form: str
    byte_swapped: bool
    # In PCM: the pair in its track, counted from 1, the bits in a sample, and the sample of the first Pa.
    pcm_channels: tuple[int, int] | None = field(metadata=DELIVERED)
    pcm_bits: int | None
    first_sample: int | None
    # In PCM, where the bursts lie in their video frames.
    guard_band: GuardBand | None
    # How often the configuration, the bit depth or the frame rate changes.
    change_count: int
    # The channels whose meter shows clipping. One that does not say by how much counts as 0 dBFS in `peaks`.
    clipped: tuple[str, ...] = ()

    def title(self) -> str:
        return "Dolby E"

    def guard_band_within(self, least: float, greatest: float) -> tuple[str, bool] | None:
        if not (band := self.guard_band):
            return None
        # Its figures are rounded.
        slack = band.doubt_microseconds + 0.05
        return (
            band.words,
            least - slack <= band.min_microseconds and band.max_microseconds <= greatest + slack,
        )

    def facts(self) -> Iterator[tuple[str, str]]:
        rate = f", {rate_name(self.frame_rate)} fps" if self.frame_rate else ""
        yield "Frames", f"{self.bit_depth}-bit words{' with keys' if self.keyed else ''}{rate}"
        if self.program_config is not None:
            layout = CONFIG.table.words(self.program_config)
            yield "Programs", f"{layout} (configuration {self.program_config})"
            yield "Wire order", " ".join(self.wire_order)
        yield "Carriage", self._place() + (", stored with its bytes swapped" if self.byte_swapped else "")
        if band := self.guard_band:
            yield "Guard band", band.words
        if self.timecode:
            user_bits = f", user bits {self.user_bits}" if int(self.user_bits or "0", 16) else ""
            yield "Timecode", f"{self.timecode} to {self.last_timecode}{user_bits}"
        if self.clipped:
            yield "Clipping", " ".join(self.clipped)
        if self.change_count:
            yield "Changes", f"{self.change_count:,} of configuration, depth or rate; `verify` lists them"

    def _place(self) -> str:
        if not self.pcm_channels:
            return (
                "bare frames" if self.form == "bare" else f"bursts back to back in {self.pcm_bits}-bit words"
            )
        first, second = self.pcm_channels
        start = (self.first_sample or 0) / SAMPLE_RATE
        late = f", from {start:.3f} s" if start * SAMPLE_RATE > LONGEST_PERIOD else ""
        return f"channels {first}/{second} of {self.pcm_bits}-bit PCM{late}"

    def layout(self) -> list[tuple[str, ...]]:
        rows: list[tuple[str, ...]] = [
            ("Program", "Channels", "Dialnorm", "AC-3 mode", "Line", "RF", "Description")
        ]
        for index, program in enumerate(self.programs):
            dialnorm, mode, line, rf = (
                program.ac3_words.get(name, "-") for name in ("dialnorm", "acmod", "dynrng1", "compr1")
            )
            mode += " + LFE" if program.ac3.get("lfeon", 0) else ""
            rows.append(
                (str(index), " ".join(program.channels), dialnorm, mode, line, rf, program.description or "-")
            )
        return rows if self.programs else []


def _span(least: float, greatest: float) -> str:
    return f"{least:.0f}" if least == greatest else f"{least:.0f} to {greatest:.0f}"
