# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class VarUint(ReadWriteKaitaiStruct):
    """An unsigned integer of 0 to 32 bits, most significant bit first, whose width is known only
    while parsing. Kaitai's own bit fields have a fixed width.
    
    .. seealso::
       Kaitai Struct user guide, bit-sized integers
    """
    def __init__(self, num_bits, _io=None, _parent=None, _root=None):
        super(VarUint, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.num_bits = num_bits

    def _read(self):
        if self.num_bits == 32:
            pass
            self.part32 = self._io.read_bits_int_be(32)

        if self.num_bits & 16 != 0:
            pass
            self.part16 = self._io.read_bits_int_be(16)

        if self.num_bits & 8 != 0:
            pass
            self.part8 = self._io.read_bits_int_be(8)

        if self.num_bits & 4 != 0:
            pass
            self.part4 = self._io.read_bits_int_be(4)

        if self.num_bits & 2 != 0:
            pass
            self.part2 = self._io.read_bits_int_be(2)

        if self.num_bits & 1 != 0:
            pass
            self.part1 = self._io.read_bits_int_be(1) != 0

        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.num_bits == 32:
            pass

        if self.num_bits & 16 != 0:
            pass

        if self.num_bits & 8 != 0:
            pass

        if self.num_bits & 4 != 0:
            pass

        if self.num_bits & 2 != 0:
            pass

        if self.num_bits & 1 != 0:
            pass



    def _write__seq(self, io=None):
        super(VarUint, self)._write__seq(io)
        if self.num_bits == 32:
            pass
            self._io.write_bits_int_be(32, self.part32)

        if self.num_bits & 16 != 0:
            pass
            self._io.write_bits_int_be(16, self.part16)

        if self.num_bits & 8 != 0:
            pass
            self._io.write_bits_int_be(8, self.part8)

        if self.num_bits & 4 != 0:
            pass
            self._io.write_bits_int_be(4, self.part4)

        if self.num_bits & 2 != 0:
            pass
            self._io.write_bits_int_be(2, self.part2)

        if self.num_bits & 1 != 0:
            pass
            self._io.write_bits_int_be(1, int(self.part1))



    def _check(self):
        if self.num_bits == 32:
            pass

        if self.num_bits & 16 != 0:
            pass

        if self.num_bits & 8 != 0:
            pass

        if self.num_bits & 4 != 0:
            pass

        if self.num_bits & 2 != 0:
            pass

        if self.num_bits & 1 != 0:
            pass

        self._dirty = False

    @property
    def value(self):
        """The integer.
        
        .. seealso::
           Kaitai Struct user guide, bit-sized integers
        """
        if hasattr(self, '_m_value'):
            return self._m_value

        self._m_value = (self.part32 if self.num_bits == 32 else (((((self.part16 << (self.num_bits & 15) if self.num_bits & 16 != 0 else 0) + (self.part8 << (self.num_bits & 7) if self.num_bits & 8 != 0 else 0)) + (self.part4 << (self.num_bits & 3) if self.num_bits & 4 != 0 else 0)) + (self.part2 << (self.num_bits & 1) if self.num_bits & 2 != 0 else 0)) + (int(self.part1 == True) if self.num_bits & 1 != 0 else 0)))
        return getattr(self, '_m_value', None)

    def _invalidate_value(self):
        del self._m_value

