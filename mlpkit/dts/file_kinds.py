"""The names that files of DTS have."""

from mlpkit.core.file_kinds import FileKind

DTS_FILE = FileKind((".dts",), promises_stream=True)
