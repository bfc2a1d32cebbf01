"""Makes a checkout's top-level `generated/` importable as `mlpkit.generated`. Wheels hold it in place."""

import os
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from generated import handles as handles

__path__ = [os.path.join(os.path.dirname(os.path.dirname(os.path.realpath(__file__))), "generated")]
