# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class Mp4Box(ReadWriteKaitaiStruct):
    """A file is a run of boxes, and some boxes hold others. The root is the header of a box. The types
    are the bodies of the boxes that lead to the audio. A table can have millions of rows, so its
    header and its row are separate types, to be read a part at a time. The layouts were taken from
    real files and other implementations; the standard's text was not at hand.
    
    .. seealso::
       ISO/IEC 14496-12, box structure
    """

    class BoxKind(IntEnum):
        cmov = 1668116342
        cmvd = 1668118116
        co64 = 1668232756
        ctts = 1668576371
        ddts = 1684305011
        dinf = 1684631142
        dmlp = 1684892784
        dref = 1685218662
        edts = 1701082227
        elst = 1701606260
        enda = 1701733473
        esds = 1702061171
        free = 1718773093
        ftyp = 1718909296
        hdlr = 1751411826
        mdat = 1835295092
        mdhd = 1835296868
        mdia = 1835297121
        mehd = 1835362404
        meta = 1835365473
        mfra = 1835430497
        minf = 1835626086
        moof = 1836019558
        moov = 1836019574
        mvex = 1836475768
        mvhd = 1836476516
        name = 1851878757
        pcmc = 1885564227
        sidx = 1936286840
        skip = 1936419184
        smhd = 1936549988
        stbl = 1937007212
        stco = 1937007471
        stsc = 1937011555
        stsd = 1937011556
        stsz = 1937011578
        stts = 1937011827
        styp = 1937013104
        stz2 = 1937013298
        tfdt = 1952867444
        tfhd = 1952868452
        tkhd = 1953196132
        traf = 1953653094
        trak = 1953653099
        trex = 1953654136
        trun = 1953658222
        udta = 1969517665
        uuid = 1970628964
        wave = 2002876005
        wide = 2003395685

    class HandlerKind(IntEnum):
        sound = 1936684398
        timecode = 1953325924
        video = 1986618469

    class MacLanguage(IntEnum):
        english = 0
        french = 1
        german = 2
        italian = 3
        dutch = 4
        swedish = 5
        spanish = 6
        danish = 7
        portuguese = 8
        norwegian = 9
        hebrew = 10
        japanese = 11
        arabic = 12
        finnish = 13
        greek = 14
        icelandic = 15
        maltese = 16
        turkish = 17
        croatian = 18
        traditional_chinese = 19
        urdu = 20
        hindi = 21
        thai = 22
        korean = 23
        lithuanian = 24
        polish = 25
        hungarian = 26
        estonian = 27
        latvian = 28
        sami = 29
        faroese = 30
        persian = 31
        russian = 32
        simplified_chinese = 33
        flemish = 34
        irish = 35
        albanian = 36
        romanian = 37
        czech = 38
        slovak = 39
        slovenian = 40
        yiddish = 41
        serbian = 42
        macedonian = 43
        bulgarian = 44
        ukrainian = 45
        belarusian = 46
        welsh = 128
        basque = 129
        catalan = 130
    def __init__(self, _io=None, _parent=None, _root=None):
        super(Mp4Box, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.len_box = self._io.read_u4be()
        self.kind = KaitaiStream.resolve_enum(Mp4Box.BoxKind, self._io.read_u4be())
        if self.len_box == 1:
            pass
            self.len_large = self._io.read_u8be()

        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.len_box == 1:
            pass



    def _write__seq(self, io=None):
        super(Mp4Box, self)._write__seq(io)
        self._io.write_u4be(self.len_box)
        self._io.write_u4be(int(self.kind))
        if self.len_box == 1:
            pass
            self._io.write_u8be(self.len_large)



    def _check(self):
        if self.len_box == 1:
            pass

        self._dirty = False

    class ChunkRow(ReadWriteKaitaiStruct):
        """A row of `stsc`. It holds up to the next row's chunk.
        
        .. seealso::
           ISO/IEC 14496-12, stsc
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.ChunkRow, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.first_chunk = self._io.read_u4be()
            self.samples_per_chunk = self._io.read_u4be()
            self.description_index = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Box.ChunkRow, self)._write__seq(io)
            self._io.write_u4be(self.first_chunk)
            self._io.write_u4be(self.samples_per_chunk)
            self._io.write_u4be(self.description_index)


        def _check(self):
            self._dirty = False


    class CompactSizeHeader(ReadWriteKaitaiStruct):
        """Opens `stz2`, whose sizes follow packed.
        
        .. seealso::
           ISO/IEC 14496-12, stz2
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.CompactSizeHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.flags = self._io.read_bits_int_be(24)
            self.reserved = self._io.read_bits_int_be(24)
            self.field_size = self._io.read_u1()
            self.sample_count = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Box.CompactSizeHeader, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(24, self.flags)
            self._io.write_bits_int_be(24, self.reserved)
            self._io.write_u1(self.field_size)
            self._io.write_u4be(self.sample_count)


        def _check(self):
            self._dirty = False


    class CompositionRow(ReadWriteKaitaiStruct):
        """A row of `ctts`.
        
        .. seealso::
           ISO/IEC 14496-12, ctts
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.CompositionRow, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.sample_count = self._io.read_u4be()
            self.sample_offset = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Box.CompositionRow, self)._write__seq(io)
            self._io.write_u4be(self.sample_count)
            self._io.write_u4be(self.sample_offset)


        def _check(self):
            self._dirty = False


    class CompressedMovie(ReadWriteKaitaiStruct):
        """The body of `cmvd`.
        
        .. seealso::
           QuickTime File Format, compressed movie resources
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.CompressedMovie, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.len_movie = self._io.read_u4be()
            self.packed = self._io.read_bytes_full()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Box.CompressedMovie, self)._write__seq(io)
            self._io.write_u4be(self.len_movie)
            self._io.write_bytes(self.packed)
            if not self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"packed", 0, self._io.size() - self._io.pos())


        def _check(self):
            self._dirty = False


    class DataReference(ReadWriteKaitaiStruct):
        """The start of an entry of `dref`, after its box header.
        
        .. seealso::
           ISO/IEC 14496-12, dref
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.DataReference, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.other_flags = self._io.read_bits_int_be(23)
            self.is_self_contained = self._io.read_bits_int_be(1) != 0
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Box.DataReference, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(23, self.other_flags)
            self._io.write_bits_int_be(1, int(self.is_self_contained))


        def _check(self):
            self._dirty = False


    class Edit(ReadWriteKaitaiStruct):
        """A row of `elst`.
        
        .. seealso::
           ISO/IEC 14496-12, elst
        """
        def __init__(self, version, _io=None, _parent=None, _root=None):
            super(Mp4Box.Edit, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.version = version

        def _read(self):
            _on = self.version
            if _on == 1:
                pass
                self.segment_duration = self._io.read_u8be()
            else:
                pass
                self.segment_duration = self._io.read_u4be()
            _on = self.version
            if _on == 1:
                pass
                self.media_time = self._io.read_s8be()
            else:
                pass
                self.media_time = self._io.read_s4be()
            self.media_rate = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass
            _on = self.version
            if _on == 1:
                pass
            else:
                pass
            _on = self.version
            if _on == 1:
                pass
            else:
                pass


        def _write__seq(self, io=None):
            super(Mp4Box.Edit, self)._write__seq(io)
            _on = self.version
            if _on == 1:
                pass
                self._io.write_u8be(self.segment_duration)
            else:
                pass
                self._io.write_u4be(self.segment_duration)
            _on = self.version
            if _on == 1:
                pass
                self._io.write_s8be(self.media_time)
            else:
                pass
                self._io.write_s4be(self.media_time)
            self._io.write_u4be(self.media_rate)


        def _check(self):
            _on = self.version
            if _on == 1:
                pass
            else:
                pass
            _on = self.version
            if _on == 1:
                pass
            else:
                pass
            self._dirty = False


    class EditList(ReadWriteKaitaiStruct):
        """The body of `elst`, which says what part of a track plays, and when.
        
        .. seealso::
           ISO/IEC 14496-12, elst
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.EditList, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.flags = self._io.read_bits_int_be(24)
            self.num_edits = self._io.read_u4be()
            self.edits = []
            for i in range(self.num_edits):
                _t_edits = Mp4Box.Edit(self.version, self._io, self, self._root)
                try:
                    _t_edits._read()
                finally:
                    self.edits.append(_t_edits)

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.edits)):
                pass
                self.edits[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(Mp4Box.EditList, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(24, self.flags)
            self._io.write_u4be(self.num_edits)
            for i in range(len(self.edits)):
                pass
                self.edits[i]._write__seq(self._io)



        def _check(self):
            if len(self.edits) != self.num_edits:
                raise kaitaistruct.ConsistencyError(u"edits", self.num_edits, len(self.edits))
            for i in range(len(self.edits)):
                pass
                if self.edits[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"edits", self._root, self.edits[i]._root)
                if self.edits[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"edits", self, self.edits[i]._parent)
                if self.edits[i].version != self.version:
                    raise kaitaistruct.ConsistencyError(u"edits", self.version, self.edits[i].version)

            self._dirty = False


    class Handler(ReadWriteKaitaiStruct):
        """The start of `hdlr`.
        
        .. seealso::
           ISO/IEC 14496-12, hdlr
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.Handler, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.flags = self._io.read_bits_int_be(24)
            self.component_type = self._io.read_u4be()
            self.handler_type = KaitaiStream.resolve_enum(Mp4Box.HandlerKind, self._io.read_u4be())
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Box.Handler, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(24, self.flags)
            self._io.write_u4be(self.component_type)
            self._io.write_u4be(int(self.handler_type))


        def _check(self):
            self._dirty = False


    class LongOffsetRow(ReadWriteKaitaiStruct):
        """A row of `co64`.
        
        .. seealso::
           ISO/IEC 14496-12, co64
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.LongOffsetRow, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.chunk_offset = self._io.read_u8be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Box.LongOffsetRow, self)._write__seq(io)
            self._io.write_u8be(self.chunk_offset)


        def _check(self):
            self._dirty = False


    class PackedLanguage(ReadWriteKaitaiStruct):
        """An ISO 639-2 code in 16 bits.
        
        .. seealso::
           ISO/IEC 14496-12, mdhd
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.PackedLanguage, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.pad = self._io.read_bits_int_be(1) != 0
            self.letters = []
            for i in range(3):
                self.letters.append(self._io.read_bits_int_be(5))

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.letters)):
                pass



        def _write__seq(self, io=None):
            super(Mp4Box.PackedLanguage, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.pad))
            for i in range(len(self.letters)):
                pass
                self._io.write_bits_int_be(5, self.letters[i])



        def _check(self):
            if len(self.letters) != 3:
                raise kaitaistruct.ConsistencyError(u"letters", 3, len(self.letters))
            for i in range(len(self.letters)):
                pass

            self._dirty = False


    class ShortOffsetRow(ReadWriteKaitaiStruct):
        """A row of `stco`.
        
        .. seealso::
           ISO/IEC 14496-12, stco
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.ShortOffsetRow, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.chunk_offset = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Box.ShortOffsetRow, self)._write__seq(io)
            self._io.write_u4be(self.chunk_offset)


        def _check(self):
            self._dirty = False


    class SizeHeader(ReadWriteKaitaiStruct):
        """Opens `stsz`.
        
        .. seealso::
           ISO/IEC 14496-12, stsz
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.SizeHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.flags = self._io.read_bits_int_be(24)
            self.sample_size = self._io.read_u4be()
            self.sample_count = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Box.SizeHeader, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(24, self.flags)
            self._io.write_u4be(self.sample_size)
            self._io.write_u4be(self.sample_count)


        def _check(self):
            self._dirty = False


    class SizeRow(ReadWriteKaitaiStruct):
        """A row of `stsz`.
        
        .. seealso::
           ISO/IEC 14496-12, stsz
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.SizeRow, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.entry_size = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Box.SizeRow, self)._write__seq(io)
            self._io.write_u4be(self.entry_size)


        def _check(self):
            self._dirty = False


    class TableHeader(ReadWriteKaitaiStruct):
        """Opens `stsd`, `stts`, `ctts`, `stsc`, `stco`, `co64`, `elst` and `dref`. The rows follow.
        
        .. seealso::
           ISO/IEC 14496-12, sample tables
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.TableHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.flags = self._io.read_bits_int_be(24)
            self.entry_count = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Box.TableHeader, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(24, self.flags)
            self._io.write_u4be(self.entry_count)


        def _check(self):
            self._dirty = False


    class TimeRow(ReadWriteKaitaiStruct):
        """A row of `stts`, for a run of samples of one duration.
        
        .. seealso::
           ISO/IEC 14496-12, stts
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.TimeRow, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.sample_count = self._io.read_u4be()
            self.sample_delta = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Box.TimeRow, self)._write__seq(io)
            self._io.write_u4be(self.sample_count)
            self._io.write_u4be(self.sample_delta)


        def _check(self):
            self._dirty = False


    class TimedHeader(ReadWriteKaitaiStruct):
        """The start of `mvhd` and of `mdhd`.
        
        .. seealso::
           ISO/IEC 14496-12, mvhd and mdhd
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.TimedHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.flags = self._io.read_bits_int_be(24)
            _on = self.version
            if _on == 1:
                pass
                self.creation_time = self._io.read_u8be()
            else:
                pass
                self.creation_time = self._io.read_u4be()
            _on = self.version
            if _on == 1:
                pass
                self.modification_time = self._io.read_u8be()
            else:
                pass
                self.modification_time = self._io.read_u4be()
            self.timescale = self._io.read_u4be()
            _on = self.version
            if _on == 1:
                pass
                self.duration = self._io.read_u8be()
            else:
                pass
                self.duration = self._io.read_u4be()
            self.language = self._io.read_u2be()
            self._dirty = False


        def _fetch_instances(self):
            pass
            _on = self.version
            if _on == 1:
                pass
            else:
                pass
            _on = self.version
            if _on == 1:
                pass
            else:
                pass
            _on = self.version
            if _on == 1:
                pass
            else:
                pass


        def _write__seq(self, io=None):
            super(Mp4Box.TimedHeader, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(24, self.flags)
            _on = self.version
            if _on == 1:
                pass
                self._io.write_u8be(self.creation_time)
            else:
                pass
                self._io.write_u4be(self.creation_time)
            _on = self.version
            if _on == 1:
                pass
                self._io.write_u8be(self.modification_time)
            else:
                pass
                self._io.write_u4be(self.modification_time)
            self._io.write_u4be(self.timescale)
            _on = self.version
            if _on == 1:
                pass
                self._io.write_u8be(self.duration)
            else:
                pass
                self._io.write_u4be(self.duration)
            self._io.write_u2be(self.language)


        def _check(self):
            _on = self.version
            if _on == 1:
                pass
            else:
                pass
            _on = self.version
            if _on == 1:
                pass
            else:
                pass
            _on = self.version
            if _on == 1:
                pass
            else:
                pass
            self._dirty = False

        @property
        def least_packed_language(self):
            """A lower `language` is a Macintosh code.
            
            .. seealso::
               ISO/IEC 14496-12, mvhd and mdhd
            """
            if hasattr(self, '_m_least_packed_language'):
                return self._m_least_packed_language

            self._m_least_packed_language = 1024
            return getattr(self, '_m_least_packed_language', None)

        def _invalidate_least_packed_language(self):
            del self._m_least_packed_language

    class TrackHeader(ReadWriteKaitaiStruct):
        """The start of `tkhd`.
        
        .. seealso::
           ISO/IEC 14496-12, tkhd
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Box.TrackHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.other_flags = self._io.read_bits_int_be(23)
            self.is_enabled = self._io.read_bits_int_be(1) != 0
            _on = self.version
            if _on == 1:
                pass
                self.creation_time = self._io.read_u8be()
            else:
                pass
                self.creation_time = self._io.read_u4be()
            _on = self.version
            if _on == 1:
                pass
                self.modification_time = self._io.read_u8be()
            else:
                pass
                self.modification_time = self._io.read_u4be()
            self.track_id = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass
            _on = self.version
            if _on == 1:
                pass
            else:
                pass
            _on = self.version
            if _on == 1:
                pass
            else:
                pass


        def _write__seq(self, io=None):
            super(Mp4Box.TrackHeader, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(23, self.other_flags)
            self._io.write_bits_int_be(1, int(self.is_enabled))
            _on = self.version
            if _on == 1:
                pass
                self._io.write_u8be(self.creation_time)
            else:
                pass
                self._io.write_u4be(self.creation_time)
            _on = self.version
            if _on == 1:
                pass
                self._io.write_u8be(self.modification_time)
            else:
                pass
                self._io.write_u4be(self.modification_time)
            self._io.write_u4be(self.track_id)


        def _check(self):
            _on = self.version
            if _on == 1:
                pass
            else:
                pass
            _on = self.version
            if _on == 1:
                pass
            else:
                pass
            self._dirty = False


    @property
    def len_follows(self):
        """In `len_box`, `len_large` has the size.
        
        .. seealso::
           ISO/IEC 14496-12, box structure
        """
        if hasattr(self, '_m_len_follows'):
            return self._m_len_follows

        self._m_len_follows = 1
        return getattr(self, '_m_len_follows', None)

    def _invalidate_len_follows(self):
        del self._m_len_follows
    @property
    def len_to_end(self):
        """In `len_box`, the box runs to the end of the file.
        
        .. seealso::
           ISO/IEC 14496-12, box structure
        """
        if hasattr(self, '_m_len_to_end'):
            return self._m_len_to_end

        self._m_len_to_end = 0
        return getattr(self, '_m_len_to_end', None)

    def _invalidate_len_to_end(self):
        del self._m_len_to_end

