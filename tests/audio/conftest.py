import importlib

import pytest

from mlpkit.core import kernels


@pytest.fixture
def extension(monkeypatch):
    native = pytest.importorskip(kernels.EXTENSION, reason="the C extension is not built")
    monkeypatch.setattr(kernels, "backend", native)
    return native


@pytest.fixture
def no_extension(monkeypatch):
    monkeypatch.setattr(kernels, "backend", importlib.import_module("mlpkit.core.kernels.fallback"))


@pytest.fixture(params=["extension", "no_extension"])
def backend(request):
    request.getfixturevalue(request.param)
