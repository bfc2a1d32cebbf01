# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class TruehdChannels(ReadWriteKaitaiStruct):
    """What the abbreviations in the tables of loudspeakers stand for. Nothing in a stream holds these numbers.
    
    .. seealso::
       TrueHD bitstream description, 1.4
    """

    class Channel(IntEnum):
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
        tbl = 10
        tbr = 11
        tsl = 12
        tsr = 13
        tfc = 14
        tc = 15
        lfe2 = 16
        cb = 17
        lw = 18
        rw = 19
        lsc = 20
        rsc = 21
        lsd = 22
        rsd = 23
    def __init__(self, _io=None, _parent=None, _root=None):
        super(TruehdChannels, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        pass
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(TruehdChannels, self)._write__seq(io)


    def _check(self):
        self._dirty = False


