# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import bit_run
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DolbyEMetadata(ReadWriteKaitaiStruct):
    """The descrambled metadata segment without its key. It gives the size of every other
    segment.
    
    .. seealso::
       Dolby E frame description, 3.2.2
    """

    class Bandwidth(IntEnum):
        full = 0
        half = 1
        voice = 2

    class Bitpool(IntEnum):
        independent = 0
        common = 1

    class BitstreamMode(IntEnum):
        complete_main = 0
        music_and_effects = 1
        visually_impaired = 2
        hearing_impaired = 3
        dialogue = 4
        commentary = 5
        emergency = 6
        voice_over_or_karaoke = 7

    class CentreMix(IntEnum):
        minus_3 = 0
        minus_4_5 = 1
        minus_6 = 2

    class CodingMode(IntEnum):
        mode_1_plus_1 = 0
        mode_1_0 = 1
        mode_2_0 = 2
        mode_3_0 = 3
        mode_2_1 = 4
        mode_3_1 = 5
        mode_2_2 = 6
        mode_3_2 = 7

    class CompressionProfile(IntEnum):
        none = 0
        film_standard = 1
        film_light = 2
        music_standard = 3
        music_light = 4
        speech = 5

    class Configuration(IntEnum):
        config_51_2 = 0
        config_51_1_1 = 1
        config_4_4 = 2
        config_4_2_2 = 3
        config_4_2_1_1 = 4
        config_4_1_1_1_1 = 5
        config_2_2_2_2 = 6
        config_2_2_2_1_1 = 7
        config_2_2_1_1_1_1 = 8
        config_2_1_1_1_1_1_1 = 9
        config_1_1_1_1_1_1_1_1 = 10
        config_51 = 11
        config_4_2 = 12
        config_4_1_1 = 13
        config_2_2_2 = 14
        config_2_2_1_1 = 15
        config_2_1_1_1_1 = 16
        config_1_1_1_1_1_1 = 17
        config_4 = 18
        config_2_2 = 19
        config_2_1_1 = 20
        config_1_1_1_1 = 21
        config_71 = 22
        config_71_screen = 23
        pcm_bypass = 63

    class Converter(IntEnum):
        standard = 0
        hdcd = 1

    class DataRate(IntEnum):
        kbps_32 = 0
        kbps_40 = 1
        kbps_48 = 2
        kbps_56 = 3
        kbps_64 = 4
        kbps_80 = 5
        kbps_96 = 6
        kbps_112 = 7
        kbps_128 = 8
        kbps_160 = 9
        kbps_192 = 10
        kbps_224 = 11
        kbps_256 = 12
        kbps_320 = 13
        kbps_384 = 14
        kbps_448 = 15
        kbps_512 = 16
        kbps_576 = 17
        kbps_640 = 18
        not_specified = 31

    class DownmixMode(IntEnum):
        not_indicated = 0
        ltrt = 1
        loro = 2

    class Encoding(IntEnum):
        not_indicated = 0
        not_encoded = 1
        encoded = 2

    class FrameRate(IntEnum):
        fps_23_976 = 1
        fps_24 = 2
        fps_25 = 3
        fps_29_97 = 4
        fps_30 = 5
        fps_50 = 6
        fps_59_94 = 7
        fps_60 = 8

    class MixLevel(IntEnum):
        plus_3 = 0
        plus_1_5 = 1
        unity = 2
        minus_1_5 = 3
        minus_3 = 4
        minus_4_5 = 5
        minus_6 = 6
        muted = 7

    class RoomType(IntEnum):
        not_indicated = 0
        large = 1
        small = 2

    class SubsegmentId(IntEnum):
        end = 0
        ac3_xbsi = 1
        ac3_no_xbsi = 2

    class SurroundMix(IntEnum):
        minus_3 = 0
        minus_6 = 1
        muted = 2
    def __init__(self, bit_depth, _io=None, _parent=None, _root=None):
        super(DolbyEMetadata, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.bit_depth = bit_depth

    def _read(self):
        self.metadata_revision_id = self._io.read_bits_int_be(4)
        self.metadata_segment_size = self._io.read_bits_int_be(10)
        self.program_config = self._io.read_bits_int_be(6)
        self.frame_rate_code = self._io.read_bits_int_be(4)
        self.original_frame_rate_code = self._io.read_bits_int_be(4)
        self.frame_count = self._io.read_bits_int_be(16)
        self.smpte_time_code = DolbyEMetadata.TimeCode(self._io, self, self._root)
        self.smpte_time_code._read()
        self.metadata_reserved_bits = self._io.read_bits_int_be(8)
        self.channel_subsegment_size = []
        for i in range(self.channel_count):
            self.channel_subsegment_size.append(self._io.read_bits_int_be(10))

        if (not (self.is_high_rate)):
            pass
            self.metadata_extension_segment_size = self._io.read_bits_int_be(8)

        self.meter_segment_size = self._io.read_bits_int_be(8)
        self.programs = []
        for i in range(self.program_count):
            _t_programs = DolbyEMetadata.Program(self._io, self, self._root)
            try:
                _t_programs._read()
            finally:
                self.programs.append(_t_programs)

        self.channels = []
        for i in range(self.channel_count):
            _t_channels = DolbyEMetadata.Channel(self._io, self, self._root)
            try:
                _t_channels._read()
            finally:
                self.channels.append(_t_channels)

        self.subsegments = []
        i = 0
        while True:
            _t_subsegments = DolbyEMetadata.Subsegment(self.program_count, (0 if i == 0 else self.subsegments[i - 1].end_bit), self._io, self, self._root)
            try:
                _t_subsegments._read()
            finally:
                _ = _t_subsegments
                self.subsegments.append(_)
            if _.metadata_subsegment_id == int(DolbyEMetadata.SubsegmentId.end):
                break
            i += 1
        self.reserved_metadata_bits = bit_run.BitRun(self.num_reserved_bits, self._io)
        self.reserved_metadata_bits._read()
        _on = self.bit_depth
        if _on == 16:
            pass
            self.metadata_crc = self._io.read_bits_int_be(16)
        elif _on == 20:
            pass
            self.metadata_crc = self._io.read_bits_int_be(20)
        else:
            pass
            self.metadata_crc = self._io.read_bits_int_be(24)
        self._dirty = False


    def _fetch_instances(self):
        pass
        self.smpte_time_code._fetch_instances()
        for i in range(len(self.channel_subsegment_size)):
            pass

        if (not (self.is_high_rate)):
            pass

        for i in range(len(self.programs)):
            pass
            self.programs[i]._fetch_instances()

        for i in range(len(self.channels)):
            pass
            self.channels[i]._fetch_instances()

        for i in range(len(self.subsegments)):
            pass
            self.subsegments[i]._fetch_instances()

        self.reserved_metadata_bits._fetch_instances()
        _on = self.bit_depth
        if _on == 16:
            pass
        elif _on == 20:
            pass
        else:
            pass


    def _write__seq(self, io=None):
        super(DolbyEMetadata, self)._write__seq(io)
        self._io.write_bits_int_be(4, self.metadata_revision_id)
        self._io.write_bits_int_be(10, self.metadata_segment_size)
        self._io.write_bits_int_be(6, self.program_config)
        self._io.write_bits_int_be(4, self.frame_rate_code)
        self._io.write_bits_int_be(4, self.original_frame_rate_code)
        self._io.write_bits_int_be(16, self.frame_count)
        self.smpte_time_code._write__seq(self._io)
        self._io.write_bits_int_be(8, self.metadata_reserved_bits)
        for i in range(len(self.channel_subsegment_size)):
            pass
            self._io.write_bits_int_be(10, self.channel_subsegment_size[i])

        if (not (self.is_high_rate)):
            pass
            self._io.write_bits_int_be(8, self.metadata_extension_segment_size)

        self._io.write_bits_int_be(8, self.meter_segment_size)
        for i in range(len(self.programs)):
            pass
            self.programs[i]._write__seq(self._io)

        for i in range(len(self.channels)):
            pass
            self.channels[i]._write__seq(self._io)

        for i in range(len(self.subsegments)):
            pass
            self.subsegments[i]._write__seq(self._io)

        self.reserved_metadata_bits._write__seq(self._io)
        _on = self.bit_depth
        if _on == 16:
            pass
            self._io.write_bits_int_be(16, self.metadata_crc)
        elif _on == 20:
            pass
            self._io.write_bits_int_be(20, self.metadata_crc)
        else:
            pass
            self._io.write_bits_int_be(24, self.metadata_crc)


    def _check(self):
        if self.smpte_time_code._root != self._root:
            raise kaitaistruct.ConsistencyError(u"smpte_time_code", self._root, self.smpte_time_code._root)
        if self.smpte_time_code._parent != self:
            raise kaitaistruct.ConsistencyError(u"smpte_time_code", self, self.smpte_time_code._parent)
        if len(self.channel_subsegment_size) != self.channel_count:
            raise kaitaistruct.ConsistencyError(u"channel_subsegment_size", self.channel_count, len(self.channel_subsegment_size))
        for i in range(len(self.channel_subsegment_size)):
            pass

        if (not (self.is_high_rate)):
            pass

        if len(self.programs) != self.program_count:
            raise kaitaistruct.ConsistencyError(u"programs", self.program_count, len(self.programs))
        for i in range(len(self.programs)):
            pass
            if self.programs[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"programs", self._root, self.programs[i]._root)
            if self.programs[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"programs", self, self.programs[i]._parent)

        if len(self.channels) != self.channel_count:
            raise kaitaistruct.ConsistencyError(u"channels", self.channel_count, len(self.channels))
        for i in range(len(self.channels)):
            pass
            if self.channels[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"channels", self._root, self.channels[i]._root)
            if self.channels[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"channels", self, self.channels[i]._parent)

        if len(self.subsegments) == 0:
            raise kaitaistruct.ConsistencyError(u"subsegments", 0, len(self.subsegments))
        for i in range(len(self.subsegments)):
            pass
            if self.subsegments[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"subsegments", self._root, self.subsegments[i]._root)
            if self.subsegments[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"subsegments", self, self.subsegments[i]._parent)
            if self.subsegments[i].num_programs != self.program_count:
                raise kaitaistruct.ConsistencyError(u"subsegments", self.program_count, self.subsegments[i].num_programs)
            if self.subsegments[i].start_bit != (0 if i == 0 else self.subsegments[i - 1].end_bit):
                raise kaitaistruct.ConsistencyError(u"subsegments", (0 if i == 0 else self.subsegments[i - 1].end_bit), self.subsegments[i].start_bit)
            _ = self.subsegments[i]
            if (_.metadata_subsegment_id == int(DolbyEMetadata.SubsegmentId.end)) != (i == len(self.subsegments) - 1):
                raise kaitaistruct.ConsistencyError(u"subsegments", i == len(self.subsegments) - 1, _.metadata_subsegment_id == int(DolbyEMetadata.SubsegmentId.end))

        if self.reserved_metadata_bits.num_bits != self.num_reserved_bits:
            raise kaitaistruct.ConsistencyError(u"reserved_metadata_bits", self.num_reserved_bits, self.reserved_metadata_bits.num_bits)
        _on = self.bit_depth
        if _on == 16:
            pass
        elif _on == 20:
            pass
        else:
            pass
        self._dirty = False

    class Ac3Addition(ReadWriteKaitaiStruct):
        """The additional bitstream information of one program.
        
        .. seealso::
           Dolby E frame description, 4.8.38
        """
        def __init__(self, start_bit, _io=None, _parent=None, _root=None):
            super(DolbyEMetadata.Ac3Addition, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.start_bit = start_bit

        def _read(self):
            self.ac3_addbsie = self._io.read_bits_int_be(1) != 0
            if self.ac3_addbsie:
                pass
                self.ac3_addbsil = self._io.read_bits_int_be(6)

            if self.ac3_addbsie:
                pass
                self.ac3_addbsi = []
                for i in range(self.ac3_addbsil + 1):
                    self.ac3_addbsi.append(self._io.read_bits_int_be(8))


            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.ac3_addbsie:
                pass

            if self.ac3_addbsie:
                pass
                for i in range(len(self.ac3_addbsi)):
                    pass




        def _write__seq(self, io=None):
            super(DolbyEMetadata.Ac3Addition, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.ac3_addbsie))
            if self.ac3_addbsie:
                pass
                self._io.write_bits_int_be(6, self.ac3_addbsil)

            if self.ac3_addbsie:
                pass
                for i in range(len(self.ac3_addbsi)):
                    pass
                    self._io.write_bits_int_be(8, self.ac3_addbsi[i])




        def _check(self):
            if self.ac3_addbsie:
                pass

            if self.ac3_addbsie:
                pass
                if len(self.ac3_addbsi) != self.ac3_addbsil + 1:
                    raise kaitaistruct.ConsistencyError(u"ac3_addbsi", self.ac3_addbsil + 1, len(self.ac3_addbsi))
                for i in range(len(self.ac3_addbsi)):
                    pass


            self._dirty = False

        @property
        def end_bit(self):
            """Bits in the additions up to the end of this one. The flag, the length and the first byte
            take 15 (1 + 6 + 8).
            
            .. seealso::
               Dolby E frame description, 3.2.3
            """
            if hasattr(self, '_m_end_bit'):
                return self._m_end_bit

            self._m_end_bit = self.start_bit + (15 + 8 * self.ac3_addbsil if self.ac3_addbsie else 1)
            return getattr(self, '_m_end_bit', None)

        def _invalidate_end_bit(self):
            del self._m_end_bit

    class Ac3Metadata(ReadWriteKaitaiStruct):
        """Both forms of the AC-3 subsegment. They differ in 30 bits of each program.
        
        .. seealso::
           Dolby E frame description, 3.2.3 and 3.2.4
        """
        def __init__(self, num_programs, has_xbsi, _io=None, _parent=None, _root=None):
            super(DolbyEMetadata.Ac3Metadata, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_programs = num_programs
            self.has_xbsi = has_xbsi

        def _read(self):
            self.programs = []
            for i in range(self.num_programs):
                _t_programs = DolbyEMetadata.Ac3Program(self.has_xbsi, self._io, self, self._root)
                try:
                    _t_programs._read()
                finally:
                    self.programs.append(_t_programs)

            self.additions = []
            for i in range(self.num_programs):
                _t_additions = DolbyEMetadata.Ac3Addition((0 if i == 0 else self.additions[i - 1].end_bit), self._io, self, self._root)
                try:
                    _t_additions._read()
                finally:
                    self.additions.append(_t_additions)

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.programs)):
                pass
                self.programs[i]._fetch_instances()

            for i in range(len(self.additions)):
                pass
                self.additions[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(DolbyEMetadata.Ac3Metadata, self)._write__seq(io)
            for i in range(len(self.programs)):
                pass
                self.programs[i]._write__seq(self._io)

            for i in range(len(self.additions)):
                pass
                self.additions[i]._write__seq(self._io)



        def _check(self):
            if len(self.programs) != self.num_programs:
                raise kaitaistruct.ConsistencyError(u"programs", self.num_programs, len(self.programs))
            for i in range(len(self.programs)):
                pass
                if self.programs[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"programs", self._root, self.programs[i]._root)
                if self.programs[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"programs", self, self.programs[i]._parent)
                if self.programs[i].has_xbsi != self.has_xbsi:
                    raise kaitaistruct.ConsistencyError(u"programs", self.has_xbsi, self.programs[i].has_xbsi)

            if len(self.additions) != self.num_programs:
                raise kaitaistruct.ConsistencyError(u"additions", self.num_programs, len(self.additions))
            for i in range(len(self.additions)):
                pass
                if self.additions[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"additions", self._root, self.additions[i]._root)
                if self.additions[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"additions", self, self.additions[i]._parent)
                if self.additions[i].start_bit != (0 if i == 0 else self.additions[i - 1].end_bit):
                    raise kaitaistruct.ConsistencyError(u"additions", (0 if i == 0 else self.additions[i - 1].end_bit), self.additions[i].start_bit)

            self._dirty = False

        @property
        def num_bits(self):
            """Size of these fields. An `ac3_program` takes 120 bits in either form.
            
            .. seealso::
               Dolby E frame description, 3.2.3
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = 120 * self.num_programs + self.additions[-1].end_bit
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    class Ac3Program(ReadWriteKaitaiStruct):
        """The AC-3 settings of one program. Every field is stored, whether or not it applies.
        
        .. seealso::
           Dolby E frame description, 4.8 and 4.9
        """
        def __init__(self, has_xbsi, _io=None, _parent=None, _root=None):
            super(DolbyEMetadata.Ac3Program, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.has_xbsi = has_xbsi

        def _read(self):
            self.ac3_datarate = KaitaiStream.resolve_enum(DolbyEMetadata.DataRate, self._io.read_bits_int_be(5))
            self.ac3_bsmod = KaitaiStream.resolve_enum(DolbyEMetadata.BitstreamMode, self._io.read_bits_int_be(3))
            self.ac3_acmod = KaitaiStream.resolve_enum(DolbyEMetadata.CodingMode, self._io.read_bits_int_be(3))
            self.ac3_cmixlev = KaitaiStream.resolve_enum(DolbyEMetadata.CentreMix, self._io.read_bits_int_be(2))
            self.ac3_surmixlev = KaitaiStream.resolve_enum(DolbyEMetadata.SurroundMix, self._io.read_bits_int_be(2))
            self.ac3_dsurmod = KaitaiStream.resolve_enum(DolbyEMetadata.Encoding, self._io.read_bits_int_be(2))
            self.ac3_lfeon = self._io.read_bits_int_be(1) != 0
            self.ac3_dialnorm = self._io.read_bits_int_be(5)
            self.ac3_langcode = self._io.read_bits_int_be(1) != 0
            self.ac3_langcod = self._io.read_bits_int_be(8)
            self.ac3_audprodie = self._io.read_bits_int_be(1) != 0
            self.ac3_mixlevel = self._io.read_bits_int_be(5)
            self.ac3_roomtyp = KaitaiStream.resolve_enum(DolbyEMetadata.RoomType, self._io.read_bits_int_be(2))
            self.ac3_copyrightb = self._io.read_bits_int_be(1) != 0
            self.ac3_origbs = self._io.read_bits_int_be(1) != 0
            if self.has_xbsi:
                pass
                self.ac3_xbsi1e = self._io.read_bits_int_be(1) != 0

            if self.has_xbsi:
                pass
                self.ac3_dmixmod = KaitaiStream.resolve_enum(DolbyEMetadata.DownmixMode, self._io.read_bits_int_be(2))

            if self.has_xbsi:
                pass
                self.ac3_ltrtcmixlev = KaitaiStream.resolve_enum(DolbyEMetadata.MixLevel, self._io.read_bits_int_be(3))

            if self.has_xbsi:
                pass
                self.ac3_ltrtsurmixlev = KaitaiStream.resolve_enum(DolbyEMetadata.MixLevel, self._io.read_bits_int_be(3))

            if self.has_xbsi:
                pass
                self.ac3_lorocmixlev = KaitaiStream.resolve_enum(DolbyEMetadata.MixLevel, self._io.read_bits_int_be(3))

            if self.has_xbsi:
                pass
                self.ac3_lorosurmixlev = KaitaiStream.resolve_enum(DolbyEMetadata.MixLevel, self._io.read_bits_int_be(3))

            if self.has_xbsi:
                pass
                self.ac3_xbsi2e = self._io.read_bits_int_be(1) != 0

            if self.has_xbsi:
                pass
                self.ac3_dsurexmod = KaitaiStream.resolve_enum(DolbyEMetadata.Encoding, self._io.read_bits_int_be(2))

            if self.has_xbsi:
                pass
                self.ac3_dheadphonmod = KaitaiStream.resolve_enum(DolbyEMetadata.Encoding, self._io.read_bits_int_be(2))

            if self.has_xbsi:
                pass
                self.ac3_adconvtyp = KaitaiStream.resolve_enum(DolbyEMetadata.Converter, self._io.read_bits_int_be(1))

            if self.has_xbsi:
                pass
                self.ac3_xbsi2 = self._io.read_bits_int_be(8)

            if self.has_xbsi:
                pass
                self.ac3_encinfo = self._io.read_bits_int_be(1) != 0

            if (not (self.has_xbsi)):
                pass
                self.ac3_timecod1e = self._io.read_bits_int_be(1) != 0

            if (not (self.has_xbsi)):
                pass
                self.ac3_timecod1 = self._io.read_bits_int_be(14)

            if (not (self.has_xbsi)):
                pass
                self.ac3_timecod2e = self._io.read_bits_int_be(1) != 0

            if (not (self.has_xbsi)):
                pass
                self.ac3_timecod2 = self._io.read_bits_int_be(14)

            self.ac3_hpfon = self._io.read_bits_int_be(1) != 0
            self.ac3_bwlpfon = self._io.read_bits_int_be(1) != 0
            self.ac3_lfelpfon = self._io.read_bits_int_be(1) != 0
            self.ac3_sur90on = self._io.read_bits_int_be(1) != 0
            self.ac3_suratton = self._io.read_bits_int_be(1) != 0
            self.ac3_rfpremphon = self._io.read_bits_int_be(1) != 0
            self.ac3_compre = self._io.read_bits_int_be(1) != 0
            self.ac3_compr1 = KaitaiStream.resolve_enum(DolbyEMetadata.CompressionProfile, self._io.read_bits_int_be(8))
            self.ac3_dynrnge = self._io.read_bits_int_be(1) != 0
            self.ac3_dynrng1 = KaitaiStream.resolve_enum(DolbyEMetadata.CompressionProfile, self._io.read_bits_int_be(8))
            self.ac3_dynrng2 = self._io.read_bits_int_be(8)
            self.ac3_dynrng3 = self._io.read_bits_int_be(8)
            self.ac3_dynrng4 = self._io.read_bits_int_be(8)
            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if (not (self.has_xbsi)):
                pass

            if (not (self.has_xbsi)):
                pass

            if (not (self.has_xbsi)):
                pass

            if (not (self.has_xbsi)):
                pass



        def _write__seq(self, io=None):
            super(DolbyEMetadata.Ac3Program, self)._write__seq(io)
            self._io.write_bits_int_be(5, int(self.ac3_datarate))
            self._io.write_bits_int_be(3, int(self.ac3_bsmod))
            self._io.write_bits_int_be(3, int(self.ac3_acmod))
            self._io.write_bits_int_be(2, int(self.ac3_cmixlev))
            self._io.write_bits_int_be(2, int(self.ac3_surmixlev))
            self._io.write_bits_int_be(2, int(self.ac3_dsurmod))
            self._io.write_bits_int_be(1, int(self.ac3_lfeon))
            self._io.write_bits_int_be(5, self.ac3_dialnorm)
            self._io.write_bits_int_be(1, int(self.ac3_langcode))
            self._io.write_bits_int_be(8, self.ac3_langcod)
            self._io.write_bits_int_be(1, int(self.ac3_audprodie))
            self._io.write_bits_int_be(5, self.ac3_mixlevel)
            self._io.write_bits_int_be(2, int(self.ac3_roomtyp))
            self._io.write_bits_int_be(1, int(self.ac3_copyrightb))
            self._io.write_bits_int_be(1, int(self.ac3_origbs))
            if self.has_xbsi:
                pass
                self._io.write_bits_int_be(1, int(self.ac3_xbsi1e))

            if self.has_xbsi:
                pass
                self._io.write_bits_int_be(2, int(self.ac3_dmixmod))

            if self.has_xbsi:
                pass
                self._io.write_bits_int_be(3, int(self.ac3_ltrtcmixlev))

            if self.has_xbsi:
                pass
                self._io.write_bits_int_be(3, int(self.ac3_ltrtsurmixlev))

            if self.has_xbsi:
                pass
                self._io.write_bits_int_be(3, int(self.ac3_lorocmixlev))

            if self.has_xbsi:
                pass
                self._io.write_bits_int_be(3, int(self.ac3_lorosurmixlev))

            if self.has_xbsi:
                pass
                self._io.write_bits_int_be(1, int(self.ac3_xbsi2e))

            if self.has_xbsi:
                pass
                self._io.write_bits_int_be(2, int(self.ac3_dsurexmod))

            if self.has_xbsi:
                pass
                self._io.write_bits_int_be(2, int(self.ac3_dheadphonmod))

            if self.has_xbsi:
                pass
                self._io.write_bits_int_be(1, int(self.ac3_adconvtyp))

            if self.has_xbsi:
                pass
                self._io.write_bits_int_be(8, self.ac3_xbsi2)

            if self.has_xbsi:
                pass
                self._io.write_bits_int_be(1, int(self.ac3_encinfo))

            if (not (self.has_xbsi)):
                pass
                self._io.write_bits_int_be(1, int(self.ac3_timecod1e))

            if (not (self.has_xbsi)):
                pass
                self._io.write_bits_int_be(14, self.ac3_timecod1)

            if (not (self.has_xbsi)):
                pass
                self._io.write_bits_int_be(1, int(self.ac3_timecod2e))

            if (not (self.has_xbsi)):
                pass
                self._io.write_bits_int_be(14, self.ac3_timecod2)

            self._io.write_bits_int_be(1, int(self.ac3_hpfon))
            self._io.write_bits_int_be(1, int(self.ac3_bwlpfon))
            self._io.write_bits_int_be(1, int(self.ac3_lfelpfon))
            self._io.write_bits_int_be(1, int(self.ac3_sur90on))
            self._io.write_bits_int_be(1, int(self.ac3_suratton))
            self._io.write_bits_int_be(1, int(self.ac3_rfpremphon))
            self._io.write_bits_int_be(1, int(self.ac3_compre))
            self._io.write_bits_int_be(8, int(self.ac3_compr1))
            self._io.write_bits_int_be(1, int(self.ac3_dynrnge))
            self._io.write_bits_int_be(8, int(self.ac3_dynrng1))
            self._io.write_bits_int_be(8, self.ac3_dynrng2)
            self._io.write_bits_int_be(8, self.ac3_dynrng3)
            self._io.write_bits_int_be(8, self.ac3_dynrng4)


        def _check(self):
            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if self.has_xbsi:
                pass

            if (not (self.has_xbsi)):
                pass

            if (not (self.has_xbsi)):
                pass

            if (not (self.has_xbsi)):
                pass

            if (not (self.has_xbsi)):
                pass

            self._dirty = False

        @property
        def has_centre(self):
            """There are three front channels.
            
            .. seealso::
               Dolby E frame description, 4.8.4
            """
            if hasattr(self, '_m_has_centre'):
                return self._m_has_centre

            self._m_has_centre =  ((int(self.ac3_acmod) & 1 != 0) and (self.ac3_acmod != DolbyEMetadata.CodingMode.mode_1_0)) 
            return getattr(self, '_m_has_centre', None)

        def _invalidate_has_centre(self):
            del self._m_has_centre
        @property
        def has_centre_levels(self):
            """The extended centre levels apply.
            
            .. seealso::
               Dolby E frame description, 4.8.18
            """
            if hasattr(self, '_m_has_centre_levels'):
                return self._m_has_centre_levels

            self._m_has_centre_levels =  ((self.has_xbsi) and (self.ac3_xbsi1e == True) and (self.has_centre)) 
            return getattr(self, '_m_has_centre_levels', None)

        def _invalidate_has_centre_levels(self):
            del self._m_has_centre_levels
        @property
        def has_ex_mode(self):
            """`ac3_dsurexmod` applies.
            
            .. seealso::
               Dolby E frame description, 4.8.23
            """
            if hasattr(self, '_m_has_ex_mode'):
                return self._m_has_ex_mode

            self._m_has_ex_mode =  ((self.has_xbsi) and (self.ac3_xbsi2e == True) and (int(self.ac3_acmod) >= 6)) 
            return getattr(self, '_m_has_ex_mode', None)

        def _invalidate_has_ex_mode(self):
            del self._m_has_ex_mode
        @property
        def has_headphone_mode(self):
            """`ac3_dheadphonmod` applies.
            
            .. seealso::
               Dolby E frame description, 4.8.24
            """
            if hasattr(self, '_m_has_headphone_mode'):
                return self._m_has_headphone_mode

            self._m_has_headphone_mode =  ((self.has_xbsi) and (self.ac3_xbsi2e == True) and (self.is_stereo)) 
            return getattr(self, '_m_has_headphone_mode', None)

        def _invalidate_has_headphone_mode(self):
            del self._m_has_headphone_mode
        @property
        def has_surround(self):
            """There is a surround channel.
            
            .. seealso::
               Dolby E frame description, 4.8.5
            """
            if hasattr(self, '_m_has_surround'):
                return self._m_has_surround

            self._m_has_surround = int(self.ac3_acmod) & 4 != 0
            return getattr(self, '_m_has_surround', None)

        def _invalidate_has_surround(self):
            del self._m_has_surround
        @property
        def has_surround_levels(self):
            """The extended surround levels apply.
            
            .. seealso::
               Dolby E frame description, 4.8.19
            """
            if hasattr(self, '_m_has_surround_levels'):
                return self._m_has_surround_levels

            self._m_has_surround_levels =  ((self.has_xbsi) and (self.ac3_xbsi1e == True) and (self.has_surround)) 
            return getattr(self, '_m_has_surround_levels', None)

        def _invalidate_has_surround_levels(self):
            del self._m_has_surround_levels
        @property
        def is_stereo(self):
            """The coding mode is 2/0.
            
            .. seealso::
               Dolby E frame description, 4.8.6
            """
            if hasattr(self, '_m_is_stereo'):
                return self._m_is_stereo

            self._m_is_stereo = self.ac3_acmod == DolbyEMetadata.CodingMode.mode_2_0
            return getattr(self, '_m_is_stereo', None)

        def _invalidate_is_stereo(self):
            del self._m_is_stereo
        @property
        def min_channels_with_lfe(self):
            """The fewest full-range channels that an LFE channel may go with.
            
            .. seealso::
               Dolby E frame description, 4.8.7
            """
            if hasattr(self, '_m_min_channels_with_lfe'):
                return self._m_min_channels_with_lfe

            self._m_min_channels_with_lfe = 3
            return getattr(self, '_m_min_channels_with_lfe', None)

        def _invalidate_min_channels_with_lfe(self):
            del self._m_min_channels_with_lfe

    class Channel(ReadWriteKaitaiStruct):
        """What the frame says of one channel.
        
        .. seealso::
           Dolby E frame description, 4.5
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DolbyEMetadata.Channel, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.revision_id = self._io.read_bits_int_be(4)
            self.bitpool_type = KaitaiStream.resolve_enum(DolbyEMetadata.Bitpool, self._io.read_bits_int_be(1))
            self.begin_gain = self._io.read_bits_int_be(10)
            self.end_gain = self._io.read_bits_int_be(10)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(DolbyEMetadata.Channel, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.revision_id)
            self._io.write_bits_int_be(1, int(self.bitpool_type))
            self._io.write_bits_int_be(10, self.begin_gain)
            self._io.write_bits_int_be(10, self.end_gain)


        def _check(self):
            self._dirty = False

        @property
        def known_revision(self):
            """Highest `revision_id` that decoders play.
            
            .. seealso::
               Not specified; observed in real streams
            """
            if hasattr(self, '_m_known_revision'):
                return self._m_known_revision

            self._m_known_revision = 1
            return getattr(self, '_m_known_revision', None)

        def _invalidate_known_revision(self):
            del self._m_known_revision
        @property
        def unity_gain(self):
            """The code for 0 dB.
            
            .. seealso::
               Dolby E frame description, 4.5.3
            """
            if hasattr(self, '_m_unity_gain'):
                return self._m_unity_gain

            self._m_unity_gain = 960
            return getattr(self, '_m_unity_gain', None)

        def _invalidate_unity_gain(self):
            del self._m_unity_gain

    class Program(ReadWriteKaitaiStruct):
        """What the frame says of one program.
        
        .. seealso::
           Dolby E frame description, 4.4
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DolbyEMetadata.Program, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.description_text = self._io.read_bits_int_be(8)
            self.bandwidth_id = KaitaiStream.resolve_enum(DolbyEMetadata.Bandwidth, self._io.read_bits_int_be(2))
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(DolbyEMetadata.Program, self)._write__seq(io)
            self._io.write_bits_int_be(8, self.description_text)
            self._io.write_bits_int_be(2, int(self.bandwidth_id))


        def _check(self):
            self._dirty = False

        @property
        def end_of_text(self):
            """Comes after the last character.
            
            .. seealso::
               Dolby E frame description, 4.4.1
            """
            if hasattr(self, '_m_end_of_text'):
                return self._m_end_of_text

            self._m_end_of_text = 3
            return getattr(self, '_m_end_of_text', None)

        def _invalidate_end_of_text(self):
            del self._m_end_of_text
        @property
        def first_character(self):
            """Lowest code that is text.
            
            .. seealso::
               Dolby E frame description, 4.4.1
            """
            if hasattr(self, '_m_first_character'):
                return self._m_first_character

            self._m_first_character = 32
            return getattr(self, '_m_first_character', None)

        def _invalidate_first_character(self):
            del self._m_first_character
        @property
        def last_character(self):
            """Highest code that is text.
            
            .. seealso::
               Dolby E frame description, 4.4.1
            """
            if hasattr(self, '_m_last_character'):
                return self._m_last_character

            self._m_last_character = 126
            return getattr(self, '_m_last_character', None)

        def _invalidate_last_character(self):
            del self._m_last_character
        @property
        def max_description(self):
            """Most characters that encoders take.
            
            .. seealso::
               Not specified; as other implementations read it
            """
            if hasattr(self, '_m_max_description'):
                return self._m_max_description

            self._m_max_description = 32
            return getattr(self, '_m_max_description', None)

        def _invalidate_max_description(self):
            del self._m_max_description
        @property
        def start_of_text(self):
            """Comes before the first character.
            
            .. seealso::
               Dolby E frame description, 4.4.1
            """
            if hasattr(self, '_m_start_of_text'):
                return self._m_start_of_text

            self._m_start_of_text = 2
            return getattr(self, '_m_start_of_text', None)

        def _invalidate_start_of_text(self):
            del self._m_start_of_text

    class Subsegment(ReadWriteKaitaiStruct):
        """One metadata subsegment. A kind that is not known is kept as it is.
        
        .. seealso::
           Dolby E frame description, 4.6
        """
        def __init__(self, num_programs, start_bit, _io=None, _parent=None, _root=None):
            super(DolbyEMetadata.Subsegment, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_programs = num_programs
            self.start_bit = start_bit

        def _read(self):
            self.metadata_subsegment_id = self._io.read_bits_int_be(4)
            if self.has_body:
                pass
                self.metadata_subsegment_length = self._io.read_bits_int_be(12)

            if self.is_ac3:
                pass
                self.ac3 = DolbyEMetadata.Ac3Metadata(self.num_programs, self.metadata_subsegment_id == int(DolbyEMetadata.SubsegmentId.ac3_xbsi), self._io, self, self._root)
                self.ac3._read()

            if self.has_body:
                pass
                self.unparsed = bit_run.BitRun(self.num_unparsed_bits, self._io)
                self.unparsed._read()

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.has_body:
                pass

            if self.is_ac3:
                pass
                self.ac3._fetch_instances()

            if self.has_body:
                pass
                self.unparsed._fetch_instances()



        def _write__seq(self, io=None):
            super(DolbyEMetadata.Subsegment, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.metadata_subsegment_id)
            if self.has_body:
                pass
                self._io.write_bits_int_be(12, self.metadata_subsegment_length)

            if self.is_ac3:
                pass
                self.ac3._write__seq(self._io)

            if self.has_body:
                pass
                self.unparsed._write__seq(self._io)



        def _check(self):
            if self.has_body:
                pass

            if self.is_ac3:
                pass
                if self.ac3._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"ac3", self._root, self.ac3._root)
                if self.ac3._parent != self:
                    raise kaitaistruct.ConsistencyError(u"ac3", self, self.ac3._parent)
                if self.ac3.num_programs != self.num_programs:
                    raise kaitaistruct.ConsistencyError(u"ac3", self.num_programs, self.ac3.num_programs)
                if self.ac3.has_xbsi != (self.metadata_subsegment_id == int(DolbyEMetadata.SubsegmentId.ac3_xbsi)):
                    raise kaitaistruct.ConsistencyError(u"ac3", self.metadata_subsegment_id == int(DolbyEMetadata.SubsegmentId.ac3_xbsi), self.ac3.has_xbsi)

            if self.has_body:
                pass
                if self.unparsed.num_bits != self.num_unparsed_bits:
                    raise kaitaistruct.ConsistencyError(u"unparsed", self.num_unparsed_bits, self.unparsed.num_bits)

            self._dirty = False

        @property
        def end_bit(self):
            """Bits in the subsegments up to the end of this one. The id takes 4, or 16 with the length.
            
            .. seealso::
               Dolby E frame description, 4.6.2
            """
            if hasattr(self, '_m_end_bit'):
                return self._m_end_bit

            self._m_end_bit = self.start_bit + (16 + self.metadata_subsegment_length if self.has_body else 4)
            return getattr(self, '_m_end_bit', None)

        def _invalidate_end_bit(self):
            del self._m_end_bit
        @property
        def has_body(self):
            """A length and a body follow the id.
            
            .. seealso::
               Dolby E frame description, 4.6.1
            """
            if hasattr(self, '_m_has_body'):
                return self._m_has_body

            self._m_has_body = self.metadata_subsegment_id != int(DolbyEMetadata.SubsegmentId.end)
            return getattr(self, '_m_has_body', None)

        def _invalidate_has_body(self):
            del self._m_has_body
        @property
        def is_ac3(self):
            """The body is AC-3 metadata, in either form.
            
            .. seealso::
               Dolby E frame description, 4.6.1
            """
            if hasattr(self, '_m_is_ac3'):
                return self._m_is_ac3

            self._m_is_ac3 =  ((self.metadata_subsegment_id == int(DolbyEMetadata.SubsegmentId.ac3_xbsi)) or (self.metadata_subsegment_id == int(DolbyEMetadata.SubsegmentId.ac3_no_xbsi))) 
            return getattr(self, '_m_is_ac3', None)

        def _invalidate_is_ac3(self):
            del self._m_is_ac3
        @property
        def named_metadata_subsegment_id(self):
            """The code in `metadata_subsegment_id`, by name.
            
            .. seealso::
               Dolby E frame description, 4.6.1
            """
            if hasattr(self, '_m_named_metadata_subsegment_id'):
                return self._m_named_metadata_subsegment_id

            self._m_named_metadata_subsegment_id = KaitaiStream.resolve_enum(DolbyEMetadata.SubsegmentId, self.metadata_subsegment_id)
            return getattr(self, '_m_named_metadata_subsegment_id', None)

        def _invalidate_named_metadata_subsegment_id(self):
            del self._m_named_metadata_subsegment_id
        @property
        def num_unparsed_bits(self):
            """Bits of the body that no field takes. Negative if the fields overrun it.
            
            .. seealso::
               Dolby E frame description, 4.6.2
            """
            if hasattr(self, '_m_num_unparsed_bits'):
                return self._m_num_unparsed_bits

            self._m_num_unparsed_bits = (self.metadata_subsegment_length - (self.ac3.num_bits if self.is_ac3 else 0) if self.has_body else 0)
            return getattr(self, '_m_num_unparsed_bits', None)

        def _invalidate_num_unparsed_bits(self):
            del self._m_num_unparsed_bits

    class TimeCode(ReadWriteKaitaiStruct):
        """An SMPTE timecode word without its sync bits.
        
        .. seealso::
           Dolby E frame description, 4.2.8, Table 3
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DolbyEMetadata.TimeCode, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.user_bits8 = self._io.read_bits_int_be(4)
            self.user_bits7 = self._io.read_bits_int_be(4)
            self.flag59 = self._io.read_bits_int_be(1) != 0
            self.flag58 = self._io.read_bits_int_be(1) != 0
            self.hours = self._io.read_bits_int_be(6)
            self.user_bits6 = self._io.read_bits_int_be(4)
            self.user_bits5 = self._io.read_bits_int_be(4)
            self.flag43 = self._io.read_bits_int_be(1) != 0
            self.minutes = self._io.read_bits_int_be(7)
            self.user_bits4 = self._io.read_bits_int_be(4)
            self.user_bits3 = self._io.read_bits_int_be(4)
            self.flag27 = self._io.read_bits_int_be(1) != 0
            self.seconds = self._io.read_bits_int_be(7)
            self.user_bits2 = self._io.read_bits_int_be(4)
            self.user_bits1 = self._io.read_bits_int_be(4)
            self.color_frame = self._io.read_bits_int_be(1) != 0
            self.drop_frame = self._io.read_bits_int_be(1) != 0
            self.frames = self._io.read_bits_int_be(6)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(DolbyEMetadata.TimeCode, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.user_bits8)
            self._io.write_bits_int_be(4, self.user_bits7)
            self._io.write_bits_int_be(1, int(self.flag59))
            self._io.write_bits_int_be(1, int(self.flag58))
            self._io.write_bits_int_be(6, self.hours)
            self._io.write_bits_int_be(4, self.user_bits6)
            self._io.write_bits_int_be(4, self.user_bits5)
            self._io.write_bits_int_be(1, int(self.flag43))
            self._io.write_bits_int_be(7, self.minutes)
            self._io.write_bits_int_be(4, self.user_bits4)
            self._io.write_bits_int_be(4, self.user_bits3)
            self._io.write_bits_int_be(1, int(self.flag27))
            self._io.write_bits_int_be(7, self.seconds)
            self._io.write_bits_int_be(4, self.user_bits2)
            self._io.write_bits_int_be(4, self.user_bits1)
            self._io.write_bits_int_be(1, int(self.color_frame))
            self._io.write_bits_int_be(1, int(self.drop_frame))
            self._io.write_bits_int_be(6, self.frames)


        def _check(self):
            self._dirty = False

        @property
        def no_timecode(self):
            """The value of `hours` that marks the timecode invalid.
            
            .. seealso::
               Dolby E frame description, 4.2.8
            """
            if hasattr(self, '_m_no_timecode'):
                return self._m_no_timecode

            self._m_no_timecode = 63
            return getattr(self, '_m_no_timecode', None)

        def _invalidate_no_timecode(self):
            del self._m_no_timecode
        @property
        def text(self):
            """The timecode as `HH:MM:SS:FF`, with a semicolon for drop frame.
            
            .. seealso::
               Dolby E frame description, 4.2.8, Table 3
            """
            if hasattr(self, '_m_text'):
                return self._m_text

            if self.hours != self.no_timecode:
                pass
                self._m_text = (((((((((str(self.hours >> 4) + str(self.hours & 15)) + u":") + str(self.minutes >> 4)) + str(self.minutes & 15)) + u":") + str(self.seconds >> 4)) + str(self.seconds & 15)) + (u";" if self.drop_frame else u":")) + str(self.frames >> 4)) + str(self.frames & 15)

            return getattr(self, '_m_text', None)

        def _invalidate_text(self):
            del self._m_text

    @property
    def channel_count(self):
        """Channels in the frame, or 0 for a reserved configuration.
        
        .. seealso::
           Dolby E frame description, 4.2.4, Table 1
        """
        if hasattr(self, '_m_channel_count'):
            return self._m_channel_count

        self._m_channel_count = (8 if self.config_code <= 10 else (6 if self.config_code <= 17 else (4 if self.config_code <= 21 else (8 if self.config_code <= 23 else 0))))
        return getattr(self, '_m_channel_count', None)

    def _invalidate_channel_count(self):
        del self._m_channel_count
    @property
    def config_code(self):
        """`program_config` as a number.
        
        .. seealso::
           Dolby E frame description, 4.2.4
        """
        if hasattr(self, '_m_config_code'):
            return self._m_config_code

        self._m_config_code = self.program_config
        return getattr(self, '_m_config_code', None)

    def _invalidate_config_code(self):
        del self._m_config_code
    @property
    def extension_words(self):
        """Size of the metadata extension, or 0 if there is none.
        
        .. seealso::
           Dolby E frame description, 4.3.2
        """
        if hasattr(self, '_m_extension_words'):
            return self._m_extension_words

        self._m_extension_words = (0 if self.is_high_rate else self.metadata_extension_segment_size)
        return getattr(self, '_m_extension_words', None)

    def _invalidate_extension_words(self):
        del self._m_extension_words
    @property
    def is_high_rate(self):
        """The frame has no extension segments.
        
        .. seealso::
           Not specified; as other implementations read it
        """
        if hasattr(self, '_m_is_high_rate'):
            return self._m_is_high_rate

        self._m_is_high_rate =  ((self.frame_rate_code >= int(DolbyEMetadata.FrameRate.fps_50)) and (self.frame_rate_code <= int(DolbyEMetadata.FrameRate.fps_60))) 
        return getattr(self, '_m_is_high_rate', None)

    def _invalidate_is_high_rate(self):
        del self._m_is_high_rate
    @property
    def is_plausible(self):
        """The fields agree with each other and have defined codes, as scrambled words almost never do.
        
        .. seealso::
           Not specified; a grammar's stand-in for the CRC
        """
        if hasattr(self, '_m_is_plausible'):
            return self._m_is_plausible

        self._m_is_plausible = (False if self.channel_count == 0 else  ((self.metadata_revision_id == self.known_revision) and (self.num_reserved_bits >= 0) and (self.subsegments[0].num_unparsed_bits >= 0) and (self.frame_rate_code != 0) and (self.frame_rate_code <= 8) and (self.metadata_reserved_bits & 127 == 0) and (self.channels[0].revision_id <= self.channels[0].known_revision) and (self.channels[1].revision_id == self.channels[0].revision_id) and (self.channels[2].revision_id == self.channels[0].revision_id) and (self.channels[3].revision_id == self.channels[0].revision_id)) )
        return getattr(self, '_m_is_plausible', None)

    def _invalidate_is_plausible(self):
        del self._m_is_plausible
    @property
    def known_revision(self):
        """The revision that this grammar describes.
        
        .. seealso::
           Dolby E frame description, 4.2.2
        """
        if hasattr(self, '_m_known_revision'):
            return self._m_known_revision

        self._m_known_revision = 0
        return getattr(self, '_m_known_revision', None)

    def _invalidate_known_revision(self):
        del self._m_known_revision
    @property
    def named_frame_rate_code(self):
        """The code in `frame_rate_code`, by name.
        
        .. seealso::
           Dolby E frame description, 4.2.5
        """
        if hasattr(self, '_m_named_frame_rate_code'):
            return self._m_named_frame_rate_code

        self._m_named_frame_rate_code = KaitaiStream.resolve_enum(DolbyEMetadata.FrameRate, self.frame_rate_code)
        return getattr(self, '_m_named_frame_rate_code', None)

    def _invalidate_named_frame_rate_code(self):
        del self._m_named_frame_rate_code
    @property
    def named_original_frame_rate_code(self):
        """The code in `original_frame_rate_code`, by name.
        
        .. seealso::
           Dolby E frame description, 4.2.6
        """
        if hasattr(self, '_m_named_original_frame_rate_code'):
            return self._m_named_original_frame_rate_code

        self._m_named_original_frame_rate_code = KaitaiStream.resolve_enum(DolbyEMetadata.FrameRate, self.original_frame_rate_code)
        return getattr(self, '_m_named_original_frame_rate_code', None)

    def _invalidate_named_original_frame_rate_code(self):
        del self._m_named_original_frame_rate_code
    @property
    def named_program_config(self):
        """The code in `program_config`, by name.
        
        .. seealso::
           Dolby E frame description, 4.2.4
        """
        if hasattr(self, '_m_named_program_config'):
            return self._m_named_program_config

        self._m_named_program_config = KaitaiStream.resolve_enum(DolbyEMetadata.Configuration, self.program_config)
        return getattr(self, '_m_named_program_config', None)

    def _invalidate_named_program_config(self):
        del self._m_named_program_config
    @property
    def num_reserved_bits(self):
        """What the fields leave of the segment, which is negative if they overrun it. The fields that
        occur once take 132 bits (4 + 10 + 6 + 4 + 4 + 16 + 64 + 8 + 8 + 8), or 124 without the size
        of the extension. Each channel takes 35 (10 for its size and 25 in `channel`), and each
        program 10.
        
        .. seealso::
           Dolby E frame description, 4.7.1
        """
        if hasattr(self, '_m_num_reserved_bits'):
            return self._m_num_reserved_bits

        self._m_num_reserved_bits = (((self.metadata_segment_size * self.bit_depth - (124 if self.is_high_rate else 132)) - 35 * self.channel_count) - 10 * self.program_count) - self.subsegments[-1].end_bit
        return getattr(self, '_m_num_reserved_bits', None)

    def _invalidate_num_reserved_bits(self):
        del self._m_num_reserved_bits
    @property
    def program_count(self):
        """Programs in the frame, or 0 for a reserved configuration.
        
        .. seealso::
           Dolby E frame description, 4.2.4, Table 1
        """
        if hasattr(self, '_m_program_count'):
            return self._m_program_count

        self._m_program_count = (1 if  ((self.config_code == 11) or (self.config_code == 18) or (self.config_code == 22) or (self.config_code == 23))  else (2 if  ((self.config_code == 0) or (self.config_code == 2) or (self.config_code == 12) or (self.config_code == 19))  else (3 if  ((self.config_code == 1) or (self.config_code == 3) or (self.config_code == 13) or (self.config_code == 14) or (self.config_code == 20))  else (4 if  ((self.config_code == 4) or (self.config_code == 6) or (self.config_code == 15) or (self.config_code == 21))  else (5 if  ((self.config_code == 5) or (self.config_code == 7) or (self.config_code == 16))  else (6 if  ((self.config_code == 8) or (self.config_code == 17))  else (7 if self.config_code == 9 else (8 if self.config_code == 10 else 0))))))))
        return getattr(self, '_m_program_count', None)

    def _invalidate_program_count(self):
        del self._m_program_count
    @property
    def sample_rate(self):
        """Samples a second of the pair that carries the frames.
        
        .. seealso::
           SMPTE ST 337, as used for Dolby E
        """
        if hasattr(self, '_m_sample_rate'):
            return self._m_sample_rate

        self._m_sample_rate = 48000
        return getattr(self, '_m_sample_rate', None)

    def _invalidate_sample_rate(self):
        del self._m_sample_rate

