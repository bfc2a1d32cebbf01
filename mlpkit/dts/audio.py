"""A DTS stream as audio, and the rule that needs it."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from mlpkit.audio import speakers
from mlpkit.audio.ffmpeg import FRONT_SPEAKERS, Codec, RefusalError, require_pyav
from mlpkit.core.arrays import Bytes, Column, Ints, ints
from mlpkit.core.audio import NO_DIALNORM, Decoder, Job, Mix, Pcm, Sound, as_samples, as_words
from mlpkit.core.findings.rules import Hits, RuleSet
from mlpkit.core.findings.severity import Severity
from mlpkit.dts.read.units import IMMERSIVE, Units
from mlpkit.dts.substreams import Asset, Configuration
from mlpkit.dts.syntax import XXCH

RULES = RuleSet()
UNDECODABLE = RULES.declare(
    "dts.undecodable",
    Severity.ERROR,
    "",
    """The decoder refuses an access unit whose headers are right.

    Checked only with `--decode`. The coded audio is damaged. Most damage to DTS audio still decodes, so a
    stream can pass this rule and not be intact.
    """,
    source="ETSI TS 102 114",
)
SPEAKERS = XXCH.nu_core_spkr_activity_mask.table
# The order in which the decoder puts out the channels that are there.
CODED_ORDER = SPEAKERS.channels(sum(1 << row.code for row in SPEAKERS))


def _decodable(configuration: Configuration) -> tuple[Asset | None, bool]:
    """The richest asset that FFmpeg can decode, and whether it must be told to keep to the core.

    It reads the core and the first extension substream, and that only if it has a single asset.
    """
    core = configuration.core
    extensions = configuration.substreams[bool(core) :]
    if extensions and len(extensions[0].assets) == 1:
        (asset,) = extensions[0].assets
        if not core or extensions[0].needs_core or asset.richness > core.assets[0].richness:
            return asset, False
    return (core.assets[0] if core else None), bool(extensions)


def _coded_order(channels: tuple[str, ...]) -> list[str]:
    """Channels that are no loudspeaker, such as Lt and Rt, come first and keep their order."""
    return sorted(channels, key=lambda name: CODED_ORDER.index(name) if name in CODED_ORDER else -1)


class DtsDecoder(Decoder[Units]):
    kind, rules = Units, RULES

    def __init__(self, checks: bool) -> None:
        require_pyav()
        super().__init__(checks)

    def changes(self, batch: Units) -> Ints:
        return batch.changes

    def start(self, batch: Units, row: int) -> tuple[Mix, ...]:
        configuration = batch.configuration_at(row)
        asset, self._core_only = _decodable(configuration)
        if not asset or not asset.sample_rate or not 0 < len(asset.channels) <= len(FRONT_SPEAKERS):
            self.limits["FFmpeg cannot decode the assets of this stream"] = None
            return ()
        if len(configuration.assets) > 1 + (bool(configuration.core) and not self._core_only):
            decoded = f"{asset.profile} with {len(asset.channels)} channels"
            self.limits[f"the stream has several assets, and only one can be decoded: {decoded}"] = None
        self._codec: Codec | None = None
        self._has_decoded, self._is_lossless = False, asset.is_lossless and not self._core_only
        channels = speakers.in_wav_order(asset.channels)
        self._columns = [_coded_order(asset.channels).index(name) for name in channels]
        return (Mix(channels, asset.sample_rate, Fraction(asset.sample_rate)),)

    def job(self, batch: Units, rows: range, mixes: Sequence[Mix]) -> Job:
        return Job(lambda: [self._sound(batch, rows, mix) for mix in mixes])

    def _sound(self, batch: Units, rows: range, mix: Mix) -> Sound:
        if immersive := batch.history[IMMERSIVE]:
            self.limits[f"the objects of {immersive} cannot be decoded; only the channels are"] = None
        parts: list[Column] = []
        refused, is_silent = [], np.ones(len(rows), bool)
        for index, row in enumerate(rows):
            shape = round(batch.duration[row] * mix.rate), len(mix.channels)
            parts.append(np.zeros(shape, np.int32))
            if not self._codec and batch.entry[row]:
                self._codec = Codec("dca", channel_order="coded", core_only=str(int(self._core_only)))
            try:
                if self._codec and batch.grouping.lacks_substream[row] and batch.has_core[row]:
                    parts[-1], is_silent[index] = self._of_core(self._codec, batch, row, mix, shape), False
                elif self._codec:
                    parts[-1], is_silent[index] = (
                        self._decoded(self._codec, _packet(batch, row), shape),
                        False,
                    )
            except RefusalError as refusal:
                # Damage often reads as a feature that FFmpeg lacks, but a stream does not take one up midway.
                # Only the short frame that may end a stream does.
                is_last = batch.in_any_part(batch.headers.terminates)[row]
                if not is_last and (refusal.is_fault or (refusal.is_unsupported and self._has_decoded)):
                    self._codec = None
                    refused.append(row)
                else:
                    self.limits["some access units are in a form that FFmpeg cannot decode"] = None
        self.report(UNDECODABLE, Hits(ints(refused), lambda _: "the decoder refuses this access unit"))
        if any(part.dtype != np.int32 for part in parts):
            parts = list(map(as_samples, parts))
        return Sound(mix, np.concatenate(parts), np.full(len(rows), NO_DIALNORM), is_silent)

    def _of_core(self, codec: Codec, batch: Units, row: int, mix: Mix, shape: tuple[int, int]) -> Pcm:
        """A unit that lacks its extension is played on the loudspeakers of its core."""
        core, decoded = batch.configuration_at(row).core, as_samples(codec.decode(_packet(batch, row)))
        names = _coded_order(core.assets[0].channels) if core else []
        if decoded.shape[1] != len(names) or not len(decoded) or shape[0] % len(decoded):
            raise RefusalError(is_fault=False)
        columns = {
            speaker: mix.channels.index(name) for name, speaker in speakers.speakers_of(mix.channels).items()
        }
        samples = np.zeros(shape, np.float32)
        for name, speaker in speakers.speakers_of(names).items():
            if speaker in columns:
                samples[:, columns[speaker]] = np.repeat(
                    decoded[:, names.index(name)], shape[0] // len(decoded)
                )
        self.limits["some access units lack their extension, so only their core was decoded"] = None
        return samples

    def _decoded(self, codec: Codec, packet: Bytes, shape: tuple[int, int]) -> Pcm:
        decoded = codec.decode(packet)
        if decoded.shape != shape:
            raise RefusalError(is_fault=False)
        self._has_decoded = True
        decoded = decoded.take(self._columns, axis=1)
        return as_words(decoded) if self._is_lossless and decoded.dtype.kind == "i" else as_samples(decoded)


def _packet(batch: Units, row: int) -> Bytes:
    data = batch.data[batch.start[row] : batch.start[row] + batch.size[row]]
    return np.append(data, np.zeros(batch.shortfall[row], np.uint8))
