# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class FileMagic(ReadWriteKaitaiStruct):
    """Tells a container, a tag or a foreign format by its first bytes. Nothing more of them is
    parsed. Further into a file, a signature counts only with its `-confirmed-by` bytes close by.
    
    .. seealso::
       The registered signature of each format
    """

    class Box(IntEnum):
        free = 1718773093
        ftyp = 1718909296
        mdat = 1835295092
        moof = 1836019558
        moov = 1836019574
        pnot = 1886285684
        sidx = 1936286840
        skip = 1936419184
        styp = 1937013104
        uuid = 1970628964
        wide = 2003395685

    class Signature(IntEnum):
        gxf = 0
        program_stream = 442
        mxf = 101591860
        matroska = 440786851
        pdf = 626017350
        dts_uhd = 1078008818
        aiff = 1179603533
        ogg = 1332176723
        avi = 1380533830
        caf = 1667327590
        flac = 1716281667
        dts_uhd_non_sync = 1908687592
        wave64 = 1919510118
        png = 2303741511
    def __init__(self, _io=None, _parent=None, _root=None):
        super(FileMagic, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.magic = KaitaiStream.resolve_enum(FileMagic.Signature, self._io.read_u4be())
        self.box_type = KaitaiStream.resolve_enum(FileMagic.Box, self._io.read_u4be())
        self._dirty = False


    def _fetch_instances(self):
        pass


    def _write__seq(self, io=None):
        super(FileMagic, self)._write__seq(io)
        self._io.write_u4be(int(self.magic))
        self._io.write_u4be(int(self.box_type))


    def _check(self):
        self._dirty = False


