# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import bit_run
from . import truehd_major_sync
from . import mlp_major_sync
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class TruehdAccessUnit(ReadWriteKaitaiStruct):
    """One access unit, which codes 1/1200 s of audio (1/1102.5 s in the 44.1 kHz family). It must
    fill the stream it is read from. The audio blocks are not public and stay opaque.
    
    .. seealso::
       TrueHD bitstream description, 3.3.1
    """

    class RestartSync(IntEnum):
        type_a = 12778
        type_b = 12779
        type_c = 12780
    def __init__(self, inherited_substreams, _io=None, _parent=None, _root=None):
        super(TruehdAccessUnit, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.inherited_substreams = inherited_substreams
        self._should_write_format_peek = False
        self.format_peek__enabled = True
        self._should_write_sync_peek = False
        self.sync_peek__enabled = True

    def _read(self):
        self.check_nibble = self._io.read_bits_int_be(4)
        self.access_unit_length = self._io.read_bits_int_be(12)
        self.input_timing = self._io.read_u2be()
        if self.is_fba_sync:
            pass
            self.major_sync_info = truehd_major_sync.TruehdMajorSync(self._io)
            self.major_sync_info._read()

        if self.is_fbb_sync:
            pass
            self.fbb_major_sync_info = mlp_major_sync.MlpMajorSync(self._io)
            self.fbb_major_sync_info._read()

        self.directory = []
        for i in range(self.num_substreams):
            _t_directory = TruehdAccessUnit.DirectoryEntry(self._io, self, self._root)
            try:
                _t_directory._read()
            finally:
                self.directory.append(_t_directory)

        self._raw_segments = []
        self.segments = []
        for i in range(self.num_substreams):
            self._raw_segments.append(self._io.read_bytes(self.directory[i].ofs_end - (0 if i == 0 else self.directory[i - 1].ofs_end)))
            _io__raw_segments = KaitaiStream(BytesIO(self._raw_segments[i]))
            _t_segments = TruehdAccessUnit.Segment(self.directory[i].crc_present, _io__raw_segments, self, self._root)
            try:
                _t_segments._read()
            finally:
                self.segments.append(_t_segments)

        if (not (self._io.is_eof())):
            pass
            self._raw_extra_data = self._io.read_bytes_full()
            _io__raw_extra_data = KaitaiStream(BytesIO(self._raw_extra_data))
            self.extra_data = TruehdAccessUnit.ExtraDataFields(_io__raw_extra_data, self, self._root)
            self.extra_data._read()

        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.is_fba_sync:
            pass
            self.major_sync_info._fetch_instances()

        if self.is_fbb_sync:
            pass
            self.fbb_major_sync_info._fetch_instances()

        for i in range(len(self.directory)):
            pass
            self.directory[i]._fetch_instances()

        for i in range(len(self.segments)):
            pass
            self.segments[i]._fetch_instances()

        if (not (self._io.is_eof())):
            pass
            self.extra_data._fetch_instances()

        _ = self.format_peek
        if hasattr(self, '_m_format_peek'):
            pass

        _ = self.sync_peek
        if hasattr(self, '_m_sync_peek'):
            pass



    def _write__seq(self, io=None):
        super(TruehdAccessUnit, self)._write__seq(io)
        self._should_write_format_peek = False
        self._should_write_sync_peek = False
        self._io.write_bits_int_be(4, self.check_nibble)
        self._io.write_bits_int_be(12, self.access_unit_length)
        self._io.write_u2be(self.input_timing)
        if self.is_fba_sync:
            pass
            self.major_sync_info._write__seq(self._io)

        if self.is_fbb_sync:
            pass
            self.fbb_major_sync_info._write__seq(self._io)

        if len(self.directory) != self.num_substreams:
            raise kaitaistruct.ConsistencyError(u"directory", self.num_substreams, len(self.directory))
        for i in range(len(self.directory)):
            pass
            self.directory[i]._write__seq(self._io)

        self._raw_segments = []
        if len(self.segments) != self.num_substreams:
            raise kaitaistruct.ConsistencyError(u"segments", self.num_substreams, len(self.segments))
        for i in range(len(self.segments)):
            pass
            _io__raw_segments = KaitaiStream(BytesIO(bytearray(self.directory[i].ofs_end - (0 if i == 0 else self.directory[i - 1].ofs_end))))
            self._io.add_child_stream(_io__raw_segments)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.directory[i].ofs_end - (0 if i == 0 else self.directory[i - 1].ofs_end)))
            def handler(parent, _io__raw_segments=_io__raw_segments, i=i):
                self._raw_segments.append(_io__raw_segments.to_byte_array())
                if len(self._raw_segments[i]) != self.directory[i].ofs_end - (0 if i == 0 else self.directory[i - 1].ofs_end):
                    raise kaitaistruct.ConsistencyError(u"raw(segments)", self.directory[i].ofs_end - (0 if i == 0 else self.directory[i - 1].ofs_end), len(self._raw_segments[i]))
                parent.write_bytes(self._raw_segments[i])
            _io__raw_segments.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.segments[i]._write__seq(_io__raw_segments)

        if (not (self._io.is_eof())):
            pass
            if self.extra_data._root != self._root:
                raise kaitaistruct.ConsistencyError(u"extra_data", self._root, self.extra_data._root)
            if self.extra_data._parent != self:
                raise kaitaistruct.ConsistencyError(u"extra_data", self, self.extra_data._parent)
            _io__raw_extra_data = KaitaiStream(BytesIO(bytearray(self._io.size() - self._io.pos())))
            self._io.add_child_stream(_io__raw_extra_data)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self._io.size() - self._io.pos()))
            def handler(parent, _io__raw_extra_data=_io__raw_extra_data):
                self._raw_extra_data = _io__raw_extra_data.to_byte_array()
                parent.write_bytes(self._raw_extra_data)
                if not parent.is_eof():
                    raise kaitaistruct.ConsistencyError(u"raw(extra_data)", 0, parent.size() - parent.pos())
            _io__raw_extra_data.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.extra_data._write__seq(_io__raw_extra_data)



    def _check(self):
        for i in range(len(self.directory)):
            pass
            if self.directory[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"directory", self._root, self.directory[i]._root)
            if self.directory[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"directory", self, self.directory[i]._parent)

        for i in range(len(self.segments)):
            pass
            if self.segments[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"segments", self._root, self.segments[i]._root)
            if self.segments[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"segments", self, self.segments[i]._parent)
            if self.segments[i].crc_present != self.directory[i].crc_present:
                raise kaitaistruct.ConsistencyError(u"segments", self.directory[i].crc_present, self.segments[i].crc_present)

        if False:
            pass

        if False:
            pass

        self._dirty = False

    class DirectoryEntry(ReadWriteKaitaiStruct):
        """Describes one substream's segment.
        
        .. seealso::
           TrueHD bitstream description, 4.5
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdAccessUnit.DirectoryEntry, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.extra_substream_word = self._io.read_bits_int_be(1) != 0
            self.restart_nonexistent = self._io.read_bits_int_be(1) != 0
            self.crc_present = self._io.read_bits_int_be(1) != 0
            self.reserved = self._io.read_bits_int_be(1) != 0
            self.substream_end_ptr = self._io.read_bits_int_be(12)
            if self.extra_substream_word:
                pass
                self.drc = TruehdAccessUnit.DrcWord(self._io, self, self._root)
                self.drc._read()

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.extra_substream_word:
                pass
                self.drc._fetch_instances()



        def _write__seq(self, io=None):
            super(TruehdAccessUnit.DirectoryEntry, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.extra_substream_word))
            self._io.write_bits_int_be(1, int(self.restart_nonexistent))
            self._io.write_bits_int_be(1, int(self.crc_present))
            self._io.write_bits_int_be(1, int(self.reserved))
            self._io.write_bits_int_be(12, self.substream_end_ptr)
            if self.extra_substream_word:
                pass
                self.drc._write__seq(self._io)



        def _check(self):
            if self.extra_substream_word:
                pass
                if self.drc._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"drc", self._root, self.drc._root)
                if self.drc._parent != self:
                    raise kaitaistruct.ConsistencyError(u"drc", self, self.drc._parent)

            self._dirty = False

        @property
        def ofs_end(self):
            """End of the segment, in bytes from the end of the directory.
            
            .. seealso::
               TrueHD bitstream description, 4.5.4
            """
            if hasattr(self, '_m_ofs_end'):
                return self._m_ofs_end

            self._m_ofs_end = self.substream_end_ptr * 2
            return getattr(self, '_m_ofs_end', None)

        def _invalidate_ofs_end(self):
            del self._m_ofs_end

    class DrcWord(ReadWriteKaitaiStruct):
        """One update of the dynamic range gain.
        
        .. seealso::
           TrueHD bitstream description, 3.3.1
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdAccessUnit.DrcWord, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.drc_gain_update = self._io.read_bits_int_be(9)
            self.drc_time_update = self._io.read_bits_int_be(3)
            self.reserved = self._io.read_bits_int_be(4)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(TruehdAccessUnit.DrcWord, self)._write__seq(io)
            self._io.write_bits_int_be(9, self.drc_gain_update)
            self._io.write_bits_int_be(3, self.drc_time_update)
            self._io.write_bits_int_be(4, self.reserved)


        def _check(self):
            self._dirty = False


    class EvolutionHeader(ReadWriteKaitaiStruct):
        """Precedes an Evolution (EMDF) frame, which carries object metadata and a keyed hash of
        the unit.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdAccessUnit.EvolutionHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.reserved = self._io.read_bits_int_be(4)
            self.frame_length = self._io.read_bits_int_be(12)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(TruehdAccessUnit.EvolutionHeader, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.reserved)
            self._io.write_bits_int_be(12, self.frame_length)


        def _check(self):
            self._dirty = False


    class ExtraDataFields(ReadWriteKaitaiStruct):
        """Whatever follows the last segment. A first word of zero means padding alone.
        
        .. seealso::
           TrueHD bitstream description, 3.3.9
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdAccessUnit.ExtraDataFields, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._should_write_evolution = False
            self.evolution__enabled = True

        def _read(self):
            self.length_check_nibble = self._io.read_bits_int_be(4)
            self.extra_data_length = self._io.read_bits_int_be(12)
            if self.extra_data_length != 0:
                pass
                self.data = self._io.read_bytes(self.len_data)

            if self.extra_data_length != 0:
                pass
                self.extra_data_parity = self._io.read_u1()

            self.padding = self._io.read_bytes_full()
            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.extra_data_length != 0:
                pass

            if self.extra_data_length != 0:
                pass

            _ = self.evolution
            if hasattr(self, '_m_evolution'):
                pass
                self._m_evolution._fetch_instances()



        def _write__seq(self, io=None):
            super(TruehdAccessUnit.ExtraDataFields, self)._write__seq(io)
            self._should_write_evolution = False
            self._io.write_bits_int_be(4, self.length_check_nibble)
            self._io.write_bits_int_be(12, self.extra_data_length)
            if self.extra_data_length != 0:
                pass
                self._io.write_bytes(self.data)

            if self.extra_data_length != 0:
                pass
                self._io.write_u1(self.extra_data_parity)

            self._io.write_bytes(self.padding)
            if not self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"padding", 0, self._io.size() - self._io.pos())


        def _check(self):
            if self.extra_data_length != 0:
                pass
                if len(self.data) != self.len_data:
                    raise kaitaistruct.ConsistencyError(u"data", self.len_data, len(self.data))

            if self.extra_data_length != 0:
                pass

            if False:
                pass
                if self.extra_data_length > 1:
                    pass
                    if self._m_evolution._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"evolution", self._root, self._m_evolution._root)
                    if self._m_evolution._parent != self:
                        raise kaitaistruct.ConsistencyError(u"evolution", self, self._m_evolution._parent)


            self._dirty = False

        @property
        def evolution(self):
            """The start of `data`, as it reads when the major sync has `flags.evolution` set.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if self._should_write_evolution:
                self._write_evolution()
            if hasattr(self, '_m_evolution'):
                return self._m_evolution

            if not self.evolution__enabled:
                return None

            if self.extra_data_length > 1:
                pass
                _pos = self._io.pos()
                self._io.seek(2)
                self._m_evolution = TruehdAccessUnit.EvolutionHeader(self._io, self, self._root)
                self._m_evolution._read()
                self._io.seek(_pos)

            return getattr(self, '_m_evolution', None)

        @evolution.setter
        def evolution(self, v):
            self._dirty = True
            self._m_evolution = v

        def _write_evolution(self):
            self._should_write_evolution = False
            if self.extra_data_length > 1:
                pass
                _pos = self._io.pos()
                self._io.seek(2)
                self._m_evolution._write__seq(self._io)
                self._io.seek(_pos)


        @property
        def len_data(self):
            """Bytes between the first word and the parity.
            
            .. seealso::
               TrueHD bitstream description, 4.8.3
            """
            if hasattr(self, '_m_len_data'):
                return self._m_len_data

            self._m_len_data = self.extra_data_length * 2 - 1
            return getattr(self, '_m_len_data', None)

        def _invalidate_len_data(self):
            del self._m_len_data

    class RestartHeader(ReadWriteKaitaiStruct):
        """The state that a decoder of one substream starts from.
        
        .. seealso::
           TrueHD bitstream description, 3.3.8
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdAccessUnit.RestartHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.restart_sync_word = KaitaiStream.resolve_enum(TruehdAccessUnit.RestartSync, self._io.read_bits_int_be(14))
            self.output_timing = self._io.read_bits_int_be(16)
            self.min_chan = self._io.read_bits_int_be(4)
            self.max_chan = self._io.read_bits_int_be(4)
            self.max_matrix_chan = self._io.read_bits_int_be(4)
            self.dither_shift = self._io.read_bits_int_be(4)
            self.dither_seed = self._io.read_bits_int_be(23)
            self.max_shift = self._io.read_bits_int_be(4)
            self.max_lsbs = self._io.read_bits_int_be(5)
            self.max_bits = self._io.read_bits_int_be(5)
            self.max_bits_repeat = self._io.read_bits_int_be(5)
            self.error_protect = self._io.read_bits_int_be(1) != 0
            self.lossless_check = self._io.read_bits_int_be(8)
            self.position_bit = self._io.read_bits_int_be(1) != 0
            self.reserved_bits = self._io.read_bits_int_be(15)
            self.ch_assign = []
            for i in range(self.num_ch_assign):
                self.ch_assign.append(self._io.read_bits_int_be(6))

            self.restart_header_crc = self._io.read_bits_int_be(8)
            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.ch_assign)):
                pass



        def _write__seq(self, io=None):
            super(TruehdAccessUnit.RestartHeader, self)._write__seq(io)
            self._io.write_bits_int_be(14, int(self.restart_sync_word))
            self._io.write_bits_int_be(16, self.output_timing)
            self._io.write_bits_int_be(4, self.min_chan)
            self._io.write_bits_int_be(4, self.max_chan)
            self._io.write_bits_int_be(4, self.max_matrix_chan)
            self._io.write_bits_int_be(4, self.dither_shift)
            self._io.write_bits_int_be(23, self.dither_seed)
            self._io.write_bits_int_be(4, self.max_shift)
            self._io.write_bits_int_be(5, self.max_lsbs)
            self._io.write_bits_int_be(5, self.max_bits)
            self._io.write_bits_int_be(5, self.max_bits_repeat)
            self._io.write_bits_int_be(1, int(self.error_protect))
            self._io.write_bits_int_be(8, self.lossless_check)
            self._io.write_bits_int_be(1, int(self.position_bit))
            self._io.write_bits_int_be(15, self.reserved_bits)
            for i in range(len(self.ch_assign)):
                pass
                self._io.write_bits_int_be(6, self.ch_assign[i])

            self._io.write_bits_int_be(8, self.restart_header_crc)


        def _check(self):
            if len(self.ch_assign) != self.num_ch_assign:
                raise kaitaistruct.ConsistencyError(u"ch_assign", self.num_ch_assign, len(self.ch_assign))
            for i in range(len(self.ch_assign)):
                pass

            self._dirty = False

        @property
        def num_bits(self):
            """Size of this header. The fields before `ch_assign` take 113 bits and the CRC 8, which
            makes 121, and each `ch_assign` takes 6.
            
            .. seealso::
               TrueHD bitstream description, 3.3.8
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = 121 + 6 * self.num_ch_assign
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def num_ch_assign(self):
            """Channels that the matrix puts out.
            
            .. seealso::
               TrueHD bitstream description, 3.3.8
            """
            if hasattr(self, '_m_num_ch_assign'):
                return self._m_num_ch_assign

            self._m_num_ch_assign = self.max_matrix_chan + 1
            return getattr(self, '_m_num_ch_assign', None)

        def _invalidate_num_ch_assign(self):
            del self._m_num_ch_assign
        @property
        def position_gap(self):
            """Zeros before and between the positions that `position_bit` sends.
            
            .. seealso::
               Not specified; observed in real streams
            """
            if hasattr(self, '_m_position_gap'):
                return self._m_position_gap

            self._m_position_gap = 5
            return getattr(self, '_m_position_gap', None)

        def _invalidate_position_gap(self):
            del self._m_position_gap
        @property
        def position_max_zeros(self):
            """Inside a position, a 1 is inserted after this many zeros in a row.
            
            .. seealso::
               Not specified; observed in real streams
            """
            if hasattr(self, '_m_position_max_zeros'):
                return self._m_position_max_zeros

            self._m_position_max_zeros = 4
            return getattr(self, '_m_position_max_zeros', None)

        def _invalidate_position_max_zeros(self):
            del self._m_position_max_zeros
        @property
        def reserved(self):
            """The whole reserved word, as the specification has it.
            
            .. seealso::
               TrueHD bitstream description, 3.3.8
            """
            if hasattr(self, '_m_reserved'):
                return self._m_reserved

            self._m_reserved = (32768 if self.position_bit else 0) + self.reserved_bits
            return getattr(self, '_m_reserved', None)

        def _invalidate_reserved(self):
            del self._m_reserved

    class Segment(ReadWriteKaitaiStruct):
        """One substream's share of the unit. Only its first two flags, its restart header and its
        end can be read without decoding.
        
        .. seealso::
           TrueHD bitstream description, 3.3.6
        """
        def __init__(self, crc_present, _io=None, _parent=None, _root=None):
            super(TruehdAccessUnit.Segment, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.crc_present = crc_present
            self._should_write_tail_a = False
            self.tail_a__enabled = True
            self._should_write_tail_b = False
            self.tail_b__enabled = True

        def _read(self):
            self.block_header_exists = self._io.read_bits_int_be(1) != 0
            if self.block_header_exists:
                pass
                self.restart_header_exists = self._io.read_bits_int_be(1) != 0

            if self.has_restart_header:
                pass
                self.restart_header = TruehdAccessUnit.RestartHeader(self._io, self, self._root)
                self.restart_header._read()

            self.block_bits = bit_run.BitRun(self.num_block_bits, self._io)
            self.block_bits._read()
            self.blocks = self._io.read_bytes(self.len_blocks)
            if self.has_terminator:
                pass
                self.terminator = TruehdAccessUnit.Terminator(self._io, self, self._root)
                self.terminator._read()

            if self.crc_present:
                pass
                self.check = TruehdAccessUnit.SegmentCheck(self._io, self, self._root)
                self.check._read()

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.block_header_exists:
                pass

            if self.has_restart_header:
                pass
                self.restart_header._fetch_instances()

            self.block_bits._fetch_instances()
            if self.has_terminator:
                pass
                self.terminator._fetch_instances()

            if self.crc_present:
                pass
                self.check._fetch_instances()

            _ = self.tail_a
            if hasattr(self, '_m_tail_a'):
                pass

            _ = self.tail_b
            if hasattr(self, '_m_tail_b'):
                pass



        def _write__seq(self, io=None):
            super(TruehdAccessUnit.Segment, self)._write__seq(io)
            self._should_write_tail_a = False
            self._should_write_tail_b = False
            self._io.write_bits_int_be(1, int(self.block_header_exists))
            if self.block_header_exists:
                pass
                self._io.write_bits_int_be(1, int(self.restart_header_exists))

            if self.has_restart_header:
                pass
                self.restart_header._write__seq(self._io)

            self.block_bits._write__seq(self._io)
            if len(self.blocks) != self.len_blocks:
                raise kaitaistruct.ConsistencyError(u"blocks", self.len_blocks, len(self.blocks))
            self._io.write_bytes(self.blocks)
            if self.has_terminator:
                pass
                if self.terminator._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"terminator", self._root, self.terminator._root)
                if self.terminator._parent != self:
                    raise kaitaistruct.ConsistencyError(u"terminator", self, self.terminator._parent)
                self.terminator._write__seq(self._io)

            if self.crc_present:
                pass
                self.check._write__seq(self._io)



        def _check(self):
            if self.block_header_exists:
                pass

            if self.has_restart_header:
                pass
                if self.restart_header._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"restart_header", self._root, self.restart_header._root)
                if self.restart_header._parent != self:
                    raise kaitaistruct.ConsistencyError(u"restart_header", self, self.restart_header._parent)

            if self.block_bits.num_bits != self.num_block_bits:
                raise kaitaistruct.ConsistencyError(u"block_bits", self.num_block_bits, self.block_bits.num_bits)
            if self.crc_present:
                pass
                if self.check._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"check", self._root, self.check._root)
                if self.check._parent != self:
                    raise kaitaistruct.ConsistencyError(u"check", self, self.check._parent)

            if False:
                pass

            if False:
                pass

            self._dirty = False

        @property
        def has_restart_header(self):
            """Both flags are set.
            
            .. seealso::
               TrueHD bitstream description, 3.3.7
            """
            if hasattr(self, '_m_has_restart_header'):
                return self._m_has_restart_header

            self._m_has_restart_header = (self.restart_header_exists if self.block_header_exists else False)
            return getattr(self, '_m_has_restart_header', None)

        def _invalidate_has_restart_header(self):
            del self._m_has_restart_header
        @property
        def has_terminator(self):
            """The segment ends like a terminator. 0xD234 is the top of `terminator_a`. The second word
            is 0xD234 again with `terminator_b`, or 0xE000 plus `zero_samples`, which is below the 160
            samples of the longest unit. Audio may end so by chance, about once in 27 million
            segments.
            
            .. seealso::
               TrueHD bitstream description, 4.6.2
            """
            if hasattr(self, '_m_has_terminator'):
                return self._m_has_terminator

            self._m_has_terminator = (False if self.len_after_header < 4 else  ((self.tail_a == 53812) and ( ((self.tail_b == 53812) or ( ((self.tail_b >= 57344) and (self.tail_b < 57344 + 160)) )) )) )
            return getattr(self, '_m_has_terminator', None)

        def _invalidate_has_terminator(self):
            del self._m_has_terminator
        @property
        def len_after_header(self):
            """Bytes of blocks and terminator together.
            
            .. seealso::
               TrueHD bitstream description, 3.3.6
            """
            if hasattr(self, '_m_len_after_header'):
                return self._m_len_after_header

            self._m_len_after_header = (self._io.size() - self.len_check) - (self.num_header_bits + 7) // 8
            return getattr(self, '_m_len_after_header', None)

        def _invalidate_len_after_header(self):
            del self._m_len_after_header
        @property
        def len_blocks(self):
            """Whole bytes of opaque blocks.
            
            .. seealso::
               TrueHD bitstream description, 3.3.6
            """
            if hasattr(self, '_m_len_blocks'):
                return self._m_len_blocks

            self._m_len_blocks = self.len_after_header - (4 if self.has_terminator else 0)
            return getattr(self, '_m_len_blocks', None)

        def _invalidate_len_blocks(self):
            del self._m_len_blocks
        @property
        def len_check(self):
            """Bytes of parity and CRC.
            
            .. seealso::
               TrueHD bitstream description, 4.5.3
            """
            if hasattr(self, '_m_len_check'):
                return self._m_len_check

            self._m_len_check = (2 if self.crc_present else 0)
            return getattr(self, '_m_len_check', None)

        def _invalidate_len_check(self):
            del self._m_len_check
        @property
        def num_block_bits(self):
            """Opaque bits in the last byte of the header.
            
            .. seealso::
               TrueHD bitstream description, 3.3.7
            """
            if hasattr(self, '_m_num_block_bits'):
                return self._m_num_block_bits

            self._m_num_block_bits = (8 - self.num_header_bits % 8) % 8
            return getattr(self, '_m_num_block_bits', None)

        def _invalidate_num_block_bits(self):
            del self._m_num_block_bits
        @property
        def num_header_bits(self):
            """Bits before the opaque part.
            
            .. seealso::
               TrueHD bitstream description, 3.3.7
            """
            if hasattr(self, '_m_num_header_bits'):
                return self._m_num_header_bits

            self._m_num_header_bits = (2 + self.restart_header.num_bits if self.has_restart_header else (2 if self.block_header_exists else 1))
            return getattr(self, '_m_num_header_bits', None)

        def _invalidate_num_header_bits(self):
            del self._m_num_header_bits
        @property
        def tail_a(self):
            """Look-ahead to where a terminator's first word would be.
            
            .. seealso::
               TrueHD bitstream description, 4.6.2
            """
            if self._should_write_tail_a:
                self._write_tail_a()
            if hasattr(self, '_m_tail_a'):
                return self._m_tail_a

            if not self.tail_a__enabled:
                return None

            if self.len_after_header >= 4:
                pass
                _pos = self._io.pos()
                self._io.seek((self._io.size() - self.len_check) - 4)
                self._m_tail_a = self._io.read_u2be()
                self._io.seek(_pos)

            return getattr(self, '_m_tail_a', None)

        @tail_a.setter
        def tail_a(self, v):
            self._dirty = True
            self._m_tail_a = v

        def _write_tail_a(self):
            self._should_write_tail_a = False
            if self.len_after_header >= 4:
                pass
                _pos = self._io.pos()
                self._io.seek((self._io.size() - self.len_check) - 4)
                self._io.write_u2be(self._m_tail_a)
                self._io.seek(_pos)


        @property
        def tail_b(self):
            """Look-ahead to its second word.
            
            .. seealso::
               TrueHD bitstream description, 4.6.2
            """
            if self._should_write_tail_b:
                self._write_tail_b()
            if hasattr(self, '_m_tail_b'):
                return self._m_tail_b

            if not self.tail_b__enabled:
                return None

            if self.len_after_header >= 4:
                pass
                _pos = self._io.pos()
                self._io.seek((self._io.size() - self.len_check) - 2)
                self._m_tail_b = self._io.read_u2be()
                self._io.seek(_pos)

            return getattr(self, '_m_tail_b', None)

        @tail_b.setter
        def tail_b(self, v):
            self._dirty = True
            self._m_tail_b = v

        def _write_tail_b(self):
            self._should_write_tail_b = False
            if self.len_after_header >= 4:
                pass
                _pos = self._io.pos()
                self._io.seek((self._io.size() - self.len_check) - 2)
                self._io.write_u2be(self._m_tail_b)
                self._io.seek(_pos)



    class SegmentCheck(ReadWriteKaitaiStruct):
        """Two checks over a segment, terminator included.
        
        .. seealso::
           TrueHD bitstream description, 3.3.1
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdAccessUnit.SegmentCheck, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.substream_parity = self._io.read_u1()
            self.substream_crc = self._io.read_u1()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(TruehdAccessUnit.SegmentCheck, self)._write__seq(io)
            self._io.write_u1(self.substream_parity)
            self._io.write_u1(self.substream_crc)


        def _check(self):
            self._dirty = False


    class Terminator(ReadWriteKaitaiStruct):
        """The last four bytes of a programme's last segments.
        
        .. seealso::
           TrueHD bitstream description, 3.3.6
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdAccessUnit.Terminator, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.terminator_a = self._io.read_bits_int_be(18)
            if not self.terminator_a == 215251:
                raise kaitaistruct.ValidationNotEqualError(215251, self.terminator_a, self._io, u"/types/terminator/seq/0")
            self.zero_samples_indicated = self._io.read_bits_int_be(1) != 0
            if self.zero_samples_indicated:
                pass
                self.zero_samples = self._io.read_bits_int_be(13)

            if (not (self.zero_samples_indicated)):
                pass
                self.terminator_b = self._io.read_bits_int_be(13)
                if not self.terminator_b == 4660:
                    raise kaitaistruct.ValidationNotEqualError(4660, self.terminator_b, self._io, u"/types/terminator/seq/3")

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.zero_samples_indicated:
                pass

            if (not (self.zero_samples_indicated)):
                pass



        def _write__seq(self, io=None):
            super(TruehdAccessUnit.Terminator, self)._write__seq(io)
            self._io.write_bits_int_be(18, self.terminator_a)
            self._io.write_bits_int_be(1, int(self.zero_samples_indicated))
            if self.zero_samples_indicated:
                pass
                self._io.write_bits_int_be(13, self.zero_samples)

            if (not (self.zero_samples_indicated)):
                pass
                self._io.write_bits_int_be(13, self.terminator_b)



        def _check(self):
            if not self.terminator_a == 215251:
                raise kaitaistruct.ValidationNotEqualError(215251, self.terminator_a, None, u"/types/terminator/seq/0")
            if self.zero_samples_indicated:
                pass

            if (not (self.zero_samples_indicated)):
                pass
                if not self.terminator_b == 4660:
                    raise kaitaistruct.ValidationNotEqualError(4660, self.terminator_b, None, u"/types/terminator/seq/3")

            self._dirty = False


    @property
    def ch6_fifo_size(self):
        """The same for a decoder of the 6-channel presentation.
        
        .. seealso::
           Not specified; the practice of other implementations
        """
        if hasattr(self, '_m_ch6_fifo_size'):
            return self._m_ch6_fifo_size

        self._m_ch6_fifo_size = 90000
        return getattr(self, '_m_ch6_fifo_size', None)

    def _invalidate_ch6_fifo_size(self):
        del self._m_ch6_fifo_size
    @property
    def fifo_size(self):
        """Bytes of FIFO that every decoder has.
        
        .. seealso::
           TrueHD bitstream description, 2.7
        """
        if hasattr(self, '_m_fifo_size'):
            return self._m_fifo_size

        self._m_fifo_size = 120000
        return getattr(self, '_m_fifo_size', None)

    def _invalidate_fifo_size(self):
        del self._m_fifo_size
    @property
    def format_peek(self):
        """Look-ahead to the second half of `format_sync`.
        
        .. seealso::
           TrueHD bitstream description, 3.1
        """
        if self._should_write_format_peek:
            self._write_format_peek()
        if hasattr(self, '_m_format_peek'):
            return self._m_format_peek

        if not self.format_peek__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(6)
        self._m_format_peek = self._io.read_u2be()
        self._io.seek(_pos)
        return getattr(self, '_m_format_peek', None)

    @format_peek.setter
    def format_peek(self, v):
        self._dirty = True
        self._m_format_peek = v

    def _write_format_peek(self):
        self._should_write_format_peek = False
        _pos = self._io.pos()
        self._io.seek(6)
        self._io.write_u2be(self._m_format_peek)
        self._io.seek(_pos)

    @property
    def is_fba_sync(self):
        """The unit holds a TrueHD major sync.
        
        .. seealso::
           TrueHD bitstream description, 4.2.1
        """
        if hasattr(self, '_m_is_fba_sync'):
            return self._m_is_fba_sync

        self._m_is_fba_sync =  ((self.sync_peek == 63602) and (self.format_peek == 28602)) 
        return getattr(self, '_m_is_fba_sync', None)

    def _invalidate_is_fba_sync(self):
        del self._m_is_fba_sync
    @property
    def is_fbb_sync(self):
        """The unit holds a DVD-Audio major sync.
        
        .. seealso::
           TrueHD bitstream description, 1.2
        """
        if hasattr(self, '_m_is_fbb_sync'):
            return self._m_is_fbb_sync

        self._m_is_fbb_sync =  ((self.sync_peek == 63602) and (self.format_peek == 28603)) 
        return getattr(self, '_m_is_fbb_sync', None)

    def _invalidate_is_fbb_sync(self):
        del self._m_is_fbb_sync
    @property
    def max_delay_ms(self):
        """Longest wait in the FIFO that decoders are known to accept, in milliseconds.
        
        .. seealso::
           Not specified; the practice of other implementations
        """
        if hasattr(self, '_m_max_delay_ms'):
            return self._m_max_delay_ms

        self._m_max_delay_ms = 75
        return getattr(self, '_m_max_delay_ms', None)

    def _invalidate_max_delay_ms(self):
        del self._m_max_delay_ms
    @property
    def max_steps_per_unit(self):
        """Encoders let `input_timing` advance by at least a unit's duration divided by this.
        
        .. seealso::
           Not specified; the practice of other implementations
        """
        if hasattr(self, '_m_max_steps_per_unit'):
            return self._m_max_steps_per_unit

        self._m_max_steps_per_unit = 4
        return getattr(self, '_m_max_steps_per_unit', None)

    def _invalidate_max_steps_per_unit(self):
        del self._m_max_steps_per_unit
    @property
    def min_sync_interval(self):
        """Fewest access units from one major sync to the next.
        
        .. seealso::
           TrueHD bitstream description, 2.5
        """
        if hasattr(self, '_m_min_sync_interval'):
            return self._m_min_sync_interval

        self._m_min_sync_interval = 8
        return getattr(self, '_m_min_sync_interval', None)

    def _invalidate_min_sync_interval(self):
        del self._m_min_sync_interval
    @property
    def num_substreams(self):
        """Substreams in this unit.
        
        .. seealso::
           TrueHD bitstream description, 4.2.7
        """
        if hasattr(self, '_m_num_substreams'):
            return self._m_num_substreams

        self._m_num_substreams = (self.major_sync_info.substreams if self.is_fba_sync else (self.fbb_major_sync_info.substreams if self.is_fbb_sync else self.inherited_substreams))
        return getattr(self, '_m_num_substreams', None)

    def _invalidate_num_substreams(self):
        del self._m_num_substreams
    @property
    def packer_bytes_per_unit(self):
        """Bytes that pass over HDMI in the duration of one unit. The packer, which fills that
        link, places each unit by its `input_timing` and pads the rest.
        
        .. seealso::
           Not specified; the practice of other implementations
        """
        if hasattr(self, '_m_packer_bytes_per_unit'):
            return self._m_packer_bytes_per_unit

        self._m_packer_bytes_per_unit = 2560
        return getattr(self, '_m_packer_bytes_per_unit', None)

    def _invalidate_packer_bytes_per_unit(self):
        del self._m_packer_bytes_per_unit
    @property
    def packer_max_padding(self):
        """Bytes of padding at which a packer gives up. It is half of a MAT frame of 61,424 bytes.
        
        .. seealso::
           Not specified; the practice of other implementations
        """
        if hasattr(self, '_m_packer_max_padding'):
            return self._m_packer_max_padding

        self._m_packer_max_padding = 30712
        return getattr(self, '_m_packer_max_padding', None)

    def _invalidate_packer_max_padding(self):
        del self._m_packer_max_padding
    @property
    def substream_0_fifo_size(self):
        """Bytes of FIFO that a decoder of substream 0 alone is known to have.
        
        .. seealso::
           Not specified; the practice of other implementations
        """
        if hasattr(self, '_m_substream_0_fifo_size'):
            return self._m_substream_0_fifo_size

        self._m_substream_0_fifo_size = 30000
        return getattr(self, '_m_substream_0_fifo_size', None)

    def _invalidate_substream_0_fifo_size(self):
        del self._m_substream_0_fifo_size
    @property
    def sync_peek(self):
        """Look-ahead to where a major sync would start.
        
        .. seealso::
           TrueHD bitstream description, 3.1
        """
        if self._should_write_sync_peek:
            self._write_sync_peek()
        if hasattr(self, '_m_sync_peek'):
            return self._m_sync_peek

        if not self.sync_peek__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(4)
        self._m_sync_peek = self._io.read_u2be()
        self._io.seek(_pos)
        return getattr(self, '_m_sync_peek', None)

    @sync_peek.setter
    def sync_peek(self, v):
        self._dirty = True
        self._m_sync_peek = v

    def _write_sync_peek(self):
        self._should_write_sync_peek = False
        _pos = self._io.pos()
        self._io.seek(4)
        self._io.write_u2be(self._m_sync_peek)
        self._io.seek(_pos)


