"""The contract between the API and a format. Each format's package has one `Format`, in its `format.py`.

Every command loads all formats, so a format imports what it takes to do something only when asked to do it.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

from mlpkit.core.settings import Setting, Settings

if TYPE_CHECKING:
    from mlpkit.core.audio import Decoder
    from mlpkit.core.file_kinds import FileKind
    from mlpkit.core.findings.rules import RuleSet
    from mlpkit.core.grammar.values import Descriptor
    from mlpkit.core.jobs import EditJob, ExtractJob, Job
    from mlpkit.core.objects.updates import ObjectReader
    from mlpkit.core.stream.batches import Batch
    from mlpkit.core.stream.reader import Claim
    from mlpkit.core.stream.summary import StreamInfo, Summary
    from mlpkit.core.stream.tracks import Piece, Track

JobKind = TypeVar("JobKind")


@dataclass(frozen=True)
class Writer(Generic[JobKind]):
    """One of the commands that write: its work, the names that `--set` takes, and its other options."""

    run: Callable[[JobKind], None]
    settings: tuple[Setting[object], ...] = ()
    options: tuple[Setting[object], ...] = ()


class Expectable(NamedTuple):
    """What a delivery specification can ask of a format's streams."""

    # The class that `info` gives, by codec.
    infos: Mapping[str, type[StreamInfo]]
    # Given a batch and the names of the keys that are asked for, it gives the stream's first row and each at
    # which such a value may change, with the values from there on in the words of `info`. Those are
    # the typed mappings from which its `info` is made too, so mypy holds their keys to that class.
    changes: Callable[[Batch, Collection[str]], Iterable[tuple[int, Mapping[str, object]]]]
    # The keys of the mappings in `info`.
    mapping_keys: tuple[str, ...] = ()


class Descriptors(ABC):
    """For a format that transport streams announce with descriptors."""

    options: tuple[Setting[object], ...]

    @abstractmethod
    def derive(self, stream: Summary, options: Settings) -> Descriptor: ...

    @abstractmethod
    def decode(self, data: bytes) -> Descriptor: ...

    @abstractmethod
    def remarks(self, track: Track) -> Iterable[str]:
        """What the descriptors of any track say that concerns this format."""


class Format(ABC):
    title: str
    # As FFmpeg names them, and `StreamInfo.codec` too.
    codecs: tuple[str, ...]
    file_kinds: tuple[FileKind, ...]
    verify_options: tuple[Setting[object], ...] = ()
    # Options of `mux` that have a default, and so are no fault with another format.
    mux_options: tuple[Setting[object], ...] = ()
    descriptors: Descriptors | None = None

    @abstractmethod
    def probe(self, piece: Piece) -> Claim | None:
        """Looks for the format in some bytes of a track."""

    @abstractmethod
    def rule_sets(self) -> Iterable[RuleSet]: ...

    @abstractmethod
    def expectable(self) -> Expectable: ...

    def decoder(self) -> type[Decoder[Any]] | None:
        """None for a format whose audio cannot be decoded."""
        return None

    def object_reader(self) -> ObjectReader | None:
        """For a format that can carry audio objects."""
        return None

    @abstractmethod
    def editor(self) -> Writer[EditJob]: ...

    @abstractmethod
    def extractor(self) -> Writer[ExtractJob]: ...

    @abstractmethod
    def multiplexer(self) -> Writer[Job]: ...
