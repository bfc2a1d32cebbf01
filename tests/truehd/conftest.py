import pytest


@pytest.fixture
def chunked(monkeypatch):
    """Sets how many bytes of a raw file are read at a time, and makes a batch of each."""
    monkeypatch.setattr("mlpkit.core.stream.reader.BATCH_BYTES", 0)
    return lambda size: monkeypatch.setattr("mlpkit.carriers.base.CHUNK", size)
