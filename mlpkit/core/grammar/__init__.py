"""The grammars as typed handles. `ksy.ts_packet.pid` is a field, and `ksy.TsPacket` its generated class.

Handles are made from the tables in `generated/` when first used. A type checker reads their types from
`generated/handles.pyi`, so code that names a field which no grammar has does not pass it.
"""

from typing import TYPE_CHECKING

from mlpkit.core.grammar.tables import Grammars

if TYPE_CHECKING:
    from mlpkit.generated import handles

    ksy = handles
else:
    ksy = Grammars()
