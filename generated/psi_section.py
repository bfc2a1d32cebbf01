# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import mpeg_descriptors
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class PsiSection(ReadWriteKaitaiStruct):
    """One section of program specific information. It must fill the stream it is read from.
    
    .. seealso::
       ISO/IEC 13818-1, 2.4.4
    """

    class StreamType(IntEnum):
        mpeg1_video = 1
        mpeg2_video = 2
        mpeg1_audio = 3
        mpeg2_audio = 4
        private_sections = 5
        private_pes = 6
        dsm_cc_encapsulation = 10
        dsm_cc_messages = 11
        dsm_cc_descriptors = 12
        dsm_cc_sections = 13
        aac_adts = 15
        mpeg4_video = 16
        aac_latm = 17
        metadata_pes = 21
        avc = 27
        mpeg4_audio = 28
        mvc = 32
        jpeg_2000 = 33
        hevc = 36
        mpegh_audio = 45
        jpeg_xs = 50
        vvc = 51
        bluray_lpcm = 128
        ac3 = 129
        bluray_dts = 130
        bluray_truehd = 131
        bluray_eac3 = 132
        bluray_dts_hd = 133
        bluray_dts_hd_master = 134
        atsc_eac3 = 135
        atsc_dts_hd = 136
        other_dts = 138
        bluray_subtitles = 144
        bluray_menu = 145
        bluray_secondary_eac3 = 161
        bluray_secondary_dts = 162
        vc1 = 234

    class Table(IntEnum):
        program_association = 0
        program_map = 2
    def __init__(self, _io=None, _parent=None, _root=None):
        super(PsiSection, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.table_id = self._io.read_u1()
        self.section_syntax_indicator = self._io.read_bits_int_be(1) != 0
        self.private_indicator = self._io.read_bits_int_be(1) != 0
        self.reserved1 = self._io.read_bits_int_be(2)
        self.section_length = self._io.read_bits_int_be(12)
        self.table_id_extension = self._io.read_u2be()
        self.reserved2 = self._io.read_bits_int_be(2)
        self.version_number = self._io.read_bits_int_be(5)
        self.current_next_indicator = self._io.read_bits_int_be(1) != 0
        self.section_number = self._io.read_u1()
        self.last_section_number = self._io.read_u1()
        if self.table_id == int(PsiSection.Table.program_association):
            pass
            self._raw_pat = self._io.read_bytes(self.len_body)
            _io__raw_pat = KaitaiStream(BytesIO(self._raw_pat))
            self.pat = PsiSection.PatBody(_io__raw_pat, self, self._root)
            self.pat._read()

        if self.table_id == int(PsiSection.Table.program_map):
            pass
            self._raw_pmt = self._io.read_bytes(self.len_body)
            _io__raw_pmt = KaitaiStream(BytesIO(self._raw_pmt))
            self.pmt = PsiSection.PmtBody(_io__raw_pmt, self, self._root)
            self.pmt._read()

        if  ((self.table_id != int(PsiSection.Table.program_association)) and (self.table_id != int(PsiSection.Table.program_map))) :
            pass
            self.other = self._io.read_bytes(self.len_body)

        self.crc_32 = self._io.read_u4be()
        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.table_id == int(PsiSection.Table.program_association):
            pass
            self.pat._fetch_instances()

        if self.table_id == int(PsiSection.Table.program_map):
            pass
            self.pmt._fetch_instances()

        if  ((self.table_id != int(PsiSection.Table.program_association)) and (self.table_id != int(PsiSection.Table.program_map))) :
            pass



    def _write__seq(self, io=None):
        super(PsiSection, self)._write__seq(io)
        self._io.write_u1(self.table_id)
        self._io.write_bits_int_be(1, int(self.section_syntax_indicator))
        self._io.write_bits_int_be(1, int(self.private_indicator))
        self._io.write_bits_int_be(2, self.reserved1)
        self._io.write_bits_int_be(12, self.section_length)
        self._io.write_u2be(self.table_id_extension)
        self._io.write_bits_int_be(2, self.reserved2)
        self._io.write_bits_int_be(5, self.version_number)
        self._io.write_bits_int_be(1, int(self.current_next_indicator))
        self._io.write_u1(self.section_number)
        self._io.write_u1(self.last_section_number)
        if self.table_id == int(PsiSection.Table.program_association):
            pass
            _io__raw_pat = KaitaiStream(BytesIO(bytearray(self.len_body)))
            self._io.add_child_stream(_io__raw_pat)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.len_body))
            def handler(parent, _io__raw_pat=_io__raw_pat):
                self._raw_pat = _io__raw_pat.to_byte_array()
                if len(self._raw_pat) != self.len_body:
                    raise kaitaistruct.ConsistencyError(u"raw(pat)", self.len_body, len(self._raw_pat))
                parent.write_bytes(self._raw_pat)
            _io__raw_pat.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.pat._write__seq(_io__raw_pat)

        if self.table_id == int(PsiSection.Table.program_map):
            pass
            _io__raw_pmt = KaitaiStream(BytesIO(bytearray(self.len_body)))
            self._io.add_child_stream(_io__raw_pmt)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.len_body))
            def handler(parent, _io__raw_pmt=_io__raw_pmt):
                self._raw_pmt = _io__raw_pmt.to_byte_array()
                if len(self._raw_pmt) != self.len_body:
                    raise kaitaistruct.ConsistencyError(u"raw(pmt)", self.len_body, len(self._raw_pmt))
                parent.write_bytes(self._raw_pmt)
            _io__raw_pmt.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.pmt._write__seq(_io__raw_pmt)

        if  ((self.table_id != int(PsiSection.Table.program_association)) and (self.table_id != int(PsiSection.Table.program_map))) :
            pass
            self._io.write_bytes(self.other)

        self._io.write_u4be(self.crc_32)


    def _check(self):
        if self.table_id == int(PsiSection.Table.program_association):
            pass
            if self.pat._root != self._root:
                raise kaitaistruct.ConsistencyError(u"pat", self._root, self.pat._root)
            if self.pat._parent != self:
                raise kaitaistruct.ConsistencyError(u"pat", self, self.pat._parent)

        if self.table_id == int(PsiSection.Table.program_map):
            pass
            if self.pmt._root != self._root:
                raise kaitaistruct.ConsistencyError(u"pmt", self._root, self.pmt._root)
            if self.pmt._parent != self:
                raise kaitaistruct.ConsistencyError(u"pmt", self, self.pmt._parent)

        if  ((self.table_id != int(PsiSection.Table.program_association)) and (self.table_id != int(PsiSection.Table.program_map))) :
            pass
            if len(self.other) != self.len_body:
                raise kaitaistruct.ConsistencyError(u"other", self.len_body, len(self.other))

        self._dirty = False

    class PatBody(ReadWriteKaitaiStruct):
        """The body of a program association section.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.4.3
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PsiSection.PatBody, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.programs = []
            i = 0
            while not self._io.is_eof():
                _t_programs = PsiSection.Program(self._io, self, self._root)
                try:
                    _t_programs._read()
                finally:
                    self.programs.append(_t_programs)
                i += 1

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.programs)):
                pass
                self.programs[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(PsiSection.PatBody, self)._write__seq(io)
            for i in range(len(self.programs)):
                pass
                if self._io.is_eof():
                    raise kaitaistruct.ConsistencyError(u"programs", 0, self._io.size() - self._io.pos())
                self.programs[i]._write__seq(self._io)

            if not self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"programs", 0, self._io.size() - self._io.pos())


        def _check(self):
            for i in range(len(self.programs)):
                pass
                if self.programs[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"programs", self._root, self.programs[i]._root)
                if self.programs[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"programs", self, self.programs[i]._parent)

            self._dirty = False


    class PmtBody(ReadWriteKaitaiStruct):
        """The body of a program map section.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.4.8
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PsiSection.PmtBody, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.reserved1 = self._io.read_bits_int_be(3)
            self.pcr_pid = self._io.read_bits_int_be(13)
            self.reserved2 = self._io.read_bits_int_be(4)
            self.program_info_length = self._io.read_bits_int_be(12)
            self._raw_program_info = self._io.read_bytes(self.program_info_length)
            _io__raw_program_info = KaitaiStream(BytesIO(self._raw_program_info))
            self.program_info = mpeg_descriptors.MpegDescriptors(_io__raw_program_info)
            self.program_info._read()
            self.streams = []
            i = 0
            while not self._io.is_eof():
                _t_streams = PsiSection.Stream(self._io, self, self._root)
                try:
                    _t_streams._read()
                finally:
                    self.streams.append(_t_streams)
                i += 1

            self._dirty = False


        def _fetch_instances(self):
            pass
            self.program_info._fetch_instances()
            for i in range(len(self.streams)):
                pass
                self.streams[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(PsiSection.PmtBody, self)._write__seq(io)
            self._io.write_bits_int_be(3, self.reserved1)
            self._io.write_bits_int_be(13, self.pcr_pid)
            self._io.write_bits_int_be(4, self.reserved2)
            self._io.write_bits_int_be(12, self.program_info_length)
            _io__raw_program_info = KaitaiStream(BytesIO(bytearray(self.program_info_length)))
            self._io.add_child_stream(_io__raw_program_info)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.program_info_length))
            def handler(parent, _io__raw_program_info=_io__raw_program_info):
                self._raw_program_info = _io__raw_program_info.to_byte_array()
                if len(self._raw_program_info) != self.program_info_length:
                    raise kaitaistruct.ConsistencyError(u"raw(program_info)", self.program_info_length, len(self._raw_program_info))
                parent.write_bytes(self._raw_program_info)
            _io__raw_program_info.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.program_info._write__seq(_io__raw_program_info)
            for i in range(len(self.streams)):
                pass
                if self._io.is_eof():
                    raise kaitaistruct.ConsistencyError(u"streams", 0, self._io.size() - self._io.pos())
                self.streams[i]._write__seq(self._io)

            if not self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"streams", 0, self._io.size() - self._io.pos())


        def _check(self):
            for i in range(len(self.streams)):
                pass
                if self.streams[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"streams", self._root, self.streams[i]._root)
                if self.streams[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"streams", self, self.streams[i]._parent)

            self._dirty = False


    class Pointer(ReadWriteKaitaiStruct):
        """Opens the payload of a transport packet in which a section starts. It is no part of the section.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.4.1
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PsiSection.Pointer, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.pointer_field = self._io.read_u1()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(PsiSection.Pointer, self)._write__seq(io)
            self._io.write_u1(self.pointer_field)


        def _check(self):
            self._dirty = False


    class Program(ReadWriteKaitaiStruct):
        """Points to one PMT.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.4.5
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PsiSection.Program, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.program_number = self._io.read_u2be()
            self.reserved = self._io.read_bits_int_be(3)
            self.pid = self._io.read_bits_int_be(13)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(PsiSection.Program, self)._write__seq(io)
            self._io.write_u2be(self.program_number)
            self._io.write_bits_int_be(3, self.reserved)
            self._io.write_bits_int_be(13, self.pid)


        def _check(self):
            self._dirty = False


    class Stream(ReadWriteKaitaiStruct):
        """Announces one elementary stream.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.4.9
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PsiSection.Stream, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.stream_type = KaitaiStream.resolve_enum(PsiSection.StreamType, self._io.read_u1())
            self.reserved1 = self._io.read_bits_int_be(3)
            self.elementary_pid = self._io.read_bits_int_be(13)
            self.reserved2 = self._io.read_bits_int_be(4)
            self.es_info_length = self._io.read_bits_int_be(12)
            self._raw_es_info = self._io.read_bytes(self.es_info_length)
            _io__raw_es_info = KaitaiStream(BytesIO(self._raw_es_info))
            self.es_info = mpeg_descriptors.MpegDescriptors(_io__raw_es_info)
            self.es_info._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.es_info._fetch_instances()


        def _write__seq(self, io=None):
            super(PsiSection.Stream, self)._write__seq(io)
            self._io.write_u1(int(self.stream_type))
            self._io.write_bits_int_be(3, self.reserved1)
            self._io.write_bits_int_be(13, self.elementary_pid)
            self._io.write_bits_int_be(4, self.reserved2)
            self._io.write_bits_int_be(12, self.es_info_length)
            _io__raw_es_info = KaitaiStream(BytesIO(bytearray(self.es_info_length)))
            self._io.add_child_stream(_io__raw_es_info)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.es_info_length))
            def handler(parent, _io__raw_es_info=_io__raw_es_info):
                self._raw_es_info = _io__raw_es_info.to_byte_array()
                if len(self._raw_es_info) != self.es_info_length:
                    raise kaitaistruct.ConsistencyError(u"raw(es_info)", self.es_info_length, len(self._raw_es_info))
                parent.write_bytes(self._raw_es_info)
            _io__raw_es_info.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.es_info._write__seq(_io__raw_es_info)


        def _check(self):
            self._dirty = False


    @property
    def len_body(self):
        """Bytes between the header and the CRC.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.4.5
        """
        if hasattr(self, '_m_len_body'):
            return self._m_len_body

        self._m_len_body = self.section_length - 9
        return getattr(self, '_m_len_body', None)

    def _invalidate_len_body(self):
        del self._m_len_body
    @property
    def max_section_length(self):
        """The greatest `section_length` of a PAT or PMT.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.4.5
        """
        if hasattr(self, '_m_max_section_length'):
            return self._m_max_section_length

        self._m_max_section_length = 1021
        return getattr(self, '_m_max_section_length', None)

    def _invalidate_max_section_length(self):
        del self._m_max_section_length
    @property
    def named_table_id(self):
        """The code in `table_id`, by name.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.4.4
        """
        if hasattr(self, '_m_named_table_id'):
            return self._m_named_table_id

        self._m_named_table_id = KaitaiStream.resolve_enum(PsiSection.Table, self.table_id)
        return getattr(self, '_m_named_table_id', None)

    def _invalidate_named_table_id(self):
        del self._m_named_table_id
    @property
    def stuffing_byte(self):
        """In place of a `table_id`, fills the rest of a transport packet.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.4
        """
        if hasattr(self, '_m_stuffing_byte'):
            return self._m_stuffing_byte

        self._m_stuffing_byte = 255
        return getattr(self, '_m_stuffing_byte', None)

    def _invalidate_stuffing_byte(self):
        del self._m_stuffing_byte

