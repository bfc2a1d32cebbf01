# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import dts_access_unit
from . import dts_extension_header
from . import dts_core_header
from . import dtshd_chunk


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DtsFile(ReadWriteKaitaiStruct):
    """A whole, undamaged DTS stream in 16-bit big-endian packing, either by itself or among the chunks of a
    `.dtshd` file of less than 4 GB.
    
    .. seealso::
       DTS in MPEG-2 structures, 2.4.2
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(DtsFile, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._should_write_first_word = False
        self.first_word__enabled = True

    def _read(self):
        if self.has_chunks:
            pass
            self.chunks_before = []
            i = 0
            while True:
                _t_chunks_before = DtsFile.Chunk(self._io.pos(), self._io, self, self._root)
                try:
                    _t_chunks_before._read()
                finally:
                    _ = _t_chunks_before
                    self.chunks_before.append(_)
                if _.is_stream:
                    break
                i += 1

        self.entries = []
        i = 0
        while True:
            _t_entries = DtsFile.Entry(self._io.pos(), self.ofs_stream_end, self._io, self, self._root)
            try:
                _t_entries._read()
            finally:
                _ = _t_entries
                self.entries.append(_)
            if self._io.pos() >= self.ofs_stream_end:
                break
            i += 1
        self.chunks_after = []
        i = 0
        while not self._io.is_eof():
            _t_chunks_after = DtsFile.Chunk(self._io.pos(), self._io, self, self._root)
            try:
                _t_chunks_after._read()
            finally:
                self.chunks_after.append(_t_chunks_after)
            i += 1

        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.has_chunks:
            pass
            for i in range(len(self.chunks_before)):
                pass
                self.chunks_before[i]._fetch_instances()


        for i in range(len(self.entries)):
            pass
            self.entries[i]._fetch_instances()

        for i in range(len(self.chunks_after)):
            pass
            self.chunks_after[i]._fetch_instances()

        _ = self.first_word
        if hasattr(self, '_m_first_word'):
            pass



    def _write__seq(self, io=None):
        super(DtsFile, self)._write__seq(io)
        self._should_write_first_word = False
        if self.has_chunks:
            pass
            if len(self.chunks_before) == 0:
                raise kaitaistruct.ConsistencyError(u"chunks_before", 0, len(self.chunks_before))
            for i in range(len(self.chunks_before)):
                pass
                if self.chunks_before[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"chunks_before", self._root, self.chunks_before[i]._root)
                if self.chunks_before[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"chunks_before", self, self.chunks_before[i]._parent)
                if self.chunks_before[i].ofs_chunk != self._io.pos():
                    raise kaitaistruct.ConsistencyError(u"chunks_before", self._io.pos(), self.chunks_before[i].ofs_chunk)
                self.chunks_before[i]._write__seq(self._io)
                _ = self.chunks_before[i]
                if _.is_stream != (i == len(self.chunks_before) - 1):
                    raise kaitaistruct.ConsistencyError(u"chunks_before", i == len(self.chunks_before) - 1, _.is_stream)


        for i in range(len(self.entries)):
            pass
            if self.entries[i].ofs_unit != self._io.pos():
                raise kaitaistruct.ConsistencyError(u"entries", self._io.pos(), self.entries[i].ofs_unit)
            if self.entries[i].ofs_stream_end != self.ofs_stream_end:
                raise kaitaistruct.ConsistencyError(u"entries", self.ofs_stream_end, self.entries[i].ofs_stream_end)
            self.entries[i]._write__seq(self._io)
            _ = self.entries[i]
            if (self._io.pos() >= self.ofs_stream_end) != (i == len(self.entries) - 1):
                raise kaitaistruct.ConsistencyError(u"entries", i == len(self.entries) - 1, self._io.pos() >= self.ofs_stream_end)

        for i in range(len(self.chunks_after)):
            pass
            if self._io.is_eof():
                raise kaitaistruct.ConsistencyError(u"chunks_after", 0, self._io.size() - self._io.pos())
            if self.chunks_after[i].ofs_chunk != self._io.pos():
                raise kaitaistruct.ConsistencyError(u"chunks_after", self._io.pos(), self.chunks_after[i].ofs_chunk)
            self.chunks_after[i]._write__seq(self._io)

        if not self._io.is_eof():
            raise kaitaistruct.ConsistencyError(u"chunks_after", 0, self._io.size() - self._io.pos())


    def _check(self):
        if len(self.entries) == 0:
            raise kaitaistruct.ConsistencyError(u"entries", 0, len(self.entries))
        for i in range(len(self.entries)):
            pass
            if self.entries[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"entries", self._root, self.entries[i]._root)
            if self.entries[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"entries", self, self.entries[i]._parent)

        for i in range(len(self.chunks_after)):
            pass
            if self.chunks_after[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"chunks_after", self._root, self.chunks_after[i]._root)
            if self.chunks_after[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"chunks_after", self, self.chunks_after[i]._parent)

        if False:
            pass

        self._dirty = False

    class Chunk(ReadWriteKaitaiStruct):
        """One chunk of a `.dtshd` file. The body of the one that holds the stream is left to `entries`.
        
        .. seealso::
           DTS-HD file format, chunks
        """
        def __init__(self, ofs_chunk, _io=None, _parent=None, _root=None):
            super(DtsFile.Chunk, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.ofs_chunk = ofs_chunk
            self._should_write_first_letters = False
            self.first_letters__enabled = True

        def _read(self):
            self.header = dtshd_chunk.DtshdChunk(self._io)
            self.header._read()
            _ = self.header
            if not _.len_body_high == 0:
                raise kaitaistruct.ValidationExprError(self.header, self._io, u"/types/chunk/seq/0")
            if (not (self.is_stream)):
                pass
                self.body = self._io.read_bytes(self.header.len_body_low)

            self._dirty = False


        def _fetch_instances(self):
            pass
            self.header._fetch_instances()
            if (not (self.is_stream)):
                pass

            _ = self.first_letters
            if hasattr(self, '_m_first_letters'):
                pass



        def _write__seq(self, io=None):
            super(DtsFile.Chunk, self)._write__seq(io)
            self._should_write_first_letters = False
            self.header._write__seq(self._io)
            if (not (self.is_stream)):
                pass
                if len(self.body) != self.header.len_body_low:
                    raise kaitaistruct.ConsistencyError(u"body", self.header.len_body_low, len(self.body))
                self._io.write_bytes(self.body)



        def _check(self):
            _ = self.header
            if not _.len_body_high == 0:
                raise kaitaistruct.ValidationExprError(self.header, None, u"/types/chunk/seq/0")
            if False:
                pass

            self._dirty = False

        @property
        def first_letters(self):
            """Look-ahead to the first half of the name, as a number.
            
            .. seealso::
               DTS-HD file format, chunks
            """
            if self._should_write_first_letters:
                self._write_first_letters()
            if hasattr(self, '_m_first_letters'):
                return self._m_first_letters

            if not self.first_letters__enabled:
                return None

            _pos = self._io.pos()
            self._io.seek(self.ofs_chunk)
            self._m_first_letters = self._io.read_u4be()
            self._io.seek(_pos)
            return getattr(self, '_m_first_letters', None)

        @first_letters.setter
        def first_letters(self, v):
            self._dirty = True
            self._m_first_letters = v

        def _write_first_letters(self):
            self._should_write_first_letters = False
            _pos = self._io.pos()
            self._io.seek(self.ofs_chunk)
            self._io.write_u4be(self._m_first_letters)
            self._io.seek(_pos)

        @property
        def is_stream(self):
            """The name starts with STRM.
            
            .. seealso::
               DTS-HD file format, chunks
            """
            if hasattr(self, '_m_is_stream'):
                return self._m_is_stream

            self._m_is_stream = self.first_letters == 1398035021
            return getattr(self, '_m_is_stream', None)

        def _invalidate_is_stream(self):
            del self._m_is_stream
        @property
        def ofs_end(self):
            """Where the chunk ends, after its header of 16 bytes and its body.
            
            .. seealso::
               DTS-HD file format, chunks
            """
            if hasattr(self, '_m_ofs_end'):
                return self._m_ofs_end

            self._m_ofs_end = ((self.ofs_chunk + 16) + self.header.len_body_low)
            return getattr(self, '_m_ofs_end', None)

        def _invalidate_ofs_end(self):
            del self._m_ofs_end

    class Entry(ReadWriteKaitaiStruct):
        """Gives one access unit a stream of its own. No header has a unit's size, so its frames are surveyed.
        
        .. seealso::
           DTS in MPEG-2 structures, 2.4.2
        """
        def __init__(self, ofs_unit, ofs_stream_end, _io=None, _parent=None, _root=None):
            super(DtsFile.Entry, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.ofs_unit = ofs_unit
            self.ofs_stream_end = ofs_stream_end

        def _read(self):
            self.survey = []
            i = 0
            while True:
                _t_survey = DtsFile.FrameAhead((self.ofs_unit if i == 0 else self.survey[i - 1].ofs_next), self.ofs_stream_end, (0 if i == 0 else self.survey[i - 1].rank), self._io, self, self._root)
                try:
                    _t_survey._read()
                finally:
                    _ = _t_survey
                    self.survey.append(_)
                if (not (_.is_in_unit)):
                    break
                i += 1
            self._raw_unit = self._io.read_bytes(self.survey[len(self.survey) - 2].ofs_end - self.ofs_unit)
            _io__raw_unit = KaitaiStream(BytesIO(self._raw_unit))
            self.unit = dts_access_unit.DtsAccessUnit(self.len_alignment, _io__raw_unit)
            self.unit._read()
            self.padding = self._io.read_bytes(self.survey[len(self.survey) - 2].len_padding)
            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.survey)):
                pass
                self.survey[i]._fetch_instances()

            self.unit._fetch_instances()


        def _write__seq(self, io=None):
            super(DtsFile.Entry, self)._write__seq(io)
            for i in range(len(self.survey)):
                pass
                self.survey[i]._write__seq(self._io)

            _io__raw_unit = KaitaiStream(BytesIO(bytearray(self.survey[len(self.survey) - 2].ofs_end - self.ofs_unit)))
            self._io.add_child_stream(_io__raw_unit)
            _pos2 = self._io.pos()
            self._io.seek(self._io.pos() + (self.survey[len(self.survey) - 2].ofs_end - self.ofs_unit))
            def handler(parent, _io__raw_unit=_io__raw_unit):
                self._raw_unit = _io__raw_unit.to_byte_array()
                if len(self._raw_unit) != self.survey[len(self.survey) - 2].ofs_end - self.ofs_unit:
                    raise kaitaistruct.ConsistencyError(u"raw(unit)", self.survey[len(self.survey) - 2].ofs_end - self.ofs_unit, len(self._raw_unit))
                parent.write_bytes(self._raw_unit)
            _io__raw_unit.write_back_handler = KaitaiStream.WriteBackHandler(_pos2, handler)
            self.unit._write__seq(_io__raw_unit)
            self._io.write_bytes(self.padding)


        def _check(self):
            if len(self.survey) == 0:
                raise kaitaistruct.ConsistencyError(u"survey", 0, len(self.survey))
            for i in range(len(self.survey)):
                pass
                if self.survey[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"survey", self._root, self.survey[i]._root)
                if self.survey[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"survey", self, self.survey[i]._parent)
                if self.survey[i].ofs_frame != (self.ofs_unit if i == 0 else self.survey[i - 1].ofs_next):
                    raise kaitaistruct.ConsistencyError(u"survey", (self.ofs_unit if i == 0 else self.survey[i - 1].ofs_next), self.survey[i].ofs_frame)
                if self.survey[i].ofs_stream_end != self.ofs_stream_end:
                    raise kaitaistruct.ConsistencyError(u"survey", self.ofs_stream_end, self.survey[i].ofs_stream_end)
                if self.survey[i].rank_before != (0 if i == 0 else self.survey[i - 1].rank):
                    raise kaitaistruct.ConsistencyError(u"survey", (0 if i == 0 else self.survey[i - 1].rank), self.survey[i].rank_before)
                _ = self.survey[i]
                if (not (_.is_in_unit)) != (i == len(self.survey) - 1):
                    raise kaitaistruct.ConsistencyError(u"survey", i == len(self.survey) - 1, (not (_.is_in_unit)))

            if self.unit.len_alignment != self.len_alignment:
                raise kaitaistruct.ConsistencyError(u"unit", self.len_alignment, self.unit.len_alignment)
            if len(self.padding) != self.survey[len(self.survey) - 2].len_padding:
                raise kaitaistruct.ConsistencyError(u"padding", self.survey[len(self.survey) - 2].len_padding, len(self.padding))
            self._dirty = False

        @property
        def len_alignment(self):
            """Bytes between the core frame and the first extension.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.4.2
            """
            if hasattr(self, '_m_len_alignment'):
                return self._m_len_alignment

            self._m_len_alignment = (self.survey[0].len_padding if  ((len(self.survey) > 2) and (self.survey[0].is_core))  else 0)
            return getattr(self, '_m_len_alignment', None)

        def _invalidate_len_alignment(self):
            del self._m_len_alignment

    class FrameAhead(ReadWriteKaitaiStruct):
        """Finds whether a frame of the same access unit starts at some place, and where it ends.
        
        .. seealso::
           DTS in MPEG-2 structures, 2.4.2
        """
        def __init__(self, ofs_frame, ofs_stream_end, rank_before, _io=None, _parent=None, _root=None):
            super(DtsFile.FrameAhead, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.ofs_frame = ofs_frame
            self.ofs_stream_end = ofs_stream_end
            self.rank_before = rank_before
            self._should_write_core = False
            self.core__enabled = True
            self._should_write_extension = False
            self.extension__enabled = True

        def _read(self):
            self.start = DtsFile.Place(self.ofs_frame, self.ofs_stream_end, self._io, self, self._root)
            self.start._read()
            _ = self.start
            if not  ((_.is_sync) or (self.rank_before != 0)) :
                raise kaitaistruct.ValidationExprError(self.start, self._io, u"/types/frame_ahead/seq/0")
            if self.is_in_unit:
                pass
                self.after = []
                i = 0
                while True:
                    _t_after = DtsFile.Place(self.ofs_end + i, self.ofs_stream_end, self._io, self, self._root)
                    try:
                        _t_after._read()
                    finally:
                        _ = _t_after
                        self.after.append(_)
                    if  ((_.is_sync) or (_.is_end) or ( ((_.ofs_place >= self.ofs_end + 3) and ((not (_.is_zero)))) )) :
                        break
                    i += 1

            self._dirty = False


        def _fetch_instances(self):
            pass
            self.start._fetch_instances()
            if self.is_in_unit:
                pass
                for i in range(len(self.after)):
                    pass
                    self.after[i]._fetch_instances()


            _ = self.core
            if hasattr(self, '_m_core'):
                pass
                self._m_core._fetch_instances()

            _ = self.extension
            if hasattr(self, '_m_extension'):
                pass
                self._m_extension._fetch_instances()



        def _write__seq(self, io=None):
            super(DtsFile.FrameAhead, self)._write__seq(io)
            self._should_write_core = False
            self._should_write_extension = False
            self.start._write__seq(self._io)
            if self.is_in_unit:
                pass
                if len(self.after) == 0:
                    raise kaitaistruct.ConsistencyError(u"after", 0, len(self.after))
                for i in range(len(self.after)):
                    pass
                    if self.after[i]._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"after", self._root, self.after[i]._root)
                    if self.after[i]._parent != self:
                        raise kaitaistruct.ConsistencyError(u"after", self, self.after[i]._parent)
                    if self.after[i].ofs_place != self.ofs_end + i:
                        raise kaitaistruct.ConsistencyError(u"after", self.ofs_end + i, self.after[i].ofs_place)
                    if self.after[i].ofs_stream_end != self.ofs_stream_end:
                        raise kaitaistruct.ConsistencyError(u"after", self.ofs_stream_end, self.after[i].ofs_stream_end)
                    self.after[i]._write__seq(self._io)
                    _ = self.after[i]
                    if  ((_.is_sync) or (_.is_end) or ( ((_.ofs_place >= self.ofs_end + 3) and ((not (_.is_zero)))) ))  != (i == len(self.after) - 1):
                        raise kaitaistruct.ConsistencyError(u"after", i == len(self.after) - 1,  ((_.is_sync) or (_.is_end) or ( ((_.ofs_place >= self.ofs_end + 3) and ((not (_.is_zero)))) )) )




        def _check(self):
            if self.start._root != self._root:
                raise kaitaistruct.ConsistencyError(u"start", self._root, self.start._root)
            if self.start._parent != self:
                raise kaitaistruct.ConsistencyError(u"start", self, self.start._parent)
            if self.start.ofs_place != self.ofs_frame:
                raise kaitaistruct.ConsistencyError(u"start", self.ofs_frame, self.start.ofs_place)
            if self.start.ofs_stream_end != self.ofs_stream_end:
                raise kaitaistruct.ConsistencyError(u"start", self.ofs_stream_end, self.start.ofs_stream_end)
            _ = self.start
            if not  ((_.is_sync) or (self.rank_before != 0)) :
                raise kaitaistruct.ValidationExprError(self.start, None, u"/types/frame_ahead/seq/0")
            if False:
                pass
                if self.is_core:
                    pass


            if False:
                pass
                if self.start.is_extension:
                    pass


            self._dirty = False

        @property
        def core(self):
            """Look-ahead to its header.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.4.2
            """
            if self._should_write_core:
                self._write_core()
            if hasattr(self, '_m_core'):
                return self._m_core

            if not self.core__enabled:
                return None

            if self.is_core:
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_frame)
                self._m_core = dts_core_header.DtsCoreHeader(self._io)
                self._m_core._read()
                self._io.seek(_pos)

            return getattr(self, '_m_core', None)

        @core.setter
        def core(self, v):
            self._dirty = True
            self._m_core = v

        def _write_core(self):
            self._should_write_core = False
            if self.is_core:
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_frame)
                self._m_core._write__seq(self._io)
                self._io.seek(_pos)


        @property
        def extension(self):
            """The same for a frame of an extension substream.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.4.2
            """
            if self._should_write_extension:
                self._write_extension()
            if hasattr(self, '_m_extension'):
                return self._m_extension

            if not self.extension__enabled:
                return None

            if self.start.is_extension:
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_frame)
                self._m_extension = dts_extension_header.DtsExtensionHeader(self._io)
                self._m_extension._read()
                self._io.seek(_pos)

            return getattr(self, '_m_extension', None)

        @extension.setter
        def extension(self, v):
            self._dirty = True
            self._m_extension = v

        def _write_extension(self):
            self._should_write_extension = False
            if self.start.is_extension:
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_frame)
                self._m_extension._write__seq(self._io)
                self._io.seek(_pos)


        @property
        def is_core(self):
            """The frame is of the core substream.
            
            .. seealso::
               DTS in MPEG-2 structures, table 2-8
            """
            if hasattr(self, '_m_is_core'):
                return self._m_is_core

            self._m_is_core = self.start.is_core
            return getattr(self, '_m_is_core', None)

        def _invalidate_is_core(self):
            del self._m_is_core
        @property
        def is_in_unit(self):
            """The frame belongs to the unit.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.4.2
            """
            if hasattr(self, '_m_is_in_unit'):
                return self._m_is_in_unit

            self._m_is_in_unit = self.rank > self.rank_before
            return getattr(self, '_m_is_in_unit', None)

        def _invalidate_is_in_unit(self):
            del self._m_is_in_unit
        @property
        def len_padding(self):
            """Bytes from there to the next frame.
            
            .. seealso::
               Not specified; observed in real streams
            """
            if hasattr(self, '_m_len_padding'):
                return self._m_len_padding

            self._m_len_padding = (len(self.after) - 1 if self.is_in_unit else 0)
            return getattr(self, '_m_len_padding', None)

        def _invalidate_len_padding(self):
            del self._m_len_padding
        @property
        def ofs_end(self):
            """Where the frame ends.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.4.2
            """
            if hasattr(self, '_m_ofs_end'):
                return self._m_ofs_end

            self._m_ofs_end = (self.ofs_frame + (self.core.fsize + 1 if self.is_core else (self.extension.len_frame if self.start.is_extension else 0)))
            return getattr(self, '_m_ofs_end', None)

        def _invalidate_ofs_end(self):
            del self._m_ofs_end
        @property
        def ofs_next(self):
            """Where the next frame starts.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.4.2
            """
            if hasattr(self, '_m_ofs_next'):
                return self._m_ofs_next

            self._m_ofs_next = (self.ofs_end + self.len_padding)
            return getattr(self, '_m_ofs_next', None)

        def _invalidate_ofs_next(self):
            del self._m_ofs_next
        @property
        def rank(self):
            """Rises through a unit, from 1 for the core. It is 0 where there is no frame.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.4.2
            """
            if hasattr(self, '_m_rank'):
                return self._m_rank

            self._m_rank = (1 if self.is_core else (2 + self.extension.n_ext_ss_index if self.start.is_extension else 0))
            return getattr(self, '_m_rank', None)

        def _invalidate_rank(self):
            del self._m_rank

    class Place(ReadWriteKaitaiStruct):
        """Look-ahead to one place in the stream.
        
        .. seealso::
           DTS in MPEG-2 structures, table 2-8
        """
        def __init__(self, ofs_place, ofs_stream_end, _io=None, _parent=None, _root=None):
            super(DtsFile.Place, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.ofs_place = ofs_place
            self.ofs_stream_end = ofs_stream_end
            self._should_write_first_byte = False
            self.first_byte__enabled = True
            self._should_write_word = False
            self.word__enabled = True

        def _read(self):
            pass
            self._dirty = False


        def _fetch_instances(self):
            pass
            _ = self.first_byte
            if hasattr(self, '_m_first_byte'):
                pass

            _ = self.word
            if hasattr(self, '_m_word'):
                pass



        def _write__seq(self, io=None):
            super(DtsFile.Place, self)._write__seq(io)
            self._should_write_first_byte = False
            self._should_write_word = False


        def _check(self):
            if False:
                pass
                if (not (self.is_end)):
                    pass


            if False:
                pass
                if self.has_word:
                    pass


            self._dirty = False

        @property
        def first_byte(self):
            """The byte at the place.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.4.2
            """
            if self._should_write_first_byte:
                self._write_first_byte()
            if hasattr(self, '_m_first_byte'):
                return self._m_first_byte

            if not self.first_byte__enabled:
                return None

            if (not (self.is_end)):
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_place)
                self._m_first_byte = self._io.read_u1()
                self._io.seek(_pos)

            return getattr(self, '_m_first_byte', None)

        @first_byte.setter
        def first_byte(self, v):
            self._dirty = True
            self._m_first_byte = v

        def _write_first_byte(self):
            self._should_write_first_byte = False
            if (not (self.is_end)):
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_place)
                self._io.write_u1(self._m_first_byte)
                self._io.seek(_pos)


        @property
        def has_word(self):
            """There is room for a sync word.
            
            .. seealso::
               DTS in MPEG-2 structures, table 2-8
            """
            if hasattr(self, '_m_has_word'):
                return self._m_has_word

            self._m_has_word = self.ofs_place + 4 <= self.ofs_stream_end
            return getattr(self, '_m_has_word', None)

        def _invalidate_has_word(self):
            del self._m_has_word
        @property
        def is_core(self):
            """They are the sync word of the core substream.
            
            .. seealso::
               DTS in MPEG-2 structures, table 2-8
            """
            if hasattr(self, '_m_is_core'):
                return self._m_is_core

            self._m_is_core = (self.word == 2147385345 if self.has_word else False)
            return getattr(self, '_m_is_core', None)

        def _invalidate_is_core(self):
            del self._m_is_core
        @property
        def is_end(self):
            """The stream has no more bytes.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.4.2
            """
            if hasattr(self, '_m_is_end'):
                return self._m_is_end

            self._m_is_end = self.ofs_place >= self.ofs_stream_end
            return getattr(self, '_m_is_end', None)

        def _invalidate_is_end(self):
            del self._m_is_end
        @property
        def is_extension(self):
            """They are that of an extension substream.
            
            .. seealso::
               DTS in MPEG-2 structures, table 2-8
            """
            if hasattr(self, '_m_is_extension'):
                return self._m_is_extension

            self._m_is_extension = (self.word == 1683496997 if self.has_word else False)
            return getattr(self, '_m_is_extension', None)

        def _invalidate_is_extension(self):
            del self._m_is_extension
        @property
        def is_sync(self):
            """They are either.
            
            .. seealso::
               DTS in MPEG-2 structures, table 2-8
            """
            if hasattr(self, '_m_is_sync'):
                return self._m_is_sync

            self._m_is_sync =  ((self.is_core) or (self.is_extension)) 
            return getattr(self, '_m_is_sync', None)

        def _invalidate_is_sync(self):
            del self._m_is_sync
        @property
        def is_zero(self):
            """That byte is zero.
            
            .. seealso::
               DTS in MPEG-2 structures, 2.4.2
            """
            if hasattr(self, '_m_is_zero'):
                return self._m_is_zero

            self._m_is_zero = (False if self.is_end else self.first_byte == 0)
            return getattr(self, '_m_is_zero', None)

        def _invalidate_is_zero(self):
            del self._m_is_zero
        @property
        def word(self):
            """The four bytes at the place.
            
            .. seealso::
               DTS in MPEG-2 structures, table 2-8
            """
            if self._should_write_word:
                self._write_word()
            if hasattr(self, '_m_word'):
                return self._m_word

            if not self.word__enabled:
                return None

            if self.has_word:
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_place)
                self._m_word = self._io.read_u4be()
                self._io.seek(_pos)

            return getattr(self, '_m_word', None)

        @word.setter
        def word(self, v):
            self._dirty = True
            self._m_word = v

        def _write_word(self):
            self._should_write_word = False
            if self.has_word:
                pass
                _pos = self._io.pos()
                self._io.seek(self.ofs_place)
                self._io.write_u4be(self._m_word)
                self._io.seek(_pos)



    @property
    def first_word(self):
        """Look-ahead to a sync word, or to the name of the first chunk.
        
        .. seealso::
           DTS in MPEG-2 structures, table 2-8
        """
        if self._should_write_first_word:
            self._write_first_word()
        if hasattr(self, '_m_first_word'):
            return self._m_first_word

        if not self.first_word__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(0)
        self._m_first_word = self._io.read_u4be()
        self._io.seek(_pos)
        return getattr(self, '_m_first_word', None)

    @first_word.setter
    def first_word(self, v):
        self._dirty = True
        self._m_first_word = v

    def _write_first_word(self):
        self._should_write_first_word = False
        _pos = self._io.pos()
        self._io.seek(0)
        self._io.write_u4be(self._m_first_word)
        self._io.seek(_pos)

    @property
    def has_chunks(self):
        """The file starts with the letters DTSH.
        
        .. seealso::
           DTS-HD file format, chunks
        """
        if hasattr(self, '_m_has_chunks'):
            return self._m_has_chunks

        self._m_has_chunks = self.first_word == 1146377032
        return getattr(self, '_m_has_chunks', None)

    def _invalidate_has_chunks(self):
        del self._m_has_chunks
    @property
    def ofs_stream_end(self):
        """Where the stream ends in the file.
        
        .. seealso::
           DTS-HD file format, chunks
        """
        if hasattr(self, '_m_ofs_stream_end'):
            return self._m_ofs_stream_end

        self._m_ofs_stream_end = (self.chunks_before[-1].ofs_end if self.has_chunks else self._io.size())
        return getattr(self, '_m_ofs_stream_end', None)

    def _invalidate_ofs_stream_end(self):
        del self._m_ofs_stream_end

