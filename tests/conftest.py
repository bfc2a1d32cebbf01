import os
import signal
import sys

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from hypothesis import HealthCheck, settings

pytest_plugins = ["tests.samples", "tests.fired_rules"]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--every-bit", action="store_true", help="Flip every bit of the headers, not a sample.")


@pytest.fixture(scope="session", autouse=True)
def bytecode_for_other_processes(tmp_path_factory):
    """Where Python is told to leave no bytecode in the tree, each of them would compile mlpkit anew."""
    with pytest.MonkeyPatch.context() as patch:
        if sys.dont_write_bytecode:
            patch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
            patch.setenv("PYTHONPYCACHEPREFIX", str(tmp_path_factory.mktemp("bytecode")))
        yield


@pytest.fixture(scope="session", autouse=True)
def ctrl_c_works():
    """A shell starts a background job with the signal ignored, and other processes inherit that."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.fixture(scope="session")
def truehd_file(tmp_path_factory):
    """502 access units of Atmos, with no terminator."""
    from tests.truehd.streams import atmos_slice

    path = tmp_path_factory.mktemp("streams") / "slice.thd"
    path.write_bytes(atmos_slice())
    return path
