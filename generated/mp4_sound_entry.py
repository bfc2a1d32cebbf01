# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class Mp4SoundEntry(ReadWriteKaitaiStruct):
    """The body of a sound track's entry in `stsd`, whose box type is a `sound_format`. Further boxes
    follow it. The types are QuickTime's additions, the bodies of those boxes, and the entry of a
    timecode track.
    
    .. seealso::
       QuickTime File Format, sound sample descriptions
    """

    class ObjectKind(IntEnum):
        mpeg4_audio = 64
        aac_main = 102
        aac_low_complexity = 103
        aac_scalable_rate = 104
        mpeg2_audio = 105
        mpeg1_audio = 107
        ac3 = 165
        eac3 = 166
        dts_core = 169
        dts_high_resolution = 170
        dts_master_audio = 171
        dts_express = 172
        opus = 173
        vorbis = 221

    class SoundFormat(IntEnum):
        unnamed = 0
        mp2 = 778924082
        mp3 = 778924083
        dts = 1146376992
        none = 1313820229
        opus = 1332770163
        ac3 = 1633889587
        ac4 = 1633889588
        alac = 1634492771
        alaw = 1634492791
        drms = 1685220723
        dtsc = 1685353315
        dtse = 1685353317
        dtsh = 1685353320
        dtsl = 1685353324
        dtsx = 1685353336
        dtsy = 1685353337
        ec3 = 1700998451
        enca = 1701733217
        flac = 1716281667
        fl32 = 1718367026
        fl64 = 1718367796
        fpcm = 1718641517
        ima4 = 1768775988
        in24 = 1768829492
        in32 = 1768829746
        ipcm = 1768973165
        lpcm = 1819304813
        mha1 = 1835557169
        mhm1 = 1835560241
        mlpa = 1835823201
        mp4a = 1836069985
        wave_pcm = 1836253185
        wave_ac3 = 1836261376
        wave_dts = 1836261377
        raw = 1918990112
        sac3 = 1935762227
        samr = 1935764850
        sowt = 1936684916
        twos = 1953984371
        ulaw = 1970037111
    def __init__(self, _io=None, _parent=None, _root=None):
        super(Mp4SoundEntry, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.reserved = self._io.read_bytes(6)
        self.data_reference_index = self._io.read_u2be()
        self.version = self._io.read_u2be()
        self.revision = self._io.read_u2be()
        self.vendor = self._io.read_u4be()
        self.channels = self._io.read_u2be()
        self.sample_bits = self._io.read_u2be()
        self.compression_id = self._io.read_u2be()
        self.packet_size = self._io.read_u2be()
        self.sample_rate = self._io.read_u2be()
        self.sample_rate_fraction = self._io.read_u2be()
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(Mp4SoundEntry, self)._write__seq(io)
        self._io.write_bytes(self.reserved)
        self._io.write_u2be(self.data_reference_index)
        self._io.write_u2be(self.version)
        self._io.write_u2be(self.revision)
        self._io.write_u4be(self.vendor)
        self._io.write_u2be(self.channels)
        self._io.write_u2be(self.sample_bits)
        self._io.write_u2be(self.compression_id)
        self._io.write_u2be(self.packet_size)
        self._io.write_u2be(self.sample_rate)
        self._io.write_u2be(self.sample_rate_fraction)


    def _check(self):
        if len(self.reserved) != 6:
            raise kaitaistruct.ConsistencyError(u"reserved", 6, len(self.reserved))
        self._dirty = False

    class ByteOrder(ReadWriteKaitaiStruct):
        """The body of `enda`.
        
        .. seealso::
           QuickTime File Format, sound sample description extensions
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4SoundEntry.ByteOrder, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.is_little_endian = self._io.read_u2be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4SoundEntry.ByteOrder, self)._write__seq(io)
            self._io.write_u2be(self.is_little_endian)


        def _check(self):
            self._dirty = False


    class DescriptorHeader(ReadWriteKaitaiStruct):
        """Opens a descriptor in `esds`.
        
        .. seealso::
           ISO/IEC 14496-1, descriptors
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4SoundEntry.DescriptorHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.tag = self._io.read_u1()
            self.length_bytes = []
            i = 0
            while True:
                _ = self._io.read_u1()
                self.length_bytes.append(_)
                if _ < 128:
                    break
                i += 1
            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.length_bytes)):
                pass



        def _write__seq(self, io=None):
            super(Mp4SoundEntry.DescriptorHeader, self)._write__seq(io)
            self._io.write_u1(self.tag)
            for i in range(len(self.length_bytes)):
                pass
                self._io.write_u1(self.length_bytes[i])



        def _check(self):
            if len(self.length_bytes) == 0:
                raise kaitaistruct.ConsistencyError(u"length_bytes", 0, len(self.length_bytes))
            for i in range(len(self.length_bytes)):
                pass
                _ = self.length_bytes[i]
                if (_ < 128) != (i == len(self.length_bytes) - 1):
                    raise kaitaistruct.ConsistencyError(u"length_bytes", i == len(self.length_bytes) - 1, _ < 128)

            self._dirty = False


    class LongFormat(ReadWriteKaitaiStruct):
        """What version 2 adds, in place of the older fields.
        
        .. seealso::
           QuickTime File Format, sound sample description, version 2
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4SoundEntry.LongFormat, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.len_entry = self._io.read_u4be()
            self.sample_rate = self._io.read_f8be()
            self.channels = self._io.read_u4be()
            self.marker = self._io.read_u4be()
            self.sample_bits = self._io.read_u4be()
            self.other_flags = self._io.read_bits_int_be(29)
            self.is_signed = self._io.read_bits_int_be(1) != 0
            self.is_big_endian = self._io.read_bits_int_be(1) != 0
            self.is_float = self._io.read_bits_int_be(1) != 0
            self.bytes_per_packet = self._io.read_u4be()
            self.samples_per_packet = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4SoundEntry.LongFormat, self)._write__seq(io)
            self._io.write_u4be(self.len_entry)
            self._io.write_f8be(self.sample_rate)
            self._io.write_u4be(self.channels)
            self._io.write_u4be(self.marker)
            self._io.write_u4be(self.sample_bits)
            self._io.write_bits_int_be(29, self.other_flags)
            self._io.write_bits_int_be(1, int(self.is_signed))
            self._io.write_bits_int_be(1, int(self.is_big_endian))
            self._io.write_bits_int_be(1, int(self.is_float))
            self._io.write_u4be(self.bytes_per_packet)
            self._io.write_u4be(self.samples_per_packet)


        def _check(self):
            self._dirty = False


    class PacketSizes(ReadWriteKaitaiStruct):
        """What version 1 adds.
        
        .. seealso::
           QuickTime File Format, sound sample description, version 1
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4SoundEntry.PacketSizes, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.samples_per_packet = self._io.read_u4be()
            self.bytes_per_packet = self._io.read_u4be()
            self.bytes_per_frame = self._io.read_u4be()
            self.bytes_per_sample = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4SoundEntry.PacketSizes, self)._write__seq(io)
            self._io.write_u4be(self.samples_per_packet)
            self._io.write_u4be(self.bytes_per_packet)
            self._io.write_u4be(self.bytes_per_frame)
            self._io.write_u4be(self.bytes_per_sample)


        def _check(self):
            self._dirty = False


    class PcmConfiguration(ReadWriteKaitaiStruct):
        """The body of `pcmC`.
        
        .. seealso::
           ISO/IEC 23003-5, pcmC
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4SoundEntry.PcmConfiguration, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.flags = self._io.read_bits_int_be(24)
            self.other_format_flags = self._io.read_bits_int_be(7)
            self.is_little_endian = self._io.read_bits_int_be(1) != 0
            self.sample_bits = self._io.read_u1()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4SoundEntry.PcmConfiguration, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(24, self.flags)
            self._io.write_bits_int_be(7, self.other_format_flags)
            self._io.write_bits_int_be(1, int(self.is_little_endian))
            self._io.write_u1(self.sample_bits)


        def _check(self):
            self._dirty = False


    class StreamDescriptor(ReadWriteKaitaiStruct):
        """The start of `esds`, up to the codec.
        
        .. seealso::
           ISO/IEC 14496-14, esds
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4SoundEntry.StreamDescriptor, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.flags = self._io.read_bits_int_be(24)
            self.header = Mp4SoundEntry.DescriptorHeader(self._io, self, self._root)
            self.header._read()
            self.es_id = self._io.read_u2be()
            self.has_dependency = self._io.read_bits_int_be(1) != 0
            self.has_url = self._io.read_bits_int_be(1) != 0
            self.has_clock = self._io.read_bits_int_be(1) != 0
            self.priority = self._io.read_bits_int_be(5)
            if self.has_dependency:
                pass
                self.depends_on = self._io.read_u2be()

            if self.has_url:
                pass
                self.len_url = self._io.read_u1()

            if self.has_url:
                pass
                self.url = self._io.read_bytes(self.len_url)

            if self.has_clock:
                pass
                self.clock_id = self._io.read_u2be()

            self.decoder_header = Mp4SoundEntry.DescriptorHeader(self._io, self, self._root)
            self.decoder_header._read()
            self.object_type = KaitaiStream.resolve_enum(Mp4SoundEntry.ObjectKind, self._io.read_u1())
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.header._fetch_instances()
            if self.has_dependency:
                pass

            if self.has_url:
                pass

            if self.has_url:
                pass

            if self.has_clock:
                pass

            self.decoder_header._fetch_instances()


        def _write__seq(self, io=None):
            super(Mp4SoundEntry.StreamDescriptor, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(24, self.flags)
            self.header._write__seq(self._io)
            self._io.write_u2be(self.es_id)
            self._io.write_bits_int_be(1, int(self.has_dependency))
            self._io.write_bits_int_be(1, int(self.has_url))
            self._io.write_bits_int_be(1, int(self.has_clock))
            self._io.write_bits_int_be(5, self.priority)
            if self.has_dependency:
                pass
                self._io.write_u2be(self.depends_on)

            if self.has_url:
                pass
                self._io.write_u1(self.len_url)

            if self.has_url:
                pass
                self._io.write_bytes(self.url)

            if self.has_clock:
                pass
                self._io.write_u2be(self.clock_id)

            self.decoder_header._write__seq(self._io)
            self._io.write_u1(int(self.object_type))


        def _check(self):
            if self.header._root != self._root:
                raise kaitaistruct.ConsistencyError(u"header", self._root, self.header._root)
            if self.header._parent != self:
                raise kaitaistruct.ConsistencyError(u"header", self, self.header._parent)
            if self.has_dependency:
                pass

            if self.has_url:
                pass

            if self.has_url:
                pass
                if len(self.url) != self.len_url:
                    raise kaitaistruct.ConsistencyError(u"url", self.len_url, len(self.url))

            if self.has_clock:
                pass

            if self.decoder_header._root != self._root:
                raise kaitaistruct.ConsistencyError(u"decoder_header", self._root, self.decoder_header._root)
            if self.decoder_header._parent != self:
                raise kaitaistruct.ConsistencyError(u"decoder_header", self, self.decoder_header._parent)
            self._dirty = False


    class TimecodeEntry(ReadWriteKaitaiStruct):
        """The body of a timecode track's entry in `stsd`.
        
        .. seealso::
           QuickTime File Format, timecode sample description
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4SoundEntry.TimecodeEntry, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.reserved = self._io.read_bytes(6)
            self.data_reference_index = self._io.read_u2be()
            self.reserved_word = self._io.read_u4be()
            self.other_flags = self._io.read_bits_int_be(31)
            self.is_drop_frame = self._io.read_bits_int_be(1) != 0
            self.timescale = self._io.read_u4be()
            self.frame_duration = self._io.read_u4be()
            self.frames_per_second = self._io.read_u1()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4SoundEntry.TimecodeEntry, self)._write__seq(io)
            self._io.write_bytes(self.reserved)
            self._io.write_u2be(self.data_reference_index)
            self._io.write_u4be(self.reserved_word)
            self._io.write_bits_int_be(31, self.other_flags)
            self._io.write_bits_int_be(1, int(self.is_drop_frame))
            self._io.write_u4be(self.timescale)
            self._io.write_u4be(self.frame_duration)
            self._io.write_u1(self.frames_per_second)


        def _check(self):
            if len(self.reserved) != 6:
                raise kaitaistruct.ConsistencyError(u"reserved", 6, len(self.reserved))
            self._dirty = False


    class TimecodeSample(ReadWriteKaitaiStruct):
        """The sample of a timecode track.
        
        .. seealso::
           QuickTime File Format, timecode sample data
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4SoundEntry.TimecodeSample, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.frame_number = self._io.read_s4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4SoundEntry.TimecodeSample, self)._write__seq(io)
            self._io.write_s4be(self.frame_number)


        def _check(self):
            self._dirty = False


    @property
    def with_long_format(self):
        """In `version`, `long_format` follows.
        
        .. seealso::
           QuickTime File Format, sound sample descriptions
        """
        if hasattr(self, '_m_with_long_format'):
            return self._m_with_long_format

        self._m_with_long_format = 2
        return getattr(self, '_m_with_long_format', None)

    def _invalidate_with_long_format(self):
        del self._m_with_long_format
    @property
    def with_packet_sizes(self):
        """In `version`, `packet_sizes` follows.
        
        .. seealso::
           QuickTime File Format, sound sample descriptions
        """
        if hasattr(self, '_m_with_packet_sizes'):
            return self._m_with_packet_sizes

        self._m_with_packet_sizes = 1
        return getattr(self, '_m_with_packet_sizes', None)

    def _invalidate_with_packet_sizes(self):
        del self._m_with_packet_sizes

