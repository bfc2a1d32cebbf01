"""Each position, gain and size, in real streams and in payloads that are assembled here."""

import json
import math
import random

import pytest

import mlpkit
from mlpkit.core.grammar import ksy, trees
from tests.objects.payloads import (
    INACTIVE,
    LFE_BLOCK,
    bits,
    block,
    element,
    frame,
    gain_bits,
    in_every_unit,
    payload,
    place_bits,
    simple,
    size_bits,
    stream,
    timing,
)
from tests.support import frames_of, sample

REAL = [
    "truehd/sample_dthd.thd",
    "truehd/fba_atmos_dimtrim.mlp",
    "atmos/Test_H264_Atmos.m2ts",
    "atmos/truehd-major-frame.bin",
]


def known(name):
    return json.loads(sample("atmos/objects.json").read_text())["samples"][name.partition("/")[2]]


def values(rows, *names):
    return [tuple(round(float(row[name]), 6) for name in names) for row in rows]


@pytest.mark.parametrize("name", REAL)
def test_real_streams_give_the_known_values(name):
    wanted, result = known(name), mlpkit.objects(sample(name))
    rows = result.table()
    assert (list(result.bed), result.dynamic) == (wanted["bed_channels"], wanted["dynamic_objects"])
    assert (result.payloads, result.updates, result.malformed) == (wanted["payload_count"],) * 2 + (0,)
    assert [each.object for each in result.objects if each.moves] == wanted["objects_that_move"]
    assert result.wrong_sizes == name.endswith(".bin")
    first = rows[rows["object"] == 1]
    assert first["frame"].tolist() == wanted["payload_frames"]
    assert first["time"] * 48000 == pytest.approx(wanted["payload_samples"], abs=1e-3)
    for each in wanted["payloads"]:
        found = values(
            rows[rows["frame"] == each["frame"]], "object", "x", "y", "z", "gain", "size", "active", "ramp"
        )
        assert found == [
            (
                one["object"],
                *one["position"],
                one["gain_db"],
                max(one["size"]),
                one["active"],
                round(each["ramp"] / 48000, 6),
            )
            for one in each["objects"][1:]
        ]


@pytest.mark.parametrize("name", REAL)
def test_the_grammars_read_real_frames_whole(name):
    wanted, units = known(name), frames_of(sample(name))
    parsed = []
    for index in wanted["payload_frames"]:
        extra = units[index].tree.extra_data
        data = extra.data[2 : 2 + extra.evolution.frame_length]
        parsed.append(ksy.evolution_frame.parse(data))
        assert trees.write(parsed[-1]) == data
    assert [each.protection.primary[0] for each in parsed] == wanted["protection_bytes"]
    assert [each.payloads[0].header.len_body for each in parsed] == wanted["payload_bytes"]
    for each in wanted["payloads"]:
        metadata = parsed[each["index"]].payloads[0].objects
        sizes = [
            (one.header.element_id, one.header.len_element, one.num_spare_bits) for one in metadata.elements
        ]
        assert sizes == [(one["id"], one["declared_bytes"], one["spare_bits"]) for one in each["elements"]]
        objects = metadata.elements[0].objects
        assert metadata.header.num_objects == wanted["object_count"]
        assert objects.timing.ramps[0].offset_factor == each["block_offset_factor"]
        codes = [[one.info.x, one.info.y, one.info.z] for one in objects.blocks[1:]]
        assert codes == [one["code"] for one in each["objects"][1:]]
        assert all(one.info.default_priority for one in objects.blocks)


def test_a_bed_alone_has_no_payloads():
    result = mlpkit.objects(sample("truehd/fba_atmos_cbi.mlp"))
    assert (len(result.bed), result.dynamic, result.updates, len(result.table())) == (16, 0, 0, 0)


def test_gains_and_sizes():
    gains = [15, 1, -1, "previous", -49, 0, -math.inf, "previous"]
    sizes = [0, 31, 10, (3, 20, 7), 0, 0, 0, 0]
    blocks = [block(63, 31, -15, gain, size) for gain, size in zip(gains, sizes, strict=True)]
    rows = mlpkit.objects(in_every_unit([simple(*blocks)])).table()
    assert rows["gain"].tolist() == [15, 1, -1, -1, -49, 0, -math.inf, -math.inf]
    assert rows["size"][:5].tolist() == [0, 1, 10 / 31, 20 / 31, 0]
    assert set(values(rows, "x", "y", "z")) == {(1, 0.5, -1)}


