# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class MxfD10Sound(ReadWriteKaitaiStruct):
    """The header of the element. For each sample, eight words follow, however many channels the
    descriptor states.
    
    .. seealso::
       SMPTE ST 331, AES3 element
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(MxfD10Sound, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.has_flags = self._io.read_bits_int_be(1) != 0
        self.reserved = self._io.read_bits_int_be(4)
        self.sequence_count = self._io.read_bits_int_be(3)
        self.sample_count = self._io.read_u2le()
        self.valid_channels = self._io.read_u1()
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(MxfD10Sound, self)._write__seq(io)
        self._io.write_bits_int_be(1, int(self.has_flags))
        self._io.write_bits_int_be(4, self.reserved)
        self._io.write_bits_int_be(3, self.sequence_count)
        self._io.write_u2le(self.sample_count)
        self._io.write_u1(self.valid_channels)


    def _check(self):
        self._dirty = False

    class Word(ReadWriteKaitaiStruct):
        """One sample of one channel. It is stored little-endian, and shown here after its four bytes are reversed.
        
        .. seealso::
           SMPTE ST 331, AES3 element
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfD10Sound.Word, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.parity = self._io.read_bits_int_be(1) != 0
            self.channel_status = self._io.read_bits_int_be(1) != 0
            self.user = self._io.read_bits_int_be(1) != 0
            self.validity = self._io.read_bits_int_be(1) != 0
            self.audio = self._io.read_bits_int_be(24)
            self.block_start = self._io.read_bits_int_be(1) != 0
            self.channel = self._io.read_bits_int_be(3)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MxfD10Sound.Word, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.parity))
            self._io.write_bits_int_be(1, int(self.channel_status))
            self._io.write_bits_int_be(1, int(self.user))
            self._io.write_bits_int_be(1, int(self.validity))
            self._io.write_bits_int_be(24, self.audio)
            self._io.write_bits_int_be(1, int(self.block_start))
            self._io.write_bits_int_be(3, self.channel)


        def _check(self):
            self._dirty = False


    @property
    def words_per_sample(self):
        """One for each channel that could be there.
        
        .. seealso::
           SMPTE ST 331, AES3 element
        """
        if hasattr(self, '_m_words_per_sample'):
            return self._m_words_per_sample

        self._m_words_per_sample = 8
        return getattr(self, '_m_words_per_sample', None)

    def _invalidate_words_per_sample(self):
        del self._m_words_per_sample

