# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import dts_component_type
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DvbComponentDescriptor(ReadWriteKaitaiStruct):
    """Describes one stream of a service in the service information of DVB.
    
    .. seealso::
       DTS in MPEG-2 structures, 2.3.2.1
    """

    class Content(IntEnum):
        unlisted_0 = 0
        unlisted_1 = 1
        unlisted_2 = 2
        unlisted_3 = 3
        unlisted_4 = 4
        unlisted_5 = 5
        unlisted_6 = 6
        dts = 7
        unlisted_8 = 8
        unlisted_9 = 9
        unlisted_10 = 10
        unlisted_11 = 11
        unlisted_12 = 12
        unlisted_13 = 13
        unlisted_14 = 14
        unlisted_15 = 15
    def __init__(self, _io=None, _parent=None, _root=None):
        super(DvbComponentDescriptor, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.descriptor_tag = self._io.read_u1()
        if not self.descriptor_tag == 80:
            raise kaitaistruct.ValidationNotEqualError(80, self.descriptor_tag, self._io, u"/seq/0")
        self.descriptor_length = self._io.read_u1()
        self.reserved = self._io.read_bits_int_be(4)
        self.stream_content = KaitaiStream.resolve_enum(DvbComponentDescriptor.Content, self._io.read_bits_int_be(4))
        if self.stream_content == DvbComponentDescriptor.Content.dts:
            pass
            self.component_type = dts_component_type.DtsComponentType(self._io)
            self.component_type._read()

        if self.stream_content != DvbComponentDescriptor.Content.dts:
            pass
            self.other_component_type = self._io.read_u1()

        self.component_tag = self._io.read_u1()
        self.iso_639_language_code = (self._io.read_bytes(3)).decode(u"ISO-8859-1")
        self.text = self._io.read_bytes(self.descriptor_length - 6)
        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.stream_content == DvbComponentDescriptor.Content.dts:
            pass
            self.component_type._fetch_instances()

        if self.stream_content != DvbComponentDescriptor.Content.dts:
            pass



    def _write__seq(self, io=None):
        super(DvbComponentDescriptor, self)._write__seq(io)
        self._io.write_u1(self.descriptor_tag)
        self._io.write_u1(self.descriptor_length)
        self._io.write_bits_int_be(4, self.reserved)
        self._io.write_bits_int_be(4, int(self.stream_content))
        if self.stream_content == DvbComponentDescriptor.Content.dts:
            pass
            self.component_type._write__seq(self._io)

        if self.stream_content != DvbComponentDescriptor.Content.dts:
            pass
            self._io.write_u1(self.other_component_type)

        self._io.write_u1(self.component_tag)
        self._io.write_bytes((self.iso_639_language_code).encode(u"ISO-8859-1"))
        self._io.write_bytes(self.text)


    def _check(self):
        if not self.descriptor_tag == 80:
            raise kaitaistruct.ValidationNotEqualError(80, self.descriptor_tag, None, u"/seq/0")
        if self.stream_content == DvbComponentDescriptor.Content.dts:
            pass

        if self.stream_content != DvbComponentDescriptor.Content.dts:
            pass

        if len((self.iso_639_language_code).encode(u"ISO-8859-1")) != 3:
            raise kaitaistruct.ConsistencyError(u"iso_639_language_code", 3, len((self.iso_639_language_code).encode(u"ISO-8859-1")))
        if len(self.text) != self.descriptor_length - 6:
            raise kaitaistruct.ConsistencyError(u"text", self.descriptor_length - 6, len(self.text))
        self._dirty = False


