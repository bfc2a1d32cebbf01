"""Writes a stream as a `.dde`, as a stereo WAV, or as bare frames without keys."""

from collections.abc import Iterator

import numpy as np

from mlpkit.carriers import pcm as pcm_words
from mlpkit.carriers.pcm import FULL_BITS
from mlpkit.carriers.st337 import PREAMBLE_WORDS
from mlpkit.carriers.wav.kind import WAV
from mlpkit.carriers.wav.writer import WavWriter
from mlpkit.core.arrays import Bytes, Ints, ints, spread, starts_of
from mlpkit.core.errors import UsageError
from mlpkit.core.format import Writer
from mlpkit.core.jobs import KEEP_TIME, ExtractJob, Job
from mlpkit.core.settings import flag
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.dolby_e.file_kinds import DDE_FILE
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.summary import DolbyESummary
from mlpkit.dolby_e.segments import CRC_SIZE, KEY_SIZE
from mlpkit.dolby_e.syntax import SAMPLE_RATE, SYNC
from mlpkit.dolby_e.write import placing
from mlpkit.dolby_e.write.keeping_time import write_in_time
from mlpkit.dolby_e.write.placing import Block

BARE = flag("bare")
DDE = PcmFormat(2, FULL_BITS // 8, False, SAMPLE_RATE)

Selection = Iterator[tuple[Frames, Ints]]


def extract(job: ExtractJob) -> None:
    selection, bare = job.selected(Frames), BARE in job.options
    if job.named_kind is not WAV:
        if KEEP_TIME in job.options:
            raise UsageError("frames that lie back to back cannot keep time; --keep-time needs a .wav output")
        job.note_kind("bare Dolby E") if bare else job.note_kind("Dolby E as in a .dde", DDE_FILE)
        (_write_bare if bare else _write_dde)(job, selection)
    elif bare:
        raise UsageError("--bare frames cannot go in a WAV; give the output another name")
    else:
        sample_bytes = placing.sample_bytes_for(job.input.summary(DolbyESummary).deepest)
        write = write_in_time if KEEP_TIME in job.options else _write_wav
        write(job, PcmFormat(2, sample_bytes, False, SAMPLE_RATE))


EXTRACTOR = Writer(extract, options=(BARE, KEEP_TIME))


def _write_dde(job: Job, selection: Selection) -> None:
    for frames, rows in selection:
        for block in placing.blocks(frames, rows, frames.segments.stored()):
            job.output.write(pcm_words.stored_form(block.words[block.used], DDE).data)


def _write_wav(job: ExtractJob, pcm: PcmFormat) -> None:
    """A burst keeps the guard band that it had, if it had one and that fits."""
    writer = WavWriter(job.output, pcm)
    pair = placing.PairWriter(writer, 0)
    for frames, rows in job.selected(Frames):
        for block in placing.blocks(frames, rows, frames.segments.stored()):
            rate = frames.rate[block.rows]
            longest = placing.longest_guard_band(rate, block.counts)
            guard_band = placing.usual_guard_band(rate, longest)
            if frames.alignment:
                had = frames.alignment.guard_band[block.rows]
                guard_band = np.where(had <= longest, had, guard_band)
            placing.check_fit(frames, block.rows, guard_band, longest)
            pair.add(block, guard_band)
    writer.finish()


def _write_bare(job: Job, selection: Selection) -> None:
    for frames, rows in selection:
        if (frames.places.words > frames.words)[rows].any():
            job.note("words after the meter segment were left out, since a bare frame has no room for them")
        for block in placing.blocks(frames, rows, _descrambled(frames)):
            job.output.write(_without_keys(block).data)


def _descrambled(frames: Frames) -> Bytes:
    """A frame whose segments cannot be located keeps all its keys, so that it comes out as it went in."""
    found = frames.segments
    unknown = ~frames.metadata.parsed & (found.keyed != 0)
    if not unknown.any():
        return found.data
    data, kept = found.data.copy(), spread(found.start[unknown], frames.size[unknown])
    data[kept] = found.stored()[kept]
    return data


def _without_keys(block: Block) -> Bytes:
    """No CRC covers a key or the sync word, so the frames are valid as they stand."""
    frames, rows, found = block.frames, block.rows, block.frames.segments
    words = block.words[:, PREAMBLE_WORDS:]
    kept = np.arange(words.shape[1]) < frames.words[rows, None]
    key_at = (found.ends - found.sizes - KEY_SIZE - CRC_SIZE)[:, rows]
    keyed = (frames.metadata.parsed & (found.keyed != 0))[rows]
    segment, row = (found.present[:, rows] & keyed & (key_at < words.shape[1])).nonzero()
    kept[row, key_at[segment, row]] = False
    words[keyed, :1] = SYNC[0, block.depth] << FULL_BITS - block.depth
    counts, size = ints(kept.sum(axis=1)), DDE.sample_bytes
    data = pcm_words.stored_form(words[kept], DDE).ravel()
    return pcm_words.pack(data, DDE, size * starts_of(counts), np.full(len(rows), size), counts, block.depth)
