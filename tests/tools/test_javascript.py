"""The generated JavaScript parsers read what the Python ones read."""

import json
import random

import pytest

import mlpkit
from mlpkit.core.grammar.tables import structure
from tests.support import DATA, flipped, sample, sample_names
from tests.tools.comparison import PARAMS, Case, compare, differences, recorded
from tools.grammars import vectors

FRAMES = {"truehd": "truehd_access_unit", "mlp": "truehd_access_unit", "ac3": "ac3_header"}
FRAMES |= {"dolby_e": "dolby_e_frame", "dts": "dts_access_unit"}
WHOLE_FILES = {".mlp": "truehd_file", ".thd": "truehd_file", ".ts": "ts_file", ".m2ts": "ts_file"}
WHOLE_FILES |= {".wav": "wav_header", ".dtshd": "dtshd_chunk"}

# Only one sample has more, 59,465 access units. Its first second is compared.
MOST_FRAMES = 1200
LARGEST_FILE = 2_000_000

SAMPLES = sample_names(
    "truehd/*", "dolby_e/*.dde", "dolby_e/*.pcm", "dolby_e/*.wav", "dts/*ts", "dts/*.m*", "dts/*.dtshd"
)
EXAMPLES = sorted(path.name for path in DATA.glob("*") if path.suffix != ".md") or ["missing"]

UHD_EXTENSION = "21"

# What neither chance nor the examples would give.
SEEDS = [Case(*vector) for vector in vectors.load()]


def carrier_cases(path):
    data = path.read_bytes()
    yield Case("file_magic", data[:64])
    if path.suffix == ".ts":
        # A capture may end inside a packet.
        data = data[: len(data) - len(data) % 188]
    if path.suffix in WHOLE_FILES and len(data) < LARGEST_FILE:
        yield (whole := Case(WHOLE_FILES[path.suffix], data))
        if whole.structure == "ts_file" and (tree := whole.parse()):
            packets = (entry.packet for entry in tree.entries)
            yield from (Case("pes_header", p.payload) for p in packets if p.payload_unit_start_indicator)


def cases_of(path):
    """Everything that mlpkit parses to read the file, and the structures that must be among them."""
    with recorded() as cases:
        try:
            media = mlpkit.open(path)
        except mlpkit.UnsupportedError:
            codecs = []
        else:
            with media:
                codecs = [stream.codec for stream in media.streams]
                for stream in media.streams:
                    for frame in stream.frames(0, MOST_FRAMES):
                        assert frame.problem is None or frame.damaged
    return [*cases, *carrier_cases(path)], {FRAMES[codec] for codec in codecs}


@pytest.mark.parametrize("name", SAMPLES)
def test_real_samples(name, run_node):
    path = sample(name)
    cases, wanted = cases_of(path)
    assert wanted or name == "dts/sample_dts_uhd.ts"
    if path.suffix in WHOLE_FILES and path.stat().st_size < LARGEST_FILE:
        wanted.add(WHOLE_FILES[path.suffix])
    assert compare(cases, run_node) >= wanted


@pytest.mark.parametrize("name", EXAMPLES)
def test_examples(name, run_node):
    cases, wanted = cases_of(DATA / name)
    assert wanted
    assert compare(cases, run_node) >= wanted


def test_descriptors_that_other_tools_decoded(run_node):
    decoded = json.loads(sample("dts/descriptor_vectors.json").read_text())
    with recorded() as cases:
        for vector in decoded:
            if not vector["hex"].startswith("7f") or vector["hex"][4:6] != UHD_EXTENSION:
                mlpkit.descriptor(decode=vector["hex"])
    assert compare(cases, run_node) >= {"dts_legacy_descriptor", "dts_hd_descriptor", "dts_neural_descriptor"}


def random_case(name, generator):
    """Random bytes, except for the constants that have a fixed place."""
    size = generator.choice((8, 32, 128, 512))
    bits = generator.getrandbits(8 * size)
    # Sparse bits make for small counts and lengths, which fit.
    for _ in range(generator.randrange(3)):
        bits &= generator.getrandbits(8 * size)
    for field in structure(name).fields:
        if field.constant is not None and field.position is not None:
            shift = max(8 * size - field.position - field.bits, 0)
            constant = int.from_bytes(field.magic, "big") if field.little_endian else field.constant
            bits = bits & ~(field.modulus - 1 << shift) | constant << shift
    params = tuple(random_param(param, generator) for param in PARAMS[name])
    return Case(name, bits.to_bytes(size, "big"), params)


def random_param(param, generator):
    if param["type"] == "bool":
        return generator.random() < 0.5
    if param["type"] == "bytes":
        return generator.randbytes(generator.choice((2, 3, 5)))
    ranges = {"bit_depth": (16, 20, 24), "num_configs": range(1, 5), "num_mix_configs": range(5)}
    return generator.choice(ranges.get(param["id"], (0, 1, 2, 3, 4, 8, 12, 16)))


def test_every_structure_on_random_bytes(run_node):
    """This reaches the branches that no stream here takes."""
    generator = random.Random(7)
    cases = [random_case(name, generator) for name in PARAMS for _ in range(40)]
    cases += SEEDS
    for path in map(DATA.joinpath, EXAMPLES):
        by_structure = {}
        for case in cases_of(path)[0]:
            by_structure.setdefault(case.structure, []).append(case)
        for case in (case for group in by_structure.values() for case in group[:2]):
            flips = 10 if len(case.data) < 16_000 else 0
            bits = (generator.randrange(8 * min(len(case.data), 64)) for _ in range(flips))
            cases += [case, *(case._replace(data=flipped(case.data, bit)) for bit in bits)]
    assert sorted(PARAMS.keys() - compare(cases, run_node)) == []


def test_every_vector_can_be_read():
    assert [(case.structure, case.data[:8].hex()) for case in SEEDS if not case.parse()] == []


def test_a_difference_is_noticed():
    python = {"a": [1, {"b": 2}], "c": None, "d": "00"}
    assert not list(differences(python, {"a": [1, {"b": 2}], "d": "00"}, "$"))
    found = differences(python, {"a": [1, {"b": 3}], "c": 0, "e": 1}, "$")
    assert [line.partition(":")[0] for line in found] == ["$.a[1].b", "$.c", "$.d", "$.e"]
