import os
import subprocess
from types import SimpleNamespace

import pytest

from tools.conformance import inputs
from tools.conformance.kit import Kit
from tools.grammars import compiler, node, output, sources
from tools.grammars.ports.meaning_instances import with_meanings


@pytest.fixture(scope="session")
def parsers(tmp_path_factory):
    """The folder of JavaScript parsers, as the tool exports them."""
    folder = tmp_path_factory.mktemp("javascript") / "parsers"
    output.write(compiler.compile_all(with_meanings(sources.load()), "javascript"), folder)
    return folder


@pytest.fixture(scope="session")
def kit(tmp_path_factory):
    """The conformance kit, its cases, and the structures that it reaches."""
    folder, cases = tmp_path_factory.mktemp("kit"), list(inputs.all_cases())
    return SimpleNamespace(folder=folder, cases=cases, reached=Kit().write(cases, folder))


@pytest.fixture(scope="session")
def run_node(parsers):
    """Runs a script beside that folder, with Kaitai's runtime at hand."""
    environment = {**os.environ, "NODE_PATH": str(node.package("kaitai-struct").parent)}

    def run(*arguments, input=None):
        command = [*node.node_command(), *map(str, arguments)]
        done = subprocess.run(
            command,
            input=input,
            env=environment,
            cwd=parsers.parent,
            capture_output=True,
            text=True,
            timeout=120,
        )
        assert not done.returncode, done.stderr
        return done.stdout

    return run
