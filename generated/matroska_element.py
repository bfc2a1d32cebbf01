# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class MatroskaElement(ReadWriteKaitaiStruct):
    """A Matroska file is a tree of elements. Each is this header and then a body, which is a value or
    further elements. The table `element_id` says which, and the type `block` opens the body of
    an element that holds frames.
    
    .. seealso::
       RFC 8794, Element ID and Element Data Size
    """

    class AudioCodec(IntEnum):
        truehd = 0
        mlp = 1
        dts = 2
        ac3 = 3
        eac3 = 4
        ac4 = 5
        aac = 6
        flac = 7
        opus = 8
        vorbis = 9
        alac = 10
        mp1 = 11
        mp2 = 12
        mp3 = 13
        tta = 14
        wavpack = 15
        pcm_f32le = 16
        pcm_little_endian = 17
        pcm_big_endian = 18
        wav_format = 19
        sample_entry = 20

    class Compression(IntEnum):
        zlib = 0
        bzip2 = 1
        lzo = 2
        header_stripping = 3

    class ElementId(IntEnum):
        track_type = 131
        codec_id = 134
        slices = 142
        block_duration = 155
        channels = 159
        block_group = 160
        block = 161
        block_virtual = 162
        simple_block = 163
        codec_state = 164
        cluster_position = 167
        prev_size = 171
        track_entry = 174
        encrypted_block = 175
        sampling_frequency = 181
        cue_point = 187
        crc32 = 191
        reference_frame = 200
        track_number = 215
        video = 224
        audio = 225
        timestamp = 231
        void_element = 236
        reference_priority = 250
        reference_block = 251
        reference_virtual = 253
        content_comp_algo = 16980
        content_comp_settings = 16981
        doc_type = 17026
        ebml_version = 17030
        ebml_read_version = 17143
        tag_string = 17543
        duration = 17545
        tag_name = 17827
        edition_entry = 17849
        muxing_app = 19840
        seek = 19899
        content_encoding_order = 20529
        content_encoding_scope = 20530
        content_encoding_type = 20531
        content_compression = 20532
        content_encryption = 20533
        track_name = 21358
        seek_id = 21419
        seek_position = 21420
        codec_delay = 22186
        writing_app = 22337
        silent_tracks = 22612
        attached_file = 24999
        content_encoding = 25152
        bit_depth = 25188
        codec_private = 25506
        targets = 25536
        tag_track_uid = 25541
        simple_tag = 26568
        content_encodings = 28032
        tag = 29555
        segment_uuid = 29604
        track_uid = 29637
        block_additions = 30113
        discard_padding = 30114
        title = 31657
        language = 2274716
        language_bcp47 = 2274717
        default_duration = 2352003
        timestamp_scale = 2807729
        chapters = 272869232
        seek_head = 290298740
        tags = 307544935
        info = 357149030
        tracks = 374648427
        segment = 408125543
        attachments = 423732329
        ebml = 440786851
        signature_slot = 458458727
        cues = 475249515
        cluster = 524531317

    class EncodingScope(IntEnum):
        frames = 1
        codec_private = 2

    class EncodingType(IntEnum):
        compression = 0
        encryption = 1

    class Lacing(IntEnum):
        no_lacing = 0
        xiph = 1
        fixed_size = 2
        ebml = 3

    class LanguageTag(IntEnum):
        ara_ar = 0
        bul_bg = 1
        cat_ca = 2
        cze_cs = 3
        wel_cy = 4
        dan_da = 5
        ger_de = 6
        gre_el = 7
        eng_en = 8
        spa_es = 9
        est_et = 10
        baq_eu = 11
        per_fa = 12
        fin_fi = 13
        fre_fr = 14
        gle_ga = 15
        heb_he = 16
        hin_hi = 17
        hrv_hr = 18
        hun_hu = 19
        ind_id = 20
        ice_is = 21
        ita_it = 22
        jpn_ja = 23
        kor_ko = 24
        lit_lt = 25
        lav_lv = 26
        nob_nb = 27
        dut_nl = 28
        nor_no = 29
        pol_pl = 30
        por_pt = 31
        rum_ro = 32
        rus_ru = 33
        slo_sk = 34
        slv_sl = 35
        srp_sr = 36
        swe_sv = 37
        tam_ta = 38
        tel_te = 39
        tha_th = 40
        tur_tr = 41
        ukr_uk = 42
        vie_vi = 43
        chi_zh = 44

    class TagName(IntEnum):
        duration = 0
        timecode = 1

    class TrackType(IntEnum):
        video = 1
        audio = 2
        subtitle = 17
        metadata = 33
    def __init__(self, _io=None, _parent=None, _root=None):
        super(MatroskaElement, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.element_type = MatroskaElement.VariableInteger(self._io, self, self._root)
        self.element_type._read()
        self.len_body = MatroskaElement.VariableInteger(self._io, self, self._root)
        self.len_body._read()
        self._dirty = False


    def _fetch_instances(self):
        pass
        self.element_type._fetch_instances()
        self.len_body._fetch_instances()


    def _write__seq(self, io=None):
        super(MatroskaElement, self)._write__seq(io)
        self.element_type._write__seq(self._io)
        self.len_body._write__seq(self._io)


    def _check(self):
        if self.element_type._root != self._root:
            raise kaitaistruct.ConsistencyError(u"element_type", self._root, self.element_type._root)
        if self.element_type._parent != self:
            raise kaitaistruct.ConsistencyError(u"element_type", self, self.element_type._parent)
        if self.len_body._root != self._root:
            raise kaitaistruct.ConsistencyError(u"len_body", self._root, self.len_body._root)
        if self.len_body._parent != self:
            raise kaitaistruct.ConsistencyError(u"len_body", self, self.len_body._parent)
        self._dirty = False

    class Block(ReadWriteKaitaiStruct):
        """The body of a SimpleBlock or Block up to its first frame. The last frame takes what is left.
        
        .. seealso::
           RFC 9559, Block Structure
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MatroskaElement.Block, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.track_number = MatroskaElement.VariableInteger(self._io, self, self._root)
            self.track_number._read()
            self.header = MatroskaElement.BlockHeader(self._io, self, self._root)
            self.header._read()
            if self.header.lacing != MatroskaElement.Lacing.no_lacing:
                pass
                self.lace = MatroskaElement.LaceHeader(self._io, self, self._root)
                self.lace._read()

            if self.header.lacing == MatroskaElement.Lacing.xiph:
                pass
                self.xiph_sizes = []
                for i in range(self.lace.further_frames):
                    _t_xiph_sizes = MatroskaElement.XiphSize(self._io, self, self._root)
                    try:
                        _t_xiph_sizes._read()
                    finally:
                        self.xiph_sizes.append(_t_xiph_sizes)


            if self.header.lacing == MatroskaElement.Lacing.ebml:
                pass
                self.ebml_sizes = []
                for i in range(self.lace.further_frames):
                    _t_ebml_sizes = MatroskaElement.VariableInteger(self._io, self, self._root)
                    try:
                        _t_ebml_sizes._read()
                    finally:
                        self.ebml_sizes.append(_t_ebml_sizes)


            self._dirty = False


        def _fetch_instances(self):
            pass
            self.track_number._fetch_instances()
            self.header._fetch_instances()
            if self.header.lacing != MatroskaElement.Lacing.no_lacing:
                pass
                self.lace._fetch_instances()

            if self.header.lacing == MatroskaElement.Lacing.xiph:
                pass
                for i in range(len(self.xiph_sizes)):
                    pass
                    self.xiph_sizes[i]._fetch_instances()


            if self.header.lacing == MatroskaElement.Lacing.ebml:
                pass
                for i in range(len(self.ebml_sizes)):
                    pass
                    self.ebml_sizes[i]._fetch_instances()




        def _write__seq(self, io=None):
            super(MatroskaElement.Block, self)._write__seq(io)
            self.track_number._write__seq(self._io)
            self.header._write__seq(self._io)
            if self.header.lacing != MatroskaElement.Lacing.no_lacing:
                pass
                self.lace._write__seq(self._io)

            if self.header.lacing == MatroskaElement.Lacing.xiph:
                pass
                for i in range(len(self.xiph_sizes)):
                    pass
                    self.xiph_sizes[i]._write__seq(self._io)


            if self.header.lacing == MatroskaElement.Lacing.ebml:
                pass
                for i in range(len(self.ebml_sizes)):
                    pass
                    self.ebml_sizes[i]._write__seq(self._io)




        def _check(self):
            if self.track_number._root != self._root:
                raise kaitaistruct.ConsistencyError(u"track_number", self._root, self.track_number._root)
            if self.track_number._parent != self:
                raise kaitaistruct.ConsistencyError(u"track_number", self, self.track_number._parent)
            if self.header._root != self._root:
                raise kaitaistruct.ConsistencyError(u"header", self._root, self.header._root)
            if self.header._parent != self:
                raise kaitaistruct.ConsistencyError(u"header", self, self.header._parent)
            if self.header.lacing != MatroskaElement.Lacing.no_lacing:
                pass
                if self.lace._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"lace", self._root, self.lace._root)
                if self.lace._parent != self:
                    raise kaitaistruct.ConsistencyError(u"lace", self, self.lace._parent)

            if self.header.lacing == MatroskaElement.Lacing.xiph:
                pass
                if len(self.xiph_sizes) != self.lace.further_frames:
                    raise kaitaistruct.ConsistencyError(u"xiph_sizes", self.lace.further_frames, len(self.xiph_sizes))
                for i in range(len(self.xiph_sizes)):
                    pass
                    if self.xiph_sizes[i]._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"xiph_sizes", self._root, self.xiph_sizes[i]._root)
                    if self.xiph_sizes[i]._parent != self:
                        raise kaitaistruct.ConsistencyError(u"xiph_sizes", self, self.xiph_sizes[i]._parent)


            if self.header.lacing == MatroskaElement.Lacing.ebml:
                pass
                if len(self.ebml_sizes) != self.lace.further_frames:
                    raise kaitaistruct.ConsistencyError(u"ebml_sizes", self.lace.further_frames, len(self.ebml_sizes))
                for i in range(len(self.ebml_sizes)):
                    pass
                    if self.ebml_sizes[i]._root != self._root:
                        raise kaitaistruct.ConsistencyError(u"ebml_sizes", self._root, self.ebml_sizes[i]._root)
                    if self.ebml_sizes[i]._parent != self:
                        raise kaitaistruct.ConsistencyError(u"ebml_sizes", self, self.ebml_sizes[i]._parent)


            self._dirty = False


    class BlockHeader(ReadWriteKaitaiStruct):
        """What follows the track number in every block.
        
        .. seealso::
           RFC 9559, SimpleBlock Structure
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MatroskaElement.BlockHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.timestamp = self._io.read_u2be()
            self.is_keyframe = self._io.read_bits_int_be(1) != 0
            self.reserved = self._io.read_bits_int_be(3)
            self.is_invisible = self._io.read_bits_int_be(1) != 0
            self.lacing = KaitaiStream.resolve_enum(MatroskaElement.Lacing, self._io.read_bits_int_be(2))
            self.is_discardable = self._io.read_bits_int_be(1) != 0
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MatroskaElement.BlockHeader, self)._write__seq(io)
            self._io.write_u2be(self.timestamp)
            self._io.write_bits_int_be(1, int(self.is_keyframe))
            self._io.write_bits_int_be(3, self.reserved)
            self._io.write_bits_int_be(1, int(self.is_invisible))
            self._io.write_bits_int_be(2, int(self.lacing))
            self._io.write_bits_int_be(1, int(self.is_discardable))


        def _check(self):
            self._dirty = False


    class LaceHeader(ReadWriteKaitaiStruct):
        """Opens every kind of lacing.
        
        .. seealso::
           RFC 9559, Block Lacing
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MatroskaElement.LaceHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.further_frames = self._io.read_u1()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(MatroskaElement.LaceHeader, self)._write__seq(io)
            self._io.write_u1(self.further_frames)


        def _check(self):
            self._dirty = False


    class VariableInteger(ReadWriteKaitaiStruct):
        """The zero bits before the first 1, which is the marker, count the bytes that follow the first.
        
        .. seealso::
           RFC 8794, Variable-Size Integer
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MatroskaElement.VariableInteger, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.first_byte = self._io.read_u1()
            if not self.first_byte >= 1:
                raise kaitaistruct.ValidationLessThanError(1, self.first_byte, self._io, u"/types/variable_integer/seq/0")
            self.further_bytes = []
            for i in range(self.num_further_bytes):
                self.further_bytes.append(self._io.read_u1())

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.further_bytes)):
                pass



        def _write__seq(self, io=None):
            super(MatroskaElement.VariableInteger, self)._write__seq(io)
            self._io.write_u1(self.first_byte)
            for i in range(len(self.further_bytes)):
                pass
                self._io.write_u1(self.further_bytes[i])



        def _check(self):
            if not self.first_byte >= 1:
                raise kaitaistruct.ValidationLessThanError(1, self.first_byte, None, u"/types/variable_integer/seq/0")
            if len(self.further_bytes) != self.num_further_bytes:
                raise kaitaistruct.ConsistencyError(u"further_bytes", self.num_further_bytes, len(self.further_bytes))
            for i in range(len(self.further_bytes)):
                pass

            self._dirty = False

        @property
        def num_further_bytes(self):
            """The zeros before the marker.
            
            .. seealso::
               RFC 8794, VINT_WIDTH
            """
            if hasattr(self, '_m_num_further_bytes'):
                return self._m_num_further_bytes

            self._m_num_further_bytes = (0 if self.first_byte >= 128 else (1 if self.first_byte >= 64 else (2 if self.first_byte >= 32 else (3 if self.first_byte >= 16 else (4 if self.first_byte >= 8 else (5 if self.first_byte >= 4 else (6 if self.first_byte >= 2 else 7)))))))
            return getattr(self, '_m_num_further_bytes', None)

        def _invalidate_num_further_bytes(self):
            del self._m_num_further_bytes
        @property
        def top_of_value(self):
            """The bits of the first byte that follow the marker.
            
            .. seealso::
               RFC 8794, VINT_DATA
            """
            if hasattr(self, '_m_top_of_value'):
                return self._m_top_of_value

            self._m_top_of_value = self.first_byte & 127 >> self.num_further_bytes
            return getattr(self, '_m_top_of_value', None)

        def _invalidate_top_of_value(self):
            del self._m_top_of_value
        @property
        def value_bits_per_byte(self):
            """Each byte adds this many bits to the value, and one to the zeros and the marker.
            
            .. seealso::
               RFC 8794, VINT_DATA
            """
            if hasattr(self, '_m_value_bits_per_byte'):
                return self._m_value_bits_per_byte

            self._m_value_bits_per_byte = 7
            return getattr(self, '_m_value_bits_per_byte', None)

        def _invalidate_value_bits_per_byte(self):
            del self._m_value_bits_per_byte

    class XiphSize(ReadWriteKaitaiStruct):
        """A size as a sum of bytes.
        
        .. seealso::
           RFC 9559, Xiph Lacing
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(MatroskaElement.XiphSize, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.parts = []
            i = 0
            while True:
                _ = self._io.read_u1()
                self.parts.append(_)
                if _ != self.goes_on:
                    break
                i += 1
            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.parts)):
                pass



        def _write__seq(self, io=None):
            super(MatroskaElement.XiphSize, self)._write__seq(io)
            for i in range(len(self.parts)):
                pass
                self._io.write_u1(self.parts[i])



        def _check(self):
            if len(self.parts) == 0:
                raise kaitaistruct.ConsistencyError(u"parts", 0, len(self.parts))
            for i in range(len(self.parts)):
                pass
                _ = self.parts[i]
                if (_ != self.goes_on) != (i == len(self.parts) - 1):
                    raise kaitaistruct.ConsistencyError(u"parts", i == len(self.parts) - 1, _ != self.goes_on)

            self._dirty = False

        @property
        def goes_on(self):
            """A part that is followed by another.
            
            .. seealso::
               RFC 9559, Xiph Lacing
            """
            if hasattr(self, '_m_goes_on'):
                return self._m_goes_on

            self._m_goes_on = 255
            return getattr(self, '_m_goes_on', None)

        def _invalidate_goes_on(self):
            del self._m_goes_on

    @property
    def len_crc(self):
        """Bytes in the body of a CRC-32 element.
        
        .. seealso::
           RFC 8794, CRC-32 Element
        """
        if hasattr(self, '_m_len_crc'):
            return self._m_len_crc

        self._m_len_crc = 4
        return getattr(self, '_m_len_crc', None)

    def _invalidate_len_crc(self):
        del self._m_len_crc
    @property
    def longest_id(self):
        """Bytes in the longest element id.
        
        .. seealso::
           RFC 8794, Element ID
        """
        if hasattr(self, '_m_longest_id'):
            return self._m_longest_id

        self._m_longest_id = 4
        return getattr(self, '_m_longest_id', None)

    def _invalidate_longest_id(self):
        del self._m_longest_id
    @property
    def longest_number(self):
        """Bytes in the longest variable integer, and in the body of an element that holds a number.
        
        .. seealso::
           RFC 8794, EBML Element Types
        """
        if hasattr(self, '_m_longest_number'):
            return self._m_longest_number

        self._m_longest_number = 8
        return getattr(self, '_m_longest_number', None)

    def _invalidate_longest_number(self):
        del self._m_longest_number

