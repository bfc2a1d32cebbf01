# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class TruehdTimestamp(ReadWriteKaitaiStruct):
    """The optional header of a TrueHD file, which says when its first sample is due.
    
    .. seealso::
       TrueHD bitstream description, 5.4
    """

    class FrameRate(IntEnum):
        not_indicated = 0
        fps_23_976 = 1
        fps_24 = 2
        fps_25 = 3
        fps_29_97 = 4
        fps_30 = 5
        fps_50 = 6
        fps_59_94 = 7
        fps_60 = 8
    def __init__(self, _io=None, _parent=None, _root=None):
        super(TruehdTimestamp, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.start_syncword = self._io.read_u2be()
        if not self.start_syncword == 272:
            raise kaitaistruct.ValidationNotEqualError(272, self.start_syncword, self._io, u"/seq/0")
        self.hours = self._io.read_u2be()
        self.minutes = self._io.read_u2be()
        self.seconds = self._io.read_u2be()
        self.frames = self._io.read_u2be()
        self.samples = self._io.read_u2be()
        self.reserved1 = self._io.read_bits_int_be(10)
        self.framerate = KaitaiStream.resolve_enum(TruehdTimestamp.FrameRate, self._io.read_bits_int_be(4))
        self.reserved2 = self._io.read_bits_int_be(1) != 0
        self.dropframe = self._io.read_bits_int_be(1) != 0
        self.reserved3 = self._io.read_u2be()
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(TruehdTimestamp, self)._write__seq(io)
        self._io.write_u2be(self.start_syncword)
        self._io.write_u2be(self.hours)
        self._io.write_u2be(self.minutes)
        self._io.write_u2be(self.seconds)
        self._io.write_u2be(self.frames)
        self._io.write_u2be(self.samples)
        self._io.write_bits_int_be(10, self.reserved1)
        self._io.write_bits_int_be(4, int(self.framerate))
        self._io.write_bits_int_be(1, int(self.reserved2))
        self._io.write_bits_int_be(1, int(self.dropframe))
        self._io.write_u2be(self.reserved3)


    def _check(self):
        if not self.start_syncword == 272:
            raise kaitaistruct.ValidationNotEqualError(272, self.start_syncword, None, u"/seq/0")
        self._dirty = False

    @property
    def text(self):
        """The timecode as `HH:MM:SS:FF`, with a semicolon for drop frame.
        
        .. seealso::
           TrueHD bitstream description, 5.4
        """
        if hasattr(self, '_m_text'):
            return self._m_text

        self._m_text = (((((((((str(self.hours >> 4 & 15) + str(self.hours & 15)) + u":") + str(self.minutes >> 4 & 15)) + str(self.minutes & 15)) + u":") + str(self.seconds >> 4 & 15)) + str(self.seconds & 15)) + (u";" if self.dropframe else u":")) + str(self.frames >> 4 & 15)) + str(self.frames & 15)
        return getattr(self, '_m_text', None)

    def _invalidate_text(self):
        del self._m_text

