# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import ts_packet


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class TsFile(ReadWriteKaitaiStruct):
    """A whole, undamaged transport stream of 188, 192 or 204-byte packets. Sections and PES packets
    span transport packets, so the host language joins payloads and hands them to `psi_section`
    and `pes_header`.
    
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



        def _write__seq(self, io=None):
            super(TsFile.Entry, self)._write__seq(io)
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

            self._dirty = False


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

