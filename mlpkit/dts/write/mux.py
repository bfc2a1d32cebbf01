"""Puts DTS in a transport stream, one access unit to a PES packet, on a schedule that fits the buffers."""

from collections import deque
from dataclasses import dataclass, fields, replace

import numpy as np

from mlpkit.carriers.ts.kind import TRANSPORT_STREAM
from mlpkit.carriers.ts.pes import signalling_of
from mlpkit.carriers.ts.psi import Signalling
from mlpkit.carriers.ts.write import writer
from mlpkit.carriers.ts.write.writer import TsWriter
from mlpkit.core.arguments import narrowed
from mlpkit.core.arrays import NO_BYTES, NO_INTS, Bytes, Floats, Ints, following, preceding, rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.format import Writer
from mlpkit.core.jobs import Job
from mlpkit.core.kernels.ts.terms import SIZE
from mlpkit.dts.options import MUX_FORM, Form
from mlpkit.dts.rates import RATES
from mlpkit.dts.read.frames import AccessUnits
from mlpkit.dts.read.summary import DtsSummary
from mlpkit.dts.substreams import is_language_code
from mlpkit.dts.transport.buffer_model import TRANSPORT_BUFFER, Arrivals, BufferModel
from mlpkit.dts.transport.descriptors import kind_of
from mlpkit.dts.write import entries
from mlpkit.dts.write.extract import elementary

# In seconds. The first PTS leaves room for the longest frame and the longest head start.
FIRST_PTS = 2.0
LONGEST_HEAD_START = 0.5
# How long before its PTS a unit is whole, so that a little jitter downstream does no harm.
LEAST_MARGIN, GREATEST_MARGIN = 0.0005, 0.02


@dataclass(frozen=True)
class Queue:
    """Units that wait for their place in the schedule."""

    size: Ints
    key: Ints
    due: Floats
    duration: Floats
    buffer_size: Ints
    drain_rate: Ints

    def __getitem__(self, rows: slice) -> "Queue":
        return Queue(*(getattr(self, field.name)[rows] for field in fields(self)))

    def then(self, other: "Queue") -> "Queue":
        names = [field.name for field in fields(self)]
        return Queue(*(np.concatenate([getattr(self, name), getattr(other, name)]) for name in names))


def mux(job: Job) -> None:
    if len(job.inputs) > 1:
        raise UsageError("DTS is multiplexed on its own: give one file")
    job.note_kind(f"a transport stream with packets of {SIZE} bytes, for DVB or SCTE", TRANSPORT_STREAM)
    # A descriptor says whether the rate is constant, which takes a first pass to know.
    multiplexer = Multiplexer(job, narrowed(deque(job.input.read(), maxlen=1)[0].stream, DtsSummary))
    for units in job.input.batches(AccessUnits):
        job.count(units)
        multiplexer.add(units)
        job.note_gaps(units)
    multiplexer.finish()


MULTIPLEXER = Writer(mux, entries.SETTINGS)


