# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import var_uint
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class TruehdBlockHeader(ReadWriteKaitaiStruct):
    """Changes the settings with which one substream's samples are decoded. It starts at any bit, and
    what it leaves out stays as it was, so the caller keeps the settings and passes some of them in.
    After a restart header they are the constants whose names start with `initial`, or zero.
    
    The samples follow, a row for each. A row has the bypassed bits of each matrix step, and then
    for each of the substream's channels a word of its code book and some plain bits.
    
    .. seealso::
       TrueHD bitstream description, 3.3.7, which gives only its place
    """

    class CodeBook(IntEnum):
        no_words = 0
        wide = 1
        medium = 2
        narrow = 3

    class Fault(IntEnum):
        late_restart = 0
        sync_word = 1
        channel_range = 2
        channel_cover = 3
        assignment = 4
        block_size = 5
        overrun = 6
        leftover = 7
        bit_count = 8
        target = 9
        frac_bits = 10
        weight_range = 11
        width = 12
        filter_order = 13
        filter_shifts = 14
        tap_width = 15
        fir_history = 16
        odd_block_size = 17
        block_count = 18
        max_shift = 19
        max_lsbs = 20
        max_bits = 21
        max_bits_repeat = 22
        type_a_channels = 23
        step_count = 24
        bypass = 25
        low_filter_shift = 26
        lowest_tap = 27
        history_range = 28
        spare_bit = 29
        coded_bits = 30
        long_rows = 31
        changes = 32
        sample_range = 33
        output_range = 34
        dither_shift = 35
        negative_shift = 36
        late_matrix = 37
        early_filter = 38
        great_width = 39
        channel_overlap = 40

    class NoiseTable(IntEnum):
        from_0 = 0
        from_16 = 1
        from_32 = 2
        from_48 = 3
        from_64 = 4
        from_80 = 5
        from_96 = 6
        from_112 = 7
        from_128 = 8
        from_144 = 9
        from_160 = 10
        from_176 = 11
        from_192 = 12
        from_208 = 13
        from_224 = 14
        from_240 = 15
    def __init__(self, is_type_a, is_type_c, min_chan, max_chan, num_channels, old_presence, old_frac_bits, old_inputs, old_slope_bits, _io=None, _parent=None, _root=None):
        super(TruehdBlockHeader, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.is_type_a = is_type_a
        self.is_type_c = is_type_c
        self.min_chan = min_chan
        self.max_chan = max_chan
        self.num_channels = num_channels
        self.old_presence = old_presence
        self.old_frac_bits = old_frac_bits
        self.old_inputs = old_inputs
        self.old_slope_bits = old_slope_bits

    def _read(self):
        if self.old_presence & self.presence_gate != 0:
            pass
            self.has_presence = self._io.read_bits_int_be(1) != 0

        if (self.has_presence if self.old_presence & self.presence_gate != 0 else False):
            pass
            self.new_presence = self._io.read_bits_int_be(8)

        if self.presence & self.block_size_gate != 0:
            pass
            self.has_block_size = self._io.read_bits_int_be(1) != 0

        if (self.has_block_size if self.presence & self.block_size_gate != 0 else False):
            pass
            self.block_size = self._io.read_bits_int_be(9)

        if self.presence & self.matrix_gate != 0:
            pass
            self.has_matrix = self._io.read_bits_int_be(1) != 0

        if  ((self.sends_matrix) and ((not (self.is_type_c)))) :
            pass
            self.matrix = TruehdBlockHeader.FixedMatrix(self.is_type_a, self.num_channels, self._io, self, self._root)
            self.matrix._read()

        if  ((self.sends_matrix) and (self.is_type_c)) :
            pass
            self.moving_matrix = TruehdBlockHeader.SlopedMatrix(self.num_channels, self.old_frac_bits, self.old_inputs, self.old_slope_bits, self._io, self, self._root)
            self.moving_matrix._read()

        if self.presence & self.output_shifts_gate != 0:
            pass
            self.has_output_shifts = self._io.read_bits_int_be(1) != 0

        if (self.has_output_shifts if self.presence & self.output_shifts_gate != 0 else False):
            pass
            self.output_shifts = []
            for i in range(self.num_channels):
                self.output_shifts.append(self._io.read_bits_int_be(4))


        if self.presence & self.quantisers_gate != 0:
            pass
            self.has_quantisers = self._io.read_bits_int_be(1) != 0

        if (self.has_quantisers if self.presence & self.quantisers_gate != 0 else False):
            pass
            self.quantisers = []
            for i in range(self.max_chan + 1):
                self.quantisers.append(self._io.read_bits_int_be(4))


        self.channels = []
        for i in range((self.max_chan + 1) - self.min_chan):
            _t_channels = TruehdBlockHeader.ChannelSettings(self.presence & self.fir_gate != 0, self.presence & self.iir_gate != 0, self.presence & self.offset_gate != 0, self._io, self, self._root)
            try:
                _t_channels._read()
            finally:
                self.channels.append(_t_channels)

        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.old_presence & self.presence_gate != 0:
            pass

        if (self.has_presence if self.old_presence & self.presence_gate != 0 else False):
            pass

        if self.presence & self.block_size_gate != 0:
            pass

        if (self.has_block_size if self.presence & self.block_size_gate != 0 else False):
            pass

        if self.presence & self.matrix_gate != 0:
            pass

        if  ((self.sends_matrix) and ((not (self.is_type_c)))) :
            pass
            self.matrix._fetch_instances()

        if  ((self.sends_matrix) and (self.is_type_c)) :
            pass
            self.moving_matrix._fetch_instances()

        if self.presence & self.output_shifts_gate != 0:
            pass

        if (self.has_output_shifts if self.presence & self.output_shifts_gate != 0 else False):
            pass
            for i in range(len(self.output_shifts)):
                pass


        if self.presence & self.quantisers_gate != 0:
            pass

        if (self.has_quantisers if self.presence & self.quantisers_gate != 0 else False):
            pass
            for i in range(len(self.quantisers)):
                pass


        for i in range(len(self.channels)):
            pass
            self.channels[i]._fetch_instances()



    def _write__seq(self, io=None):
        super(TruehdBlockHeader, self)._write__seq(io)
        if self.old_presence & self.presence_gate != 0:
            pass
            self._io.write_bits_int_be(1, int(self.has_presence))

        if (self.has_presence if self.old_presence & self.presence_gate != 0 else False):
            pass
            self._io.write_bits_int_be(8, self.new_presence)

        if self.presence & self.block_size_gate != 0:
            pass
            self._io.write_bits_int_be(1, int(self.has_block_size))

        if (self.has_block_size if self.presence & self.block_size_gate != 0 else False):
            pass
            self._io.write_bits_int_be(9, self.block_size)

        if self.presence & self.matrix_gate != 0:
            pass
            self._io.write_bits_int_be(1, int(self.has_matrix))

        if  ((self.sends_matrix) and ((not (self.is_type_c)))) :
            pass
            self.matrix._write__seq(self._io)

        if  ((self.sends_matrix) and (self.is_type_c)) :
            pass
            self.moving_matrix._write__seq(self._io)

        if self.presence & self.output_shifts_gate != 0:
            pass
            self._io.write_bits_int_be(1, int(self.has_output_shifts))

        if (self.has_output_shifts if self.presence & self.output_shifts_gate != 0 else False):
            pass
            for i in range(len(self.output_shifts)):
                pass
                self._io.write_bits_int_be(4, self.output_shifts[i])


        if self.presence & self.quantisers_gate != 0:
            pass
            self._io.write_bits_int_be(1, int(self.has_quantisers))

        if (self.has_quantisers if self.presence & self.quantisers_gate != 0 else False):
            pass
            for i in range(len(self.quantisers)):
                pass
                self._io.write_bits_int_be(4, self.quantisers[i])


        for i in range(len(self.channels)):
            pass
            self.channels[i]._write__seq(self._io)



    def _check(self):
        if self.old_presence & self.presence_gate != 0:
            pass

        if (self.has_presence if self.old_presence & self.presence_gate != 0 else False):
            pass

        if self.presence & self.block_size_gate != 0:
            pass

        if (self.has_block_size if self.presence & self.block_size_gate != 0 else False):
            pass

        if self.presence & self.matrix_gate != 0:
            pass

        if  ((self.sends_matrix) and ((not (self.is_type_c)))) :
            pass
            if self.matrix._root != self._root:
                raise kaitaistruct.ConsistencyError(u"matrix", self._root, self.matrix._root)
            if self.matrix._parent != self:
                raise kaitaistruct.ConsistencyError(u"matrix", self, self.matrix._parent)
            if self.matrix.is_type_a != self.is_type_a:
                raise kaitaistruct.ConsistencyError(u"matrix", self.is_type_a, self.matrix.is_type_a)
            if self.matrix.num_channels != self.num_channels:
                raise kaitaistruct.ConsistencyError(u"matrix", self.num_channels, self.matrix.num_channels)

        if  ((self.sends_matrix) and (self.is_type_c)) :
            pass
            if self.moving_matrix._root != self._root:
                raise kaitaistruct.ConsistencyError(u"moving_matrix", self._root, self.moving_matrix._root)
            if self.moving_matrix._parent != self:
                raise kaitaistruct.ConsistencyError(u"moving_matrix", self, self.moving_matrix._parent)
            if self.moving_matrix.num_channels != self.num_channels:
                raise kaitaistruct.ConsistencyError(u"moving_matrix", self.num_channels, self.moving_matrix.num_channels)
            if self.moving_matrix.old_frac_bits != self.old_frac_bits:
                raise kaitaistruct.ConsistencyError(u"moving_matrix", self.old_frac_bits, self.moving_matrix.old_frac_bits)
            if self.moving_matrix.old_inputs != self.old_inputs:
                raise kaitaistruct.ConsistencyError(u"moving_matrix", self.old_inputs, self.moving_matrix.old_inputs)
            if self.moving_matrix.old_slope_bits != self.old_slope_bits:
                raise kaitaistruct.ConsistencyError(u"moving_matrix", self.old_slope_bits, self.moving_matrix.old_slope_bits)

        if self.presence & self.output_shifts_gate != 0:
            pass

        if (self.has_output_shifts if self.presence & self.output_shifts_gate != 0 else False):
            pass
            if len(self.output_shifts) != self.num_channels:
                raise kaitaistruct.ConsistencyError(u"output_shifts", self.num_channels, len(self.output_shifts))
            for i in range(len(self.output_shifts)):
                pass


        if self.presence & self.quantisers_gate != 0:
            pass

        if (self.has_quantisers if self.presence & self.quantisers_gate != 0 else False):
            pass
            if len(self.quantisers) != self.max_chan + 1:
                raise kaitaistruct.ConsistencyError(u"quantisers", self.max_chan + 1, len(self.quantisers))
            for i in range(len(self.quantisers)):
                pass


        if len(self.channels) != (self.max_chan + 1) - self.min_chan:
            raise kaitaistruct.ConsistencyError(u"channels", (self.max_chan + 1) - self.min_chan, len(self.channels))
        for i in range(len(self.channels)):
            pass
            if self.channels[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"channels", self._root, self.channels[i]._root)
            if self.channels[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"channels", self, self.channels[i]._parent)
            if self.channels[i].may_have_fir != (self.presence & self.fir_gate != 0):
                raise kaitaistruct.ConsistencyError(u"channels", self.presence & self.fir_gate != 0, self.channels[i].may_have_fir)
            if self.channels[i].may_have_iir != (self.presence & self.iir_gate != 0):
                raise kaitaistruct.ConsistencyError(u"channels", self.presence & self.iir_gate != 0, self.channels[i].may_have_iir)
            if self.channels[i].may_have_offset != (self.presence & self.offset_gate != 0):
                raise kaitaistruct.ConsistencyError(u"channels", self.presence & self.offset_gate != 0, self.channels[i].may_have_offset)

        self._dirty = False

    class BlockEnd(ReadWriteKaitaiStruct):
        """What follows a block's rows.
        
        .. seealso::
           TrueHD bitstream description, 3.3.7
        """
        def __init__(self, error_protect, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.BlockEnd, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.error_protect = error_protect

        def _read(self):
            if self.error_protect:
                pass
                self.block_header_crc = self._io.read_bits_int_be(8)

            self.last_block_in_segment = self._io.read_bits_int_be(1) != 0
            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.error_protect:
                pass



        def _write__seq(self, io=None):
            super(TruehdBlockHeader.BlockEnd, self)._write__seq(io)
            if self.error_protect:
                pass
                self._io.write_bits_int_be(8, self.block_header_crc)

            self._io.write_bits_int_be(1, int(self.last_block_in_segment))


        def _check(self):
            if self.error_protect:
                pass

            self._dirty = False


    class BlockStart(ReadWriteKaitaiStruct):
        """What lies between a block's header, if it has one, and its rows.
        
        .. seealso::
           TrueHD bitstream description, 3.3.7
        """
        def __init__(self, error_protect, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.BlockStart, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.error_protect = error_protect

        def _read(self):
            if self.error_protect:
                pass
                self.block_data_bits = self._io.read_bits_int_be(16)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.error_protect:
                pass



        def _write__seq(self, io=None):
            super(TruehdBlockHeader.BlockStart, self)._write__seq(io)
            if self.error_protect:
                pass
                self._io.write_bits_int_be(16, self.block_data_bits)



        def _check(self):
            if self.error_protect:
                pass

            self._dirty = False

        @property
        def max_block_data_bits(self):
            """The greatest `block_data_bits`.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_max_block_data_bits'):
                return self._m_max_block_data_bits

            self._m_max_block_data_bits = 16000
            return getattr(self, '_m_max_block_data_bits', None)

        def _invalidate_max_block_data_bits(self):
            del self._m_max_block_data_bits

    class ChannelSettings(ReadWriteKaitaiStruct):
        """How one channel is predicted and coded. Its sample is the prediction plus a residual, and the
        residual is made of a code word's value, plain bits below that, and an offset.
        
        .. seealso::
           Not specified
        """
        def __init__(self, may_have_fir, may_have_iir, may_have_offset, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.ChannelSettings, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.may_have_fir = may_have_fir
            self.may_have_iir = may_have_iir
            self.may_have_offset = may_have_offset

        def _read(self):
            self.is_sent = self._io.read_bits_int_be(1) != 0
            if  ((self.is_sent) and (self.may_have_fir)) :
                pass
                self.has_fir = self._io.read_bits_int_be(1) != 0

            if (self.has_fir if  ((self.is_sent) and (self.may_have_fir))  else False):
                pass
                self.fir = TruehdBlockHeader.Filter(self._io, self, self._root)
                self.fir._read()

            if  ((self.is_sent) and (self.may_have_iir)) :
                pass
                self.has_iir = self._io.read_bits_int_be(1) != 0

            if (self.has_iir if  ((self.is_sent) and (self.may_have_iir))  else False):
                pass
                self.iir = TruehdBlockHeader.Filter(self._io, self, self._root)
                self.iir._read()

            if  ((self.is_sent) and (self.may_have_offset)) :
                pass
                self.has_offset = self._io.read_bits_int_be(1) != 0

            if (self.has_offset if  ((self.is_sent) and (self.may_have_offset))  else False):
                pass
                self.offset = self._io.read_bits_int_be(15)

            if self.is_sent:
                pass
                self.book = KaitaiStream.resolve_enum(TruehdBlockHeader.CodeBook, self._io.read_bits_int_be(2))

            if self.is_sent:
                pass
                self.width = self._io.read_bits_int_be(5)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if  ((self.is_sent) and (self.may_have_fir)) :
                pass

            if (self.has_fir if  ((self.is_sent) and (self.may_have_fir))  else False):
                pass
                self.fir._fetch_instances()

            if  ((self.is_sent) and (self.may_have_iir)) :
                pass

            if (self.has_iir if  ((self.is_sent) and (self.may_have_iir))  else False):
                pass
                self.iir._fetch_instances()

            if  ((self.is_sent) and (self.may_have_offset)) :
                pass

            if (self.has_offset if  ((self.is_sent) and (self.may_have_offset))  else False):
                pass

            if self.is_sent:
                pass

            if self.is_sent:
                pass



        def _write__seq(self, io=None):
            super(TruehdBlockHeader.ChannelSettings, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.is_sent))
            if  ((self.is_sent) and (self.may_have_fir)) :
                pass
                self._io.write_bits_int_be(1, int(self.has_fir))

            if (self.has_fir if  ((self.is_sent) and (self.may_have_fir))  else False):
                pass
                self.fir._write__seq(self._io)

            if  ((self.is_sent) and (self.may_have_iir)) :
                pass
                self._io.write_bits_int_be(1, int(self.has_iir))

            if (self.has_iir if  ((self.is_sent) and (self.may_have_iir))  else False):
                pass
                self.iir._write__seq(self._io)

            if  ((self.is_sent) and (self.may_have_offset)) :
                pass
                self._io.write_bits_int_be(1, int(self.has_offset))

            if (self.has_offset if  ((self.is_sent) and (self.may_have_offset))  else False):
                pass
                self._io.write_bits_int_be(15, self.offset)

            if self.is_sent:
                pass
                self._io.write_bits_int_be(2, int(self.book))

            if self.is_sent:
                pass
                self._io.write_bits_int_be(5, self.width)



        def _check(self):
            if  ((self.is_sent) and (self.may_have_fir)) :
                pass

            if (self.has_fir if  ((self.is_sent) and (self.may_have_fir))  else False):
                pass
                if self.fir._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"fir", self._root, self.fir._root)
                if self.fir._parent != self:
                    raise kaitaistruct.ConsistencyError(u"fir", self, self.fir._parent)

            if  ((self.is_sent) and (self.may_have_iir)) :
                pass

            if (self.has_iir if  ((self.is_sent) and (self.may_have_iir))  else False):
                pass
                if self.iir._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"iir", self._root, self.iir._root)
                if self.iir._parent != self:
                    raise kaitaistruct.ConsistencyError(u"iir", self, self.iir._parent)

            if  ((self.is_sent) and (self.may_have_offset)) :
                pass

            if (self.has_offset if  ((self.is_sent) and (self.may_have_offset))  else False):
                pass

            if self.is_sent:
                pass

            if self.is_sent:
                pass

            self._dirty = False


    class Filter(ReadWriteKaitaiStruct):
        """Weights for a channel's history.
        
        .. seealso::
           Not specified
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.Filter, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.order = self._io.read_bits_int_be(4)
            if self.order != 0:
                pass
                self.shift = self._io.read_bits_int_be(4)

            if self.order != 0:
                pass
                self.tap_bits = self._io.read_bits_int_be(5)

            if self.order != 0:
                pass
                self.tap_shift = self._io.read_bits_int_be(3)

            if self.order != 0:
                pass
                self.taps = []
                for i in range(self.order):
                    _t_taps = var_uint.VarUint(self.tap_bits, self._io)
                    try:
                        _t_taps._read()
                    finally:
                        self.taps.append(_t_taps)


            if self.order != 0:
                pass
                self.has_history = self._io.read_bits_int_be(1) != 0

            if (self.has_history if self.order != 0 else False):
                pass
                self.history_bits = self._io.read_bits_int_be(4)

            if (self.has_history if self.order != 0 else False):
                pass
                self.history_shift = self._io.read_bits_int_be(4)

            if (self.has_history if self.order != 0 else False):
                pass
                self.history = []
                for i in range(self.order):
                    _t_history = var_uint.VarUint(self.history_bits, self._io)
                    try:
                        _t_history._read()
                    finally:
                        self.history.append(_t_history)


            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.order != 0:
                pass

            if self.order != 0:
                pass

            if self.order != 0:
                pass

            if self.order != 0:
                pass
                for i in range(len(self.taps)):
                    pass
                    self.taps[i]._fetch_instances()


            if self.order != 0:
                pass

            if (self.has_history if self.order != 0 else False):
                pass

            if (self.has_history if self.order != 0 else False):
                pass

            if (self.has_history if self.order != 0 else False):
                pass
                for i in range(len(self.history)):
                    pass
                    self.history[i]._fetch_instances()




        def _write__seq(self, io=None):
            super(TruehdBlockHeader.Filter, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.order)
            if self.order != 0:
                pass
                self._io.write_bits_int_be(4, self.shift)

            if self.order != 0:
                pass
                self._io.write_bits_int_be(5, self.tap_bits)

            if self.order != 0:
                pass
                self._io.write_bits_int_be(3, self.tap_shift)

            if self.order != 0:
                pass
                for i in range(len(self.taps)):
                    pass
                    self.taps[i]._write__seq(self._io)


            if self.order != 0:
                pass
                self._io.write_bits_int_be(1, int(self.has_history))

            if (self.has_history if self.order != 0 else False):
                pass
                self._io.write_bits_int_be(4, self.history_bits)

            if (self.has_history if self.order != 0 else False):
                pass
                self._io.write_bits_int_be(4, self.history_shift)

            if (self.has_history if self.order != 0 else False):
                pass
                for i in range(len(self.history)):
                    pass
                    self.history[i]._write__seq(self._io)




        def _check(self):
            if self.order != 0:
                pass

            if self.order != 0:
                pass

            if self.order != 0:
                pass

            if self.order != 0:
                pass
                if len(self.taps) != self.order:
                    raise kaitaistruct.ConsistencyError(u"taps", self.order, len(self.taps))
                for i in range(len(self.taps)):
                    pass
                    if self.taps[i].num_bits != self.tap_bits:
                        raise kaitaistruct.ConsistencyError(u"taps", self.tap_bits, self.taps[i].num_bits)


            if self.order != 0:
                pass

            if (self.has_history if self.order != 0 else False):
                pass

            if (self.has_history if self.order != 0 else False):
                pass

            if (self.has_history if self.order != 0 else False):
                pass
                if len(self.history) != self.order:
                    raise kaitaistruct.ConsistencyError(u"history", self.order, len(self.history))
                for i in range(len(self.history)):
                    pass
                    if self.history[i].num_bits != self.history_bits:
                        raise kaitaistruct.ConsistencyError(u"history", self.history_bits, self.history[i].num_bits)


            self._dirty = False

        @property
        def max_iir_order(self):
            """Most taps in the IIR filter.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_max_iir_order'):
                return self._m_max_iir_order

            self._m_max_iir_order = 4
            return getattr(self, '_m_max_iir_order', None)

        def _invalidate_max_iir_order(self):
            del self._m_max_iir_order
        @property
        def max_order(self):
            """Most taps in the FIR filter, and in both together.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_max_order'):
                return self._m_max_order

            self._m_max_order = 8
            return getattr(self, '_m_max_order', None)

        def _invalidate_max_order(self):
            del self._m_max_order
        @property
        def max_tap_bits(self):
            """Most bits in a tap once it is shifted.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_max_tap_bits'):
                return self._m_max_tap_bits

            self._m_max_tap_bits = 16
            return getattr(self, '_m_max_tap_bits', None)

        def _invalidate_max_tap_bits(self):
            del self._m_max_tap_bits
        @property
        def min_shift(self):
            """The least `shift`.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_min_shift'):
                return self._m_min_shift

            self._m_min_shift = 8
            return getattr(self, '_m_min_shift', None)

        def _invalidate_min_shift(self):
            del self._m_min_shift

    class FixedMatrix(ReadWriteKaitaiStruct):
        """A list of steps. Each replaces one channel by a weighted sum, and later steps see the result.
        
        .. seealso::
           Not specified
        """
        def __init__(self, is_type_a, num_channels, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.FixedMatrix, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.is_type_a = is_type_a
            self.num_channels = num_channels

        def _read(self):
            self.num_steps = self._io.read_bits_int_be(4)
            self.steps = []
            for i in range(self.num_steps):
                _t_steps = TruehdBlockHeader.FixedStep(self.is_type_a, self.num_channels, self._io, self, self._root)
                try:
                    _t_steps._read()
                finally:
                    self.steps.append(_t_steps)

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.steps)):
                pass
                self.steps[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(TruehdBlockHeader.FixedMatrix, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.num_steps)
            for i in range(len(self.steps)):
                pass
                self.steps[i]._write__seq(self._io)



        def _check(self):
            if len(self.steps) != self.num_steps:
                raise kaitaistruct.ConsistencyError(u"steps", self.num_steps, len(self.steps))
            for i in range(len(self.steps)):
                pass
                if self.steps[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"steps", self._root, self.steps[i]._root)
                if self.steps[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"steps", self, self.steps[i]._parent)
                if self.steps[i].is_type_a != self.is_type_a:
                    raise kaitaistruct.ConsistencyError(u"steps", self.is_type_a, self.steps[i].is_type_a)
                if self.steps[i].num_channels != self.num_channels:
                    raise kaitaistruct.ConsistencyError(u"steps", self.num_channels, self.steps[i].num_channels)

            self._dirty = False

        @property
        def max_mlp_steps(self):
            """The same for DVD-Audio.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_max_mlp_steps'):
                return self._m_max_mlp_steps

            self._m_max_mlp_steps = 6
            return getattr(self, '_m_max_mlp_steps', None)

        def _invalidate_max_mlp_steps(self):
            del self._m_max_mlp_steps
        @property
        def max_steps(self):
            """Most steps that decoders of TrueHD are known to take.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_max_steps'):
                return self._m_max_steps

            self._m_max_steps = 8
            return getattr(self, '_m_max_steps', None)

        def _invalidate_max_steps(self):
            del self._m_max_steps

    class FixedStep(ReadWriteKaitaiStruct):
        """One step of a matrix of type A or B.
        
        .. seealso::
           Not specified
        """
        def __init__(self, is_type_a, num_channels, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.FixedStep, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.is_type_a = is_type_a
            self.num_channels = num_channels

        def _read(self):
            self.target = self._io.read_bits_int_be(4)
            self.frac_bits = self._io.read_bits_int_be(4)
            self.bypassed_bits = self._io.read_bits_int_be(1) != 0
            self.weights = []
            for i in range(self.num_channels + (self.noise_inputs if self.is_type_a else 0)):
                _t_weights = TruehdBlockHeader.OptionalWeight(self.frac_bits + self.whole_bits, self._io, self, self._root)
                try:
                    _t_weights._read()
                finally:
                    self.weights.append(_t_weights)

            if (not (self.is_type_a)):
                pass
                self.noise_level = self._io.read_bits_int_be(4)

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.weights)):
                pass
                self.weights[i]._fetch_instances()

            if (not (self.is_type_a)):
                pass



        def _write__seq(self, io=None):
            super(TruehdBlockHeader.FixedStep, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.target)
            self._io.write_bits_int_be(4, self.frac_bits)
            self._io.write_bits_int_be(1, int(self.bypassed_bits))
            for i in range(len(self.weights)):
                pass
                self.weights[i]._write__seq(self._io)

            if (not (self.is_type_a)):
                pass
                self._io.write_bits_int_be(4, self.noise_level)



        def _check(self):
            if len(self.weights) != self.num_channels + (self.noise_inputs if self.is_type_a else 0):
                raise kaitaistruct.ConsistencyError(u"weights", self.num_channels + (self.noise_inputs if self.is_type_a else 0), len(self.weights))
            for i in range(len(self.weights)):
                pass
                if self.weights[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"weights", self._root, self.weights[i]._root)
                if self.weights[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"weights", self, self.weights[i]._parent)
                if self.weights[i].num_bits != self.frac_bits + self.whole_bits:
                    raise kaitaistruct.ConsistencyError(u"weights", self.frac_bits + self.whole_bits, self.weights[i].num_bits)

            if (not (self.is_type_a)):
                pass

            self._dirty = False

        @property
        def max_frac_bits(self):
            """The greatest `frac_bits`, in type C too.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_max_frac_bits'):
                return self._m_max_frac_bits

            self._m_max_frac_bits = 14
            return getattr(self, '_m_max_frac_bits', None)

        def _invalidate_max_frac_bits(self):
            del self._m_max_frac_bits
        @property
        def noise_inputs(self):
            """Inputs of noise in type A.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_noise_inputs'):
                return self._m_noise_inputs

            self._m_noise_inputs = 2
            return getattr(self, '_m_noise_inputs', None)

        def _invalidate_noise_inputs(self):
            del self._m_noise_inputs
        @property
        def whole_bits(self):
            """Bits before the binary point in a weight, with its sign. Type C has as many.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_whole_bits'):
                return self._m_whole_bits

            self._m_whole_bits = 2
            return getattr(self, '_m_whole_bits', None)

        def _invalidate_whole_bits(self):
            del self._m_whole_bits

    class MaskedCodes(ReadWriteKaitaiStruct):
        """A number for each channel of a mask.
        
        .. seealso::
           Not specified
        """
        def __init__(self, num_channels, inputs, num_bits, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.MaskedCodes, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_channels = num_channels
            self.inputs = inputs
            self.num_bits = num_bits

        def _read(self):
            self.codes = []
            for i in range(self.num_channels):
                _t_codes = var_uint.VarUint((self.num_bits if self.inputs >> i & 1 != 0 else 0), self._io)
                try:
                    _t_codes._read()
                finally:
                    self.codes.append(_t_codes)

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.codes)):
                pass
                self.codes[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(TruehdBlockHeader.MaskedCodes, self)._write__seq(io)
            for i in range(len(self.codes)):
                pass
                self.codes[i]._write__seq(self._io)



        def _check(self):
            if len(self.codes) != self.num_channels:
                raise kaitaistruct.ConsistencyError(u"codes", self.num_channels, len(self.codes))
            for i in range(len(self.codes)):
                pass
                if self.codes[i].num_bits != (self.num_bits if self.inputs >> i & 1 != 0 else 0):
                    raise kaitaistruct.ConsistencyError(u"codes", (self.num_bits if self.inputs >> i & 1 != 0 else 0), self.codes[i].num_bits)

            self._dirty = False


    class NoiseRegister(ReadWriteKaitaiStruct):
        """The source of the noise that a matrix can add. It starts as the restart header's `dither_seed`.
        To move on by n bits, its top n bits h are taken out, the rest is shifted left by n, and both
        h and h shifted left by `feedback_shift` are XORed onto it.
        
        .. seealso::
           Not specified
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.NoiseRegister, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.first = self._io.read_bits_int_be(8)
            self.second = self._io.read_bits_int_be(8)
            self.rest = self._io.read_bits_int_be(7)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(TruehdBlockHeader.NoiseRegister, self)._write__seq(io)
            self._io.write_bits_int_be(8, self.first)
            self._io.write_bits_int_be(8, self.second)
            self._io.write_bits_int_be(7, self.rest)


        def _check(self):
            self._dirty = False

        @property
        def feedback_shift(self):
            """See above.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_feedback_shift'):
                return self._m_feedback_shift

            self._m_feedback_shift = 5
            return getattr(self, '_m_feedback_shift', None)

        def _invalidate_feedback_shift(self):
            del self._m_feedback_shift
        @property
        def level_shift(self):
            """A value from the table is shifted left by this and by `noise_level`. Each unit draws as
            many values as the next power of two above its samples. At sample t, the step that is n
            from the end takes the value n × (2t + 1) + t, counted round.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_level_shift'):
                return self._m_level_shift

            self._m_level_shift = 11
            return getattr(self, '_m_level_shift', None)

        def _invalidate_level_shift(self):
            del self._m_level_shift

    class OptionalWeight(ReadWriteKaitaiStruct):
        """The weight of one input.
        
        .. seealso::
           Not specified
        """
        def __init__(self, num_bits, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.OptionalWeight, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_bits = num_bits

        def _read(self):
            self.has_code = self._io.read_bits_int_be(1) != 0
            if self.has_code:
                pass
                self.code = var_uint.VarUint(self.num_bits, self._io)
                self.code._read()

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.has_code:
                pass
                self.code._fetch_instances()



        def _write__seq(self, io=None):
            super(TruehdBlockHeader.OptionalWeight, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.has_code))
            if self.has_code:
                pass
                self.code._write__seq(self._io)



        def _check(self):
            if self.has_code:
                pass
                if self.code.num_bits != self.num_bits:
                    raise kaitaistruct.ConsistencyError(u"code", self.num_bits, self.code.num_bits)

            self._dirty = False


    class SlopeFormat(ReadWriteKaitaiStruct):
        """How one step's slopes are coded.
        
        .. seealso::
           Not specified
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.SlopeFormat, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.slope_bits = self._io.read_bits_int_be(4)
            self.extra_frac_bits = self._io.read_bits_int_be(2)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(TruehdBlockHeader.SlopeFormat, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.slope_bits)
            self._io.write_bits_int_be(2, self.extra_frac_bits)


        def _check(self):
            self._dirty = False


    class SlopedMatrix(ReadWriteKaitaiStruct):
        """A list of steps whose weights can change with every sample, as objects move. A slope is the
        change over one access unit, and is added to its weight at the end of each.
        
        .. seealso::
           Not specified
        """
        def __init__(self, num_channels, old_frac_bits, old_inputs, old_slope_bits, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.SlopedMatrix, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_channels = num_channels
            self.old_frac_bits = old_frac_bits
            self.old_inputs = old_inputs
            self.old_slope_bits = old_slope_bits

        def _read(self):
            self.has_weights = self._io.read_bits_int_be(1) != 0
            if self.has_weights:
                pass
                self.has_layout = self._io.read_bits_int_be(1) != 0

            if self.sends_layout:
                pass
                self.last_step = self._io.read_bits_int_be(4)

            if self.sends_layout:
                pass
                self.steps = []
                for i in range(self.num_steps):
                    _t_steps = TruehdBlockHeader.SlopedStep(self.num_channels, self._io, self, self._root)
                    try:
                        _t_steps._read()
                    finally:
                        self.steps.append(_t_steps)


            if self.has_weights:
                pass
                self.weights = []
                for i in range(self.num_steps):
                    _t_weights = TruehdBlockHeader.MaskedCodes(self.num_channels, (self.steps[i].inputs.value if self.sends_layout else (KaitaiStream.byte_array_index(self.old_inputs, 2 * i) & 255) * 256 + (KaitaiStream.byte_array_index(self.old_inputs, 2 * i + 1) & 255)), (self.steps[i].frac_bits if self.sends_layout else KaitaiStream.byte_array_index(self.old_frac_bits, i)) + 2, self._io, self, self._root)
                    try:
                        _t_weights._read()
                    finally:
                        self.weights.append(_t_weights)


            self.is_moving = self._io.read_bits_int_be(1) != 0
            if self.is_moving:
                pass
                self.has_slopes = self._io.read_bits_int_be(1) != 0

            if self.sends_slopes:
                pass
                self.has_slope_formats = self._io.read_bits_int_be(1) != 0

            if self.sends_slope_formats:
                pass
                self.slope_formats = []
                for i in range(self.num_steps):
                    _t_slope_formats = TruehdBlockHeader.SlopeFormat(self._io, self, self._root)
                    try:
                        _t_slope_formats._read()
                    finally:
                        self.slope_formats.append(_t_slope_formats)


            if self.sends_slopes:
                pass
                self.slopes = []
                for i in range(self.num_steps):
                    _t_slopes = TruehdBlockHeader.StepSlopes(self.num_channels, (self.steps[i].inputs.value if self.sends_layout else (KaitaiStream.byte_array_index(self.old_inputs, 2 * i) & 255) * 256 + (KaitaiStream.byte_array_index(self.old_inputs, 2 * i + 1) & 255)), (self.slope_formats[i].slope_bits if self.sends_slope_formats else KaitaiStream.byte_array_index(self.old_slope_bits, i)), self._io, self, self._root)
                    try:
                        _t_slopes._read()
                    finally:
                        self.slopes.append(_t_slopes)


            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.has_weights:
                pass

            if self.sends_layout:
                pass

            if self.sends_layout:
                pass
                for i in range(len(self.steps)):
                    pass
                    self.steps[i]._fetch_instances()


            if self.has_weights:
                pass
                for i in range(len(self.weights)):
                    pass
                    self.weights[i]._fetch_instances()


            if self.is_moving:
                pass

            if self.sends_slopes:
                pass

            if self.sends_slope_formats:
                pass
                for i in range(len(self.slope_formats)):
                    pass
                    self.slope_formats[i]._fetch_instances()


            if self.sends_slopes:
                pass
                for i in range(len(self.slopes)):
                    pass
                    self.slopes[i]._fetch_instances()




        def _write__seq(self, io=None):
            super(TruehdBlockHeader.SlopedMatrix, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.has_weights))
            if self.has_weights:
                pass
                self._io.write_bits_int_be(1, int(self.has_layout))

            if self.sends_layout:
                pass
                self._io.write_bits_int_be(4, self.last_step)

            if self.sends_layout:
                pass
                for i in range(len(self.steps)):
                    pass
                    self.steps[i]._write__seq(self._io)


            if self.has_weights:
                pass
                for i in range(len(self.weights)):
                    pass
                    self.weights[i]._write__seq(self._io)


            self._io.write_bits_int_be(1, int(self.is_moving))
            if self.is_moving:
                pass
                self._io.write_bits_int_be(1, int(self.has_slopes))

            if self.sends_slopes:
                pass
                self._io.write_bits_int_be(1, int(self.has_slope_formats))

            if self.sends_slope_formats:
                pass
                for i in range(len(self.slope_formats)):
                    pass
                    self.slope_formats[i]._write__seq(self._io)


            if self.sends_slopes:
                pass
                for i in range(len(self.slopes)):
                    pass
                    self.slopes[i]._write__seq(self._io)




        def _check(self):
            if self.has_weights:
                pass

            if self.sends_layout:
                pass

            if self.sends_layout:
                pass
                if len(self.steps) != self.num_steps:
                    raise kaitaistruct.ConsistencyError(u"steps", self.num_steps, len(self.steps))
                for i in range(len(self.steps)):
                    pass
                    if self.steps[i]._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"steps", self._root, self.steps[i]._root)
                    if self.steps[i]._parent != self:
                        raise kaitaistruct.ConsistencyError(u"steps", self, self.steps[i]._parent)
                    if self.steps[i].num_channels != self.num_channels:
                        raise kaitaistruct.ConsistencyError(u"steps", self.num_channels, self.steps[i].num_channels)


            if self.has_weights:
                pass
                if len(self.weights) != self.num_steps:
                    raise kaitaistruct.ConsistencyError(u"weights", self.num_steps, len(self.weights))
                for i in range(len(self.weights)):
                    pass
                    if self.weights[i]._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"weights", self._root, self.weights[i]._root)
                    if self.weights[i]._parent != self:
                        raise kaitaistruct.ConsistencyError(u"weights", self, self.weights[i]._parent)
                    if self.weights[i].num_channels != self.num_channels:
                        raise kaitaistruct.ConsistencyError(u"weights", self.num_channels, self.weights[i].num_channels)
                    if self.weights[i].inputs != (self.steps[i].inputs.value if self.sends_layout else (KaitaiStream.byte_array_index(self.old_inputs, 2 * i) & 255) * 256 + (KaitaiStream.byte_array_index(self.old_inputs, 2 * i + 1) & 255)):
                        raise kaitaistruct.ConsistencyError(u"weights", (self.steps[i].inputs.value if self.sends_layout else (KaitaiStream.byte_array_index(self.old_inputs, 2 * i) & 255) * 256 + (KaitaiStream.byte_array_index(self.old_inputs, 2 * i + 1) & 255)), self.weights[i].inputs)
                    if self.weights[i].num_bits != (self.steps[i].frac_bits if self.sends_layout else KaitaiStream.byte_array_index(self.old_frac_bits, i)) + 2:
                        raise kaitaistruct.ConsistencyError(u"weights", (self.steps[i].frac_bits if self.sends_layout else KaitaiStream.byte_array_index(self.old_frac_bits, i)) + 2, self.weights[i].num_bits)


            if self.is_moving:
                pass

            if self.sends_slopes:
                pass

            if self.sends_slope_formats:
                pass
                if len(self.slope_formats) != self.num_steps:
                    raise kaitaistruct.ConsistencyError(u"slope_formats", self.num_steps, len(self.slope_formats))
                for i in range(len(self.slope_formats)):
                    pass
                    if self.slope_formats[i]._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"slope_formats", self._root, self.slope_formats[i]._root)
                    if self.slope_formats[i]._parent != self:
                        raise kaitaistruct.ConsistencyError(u"slope_formats", self, self.slope_formats[i]._parent)


            if self.sends_slopes:
                pass
                if len(self.slopes) != self.num_steps:
                    raise kaitaistruct.ConsistencyError(u"slopes", self.num_steps, len(self.slopes))
                for i in range(len(self.slopes)):
                    pass
                    if self.slopes[i]._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"slopes", self._root, self.slopes[i]._root)
                    if self.slopes[i]._parent != self:
                        raise kaitaistruct.ConsistencyError(u"slopes", self, self.slopes[i]._parent)
                    if self.slopes[i].num_channels != self.num_channels:
                        raise kaitaistruct.ConsistencyError(u"slopes", self.num_channels, self.slopes[i].num_channels)
                    if self.slopes[i].inputs != (self.steps[i].inputs.value if self.sends_layout else (KaitaiStream.byte_array_index(self.old_inputs, 2 * i) & 255) * 256 + (KaitaiStream.byte_array_index(self.old_inputs, 2 * i + 1) & 255)):
                        raise kaitaistruct.ConsistencyError(u"slopes", (self.steps[i].inputs.value if self.sends_layout else (KaitaiStream.byte_array_index(self.old_inputs, 2 * i) & 255) * 256 + (KaitaiStream.byte_array_index(self.old_inputs, 2 * i + 1) & 255)), self.slopes[i].inputs)
                    if self.slopes[i].slope_bits != (self.slope_formats[i].slope_bits if self.sends_slope_formats else KaitaiStream.byte_array_index(self.old_slope_bits, i)):
                        raise kaitaistruct.ConsistencyError(u"slopes", (self.slope_formats[i].slope_bits if self.sends_slope_formats else KaitaiStream.byte_array_index(self.old_slope_bits, i)), self.slopes[i].slope_bits)


            self._dirty = False

        @property
        def num_steps(self):
            """Steps in the matrix.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_num_steps'):
                return self._m_num_steps

            self._m_num_steps = (self.last_step + 1 if self.sends_layout else len(self.old_frac_bits))
            return getattr(self, '_m_num_steps', None)

        def _invalidate_num_steps(self):
            del self._m_num_steps
        @property
        def progress_bits(self):
            """Each sample adds a share of the slope, which is one divided by the samples in a unit,
            rounded down to this many binary places.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_progress_bits'):
                return self._m_progress_bits

            self._m_progress_bits = 16
            return getattr(self, '_m_progress_bits', None)

        def _invalidate_progress_bits(self):
            del self._m_progress_bits
        @property
        def sends_layout(self):
            """This matrix has `steps`.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_sends_layout'):
                return self._m_sends_layout

            self._m_sends_layout = (self.has_layout if self.has_weights else False)
            return getattr(self, '_m_sends_layout', None)

        def _invalidate_sends_layout(self):
            del self._m_sends_layout
        @property
        def sends_slope_formats(self):
            """It has `slope_formats`.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_sends_slope_formats'):
                return self._m_sends_slope_formats

            self._m_sends_slope_formats = (self.has_slope_formats if self.sends_slopes else False)
            return getattr(self, '_m_sends_slope_formats', None)

        def _invalidate_sends_slope_formats(self):
            del self._m_sends_slope_formats
        @property
        def sends_slopes(self):
            """It has `slopes`.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_sends_slopes'):
                return self._m_sends_slopes

            self._m_sends_slopes = (self.has_slopes if self.is_moving else False)
            return getattr(self, '_m_sends_slopes', None)

        def _invalidate_sends_slopes(self):
            del self._m_sends_slopes

    class SlopedStep(ReadWriteKaitaiStruct):
        """One step of a matrix of type C.
        
        .. seealso::
           Not specified
        """
        def __init__(self, num_channels, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.SlopedStep, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_channels = num_channels

        def _read(self):
            self.target = self._io.read_bits_int_be(4)
            self.frac_bits = self._io.read_bits_int_be(4)
            self.weight_shift = self._io.read_bits_int_be(3)
            self.bypassed_bits = self._io.read_bits_int_be(2)
            self.noise_level = self._io.read_bits_int_be(4)
            self.inputs = var_uint.VarUint(self.num_channels, self._io)
            self.inputs._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.inputs._fetch_instances()


        def _write__seq(self, io=None):
            super(TruehdBlockHeader.SlopedStep, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.target)
            self._io.write_bits_int_be(4, self.frac_bits)
            self._io.write_bits_int_be(3, self.weight_shift)
            self._io.write_bits_int_be(2, self.bypassed_bits)
            self._io.write_bits_int_be(4, self.noise_level)
            self.inputs._write__seq(self._io)


        def _check(self):
            if self.inputs.num_bits != self.num_channels:
                raise kaitaistruct.ConsistencyError(u"inputs", self.num_channels, self.inputs.num_bits)
            self._dirty = False


    class StepSlopes(ReadWriteKaitaiStruct):
        """The slopes of one step.
        
        .. seealso::
           Not specified
        """
        def __init__(self, num_channels, inputs, slope_bits, _io=None, _parent=None, _root=None):
            super(TruehdBlockHeader.StepSlopes, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_channels = num_channels
            self.inputs = inputs
            self.slope_bits = slope_bits

        def _read(self):
            if self.slope_bits != 0:
                pass
                self.sent = TruehdBlockHeader.MaskedCodes(self.num_channels, self.inputs, self.slope_bits + self.sign_bits, self._io, self, self._root)
                self.sent._read()

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.slope_bits != 0:
                pass
                self.sent._fetch_instances()



        def _write__seq(self, io=None):
            super(TruehdBlockHeader.StepSlopes, self)._write__seq(io)
            if self.slope_bits != 0:
                pass
                self.sent._write__seq(self._io)



        def _check(self):
            if self.slope_bits != 0:
                pass
                if self.sent._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"sent", self._root, self.sent._root)
                if self.sent._parent != self:
                    raise kaitaistruct.ConsistencyError(u"sent", self, self.sent._parent)
                if self.sent.num_channels != self.num_channels:
                    raise kaitaistruct.ConsistencyError(u"sent", self.num_channels, self.sent.num_channels)
                if self.sent.inputs != self.inputs:
                    raise kaitaistruct.ConsistencyError(u"sent", self.inputs, self.sent.inputs)
                if self.sent.num_bits != self.slope_bits + self.sign_bits:
                    raise kaitaistruct.ConsistencyError(u"sent", self.slope_bits + self.sign_bits, self.sent.num_bits)

            self._dirty = False

        @property
        def sign_bits(self):
            """Bits of a slope that `slope_bits` does not count.
            
            .. seealso::
               Not specified
            """
            if hasattr(self, '_m_sign_bits'):
                return self._m_sign_bits

            self._m_sign_bits = 1
            return getattr(self, '_m_sign_bits', None)

        def _invalidate_sign_bits(self):
            del self._m_sign_bits

    @property
    def block_size_gate(self):
        """The bit for `has_block_size`.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_block_size_gate'):
            return self._m_block_size_gate

        self._m_block_size_gate = 128
        return getattr(self, '_m_block_size_gate', None)

    def _invalidate_block_size_gate(self):
        del self._m_block_size_gate
    @property
    def fir_gate(self):
        """The bit for `has_fir`.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_fir_gate'):
            return self._m_fir_gate

        self._m_fir_gate = 8
        return getattr(self, '_m_fir_gate', None)

    def _invalidate_fir_gate(self):
        del self._m_fir_gate
    @property
    def iir_gate(self):
        """The bit for `has_iir`.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_iir_gate'):
            return self._m_iir_gate

        self._m_iir_gate = 4
        return getattr(self, '_m_iir_gate', None)

    def _invalidate_iir_gate(self):
        del self._m_iir_gate
    @property
    def initial_block_size(self):
        """The block size after a restart header. It is also the least, and the others are multiples of it.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_initial_block_size'):
            return self._m_initial_block_size

        self._m_initial_block_size = 8
        return getattr(self, '_m_initial_block_size', None)

    def _invalidate_initial_block_size(self):
        del self._m_initial_block_size
    @property
    def initial_presence(self):
        """The presence mask after a restart header.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_initial_presence'):
            return self._m_initial_presence

        self._m_initial_presence = 255
        return getattr(self, '_m_initial_presence', None)

    def _invalidate_initial_presence(self):
        del self._m_initial_presence
    @property
    def initial_width(self):
        """Each channel's `width` after a restart header.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_initial_width'):
            return self._m_initial_width

        self._m_initial_width = 24
        return getattr(self, '_m_initial_width', None)

    def _invalidate_initial_width(self):
        del self._m_initial_width
    @property
    def longest_word(self):
        """Bits in the longest word of any code book.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_longest_word'):
            return self._m_longest_word

        self._m_longest_word = 9
        return getattr(self, '_m_longest_word', None)

    def _invalidate_longest_word(self):
        del self._m_longest_word
    @property
    def matrix_gate(self):
        """The bit for `has_matrix`.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_matrix_gate'):
            return self._m_matrix_gate

        self._m_matrix_gate = 64
        return getattr(self, '_m_matrix_gate', None)

    def _invalidate_matrix_gate(self):
        del self._m_matrix_gate
    @property
    def max_changes(self):
        """Most times that one segment may send the matrix, or one filter.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_max_changes'):
            return self._m_max_changes

        self._m_max_changes = 2
        return getattr(self, '_m_max_changes', None)

    def _invalidate_max_changes(self):
        del self._m_max_changes
    @property
    def max_coded_bits(self):
        """Most bits in one sample's code word and plain bits, in types A and B.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_max_coded_bits'):
            return self._m_max_coded_bits

        self._m_max_coded_bits = 29
        return getattr(self, '_m_max_coded_bits', None)

    def _invalidate_max_coded_bits(self):
        del self._m_max_coded_bits
    @property
    def max_mlp_blocks(self):
        """Most blocks in a DVD-Audio segment.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_max_mlp_blocks'):
            return self._m_max_mlp_blocks

        self._m_max_mlp_blocks = 5
        return getattr(self, '_m_max_mlp_blocks', None)

    def _invalidate_max_mlp_blocks(self):
        del self._m_max_mlp_blocks
    @property
    def max_other_blocks(self):
        """Most blocks in a segment of type B or C.
        
        .. seealso::
           TrueHD bitstream description, 4.6.1
        """
        if hasattr(self, '_m_max_other_blocks'):
            return self._m_max_other_blocks

        self._m_max_other_blocks = 2
        return getattr(self, '_m_max_other_blocks', None)

    def _invalidate_max_other_blocks(self):
        del self._m_max_other_blocks
    @property
    def max_type_a_blocks(self):
        """Most blocks in a TrueHD segment of type A.
        
        .. seealso::
           TrueHD bitstream description, 4.6.1
        """
        if hasattr(self, '_m_max_type_a_blocks'):
            return self._m_max_type_a_blocks

        self._m_max_type_a_blocks = 4
        return getattr(self, '_m_max_type_a_blocks', None)

    def _invalidate_max_type_a_blocks(self):
        del self._m_max_type_a_blocks
    @property
    def max_type_a_channels(self):
        """Most channels in a matrix of type A.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_max_type_a_channels'):
            return self._m_max_type_a_channels

        self._m_max_type_a_channels = 6
        return getattr(self, '_m_max_type_a_channels', None)

    def _invalidate_max_type_a_channels(self):
        del self._m_max_type_a_channels
    @property
    def offset_gate(self):
        """The bit for `has_offset`.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_offset_gate'):
            return self._m_offset_gate

        self._m_offset_gate = 2
        return getattr(self, '_m_offset_gate', None)

    def _invalidate_offset_gate(self):
        del self._m_offset_gate
    @property
    def output_shifts_gate(self):
        """The bit for `has_output_shifts`.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_output_shifts_gate'):
            return self._m_output_shifts_gate

        self._m_output_shifts_gate = 32
        return getattr(self, '_m_output_shifts_gate', None)

    def _invalidate_output_shifts_gate(self):
        del self._m_output_shifts_gate
    @property
    def presence(self):
        """The presence mask from here on.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_presence'):
            return self._m_presence

        self._m_presence = (self.new_presence if (self.has_presence if self.old_presence & self.presence_gate != 0 else False) else self.old_presence)
        return getattr(self, '_m_presence', None)

    def _invalidate_presence(self):
        del self._m_presence
    @property
    def presence_gate(self):
        """The bit of the presence mask for `has_presence`.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_presence_gate'):
            return self._m_presence_gate

        self._m_presence_gate = 1
        return getattr(self, '_m_presence_gate', None)

    def _invalidate_presence_gate(self):
        del self._m_presence_gate
    @property
    def quantisers_gate(self):
        """The bit for `has_quantisers`.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_quantisers_gate'):
            return self._m_quantisers_gate

        self._m_quantisers_gate = 16
        return getattr(self, '_m_quantisers_gate', None)

    def _invalidate_quantisers_gate(self):
        del self._m_quantisers_gate
    @property
    def sample_bits(self):
        """Bits in the output. In types A and B, residuals and filter histories have no more, nor has `width`.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_sample_bits'):
            return self._m_sample_bits

        self._m_sample_bits = 24
        return getattr(self, '_m_sample_bits', None)

    def _invalidate_sample_bits(self):
        del self._m_sample_bits
    @property
    def sends_matrix(self):
        """This header has a matrix.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_sends_matrix'):
            return self._m_sends_matrix

        self._m_sends_matrix = (self.has_matrix if self.presence & self.matrix_gate != 0 else False)
        return getattr(self, '_m_sends_matrix', None)

    def _invalidate_sends_matrix(self):
        del self._m_sends_matrix
    @property
    def type_c_sample_bits(self):
        """Bits in the residuals and filter histories of type C.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_type_c_sample_bits'):
            return self._m_type_c_sample_bits

        self._m_type_c_sample_bits = 32
        return getattr(self, '_m_type_c_sample_bits', None)

    def _invalidate_type_c_sample_bits(self):
        del self._m_type_c_sample_bits
    @property
    def unbypassed_flag(self):
        """Nor has it any if this bit of the major sync's `substream_info` is set.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_unbypassed_flag'):
            return self._m_unbypassed_flag

        self._m_unbypassed_flag = 2
        return getattr(self, '_m_unbypassed_flag', None)

    def _invalidate_unbypassed_flag(self):
        del self._m_unbypassed_flag
    @property
    def unbypassed_rate(self):
        """From this sample rate up, substream 0 has no bypassed bits.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_unbypassed_rate'):
            return self._m_unbypassed_rate

        self._m_unbypassed_rate = 176400
        return getattr(self, '_m_unbypassed_rate', None)

    def _invalidate_unbypassed_rate(self):
        del self._m_unbypassed_rate
    @property
    def weight_point(self):
        """A matrix sums its weighted inputs with this many bits after the binary point.
        
        .. seealso::
           Not specified
        """
        if hasattr(self, '_m_weight_point'):
            return self._m_weight_point

        self._m_weight_point = 18
        return getattr(self, '_m_weight_point', None)

    def _invalidate_weight_point(self):
        del self._m_weight_point