def test_each_part_of_the_timing_counts():
    unchanged = "0" + "10" + "10" + "0"
    body = timing((1, 1001), (33, 77), offset=9) + LFE_BLOCK + "0100" + block() + unchanged
    data = stream({2: frame((14, b"other"), payload(2, element(1, body)), sample_offset=100)}, 4)
    result = mlpkit.objects(data)
    assert (result.payloads, result.updates) == (1, 2)
    assert result.table()["time"] * 48000 == pytest.approx([80 + 100 + 9 + 32, 80 + 100 + 9 + 33 * 32])
    assert result.table()["ramp"] * 48000 == pytest.approx([1001, 77])


@pytest.mark.parametrize(
    ("program", "bed", "spatial"),
    [
        ("10", "", 0),
        ("0" + "0101" + "00" + "01" + bits((10, 0b1111), (5, 0)), "L R C LFE Ls Rs", 0),
        ("0" + "0101" + "01" + "000" + "1" + "00" + bits((17, 0b100000101), (5, 0)), "LFE L C Tfl", 0),
        ("0" + "1110" + bits((3, 5), (5, 0), (4, 1), (16, 0xFFFF)), "", 30),
    ],
)
def test_beds_and_spatial_formats_come_before_the_dynamic_objects(program, bed, spatial):
    fixed = len(bed.split()) + spatial
    body = timing((0, 0)) + LFE_BLOCK * fixed + block(1, 2, 3) * 3
    result = mlpkit.objects(in_every_unit([payload(fixed + 3, element(1, body), program=program)]))
    assert (" ".join(result.bed), result.spatial, result.dynamic) == (bed, spatial, 3)
    assert values(result.table(), "object", "z") == [(fixed + each, 0.2) for each in range(3)]


def random_block(rng, state, is_first, gain_before):
    """Its bits. `state` has the gain, codes and size of the object, and is brought up to date."""
    if rng.random() < 0.15:
        state.update(active=False, gain=-math.inf, codes=(31, 31, 0), size=0)
        return INACTIVE
    state["active"] = True
    basic, render = (1, 1) if is_first else (rng.randrange(4), rng.randrange(4))
    basic_mask, mask = [0, 3, 0, rng.randrange(4)][basic], [0, 15, 0, rng.randrange(16)][render]
    text = "0" + bits((2, basic)) * (not is_first) + bits((2, basic_mask)) * (basic == 3)
    if basic_mask & 1:
        gain = rng.choice([0, -math.inf, "previous", rng.randint(1, 15), -rng.randint(1, 49)])
        state["gain"], text = gain_before if gain == "previous" else gain, text + gain_bits(gain)
    state["gain"] = state["gain"] if basic else -math.inf
    text += rng.choice(["1", "010101"]) * (basic_mask >> 1)
    text += bits((2, render)) * (not is_first) + bits((4, mask)) * (render == 3)
    if not render:
        state.update(codes=(31, 31, 0), size=0)
    if mask & 1:
        if not is_first and rng.random() < 0.5:
            steps = [rng.randint(-4, 3) for _ in range(3)]
            codes = [old + step for old, step in zip(state["codes"], steps, strict=True)]
            text += "1" + bits(*((3, step) for step in steps))
        else:
            codes = rng.choice([0, 63, 20]), rng.randrange(64), rng.randint(-15, 15)
            text += "0" * (not is_first) + place_bits(*codes)
        state["codes"] = clamped(codes)
        text += rng.choice(["0", "0", "11", "100110"])
    text += "0101" * (mask >> 1 & 1)
    if mask & 4:
        size = rng.choice([0, rng.randint(1, 31), (rng.randrange(32), 5, rng.randrange(32))])
        state["size"], text = max(size) if isinstance(size, tuple) else size, text + size_bits(size)
    text += rng.choice(["0", "110101"]) * (mask >> 3) + "1" * (render % 2)
    return text + rng.choice(["0", "0", "0", "1" + bits((4, 1), (16, 0xABCD))])


def clamped(codes):
    return tuple(
        min(max(code, low), high) for code, low, high in zip(codes, (0, 0, -15), (62, 62, 15), strict=True)
    )


