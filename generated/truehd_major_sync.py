# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import bit_run
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class TruehdMajorSync(ReadWriteKaitaiStruct):
    """Describes the whole stream: its rate, its substreams and its four presentations.
    
    .. seealso::
       TrueHD bitstream description, 3.3.2
    """

    class Ch16Content(IntEnum):
        unlisted_0 = 0
        feeds = 1
        spatial = 2
        feeds_spatial = 3
        unlisted_4 = 4
        feeds_objects = 5
        spatial_objects = 6
        feeds_spatial_objects = 7
        unlisted_8 = 8
        unlisted_9 = 9
        unlisted_10 = 10
        unlisted_11 = 11
        unlisted_12 = 12
        unlisted_13 = 13
        unlisted_14 = 14
        unlisted_15 = 15

    class Ch16SpeakerBit(IntEnum):
        l_r = 0
        c = 1
        lfe = 2
        ls_rs = 3
        lb_rb = 4
        tfl_tfr = 5
        tsl_tsr = 6
        tbl_tbr = 7
        lw_rw = 8
        lfe2 = 9

    class Ch16Substreams(IntEnum):
        from_3 = 0
        from_2_3 = 1
        from_1_2_3 = 2
        from_0_1_2_3 = 3

    class Ch6SpeakerBit(IntEnum):
        l_r = 0
        c = 1
        lfe = 2
        ls_rs = 3
        tfl_tfr = 4

    class Ch6Substreams(IntEnum):
        from_0 = 1
        from_1 = 2
        from_0_1 = 3

    class Ch8AlternateSpeakerBit(IntEnum):
        l_r = 0
        c = 1
        lfe = 2
        ls_rs = 3
        tsl_tsr = 4

    class Ch8SpeakerBit(IntEnum):
        l_r = 0
        c = 1
        lfe = 2
        ls_rs = 3
        tfl_tfr = 4
        lsc_rsc = 5
        lb_rb = 6
        cb = 7
        tc = 8
        lsd_rsd = 9
        lw_rw = 10
        tfc = 11
        lfe2 = 12

    class Ch8Substreams(IntEnum):
        from_0 = 1
        from_1 = 2
        from_0_1 = 3
        from_2 = 4
        from_0_2 = 5
        from_1_2 = 6
        from_0_1_2 = 7

    class SamplingFrequency(IntEnum):
        hz_48000 = 0
        hz_96000 = 1
        hz_192000 = 2
        hz_44100 = 8
        hz_88200 = 9
        hz_176400 = 10

    class SpatialFormat(IntEnum):
        bh_7_3_0_0 = 2
        bh_9_5_0_0 = 3
        bh_7_5_3_0 = 4

    class StereoModifier(IntEnum):
        stereo = 0
        lt_rt = 1
        binaural = 2
        mono = 3

    class SurroundModifier(IntEnum):
        not_indicated = 0
        not_matrixed = 1
        surround_ex = 2
        pro_logic_2z = 3
    def __init__(self, _io=None, _parent=None, _root=None):
        super(TruehdMajorSync, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.format_sync = self._io.read_u4be()
        if not self.format_sync == 4168249274:
            raise kaitaistruct.ValidationNotEqualError(4168249274, self.format_sync, self._io, u"/seq/0")
        self.format_info = TruehdMajorSync.FormatInfoFields(self._io, self, self._root)
        self.format_info._read()
        self.signature = self._io.read_u2be()
        if not self.signature == 46930:
            raise kaitaistruct.ValidationNotEqualError(46930, self.signature, self._io, u"/seq/2")
        self.flags = TruehdMajorSync.FlagFields(self._io, self, self._root)
        self.flags._read()
        self.reserved1 = self._io.read_u2be()
        self.variable_rate = self._io.read_bits_int_be(1) != 0
        self.peak_data_rate = self._io.read_bits_int_be(15)
        self.substreams = self._io.read_bits_int_be(4)
        self.reserved2 = self._io.read_bits_int_be(2)
        self.extended_substream_info = KaitaiStream.resolve_enum(TruehdMajorSync.Ch16Substreams, self._io.read_bits_int_be(2))
        self.substream_info = TruehdMajorSync.SubstreamInfoFields(self._io, self, self._root)
        self.substream_info._read()
        self.channel_meaning = TruehdMajorSync.ChannelMeaningFields(self.substream_info.ch16_present, self._io, self, self._root)
        self.channel_meaning._read()
        self.major_sync_info_crc = self._io.read_u2be()
        self._dirty = False


    def _fetch_instances(self):
        pass
        self.format_info._fetch_instances()
        self.flags._fetch_instances()
        self.substream_info._fetch_instances()
        self.channel_meaning._fetch_instances()


    def _write__seq(self, io=None):
        super(TruehdMajorSync, self)._write__seq(io)
        self._io.write_u4be(self.format_sync)
        self.format_info._write__seq(self._io)
        self._io.write_u2be(self.signature)
        self.flags._write__seq(self._io)
        self._io.write_u2be(self.reserved1)
        self._io.write_bits_int_be(1, int(self.variable_rate))
        self._io.write_bits_int_be(15, self.peak_data_rate)
        self._io.write_bits_int_be(4, self.substreams)
        self._io.write_bits_int_be(2, self.reserved2)
        self._io.write_bits_int_be(2, int(self.extended_substream_info))
        self.substream_info._write__seq(self._io)
        self.channel_meaning._write__seq(self._io)
        self._io.write_u2be(self.major_sync_info_crc)


    def _check(self):
        if not self.format_sync == 4168249274:
            raise kaitaistruct.ValidationNotEqualError(4168249274, self.format_sync, None, u"/seq/0")
        if self.format_info._root != self._root:
            raise kaitaistruct.ConsistencyError(u"format_info", self._root, self.format_info._root)
        if self.format_info._parent != self:
            raise kaitaistruct.ConsistencyError(u"format_info", self, self.format_info._parent)
        if not self.signature == 46930:
            raise kaitaistruct.ValidationNotEqualError(46930, self.signature, None, u"/seq/2")
        if self.flags._root != self._root:
            raise kaitaistruct.ConsistencyError(u"flags", self._root, self.flags._root)
        if self.flags._parent != self:
            raise kaitaistruct.ConsistencyError(u"flags", self, self.flags._parent)
        if self.substream_info._root != self._root:
            raise kaitaistruct.ConsistencyError(u"substream_info", self._root, self.substream_info._root)
        if self.substream_info._parent != self:
            raise kaitaistruct.ConsistencyError(u"substream_info", self, self.substream_info._parent)
        if self.channel_meaning._root != self._root:
            raise kaitaistruct.ConsistencyError(u"channel_meaning", self._root, self.channel_meaning._root)
        if self.channel_meaning._parent != self:
            raise kaitaistruct.ConsistencyError(u"channel_meaning", self, self.channel_meaning._parent)
        if self.channel_meaning.ch16_present != self.substream_info.ch16_present:
            raise kaitaistruct.ConsistencyError(u"channel_meaning", self.substream_info.ch16_present, self.channel_meaning.ch16_present)
        self._dirty = False

    class Ch16ChannelMeaning(ReadWriteKaitaiStruct):
        """The channels come in this order: loudspeaker feeds, spatial format, objects.
        
        .. seealso::
           TrueHD bitstream description, 3.3.5
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdMajorSync.Ch16ChannelMeaning, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.ch16_dialogue_norm = self._io.read_bits_int_be(5)
            self.ch16_mix_level = self._io.read_bits_int_be(6)
            self.ch16_channel_count = self._io.read_bits_int_be(5)
            self.dyn_object_only = self._io.read_bits_int_be(1) != 0
            if self.dyn_object_only:
                pass
                self.lfe_present = self._io.read_bits_int_be(1) != 0

            if (not (self.dyn_object_only)):
                pass
                self.ch16_content_description = KaitaiStream.resolve_enum(TruehdMajorSync.Ch16Content, self._io.read_bits_int_be(4))

            if self.has_feeds:
                pass
                self.chan_distribute = self._io.read_bits_int_be(1) != 0

            if self.has_feeds:
                pass
                self.reserved1 = self._io.read_bits_int_be(1) != 0

            if self.has_feeds:
                pass
                self.lfe_only = self._io.read_bits_int_be(1) != 0

            if self.has_assignment:
                pass
                self.reserved2 = self._io.read_bits_int_be(1) != 0

            if self.has_assignment:
                pass
                self.ch16_channel_assignment = self._io.read_bits_int_be(10)

            if self.has_spatial_format:
                pass
                self.ch16_intermediate_spatial_format = KaitaiStream.resolve_enum(TruehdMajorSync.SpatialFormat, self._io.read_bits_int_be(3))

            if self.has_objects:
                pass
                self.ch16_dynamic_object_count = self._io.read_bits_int_be(5)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.dyn_object_only:
                pass

            if (not (self.dyn_object_only)):
                pass

            if self.has_feeds:
                pass

            if self.has_feeds:
                pass

            if self.has_feeds:
                pass

            if self.has_assignment:
                pass

            if self.has_assignment:
                pass

            if self.has_spatial_format:
                pass

            if self.has_objects:
                pass



        def _write__seq(self, io=None):
            super(TruehdMajorSync.Ch16ChannelMeaning, self)._write__seq(io)
            self._io.write_bits_int_be(5, self.ch16_dialogue_norm)
            self._io.write_bits_int_be(6, self.ch16_mix_level)
            self._io.write_bits_int_be(5, self.ch16_channel_count)
            self._io.write_bits_int_be(1, int(self.dyn_object_only))
            if self.dyn_object_only:
                pass
                self._io.write_bits_int_be(1, int(self.lfe_present))

            if (not (self.dyn_object_only)):
                pass
                self._io.write_bits_int_be(4, int(self.ch16_content_description))

            if self.has_feeds:
                pass
                self._io.write_bits_int_be(1, int(self.chan_distribute))

            if self.has_feeds:
                pass
                self._io.write_bits_int_be(1, int(self.reserved1))

            if self.has_feeds:
                pass
                self._io.write_bits_int_be(1, int(self.lfe_only))

            if self.has_assignment:
                pass
                self._io.write_bits_int_be(1, int(self.reserved2))

            if self.has_assignment:
                pass
                self._io.write_bits_int_be(10, self.ch16_channel_assignment)

            if self.has_spatial_format:
                pass
                self._io.write_bits_int_be(3, int(self.ch16_intermediate_spatial_format))

            if self.has_objects:
                pass
                self._io.write_bits_int_be(5, self.ch16_dynamic_object_count)



        def _check(self):
            if self.dyn_object_only:
                pass

            if (not (self.dyn_object_only)):
                pass

            if self.has_feeds:
                pass

            if self.has_feeds:
                pass

            if self.has_feeds:
                pass

            if self.has_assignment:
                pass

            if self.has_assignment:
                pass

            if self.has_spatial_format:
                pass

            if self.has_objects:
                pass

            self._dirty = False

        @property
        def has_assignment(self):
            """The feeds are listed.
            
            .. seealso::
               TrueHD bitstream description, 4.4.7
            """
            if hasattr(self, '_m_has_assignment'):
                return self._m_has_assignment

            self._m_has_assignment = ((not (self.lfe_only)) if self.has_feeds else False)
            return getattr(self, '_m_has_assignment', None)

        def _invalidate_has_assignment(self):
            del self._m_has_assignment
        @property
        def has_feeds(self):
            """There are loudspeaker feeds.
            
            .. seealso::
               TrueHD bitstream description, 4.4.6
            """
            if hasattr(self, '_m_has_feeds'):
                return self._m_has_feeds

            self._m_has_feeds = (False if self.dyn_object_only else int(self.ch16_content_description) & 1 != 0)
            return getattr(self, '_m_has_feeds', None)

        def _invalidate_has_feeds(self):
            del self._m_has_feeds
        @property
        def has_objects(self):
            """There is a count of objects.
            
            .. seealso::
               TrueHD bitstream description, 4.4.6
            """
            if hasattr(self, '_m_has_objects'):
                return self._m_has_objects

            self._m_has_objects = (False if self.dyn_object_only else int(self.ch16_content_description) & 4 != 0)
            return getattr(self, '_m_has_objects', None)

        def _invalidate_has_objects(self):
            del self._m_has_objects
        @property
        def has_spatial_format(self):
            """There are spatial format channels.
            
            .. seealso::
               TrueHD bitstream description, 4.4.6
            """
            if hasattr(self, '_m_has_spatial_format'):
                return self._m_has_spatial_format

            self._m_has_spatial_format = (False if self.dyn_object_only else int(self.ch16_content_description) & 2 != 0)
            return getattr(self, '_m_has_spatial_format', None)

        def _invalidate_has_spatial_format(self):
            del self._m_has_spatial_format
        @property
        def num_bits(self):
            """Size of this structure. The first four fields take 17 bits (5 + 6 + 5 + 1), and each other
            term is the fields under that condition.
            
            .. seealso::
               TrueHD bitstream description, 3.3.5
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = ((((17 + (1 if self.dyn_object_only else 4)) + (3 if self.has_feeds else 0)) + (11 if self.has_assignment else 0)) + (3 if self.has_spatial_format else 0)) + (5 if self.has_objects else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    class ChannelMeaningFields(ReadWriteKaitaiStruct):
        """Playback levels for each presentation.
        
        .. seealso::
           TrueHD bitstream description, 3.3.3
        """
        def __init__(self, ch16_present, _io=None, _parent=None, _root=None):
            super(TruehdMajorSync.ChannelMeaningFields, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.ch16_present = ch16_present

        def _read(self):
            self.reserved1 = self._io.read_bits_int_be(6)
            self.ch2_control_enabled = self._io.read_bits_int_be(1) != 0
            self.ch6_control_enabled = self._io.read_bits_int_be(1) != 0
            self.ch8_control_enabled = self._io.read_bits_int_be(1) != 0
            self.reserved2 = self._io.read_bits_int_be(1) != 0
            self.drc_start_up_gain = self._io.read_bits_int_be(7)
            self.ch2_dialogue_norm = self._io.read_bits_int_be(6)
            self.ch2_mix_level = self._io.read_bits_int_be(6)
            self.ch6_dialogue_norm = self._io.read_bits_int_be(5)
            self.ch6_mix_level = self._io.read_bits_int_be(6)
            self.ch6_source_format = self._io.read_bits_int_be(5)
            self.ch8_dialogue_norm = self._io.read_bits_int_be(5)
            self.ch8_mix_level = self._io.read_bits_int_be(6)
            self.ch8_source_format = self._io.read_bits_int_be(6)
            self.reserved3 = self._io.read_bits_int_be(1) != 0
            self.extra_channel_meaning_present = self._io.read_bits_int_be(1) != 0
            if self.extra_channel_meaning_present:
                pass
                self.extra = TruehdMajorSync.ExtraChannelMeaning(self.ch16_present, self._io, self, self._root)
                self.extra._read()

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.extra_channel_meaning_present:
                pass
                self.extra._fetch_instances()



        def _write__seq(self, io=None):
            super(TruehdMajorSync.ChannelMeaningFields, self)._write__seq(io)
            self._io.write_bits_int_be(6, self.reserved1)
            self._io.write_bits_int_be(1, int(self.ch2_control_enabled))
            self._io.write_bits_int_be(1, int(self.ch6_control_enabled))
            self._io.write_bits_int_be(1, int(self.ch8_control_enabled))
            self._io.write_bits_int_be(1, int(self.reserved2))
            self._io.write_bits_int_be(7, self.drc_start_up_gain)
            self._io.write_bits_int_be(6, self.ch2_dialogue_norm)
            self._io.write_bits_int_be(6, self.ch2_mix_level)
            self._io.write_bits_int_be(5, self.ch6_dialogue_norm)
            self._io.write_bits_int_be(6, self.ch6_mix_level)
            self._io.write_bits_int_be(5, self.ch6_source_format)
            self._io.write_bits_int_be(5, self.ch8_dialogue_norm)
            self._io.write_bits_int_be(6, self.ch8_mix_level)
            self._io.write_bits_int_be(6, self.ch8_source_format)
            self._io.write_bits_int_be(1, int(self.reserved3))
            self._io.write_bits_int_be(1, int(self.extra_channel_meaning_present))
            if self.extra_channel_meaning_present:
                pass
                self.extra._write__seq(self._io)



        def _check(self):
            if self.extra_channel_meaning_present:
                pass
                if self.extra._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"extra", self._root, self.extra._root)
                if self.extra._parent != self:
                    raise kaitaistruct.ConsistencyError(u"extra", self, self.extra._parent)
                if self.extra.ch16_present != self.ch16_present:
                    raise kaitaistruct.ConsistencyError(u"extra", self.ch16_present, self.extra.ch16_present)

            self._dirty = False


    class ExtraChannelMeaning(ReadWriteKaitaiStruct):
        """A whole number of 16-bit words.
        
        .. seealso::
           TrueHD bitstream description, 3.3.4
        """
        def __init__(self, ch16_present, _io=None, _parent=None, _root=None):
            super(TruehdMajorSync.ExtraChannelMeaning, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.ch16_present = ch16_present

        def _read(self):
            self.extra_channel_meaning_length = self._io.read_bits_int_be(4)
            if self.ch16_present:
                pass
                self.ch16 = TruehdMajorSync.Ch16ChannelMeaning(self._io, self, self._root)
                self.ch16._read()

            self.reserved = bit_run.BitRun(self.num_reserved_bits, self._io)
            self.reserved._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.ch16_present:
                pass
                self.ch16._fetch_instances()

            self.reserved._fetch_instances()


        def _write__seq(self, io=None):
            super(TruehdMajorSync.ExtraChannelMeaning, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.extra_channel_meaning_length)
            if self.ch16_present:
                pass
                self.ch16._write__seq(self._io)

            self.reserved._write__seq(self._io)


        def _check(self):
            if self.ch16_present:
                pass
                if self.ch16._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"ch16", self._root, self.ch16._root)
                if self.ch16._parent != self:
                    raise kaitaistruct.ConsistencyError(u"ch16", self, self.ch16._parent)

            if self.reserved.num_bits != self.num_reserved_bits:
                raise kaitaistruct.ConsistencyError(u"reserved", self.num_reserved_bits, self.reserved.num_bits)
            self._dirty = False

        @property
        def num_reserved_bits(self):
            """Size of `reserved`.
            
            .. seealso::
               TrueHD bitstream description, 3.3.4
            """
            if hasattr(self, '_m_num_reserved_bits'):
                return self._m_num_reserved_bits

            self._m_num_reserved_bits = (0 if self.num_spare_bits < 0 else self.num_spare_bits)
            return getattr(self, '_m_num_reserved_bits', None)

        def _invalidate_num_reserved_bits(self):
            del self._m_num_reserved_bits
        @property
        def num_spare_bits(self):
            """Bits left over. Negative if the length is too small for the content.
            
            .. seealso::
               TrueHD bitstream description, 3.3.4
            """
            if hasattr(self, '_m_num_spare_bits'):
                return self._m_num_spare_bits

            self._m_num_spare_bits = ((self.extra_channel_meaning_length + 1) * 16 - 4) - (self.ch16.num_bits if self.ch16_present else 0)
            return getattr(self, '_m_num_spare_bits', None)

        def _invalidate_num_spare_bits(self):
            del self._m_num_spare_bits

    class FlagFields(ReadWriteKaitaiStruct):
        """Bits 15 down to 0.
        
        .. seealso::
           TrueHD bitstream description, 4.2.4, Table 12
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdMajorSync.FlagFields, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.constant_fifo_delay = self._io.read_bits_int_be(1) != 0
            self.reserved1 = self._io.read_bits_int_be(2)
            self.evolution = self._io.read_bits_int_be(1) != 0
            self.ch8_alternate_assignment = self._io.read_bits_int_be(1) != 0
            self.reserved2 = self._io.read_bits_int_be(11)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(TruehdMajorSync.FlagFields, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.constant_fifo_delay))
            self._io.write_bits_int_be(2, self.reserved1)
            self._io.write_bits_int_be(1, int(self.evolution))
            self._io.write_bits_int_be(1, int(self.ch8_alternate_assignment))
            self._io.write_bits_int_be(11, self.reserved2)


        def _check(self):
            self._dirty = False


    class FormatInfoFields(ReadWriteKaitaiStruct):
        """The word that an MP4 `dmlp` box repeats.
        
        .. seealso::
           TrueHD bitstream description, 4.2.2, Table 2
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdMajorSync.FormatInfoFields, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.audio_sampling_frequency = KaitaiStream.resolve_enum(TruehdMajorSync.SamplingFrequency, self._io.read_bits_int_be(4))
            self.ch6_multichannel_type = self._io.read_bits_int_be(1) != 0
            self.ch8_multichannel_type = self._io.read_bits_int_be(1) != 0
            self.reserved = self._io.read_bits_int_be(2)
            self.ch2_presentation_channel_modifier = KaitaiStream.resolve_enum(TruehdMajorSync.StereoModifier, self._io.read_bits_int_be(2))
            self.ch6_presentation_channel_modifier = self._io.read_bits_int_be(2)
            self.ch6_presentation_channel_assignment = self._io.read_bits_int_be(5)
            self.ch8_presentation_channel_modifier = self._io.read_bits_int_be(2)
            self.ch8_presentation_channel_assignment = self._io.read_bits_int_be(13)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(TruehdMajorSync.FormatInfoFields, self)._write__seq(io)
            self._io.write_bits_int_be(4, int(self.audio_sampling_frequency))
            self._io.write_bits_int_be(1, int(self.ch6_multichannel_type))
            self._io.write_bits_int_be(1, int(self.ch8_multichannel_type))
            self._io.write_bits_int_be(2, self.reserved)
            self._io.write_bits_int_be(2, int(self.ch2_presentation_channel_modifier))
            self._io.write_bits_int_be(2, self.ch6_presentation_channel_modifier)
            self._io.write_bits_int_be(5, self.ch6_presentation_channel_assignment)
            self._io.write_bits_int_be(2, self.ch8_presentation_channel_modifier)
            self._io.write_bits_int_be(13, self.ch8_presentation_channel_assignment)


        def _check(self):
            self._dirty = False


    class SubstreamInfoFields(ReadWriteKaitaiStruct):
        """Bits 7 down to 0. The 2-channel presentation is always substream 0.
        
        .. seealso::
           TrueHD bitstream description, 4.2.9
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(TruehdMajorSync.SubstreamInfoFields, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.ch16_present = self._io.read_bits_int_be(1) != 0
            self.ch8_substreams = KaitaiStream.resolve_enum(TruehdMajorSync.Ch8Substreams, self._io.read_bits_int_be(3))
            self.ch6_substreams = KaitaiStream.resolve_enum(TruehdMajorSync.Ch6Substreams, self._io.read_bits_int_be(2))
            self.reserved = self._io.read_bits_int_be(2)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(TruehdMajorSync.SubstreamInfoFields, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.ch16_present))
            self._io.write_bits_int_be(3, int(self.ch8_substreams))
            self._io.write_bits_int_be(2, int(self.ch6_substreams))
            self._io.write_bits_int_be(2, self.reserved)


        def _check(self):
            self._dirty = False


    @property
    def ch8_alternate_speakers(self):
        """The same, where the flags choose the alternate table.
        
        .. seealso::
           TrueHD bitstream description, 4.2.2, Table 11
        """
        if hasattr(self, '_m_ch8_alternate_speakers'):
            return self._m_ch8_alternate_speakers

        if self.flags.ch8_alternate_assignment:
            pass
            self._m_ch8_alternate_speakers = self.format_info.ch8_presentation_channel_assignment

        return getattr(self, '_m_ch8_alternate_speakers', None)

    def _invalidate_ch8_alternate_speakers(self):
        del self._m_ch8_alternate_speakers
    @property
    def ch8_speakers(self):
        """The loudspeakers of the 8-channel presentation.
        
        .. seealso::
           TrueHD bitstream description, 4.2.2, Table 10
        """
        if hasattr(self, '_m_ch8_speakers'):
            return self._m_ch8_speakers

        if (not (self.flags.ch8_alternate_assignment)):
            pass
            self._m_ch8_speakers = self.format_info.ch8_presentation_channel_assignment

        return getattr(self, '_m_ch8_speakers', None)

    def _invalidate_ch8_speakers(self):
        del self._m_ch8_speakers
    @property
    def max_bit_rate(self):
        """Highest data rate allowed, in bit/s.
        
        .. seealso::
           TrueHD bitstream description, 2.7.1
        """
        if hasattr(self, '_m_max_bit_rate'):
            return self._m_max_bit_rate

        self._m_max_bit_rate = 18000000
        return getattr(self, '_m_max_bit_rate', None)

    def _invalidate_max_bit_rate(self):
        del self._m_max_bit_rate
    @property
    def max_substreams(self):
        """Most substreams that the presentations can use.
        
        .. seealso::
           TrueHD bitstream description, 4.7.2, Table 20
        """
        if hasattr(self, '_m_max_substreams'):
            return self._m_max_substreams

        self._m_max_substreams = 4
        return getattr(self, '_m_max_substreams', None)

    def _invalidate_max_substreams(self):
        del self._m_max_substreams
    @property
    def max_sync_interval(self):
        """Most access units from one major sync to the next.
        
        .. seealso::
           TrueHD bitstream description, 2.5
        """
        if hasattr(self, '_m_max_sync_interval'):
            return self._m_max_sync_interval

        self._m_max_sync_interval = 128
        return getattr(self, '_m_max_sync_interval', None)

    def _invalidate_max_sync_interval(self):
        del self._m_max_sync_interval

