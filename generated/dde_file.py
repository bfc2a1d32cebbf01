# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DdeFile(ReadWriteKaitaiStruct):
    """A whole, undamaged `.dde` file: SMPTE ST 337 bursts back to back, each word at the top of a
    little-endian 32-bit integer. Kaitai cannot join such words into one run of bits, so an entry has only
    the first fields of the metadata. For the rest, pack its `words` and give them to `dolby_e_stored_frame`.
    
    .. seealso::
       Not specified; observed in files from Dolby's encoder
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(DdeFile, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.entries = []
        i = 0
        while not self._io.is_eof():
            _t_entries = DdeFile.Entry(self._io, self, self._root)
            try:
                _t_entries._read()
            finally:
                self.entries.append(_t_entries)
            i += 1

        self._dirty = False


    def _fetch_instances(self):
        pass
        for i in range(len(self.entries)):
            pass
            self.entries[i]._fetch_instances()



    def _write__seq(self, io=None):
        super(DdeFile, self)._write__seq(io)
        for i in range(len(self.entries)):
            pass
            if self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"entries", 0, self._io.size() - self._io.pos())
            self.entries[i]._write__seq(self._io)

        if not self._io.is_eof():
            raise kaitaistruct.ConsistencyError(u"entries", 0, self._io.size() - self._io.pos())


    def _check(self):
        for i in range(len(self.entries)):
            pass
            if self.entries[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"entries", self._root, self.entries[i]._root)
            if self.entries[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"entries", self, self.entries[i]._parent)

        self._dirty = False

    class Entry(ReadWriteKaitaiStruct):
        """One burst, which holds one frame.
        
        .. seealso::
           SMPTE ST 337, burst preamble
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DdeFile.Entry, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._should_write_metadata = False
            self.metadata__enabled = True

        def _read(self):
            self.pa = self._io.read_u4le()
            _ = self.pa
            if not  ((_ >> 16 == 63602) or (_ >> 12 == 456818) or (_ >> 8 == 9894002)) :
                raise kaitaistruct.ValidationExprError(self.pa, self._io, u"/types/entry/seq/0")
            self.pb = self._io.read_u4le()
            _ = self.pb
            if not _ >> self.num_low_bits == (19999 if self.bit_depth == 16 else (347679 if self.bit_depth == 20 else 10833439)):
                raise kaitaistruct.ValidationExprError(self.pb, self._io, u"/types/entry/seq/1")
            self.pc = self._io.read_u4le()
            _ = self.pc
            if not _ >> 16 & 31 == 28:
                raise kaitaistruct.ValidationExprError(self.pc, self._io, u"/types/entry/seq/2")
            self.pd = self._io.read_u4le()
            _ = self.pd
            if not _ >> self.num_low_bits >= 120:
                raise kaitaistruct.ValidationExprError(self.pd, self._io, u"/types/entry/seq/3")
            self.words = []
            for i in range(((self.num_payload_bits + self.bit_depth) - 1) // self.bit_depth):
                self.words.append(self._io.read_u4le())

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.words)):
                pass

            _ = self.metadata
            if hasattr(self, '_m_metadata'):
                pass
                self._m_metadata._fetch_instances()



        def _write__seq(self, io=None):
            super(DdeFile.Entry, self)._write__seq(io)
            self._should_write_metadata = False
            self._io.write_u4le(self.pa)
            self._io.write_u4le(self.pb)
            self._io.write_u4le(self.pc)
            self._io.write_u4le(self.pd)
            for i in range(len(self.words)):
                pass
                self._io.write_u4le(self.words[i])



        def _check(self):
            _ = self.pa
            if not  ((_ >> 16 == 63602) or (_ >> 12 == 456818) or (_ >> 8 == 9894002)) :
                raise kaitaistruct.ValidationExprError(self.pa, None, u"/types/entry/seq/0")
            _ = self.pb
            if not _ >> self.num_low_bits == (19999 if self.bit_depth == 16 else (347679 if self.bit_depth == 20 else 10833439)):
                raise kaitaistruct.ValidationExprError(self.pb, None, u"/types/entry/seq/1")
            _ = self.pc
            if not _ >> 16 & 31 == 28:
                raise kaitaistruct.ValidationExprError(self.pc, None, u"/types/entry/seq/2")
            _ = self.pd
            if not _ >> self.num_low_bits >= 120:
                raise kaitaistruct.ValidationExprError(self.pd, None, u"/types/entry/seq/3")
            if len(self.words) != ((self.num_payload_bits + self.bit_depth) - 1) // self.bit_depth:
                raise kaitaistruct.ConsistencyError(u"words", ((self.num_payload_bits + self.bit_depth) - 1) // self.bit_depth, len(self.words))
            for i in range(len(self.words)):
                pass

            if False:
                pass
                if self._m_metadata._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"metadata", self._root, self._m_metadata._root)
                if self._m_metadata._parent != self:
                    raise kaitaistruct.ConsistencyError(u"metadata", self, self._m_metadata._parent)
                if self._m_metadata.num_low_bits != self.num_low_bits:
                    raise kaitaistruct.ConsistencyError(u"metadata", self.num_low_bits, self._m_metadata.num_low_bits)
                if self._m_metadata.before != (self.words[1] if self.key_present else self.words[0]):
                    raise kaitaistruct.ConsistencyError(u"metadata", (self.words[1] if self.key_present else self.words[0]), self._m_metadata.before)
                if self._m_metadata.first != self.words[(2 if self.key_present else 1)]:
                    raise kaitaistruct.ConsistencyError(u"metadata", self.words[(2 if self.key_present else 1)], self._m_metadata.first)
                if self._m_metadata.second != self.words[(3 if self.key_present else 2)]:
                    raise kaitaistruct.ConsistencyError(u"metadata", self.words[(3 if self.key_present else 2)], self._m_metadata.second)
                if self._m_metadata.third != self.words[(4 if self.key_present else 3)]:
                    raise kaitaistruct.ConsistencyError(u"metadata", self.words[(4 if self.key_present else 3)], self._m_metadata.third)
                if self._m_metadata.key_present != self.key_present:
                    raise kaitaistruct.ConsistencyError(u"metadata", self.key_present, self._m_metadata.key_present)

            self._dirty = False

        @property
        def bit_depth(self):
            """Bits in each word: 16, 20 or 24.
            
            .. seealso::
               SMPTE ST 337, burst preamble
            """
            if hasattr(self, '_m_bit_depth'):
                return self._m_bit_depth

            self._m_bit_depth = 32 - self.num_low_bits
            return getattr(self, '_m_bit_depth', None)

        def _invalidate_bit_depth(self):
            del self._m_bit_depth
        @property
        def key_present(self):
            """Each segment opens with a key, as the last bit of the sync word says.
            
            .. seealso::
               Dolby E frame description, 4.1.3
            """
            if hasattr(self, '_m_key_present'):
                return self._m_key_present

            self._m_key_present = self.words[0] >> self.num_low_bits & 1 != 0
            return getattr(self, '_m_key_present', None)

        def _invalidate_key_present(self):
            del self._m_key_present
        @property
        def metadata(self):
            """The start of the metadata segment.
            
            .. seealso::
               Dolby E frame description, 3.2.2
            """
            if self._should_write_metadata:
                self._write_metadata()
            if hasattr(self, '_m_metadata'):
                return self._m_metadata

            if not self.metadata__enabled:
                return None

            self._m_metadata = DdeFile.MetadataOpening(self.num_low_bits, (self.words[1] if self.key_present else self.words[0]), self.words[(2 if self.key_present else 1)], self.words[(3 if self.key_present else 2)], self.words[(4 if self.key_present else 3)], self.key_present, self._io, self, self._root)
            self._m_metadata._read()
            return getattr(self, '_m_metadata', None)

        @metadata.setter
        def metadata(self, v):
            self._dirty = True
            self._m_metadata = v

        def _write_metadata(self):
            self._should_write_metadata = False
            self._m_metadata._write__seq(self._io)

        @property
        def num_low_bits(self):
            """Bits of each integer that lie below its word.
            
            .. seealso::
               SMPTE ST 337, burst preamble
            """
            if hasattr(self, '_m_num_low_bits'):
                return self._m_num_low_bits

            self._m_num_low_bits = (16 if self.pa >> 16 == 63602 else (12 if self.pa >> 12 == 456818 else 8))
            return getattr(self, '_m_num_low_bits', None)

        def _invalidate_num_low_bits(self):
            del self._m_num_low_bits
        @property
        def num_payload_bits(self):
            """Length of the frame.
            
            .. seealso::
               SMPTE ST 337, burst preamble
            """
            if hasattr(self, '_m_num_payload_bits'):
                return self._m_num_payload_bits

            self._m_num_payload_bits = self.pd >> self.num_low_bits
            return getattr(self, '_m_num_payload_bits', None)

        def _invalidate_num_payload_bits(self):
            del self._m_num_payload_bits

    class MetadataOpening(ReadWriteKaitaiStruct):
        """The fields of `dolby_e_metadata` that lie in its first 48 bits, which three words always hold.
        
        .. seealso::
           Dolby E frame description, 3.2.2
        """
        def __init__(self, num_low_bits, before, first, second, third, key_present, _io=None, _parent=None, _root=None):
            super(DdeFile.MetadataOpening, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_low_bits = num_low_bits
            self.before = before
            self.first = first
            self.second = second
            self.third = third
            self.key_present = key_present

        def _read(self):
            pass
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(DdeFile.MetadataOpening, self)._write__seq(io)


        def _check(self):
            self._dirty = False

        @property
        def frame_count(self):
            """Counts frames and wraps.
            
            .. seealso::
               Dolby E frame description, 4.2.7
            """
            if hasattr(self, '_m_frame_count'):
                return self._m_frame_count

            self._m_frame_count = self.low_bits >> 4 & 65535
            return getattr(self, '_m_frame_count', None)

        def _invalidate_frame_count(self):
            del self._m_frame_count
        @property
        def frame_rate_code(self):
            """Video frame rate.
            
            .. seealso::
               Dolby E frame description, 4.2.5
            """
            if hasattr(self, '_m_frame_rate_code'):
                return self._m_frame_rate_code

            self._m_frame_rate_code = self.high_bits & 15
            return getattr(self, '_m_frame_rate_code', None)

        def _invalidate_frame_rate_code(self):
            del self._m_frame_rate_code
        @property
        def high_bits(self):
            """The first 24 bits of the segment.
            
            .. seealso::
               Dolby E frame description, 3.2.2
            """
            if hasattr(self, '_m_high_bits'):
                return self._m_high_bits

            self._m_high_bits = (self.first >> self.num_low_bits ^ self.key) << self.num_low_bits - 8 | self.middle_word >> 40 - 2 * self.num_low_bits
            return getattr(self, '_m_high_bits', None)

        def _invalidate_high_bits(self):
            del self._m_high_bits
        @property
        def key(self):
            """What is XORed onto each word.
            
            .. seealso::
               Dolby E frame description, 4.2.1
            """
            if hasattr(self, '_m_key'):
                return self._m_key

            self._m_key = (self.before >> self.num_low_bits if self.key_present else 0)
            return getattr(self, '_m_key', None)

        def _invalidate_key(self):
            del self._m_key
        @property
        def low_bits(self):
            """The next 24.
            
            .. seealso::
               Dolby E frame description, 3.2.2
            """
            if hasattr(self, '_m_low_bits'):
                return self._m_low_bits

            self._m_low_bits = self.middle_word << 2 * self.num_low_bits - 16 & 16777215 | (self.third >> self.num_low_bits ^ self.key) >> 48 - 3 * self.num_low_bits
            return getattr(self, '_m_low_bits', None)

        def _invalidate_low_bits(self):
            del self._m_low_bits
        @property
        def middle_word(self):
            """The second word with its key off.
            
            .. seealso::
               Dolby E frame description, 5.1
            """
            if hasattr(self, '_m_middle_word'):
                return self._m_middle_word

            self._m_middle_word = self.second >> self.num_low_bits ^ self.key
            return getattr(self, '_m_middle_word', None)

        def _invalidate_middle_word(self):
            del self._m_middle_word
        @property
        def program_config(self):
            """The programs, and the order of their channels.
            
            .. seealso::
               Dolby E frame description, 4.2.4
            """
            if hasattr(self, '_m_program_config'):
                return self._m_program_config

            self._m_program_config = self.high_bits >> 4 & 63
            return getattr(self, '_m_program_config', None)

        def _invalidate_program_config(self):
            del self._m_program_config


