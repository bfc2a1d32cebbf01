# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import bit_run
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class St337Preamble(ReadWriteKaitaiStruct):
    """The four words that open a burst, packed most significant bit first. In PCM each
    word fills one sample from the top, and the words alternate between the two channels
    of a pair.
    
    .. seealso::
       SMPTE ST 337, burst preamble
    """

    class DataMode(IntEnum):
        bits_16 = 0
        bits_20 = 1
        bits_24 = 2

    class DataType(IntEnum):
        null_data = 0
        ac3 = 1
        time_stamp = 2
        pause = 3
        mpeg1_layer1 = 4
        mpeg1_layer23 = 5
        mpeg2_extension = 6
        mpeg2_aac = 7
        mpeg2_layer1_low_rate = 8
        mpeg2_layer23_low_rate = 9
        mpeg4_aac = 10
        mpeg4_he_aac = 11
        dts_consumer_1024 = 12
        dts_consumer_2048 = 13
        eac3 = 16
        dts = 17
        mpeg2_aac_low_rate = 19
        eac3_consumer = 21
        mat = 22
        ac4 = 24
        mpegh = 25
        utility = 26
        klv = 27
        dolby_e = 28
        captioning = 29
        user_defined = 30
        extended = 31
    def __init__(self, _io=None, _parent=None, _root=None):
        super(St337Preamble, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._should_write_pa_peek = False
        self.pa_peek__enabled = True

    def _read(self):
        _on = self.bit_depth
        if _on == 16:
            pass
            self.pa = self._io.read_bits_int_be(16)
        elif _on == 20:
            pass
            self.pa = self._io.read_bits_int_be(20)
        else:
            pass
            self.pa = self._io.read_bits_int_be(24)
        if not  ((self.pa == 63602) or (self.pa == 456818) or (self.pa == 9894002)) :
            raise kaitaistruct.ValidationNotAnyOfError(self.pa, self._io, u"/seq/0")
        _on = self.bit_depth
        if _on == 16:
            pass
            self.pb = self._io.read_bits_int_be(16)
        elif _on == 20:
            pass
            self.pb = self._io.read_bits_int_be(20)
        else:
            pass
            self.pb = self._io.read_bits_int_be(24)
        if not  ((self.pb == 19999) or (self.pb == 347679) or (self.pb == 10833439)) :
            raise kaitaistruct.ValidationNotAnyOfError(self.pb, self._io, u"/seq/1")
        self.pc = St337Preamble.BurstInfo(self._io, self, self._root)
        self.pc._read()
        self.pc_reserved = bit_run.BitRun(self.bit_depth - 16, self._io)
        self.pc_reserved._read()
        _on = self.bit_depth
        if _on == 16:
            pass
            self.pd = self._io.read_bits_int_be(16)
        elif _on == 20:
            pass
            self.pd = self._io.read_bits_int_be(20)
        else:
            pass
            self.pd = self._io.read_bits_int_be(24)
        self._dirty = False


    def _fetch_instances(self):
        pass
        _on = self.bit_depth
        if _on == 16:
            pass
        elif _on == 20:
            pass
        else:
            pass
        _on = self.bit_depth
        if _on == 16:
            pass
        elif _on == 20:
            pass
        else:
            pass
        self.pc._fetch_instances()
        self.pc_reserved._fetch_instances()
        _on = self.bit_depth
        if _on == 16:
            pass
        elif _on == 20:
            pass
        else:
            pass
        _ = self.pa_peek
        if hasattr(self, '_m_pa_peek'):
            pass



    def _write__seq(self, io=None):
        super(St337Preamble, self)._write__seq(io)
        self._should_write_pa_peek = False
        _on = self.bit_depth
        if _on == 16:
            pass
            self._io.write_bits_int_be(16, self.pa)
        elif _on == 20:
            pass
            self._io.write_bits_int_be(20, self.pa)
        else:
            pass
            self._io.write_bits_int_be(24, self.pa)
        _on = self.bit_depth
        if _on == 16:
            pass
            self._io.write_bits_int_be(16, self.pb)
        elif _on == 20:
            pass
            self._io.write_bits_int_be(20, self.pb)
        else:
            pass
            self._io.write_bits_int_be(24, self.pb)
        self.pc._write__seq(self._io)
        if self.pc_reserved.num_bits != self.bit_depth - 16:
            raise kaitaistruct.ConsistencyError(u"pc_reserved", self.bit_depth - 16, self.pc_reserved.num_bits)
        self.pc_reserved._write__seq(self._io)
        _on = self.bit_depth
        if _on == 16:
            pass
            self._io.write_bits_int_be(16, self.pd)
        elif _on == 20:
            pass
            self._io.write_bits_int_be(20, self.pd)
        else:
            pass
            self._io.write_bits_int_be(24, self.pd)


    def _check(self):
        if not  ((self.pa == 63602) or (self.pa == 456818) or (self.pa == 9894002)) :
            raise kaitaistruct.ValidationNotAnyOfError(self.pa, None, u"/seq/0")
        if not  ((self.pb == 19999) or (self.pb == 347679) or (self.pb == 10833439)) :
            raise kaitaistruct.ValidationNotAnyOfError(self.pb, None, u"/seq/1")
        if self.pc._root != self._root:
            raise kaitaistruct.ConsistencyError(u"pc", self._root, self.pc._root)
        if self.pc._parent != self:
            raise kaitaistruct.ConsistencyError(u"pc", self, self.pc._parent)
        if False:
            pass

        self._dirty = False

    class BurstInfo(ReadWriteKaitaiStruct):
        """Describes the payload.
        
        .. seealso::
           SMPTE ST 337, burst_info
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(St337Preamble.BurstInfo, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.data_stream_number = self._io.read_bits_int_be(3)
            self.data_type_dependent = self._io.read_bits_int_be(5)
            self.error_flag = self._io.read_bits_int_be(1) != 0
            self.data_mode = KaitaiStream.resolve_enum(St337Preamble.DataMode, self._io.read_bits_int_be(2))
            self.data_type = KaitaiStream.resolve_enum(St337Preamble.DataType, self._io.read_bits_int_be(5))
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(St337Preamble.BurstInfo, self)._write__seq(io)
            self._io.write_bits_int_be(3, self.data_stream_number)
            self._io.write_bits_int_be(5, self.data_type_dependent)
            self._io.write_bits_int_be(1, int(self.error_flag))
            self._io.write_bits_int_be(2, int(self.data_mode))
            self._io.write_bits_int_be(5, int(self.data_type))


        def _check(self):
            self._dirty = False


    @property
    def bit_depth(self):
        """Bits in each word of the burst.
        
        .. seealso::
           SMPTE ST 337, burst preamble
        """
        if hasattr(self, '_m_bit_depth'):
            return self._m_bit_depth

        self._m_bit_depth = (16 if self.pa_peek == 63602 else (20 if self.pa_peek == 28551 else 24))
        return getattr(self, '_m_bit_depth', None)

    def _invalidate_bit_depth(self):
        del self._m_bit_depth
    @property
    def pa_peek(self):
        """Look-ahead to the top of Pa, which differs for each depth.
        
        .. seealso::
           SMPTE ST 337, burst preamble
        """
        if self._should_write_pa_peek:
            self._write_pa_peek()
        if hasattr(self, '_m_pa_peek'):
            return self._m_pa_peek

        if not self.pa_peek__enabled:
            return None

        _pos = self._io.pos()
        self._io.seek(0)
        self._m_pa_peek = self._io.read_u2be()
        self._io.seek(_pos)
        return getattr(self, '_m_pa_peek', None)

    @pa_peek.setter
    def pa_peek(self, v):
        self._dirty = True
        self._m_pa_peek = v

    def _write_pa_peek(self):
        self._should_write_pa_peek = False
        _pos = self._io.pos()
        self._io.seek(0)
        self._io.write_u2be(self._m_pa_peek)
        self._io.seek(_pos)


