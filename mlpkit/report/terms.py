"""The labels that a reader of the report may not know. The page explains those that it uses."""

import re
from collections.abc import Iterable
from typing import NamedTuple


class Term(NamedTuple):
    name: str
    pattern: str
    meaning: str


TERMS = (
    Term(
        "0L, 0Ls, 1R",
        r"\b[0-7](L|R|C|LFE|Ls|Rs)\b",
        "A channel of Dolby E. The number is its program, counted from 0, and the letters are its speaker. "
        "So 0Ls is the left surround of the first program.",
    ),
    Term(
        "AC-3 mode",
        r"AC-3 mode",
        "The front and surround channels that a Dolby Digital (AC-3) encoder is told to use. 3/2 is three in "
        "front and two behind.",
    ),
    Term("Access unit", r"(?i)access unit", "One frame of TrueHD or DTS."),
    Term(
        "Buffer fill",
        r"Buffer fill",
        "The bytes that wait in a model of the decoder between their arrival and the time when they play. "
        "They must fit the buffer's size.",
    ),
    Term(
        "CRC",
        r"\bCRC",
        "A checksum stored with the data. When it fails, the data has changed since it was made.",
    ),
    Term("dBFS", r"dBFS", "Decibels below the highest level that the audio can have."),
    Term(
        "Dialnorm",
        r"(?i)dialnorm",
        "The loudness of the dialogue, as the stream declares it. A decoder turns the audio down until this "
        "comes to -31 dB.",
    ),
    Term("dmlp box", r"dmlp", "The bytes with which an MP4 file would describe this TrueHD stream."),
    Term(
        "FIFO fill",
        r"FIFO",
        "The bytes that wait in a TrueHD decoder's input buffer, which evens out the bit rate. They must fit "
        "its size.",
    ),
    Term(
        "Guard band",
        r"(?i)guard.band",
        "The silence between the start of a video frame and the start of its Dolby E frame. It lets an "
        "editor cut there without damaging the audio.",
    ),
    Term(
        "L, R, C, LFE, Ls, Rs, Lb, Rb",
        r"\b(LFE|Ls|L R)\b",
        "The speakers: left, right, centre, low-frequency effects, left and right surround, left and "
        "right back.",
    ),
    Term(
        "Line, RF",
        r"(?m)^RF$",
        "The two kinds of dynamic range compression that a Dolby Digital decoder offers: light for a line "
        "output, and heavy for a television's own speakers.",
    ),
    Term(
        "LUFS, LU, dBTP",
        r"LUFS",
        "Loudness as ITU-R BS.1770 measures it, a difference in loudness, and the true peak level.",
    ),
    Term("Major sync", r"(?i)major.sync", "A header that TrueHD repeats. A decoder can start only at one."),
    Term("Mix level", r"Mix level", "The peak sound level in the room where the programme was mixed."),
    Term(
        "Preamble: Pa, Pb, Pc, Pd",
        r"\bP[abcd]\b|\b[Bb]ursts?\b",
        "The four words that open each burst of data in a pair of PCM channels (SMPTE ST 337). Pa and Pb "
        "mark its start, Pc gives its kind and Pd its length.",
    ),
    Term(
        "PCR, PTS",
        r"\b(PCR|PTS)",
        "A transport stream's clock, and the time on it at which a frame is to play.",
    ),
    Term("PES", r"\bPES\b", "A packet of one or more frames inside a transport stream."),
    Term("PID", r"\bPID", "The number that identifies one track of a transport stream."),
    Term("PMT", r"\bPMT", "The table in which a transport stream lists its tracks and says what they hold."),
    Term(
        "Position",
        r"",
        "The time from the start of the file, as a player shows it. Frames are counted from 0, and bytes "
        "from the start of the file.",
    ),
    Term("Presentation", r"Presentation", "One of the mixes that a decoder can take from a TrueHD stream."),
    Term(
        "RMS",
        r"\bRMS\b",
        "The average level. In Dolby E, this and the peak are meters that the encoder stored.",
    ),
    Term(
        "Subsegment",
        r"subsegment",
        "A part of a Dolby E frame. Audio is stored in subsegments of half the channels.",
    ),
    Term(
        "Substream",
        r"(?i)substream",
        "A layer of a stream. Each adds channels or quality to those before it.",
    ),
    Term("Wire order", r"(?i)wire order", "The order in which a Dolby E frame stores its channels."),
)


def used_in(texts: Iterable[str]) -> list[Term]:
    text = "\n".join(texts)
    return [term for term in TERMS if re.search(term.pattern, text)]
