# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import dts_component_type
from . import dts_codes
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DtsLegacyDescriptor(ReadWriteKaitaiStruct):
    """The deprecated descriptor, which can describe only a core. It shares its tag with the SCTE
    form of the DTS-HD descriptor: bytes that are exactly a DTS-HD descriptor with a substream are
    one.
    
    .. seealso::
       DTS in MPEG-2 structures, annex B
    """

    class ExtendedSurround(IntEnum):
        absent = 0
        matrixed = 1
        discrete = 2

    class SampleRate(IntEnum):
        hz_8000 = 1
        hz_16000 = 2
        hz_32000 = 3
        hz_64000 = 4
        hz_11025 = 6
        hz_22050 = 7
        hz_44100 = 8
        hz_88200 = 9
        hz_12000 = 11
        hz_24000 = 12
        hz_48000 = 13
        hz_96000 = 14

    class Tag(IntEnum):
        tsmuxer = 115
        dvb = 123
    def __init__(self, _io=None, _parent=None, _root=None):
        super(DtsLegacyDescriptor, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.descriptor_tag = KaitaiStream.resolve_enum(DtsLegacyDescriptor.Tag, self._io.read_u1())
        self.descriptor_length = self._io.read_u1()
        self.sample_rate_code = KaitaiStream.resolve_enum(DtsLegacyDescriptor.SampleRate, self._io.read_bits_int_be(4))
        self.reserved = self._io.read_bits_int_be(1) != 0
        self.bit_rate_code = KaitaiStream.resolve_enum(dts_codes.DtsCodes.NominalRate, self._io.read_bits_int_be(5))
        self.nblks = self._io.read_bits_int_be(7)
        self.fsize = self._io.read_bits_int_be(14)
        self.surround_mode = KaitaiStream.resolve_enum(dts_codes.DtsCodes.ChannelArrangement, self._io.read_bits_int_be(6))
        self.lfe_flag = self._io.read_bits_int_be(1) != 0
        self.extended_surround_flag = KaitaiStream.resolve_enum(DtsLegacyDescriptor.ExtendedSurround, self._io.read_bits_int_be(2))
        if self.descriptor_length > 5:
            pass
            self.component_type = dts_component_type.DtsComponentType(self._io)
            self.component_type._read()

        self.additional_info = self._io.read_bytes((self.descriptor_length - 6 if self.descriptor_length > 5 else 0))
        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.descriptor_length > 5:
            pass
            self.component_type._fetch_instances()



    def _write__seq(self, io=None):
        super(DtsLegacyDescriptor, self)._write__seq(io)
        self._io.write_u1(int(self.descriptor_tag))
        self._io.write_u1(self.descriptor_length)
        self._io.write_bits_int_be(4, int(self.sample_rate_code))
        self._io.write_bits_int_be(1, int(self.reserved))
        self._io.write_bits_int_be(5, int(self.bit_rate_code))
        self._io.write_bits_int_be(7, self.nblks)
        self._io.write_bits_int_be(14, self.fsize)
        self._io.write_bits_int_be(6, int(self.surround_mode))
        self._io.write_bits_int_be(1, int(self.lfe_flag))
        self._io.write_bits_int_be(2, int(self.extended_surround_flag))
        if self.descriptor_length > 5:
            pass
            self.component_type._write__seq(self._io)

        self._io.write_bytes(self.additional_info)


    def _check(self):
        if self.descriptor_length > 5:
            pass

        if len(self.additional_info) != (self.descriptor_length - 6 if self.descriptor_length > 5 else 0):
            raise kaitaistruct.ConsistencyError(u"additional_info", (self.descriptor_length - 6 if self.descriptor_length > 5 else 0), len(self.additional_info))
        self._dirty = False

    @property
    def least_bit_rate_code(self):
        """The first row of table B 2. A core may have a lower rate, which the descriptor cannot state.
        
        .. seealso::
           DTS in MPEG-2 structures, annex B
        """
        if hasattr(self, '_m_least_bit_rate_code'):
            return self._m_least_bit_rate_code

        self._m_least_bit_rate_code = 5
        return getattr(self, '_m_least_bit_rate_code', None)

    def _invalidate_least_bit_rate_code(self):
        del self._m_least_bit_rate_code
    @property
    def max_fsize(self):
        """The greatest valid `fsize`.
        
        .. seealso::
           DTS in MPEG-2 structures, annex B
        """
        if hasattr(self, '_m_max_fsize'):
            return self._m_max_fsize

        self._m_max_fsize = 8192
        return getattr(self, '_m_max_fsize', None)

    def _invalidate_max_fsize(self):
        del self._m_max_fsize

