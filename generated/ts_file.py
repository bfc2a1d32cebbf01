# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import pes_header
from . import ts_packet
from . import psi_section


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class TsFile(ReadWriteKaitaiStruct):
    """A whole, undamaged transport stream of 188, 192 or 204-byte packets. An entry has the PAT, PMT or
    PES header that starts in its packet, if it ends there too. For a longer section, join the payloads
    and hand them to `psi_section`.
    
    .. seealso::
       ISO/IEC 13818-1, 2.4.3.1
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(TsFile, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._should_write_byte_188 = False
        self.byte_188__enabled = True
        self._should_write_byte_204 = False
        self.byte_204__enabled = True
        self._should_write_first_byte = False
        self.first_byte__enabled = True

    def _read(self):
        self.entries = []
        i = 0
        while not self._io.is_eof():
            _t_entries = TsFile.Entry(self.is_timestamped, self.is_protected, self._io, self, self._root)
            try:
                _t_entries._read()
            finally:
                self.entries.append(_t_entries)
            i += 1

        self._dirty = False


    def _fetch_instances(self):
        pass
        for i in range(len(self.entries)):
            pass
            self.entries[i]._fetch_instances()

        _ = self.byte_188
        if hasattr(self, '_m_byte_188'):
            pass

        _ = self.byte_204
        if hasattr(self, '_m_byte_204'):
            pass

        _ = self.first_byte
        if hasattr(self, '_m_first_byte'):
            pass



    def _write__seq(self, io=None):
        super(TsFile, self)._write__seq(io)
        self._should_write_byte_188 = False
        self._should_write_byte_204 = False
        self._should_write_first_byte = False
        for i in range(len(self.entries)):
            pass
            if self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"entries", 0, self._io.size() - self._io.pos())
            if self.entries[i].is_timestamped != self.is_timestamped:
                raise kaitaistruct.ConsistencyError(u"entries", self.is_timestamped, self.entries[i].is_timestamped)
            if self.entries[i].is_protected != self.is_protected:
                raise kaitaistruct.ConsistencyError(u"entries", self.is_protected, self.entries[i].is_protected)
            self.entries[i]._write__seq(self._io)

        if not self._io.is_eof():
            raise kaitaistruct.ConsistencyError(u"entries", 0, self._io.size() - self._io.pos())


    def _check(self):
        for i in range(len(self.entries)):
            pass
            if self.entries[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"entries", self._root, self.entries[i]._root)
            if self.entries[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"entries", self, self.entries[i]._parent)

        if False:
            pass

        if False:
            pass

        if False:
            pass

        self._dirty = False

    class Entry(ReadWriteKaitaiStruct):
        """One packet, with what a recording adds to it.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.2
        """
        def __init__(self, is_timestamped, is_protected, _io=None, _parent=None, _root=None):
            super(TsFile.Entry, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.is_timestamped = is_timestamped
            self.is_protected = is_protected
            self._should_write_payload_peek = False
            self.payload_peek__enabled = True
            self._should_write_pes = False
            self.pes__enabled = True
            self._should_write_pes_length_peek = False
            self.pes_length_peek__enabled = True
            self._should_write_section = False
            self.section__enabled = True
            self._should_write_section_peek = False
            self.section_peek__enabled = True

        def _read(self):
            if self.is_timestamped:
                pass
                self.extra_header = TsFile.ExtraHeader(self._io, self, self._root)
                self.extra_header._read()

            self._raw_packet = self._io.read_bytes(188)
            _io__raw_packet = KaitaiStream(BytesIO(self._raw_packet))
            self.packet = ts_packet.TsPacket(_io__raw_packet)
            self.packet._read()
            if self.is_protected:
                pass
                self.parity = self._io.read_bytes(16)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.is_timestamped:
                pass
                self.extra_header._fetch_instances()

            self.packet._fetch_instances()
            if self.is_protected:
                pass

            _ = self.payload_peek
            if hasattr(self, '_m_payload_peek'):
                pass

            _ = self.pes
            if hasattr(self, '_m_pes'):
                pass
                self._m_pes._fetch_instances()

            _ = self.pes_length_peek
            if hasattr(self, '_m_pes_length_peek'):
                pass

            _ = self.section
            if hasattr(self, '_m_section'):
                pass
                self._m_section._fetch_instances()

            _ = self.section_peek
            if hasattr(self, '_m_section_peek'):
                pass



        def _write__seq(self, io=None):
            super(TsFile.Entry, self)._write__seq(io)
            self._should_write_payload_peek = False
            self._should_write_pes = False
            self._should_write_pes_length_peek = False
            self._should_write_section = False
            self._should_write_section_peek = False
            if self.is_timestamped:
                pass
                self.extra_header._write__seq(self._io)

            _io__raw_packet = KaitaiStream(BytesIO(bytearray(188)))
            self._io.add_child_stream(_io__raw_packet)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (188))
            def handler(parent, _io__raw_packet=_io__raw_packet):
                self._raw_packet = _io__raw_packet.to_byte_array()
                if len(self._raw_packet) != 188:
                    raise kaitaistruct.ConsistencyError(u"raw(packet)", 188, len(self._raw_packet))
                parent.write_bytes(self._raw_packet)
            _io__raw_packet.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.packet._write__seq(_io__raw_packet)
            if self.is_protected:
                pass
                self._io.write_bytes(self.parity)



        def _check(self):
            if self.is_timestamped:
                pass
                if self.extra_header._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"extra_header", self._root, self.extra_header._root)
                if self.extra_header._parent != self:
                    raise kaitaistruct.ConsistencyError(u"extra_header", self, self.extra_header._parent)

            if self.is_protected:
                pass
                if len(self.parity) != 16:
                    raise kaitaistruct.ConsistencyError(u"parity", 16, len(self.parity))

            if False:
                pass
                if self.opens_unit:
                    pass


            if False:
                pass

            if False:
                pass
                if self.opens_unit:
                    pass


            if False:
                pass

            if False:
                pass

            self._dirty = False

        @property
        def has_pes_header(self):
            """The payload has the start code of a PES packet, and all of its header.
            
            .. seealso::
               ISO/IEC 13818-1, 2.4.3.7
            """
            if hasattr(self, '_m_has_pes_header'):
                return self._m_has_pes_header

            self._m_has_pes_header = ( ((self.payload_peek >> 8 == 1) and ((self.ofs_payload + 9) + self.pes_length_peek <= 188))  if self.opens_unit else False)
            return getattr(self, '_m_has_pes_header', None)

        def _invalidate_has_pes_header(self):
            del self._m_has_pes_header
        @property
        def has_section(self):
            """It fits, and starts as a PAT or a PMT does, which no PES packet can.
            
            .. seealso::
               ISO/IEC 13818-1, 2.4.4.5
            """
            if hasattr(self, '_m_has_section'):
                return self._m_has_section

            self._m_has_section = (False if self.ofs_section + self.len_section > 188 else  (( ((self.section_peek >> 24 == 0) or (self.section_peek >> 24 == 2)) ) and (self.section_peek >> 22 & 3 == 2)) )
            return getattr(self, '_m_has_section', None)

        def _invalidate_has_section(self):
            del self._m_has_section
        @property
        def len_section(self):
            """Its size, which is `section_length` and the three bytes up to there.
            
            .. seealso::
               ISO/IEC 13818-1, 2.4.4.5
            """
            if hasattr(self, '_m_len_section'):
                return self._m_len_section

            self._m_len_section = (3 + (self.section_peek >> 8 & 4095) if self.ofs_section + 4 <= 188 else 188)
            return getattr(self, '_m_len_section', None)

        def _invalidate_len_section(self):
            del self._m_len_section
        @property
        def ofs_payload(self):
            """Where the payload starts in the packet.
            
            .. seealso::
               ISO/IEC 13818-1, 2.4.3.2
            """
            if hasattr(self, '_m_ofs_payload'):
                return self._m_ofs_payload

            self._m_ofs_payload = 188 - len(self.packet.payload)
            return getattr(self, '_m_ofs_payload', None)

        def _invalidate_ofs_payload(self):
            del self._m_ofs_payload
        @property
        def ofs_section(self):
            """Where a section would start in the packet.
            
            .. seealso::
               ISO/IEC 13818-1, 2.4.4.2
            """
            if hasattr(self, '_m_ofs_section'):
                return self._m_ofs_section

            self._m_ofs_section = ((self.ofs_payload + 1) + (self.payload_peek >> 24) if self.opens_unit else 188)
            return getattr(self, '_m_ofs_section', None)

        def _invalidate_ofs_section(self):
            del self._m_ofs_section
        @property
        def opens_unit(self):
            """A section or a PES packet starts in the clear, and has room for a header.
            
            .. seealso::
               ISO/IEC 13818-1, 2.4.3.3
            """
            if hasattr(self, '_m_opens_unit'):
                return self._m_opens_unit

            self._m_opens_unit =  ((self.packet.payload_unit_start_indicator) and (self.packet.has_payload) and (self.packet.transport_scrambling_control == 0) and (self.ofs_payload + 9 <= 188)) 
            return getattr(self, '_m_opens_unit', None)

        def _invalidate_opens_unit(self):
            del self._m_opens_unit
        @property
        def payload_peek(self):
            """Look-ahead to the pointer of a section, or to the start code of a PES packet.
            
            .. seealso::
               ISO/IEC 13818-1, 2.4.3.7 and 2.4.4.2
            """
            if self._should_write_payload_peek:
                self._write_payload_peek()
            if hasattr(self, '_m_payload_peek'):
                return self._m_payload_peek

            if not self.payload_peek__enabled:
                return None

            if self.opens_unit:
                pass
                io = self.packet._io
                _pos = io.pos()
                io.seek(self.ofs_payload)
                self._m_payload_peek = io.read_u4be()
                io.seek(_pos)

            return getattr(self, '_m_payload_peek', None)

        @payload_peek.setter
        def payload_peek(self, v):
            self._dirty = True
            self._m_payload_peek = v

        def _write_payload_peek(self):
            self._should_write_payload_peek = False
            if self.opens_unit:
                pass
                io = self.packet._io
                _pos = io.pos()
                io.seek(self.ofs_payload)
                io.write_u4be(self._m_payload_peek)
                io.seek(_pos)


        @property
        def pes(self):
            """The header of the PES packet that starts here.
            
            .. seealso::
               ISO/IEC 13818-1, 2.4.3.6
            """
            if self._should_write_pes:
                self._write_pes()
            if hasattr(self, '_m_pes'):
                return self._m_pes

            if not self.pes__enabled:
                return None

            if self.has_pes_header:
                pass
                io = self.packet._io
                _pos = io.pos()
                io.seek(self.ofs_payload)
                self._m_pes = pes_header.PesHeader(io)
                self._m_pes._read()
                io.seek(_pos)

            return getattr(self, '_m_pes', None)

        @pes.setter
        def pes(self, v):
            self._dirty = True
            self._m_pes = v

        def _write_pes(self):
            self._should_write_pes = False
            if self.has_pes_header:
                pass
                io = self.packet._io
                _pos = io.pos()
                io.seek(self.ofs_payload)
                self._m_pes._write__seq(io)
                io.seek(_pos)


        @property
        def pes_length_peek(self):
            """Look-ahead to where a PES header has `pes_header_data_length`.
            
            .. seealso::
               ISO/IEC 13818-1, 2.4.3.7
            """
            if self._should_write_pes_length_peek:
                self._write_pes_length_peek()
            if hasattr(self, '_m_pes_length_peek'):
                return self._m_pes_length_peek

            if not self.pes_length_peek__enabled:
                return None

            if self.opens_unit:
                pass
                io = self.packet._io
                _pos = io.pos()
                io.seek(self.ofs_payload + 8)
                self._m_pes_length_peek = io.read_u1()
                io.seek(_pos)

            return getattr(self, '_m_pes_length_peek', None)

        @pes_length_peek.setter
        def pes_length_peek(self, v):
            self._dirty = True
            self._m_pes_length_peek = v

        def _write_pes_length_peek(self):
            self._should_write_pes_length_peek = False
            if self.opens_unit:
                pass
                io = self.packet._io
                _pos = io.pos()
                io.seek(self.ofs_payload + 8)
                io.write_u1(self._m_pes_length_peek)
                io.seek(_pos)


        @property
        def section(self):
            """The first section that starts here. A PMT leads on to its descriptors.
            
            .. seealso::
               ISO/IEC 13818-1, 2.4.4
            """
            if self._should_write_section:
                self._write_section()
            if hasattr(self, '_m_section'):
                return self._m_section

            if not self.section__enabled:
                return None

            if self.has_section:
                pass
                io = self.packet._io
                _pos = io.pos()
                io.seek(self.ofs_section)
                self._raw__m_section = io.read_bytes(self.len_section)
                _io__raw__m_section = KaitaiStream(BytesIO(self._raw__m_section))
                self._m_section = psi_section.PsiSection(_io__raw__m_section)
                self._m_section._read()
                io.seek(_pos)

            return getattr(self, '_m_section', None)

        @section.setter
        def section(self, v):
            self._dirty = True
            self._m_section = v

        def _write_section(self):
            self._should_write_section = False
            if self.has_section:
                pass
                io = self.packet._io
                _pos = io.pos()
                io.seek(self.ofs_section)
                _io__raw__m_section = KaitaiStream(BytesIO(bytearray(self.len_section)))
                io.add_child_stream(_io__raw__m_section)
                _pos2 = io.pos()
                io.seek(io.pos() + (self.len_section))
                def handler(parent, _io__raw__m_section=_io__raw__m_section):
                    self._raw__m_section = _io__raw__m_section.to_byte_array()
                    if len(self._raw__m_section) != self.len_section:
                        raise kaitaistruct.ConsistencyError(u"raw(section)", self.len_section, len(self._raw__m_section))
                    parent.write_bytes(self._raw__m_section)
                _io__raw__m_section.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
                self._m_section._write__seq(_io__raw__m_section)
                io.seek(_pos)


        @property
        def section_peek(self):
            """Look-ahead to its `table_id`, its two indicators and its `section_length`.
            
            .. seealso::
               ISO/IEC 13818-1, 2.4.4.5
            """
            if self._should_write_section_peek:
                self._write_section_peek()
            if hasattr(self, '_m_section_peek'):
                return self._m_section_peek

            if not self.section_peek__enabled:
                return None

            if self.ofs_section + 4 <= 188:
                pass
                io = self.packet._io
                _pos = io.pos()
                io.seek(self.ofs_section)
                self._m_section_peek = io.read_u4be()
                io.seek(_pos)

            return getattr(self, '_m_section_peek', None)

        @section_peek.setter
        def section_peek(self, v):
            self._dirty = True
            self._m_section_peek = v

        def _write_section_peek(self):
            self._should_write_section_peek = False
            if self.ofs_section + 4 <= 188:
                pass
                io = self.packet._io
                _pos = io.pos()
                io.seek(self.ofs_section)
                io.write_u4be(self._m_section_peek)
                io.seek(_pos)



    class ExtraHeader(ReadWriteKaitaiStruct):
        """Says when the packet is to be delivered.
        
        .. seealso::
           Not specified; observed in Blu-ray streams
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TsFile.ExtraHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.copy_permission_indicator = self._io.read_bits_int_be(2)
            self.arrival_time_stamp = self._io.read_bits_int_be(30)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(TsFile.ExtraHeader, self)._write__seq(io)
            self._io.write_bits_int_be(2, self.copy_permission_indicator)
            self._io.write_bits_int_be(30, self.arrival_time_stamp)


        def _check(self):
            self._dirty = False


    @property
    def byte_188(self):
        """Look-ahead to the second sync byte of a plain stream.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.1
        """
        if self._should_write_byte_188:
            self._write_byte_188()
        if hasattr(self, '_m_byte_188'):
            return self._m_byte_188

        if not self.byte_188__enabled:
            return None

        if self._io.size() > 188:
            pass
            _pos = self._io.pos()
            self._io.seek(188)
            self._m_byte_188 = self._io.read_u1()
            self._io.seek(_pos)

        return getattr(self, '_m_byte_188', None)

    @byte_188.setter
    def byte_188(self, v):
        self._dirty = True
        self._m_byte_188 = v

    def _write_byte_188(self):
        self._should_write_byte_188 = False
        if self._io.size() > 188:
            pass
            _pos = self._io.pos()
            self._io.seek(188)
            self._io.write_u1(self._m_byte_188)
            self._io.seek(_pos)


    @property
    def byte_204(self):
        """Look-ahead to the second sync byte of a stream with parity.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.1
        """
        if self._should_write_byte_204:
            self._write_byte_204()
        if hasattr(self, '_m_byte_204'):
            return self._m_byte_204

        if not self.byte_204__enabled:
            return None

        if self._io.size() > 204:
            pass
            _pos = self._io.pos()
            self._io.seek(204)
            self._m_byte_204 = self._io.read_u1()
            self._io.seek(_pos)

        return getattr(self, '_m_byte_204', None)

    @byte_204.setter
    def byte_204(self, v):
        self._dirty = True
        self._m_byte_204 = v

    def _write_byte_204(self):
        self._should_write_byte_204 = False
        if self._io.size() > 204:
            pass
            _pos = self._io.pos()
            self._io.seek(204)
            self._io.write_u1(self._m_byte_204)
            self._io.seek(_pos)


    @property
    def first_byte(self):
        """Look-ahead to the first sync byte of a plain stream.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.1
        """
        if self._should_write_first_byte:
            self._write_first_byte()
        if hasattr(self, '_m_first_byte'):
            return self._m_first_byte

        if not self.first_byte__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(0)
        self._m_first_byte = self._io.read_u1()
        self._io.seek(_pos)
        return getattr(self, '_m_first_byte', None)

    @first_byte.setter
    def first_byte(self, v):
        self._dirty = True
        self._m_first_byte = v

    def _write_first_byte(self):
        self._should_write_first_byte = False
        _pos = self._io.pos()
        self._io.seek(0)
        self._io.write_u1(self._m_first_byte)
        self._io.seek(_pos)

    @property
    def is_plain(self):
        """Packets have 188 bytes.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.1
        """
        if hasattr(self, '_m_is_plain'):
            return self._m_is_plain

        self._m_is_plain = ( ((self.first_byte == 71) and (self.byte_188 == 71))  if self._io.size() > 188 else True)
        return getattr(self, '_m_is_plain', None)

    def _invalidate_is_plain(self):
        del self._m_is_plain
    @property
    def is_protected(self):
        """Packets have 204 bytes.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.1
        """
        if hasattr(self, '_m_is_protected'):
            return self._m_is_protected

        self._m_is_protected = ( (((not (self.is_plain))) and (self.first_byte == 71) and (self.byte_204 == 71))  if self._io.size() > 204 else False)
        return getattr(self, '_m_is_protected', None)

    def _invalidate_is_protected(self):
        del self._m_is_protected
    @property
    def is_timestamped(self):
        """Packets have 192 bytes, as on Blu-ray.
        
        .. seealso::
           ISO/IEC 13818-1, 2.4.3.1
        """
        if hasattr(self, '_m_is_timestamped'):
            return self._m_is_timestamped

        self._m_is_timestamped =  (((not (self.is_plain))) and ((not (self.is_protected)))) 
        return getattr(self, '_m_is_timestamped', None)

    def _invalidate_is_timestamped(self):
        del self._m_is_timestamped

