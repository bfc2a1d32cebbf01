# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class PsElement(ReadWriteKaitaiStruct):
    """A program stream, such as a .vob, .AOB, .evo or .mpg file, is a run of these. A pack header gives the time
    at which the packets after it arrive. A packet of an MPEG-2 stream is a `pes_header` and its payload.
    
    .. seealso::
       ISO/IEC 13818-1, 2.5.3
    """

    class ElementKind(IntEnum):
        end_code = 185
        pack = 186
        system_header = 187

    class FrameRate(IntEnum):
        fps_23_976 = 1
        fps_24 = 2
        fps_25 = 3
        fps_29_97 = 4
        fps_30 = 5
        fps_50 = 6
        fps_59_94 = 7
        fps_60 = 8

    class Mpeg1Part(IntEnum):
        no_stamps = 0
        pts = 2
        pts_and_dts = 3
        buffer_size_0 = 4
        buffer_size_1 = 5
        buffer_size_2 = 6
        buffer_size_3 = 7

    class SubstreamKind(IntEnum):
        subpicture_0 = 4
        subpicture_1 = 5
        subpicture_2 = 6
        subpicture_3 = 7
        ac3 = 16
        dts = 17
        sdds = 18
        dts_hd = 19
        lpcm = 20
        lpcm_high = 21
        truehd = 22
        truehd_high = 23
        eac3 = 24
        eac3_high = 25
    def __init__(self, _io=None, _parent=None, _root=None):
        super(PsElement, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.start_code_prefix = self._io.read_bits_int_be(24)
        if not self.start_code_prefix == 1:
            raise kaitaistruct.ValidationNotEqualError(1, self.start_code_prefix, self._io, u"/seq/0")
        self.start_code = self._io.read_u1()
        if self.start_code > 186:
            pass
            self.len_body = self._io.read_u2be()

        if self.start_code > 186:
            pass
            self.body = self._io.read_bytes(self.len_body)

        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.start_code > 186:
            pass

        if self.start_code > 186:
            pass



    def _write__seq(self, io=None):
        super(PsElement, self)._write__seq(io)
        self._io.write_bits_int_be(24, self.start_code_prefix)
        self._io.write_u1(self.start_code)
        if self.start_code > 186:
            pass
            self._io.write_u2be(self.len_body)

        if self.start_code > 186:
            pass
            self._io.write_bytes(self.body)



    def _check(self):
        if not self.start_code_prefix == 1:
            raise kaitaistruct.ValidationNotEqualError(1, self.start_code_prefix, None, u"/seq/0")
        if self.start_code > 186:
            pass

        if self.start_code > 186:
            pass
            if len(self.body) != self.len_body:
                raise kaitaistruct.ConsistencyError(u"body", self.len_body, len(self.body))

        self._dirty = False

    class Mpeg1Option(ReadWriteKaitaiStruct):
        """The first byte of one part of the header of an MPEG-1 packet. The parts follow `len_body`: stuffing,
        then perhaps a buffer size, and last the time stamps or a byte that says there are none.
        
        .. seealso::
           ISO/IEC 11172-1, 2.4.3
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PsElement.Mpeg1Option, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.kind = KaitaiStream.resolve_enum(PsElement.Mpeg1Part, self._io.read_bits_int_be(4))
            self.rest = self._io.read_bits_int_be(4)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(PsElement.Mpeg1Option, self)._write__seq(io)
            self._io.write_bits_int_be(4, int(self.kind))
            self._io.write_bits_int_be(4, self.rest)


        def _check(self):
            self._dirty = False

        @property
        def most_stuffing(self):
            """Bytes of stuffing that a packet may have.
            
            .. seealso::
               ISO/IEC 11172-1, 2.4.3
            """
            if hasattr(self, '_m_most_stuffing'):
                return self._m_most_stuffing

            self._m_most_stuffing = 16
            return getattr(self, '_m_most_stuffing', None)

        def _invalidate_most_stuffing(self):
            del self._m_most_stuffing
        @property
        def stuffing_byte(self):
            """Up to `most_stuffing` of these come first.
            
            .. seealso::
               ISO/IEC 11172-1, 2.4.3
            """
            if hasattr(self, '_m_stuffing_byte'):
                return self._m_stuffing_byte

            self._m_stuffing_byte = 255
            return getattr(self, '_m_stuffing_byte', None)

        def _invalidate_stuffing_byte(self):
            del self._m_stuffing_byte

    class Mpeg1Pack(ReadWriteKaitaiStruct):
        """What follows the start code of a pack in an MPEG-1 stream.
        
        .. seealso::
           ISO/IEC 11172-1, 2.4.3
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PsElement.Mpeg1Pack, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.form = self._io.read_bits_int_be(4)
            if not self.form == 2:
                raise kaitaistruct.ValidationNotEqualError(2, self.form, self._io, u"/types/mpeg1_pack/seq/0")
            self.scr_high = self._io.read_bits_int_be(3)
            self.marker1 = self._io.read_bits_int_be(1) != 0
            if not self.marker1 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker1, self._io, u"/types/mpeg1_pack/seq/2")
            self.scr_middle = self._io.read_bits_int_be(15)
            self.marker2 = self._io.read_bits_int_be(1) != 0
            if not self.marker2 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker2, self._io, u"/types/mpeg1_pack/seq/4")
            self.scr_low = self._io.read_bits_int_be(15)
            self.marker3 = self._io.read_bits_int_be(1) != 0
            if not self.marker3 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker3, self._io, u"/types/mpeg1_pack/seq/6")
            self.marker4 = self._io.read_bits_int_be(1) != 0
            if not self.marker4 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker4, self._io, u"/types/mpeg1_pack/seq/7")
            self.mux_rate = self._io.read_bits_int_be(22)
            self.marker5 = self._io.read_bits_int_be(1) != 0
            if not self.marker5 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker5, self._io, u"/types/mpeg1_pack/seq/9")
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(PsElement.Mpeg1Pack, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.form)
            self._io.write_bits_int_be(3, self.scr_high)
            self._io.write_bits_int_be(1, int(self.marker1))
            self._io.write_bits_int_be(15, self.scr_middle)
            self._io.write_bits_int_be(1, int(self.marker2))
            self._io.write_bits_int_be(15, self.scr_low)
            self._io.write_bits_int_be(1, int(self.marker3))
            self._io.write_bits_int_be(1, int(self.marker4))
            self._io.write_bits_int_be(22, self.mux_rate)
            self._io.write_bits_int_be(1, int(self.marker5))


        def _check(self):
            if not self.form == 2:
                raise kaitaistruct.ValidationNotEqualError(2, self.form, None, u"/types/mpeg1_pack/seq/0")
            if not self.marker1 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker1, None, u"/types/mpeg1_pack/seq/2")
            if not self.marker2 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker2, None, u"/types/mpeg1_pack/seq/4")
            if not self.marker3 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker3, None, u"/types/mpeg1_pack/seq/6")
            if not self.marker4 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker4, None, u"/types/mpeg1_pack/seq/7")
            if not self.marker5 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker5, None, u"/types/mpeg1_pack/seq/9")
            self._dirty = False


    class Mpeg2Pack(ReadWriteKaitaiStruct):
        """What follows the start code of a pack in an MPEG-2 stream.
        
        .. seealso::
           ISO/IEC 13818-1, 2.5.3.3
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PsElement.Mpeg2Pack, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.form = self._io.read_bits_int_be(2)
            if not self.form == 1:
                raise kaitaistruct.ValidationNotEqualError(1, self.form, self._io, u"/types/mpeg2_pack/seq/0")
            self.scr_high = self._io.read_bits_int_be(3)
            self.marker1 = self._io.read_bits_int_be(1) != 0
            if not self.marker1 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker1, self._io, u"/types/mpeg2_pack/seq/2")
            self.scr_middle = self._io.read_bits_int_be(15)
            self.marker2 = self._io.read_bits_int_be(1) != 0
            if not self.marker2 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker2, self._io, u"/types/mpeg2_pack/seq/4")
            self.scr_low = self._io.read_bits_int_be(15)
            self.marker3 = self._io.read_bits_int_be(1) != 0
            if not self.marker3 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker3, self._io, u"/types/mpeg2_pack/seq/6")
            self.scr_extension = self._io.read_bits_int_be(9)
            self.marker4 = self._io.read_bits_int_be(1) != 0
            if not self.marker4 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker4, self._io, u"/types/mpeg2_pack/seq/8")
            self.program_mux_rate = self._io.read_bits_int_be(22)
            self.marker5 = self._io.read_bits_int_be(2)
            self.reserved = self._io.read_bits_int_be(5)
            self.pack_stuffing_length = self._io.read_bits_int_be(3)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(PsElement.Mpeg2Pack, self)._write__seq(io)
            self._io.write_bits_int_be(2, self.form)
            self._io.write_bits_int_be(3, self.scr_high)
            self._io.write_bits_int_be(1, int(self.marker1))
            self._io.write_bits_int_be(15, self.scr_middle)
            self._io.write_bits_int_be(1, int(self.marker2))
            self._io.write_bits_int_be(15, self.scr_low)
            self._io.write_bits_int_be(1, int(self.marker3))
            self._io.write_bits_int_be(9, self.scr_extension)
            self._io.write_bits_int_be(1, int(self.marker4))
            self._io.write_bits_int_be(22, self.program_mux_rate)
            self._io.write_bits_int_be(2, self.marker5)
            self._io.write_bits_int_be(5, self.reserved)
            self._io.write_bits_int_be(3, self.pack_stuffing_length)


        def _check(self):
            if not self.form == 1:
                raise kaitaistruct.ValidationNotEqualError(1, self.form, None, u"/types/mpeg2_pack/seq/0")
            if not self.marker1 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker1, None, u"/types/mpeg2_pack/seq/2")
            if not self.marker2 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker2, None, u"/types/mpeg2_pack/seq/4")
            if not self.marker3 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker3, None, u"/types/mpeg2_pack/seq/6")
            if not self.marker4 == True:
                raise kaitaistruct.ValidationNotEqualError(True, self.marker4, None, u"/types/mpeg2_pack/seq/8")
            self._dirty = False


    class PrivateHeader(ReadWriteKaitaiStruct):
        """On discs, this opens the payload of every packet of private stream 1.
        
        .. seealso::
           Observed in DVD-Video, DVD-Audio and HD DVD streams
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PsElement.PrivateHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.kind = KaitaiStream.resolve_enum(PsElement.SubstreamKind, self._io.read_bits_int_be(5))
            self.number = self._io.read_bits_int_be(3)
            self.frame_count = self._io.read_u1()
            self.first_frame_pointer = self._io.read_u2be()
            self.extra_high = self._io.read_u2be()
            self.extra_low = self._io.read_u1()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(PsElement.PrivateHeader, self)._write__seq(io)
            self._io.write_bits_int_be(5, int(self.kind))
            self._io.write_bits_int_be(3, self.number)
            self._io.write_u1(self.frame_count)
            self._io.write_u2be(self.first_frame_pointer)
            self._io.write_u2be(self.extra_high)
            self._io.write_u1(self.extra_low)


        def _check(self):
            self._dirty = False

        @property
        def dvd_audio_mlp_number(self):
            """DVD-Audio gives MLP this `number` of the kind `lpcm`, which in DVD-Video is the second LPCM track.
            
            .. seealso::
               Observed in DVD-Video, DVD-Audio and HD DVD streams
            """
            if hasattr(self, '_m_dvd_audio_mlp_number'):
                return self._m_dvd_audio_mlp_number

            self._m_dvd_audio_mlp_number = 1
            return getattr(self, '_m_dvd_audio_mlp_number', None)

        def _invalidate_dvd_audio_mlp_number(self):
            del self._m_dvd_audio_mlp_number
        @property
        def lpcm_unity_gain(self):
            """The usual `extra_low` of LPCM, which tells it from MLP.
            
            .. seealso::
               Observed in DVD-Video, DVD-Audio and HD DVD streams
            """
            if hasattr(self, '_m_lpcm_unity_gain'):
                return self._m_lpcm_unity_gain

            self._m_lpcm_unity_gain = 128
            return getattr(self, '_m_lpcm_unity_gain', None)

        def _invalidate_lpcm_unity_gain(self):
            del self._m_lpcm_unity_gain
        @property
        def most_extra_size(self):
            """The header of DVD-Audio has no more than this many further bytes.
            
            .. seealso::
               Observed in DVD-Video, DVD-Audio and HD DVD streams
            """
            if hasattr(self, '_m_most_extra_size'):
                return self._m_most_extra_size

            self._m_most_extra_size = 255
            return getattr(self, '_m_most_extra_size', None)

        def _invalidate_most_extra_size(self):
            del self._m_most_extra_size

    class VideoSequenceHeader(ReadWriteKaitaiStruct):
        """The start of a sequence header of MPEG-1 or MPEG-2 video.
        
        .. seealso::
           ISO/IEC 13818-2, 6.2.2.1
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(PsElement.VideoSequenceHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.sequence_header_code = self._io.read_u4be()
            if not self.sequence_header_code == 435:
                raise kaitaistruct.ValidationNotEqualError(435, self.sequence_header_code, self._io, u"/types/video_sequence_header/seq/0")
            self.horizontal_size_value = self._io.read_bits_int_be(12)
            self.vertical_size_value = self._io.read_bits_int_be(12)
            self.aspect_ratio_information = self._io.read_bits_int_be(4)
            self.frame_rate_code = KaitaiStream.resolve_enum(PsElement.FrameRate, self._io.read_bits_int_be(4))
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(PsElement.VideoSequenceHeader, self)._write__seq(io)
            self._io.write_u4be(self.sequence_header_code)
            self._io.write_bits_int_be(12, self.horizontal_size_value)
            self._io.write_bits_int_be(12, self.vertical_size_value)
            self._io.write_bits_int_be(4, self.aspect_ratio_information)
            self._io.write_bits_int_be(4, int(self.frame_rate_code))


        def _check(self):
            if not self.sequence_header_code == 435:
                raise kaitaistruct.ValidationNotEqualError(435, self.sequence_header_code, None, u"/types/video_sequence_header/seq/0")
            self._dirty = False


    @property
    def disc_sector_size(self):
        """On a disc, every pack fills one sector of this many bytes.
        
        .. seealso::
           Observed in DVD-Video, DVD-Audio and HD DVD streams
        """
        if hasattr(self, '_m_disc_sector_size'):
            return self._m_disc_sector_size

        self._m_disc_sector_size = 2048
        return getattr(self, '_m_disc_sector_size', None)

    def _invalidate_disc_sector_size(self):
        del self._m_disc_sector_size
    @property
    def last_video_id(self):
        """The last `stream_id` of video.
        
        .. seealso::
           ISO/IEC 13818-1, 2.5.3
        """
        if hasattr(self, '_m_last_video_id'):
            return self._m_last_video_id

        self._m_last_video_id = 239
        return getattr(self, '_m_last_video_id', None)

    def _invalidate_last_video_id(self):
        del self._m_last_video_id
    @property
    def named_start_code(self):
        """The code in `start_code`, by name.
        
        .. seealso::
           ISO/IEC 13818-1, 2.5.3
        """
        if hasattr(self, '_m_named_start_code'):
            return self._m_named_start_code

        self._m_named_start_code = KaitaiStream.resolve_enum(PsElement.ElementKind, self.start_code)
        return getattr(self, '_m_named_start_code', None)

    def _invalidate_named_start_code(self):
        del self._m_named_start_code

