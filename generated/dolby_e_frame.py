# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import bit_run
from . import dolby_e_metadata
from . import dolby_e_metadata_extension
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DolbyEFrame(ReadWriteKaitaiStruct):
    """One descrambled frame, its words packed most significant bit first. Descrambled
    means that the sync word and the keys are as stored, and each key has been taken off
    the other words of its segment. A frame without keys needs no descrambling. The
    coded audio is not public and stays opaque. For a frame that may still have its keys on,
    use `dolby_e_stored_frame`.
    
    .. seealso::
       Dolby E frame description, 3.1
    """

    class SyncPattern(IntEnum):
        bits_16 = 1934
        bits_16_keyed = 1935
        bits_20 = 30862
        bits_20_keyed = 30863
        bits_24 = 493710
        bits_24_keyed = 493711
    def __init__(self, _io=None, _parent=None, _root=None):
        super(DolbyEFrame, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._should_write_sync_peek = False
        self.sync_peek__enabled = True

    def _read(self):
        _on = self.bit_depth
        if _on == 16:
            pass
            self.sync_word = self._io.read_bits_int_be(16)
        elif _on == 20:
            pass
            self.sync_word = self._io.read_bits_int_be(20)
        else:
            pass
            self.sync_word = self._io.read_bits_int_be(24)
        if not  ((self.sync_word == 1934) or (self.sync_word == 1935) or (self.sync_word == 30862) or (self.sync_word == 30863) or (self.sync_word == 493710) or (self.sync_word == 493711)) :
            raise kaitaistruct.ValidationNotAnyOfError(self.sync_word, self._io, u"/seq/0")
        if self.key_present:
            pass
            _on = self.bit_depth
            if _on == 16:
                pass
                self.metadata_key = self._io.read_bits_int_be(16)
            elif _on == 20:
                pass
                self.metadata_key = self._io.read_bits_int_be(20)
            else:
                pass
                self.metadata_key = self._io.read_bits_int_be(24)

        self.metadata_segment = dolby_e_metadata.DolbyEMetadata(self.bit_depth, self._io)
        self.metadata_segment._read()
        _ = self.metadata_segment
        if not  (((not (self.key_present))) or (self.metadata_key == 0) or (_.is_plausible) or (_.metadata_revision_id != self.metadata_key >> self.bit_depth - 4)) :
            raise kaitaistruct.ValidationExprError(self.metadata_segment, self._io, u"/seq/2")
        self.audio_segment = []
        for i in range(2):
            _t_audio_segment = DolbyEFrame.AudioSubsegment(self.bit_depth, self.key_present, self.num_half, self.metadata_segment.channel_subsegment_size[i * self.num_half], self.metadata_segment.channel_subsegment_size[i * self.num_half + 1], (self.metadata_segment.channel_subsegment_size[i * self.num_half + 2] if self.num_half > 2 else 0), (self.metadata_segment.channel_subsegment_size[i * self.num_half + 3] if self.num_half > 3 else 0), self._io, self, self._root)
            try:
                _t_audio_segment._read()
            finally:
                self.audio_segment.append(_t_audio_segment)

        if  ((self.key_present) and (self.metadata_segment.extension_words != 0)) :
            pass
            _on = self.bit_depth
            if _on == 16:
                pass
                self.metadata_extension_key = self._io.read_bits_int_be(16)
            elif _on == 20:
                pass
                self.metadata_extension_key = self._io.read_bits_int_be(20)
            else:
                pass
                self.metadata_extension_key = self._io.read_bits_int_be(24)

        if self.metadata_segment.extension_words != 0:
            pass
            self.metadata_extension_segment = dolby_e_metadata_extension.DolbyEMetadataExtension(self.bit_depth, self.metadata_segment.extension_words, self.metadata_segment.program_count, self._io)
            self.metadata_extension_segment._read()

        if (not (self.metadata_segment.is_high_rate)):
            pass
            self.audio_extension_segment = []
            for i in range(2):
                _t_audio_extension_segment = DolbyEFrame.AudioSubsegment(self.bit_depth, self.key_present, self.num_half, self.metadata_segment.channel_subsegment_size[i * self.num_half], self.metadata_segment.channel_subsegment_size[i * self.num_half + 1], (self.metadata_segment.channel_subsegment_size[i * self.num_half + 2] if self.num_half > 2 else 0), (self.metadata_segment.channel_subsegment_size[i * self.num_half + 3] if self.num_half > 3 else 0), self._io, self, self._root)
                try:
                    _t_audio_extension_segment._read()
                finally:
                    self.audio_extension_segment.append(_t_audio_extension_segment)


        if  ((self.key_present) and (self.metadata_segment.meter_segment_size != 0)) :
            pass
            _on = self.bit_depth
            if _on == 16:
                pass
                self.meter_key = self._io.read_bits_int_be(16)
            elif _on == 20:
                pass
                self.meter_key = self._io.read_bits_int_be(20)
            else:
                pass
                self.meter_key = self._io.read_bits_int_be(24)

        if self.metadata_segment.meter_segment_size != 0:
            pass
            self.meter_segment = DolbyEFrame.Meters(self.bit_depth, self.metadata_segment.meter_segment_size, self.metadata_segment.channel_count, self._io, self, self._root)
            self.meter_segment._read()

        self._dirty = False


    def _fetch_instances(self):
        pass
        _on = self.bit_depth
        if _on == 16:
            pass
        elif _on == 20:
            pass
        else:
            pass
        if self.key_present:
            pass
            _on = self.bit_depth
            if _on == 16:
                pass
            elif _on == 20:
                pass
            else:
                pass

        self.metadata_segment._fetch_instances()
        for i in range(len(self.audio_segment)):
            pass
            self.audio_segment[i]._fetch_instances()

        if  ((self.key_present) and (self.metadata_segment.extension_words != 0)) :
            pass
            _on = self.bit_depth
            if _on == 16:
                pass
            elif _on == 20:
                pass
            else:
                pass

        if self.metadata_segment.extension_words != 0:
            pass
            self.metadata_extension_segment._fetch_instances()

        if (not (self.metadata_segment.is_high_rate)):
            pass
            for i in range(len(self.audio_extension_segment)):
                pass
                self.audio_extension_segment[i]._fetch_instances()


        if  ((self.key_present) and (self.metadata_segment.meter_segment_size != 0)) :
            pass
            _on = self.bit_depth
            if _on == 16:
                pass
            elif _on == 20:
                pass
            else:
                pass

        if self.metadata_segment.meter_segment_size != 0:
            pass
            self.meter_segment._fetch_instances()

        _ = self.sync_peek
        if hasattr(self, '_m_sync_peek'):
            pass



    def _write__seq(self, io=None):
        super(DolbyEFrame, self)._write__seq(io)
        self._should_write_sync_peek = False
        _on = self.bit_depth
        if _on == 16:
            pass
            self._io.write_bits_int_be(16, self.sync_word)
        elif _on == 20:
            pass
            self._io.write_bits_int_be(20, self.sync_word)
        else:
            pass
            self._io.write_bits_int_be(24, self.sync_word)
        if self.key_present:
            pass
            _on = self.bit_depth
            if _on == 16:
                pass
                self._io.write_bits_int_be(16, self.metadata_key)
            elif _on == 20:
                pass
                self._io.write_bits_int_be(20, self.metadata_key)
            else:
                pass
                self._io.write_bits_int_be(24, self.metadata_key)

        if self.metadata_segment.bit_depth != self.bit_depth:
            raise kaitaistruct.ConsistencyError(u"metadata_segment", self.bit_depth, self.metadata_segment.bit_depth)
        self.metadata_segment._write__seq(self._io)
        for i in range(len(self.audio_segment)):
            pass
            if self.audio_segment[i].bit_depth != self.bit_depth:
                raise kaitaistruct.ConsistencyError(u"audio_segment", self.bit_depth, self.audio_segment[i].bit_depth)
            self.audio_segment[i]._write__seq(self._io)

        if  ((self.key_present) and (self.metadata_segment.extension_words != 0)) :
            pass
            _on = self.bit_depth
            if _on == 16:
                pass
                self._io.write_bits_int_be(16, self.metadata_extension_key)
            elif _on == 20:
                pass
                self._io.write_bits_int_be(20, self.metadata_extension_key)
            else:
                pass
                self._io.write_bits_int_be(24, self.metadata_extension_key)

        if self.metadata_segment.extension_words != 0:
            pass
            if self.metadata_extension_segment.bit_depth != self.bit_depth:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_segment", self.bit_depth, self.metadata_extension_segment.bit_depth)
            self.metadata_extension_segment._write__seq(self._io)

        if (not (self.metadata_segment.is_high_rate)):
            pass
            for i in range(len(self.audio_extension_segment)):
                pass
                if self.audio_extension_segment[i].bit_depth != self.bit_depth:
                    raise kaitaistruct.ConsistencyError(u"audio_extension_segment", self.bit_depth, self.audio_extension_segment[i].bit_depth)
                self.audio_extension_segment[i]._write__seq(self._io)


        if  ((self.key_present) and (self.metadata_segment.meter_segment_size != 0)) :
            pass
            _on = self.bit_depth
            if _on == 16:
                pass
                self._io.write_bits_int_be(16, self.meter_key)
            elif _on == 20:
                pass
                self._io.write_bits_int_be(20, self.meter_key)
            else:
                pass
                self._io.write_bits_int_be(24, self.meter_key)

        if self.metadata_segment.meter_segment_size != 0:
            pass
            if self.meter_segment.bit_depth != self.bit_depth:
                raise kaitaistruct.ConsistencyError(u"meter_segment", self.bit_depth, self.meter_segment.bit_depth)
            self.meter_segment._write__seq(self._io)



    def _check(self):
        if not  ((self.sync_word == 1934) or (self.sync_word == 1935) or (self.sync_word == 30862) or (self.sync_word == 30863) or (self.sync_word == 493710) or (self.sync_word == 493711)) :
            raise kaitaistruct.ValidationNotAnyOfError(self.sync_word, None, u"/seq/0")
        if self.key_present:
            pass

        if len(self.audio_segment) != 2:
            raise kaitaistruct.ConsistencyError(u"audio_segment", 2, len(self.audio_segment))
        for i in range(len(self.audio_segment)):
            pass
            if self.audio_segment[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"audio_segment", self._root, self.audio_segment[i]._root)
            if self.audio_segment[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"audio_segment", self, self.audio_segment[i]._parent)
            if self.audio_segment[i].key_present != self.key_present:
                raise kaitaistruct.ConsistencyError(u"audio_segment", self.key_present, self.audio_segment[i].key_present)
            if self.audio_segment[i].num_channel_subsegment != self.num_half:
                raise kaitaistruct.ConsistencyError(u"audio_segment", self.num_half, self.audio_segment[i].num_channel_subsegment)
            if self.audio_segment[i].size0 != self.metadata_segment.channel_subsegment_size[i * self.num_half]:
                raise kaitaistruct.ConsistencyError(u"audio_segment", self.metadata_segment.channel_subsegment_size[i * self.num_half], self.audio_segment[i].size0)
            if self.audio_segment[i].size1 != self.metadata_segment.channel_subsegment_size[i * self.num_half + 1]:
                raise kaitaistruct.ConsistencyError(u"audio_segment", self.metadata_segment.channel_subsegment_size[i * self.num_half + 1], self.audio_segment[i].size1)
            if self.audio_segment[i].size2 != (self.metadata_segment.channel_subsegment_size[i * self.num_half + 2] if self.num_half > 2 else 0):
                raise kaitaistruct.ConsistencyError(u"audio_segment", (self.metadata_segment.channel_subsegment_size[i * self.num_half + 2] if self.num_half > 2 else 0), self.audio_segment[i].size2)
            if self.audio_segment[i].size3 != (self.metadata_segment.channel_subsegment_size[i * self.num_half + 3] if self.num_half > 3 else 0):
                raise kaitaistruct.ConsistencyError(u"audio_segment", (self.metadata_segment.channel_subsegment_size[i * self.num_half + 3] if self.num_half > 3 else 0), self.audio_segment[i].size3)

        if  ((self.key_present) and (self.metadata_segment.extension_words != 0)) :
            pass

        if self.metadata_segment.extension_words != 0:
            pass
            if self.metadata_extension_segment.num_words != self.metadata_segment.extension_words:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_segment", self.metadata_segment.extension_words, self.metadata_extension_segment.num_words)
            if self.metadata_extension_segment.num_programs != self.metadata_segment.program_count:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_segment", self.metadata_segment.program_count, self.metadata_extension_segment.num_programs)

        if (not (self.metadata_segment.is_high_rate)):
            pass
            if len(self.audio_extension_segment) != 2:
                raise kaitaistruct.ConsistencyError(u"audio_extension_segment", 2, len(self.audio_extension_segment))
            for i in range(len(self.audio_extension_segment)):
                pass
                if self.audio_extension_segment[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"audio_extension_segment", self._root, self.audio_extension_segment[i]._root)
                if self.audio_extension_segment[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"audio_extension_segment", self, self.audio_extension_segment[i]._parent)
                if self.audio_extension_segment[i].key_present != self.key_present:
                    raise kaitaistruct.ConsistencyError(u"audio_extension_segment", self.key_present, self.audio_extension_segment[i].key_present)
                if self.audio_extension_segment[i].num_channel_subsegment != self.num_half:
                    raise kaitaistruct.ConsistencyError(u"audio_extension_segment", self.num_half, self.audio_extension_segment[i].num_channel_subsegment)
                if self.audio_extension_segment[i].size0 != self.metadata_segment.channel_subsegment_size[i * self.num_half]:
                    raise kaitaistruct.ConsistencyError(u"audio_extension_segment", self.metadata_segment.channel_subsegment_size[i * self.num_half], self.audio_extension_segment[i].size0)
                if self.audio_extension_segment[i].size1 != self.metadata_segment.channel_subsegment_size[i * self.num_half + 1]:
                    raise kaitaistruct.ConsistencyError(u"audio_extension_segment", self.metadata_segment.channel_subsegment_size[i * self.num_half + 1], self.audio_extension_segment[i].size1)
                if self.audio_extension_segment[i].size2 != (self.metadata_segment.channel_subsegment_size[i * self.num_half + 2] if self.num_half > 2 else 0):
                    raise kaitaistruct.ConsistencyError(u"audio_extension_segment", (self.metadata_segment.channel_subsegment_size[i * self.num_half + 2] if self.num_half > 2 else 0), self.audio_extension_segment[i].size2)
                if self.audio_extension_segment[i].size3 != (self.metadata_segment.channel_subsegment_size[i * self.num_half + 3] if self.num_half > 3 else 0):
                    raise kaitaistruct.ConsistencyError(u"audio_extension_segment", (self.metadata_segment.channel_subsegment_size[i * self.num_half + 3] if self.num_half > 3 else 0), self.audio_extension_segment[i].size3)


        if  ((self.key_present) and (self.metadata_segment.meter_segment_size != 0)) :
            pass

        if self.metadata_segment.meter_segment_size != 0:
            pass
            if self.meter_segment._root != self._root:
                raise kaitaistruct.ConsistencyError(u"meter_segment", self._root, self.meter_segment._root)
            if self.meter_segment._parent != self:
                raise kaitaistruct.ConsistencyError(u"meter_segment", self, self.meter_segment._parent)
            if self.meter_segment.num_words != self.metadata_segment.meter_segment_size:
                raise kaitaistruct.ConsistencyError(u"meter_segment", self.metadata_segment.meter_segment_size, self.meter_segment.num_words)
            if self.meter_segment.num_channels != self.metadata_segment.channel_count:
                raise kaitaistruct.ConsistencyError(u"meter_segment", self.metadata_segment.channel_count, self.meter_segment.num_channels)

        if False:
            pass

        self._dirty = False

    class AudioSubsegment(ReadWriteKaitaiStruct):
        """Half of the channels for half of the frame period.
        
        .. seealso::
           Dolby E frame description, 3.2.7
        """
        def __init__(self, bit_depth, key_present, num_channel_subsegment, size0, size1, size2, size3, _io=None, _parent=None, _root=None):
            super(DolbyEFrame.AudioSubsegment, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.bit_depth = bit_depth
            self.key_present = key_present
            self.num_channel_subsegment = num_channel_subsegment
            self.size0 = size0
            self.size1 = size1
            self.size2 = size2
            self.size3 = size3

        def _read(self):
            if self.key_present:
                pass
                _on = self.bit_depth
                if _on == 16:
                    pass
                    self.audio_subsegment_key = self._io.read_bits_int_be(16)
                elif _on == 20:
                    pass
                    self.audio_subsegment_key = self._io.read_bits_int_be(20)
                else:
                    pass
                    self.audio_subsegment_key = self._io.read_bits_int_be(24)

            self.channel_subsegment = []
            for i in range(self.num_channel_subsegment):
                _t_channel_subsegment = DolbyEFrame.ChannelWords(self.bit_depth, (self.size0 if i == 0 else (self.size1 if i == 1 else (self.size2 if i == 2 else self.size3))), self._io, self, self._root)
                try:
                    _t_channel_subsegment._read()
                finally:
                    self.channel_subsegment.append(_t_channel_subsegment)

            _on = self.bit_depth
            if _on == 16:
                pass
                self.audio_subsegment_crc = self._io.read_bits_int_be(16)
            elif _on == 20:
                pass
                self.audio_subsegment_crc = self._io.read_bits_int_be(20)
            else:
                pass
                self.audio_subsegment_crc = self._io.read_bits_int_be(24)
            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.key_present:
                pass
                _on = self.bit_depth
                if _on == 16:
                    pass
                elif _on == 20:
                    pass
                else:
                    pass

            for i in range(len(self.channel_subsegment)):
                pass
                self.channel_subsegment[i]._fetch_instances()

            _on = self.bit_depth
            if _on == 16:
                pass
            elif _on == 20:
                pass
            else:
                pass


        def _write__seq(self, io=None):
            super(DolbyEFrame.AudioSubsegment, self)._write__seq(io)
            if self.key_present:
                pass
                _on = self.bit_depth
                if _on == 16:
                    pass
                    self._io.write_bits_int_be(16, self.audio_subsegment_key)
                elif _on == 20:
                    pass
                    self._io.write_bits_int_be(20, self.audio_subsegment_key)
                else:
                    pass
                    self._io.write_bits_int_be(24, self.audio_subsegment_key)

            for i in range(len(self.channel_subsegment)):
                pass
                self.channel_subsegment[i]._write__seq(self._io)

            _on = self.bit_depth
            if _on == 16:
                pass
                self._io.write_bits_int_be(16, self.audio_subsegment_crc)
            elif _on == 20:
                pass
                self._io.write_bits_int_be(20, self.audio_subsegment_crc)
            else:
                pass
                self._io.write_bits_int_be(24, self.audio_subsegment_crc)


        def _check(self):
            if self.key_present:
                pass
                _on = self.bit_depth
                if _on == 16:
                    pass
                elif _on == 20:
                    pass
                else:
                    pass

            if len(self.channel_subsegment) != self.num_channel_subsegment:
                raise kaitaistruct.ConsistencyError(u"channel_subsegment", self.num_channel_subsegment, len(self.channel_subsegment))
            for i in range(len(self.channel_subsegment)):
                pass
                if self.channel_subsegment[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"channel_subsegment", self._root, self.channel_subsegment[i]._root)
                if self.channel_subsegment[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"channel_subsegment", self, self.channel_subsegment[i]._parent)
                if self.channel_subsegment[i].bit_depth != self.bit_depth:
                    raise kaitaistruct.ConsistencyError(u"channel_subsegment", self.bit_depth, self.channel_subsegment[i].bit_depth)
                if self.channel_subsegment[i].num_words != (self.size0 if i == 0 else (self.size1 if i == 1 else (self.size2 if i == 2 else self.size3))):
                    raise kaitaistruct.ConsistencyError(u"channel_subsegment", (self.size0 if i == 0 else (self.size1 if i == 1 else (self.size2 if i == 2 else self.size3))), self.channel_subsegment[i].num_words)

            _on = self.bit_depth
            if _on == 16:
                pass
            elif _on == 20:
                pass
            else:
                pass
            self._dirty = False


    class ChannelWords(ReadWriteKaitaiStruct):
        """The coded audio of one channel.
        
        .. seealso::
           Dolby E frame description, 4.14.2
        """
        def __init__(self, bit_depth, num_words, _io=None, _parent=None, _root=None):
            super(DolbyEFrame.ChannelWords, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.bit_depth = bit_depth
            self.num_words = num_words

        def _read(self):
            self.words = []
            for i in range(self.num_words):
                _on = self.bit_depth
                if _on == 16:
                    pass
                    self.words.append(self._io.read_bits_int_be(16))
                elif _on == 20:
                    pass
                    self.words.append(self._io.read_bits_int_be(20))
                else:
                    pass
                    self.words.append(self._io.read_bits_int_be(24))

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.words)):
                pass
                _on = self.bit_depth
                if _on == 16:
                    pass
                elif _on == 20:
                    pass
                else:
                    pass



        def _write__seq(self, io=None):
            super(DolbyEFrame.ChannelWords, self)._write__seq(io)
            for i in range(len(self.words)):
                pass
                _on = self.bit_depth
                if _on == 16:
                    pass
                    self._io.write_bits_int_be(16, self.words[i])
                elif _on == 20:
                    pass
                    self._io.write_bits_int_be(20, self.words[i])
                else:
                    pass
                    self._io.write_bits_int_be(24, self.words[i])



        def _check(self):
            if len(self.words) != self.num_words:
                raise kaitaistruct.ConsistencyError(u"words", self.num_words, len(self.words))
            for i in range(len(self.words)):
                pass
                _on = self.bit_depth
                if _on == 16:
                    pass
                elif _on == 20:
                    pass
                else:
                    pass

            self._dirty = False


    class Meters(ReadWriteKaitaiStruct):
        """The meter segment without its key.
        
        .. seealso::
           Dolby E frame description, 3.2.9
        """
        def __init__(self, bit_depth, num_words, num_channels, _io=None, _parent=None, _root=None):
            super(DolbyEFrame.Meters, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.bit_depth = bit_depth
            self.num_words = num_words
            self.num_channels = num_channels

        def _read(self):
            self.peak_meter = []
            for i in range(self.num_channels):
                self.peak_meter.append(self._io.read_bits_int_be(10))

            self.rms_meter = []
            for i in range(self.num_channels):
                self.rms_meter.append(self._io.read_bits_int_be(10))

            self.reserved_meter_bits = bit_run.BitRun(self.num_words * self.bit_depth - 20 * self.num_channels, self._io)
            self.reserved_meter_bits._read()
            _on = self.bit_depth
            if _on == 16:
                pass
                self.meter_crc = self._io.read_bits_int_be(16)
            elif _on == 20:
                pass
                self.meter_crc = self._io.read_bits_int_be(20)
            else:
                pass
                self.meter_crc = self._io.read_bits_int_be(24)
            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.peak_meter)):
                pass

            for i in range(len(self.rms_meter)):
                pass

            self.reserved_meter_bits._fetch_instances()
            _on = self.bit_depth
            if _on == 16:
                pass
            elif _on == 20:
                pass
            else:
                pass


        def _write__seq(self, io=None):
            super(DolbyEFrame.Meters, self)._write__seq(io)
            for i in range(len(self.peak_meter)):
                pass
                self._io.write_bits_int_be(10, self.peak_meter[i])

            for i in range(len(self.rms_meter)):
                pass
                self._io.write_bits_int_be(10, self.rms_meter[i])

            self.reserved_meter_bits._write__seq(self._io)
            _on = self.bit_depth
            if _on == 16:
                pass
                self._io.write_bits_int_be(16, self.meter_crc)
            elif _on == 20:
                pass
                self._io.write_bits_int_be(20, self.meter_crc)
            else:
                pass
                self._io.write_bits_int_be(24, self.meter_crc)


        def _check(self):
            if len(self.peak_meter) != self.num_channels:
                raise kaitaistruct.ConsistencyError(u"peak_meter", self.num_channels, len(self.peak_meter))
            for i in range(len(self.peak_meter)):
                pass

            if len(self.rms_meter) != self.num_channels:
                raise kaitaistruct.ConsistencyError(u"rms_meter", self.num_channels, len(self.rms_meter))
            for i in range(len(self.rms_meter)):
                pass

            if self.reserved_meter_bits.num_bits != self.num_words * self.bit_depth - 20 * self.num_channels:
                raise kaitaistruct.ConsistencyError(u"reserved_meter_bits", self.num_words * self.bit_depth - 20 * self.num_channels, self.reserved_meter_bits.num_bits)
            _on = self.bit_depth
            if _on == 16:
                pass
            elif _on == 20:
                pass
            else:
                pass
            self._dirty = False

        @property
        def clipped(self):
            """The code for clipping of unknown size. It is no level.
            
            .. seealso::
               Dolby E frame description, 4.16.2
            """
            if hasattr(self, '_m_clipped'):
                return self._m_clipped

            self._m_clipped = 1023
            return getattr(self, '_m_clipped', None)

        def _invalidate_clipped(self):
            del self._m_clipped
        @property
        def full_scale(self):
            """The code for 0 dBFS.
            
            .. seealso::
               Dolby E frame description, 4.16.2
            """
            if hasattr(self, '_m_full_scale'):
                return self._m_full_scale

            self._m_full_scale = 960
            return getattr(self, '_m_full_scale', None)

        def _invalidate_full_scale(self):
            del self._m_full_scale

    @property
    def bit_depth(self):
        """Bits in each word: 16, 20 or 24.
        
        .. seealso::
           Dolby E frame description, 4.1.2
        """
        if hasattr(self, '_m_bit_depth'):
            return self._m_bit_depth

        self._m_bit_depth = (16 if  ((self.sync_peek >> 12 == 120) and (self.sync_peek & 3840 != 2048))  else (20 if self.sync_peek & 240 != 128 else 24))
        return getattr(self, '_m_bit_depth', None)

    def _invalidate_bit_depth(self):
        del self._m_bit_depth
    @property
    def key_present(self):
        """Each segment opens with a key.
        
        .. seealso::
           Dolby E frame description, 4.1.3
        """
        if hasattr(self, '_m_key_present'):
            return self._m_key_present

        self._m_key_present = self.sync_word & 1 != 0
        return getattr(self, '_m_key_present', None)

    def _invalidate_key_present(self):
        del self._m_key_present
    @property
    def num_half(self):
        """Channels in each audio subsegment.
        
        .. seealso::
           Dolby E frame description, 2.4
        """
        if hasattr(self, '_m_num_half'):
            return self._m_num_half

        self._m_num_half = self.metadata_segment.channel_count // 2
        return getattr(self, '_m_num_half', None)

    def _invalidate_num_half(self):
        del self._m_num_half
    @property
    def sync_peek(self):
        """Look-ahead over the longest sync word.
        
        .. seealso::
           Dolby E frame description, 4.1.1
        """
        if self._should_write_sync_peek:
            self._write_sync_peek()
        if hasattr(self, '_m_sync_peek'):
            return self._m_sync_peek

        if not self.sync_peek__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(0)
        self._m_sync_peek = self._io.read_bits_int_be(24)
        self._io.seek(_pos)
        return getattr(self, '_m_sync_peek', None)

    @sync_peek.setter
    def sync_peek(self, v):
        self._dirty = True
        self._m_sync_peek = v

    def _write_sync_peek(self):
        self._should_write_sync_peek = False
        _pos = self._io.pos()
        self._io.seek(0)
        self._io.write_bits_int_be(24, self._m_sync_peek)
        self._io.seek(_pos)


