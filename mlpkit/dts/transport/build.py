"""Builders: descriptors from values, and a core frame from values and opaque audio.

Arguments are the grammar's fields with their raw values, as `Descriptor.fields` gives them. Lengths, counts
and the flags that announce other fields are worked out, so any that are passed in are ignored.
"""

from collections.abc import Mapping
from typing import Any

from mlpkit.carriers.ts import psi
from mlpkit.core.arguments import builder
from mlpkit.core.errors import UsageError
from mlpkit.core.grammar import trees
from mlpkit.core.grammar.tables import Structure
from mlpkit.core.grammar.trees import Tree
from mlpkit.dts.options import Form
from mlpkit.dts.syntax import (
    COMPONENT,
    COMPONENT_TYPE,
    CORE,
    HD,
    HD_ASSET,
    HD_SUBSTREAM,
    LEGACY,
    NEURAL,
    SLOTS,
    SOURCE,
)

Fields = Mapping[str, Any]
# What `Descriptor.fields` adds to explain `component_type`.
EXPLANATION = "component"
LANGUAGE, COMPONENT_BYTE = HD_ASSET.iso_639_language_code.name, HD_ASSET.component_type.holder.name


def _make(kind: Structure[Tree], fields: Fields, **overrides: Any) -> Tree:
    values = {name: value for name, value in {**fields, **overrides}.items() if value is not None}
    values.pop(EXPLANATION, None)
    for name, value in values.items():
        if name == COMPONENT_BYTE:
            if not isinstance(value, int) or not 0 <= value < 1 << COMPONENT_TYPE.least_bits:
                raise UsageError(f"component_type is one byte, not {value!r}")
            values[name] = COMPONENT_TYPE.parse(bytes([value]))
        elif name in (HD.additional_info.name, COMPONENT.text.name) and isinstance(value, str):
            values[name] = _from_hex(name, value)
    return kind.make_from(values)


def _from_hex(name: str, text: str) -> bytes:
    try:
        return bytes.fromhex(text)
    except ValueError:
        raise UsageError(f"{name} is bytes or hex, not {text!r}") from None


def _finish(tree: Tree) -> bytes:
    tree.descriptor_length = trees.bit_size(tree) // 8 - psi.DESCRIPTOR.size
    return trees.write(tree)


def _asset(fields: Fields) -> Tree:
    scaled = fields.get("bit_rate_scaled") is not None
    return _make(
        HD_ASSET,
        fields,
        bit_rate=None if scaled else fields.get("bit_rate", 0),
        post_encode_br_scaling_flag=scaled,
        component_type_flag=fields.get("component_type") is not None,
        language_code_flag=fields.get(LANGUAGE) is not None,
    )


def _substream(fields: Fields) -> Tree:
    assets = [_asset(asset) for asset in fields.get("assets", ())]
    if not assets:
        raise UsageError("a substream needs at least one asset")
    tree = _make(HD_SUBSTREAM, fields, assets=assets, num_assets=len(assets) - 1)
    tree.substream_length = (trees.bit_size(tree) - HD_SUBSTREAM.substream_length.bits) // 8
    return tree


@builder
def build_hd_descriptor(system: str | None = None, **fields: Any) -> bytes:
    """The DTS-HD descriptor for "dvb" or "scte". Each `substream_*` is a mapping with a list of `assets`."""
    forms = HD.descriptor_tag.table
    tags: dict[str, int] = {Form.DVB: forms.named.dvb, Form.SCTE: forms.named.scte}
    if system not in (None, *tags):
        raise UsageError(f"the DTS-HD descriptor has a form for dvb and one for scte, not for {system!r}")
    tag = tags[system] if system else fields.get("descriptor_tag", forms.named.dvb)
    present = {name: _substream(fields[name]) for name in SLOTS if fields.get(name) is not None}
    flags = {f"{name}_flag": name in present for name in SLOTS}
    extension = HD.descriptor_tag_extension.fixed if tag == forms.named.dvb else None
    fields = {"additional_info": b"", **fields, **present, **flags}
    return _finish(_make(HD, fields, descriptor_tag=tag, descriptor_tag_extension=extension))


@builder
def build_legacy_descriptor(**fields: Any) -> bytes:
    """The deprecated descriptor of a core. Without a `component_type` it is as in EN 300 468."""
    if fields.get("additional_info") and fields.get("component_type") is None:
        raise UsageError("additional_info needs a component_type before it")
    tag = LEGACY.descriptor_tag.table.named.dvb
    return _finish(_make(LEGACY, {"descriptor_tag": tag, "additional_info": b"", **fields}))


@builder
def build_neural_descriptor(**fields: Any) -> bytes:
    """For DVB, unless `descriptor_tag` gives the tag of another system."""
    fields = {"descriptor_tag": NEURAL.dvb_tag, "additional_info": b"", **fields}
    is_dvb = fields["descriptor_tag"] == NEURAL.dvb_tag
    extension = NEURAL.descriptor_tag_extension.fixed if is_dvb else None
    return _finish(_make(NEURAL, fields, descriptor_tag_extension=extension))


@builder
def build_component_descriptor(**fields: Any) -> bytes:
    """DVB's component descriptor, for DTS unless `stream_content` says otherwise."""
    content = COMPONENT.stream_content.table.named.dts
    kind = "component_type" if fields.get("stream_content", content) == content else "other_component_type"
    return _finish(
        _make(COMPONENT, {"stream_content": content, kind: 0, LANGUAGE: "und", "text": b"", **fields})
    )


@builder
def build_registration_descriptor(
    format_identifier: str | int, additional_identification_info: bytes = b""
) -> bytes:
    """Takes the identifier as a number, or as four letters such as "DTSH"."""
    if isinstance(format_identifier, str):
        if 8 * len(format_identifier) != psi.REGISTRATION.least_bits or not format_identifier.isascii():
            raise UsageError(f"a format identifier is four letters, not {format_identifier!r}")
        format_identifier = int.from_bytes(format_identifier.encode(), "big")
    body = psi.REGISTRATION.make(
        format_identifier=format_identifier,
        additional_identification_info=additional_identification_info,
    )
    return psi.descriptor(psi.TAGS.named.registration, trees.write(body))


@builder
def build_core_frame(audio: bytes, **fields: int) -> bytes:
    """A header before `audio`. By default it is of a normal frame of 512 samples at 48 kHz."""
    values = {
        "ftype": 1,
        "deficit_samples": CORE.deficit_samples.modulus - 1,
        "nblks": CORE.nblks.unscaled(512),
        "sfreq": CORE.sfreq.table.values.code_for(48000),
        "rate": CORE.rate.table.named.open_rate,
        **{name: value for name, value in fields.items() if name not in SOURCE},
    }
    speakers = CORE.amode.table.column.channels.get(fields.get(CORE.amode.name, 0), "C")
    source = {"pchs": len(speakers) - 1, **{name: value for name, value in fields.items() if name in SOURCE}}
    header = _make(CORE, values, source=SOURCE.make_from(source), cpf=CORE.hcrc.name in fields)
    header.fsize = CORE.fsize.unscaled(trees.bit_size(header) // 8 + len(audio))
    if header.fsize < CORE.min_fsize:
        raise UsageError(f"a core frame has at least {CORE.fsize.scaled(CORE.min_fsize)} bytes")
    return trees.write(header) + audio
