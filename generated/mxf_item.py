# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class MxfItem(ReadWriteKaitaiStruct):
    """An MXF file is a run of items, each a key, a length and a value. The root is the key and the
    length. The types are the values that frame the essence, which is MXF's word for pictures and
    sound. The layouts were taken from real files and other implementations; the standards' texts were
    not at hand.
    
    .. seealso::
       SMPTE ST 336, key-length-value coding
    """

    class CategoryCode(IntEnum):
        metadata_element = 257
        essence_element = 258
        variable_length_pack = 516
        defined_length_pack = 517
        local_set = 595
        label_value = 1025

    class EssenceKind(IntEnum):
        package_system = 4
        package_picture = 5
        package_sound = 6
        system = 20
        picture = 21
        sound = 22

    class GroupCode(IntEnum):
        language = 50397442
        uncompressed_sound = 67240449
        compressed_sound = 67240450
        metadata_set = 218169601
        file_structure = 218169857
        generic_container = 218170113

    class PartitionStatus(IntEnum):
        open_incomplete = 1
        closed_incomplete = 2
        open_complete = 3
        closed_complete = 4

    class SoundWrapping(IntEnum):
        wave_frame = 1
        wave_clip = 2
        aes3_frame = 3
        aes3_clip = 4
        d10 = 16

    class StructureKind(IntEnum):
        header = 2
        body = 3
        footer = 4
        primer = 5
        index_segment = 16
        random_index = 17
    def __init__(self, _io=None, _parent=None, _root=None):
        super(MxfItem, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.key = MxfItem.Label(self._io, self, self._root)
        self.key._read()
        self.length = MxfItem.BerLength(self._io, self, self._root)
        self.length._read()
        self._dirty = False


    def _fetch_instances(self):
        pass
        self.key._fetch_instances()
        self.length._fetch_instances()


    def _write__seq(self, io=None):
        super(MxfItem, self)._write__seq(io)
        self.key._write__seq(self._io)
        self.length._write__seq(self._io)


    def _check(self):
        if self.key._root != self._root:
            raise kaitaistruct.ConsistencyError(u"key", self._root, self.key._root)
        if self.key._parent != self:
            raise kaitaistruct.ConsistencyError(u"key", self, self.key._parent)
        if self.length._root != self._root:
            raise kaitaistruct.ConsistencyError(u"length", self._root, self.length._root)
        if self.length._parent != self:
            raise kaitaistruct.ConsistencyError(u"length", self, self.length._parent)
        self._dirty = False

    class BerLength(ReadWriteKaitaiStruct):
        """A length in one byte, or in as many as its first byte announces.
        
        .. seealso::
           SMPTE ST 336, lengths
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfItem.BerLength, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.is_long = self._io.read_bits_int_be(1) != 0
            self.count = self._io.read_bits_int_be(7)
            if self.is_long:
                pass
                self.octets = self._io.read_bytes(self.count)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.is_long:
                pass



        def _write__seq(self, io=None):
            super(MxfItem.BerLength, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.is_long))
            self._io.write_bits_int_be(7, self.count)
            if self.is_long:
                pass
                self._io.write_bytes(self.octets)



        def _check(self):
            if self.is_long:
                pass
                if len(self.octets) != self.count:
                    raise kaitaistruct.ConsistencyError(u"octets", self.count, len(self.octets))

            self._dirty = False

        @property
        def most_octets(self):
            """No length has more.
            
            .. seealso::
               SMPTE ST 336, lengths
            """
            if hasattr(self, '_m_most_octets'):
                return self._m_most_octets

            self._m_most_octets = 8
            return getattr(self, '_m_most_octets', None)

        def _invalidate_most_octets(self):
            del self._m_most_octets

    class EncryptedTriplet(ReadWriteKaitaiStruct):
        """The start of an encrypted element.
        
        .. seealso::
           SMPTE ST 429-6, encrypted triplet
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfItem.EncryptedTriplet, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.len_context = MxfItem.BerLength(self._io, self, self._root)
            self.len_context._read()
            self.context = self._io.read_bytes(16)
            self.len_plain_offset = MxfItem.BerLength(self._io, self, self._root)
            self.len_plain_offset._read()
            self.plain_offset = self._io.read_bytes(8)
            self.len_source_key = MxfItem.BerLength(self._io, self, self._root)
            self.len_source_key._read()
            self.source_key = MxfItem.Label(self._io, self, self._root)
            self.source_key._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.len_context._fetch_instances()
            self.len_plain_offset._fetch_instances()
            self.len_source_key._fetch_instances()
            self.source_key._fetch_instances()


        def _write__seq(self, io=None):
            super(MxfItem.EncryptedTriplet, self)._write__seq(io)
            self.len_context._write__seq(self._io)
            self._io.write_bytes(self.context)
            self.len_plain_offset._write__seq(self._io)
            self._io.write_bytes(self.plain_offset)
            self.len_source_key._write__seq(self._io)
            self.source_key._write__seq(self._io)


        def _check(self):
            if self.len_context._root != self._root:
                raise kaitaistruct.ConsistencyError(u"len_context", self._root, self.len_context._root)
            if self.len_context._parent != self:
                raise kaitaistruct.ConsistencyError(u"len_context", self, self.len_context._parent)
            if len(self.context) != 16:
                raise kaitaistruct.ConsistencyError(u"context", 16, len(self.context))
            if self.len_plain_offset._root != self._root:
                raise kaitaistruct.ConsistencyError(u"len_plain_offset", self._root, self.len_plain_offset._root)
            if self.len_plain_offset._parent != self:
                raise kaitaistruct.ConsistencyError(u"len_plain_offset", self, self.len_plain_offset._parent)
            if len(self.plain_offset) != 8:
                raise kaitaistruct.ConsistencyError(u"plain_offset", 8, len(self.plain_offset))
            if self.len_source_key._root != self._root:
                raise kaitaistruct.ConsistencyError(u"len_source_key", self._root, self.len_source_key._root)
            if self.len_source_key._parent != self:
                raise kaitaistruct.ConsistencyError(u"len_source_key", self, self.len_source_key._parent)
            if self.source_key._root != self._root:
                raise kaitaistruct.ConsistencyError(u"source_key", self._root, self.source_key._root)
            if self.source_key._parent != self:
                raise kaitaistruct.ConsistencyError(u"source_key", self, self.source_key._parent)
            self._dirty = False

        @property
        def item(self):
            """The last four bytes of its key.
            
            .. seealso::
               SMPTE ST 429-6, encrypted triplet
            """
            if hasattr(self, '_m_item'):
                return self._m_item

            self._m_item = 41812224
            return getattr(self, '_m_item', None)

        def _invalidate_item(self):
            del self._m_item

    class EssenceItem(ReadWriteKaitaiStruct):
        """The last four bytes of a key in the group `generic_container`.
        
        .. seealso::
           SMPTE ST 379-1, essence element keys
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfItem.EssenceItem, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.kind = KaitaiStream.resolve_enum(MxfItem.EssenceKind, self._io.read_u1())
            self.count = self._io.read_u1()
            self.wrapping = KaitaiStream.resolve_enum(MxfItem.SoundWrapping, self._io.read_u1())
            self.number = self._io.read_u1()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MxfItem.EssenceItem, self)._write__seq(io)
            self._io.write_u1(int(self.kind))
            self._io.write_u1(self.count)
            self._io.write_u1(int(self.wrapping))
            self._io.write_u1(self.number)


        def _check(self):
            self._dirty = False


    class IndexPackEnd(ReadWriteKaitaiStruct):
        """The last bytes of a file that ends with a random index pack.
        
        .. seealso::
           SMPTE ST 377-1, random index pack
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfItem.IndexPackEnd, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.body_sid = self._io.read_u4be()
            self.last_partition = self._io.read_u8be()
            self.len_pack = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MxfItem.IndexPackEnd, self)._write__seq(io)
            self._io.write_u4be(self.body_sid)
            self._io.write_u8be(self.last_partition)
            self._io.write_u4be(self.len_pack)


        def _check(self):
            self._dirty = False


    class Label(ReadWriteKaitaiStruct):
        """A universal label, as a key or as a value.
        
        .. seealso::
           SMPTE ST 336, universal labels
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfItem.Label, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.prefix = self._io.read_u4be()
            self.category = KaitaiStream.resolve_enum(MxfItem.CategoryCode, self._io.read_u2be())
            self.structure = self._io.read_u1()
            self.version = self._io.read_u1()
            self.group = KaitaiStream.resolve_enum(MxfItem.GroupCode, self._io.read_u4be())
            self.item = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MxfItem.Label, self)._write__seq(io)
            self._io.write_u4be(self.prefix)
            self._io.write_u2be(int(self.category))
            self._io.write_u1(self.structure)
            self._io.write_u1(self.version)
            self._io.write_u4be(int(self.group))
            self._io.write_u4be(self.item)


        def _check(self):
            self._dirty = False

        @property
        def smpte_prefix(self):
            """Opens every registered label.
            
            .. seealso::
               SMPTE ST 336, universal labels
            """
            if hasattr(self, '_m_smpte_prefix'):
                return self._m_smpte_prefix

            self._m_smpte_prefix = 101591860
            return getattr(self, '_m_smpte_prefix', None)

        def _invalidate_smpte_prefix(self):
            del self._m_smpte_prefix

    class Partition(ReadWriteKaitaiStruct):
        """The start of a partition pack. A file has a header partition, any number of body partitions, and a footer.
        
        .. seealso::
           SMPTE ST 377-1, partition pack
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfItem.Partition, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.major_version = self._io.read_u2be()
            self.minor_version = self._io.read_u2be()
            self.kag_size = self._io.read_u4be()
            self.this_partition = self._io.read_u8be()
            self.previous_partition = self._io.read_u8be()
            self.footer_partition = self._io.read_u8be()
            self.header_byte_count = self._io.read_u8be()
            self.index_byte_count = self._io.read_u8be()
            self.index_sid = self._io.read_u4be()
            self.body_offset = self._io.read_u8be()
            self.body_sid = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MxfItem.Partition, self)._write__seq(io)
            self._io.write_u2be(self.major_version)
            self._io.write_u2be(self.minor_version)
            self._io.write_u4be(self.kag_size)
            self._io.write_u8be(self.this_partition)
            self._io.write_u8be(self.previous_partition)
            self._io.write_u8be(self.footer_partition)
            self._io.write_u8be(self.header_byte_count)
            self._io.write_u8be(self.index_byte_count)
            self._io.write_u4be(self.index_sid)
            self._io.write_u8be(self.body_offset)
            self._io.write_u4be(self.body_sid)


        def _check(self):
            self._dirty = False


    class StructureItem(ReadWriteKaitaiStruct):
        """The last four bytes of a key in the group `file_structure`.
        
        .. seealso::
           SMPTE ST 377-1, partition pack
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfItem.StructureItem, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.kind = KaitaiStream.resolve_enum(MxfItem.StructureKind, self._io.read_u1())
            self.status = KaitaiStream.resolve_enum(MxfItem.PartitionStatus, self._io.read_u1())
            self.reserved = self._io.read_u1()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MxfItem.StructureItem, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_u1(int(self.kind))
            self._io.write_u1(int(self.status))
            self._io.write_u1(self.reserved)


        def _check(self):
            self._dirty = False


    class SystemPack(ReadWriteKaitaiStruct):
        """The start of the system item that opens each frame in D-10 and XDCAM files.
        
        .. seealso::
           SMPTE ST 385, system metadata pack
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MxfItem.SystemPack, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.bitmap = self._io.read_u1()
            self.rate = self._io.read_u1()
            self.package_type = self._io.read_u1()
            self.channel_handle = self._io.read_u2be()
            self.continuity_count = self._io.read_u2be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MxfItem.SystemPack, self)._write__seq(io)
            self._io.write_u1(self.bitmap)
            self._io.write_u1(self.rate)
            self._io.write_u1(self.package_type)
            self._io.write_u2be(self.channel_handle)
            self._io.write_u2be(self.continuity_count)


        def _check(self):
            self._dirty = False

        @property
        def item(self):
            """The last four bytes of its key.
            
            .. seealso::
               SMPTE ST 385, system metadata pack
            """
            if hasattr(self, '_m_item'):
                return self._m_item

            self._m_item = 67174656
            return getattr(self, '_m_item', None)

        def _invalidate_item(self):
            del self._m_item


