"""What a PMT entry says about a DTS stream."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from mlpkit.carriers.ts import psi
from mlpkit.carriers.ts.psi import FORMAT_IDENTIFIERS, Signalling
from mlpkit.carriers.ts.systems import System
from mlpkit.dts.info import SignallingInfo
from mlpkit.dts.options import Form
from mlpkit.dts.substreams import layout_words, lfe_count
from mlpkit.dts.syntax import ASSETS, COMPONENT_TYPE, HD, LEGACY, SLOTS
from mlpkit.dts.transport.build import COMPONENT_BYTE, EXPLANATION, LANGUAGE
from mlpkit.dts.transport.descriptors import (
    FORMS,
    RESERVED,
    SERVICES,
    fields_of,
    kind_of,
    read_hd,
    service_words,
)

CHANNEL_KINDS = COMPONENT_TYPE.number_of_channels.table


@dataclass(frozen=True)
class AudioDescriptor:
    """A DTS-HD or legacy descriptor. `fields` has all that could be read."""

    index: int
    data: bytes
    form: Form
    fields: dict[str, Any]
    problem: str | None

    @classmethod
    def read(cls, index: int, data: bytes, *, as_hd: bool) -> AudioDescriptor:
        if as_hd:
            tree, problem = read_hd(data)
            return cls(
                index, data, Form.DVB if data[0] == FORMS.named.dvb else Form.SCTE, fields_of(tree), problem
            )
        tree, problem = LEGACY.parse_leniently(data)
        return cls(index, data, Form.LEGACY, fields_of(tree), problem and "descriptor_length is too small")

    def assets(self) -> Iterator[tuple[str, str, dict[str, Any]]]:
        """Each holder of a `component_type`: its substream, the prefix of its paths, and its fields."""
        if self.form is Form.LEGACY:
            yield SLOTS[0], "", self.fields
        for name in SLOTS:
            for index, asset in enumerate(self.fields.get(name, {}).get(ASSETS, ())):
                yield name, f"{name}.assets[{index}].", asset

    def first(self, field: str) -> Any:
        return next((asset[field] for _, _, asset in self.assets() if field in asset), None)


def audio_descriptors(signalling: Signalling) -> tuple[AudioDescriptor, ...]:
    kinds = map(kind_of, signalling.descriptors)
    return tuple(
        AudioDescriptor.read(index, data, as_hd=kind is HD)
        for index, (data, kind) in enumerate(zip(signalling.descriptors, kinds, strict=True))
        if kind in (HD, LEGACY)
    )


def own_registrations(signalling: Signalling) -> Iterator[tuple[int, int]]:
    """The place and format identifier of each registration descriptor in the stream's own loop."""
    for index, data in enumerate(signalling.descriptors):
        if kind_of(data) is psi.REGISTRATION:
            tree, problem = psi.REGISTRATION.parse_leniently(data[psi.DESCRIPTOR.size :])
            if not problem:
                yield index, int(tree.format_identifier)


def registered_name(code: int) -> str:
    return FORMAT_IDENTIFIERS[code].name.upper() if code in FORMAT_IDENTIFIERS else f"{code:#010x}"


def system_of(signalling: Signalling) -> System:
    """The profile that `auto` stands for."""
    if signalling.is_bluray:
        return System.BLURAY
    has_form = any(descriptor.form is Form.SCTE for descriptor in audio_descriptors(signalling))
    return (
        System.SCTE if has_form or FORMAT_IDENTIFIERS.named.scte in signalling.registrations else System.DVB
    )


def component_faults(component: dict[str, int], channels: tuple[str, ...] | None) -> Iterator[str]:
    """How the parts of a `component_type` break Tables 2-4 to 2-7, or contradict the stream."""
    service, kind = (
        SERVICES[component[COMPONENT_TYPE.service_type.name]],
        component[COMPONENT_TYPE.number_of_channels.name],
    )
    if component[COMPONENT_TYPE.reserved.name]:
        yield "its top bit is reserved"
    is_reserved = service_words(component) == RESERVED
    if is_reserved:
        yield f"service_type {service.code} is reserved where full_service is 1"
    for name, needed in () if is_reserved else service.cells.items():
        if component[name] != needed:
            yield f"{service.words} needs {name} {needed}, not {component[name]}"
    if kind not in CHANNEL_KINDS:
        yield f"number_of_channels {kind} is reserved"
    elif channels and not fits_channels(kind, channels):
        yield f"it says {CHANNEL_KINDS.words(kind)}, but the audio has {layout_words(channels)}"


def fits_channels(kind: int, channels: tuple[str, ...]) -> bool:
    """An LFE channel does not make mono stereo. It may count towards multichannel audio."""
    row = CHANNEL_KINDS[kind]
    if row.most is None:
        return len(channels) >= row.least
    return row.least <= len(channels) - lfe_count(channels) <= row.most


def summarise(signalling: Signalling) -> SignallingInfo:
    found = next(iter(audio_descriptors(signalling)), None)
    component = found.first(EXPLANATION) if found else None
    return SignallingInfo(
        system=str(system_of(signalling)),
        stream_type=signalling.stream_type,
        registrations=tuple(registered_name(code).replace("_", "-") for code in signalling.registrations),
        descriptor_form=str(found.form) if found else None,
        descriptor=found.data.hex() if found else None,
        component_type=found.first(COMPONENT_BYTE) if found else None,
        service_type=service_words(component) if component else None,
        language=found.first(LANGUAGE) if found else None,
    )
