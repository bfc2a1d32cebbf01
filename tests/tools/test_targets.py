"""Generating for other languages, and what the compiler's errors say."""

import importlib
import re
import subprocess
import sys
from io import BytesIO

import pytest
from kaitaistruct import KaitaiStream

from tests.support import ROOT, frames_of
from tools.grammars import compiler, output, sources
from tools.grammars.ports import back_ends, preparations
from tools.grammars.ports.meaning_instances import with_meanings
from tools.grammars.sources import CompilerError

GRAMMARS = sources.load()


def tool(*arguments):
    command = [sys.executable, ROOT / "tools" / "compile_grammars.py", *arguments]
    return subprocess.run(command, capture_output=True, text=True, timeout=600)


@pytest.fixture(scope="module")
def everything(tmp_path_factory):
    out = tmp_path_factory.mktemp("targets")
    done = tool("--target", "all", "--read-write", "--out", out)
    assert done.returncode == 0, done.stderr
    assert "Perl ignores `params`" in done.stderr
    return out


def test_every_target_generates_every_grammar(everything):
    assert sorted(compiler.languages()) == list(compiler.TARGETS)
    wanted = {grammar["meta"]["id"].replace("_", "") for grammar in GRAMMARS.values()}
    for target in compiler.TARGETS:
        files = [path for path in (everything / target).rglob("*.*") if path.stat().st_size]
        missing = wanted - {path.stem.replace("_", "").lower() for path in files}
        assert missing == ({"dolbyestoredframe"} if target == "nim" else set()), target
    assert "public void _write_Seq()" in (everything / "java/TsPacket.java").read_text(encoding="utf-8")
    assert "def _write__seq(" in (everything / "python/ts_packet.py").read_text(encoding="utf-8")
    assert "\npackage mlpkit\n" in (everything / "go/mlpkit/ts_packet.go").read_text(encoding="utf-8")


def test_java_and_lua_name_every_code_of_a_narrow_field(everything):
    """They read a code without a name as null. 0xE0 is the `stream_id` of video."""
    assert "UNLISTED_224(224)" in (everything / "java/PesHeader.java").read_text(encoding="utf-8")
    assert "unlisted_224 = 224" in (everything / "lua/pes_header.lua").read_text(encoding="utf-8")
    assert "unlisted_" not in (everything / "python/pes_header.py").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "array"),
    [
        (
            "java/DolbyEStoredFrame.java",
            r"new byte\[\] \{ \(\(Number\) \(turned\(\) >> 8\)\)\.byteValue\(\), ",
        ),
        (
            "csharp/DolbyEStoredFrame.cs",
            r"new byte\[\] \{ \(byte\) \(\(\(sbyte\) \(Turned >> 8\)\)\), \(byte\) \(",
        ),
        ("go/mlpkit/dolby_e_stored_frame.go", r"\[\]byte\{byte\(int\(tmp\d+ >> 8\)\), byte\("),
    ],
)
def test_a_computed_key_is_made_of_bytes(name, array, everything):
    """These languages do not compile an array of bytes whose items are ints."""
    assert re.search(array, (everything / name).read_text(encoding="utf-8"))


def test_csharp_compares_a_flag_that_may_be_absent():
    fields = [{"id": "flag", "type": "b1", "if": "true"}, {"id": "flags", "type": "b1", "if": "not flag"}]
    prepared = preparations.prepare("csharp", {"a.ksy": {"meta": {"id": "a"}, "seq": fields}})
    assert prepared["a.ksy"]["seq"][1]["if"] == "not (flag == true)"
    assert fields[1]["if"] == "not flag"


def test_rust_marks_every_instance_as_read_and_reads_no_type_inside_another_grammar(everything):
    """Either fault is a panic in `dolby_e_stored_frame`."""
    for path in (everything / "rust").glob("*.rs"):
        text = path.read_text(encoding="utf-8")
        assert re.findall(r"if self\.(f_\w+)\.get\(\)", text) == re.findall(
            r"self\.(f_\w+)\.set\(true\)", text
        )
        imported = re.findall(r"use super::\w+::(\w+_\w+);", text)
        assert not [name for name in imported if re.search(rf"read_into\w*::<\w+, {name}>", text)]


def test_the_rust_files_are_one_module(everything):
    listed = re.findall(r"pub mod (\w+);", (everything / "rust/mod.rs").read_text(encoding="utf-8"))
    assert listed == sorted(grammar["meta"]["id"] for grammar in GRAMMARS.values())


def test_csharp_and_rust_cast_each_bit_field_in_an_expression():
    fields = [
        {"id": "n", "type": "b4"},
        {"id": "all", "type": "b3", "repeat": "expr", "repeat-expr": "n + 1"},
    ]
    grammar = {"meta": {"id": "a"}, "seq": fields, "instances": {"last": {"value": "all[all.size - 1] - n"}}}
    for target in "csharp", "rust":
        prepared = preparations.prepare(target, {"a.ksy": grammar})["a.ksy"]
        assert prepared["instances"]["last"]["value"] == "all[all.size - 1].as<s4> - n.as<s4>"


