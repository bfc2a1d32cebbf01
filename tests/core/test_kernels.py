"""Each primitive, in C and in NumPy, against a reference that works one bit at a time."""

import importlib
import os
import random
import zlib

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mlpkit.core import kernels
from mlpkit.core.arrays import ints
from mlpkit.core.errors import ReadError
from mlpkit.core.kernels import fallback
from mlpkit.core.kernels.ebml import fallback as ebml_fallback
from mlpkit.core.kernels.ebml.terms import DEEPEST, ROOT, Level, State, Status
from mlpkit.core.kernels.klv import fallback as klv_fallback
from mlpkit.core.kernels.reading import FileAccess, Ranges
from mlpkit.core.kernels.truehd import directory_fallback
from mlpkit.core.kernels.ts import fallback as ts_fallback
from mlpkit.core.kernels.ts import packets
from mlpkit.files.seeking import SeekingFile

seeds = st.integers(0, 1 << 32)


def extension():
    return pytest.importorskip("mlpkit.core.kernels._native", reason="the C extension is not built")


@pytest.fixture(params=["C", "NumPy"])
def backend(request, monkeypatch):
    chosen = extension() if request.param == "C" else importlib.import_module("mlpkit.core.kernels.fallback")
    monkeypatch.setattr(kernels, "backend", chosen)


each_backend = pytest.mark.usefixtures("backend")


def array(data):
    """A buffer of exactly this size, so that AddressSanitizer sees a read past either end."""
    return np.array(list(data), np.uint8)


def bits_of(data):
    return "".join(f"{byte:08b}" for byte in bytes(data))


def bytes_of(bits):
    return bytes(int(bits[at : at + 8].ljust(8, "0"), 2) for at in range(0, len(bits), 8))


def field(bits, at, width):
    return 0 if at < 0 else int(bits[at : at + width].ljust(width, "0"), 2)


def ranges(rng, limit):
    pairs = [sorted((rng.randint(0, limit), rng.randint(0, limit))) for _ in range(rng.choice([0, 1, 5, 40]))]
    return ints([start for start, _ in pairs]), ints([end for _, end in pairs])


@each_backend
@given(seeds)
def test_find(seed):
    rng = random.Random(seed)
    data = bytes(rng.choices(b"\x00\xf8r", k=rng.choice([0, 1, 2, 3, 64, 65, 66, 300])))
    pattern = bytes(rng.choices(b"\x00\xf8r", k=rng.randint(2, 5)))
    wanted = [at for at in range(len(data)) if data.startswith(pattern, at)]
    assert kernels.find(array(data), pattern).tolist() == wanted


@each_backend
def test_find_stores_no_more_hits_than_it_has_room_for():
    out = np.full(8, -1)
    kernels.backend.find(array(b"ab" * 100), (b"ab",), out[None, :3], counts := ints([0]))
    assert counts[0] == 100
    assert out.tolist() == [0, 2, 4, -1, -1, -1, -1, -1]


def test_find_thins_a_flood_of_hits_and_keeps_the_frame_after_it():
    data = b"ab" * 1000 + bytes(50) + b"ab" + bytes(50)
    assert kernels.find(array(data), b"ab", spacing=28).tolist() == [1998, 2050]


@each_backend
@given(seeds)
def test_follow(seed):
    rng = random.Random(seed)
    data = rng.randbytes(rng.randint(0, 400))
    offset, width, scale, least = rng.randint(0, 40), rng.randint(1, 7), rng.randint(1, 4), rng.randint(1, 6)
    starts, ends = ranges(rng, len(data))
    bits, wanted = bits_of(data), []
    for at, end in zip(starts.tolist(), ends.tolist(), strict=True):
        while at < end:
            wanted.append(at)
            length = field(bits, 8 * at + offset, width) * scale
            at = end if length < least else at + length
    assert kernels.follow(array(data), starts, ends, offset, width, scale, least).tolist() == wanted


