# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import variable_bits
from . import bit_run
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class ObjectMetadata(ReadWriteKaitaiStruct):
    """The position, gain and size of each object. Nothing is carried from one payload to the next, so reading
    can start at any. The published syntax, ETSI TS 103 420 clause 5.5, was not at hand.
    
    .. seealso::
       Not specified; observed in Dolby Atmos streams
    """

    class DistanceFactor(IntEnum):
        times_1_1 = 0
        times_1_3 = 1
        times_1_6 = 2
        times_2 = 3
        times_2_5 = 4
        times_3_2 = 5
        times_4 = 6
        times_5 = 7
        times_6_3 = 8
        times_7_9 = 9
        times_10 = 10
        times_12_6 = 11
        times_15_8 = 12
        times_20 = 13
        times_25_1 = 14
        times_50_1 = 15

    class ElementKind(IntEnum):
        objects = 1
        trim = 2
        headphone = 3
        object_description = 4
        extended = 5
        bed = 6

    class FineStep(IntEnum):
        steps_1 = 0
        steps_2 = 1
        steps_minus_1 = 2
        steps_minus_2 = 3

    class GainKind(IntEnum):
        unity = 0
        silent = 1
        given = 2
        as_previous_object = 3

    class RampKind(IntEnum):
        samples_0 = 0
        samples_512 = 1
        samples_1536 = 2
        given = 3

    class SizeKind(IntEnum):
        point = 0
        uniform = 1
        per_axis = 2

    class SpeakerBit(IntEnum):
        l = 0
        r = 1
        c = 2
        lfe = 3
        ls = 4
        rs = 5
        lb = 6
        rb = 7
        tfl = 8
        tfr = 9
        tsl = 10
        tsr = 11
        tbl = 12
        tbr = 13
        lw = 14
        rw = 15
        lfe2 = 16

    class StandardSpeakerBit(IntEnum):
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

    class Status(IntEnum):
        defaults = 0
        whole = 1
        unchanged = 2
        partial = 3

    class UsualOffset(IntEnum):
        samples_8 = 0
        samples_16 = 1
        samples_18 = 2
        samples_24 = 3

    class UsualRamp(IntEnum):
        samples_32 = 0
        samples_64 = 1
        samples_128 = 2
        samples_256 = 3
        samples_320 = 4
        samples_480 = 5
        samples_1000 = 6
        samples_1001 = 7
        samples_1024 = 8
        samples_1600 = 9
        samples_1601 = 10
        samples_1602 = 11
        samples_1920 = 12
        samples_2000 = 13
        samples_2002 = 14
        samples_2048 = 15

    class ZoneLimit(IntEnum):
        none = 0
        no_back = 1
        no_sides = 2
        centre_back = 3
        screen_only = 4
        surround_only = 5
    def __init__(self, len_payload, _io=None, _parent=None, _root=None):
        super(ObjectMetadata, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.len_payload = len_payload

    def _read(self):
        self.header = ObjectMetadata.MetadataHeader(self._io, self, self._root)
        self.header._read()
        self.elements = []
        for i in range(self.header.num_elements):
            _t_elements = ObjectMetadata.Element(self.header.num_objects, self.header.num_fixed, self.header.has_alternate_data == True, i + 1 == self.header.num_elements, 8 * self.len_payload - self.header.num_bits, (0 if i == 0 else self.elements[i - 1].end_bit), (0 if i == 0 else self.elements[i - 1].num_placed_after), self._io, self, self._root)
            try:
                _t_elements._read()
            finally:
                self.elements.append(_t_elements)

        self._dirty = False


    def _fetch_instances(self):
        pass
        self.header._fetch_instances()
        for i in range(len(self.elements)):
            pass
            self.elements[i]._fetch_instances()



    def _write__seq(self, io=None):
        super(ObjectMetadata, self)._write__seq(io)
        self.header._write__seq(self._io)
        for i in range(len(self.elements)):
            pass
            self.elements[i]._write__seq(self._io)



    def _check(self):
        if self.header._root != self._root:
            raise kaitaistruct.ConsistencyError(u"header", self._root, self.header._root)
        if self.header._parent != self:
            raise kaitaistruct.ConsistencyError(u"header", self, self.header._parent)
        if len(self.elements) != self.header.num_elements:
            raise kaitaistruct.ConsistencyError(u"elements", self.header.num_elements, len(self.elements))
        for i in range(len(self.elements)):
            pass
            if self.elements[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"elements", self._root, self.elements[i]._root)
            if self.elements[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"elements", self, self.elements[i]._parent)
            if self.elements[i].num_objects != self.header.num_objects:
                raise kaitaistruct.ConsistencyError(u"elements", self.header.num_objects, self.elements[i].num_objects)
            if self.elements[i].num_fixed != self.header.num_fixed:
                raise kaitaistruct.ConsistencyError(u"elements", self.header.num_fixed, self.elements[i].num_fixed)
            if self.elements[i].has_alternate_data != (self.header.has_alternate_data == True):
                raise kaitaistruct.ConsistencyError(u"elements", self.header.has_alternate_data == True, self.elements[i].has_alternate_data)
            if self.elements[i].is_last != (i + 1 == self.header.num_elements):
                raise kaitaistruct.ConsistencyError(u"elements", i + 1 == self.header.num_elements, self.elements[i].is_last)
            if self.elements[i].num_room_bits != 8 * self.len_payload - self.header.num_bits:
                raise kaitaistruct.ConsistencyError(u"elements", 8 * self.len_payload - self.header.num_bits, self.elements[i].num_room_bits)
            if self.elements[i].start_bit != (0 if i == 0 else self.elements[i - 1].end_bit):
                raise kaitaistruct.ConsistencyError(u"elements", (0 if i == 0 else self.elements[i - 1].end_bit), self.elements[i].start_bit)
            if self.elements[i].num_placed != (0 if i == 0 else self.elements[i - 1].num_placed_after):
                raise kaitaistruct.ConsistencyError(u"elements", (0 if i == 0 else self.elements[i - 1].num_placed_after), self.elements[i].num_placed)

        self._dirty = False

    class Bed(ReadWriteKaitaiStruct):
        """One bed: a set of channels that each feed a loudspeaker.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, start_bit, num_channels_before, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.Bed, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.start_bit = start_bit
            self.num_channels_before = num_channels_before

        def _read(self):
            self.lfe_only = self._io.read_bits_int_be(1) != 0
            if self.lfe_only == False:
                pass
                self.is_standard = self._io.read_bits_int_be(1) != 0

            if  ((self.lfe_only == False) and (self.is_standard == True)) :
                pass
                self.standard_speakers = self._io.read_bits_int_be(10)

            if  ((self.lfe_only == False) and (self.is_standard == False)) :
                pass
                self.speakers = self._io.read_bits_int_be(17)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.lfe_only == False:
                pass

            if  ((self.lfe_only == False) and (self.is_standard == True)) :
                pass

            if  ((self.lfe_only == False) and (self.is_standard == False)) :
                pass



        def _write__seq(self, io=None):
            super(ObjectMetadata.Bed, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.lfe_only))
            if self.lfe_only == False:
                pass
                self._io.write_bits_int_be(1, int(self.is_standard))

            if  ((self.lfe_only == False) and (self.is_standard == True)) :
                pass
                self._io.write_bits_int_be(10, self.standard_speakers)

            if  ((self.lfe_only == False) and (self.is_standard == False)) :
                pass
                self._io.write_bits_int_be(17, self.speakers)



        def _check(self):
            if self.lfe_only == False:
                pass

            if  ((self.lfe_only == False) and (self.is_standard == True)) :
                pass

            if  ((self.lfe_only == False) and (self.is_standard == False)) :
                pass

            self._dirty = False

        @property
        def end_bit(self):
            """Bits in the entries up to the end of this one.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_end_bit'):
                return self._m_end_bit

            self._m_end_bit = self.start_bit + self.num_bits
            return getattr(self, '_m_end_bit', None)

        def _invalidate_end_bit(self):
            del self._m_end_bit
        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = ((1 + (1 if self.lfe_only == False else 0)) + (10 if  ((self.lfe_only == False) and (self.is_standard == True))  else 0)) + (17 if  ((self.lfe_only == False) and (self.is_standard == False))  else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def num_channels_after(self):
            """Channels in the beds up to this one. It counts the bits of the mask, twice for a pair.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_channels_after'):
                return self._m_num_channels_after

            self._m_num_channels_after = self.num_channels_before + (1 if self.lfe_only == True else ((((self.standard_speakers >> 1 & 1) + (self.standard_speakers >> 2 & 1)) + (self.standard_speakers >> 9 & 1)) + 2 * (((((((self.standard_speakers & 1) + (self.standard_speakers >> 3 & 1)) + (self.standard_speakers >> 4 & 1)) + (self.standard_speakers >> 5 & 1)) + (self.standard_speakers >> 6 & 1)) + (self.standard_speakers >> 7 & 1)) + (self.standard_speakers >> 8 & 1)) if self.is_standard == True else ((((((((((((((((self.speakers & 1) + (self.speakers >> 1 & 1)) + (self.speakers >> 2 & 1)) + (self.speakers >> 3 & 1)) + (self.speakers >> 4 & 1)) + (self.speakers >> 5 & 1)) + (self.speakers >> 6 & 1)) + (self.speakers >> 7 & 1)) + (self.speakers >> 8 & 1)) + (self.speakers >> 9 & 1)) + (self.speakers >> 10 & 1)) + (self.speakers >> 11 & 1)) + (self.speakers >> 12 & 1)) + (self.speakers >> 13 & 1)) + (self.speakers >> 14 & 1)) + (self.speakers >> 15 & 1)) + (self.speakers >> 16 & 1)))
            return getattr(self, '_m_num_channels_after', None)

        def _invalidate_num_channels_after(self):
            del self._m_num_channels_after

    class BlockTiming(ReadWriteKaitaiStruct):
        """At its start an object leaves its old values, and at the end of the ramp it has the new ones.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, start_bit, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.BlockTiming, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.start_bit = start_bit

        def _read(self):
            self.offset_factor = self._io.read_bits_int_be(6)
            self.ramp_code = self._io.read_bits_int_be(2)
            if self.ramp_code == 3:
                pass
                self.is_usual_ramp = self._io.read_bits_int_be(1) != 0

            if  ((self.ramp_code == 3) and (self.is_usual_ramp == True)) :
                pass
                self.ramp_index = self._io.read_bits_int_be(4)

            if  ((self.ramp_code == 3) and (self.is_usual_ramp == False)) :
                pass
                self.ramp = self._io.read_bits_int_be(11)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.ramp_code == 3:
                pass

            if  ((self.ramp_code == 3) and (self.is_usual_ramp == True)) :
                pass

            if  ((self.ramp_code == 3) and (self.is_usual_ramp == False)) :
                pass



        def _write__seq(self, io=None):
            super(ObjectMetadata.BlockTiming, self)._write__seq(io)
            self._io.write_bits_int_be(6, self.offset_factor)
            self._io.write_bits_int_be(2, self.ramp_code)
            if self.ramp_code == 3:
                pass
                self._io.write_bits_int_be(1, int(self.is_usual_ramp))

            if  ((self.ramp_code == 3) and (self.is_usual_ramp == True)) :
                pass
                self._io.write_bits_int_be(4, self.ramp_index)

            if  ((self.ramp_code == 3) and (self.is_usual_ramp == False)) :
                pass
                self._io.write_bits_int_be(11, self.ramp)



        def _check(self):
            if self.ramp_code == 3:
                pass

            if  ((self.ramp_code == 3) and (self.is_usual_ramp == True)) :
                pass

            if  ((self.ramp_code == 3) and (self.is_usual_ramp == False)) :
                pass

            self._dirty = False

        @property
        def end_bit(self):
            """Bits in the entries up to the end of this one.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_end_bit'):
                return self._m_end_bit

            self._m_end_bit = self.start_bit + self.num_bits
            return getattr(self, '_m_end_bit', None)

        def _invalidate_end_bit(self):
            del self._m_end_bit
        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = ((8 + (1 if self.ramp_code == 3 else 0)) + (4 if  ((self.ramp_code == 3) and (self.is_usual_ramp == True))  else 0)) + (11 if  ((self.ramp_code == 3) and (self.is_usual_ramp == False))  else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    class Divergence(ReadWriteKaitaiStruct):
        """The divergence of one block.
        
        .. seealso::
           Not specified; as other implementations read it
        """
        def __init__(self, start_bit, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.Divergence, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.start_bit = start_bit

        def _read(self):
            self.diverges = self._io.read_bits_int_be(1) != 0
            if self.diverges == True:
                pass
                self.mode = self._io.read_bits_int_be(2)

            if  ((self.diverges == True) and (self.mode == 0)) :
                pass
                self.short_code = self._io.read_bits_int_be(2)

            if  ((self.diverges == True) and (self.mode >= 2)) :
                pass
                self.long_code = self._io.read_bits_int_be(6)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.diverges == True:
                pass

            if  ((self.diverges == True) and (self.mode == 0)) :
                pass

            if  ((self.diverges == True) and (self.mode >= 2)) :
                pass



        def _write__seq(self, io=None):
            super(ObjectMetadata.Divergence, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.diverges))
            if self.diverges == True:
                pass
                self._io.write_bits_int_be(2, self.mode)

            if  ((self.diverges == True) and (self.mode == 0)) :
                pass
                self._io.write_bits_int_be(2, self.short_code)

            if  ((self.diverges == True) and (self.mode >= 2)) :
                pass
                self._io.write_bits_int_be(6, self.long_code)



        def _check(self):
            if self.diverges == True:
                pass

            if  ((self.diverges == True) and (self.mode == 0)) :
                pass

            if  ((self.diverges == True) and (self.mode >= 2)) :
                pass

            self._dirty = False

        @property
        def end_bit(self):
            """Bits in the entries up to the end of this one.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_end_bit'):
                return self._m_end_bit

            self._m_end_bit = self.start_bit + self.num_bits
            return getattr(self, '_m_end_bit', None)

        def _invalidate_end_bit(self):
            del self._m_end_bit
        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = ((1 + (2 if self.diverges == True else 0)) + (2 if  ((self.diverges == True) and (self.mode == 0))  else 0)) + (6 if  ((self.diverges == True) and (self.mode >= 2))  else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    class Element(ReadWriteKaitaiStruct):
        """One element. A kind that is not known is kept as it is.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, num_objects, num_fixed, has_alternate_data, is_last, num_room_bits, start_bit, num_placed, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.Element, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_objects = num_objects
            self.num_fixed = num_fixed
            self.has_alternate_data = has_alternate_data
            self.is_last = is_last
            self.num_room_bits = num_room_bits
            self.start_bit = start_bit
            self.num_placed = num_placed

        def _read(self):
            self.header = ObjectMetadata.ElementHeader(self.has_alternate_data, self._io, self, self._root)
            self.header._read()
            if self.header.is_objects:
                pass
                self.objects = ObjectMetadata.ObjectElement(self.num_objects, self.num_fixed, self._io, self, self._root)
                self.objects._read()

            if self.header.is_trim:
                pass
                self.trim = ObjectMetadata.TrimElement(self.num_objects, self._io, self, self._root)
                self.trim._read()

            if self.header.is_extended:
                pass
                self.extended = ObjectMetadata.ExtendedElement(self.num_placed, self._io, self, self._root)
                self.extended._read()

            if self.num_unparsed_bits > 0:
                pass
                self.unparsed = bit_run.BitRun(self.num_unparsed_bits, self._io)
                self.unparsed._read()

            self._dirty = False


        def _fetch_instances(self):
            pass
            self.header._fetch_instances()
            if self.header.is_objects:
                pass
                self.objects._fetch_instances()

            if self.header.is_trim:
                pass
                self.trim._fetch_instances()

            if self.header.is_extended:
                pass
                self.extended._fetch_instances()

            if self.num_unparsed_bits > 0:
                pass
                self.unparsed._fetch_instances()



        def _write__seq(self, io=None):
            super(ObjectMetadata.Element, self)._write__seq(io)
            self.header._write__seq(self._io)
            if self.header.is_objects:
                pass
                self.objects._write__seq(self._io)

            if self.header.is_trim:
                pass
                self.trim._write__seq(self._io)

            if self.header.is_extended:
                pass
                self.extended._write__seq(self._io)

            if self.num_unparsed_bits > 0:
                pass
                self.unparsed._write__seq(self._io)



        def _check(self):
            if self.header._root != self._root:
                raise kaitaistruct.ConsistencyError(u"header", self._root, self.header._root)
            if self.header._parent != self:
                raise kaitaistruct.ConsistencyError(u"header", self, self.header._parent)
            if self.header.has_alternate_data != self.has_alternate_data:
                raise kaitaistruct.ConsistencyError(u"header", self.has_alternate_data, self.header.has_alternate_data)
            if self.header.is_objects:
                pass
                if self.objects._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"objects", self._root, self.objects._root)
                if self.objects._parent != self:
                    raise kaitaistruct.ConsistencyError(u"objects", self, self.objects._parent)
                if self.objects.num_objects != self.num_objects:
                    raise kaitaistruct.ConsistencyError(u"objects", self.num_objects, self.objects.num_objects)
                if self.objects.num_fixed != self.num_fixed:
                    raise kaitaistruct.ConsistencyError(u"objects", self.num_fixed, self.objects.num_fixed)

            if self.header.is_trim:
                pass
                if self.trim._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"trim", self._root, self.trim._root)
                if self.trim._parent != self:
                    raise kaitaistruct.ConsistencyError(u"trim", self, self.trim._parent)
                if self.trim.num_objects != self.num_objects:
                    raise kaitaistruct.ConsistencyError(u"trim", self.num_objects, self.trim.num_objects)

            if self.header.is_extended:
                pass
                if self.extended._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"extended", self._root, self.extended._root)
                if self.extended._parent != self:
                    raise kaitaistruct.ConsistencyError(u"extended", self, self.extended._parent)
                if self.extended.num_placed != self.num_placed:
                    raise kaitaistruct.ConsistencyError(u"extended", self.num_placed, self.extended.num_placed)

            if self.num_unparsed_bits > 0:
                pass
                if self.unparsed.num_bits != self.num_unparsed_bits:
                    raise kaitaistruct.ConsistencyError(u"unparsed", self.num_unparsed_bits, self.unparsed.num_bits)

            self._dirty = False

        @property
        def end_bit(self):
            """Bits in the entries up to the end of this one.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_end_bit'):
                return self._m_end_bit

            self._m_end_bit = self.start_bit + self.num_bits
            return getattr(self, '_m_end_bit', None)

        def _invalidate_end_bit(self):
            del self._m_end_bit
        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = (((self.header.num_bits + (self.objects.num_bits if self.header.is_objects else 0)) + (self.trim.num_bits if self.header.is_trim else 0)) + (self.extended.num_bits if self.header.is_extended else 0)) + (self.num_unparsed_bits if self.num_unparsed_bits > 0 else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def num_body_bits(self):
            """Bits that the fields after the header take.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_body_bits'):
                return self._m_num_body_bits

            self._m_num_body_bits = (self.objects.num_bits if self.header.is_objects else (self.trim.num_bits if self.header.is_trim else (self.extended.num_bits if self.header.is_extended else 0)))
            return getattr(self, '_m_num_body_bits', None)

        def _invalidate_num_body_bits(self):
            del self._m_num_body_bits
        @property
        def num_left_bits(self):
            """What is left of the payload after the fields.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_left_bits'):
                return self._m_num_left_bits

            self._m_num_left_bits = ((self.num_room_bits - self.start_bit) - self.header.num_bits) - self.num_body_bits
            return getattr(self, '_m_num_left_bits', None)

        def _invalidate_num_left_bits(self):
            del self._m_num_left_bits
        @property
        def num_padding_bits(self):
            """The padding. Where the size is too small, the element is taken to fill whole bytes.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_padding_bits'):
                return self._m_num_padding_bits

            self._m_num_padding_bits = (self.num_spare_bits if self.num_spare_bits >= 0 else (8 - (self.header.num_counted_bits + self.num_body_bits) % 8) % 8)
            return getattr(self, '_m_num_padding_bits', None)

        def _invalidate_num_padding_bits(self):
            del self._m_num_padding_bits
        @property
        def num_placed_after(self):
            """`num_placed` for the next element.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_placed_after'):
                return self._m_num_placed_after

            self._m_num_placed_after = (self.objects.blocks[-1].num_placed_after if self.header.is_objects else self.num_placed)
            return getattr(self, '_m_num_placed_after', None)

        def _invalidate_num_placed_after(self):
            del self._m_num_placed_after
        @property
        def num_spare_bits(self):
            """What the fields leave of the declared size. Negative if they overrun it.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_spare_bits'):
                return self._m_num_spare_bits

            self._m_num_spare_bits = (8 * self.header.len_element - self.header.num_counted_bits) - self.num_body_bits
            return getattr(self, '_m_num_spare_bits', None)

        def _invalidate_num_spare_bits(self):
            del self._m_num_spare_bits
        @property
        def num_unparsed_bits(self):
            """The padding, but no further than the payload's end. On discs, the size in the first payload of a
            clip can be too small or too large.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_unparsed_bits'):
                return self._m_num_unparsed_bits

            self._m_num_unparsed_bits = (self.num_left_bits if  ((self.is_last) and (self.num_padding_bits > self.num_left_bits))  else self.num_padding_bits)
            return getattr(self, '_m_num_unparsed_bits', None)

        def _invalidate_num_unparsed_bits(self):
            del self._m_num_unparsed_bits

    class ElementHeader(ReadWriteKaitaiStruct):
        """The start of an element.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, has_alternate_data, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.ElementHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.has_alternate_data = has_alternate_data

        def _read(self):
            self.element_id = self._io.read_bits_int_be(4)
            self.element_size = variable_bits.VariableBits(4, 4, self._io)
            self.element_size._read()
            if self.has_alternate_data:
                pass
                self.alternate_data_id = self._io.read_bits_int_be(4)

            self.discard_if_unknown = self._io.read_bits_int_be(1) != 0
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.element_size._fetch_instances()
            if self.has_alternate_data:
                pass



        def _write__seq(self, io=None):
            super(ObjectMetadata.ElementHeader, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.element_id)
            self.element_size._write__seq(self._io)
            if self.has_alternate_data:
                pass
                self._io.write_bits_int_be(4, self.alternate_data_id)

            self._io.write_bits_int_be(1, int(self.discard_if_unknown))


        def _check(self):
            if self.element_size.width != 4:
                raise kaitaistruct.ConsistencyError(u"element_size", 4, self.element_size.width)
            if self.element_size.max_groups != 4:
                raise kaitaistruct.ConsistencyError(u"element_size", 4, self.element_size.max_groups)
            if self.has_alternate_data:
                pass

            self._dirty = False

        @property
        def is_alternate(self):
            """It belongs to another set of data than the default one.
            
            .. seealso::
               Not specified; as other implementations read it
            """
            if hasattr(self, '_m_is_alternate'):
                return self._m_is_alternate

            self._m_is_alternate =  ((self.has_alternate_data) and (self.alternate_data_id != 0)) 
            return getattr(self, '_m_is_alternate', None)

        def _invalidate_is_alternate(self):
            del self._m_is_alternate
        @property
        def is_extended(self):
            """It is the extended element.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_is_extended'):
                return self._m_is_extended

            self._m_is_extended = self.element_id == 5
            return getattr(self, '_m_is_extended', None)

        def _invalidate_is_extended(self):
            del self._m_is_extended
        @property
        def is_objects(self):
            """It is the object element.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_is_objects'):
                return self._m_is_objects

            self._m_is_objects = self.element_id == 1
            return getattr(self, '_m_is_objects', None)

        def _invalidate_is_objects(self):
            del self._m_is_objects
        @property
        def is_trim(self):
            """It is the trim element.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_is_trim'):
                return self._m_is_trim

            self._m_is_trim = self.element_id == 2
            return getattr(self, '_m_is_trim', None)

        def _invalidate_is_trim(self):
            del self._m_is_trim
        @property
        def len_element(self):
            """The declared size in bytes.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_len_element'):
                return self._m_len_element

            self._m_len_element = self.element_size.value + 1
            return getattr(self, '_m_len_element', None)

        def _invalidate_len_element(self):
            del self._m_len_element
        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = (5 + self.element_size.num_bits) + (4 if self.has_alternate_data else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def num_counted_bits(self):
            """Bits of this header that count towards the size.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_counted_bits'):
                return self._m_num_counted_bits

            self._m_num_counted_bits = (5 if self.has_alternate_data else 1)
            return getattr(self, '_m_num_counted_bits', None)

        def _invalidate_num_counted_bits(self):
            del self._m_num_counted_bits

    class ExtendedElement(ReadWriteKaitaiStruct):
        """Each list has an entry for each active block of each dynamic object.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, num_placed, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.ExtendedElement, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_placed = num_placed

        def _read(self):
            self.has_divergence = self._io.read_bits_int_be(1) != 0
            if  ((self.has_divergence == True) and (self.num_placed > 0)) :
                pass
                self.divergences = []
                for i in range(self.num_placed):
                    _t_divergences = ObjectMetadata.Divergence((0 if i == 0 else self.divergences[i - 1].end_bit), self._io, self, self._root)
                    try:
                        _t_divergences._read()
                    finally:
                        self.divergences.append(_t_divergences)


            self.has_fine_positions = self._io.read_bits_int_be(1) != 0
            if  ((self.has_fine_positions == True) and (self.num_placed > 0)) :
                pass
                self.fine_positions = []
                for i in range(self.num_placed):
                    _t_fine_positions = ObjectMetadata.FinePosition((0 if i == 0 else self.fine_positions[i - 1].end_bit), self._io, self, self._root)
                    try:
                        _t_fine_positions._read()
                    finally:
                        self.fine_positions.append(_t_fine_positions)


            self._dirty = False


        def _fetch_instances(self):
            pass
            if  ((self.has_divergence == True) and (self.num_placed > 0)) :
                pass
                for i in range(len(self.divergences)):
                    pass
                    self.divergences[i]._fetch_instances()


            if  ((self.has_fine_positions == True) and (self.num_placed > 0)) :
                pass
                for i in range(len(self.fine_positions)):
                    pass
                    self.fine_positions[i]._fetch_instances()




        def _write__seq(self, io=None):
            super(ObjectMetadata.ExtendedElement, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.has_divergence))
            if  ((self.has_divergence == True) and (self.num_placed > 0)) :
                pass
                for i in range(len(self.divergences)):
                    pass
                    self.divergences[i]._write__seq(self._io)


            self._io.write_bits_int_be(1, int(self.has_fine_positions))
            if  ((self.has_fine_positions == True) and (self.num_placed > 0)) :
                pass
                for i in range(len(self.fine_positions)):
                    pass
                    self.fine_positions[i]._write__seq(self._io)




        def _check(self):
            if  ((self.has_divergence == True) and (self.num_placed > 0)) :
                pass
                if len(self.divergences) != self.num_placed:
                    raise kaitaistruct.ConsistencyError(u"divergences", self.num_placed, len(self.divergences))
                for i in range(len(self.divergences)):
                    pass
                    if self.divergences[i]._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"divergences", self._root, self.divergences[i]._root)
                    if self.divergences[i]._parent != self:
                        raise kaitaistruct.ConsistencyError(u"divergences", self, self.divergences[i]._parent)
                    if self.divergences[i].start_bit != (0 if i == 0 else self.divergences[i - 1].end_bit):
                        raise kaitaistruct.ConsistencyError(u"divergences", (0 if i == 0 else self.divergences[i - 1].end_bit), self.divergences[i].start_bit)


            if  ((self.has_fine_positions == True) and (self.num_placed > 0)) :
                pass
                if len(self.fine_positions) != self.num_placed:
                    raise kaitaistruct.ConsistencyError(u"fine_positions", self.num_placed, len(self.fine_positions))
                for i in range(len(self.fine_positions)):
                    pass
                    if self.fine_positions[i]._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"fine_positions", self._root, self.fine_positions[i]._root)
                    if self.fine_positions[i]._parent != self:
                        raise kaitaistruct.ConsistencyError(u"fine_positions", self, self.fine_positions[i]._parent)
                    if self.fine_positions[i].start_bit != (0 if i == 0 else self.fine_positions[i - 1].end_bit):
                        raise kaitaistruct.ConsistencyError(u"fine_positions", (0 if i == 0 else self.fine_positions[i - 1].end_bit), self.fine_positions[i].start_bit)


            self._dirty = False

        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = (2 + (self.divergences[-1].end_bit if  ((self.has_divergence == True) and (self.num_placed > 0))  else 0)) + (self.fine_positions[-1].end_bit if  ((self.has_fine_positions == True) and (self.num_placed > 0))  else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    class FinePosition(ReadWriteKaitaiStruct):
        """The correction to the position of one block.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, start_bit, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.FinePosition, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.start_bit = start_bit

        def _read(self):
            self.is_refined = self._io.read_bits_int_be(1) != 0
            if self.is_refined == True:
                pass
                self.axes = self._io.read_bits_int_be(3)

            if  ((self.is_refined == True) and (self.axes & 1 != 0)) :
                pass
                self.fine_x = self._io.read_bits_int_be(2)

            if  ((self.is_refined == True) and (self.axes & 2 != 0)) :
                pass
                self.fine_y = self._io.read_bits_int_be(2)

            if  ((self.is_refined == True) and (self.axes & 4 != 0)) :
                pass
                self.fine_z = self._io.read_bits_int_be(2)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.is_refined == True:
                pass

            if  ((self.is_refined == True) and (self.axes & 1 != 0)) :
                pass

            if  ((self.is_refined == True) and (self.axes & 2 != 0)) :
                pass

            if  ((self.is_refined == True) and (self.axes & 4 != 0)) :
                pass



        def _write__seq(self, io=None):
            super(ObjectMetadata.FinePosition, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.is_refined))
            if self.is_refined == True:
                pass
                self._io.write_bits_int_be(3, self.axes)

            if  ((self.is_refined == True) and (self.axes & 1 != 0)) :
                pass
                self._io.write_bits_int_be(2, self.fine_x)

            if  ((self.is_refined == True) and (self.axes & 2 != 0)) :
                pass
                self._io.write_bits_int_be(2, self.fine_y)

            if  ((self.is_refined == True) and (self.axes & 4 != 0)) :
                pass
                self._io.write_bits_int_be(2, self.fine_z)



        def _check(self):
            if self.is_refined == True:
                pass

            if  ((self.is_refined == True) and (self.axes & 1 != 0)) :
                pass

            if  ((self.is_refined == True) and (self.axes & 2 != 0)) :
                pass

            if  ((self.is_refined == True) and (self.axes & 4 != 0)) :
                pass

            self._dirty = False

        @property
        def end_bit(self):
            """Bits in the entries up to the end of this one.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_end_bit'):
                return self._m_end_bit

            self._m_end_bit = self.start_bit + self.num_bits
            return getattr(self, '_m_end_bit', None)

        def _invalidate_end_bit(self):
            del self._m_end_bit
        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = (((1 + (3 if self.is_refined == True else 0)) + (2 if  ((self.is_refined == True) and (self.axes & 1 != 0))  else 0)) + (2 if  ((self.is_refined == True) and (self.axes & 2 != 0))  else 0)) + (2 if  ((self.is_refined == True) and (self.axes & 4 != 0))  else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def steps_in_code(self):
            """Fine steps in one step of a position code.
            
            .. seealso::
               Not specified; as other implementations read it
            """
            if hasattr(self, '_m_steps_in_code'):
                return self._m_steps_in_code

            self._m_steps_in_code = 5
            return getattr(self, '_m_steps_in_code', None)

        def _invalidate_steps_in_code(self):
            del self._m_steps_in_code

    class InfoBlock(ReadWriteKaitaiStruct):
        """The values of one object at one update. The defaults are silence, priority 0, the middle of the room
        at ear height, and no size.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, is_first, is_fixed, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.InfoBlock, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.is_first = is_first
            self.is_fixed = is_fixed

        def _read(self):
            self.inactive = self._io.read_bits_int_be(1) != 0
            if  ((self.inactive == False) and ((not (self.is_first)))) :
                pass
                self.basic_status = self._io.read_bits_int_be(2)

            if self.basic == 3:
                pass
                self.basic_mask = self._io.read_bits_int_be(2)

            if self.has_gain:
                pass
                self.gain_code = self._io.read_bits_int_be(2)

            if  ((self.has_gain) and (self.gain_code == 2)) :
                pass
                self.gain = self._io.read_bits_int_be(6)

            if self.has_priority:
                pass
                self.default_priority = self._io.read_bits_int_be(1) != 0

            if  ((self.has_priority) and (self.default_priority == False)) :
                pass
                self.priority = self._io.read_bits_int_be(5)

            if  ((self.inactive == False) and ((not (self.is_fixed))) and ((not (self.is_first)))) :
                pass
                self.render_status = self._io.read_bits_int_be(2)

            if self.render == 3:
                pass
                self.render_mask = self._io.read_bits_int_be(4)

            if  ((self.has_position) and ((not (self.is_first)))) :
                pass
                self.differential = self._io.read_bits_int_be(1) != 0

            if self.is_differential:
                pass
                self.step_x = self._io.read_bits_int_be(3)

            if self.is_differential:
                pass
                self.step_y = self._io.read_bits_int_be(3)

            if self.is_differential:
                pass
                self.step_z = self._io.read_bits_int_be(3)

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass
                self.x = self._io.read_bits_int_be(6)

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass
                self.y = self._io.read_bits_int_be(6)

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass
                self.z_is_up = self._io.read_bits_int_be(1) != 0

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass
                self.z = self._io.read_bits_int_be(4)

            if self.has_position:
                pass
                self.has_distance = self._io.read_bits_int_be(1) != 0

            if self.is_outside:
                pass
                self.at_infinity = self._io.read_bits_int_be(1) != 0

            if  ((self.is_outside) and (self.at_infinity == False)) :
                pass
                self.distance = self._io.read_bits_int_be(4)

            if self.has_zone:
                pass
                self.zone = self._io.read_bits_int_be(3)

            if self.has_zone:
                pass
                self.elevation = self._io.read_bits_int_be(1) != 0

            if self.has_size:
                pass
                self.size_code = self._io.read_bits_int_be(2)
                if not self.size_code <= 2:
                    raise kaitaistruct.ValidationGreaterThanError(2, self.size_code, self._io, u"/types/info_block/seq/22")

            if  ((self.has_size) and (self.size_code == 1)) :
                pass
                self.extent = self._io.read_bits_int_be(5)

            if  ((self.has_size) and (self.size_code == 2)) :
                pass
                self.width = self._io.read_bits_int_be(5)

            if  ((self.has_size) and (self.size_code == 2)) :
                pass
                self.depth = self._io.read_bits_int_be(5)

            if  ((self.has_size) and (self.size_code == 2)) :
                pass
                self.height = self._io.read_bits_int_be(5)

            if self.has_screen:
                pass
                self.on_screen = self._io.read_bits_int_be(1) != 0

            if  ((self.has_screen) and (self.on_screen == True)) :
                pass
                self.screen_factor = self._io.read_bits_int_be(3)

            if  ((self.has_screen) and (self.on_screen == True)) :
                pass
                self.depth_index = self._io.read_bits_int_be(2)

            if  ((self.render == 1) or (self.render == 3)) :
                pass
                self.snap = self._io.read_bits_int_be(1) != 0

            self.has_additional = self._io.read_bits_int_be(1) != 0
            if self.has_additional == True:
                pass
                self.additional_size = self._io.read_bits_int_be(4)

            if self.has_additional == True:
                pass
                self.additional = []
                for i in range(self.additional_size + 1):
                    self.additional.append(self._io.read_bits_int_be(8))


            self._dirty = False


        def _fetch_instances(self):
            pass
            if  ((self.inactive == False) and ((not (self.is_first)))) :
                pass

            if self.basic == 3:
                pass

            if self.has_gain:
                pass

            if  ((self.has_gain) and (self.gain_code == 2)) :
                pass

            if self.has_priority:
                pass

            if  ((self.has_priority) and (self.default_priority == False)) :
                pass

            if  ((self.inactive == False) and ((not (self.is_fixed))) and ((not (self.is_first)))) :
                pass

            if self.render == 3:
                pass

            if  ((self.has_position) and ((not (self.is_first)))) :
                pass

            if self.is_differential:
                pass

            if self.is_differential:
                pass

            if self.is_differential:
                pass

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass

            if self.has_position:
                pass

            if self.is_outside:
                pass

            if  ((self.is_outside) and (self.at_infinity == False)) :
                pass

            if self.has_zone:
                pass

            if self.has_zone:
                pass

            if self.has_size:
                pass

            if  ((self.has_size) and (self.size_code == 1)) :
                pass

            if  ((self.has_size) and (self.size_code == 2)) :
                pass

            if  ((self.has_size) and (self.size_code == 2)) :
                pass

            if  ((self.has_size) and (self.size_code == 2)) :
                pass

            if self.has_screen:
                pass

            if  ((self.has_screen) and (self.on_screen == True)) :
                pass

            if  ((self.has_screen) and (self.on_screen == True)) :
                pass

            if  ((self.render == 1) or (self.render == 3)) :
                pass

            if self.has_additional == True:
                pass

            if self.has_additional == True:
                pass
                for i in range(len(self.additional)):
                    pass




        def _write__seq(self, io=None):
            super(ObjectMetadata.InfoBlock, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.inactive))
            if  ((self.inactive == False) and ((not (self.is_first)))) :
                pass
                self._io.write_bits_int_be(2, self.basic_status)

            if self.basic == 3:
                pass
                self._io.write_bits_int_be(2, self.basic_mask)

            if self.has_gain:
                pass
                self._io.write_bits_int_be(2, self.gain_code)

            if  ((self.has_gain) and (self.gain_code == 2)) :
                pass
                self._io.write_bits_int_be(6, self.gain)

            if self.has_priority:
                pass
                self._io.write_bits_int_be(1, int(self.default_priority))

            if  ((self.has_priority) and (self.default_priority == False)) :
                pass
                self._io.write_bits_int_be(5, self.priority)

            if  ((self.inactive == False) and ((not (self.is_fixed))) and ((not (self.is_first)))) :
                pass
                self._io.write_bits_int_be(2, self.render_status)

            if self.render == 3:
                pass
                self._io.write_bits_int_be(4, self.render_mask)

            if  ((self.has_position) and ((not (self.is_first)))) :
                pass
                self._io.write_bits_int_be(1, int(self.differential))

            if self.is_differential:
                pass
                self._io.write_bits_int_be(3, self.step_x)

            if self.is_differential:
                pass
                self._io.write_bits_int_be(3, self.step_y)

            if self.is_differential:
                pass
                self._io.write_bits_int_be(3, self.step_z)

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass
                self._io.write_bits_int_be(6, self.x)

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass
                self._io.write_bits_int_be(6, self.y)

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass
                self._io.write_bits_int_be(1, int(self.z_is_up))

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass
                self._io.write_bits_int_be(4, self.z)

            if self.has_position:
                pass
                self._io.write_bits_int_be(1, int(self.has_distance))

            if self.is_outside:
                pass
                self._io.write_bits_int_be(1, int(self.at_infinity))

            if  ((self.is_outside) and (self.at_infinity == False)) :
                pass
                self._io.write_bits_int_be(4, self.distance)

            if self.has_zone:
                pass
                self._io.write_bits_int_be(3, self.zone)

            if self.has_zone:
                pass
                self._io.write_bits_int_be(1, int(self.elevation))

            if self.has_size:
                pass
                self._io.write_bits_int_be(2, self.size_code)

            if  ((self.has_size) and (self.size_code == 1)) :
                pass
                self._io.write_bits_int_be(5, self.extent)

            if  ((self.has_size) and (self.size_code == 2)) :
                pass
                self._io.write_bits_int_be(5, self.width)

            if  ((self.has_size) and (self.size_code == 2)) :
                pass
                self._io.write_bits_int_be(5, self.depth)

            if  ((self.has_size) and (self.size_code == 2)) :
                pass
                self._io.write_bits_int_be(5, self.height)

            if self.has_screen:
                pass
                self._io.write_bits_int_be(1, int(self.on_screen))

            if  ((self.has_screen) and (self.on_screen == True)) :
                pass
                self._io.write_bits_int_be(3, self.screen_factor)

            if  ((self.has_screen) and (self.on_screen == True)) :
                pass
                self._io.write_bits_int_be(2, self.depth_index)

            if  ((self.render == 1) or (self.render == 3)) :
                pass
                self._io.write_bits_int_be(1, int(self.snap))

            self._io.write_bits_int_be(1, int(self.has_additional))
            if self.has_additional == True:
                pass
                self._io.write_bits_int_be(4, self.additional_size)

            if self.has_additional == True:
                pass
                for i in range(len(self.additional)):
                    pass
                    self._io.write_bits_int_be(8, self.additional[i])




        def _check(self):
            if  ((self.inactive == False) and ((not (self.is_first)))) :
                pass

            if self.basic == 3:
                pass

            if self.has_gain:
                pass

            if  ((self.has_gain) and (self.gain_code == 2)) :
                pass

            if self.has_priority:
                pass

            if  ((self.has_priority) and (self.default_priority == False)) :
                pass

            if  ((self.inactive == False) and ((not (self.is_fixed))) and ((not (self.is_first)))) :
                pass

            if self.render == 3:
                pass

            if  ((self.has_position) and ((not (self.is_first)))) :
                pass

            if self.is_differential:
                pass

            if self.is_differential:
                pass

            if self.is_differential:
                pass

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass

            if  ((self.has_position) and ((not (self.is_differential)))) :
                pass

            if self.has_position:
                pass

            if self.is_outside:
                pass

            if  ((self.is_outside) and (self.at_infinity == False)) :
                pass

            if self.has_zone:
                pass

            if self.has_zone:
                pass

            if self.has_size:
                pass
                if not self.size_code <= 2:
                    raise kaitaistruct.ValidationGreaterThanError(2, self.size_code, None, u"/types/info_block/seq/22")

            if  ((self.has_size) and (self.size_code == 1)) :
                pass

            if  ((self.has_size) and (self.size_code == 2)) :
                pass

            if  ((self.has_size) and (self.size_code == 2)) :
                pass

            if  ((self.has_size) and (self.size_code == 2)) :
                pass

            if self.has_screen:
                pass

            if  ((self.has_screen) and (self.on_screen == True)) :
                pass

            if  ((self.has_screen) and (self.on_screen == True)) :
                pass

            if  ((self.render == 1) or (self.render == 3)) :
                pass

            if self.has_additional == True:
                pass

            if self.has_additional == True:
                pass
                if len(self.additional) != self.additional_size + 1:
                    raise kaitaistruct.ConsistencyError(u"additional", self.additional_size + 1, len(self.additional))
                for i in range(len(self.additional)):
                    pass


            self._dirty = False

        @property
        def basic(self):
            """The status of gain and priority, also where it is not sent.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_basic'):
                return self._m_basic

            self._m_basic = (0 if self.inactive == True else (1 if self.is_first else self.basic_status))
            return getattr(self, '_m_basic', None)

        def _invalidate_basic(self):
            del self._m_basic
        @property
        def ceiling(self):
            """The greatest code of z.
            
            .. seealso::
               Not specified; as other implementations read it
            """
            if hasattr(self, '_m_ceiling'):
                return self._m_ceiling

            self._m_ceiling = 15
            return getattr(self, '_m_ceiling', None)

        def _invalidate_ceiling(self):
            del self._m_ceiling
        @property
        def far_wall(self):
            """The greatest code of x and y. Higher ones are taken as this.
            
            .. seealso::
               Not specified; as other implementations read it
            """
            if hasattr(self, '_m_far_wall'):
                return self._m_far_wall

            self._m_far_wall = 62
            return getattr(self, '_m_far_wall', None)

        def _invalidate_far_wall(self):
            del self._m_far_wall
        @property
        def has_gain(self):
            """The gain is sent.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_has_gain'):
                return self._m_has_gain

            self._m_has_gain =  ((self.basic == 1) or ( ((self.basic == 3) and (self.basic_mask & 1 != 0)) )) 
            return getattr(self, '_m_has_gain', None)

        def _invalidate_has_gain(self):
            del self._m_has_gain
        @property
        def has_position(self):
            """The position is sent.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_has_position'):
                return self._m_has_position

            self._m_has_position =  ((self.render == 1) or ( ((self.render == 3) and (self.render_mask & 1 != 0)) )) 
            return getattr(self, '_m_has_position', None)

        def _invalidate_has_position(self):
            del self._m_has_position
        @property
        def has_priority(self):
            """The priority is sent.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_has_priority'):
                return self._m_has_priority

            self._m_has_priority =  ((self.basic == 1) or ( ((self.basic == 3) and (self.basic_mask & 2 != 0)) )) 
            return getattr(self, '_m_has_priority', None)

        def _invalidate_has_priority(self):
            del self._m_has_priority
        @property
        def has_screen(self):
            """The screen is sent.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_has_screen'):
                return self._m_has_screen

            self._m_has_screen =  ((self.render == 1) or ( ((self.render == 3) and (self.render_mask & 8 != 0)) )) 
            return getattr(self, '_m_has_screen', None)

        def _invalidate_has_screen(self):
            del self._m_has_screen
        @property
        def has_size(self):
            """The size is sent.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_has_size'):
                return self._m_has_size

            self._m_has_size =  ((self.render == 1) or ( ((self.render == 3) and (self.render_mask & 4 != 0)) )) 
            return getattr(self, '_m_has_size', None)

        def _invalidate_has_size(self):
            del self._m_has_size
        @property
        def has_zone(self):
            """The zone is sent.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_has_zone'):
                return self._m_has_zone

            self._m_has_zone =  ((self.render == 1) or ( ((self.render == 3) and (self.render_mask & 2 != 0)) )) 
            return getattr(self, '_m_has_zone', None)

        def _invalidate_has_zone(self):
            del self._m_has_zone
        @property
        def is_differential(self):
            """The position is given in steps.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_is_differential'):
                return self._m_is_differential

            self._m_is_differential =  ((self.has_position) and ((not (self.is_first))) and (self.differential == True)) 
            return getattr(self, '_m_is_differential', None)

        def _invalidate_is_differential(self):
            del self._m_is_differential
        @property
        def is_outside(self):
            """A distance is sent.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_is_outside'):
                return self._m_is_outside

            self._m_is_outside =  ((self.has_position) and (self.has_distance == True)) 
            return getattr(self, '_m_is_outside', None)

        def _invalidate_is_outside(self):
            del self._m_is_outside
        @property
        def loudest(self):
            """The gain in dB for which `gain` is 0.
            
            .. seealso::
               Not specified; as other implementations read it
            """
            if hasattr(self, '_m_loudest'):
                return self._m_loudest

            self._m_loudest = 15
            return getattr(self, '_m_loudest', None)

        def _invalidate_loudest(self):
            del self._m_loudest
        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = (((((((((((((((((((((2 + (2 if  ((self.inactive == False) and ((not (self.is_first))))  else 0)) + (2 if self.basic == 3 else 0)) + (2 if self.has_gain else 0)) + (6 if  ((self.has_gain) and (self.gain_code == 2))  else 0)) + (1 if self.has_priority else 0)) + (5 if  ((self.has_priority) and (self.default_priority == False))  else 0)) + (2 if  ((self.inactive == False) and ((not (self.is_fixed))) and ((not (self.is_first))))  else 0)) + (4 if self.render == 3 else 0)) + (1 if  ((self.has_position) and ((not (self.is_first))))  else 0)) + ((3 + 3) + 3 if self.is_differential else 0)) + (((6 + 6) + 1) + 4 if  ((self.has_position) and ((not (self.is_differential))))  else 0)) + (1 if self.has_position else 0)) + (1 if self.is_outside else 0)) + (4 if  ((self.is_outside) and (self.at_infinity == False))  else 0)) + (3 + 1 if self.has_zone else 0)) + (2 if self.has_size else 0)) + (5 if  ((self.has_size) and (self.size_code == 1))  else 0)) + ((5 + 5) + 5 if  ((self.has_size) and (self.size_code == 2))  else 0)) + (1 if self.has_screen else 0)) + (3 + 2 if  ((self.has_screen) and (self.on_screen == True))  else 0)) + (1 if  ((self.render == 1) or (self.render == 3))  else 0)) + (4 + 8 * (self.additional_size + 1) if self.has_additional == True else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def render(self):
            """The status of the rest, also where it is not sent.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_render'):
                return self._m_render

            self._m_render = (0 if  ((self.inactive == True) or (self.is_fixed))  else (1 if self.is_first else self.render_status))
            return getattr(self, '_m_render', None)

        def _invalidate_render(self):
            del self._m_render
        @property
        def whole_room(self):
            """The greatest code of a size.
            
            .. seealso::
               Not specified; as other implementations read it
            """
            if hasattr(self, '_m_whole_room'):
                return self._m_whole_room

            self._m_whole_room = 31
            return getattr(self, '_m_whole_room', None)

        def _invalidate_whole_room(self):
            del self._m_whole_room

    class LayoutTrim(ReadWriteKaitaiStruct):
        """The trims for one loudspeaker layout.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, start_bit, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.LayoutTrim, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.start_bit = start_bit

        def _read(self):
            self.is_default = self._io.read_bits_int_be(1) != 0
            if self.is_default == False:
                pass
                self.is_off = self._io.read_bits_int_be(1) != 0

            if self.is_custom:
                pass
                self.parts = self._io.read_bits_int_be(5)

            if  ((self.is_custom) and (self.parts & 1 != 0)) :
                pass
                self.centre_trim = self._io.read_bits_int_be(4)

            if  ((self.is_custom) and (self.parts & 2 != 0)) :
                pass
                self.surround_trim = self._io.read_bits_int_be(4)

            if  ((self.is_custom) and (self.parts & 4 != 0)) :
                pass
                self.height_trim = self._io.read_bits_int_be(4)

            if  ((self.is_custom) and (self.parts & 8 != 0)) :
                pass
                self.first_balance = self._io.read_bits_int_be(5)

            if  ((self.is_custom) and (self.parts & 16 != 0)) :
                pass
                self.second_balance = self._io.read_bits_int_be(5)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.is_default == False:
                pass

            if self.is_custom:
                pass

            if  ((self.is_custom) and (self.parts & 1 != 0)) :
                pass

            if  ((self.is_custom) and (self.parts & 2 != 0)) :
                pass

            if  ((self.is_custom) and (self.parts & 4 != 0)) :
                pass

            if  ((self.is_custom) and (self.parts & 8 != 0)) :
                pass

            if  ((self.is_custom) and (self.parts & 16 != 0)) :
                pass



        def _write__seq(self, io=None):
            super(ObjectMetadata.LayoutTrim, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.is_default))
            if self.is_default == False:
                pass
                self._io.write_bits_int_be(1, int(self.is_off))

            if self.is_custom:
                pass
                self._io.write_bits_int_be(5, self.parts)

            if  ((self.is_custom) and (self.parts & 1 != 0)) :
                pass
                self._io.write_bits_int_be(4, self.centre_trim)

            if  ((self.is_custom) and (self.parts & 2 != 0)) :
                pass
                self._io.write_bits_int_be(4, self.surround_trim)

            if  ((self.is_custom) and (self.parts & 4 != 0)) :
                pass
                self._io.write_bits_int_be(4, self.height_trim)

            if  ((self.is_custom) and (self.parts & 8 != 0)) :
                pass
                self._io.write_bits_int_be(5, self.first_balance)

            if  ((self.is_custom) and (self.parts & 16 != 0)) :
                pass
                self._io.write_bits_int_be(5, self.second_balance)



        def _check(self):
            if self.is_default == False:
                pass

            if self.is_custom:
                pass

            if  ((self.is_custom) and (self.parts & 1 != 0)) :
                pass

            if  ((self.is_custom) and (self.parts & 2 != 0)) :
                pass

            if  ((self.is_custom) and (self.parts & 4 != 0)) :
                pass

            if  ((self.is_custom) and (self.parts & 8 != 0)) :
                pass

            if  ((self.is_custom) and (self.parts & 16 != 0)) :
                pass

            self._dirty = False

        @property
        def end_bit(self):
            """Bits in the entries up to the end of this one.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_end_bit'):
                return self._m_end_bit

            self._m_end_bit = self.start_bit + self.num_bits
            return getattr(self, '_m_end_bit', None)

        def _invalidate_end_bit(self):
            del self._m_end_bit
        @property
        def is_custom(self):
            """Trims follow.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_is_custom'):
                return self._m_is_custom

            self._m_is_custom =  ((self.is_default == False) and (self.is_off == False)) 
            return getattr(self, '_m_is_custom', None)

        def _invalidate_is_custom(self):
            del self._m_is_custom
        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = ((((((1 + (1 if self.is_default == False else 0)) + (5 if self.is_custom else 0)) + (4 if  ((self.is_custom) and (self.parts & 1 != 0))  else 0)) + (4 if  ((self.is_custom) and (self.parts & 2 != 0))  else 0)) + (4 if  ((self.is_custom) and (self.parts & 4 != 0))  else 0)) + (5 if  ((self.is_custom) and (self.parts & 8 != 0))  else 0)) + (5 if  ((self.is_custom) and (self.parts & 16 != 0))  else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    class ListedBlock(ReadWriteKaitaiStruct):
        """A block with the running totals of its list.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, is_first, is_fixed, start_bit, num_placed_before, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.ListedBlock, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.is_first = is_first
            self.is_fixed = is_fixed
            self.start_bit = start_bit
            self.num_placed_before = num_placed_before

        def _read(self):
            self.info = ObjectMetadata.InfoBlock(self.is_first, self.is_fixed, self._io, self, self._root)
            self.info._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.info._fetch_instances()


        def _write__seq(self, io=None):
            super(ObjectMetadata.ListedBlock, self)._write__seq(io)
            self.info._write__seq(self._io)


        def _check(self):
            if self.info._root != self._root:
                raise kaitaistruct.ConsistencyError(u"info", self._root, self.info._root)
            if self.info._parent != self:
                raise kaitaistruct.ConsistencyError(u"info", self, self.info._parent)
            if self.info.is_first != self.is_first:
                raise kaitaistruct.ConsistencyError(u"info", self.is_first, self.info.is_first)
            if self.info.is_fixed != self.is_fixed:
                raise kaitaistruct.ConsistencyError(u"info", self.is_fixed, self.info.is_fixed)
            self._dirty = False

        @property
        def end_bit(self):
            """Bits in the entries up to the end of this one.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_end_bit'):
                return self._m_end_bit

            self._m_end_bit = self.start_bit + self.num_bits
            return getattr(self, '_m_end_bit', None)

        def _invalidate_end_bit(self):
            del self._m_end_bit
        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = self.info.num_bits
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def num_placed_after(self):
            """Active blocks of dynamic objects up to this one.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_placed_after'):
                return self._m_num_placed_after

            self._m_num_placed_after = self.num_placed_before + (1 if  (((not (self.is_fixed))) and (self.info.inactive == False))  else 0)
            return getattr(self, '_m_num_placed_after', None)

        def _invalidate_num_placed_after(self):
            del self._m_num_placed_after

    class MetadataHeader(ReadWriteKaitaiStruct):
        """The number of objects, and which of them are fixed to loudspeakers.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.MetadataHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_bits_int_be(2)
            if not self.version == 0:
                raise kaitaistruct.ValidationNotEqualError(0, self.version, self._io, u"/types/metadata_header/seq/0")
            self.object_count = self._io.read_bits_int_be(5)
            if self.object_count == 31:
                pass
                self.more_object_count = self._io.read_bits_int_be(7)

            self.dynamic_only = self._io.read_bits_int_be(1) != 0
            if (not (self.is_mixed)):
                pass
                self.has_lfe = self._io.read_bits_int_be(1) != 0

            if self.is_mixed:
                pass
                self.content = self._io.read_bits_int_be(4)

            if self.has_beds:
                pass
                self.bed_distributable = self._io.read_bits_int_be(1) != 0

            if self.has_beds:
                pass
                self.several_beds = self._io.read_bits_int_be(1) != 0

            if  ((self.has_beds) and (self.several_beds == True)) :
                pass
                self.bed_count = self._io.read_bits_int_be(3)

            if self.has_beds:
                pass
                self.beds = []
                for i in range((self.bed_count + 2 if self.several_beds == True else 1)):
                    _t_beds = ObjectMetadata.Bed((0 if i == 0 else self.beds[i - 1].end_bit), (0 if i == 0 else self.beds[i - 1].num_channels_after), self._io, self, self._root)
                    try:
                        _t_beds._read()
                    finally:
                        self.beds.append(_t_beds)


            if self.has_spatial_format:
                pass
                self.spatial_format = self._io.read_bits_int_be(3)
                if not self.spatial_format <= 5:
                    raise kaitaistruct.ValidationGreaterThanError(5, self.spatial_format, self._io, u"/types/metadata_header/seq/10")

            if self.has_dynamic_count:
                pass
                self.dynamic_count = self._io.read_bits_int_be(5)

            if  ((self.has_dynamic_count) and (self.dynamic_count == 31)) :
                pass
                self.more_dynamic_count = self._io.read_bits_int_be(7)

            if self.has_reserved:
                pass
                self.reserved_size = self._io.read_bits_int_be(4)

            if self.has_reserved:
                pass
                self.reserved = []
                for i in range(self.reserved_size + 1):
                    self.reserved.append(self._io.read_bits_int_be(8))


            self.has_alternate_data = self._io.read_bits_int_be(1) != 0
            self.element_count = self._io.read_bits_int_be(4)
            if self.element_count == 15:
                pass
                self.more_element_count = self._io.read_bits_int_be(5)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.object_count == 31:
                pass

            if (not (self.is_mixed)):
                pass

            if self.is_mixed:
                pass

            if self.has_beds:
                pass

            if self.has_beds:
                pass

            if  ((self.has_beds) and (self.several_beds == True)) :
                pass

            if self.has_beds:
                pass
                for i in range(len(self.beds)):
                    pass
                    self.beds[i]._fetch_instances()


            if self.has_spatial_format:
                pass

            if self.has_dynamic_count:
                pass

            if  ((self.has_dynamic_count) and (self.dynamic_count == 31)) :
                pass

            if self.has_reserved:
                pass

            if self.has_reserved:
                pass
                for i in range(len(self.reserved)):
                    pass


            if self.element_count == 15:
                pass



        def _write__seq(self, io=None):
            super(ObjectMetadata.MetadataHeader, self)._write__seq(io)
            self._io.write_bits_int_be(2, self.version)
            self._io.write_bits_int_be(5, self.object_count)
            if self.object_count == 31:
                pass
                self._io.write_bits_int_be(7, self.more_object_count)

            self._io.write_bits_int_be(1, int(self.dynamic_only))
            if (not (self.is_mixed)):
                pass
                self._io.write_bits_int_be(1, int(self.has_lfe))

            if self.is_mixed:
                pass
                self._io.write_bits_int_be(4, self.content)

            if self.has_beds:
                pass
                self._io.write_bits_int_be(1, int(self.bed_distributable))

            if self.has_beds:
                pass
                self._io.write_bits_int_be(1, int(self.several_beds))

            if  ((self.has_beds) and (self.several_beds == True)) :
                pass
                self._io.write_bits_int_be(3, self.bed_count)

            if self.has_beds:
                pass
                for i in range(len(self.beds)):
                    pass
                    self.beds[i]._write__seq(self._io)


            if self.has_spatial_format:
                pass
                self._io.write_bits_int_be(3, self.spatial_format)

            if self.has_dynamic_count:
                pass
                self._io.write_bits_int_be(5, self.dynamic_count)

            if  ((self.has_dynamic_count) and (self.dynamic_count == 31)) :
                pass
                self._io.write_bits_int_be(7, self.more_dynamic_count)

            if self.has_reserved:
                pass
                self._io.write_bits_int_be(4, self.reserved_size)

            if self.has_reserved:
                pass
                for i in range(len(self.reserved)):
                    pass
                    self._io.write_bits_int_be(8, self.reserved[i])


            self._io.write_bits_int_be(1, int(self.has_alternate_data))
            self._io.write_bits_int_be(4, self.element_count)
            if self.element_count == 15:
                pass
                self._io.write_bits_int_be(5, self.more_element_count)



        def _check(self):
            if not self.version == 0:
                raise kaitaistruct.ValidationNotEqualError(0, self.version, None, u"/types/metadata_header/seq/0")
            if self.object_count == 31:
                pass

            if (not (self.is_mixed)):
                pass

            if self.is_mixed:
                pass

            if self.has_beds:
                pass

            if self.has_beds:
                pass

            if  ((self.has_beds) and (self.several_beds == True)) :
                pass

            if self.has_beds:
                pass
                if len(self.beds) != (self.bed_count + 2 if self.several_beds == True else 1):
                    raise kaitaistruct.ConsistencyError(u"beds", (self.bed_count + 2 if self.several_beds == True else 1), len(self.beds))
                for i in range(len(self.beds)):
                    pass
                    if self.beds[i]._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"beds", self._root, self.beds[i]._root)
                    if self.beds[i]._parent != self:
                        raise kaitaistruct.ConsistencyError(u"beds", self, self.beds[i]._parent)
                    if self.beds[i].start_bit != (0 if i == 0 else self.beds[i - 1].end_bit):
                        raise kaitaistruct.ConsistencyError(u"beds", (0 if i == 0 else self.beds[i - 1].end_bit), self.beds[i].start_bit)
                    if self.beds[i].num_channels_before != (0 if i == 0 else self.beds[i - 1].num_channels_after):
                        raise kaitaistruct.ConsistencyError(u"beds", (0 if i == 0 else self.beds[i - 1].num_channels_after), self.beds[i].num_channels_before)


            if self.has_spatial_format:
                pass
                if not self.spatial_format <= 5:
                    raise kaitaistruct.ValidationGreaterThanError(5, self.spatial_format, None, u"/types/metadata_header/seq/10")

            if self.has_dynamic_count:
                pass

            if  ((self.has_dynamic_count) and (self.dynamic_count == 31)) :
                pass

            if self.has_reserved:
                pass

            if self.has_reserved:
                pass
                if len(self.reserved) != self.reserved_size + 1:
                    raise kaitaistruct.ConsistencyError(u"reserved", self.reserved_size + 1, len(self.reserved))
                for i in range(len(self.reserved)):
                    pass


            if self.element_count == 15:
                pass

            self._dirty = False

        @property
        def has_beds(self):
            """Bit 0 of `content` is set.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_has_beds'):
                return self._m_has_beds

            self._m_has_beds =  ((self.is_mixed) and (self.content & 1 != 0)) 
            return getattr(self, '_m_has_beds', None)

        def _invalidate_has_beds(self):
            del self._m_has_beds
        @property
        def has_dynamic_count(self):
            """Bit 2 of `content` is set.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_has_dynamic_count'):
                return self._m_has_dynamic_count

            self._m_has_dynamic_count =  ((self.is_mixed) and (self.content & 4 != 0)) 
            return getattr(self, '_m_has_dynamic_count', None)

        def _invalidate_has_dynamic_count(self):
            del self._m_has_dynamic_count
        @property
        def has_reserved(self):
            """Bit 3 of `content` is set.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_has_reserved'):
                return self._m_has_reserved

            self._m_has_reserved =  ((self.is_mixed) and (self.content & 8 != 0)) 
            return getattr(self, '_m_has_reserved', None)

        def _invalidate_has_reserved(self):
            del self._m_has_reserved
        @property
        def has_spatial_format(self):
            """Bit 1 of `content` is set.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_has_spatial_format'):
                return self._m_has_spatial_format

            self._m_has_spatial_format =  ((self.is_mixed) and (self.content & 2 != 0)) 
            return getattr(self, '_m_has_spatial_format', None)

        def _invalidate_has_spatial_format(self):
            del self._m_has_spatial_format
        @property
        def is_mixed(self):
            """A mask says what there is.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_is_mixed'):
                return self._m_is_mixed

            self._m_is_mixed = self.dynamic_only == False
            return getattr(self, '_m_is_mixed', None)

        def _invalidate_is_mixed(self):
            del self._m_is_mixed
        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = ((((((((((13 + (7 if self.object_count == 31 else 0)) + (1 if (not (self.is_mixed)) else 0)) + (4 if self.is_mixed else 0)) + (1 + 1 if self.has_beds else 0)) + (3 if  ((self.has_beds) and (self.several_beds == True))  else 0)) + (self.beds[-1].end_bit if self.has_beds else 0)) + (3 if self.has_spatial_format else 0)) + (5 if self.has_dynamic_count else 0)) + (7 if  ((self.has_dynamic_count) and (self.dynamic_count == 31))  else 0)) + (4 + 8 * (self.reserved_size + 1) if self.has_reserved else 0)) + (5 if self.element_count == 15 else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def num_elements(self):
            """Elements that follow.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_elements'):
                return self._m_num_elements

            self._m_num_elements = self.element_count + (self.more_element_count if self.element_count == 15 else 0)
            return getattr(self, '_m_num_elements', None)

        def _invalidate_num_elements(self):
            del self._m_num_elements
        @property
        def num_fixed(self):
            """Objects that have no position of their own. They come first.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_fixed'):
                return self._m_num_fixed

            self._m_num_fixed = ((1 if self.has_lfe == True else 0) if (not (self.is_mixed)) else (self.beds[-1].num_channels_after if self.has_beds else 0) + self.num_spatial)
            return getattr(self, '_m_num_fixed', None)

        def _invalidate_num_fixed(self):
            del self._m_num_fixed
        @property
        def num_objects(self):
            """Objects, bed channels included.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_objects'):
                return self._m_num_objects

            self._m_num_objects = (self.object_count + 1) + (self.more_object_count if self.object_count == 31 else 0)
            return getattr(self, '_m_num_objects', None)

        def _invalidate_num_objects(self):
            del self._m_num_objects
        @property
        def num_spatial(self):
            """Objects of the intermediate spatial format.
            
            .. seealso::
               Not specified; as other implementations read it
            """
            if hasattr(self, '_m_num_spatial'):
                return self._m_num_spatial

            self._m_num_spatial = (0 if (not (self.has_spatial_format)) else (4 if self.spatial_format == 0 else (8 if self.spatial_format == 1 else (10 if self.spatial_format == 2 else (14 if self.spatial_format == 3 else (15 if self.spatial_format == 4 else 30))))))
            return getattr(self, '_m_num_spatial', None)

        def _invalidate_num_spatial(self):
            del self._m_num_spatial

    class ObjectElement(ReadWriteKaitaiStruct):
        """When the updates start, and the values of each object at each.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, num_objects, num_fixed, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.ObjectElement, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_objects = num_objects
            self.num_fixed = num_fixed

        def _read(self):
            self.timing = ObjectMetadata.UpdateTiming(self._io, self, self._root)
            self.timing._read()
            self.blocks = []
            for i in range(self.num_objects * self.timing.num_blocks):
                _t_blocks = ObjectMetadata.ListedBlock(i % self.timing.num_blocks == 0, i // self.timing.num_blocks < self.num_fixed, (0 if i == 0 else self.blocks[i - 1].end_bit), (0 if i == 0 else self.blocks[i - 1].num_placed_after), self._io, self, self._root)
                try:
                    _t_blocks._read()
                finally:
                    self.blocks.append(_t_blocks)

            self._dirty = False


        def _fetch_instances(self):
            pass
            self.timing._fetch_instances()
            for i in range(len(self.blocks)):
                pass
                self.blocks[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(ObjectMetadata.ObjectElement, self)._write__seq(io)
            self.timing._write__seq(self._io)
            for i in range(len(self.blocks)):
                pass
                self.blocks[i]._write__seq(self._io)



        def _check(self):
            if self.timing._root != self._root:
                raise kaitaistruct.ConsistencyError(u"timing", self._root, self.timing._root)
            if self.timing._parent != self:
                raise kaitaistruct.ConsistencyError(u"timing", self, self.timing._parent)
            if len(self.blocks) != self.num_objects * self.timing.num_blocks:
                raise kaitaistruct.ConsistencyError(u"blocks", self.num_objects * self.timing.num_blocks, len(self.blocks))
            for i in range(len(self.blocks)):
                pass
                if self.blocks[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"blocks", self._root, self.blocks[i]._root)
                if self.blocks[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"blocks", self, self.blocks[i]._parent)
                if self.blocks[i].is_first != (i % self.timing.num_blocks == 0):
                    raise kaitaistruct.ConsistencyError(u"blocks", i % self.timing.num_blocks == 0, self.blocks[i].is_first)
                if self.blocks[i].is_fixed != (i // self.timing.num_blocks < self.num_fixed):
                    raise kaitaistruct.ConsistencyError(u"blocks", i // self.timing.num_blocks < self.num_fixed, self.blocks[i].is_fixed)
                if self.blocks[i].start_bit != (0 if i == 0 else self.blocks[i - 1].end_bit):
                    raise kaitaistruct.ConsistencyError(u"blocks", (0 if i == 0 else self.blocks[i - 1].end_bit), self.blocks[i].start_bit)
                if self.blocks[i].num_placed_before != (0 if i == 0 else self.blocks[i - 1].num_placed_after):
                    raise kaitaistruct.ConsistencyError(u"blocks", (0 if i == 0 else self.blocks[i - 1].num_placed_after), self.blocks[i].num_placed_before)

            self._dirty = False

        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = self.timing.num_bits + self.blocks[-1].end_bit
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    class TrimElement(ReadWriteKaitaiStruct):
        """It steers downmixes, and has no bearing on position, gain or size.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, num_objects, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.TrimElement, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_objects = num_objects

        def _read(self):
            self.warp_mode = self._io.read_bits_int_be(2)
            self.reserved = self._io.read_bits_int_be(2)
            self.trim_mode = self._io.read_bits_int_be(2)
            if self.trim_mode == 2:
                pass
                self.layouts = []
                for i in range(9):
                    _t_layouts = ObjectMetadata.LayoutTrim((0 if i == 0 else self.layouts[i - 1].end_bit), self._io, self, self._root)
                    try:
                        _t_layouts._read()
                    finally:
                        self.layouts.append(_t_layouts)


            self.has_object_flags = self._io.read_bits_int_be(1) != 0
            if self.has_object_flags == True:
                pass
                self.trim_is_off = []
                for i in range(self.num_objects):
                    self.trim_is_off.append(self._io.read_bits_int_be(1) != 0)


            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.trim_mode == 2:
                pass
                for i in range(len(self.layouts)):
                    pass
                    self.layouts[i]._fetch_instances()


            if self.has_object_flags == True:
                pass
                for i in range(len(self.trim_is_off)):
                    pass




        def _write__seq(self, io=None):
            super(ObjectMetadata.TrimElement, self)._write__seq(io)
            self._io.write_bits_int_be(2, self.warp_mode)
            self._io.write_bits_int_be(2, self.reserved)
            self._io.write_bits_int_be(2, self.trim_mode)
            if self.trim_mode == 2:
                pass
                for i in range(len(self.layouts)):
                    pass
                    self.layouts[i]._write__seq(self._io)


            self._io.write_bits_int_be(1, int(self.has_object_flags))
            if self.has_object_flags == True:
                pass
                for i in range(len(self.trim_is_off)):
                    pass
                    self._io.write_bits_int_be(1, int(self.trim_is_off[i]))




        def _check(self):
            if self.trim_mode == 2:
                pass
                if len(self.layouts) != 9:
                    raise kaitaistruct.ConsistencyError(u"layouts", 9, len(self.layouts))
                for i in range(len(self.layouts)):
                    pass
                    if self.layouts[i]._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"layouts", self._root, self.layouts[i]._root)
                    if self.layouts[i]._parent != self:
                        raise kaitaistruct.ConsistencyError(u"layouts", self, self.layouts[i]._parent)
                    if self.layouts[i].start_bit != (0 if i == 0 else self.layouts[i - 1].end_bit):
                        raise kaitaistruct.ConsistencyError(u"layouts", (0 if i == 0 else self.layouts[i - 1].end_bit), self.layouts[i].start_bit)


            if self.has_object_flags == True:
                pass
                if len(self.trim_is_off) != self.num_objects:
                    raise kaitaistruct.ConsistencyError(u"trim_is_off", self.num_objects, len(self.trim_is_off))
                for i in range(len(self.trim_is_off)):
                    pass


            self._dirty = False

        @property
        def has_no_trims(self):
            """No object is trimmed.
            
            .. seealso::
               Not specified; as other implementations read it
            """
            if hasattr(self, '_m_has_no_trims'):
                return self._m_has_no_trims

            self._m_has_no_trims = self.trim_mode == 1
            return getattr(self, '_m_has_no_trims', None)

        def _invalidate_has_no_trims(self):
            del self._m_has_no_trims
        @property
        def has_own_trims(self):
            """The trims in `layouts` apply.
            
            .. seealso::
               Not specified; as other implementations read it
            """
            if hasattr(self, '_m_has_own_trims'):
                return self._m_has_own_trims

            self._m_has_own_trims = self.trim_mode == 2
            return getattr(self, '_m_has_own_trims', None)

        def _invalidate_has_own_trims(self):
            del self._m_has_own_trims
        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = (7 + (self.layouts[-1].end_bit if self.trim_mode == 2 else 0)) + (self.num_objects if self.has_object_flags == True else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    class UpdateTiming(ReadWriteKaitaiStruct):
        """A block starts `offset` plus 32 times its `offset_factor` samples after the payload does.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(ObjectMetadata.UpdateTiming, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.offset_code = self._io.read_bits_int_be(2)
            if not self.offset_code <= 2:
                raise kaitaistruct.ValidationGreaterThanError(2, self.offset_code, self._io, u"/types/update_timing/seq/0")
            if self.offset_code == 1:
                pass
                self.offset_index = self._io.read_bits_int_be(2)

            if self.offset_code == 2:
                pass
                self.offset = self._io.read_bits_int_be(5)

            self.block_count = self._io.read_bits_int_be(3)
            self.ramps = []
            for i in range(self.num_blocks):
                _t_ramps = ObjectMetadata.BlockTiming((0 if i == 0 else self.ramps[i - 1].end_bit), self._io, self, self._root)
                try:
                    _t_ramps._read()
                finally:
                    self.ramps.append(_t_ramps)

            self.no_reserved = self._io.read_bits_int_be(1) != 0
            if self.no_reserved == False:
                pass
                self.reserved = self._io.read_bits_int_be(5)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.offset_code == 1:
                pass

            if self.offset_code == 2:
                pass

            for i in range(len(self.ramps)):
                pass
                self.ramps[i]._fetch_instances()

            if self.no_reserved == False:
                pass



        def _write__seq(self, io=None):
            super(ObjectMetadata.UpdateTiming, self)._write__seq(io)
            self._io.write_bits_int_be(2, self.offset_code)
            if self.offset_code == 1:
                pass
                self._io.write_bits_int_be(2, self.offset_index)

            if self.offset_code == 2:
                pass
                self._io.write_bits_int_be(5, self.offset)

            self._io.write_bits_int_be(3, self.block_count)
            for i in range(len(self.ramps)):
                pass
                self.ramps[i]._write__seq(self._io)

            self._io.write_bits_int_be(1, int(self.no_reserved))
            if self.no_reserved == False:
                pass
                self._io.write_bits_int_be(5, self.reserved)



        def _check(self):
            if not self.offset_code <= 2:
                raise kaitaistruct.ValidationGreaterThanError(2, self.offset_code, None, u"/types/update_timing/seq/0")
            if self.offset_code == 1:
                pass

            if self.offset_code == 2:
                pass

            if len(self.ramps) != self.num_blocks:
                raise kaitaistruct.ConsistencyError(u"ramps", self.num_blocks, len(self.ramps))
            for i in range(len(self.ramps)):
                pass
                if self.ramps[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"ramps", self._root, self.ramps[i]._root)
                if self.ramps[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"ramps", self, self.ramps[i]._parent)
                if self.ramps[i].start_bit != (0 if i == 0 else self.ramps[i - 1].end_bit):
                    raise kaitaistruct.ConsistencyError(u"ramps", (0 if i == 0 else self.ramps[i - 1].end_bit), self.ramps[i].start_bit)

            if self.no_reserved == False:
                pass

            self._dirty = False

        @property
        def num_bits(self):
            """Size of this structure, as the sum of the widths of the fields that are present.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = (((6 + (2 if self.offset_code == 1 else 0)) + (5 if self.offset_code == 2 else 0)) + self.ramps[-1].end_bit) + (5 if self.no_reserved == False else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def num_blocks(self):
            """Blocks for each object.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_num_blocks'):
                return self._m_num_blocks

            self._m_num_blocks = self.block_count + 1
            return getattr(self, '_m_num_blocks', None)

        def _invalidate_num_blocks(self):
            del self._m_num_blocks

    @property
    def num_bits(self):
        """Size of this structure, as the sum of the widths of the fields that are present.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        if hasattr(self, '_m_num_bits'):
            return self._m_num_bits

        self._m_num_bits = self.header.num_bits + (self.elements[-1].end_bit if self.header.num_elements > 0 else 0)
        return getattr(self, '_m_num_bits', None)

    def _invalidate_num_bits(self):
        del self._m_num_bits

