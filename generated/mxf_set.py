# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class MxfSet(ReadWriteKaitaiStruct):
    """The value of an item in the category `local_set`. Sets refer to each other by their
    `instance_uid`. A material package is the programme as it plays, and its clips lead to the tracks
    of a source package, which describe what is stored. An integer property is big-endian and fills
    its value.
    
    .. seealso::
       SMPTE ST 377-1, local sets
    """

    class LabelledProperty(IntEnum):
        spoken_language = 51707904
        sub_descriptors = 101711872

    class SetKind(IntEnum):
        essence_group = 5
        filler = 9
        sequence = 15
        source_clip = 17
        timecode = 20
        essence_container_data = 35
        material_package = 54
        source_package = 55
        sound_descriptor = 66
        multiple_descriptor = 68
        aes3_descriptor = 71
        wave_descriptor = 72
        mpeg_audio_descriptor = 94
        iab_descriptor = 123

    class SoundCodingItem(IntEnum):
        pcm = 16777216
        a_law = 50397440
        ac3 = 50462976
        mpeg1_layer1 = 50463744
        mpeg1_layer2 = 50464000
        mpeg2_layer1 = 50464256
        dolby_e = 50469888
        aac = 50528512
        mpeg4_aac = 67305728
        big_endian_pcm = 2113929216

    class TagCode(IntEnum):
        data_definition = 513
        duration = 514
        choices = 1281
        components = 4097
        source_package_id = 4353
        source_track_id = 4354
        start_position = 4609
        start_timecode = 5377
        timecode_base = 5378
        drop_frame = 5379
        linked_package_id = 9985
        locators = 12033
        linked_track_id = 12294
        instance_uid = 15370
        quantization_bits = 15617
        audio_sampling_rate = 15619
        sound_coding = 15622
        channel_count = 15623
        block_align = 15626
        fixed_channel_status = 15633
        file_descriptors = 16129
        body_sid = 16135
        package_id = 17409
        tracks = 17411
        descriptor = 18177
        track_id = 18433
        track_name = 18434
        sequence = 18435
        track_number = 18436
        edit_rate = 19201
        origin = 19202
        archive_checksums = 65535
    def __init__(self, _io=None, _parent=None, _root=None):
        super(MxfSet, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.properties = []
        i = 0
        while not self._io.is_eof():
            _t_properties = MxfSet.Property(self._io, self, self._root)
            try:
                _t_properties._read()
            finally:
                self.properties.append(_t_properties)
            i += 1

        self._dirty = False


    def _fetch_instances(self):
        pass
        for i in range(len(self.properties)):
            pass
            self.properties[i]._fetch_instances()



    def _write__seq(self, io=None):
        super(MxfSet, self)._write__seq(io)
        for i in range(len(self.properties)):
            pass
            if self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"properties", 0, self._io.size() - self._io.pos())
            self.properties[i]._write__seq(self._io)

        if not self._io.is_eof():
            raise kaitaistruct.ConsistencyError(u"properties", 0, self._io.size() - self._io.pos())


    def _check(self):
        for i in range(len(self.properties)):
            pass
            if self.properties[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"properties", self._root, self.properties[i]._root)
            if self.properties[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"properties", self, self.properties[i]._parent)

        self._dirty = False

    class Batch(ReadWriteKaitaiStruct):
        """A list, as in the primer and in a property that refers to several sets.
        
        .. seealso::
           SMPTE ST 377-1, batches and arrays
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfSet.Batch, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.num_entries = self._io.read_u4be()
            self.len_entry = self._io.read_u4be()
            if not self.len_entry >= 1:
                raise kaitaistruct.ValidationLessThanError(1, self.len_entry, self._io, u"/types/batch/seq/1")
            self.entries = []
            for i in range(self.num_entries):
                self.entries.append(self._io.read_bytes(self.len_entry))

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.entries)):
                pass



        def _write__seq(self, io=None):
            super(MxfSet.Batch, self)._write__seq(io)
            self._io.write_u4be(self.num_entries)
            self._io.write_u4be(self.len_entry)
            for i in range(len(self.entries)):
                pass
                self._io.write_bytes(self.entries[i])



        def _check(self):
            if not self.len_entry >= 1:
                raise kaitaistruct.ValidationLessThanError(1, self.len_entry, None, u"/types/batch/seq/1")
            if len(self.entries) != self.num_entries:
                raise kaitaistruct.ConsistencyError(u"entries", self.num_entries, len(self.entries))
            for i in range(len(self.entries)):
                pass
                if len(self.entries[i]) != self.len_entry:
                    raise kaitaistruct.ConsistencyError(u"entries", self.len_entry, len(self.entries[i]))

            self._dirty = False


    class DataDefinition(ReadWriteKaitaiStruct):
        """The label that says what a track holds.
        
        .. seealso::
           SMPTE ST 377-1, data definitions
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfSet.DataDefinition, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.label_start = self._io.read_bytes(8)
            self.group = self._io.read_u4be()
            self.item = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MxfSet.DataDefinition, self)._write__seq(io)
            self._io.write_bytes(self.label_start)
            self._io.write_u4be(self.group)
            self._io.write_u4be(self.item)


        def _check(self):
            if len(self.label_start) != 8:
                raise kaitaistruct.ConsistencyError(u"label_start", 8, len(self.label_start))
            self._dirty = False

        @property
        def essence_group(self):
            """In `group`, for essence.
            
            .. seealso::
               SMPTE ST 377-1, data definitions
            """
            if hasattr(self, '_m_essence_group'):
                return self._m_essence_group

            self._m_essence_group = 16974338
            return getattr(self, '_m_essence_group', None)

        def _invalidate_essence_group(self):
            del self._m_essence_group
        @property
        def picture_item(self):
            """In `item`.
            
            .. seealso::
               SMPTE ST 377-1, data definitions
            """
            if hasattr(self, '_m_picture_item'):
                return self._m_picture_item

            self._m_picture_item = 16777216
            return getattr(self, '_m_picture_item', None)

        def _invalidate_picture_item(self):
            del self._m_picture_item
        @property
        def sound_item(self):
            """In `item`.
            
            .. seealso::
               SMPTE ST 377-1, data definitions
            """
            if hasattr(self, '_m_sound_item'):
                return self._m_sound_item

            self._m_sound_item = 33554432
            return getattr(self, '_m_sound_item', None)

        def _invalidate_sound_item(self):
            del self._m_sound_item
        @property
        def timecode_group(self):
            """In `group`, for timecode and other metadata.
            
            .. seealso::
               SMPTE ST 377-1, data definitions
            """
            if hasattr(self, '_m_timecode_group'):
                return self._m_timecode_group

            self._m_timecode_group = 16974337
            return getattr(self, '_m_timecode_group', None)

        def _invalidate_timecode_group(self):
            del self._m_timecode_group

    class PrimerEntry(ReadWriteKaitaiStruct):
        """An entry of the primer's batch.
        
        .. seealso::
           SMPTE ST 377-1, primer pack
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfSet.PrimerEntry, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.tag = self._io.read_u2be()
            self.label_start = self._io.read_bytes(8)
            self.group = self._io.read_u4be()
            self.item = KaitaiStream.resolve_enum(MxfSet.LabelledProperty, self._io.read_u4be())
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MxfSet.PrimerEntry, self)._write__seq(io)
            self._io.write_u2be(self.tag)
            self._io.write_bytes(self.label_start)
            self._io.write_u4be(self.group)
            self._io.write_u4be(int(self.item))


        def _check(self):
            if len(self.label_start) != 8:
                raise kaitaistruct.ConsistencyError(u"label_start", 8, len(self.label_start))
            self._dirty = False


    class Property(ReadWriteKaitaiStruct):
        """One property of a set.
        
        .. seealso::
           SMPTE ST 377-1, local sets
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfSet.Property, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.tag = KaitaiStream.resolve_enum(MxfSet.TagCode, self._io.read_u2be())
            self.len_value = self._io.read_u2be()
            self.value = self._io.read_bytes(self.len_value)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MxfSet.Property, self)._write__seq(io)
            self._io.write_u2be(int(self.tag))
            self._io.write_u2be(self.len_value)
            self._io.write_bytes(self.value)


        def _check(self):
            if len(self.value) != self.len_value:
                raise kaitaistruct.ConsistencyError(u"value", self.len_value, len(self.value))
            self._dirty = False


    class Rational(ReadWriteKaitaiStruct):
        """A rate.
        
        .. seealso::
           SMPTE ST 377-1, data types
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfSet.Rational, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.numerator = self._io.read_u4be()
            self.denominator = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MxfSet.Rational, self)._write__seq(io)
            self._io.write_u4be(self.numerator)
            self._io.write_u4be(self.denominator)


        def _check(self):
            self._dirty = False


    class SetItem(ReadWriteKaitaiStruct):
        """The last four bytes of a set's key.
        
        .. seealso::
           SMPTE ST 377-1, structural metadata
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfSet.SetItem, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.family = self._io.read_u2be()
            self.kind = KaitaiStream.resolve_enum(MxfSet.SetKind, self._io.read_u1())
            self.reserved = self._io.read_u1()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MxfSet.SetItem, self)._write__seq(io)
            self._io.write_u2be(self.family)
            self._io.write_u1(int(self.kind))
            self._io.write_u1(self.reserved)


        def _check(self):
            self._dirty = False

        @property
        def structural(self):
            """In `family`.
            
            .. seealso::
               SMPTE ST 377-1, structural metadata
            """
            if hasattr(self, '_m_structural'):
                return self._m_structural

            self._m_structural = 257
            return getattr(self, '_m_structural', None)

        def _invalidate_structural(self):
            del self._m_structural


