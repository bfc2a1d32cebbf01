# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class Aes3ChannelStatus(ReadWriteKaitaiStruct):
    """What one channel says of itself. An MXF descriptor may store it as these bytes. Beside the
    samples it is sent a bit at a time, with the lowest bit of each byte first.
    
    .. seealso::
       AES3, channel status
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(Aes3ChannelStatus, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.rate_and_emphasis = self._io.read_bits_int_be(6)
        self.is_data = self._io.read_bits_int_be(1) != 0
        self.is_professional = self._io.read_bits_int_be(1) != 0
        self.rest = self._io.read_bytes(22)
        self.crc = self._io.read_u1()
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(Aes3ChannelStatus, self)._write__seq(io)
        self._io.write_bits_int_be(6, self.rate_and_emphasis)
        self._io.write_bits_int_be(1, int(self.is_data))
        self._io.write_bits_int_be(1, int(self.is_professional))
        self._io.write_bytes(self.rest)
        self._io.write_u1(self.crc)


    def _check(self):
        if len(self.rest) != 22:
            raise kaitaistruct.ConsistencyError(u"rest", 22, len(self.rest))
        self._dirty = False

    @property
    def crc_initial(self):
        """The register before the first bit.
        
        .. seealso::
           AES3, channel status
        """
        if hasattr(self, '_m_crc_initial'):
            return self._m_crc_initial

        self._m_crc_initial = 255
        return getattr(self, '_m_crc_initial', None)

    def _invalidate_crc_initial(self):
        del self._m_crc_initial
    @property
    def crc_polynomial(self):
        """With its highest term.
        
        .. seealso::
           AES3, channel status
        """
        if hasattr(self, '_m_crc_polynomial'):
            return self._m_crc_polynomial

        self._m_crc_polynomial = 285
        return getattr(self, '_m_crc_polynomial', None)

    def _invalidate_crc_polynomial(self):
        del self._m_crc_polynomial

