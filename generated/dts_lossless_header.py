# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import dts_codes
from . import bit_run
from . import var_uint
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DtsLosslessHeader(ReadWriteKaitaiStruct):
    """The lossless extension (XLL) is what makes DTS-HD Master Audio. Its frames lie end to end in the
    assets of extension substream frames, and one may run on into the next of those. Each starts with
    these headers. Then come a `navigation` table, the audio, and perhaps a `trailer`.
    
    .. seealso::
       ETSI TS 102 114, XLL common header
    """

    class Immersive(IntEnum):
        dts_x = 512
        dts_x_imax = 61760
    def __init__(self, _io=None, _parent=None, _root=None):
        super(DtsLosslessHeader, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.sync = self._io.read_u4be()
        if not self.sync == 1101174087:
            raise kaitaistruct.ValidationNotEqualError(1101174087, self.sync, self._io, u"/seq/0")
        self.n_version = self._io.read_bits_int_be(4)
        self.n_header_size = self._io.read_bits_int_be(8)
        self.n_bits_4_frame_fsize = self._io.read_bits_int_be(5)
        self.n_ll_frame_size = var_uint.VarUint(self.n_bits_4_frame_fsize + 1, self._io)
        self.n_ll_frame_size._read()
        self.counts = DtsLosslessHeader.FrameCounts(self._io, self, self._root)
        self.counts._read()
        self.reserved = bit_run.BitRun(self.num_spare_bits, self._io)
        self.reserved._read()
        self.crc = self._io.read_u2be()
        _ = self.crc
        if not self.num_spare_bits >= 0:
            raise kaitaistruct.ValidationExprError(self.crc, self._io, u"/seq/7")
        self.channel_sets = []
        for i in range(self.counts.n_num_ch_sets_in_frame + 1):
            _t_channel_sets = DtsLosslessHeader.ChannelSet(self._io, self, self._root)
            try:
                _t_channel_sets._read()
            finally:
                self.channel_sets.append(_t_channel_sets)

        self._dirty = False


    def _fetch_instances(self):
        pass
        self.n_ll_frame_size._fetch_instances()
        self.counts._fetch_instances()
        self.reserved._fetch_instances()
        for i in range(len(self.channel_sets)):
            pass
            self.channel_sets[i]._fetch_instances()



    def _write__seq(self, io=None):
        super(DtsLosslessHeader, self)._write__seq(io)
        self._io.write_u4be(self.sync)
        self._io.write_bits_int_be(4, self.n_version)
        self._io.write_bits_int_be(8, self.n_header_size)
        self._io.write_bits_int_be(5, self.n_bits_4_frame_fsize)
        self.n_ll_frame_size._write__seq(self._io)
        self.counts._write__seq(self._io)
        self.reserved._write__seq(self._io)
        self._io.write_u2be(self.crc)
        for i in range(len(self.channel_sets)):
            pass
            self.channel_sets[i]._write__seq(self._io)



    def _check(self):
        if not self.sync == 1101174087:
            raise kaitaistruct.ValidationNotEqualError(1101174087, self.sync, None, u"/seq/0")
        if self.n_ll_frame_size.num_bits != self.n_bits_4_frame_fsize + 1:
            raise kaitaistruct.ConsistencyError(u"n_ll_frame_size", self.n_bits_4_frame_fsize + 1, self.n_ll_frame_size.num_bits)
        if self.counts._root != self._root:
            raise kaitaistruct.ConsistencyError(u"counts", self._root, self.counts._root)
        if self.counts._parent != self:
            raise kaitaistruct.ConsistencyError(u"counts", self, self.counts._parent)
        if self.reserved.num_bits != self.num_spare_bits:
            raise kaitaistruct.ConsistencyError(u"reserved", self.num_spare_bits, self.reserved.num_bits)
        _ = self.crc
        if not self.num_spare_bits >= 0:
            raise kaitaistruct.ValidationExprError(self.crc, None, u"/seq/7")
        if len(self.channel_sets) != self.counts.n_num_ch_sets_in_frame + 1:
            raise kaitaistruct.ConsistencyError(u"channel_sets", self.counts.n_num_ch_sets_in_frame + 1, len(self.channel_sets))
        for i in range(len(self.channel_sets)):
            pass
            if self.channel_sets[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"channel_sets", self._root, self.channel_sets[i]._root)
            if self.channel_sets[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"channel_sets", self, self.channel_sets[i]._parent)

        self._dirty = False

    class ChannelSet(ReadWriteKaitaiStruct):
        """The header of one set of channels.
        
        .. seealso::
           ETSI TS 102 114, XLL channel set sub-header
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtsLosslessHeader.ChannelSet, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.n_ch_set_header_size = self._io.read_bits_int_be(10)
            self.n_ch_set_ll_channel = self._io.read_bits_int_be(4)
            self.n_residual_ch_encode = var_uint.VarUint(self.n_ch_set_ll_channel + 1, self._io)
            self.n_residual_ch_encode._read()
            self.format = DtsLosslessHeader.SetFormat(self._io, self, self._root)
            self.format._read()
            self.reserved = bit_run.BitRun(self.num_spare_bits, self._io)
            self.reserved._read()
            self.crc = self._io.read_u2be()
            _ = self.crc
            if not self.num_spare_bits >= 0:
                raise kaitaistruct.ValidationExprError(self.crc, self._io, u"/types/channel_set/seq/5")
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.n_residual_ch_encode._fetch_instances()
            self.format._fetch_instances()
            self.reserved._fetch_instances()


        def _write__seq(self, io=None):
            super(DtsLosslessHeader.ChannelSet, self)._write__seq(io)
            self._io.write_bits_int_be(10, self.n_ch_set_header_size)
            self._io.write_bits_int_be(4, self.n_ch_set_ll_channel)
            self.n_residual_ch_encode._write__seq(self._io)
            self.format._write__seq(self._io)
            self.reserved._write__seq(self._io)
            self._io.write_u2be(self.crc)


        def _check(self):
            if self.n_residual_ch_encode.num_bits != self.n_ch_set_ll_channel + 1:
                raise kaitaistruct.ConsistencyError(u"n_residual_ch_encode", self.n_ch_set_ll_channel + 1, self.n_residual_ch_encode.num_bits)
            if self.format._root != self._root:
                raise kaitaistruct.ConsistencyError(u"format", self._root, self.format._root)
            if self.format._parent != self:
                raise kaitaistruct.ConsistencyError(u"format", self, self.format._parent)
            if self.reserved.num_bits != self.num_spare_bits:
                raise kaitaistruct.ConsistencyError(u"reserved", self.num_spare_bits, self.reserved.num_bits)
            _ = self.crc
            if not self.num_spare_bits >= 0:
                raise kaitaistruct.ValidationExprError(self.crc, None, u"/types/channel_set/seq/5")
            self._dirty = False

        @property
        def num_spare_bits(self):
            """Bits that are not read. The first 14 open the header, the second are `format`, and the 16
            the CRC.
            
            .. seealso::
               ETSI TS 102 114, XLL channel set sub-header
            """
            if hasattr(self, '_m_num_spare_bits'):
                return self._m_num_spare_bits

            self._m_num_spare_bits = (((8 * (self.n_ch_set_header_size + 1) - (self.n_ch_set_ll_channel + 1)) - 14) - 14) - 16
            return getattr(self, '_m_num_spare_bits', None)

        def _invalidate_num_spare_bits(self):
            del self._m_num_spare_bits

    class FrameCounts(ReadWriteKaitaiStruct):
        """The numbers that give the navigation table its size.
        
        .. seealso::
           ETSI TS 102 114, XLL common header
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtsLosslessHeader.FrameCounts, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.n_num_ch_sets_in_frame = self._io.read_bits_int_be(4)
            self.n_segments_in_frame = self._io.read_bits_int_be(4)
            self.n_smpl_in_seg = self._io.read_bits_int_be(4)
            self.n_bits_4_s_size = self._io.read_bits_int_be(5)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(DtsLosslessHeader.FrameCounts, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.n_num_ch_sets_in_frame)
            self._io.write_bits_int_be(4, self.n_segments_in_frame)
            self._io.write_bits_int_be(4, self.n_smpl_in_seg)
            self._io.write_bits_int_be(5, self.n_bits_4_s_size)


        def _check(self):
            self._dirty = False


    class Navigation(ReadWriteKaitaiStruct):
        """Follows the last channel set's header. It has an entry for each frequency band of each channel
        set in each segment.
        
        .. seealso::
           ETSI TS 102 114, XLL navigation index
        """
        def __init__(self, num_sizes, num_size_bits, _io=None, _parent=None, _root=None):
            super(DtsLosslessHeader.Navigation, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_sizes = num_sizes
            self.num_size_bits = num_size_bits

        def _read(self):
            self.sizes = []
            for i in range(self.num_sizes):
                _t_sizes = var_uint.VarUint(self.num_size_bits, self._io)
                try:
                    _t_sizes._read()
                finally:
                    self.sizes.append(_t_sizes)

            self.padding = bit_run.BitRun((8 - (self.num_sizes * self.num_size_bits) % 8) % 8, self._io)
            self.padding._read()
            self.crc = self._io.read_bits_int_be(16)
            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.sizes)):
                pass
                self.sizes[i]._fetch_instances()

            self.padding._fetch_instances()


        def _write__seq(self, io=None):
            super(DtsLosslessHeader.Navigation, self)._write__seq(io)
            for i in range(len(self.sizes)):
                pass
                self.sizes[i]._write__seq(self._io)

            self.padding._write__seq(self._io)
            self._io.write_bits_int_be(16, self.crc)


        def _check(self):
            if len(self.sizes) != self.num_sizes:
                raise kaitaistruct.ConsistencyError(u"sizes", self.num_sizes, len(self.sizes))
            for i in range(len(self.sizes)):
                pass
                if self.sizes[i].num_bits != self.num_size_bits:
                    raise kaitaistruct.ConsistencyError(u"sizes", self.num_size_bits, self.sizes[i].num_bits)

            if self.padding.num_bits != (8 - (self.num_sizes * self.num_size_bits) % 8) % 8:
                raise kaitaistruct.ConsistencyError(u"padding", (8 - (self.num_sizes * self.num_size_bits) % 8) % 8, self.padding.num_bits)
            self._dirty = False


    class SetFormat(ReadWriteKaitaiStruct):
        """The samples of one set of channels.
        
        .. seealso::
           ETSI TS 102 114, XLL channel set sub-header
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtsLosslessHeader.SetFormat, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.n_bit_resolution = self._io.read_bits_int_be(5)
            self.n_bit_width = self._io.read_bits_int_be(5)
            self.s_freq_index = KaitaiStream.resolve_enum(dts_codes.DtsCodes.SamplingFrequency, self._io.read_bits_int_be(4))
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(DtsLosslessHeader.SetFormat, self)._write__seq(io)
            self._io.write_bits_int_be(5, self.n_bit_resolution)
            self._io.write_bits_int_be(5, self.n_bit_width)
            self._io.write_bits_int_be(4, int(self.s_freq_index))


        def _check(self):
            self._dirty = False


    class Trailer(ReadWriteKaitaiStruct):
        """The first word of whatever a frame holds after its audio. It starts on the next boundary of
        `alignment` bytes from the sync word.
        
        .. seealso::
           Observed in DTS:X streams
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtsLosslessHeader.Trailer, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.family = KaitaiStream.resolve_enum(DtsLosslessHeader.Immersive, self._io.read_u2be())
            self.variant = self._io.read_u2be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(DtsLosslessHeader.Trailer, self)._write__seq(io)
            self._io.write_u2be(int(self.family))
            self._io.write_u2be(self.variant)


        def _check(self):
            self._dirty = False

        @property
        def alignment(self):
            """In bytes.
            
            .. seealso::
               Observed in DTS:X streams
            """
            if hasattr(self, '_m_alignment'):
                return self._m_alignment

            self._m_alignment = 4
            return getattr(self, '_m_alignment', None)

        def _invalidate_alignment(self):
            del self._m_alignment

    @property
    def highest_band_rate(self):
        """A channel set with a higher sampling rate is coded in two frequency bands, or in four.
        
        .. seealso::
           ETSI TS 102 114, XLL common header
        """
        if hasattr(self, '_m_highest_band_rate'):
            return self._m_highest_band_rate

        self._m_highest_band_rate = 96000
        return getattr(self, '_m_highest_band_rate', None)

    def _invalidate_highest_band_rate(self):
        del self._m_highest_band_rate
    @property
    def num_spare_bits(self):
        """Bits that are not read. The 49 come before the frame size, the 17 are `counts`, and the 16 the CRC.
        
        .. seealso::
           ETSI TS 102 114, XLL common header
        """
        if hasattr(self, '_m_num_spare_bits'):
            return self._m_num_spare_bits

        self._m_num_spare_bits = (((8 * (self.n_header_size + 1) - (self.n_bits_4_frame_fsize + 1)) - 49) - 17) - 16
        return getattr(self, '_m_num_spare_bits', None)

    def _invalidate_num_spare_bits(self):
        del self._m_num_spare_bits

