"""docs/porting.md, its guide and ksy/README.md are right: their vectors, commands and lists."""

import doctest
import json
import re
import subprocess
import sys
from functools import reduce
from operator import xor

import pytest

import mlpkit
from mlpkit.core.arrays import as_bytes, ints
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.fields import Check
from mlpkit.core.kernels.checksums import Crc
from mlpkit.dolby_e import build_frames
from tests.dolby_e.streams import bare, unpacked
from tests.support import ROOT, flipped, frames_of, sample
from tools.conformance.cases import Case
from tools.conformance.kit import Kit
from tools.grammars import compiler, node, sources
from tools.grammars.idioms import fields_of
from tools.grammars.pages import wording

PAGE = (ROOT / "docs" / "porting.md").read_text(encoding="utf-8")
GUIDE = (ROOT / "docs" / "guides" / "port-the-grammars.md").read_text(encoding="utf-8")
SCRIPT = re.search(r"```javascript\n(.*?)```", GUIDE, re.DOTALL)[1]
KEYS = (sources.KSY / "README.md").read_text(encoding="utf-8")
FIELDS = list(fields_of(sources.load()))


def table(first_headings, page=PAGE):
    lines = page[page.index(f"| {first_headings} |") :].partition("\n\n")[0].splitlines()
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines[2:]]


def quoted(text):
    return re.findall(r"`([^`]+)`", text)


def bits_of(cell):
    bits = "".join(f"{int(digit, 16):04b}" for digit in quoted(cell)[0].replace(" ", ""))
    cut = re.match(r"The first (\d+) bits", cell)
    return bits[: int(cut[1])] if cut else bits


def as_the_page_says(bits, polynomial=0, initial=0, plain=False, parity=None, nibbles=None, shares=()):
    if not polynomial:
        width, constant = (4, nibbles) if parity is None else (8, parity)
        return reduce(xor, (int(bits[at : at + width], 2) for at in range(0, len(bits), width)), constant)
    register, width = initial, polynomial.bit_length() - 1
    for bit in map(int, bits):
        register = register << 1 | bit if plain else (register ^ bit << width - 1) << 1
        register ^= polynomial if register >> width else 0
    return register


