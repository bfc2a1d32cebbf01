# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class CafHeader(ReadWriteKaitaiStruct):
    """Everything before the first sample of a CAF file that has only the two chunks that it
    must have, as in a Dolby Atmos master.
    
    .. seealso::
       Apple Core Audio Format Specification 1.0, file header and required chunks
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(CafHeader, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.file_type = self._io.read_u4be()
        if not self.file_type == 1667327590:
            raise kaitaistruct.ValidationNotEqualError(1667327590, self.file_type, self._io, u"/seq/0")
        self.file_version = self._io.read_u2be()
        if not self.file_version == 1:
            raise kaitaistruct.ValidationNotEqualError(1, self.file_version, self._io, u"/seq/1")
        self.file_flags = self._io.read_u2be()
        self.description_type = self._io.read_u4be()
        if not self.description_type == 1684370275:
            raise kaitaistruct.ValidationNotEqualError(1684370275, self.description_type, self._io, u"/seq/3")
        self.len_description = self._io.read_s8be()
        if not self.len_description == 32:
            raise kaitaistruct.ValidationNotEqualError(32, self.len_description, self._io, u"/seq/4")
        self.sample_rate = self._io.read_f8be()
        self.format_id = self._io.read_u4be()
        if not self.format_id == 1819304813:
            raise kaitaistruct.ValidationNotEqualError(1819304813, self.format_id, self._io, u"/seq/6")
        self.format_flags = self._io.read_u4be()
        self.bytes_per_packet = self._io.read_u4be()
        self.frames_per_packet = self._io.read_u4be()
        if not self.frames_per_packet == 1:
            raise kaitaistruct.ValidationNotEqualError(1, self.frames_per_packet, self._io, u"/seq/9")
        self.channels = self._io.read_u4be()
        self.bits_per_channel = self._io.read_u4be()
        self.data_type = self._io.read_u4be()
        if not self.data_type == 1684108385:
            raise kaitaistruct.ValidationNotEqualError(1684108385, self.data_type, self._io, u"/seq/12")
        self.len_data = self._io.read_s8be()
        self.edit_count = self._io.read_u4be()
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(CafHeader, self)._write__seq(io)
        self._io.write_u4be(self.file_type)
        self._io.write_u2be(self.file_version)
        self._io.write_u2be(self.file_flags)
        self._io.write_u4be(self.description_type)
        self._io.write_s8be(self.len_description)
        self._io.write_f8be(self.sample_rate)
        self._io.write_u4be(self.format_id)
        self._io.write_u4be(self.format_flags)
        self._io.write_u4be(self.bytes_per_packet)
        self._io.write_u4be(self.frames_per_packet)
        self._io.write_u4be(self.channels)
        self._io.write_u4be(self.bits_per_channel)
        self._io.write_u4be(self.data_type)
        self._io.write_s8be(self.len_data)
        self._io.write_u4be(self.edit_count)


    def _check(self):
        if not self.file_type == 1667327590:
            raise kaitaistruct.ValidationNotEqualError(1667327590, self.file_type, None, u"/seq/0")
        if not self.file_version == 1:
            raise kaitaistruct.ValidationNotEqualError(1, self.file_version, None, u"/seq/1")
        if not self.description_type == 1684370275:
            raise kaitaistruct.ValidationNotEqualError(1684370275, self.description_type, None, u"/seq/3")
        if not self.len_description == 32:
            raise kaitaistruct.ValidationNotEqualError(32, self.len_description, None, u"/seq/4")
        if not self.format_id == 1819304813:
            raise kaitaistruct.ValidationNotEqualError(1819304813, self.format_id, None, u"/seq/6")
        if not self.frames_per_packet == 1:
            raise kaitaistruct.ValidationNotEqualError(1, self.frames_per_packet, None, u"/seq/9")
        if not self.data_type == 1684108385:
            raise kaitaistruct.ValidationNotEqualError(1684108385, self.data_type, None, u"/seq/12")
        self._dirty = False


