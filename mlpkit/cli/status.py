"""The exit statuses."""

import signal

FINE, FINDINGS, WRONG_USAGE, UNREADABLE = range(4)
INTERRUPTED = 128 + signal.SIGINT
PIPE_CLOSED = 141