def as_mlpkit_does(bits, crc):
    bits += "" if crc.plain else "0" * crc.bits
    data = as_bytes((int(bits, 2) << -len(bits) % 8).to_bytes((len(bits) + 7) // 8, "big"))
    return crc.remainders(data, ints([0]), ints([len(bits)]), unit=1)[0]


CHECKSUMS = table("Field | Covers")


@pytest.mark.parametrize("row", CHECKSUMS, ids=lambda row: quoted(row[0])[0])
def test_checksum_vector(row):
    names, _, method, message, result = row
    checks = [field["-check"] for field in FIELDS if field["id"] in quoted(names) and "-check" in field]
    assert {wording.check(check) for check in checks} == {method}
    bits, wanted = bits_of(message), int(quoted(result)[0], 16)
    assert as_the_page_says(bits, **checks[0]) == wanted
    if "polynomial" in checks[0]:
        check = Check(**checks[0])
        assert as_mlpkit_does(bits, Crc(check.polynomial, check.initial, check.plain)) == wanted


def test_every_checksum_has_a_vector():
    listed = {name for row in CHECKSUMS for name in quoted(row[0])}
    assert listed == {field["id"] for field in FIELDS if "-check" in field}


def test_every_custom_key_is_explained():
    listed = {key for row in table("Key | On", KEYS) for key in quoted(row[0])}
    assert {key for field in FIELDS for key in field if key.startswith("-")} <= listed


def test_every_target_is_accounted_for():
    assert sorted(name for row in table("Target | Tested") for name in quoted(row[0])) == list(
        compiler.TARGETS
    )


def test_the_starting_points_exist():
    ids = {grammar["meta"]["id"] for grammar in sources.load().values()}
    assert {name for row in table("Grammar | Give it") for name in quoted(row[0])} < ids


def test_the_dolby_e_vectors():
    samples, start = re.search(r"samples\s+`([^`]+)`.*?starts `(\w+)`", PAGE, re.DOTALL).groups()
    words = [int.from_bytes(bytes.fromhex(each), "little") >> 4 for each in samples.split()]
    assert "".join(f"{word:05X}" for word in words[4:]) == start
    path = sample("dolby_e/latency_25fps.pcm")
    assert path.read_bytes().startswith(bytes.fromhex(samples))
    assert frames_of(path)[0].data.startswith(bytes.fromhex(start))
    key, stored, clear = re.search(r"key `(\w+)`, the stored word `(\w+)` is `(\w+)`", PAGE).groups()
    assert int(key, 16) ^ int(stored, 16) == int(clear, 16)


def test_the_case_from_the_kit(tmp_path):
    shown = json.loads(re.search(r'^\{"structure".*', PAGE, re.MULTILINE)[0])
    Kit().write([Case(shown["structure"], bytes.fromhex(shown["data"]), tuple(shown["params"]))], tmp_path)
    assert json.loads((tmp_path / "bit_run.jsonl").read_text()) == shown


@pytest.mark.parametrize("row", table("Depth | Pa"), ids=lambda row: row[0])
def test_the_words_that_mark_dolby_e(row):
    depth, (pa, pb, *sync_words) = int(row[0]), quoted("".join(row))
    assert ksy.st337_preamble.parse(bytes.fromhex(pa + pb).ljust(12, b"\0")).bit_depth == depth
    for keyed, word in zip((False, True), sync_words, strict=True):
        assert next(iter(build_frames(1, bit_depth=depth, keyed=keyed))).hex().upper().startswith(word)


@pytest.mark.parametrize("row", table("First bytes | Packing"), ids=lambda row: row[1])
def test_the_packings_of_dts(row):
    words = re.findall("....", quoted(row[0])[0])
    words = [word[2:] + word[:2] if "little" in row[1] else word for word in words]
    bits = "".join(f"{int(word, 16):016b}"[-int(row[1][:2]) :] for word in words)
    assert f"{ksy.dts_core_header.sync.fixed:032b}".startswith(bits)


@pytest.mark.parametrize("depth", [16, 20, 24])
@pytest.mark.parametrize("rate", [25, 50])
def test_descrambling_as_the_page_says(rate, depth):
    (stored,) = build_frames(1, bit_depth=depth, frame_rate=rate, keyed=True)
    (frame,) = frames_of(stored)
    metadata, words = frame.tree.metadata_segment, unpacked(stored, depth)
    sizes = metadata.channel_subsegment_size
    audio = [sum(sizes[: len(sizes) // 2]), sum(sizes[len(sizes) // 2 :])]
    extension = [metadata.metadata_extension_segment_size, *audio] if rate <= 30 else []
    at = 1
    for size in filter(
        None, [metadata.metadata_segment_size, *audio, *extension, metadata.meter_segment_size]
    ):
        words[at + 1 : at + size + 2] = [word ^ words[at] for word in words[at + 1 : at + size + 2]]
        at += size + 2
    assert at == len(words)
    assert trees.write(frame.tree) == bare([words], depth) != stored


@pytest.mark.parametrize("name", [None, "fba_2ch.mlp", "fba_atmos_cbi.mlp"])
def test_the_example(name, parsers, run_node, truehd_file):
    script, path = parsers.with_name("example.js"), sample(f"truehd/{name}") if name else truehd_file
    script.write_text(SCRIPT, encoding="utf-8")
    syncs = [frame for frame in mlpkit.dump(path) if frame.major_sync_info]
    lines = [f"unit {sync.index}: {sync.major_sync_info.substreams} substreams, CRC ok" for sync in syncs]
    assert lines
    assert run_node(script, path).splitlines() == lines

    rate = next(field for field in syncs[0].fields() if field.path.endswith("peak_data_rate"))
    damaged = parsers.with_name("damaged.thd")
    damaged.write_bytes(flipped(path.read_bytes(), 8 * syncs[0].offset + rate.bit))
    assert run_node(script, damaged).splitlines() == [lines[0].replace("ok", "bad"), *lines[1:]]


def test_the_guide_from_start_to_end(run_node, tmp_path):
    """The runtime that its `npm install` would fetch is already at hand."""
    (tmp_path / "example.js").write_text(SCRIPT, encoding="utf-8")
    printed = ""
    for language, block in re.findall(r"(?ms)^```(sh|text)\n(.*?)^```", GUIDE):
        if language == "text":
            assert doctest.OutputChecker().check_output(block, printed, doctest.ELLIPSIS), printed
            continue
        for program, *words in map(str.split, block.splitlines()):
            arguments = [ROOT / word if word.startswith(("tools/", "tests/")) else word for word in words]
            if program == "python":
                subprocess.run([sys.executable, *arguments], cwd=tmp_path, check=True, capture_output=True)
            elif program == "node":
                printed = run_node(*(tmp_path / each for each in arguments))
            else:
                runtime = json.loads((node.package("kaitai-struct") / "package.json").read_text("utf-8"))
                assert (program, *words) == ("npm", "install", f"kaitai-struct@{runtime['version']}")
    assert (tmp_path / "build/ksy/truehd_file.ksy").exists()


@pytest.mark.parametrize(("page", "folder"), [(GUIDE, "docs/guides"), (KEYS, "ksy")], ids=["guide", "keys"])
def test_links_to_the_page_lead_to_its_headings(page, folder):
    headings = {each.lower().replace(" ", "-") for each in re.findall(r"(?m)^#+ (.*)", PAGE)}
    links = re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page)
    assert {(ROOT / folder / path).resolve() for path, _ in links} == {ROOT / "docs" / "porting.md"}
    assert {heading for _, heading in links} <= {"", *headings}
