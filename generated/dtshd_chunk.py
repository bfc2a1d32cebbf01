# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DtshdChunk(ReadWriteKaitaiStruct):
    """A .dtshd file is a run of chunks, each this header and then its body. The first chunk marks
    the file, and one holds the stream.
    
    .. seealso::
       DTS-HD file format, chunks
    """

    class NameEnd(IntEnum):
        presentation_header = 759710802
        stream_data = 1145132097
        file_header = 1145586770

    class NameStart(IntEnum):
        presentation_header = 1096110162
        file_header = 1146377032
        stream_data = 1398035021
    def __init__(self, _io=None, _parent=None, _root=None):
        super(DtshdChunk, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.name_high = KaitaiStream.resolve_enum(DtshdChunk.NameStart, self._io.read_u4be())
        self.name_low = KaitaiStream.resolve_enum(DtshdChunk.NameEnd, self._io.read_u4be())
        self.len_body_high = self._io.read_u4be()
        self.len_body_low = self._io.read_u4be()
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(DtshdChunk, self)._write__seq(io)
        self._io.write_u4be(int(self.name_high))
        self._io.write_u4be(int(self.name_low))
        self._io.write_u4be(self.len_body_high)
        self._io.write_u4be(self.len_body_low)


    def _check(self):
        self._dirty = False

    class PresentationHeader(ReadWriteKaitaiStruct):
        """The start of an `AUPR-HDR` chunk, which says how much of the stream is the audio that was encoded.
        
        .. seealso::
           DTS-HD file format, audio presentation header
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtshdChunk.PresentationHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.presentation_index = self._io.read_u1()
            self.flags = self._io.read_u2be()
            self.max_sample_rate = self._io.read_bits_int_be(24)
            self.num_frames = self._io.read_u4be()
            self.samples_per_frame = self._io.read_u2be()
            self.original_samples_high = self._io.read_u1()
            self.original_samples_low = self._io.read_u4be()
            self.channel_mask = self._io.read_u2be()
            self.codec_delay = self._io.read_u2be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(DtshdChunk.PresentationHeader, self)._write__seq(io)
            self._io.write_u1(self.presentation_index)
            self._io.write_u2be(self.flags)
            self._io.write_bits_int_be(24, self.max_sample_rate)
            self._io.write_u4be(self.num_frames)
            self._io.write_u2be(self.samples_per_frame)
            self._io.write_u1(self.original_samples_high)
            self._io.write_u4be(self.original_samples_low)
            self._io.write_u2be(self.channel_mask)
            self._io.write_u2be(self.codec_delay)


        def _check(self):
            self._dirty = False



