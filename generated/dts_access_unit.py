# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import dts_extension_header
from . import dts_core_header


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DtsAccessUnit(ReadWriteKaitaiStruct):
    """All the substream frames of one period of audio: a core frame, extension frames in the order
    of their index, or both. Give the parser the bytes of one access unit, in 16-bit big-endian
    packing.
    
    .. seealso::
       DTS in MPEG-2 structures, 2.4.2
    """
    def __init__(self, len_alignment, _io=None, _parent=None, _root=None):
        super(DtsAccessUnit, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.len_alignment = len_alignment
        self._should_write_first_word = False
        self.first_word__enabled = True

    def _read(self):
        if self.first_word == 2147385345:
            pass
            self.core = DtsAccessUnit.CoreFrame(self._io, self, self._root)
            self.core._read()

        self.alignment = self._io.read_bytes(self.len_alignment)
        self.extensions = []
        i = 0
        while not self._io.is_eof():
            _t_extensions = DtsAccessUnit.ExtensionFrame(self._io, self, self._root)
            try:
                _t_extensions._read()
            finally:
                self.extensions.append(_t_extensions)
            i += 1

        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.first_word == 2147385345:
            pass
            self.core._fetch_instances()

        for i in range(len(self.extensions)):
            pass
            self.extensions[i]._fetch_instances()

        _ = self.first_word
        if hasattr(self, '_m_first_word'):
            pass



    def _write__seq(self, io=None):
        super(DtsAccessUnit, self)._write__seq(io)
        self._should_write_first_word = False
        if self.first_word == 2147385345:
            pass
            if self.core._root != self._root:
                raise kaitaistruct.ConsistencyError(u"core", self._root, self.core._root)
            if self.core._parent != self:
                raise kaitaistruct.ConsistencyError(u"core", self, self.core._parent)
            self.core._write__seq(self._io)

        self._io.write_bytes(self.alignment)
        for i in range(len(self.extensions)):
            pass
            if self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"extensions", 0, self._io.size() - self._io.pos())
            self.extensions[i]._write__seq(self._io)

        if not self._io.is_eof():
            raise kaitaistruct.ConsistencyError(u"extensions", 0, self._io.size() - self._io.pos())


    def _check(self):
        if len(self.alignment) != self.len_alignment:
            raise kaitaistruct.ConsistencyError(u"alignment", self.len_alignment, len(self.alignment))
        for i in range(len(self.extensions)):
            pass
            if self.extensions[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"extensions", self._root, self.extensions[i]._root)
            if self.extensions[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"extensions", self, self.extensions[i]._parent)

        if False:
            pass

        self._dirty = False

    class CoreFrame(ReadWriteKaitaiStruct):
        """One frame of the core substream.
        
        .. seealso::
           DTS in MPEG-2 structures, 2.4.2
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtsAccessUnit.CoreFrame, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.header = dts_core_header.DtsCoreHeader(self._io)
            self.header._read()
            self.audio = self._io.read_bytes((self.header.fsize + 1) - self.header.len_header)
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.header._fetch_instances()


        def _write__seq(self, io=None):
            super(DtsAccessUnit.CoreFrame, self)._write__seq(io)
            self.header._write__seq(self._io)
            self._io.write_bytes(self.audio)


        def _check(self):
            if len(self.audio) != (self.header.fsize + 1) - self.header.len_header:
                raise kaitaistruct.ConsistencyError(u"audio", (self.header.fsize + 1) - self.header.len_header, len(self.audio))
            self._dirty = False


    class ExtensionFrame(ReadWriteKaitaiStruct):
        """One frame of an extension substream.
        
        .. seealso::
           DTS in MPEG-2 structures, 2.4.2
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtsAccessUnit.ExtensionFrame, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.header = dts_extension_header.DtsExtensionHeader(self._io)
            self.header._read()
            self.audio = self._io.read_bytes(self.header.len_frame - self.header.len_header)
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.header._fetch_instances()


        def _write__seq(self, io=None):
            super(DtsAccessUnit.ExtensionFrame, self)._write__seq(io)
            self.header._write__seq(self._io)
            self._io.write_bytes(self.audio)


        def _check(self):
            if len(self.audio) != self.header.len_frame - self.header.len_header:
                raise kaitaistruct.ConsistencyError(u"audio", self.header.len_frame - self.header.len_header, len(self.audio))
            self._dirty = False


    @property
    def first_word(self):
        """The sync word that opens the unit.
        
        .. seealso::
           DTS in MPEG-2 structures, table 2-8
        """
        if self._should_write_first_word:
            self._write_first_word()
        if hasattr(self, '_m_first_word'):
            return self._m_first_word

        if not self.first_word__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(0)
        self._m_first_word = self._io.read_u4be()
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
        self._io.write_u4be(self._m_first_word)
        self._io.seek(_pos)


