# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class Wave64Header(ReadWriteKaitaiStruct):
    """Wave64 is WAV with ids of 16 bytes and sizes of 64 bits. Chunks follow this header, each at a
    multiple of eight bytes. The bodies of `fmt ` and `bext` are those of `wav_header`.
    
    .. seealso::
       Sony Wave64, file structure
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(Wave64Header, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.riff = self._io.read_u4le()
        if not self.riff == 1717987698:
            raise kaitaistruct.ValidationNotEqualError(1717987698, self.riff, self._io, u"/seq/0")
        self.riff_tail = self._io.read_bytes(12)
        self.len_file = self._io.read_u8le()
        self.wave = self._io.read_u4le()
        if not self.wave == 1702257015:
            raise kaitaistruct.ValidationNotEqualError(1702257015, self.wave, self._io, u"/seq/3")
        self.wave_tail = self._io.read_bytes(12)
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(Wave64Header, self)._write__seq(io)
        self._io.write_u4le(self.riff)
        self._io.write_bytes(self.riff_tail)
        self._io.write_u8le(self.len_file)
        self._io.write_u4le(self.wave)
        self._io.write_bytes(self.wave_tail)


    def _check(self):
        if not self.riff == 1717987698:
            raise kaitaistruct.ValidationNotEqualError(1717987698, self.riff, None, u"/seq/0")
        if len(self.riff_tail) != 12:
            raise kaitaistruct.ConsistencyError(u"riff_tail", 12, len(self.riff_tail))
        if not self.wave == 1702257015:
            raise kaitaistruct.ValidationNotEqualError(1702257015, self.wave, None, u"/seq/3")
        if len(self.wave_tail) != 12:
            raise kaitaistruct.ConsistencyError(u"wave_tail", 12, len(self.wave_tail))
        self._dirty = False

    class ChunkHeader(ReadWriteKaitaiStruct):
        """Opens every chunk.
        
        .. seealso::
           Sony Wave64, file structure
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Wave64Header.ChunkHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.id = self._io.read_u4le()
            self.id_tail = self._io.read_bytes(12)
            self.len_chunk = self._io.read_u8le()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Wave64Header.ChunkHeader, self)._write__seq(io)
            self._io.write_u4le(self.id)
            self._io.write_bytes(self.id_tail)
            self._io.write_u8le(self.len_chunk)


        def _check(self):
            if len(self.id_tail) != 12:
                raise kaitaistruct.ConsistencyError(u"id_tail", 12, len(self.id_tail))
            self._dirty = False


    @property
    def alignment(self):
        """Every chunk starts at a multiple of this many bytes.
        
        .. seealso::
           Sony Wave64, file structure
        """
        if hasattr(self, '_m_alignment'):
            return self._m_alignment

        self._m_alignment = 8
        return getattr(self, '_m_alignment', None)

    def _invalidate_alignment(self):
        del self._m_alignment

