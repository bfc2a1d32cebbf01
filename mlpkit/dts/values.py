"""The values of `info` that can change along a stream. Its summary and its expectations both use these."""

from typing import TypedDict

from mlpkit.dts.info import SignallingInfo
from mlpkit.dts.options import CODEC
from mlpkit.dts.substreams import Asset, Configuration, Substream, is_language_code


class FormatValues(TypedDict):
    codec: str
    channel_count: int
    profile: str
    asset_construction: int | None
    channels: tuple[str, ...]
    sample_rate: int
    bit_depth: int
    frame_duration: float


class AssetValues(TypedDict):
    substream: str
    asset_construction: int | None
    components: tuple[str, ...]
    channels: tuple[str, ...]
    sample_rate: int
    bit_depth: int
    language: str | None


class SignallingValues(TypedDict):
    signalling: SignallingInfo | None
    service_type: str | None


def format_values(configuration: Configuration) -> FormatValues:
    richest = configuration.richest
    return FormatValues(
        codec=CODEC,
        channel_count=len(configuration.channels),
        profile=richest.profile,
        asset_construction=richest.construction,
        channels=configuration.channels,
        sample_rate=richest.sample_rate,
        bit_depth=richest.bit_depth,
        frame_duration=configuration.duration,
    )


def asset_values(substream: Substream, asset: Asset) -> AssetValues:
    return AssetValues(
        substream=substream.name,
        asset_construction=asset.construction,
        components=asset.components,
        channels=asset.channels,
        sample_rate=asset.sample_rate,
        bit_depth=asset.bit_depth,
        language=asset.language,
    )


def signalling_values(signalling: SignallingInfo | None) -> SignallingValues:
    return SignallingValues(
        signalling=signalling, service_type=signalling.service_type if signalling else None
    )


def language_of(
    declared: str | None, signalling: SignallingInfo | None, configuration: Configuration
) -> str | None:
    """The container's comes first, then the descriptor's, and then the stream's own."""
    stated = signalling.language if signalling and is_language_code(signalling.language or "") else None
    return declared or stated or configuration.richest.language
