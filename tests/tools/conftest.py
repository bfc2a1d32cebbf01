import os
import subprocess
from types import SimpleNamespace

import pytest

from tools.conformance import cases, inputs
from tools.grammars import compiler, node, output, sources


@pytest.fixture(scope="session")
def parsers(tmp_path_factory):
    """The folder of generated JavaScript parsers."""
    folder = tmp_path_factory.mktemp("javascript") / "parsers"
    output.write(compiler.compile_all(sources.load(), "javascript"), folder)
    return folder


@pytest.fixture(scope="session")
def kit(tmp_path_factory):
    """The conformance kit, and the structures that it reaches."""
    folder = tmp_path_factory.mktemp("kit")
    return SimpleNamespace(folder=folder, reached=cases.write_kit(inputs.all_cases(), folder))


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
