"""Kaitai's own compiler takes the grammars, unpatched and with js-yaml as their only reader."""

import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.support import ROOT
from tools.conformance.kit import Kit
from tools.grammars import node, output, sources
from tools.grammars.ports import bundles

GRAMMARS = sources.load()


@pytest.fixture
def stock_compiler(run_node, tmp_path):
    node.package("kaitai-struct-compiler")
    node.package("js-yaml")

    def run(paths):
        out = tmp_path / "stock"
        out.mkdir()
        run_node(Path(__file__).with_name("stock_compiler.js"), "javascript", out, *paths)
        return out

    return run


def test_the_grammars_as_they_are_pass_the_conformance_kit(stock_compiler, run_node, kit, tmp_path):
    made = stock_compiler(sources.KSY / name for name in GRAMMARS)
    assert len(output.on_disk(made)) == len(GRAMMARS)
    Kit(stock=True).write(kit.cases, tmp_path / "kit")
    report = run_node(ROOT / "tools" / "conformance" / "check.js", made, tmp_path / "kit")
    assert report.endswith(" 0 cases differ\n")


def test_it_refuses_a_large_number_that_is_not_quoted(stock_compiler, tmp_path):
    path = tmp_path / "large.ksy"
    path.write_text("meta: {id: large}\nseq: [{id: sync, type: u4be, valid: 0xf8726fba}]")
    with pytest.raises(AssertionError, match=r"large\.ksy"):
        stock_compiler([path])


def test_self_contained_grammars_pass_the_conformance_kit(stock_compiler, run_node, kit, tmp_path):
    command = [sys.executable, ROOT / "tools" / "compile_grammars.py", "--self-contained", "--out", tmp_path]
    assert not subprocess.run(command, capture_output=True, timeout=120).returncode
    paths = sorted(tmp_path.glob("*.ksy"))
    assert len(paths) == len(GRAMMARS)
    assert not any("\n  imports:" in path.read_text(encoding="utf-8") for path in paths)
    report = run_node(ROOT / "tools" / "conformance" / "check.js", stock_compiler(paths), kit.folder)
    assert report.endswith(" 0 cases differ\n")


def test_a_type_may_not_hide_an_import():
    outer = yaml.safe_load("meta: {id: outer, imports: [inner]}\ntypes: {inner: {}}")
    with pytest.raises(sources.CompilerError, match="the type inner has the name of a grammar"):
        bundles.self_contained({"outer.ksy": outer, "inner.ksy": {"meta": {"id": "inner"}}})
