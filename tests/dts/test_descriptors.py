import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mlpkit
from mlpkit import dts
from tests.carriers.muxing import PID, PMT_PID, pmt
from tests.dts.streams import (
    CORE_DVB,
    asset,
    core,
    express,
    extension,
    findings,
    master,
    registration,
    transport,
    xxch,
)
from tests.support import assert_subset, cli, fired, flipped, sample, written

# How TSDuck and biTStream name fields in the vectors.
NAMES = {
    "LFE": "lfe_flag",
    "lfe": "lfe_flag",
    "vbr": "vbr_flag",
    "extended_surround": "extended_surround_flag",
    "post_encode_br_scaling": "post_encode_br_scaling_flag",
    "ISO_639_language_code": "iso_639_language_code",
}


def renamed(values):
    if isinstance(values, list):
        return list(map(renamed, values))
    if not isinstance(values, dict):
        return values
    names = NAMES | ({"bit_rate": "bit_rate_scaled"} if values.get("post_encode_br_scaling") else {})
    return {names.get(name, name): renamed(value) for name, value in values.items()}


def test_every_vector_decodes_to_its_values_and_is_built_again():
    for vector in json.loads(sample("dts/descriptor_vectors.json").read_text()):
        if vector["values"] is None:
            with pytest.raises(mlpkit.ParseError, match="DTS-UHD"):
                mlpkit.descriptor(decode=vector["hex"])
            continue
        fields = mlpkit.descriptor(decode=vector["hex"]).fields
        kind = vector["kind"].split("_")[1]
        builder = {"HD": dts.build_hd_descriptor, "neural": dts.build_neural_descriptor}.get(
            kind, dts.build_legacy_descriptor
        )
        assert builder(**fields).hex() == vector["hex"]
        if "component_type" in fields:
            # The vectors count the legacy descriptor's sixth byte as additional.
            fields["additional_info"] = f"{fields['component_type']:02x}{fields['additional_info']}"
        assert_subset(renamed(vector["values"]), fields)


@pytest.mark.parametrize(
    ("name", "system"),
    [("sample_dts.ts", "scte"), ("sample_dts_express.ts", "scte"), ("sample_dtsc.ts", "dvb")],
)
def test_the_derived_descriptor_is_the_one_in_the_pmt(name, system):
    path = sample(f"dts/{name}")
    derived = mlpkit.descriptor(path, system=system)
    assert derived.hex == mlpkit.info(path).streams[0].signalling.descriptor
    assert derived.data in path.read_bytes()


def test_the_legacy_descriptor_is_tsmuxers_but_for_its_tag_and_size():
    assert mlpkit.descriptor(sample("dts/tsmuxer_core_legacy.ts"), system="legacy").hex == "7b05d3c787fe4c"


@pytest.mark.parametrize(
    ("frame", "values"),
    [
        (core(ext=0), {"extended_surround_flag": 2, "surround_mode": 9}),
        (core(pcmr=5), {"extended_surround_flag": 1}),
        (core(ext=2, sfreq=8), {"sample_rate_code": 9}),
        (core(sfreq=6, amode=2, lff=0), {"sample_rate_code": 6, "lfe_flag": 0, "surround_mode": 2}),
    ],
    ids=range(4),
)
def test_legacy_fields(frame, values):
    assert_subset(values, mlpkit.descriptor(frame * 3, system="legacy").fields)


CORES = {1: core(), 2: core(ext=0), 3: core(ext=6, tail=xxch()), 4: core(ext=2), None: b""}
# Table A 4: the construction of the core alone, then the coding mode and mask of the extension.
CONSTRUCTIONS = {
    **{code: (code, None, None) for code in (1, 2, 3, 4)},
    5: (1, 0, 0x041),
    6: (1, 0, 0x021),
    7: (2, 0, 0x029),
    8: (3, 0, 0x023),
    9: (1, 0, 0x061),
    10: (1, 0, 0x081),
    11: (2, 0, 0x089),
    12: (3, 0, 0x083),
    13: (1, 0, 0x0C1),
    14: (1, 0, 0x201),
    15: (2, 0, 0x209),
    16: (4, 0, 0x205),
    17: (None, 1, 0),
    18: (None, 2, 0),
    19: (None, 0, 0x010),
    20: (None, 0, 0x050),
    21: (None, 0, 0x210),
}


