# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class PesHeader(ReadWriteKaitaiStruct):
    """What comes before the elementary stream's bytes in a packetised elementary stream.
    
    .. seealso::
       ISO/IEC 13818-1, 2.4.3.6
    """

    class BlurayPart(IntEnum):
        core = 113
        extension = 114
        companion = 118

    class StreamKind(IntEnum):
        program_stream_map = 188
        private_stream_1 = 189
        padding_stream = 190
        private_stream_2 = 191
        extended_stream_id = 253
    def __init__(self, _io=None, _parent=None, _root=None):
        super(PesHeader, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.packet_start_code_prefix = self._io.read_bits_int_be(24)
        if not self.packet_start_code_prefix == 1:
            raise kaitaistruct.ValidationNotEqualError(1, self.packet_start_code_prefix, self._io, u"/seq/0")
        self.stream_id = self._io.read_u1()
        self.pes_packet_length = self._io.read_u2be()
        if self.has_options:
            pass
            self.options = PesHeader.OptionFields(self._io, self, self._root)
            self.options._read()

        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.has_options:
            pass
            self.options._fetch_instances()



    def _write__seq(self, io=None):
        super(PesHeader, self)._write__seq(io)
        self._io.write_bits_int_be(24, self.packet_start_code_prefix)
        self._io.write_u1(self.stream_id)
        self._io.write_u2be(self.pes_packet_length)
        if self.has_options:
            pass
            self.options._write__seq(self._io)



    def _check(self):
        if not self.packet_start_code_prefix == 1:
            raise kaitaistruct.ValidationNotEqualError(1, self.packet_start_code_prefix, None, u"/seq/0")
        if self.has_options:
            pass
            if self.options._root != self._root:
                raise kaitaistruct.ConsistencyError(u"options", self._root, self.options._root)
            if self.options._parent != self:
                raise kaitaistruct.ConsistencyError(u"options", self, self.options._parent)

        self._dirty = False

    class HeaderData(ReadWriteKaitaiStruct):
        """The timestamps, and whatever else the flags announce.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.7
        """
        def __init__(self, pts_flag, dts_flag, _io=None, _parent=None, _root=None):
            super(PesHeader.HeaderData, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.pts_flag = pts_flag
            self.dts_flag = dts_flag

        def _read(self):
            if self.pts_flag:
                pass
                self.pts = PesHeader.Timestamp(self._io, self, self._root)
                self.pts._read()

            if  ((self.pts_flag) and (self.dts_flag)) :
                pass
                self.dts = PesHeader.Timestamp(self._io, self, self._root)
                self.dts._read()

            self.rest = self._io.read_bytes_full()
            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.pts_flag:
                pass
                self.pts._fetch_instances()

            if  ((self.pts_flag) and (self.dts_flag)) :
                pass
                self.dts._fetch_instances()



        def _write__seq(self, io=None):
            super(PesHeader.HeaderData, self)._write__seq(io)
            if self.pts_flag:
                pass
                self.pts._write__seq(self._io)

            if  ((self.pts_flag) and (self.dts_flag)) :
                pass
                self.dts._write__seq(self._io)

            self._io.write_bytes(self.rest)
            if not self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"rest", 0, self._io.size() - self._io.pos())


        def _check(self):
            if self.pts_flag:
                pass
                if self.pts._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"pts", self._root, self.pts._root)
                if self.pts._parent != self:
                    raise kaitaistruct.ConsistencyError(u"pts", self, self.pts._parent)

            if  ((self.pts_flag) and (self.dts_flag)) :
                pass
                if self.dts._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"dts", self._root, self.dts._root)
                if self.dts._parent != self:
                    raise kaitaistruct.ConsistencyError(u"dts", self, self.dts._parent)

            self._dirty = False


    class IdExtension(ReadWriteKaitaiStruct):
        """The PES extension in the form that Blu-ray uses, where it holds only `stream_id_extension`.
        It follows the timestamps when no other optional field is present.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.6
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PesHeader.IdExtension, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.other_flags = self._io.read_bits_int_be(4)
            self.reserved = self._io.read_bits_int_be(3)
            self.pes_extension_flag_2 = self._io.read_bits_int_be(1) != 0
            self.marker = self._io.read_bits_int_be(1) != 0
            self.pes_extension_field_length = self._io.read_bits_int_be(7)
            self.stream_id_extension_flag = self._io.read_bits_int_be(1) != 0
            self.stream_id_extension = KaitaiStream.resolve_enum(PesHeader.BlurayPart, self._io.read_bits_int_be(7))
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(PesHeader.IdExtension, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.other_flags)
            self._io.write_bits_int_be(3, self.reserved)
            self._io.write_bits_int_be(1, int(self.pes_extension_flag_2))
            self._io.write_bits_int_be(1, int(self.marker))
            self._io.write_bits_int_be(7, self.pes_extension_field_length)
            self._io.write_bits_int_be(1, int(self.stream_id_extension_flag))
            self._io.write_bits_int_be(7, int(self.stream_id_extension))


        def _check(self):
            self._dirty = False


    class OptionFields(ReadWriteKaitaiStruct):
        """The part of the header that most streams have.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.7
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PesHeader.OptionFields, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.marker = self._io.read_bits_int_be(2)
            if not self.marker == 2:
                raise kaitaistruct.ValidationNotEqualError(2, self.marker, self._io, u"/types/option_fields/seq/0")
            self.pes_scrambling_control = self._io.read_bits_int_be(2)
            self.pes_priority = self._io.read_bits_int_be(1) != 0
            self.data_alignment_indicator = self._io.read_bits_int_be(1) != 0
            self.copyright = self._io.read_bits_int_be(1) != 0
            self.original_or_copy = self._io.read_bits_int_be(1) != 0
            self.pts_flag = self._io.read_bits_int_be(1) != 0
            self.dts_flag = self._io.read_bits_int_be(1) != 0
            self.escr_flag = self._io.read_bits_int_be(1) != 0
            self.es_rate_flag = self._io.read_bits_int_be(1) != 0
            self.dsm_trick_mode_flag = self._io.read_bits_int_be(1) != 0
            self.additional_copy_info_flag = self._io.read_bits_int_be(1) != 0
            self.pes_crc_flag = self._io.read_bits_int_be(1) != 0
            self.pes_extension_flag = self._io.read_bits_int_be(1) != 0
            self.pes_header_data_length = self._io.read_u1()
            self._raw_data = self._io.read_bytes(self.pes_header_data_length)
            _io__raw_data = KaitaiStream(BytesIO(self._raw_data))
            self.data = PesHeader.HeaderData(self.pts_flag, self.dts_flag, _io__raw_data, self, self._root)
            self.data._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.data._fetch_instances()


        def _write__seq(self, io=None):
            super(PesHeader.OptionFields, self)._write__seq(io)
            self._io.write_bits_int_be(2, self.marker)
            self._io.write_bits_int_be(2, self.pes_scrambling_control)
            self._io.write_bits_int_be(1, int(self.pes_priority))
            self._io.write_bits_int_be(1, int(self.data_alignment_indicator))
            self._io.write_bits_int_be(1, int(self.copyright))
            self._io.write_bits_int_be(1, int(self.original_or_copy))
            self._io.write_bits_int_be(1, int(self.pts_flag))
            self._io.write_bits_int_be(1, int(self.dts_flag))
            self._io.write_bits_int_be(1, int(self.escr_flag))
            self._io.write_bits_int_be(1, int(self.es_rate_flag))
            self._io.write_bits_int_be(1, int(self.dsm_trick_mode_flag))
            self._io.write_bits_int_be(1, int(self.additional_copy_info_flag))
            self._io.write_bits_int_be(1, int(self.pes_crc_flag))
            self._io.write_bits_int_be(1, int(self.pes_extension_flag))
            self._io.write_u1(self.pes_header_data_length)
            _io__raw_data = KaitaiStream(BytesIO(bytearray(self.pes_header_data_length)))
            self._io.add_child_stream(_io__raw_data)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.pes_header_data_length))
            def handler(parent, _io__raw_data=_io__raw_data):
                self._raw_data = _io__raw_data.to_byte_array()
                if len(self._raw_data) != self.pes_header_data_length:
                    raise kaitaistruct.ConsistencyError(u"raw(data)", self.pes_header_data_length, len(self._raw_data))
                parent.write_bytes(self._raw_data)
            _io__raw_data.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.data._write__seq(_io__raw_data)


        def _check(self):
            if not self.marker == 2:
                raise kaitaistruct.ValidationNotEqualError(2, self.marker, None, u"/types/option_fields/seq/0")
            if self.data._root != self._root:
                raise kaitaistruct.ConsistencyError(u"data", self._root, self.data._root)
            if self.data._parent != self:
                raise kaitaistruct.ConsistencyError(u"data", self, self.data._parent)
            if self.data.pts_flag != self.pts_flag:
                raise kaitaistruct.ConsistencyError(u"data", self.pts_flag, self.data.pts_flag)
            if self.data.dts_flag != self.dts_flag:
                raise kaitaistruct.ConsistencyError(u"data", self.dts_flag, self.data.dts_flag)
            self._dirty = False


    class Timestamp(ReadWriteKaitaiStruct):
        """Thirty-three bits that count at 90 kHz, in three parts.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.7
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PesHeader.Timestamp, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.prefix = self._io.read_bits_int_be(4)
            self.high = self._io.read_bits_int_be(3)
            self.marker1 = self._io.read_bits_int_be(1) != 0
            self.middle = self._io.read_bits_int_be(15)
            self.marker2 = self._io.read_bits_int_be(1) != 0
            self.low = self._io.read_bits_int_be(15)
            self.marker3 = self._io.read_bits_int_be(1) != 0
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(PesHeader.Timestamp, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.prefix)
            self._io.write_bits_int_be(3, self.high)
            self._io.write_bits_int_be(1, int(self.marker1))
            self._io.write_bits_int_be(15, self.middle)
            self._io.write_bits_int_be(1, int(self.marker2))
            self._io.write_bits_int_be(15, self.low)
            self._io.write_bits_int_be(1, int(self.marker3))


        def _check(self):
            self._dirty = False

        @property
        def pts_only_prefix(self):
            """The prefix of a PTS with no DTS.
            
            .. seealso::
               ISO/IEC 13818-1, 2.4.3.7
            """
            if hasattr(self, '_m_pts_only_prefix'):
                return self._m_pts_only_prefix

            self._m_pts_only_prefix = 2
            return getattr(self, '_m_pts_only_prefix', None)

        def _invalidate_pts_only_prefix(self):
            del self._m_pts_only_prefix

    @property
    def first_audio_id(self):
        """The first `stream_id` of MPEG audio.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.7
        """
        if hasattr(self, '_m_first_audio_id'):
            return self._m_first_audio_id

        self._m_first_audio_id = 192
        return getattr(self, '_m_first_audio_id', None)

    def _invalidate_first_audio_id(self):
        del self._m_first_audio_id
    @property
    def first_video_id(self):
        """The first `stream_id` of video, which follows those of MPEG audio.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.7
        """
        if hasattr(self, '_m_first_video_id'):
            return self._m_first_video_id

        self._m_first_video_id = 224
        return getattr(self, '_m_first_video_id', None)

    def _invalidate_first_video_id(self):
        del self._m_first_video_id
    @property
    def has_options(self):
        """All but a few kinds of stream have the longer header.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.6
        """
        if hasattr(self, '_m_has_options'):
            return self._m_has_options

        self._m_has_options =  ((self.stream_id != 188) and (self.stream_id != 190) and (self.stream_id != 191) and (self.stream_id != 240) and (self.stream_id != 241) and (self.stream_id != 242) and (self.stream_id != 248) and (self.stream_id != 255)) 
        return getattr(self, '_m_has_options', None)

    def _invalidate_has_options(self):
        del self._m_has_options
    @property
    def named_stream_id(self):
        """The code in `stream_id`, by name.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.7
        """
        if hasattr(self, '_m_named_stream_id'):
            return self._m_named_stream_id

        self._m_named_stream_id = KaitaiStream.resolve_enum(PesHeader.StreamKind, self.stream_id)
        return getattr(self, '_m_named_stream_id', None)

    def _invalidate_named_stream_id(self):
        del self._m_named_stream_id

