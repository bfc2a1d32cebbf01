# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import dts_hd_descriptor
from . import dts_neural_descriptor
from . import dts_legacy_descriptor
from . import dvb_component_descriptor
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class MpegDescriptors(ReadWriteKaitaiStruct):
    """Descriptors, end to end, to the end of the stream they are read from. `descriptors` has each body as
    bytes, and `contents` has the fields of those that bear on DTS.
    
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
        self._should_write_contents = False
        self.contents__enabled = True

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

        _ = self.contents
        if hasattr(self, '_m_contents'):
            pass
            for i in range(len(self._m_contents)):
                pass
                self._m_contents[i]._fetch_instances()




    def _write__seq(self, io=None):
        super(MpegDescriptors, self)._write__seq(io)
        self._should_write_contents = False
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

        if False:
            pass
            for i in range(len(self._m_contents)):
                pass
                if self._m_contents[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"contents", self._root, self._m_contents[i]._root)
                if self._m_contents[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"contents", self, self._m_contents[i]._parent)


        self._dirty = False

    class Content(ReadWriteKaitaiStruct):
        """One descriptor. At most one of the structures below is there. It is read when it is asked for, so a
        faulty descriptor does not hide the others.
        
        .. seealso::
           ISO/IEC 13818-1, 2.6.1
        """
        def __init__(self, ofs_tag, _io=None, _parent=None, _root=None):
            super(MpegDescriptors.Content, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.ofs_tag = ofs_tag
            self._should_write_component = False
            self.component__enabled = True
            self._should_write_dts_hd = False
            self.dts_hd__enabled = True
            self._should_write_dts_legacy = False
            self.dts_legacy__enabled = True
            self._should_write_dts_neural = False
            self.dts_neural__enabled = True
            self._should_write_first_byte = False
            self.first_byte__enabled = True
            self._should_write_language = False
            self.language__enabled = True
            self._should_write_registration = False
            self.registration__enabled = True
            self._should_write_substreams = False
            self.substreams__enabled = True

        def _read(self):
            self.descriptor = MpegDescriptors.Descriptor(self._io, self, self._root)
            self.descriptor._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.descriptor._fetch_instances()
            _ = self.component
            if hasattr(self, '_m_component'):
                pass
                self._m_component._fetch_instances()

            _ = self.dts_hd
            if hasattr(self, '_m_dts_hd'):
                pass
                self._m_dts_hd._fetch_instances()

            _ = self.dts_legacy
            if hasattr(self, '_m_dts_legacy'):
                pass
                self._m_dts_legacy._fetch_instances()

            _ = self.dts_neural
            if hasattr(self, '_m_dts_neural'):
                pass
                self._m_dts_neural._fetch_instances()

            _ = self.first_byte
            if hasattr(self, '_m_first_byte'):
                pass

            _ = self.language
            if hasattr(self, '_m_language'):
                pass
                self._m_language._fetch_instances()

            _ = self.registration
            if hasattr(self, '_m_registration'):
                pass
                self._m_registration._fetch_instances()

            _ = self.substreams
            if hasattr(self, '_m_substreams'):
                pass
                for i in range(len(self._m_substreams)):
                    pass
                    self._m_substreams[i]._fetch_instances()




        def _write__seq(self, io=None):
            super(MpegDescriptors.Content, self)._write__seq(io)
            self._should_write_component = False
            self._should_write_dts_hd = False
            self._should_write_dts_legacy = False
            self._should_write_dts_neural = False
            self._should_write_first_byte = False
            self._should_write_language = False
            self._should_write_registration = False
            self._should_write_substreams = False
            self.descriptor._write__seq(self._io)


        def _check(self):
            if self.descriptor._root != self._root:
                raise kaitaistruct.ConsistencyError(u"descriptor", self._root, self.descriptor._root)
            if self.descriptor._parent != self:
                raise kaitaistruct.ConsistencyError(u"descriptor", self, self.descriptor._parent)
            if False:
                pass
                if self.descriptor.descriptor_tag == 80:
                    pass


            if False:
                pass

            if False:
                pass

            if False:
                pass

            if False:
                pass
                if self.len_body > 0:
                    pass


            if False:
                pass
                if self.descriptor.descriptor_tag == int(MpegDescriptors.Tag.iso_639_language):
                    pass
                    if self._m_language._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"language", self._root, self._m_language._root)
                    if self._m_language._parent != self:
                        raise kaitaistruct.ConsistencyError(u"language", self, self._m_language._parent)


            if False:
                pass
                if self.descriptor.descriptor_tag == int(MpegDescriptors.Tag.registration):
                    pass
                    if self._m_registration._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"registration", self._root, self._m_registration._root)
                    if self._m_registration._parent != self:
                        raise kaitaistruct.ConsistencyError(u"registration", self, self._m_registration._parent)


            if False:
                pass
                if  ((self.has_dts_tag) and (self.len_body > 0)) :
                    pass
                    if len(self._m_substreams) != 5:
                        raise kaitaistruct.ConsistencyError(u"substreams", 5, len(self._m_substreams))
                    for i in range(len(self._m_substreams)):
                        pass
                        if self._m_substreams[i]._root != self._root:
                            raise kaitaistruct.ConsistencyError(u"substreams", self._root, self._m_substreams[i]._root)
                        if self._m_substreams[i]._parent != self:
                            raise kaitaistruct.ConsistencyError(u"substreams", self, self._m_substreams[i]._parent)
                        if self._m_substreams[i].ofs_limit != self.ofs_end:
                            raise kaitaistruct.ConsistencyError(u"substreams", self.ofs_end, self._m_substreams[i].ofs_limit)



            self._dirty = False

        @property
        def component(self):
            """DVB's component descriptor.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.3.2.1
            """
            if self._should_write_component:
                self._write_component()
            if hasattr(self, '_m_component'):
                return self._m_component

            if not self.component__enabled:
                return None

            if self.descriptor.descriptor_tag == 80:
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_tag)
                self._raw__m_component = self._io.read_bytes(self.len_whole)
                _io__raw__m_component = KaitaiStream(BytesIO(self._raw__m_component))
                self._m_component = dvb_component_descriptor.DvbComponentDescriptor(_io__raw__m_component)
                self._m_component._read()
                self._io.seek(_pos)

            return getattr(self, '_m_component', None)

        @component.setter
        def component(self, v):
            self._dirty = True
            self._m_component = v

        def _write_component(self):
            self._should_write_component = False
            if self.descriptor.descriptor_tag == 80:
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_tag)
                _io__raw__m_component = KaitaiStream(BytesIO(bytearray(self.len_whole)))
                self._io.add_child_stream(_io__raw__m_component)
                _pos2 = self._io.pos()
                self._io.seek(self._io.pos() + (self.len_whole))
                def handler(parent, _io__raw__m_component=_io__raw__m_component):
                    self._raw__m_component = _io__raw__m_component.to_byte_array()
                    if len(self._raw__m_component) != self.len_whole:
                        raise kaitaistruct.ConsistencyError(u"raw(component)", self.len_whole, len(self._raw__m_component))
                    parent.write_bytes(self._raw__m_component)
                _io__raw__m_component.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
                self._m_component._write__seq(_io__raw__m_component)
                self._io.seek(_pos)


        @property
        def dts_hd(self):
            """A DTS-HD descriptor, in the form of SCTE or of DVB.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.3.1.4
            """
            if self._should_write_dts_hd:
                self._write_dts_hd()
            if hasattr(self, '_m_dts_hd'):
                return self._m_dts_hd

            if not self.dts_hd__enabled:
                return None

            if (self.first_byte == int(MpegDescriptors.ExtensionTag.dts_hd) if self.is_extension else self.is_scte_form):
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_tag)
                self._raw__m_dts_hd = self._io.read_bytes(self.len_whole)
                _io__raw__m_dts_hd = KaitaiStream(BytesIO(self._raw__m_dts_hd))
                self._m_dts_hd = dts_hd_descriptor.DtsHdDescriptor(_io__raw__m_dts_hd)
                self._m_dts_hd._read()
                self._io.seek(_pos)

            return getattr(self, '_m_dts_hd', None)

        @dts_hd.setter
        def dts_hd(self, v):
            self._dirty = True
            self._m_dts_hd = v

        def _write_dts_hd(self):
            self._should_write_dts_hd = False
            if (self.first_byte == int(MpegDescriptors.ExtensionTag.dts_hd) if self.is_extension else self.is_scte_form):
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_tag)
                _io__raw__m_dts_hd = KaitaiStream(BytesIO(bytearray(self.len_whole)))
                self._io.add_child_stream(_io__raw__m_dts_hd)
                _pos2 = self._io.pos()
                self._io.seek(self._io.pos() + (self.len_whole))
                def handler(parent, _io__raw__m_dts_hd=_io__raw__m_dts_hd):
                    self._raw__m_dts_hd = _io__raw__m_dts_hd.to_byte_array()
                    if len(self._raw__m_dts_hd) != self.len_whole:
                        raise kaitaistruct.ConsistencyError(u"raw(dts_hd)", self.len_whole, len(self._raw__m_dts_hd))
                    parent.write_bytes(self._raw__m_dts_hd)
                _io__raw__m_dts_hd.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
                self._m_dts_hd._write__seq(_io__raw__m_dts_hd)
                self._io.seek(_pos)


        @property
        def dts_legacy(self):
            """The older DTS descriptor, which tsMuxer writes under the tag 0x73.
            
            .. seealso::
               DTS in MPEG-2 structures, annex B
            """
            if self._should_write_dts_legacy:
                self._write_dts_legacy()
            if hasattr(self, '_m_dts_legacy'):
                return self._m_dts_legacy

            if not self.dts_legacy__enabled:
                return None

            if  (( ((self.has_dts_tag) and ((not (self.is_scte_form)))) ) or (self.descriptor.descriptor_tag == 115)) :
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_tag)
                self._raw__m_dts_legacy = self._io.read_bytes(self.len_whole)
                _io__raw__m_dts_legacy = KaitaiStream(BytesIO(self._raw__m_dts_legacy))
                self._m_dts_legacy = dts_legacy_descriptor.DtsLegacyDescriptor(_io__raw__m_dts_legacy)
                self._m_dts_legacy._read()
                self._io.seek(_pos)

            return getattr(self, '_m_dts_legacy', None)

        @dts_legacy.setter
        def dts_legacy(self, v):
            self._dirty = True
            self._m_dts_legacy = v

        def _write_dts_legacy(self):
            self._should_write_dts_legacy = False
            if  (( ((self.has_dts_tag) and ((not (self.is_scte_form)))) ) or (self.descriptor.descriptor_tag == 115)) :
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_tag)
                _io__raw__m_dts_legacy = KaitaiStream(BytesIO(bytearray(self.len_whole)))
                self._io.add_child_stream(_io__raw__m_dts_legacy)
                _pos2 = self._io.pos()
                self._io.seek(self._io.pos() + (self.len_whole))
                def handler(parent, _io__raw__m_dts_legacy=_io__raw__m_dts_legacy):
                    self._raw__m_dts_legacy = _io__raw__m_dts_legacy.to_byte_array()
                    if len(self._raw__m_dts_legacy) != self.len_whole:
                        raise kaitaistruct.ConsistencyError(u"raw(dts_legacy)", self.len_whole, len(self._raw__m_dts_legacy))
                    parent.write_bytes(self._raw__m_dts_legacy)
                _io__raw__m_dts_legacy.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
                self._m_dts_legacy._write__seq(_io__raw__m_dts_legacy)
                self._io.seek(_pos)


        @property
        def dts_neural(self):
            """A DTS Neural descriptor in DVB, the only system that fixes its tag.
            
            .. seealso::
               DTS in MPEG-2 structures, 3.2.2
            """
            if self._should_write_dts_neural:
                self._write_dts_neural()
            if hasattr(self, '_m_dts_neural'):
                return self._m_dts_neural

            if not self.dts_neural__enabled:
                return None

            if (self.first_byte == 15 if self.is_extension else False):
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_tag)
                self._raw__m_dts_neural = self._io.read_bytes(self.len_whole)
                _io__raw__m_dts_neural = KaitaiStream(BytesIO(self._raw__m_dts_neural))
                self._m_dts_neural = dts_neural_descriptor.DtsNeuralDescriptor(_io__raw__m_dts_neural)
                self._m_dts_neural._read()
                self._io.seek(_pos)

            return getattr(self, '_m_dts_neural', None)

        @dts_neural.setter
        def dts_neural(self, v):
            self._dirty = True
            self._m_dts_neural = v

        def _write_dts_neural(self):
            self._should_write_dts_neural = False
            if (self.first_byte == 15 if self.is_extension else False):
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_tag)
                _io__raw__m_dts_neural = KaitaiStream(BytesIO(bytearray(self.len_whole)))
                self._io.add_child_stream(_io__raw__m_dts_neural)
                _pos2 = self._io.pos()
                self._io.seek(self._io.pos() + (self.len_whole))
                def handler(parent, _io__raw__m_dts_neural=_io__raw__m_dts_neural):
                    self._raw__m_dts_neural = _io__raw__m_dts_neural.to_byte_array()
                    if len(self._raw__m_dts_neural) != self.len_whole:
                        raise kaitaistruct.ConsistencyError(u"raw(dts_neural)", self.len_whole, len(self._raw__m_dts_neural))
                    parent.write_bytes(self._raw__m_dts_neural)
                _io__raw__m_dts_neural.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
                self._m_dts_neural._write__seq(_io__raw__m_dts_neural)
                self._io.seek(_pos)


        @property
        def first_byte(self):
            """Look-ahead to a tag's extension, or to the flags of a DTS-HD descriptor.
            
            .. seealso::
               ISO/IEC 13818-1, 2.6.1
            """
            if self._should_write_first_byte:
                self._write_first_byte()
            if hasattr(self, '_m_first_byte'):
                return self._m_first_byte

            if not self.first_byte__enabled:
                return None

            if self.len_body > 0:
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_body)
                self._m_first_byte = self._io.read_u1()
                self._io.seek(_pos)

            return getattr(self, '_m_first_byte', None)

        @first_byte.setter
        def first_byte(self, v):
            self._dirty = True
            self._m_first_byte = v

        def _write_first_byte(self):
            self._should_write_first_byte = False
            if self.len_body > 0:
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_body)
                self._io.write_u1(self._m_first_byte)
                self._io.seek(_pos)


        @property
        def has_dts_tag(self):
            """The tag is the one that two descriptors share.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.3.1.4 and annex B
            """
            if hasattr(self, '_m_has_dts_tag'):
                return self._m_has_dts_tag

            self._m_has_dts_tag = self.descriptor.descriptor_tag == int(MpegDescriptors.Tag.dts)
            return getattr(self, '_m_has_dts_tag', None)

        def _invalidate_has_dts_tag(self):
            del self._m_has_dts_tag
        @property
        def is_extension(self):
            """It is DVB's extension descriptor, whose kind is in `first_byte`.
            
            .. seealso::
               ETSI EN 300 468, 6.2.16
            """
            if hasattr(self, '_m_is_extension'):
                return self._m_is_extension

            self._m_is_extension =  ((self.descriptor.descriptor_tag == int(MpegDescriptors.Tag.dvb_extension)) and (self.len_body > 0)) 
            return getattr(self, '_m_is_extension', None)

        def _invalidate_is_extension(self):
            del self._m_is_extension
        @property
        def is_scte_form(self):
            """The flags announce some substreams and the body has room for them, so it is not the older one.
            
            .. seealso::
               Not specified; real files have both descriptors under this tag
            """
            if hasattr(self, '_m_is_scte_form'):
                return self._m_is_scte_form

            self._m_is_scte_form = ( ((self.first_byte >> 3 != 0) and (self.substreams[-1].ofs_end <= self.ofs_end))  if  ((self.has_dts_tag) and (self.len_body > 0))  else False)
            return getattr(self, '_m_is_scte_form', None)

        def _invalidate_is_scte_form(self):
            del self._m_is_scte_form
        @property
        def language(self):
            """A language descriptor.
            
            .. seealso::
               ISO/IEC 13818-1, 2.6.18
            """
            if self._should_write_language:
                self._write_language()
            if hasattr(self, '_m_language'):
                return self._m_language

            if not self.language__enabled:
                return None

            if self.descriptor.descriptor_tag == int(MpegDescriptors.Tag.iso_639_language):
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_body)
                self._raw__m_language = self._io.read_bytes(self.len_body)
                _io__raw__m_language = KaitaiStream(BytesIO(self._raw__m_language))
                self._m_language = MpegDescriptors.Language(_io__raw__m_language, self, self._root)
                self._m_language._read()
                self._io.seek(_pos)

            return getattr(self, '_m_language', None)

        @language.setter
        def language(self, v):
            self._dirty = True
            self._m_language = v

        def _write_language(self):
            self._should_write_language = False
            if self.descriptor.descriptor_tag == int(MpegDescriptors.Tag.iso_639_language):
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_body)
                _io__raw__m_language = KaitaiStream(BytesIO(bytearray(self.len_body)))
                self._io.add_child_stream(_io__raw__m_language)
                _pos2 = self._io.pos()
                self._io.seek(self._io.pos() + (self.len_body))
                def handler(parent, _io__raw__m_language=_io__raw__m_language):
                    self._raw__m_language = _io__raw__m_language.to_byte_array()
                    if len(self._raw__m_language) != self.len_body:
                        raise kaitaistruct.ConsistencyError(u"raw(language)", self.len_body, len(self._raw__m_language))
                    parent.write_bytes(self._raw__m_language)
                _io__raw__m_language.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
                self._m_language._write__seq(_io__raw__m_language)
                self._io.seek(_pos)


        @property
        def len_body(self):
            """Bytes in the body.
            
            .. seealso::
               ISO/IEC 13818-1, 2.6.1
            """
            if hasattr(self, '_m_len_body'):
                return self._m_len_body

            self._m_len_body = self.descriptor.descriptor_length
            return getattr(self, '_m_len_body', None)

        def _invalidate_len_body(self):
            del self._m_len_body
        @property
        def len_whole(self):
            """Bytes in the descriptor.
            
            .. seealso::
               ISO/IEC 13818-1, 2.6.1
            """
            if hasattr(self, '_m_len_whole'):
                return self._m_len_whole

            self._m_len_whole = self.ofs_end - self.ofs_tag
            return getattr(self, '_m_len_whole', None)

        def _invalidate_len_whole(self):
            del self._m_len_whole
        @property
        def ofs_body(self):
            """Where the body starts in the loop.
            
            .. seealso::
               ISO/IEC 13818-1, 2.6.1
            """
            if hasattr(self, '_m_ofs_body'):
                return self._m_ofs_body

            self._m_ofs_body = self.ofs_tag + 2
            return getattr(self, '_m_ofs_body', None)

        def _invalidate_ofs_body(self):
            del self._m_ofs_body
        @property
        def ofs_end(self):
            """Where it ends in the loop.
            
            .. seealso::
               ISO/IEC 13818-1, 2.6.1
            """
            if hasattr(self, '_m_ofs_end'):
                return self._m_ofs_end

            self._m_ofs_end = self.ofs_body + self.len_body
            return getattr(self, '_m_ofs_end', None)

        def _invalidate_ofs_end(self):
            del self._m_ofs_end
        @property
        def registration(self):
            """A registration descriptor.
            
            .. seealso::
               ISO/IEC 13818-1, 2.6.8
            """
            if self._should_write_registration:
                self._write_registration()
            if hasattr(self, '_m_registration'):
                return self._m_registration

            if not self.registration__enabled:
                return None

            if self.descriptor.descriptor_tag == int(MpegDescriptors.Tag.registration):
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_body)
                self._raw__m_registration = self._io.read_bytes(self.len_body)
                _io__raw__m_registration = KaitaiStream(BytesIO(self._raw__m_registration))
                self._m_registration = MpegDescriptors.Registration(_io__raw__m_registration, self, self._root)
                self._m_registration._read()
                self._io.seek(_pos)

            return getattr(self, '_m_registration', None)

        @registration.setter
        def registration(self, v):
            self._dirty = True
            self._m_registration = v

        def _write_registration(self):
            self._should_write_registration = False
            if self.descriptor.descriptor_tag == int(MpegDescriptors.Tag.registration):
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_body)
                _io__raw__m_registration = KaitaiStream(BytesIO(bytearray(self.len_body)))
                self._io.add_child_stream(_io__raw__m_registration)
                _pos2 = self._io.pos()
                self._io.seek(self._io.pos() + (self.len_body))
                def handler(parent, _io__raw__m_registration=_io__raw__m_registration):
                    self._raw__m_registration = _io__raw__m_registration.to_byte_array()
                    if len(self._raw__m_registration) != self.len_body:
                        raise kaitaistruct.ConsistencyError(u"raw(registration)", self.len_body, len(self._raw__m_registration))
                    parent.write_bytes(self._raw__m_registration)
                _io__raw__m_registration.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
                self._m_registration._write__seq(_io__raw__m_registration)
                self._io.seek(_pos)


        @property
        def substreams(self):
            """Look-ahead to the substreams that the body would have as a DTS-HD descriptor.
            
            .. seealso::
               Not specified; real files have both descriptors under this tag
            """
            if self._should_write_substreams:
                self._write_substreams()
            if hasattr(self, '_m_substreams'):
                return self._m_substreams

            if not self.substreams__enabled:
                return None

            if  ((self.has_dts_tag) and (self.len_body > 0)) :
                pass
                self._m_substreams = []
                for i in range(5):
                    _t__m_substreams = MpegDescriptors.SubstreamAhead(self.first_byte >> 7 - i & 1 != 0, (self.ofs_body + 1 if i == 0 else self.substreams[i - 1].ofs_end), self.ofs_end, self._io, self, self._root)
                    try:
                        _t__m_substreams._read()
                    finally:
                        self._m_substreams.append(_t__m_substreams)


            return getattr(self, '_m_substreams', None)

        @substreams.setter
        def substreams(self, v):
            self._dirty = True
            self._m_substreams = v

        def _write_substreams(self):
            self._should_write_substreams = False
            if  ((self.has_dts_tag) and (self.len_body > 0)) :
                pass
                for i in range(len(self._m_substreams)):
                    pass
                    if self._m_substreams[i].is_flagged != (self.first_byte >> 7 - i & 1 != 0):
                        raise kaitaistruct.ConsistencyError(u"substreams", self.first_byte >> 7 - i & 1 != 0, self._m_substreams[i].is_flagged)
                    if self._m_substreams[i].ofs_start != (self.ofs_body + 1 if i == 0 else self.substreams[i - 1].ofs_end):
                        raise kaitaistruct.ConsistencyError(u"substreams", (self.ofs_body + 1 if i == 0 else self.substreams[i - 1].ofs_end), self._m_substreams[i].ofs_start)
                    self._m_substreams[i]._write__seq(self._io)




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
            self.descriptor_tag = self._io.read_u1()
            self.descriptor_length = self._io.read_u1()
            self.body = self._io.read_bytes(self.descriptor_length)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MpegDescriptors.Descriptor, self)._write__seq(io)
            self._io.write_u1(self.descriptor_tag)
            self._io.write_u1(self.descriptor_length)
            self._io.write_bytes(self.body)


        def _check(self):
            if len(self.body) != self.descriptor_length:
                raise kaitaistruct.ConsistencyError(u"body", self.descriptor_length, len(self.body))
            self._dirty = False

        @property
        def named_descriptor_tag(self):
            """The code in `descriptor_tag`, by name.
            
            .. seealso::
               ISO/IEC 13818-1, 2.6.1
            """
            if hasattr(self, '_m_named_descriptor_tag'):
                return self._m_named_descriptor_tag

            self._m_named_descriptor_tag = KaitaiStream.resolve_enum(MpegDescriptors.Tag, self.descriptor_tag)
            return getattr(self, '_m_named_descriptor_tag', None)

        def _invalidate_named_descriptor_tag(self):
            del self._m_named_descriptor_tag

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


    class SubstreamAhead(ReadWriteKaitaiStruct):
        """Where one substream of a DTS-HD descriptor would end.
        
        .. seealso::
           DTS in MPEG-2 structures, 2.3.1.4
        """
        def __init__(self, is_flagged, ofs_start, ofs_limit, _io=None, _parent=None, _root=None):
            super(MpegDescriptors.SubstreamAhead, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.is_flagged = is_flagged
            self.ofs_start = ofs_start
            self.ofs_limit = ofs_limit
            self._should_write_length_peek = False
            self.length_peek__enabled = True

        def _read(self):
            pass
            self._dirty = False


        def _fetch_instances(self):
            pass
            _ = self.length_peek
            if hasattr(self, '_m_length_peek'):
                pass



        def _write__seq(self, io=None):
            super(MpegDescriptors.SubstreamAhead, self)._write__seq(io)
            self._should_write_length_peek = False


        def _check(self):
            if False:
                pass
                if self.ofs_start < self.ofs_limit:
                    pass


            self._dirty = False

        @property
        def length_peek(self):
            """Look-ahead to its `substream_length`.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.3.1.4
            """
            if self._should_write_length_peek:
                self._write_length_peek()
            if hasattr(self, '_m_length_peek'):
                return self._m_length_peek

            if not self.length_peek__enabled:
                return None

            if self.ofs_start < self.ofs_limit:
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_start)
                self._m_length_peek = self._io.read_u1()
                self._io.seek(_pos)

            return getattr(self, '_m_length_peek', None)

        @length_peek.setter
        def length_peek(self, v):
            self._dirty = True
            self._m_length_peek = v

        def _write_length_peek(self):
            self._should_write_length_peek = False
            if self.ofs_start < self.ofs_limit:
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_start)
                self._io.write_u1(self._m_length_peek)
                self._io.seek(_pos)


        @property
        def ofs_end(self):
            """It is past the limit if the substream has no room, or lacks the 5 bytes that one asset needs.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.3.1.4
            """
            if hasattr(self, '_m_ofs_end'):
                return self._m_ofs_end

            self._m_ofs_end = (self.ofs_start if (not (self.is_flagged)) else ((self.ofs_start + 1) + self.length_peek if (self.length_peek >= 5 if self.ofs_start < self.ofs_limit else False) else self.ofs_limit + 1))
            return getattr(self, '_m_ofs_end', None)

        def _invalidate_ofs_end(self):
            del self._m_ofs_end

    @property
    def contents(self):
        """The descriptors again, each read by the grammar that its tags call for.
        
        .. seealso::
           ISO/IEC 13818-1, 2.6
        """
        if self._should_write_contents:
            self._write_contents()
        if hasattr(self, '_m_contents'):
            return self._m_contents

        if not self.contents__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(0)
        self._m_contents = []
        i = 0
        while not self._io.is_eof():
            _t__m_contents = MpegDescriptors.Content(self._io.pos(), self._io, self, self._root)
            try:
                _t__m_contents._read()
            finally:
                self._m_contents.append(_t__m_contents)
            i += 1

        self._io.seek(_pos)
        return getattr(self, '_m_contents', None)

    @contents.setter
    def contents(self, v):
        self._dirty = True
        self._m_contents = v

    def _write_contents(self):
        self._should_write_contents = False
        _pos = self._io.pos()
        self._io.seek(0)
        for i in range(len(self._m_contents)):
            pass
            if self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"contents", 0, self._io.size() - self._io.pos())
            if self._m_contents[i].ofs_tag != self._io.pos():
                raise kaitaistruct.ConsistencyError(u"contents", self._io.pos(), self._m_contents[i].ofs_tag)
            self._m_contents[i]._write__seq(self._io)

        if not self._io.is_eof():
            raise kaitaistruct.ConsistencyError(u"contents", 0, self._io.size() - self._io.pos())
        self._io.seek(_pos)


