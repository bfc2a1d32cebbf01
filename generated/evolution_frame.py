# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import variable_bits
from . import bit_run
from . import object_metadata
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class EvolutionFrame(ReadWriteKaitaiStruct):
    """A list of payloads, of which one holds the Atmos object metadata. In TrueHD it takes the `frame_length`
    bytes that follow the `evolution_header` of EXTRA_DATA. Nothing in it is aligned to a byte. The
    published syntax, ETSI TS 102 366 annex H, was not at hand.
    
    .. seealso::
       Not specified; observed in Dolby Atmos streams
    """

    class PayloadKind(IntEnum):
        none = 0
        object_metadata = 11

    class ProtectionSize(IntEnum):
        bits_0 = 0
        bits_8 = 1
        bits_32 = 2
        bits_128 = 3
    def __init__(self, _io=None, _parent=None, _root=None):
        super(EvolutionFrame, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.header = EvolutionFrame.FrameHeader(self._io, self, self._root)
        self.header._read()
        self.payloads = []
        i = 0
        while True:
            _t_payloads = EvolutionFrame.Payload(self._io, self, self._root)
            try:
                _t_payloads._read()
            finally:
                _ = _t_payloads
                self.payloads.append(_)
            if _.header.has_body == False:
                break
            i += 1
        self.protection = EvolutionFrame.ProtectionFields(self._io, self, self._root)
        self.protection._read()
        self._dirty = False


    def _fetch_instances(self):
        pass
        self.header._fetch_instances()
        for i in range(len(self.payloads)):
            pass
            self.payloads[i]._fetch_instances()

        self.protection._fetch_instances()


    def _write__seq(self, io=None):
        super(EvolutionFrame, self)._write__seq(io)
        self.header._write__seq(self._io)
        for i in range(len(self.payloads)):
            pass
            self.payloads[i]._write__seq(self._io)

        self.protection._write__seq(self._io)


    def _check(self):
        if self.header._root != self._root:
            raise kaitaistruct.ConsistencyError(u"header", self._root, self.header._root)
        if self.header._parent != self:
            raise kaitaistruct.ConsistencyError(u"header", self, self.header._parent)
        if len(self.payloads) == 0:
            raise kaitaistruct.ConsistencyError(u"payloads", 0, len(self.payloads))
        for i in range(len(self.payloads)):
            pass
            if self.payloads[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"payloads", self._root, self.payloads[i]._root)
            if self.payloads[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"payloads", self, self.payloads[i]._parent)
            _ = self.payloads[i]
            if (_.header.has_body == False) != (i == len(self.payloads) - 1):
                raise kaitaistruct.ConsistencyError(u"payloads", i == len(self.payloads) - 1, _.header.has_body == False)

        if self.protection._root != self._root:
            raise kaitaistruct.ConsistencyError(u"protection", self._root, self.protection._root)
        if self.protection._parent != self:
            raise kaitaistruct.ConsistencyError(u"protection", self, self.protection._parent)
        self._dirty = False

    class FrameHeader(ReadWriteKaitaiStruct):
        """The start of the frame.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(EvolutionFrame.FrameHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_bits_int_be(2)
            if self.version == 3:
                pass
                self.more_version = variable_bits.VariableBits(2, 4, self._io)
                self.more_version._read()

            self.key_id = self._io.read_bits_int_be(3)
            if self.key_id == 7:
                pass
                self.more_key_id = variable_bits.VariableBits(3, 4, self._io)
                self.more_key_id._read()

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.version == 3:
                pass
                self.more_version._fetch_instances()

            if self.key_id == 7:
                pass
                self.more_key_id._fetch_instances()



        def _write__seq(self, io=None):
            super(EvolutionFrame.FrameHeader, self)._write__seq(io)
            self._io.write_bits_int_be(2, self.version)
            if self.version == 3:
                pass
                self.more_version._write__seq(self._io)

            self._io.write_bits_int_be(3, self.key_id)
            if self.key_id == 7:
                pass
                self.more_key_id._write__seq(self._io)



        def _check(self):
            if self.version == 3:
                pass
                if self.more_version.width != 2:
                    raise kaitaistruct.ConsistencyError(u"more_version", 2, self.more_version.width)
                if self.more_version.max_groups != 4:
                    raise kaitaistruct.ConsistencyError(u"more_version", 4, self.more_version.max_groups)

            if self.key_id == 7:
                pass
                if self.more_key_id.width != 3:
                    raise kaitaistruct.ConsistencyError(u"more_key_id", 3, self.more_key_id.width)
                if self.more_key_id.max_groups != 4:
                    raise kaitaistruct.ConsistencyError(u"more_key_id", 4, self.more_key_id.max_groups)

            self._dirty = False


    class Payload(ReadWriteKaitaiStruct):
        """One payload. A kind that is not known is kept as it is.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(EvolutionFrame.Payload, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.header = EvolutionFrame.PayloadHeader(self._io, self, self._root)
            self.header._read()
            _ = self.header
            if not _.len_body <= self._io.size():
                raise kaitaistruct.ValidationExprError(self.header, self._io, u"/types/payload/seq/0")
            if self.header.has_objects:
                pass
                self.objects = object_metadata.ObjectMetadata(self.header.len_body, self._io)
                self.objects._read()

            if self.num_unparsed_bits > 0:
                pass
                self.unparsed = bit_run.BitRun(self.num_unparsed_bits, self._io)
                self.unparsed._read()

            self._dirty = False


        def _fetch_instances(self):
            pass
            self.header._fetch_instances()
            if self.header.has_objects:
                pass
                self.objects._fetch_instances()

            if self.num_unparsed_bits > 0:
                pass
                self.unparsed._fetch_instances()



        def _write__seq(self, io=None):
            super(EvolutionFrame.Payload, self)._write__seq(io)
            self.header._write__seq(self._io)
            if self.header.has_objects:
                pass
                self.objects._write__seq(self._io)

            if self.num_unparsed_bits > 0:
                pass
                self.unparsed._write__seq(self._io)



        def _check(self):
            if self.header._root != self._root:
                raise kaitaistruct.ConsistencyError(u"header", self._root, self.header._root)
            if self.header._parent != self:
                raise kaitaistruct.ConsistencyError(u"header", self, self.header._parent)
            if self.header.has_objects:
                pass
                if self.objects.len_payload != self.header.len_body:
                    raise kaitaistruct.ConsistencyError(u"objects", self.header.len_body, self.objects.len_payload)

            if self.num_unparsed_bits > 0:
                pass
                if self.unparsed.num_bits != self.num_unparsed_bits:
                    raise kaitaistruct.ConsistencyError(u"unparsed", self.num_unparsed_bits, self.unparsed.num_bits)

            self._dirty = False

        @property
        def num_unparsed_bits(self):
            """Bits of the payload that no field takes. Negative if the fields overrun it.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_unparsed_bits'):
                return self._m_num_unparsed_bits

            self._m_num_unparsed_bits = 8 * self.header.len_body - (self.objects.num_bits if self.header.has_objects else 0)
            return getattr(self, '_m_num_unparsed_bits', None)

        def _invalidate_num_unparsed_bits(self):
            del self._m_num_unparsed_bits

    class PayloadHeader(ReadWriteKaitaiStruct):
        """All that comes before the body of a payload.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(EvolutionFrame.PayloadHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.payload_id = self._io.read_bits_int_be(5)
            if self.payload_id == 31:
                pass
                self.more_payload_id = variable_bits.VariableBits(5, 4, self._io)
                self.more_payload_id._read()

            if self.has_body:
                pass
                self.has_sample_offset = self._io.read_bits_int_be(1) != 0

            if self.is_offset:
                pass
                self.sample_offset = self._io.read_bits_int_be(11)

            if self.is_offset:
                pass
                self.reserved = self._io.read_bits_int_be(1) != 0

            if self.has_body:
                pass
                self.has_duration = self._io.read_bits_int_be(1) != 0

            if  ((self.has_body) and (self.has_duration == True)) :
                pass
                self.duration = variable_bits.VariableBits(11, 2, self._io)
                self.duration._read()

            if self.has_body:
                pass
                self.has_group = self._io.read_bits_int_be(1) != 0

            if  ((self.has_body) and (self.has_group == True)) :
                pass
                self.group_id = variable_bits.VariableBits(2, 4, self._io)
                self.group_id._read()

            if self.has_body:
                pass
                self.has_codec_data = self._io.read_bits_int_be(1) != 0

            if  ((self.has_body) and (self.has_codec_data == True)) :
                pass
                self.codec_data = self._io.read_bits_int_be(8)

            if self.has_body:
                pass
                self.discard_if_unknown = self._io.read_bits_int_be(1) != 0

            if  ((self.is_kept) and ((not (self.is_offset)))) :
                pass
                self.frame_aligned = self._io.read_bits_int_be(1) != 0

            if self.is_aligned:
                pass
                self.create_duplicate = self._io.read_bits_int_be(1) != 0

            if self.is_aligned:
                pass
                self.remove_duplicate = self._io.read_bits_int_be(1) != 0

            if  ((self.is_kept) and ( ((self.is_offset) or (self.is_aligned)) )) :
                pass
                self.priority = self._io.read_bits_int_be(5)

            if  ((self.is_kept) and ( ((self.is_offset) or (self.is_aligned)) )) :
                pass
                self.processing_allowed = self._io.read_bits_int_be(2)

            if self.has_body:
                pass
                self.payload_size = variable_bits.VariableBits(8, 4, self._io)
                self.payload_size._read()

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.payload_id == 31:
                pass
                self.more_payload_id._fetch_instances()

            if self.has_body:
                pass

            if self.is_offset:
                pass

            if self.is_offset:
                pass

            if self.has_body:
                pass

            if  ((self.has_body) and (self.has_duration == True)) :
                pass
                self.duration._fetch_instances()

            if self.has_body:
                pass

            if  ((self.has_body) and (self.has_group == True)) :
                pass
                self.group_id._fetch_instances()

            if self.has_body:
                pass

            if  ((self.has_body) and (self.has_codec_data == True)) :
                pass

            if self.has_body:
                pass

            if  ((self.is_kept) and ((not (self.is_offset)))) :
                pass

            if self.is_aligned:
                pass

            if self.is_aligned:
                pass

            if  ((self.is_kept) and ( ((self.is_offset) or (self.is_aligned)) )) :
                pass

            if  ((self.is_kept) and ( ((self.is_offset) or (self.is_aligned)) )) :
                pass

            if self.has_body:
                pass
                self.payload_size._fetch_instances()



        def _write__seq(self, io=None):
            super(EvolutionFrame.PayloadHeader, self)._write__seq(io)
            self._io.write_bits_int_be(5, self.payload_id)
            if self.payload_id == 31:
                pass
                self.more_payload_id._write__seq(self._io)

            if self.has_body:
                pass
                self._io.write_bits_int_be(1, int(self.has_sample_offset))

            if self.is_offset:
                pass
                self._io.write_bits_int_be(11, self.sample_offset)

            if self.is_offset:
                pass
                self._io.write_bits_int_be(1, int(self.reserved))

            if self.has_body:
                pass
                self._io.write_bits_int_be(1, int(self.has_duration))

            if  ((self.has_body) and (self.has_duration == True)) :
                pass
                self.duration._write__seq(self._io)

            if self.has_body:
                pass
                self._io.write_bits_int_be(1, int(self.has_group))

            if  ((self.has_body) and (self.has_group == True)) :
                pass
                self.group_id._write__seq(self._io)

            if self.has_body:
                pass
                self._io.write_bits_int_be(1, int(self.has_codec_data))

            if  ((self.has_body) and (self.has_codec_data == True)) :
                pass
                self._io.write_bits_int_be(8, self.codec_data)

            if self.has_body:
                pass
                self._io.write_bits_int_be(1, int(self.discard_if_unknown))

            if  ((self.is_kept) and ((not (self.is_offset)))) :
                pass
                self._io.write_bits_int_be(1, int(self.frame_aligned))

            if self.is_aligned:
                pass
                self._io.write_bits_int_be(1, int(self.create_duplicate))

            if self.is_aligned:
                pass
                self._io.write_bits_int_be(1, int(self.remove_duplicate))

            if  ((self.is_kept) and ( ((self.is_offset) or (self.is_aligned)) )) :
                pass
                self._io.write_bits_int_be(5, self.priority)

            if  ((self.is_kept) and ( ((self.is_offset) or (self.is_aligned)) )) :
                pass
                self._io.write_bits_int_be(2, self.processing_allowed)

            if self.has_body:
                pass
                self.payload_size._write__seq(self._io)



        def _check(self):
            if self.payload_id == 31:
                pass
                if self.more_payload_id.width != 5:
                    raise kaitaistruct.ConsistencyError(u"more_payload_id", 5, self.more_payload_id.width)
                if self.more_payload_id.max_groups != 4:
                    raise kaitaistruct.ConsistencyError(u"more_payload_id", 4, self.more_payload_id.max_groups)

            if self.has_body:
                pass

            if self.is_offset:
                pass

            if self.is_offset:
                pass

            if self.has_body:
                pass

            if  ((self.has_body) and (self.has_duration == True)) :
                pass
                if self.duration.width != 11:
                    raise kaitaistruct.ConsistencyError(u"duration", 11, self.duration.width)
                if self.duration.max_groups != 2:
                    raise kaitaistruct.ConsistencyError(u"duration", 2, self.duration.max_groups)

            if self.has_body:
                pass

            if  ((self.has_body) and (self.has_group == True)) :
                pass
                if self.group_id.width != 2:
                    raise kaitaistruct.ConsistencyError(u"group_id", 2, self.group_id.width)
                if self.group_id.max_groups != 4:
                    raise kaitaistruct.ConsistencyError(u"group_id", 4, self.group_id.max_groups)

            if self.has_body:
                pass

            if  ((self.has_body) and (self.has_codec_data == True)) :
                pass

            if self.has_body:
                pass

            if  ((self.is_kept) and ((not (self.is_offset)))) :
                pass

            if self.is_aligned:
                pass

            if self.is_aligned:
                pass

            if  ((self.is_kept) and ( ((self.is_offset) or (self.is_aligned)) )) :
                pass

            if  ((self.is_kept) and ( ((self.is_offset) or (self.is_aligned)) )) :
                pass

            if self.has_body:
                pass
                if self.payload_size.width != 8:
                    raise kaitaistruct.ConsistencyError(u"payload_size", 8, self.payload_size.width)
                if self.payload_size.max_groups != 4:
                    raise kaitaistruct.ConsistencyError(u"payload_size", 4, self.payload_size.max_groups)

            self._dirty = False

        @property
        def first_sample(self):
            """The sample offset, or 0 if there is none.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_first_sample'):
                return self._m_first_sample

            self._m_first_sample = (self.sample_offset if self.is_offset else 0)
            return getattr(self, '_m_first_sample', None)

        def _invalidate_first_sample(self):
            del self._m_first_sample
        @property
        def has_body(self):
            """This is a payload, not the end of the list.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_has_body'):
                return self._m_has_body

            self._m_has_body = self.payload_id != 0
            return getattr(self, '_m_has_body', None)

        def _invalidate_has_body(self):
            del self._m_has_body
        @property
        def has_objects(self):
            """The body is object metadata.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_has_objects'):
                return self._m_has_objects

            self._m_has_objects = self.payload_id == 11
            return getattr(self, '_m_has_objects', None)

        def _invalidate_has_objects(self):
            del self._m_has_objects
        @property
        def is_aligned(self):
            """There are flags about duplicates.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_is_aligned'):
                return self._m_is_aligned

            self._m_is_aligned =  ((self.is_kept) and ((not (self.is_offset))) and (self.frame_aligned == True)) 
            return getattr(self, '_m_is_aligned', None)

        def _invalidate_is_aligned(self):
            del self._m_is_aligned
        @property
        def is_kept(self):
            """There are fields for transcoders.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_is_kept'):
                return self._m_is_kept

            self._m_is_kept =  ((self.has_body) and (self.discard_if_unknown == False)) 
            return getattr(self, '_m_is_kept', None)

        def _invalidate_is_kept(self):
            del self._m_is_kept
        @property
        def is_offset(self):
            """There is a sample offset.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_is_offset'):
                return self._m_is_offset

            self._m_is_offset =  ((self.has_body) and (self.has_sample_offset == True)) 
            return getattr(self, '_m_is_offset', None)

        def _invalidate_is_offset(self):
            del self._m_is_offset
        @property
        def len_body(self):
            """Bytes in the body.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_len_body'):
                return self._m_len_body

            self._m_len_body = (self.payload_size.value if self.has_body else 0)
            return getattr(self, '_m_len_body', None)

        def _invalidate_len_body(self):
            del self._m_len_body

    class ProtectionFields(ReadWriteKaitaiStruct):
        """The start of an HMAC whose key is not public, so it cannot be checked.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(EvolutionFrame.ProtectionFields, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.primary_code = self._io.read_bits_int_be(2)
            self.secondary_code = self._io.read_bits_int_be(2)
            self.primary = []
            for i in range((0 if self.primary_code == 0 else 1 << 2 * self.primary_code - 2)):
                self.primary.append(self._io.read_bits_int_be(8))

            self.secondary = []
            for i in range((0 if self.secondary_code == 0 else 1 << 2 * self.secondary_code - 2)):
                self.secondary.append(self._io.read_bits_int_be(8))

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.primary)):
                pass

            for i in range(len(self.secondary)):
                pass



        def _write__seq(self, io=None):
            super(EvolutionFrame.ProtectionFields, self)._write__seq(io)
            self._io.write_bits_int_be(2, self.primary_code)
            self._io.write_bits_int_be(2, self.secondary_code)
            for i in range(len(self.primary)):
                pass
                self._io.write_bits_int_be(8, self.primary[i])

            for i in range(len(self.secondary)):
                pass
                self._io.write_bits_int_be(8, self.secondary[i])



        def _check(self):
            if len(self.primary) != (0 if self.primary_code == 0 else 1 << 2 * self.primary_code - 2):
                raise kaitaistruct.ConsistencyError(u"primary", (0 if self.primary_code == 0 else 1 << 2 * self.primary_code - 2), len(self.primary))
            for i in range(len(self.primary)):
                pass

            if len(self.secondary) != (0 if self.secondary_code == 0 else 1 << 2 * self.secondary_code - 2):
                raise kaitaistruct.ConsistencyError(u"secondary", (0 if self.secondary_code == 0 else 1 << 2 * self.secondary_code - 2), len(self.secondary))
            for i in range(len(self.secondary)):
                pass

            self._dirty = False



