# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DiscVolume(ReadWriteKaitaiStruct):
    """An image of a CD, a DVD or a Blu-ray has the first of these at `first_offset`. It tells an image from a
    stream. Nothing more of the image is parsed.
    
    .. seealso::
       ECMA-119, 8.1, and ECMA-167, part 2, 9.1
    """

    class FileSystem(IntEnum):
        udf = 1111834928
        iso9660 = 1128542256
    def __init__(self, _io=None, _parent=None, _root=None):
        super(DiscVolume, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.descriptor_type = self._io.read_u1()
        self.identifier = KaitaiStream.resolve_enum(DiscVolume.FileSystem, self._io.read_u4be())
        self.identifier_end = self._io.read_u1()
        if not self.identifier_end == 49:
            raise kaitaistruct.ValidationNotEqualError(49, self.identifier_end, self._io, u"/seq/2")
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(DiscVolume, self)._write__seq(io)
        self._io.write_u1(self.descriptor_type)
        self._io.write_u4be(int(self.identifier))
        self._io.write_u1(self.identifier_end)


    def _check(self):
        if not self.identifier_end == 49:
            raise kaitaistruct.ValidationNotEqualError(49, self.identifier_end, None, u"/seq/2")
        self._dirty = False

    @property
    def first_offset(self):
        """Bytes of the image before its first descriptor.
        
        .. seealso::
           ECMA-119, 8.1, and ECMA-167, part 2, 9.1
        """
        if hasattr(self, '_m_first_offset'):
            return self._m_first_offset

        self._m_first_offset = 32768
        return getattr(self, '_m_first_offset', None)

    def _invalidate_first_offset(self):
        del self._m_first_offset

