# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class Mp4DtsBox(ReadWriteKaitaiStruct):
    """Describes the DTS stream of an MP4 track.
    
    .. seealso::
       ETSI TS 102 114, annex E
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(Mp4DtsBox, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.sampling_frequency = self._io.read_u4be()
        self.max_bitrate = self._io.read_u4be()
        self.avg_bitrate = self._io.read_u4be()
        self.pcm_sample_depth = self._io.read_u1()
        self.frame_duration = self._io.read_bits_int_be(2)
        self.stream_construction = self._io.read_bits_int_be(5)
        self.core_lfe_present = self._io.read_bits_int_be(1) != 0
        self.core_layout = self._io.read_bits_int_be(6)
        self.core_size = self._io.read_bits_int_be(14)
        self.stereo_downmix = self._io.read_bits_int_be(1) != 0
        self.representation_type = self._io.read_bits_int_be(3)
        self.channel_layout = self._io.read_bits_int_be(16)
        self.flags = self._io.read_u1()
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(Mp4DtsBox, self)._write__seq(io)
        self._io.write_u4be(self.sampling_frequency)
        self._io.write_u4be(self.max_bitrate)
        self._io.write_u4be(self.avg_bitrate)
        self._io.write_u1(self.pcm_sample_depth)
        self._io.write_bits_int_be(2, self.frame_duration)
        self._io.write_bits_int_be(5, self.stream_construction)
        self._io.write_bits_int_be(1, int(self.core_lfe_present))
        self._io.write_bits_int_be(6, self.core_layout)
        self._io.write_bits_int_be(14, self.core_size)
        self._io.write_bits_int_be(1, int(self.stereo_downmix))
        self._io.write_bits_int_be(3, self.representation_type)
        self._io.write_bits_int_be(16, self.channel_layout)
        self._io.write_u1(self.flags)


    def _check(self):
        self._dirty = False


