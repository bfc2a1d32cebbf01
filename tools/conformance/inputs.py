"""Where the kit's inputs come from: the example files, vectors written by hand, and random bytes."""

import random
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from io import BytesIO
from itertools import islice
from pathlib import Path
from unittest import mock

import yaml

import mlpkit
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.tables import Structure, structure
from mlpkit.core.grammar.trees import Tree
from tools.conformance.cases import Case, Param
from tools.grammars import sources

EXAMPLES = sorted(path for path in (sources.ROOT / "tests" / "data").glob("*") if path.suffix != ".md")
VECTORS = sources.ROOT / "tests" / "vectors"

# The `params` of each structure, by its name.
PARAMS: dict[str, list[dict[str, str]]] = {
    ".".join(filter(None, (grammar["meta"]["id"], local))): spec.get("params", [])
    for grammar in sources.load().values()
    for local, spec in {"": grammar, **grammar.get("types", {})}.items()
}
# mlpkit reads files piece by piece, so it never uses these grammars on a whole one.
WHOLE_FILES = {".mlp": "truehd_file", ".thd": "truehd_file", ".ts": "ts_file", ".m2ts": "ts_file"}
WHOLE_FILES |= {".wav": "wav_header", ".dde": "dde_file", ".dts": "dts_file", ".dtshd": "dts_file"}
# The examples whose stream is also taken out, and the kind of file that it is put in.
EXTRACTED = {"dolby_e.wav": ".dde", "dts.ts": ".dts"}

MOST_FRAMES = 1200
LARGEST_FILE = 2_000_000
# Of each structure, so many random inputs are kept, if so many tries find that many readable ones.
RANDOM_CASES, RANDOM_TRIES = 20, 200
# Of each structure in each example file, so many are taken, and so many copies with one bit flipped.
EXAMPLE_CASES, FLIPS = 2, 10
LARGEST_FLIPPED = 16_000
# Of each structure's random inputs, so many are also spoilt, to be refused.
SPOILT_CASES = 3


def all_cases() -> Iterator[Case]:
    """The same on every run."""
    generator = random.Random(7)
    for case in vectors():
        yield from (case, *_spoilt(case))
    for name in PARAMS:
        # A generator for each structure, so that a new grammar changes no cases of the others.
        own = random.Random(name)
        tried = (_random_case(name, own) for _ in range(RANDOM_TRIES))
        readable = list(islice((case for case in tried if case.parse()), RANDOM_CASES))
        yield from readable
        yield from (spoilt for case in readable[:SPOILT_CASES] for spoilt in _spoilt(case))
    for path in EXAMPLES:
        by_structure: dict[str, list[Case]] = {}
        for case in *cases_in(path), *_extracted_cases(path):
            by_structure.setdefault(case.structure, []).append(case)
        for case in (case for group in by_structure.values() for case in group[:EXAMPLE_CASES]):
            yield from (case, *_spoilt(case))
            if 0 < len(case.data) < LARGEST_FLIPPED:
                yield from (_with_a_flipped_bit(case, generator) for _ in range(FLIPS))


def vectors() -> list[Case]:
    """Each entry has `hex`, and may have `zeros` to append, `params`, and a `type` inside the grammar."""
    return [
        Case(
            ".".join(filter(None, (path.stem, entry.get("type")))),
            bytes.fromhex(entry["hex"]) + bytes(entry.get("zeros", 0)),
            tuple(bytes.fromhex(each) if isinstance(each, str) else each for each in entry.get("params", ())),
        )
        for path in sorted(VECTORS.glob("*.yaml"))
        for entry in yaml.safe_load(path.read_text(encoding="utf-8"))
    ]


def cases_in(path: Path) -> list[Case]:
    """Everything that mlpkit parses to read the first frames of a file, and the file as a whole."""
    with recorded() as cases:
        try:
            with mlpkit.open(path) as media:
                for stream in media.streams:
                    for frame in stream.frames(0, MOST_FRAMES):
                        # Asking for it is what makes mlpkit parse the frame.
                        assert frame.problem is None or frame.damaged
        except mlpkit.UnsupportedError:
            pass
    return [*cases, *_whole_file_cases(path)]


