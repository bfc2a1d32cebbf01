# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class Mp4Fragment(ReadWriteKaitaiStruct):
    """The root is the body of `tfhd`, which opens one track's part of a fragment. A value that a `trun`
    leaves out comes from here, and failing that from `trex`.
    
    .. seealso::
       ISO/IEC 14496-12, tfhd
    """
    def __init__(self, _io=None, _parent=None, _root=None):
        super(Mp4Fragment, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.version = self._io.read_u1()
        self.unused_flags = self._io.read_bits_int_be(6)
        self.is_base_the_fragment = self._io.read_bits_int_be(1) != 0
        self.is_empty = self._io.read_bits_int_be(1) != 0
        self.more_unused_flags = self._io.read_bits_int_be(10)
        self.has_sample_flags = self._io.read_bits_int_be(1) != 0
        self.has_sample_size = self._io.read_bits_int_be(1) != 0
        self.has_sample_duration = self._io.read_bits_int_be(1) != 0
        self.unused_flag = self._io.read_bits_int_be(1) != 0
        self.has_description_index = self._io.read_bits_int_be(1) != 0
        self.has_base_offset = self._io.read_bits_int_be(1) != 0
        self.track_id = self._io.read_u4be()
        if self.has_base_offset:
            pass
            self.base_offset = self._io.read_u8be()

        if self.has_description_index:
            pass
            self.description_index = self._io.read_u4be()

        if self.has_sample_duration:
            pass
            self.sample_duration = self._io.read_u4be()

        if self.has_sample_size:
            pass
            self.sample_size = self._io.read_u4be()

        if self.has_sample_flags:
            pass
            self.sample_flags = self._io.read_u4be()

        self._dirty = False


    def _fetch_instances(self):
        pass
        if self.has_base_offset:
            pass

        if self.has_description_index:
            pass

        if self.has_sample_duration:
            pass

        if self.has_sample_size:
            pass

        if self.has_sample_flags:
            pass



    def _write__seq(self, io=None):
        super(Mp4Fragment, self)._write__seq(io)
        self._io.write_u1(self.version)
        self._io.write_bits_int_be(6, self.unused_flags)
        self._io.write_bits_int_be(1, int(self.is_base_the_fragment))
        self._io.write_bits_int_be(1, int(self.is_empty))
        self._io.write_bits_int_be(10, self.more_unused_flags)
        self._io.write_bits_int_be(1, int(self.has_sample_flags))
        self._io.write_bits_int_be(1, int(self.has_sample_size))
        self._io.write_bits_int_be(1, int(self.has_sample_duration))
        self._io.write_bits_int_be(1, int(self.unused_flag))
        self._io.write_bits_int_be(1, int(self.has_description_index))
        self._io.write_bits_int_be(1, int(self.has_base_offset))
        self._io.write_u4be(self.track_id)
        if self.has_base_offset:
            pass
            self._io.write_u8be(self.base_offset)

        if self.has_description_index:
            pass
            self._io.write_u4be(self.description_index)

        if self.has_sample_duration:
            pass
            self._io.write_u4be(self.sample_duration)

        if self.has_sample_size:
            pass
            self._io.write_u4be(self.sample_size)

        if self.has_sample_flags:
            pass
            self._io.write_u4be(self.sample_flags)



    def _check(self):
        if self.has_base_offset:
            pass

        if self.has_description_index:
            pass

        if self.has_sample_duration:
            pass

        if self.has_sample_size:
            pass

        if self.has_sample_flags:
            pass

        self._dirty = False

    class RunHeader(ReadWriteKaitaiStruct):
        """Opens `trun`, which lists samples that lie end to end. A row for each follows.
        
        .. seealso::
           ISO/IEC 14496-12, trun
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Fragment.RunHeader, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.unused_flags = self._io.read_bits_int_be(12)
            self.has_composition_offsets = self._io.read_bits_int_be(1) != 0
            self.has_sample_flags = self._io.read_bits_int_be(1) != 0
            self.has_sizes = self._io.read_bits_int_be(1) != 0
            self.has_durations = self._io.read_bits_int_be(1) != 0
            self.more_unused_flags = self._io.read_bits_int_be(5)
            self.has_first_flags = self._io.read_bits_int_be(1) != 0
            self.unused_flag = self._io.read_bits_int_be(1) != 0
            self.has_data_offset = self._io.read_bits_int_be(1) != 0
            self.sample_count = self._io.read_u4be()
            if self.has_data_offset:
                pass
                self.data_offset = self._io.read_s4be()

            if self.has_first_flags:
                pass
                self.first_flags = self._io.read_u4be()

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.has_data_offset:
                pass

            if self.has_first_flags:
                pass



        def _write__seq(self, io=None):
            super(Mp4Fragment.RunHeader, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(12, self.unused_flags)
            self._io.write_bits_int_be(1, int(self.has_composition_offsets))
            self._io.write_bits_int_be(1, int(self.has_sample_flags))
            self._io.write_bits_int_be(1, int(self.has_sizes))
            self._io.write_bits_int_be(1, int(self.has_durations))
            self._io.write_bits_int_be(5, self.more_unused_flags)
            self._io.write_bits_int_be(1, int(self.has_first_flags))
            self._io.write_bits_int_be(1, int(self.unused_flag))
            self._io.write_bits_int_be(1, int(self.has_data_offset))
            self._io.write_u4be(self.sample_count)
            if self.has_data_offset:
                pass
                self._io.write_s4be(self.data_offset)

            if self.has_first_flags:
                pass
                self._io.write_u4be(self.first_flags)



        def _check(self):
            if self.has_data_offset:
                pass

            if self.has_first_flags:
                pass

            self._dirty = False


    class RunRow(ReadWriteKaitaiStruct):
        """A row of `trun` with every field. Only those that the header announces are stored.
        
        .. seealso::
           ISO/IEC 14496-12, trun
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Fragment.RunRow, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.sample_duration = self._io.read_u4be()
            self.sample_size = self._io.read_u4be()
            self.sample_flags = self._io.read_u4be()
            self.composition_offset = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Fragment.RunRow, self)._write__seq(io)
            self._io.write_u4be(self.sample_duration)
            self._io.write_u4be(self.sample_size)
            self._io.write_u4be(self.sample_flags)
            self._io.write_u4be(self.composition_offset)


        def _check(self):
            self._dirty = False


    class Ticks(ReadWriteKaitaiStruct):
        """The body of `tfdt`, which is when a fragment starts, and of `mehd`, which is the length of the movie.
        
        .. seealso::
           ISO/IEC 14496-12, tfdt and mehd
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Fragment.Ticks, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.flags = self._io.read_bits_int_be(24)
            _on = self.version
            if _on == 1:
                pass
                self.time = self._io.read_u8be()
            else:
                pass
                self.time = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass
            _on = self.version
            if _on == 1:
                pass
            else:
                pass


        def _write__seq(self, io=None):
            super(Mp4Fragment.Ticks, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(24, self.flags)
            _on = self.version
            if _on == 1:
                pass
                self._io.write_u8be(self.time)
            else:
                pass
                self._io.write_u4be(self.time)


        def _check(self):
            _on = self.version
            if _on == 1:
                pass
            else:
                pass
            self._dirty = False


    class TrackDefaults(ReadWriteKaitaiStruct):
        """The body of `trex`.
        
        .. seealso::
           ISO/IEC 14496-12, trex
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(Mp4Fragment.TrackDefaults, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.version = self._io.read_u1()
            self.flags = self._io.read_bits_int_be(24)
            self.track_id = self._io.read_u4be()
            self.description_index = self._io.read_u4be()
            self.sample_duration = self._io.read_u4be()
            self.sample_size = self._io.read_u4be()
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(Mp4Fragment.TrackDefaults, self)._write__seq(io)
            self._io.write_u1(self.version)
            self._io.write_bits_int_be(24, self.flags)
            self._io.write_u4be(self.track_id)
            self._io.write_u4be(self.description_index)
            self._io.write_u4be(self.sample_duration)
            self._io.write_u4be(self.sample_size)


        def _check(self):
            self._dirty = False