@pytest.mark.parametrize("code", CONSTRUCTIONS)
def test_every_asset_construction(code):
    alone, mode, mask = CONSTRUCTIONS[code]
    data = (CORES[alone] + (b"" if mode is None else extension(asset(mask=mask, mode=mode)))) * 4
    fields = mlpkit.descriptor(data).fields
    found = [fields[name]["assets"][0] for name in ("substream_core", "substream_0") if name in fields]
    assert [each["asset_construction"] for each in found] == list(filter(None, dict.fromkeys([alone, code])))
    assert found[-1]["vbr_flag"] == (code in (14, 15, 16, 17, 21)) == (found[-1]["bit_rate"] == 0)
    assert mlpkit.info(data).streams[0].asset_construction == code
    assert not fired(written(mlpkit.mux, data))


SEVERAL = (
    core()
    + extension(asset(0x041, size=400), asset(mode=2, speakers=1, size=80, language="fra"), mix=(0x284B,))
    + extension(asset(mode=2, speakers=0, rate=6, depth=16), index=2)
)


def test_several_assets_and_substreams():
    wanted = {
        "substream_1_flag": 0,
        "substream_0": {
            "num_assets": 1,
            "channel_count": 10,
            "assets": [{"asset_construction": 5}, {"asset_construction": 18, "iso_639_language_code": "fra"}],
        },
        "substream_2": {"channel_count": 2, "lfe_flag": 0, "sampling_frequency": 6, "sample_resolution": 0},
    }
    fields = mlpkit.descriptor(SEVERAL * 4).fields
    assert_subset(wanted, fields)
    # 400 bytes and a descriptor of 11, in each 512 samples.
    assert fields["substream_0"]["assets"][0]["bit_rate"] == round(411 * 8 * 48 / 512)
    assert not fired(written(mlpkit.mux, SEVERAL * 4))


@pytest.mark.parametrize(
    ("frame", "system", "words"),
    [
        (core(sfreq=6), "dvb", "no sampling_frequency"),
        (core() + extension(asset(0x0A1)), "dvb", "no asset_construction"),
        (master(1)[0], "legacy", "only a core"),
    ],
    ids=range(3),
)
def test_what_has_no_code_is_refused(frame, system, words):
    with pytest.raises(mlpkit.UsageError, match=words):
        mlpkit.descriptor(frame * 4, system=system)


NOT_DERIVED = ("descriptor_", "reserved", "component_type_flag", "language_code_flag", "iso_639")


@pytest.mark.parametrize(
    ("units", "system"),
    [
        ([core()] * 4, "dvb"),
        ([core()] * 4, "scte"),
        ([core()] * 4, "legacy"),
        ([extension(asset(mode=2, size=900))] * 4, "scte"),
        (master(4), "scte"),
        ([SEVERAL] * 4, "dvb"),
    ],
    ids=range(6),
)
def test_falsifying_any_derived_field_is_reported_by_its_name(units, system):
    right = mlpkit.descriptor(b"".join(units), system=system)
    assert not findings(transport(units, right.data).join(), "dts.descriptor-field")
    for field in right.values:
        name = field.path.rpartition(".")[2]
        is_unscaled_zero = (
            name == "post_encode_br_scaling_flag"
            and "substream_0" in field.path
            and len(units[0]) != len(units[1])
        )
        if not name.startswith(NOT_DERIVED) and not is_unscaled_zero:
            wrong = flipped(right.data, field.bit + max(field.bits - 3, 0))
            report = mlpkit.verify(transport(units, wrong).join())
            about = [each.message for each in report.findings if each.rule.startswith("dts.descriptor")]
            assert any(name in message for message in about), (field.path, about)


def test_a_finding_says_what_is_signalled_and_what_is_true():
    (found,) = findings(
        transport([core(sfreq=8)] * 4, CORE_DVB[:-2] + b"\x0b\x08").join(), "dts.descriptor-field"
    )
    assert found.message == (
        "substream_core.sampling_frequency is signalled as 12 (hz_48000), but the stream has 6 (hz_44100)"
    )


@pytest.mark.parametrize(("kbps", "errors"), [(380, 1), (382, 0), (384, 0), (385, 0), (386, 1), (0, 1)])
def test_a_single_assets_rate_may_be_annex_as_or_the_substreams(kbps, errors):
    data = b"".join(express())
    fields = mlpkit.descriptor(data).fields
    fields["substream_0"]["assets"][0]["bit_rate"] = kbps
    muxer = transport([data[:4096], data[4096:8192]], dts.build_hd_descriptor(**fields), step=7680)
    assert len(findings(muxer.join(), "dts.descriptor-field")) == errors


def test_a_scaled_rate_counts_eighths():
    fields = mlpkit.descriptor(decode=CORE_DVB).fields
    fields["substream_core"]["assets"][0]["bit_rate_scaled"] = 768 * 8
    assert not fired(transport([core()] * 4, dts.build_hd_descriptor(**fields)).join())


