# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import bit_run
from . import var_uint
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DtsXxchHeader(ReadWriteKaitaiStruct):
    """XXCH adds channels to a core. It lies at the end of a core frame, or in an asset of an
    extension substream. Its channel sets follow the header.
    
    .. seealso::
       ETSI TS 102 114, XXCH frame header
    """

    class Speaker(IntEnum):
        c = 0
        l = 1
        r = 2
        ls = 3
        rs = 4
        lfe = 5
        cs = 6
        lsr = 7
        rsr = 8
        lss = 9
        rss = 10
        lc = 11
        rc = 12
        lh = 13
        ch = 14
        rh = 15
        lfe2 = 16
        lw = 17
        rw = 18
        oh = 19
        lhs = 20
        rhs = 21
        chr = 22
        lhr = 23
        rhr = 24
        cl = 25
        ll = 26
        rl = 27
    def __init__(self, _io=None, _parent=None, _root=None):
        super(DtsXxchHeader, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.sync = self._io.read_u4be()
        if not self.sync == 1191201283:
            raise kaitaistruct.ValidationNotEqualError(1191201283, self.sync, self._io, u"/seq/0")
        self.nu_header_size_xxch = self._io.read_bits_int_be(6)
        self.b_crc_present_4_ch_set_header_xxch = self._io.read_bits_int_be(1) != 0
        self.nu_bits_4_spkr_mask_xxch = self._io.read_bits_int_be(5)
        self.nu_num_ch_sets_in_xxch = self._io.read_bits_int_be(2)
        self.pnu_ch_set_fsize_xxch = []
        for i in range(self.nu_num_ch_sets_in_xxch + 1):
            self.pnu_ch_set_fsize_xxch.append(self._io.read_bits_int_be(14))

        self.nu_core_spkr_activity_mask = var_uint.VarUint(self.nu_bits_4_spkr_mask_xxch + 1, self._io)
        self.nu_core_spkr_activity_mask._read()
        self.reserved = bit_run.BitRun(self.num_spare_bits, self._io)
        self.reserved._read()
        self.crc = self._io.read_u2be()
        _ = self.crc
        if not self.num_spare_bits >= 0:
            raise kaitaistruct.ValidationExprError(self.crc, self._io, u"/seq/8")
        self.channel_sets = []
        for i in range(self.nu_num_ch_sets_in_xxch + 1):
            _t_channel_sets = DtsXxchHeader.ChannelSet(self.nu_bits_4_spkr_mask_xxch + 1, self.pnu_ch_set_fsize_xxch[i] + 1, self._io, self, self._root)
            try:
                _t_channel_sets._read()
            finally:
                self.channel_sets.append(_t_channel_sets)

        self._dirty = False


    def _fetch_instances(self):
        pass
        for i in range(len(self.pnu_ch_set_fsize_xxch)):
            pass

        self.nu_core_spkr_activity_mask._fetch_instances()
        self.reserved._fetch_instances()
        for i in range(len(self.channel_sets)):
            pass
            self.channel_sets[i]._fetch_instances()



    def _write__seq(self, io=None):
        super(DtsXxchHeader, self)._write__seq(io)
        self._io.write_u4be(self.sync)
        self._io.write_bits_int_be(6, self.nu_header_size_xxch)
        self._io.write_bits_int_be(1, int(self.b_crc_present_4_ch_set_header_xxch))
        self._io.write_bits_int_be(5, self.nu_bits_4_spkr_mask_xxch)
        self._io.write_bits_int_be(2, self.nu_num_ch_sets_in_xxch)
        for i in range(len(self.pnu_ch_set_fsize_xxch)):
            pass
            self._io.write_bits_int_be(14, self.pnu_ch_set_fsize_xxch[i])

        self.nu_core_spkr_activity_mask._write__seq(self._io)
        self.reserved._write__seq(self._io)
        self._io.write_u2be(self.crc)
        for i in range(len(self.channel_sets)):
            pass
            self.channel_sets[i]._write__seq(self._io)



    def _check(self):
        if not self.sync == 1191201283:
            raise kaitaistruct.ValidationNotEqualError(1191201283, self.sync, None, u"/seq/0")
        if len(self.pnu_ch_set_fsize_xxch) != self.nu_num_ch_sets_in_xxch + 1:
            raise kaitaistruct.ConsistencyError(u"pnu_ch_set_fsize_xxch", self.nu_num_ch_sets_in_xxch + 1, len(self.pnu_ch_set_fsize_xxch))
        for i in range(len(self.pnu_ch_set_fsize_xxch)):
            pass

        if self.nu_core_spkr_activity_mask.num_bits != self.nu_bits_4_spkr_mask_xxch + 1:
            raise kaitaistruct.ConsistencyError(u"nu_core_spkr_activity_mask", self.nu_bits_4_spkr_mask_xxch + 1, self.nu_core_spkr_activity_mask.num_bits)
        if self.reserved.num_bits != self.num_spare_bits:
            raise kaitaistruct.ConsistencyError(u"reserved", self.num_spare_bits, self.reserved.num_bits)
        _ = self.crc
        if not self.num_spare_bits >= 0:
            raise kaitaistruct.ValidationExprError(self.crc, None, u"/seq/8")
        if len(self.channel_sets) != self.nu_num_ch_sets_in_xxch + 1:
            raise kaitaistruct.ConsistencyError(u"channel_sets", self.nu_num_ch_sets_in_xxch + 1, len(self.channel_sets))
        for i in range(len(self.channel_sets)):
            pass
            if self.channel_sets[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"channel_sets", self._root, self.channel_sets[i]._root)
            if self.channel_sets[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"channel_sets", self, self.channel_sets[i]._parent)
            if self.channel_sets[i].num_mask_bits != self.nu_bits_4_spkr_mask_xxch + 1:
                raise kaitaistruct.ConsistencyError(u"channel_sets", self.nu_bits_4_spkr_mask_xxch + 1, self.channel_sets[i].num_mask_bits)
            if self.channel_sets[i].len_set != self.pnu_ch_set_fsize_xxch[i] + 1:
                raise kaitaistruct.ConsistencyError(u"channel_sets", self.pnu_ch_set_fsize_xxch[i] + 1, self.channel_sets[i].len_set)

        self._dirty = False

    class ChannelSet(ReadWriteKaitaiStruct):
        """One set of added channels.
        
        .. seealso::
           ETSI TS 102 114, XXCH frame header
        """
        def __init__(self, num_mask_bits, len_set, _io=None, _parent=None, _root=None):
            super(DtsXxchHeader.ChannelSet, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_mask_bits = num_mask_bits
            self.len_set = len_set

        def _read(self):
            self.nu_xxch_ch_set_header_size = self._io.read_bits_int_be(7)
            self.nu_ch_in_ch_set_xxch = self._io.read_bits_int_be(3)
            self.nu_xxch_spkr_layout_mask = var_uint.VarUint(self.num_mask_bits - 6, self._io)
            self.nu_xxch_spkr_layout_mask._read()
            self.rest_of_byte = bit_run.BitRun((36 - self.num_mask_bits) % 8, self._io)
            self.rest_of_byte._read()
            _ = self.rest_of_byte
            if not self.num_mask_bits > 6:
                raise kaitaistruct.ValidationExprError(self.rest_of_byte, self._io, u"/types/channel_set/seq/3")
            self.coded_data = self._io.read_bytes(self.len_set - (self.num_mask_bits + 11) // 8)
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.nu_xxch_spkr_layout_mask._fetch_instances()
            self.rest_of_byte._fetch_instances()


        def _write__seq(self, io=None):
            super(DtsXxchHeader.ChannelSet, self)._write__seq(io)
            self._io.write_bits_int_be(7, self.nu_xxch_ch_set_header_size)
            self._io.write_bits_int_be(3, self.nu_ch_in_ch_set_xxch)
            self.nu_xxch_spkr_layout_mask._write__seq(self._io)
            self.rest_of_byte._write__seq(self._io)
            self._io.write_bytes(self.coded_data)


        def _check(self):
            if self.nu_xxch_spkr_layout_mask.num_bits != self.num_mask_bits - 6:
                raise kaitaistruct.ConsistencyError(u"nu_xxch_spkr_layout_mask", self.num_mask_bits - 6, self.nu_xxch_spkr_layout_mask.num_bits)
            if self.rest_of_byte.num_bits != (36 - self.num_mask_bits) % 8:
                raise kaitaistruct.ConsistencyError(u"rest_of_byte", (36 - self.num_mask_bits) % 8, self.rest_of_byte.num_bits)
            _ = self.rest_of_byte
            if not self.num_mask_bits > 6:
                raise kaitaistruct.ValidationExprError(self.rest_of_byte, None, u"/types/channel_set/seq/3")
            if len(self.coded_data) != self.len_set - (self.num_mask_bits + 11) // 8:
                raise kaitaistruct.ConsistencyError(u"coded_data", self.len_set - (self.num_mask_bits + 11) // 8, len(self.coded_data))
            self._dirty = False


    @property
    def first_added_speaker(self):
        """The speaker that bit 0 of a channel set mask stands for.
        
        .. seealso::
           ETSI TS 102 114, XXCH frame header
        """
        if hasattr(self, '_m_first_added_speaker'):
            return self._m_first_added_speaker

        self._m_first_added_speaker = 6
        return getattr(self, '_m_first_added_speaker', None)

    def _invalidate_first_added_speaker(self):
        del self._m_first_added_speaker
    @property
    def num_spare_bits(self):
        """What the fields leave of the header. Those of fixed width take 62 bits (32 + 6 + 1 + 5 + 2,
        and 16 of CRC), and the size of each set 14.
        
        .. seealso::
           ETSI TS 102 114, XXCH frame header
        """
        if hasattr(self, '_m_num_spare_bits'):
            return self._m_num_spare_bits

        self._m_num_spare_bits = ((8 * (self.nu_header_size_xxch + 1) - 62) - 14 * (self.nu_num_ch_sets_in_xxch + 1)) - (self.nu_bits_4_spkr_mask_xxch + 1)
        return getattr(self, '_m_num_spare_bits', None)

    def _invalidate_num_spare_bits(self):
        del self._m_num_spare_bits

