# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class MpegDescriptors(ReadWriteKaitaiStruct):
    """Descriptors, end to end, to the end of the stream they are read from. What most tags mean
    depends on the system, so bodies stay bytes here, for the types below or a format's own
    grammar.
    
    .. seealso::
       ISO/IEC 13818-1, 2.6
    """

    class AudioType(IntEnum):
        undefined = 0
        clean_effects = 1
        hearing_impaired = 2
        visual_impaired_commentary = 3

    class ExtensionTag(IntEnum):
        dts_hd = 14
        ac4 = 21
        dts_uhd = 33

    class FormatIdentifier(IntEnum):
        ac_3 = 1094921523
        bssd = 1112757060
        dts1 = 1146377009
        dts2 = 1146377010
        dts3 = 1146377011
        dtsh = 1146377032
        hdmv = 1212435798
        hdpr = 1212436562
        scte = 1396921413

    class Tag(IntEnum):
        registration = 5
        conditional_access = 9
        iso_639_language = 10
        dvb_ac3 = 106
        dvb_eac3 = 122
        dts = 123
        dvb_aac = 124
        dvb_extension = 127
    def __init__(self, _io=None, _parent=None, _root=None):
        super(MpegDescriptors, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.descriptors = []
        i = 0
        while not self._io.is_eof():
            _t_descriptors = MpegDescriptors.Descriptor(self._io, self, self._root)
            try:
                _t_descriptors._read()
            finally:
                self.descriptors.append(_t_descriptors)
            i += 1

        self._dirty = False


    def _fetch_instances(self):
        pass
        for i in range(len(self.descriptors)):
            pass
            self.descriptors[i]._fetch_instances()



    def _write__seq(self, io=None):
        super(MpegDescriptors, self)._write__seq(io)
        for i in range(len(self.descriptors)):
            pass
            if self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"descriptors", 0, self._io.size() - self._io.pos())
            self.descriptors[i]._write__seq(self._io)

        if not self._io.is_eof():
            raise kaitaistruct.ConsistencyError(u"descriptors", 0, self._io.size() - self._io.pos())


    def _check(self):
        for i in range(len(self.descriptors)):
            pass
            if self.descriptors[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"descriptors", self._root, self.descriptors[i]._root)
            if self.descriptors[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"descriptors", self, self.descriptors[i]._parent)

        self._dirty = False

    class Descriptor(ReadWriteKaitaiStruct):
        """Any descriptor.
        
        .. seealso::
           ISO/IEC 13818-1, 2.6.1
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MpegDescriptors.Descriptor, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.descriptor_tag = KaitaiStream.resolve_enum(MpegDescriptors.Tag, self._io.read_u1())
            self.descriptor_length = self._io.read_u1()
            self.body = self._io.read_bytes(self.descriptor_length)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MpegDescriptors.Descriptor, self)._write__seq(io)
            self._io.write_u1(int(self.descriptor_tag))
            self._io.write_u1(self.descriptor_length)
            self._io.write_bytes(self.body)


        def _check(self):
            if len(self.body) != self.descriptor_length:
                raise kaitaistruct.ConsistencyError(u"body", self.descriptor_length, len(self.body))
            self._dirty = False


    class Extension(ReadWriteKaitaiStruct):
        """The start of the body of DVB's extension descriptor.
        
        .. seealso::
           ETSI EN 300 468, 6.2.16
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MpegDescriptors.Extension, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.descriptor_tag_extension = KaitaiStream.resolve_enum(MpegDescriptors.ExtensionTag, self._io.read_u1())
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MpegDescriptors.Extension, self)._write__seq(io)
            self._io.write_u1(int(self.descriptor_tag_extension))


        def _check(self):
            self._dirty = False


    class Language(ReadWriteKaitaiStruct):
        """The first entry in the body of an ISO 639 language descriptor.
        
        .. seealso::
           ISO/IEC 13818-1, 2.6.18
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MpegDescriptors.Language, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.iso_639_language_code = self._io.read_bytes(3)
            self.audio_type = KaitaiStream.resolve_enum(MpegDescriptors.AudioType, self._io.read_u1())
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MpegDescriptors.Language, self)._write__seq(io)
            self._io.write_bytes(self.iso_639_language_code)
            self._io.write_u1(int(self.audio_type))


        def _check(self):
            if len(self.iso_639_language_code) != 3:
                raise kaitaistruct.ConsistencyError(u"iso_639_language_code", 3, len(self.iso_639_language_code))
            self._dirty = False


    class Registration(ReadWriteKaitaiStruct):
        """The body of a registration descriptor, which says whose private conventions apply.
        
        .. seealso::
           ISO/IEC 13818-1, 2.6.8
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MpegDescriptors.Registration, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.format_identifier = KaitaiStream.resolve_enum(MpegDescriptors.FormatIdentifier, self._io.read_u4be())
            self.additional_identification_info = self._io.read_bytes_full()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MpegDescriptors.Registration, self)._write__seq(io)
            self._io.write_u4be(int(self.format_identifier))
            self._io.write_bytes(self.additional_identification_info)
            if not self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"additional_identification_info", 0, self._io.size() - self._io.pos())


        def _check(self):
            self._dirty = False



