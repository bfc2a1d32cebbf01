# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import truehd_access_unit
from . import truehd_timestamp


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class TruehdFile(ReadWriteKaitaiStruct):
    """A whole, undamaged TrueHD or DVD-Audio MLP file: an optional timestamp, then access units to
    the end. The first unit must hold a major sync.
    
    .. seealso::
       TrueHD bitstream description, 5.2
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(TruehdFile, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._should_write_first_word = False
        self.first_word__enabled = True
        self._should_write_sync_words = False
        self.sync_words__enabled = True

    def _read(self):
        if self.has_timestamp:
            pass
            self.timestamp = truehd_timestamp.TruehdTimestamp(self._io)
            self.timestamp._read()

        self.entries = []
        i = 0
        while not self._io.is_eof():
            _t_entries = TruehdFile.Entry(self._io.pos(), (0 if i == 0 else self.entries[i - 1].num_substreams), self._io, self, self._root)
            try:
                _t_entries._read()
            finally:
                self.entries.append(_t_entries)
            i += 1

        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.has_timestamp:
            pass
            self.timestamp._fetch_instances()

        for i in range(len(self.entries)):
            pass
            self.entries[i]._fetch_instances()

        _ = self.first_word
        if hasattr(self, '_m_first_word'):
            pass

        _ = self.sync_words
        if hasattr(self, '_m_sync_words'):
            pass



    def _write__seq(self, io=None):
        super(TruehdFile, self)._write__seq(io)
        self._should_write_first_word = False
        self._should_write_sync_words = False
        if self.has_timestamp:
            pass
            self.timestamp._write__seq(self._io)

        for i in range(len(self.entries)):
            pass
            if self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"entries", 0, self._io.size() - self._io.pos())
            if self.entries[i].ofs_unit != self._io.pos():
                raise kaitaistruct.ConsistencyError(u"entries", self._io.pos(), self.entries[i].ofs_unit)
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
            if self.entries[i].inherited_substreams != (0 if i == 0 else self.entries[i - 1].num_substreams):
                raise kaitaistruct.ConsistencyError(u"entries", (0 if i == 0 else self.entries[i - 1].num_substreams), self.entries[i].inherited_substreams)

        if False:
            pass

        if False:
            pass

        self._dirty = False

    class Entry(ReadWriteKaitaiStruct):
        """Gives one access unit a stream of its own, and hands the substream count on.
        
        .. seealso::
           TrueHD bitstream description, 3.1
        """
        def __init__(self, ofs_unit, inherited_substreams, _io=None, _parent=None, _root=None):
            super(TruehdFile.Entry, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.ofs_unit = ofs_unit
            self.inherited_substreams = inherited_substreams
            self._should_write_length_word = False
            self.length_word__enabled = True

        def _read(self):
            self._raw_unit = self._io.read_bytes(self.len_unit)
            _io__raw_unit = KaitaiStream(BytesIO(self._raw_unit))
            self.unit = truehd_access_unit.TruehdAccessUnit(self.inherited_substreams, _io__raw_unit)
            self.unit._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.unit._fetch_instances()
            _ = self.length_word
            if hasattr(self, '_m_length_word'):
                pass



        def _write__seq(self, io=None):
            super(TruehdFile.Entry, self)._write__seq(io)
            self._should_write_length_word = False
            _io__raw_unit = KaitaiStream(BytesIO(bytearray(self.len_unit)))
            self._io.add_child_stream(_io__raw_unit)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.len_unit))
            def handler(parent, _io__raw_unit=_io__raw_unit):
                self._raw_unit = _io__raw_unit.to_byte_array()
                if len(self._raw_unit) != self.len_unit:
                    raise kaitaistruct.ConsistencyError(u"raw(unit)", self.len_unit, len(self._raw_unit))
                parent.write_bytes(self._raw_unit)
            _io__raw_unit.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.unit._write__seq(_io__raw_unit)


        def _check(self):
            if self.unit.inherited_substreams != self.inherited_substreams:
                raise kaitaistruct.ConsistencyError(u"unit", self.inherited_substreams, self.unit.inherited_substreams)
            if False:
                pass

            self._dirty = False

        @property
        def len_unit(self):
            """Size of the unit in bytes.
            
            .. seealso::
               TrueHD bitstream description, 4.1.2
            """
            if hasattr(self, '_m_len_unit'):
                return self._m_len_unit

            self._m_len_unit = (self.length_word & 4095) * 2
            return getattr(self, '_m_len_unit', None)

        def _invalidate_len_unit(self):
            del self._m_len_unit
        @property
        def length_word(self):
            """Look-ahead to the word that holds `access_unit_length`.
            
            .. seealso::
               TrueHD bitstream description, 4.1.2
            """
            if self._should_write_length_word:
                self._write_length_word()
            if hasattr(self, '_m_length_word'):
                return self._m_length_word

            if not self.length_word__enabled:
                return None

            _pos = self._io.pos()
            self._io.seek(self.ofs_unit)
            self._m_length_word = self._io.read_u2be()
            self._io.seek(_pos)
            return getattr(self, '_m_length_word', None)

        @length_word.setter
        def length_word(self, v):
            self._dirty = True
            self._m_length_word = v

        def _write_length_word(self):
            self._should_write_length_word = False
            _pos = self._io.pos()
            self._io.seek(self.ofs_unit)
            self._io.write_u2be(self._m_length_word)
            self._io.seek(_pos)

        @property
        def num_substreams(self):
            """Substream count for the unit that follows.
            
            .. seealso::
               TrueHD bitstream description, 4.2.7
            """
            if hasattr(self, '_m_num_substreams'):
                return self._m_num_substreams

            self._m_num_substreams = self.unit.num_substreams
            return getattr(self, '_m_num_substreams', None)

        def _invalidate_num_substreams(self):
            del self._m_num_substreams

    @property
    def first_word(self):
        """Look-ahead to where a timestamp has its sync word.
        
        .. seealso::
           TrueHD bitstream description, 5.2
        """
        if self._should_write_first_word:
            self._write_first_word()
        if hasattr(self, '_m_first_word'):
            return self._m_first_word

        if not self.first_word__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(0)
        self._m_first_word = self._io.read_u2be()
        self._io.seek(_pos)
        return getattr(self, '_m_first_word', None)

    @first_word.setter
    def first_word(self, v):
        self._dirty = True
        self._m_first_word = v

    def _write_first_word(self):
        self._should_write_first_word = False
        _pos = self._io.pos()
        self._io.seek(0)
        self._io.write_u2be(self._m_first_word)
        self._io.seek(_pos)

    @property
    def has_timestamp(self):
        """An access unit may start with the timestamp's sync word, so both places are tested.
        
        .. seealso::
           TrueHD bitstream description, 5.4
        """
        if hasattr(self, '_m_has_timestamp'):
            return self._m_has_timestamp

        self._m_has_timestamp =  ((self.first_word == 272) and (self.sync_words != 63602)) 
        return getattr(self, '_m_has_timestamp', None)

    def _invalidate_has_timestamp(self):
        del self._m_has_timestamp
    @property
    def sync_words(self):
        """Look-ahead to where an access unit has its `format_sync`.
        
        .. seealso::
           TrueHD bitstream description, 5.2
        """
        if self._should_write_sync_words:
            self._write_sync_words()
        if hasattr(self, '_m_sync_words'):
            return self._m_sync_words

        if not self.sync_words__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(4)
        self._m_sync_words = self._io.read_u2be()
        self._io.seek(_pos)
        return getattr(self, '_m_sync_words', None)

    @sync_words.setter
    def sync_words(self, v):
        self._dirty = True
        self._m_sync_words = v

    def _write_sync_words(self):
        self._should_write_sync_words = False
        _pos = self._io.pos()
        self._io.seek(4)
        self._io.write_u2be(self._m_sync_words)
        self._io.seek(_pos)


