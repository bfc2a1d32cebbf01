# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import dolby_e_metadata
from . import dolby_e_metadata_extension
from . import dolby_e_frame
import struct


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DolbyEStoredFrame(ReadWriteKaitaiStruct):
    """One frame just as it comes out of its burst, its words packed most significant bit first.
    This grammar takes the keys off by itself, and gives `metadata_segment`,
    `metadata_extension_segment` and `meter_segment`. It passes over the coded audio, and is for
    reading only. To change a frame, descramble it and use `dolby_e_frame`.
    
    .. seealso::
       Dolby E frame description, 3.1 and 5.1
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(DolbyEStoredFrame, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._should_write_metadata_bytes = False
        self.metadata_bytes__enabled = True
        self._should_write_metadata_extension_bytes = False
        self.metadata_extension_bytes__enabled = True
        self._should_write_metadata_extension_key = False
        self.metadata_extension_key__enabled = True
        self._should_write_metadata_key = False
        self.metadata_key__enabled = True
        self._should_write_meter_bytes = False
        self.meter_bytes__enabled = True
        self._should_write_meter_key = False
        self.meter_key__enabled = True
        self._should_write_sync_peek = False
        self.sync_peek__enabled = True

    def _read(self):
        self.opening = []
        for i in range(3):
            _on = self.bit_depth
            if _on == 16:
                pass
                self.opening.append(self._io.read_bits_int_be(16))
            elif _on == 20:
                pass
                self.opening.append(self._io.read_bits_int_be(20))
            else:
                pass
                self.opening.append(self._io.read_bits_int_be(24))

        self._dirty = False


    def _fetch_instances(self):
        pass
        for i in range(len(self.opening)):
            pass
            _on = self.bit_depth
            if _on == 16:
                pass
            elif _on == 20:
                pass
            else:
                pass

        _ = self.metadata_bytes
        if hasattr(self, '_m_metadata_bytes'):
            pass
            self._m_metadata_bytes._fetch_instances()

        _ = self.metadata_extension_bytes
        if hasattr(self, '_m_metadata_extension_bytes'):
            pass
            self._m_metadata_extension_bytes._fetch_instances()

        _ = self.metadata_extension_key
        if hasattr(self, '_m_metadata_extension_key'):
            pass
            self._m_metadata_extension_key._fetch_instances()

        _ = self.metadata_key
        if hasattr(self, '_m_metadata_key'):
            pass
            self._m_metadata_key._fetch_instances()

        _ = self.meter_bytes
        if hasattr(self, '_m_meter_bytes'):
            pass
            self._m_meter_bytes._fetch_instances()

        _ = self.meter_key
        if hasattr(self, '_m_meter_key'):
            pass
            self._m_meter_key._fetch_instances()

        _ = self.sync_peek
        if hasattr(self, '_m_sync_peek'):
            pass



    def _write__seq(self, io=None):
        super(DolbyEStoredFrame, self)._write__seq(io)
        self._should_write_metadata_bytes = False
        self._should_write_metadata_extension_bytes = False
        self._should_write_metadata_extension_key = False
        self._should_write_metadata_key = False
        self._should_write_meter_bytes = False
        self._should_write_meter_key = False
        self._should_write_sync_peek = False
        for i in range(len(self.opening)):
            pass
            _on = self.bit_depth
            if _on == 16:
                pass
                self._io.write_bits_int_be(16, self.opening[i])
            elif _on == 20:
                pass
                self._io.write_bits_int_be(20, self.opening[i])
            else:
                pass
                self._io.write_bits_int_be(24, self.opening[i])



    def _check(self):
        if len(self.opening) != 3:
            raise kaitaistruct.ConsistencyError(u"opening", 3, len(self.opening))
        for i in range(len(self.opening)):
            pass

        if False:
            pass
            if self._m_metadata_bytes._root != self._root:
                raise kaitaistruct.ConsistencyError(u"metadata_bytes", self._root, self._m_metadata_bytes._root)
            if self._m_metadata_bytes._parent != self:
                raise kaitaistruct.ConsistencyError(u"metadata_bytes", self, self._m_metadata_bytes._parent)

        if False:
            pass

        if False:
            pass

        if False:
            pass
            if self._m_metadata_key._root != self._root:
                raise kaitaistruct.ConsistencyError(u"metadata_key", self._root, self._m_metadata_key._root)
            if self._m_metadata_key._parent != self:
                raise kaitaistruct.ConsistencyError(u"metadata_key", self, self._m_metadata_key._parent)
            if self._m_metadata_key.key_present != self.key_present:
                raise kaitaistruct.ConsistencyError(u"metadata_key", self.key_present, self._m_metadata_key.key_present)

        if False:
            pass

        if False:
            pass

        if False:
            pass
            _ = self._m_sync_peek
            if not  ((_ >> 9 == 1934 >> 1) or (_ >> 5 == 30862 >> 1) or (_ >> 1 == 493710 >> 1)) :
                raise kaitaistruct.ValidationExprError(self._m_sync_peek, None, u"/instances/sync_peek")

        self._dirty = False

    class ExtensionHolder(ReadWriteKaitaiStruct):
        """Descrambled bytes that hold the metadata extension.
        
        .. seealso::
           Dolby E frame description, 3.2.5
        """
        def __init__(self, bit_depth, has_lead, num_words, num_programs, _io=None, _parent=None, _root=None):
            super(DolbyEStoredFrame.ExtensionHolder, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.bit_depth = bit_depth
            self.has_lead = has_lead
            self.num_words = num_words
            self.num_programs = num_programs

        def _read(self):
            if self.has_lead:
                pass
                self.lead = self._io.read_bits_int_be(4)

            self.segment = dolby_e_metadata_extension.DolbyEMetadataExtension(self.bit_depth, self.num_words, self.num_programs, self._io)
            self.segment._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.has_lead:
                pass

            self.segment._fetch_instances()


        def _write__seq(self, io=None):
            super(DolbyEStoredFrame.ExtensionHolder, self)._write__seq(io)
            if self.has_lead:
                pass
                self._io.write_bits_int_be(4, self.lead)

            self.segment._write__seq(self._io)


        def _check(self):
            if self.has_lead:
                pass

            if self.segment.bit_depth != self.bit_depth:
                raise kaitaistruct.ConsistencyError(u"segment", self.bit_depth, self.segment.bit_depth)
            if self.segment.num_words != self.num_words:
                raise kaitaistruct.ConsistencyError(u"segment", self.num_words, self.segment.num_words)
            if self.segment.num_programs != self.num_programs:
                raise kaitaistruct.ConsistencyError(u"segment", self.num_programs, self.segment.num_programs)
            self._dirty = False


    class Key(ReadWriteKaitaiStruct):
        """The key of a segment, and the bytes that take it off again.
        
        .. seealso::
           Dolby E frame description, 5.1
        """
        def __init__(self, bit_depth, has_lead, key_present, _io=None, _parent=None, _root=None):
            super(DolbyEStoredFrame.Key, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.bit_depth = bit_depth
            self.has_lead = has_lead
            self.key_present = key_present

        def _read(self):
            if self.has_lead:
                pass
                self.lead = self._io.read_bits_int_be(4)

            if self.key_present:
                pass
                _on = self.bit_depth
                if _on == 16:
                    pass
                    self.word = self._io.read_bits_int_be(16)
                elif _on == 20:
                    pass
                    self.word = self._io.read_bits_int_be(20)
                else:
                    pass
                    self.word = self._io.read_bits_int_be(24)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.has_lead:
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



        def _write__seq(self, io=None):
            super(DolbyEStoredFrame.Key, self)._write__seq(io)
            if self.has_lead:
                pass
                self._io.write_bits_int_be(4, self.lead)

            if self.key_present:
                pass
                _on = self.bit_depth
                if _on == 16:
                    pass
                    self._io.write_bits_int_be(16, self.word)
                elif _on == 20:
                    pass
                    self._io.write_bits_int_be(20, self.word)
                else:
                    pass
                    self._io.write_bits_int_be(24, self.word)



        def _check(self):
            if self.has_lead:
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

            self._dirty = False

        @property
        def leaves_lead(self):
            """The word after the key starts in the middle of a byte.
            
            .. seealso::
               Dolby E frame description, 2.5
            """
            if hasattr(self, '_m_leaves_lead'):
                return self._m_leaves_lead

            self._m_leaves_lead = self.has_lead !=  ((self.key_present) and (self.bit_depth == 20)) 
            return getattr(self, '_m_leaves_lead', None)

        def _invalidate_leaves_lead(self):
            del self._m_leaves_lead
        @property
        def pattern(self):
            """The key as whole bytes. A 20-bit key fills five bytes when it is written twice.
            
            .. seealso::
               Dolby E frame description, 5.1
            """
            if hasattr(self, '_m_pattern'):
                return self._m_pattern

            self._m_pattern = (struct.pack('2B', (self.turned >> 8), (self.turned & 255)) if self.bit_depth == 16 else (struct.pack('3B', (self.turned >> 16), (self.turned >> 8 & 255), (self.turned & 255)) if self.bit_depth == 24 else struct.pack('5B', (self.turned >> 12), (self.turned >> 4 & 255), ((self.turned & 15) << 4 | self.turned >> 16), (self.turned >> 8 & 255), (self.turned & 255))))
            return getattr(self, '_m_pattern', None)

        def _invalidate_pattern(self):
            del self._m_pattern
        @property
        def turned(self):
            """The key as it falls on the bytes, with its last four bits first if the words start in mid-byte.
            
            .. seealso::
               Dolby E frame description, 5.1
            """
            if hasattr(self, '_m_turned'):
                return self._m_turned

            self._m_turned = (0 if (not (self.key_present)) else (self.word >> 4 | (self.word & 15) << 16 if self.leaves_lead else self.word))
            return getattr(self, '_m_turned', None)

        def _invalidate_turned(self):
            del self._m_turned

    class MetadataHolder(ReadWriteKaitaiStruct):
        """Descrambled bytes that hold the metadata segment.
        
        .. seealso::
           Dolby E frame description, 3.2.2
        """
        def __init__(self, bit_depth, has_lead, _io=None, _parent=None, _root=None):
            super(DolbyEStoredFrame.MetadataHolder, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.bit_depth = bit_depth
            self.has_lead = has_lead

        def _read(self):
            if self.has_lead:
                pass
                self.lead = self._io.read_bits_int_be(4)

            self.segment = dolby_e_metadata.DolbyEMetadata(self.bit_depth, self._io)
            self.segment._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.has_lead:
                pass

            self.segment._fetch_instances()


        def _write__seq(self, io=None):
            super(DolbyEStoredFrame.MetadataHolder, self)._write__seq(io)
            if self.has_lead:
                pass
                self._io.write_bits_int_be(4, self.lead)

            self.segment._write__seq(self._io)


        def _check(self):
            if self.has_lead:
                pass

            if self.segment.bit_depth != self.bit_depth:
                raise kaitaistruct.ConsistencyError(u"segment", self.bit_depth, self.segment.bit_depth)
            self._dirty = False


    class MeterHolder(ReadWriteKaitaiStruct):
        """Descrambled bytes that hold the meter segment.
        
        .. seealso::
           Dolby E frame description, 3.2.9
        """
        def __init__(self, bit_depth, has_lead, num_words, num_channels, _io=None, _parent=None, _root=None):
            super(DolbyEStoredFrame.MeterHolder, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.bit_depth = bit_depth
            self.has_lead = has_lead
            self.num_words = num_words
            self.num_channels = num_channels

        def _read(self):
            if self.has_lead:
                pass
                self.lead = self._io.read_bits_int_be(4)

            self.segment = dolby_e_frame.DolbyEFrame.Meters(self.bit_depth, self.num_words, self.num_channels, self._io)
            self.segment._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.has_lead:
                pass

            self.segment._fetch_instances()


        def _write__seq(self, io=None):
            super(DolbyEStoredFrame.MeterHolder, self)._write__seq(io)
            if self.has_lead:
                pass
                self._io.write_bits_int_be(4, self.lead)

            self.segment._write__seq(self._io)


        def _check(self):
            if self.has_lead:
                pass

            if self.segment.bit_depth != self.bit_depth:
                raise kaitaistruct.ConsistencyError(u"segment", self.bit_depth, self.segment.bit_depth)
            if self.segment.num_words != self.num_words:
                raise kaitaistruct.ConsistencyError(u"segment", self.num_words, self.segment.num_words)
            if self.segment.num_channels != self.num_channels:
                raise kaitaistruct.ConsistencyError(u"segment", self.num_channels, self.segment.num_channels)
            self._dirty = False


    @property
    def audio_words(self):
        """Size of the audio for half of the frame period: all channels, and two keys and CRCs.
        
        .. seealso::
           Dolby E frame description, 3.2.7
        """
        if hasattr(self, '_m_audio_words'):
            return self._m_audio_words

        self._m_audio_words = (((((self.metadata_segment.channel_subsegment_size[0] + self.metadata_segment.channel_subsegment_size[1]) + self.metadata_segment.channel_subsegment_size[2]) + self.metadata_segment.channel_subsegment_size[3]) + (self.metadata_segment.channel_subsegment_size[4] + self.metadata_segment.channel_subsegment_size[5] if self.metadata_segment.channel_count > 4 else 0)) + (self.metadata_segment.channel_subsegment_size[6] + self.metadata_segment.channel_subsegment_size[7] if self.metadata_segment.channel_count > 6 else 0)) + 2 * (self.key_words + 1)
        return getattr(self, '_m_audio_words', None)

    def _invalidate_audio_words(self):
        del self._m_audio_words
    @property
    def bit_depth(self):
        """Bits in each word: 16, 20 or 24.
        
        .. seealso::
           Dolby E frame description, 4.1.2
        """
        if hasattr(self, '_m_bit_depth'):
            return self._m_bit_depth

        self._m_bit_depth = (16 if self.sync_peek >> 9 == 1934 >> 1 else (20 if self.sync_peek >> 5 == 30862 >> 1 else 24))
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

        self._m_key_present = self.opening[0] & 1 != 0
        return getattr(self, '_m_key_present', None)

    def _invalidate_key_present(self):
        del self._m_key_present
    @property
    def key_words(self):
        """Words that a key takes in each segment.
        
        .. seealso::
           Dolby E frame description, 4.1.3
        """
        if hasattr(self, '_m_key_words'):
            return self._m_key_words

        self._m_key_words = (1 if self.key_present else 0)
        return getattr(self, '_m_key_words', None)

    def _invalidate_key_words(self):
        del self._m_key_words
    @property
    def metadata_bytes(self):
        """The bytes that hold the metadata segment and its CRC, with the key taken off.
        
        .. seealso::
           Dolby E frame description, 5.1
        """
        if self._should_write_metadata_bytes:
            self._write_metadata_bytes()
        if hasattr(self, '_m_metadata_bytes'):
            return self._m_metadata_bytes

        if not self.metadata_bytes__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(((self.metadata_start + self.key_words) * self.bit_depth) // 8)
        self._raw__raw__m_metadata_bytes = self._io.read_bytes((((self.metadata_words + 1) * self.bit_depth + (4 if self.metadata_key.leaves_lead else 0)) + 7) // 8)
        self._raw__m_metadata_bytes = KaitaiStream.process_xor_many(self._raw__raw__m_metadata_bytes, self.metadata_key.pattern)
        _io__raw__m_metadata_bytes = KaitaiStream(BytesIO(self._raw__m_metadata_bytes))
        self._m_metadata_bytes = DolbyEStoredFrame.MetadataHolder(self.bit_depth, self.metadata_key.leaves_lead, _io__raw__m_metadata_bytes, self, self._root)
        self._m_metadata_bytes._read()
        self._io.seek(_pos)
        return getattr(self, '_m_metadata_bytes', None)

    @metadata_bytes.setter
    def metadata_bytes(self, v):
        self._dirty = True
        self._m_metadata_bytes = v

    def _write_metadata_bytes(self):
        self._should_write_metadata_bytes = False
        _pos = self._io.pos()
        self._io.seek(((self.metadata_start + self.key_words) * self.bit_depth) // 8)
        if self._m_metadata_bytes.bit_depth != self.bit_depth:
            raise kaitaistruct.ConsistencyError(u"metadata_bytes", self.bit_depth, self._m_metadata_bytes.bit_depth)
        if self._m_metadata_bytes.has_lead != self.metadata_key.leaves_lead:
            raise kaitaistruct.ConsistencyError(u"metadata_bytes", self.metadata_key.leaves_lead, self._m_metadata_bytes.has_lead)
        _io__raw__m_metadata_bytes = KaitaiStream(BytesIO(bytearray((((self.metadata_words + 1) * self.bit_depth + (4 if self.metadata_key.leaves_lead else 0)) + 7) // 8)))
        self._io.add_child_stream(_io__raw__m_metadata_bytes)
        _pos2 = self._io.pos()
        self._io.seek(self._io.pos() + ((((self.metadata_words + 1) * self.bit_depth + (4 if self.metadata_key.leaves_lead else 0)) + 7) // 8))
        _process_val = self.metadata_key.pattern
        def handler(parent, _io__raw__m_metadata_bytes=_io__raw__m_metadata_bytes, _process_val=_process_val):
            self._raw__m_metadata_bytes = _io__raw__m_metadata_bytes.to_byte_array()
            self._raw__raw__m_metadata_bytes = KaitaiStream.process_xor_many(self._raw__m_metadata_bytes, _process_val)
            if len(self._raw__raw__m_metadata_bytes) != (((self.metadata_words + 1) * self.bit_depth + (4 if self.metadata_key.leaves_lead else 0)) + 7) // 8:
                raise kaitaistruct.ConsistencyError(u"raw(metadata_bytes)", (((self.metadata_words + 1) * self.bit_depth + (4 if self.metadata_key.leaves_lead else 0)) + 7) // 8, len(self._raw__raw__m_metadata_bytes))
            parent.write_bytes(self._raw__raw__m_metadata_bytes)
        _io__raw__m_metadata_bytes.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
        self._m_metadata_bytes._write__seq(_io__raw__m_metadata_bytes)
        self._io.seek(_pos)

    @property
    def metadata_extension_bytes(self):
        """The bytes that hold the metadata extension and its CRC, with the key taken off.
        
        .. seealso::
           Dolby E frame description, 5.1
        """
        if self._should_write_metadata_extension_bytes:
            self._write_metadata_extension_bytes()
        if hasattr(self, '_m_metadata_extension_bytes'):
            return self._m_metadata_extension_bytes

        if not self.metadata_extension_bytes__enabled:
            return None

        if self.metadata_segment.extension_words != 0:
            pass
            _pos = self._io.pos()
            self._io.seek(((self.metadata_extension_start + self.key_words) * self.bit_depth) // 8)
            self._raw__raw__m_metadata_extension_bytes = self._io.read_bytes((((self.metadata_segment.extension_words + 1) * self.bit_depth + (4 if self.metadata_extension_key.leaves_lead else 0)) + 7) // 8)
            self._raw__m_metadata_extension_bytes = KaitaiStream.process_xor_many(self._raw__raw__m_metadata_extension_bytes, self.metadata_extension_key.pattern)
            _io__raw__m_metadata_extension_bytes = KaitaiStream(BytesIO(self._raw__m_metadata_extension_bytes))
            self._m_metadata_extension_bytes = DolbyEStoredFrame.ExtensionHolder(self.bit_depth, self.metadata_extension_key.leaves_lead, self.metadata_segment.extension_words, self.metadata_segment.program_count, _io__raw__m_metadata_extension_bytes, self, self._root)
            self._m_metadata_extension_bytes._read()
            self._io.seek(_pos)

        return getattr(self, '_m_metadata_extension_bytes', None)

    @metadata_extension_bytes.setter
    def metadata_extension_bytes(self, v):
        self._dirty = True
        self._m_metadata_extension_bytes = v

    def _write_metadata_extension_bytes(self):
        self._should_write_metadata_extension_bytes = False
        if self.metadata_segment.extension_words != 0:
            pass
            _pos = self._io.pos()
            self._io.seek(((self.metadata_extension_start + self.key_words) * self.bit_depth) // 8)
            if self._m_metadata_extension_bytes._root != self._root:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_bytes", self._root, self._m_metadata_extension_bytes._root)
            if self._m_metadata_extension_bytes._parent != self:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_bytes", self, self._m_metadata_extension_bytes._parent)
            if self._m_metadata_extension_bytes.bit_depth != self.bit_depth:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_bytes", self.bit_depth, self._m_metadata_extension_bytes.bit_depth)
            if self._m_metadata_extension_bytes.has_lead != self.metadata_extension_key.leaves_lead:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_bytes", self.metadata_extension_key.leaves_lead, self._m_metadata_extension_bytes.has_lead)
            if self._m_metadata_extension_bytes.num_words != self.metadata_segment.extension_words:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_bytes", self.metadata_segment.extension_words, self._m_metadata_extension_bytes.num_words)
            if self._m_metadata_extension_bytes.num_programs != self.metadata_segment.program_count:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_bytes", self.metadata_segment.program_count, self._m_metadata_extension_bytes.num_programs)
            _io__raw__m_metadata_extension_bytes = KaitaiStream(BytesIO(bytearray((((self.metadata_segment.extension_words + 1) * self.bit_depth + (4 if self.metadata_extension_key.leaves_lead else 0)) + 7) // 8)))
            self._io.add_child_stream(_io__raw__m_metadata_extension_bytes)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + ((((self.metadata_segment.extension_words + 1) * self.bit_depth + (4 if self.metadata_extension_key.leaves_lead else 0)) + 7) // 8))
            _process_val = self.metadata_extension_key.pattern
            def handler(parent, _io__raw__m_metadata_extension_bytes=_io__raw__m_metadata_extension_bytes, _process_val=_process_val):
                self._raw__m_metadata_extension_bytes = _io__raw__m_metadata_extension_bytes.to_byte_array()
                self._raw__raw__m_metadata_extension_bytes = KaitaiStream.process_xor_many(self._raw__m_metadata_extension_bytes, _process_val)
                if len(self._raw__raw__m_metadata_extension_bytes) != (((self.metadata_segment.extension_words + 1) * self.bit_depth + (4 if self.metadata_extension_key.leaves_lead else 0)) + 7) // 8:
                    raise kaitaistruct.ConsistencyError(u"raw(metadata_extension_bytes)", (((self.metadata_segment.extension_words + 1) * self.bit_depth + (4 if self.metadata_extension_key.leaves_lead else 0)) + 7) // 8, len(self._raw__raw__m_metadata_extension_bytes))
                parent.write_bytes(self._raw__raw__m_metadata_extension_bytes)
            _io__raw__m_metadata_extension_bytes.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self._m_metadata_extension_bytes._write__seq(_io__raw__m_metadata_extension_bytes)
            self._io.seek(_pos)


    @property
    def metadata_extension_key(self):
        """The key of the metadata extension.
        
        .. seealso::
           Dolby E frame description, 5.1
        """
        if self._should_write_metadata_extension_key:
            self._write_metadata_extension_key()
        if hasattr(self, '_m_metadata_extension_key'):
            return self._m_metadata_extension_key

        if not self.metadata_extension_key__enabled:
            return None

        if self.metadata_segment.extension_words != 0:
            pass
            _pos = self._io.pos()
            self._io.seek((self.metadata_extension_start * self.bit_depth) // 8)
            self._raw__m_metadata_extension_key = self._io.read_bytes((((self.metadata_extension_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8)
            _io__raw__m_metadata_extension_key = KaitaiStream(BytesIO(self._raw__m_metadata_extension_key))
            self._m_metadata_extension_key = DolbyEStoredFrame.Key(self.bit_depth, (self.metadata_extension_start * self.bit_depth) % 8 != 0, self.key_present, _io__raw__m_metadata_extension_key, self, self._root)
            self._m_metadata_extension_key._read()
            self._io.seek(_pos)

        return getattr(self, '_m_metadata_extension_key', None)

    @metadata_extension_key.setter
    def metadata_extension_key(self, v):
        self._dirty = True
        self._m_metadata_extension_key = v

    def _write_metadata_extension_key(self):
        self._should_write_metadata_extension_key = False
        if self.metadata_segment.extension_words != 0:
            pass
            _pos = self._io.pos()
            self._io.seek((self.metadata_extension_start * self.bit_depth) // 8)
            if self._m_metadata_extension_key._root != self._root:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_key", self._root, self._m_metadata_extension_key._root)
            if self._m_metadata_extension_key._parent != self:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_key", self, self._m_metadata_extension_key._parent)
            if self._m_metadata_extension_key.bit_depth != self.bit_depth:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_key", self.bit_depth, self._m_metadata_extension_key.bit_depth)
            if self._m_metadata_extension_key.has_lead != ((self.metadata_extension_start * self.bit_depth) % 8 != 0):
                raise kaitaistruct.ConsistencyError(u"metadata_extension_key", (self.metadata_extension_start * self.bit_depth) % 8 != 0, self._m_metadata_extension_key.has_lead)
            if self._m_metadata_extension_key.key_present != self.key_present:
                raise kaitaistruct.ConsistencyError(u"metadata_extension_key", self.key_present, self._m_metadata_extension_key.key_present)
            _io__raw__m_metadata_extension_key = KaitaiStream(BytesIO(bytearray((((self.metadata_extension_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8)))
            self._io.add_child_stream(_io__raw__m_metadata_extension_key)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + ((((self.metadata_extension_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8))
            def handler(parent, _io__raw__m_metadata_extension_key=_io__raw__m_metadata_extension_key):
                self._raw__m_metadata_extension_key = _io__raw__m_metadata_extension_key.to_byte_array()
                if len(self._raw__m_metadata_extension_key) != (((self.metadata_extension_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8:
                    raise kaitaistruct.ConsistencyError(u"raw(metadata_extension_key)", (((self.metadata_extension_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8, len(self._raw__m_metadata_extension_key))
                parent.write_bytes(self._raw__m_metadata_extension_key)
            _io__raw__m_metadata_extension_key.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self._m_metadata_extension_key._write__seq(_io__raw__m_metadata_extension_key)
            self._io.seek(_pos)


    @property
    def metadata_extension_segment(self):
        """Metadata for the second half of the frame period.
        
        .. seealso::
           Dolby E frame description, 3.2.5
        """
        if hasattr(self, '_m_metadata_extension_segment'):
            return self._m_metadata_extension_segment

        if self.metadata_segment.extension_words != 0:
            pass
            self._m_metadata_extension_segment = self.metadata_extension_bytes.segment

        return getattr(self, '_m_metadata_extension_segment', None)

    def _invalidate_metadata_extension_segment(self):
        del self._m_metadata_extension_segment
    @property
    def metadata_extension_start(self):
        """Words before the metadata extension.
        
        .. seealso::
           Dolby E frame description, 3.1
        """
        if hasattr(self, '_m_metadata_extension_start'):
            return self._m_metadata_extension_start

        self._m_metadata_extension_start = (((self.metadata_start + self.key_words) + self.metadata_words) + 1) + self.audio_words
        return getattr(self, '_m_metadata_extension_start', None)

    def _invalidate_metadata_extension_start(self):
        del self._m_metadata_extension_start
    @property
    def metadata_key(self):
        """The key of the metadata segment.
        
        .. seealso::
           Dolby E frame description, 5.1
        """
        if self._should_write_metadata_key:
            self._write_metadata_key()
        if hasattr(self, '_m_metadata_key'):
            return self._m_metadata_key

        if not self.metadata_key__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek((self.metadata_start * self.bit_depth) // 8)
        self._raw__m_metadata_key = self._io.read_bytes((((self.metadata_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8)
        _io__raw__m_metadata_key = KaitaiStream(BytesIO(self._raw__m_metadata_key))
        self._m_metadata_key = DolbyEStoredFrame.Key(self.bit_depth, (self.metadata_start * self.bit_depth) % 8 != 0, self.key_present, _io__raw__m_metadata_key, self, self._root)
        self._m_metadata_key._read()
        self._io.seek(_pos)
        return getattr(self, '_m_metadata_key', None)

    @metadata_key.setter
    def metadata_key(self, v):
        self._dirty = True
        self._m_metadata_key = v

    def _write_metadata_key(self):
        self._should_write_metadata_key = False
        _pos = self._io.pos()
        self._io.seek((self.metadata_start * self.bit_depth) // 8)
        if self._m_metadata_key.bit_depth != self.bit_depth:
            raise kaitaistruct.ConsistencyError(u"metadata_key", self.bit_depth, self._m_metadata_key.bit_depth)
        if self._m_metadata_key.has_lead != ((self.metadata_start * self.bit_depth) % 8 != 0):
            raise kaitaistruct.ConsistencyError(u"metadata_key", (self.metadata_start * self.bit_depth) % 8 != 0, self._m_metadata_key.has_lead)
        _io__raw__m_metadata_key = KaitaiStream(BytesIO(bytearray((((self.metadata_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8)))
        self._io.add_child_stream(_io__raw__m_metadata_key)
        _pos2 = self._io.pos()
        self._io.seek(self._io.pos() + ((((self.metadata_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8))
        def handler(parent, _io__raw__m_metadata_key=_io__raw__m_metadata_key):
            self._raw__m_metadata_key = _io__raw__m_metadata_key.to_byte_array()
            if len(self._raw__m_metadata_key) != (((self.metadata_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8:
                raise kaitaistruct.ConsistencyError(u"raw(metadata_key)", (((self.metadata_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8, len(self._raw__m_metadata_key))
            parent.write_bytes(self._raw__m_metadata_key)
        _io__raw__m_metadata_key.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
        self._m_metadata_key._write__seq(_io__raw__m_metadata_key)
        self._io.seek(_pos)

    @property
    def metadata_segment(self):
        """Describes the frame and its programs.
        
        .. seealso::
           Dolby E frame description, 3.2.2
        """
        if hasattr(self, '_m_metadata_segment'):
            return self._m_metadata_segment

        self._m_metadata_segment = self.metadata_bytes.segment
        return getattr(self, '_m_metadata_segment', None)

    def _invalidate_metadata_segment(self):
        del self._m_metadata_segment
    @property
    def metadata_start(self):
        """Words before the metadata segment.
        
        .. seealso::
           Dolby E frame description, 3.1
        """
        if hasattr(self, '_m_metadata_start'):
            return self._m_metadata_start

        self._m_metadata_start = 1
        return getattr(self, '_m_metadata_start', None)

    def _invalidate_metadata_start(self):
        del self._m_metadata_start
    @property
    def metadata_words(self):
        """`metadata_segment_size`, which is the 10 bits that follow the first 4 of the segment.
        
        .. seealso::
           Dolby E frame description, 4.2.3
        """
        if hasattr(self, '_m_metadata_words'):
            return self._m_metadata_words

        self._m_metadata_words = (self.opening[1] ^ self.opening[2] if self.key_present else self.opening[1]) >> self.bit_depth - 14 & 1023
        return getattr(self, '_m_metadata_words', None)

    def _invalidate_metadata_words(self):
        del self._m_metadata_words
    @property
    def meter_bytes(self):
        """The bytes that hold the meter segment and its CRC, with the key taken off.
        
        .. seealso::
           Dolby E frame description, 5.1
        """
        if self._should_write_meter_bytes:
            self._write_meter_bytes()
        if hasattr(self, '_m_meter_bytes'):
            return self._m_meter_bytes

        if not self.meter_bytes__enabled:
            return None

        if self.metadata_segment.meter_segment_size != 0:
            pass
            _pos = self._io.pos()
            self._io.seek(((self.meter_start + self.key_words) * self.bit_depth) // 8)
            self._raw__raw__m_meter_bytes = self._io.read_bytes((((self.metadata_segment.meter_segment_size + 1) * self.bit_depth + (4 if self.meter_key.leaves_lead else 0)) + 7) // 8)
            self._raw__m_meter_bytes = KaitaiStream.process_xor_many(self._raw__raw__m_meter_bytes, self.meter_key.pattern)
            _io__raw__m_meter_bytes = KaitaiStream(BytesIO(self._raw__m_meter_bytes))
            self._m_meter_bytes = DolbyEStoredFrame.MeterHolder(self.bit_depth, self.meter_key.leaves_lead, self.metadata_segment.meter_segment_size, self.metadata_segment.channel_count, _io__raw__m_meter_bytes, self, self._root)
            self._m_meter_bytes._read()
            self._io.seek(_pos)

        return getattr(self, '_m_meter_bytes', None)

    @meter_bytes.setter
    def meter_bytes(self, v):
        self._dirty = True
        self._m_meter_bytes = v

    def _write_meter_bytes(self):
        self._should_write_meter_bytes = False
        if self.metadata_segment.meter_segment_size != 0:
            pass
            _pos = self._io.pos()
            self._io.seek(((self.meter_start + self.key_words) * self.bit_depth) // 8)
            if self._m_meter_bytes._root != self._root:
                raise kaitaistruct.ConsistencyError(u"meter_bytes", self._root, self._m_meter_bytes._root)
            if self._m_meter_bytes._parent != self:
                raise kaitaistruct.ConsistencyError(u"meter_bytes", self, self._m_meter_bytes._parent)
            if self._m_meter_bytes.bit_depth != self.bit_depth:
                raise kaitaistruct.ConsistencyError(u"meter_bytes", self.bit_depth, self._m_meter_bytes.bit_depth)
            if self._m_meter_bytes.has_lead != self.meter_key.leaves_lead:
                raise kaitaistruct.ConsistencyError(u"meter_bytes", self.meter_key.leaves_lead, self._m_meter_bytes.has_lead)
            if self._m_meter_bytes.num_words != self.metadata_segment.meter_segment_size:
                raise kaitaistruct.ConsistencyError(u"meter_bytes", self.metadata_segment.meter_segment_size, self._m_meter_bytes.num_words)
            if self._m_meter_bytes.num_channels != self.metadata_segment.channel_count:
                raise kaitaistruct.ConsistencyError(u"meter_bytes", self.metadata_segment.channel_count, self._m_meter_bytes.num_channels)
            _io__raw__m_meter_bytes = KaitaiStream(BytesIO(bytearray((((self.metadata_segment.meter_segment_size + 1) * self.bit_depth + (4 if self.meter_key.leaves_lead else 0)) + 7) // 8)))
            self._io.add_child_stream(_io__raw__m_meter_bytes)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + ((((self.metadata_segment.meter_segment_size + 1) * self.bit_depth + (4 if self.meter_key.leaves_lead else 0)) + 7) // 8))
            _process_val = self.meter_key.pattern
            def handler(parent, _io__raw__m_meter_bytes=_io__raw__m_meter_bytes, _process_val=_process_val):
                self._raw__m_meter_bytes = _io__raw__m_meter_bytes.to_byte_array()
                self._raw__raw__m_meter_bytes = KaitaiStream.process_xor_many(self._raw__m_meter_bytes, _process_val)
                if len(self._raw__raw__m_meter_bytes) != (((self.metadata_segment.meter_segment_size + 1) * self.bit_depth + (4 if self.meter_key.leaves_lead else 0)) + 7) // 8:
                    raise kaitaistruct.ConsistencyError(u"raw(meter_bytes)", (((self.metadata_segment.meter_segment_size + 1) * self.bit_depth + (4 if self.meter_key.leaves_lead else 0)) + 7) // 8, len(self._raw__raw__m_meter_bytes))
                parent.write_bytes(self._raw__raw__m_meter_bytes)
            _io__raw__m_meter_bytes.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self._m_meter_bytes._write__seq(_io__raw__m_meter_bytes)
            self._io.seek(_pos)


    @property
    def meter_key(self):
        """The key of the meter segment.
        
        .. seealso::
           Dolby E frame description, 5.1
        """
        if self._should_write_meter_key:
            self._write_meter_key()
        if hasattr(self, '_m_meter_key'):
            return self._m_meter_key

        if not self.meter_key__enabled:
            return None

        if self.metadata_segment.meter_segment_size != 0:
            pass
            _pos = self._io.pos()
            self._io.seek((self.meter_start * self.bit_depth) // 8)
            self._raw__m_meter_key = self._io.read_bytes((((self.meter_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8)
            _io__raw__m_meter_key = KaitaiStream(BytesIO(self._raw__m_meter_key))
            self._m_meter_key = DolbyEStoredFrame.Key(self.bit_depth, (self.meter_start * self.bit_depth) % 8 != 0, self.key_present, _io__raw__m_meter_key, self, self._root)
            self._m_meter_key._read()
            self._io.seek(_pos)

        return getattr(self, '_m_meter_key', None)

    @meter_key.setter
    def meter_key(self, v):
        self._dirty = True
        self._m_meter_key = v

    def _write_meter_key(self):
        self._should_write_meter_key = False
        if self.metadata_segment.meter_segment_size != 0:
            pass
            _pos = self._io.pos()
            self._io.seek((self.meter_start * self.bit_depth) // 8)
            if self._m_meter_key._root != self._root:
                raise kaitaistruct.ConsistencyError(u"meter_key", self._root, self._m_meter_key._root)
            if self._m_meter_key._parent != self:
                raise kaitaistruct.ConsistencyError(u"meter_key", self, self._m_meter_key._parent)
            if self._m_meter_key.bit_depth != self.bit_depth:
                raise kaitaistruct.ConsistencyError(u"meter_key", self.bit_depth, self._m_meter_key.bit_depth)
            if self._m_meter_key.has_lead != ((self.meter_start * self.bit_depth) % 8 != 0):
                raise kaitaistruct.ConsistencyError(u"meter_key", (self.meter_start * self.bit_depth) % 8 != 0, self._m_meter_key.has_lead)
            if self._m_meter_key.key_present != self.key_present:
                raise kaitaistruct.ConsistencyError(u"meter_key", self.key_present, self._m_meter_key.key_present)
            _io__raw__m_meter_key = KaitaiStream(BytesIO(bytearray((((self.meter_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8)))
            self._io.add_child_stream(_io__raw__m_meter_key)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + ((((self.meter_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8))
            def handler(parent, _io__raw__m_meter_key=_io__raw__m_meter_key):
                self._raw__m_meter_key = _io__raw__m_meter_key.to_byte_array()
                if len(self._raw__m_meter_key) != (((self.meter_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8:
                    raise kaitaistruct.ConsistencyError(u"raw(meter_key)", (((self.meter_start * self.bit_depth) % 8 + self.key_words * self.bit_depth) + 7) // 8, len(self._raw__m_meter_key))
                parent.write_bytes(self._raw__m_meter_key)
            _io__raw__m_meter_key.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self._m_meter_key._write__seq(_io__raw__m_meter_key)
            self._io.seek(_pos)


    @property
    def meter_segment(self):
        """Levels of the channels over the frame.
        
        .. seealso::
           Dolby E frame description, 3.2.9
        """
        if hasattr(self, '_m_meter_segment'):
            return self._m_meter_segment

        if self.metadata_segment.meter_segment_size != 0:
            pass
            self._m_meter_segment = self.meter_bytes.segment

        return getattr(self, '_m_meter_segment', None)

    def _invalidate_meter_segment(self):
        del self._m_meter_segment
    @property
    def meter_start(self):
        """Words before the meter segment.
        
        .. seealso::
           Dolby E frame description, 3.1
        """
        if hasattr(self, '_m_meter_start'):
            return self._m_meter_start

        self._m_meter_start = (self.metadata_extension_start + (0 if self.metadata_segment.is_high_rate else self.audio_words)) + ((self.key_words + self.metadata_segment.extension_words) + 1 if self.metadata_segment.extension_words != 0 else 0)
        return getattr(self, '_m_meter_start', None)

    def _invalidate_meter_start(self):
        del self._m_meter_start
    @property
    def sync_peek(self):
        """Look-ahead over the longest sync word. The last bit of a sync word says if there are keys.
        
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
        _ = self._m_sync_peek
        if not  ((_ >> 9 == 1934 >> 1) or (_ >> 5 == 30862 >> 1) or (_ >> 1 == 493710 >> 1)) :
            raise kaitaistruct.ValidationExprError(self._m_sync_peek, self._io, u"/instances/sync_peek")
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


