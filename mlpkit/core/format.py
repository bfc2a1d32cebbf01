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
    from fractions import Fraction

    from mlpkit.core.audio import Decoder
    from mlpkit.core.file_kinds import FileKind
    from mlpkit.core.findings.rules import RuleSet
    from mlpkit.core.grammar.values import Descriptor
    from mlpkit.core.jobs import EditJob, ExtractJob, Job, Part
    from mlpkit.core.objects.updates import ObjectReader
    from mlpkit.core.stream.batches import Batch
    from mlpkit.core.stream.reader import Claim
    from mlpkit.core.stream.summary import StreamInfo, Summary
    from mlpkit.core.stream.tracks import Piece, Track

JobKind = TypeVar("JobKind")
KeyPath = tuple[str | int, ...]
GUARD_BAND_KEY = "guard_band"


@dataclass(frozen=True)
class Writer(Generic[JobKind]):
    """One of the commands that write: its work, the names that `--set` takes, and its other options."""

    run: Callable[[JobKind], None]
    settings: tuple[Setting[object], ...] = ()
    options: tuple[Setting[object], ...] = ()
    # Those of the settings that a companion stream has.
    companion_settings: tuple[Setting[object], ...] = ()


class Vocabulary(NamedTuple):
    """For a key of `info` whose values have several spellings. `read` gives all of them one form."""

    words: str
    read: Callable[[str], int | str | None]
    choices: tuple[str, ...] = ()
    is_ordered: bool = False


class Target(NamedTuple):
    """What one key of a stream's `info` should be: as that was read, and as it was typed. None is null."""

    path: KeyPath
    value: Fraction | str | None
    typed: str | None


class Remedy(NamedTuple):
    """The setting of `edit` that gives a key the expected value, for the whole stream or for a part."""

    setting: Setting[object]
    value: str
    part: Part | None = None


class Expectable(NamedTuple):
    """What a delivery specification can ask of a format's streams."""

    # The class that `info` gives, by codec.
    infos: Mapping[str, type[StreamInfo]]
    # Given a batch and the names of the keys that are asked for, it gives the stream's first row and each at
    # which such a value may change, with the values from there on in the words of `info`. Those are
    # the typed mappings from which its `info` is made too, so mypy holds their keys to that class.
    changes: Callable[[Batch, Collection[str]], Iterable[tuple[int, Mapping[str, object]]]]
    # By key. A key inside one of the mappings of `info` is written after that of the mapping and a dot.
    vocabularies: Mapping[str, Vocabulary] = {}
    # The classes in `info` that describe a program or a presentation, which has a loudness.
    mixes: tuple[type, ...] = ()
    # Reads one end of a window for the guard band, as microseconds.
    guard_band: Callable[[str], float | None] | None = None
    # The first row of a batch whose own timecode is not the container's, with both labels.
    timecode_strays: Callable[[Batch], tuple[int, str, str] | None] | None = None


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
    can_lie_in_pcm = False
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
    def remedy(self, stream: StreamInfo, target: Target) -> Remedy | None:
        """None if `edit` cannot change that value."""

    @abstractmethod
    def extractor(self) -> Writer[ExtractJob]: ...

    @abstractmethod
    def multiplexer(self) -> Writer[Job]: ...
