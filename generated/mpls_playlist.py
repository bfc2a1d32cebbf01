# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class MplsPlaylist(ReadWriteKaitaiStruct):
    """A .mpls file says which parts of which clips make a title, and which streams each has. Times count at 45
    kHz, on the clock of the clip.
    
    .. seealso::
       Observed in Blu-ray playlists
    """

    class AudioRate(IntEnum):
        hz_48000 = 1
        hz_96000 = 4
        hz_192000 = 5

    class ConnectionKind(IntEnum):
        plain = 1
        seamless = 5
        continuous = 6

    class MarkKind(IntEnum):
        chapter = 1

    class PictureRate(IntEnum):
        fps_23_976 = 1
        fps_24 = 2
        fps_25 = 3
        fps_29_97 = 4
        fps_50 = 6
        fps_59_94 = 7

    class StreamPlace(IntEnum):
        own_clip = 1
    def __init__(self, _io=None, _parent=None, _root=None):
        super(MplsPlaylist, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._should_write_list = False
        self.list__enabled = True
        self._should_write_marks = False
        self.marks__enabled = True

    def _read(self):
        self.magic = self._io.read_u4be()
        if not self.magic == 1297108051:
            raise kaitaistruct.ValidationNotEqualError(1297108051, self.magic, self._io, u"/seq/0")
        self.version = self._io.read_bytes(4)
        self.ofs_list = self._io.read_u4be()
        self.ofs_marks = self._io.read_u4be()
        self.ofs_extension = self._io.read_u4be()
        self._dirty = False


    def _fetch_instances(self):
        pass
        _ = self.list
        if hasattr(self, '_m_list'):
            pass
            self._m_list._fetch_instances()

        _ = self.marks
        if hasattr(self, '_m_marks'):
            pass
            self._m_marks._fetch_instances()



    def _write__seq(self, io=None):
        super(MplsPlaylist, self)._write__seq(io)
        self._should_write_list = False
        self._should_write_marks = False
        self._io.write_u4be(self.magic)
        self._io.write_bytes(self.version)
        self._io.write_u4be(self.ofs_list)
        self._io.write_u4be(self.ofs_marks)
        self._io.write_u4be(self.ofs_extension)


    def _check(self):
        if not self.magic == 1297108051:
            raise kaitaistruct.ValidationNotEqualError(1297108051, self.magic, None, u"/seq/0")
        if len(self.version) != 4:
            raise kaitaistruct.ConsistencyError(u"version", 4, len(self.version))
        if False:
            pass
            if self._m_list._root != self._root:
                raise kaitaistruct.ConsistencyError(u"list", self._root, self._m_list._root)
            if self._m_list._parent != self:
                raise kaitaistruct.ConsistencyError(u"list", self, self._m_list._parent)

        if False:
            pass
            if self._m_marks._root != self._root:
                raise kaitaistruct.ConsistencyError(u"marks", self._root, self._m_marks._root)
            if self._m_marks._parent != self:
                raise kaitaistruct.ConsistencyError(u"marks", self, self._m_marks._parent)

        self._dirty = False

    class Angle(ReadWriteKaitaiStruct):
        """The clip of one angle.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.Angle, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.clip_name = self._io.read_bytes(5)
            self.clip_kind = self._io.read_bytes(4)
            self.clock_id = self._io.read_u1()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MplsPlaylist.Angle, self)._write__seq(io)
            self._io.write_bytes(self.clip_name)
            self._io.write_bytes(self.clip_kind)
            self._io.write_u1(self.clock_id)


        def _check(self):
            if len(self.clip_name) != 5:
                raise kaitaistruct.ConsistencyError(u"clip_name", 5, len(self.clip_name))
            if len(self.clip_kind) != 4:
                raise kaitaistruct.ConsistencyError(u"clip_kind", 4, len(self.clip_kind))
            self._dirty = False


    class AngleList(ReadWriteKaitaiStruct):
        """The clips of all angles but the first, which is the item's own.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.AngleList, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.angle_count = self._io.read_u1()
            self.flags = self._io.read_u1()
            self.others = []
            for i in range((self.angle_count - 1 if self.angle_count > 0 else 0)):
                _t_others = MplsPlaylist.Angle(self._io, self, self._root)
                try:
                    _t_others._read()
                finally:
                    self.others.append(_t_others)

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.others)):
                pass
                self.others[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(MplsPlaylist.AngleList, self)._write__seq(io)
            self._io.write_u1(self.angle_count)
            self._io.write_u1(self.flags)
            for i in range(len(self.others)):
                pass
                self.others[i]._write__seq(self._io)



        def _check(self):
            if len(self.others) != (self.angle_count - 1 if self.angle_count > 0 else 0):
                raise kaitaistruct.ConsistencyError(u"others", (self.angle_count - 1 if self.angle_count > 0 else 0), len(self.others))
            for i in range(len(self.others)):
                pass
                if self.others[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"others", self._root, self.others[i]._root)
                if self.others[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"others", self, self.others[i]._parent)

            self._dirty = False


    class AudioFormat(ReadWriteKaitaiStruct):
        """What an audio stream is.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.AudioFormat, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.coding_type = self._io.read_u1()
            self.layout = self._io.read_bits_int_be(4)
            self.sample_rate = KaitaiStream.resolve_enum(MplsPlaylist.AudioRate, self._io.read_bits_int_be(4))
            self.language = self._io.read_bytes(3)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MplsPlaylist.AudioFormat, self)._write__seq(io)
            self._io.write_u1(self.coding_type)
            self._io.write_bits_int_be(4, self.layout)
            self._io.write_bits_int_be(4, int(self.sample_rate))
            self._io.write_bytes(self.language)


        def _check(self):
            if len(self.language) != 3:
                raise kaitaistruct.ConsistencyError(u"language", 3, len(self.language))
            self._dirty = False


    class AudioStream(ReadWriteKaitaiStruct):
        """One audio stream.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.AudioStream, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.len_entry = self._io.read_u1()
            self._raw_entry = self._io.read_bytes(self.len_entry)
            _io__raw_entry = KaitaiStream(BytesIO(self._raw_entry))
            self.entry = MplsPlaylist.StreamEntry(_io__raw_entry, self, self._root)
            self.entry._read()
            self.len_format = self._io.read_u1()
            self._raw_format = self._io.read_bytes(self.len_format)
            _io__raw_format = KaitaiStream(BytesIO(self._raw_format))
            self.format = MplsPlaylist.AudioFormat(_io__raw_format, self, self._root)
            self.format._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.entry._fetch_instances()
            self.format._fetch_instances()


        def _write__seq(self, io=None):
            super(MplsPlaylist.AudioStream, self)._write__seq(io)
            self._io.write_u1(self.len_entry)
            _io__raw_entry = KaitaiStream(BytesIO(bytearray(self.len_entry)))
            self._io.add_child_stream(_io__raw_entry)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.len_entry))
            def handler(parent, _io__raw_entry=_io__raw_entry):
                self._raw_entry = _io__raw_entry.to_byte_array()
                if len(self._raw_entry) != self.len_entry:
                    raise kaitaistruct.ConsistencyError(u"raw(entry)", self.len_entry, len(self._raw_entry))
                parent.write_bytes(self._raw_entry)
            _io__raw_entry.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.entry._write__seq(_io__raw_entry)
            self._io.write_u1(self.len_format)
            _io__raw_format = KaitaiStream(BytesIO(bytearray(self.len_format)))
            self._io.add_child_stream(_io__raw_format)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.len_format))
            def handler(parent, _io__raw_format=_io__raw_format):
                self._raw_format = _io__raw_format.to_byte_array()
                if len(self._raw_format) != self.len_format:
                    raise kaitaistruct.ConsistencyError(u"raw(format)", self.len_format, len(self._raw_format))
                parent.write_bytes(self._raw_format)
            _io__raw_format.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.format._write__seq(_io__raw_format)


        def _check(self):
            if self.entry._root != self._root:
                raise kaitaistruct.ConsistencyError(u"entry", self._root, self.entry._root)
            if self.entry._parent != self:
                raise kaitaistruct.ConsistencyError(u"entry", self, self.entry._parent)
            if self.format._root != self._root:
                raise kaitaistruct.ConsistencyError(u"format", self._root, self.format._root)
            if self.format._parent != self:
                raise kaitaistruct.ConsistencyError(u"format", self, self.format._parent)
            self._dirty = False


    class ItemList(ReadWriteKaitaiStruct):
        """The items in playing order. The sub-paths follow them, and are not parsed.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.ItemList, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.len_list = self._io.read_u4be()
            self.reserved = self._io.read_u2be()
            self.num_items = self._io.read_u2be()
            self.sub_path_count = self._io.read_u2be()
            self.items = []
            for i in range(self.num_items):
                _t_items = MplsPlaylist.SizedItem(self._io, self, self._root)
                try:
                    _t_items._read()
                finally:
                    self.items.append(_t_items)

            self.rest = self._io.read_bytes_full()
            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.items)):
                pass
                self.items[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(MplsPlaylist.ItemList, self)._write__seq(io)
            self._io.write_u4be(self.len_list)
            self._io.write_u2be(self.reserved)
            self._io.write_u2be(self.num_items)
            self._io.write_u2be(self.sub_path_count)
            for i in range(len(self.items)):
                pass
                self.items[i]._write__seq(self._io)

            self._io.write_bytes(self.rest)
            if not self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"rest", 0, self._io.size() - self._io.pos())


        def _check(self):
            if len(self.items) != self.num_items:
                raise kaitaistruct.ConsistencyError(u"items", self.num_items, len(self.items))
            for i in range(len(self.items)):
                pass
                if self.items[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"items", self._root, self.items[i]._root)
                if self.items[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"items", self, self.items[i]._parent)

            self._dirty = False


    class Mark(ReadWriteKaitaiStruct):
        """One point in the playlist.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.Mark, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.reserved = self._io.read_u1()
            self.mark_type = KaitaiStream.resolve_enum(MplsPlaylist.MarkKind, self._io.read_u1())
            self.item_index = self._io.read_u2be()
            self.time = self._io.read_u4be()
            self.entry_pid = self._io.read_u2be()
            self.duration = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MplsPlaylist.Mark, self)._write__seq(io)
            self._io.write_u1(self.reserved)
            self._io.write_u1(int(self.mark_type))
            self._io.write_u2be(self.item_index)
            self._io.write_u4be(self.time)
            self._io.write_u2be(self.entry_pid)
            self._io.write_u4be(self.duration)


        def _check(self):
            self._dirty = False


    class MarkList(ReadWriteKaitaiStruct):
        """The marks of a playlist.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.MarkList, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.len_marks = self._io.read_u4be()
            self.num_marks = self._io.read_u2be()
            self.marks = []
            for i in range(self.num_marks):
                _t_marks = MplsPlaylist.Mark(self._io, self, self._root)
                try:
                    _t_marks._read()
                finally:
                    self.marks.append(_t_marks)

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.marks)):
                pass
                self.marks[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(MplsPlaylist.MarkList, self)._write__seq(io)
            self._io.write_u4be(self.len_marks)
            self._io.write_u2be(self.num_marks)
            for i in range(len(self.marks)):
                pass
                self.marks[i]._write__seq(self._io)



        def _check(self):
            if len(self.marks) != self.num_marks:
                raise kaitaistruct.ConsistencyError(u"marks", self.num_marks, len(self.marks))
            for i in range(len(self.marks)):
                pass
                if self.marks[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"marks", self._root, self.marks[i]._root)
                if self.marks[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"marks", self, self.marks[i]._parent)

            self._dirty = False


    class PlayItem(ReadWriteKaitaiStruct):
        """One part of one clip.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.PlayItem, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.clip_name = self._io.read_bytes(5)
            self.clip_kind = self._io.read_bytes(4)
            self.reserved = self._io.read_bits_int_be(11)
            self.is_multi_angle = self._io.read_bits_int_be(1) != 0
            self.connection = KaitaiStream.resolve_enum(MplsPlaylist.ConnectionKind, self._io.read_bits_int_be(4))
            self.clock_id = self._io.read_u1()
            self.in_time = self._io.read_u4be()
            self.out_time = self._io.read_u4be()
            self.user_operation_mask = self._io.read_bytes(8)
            self.random_access = self._io.read_u1()
            self.still_mode = self._io.read_u1()
            self.still_time = self._io.read_u2be()
            if self.is_multi_angle:
                pass
                self.angles = MplsPlaylist.AngleList(self._io, self, self._root)
                self.angles._read()

            self.streams = MplsPlaylist.StreamTable(self._io, self, self._root)
            self.streams._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.is_multi_angle:
                pass
                self.angles._fetch_instances()

            self.streams._fetch_instances()


        def _write__seq(self, io=None):
            super(MplsPlaylist.PlayItem, self)._write__seq(io)
            self._io.write_bytes(self.clip_name)
            self._io.write_bytes(self.clip_kind)
            self._io.write_bits_int_be(11, self.reserved)
            self._io.write_bits_int_be(1, int(self.is_multi_angle))
            self._io.write_bits_int_be(4, int(self.connection))
            self._io.write_u1(self.clock_id)
            self._io.write_u4be(self.in_time)
            self._io.write_u4be(self.out_time)
            self._io.write_bytes(self.user_operation_mask)
            self._io.write_u1(self.random_access)
            self._io.write_u1(self.still_mode)
            self._io.write_u2be(self.still_time)
            if self.is_multi_angle:
                pass
                self.angles._write__seq(self._io)

            self.streams._write__seq(self._io)


        def _check(self):
            if len(self.clip_name) != 5:
                raise kaitaistruct.ConsistencyError(u"clip_name", 5, len(self.clip_name))
            if len(self.clip_kind) != 4:
                raise kaitaistruct.ConsistencyError(u"clip_kind", 4, len(self.clip_kind))
            if len(self.user_operation_mask) != 8:
                raise kaitaistruct.ConsistencyError(u"user_operation_mask", 8, len(self.user_operation_mask))
            if self.is_multi_angle:
                pass
                if self.angles._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"angles", self._root, self.angles._root)
                if self.angles._parent != self:
                    raise kaitaistruct.ConsistencyError(u"angles", self, self.angles._parent)

            if self.streams._root != self._root:
                raise kaitaistruct.ConsistencyError(u"streams", self._root, self.streams._root)
            if self.streams._parent != self:
                raise kaitaistruct.ConsistencyError(u"streams", self, self.streams._parent)
            self._dirty = False


    class SizedItem(ReadWriteKaitaiStruct):
        """An item after its length.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.SizedItem, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.len_item = self._io.read_u2be()
            self._raw_item = self._io.read_bytes(self.len_item)
            _io__raw_item = KaitaiStream(BytesIO(self._raw_item))
            self.item = MplsPlaylist.PlayItem(_io__raw_item, self, self._root)
            self.item._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.item._fetch_instances()


        def _write__seq(self, io=None):
            super(MplsPlaylist.SizedItem, self)._write__seq(io)
            self._io.write_u2be(self.len_item)
            _io__raw_item = KaitaiStream(BytesIO(bytearray(self.len_item)))
            self._io.add_child_stream(_io__raw_item)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.len_item))
            def handler(parent, _io__raw_item=_io__raw_item):
                self._raw_item = _io__raw_item.to_byte_array()
                if len(self._raw_item) != self.len_item:
                    raise kaitaistruct.ConsistencyError(u"raw(item)", self.len_item, len(self._raw_item))
                parent.write_bytes(self._raw_item)
            _io__raw_item.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.item._write__seq(_io__raw_item)


        def _check(self):
            if self.item._root != self._root:
                raise kaitaistruct.ConsistencyError(u"item", self._root, self.item._root)
            if self.item._parent != self:
                raise kaitaistruct.ConsistencyError(u"item", self, self.item._parent)
            self._dirty = False


    class StreamEntry(ReadWriteKaitaiStruct):
        """Where a stream is.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.StreamEntry, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.place = KaitaiStream.resolve_enum(MplsPlaylist.StreamPlace, self._io.read_u1())
            self.pid = self._io.read_u2be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MplsPlaylist.StreamEntry, self)._write__seq(io)
            self._io.write_u1(int(self.place))
            self._io.write_u2be(self.pid)


        def _check(self):
            self._dirty = False


    class StreamTable(ReadWriteKaitaiStruct):
        """The streams of an item. Those of the other kinds follow the audio, and are not parsed.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.StreamTable, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.len_table = self._io.read_u2be()
            self.reserved = self._io.read_u2be()
            self.num_videos = self._io.read_u1()
            self.num_audios = self._io.read_u1()
            self.graphics_counts = self._io.read_bytes(2)
            self.secondary_audio_count = self._io.read_u1()
            self.other_counts = self._io.read_bytes(3)
            self.reserved_2 = self._io.read_u4be()
            self.videos = []
            for i in range(self.num_videos):
                _t_videos = MplsPlaylist.VideoStream(self._io, self, self._root)
                try:
                    _t_videos._read()
                finally:
                    self.videos.append(_t_videos)

            self.audios = []
            for i in range(self.num_audios):
                _t_audios = MplsPlaylist.AudioStream(self._io, self, self._root)
                try:
                    _t_audios._read()
                finally:
                    self.audios.append(_t_audios)

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.videos)):
                pass
                self.videos[i]._fetch_instances()

            for i in range(len(self.audios)):
                pass
                self.audios[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(MplsPlaylist.StreamTable, self)._write__seq(io)
            self._io.write_u2be(self.len_table)
            self._io.write_u2be(self.reserved)
            self._io.write_u1(self.num_videos)
            self._io.write_u1(self.num_audios)
            self._io.write_bytes(self.graphics_counts)
            self._io.write_u1(self.secondary_audio_count)
            self._io.write_bytes(self.other_counts)
            self._io.write_u4be(self.reserved_2)
            for i in range(len(self.videos)):
                pass
                self.videos[i]._write__seq(self._io)

            for i in range(len(self.audios)):
                pass
                self.audios[i]._write__seq(self._io)



        def _check(self):
            if len(self.graphics_counts) != 2:
                raise kaitaistruct.ConsistencyError(u"graphics_counts", 2, len(self.graphics_counts))
            if len(self.other_counts) != 3:
                raise kaitaistruct.ConsistencyError(u"other_counts", 3, len(self.other_counts))
            if len(self.videos) != self.num_videos:
                raise kaitaistruct.ConsistencyError(u"videos", self.num_videos, len(self.videos))
            for i in range(len(self.videos)):
                pass
                if self.videos[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"videos", self._root, self.videos[i]._root)
                if self.videos[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"videos", self, self.videos[i]._parent)

            if len(self.audios) != self.num_audios:
                raise kaitaistruct.ConsistencyError(u"audios", self.num_audios, len(self.audios))
            for i in range(len(self.audios)):
                pass
                if self.audios[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"audios", self._root, self.audios[i]._root)
                if self.audios[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"audios", self, self.audios[i]._parent)

            self._dirty = False


    class VideoFormat(ReadWriteKaitaiStruct):
        """What a video stream is.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.VideoFormat, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.coding_type = self._io.read_u1()
            self.lines = self._io.read_bits_int_be(4)
            self.frame_rate = KaitaiStream.resolve_enum(MplsPlaylist.PictureRate, self._io.read_bits_int_be(4))
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MplsPlaylist.VideoFormat, self)._write__seq(io)
            self._io.write_u1(self.coding_type)
            self._io.write_bits_int_be(4, self.lines)
            self._io.write_bits_int_be(4, int(self.frame_rate))


        def _check(self):
            self._dirty = False


    class VideoStream(ReadWriteKaitaiStruct):
        """One video stream.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MplsPlaylist.VideoStream, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.len_entry = self._io.read_u1()
            self._raw_entry = self._io.read_bytes(self.len_entry)
            _io__raw_entry = KaitaiStream(BytesIO(self._raw_entry))
            self.entry = MplsPlaylist.StreamEntry(_io__raw_entry, self, self._root)
            self.entry._read()
            self.len_format = self._io.read_u1()
            self._raw_format = self._io.read_bytes(self.len_format)
            _io__raw_format = KaitaiStream(BytesIO(self._raw_format))
            self.format = MplsPlaylist.VideoFormat(_io__raw_format, self, self._root)
            self.format._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.entry._fetch_instances()
            self.format._fetch_instances()


        def _write__seq(self, io=None):
            super(MplsPlaylist.VideoStream, self)._write__seq(io)
            self._io.write_u1(self.len_entry)
            _io__raw_entry = KaitaiStream(BytesIO(bytearray(self.len_entry)))
            self._io.add_child_stream(_io__raw_entry)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.len_entry))
            def handler(parent, _io__raw_entry=_io__raw_entry):
                self._raw_entry = _io__raw_entry.to_byte_array()
                if len(self._raw_entry) != self.len_entry:
                    raise kaitaistruct.ConsistencyError(u"raw(entry)", self.len_entry, len(self._raw_entry))
                parent.write_bytes(self._raw_entry)
            _io__raw_entry.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.entry._write__seq(_io__raw_entry)
            self._io.write_u1(self.len_format)
            _io__raw_format = KaitaiStream(BytesIO(bytearray(self.len_format)))
            self._io.add_child_stream(_io__raw_format)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.len_format))
            def handler(parent, _io__raw_format=_io__raw_format):
                self._raw_format = _io__raw_format.to_byte_array()
                if len(self._raw_format) != self.len_format:
                    raise kaitaistruct.ConsistencyError(u"raw(format)", self.len_format, len(self._raw_format))
                parent.write_bytes(self._raw_format)
            _io__raw_format.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.format._write__seq(_io__raw_format)


        def _check(self):
            if self.entry._root != self._root:
                raise kaitaistruct.ConsistencyError(u"entry", self._root, self.entry._root)
            if self.entry._parent != self:
                raise kaitaistruct.ConsistencyError(u"entry", self, self.entry._parent)
            if self.format._root != self._root:
                raise kaitaistruct.ConsistencyError(u"format", self._root, self.format._root)
            if self.format._parent != self:
                raise kaitaistruct.ConsistencyError(u"format", self, self.format._parent)
            self._dirty = False


    @property
    def clear_size(self):
        """So many bytes at the start of each such unit stay readable.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        if hasattr(self, '_m_clear_size'):
            return self._m_clear_size

        self._m_clear_size = 16
        return getattr(self, '_m_clear_size', None)

    def _invalidate_clear_size(self):
        del self._m_clear_size
    @property
    def encrypted_unit_size(self):
        """A clip is encrypted in units of this many bytes, each of 32 packets.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        if hasattr(self, '_m_encrypted_unit_size'):
            return self._m_encrypted_unit_size

        self._m_encrypted_unit_size = 6144
        return getattr(self, '_m_encrypted_unit_size', None)

    def _invalidate_encrypted_unit_size(self):
        del self._m_encrypted_unit_size
    @property
    def list(self):
        """What is played.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        if self._should_write_list:
            self._write_list()
        if hasattr(self, '_m_list'):
            return self._m_list

        if not self.list__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(self.ofs_list)
        self._m_list = MplsPlaylist.ItemList(self._io, self, self._root)
        self._m_list._read()
        self._io.seek(_pos)
        return getattr(self, '_m_list', None)

    @list.setter
    def list(self, v):
        self._dirty = True
        self._m_list = v

    def _write_list(self):
        self._should_write_list = False
        _pos = self._io.pos()
        self._io.seek(self.ofs_list)
        self._m_list._write__seq(self._io)
        self._io.seek(_pos)

    @property
    def marks(self):
        """The chapters and other marks.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        if self._should_write_marks:
            self._write_marks()
        if hasattr(self, '_m_marks'):
            return self._m_marks

        if not self.marks__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(self.ofs_marks)
        self._m_marks = MplsPlaylist.MarkList(self._io, self, self._root)
        self._m_marks._read()
        self._io.seek(_pos)
        return getattr(self, '_m_marks', None)

    @marks.setter
    def marks(self, v):
        self._dirty = True
        self._m_marks = v

    def _write_marks(self):
        self._should_write_marks = False
        _pos = self._io.pos()
        self._io.seek(self.ofs_marks)
        self._m_marks._write__seq(self._io)
        self._io.seek(_pos)

    @property
    def ticks_a_second(self):
        """The rate at which times count.
        
        .. seealso::
           Observed in Blu-ray playlists
        """
        if hasattr(self, '_m_ticks_a_second'):
            return self._m_ticks_a_second

        self._m_ticks_a_second = 45000
        return getattr(self, '_m_ticks_a_second', None)

    def _invalidate_ticks_a_second(self):
        del self._m_ticks_a_second

