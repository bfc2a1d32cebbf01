import pytest


@pytest.fixture
def chunked(monkeypatch):
    """Sets how many bytes of a raw file or a transport stream are read at a time."""

    def set_size(size):
        monkeypatch.setattr("mlpkit.core.stream.reader.BATCH_BYTES", 0)
        monkeypatch.setattr("mlpkit.carriers.base.CHUNK", size)
        monkeypatch.setattr("mlpkit.carriers.ts.packets.CHUNK", size)

    return set_size