def test_one_target_in_a_package_of_its_own(tmp_path, monkeypatch):
    done = tool("--target", "python", "--package", "ported", "--out", tmp_path / "ported")
    assert done.returncode == 0, done.stderr
    monkeypatch.syspath_prepend(tmp_path)
    stream = KaitaiStream(BytesIO(bytes.fromhex("47410010") + bytes(184)))
    packet = importlib.import_module("ported.ts_file").TsFile(stream).entries[0].packet
    assert packet.pid == 0x100
    assert not hasattr(packet, "_write")


def test_writing_keeps_an_edit_under_a_look_ahead(tmp_path, monkeypatch, truehd_file):
    """The last four bytes of `blocks` are also where the grammar looks for a terminator."""
    truehd = {path: grammar for path, grammar in GRAMMARS.items() if path.startswith(("truehd/", "common/"))}
    output.write(compiler.compile_all(truehd, "python", read_write=True, package="edits"), tmp_path / "edits")
    monkeypatch.syspath_prepend(tmp_path)
    data = frames_of(truehd_file)[0].data
    kind = importlib.import_module("edits.truehd_access_unit").TruehdAccessUnit
    unit = kind(0, KaitaiStream(BytesIO(data)))
    unit._read()
    segment = unit.segments[0]
    old, segment.blocks = segment.blocks, segment.blocks[:-4] + b"edit"
    segment._check()
    written = BytesIO(bytes(len(data)))
    unit._write(KaitaiStream(written))
    assert written.getvalue() == data.replace(old, segment.blocks, 1) != data


def test_every_repair_of_a_back_end_is_still_needed(monkeypatch):
    monkeypatch.setattr(back_ends, "repair", lambda target, files, package: files)
    for target, files in compiler.compile_targets(
        with_meanings(GRAMMARS), list(back_ends.REPAIRS), read_write=True
    ).items():
        text = "".join(files.values())
        for pattern, replacement in back_ends.REPAIRS[target]:
            text, count = re.subn(pattern, replacement, text)
            assert count, f"{target}: {pattern}"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--target cobol --out x", "invalid choice: 'cobol'"),
        ("--target go", "--target needs --out"),
        ("--self-contained", "--self-contained needs --out"),
        (f"--self-contained --out {sources.KSY / 'x'}", "must lie outside ksy/"),
        ("--out x", "need --target"),
        ("--target go --out x --read-write", "--read-write is for java and python, not go"),
        ("--target go --out x --check", "not allowed with"),
    ],
)
def test_wrong_usage(arguments, message):
    done = tool(*arguments.split())
    assert done.returncode == 2
    assert message in done.stderr


OUTER = "meta: {id: outer, imports: [../b/inner]}\nseq: [{id: body, type: inner}]"
INNER = "meta: {id: inner}\n"


@pytest.mark.parametrize(
    ("inner", "start", "cause"),
    [
        (INNER + "seq: [{id: a, type: u1}, {id: b, size: nothing}]", "b, size: ", "nothing"),
        (INNER + "types: {part: {seq: [{id: a, type: absent}]}}", "part.a, type: ", "absent"),
        (INNER + "seq: [{id: a, type: u1, colour: red}]", "a, colour: ", "unknown key"),
        (INNER + "seq: [{id: a, type: u1, enum: absent}]", "a, enum: ", "absent"),
        (INNER + "seq: [{id: a, type: u1, if: '1 +'}]", "a, if: ", "1 +"),
        (INNER + "seq: [{id: a, type: u2}]", "a, type: ", "endianness"),
        (INNER + "instances: {a: {value: absent + 1}}", "a, value: ", "absent"),
        (INNER + "seq: [{id: a, type: p(1)}]\ntypes: {p: {}}", "a, type: ", "parameter"),
        ("meta: {id: inner, imports: [absent]}", "meta/imports: ", "ksy/b/absent.ksy"),
        ("meta: {id: other}", "meta/id: ", "must be inner"),
        ("", "meta/id: ", "must be inner"),
        (INNER + "seq: a: b\n", "line 2: ", "not allowed"),
    ],
)
def test_an_error_names_its_file_and_field_once(inner, start, cause, tmp_path):
    for name, text in {"a/outer.ksy": OUTER, "b/inner.ksy": inner}.items():
        (tmp_path / name).parent.mkdir()
        (tmp_path / name).write_text(text)
    with pytest.raises(CompilerError) as caught:
        compiler.compile_targets(sources.load(tmp_path), ["python", "java"])
    message = str(caught.value)
    assert message.startswith(f"ksy/b/inner.ksy: {start}")
    assert cause in message
    assert message.count("inner.ksy") == 1
    assert "outer" not in message and "(main)" not in message
