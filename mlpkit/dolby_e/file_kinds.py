"""The names that files of Dolby E have."""

from mlpkit.core.file_kinds import FileKind

DDE_FILE = FileKind((".dde",), promises_stream=True)
