# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class VariableBits(ReadWriteKaitaiStruct):
    """An unsigned integer that takes as many groups of bits as it needs. Each further group adds 1 to the
    value so far and shifts it left, so that no number can be written in two ways.
    
    .. seealso::
       Not specified; observed in Dolby Atmos streams
    """
    def __init__(self, width, max_groups, _io=None, _parent=None, _root=None):
        super(VariableBits, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.width = width
        self.max_groups = max_groups

    def _read(self):
        self.groups = []
        i = 0
        while True:
            _t_groups = VariableBits.Group(self.width, i + 1 < self.max_groups, (0 if i == 0 else self.groups[i - 1].total + 1), self._io, self, self._root)
            try:
                _t_groups._read()
            finally:
                _ = _t_groups
                self.groups.append(_)
            if _.more == False:
                break
            i += 1
        self._dirty = False


    def _fetch_instances(self):
        pass
        for i in range(len(self.groups)):
            pass
            self.groups[i]._fetch_instances()



    def _write__seq(self, io=None):
        super(VariableBits, self)._write__seq(io)
        for i in range(len(self.groups)):
            pass
            self.groups[i]._write__seq(self._io)



    def _check(self):
        if len(self.groups) == 0:
            raise kaitaistruct.ConsistencyError(u"groups", 0, len(self.groups))
        for i in range(len(self.groups)):
            pass
            if self.groups[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"groups", self._root, self.groups[i]._root)
            if self.groups[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"groups", self, self.groups[i]._parent)
            if self.groups[i].width != self.width:
                raise kaitaistruct.ConsistencyError(u"groups", self.width, self.groups[i].width)
            if self.groups[i].may_go_on != (i + 1 < self.max_groups):
                raise kaitaistruct.ConsistencyError(u"groups", i + 1 < self.max_groups, self.groups[i].may_go_on)
            if self.groups[i].carried != (0 if i == 0 else self.groups[i - 1].total + 1):
                raise kaitaistruct.ConsistencyError(u"groups", (0 if i == 0 else self.groups[i - 1].total + 1), self.groups[i].carried)
            _ = self.groups[i]
            if (_.more == False) != (i == len(self.groups) - 1):
                raise kaitaistruct.ConsistencyError(u"groups", i == len(self.groups) - 1, _.more == False)

        self._dirty = False

    class Group(ReadWriteKaitaiStruct):
        """Some bits of the value, and whether more follow.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        def __init__(self, width, may_go_on, carried, _io=None, _parent=None, _root=None):
            super(VariableBits.Group, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.width = width
            self.may_go_on = may_go_on
            self.carried = carried

        def _read(self):
            _on = self.width
            if _on == 2:
                pass
                self.part = self._io.read_bits_int_be(2)
            elif _on == 3:
                pass
                self.part = self._io.read_bits_int_be(3)
            elif _on == 4:
                pass
                self.part = self._io.read_bits_int_be(4)
            elif _on == 5:
                pass
                self.part = self._io.read_bits_int_be(5)
            elif _on == 8:
                pass
                self.part = self._io.read_bits_int_be(8)
            else:
                pass
                self.part = self._io.read_bits_int_be(11)
            self.more = self._io.read_bits_int_be(1) != 0
            _ = self.more
            if not  ((self.may_go_on) or ((not (_)))) :
                raise kaitaistruct.ValidationExprError(self.more, self._io, u"/types/group/seq/1")
            self._dirty = False


        def _fetch_instances(self):
            pass
            _on = self.width
            if _on == 2:
                pass
            elif _on == 3:
                pass
            elif _on == 4:
                pass
            elif _on == 5:
                pass
            elif _on == 8:
                pass
            else:
                pass


        def _write__seq(self, io=None):
            super(VariableBits.Group, self)._write__seq(io)
            _on = self.width
            if _on == 2:
                pass
                self._io.write_bits_int_be(2, self.part)
            elif _on == 3:
                pass
                self._io.write_bits_int_be(3, self.part)
            elif _on == 4:
                pass
                self._io.write_bits_int_be(4, self.part)
            elif _on == 5:
                pass
                self._io.write_bits_int_be(5, self.part)
            elif _on == 8:
                pass
                self._io.write_bits_int_be(8, self.part)
            else:
                pass
                self._io.write_bits_int_be(11, self.part)
            self._io.write_bits_int_be(1, int(self.more))


        def _check(self):
            _on = self.width
            if _on == 2:
                pass
            elif _on == 3:
                pass
            elif _on == 4:
                pass
            elif _on == 5:
                pass
            elif _on == 8:
                pass
            else:
                pass
            _ = self.more
            if not  ((self.may_go_on) or ((not (_)))) :
                raise kaitaistruct.ValidationExprError(self.more, None, u"/types/group/seq/1")
            self._dirty = False

        @property
        def total(self):
            """The value up to this group.
            
            .. seealso::
               Not specified; observed in Dolby Atmos streams
            """
            if hasattr(self, '_m_total'):
                return self._m_total

            self._m_total = ((self.carried * (1 << self.width)) + self.part)
            return getattr(self, '_m_total', None)

        def _invalidate_total(self):
            del self._m_total

    @property
    def num_bits(self):
        """Size of this structure, as the sum of the widths of the fields that are present.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        if hasattr(self, '_m_num_bits'):
            return self._m_num_bits

        self._m_num_bits = len(self.groups) * (self.width + 1)
        return getattr(self, '_m_num_bits', None)

    def _invalidate_num_bits(self):
        del self._m_num_bits
    @property
    def value(self):
        """The integer.
        
        .. seealso::
           Not specified; observed in Dolby Atmos streams
        """
        if hasattr(self, '_m_value'):
            return self._m_value

        self._m_value = self.groups[-1].total
        return getattr(self, '_m_value', None)

    def _invalidate_value(self):
        del self._m_value