class Multiplexer:
    """Sends each unit as late as its PTS and the drain rate allow, which keeps the main buffer emptiest."""

    def __init__(self, job: Job, stream: DtsSummary) -> None:
        self._job, self._writer, self._model = job, TsWriter(job.output), BufferModel()
        form, language = job.options.get(MUX_FORM) or Form.DVB, _language(stream)
        self._entries = {
            key: entries.changed(_earlier_entry(stream), rates, job.settings, form, language)
            for key, rates in stream.history[RATES].items()
        }
        if not all(rates.configuration.duration for rates in stream.history[RATES].values()):
            raise UsageError("no header of this stream gives the duration of a frame, so it cannot be timed")
        if stream.largest_unit >= writer.LARGEST_PAYLOAD:
            raise UsageError(
                f"an access unit of {stream.largest_unit:,} bytes fits no PES packet or buffer model"
            )
        self._margin = _margin(stream)
        self._data: Bytes = NO_BYTES
        self._queue = Queue(NO_INTS, NO_INTS, np.zeros(0), np.zeros(0), NO_INTS, NO_INTS)
        # When the next unit starts to be sent, the bytes sent so far, and the units that broke the model.
        self._clock: float | None = None
        self._position = self._misfits = 0

    def add(self, units: AccessUnits) -> None:
        if not len(units):
            return
        data, size = elementary(units, np.arange(len(units)))
        limits = units.buffer_size, units.drain_rate
        self._queue = self._queue.then(
            Queue(size, units.key, FIRST_PTS + units.time, units.duration, *limits)
        )
        self._data = np.concatenate([self._data, data])
        # Units further ahead than the longest head start have no say in the time of these.
        due = self._queue.due
        self._send(int(np.searchsorted(due, due[-1] - 2 * LONGEST_HEAD_START)))

    def finish(self) -> None:
        self._send(len(self._queue.size))
        self._writer.close(self._clock or 0)
        if self._misfits:
            self._job.note(
                f"the stream does not fit the buffer model at {self._misfits:,} of its frames: "
                "they are too large or come too fast; `mlpkit verify` lists them"
            )

    def _schedule(self) -> Floats:
        """When each queued unit starts to be sent, and when the last has been."""
        queue = self._queue
        latest = np.append(queue.due[0] - queue.duration[0], queue.due) - self._margin
        needed = 8 * SIZE * writer.most_packets(queue.size, queue.duration) / queue.drain_rate
        elapsed = np.append(0, np.cumsum(needed))
        times = np.minimum.accumulate((latest - elapsed)[::-1])[::-1] + elapsed
        times = np.maximum(times, latest - LONGEST_HEAD_START)
        if self._clock is not None:
            times[0] = self._clock
        # Only a stream that cannot fit is moved by this: its clock must still go forward.
        least = np.arange(len(times)) * LEAST_MARGIN / 8
        return np.asarray(np.maximum.accumulate(times - least) + least)

    def _send(self, count: int) -> None:
        if not count:
            return
        times, queue = self._schedule(), self._queue
        firsts = rows_of(queue.key[:count] != preceding(queue.key[:count], -1))
        for first, end in zip(firsts.tolist(), following(firsts, count).tolist(), strict=True):
            self._writer.announce(self._entries[int(queue.key[first])])
            self._send_run(queue[first:end], times[first : end + 1])
        self._queue, self._clock = queue[count:], float(times[count])

    def _send_run(self, run: Queue, times: Floats) -> None:
        total = int(run.size.sum())
        begins, ends, payload, reached = self._writer.write(self._data[:total], run.size, run.due, times)
        self._model.receive(Arrivals(begins, ends, payload, self._position + reached))
        end = self._position + np.cumsum(run.size)
        buffers = self._model.run(end - run.size, end, run.due, run.drain_rate, np.zeros(len(end), bool))
        overfull = (buffers.fill > run.buffer_size) | (buffers.transport_fill > TRANSPORT_BUFFER)
        self._misfits += int((overfull | buffers.is_late).sum())
        self._data, self._position = self._data[total:], self._position + total


def _language(stream: DtsSummary) -> str | None:
    """The language that the source gives the stream, if a descriptor can hold it."""
    language = stream.track.declaration.language or ""
    return language.lower() if is_language_code(language) else None


def _earlier_entry(stream: DtsSummary) -> Signalling:
    """A new entry with the source's descriptors for DTS, since they may know the kind of service."""
    old = entry.descriptors if (entry := signalling_of(stream.track)) and not stream.track.pcm else ()
    return replace(writer.BLANK_ENTRY, descriptors=tuple(data for data in old if kind_of(data)))


def _margin(stream: DtsSummary) -> float:
    """Half of the space that the largest unit leaves, unless that space is needed to smooth peaks."""
    margins = []
    for rates in stream.history[RATES].values():
        model, duration = rates.configuration.buffer_model, np.array([rates.configuration.duration])
        packets = writer.most_packets(np.array([stream.largest_unit]), duration)[0]
        is_smooth = 8 * SIZE * packets / model.rate <= duration[0]
        margins.append(is_smooth * 8 * (model.size - stream.largest_unit) / 2 / model.rate)
    return float(np.clip(min(margins), LEAST_MARGIN, GREATEST_MARGIN))