OPTIONAL = {"component_type": st.integers(0, 255), "iso_639_language_code": st.just("nld")}
SUBSTREAMS = st.fixed_dictionaries(
    {
        "channel_count": st.integers(0, 31),
        "sampling_frequency": st.integers(0, 15),
        "reserved": st.integers(0, 3),
        "assets": st.lists(
            st.fixed_dictionaries(
                {"asset_construction": st.integers(0, 31), "reserved": st.integers(0, 3)},
                optional=OPTIONAL | {"bit_rate_scaled": st.integers(0, 8191)},
            ),
            min_size=1,
            max_size=4,
        ),
    }
)


@given(
    st.sampled_from(["dvb", "scte"]),
    st.dictionaries(
        st.sampled_from([f"substream_{name}" for name in ("core", 0, 1, 2, 3)]), SUBSTREAMS, min_size=1
    ),
    st.binary(max_size=4),
)
def test_any_built_descriptor_reads_back(system, substreams, extra):
    data = dts.build_hd_descriptor(system, additional_info=extra, **substreams)
    found = mlpkit.descriptor(decode=data)
    assert_subset(substreams | {"additional_info": extra.hex()}, found.fields)
    assert dts.build_hd_descriptor(**found.fields) == data
    assert sum(field.bits for field in found.values) == 8 * len(data)


@given(
    st.sampled_from([0x05, 0x0A, 0x50, 0x73, 0x7B, 0x7F]),
    st.sampled_from([b"", b"\x0e", b"\x0f"]),
    st.binary(max_size=12),
)
@pytest.mark.random_damage
def test_any_bytes_decode_or_are_refused_and_verify(tag, extension, body):
    data = bytes([tag, len(extension + body)]) + extension + body
    assert mlpkit.verify(transport([core()] * 3, data).join()).streams[0].frames == 3
    try:
        assert mlpkit.descriptor(decode=data).data == data
    except mlpkit.ParseError as error:
        assert "descriptor" in str(error)


def test_the_other_descriptors():
    component = dts.build_component_descriptor(
        component_type=0x44, component_tag=3, iso_639_language_code="eng", text=b"Hi"
    )
    assert component == bytes.fromhex("5008074403656e674869")
    meanings = {field.path: field.meaning for field in mlpkit.descriptor(decode=component).values}
    assert meanings["component_type.service_type"] == "complete_main"
    assert dts.build_registration_descriptor("DTSH") == registration("DTSH")
    assert mlpkit.descriptor(decode=registration("DTS2")).fields["format_identifier"] == 0x44545332
    assert dts.build_neural_descriptor(config_id=2, descriptor_tag=0xE0).hex() == "e00102"
    assert "L R C LFE Ls Rs Cs in a 5.1" in mlpkit.descriptor(decode="7f020f02").values[-1].meaning


@pytest.mark.parametrize("text", ["", "7f", "7f030e80", "7f020e80", "0100", "7b02d208"])
def test_what_is_not_a_descriptor_is_refused(text):
    with pytest.raises(mlpkit.ParseError):
        mlpkit.descriptor(decode=text)


def test_builders_refuse_what_does_not_fit():
    for build in (
        lambda: dts.build_hd_descriptor("atsc"),
        lambda: dts.build_hd_descriptor(substream_0={"assets": []}),
        lambda: dts.build_hd_descriptor(substream_0={"assets": [{"bit_rate": 9000}]}),
        lambda: dts.build_hd_descriptor(additional_info=bytes(300)),
        lambda: dts.build_legacy_descriptor(additional_info=b"x"),
        lambda: dts.build_legacy_descriptor(component_type=256),
        lambda: dts.build_neural_descriptor(config=1),
        lambda: dts.build_registration_descriptor("DTS"),
    ):
        with pytest.raises(mlpkit.UsageError):
            build()


def test_info_shows_a_neural_descriptor_on_audio_that_is_not_dts():
    muxer = transport([core()] * 4)
    muxer.sections(PMT_PID, pmt(((6, PID, CORE_DVB), (3, 0x200, bytes.fromhex("7f020f04"))), version=1))
    assert any(
        "PID 512" in line and "L R C Ls Rs in a stereo" in line for line in mlpkit.info(muxer.join()).others
    )


def test_the_command_prints_hex_and_fields():
    assert json.loads(cli("descriptor", "-", "--json", input=core() * 4).stdout)["hex"] == CORE_DVB.hex()
    assert "substream_core.channel_count" in cli("descriptor", "--decode", CORE_DVB.hex()).stdout
