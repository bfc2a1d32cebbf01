# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class WavHeader(ReadWriteKaitaiStruct):
    """Everything before the first sample: the file header, each chunk up to the audio, and
    the header of the `data` chunk.
    
    .. seealso::
       Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
    """

    class ChunkId(IntEnum):
        md5 = 540361805
        fmt = 544501094
        idx1 = 829973609
        ds64 = 875983716
        junk = 1263424842
        chna = 1634625635
        data = 1635017060
        axml = 1819113569
        bext = 1954047330

    class FileId(IntEnum):
        rf64 = 875972178
        bw64 = 875976514
        riff = 1179011410
        rifx = 1481001298

    class FormatTag(IntEnum):
        pcm = 1
        adpcm = 2
        ieee_float = 3
        alaw = 6
        mulaw = 7
        mpeg = 80
        mpeg_layer3 = 85
        ac3_spdif = 146
        ac3 = 8192
        dts = 8193
        extensible = 65534

    class Speaker(IntEnum):
        front_left = 0
        front_right = 1
        front_center = 2
        low_frequency = 3
        back_left = 4
        back_right = 5
        front_left_of_center = 6
        front_right_of_center = 7
        back_center = 8
        side_left = 9
        side_right = 10
        top_center = 11
        top_front_left = 12
        top_front_center = 13
        top_front_right = 14
        top_back_left = 15
        top_back_center = 16
        top_back_right = 17

    class TagMark(IntEnum):
        id3v2 = 3359817
        id3v1 = 4669780
    def __init__(self, _io=None, _parent=None, _root=None):
        super(WavHeader, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.riff = WavHeader.RiffHeader(self._io, self, self._root)
        self.riff._read()
        self.chunks = []
        i = 0
        while True:
            _t_chunks = WavHeader.Chunk(self._io, self, self._root)
            try:
                _t_chunks._read()
            finally:
                _ = _t_chunks
                self.chunks.append(_)
            if _.header.id == int(WavHeader.ChunkId.data):
                break
            i += 1
        self._dirty = False


    def _fetch_instances(self):
        pass
        self.riff._fetch_instances()
        for i in range(len(self.chunks)):
            pass
            self.chunks[i]._fetch_instances()



    def _write__seq(self, io=None):
        super(WavHeader, self)._write__seq(io)
        self.riff._write__seq(self._io)
        for i in range(len(self.chunks)):
            pass
            self.chunks[i]._write__seq(self._io)



    def _check(self):
        if self.riff._root != self._root:
            raise kaitaistruct.ConsistencyError(u"riff", self._root, self.riff._root)
        if self.riff._parent != self:
            raise kaitaistruct.ConsistencyError(u"riff", self, self.riff._parent)
        if len(self.chunks) == 0:
            raise kaitaistruct.ConsistencyError(u"chunks", 0, len(self.chunks))
        for i in range(len(self.chunks)):
            pass
            if self.chunks[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"chunks", self._root, self.chunks[i]._root)
            if self.chunks[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"chunks", self, self.chunks[i]._parent)
            _ = self.chunks[i]
            if (_.header.id == int(WavHeader.ChunkId.data)) != (i == len(self.chunks) - 1):
                raise kaitaistruct.ConsistencyError(u"chunks", i == len(self.chunks) - 1, _.header.id == int(WavHeader.ChunkId.data))

        self._dirty = False

    class BextChunk(ReadWriteKaitaiStruct):
        """The body of `bext`, which makes a WAV file a BWF.
        
        .. seealso::
           EBU Tech 3285, broadcast audio extension chunk
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(WavHeader.BextChunk, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.description = self._io.read_bytes(256)
            self.originator = self._io.read_bytes(32)
            self.originator_reference = self._io.read_bytes(32)
            self.origination_date = self._io.read_bytes(10)
            self.origination_time = self._io.read_bytes(8)
            self.time_reference_low = self._io.read_u4le()
            self.time_reference_high = self._io.read_u4le()
            self.version = self._io.read_u2le()
            self.later_fields = self._io.read_bytes(254)
            self.coding_history = self._io.read_bytes_full()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(WavHeader.BextChunk, self)._write__seq(io)
            self._io.write_bytes(self.description)
            self._io.write_bytes(self.originator)
            self._io.write_bytes(self.originator_reference)
            self._io.write_bytes(self.origination_date)
            self._io.write_bytes(self.origination_time)
            self._io.write_u4le(self.time_reference_low)
            self._io.write_u4le(self.time_reference_high)
            self._io.write_u2le(self.version)
            self._io.write_bytes(self.later_fields)
            self._io.write_bytes(self.coding_history)
            if not self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"coding_history", 0, self._io.size() - self._io.pos())


        def _check(self):
            if len(self.description) != 256:
                raise kaitaistruct.ConsistencyError(u"description", 256, len(self.description))
            if len(self.originator) != 32:
                raise kaitaistruct.ConsistencyError(u"originator", 32, len(self.originator))
            if len(self.originator_reference) != 32:
                raise kaitaistruct.ConsistencyError(u"originator_reference", 32, len(self.originator_reference))
            if len(self.origination_date) != 10:
                raise kaitaistruct.ConsistencyError(u"origination_date", 10, len(self.origination_date))
            if len(self.origination_time) != 8:
                raise kaitaistruct.ConsistencyError(u"origination_time", 8, len(self.origination_time))
            if len(self.later_fields) != 254:
                raise kaitaistruct.ConsistencyError(u"later_fields", 254, len(self.later_fields))
            self._dirty = False


    class ChnaChunk(ReadWriteKaitaiStruct):
        """The start of the body of `chna`, which ties tracks to the ADM metadata. Its entries follow.
        
        .. seealso::
           ITU-R BS.2088, chna chunk
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(WavHeader.ChnaChunk, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.track_count = self._io.read_u2le()
            self.entry_count = self._io.read_u2le()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(WavHeader.ChnaChunk, self)._write__seq(io)
            self._io.write_u2le(self.track_count)
            self._io.write_u2le(self.entry_count)


        def _check(self):
            self._dirty = False


    class ChnaEntry(ReadWriteKaitaiStruct):
        """What one channel holds, by the ids in `axml` or in the common definitions of ITU-R BS.2094.
        
        .. seealso::
           ITU-R BS.2088, chna chunk
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(WavHeader.ChnaEntry, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.track = self._io.read_u2le()
            self.track_uid = self._io.read_bytes(12)
            self.track_format = self._io.read_bytes(14)
            self.pack_format = self._io.read_bytes(11)
            self.pad = self._io.read_u1()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(WavHeader.ChnaEntry, self)._write__seq(io)
            self._io.write_u2le(self.track)
            self._io.write_bytes(self.track_uid)
            self._io.write_bytes(self.track_format)
            self._io.write_bytes(self.pack_format)
            self._io.write_u1(self.pad)


        def _check(self):
            if len(self.track_uid) != 12:
                raise kaitaistruct.ConsistencyError(u"track_uid", 12, len(self.track_uid))
            if len(self.track_format) != 14:
                raise kaitaistruct.ConsistencyError(u"track_format", 14, len(self.track_format))
            if len(self.pack_format) != 11:
                raise kaitaistruct.ConsistencyError(u"pack_format", 11, len(self.pack_format))
            self._dirty = False


    class Chunk(ReadWriteKaitaiStruct):
        """One chunk. The body of `data` is left in the stream.
        
        .. seealso::
           Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(WavHeader.Chunk, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.header = WavHeader.ChunkHeader(self._io, self, self._root)
            self.header._read()
            if self.header.id == int(WavHeader.ChunkId.fmt):
                pass
                self._raw_format = self._io.read_bytes(self.header.len_body)
                _io__raw_format = KaitaiStream(BytesIO(self._raw_format))
                self.format = WavHeader.FormatChunk(_io__raw_format, self, self._root)
                self.format._read()

            if self.header.id == int(WavHeader.ChunkId.ds64):
                pass
                self._raw_sizes = self._io.read_bytes(self.header.len_body)
                _io__raw_sizes = KaitaiStream(BytesIO(self._raw_sizes))
                self.sizes = WavHeader.Ds64Chunk(_io__raw_sizes, self, self._root)
                self.sizes._read()

            if  ((self.header.id != int(WavHeader.ChunkId.fmt)) and (self.header.id != int(WavHeader.ChunkId.ds64)) and (self.header.id != int(WavHeader.ChunkId.data))) :
                pass
                self.body = self._io.read_bytes(self.header.len_body)

            if  ((self.header.id != int(WavHeader.ChunkId.data)) and (self.header.len_body % 2 == 1)) :
                pass
                self.pad = self._io.read_u1()

            self._dirty = False


        def _fetch_instances(self):
            pass
            self.header._fetch_instances()
            if self.header.id == int(WavHeader.ChunkId.fmt):
                pass
                self.format._fetch_instances()

            if self.header.id == int(WavHeader.ChunkId.ds64):
                pass
                self.sizes._fetch_instances()

            if  ((self.header.id != int(WavHeader.ChunkId.fmt)) and (self.header.id != int(WavHeader.ChunkId.ds64)) and (self.header.id != int(WavHeader.ChunkId.data))) :
                pass

            if  ((self.header.id != int(WavHeader.ChunkId.data)) and (self.header.len_body % 2 == 1)) :
                pass



        def _write__seq(self, io=None):
            super(WavHeader.Chunk, self)._write__seq(io)
            self.header._write__seq(self._io)
            if self.header.id == int(WavHeader.ChunkId.fmt):
                pass
                _io__raw_format = KaitaiStream(BytesIO(bytearray(self.header.len_body)))
                self._io.add_child_stream(_io__raw_format)
                _pos2 = self._io.pos()
                self._io.seek(self._io.pos() + (self.header.len_body))
                def handler(parent, _io__raw_format=_io__raw_format):
                    self._raw_format = _io__raw_format.to_byte_array()
                    if len(self._raw_format) != self.header.len_body:
                        raise kaitaistruct.ConsistencyError(u"raw(format)", self.header.len_body, len(self._raw_format))
                    parent.write_bytes(self._raw_format)
                _io__raw_format.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
                self.format._write__seq(_io__raw_format)

            if self.header.id == int(WavHeader.ChunkId.ds64):
                pass
                _io__raw_sizes = KaitaiStream(BytesIO(bytearray(self.header.len_body)))
                self._io.add_child_stream(_io__raw_sizes)
                _pos2 = self._io.pos()
                self._io.seek(self._io.pos() + (self.header.len_body))
                def handler(parent, _io__raw_sizes=_io__raw_sizes):
                    self._raw_sizes = _io__raw_sizes.to_byte_array()
                    if len(self._raw_sizes) != self.header.len_body:
                        raise kaitaistruct.ConsistencyError(u"raw(sizes)", self.header.len_body, len(self._raw_sizes))
                    parent.write_bytes(self._raw_sizes)
                _io__raw_sizes.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
                self.sizes._write__seq(_io__raw_sizes)

            if  ((self.header.id != int(WavHeader.ChunkId.fmt)) and (self.header.id != int(WavHeader.ChunkId.ds64)) and (self.header.id != int(WavHeader.ChunkId.data))) :
                pass
                self._io.write_bytes(self.body)

            if  ((self.header.id != int(WavHeader.ChunkId.data)) and (self.header.len_body % 2 == 1)) :
                pass
                self._io.write_u1(self.pad)



        def _check(self):
            if self.header._root != self._root:
                raise kaitaistruct.ConsistencyError(u"header", self._root, self.header._root)
            if self.header._parent != self:
                raise kaitaistruct.ConsistencyError(u"header", self, self.header._parent)
            if self.header.id == int(WavHeader.ChunkId.fmt):
                pass
                if self.format._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"format", self._root, self.format._root)
                if self.format._parent != self:
                    raise kaitaistruct.ConsistencyError(u"format", self, self.format._parent)

            if self.header.id == int(WavHeader.ChunkId.ds64):
                pass
                if self.sizes._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"sizes", self._root, self.sizes._root)
                if self.sizes._parent != self:
                    raise kaitaistruct.ConsistencyError(u"sizes", self, self.sizes._parent)

            if  ((self.header.id != int(WavHeader.ChunkId.fmt)) and (self.header.id != int(WavHeader.ChunkId.ds64)) and (self.header.id != int(WavHeader.ChunkId.data))) :
                pass
                if len(self.body) != self.header.len_body:
                    raise kaitaistruct.ConsistencyError(u"body", self.header.len_body, len(self.body))

            if  ((self.header.id != int(WavHeader.ChunkId.data)) and (self.header.len_body % 2 == 1)) :
                pass

            self._dirty = False


    class ChunkHeader(ReadWriteKaitaiStruct):
        """Opens every chunk.
        
        .. seealso::
           Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(WavHeader.ChunkHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.id = self._io.read_u4le()
            self.len_body = self._io.read_u4le()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(WavHeader.ChunkHeader, self)._write__seq(io)
            self._io.write_u4le(self.id)
            self._io.write_u4le(self.len_body)


        def _check(self):
            self._dirty = False

        @property
        def len_unknown(self):
            """A size that `ds64` gives instead, or that a writer to a pipe could not know.
            
            .. seealso::
               EBU Tech 3306, ds64 chunk
            """
            if hasattr(self, '_m_len_unknown'):
                return self._m_len_unknown

            self._m_len_unknown = 4294967295
            return getattr(self, '_m_len_unknown', None)

        def _invalidate_len_unknown(self):
            del self._m_len_unknown
        @property
        def named_id(self):
            """The code in `id`, by name.
            
            .. seealso::
               Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
            """
            if hasattr(self, '_m_named_id'):
                return self._m_named_id

            self._m_named_id = KaitaiStream.resolve_enum(WavHeader.ChunkId, self.id)
            return getattr(self, '_m_named_id', None)

        def _invalidate_named_id(self):
            del self._m_named_id

    class Ds64Chunk(ReadWriteKaitaiStruct):
        """The body of `ds64`. Each size is split in two so that JavaScript can read it.
        
        .. seealso::
           EBU Tech 3306, ds64 chunk
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(WavHeader.Ds64Chunk, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.riff_size_low = self._io.read_u4le()
            self.riff_size_high = self._io.read_u4le()
            self.data_size_low = self._io.read_u4le()
            self.data_size_high = self._io.read_u4le()
            self.sample_count_low = self._io.read_u4le()
            self.sample_count_high = self._io.read_u4le()
            self.table_length = self._io.read_u4le()
            self.table = self._io.read_bytes_full()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(WavHeader.Ds64Chunk, self)._write__seq(io)
            self._io.write_u4le(self.riff_size_low)
            self._io.write_u4le(self.riff_size_high)
            self._io.write_u4le(self.data_size_low)
            self._io.write_u4le(self.data_size_high)
            self._io.write_u4le(self.sample_count_low)
            self._io.write_u4le(self.sample_count_high)
            self._io.write_u4le(self.table_length)
            self._io.write_bytes(self.table)
            if not self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"table", 0, self._io.size() - self._io.pos())


        def _check(self):
            self._dirty = False


    class FormatChunk(ReadWriteKaitaiStruct):
        """The body of `fmt `.
        
        .. seealso::
           Multimedia Programming Interface and Data Specifications 1.0, WAVE format chunk
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(WavHeader.FormatChunk, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.format_tag = self._io.read_u2le()
            self.channels = self._io.read_u2le()
            self.sample_rate = self._io.read_u4le()
            self.byte_rate = self._io.read_u4le()
            self.block_align = self._io.read_u2le()
            self.bits_per_sample = self._io.read_u2le()
            if self.format_tag == int(WavHeader.FormatTag.extensible):
                pass
                self.extension = WavHeader.FormatExtension(self._io, self, self._root)
                self.extension._read()

            self.rest = self._io.read_bytes_full()
            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.format_tag == int(WavHeader.FormatTag.extensible):
                pass
                self.extension._fetch_instances()



        def _write__seq(self, io=None):
            super(WavHeader.FormatChunk, self)._write__seq(io)
            self._io.write_u2le(self.format_tag)
            self._io.write_u2le(self.channels)
            self._io.write_u4le(self.sample_rate)
            self._io.write_u4le(self.byte_rate)
            self._io.write_u2le(self.block_align)
            self._io.write_u2le(self.bits_per_sample)
            if self.format_tag == int(WavHeader.FormatTag.extensible):
                pass
                self.extension._write__seq(self._io)

            self._io.write_bytes(self.rest)
            if not self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"rest", 0, self._io.size() - self._io.pos())


        def _check(self):
            if self.format_tag == int(WavHeader.FormatTag.extensible):
                pass
                if self.extension._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"extension", self._root, self.extension._root)
                if self.extension._parent != self:
                    raise kaitaistruct.ConsistencyError(u"extension", self, self.extension._parent)

            self._dirty = False

        @property
        def named_format_tag(self):
            """The code in `format_tag`, by name.
            
            .. seealso::
               Multimedia Programming Interface and Data Specifications 1.0, WAVE format chunk
            """
            if hasattr(self, '_m_named_format_tag'):
                return self._m_named_format_tag

            self._m_named_format_tag = KaitaiStream.resolve_enum(WavHeader.FormatTag, self.format_tag)
            return getattr(self, '_m_named_format_tag', None)

        def _invalidate_named_format_tag(self):
            del self._m_named_format_tag

    class FormatExtension(ReadWriteKaitaiStruct):
        """What WAVE_FORMAT_EXTENSIBLE adds to the format.
        
        .. seealso::
           Microsoft, WAVEFORMATEXTENSIBLE
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(WavHeader.FormatExtension, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.len_extension = self._io.read_u2le()
            self.valid_bits = self._io.read_u2le()
            self.channel_mask = self._io.read_u4le()
            self.sub_format = KaitaiStream.resolve_enum(WavHeader.FormatTag, self._io.read_u2le())
            self.guid_tail = self._io.read_bytes(14)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(WavHeader.FormatExtension, self)._write__seq(io)
            self._io.write_u2le(self.len_extension)
            self._io.write_u2le(self.valid_bits)
            self._io.write_u4le(self.channel_mask)
            self._io.write_u2le(int(self.sub_format))
            self._io.write_bytes(self.guid_tail)


        def _check(self):
            if len(self.guid_tail) != 14:
                raise kaitaistruct.ConsistencyError(u"guid_tail", 14, len(self.guid_tail))
            self._dirty = False


    class RiffHeader(ReadWriteKaitaiStruct):
        """The first twelve bytes.
        
        .. seealso::
           Multimedia Programming Interface and Data Specifications 1.0, RIFF chunks
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(WavHeader.RiffHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.id = KaitaiStream.resolve_enum(WavHeader.FileId, self._io.read_u4le())
            self.len_file = self._io.read_u4le()
            self.form_type = self._io.read_u4le()
            if not self.form_type == 1163280727:
                raise kaitaistruct.ValidationNotEqualError(1163280727, self.form_type, self._io, u"/types/riff_header/seq/2")
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(WavHeader.RiffHeader, self)._write__seq(io)
            self._io.write_u4le(int(self.id))
            self._io.write_u4le(self.len_file)
            self._io.write_u4le(self.form_type)


        def _check(self):
            if not self.form_type == 1163280727:
                raise kaitaistruct.ValidationNotEqualError(1163280727, self.form_type, None, u"/types/riff_header/seq/2")
            self._dirty = False