@each_backend
@given(seeds)
def test_read_bits(seed):
    rng = random.Random(seed)
    data, unit = rng.randbytes(rng.randint(0, 60)), rng.choice([1, 8])
    starts = [rng.randint(-3, 8 * len(data) // unit + 10) for _ in range(rng.choice([0, 1, 30, 300]))]
    offsets = [rng.randint(-20, 70) for _ in range(rng.randint(0, 5))]
    widths = [rng.randint(1, 56) for _ in offsets]
    bits = bits_of(data)
    wanted = [
        [field(bits, start * unit + offset, width) * (start >= 0) for start in starts]
        for offset, width in zip(offsets, widths, strict=True)
    ]
    assert kernels.read_bits(array(data), ints(starts), offsets, widths, unit).tolist() == wanted


@given(seeds)
def test_write_bits(seed):
    rng = random.Random(seed)
    data, width = array(rng.randbytes(80)), rng.randint(1, 48)
    positions = [64 * slot + rng.randint(0, 64 - width) for slot in range(10)]
    values = [rng.getrandbits(width) for _ in positions]
    bits = bits_of(data)
    for at, value in zip(positions, values, strict=True):
        bits = bits[:at] + f"{value:0{width}b}" + bits[at + width :]
    kernels.write_bits(data, ints(positions), width, values)
    assert data.tobytes() == bytes_of(bits)


@each_backend
@given(seeds)
def test_remainders(seed):
    rng = random.Random(seed)
    data, unit = rng.randbytes(rng.choice([0, 5, 40, 300])), rng.choice([1, 8])
    degree = rng.choice([8, 16, 32, rng.randint(8, 32)])
    polynomial, initial = 1 << degree | rng.getrandbits(degree), rng.getrandbits(degree)
    starts, ends = ranges(rng, 8 * len(data) // unit)
    bits, wanted = bits_of(data), []
    for start, end in zip(starts * unit, ends * unit, strict=True):
        rest = initial
        for bit in bits[start:end]:
            rest = rest << 1 | int(bit)
            rest ^= polynomial * (rest >> degree)
        wanted.append(rest)
    assert kernels.remainders(array(data), starts, ends, polynomial, initial, unit).tolist() == wanted


@each_backend
@given(seeds)
def test_join_ranges(seed):
    rng = random.Random(seed)
    data = rng.randbytes(rng.randint(0, 100))
    starts, ends = ranges(rng, len(data))
    wanted = b"".join(data[start:end] for start, end in zip(starts, ends, strict=True))
    assert kernels.join_ranges(array(data), starts, ends).tobytes() == wanted


@each_backend
@given(seeds)
def test_pack_words(seed):
    rng = random.Random(seed)
    size, big_endian = rng.randint(2, 4), rng.random() < 0.3
    depth = min(rng.choice([14, 16, 20, 24, rng.randint(8, 32)]), 8 * size)
    shift, channels = rng.randint(0, 8 * size - depth), rng.randint(2, 4)
    stride, data = channels * size, rng.randbytes(30 * channels * size)
    starts, steps, counts, wanted = [], [], [], b""
    for _ in range(rng.randint(0, 4)):
        frame, (one, other) = rng.randint(0, 29), rng.sample(range(channels), 2)
        start, step, count = frame * stride + one * size, (other - one) * size, rng.randint(0, 60 - 2 * frame)
        places = [start + index // 2 * stride + index % 2 * step for index in range(count)]
        samples = [int.from_bytes(data[at : at + size], "big" if big_endian else "little") for at in places]
        wanted += bytes_of("".join(f"{sample >> shift & (1 << depth) - 1:0{depth}b}" for sample in samples))
        starts, steps, counts = [*starts, start], [*steps, step], [*counts, count]
    shape = {"stride": stride, "size": size, "big_endian": big_endian, "shift": shift, "depth": depth}
    assert (
        kernels.pack_words(array(data), ints(starts), ints(steps), ints(counts), **shape).tobytes() == wanted
    )


@each_backend
@given(seeds)
def test_pack_words_of_adjacent_samples(seed):
    rng = random.Random(seed)
    size, order, count = rng.randint(2, 4), rng.choice(["big", "little"]), rng.randint(0, 70)
    depth = 4 * rng.randint(2, 2 * size)
    shift, data = rng.randint(0, 8 * size - depth), rng.randbytes(count * size)
    samples = [int.from_bytes(data[at : at + size], order) for at in range(0, len(data), size)]
    wanted = bytes_of("".join(f"{sample >> shift & (1 << depth) - 1:0{depth}b}" for sample in samples))
    shape = {"stride": 2 * size, "size": size, "big_endian": order == "big", "shift": shift, "depth": depth}
    assert (
        kernels.pack_words(array(data), ints([0]), ints([size]), ints([count]), **shape).tobytes() == wanted
    )


@each_backend
@given(seeds)
def test_xor_words(seed):
    rng = random.Random(seed)
    data, depth = array(rng.randbytes(rng.randint(0, 400))), rng.choice([16, 20, 24, rng.randint(8, 32)])
    starts, ends = ranges(rng, 8 * len(data))
    counts, keys = (ends - starts) // depth, [rng.getrandbits(depth) for _ in starts]
    bits = [int(bit) for bit in bits_of(data)]
    for start, count, key in zip(starts.tolist(), counts.tolist(), keys, strict=True):
        for index, bit in enumerate(f"{key:0{depth}b}" * count):
            bits[start + index] ^= int(bit)
    kernels.xor_words(data, starts, counts, ints(keys), depth)
    assert data.tobytes() == bytes_of("".join(map(str, bits)))


@each_backend
@given(seeds)
def test_crc32(seed):
    rng = random.Random(seed)
    data, earlier = rng.randbytes(rng.choice([0, 1, 15, 16, 127, 128, 129, rng.randint(0, 999)])), seed >> 1
    assert kernels.crc32(array(data), earlier) == zlib.crc32(data, earlier)


@each_backend
@given(seeds)
def test_interleave(seed):
    rng = random.Random(seed)
    width, count = rng.randint(1, 5), rng.choice([0, 1, 7, 11, 256, 267, 3000])
    channels = [array(rng.randbytes(width * count)) for _ in range(rng.randint(1, 11))]
    wanted = np.stack([each.reshape(count, width) for each in channels], 1)
    assert kernels.interleave(channels, width).tobytes() == wanted.tobytes()


@each_backend
@given(seeds)
def test_several_patterns_are_found_across_the_steps_of_one_pass(seed):
    rng = random.Random(seed)
    data = bytes(rng.choices(b"abcd", k=rng.choice([0, 70, 8192, 8193, 17_000])))
    patterns = tuple(bytes(rng.choices(b"abcd", k=rng.randint(2, 6))) for _ in range(rng.randint(1, 4)))
    wanted = [[at for at in range(len(data)) if data.startswith(each, at)] for each in patterns]
    assert [each.tolist() for each in kernels.find_each(array(data), patterns)] == wanted


def access(data):
    return FileAccess(lambda offset, count: data[offset : offset + count], len(data))


@each_backend
@pytest.mark.parametrize("seed", range(20))
def test_read_ranges(seed, tmp_path):
    rng = random.Random(seed)
    data = rng.randbytes(700_000)
    (tmp_path / "file").write_bytes(b"tag" + data)
    longest = rng.choice([9, 9000, 400_000])
    starts = [ints(rng.choices(range(len(data) + 9999), k=rng.randint(0, 40))) for _ in range(seed % 4)]
    sizes = [
        ints([rng.randint(0, longest if at >= len(data) else min(longest, len(data) - at)) for at in each])
        for each in starts
    ]
    wanted = [
        b"".join(data[at : at + size].ljust(size, b"\0") for at, size in zip(*each, strict=True))
        for each in zip(starts, sizes, strict=True)
    ]
    with (tmp_path / "file").open("rb") as file:
        for each in access(data), SeekingFile(file, 3).access:
            assert [
                found.tobytes() for found in kernels.range_reader(each, Ranges.of(starts, sizes))()
            ] == wanted


@each_backend
def test_a_file_that_shrinks_under_a_kernel_gives_its_error(tmp_path):
    (path := tmp_path / "file").write_bytes(bytes(99))
    with path.open("rb") as file, pytest.raises(ReadError, match="became shorter"):
        whole = SeekingFile(file).access
        os.truncate(path, 50)
        kernels.range_reader(whole, Ranges.of([ints([40])], [ints([20])]))()


def walked(backend, data, kinds, **state):
    """All that one call of `walk_ebml` leaves behind. tests/carriers/test_matroska.py has whole walks."""
    state = State(
        **{"file_end": len(data), "pause_at": len(data), "glimpse": 1, "read_size": 1, "longest_read": 40}
        | state
    )
    state.levels[0] = Level(kind=ROOT, end=1 << 60)
    outputs = np.zeros((6, 9), np.int64), np.zeros((6, 2), np.int64), np.zeros(20, np.uint8)
    file, window = access(data.ljust(state.file_end, b"\x81")), np.zeros(40, np.uint8)
    status = backend.walk_ebml(file, window, state, ints(kinds), ints([1]), *outputs)
    return Status(status), bytes(state), [each.tolist() for each in outputs]


@given(seeds)
def test_both_walks_agree_on_any_bytes_and_any_table(seed):
    rng = random.Random(seed)
    for _ in range(20):
        parents, actions = (-1, -2, -2, -2, 0, 1), (0, 1, 1, 2, 3, 4)
        kinds = [[id, rng.choice(parents), rng.choice(actions), 12, id % 2, 1] for id in range(0x80, 0x86)]
        data = bytes(rng.choices([*range(0x80, 0x86)] * 6 + [0, 1, 0x40, 0x8C, 0xFF], k=rng.randint(0, 90)))
        end = len(data) + rng.choice((0, 0, 50))
        assert walked(extension(), data, kinds, file_end=end) == walked(
            ebml_fallback, data, kinds, file_end=end
        )


@pytest.mark.parametrize(
    "state",
    [
        {"position": -1},
        {"depth": DEEPEST},
        {"depth": 1},
        {"rows": 10},
        {"sums": -1},
        {"kept": 21},
        {"glimpse": 9},
        {"window_at": -1},
        {"window_size": 41},
        {"read_size": -1},
    ],
    ids=str,
)
def test_the_walk_checks_its_state(state):
    with pytest.raises(ValueError, match="out of bounds"):
        walked(extension(), bytes(8), [], **state)


def listed(backend, data, stop):
    keys, rows, reads = np.zeros((3, 16), np.uint8), np.zeros((5, 30), np.int64), []
    file = FileAccess(lambda *place: reads.append(place) or access(data).read(*place), len(data))
    return backend.walk_klv(file, 0, stop, keys, rows), keys.tolist(), rows.tolist(), reads


@given(seeds)
def test_both_walks_list_the_same_mxf_items(seed):
    rng, data = random.Random(seed), b""
    for _ in range(rng.randint(0, 40)):
        size, octets = rng.choice([0, 5, 6, 7, 127, 600, 20_000]), rng.randint(2, 8)
        length = bytes([0x80 + octets]) + size.to_bytes(octets, "big")
        length = bytes([size]) if size < 128 and octets % 2 else length
        length = rng.choices([length, b"\x80", b"\x89" + bytes(9), b"\x88" + b"\xff" * 8], [200, 1, 1, 1])[0]
        key = rng.choices([b"\x06\x0e\x2b\x34", b"junk"], [200, 1])[0] + bytes(11)
        data += key + bytes(rng.choices(range(4), [20, 20, 20, 1])) + length + rng.randbytes(size)
    data, stop = data[: len(data) - rng.randint(0, 30)], rng.choice([len(data) // 2, 1 << 40])
    assert listed(extension(), data, stop) == listed(klv_fallback, data, stop)


def sifted_sorted_and_joined(seed):
    rng = np.random.default_rng(seed)
    count, spacing = rng.choice([1, 9, 3000]), int(rng.choice([188, 192, 204]))
    rows = rng.integers(0, 256, (count + 1, spacing), np.uint8)
    rows[:, 0] = np.where(rng.random(count + 1) < 0.3 / count, 0, 0x47)
    rows[:, 1:3] &= np.array([0xF0, 3], np.uint8)
    passed_over, data = rng.random(8192) < 0.5, b"tag" + rows.tobytes()
    wish = packets.Sifting(3, int(count), spacing, int(rng.integers(2 * count)), passed_over.tobytes())
    done, kept, offsets = packets.sifter(access(data), wish)()
    assert kept.tobytes() == b"".join(data[each : each + 188] for each in offsets)
    at = 188 * np.arange(len(offsets))
    table, spans = packets.sort(at, offsets, kernels.read_bits(kept, at, [0], [48])[0], passed_over)
    payloads, opens = np.maximum(188 - table[3], 0), np.flatnonzero(rng.random(table.shape[1]) < 0.2)
    bodies = np.cumsum(payloads)[opens] - payloads[opens] + rng.integers(0, 400, len(opens))
    joined = packets.join(kept, table[0], payloads, opens, bodies)
    return done, offsets.tolist(), table.tolist(), spans, [each.tolist() for each in joined]


@given(seeds)
def test_the_loops_over_transport_packets_agree(seed):
    results = []
    for each in extension(), fallback:
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(kernels, "backend", each)
            results.append(sifted_sorted_and_joined(seed))
    assert results[0] == results[1]


HUGE = (1 << 63) - 1
# For each primitive: arguments that are in bounds, then by position the values that are not.
BOUNDS = {
    "find": ([bytes(32), (b"ab",), [0] * 32, [0]], {1: [(), (b"",), (b"a",), (b"ab", b"cd")], 3: [[]]}),
    "follow": (
        [b"\x01" * 32, [0], [32], 0, 8, 1, 1, [0] * 33],
        {1: [[-1], [0, 0]], 2: [[33], [HUGE]], 3: [-1, HUGE], 4: [0, 33], 5: [0, HUGE], 6: [0], 7: [[0]]},
    ),
    "read_bits": (
        [bytes(32), [HUGE], 8, [0], [8], [0]],
        {2: [0, 9], 3: [[HUGE], [-HUGE], [0, 0]], 4: [[0], [57], []], 5: [[]]},
    ),
    "remainders": (
        [bytes(32), [4], [32], 8, 0x163, 0, [0]],
        {1: [[-1], [33]], 2: [[3], [33], [HUGE], []], 3: [0, 9], 4: [255, 1 << 33], 5: [-1, 256], 6: [[]]},
    ),
    "join_ranges": (
        [bytes(32), [4], [32], bytes(28)],
        {1: [[-1], [3], [-HUGE]], 2: [[3], [33], [HUGE], []], 3: [bytes(27)]},
    ),
    "pack_words": (
        [bytes(32), [0], [2], [16], 4, 2, False, 0, 16, bytes(32)],
        {
            1: [[-1], [1], [HUGE]],
            2: [[-1], [3], [HUGE], []],
            3: [[-1], [17], [HUGE], []],
            4: [0, 5, HUGE],
            5: [1, 5],
            7: [-1, 1],
            8: [7, 17],
            9: [bytes(31)],
        },
    ),
    "interleave": (
        [(bytes(6), bytes(6)), 3, bytes(12)],
        {0: [(), (bytes(6), bytes(3)), (bytes(6),) * 3], 1: [0, 9], 2: [bytes(11)]},
    ),
    "read_ranges": (
        [access(bytes(32)), [4], [28], [0], [2], (bytearray(30),)],
        {
            0: [access(bytes(31)), access(bytes(31))._replace(size=32), access(b"")._replace(size=HUGE)],
            1: [[-1], [5], [HUGE], []],
            2: [[-1], [29], [HUGE], []],
            3: [[-1], [1], []],
            4: [[-1], [3], [HUGE], []],
            5: [(), (bytearray(29),)],
        },
    ),
    "sift_packets": (
        [access(bytes(376)), 0, 1, 188, bytes(8192), bytes(188), [0]],
        {1: [-1, 1, HUGE], 2: [-1, 2, HUGE], 3: [0, 187, 189, HUGE], 4: [bytes(8191)]},
    ),
    "sort_packets": (
        [[0], [0], [-1], bytes(8192), [0] * 8192, [0] * 4],
        {0: [[]], 1: [[]], 2: [[]], 3: [bytes(8191)], 4: [[0] * 8191], 5: [[0] * 3]},
    ),
    "join_payloads": (
        [bytes(188), [0], [184], [0], [4], bytes(180), [0]],
        {1: [[-1], [1], [HUGE]], 2: [[-1], [189], []], 3: [[]], 4: [[-HUGE], [3]], 5: [bytes(179)], 6: [[]]},
    ),
    "walk_klv": ([access(bytes(32)), 0, HUGE, bytes(16), [0] * 5], {1: [-1]}),
    "crc32": ([bytes(32), 0], {}),
    "walk_ebml": (
        [access(b""), bytes(32), bytes(State()), [], [], [], [], b""],
        {2: [bytes(State())[1:]]},
    ),
    "xor_words": (
        [bytes(32), [0], [16], [1], 16],
        {1: [[-1], [1], [HUGE]], 2: [[-1], [17], [HUGE], []], 3: [[]], 4: [7, 17, 33]},
    ),
}


def call(name, arguments):
    kinds = {
        bytes: array,
        list: ints,
        tuple: lambda each: tuple(map(array, each)),
        FileAccess: FileAccess._make,
    }
    return getattr(extension(), name)(*(kinds.get(type(item), int)(item) for item in arguments))


@pytest.mark.parametrize("name", BOUNDS)
def test_the_extension_checks_its_bounds(name):
    good, faults = BOUNDS[name]
    call(name, good)
    for position, values in faults.items():
        for value in values:
            with pytest.raises(ValueError, match="out of bounds"):
                call(name, [*good[:position], value, *good[position + 1 :]])


def test_every_primitive_has_a_twin_and_a_test_of_its_bounds():
    names = {name for name in vars(extension()) if not name.startswith("_")}
    # These keep a state. The tests in tests/audio/ hold them to their stand-ins, and to their bounds.
    names -= {"new_loudness_filters", "run_loudness_filters", "new_truehd_decoder", "decode_truehd_units"}
    of_directory = {"read_substream_directories", "check_substream_segments"}
    assert names == {*BOUNDS, *of_directory}, "those two are in test_substream_directory.py"
    assert names <= {
        *vars(fallback),
        *vars(ebml_fallback),
        *vars(klv_fallback),
        *vars(ts_fallback),
        *vars(directory_fallback),
    }