def random_payload(rng):
    """Its bytes, and the rows that it stands for."""
    count, blocks, is_refined = rng.randint(1, 4), rng.randint(1, 3), rng.random() < 0.5
    body, divergence, fine = timing(*((5 * each, 512) for each in range(blocks))), "1", "1"
    rows, gains = {}, [0] * blocks
    for number in range(count):
        state = {}
        for index in range(blocks):
            body += random_block(rng, state, index == 0, gains[index])
            gains[index], steps = state["gain"], [0, 0, 0]
            if state["active"] and is_refined:
                divergence += rng.choice(["0", "10011", "101", "110101010"])
                fine += bits((1, 1), (3, mask := rng.randrange(8)))
                for axis in (axis for axis in range(3) if mask >> axis & 1):
                    fine += bits((2, code := rng.randrange(4)))
                    steps[axis] = (1, 2, -1, -2)[code] / 5
            x, y, z = clamped([code + step for code, step in zip(state["codes"], steps, strict=True)])
            row = number, x / 62, y / 62, z / 15, state["gain"], state["size"] / 31
            rows[index, number] = tuple(round(value, 6) for value in row)
    elements = [element(1, body), *[element(5, divergence + fine)] * is_refined]
    others = [
        element(4, "1" * 150),
        element(2, "000001" + "0"),
        element(2, "000010" + "00111111010101010101111100000" + "01" + "1" * 7 + "1" + "0" * count),
    ]
    for other in rng.sample(others, rng.randrange(3)):
        elements.insert(rng.randint(0, len(elements)), other)
    return payload(count, *elements, program="10"), [rows[key] for key in sorted(rows)]


@pytest.mark.parametrize("seed", range(3))
def test_any_payload_gives_the_values_that_went_into_it(seed):
    rng = random.Random(seed)
    made = [random_payload(rng) for _ in range(50)]
    result = mlpkit.objects(in_every_unit([data for data, _ in made]))
    assert (result.malformed, result.wrong_sizes) == (0, 0)
    assert values(result.table(), "object", "x", "y", "z", "gain", "size") == [
        row for _, rows in made for row in rows
    ]
    for data, _ in made:
        tree = ksy.object_metadata.parse(data, len(data))
        assert tree.num_bits == trees.bit_size(tree) > 8 * len(data) - 8
        assert trees.write(tree) == data


@pytest.mark.parametrize("size", [1, 40])
def test_a_wrong_element_size_is_counted_and_does_no_harm(size):
    result = mlpkit.objects(
        in_every_unit([simple(block(31), block(62), size=size), simple(block(31), block(62))])
    )
    assert (result.wrong_sizes, result.malformed, result.table()["x"].tolist()) == (1, 0, [0.5, 1, 0.5, 1])


GOOD = simple(block(31), block(62))
MALFORMED = {
    "cut short": frame(GOOD[:-3]),
    "unknown version": frame(bytes([GOOD[0] | 0x40]) + GOOD[1:]),
    "reserved size code": frame(simple(block()[:-5] + "11000")),
    "reserved offset code": frame(payload(1, element(1, "11" + "0" * 40))),
    "more channels than objects": frame(payload(1, program="0" + "0001" + "00" + "01" + bits((10, 1)))),
    "payload past its frame": frame(GOOD)[:-5],
    "endless size": frame(payload(1, "0001" + "11111" * 5)),
    "too many payloads": frame(*[(14, b"")] * 33),
}


@pytest.mark.parametrize("fault", MALFORMED)
def test_a_malformed_payload_is_counted_and_passed_over(fault):
    data = stream({0: frame(GOOD), 1: MALFORMED[fault], 2: frame(*[(14, b"")] * 31, GOOD)}, 3)
    result = mlpkit.objects(data)
    assert (result.malformed, result.payloads, result.table()["frame"].tolist()) == (1, 2, [0, 0, 2, 2])
    assert frames_of(data)[1].fields()


def test_a_payload_that_fails_its_parity_is_not_read():
    data = bytearray(in_every_unit([GOOD] * 3))
    data[-8] ^= 1
    result = mlpkit.objects(bytes(data))
    assert (result.malformed, result.payloads, result.moving) == (1, 2, 0)


def test_damaged_payloads_are_either_read_or_counted():
    rng, payloads = random.Random(5), []
    for _ in range(150):
        data = bytearray(random_payload(rng)[0])
        data[rng.randrange(len(data))] = rng.randrange(256)
        payloads.append(bytes(data))
    result = mlpkit.objects(in_every_unit(payloads))
    assert result.payloads + result.malformed == 150 and result.payloads and result.malformed
