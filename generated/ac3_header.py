# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class Ac3Header(ReadWriteKaitaiStruct):
    """As much of an AC-3 frame as it takes to find the next one and name its channels. On Blu-ray
    such frames accompany TrueHD for older players.
    
    .. seealso::
       ATSC A/52, syncinfo and bsi
    """

    class CodingMode(IntEnum):
        dual_mono = 0
        mode_1_0 = 1
        mode_2_0 = 2
        mode_3_0 = 3
        mode_2_1 = 4
        mode_3_1 = 5
        mode_2_2 = 6
        mode_3_2 = 7

    class DataRateCode(IntEnum):
        kbps_32 = 0
        kbps_40 = 1
        kbps_48 = 2
        kbps_56 = 3
        kbps_64 = 4
        kbps_80 = 5
        kbps_96 = 6
        kbps_112 = 7
        kbps_128 = 8
        kbps_160 = 9
        kbps_192 = 10
        kbps_224 = 11
        kbps_256 = 12
        kbps_320 = 13
        kbps_384 = 14
        kbps_448 = 15
        kbps_512 = 16
        kbps_576 = 17
        kbps_640 = 18

    class SampleRate(IntEnum):
        hz_48000 = 0
        hz_44100 = 1
        hz_32000 = 2
    def __init__(self, _io=None, _parent=None, _root=None):
        super(Ac3Header, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.syncword = self._io.read_u2be()
        if not self.syncword == 2935:
            raise kaitaistruct.ValidationNotEqualError(2935, self.syncword, self._io, u"/seq/0")
        self.crc1 = self._io.read_u2be()
        self.fscod = KaitaiStream.resolve_enum(Ac3Header.SampleRate, self._io.read_bits_int_be(2))
        self.data_rate = KaitaiStream.resolve_enum(Ac3Header.DataRateCode, self._io.read_bits_int_be(5))
        self.extra_word = self._io.read_bits_int_be(1) != 0
        self.bsid = self._io.read_bits_int_be(5)
        self.bsmod = self._io.read_bits_int_be(3)
        self.acmod = KaitaiStream.resolve_enum(Ac3Header.CodingMode, self._io.read_bits_int_be(3))
        if  ((int(self.acmod) & 1 != 0) and (int(self.acmod) != 1)) :
            pass
            self.cmixlev = self._io.read_bits_int_be(2)

        if int(self.acmod) & 4 != 0:
            pass
            self.surmixlev = self._io.read_bits_int_be(2)

        if int(self.acmod) == 2:
            pass
            self.dsurmod = self._io.read_bits_int_be(2)

        self.lfeon = self._io.read_bits_int_be(1) != 0
        self.dialnorm = self._io.read_bits_int_be(5)
        if int(self.acmod) == 0:
            pass
            self.compre = self._io.read_bits_int_be(1) != 0

        if (self.compre if int(self.acmod) == 0 else False):
            pass
            self.compr = self._io.read_bits_int_be(8)

        if int(self.acmod) == 0:
            pass
            self.langcode = self._io.read_bits_int_be(1) != 0

        if (self.langcode if int(self.acmod) == 0 else False):
            pass
            self.langcod = self._io.read_bits_int_be(8)

        if int(self.acmod) == 0:
            pass
            self.audprodie = self._io.read_bits_int_be(1) != 0

        if (self.audprodie if int(self.acmod) == 0 else False):
            pass
            self.mixlevel = self._io.read_bits_int_be(5)

        if (self.audprodie if int(self.acmod) == 0 else False):
            pass
            self.roomtyp = self._io.read_bits_int_be(2)

        if int(self.acmod) == 0:
            pass
            self.dialnorm2 = self._io.read_bits_int_be(5)

        self._dirty = False


    def _fetch_instances(self):
        pass
        if  ((int(self.acmod) & 1 != 0) and (int(self.acmod) != 1)) :
            pass

        if int(self.acmod) & 4 != 0:
            pass

        if int(self.acmod) == 2:
            pass

        if int(self.acmod) == 0:
            pass

        if (self.compre if int(self.acmod) == 0 else False):
            pass

        if int(self.acmod) == 0:
            pass

        if (self.langcode if int(self.acmod) == 0 else False):
            pass

        if int(self.acmod) == 0:
            pass

        if (self.audprodie if int(self.acmod) == 0 else False):
            pass

        if (self.audprodie if int(self.acmod) == 0 else False):
            pass

        if int(self.acmod) == 0:
            pass



    def _write__seq(self, io=None):
        super(Ac3Header, self)._write__seq(io)
        self._io.write_u2be(self.syncword)
        self._io.write_u2be(self.crc1)
        self._io.write_bits_int_be(2, int(self.fscod))
        self._io.write_bits_int_be(5, int(self.data_rate))
        self._io.write_bits_int_be(1, int(self.extra_word))
        self._io.write_bits_int_be(5, self.bsid)
        self._io.write_bits_int_be(3, self.bsmod)
        self._io.write_bits_int_be(3, int(self.acmod))
        if  ((int(self.acmod) & 1 != 0) and (int(self.acmod) != 1)) :
            pass
            self._io.write_bits_int_be(2, self.cmixlev)

        if int(self.acmod) & 4 != 0:
            pass
            self._io.write_bits_int_be(2, self.surmixlev)

        if int(self.acmod) == 2:
            pass
            self._io.write_bits_int_be(2, self.dsurmod)

        self._io.write_bits_int_be(1, int(self.lfeon))
        self._io.write_bits_int_be(5, self.dialnorm)
        if int(self.acmod) == 0:
            pass
            self._io.write_bits_int_be(1, int(self.compre))

        if (self.compre if int(self.acmod) == 0 else False):
            pass
            self._io.write_bits_int_be(8, self.compr)

        if int(self.acmod) == 0:
            pass
            self._io.write_bits_int_be(1, int(self.langcode))

        if (self.langcode if int(self.acmod) == 0 else False):
            pass
            self._io.write_bits_int_be(8, self.langcod)

        if int(self.acmod) == 0:
            pass
            self._io.write_bits_int_be(1, int(self.audprodie))

        if (self.audprodie if int(self.acmod) == 0 else False):
            pass
            self._io.write_bits_int_be(5, self.mixlevel)

        if (self.audprodie if int(self.acmod) == 0 else False):
            pass
            self._io.write_bits_int_be(2, self.roomtyp)

        if int(self.acmod) == 0:
            pass
            self._io.write_bits_int_be(5, self.dialnorm2)



    def _check(self):
        if not self.syncword == 2935:
            raise kaitaistruct.ValidationNotEqualError(2935, self.syncword, None, u"/seq/0")
        if  ((int(self.acmod) & 1 != 0) and (int(self.acmod) != 1)) :
            pass

        if int(self.acmod) & 4 != 0:
            pass

        if int(self.acmod) == 2:
            pass

        if int(self.acmod) == 0:
            pass

        if (self.compre if int(self.acmod) == 0 else False):
            pass

        if int(self.acmod) == 0:
            pass

        if (self.langcode if int(self.acmod) == 0 else False):
            pass

        if int(self.acmod) == 0:
            pass

        if (self.audprodie if int(self.acmod) == 0 else False):
            pass

        if (self.audprodie if int(self.acmod) == 0 else False):
            pass

        if int(self.acmod) == 0:
            pass

        self._dirty = False

    @property
    def bluray_sample_rate(self):
        """The only rate, in Hz, at which a Blu-ray has AC-3.
        
        .. seealso::
           Observed in Blu-ray streams
        """
        if hasattr(self, '_m_bluray_sample_rate'):
            return self._m_bluray_sample_rate

        self._m_bluray_sample_rate = 48000
        return getattr(self, '_m_bluray_sample_rate', None)

    def _invalidate_bluray_sample_rate(self):
        del self._m_bluray_sample_rate
    @property
    def enhanced_bsid(self):
        """The version of E-AC-3, whose header differs but keeps `bsid` in this place.
        
        .. seealso::
           ATSC A/52, bsi
        """
        if hasattr(self, '_m_enhanced_bsid'):
            return self._m_enhanced_bsid

        self._m_enhanced_bsid = 16
        return getattr(self, '_m_enhanced_bsid', None)

    def _invalidate_enhanced_bsid(self):
        del self._m_enhanced_bsid
    @property
    def max_bsid(self):
        """Highest version that is plain AC-3.
        
        .. seealso::
           ATSC A/52, bsi
        """
        if hasattr(self, '_m_max_bsid'):
            return self._m_max_bsid

        self._m_max_bsid = 8
        return getattr(self, '_m_max_bsid', None)

    def _invalidate_max_bsid(self):
        del self._m_max_bsid
    @property
    def num_samples(self):
        """Samples in a frame. Its size is their duration at the data rate, rounded down to a
        16-bit word.
        
        .. seealso::
           ATSC A/52, syncinfo
        """
        if hasattr(self, '_m_num_samples'):
            return self._m_num_samples

        self._m_num_samples = 1536
        return getattr(self, '_m_num_samples', None)

    def _invalidate_num_samples(self):
        del self._m_num_samples

