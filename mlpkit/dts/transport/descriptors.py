"""Reads the descriptors that a PMT or DVB's service information has for DTS."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from kaitaistruct import KaitaiStruct

from mlpkit.carriers.ts import psi
from mlpkit.carriers.ts.pes import signalling_of
from mlpkit.core.errors import ParseError
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.codes import Code, Codes
from mlpkit.core.grammar.tables import Structure, codes, structure_of
from mlpkit.core.grammar.trees import Tree
from mlpkit.core.grammar.values import Descriptor, FieldValue, describe
from mlpkit.core.stream.tracks import Track
from mlpkit.dts.substreams import lfe_count, may_hide_lfe
from mlpkit.dts.syntax import COMPONENT, COMPONENT_TYPE, HD, HD_SUBSTREAM, LEGACY, NEURAL, SLOTS
from mlpkit.dts.transport.build import EXPLANATION

FORMS = HD.descriptor_tag.table
SERVICES, RESERVED = COMPONENT_TYPE.service_type.table, "reserved"
HOSTS = ksy.dts_neural_descriptor.enums.host
NAMES: dict[Structure[Tree], str] = {
    HD: "DTS-HD descriptor",
    LEGACY: "legacy DTS descriptor",
    NEURAL: "DTS Neural descriptor",
    COMPONENT: "component descriptor",
    psi.REGISTRATION: "registration descriptor",
    psi.LANGUAGE: "language descriptor",
}
# The descriptors whose grammar is that of their body alone.
BODIES: dict[int, Structure[Tree]] = {
    psi.TAGS.named.registration: psi.REGISTRATION,
    psi.TAGS.named.iso_639_language: psi.LANGUAGE,
}


def kind_of(data: bytes) -> Structure[Tree] | None:
    """The grammar of a whole descriptor, going by its tags."""
    tag, extension = data[0], data[psi.DESCRIPTOR.size : psi.DESCRIPTOR.size + 1]
    if tag == FORMS.named.dvb:
        return next((kind for kind in (HD, NEURAL) if extension == kind.descriptor_tag_extension.magic), None)
    if tag == FORMS.named.scte:
        tree, problem = read_hd(data)
        return HD if not problem and any(getattr(tree, f"{name}_flag") for name in SLOTS) else LEGACY
    if tag in LEGACY.descriptor_tag.table:
        return LEGACY
    return COMPONENT if tag == COMPONENT.descriptor_tag.fixed else BODIES.get(tag)


def read_hd(data: bytes) -> tuple[Tree, str | None]:
    """As much as can be read of a DTS-HD descriptor, and why it is not exactly one."""
    tree, problem = HD.parse_leniently(data)
    for name in SLOTS:
        substream = trees.attribute(tree, name)
        if substream is not None and HD_SUBSTREAM.substream_length.is_in(substream):
            used = (trees.bit_size(substream) - HD_SUBSTREAM.substream_length.bits) // 8
            if used != substream.substream_length:
                return (
                    tree,
                    f"{name}.substream_length is {substream.substream_length}, but its fields take {used}",
                )
    return (
        tree,
        problem and "descriptor_length is too small for the substreams and fields that its flags announce",
    )


def fields_of(tree: Tree) -> dict[str, Any]:
    """The fields that were read, as plain data."""
    fields: dict[str, Any] = {}
    for field in structure_of(tree).fields:
        value = getattr(tree, field.name, None)
        if field.structure == COMPONENT_TYPE.full_name and value is not None:
            if trees.bit_size(value) == COMPONENT_TYPE.least_bits:
                fields |= {field.name: trees.write(value)[0], EXPLANATION: fields_of(value)}
        elif value is not None:
            fields[field.name] = list(map(_plain, value)) if field.repeated else _plain(value)
    return fields


def _plain(value: Any) -> Any:
    if isinstance(value, KaitaiStruct):
        return fields_of(value)
    return value.hex() if isinstance(value, bytes) else value if isinstance(value, str) else int(value)


def decode(data: bytes) -> Descriptor:
    """Explains one whole descriptor."""
    kind = _checked_kind(data)
    name = NAMES[kind]
    if kind in BODIES.values():
        return _with_body(kind, data)
    tree, problem = read_hd(data) if kind is HD else kind.parse_leniently(data)
    if problem:
        raise ParseError(f"not a valid {name}: {problem if kind is HD else 'it is too short'}")
    values = describe(
        tree, lambda leaf: neural_meaning(leaf.value) if leaf.field is NEURAL.config_id else None
    )
    values = tuple(_with_reserved_services(values))
    form = f", {FORMS[data[0]].name.upper()} form" if kind is HD else ""
    return Descriptor(name + form, data, fields_of(tree), values)


def _with_reserved_services(values: Iterable[FieldValue]) -> Iterator[FieldValue]:
    raws: dict[str, Any] = {}
    for value in values:
        name = value.path.rpartition(".")[2]
        raws[name] = value.raw
        is_reserved = name == COMPONENT_TYPE.service_type.name and service_words(raws) == RESERVED
        yield replace(value, meaning=RESERVED) if is_reserved else value


def _checked_kind(data: bytes) -> Structure[Tree]:
    if len(data) < psi.DESCRIPTOR.size:
        raise ParseError("a descriptor has at least a tag and a length")
    header, _ = psi.DESCRIPTOR.parse_leniently(data)
    body = data[psi.DESCRIPTOR.size :]
    if header.descriptor_length != len(body):
        raise ParseError(f"descriptor_length is {header.descriptor_length}, but {len(body)} bytes follow it")
    if kind := kind_of(data):
        return kind
    is_extended = data[0] == FORMS.named.dvb and body
    if is_extended and body[0] == HD.uhd_tag_extension:
        raise ParseError("this is the descriptor of DTS-UHD, a format that mlpkit does not read")
    extension = f" with extension {body[0]:#04x}" if is_extended else ""
    raise ParseError(f"tag {data[0]:#04x}{extension} is not that of a descriptor for DTS")


def _with_body(kind: Structure[Tree], data: bytes) -> Descriptor:
    outer = psi.DESCRIPTOR.parse(data)
    body, problem = kind.parse_leniently(outer.body)
    if problem:
        raise ParseError(f"not a valid {NAMES[kind]}: it is too short")
    header = [each for each in describe(outer) if each.path != psi.DESCRIPTOR.body.name]
    values = [*header, *(replace(each, bit=each.bit + psi.DESCRIPTOR.least_bits) for each in describe(body))]
    fields = {each.path: each.raw for each in header} | fields_of(body)
    if kind is psi.LANGUAGE:
        fields[psi.LANGUAGE.iso_639_language_code.name] = body.iso_639_language_code.decode("latin-1")
    return Descriptor(NAMES[kind], data, fields, tuple(values))


def config_ids(host_channels: int) -> Codes[Code]:
    return codes(f"{NEURAL.full_name}.{HOSTS[host_channels].table}")


def is_neural_host(channels: tuple[str, ...]) -> bool:
    count = len(channels)
    return count in HOSTS and (may_hide_lfe(channels) or lfe_count(channels) == HOSTS[count].lfe)


def service_words(component: Mapping[str, int]) -> str:
    """The code of a voiceover is reserved where the service is a full one."""
    service, full = SERVICES[component[COMPONENT_TYPE.service_type.name]], COMPONENT_TYPE.full_service.name
    is_reserved = service.code == SERVICES.named.voiceover and component[full] != service.cells[full]
    return RESERVED if is_reserved else service.words


def neural_channels(config_id: int, host_channels: int) -> str | None:
    """The original channels in words, or None if the table for that host has no such row."""
    table = config_ids(host_channels)
    return " ".join(table.channel_names.get(config_id, ["unknown"])) if config_id in table else None


def neural_meaning(config_id: int) -> str:
    """The descriptor does not say how many channels its stream has, so each reading is given."""
    readings = [(neural_channels(config_id, host.code), host.words) for host in HOSTS]
    return (
        ", or ".join(f"{channels} in a {host} stream" for channels, host in readings if channels)
        or "reserved"
    )


def remarks(track: Track) -> list[str]:
    """What `info` says of any PID, whatever its codec."""
    own = entry.descriptors if (entry := signalling_of(track)) else ()
    parsed = (NEURAL.parse_leniently(data) for data in own if kind_of(data) is NEURAL)
    return [
        f"DTS Neural Surround, config_id {tree.config_id}: {neural_meaning(tree.config_id)}"
        for tree, problem in parsed
        if not problem
    ]
