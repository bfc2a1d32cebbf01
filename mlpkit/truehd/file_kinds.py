"""The names that files of TrueHD have."""

from mlpkit.core.file_kinds import FileKind

TRUEHD_FILE = FileKind((".thd", ".mlp"), promises_stream=True)
TRUEHD_WITH_AC3_FILE = FileKind((".thd+ac3",), promises_stream=True)
AC3_FILE = FileKind((".ac3",))