def _whole_file_cases(path: Path) -> Iterator[Case]:
    data = path.read_bytes()
    yield Case("file_magic", data[:64])
    if path.suffix == ".ts":
        # A capture may end inside a packet.
        data = data[: len(data) - len(data) % ksy.ts_packet.len_packet]
    if path.suffix in WHOLE_FILES and len(data) < LARGEST_FILE:
        yield Case(WHOLE_FILES[path.suffix], data)


def _extracted_cases(path: Path) -> Iterator[Case]:
    """The first frames of the stream in a container, as a file of their own."""
    if suffix := EXTRACTED.get(path.name):
        extracted = BytesIO()
        mlpkit.extract(path, extracted, suffix=suffix, frames=(0, EXAMPLE_CASES))
        yield Case(WHOLE_FILES[suffix], extracted.getvalue())


@contextmanager
def recorded() -> Iterator[dict[Case, None]]:
    """Notes every parse that mlpkit makes, which is after it has found, unpacked and descrambled a frame."""
    cases: dict[Case, None] = {}
    reading: list[Tree] = []

    def noting(kind: Structure[Tree]) -> Callable[[Tree], None]:
        original = kind.generated_class._read

        def read(tree: Tree) -> None:
            if not reading:
                params = tuple(getattr(tree, name) for name in kind.params)
                plain = tuple(param if isinstance(param, (bool, bytes)) else int(param) for param in params)
                cases[Case(kind.full_name, tree._io._io.getvalue(), plain)] = None
            reading.append(tree)
            try:
                original(tree)
            finally:
                reading.pop()

        return read

    with ExitStack() as stack:
        for kind in map(structure, PARAMS):
            stack.enter_context(mock.patch.object(kind.generated_class, "_read", noting(kind)))
        yield cases


def _spoilt(case: Case) -> Iterator[Case]:
    """Copies that must be refused: one that lacks its last needed byte, and one for each wrong constant."""
    if len(case.data) < LARGEST_FLIPPED and (tree := case.parse()):
        copies = [case._replace(data=case.data[: max(tree._io.pos() - 1, 0)])]
        constants = {leaf.field.id: leaf for leaf in trees.leaves(tree) if leaf.field.constant is not None}
        for leaf in constants.values():
            data, last = bytearray(case.data), leaf.at + leaf.bits - 1
            data[last // 8] ^= 0x80 >> last % 8
            copies.append(case._replace(data=bytes(data)))
        yield from (each for each in copies if each.refusal())


def _with_a_flipped_bit(case: Case, generator: random.Random) -> Case:
    data = bytearray(case.data)
    data[generator.randrange(min(len(data), 64))] ^= 1 << generator.randrange(8)
    return case._replace(data=bytes(data))


def _random_case(name: str, generator: random.Random) -> Case:
    """Random bytes, except for the constants that have a fixed place. They reach the rare branches."""
    size = generator.choice((8, 32, 32, 128, 128, 512, 1024))
    bits = generator.getrandbits(8 * size)
    # Sparse bits make for small counts and lengths, which fit.
    for _ in range(generator.randrange(3)):
        bits &= generator.getrandbits(8 * size)
    for field in structure(name).fields:
        if field.constant is not None and field.position is not None:
            shift = max(8 * size - field.position - field.bits, 0)
            constant = int.from_bytes(field.magic, "big") if field.little_endian else field.constant
            bits = bits & ~(field.modulus - 1 << shift) | constant << shift
    params = tuple(_random_param(param, generator) for param in PARAMS[name])
    return Case(name, bits.to_bytes(size, "big"), params)


def _random_param(param: dict[str, str], generator: random.Random) -> Param:
    if param["type"] == "bool":
        return generator.random() < 0.5
    if param["type"] == "bytes":
        return generator.randbytes(generator.choice((2, 3, 5)))
    ranges = {"bit_depth": (16, 20, 24), "num_configs": (1, 2, 3, 4), "num_mix_configs": (0, 1, 2, 3, 4)}
    ranges |= {"num_low_bits": (8, 12, 16), "max_groups": (1, 2, 3, 4), "width": (2, 3, 4, 5, 8, 11)}
    return generator.choice(ranges.get(param["id"], (0, 1, 2, 3, 4, 8, 12, 16)))
