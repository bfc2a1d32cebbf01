# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class CafChunk(ReadWriteKaitaiStruct):
    """A CAF file is a short header, and then chunks that each start like this.
    
    .. seealso::
       Apple Core Audio Format Specification 1.0, chunks
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(CafChunk, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.chunk_type = self._io.read_u4be()
        self.len_body = self._io.read_s8be()
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(CafChunk, self)._write__seq(io)
        self._io.write_u4be(self.chunk_type)
        self._io.write_s8be(self.len_body)


    def _check(self):
        self._dirty = False

    @property
    def len_file_header(self):
        """Bytes before the first chunk.
        
        .. seealso::
           Apple Core Audio Format Specification 1.0, chunks
        """
        if hasattr(self, '_m_len_file_header'):
            return self._m_len_file_header

        self._m_len_file_header = 8
        return getattr(self, '_m_len_file_header', None)

    def _invalidate_len_file_header(self):
        del self._m_len_file_header

