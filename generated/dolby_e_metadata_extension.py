# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import bit_run
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DolbyEMetadataExtension(ReadWriteKaitaiStruct):
    """The descrambled metadata for the second half of the frame, without its key.
    
    .. seealso::
       Dolby E frame description, 3.2.5
    """

    class SubsegmentId(IntEnum):
        end = 0
        ac3_xbsi = 1
        ac3_no_xbsi = 2
    def __init__(self, bit_depth, num_words, num_programs, _io=None, _parent=None, _root=None):
        super(DolbyEMetadataExtension, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.bit_depth = bit_depth
        self.num_words = num_words
        self.num_programs = num_programs

    def _read(self):
        self.subsegments = []
        i = 0
        while True:
            _t_subsegments = DolbyEMetadataExtension.Subsegment(self.num_programs, (0 if i == 0 else self.subsegments[i - 1].end_bit), self._io, self, self._root)
            try:
                _t_subsegments._read()
            finally:
                _ = _t_subsegments
                self.subsegments.append(_)
            if _.metadata_extension_subsegment_id == int(DolbyEMetadataExtension.SubsegmentId.end):
                break
            i += 1
        self.reserved_metadata_extension_bits = bit_run.BitRun(self.num_reserved_bits, self._io)
        self.reserved_metadata_extension_bits._read()
        _on = self.bit_depth
        if _on == 16:
            pass
            self.metadata_extension_crc = self._io.read_bits_int_be(16)
        elif _on == 20:
            pass
            self.metadata_extension_crc = self._io.read_bits_int_be(20)
        else:
            pass
            self.metadata_extension_crc = self._io.read_bits_int_be(24)
        self._dirty = False


    def _fetch_instances(self):
        pass
        for i in range(len(self.subsegments)):
            pass
            self.subsegments[i]._fetch_instances()

        self.reserved_metadata_extension_bits._fetch_instances()
        _on = self.bit_depth
        if _on == 16:
            pass
        elif _on == 20:
            pass
        else:
            pass


    def _write__seq(self, io=None):
        super(DolbyEMetadataExtension, self)._write__seq(io)
        for i in range(len(self.subsegments)):
            pass
            self.subsegments[i]._write__seq(self._io)

        self.reserved_metadata_extension_bits._write__seq(self._io)
        _on = self.bit_depth
        if _on == 16:
            pass
            self._io.write_bits_int_be(16, self.metadata_extension_crc)
        elif _on == 20:
            pass
            self._io.write_bits_int_be(20, self.metadata_extension_crc)
        else:
            pass
            self._io.write_bits_int_be(24, self.metadata_extension_crc)


    def _check(self):
        if len(self.subsegments) == 0:
            raise kaitaistruct.ConsistencyError(u"subsegments", 0, len(self.subsegments))
        for i in range(len(self.subsegments)):
            pass
            if self.subsegments[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"subsegments", self._root, self.subsegments[i]._root)
            if self.subsegments[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"subsegments", self, self.subsegments[i]._parent)
            if self.subsegments[i].num_programs != self.num_programs:
                raise kaitaistruct.ConsistencyError(u"subsegments", self.num_programs, self.subsegments[i].num_programs)
            if self.subsegments[i].start_bit != (0 if i == 0 else self.subsegments[i - 1].end_bit):
                raise kaitaistruct.ConsistencyError(u"subsegments", (0 if i == 0 else self.subsegments[i - 1].end_bit), self.subsegments[i].start_bit)
            _ = self.subsegments[i]
            if (_.metadata_extension_subsegment_id == int(DolbyEMetadataExtension.SubsegmentId.end)) != (i == len(self.subsegments) - 1):
                raise kaitaistruct.ConsistencyError(u"subsegments", i == len(self.subsegments) - 1, _.metadata_extension_subsegment_id == int(DolbyEMetadataExtension.SubsegmentId.end))

        if self.reserved_metadata_extension_bits.num_bits != self.num_reserved_bits:
            raise kaitaistruct.ConsistencyError(u"reserved_metadata_extension_bits", self.num_reserved_bits, self.reserved_metadata_extension_bits.num_bits)
        _on = self.bit_depth
        if _on == 16:
            pass
        elif _on == 20:
            pass
        else:
            pass
        self._dirty = False

    class Ac3Program(ReadWriteKaitaiStruct):
        """One program's compression words. Each counts only if its flag in the metadata
        segment is set.
        
        .. seealso::
           Dolby E frame description, 3.2.6
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DolbyEMetadataExtension.Ac3Program, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.ac3_compr2 = self._io.read_bits_int_be(8)
            self.ac3_dynrng5 = self._io.read_bits_int_be(8)
            self.ac3_dynrng6 = self._io.read_bits_int_be(8)
            self.ac3_dynrng7 = self._io.read_bits_int_be(8)
            self.ac3_dynrng8 = self._io.read_bits_int_be(8)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(DolbyEMetadataExtension.Ac3Program, self)._write__seq(io)
            self._io.write_bits_int_be(8, self.ac3_compr2)
            self._io.write_bits_int_be(8, self.ac3_dynrng5)
            self._io.write_bits_int_be(8, self.ac3_dynrng6)
            self._io.write_bits_int_be(8, self.ac3_dynrng7)
            self._io.write_bits_int_be(8, self.ac3_dynrng8)


        def _check(self):
            self._dirty = False


    class Subsegment(ReadWriteKaitaiStruct):
        """One extension subsegment. A kind that is not known is kept as it is.
        
        .. seealso::
           Dolby E frame description, 4.11
        """
        def __init__(self, num_programs, start_bit, _io=None, _parent=None, _root=None):
            super(DolbyEMetadataExtension.Subsegment, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_programs = num_programs
            self.start_bit = start_bit

        def _read(self):
            self.metadata_extension_subsegment_id = self._io.read_bits_int_be(4)
            if self.has_body:
                pass
                self.metadata_extension_subsegment_length = self._io.read_bits_int_be(12)

            if self.is_ac3:
                pass
                self.programs = []
                for i in range(self.num_programs):
                    _t_programs = DolbyEMetadataExtension.Ac3Program(self._io, self, self._root)
                    try:
                        _t_programs._read()
                    finally:
                        self.programs.append(_t_programs)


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
                for i in range(len(self.programs)):
                    pass
                    self.programs[i]._fetch_instances()


            if self.has_body:
                pass
                self.unparsed._fetch_instances()



        def _write__seq(self, io=None):
            super(DolbyEMetadataExtension.Subsegment, self)._write__seq(io)
            self._io.write_bits_int_be(4, self.metadata_extension_subsegment_id)
            if self.has_body:
                pass
                self._io.write_bits_int_be(12, self.metadata_extension_subsegment_length)

            if self.is_ac3:
                pass
                for i in range(len(self.programs)):
                    pass
                    self.programs[i]._write__seq(self._io)


            if self.has_body:
                pass
                self.unparsed._write__seq(self._io)



        def _check(self):
            if self.has_body:
                pass

            if self.is_ac3:
                pass
                if len(self.programs) != self.num_programs:
                    raise kaitaistruct.ConsistencyError(u"programs", self.num_programs, len(self.programs))
                for i in range(len(self.programs)):
                    pass
                    if self.programs[i]._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"programs", self._root, self.programs[i]._root)
                    if self.programs[i]._parent != self:
                        raise kaitaistruct.ConsistencyError(u"programs", self, self.programs[i]._parent)


            if self.has_body:
                pass
                if self.unparsed.num_bits != self.num_unparsed_bits:
                    raise kaitaistruct.ConsistencyError(u"unparsed", self.num_unparsed_bits, self.unparsed.num_bits)

            self._dirty = False

        @property
        def end_bit(self):
            """Bits in the subsegments up to the end of this one. The id takes 4, or 16 with the length.
            
            .. seealso::
               Dolby E frame description, 4.11.2
            """
            if hasattr(self, '_m_end_bit'):
                return self._m_end_bit

            self._m_end_bit = self.start_bit + (16 + self.metadata_extension_subsegment_length if self.has_body else 4)
            return getattr(self, '_m_end_bit', None)

        def _invalidate_end_bit(self):
            del self._m_end_bit
        @property
        def has_body(self):
            """A length and a body follow the id.
            
            .. seealso::
               Dolby E frame description, 4.11.1
            """
            if hasattr(self, '_m_has_body'):
                return self._m_has_body

            self._m_has_body = self.metadata_extension_subsegment_id != int(DolbyEMetadataExtension.SubsegmentId.end)
            return getattr(self, '_m_has_body', None)

        def _invalidate_has_body(self):
            del self._m_has_body
        @property
        def is_ac3(self):
            """The body is AC-3 metadata.
            
            .. seealso::
               Dolby E frame description, 4.11.1
            """
            if hasattr(self, '_m_is_ac3'):
                return self._m_is_ac3

            self._m_is_ac3 =  ((self.metadata_extension_subsegment_id == int(DolbyEMetadataExtension.SubsegmentId.ac3_xbsi)) or (self.metadata_extension_subsegment_id == int(DolbyEMetadataExtension.SubsegmentId.ac3_no_xbsi))) 
            return getattr(self, '_m_is_ac3', None)

        def _invalidate_is_ac3(self):
            del self._m_is_ac3
        @property
        def named_metadata_extension_subsegment_id(self):
            """The code in `metadata_extension_subsegment_id`, by name.
            
            .. seealso::
               Dolby E frame description, 4.11.1
            """
            if hasattr(self, '_m_named_metadata_extension_subsegment_id'):
                return self._m_named_metadata_extension_subsegment_id

            self._m_named_metadata_extension_subsegment_id = KaitaiStream.resolve_enum(DolbyEMetadataExtension.SubsegmentId, self.metadata_extension_subsegment_id)
            return getattr(self, '_m_named_metadata_extension_subsegment_id', None)

        def _invalidate_named_metadata_extension_subsegment_id(self):
            del self._m_named_metadata_extension_subsegment_id
        @property
        def num_unparsed_bits(self):
            """Bits of the body that no field takes. Negative if the fields overrun it.
            
            .. seealso::
               Dolby E frame description, 4.11.2
            """
            if hasattr(self, '_m_num_unparsed_bits'):
                return self._m_num_unparsed_bits

            self._m_num_unparsed_bits = (self.metadata_extension_subsegment_length - (40 * self.num_programs if self.is_ac3 else 0) if self.has_body else 0)
            return getattr(self, '_m_num_unparsed_bits', None)

        def _invalidate_num_unparsed_bits(self):
            del self._m_num_unparsed_bits

    @property
    def num_reserved_bits(self):
        """What the subsegments leave of the segment. Negative if they overrun it.
        
        .. seealso::
           Dolby E frame description, 4.12.1
        """
        if hasattr(self, '_m_num_reserved_bits'):
            return self._m_num_reserved_bits

        self._m_num_reserved_bits = self.num_words * self.bit_depth - self.subsegments[-1].end_bit
        return getattr(self, '_m_num_reserved_bits', None)

    def _invalidate_num_reserved_bits(self):
        del self._m_num_reserved_bits

