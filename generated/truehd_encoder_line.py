# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class TruehdEncoderLine(ReadWriteKaitaiStruct):
    """Encoders send text in the reserved bit of the first directory entry, one bit in each access
    unit and the most significant first. Newer ones send lines like this one. Older ones repeat a
    record of fixed length, which holds the program's name and build among binary fields.
    
    .. seealso::
       Not specified; observed in real streams
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(TruehdEncoderLine, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.text = (self._io.read_bytes_term(255, False, False, True)).decode(u"ASCII")
        self.end_mark = self._io.read_u2be()
        if not self.end_mark == 65535:
            raise kaitaistruct.ValidationNotEqualError(65535, self.end_mark, self._io, u"/seq/1")
        self.line_feed = self._io.read_u1()
        if not self.line_feed == 10:
            raise kaitaistruct.ValidationNotEqualError(10, self.line_feed, self._io, u"/seq/2")
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(TruehdEncoderLine, self)._write__seq(io)
        self._io.write_bytes((self.text).encode(u"ASCII"))
        _pos = self._io.pos()
        self._io.write_u1(255)
        self._io.seek(_pos)
        self._io.write_u2be(self.end_mark)
        self._io.write_u1(self.line_feed)


    def _check(self):
        if KaitaiStream.byte_array_index_of((self.text).encode(u"ASCII"), 255) != -1:
            raise kaitaistruct.ConsistencyError(u"text", -1, KaitaiStream.byte_array_index_of((self.text).encode(u"ASCII"), 255))
        if not self.end_mark == 65535:
            raise kaitaistruct.ValidationNotEqualError(65535, self.end_mark, None, u"/seq/1")
        if not self.line_feed == 10:
            raise kaitaistruct.ValidationNotEqualError(10, self.line_feed, None, u"/seq/2")
        self._dirty = False

    @property
    def num_record_bits(self):
        """Bits from one record of an older encoder to the next.
        
        .. seealso::
           Not specified; observed in real streams
        """
        if hasattr(self, '_m_num_record_bits'):
            return self._m_num_record_bits

        self._m_num_record_bits = 1682
        return getattr(self, '_m_num_record_bits', None)

    def _invalidate_num_record_bits(self):
        del self._m_num_record_bits

