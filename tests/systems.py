"""What only some operating systems have. Use these marks, and import such modules inside the test."""

import os
import sys
import tempfile

import pytest


def _can_link():
    """Windows allows it only in developer mode, and Wine reports success without making one."""
    with tempfile.TemporaryDirectory() as folder:
        try:
            os.symlink(folder, os.path.join(folder, "link"))
        except OSError:
            return False
        return os.path.islink(os.path.join(folder, "link"))


posix_only = pytest.mark.skipif(os.name != "posix", reason="needs the signals, pipes or file names of POSIX")
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc, /dev/full or the like")
needs_links = pytest.mark.skipif(not _can_link(), reason="this account may not make symbolic links")
