# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class Iec61937Burst(ReadWriteKaitaiStruct):
    """The consumer form of an SMPTE ST 337 burst, as sent over S/PDIF and HDMI. Its words have 16 bits. At
    HDMI's high bit rate they fill the eight channels of a sample in turn, rather than one pair.
    
    .. seealso::
       IEC 61937-1, burst preamble
    """

    class BurstPeriod(IntEnum):
        samples_512 = 0
        samples_1024 = 1
        samples_2048 = 2
        samples_4096 = 3
        samples_8192 = 4
        samples_16384 = 5

    class BurstType(IntEnum):
        dts_type_1 = 11
        dts_type_2 = 12
        dts_type_3 = 13
        dts_type_4 = 17
        mat = 22
    def __init__(self, _io=None, _parent=None, _root=None):
        super(Iec61937Burst, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.pa = self._io.read_u2be()
        if not self.pa == 63602:
            raise kaitaistruct.ValidationNotEqualError(63602, self.pa, self._io, u"/seq/0")
        self.pb = self._io.read_u2be()
        if not self.pb == 19999:
            raise kaitaistruct.ValidationNotEqualError(19999, self.pb, self._io, u"/seq/1")
        self.other_info = self._io.read_bits_int_be(5)
        self.period = KaitaiStream.resolve_enum(Iec61937Burst.BurstPeriod, self._io.read_bits_int_be(3))
        self.error_flag = self._io.read_bits_int_be(1) != 0
        self.data_type = KaitaiStream.resolve_enum(Iec61937Burst.BurstType, self._io.read_bits_int_be(7))
        self.pd = self._io.read_u2be()
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(Iec61937Burst, self)._write__seq(io)
        self._io.write_u2be(self.pa)
        self._io.write_u2be(self.pb)
        self._io.write_bits_int_be(5, self.other_info)
        self._io.write_bits_int_be(3, int(self.period))
        self._io.write_bits_int_be(1, int(self.error_flag))
        self._io.write_bits_int_be(7, int(self.data_type))
        self._io.write_u2be(self.pd)


    def _check(self):
        if not self.pa == 63602:
            raise kaitaistruct.ValidationNotEqualError(63602, self.pa, None, u"/seq/0")
        if not self.pb == 19999:
            raise kaitaistruct.ValidationNotEqualError(19999, self.pb, None, u"/seq/1")
        self._dirty = False

    class DtsHdHeader(ReadWriteKaitaiStruct):
        """Opens the payload of a burst of DTS type IV.
        
        .. seealso::
           IEC 61937-5, DTS type IV
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Iec61937Burst.DtsHdHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.start_code_1 = self._io.read_u4be()
            if not self.start_code_1 == 16777216:
                raise kaitaistruct.ValidationNotEqualError(16777216, self.start_code_1, self._io, u"/types/dts_hd_header/seq/0")
            self.start_code_2 = self._io.read_u4be()
            if not self.start_code_2 == 0:
                raise kaitaistruct.ValidationNotEqualError(0, self.start_code_2, self._io, u"/types/dts_hd_header/seq/1")
            self.start_code_3 = self._io.read_u2be()
            if not self.start_code_3 == 65278:
                raise kaitaistruct.ValidationNotEqualError(65278, self.start_code_3, self._io, u"/types/dts_hd_header/seq/2")
            self.len_unit = self._io.read_u2be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Iec61937Burst.DtsHdHeader, self)._write__seq(io)
            self._io.write_u4be(self.start_code_1)
            self._io.write_u4be(self.start_code_2)
            self._io.write_u2be(self.start_code_3)
            self._io.write_u2be(self.len_unit)


        def _check(self):
            if not self.start_code_1 == 16777216:
                raise kaitaistruct.ValidationNotEqualError(16777216, self.start_code_1, None, u"/types/dts_hd_header/seq/0")
            if not self.start_code_2 == 0:
                raise kaitaistruct.ValidationNotEqualError(0, self.start_code_2, None, u"/types/dts_hd_header/seq/1")
            if not self.start_code_3 == 65278:
                raise kaitaistruct.ValidationNotEqualError(65278, self.start_code_3, None, u"/types/dts_hd_header/seq/2")
            self._dirty = False



