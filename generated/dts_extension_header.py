# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import ReadWriteKaitaiStruct, KaitaiStream, BytesIO
from . import bit_run
from . import var_uint
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DtsExtensionHeader(ReadWriteKaitaiStruct):
    """Opens each frame of an extension substream and describes its assets, whose data follows in
    order. Asset descriptors are not aligned to bytes and end in padding, so the types here count
    their own bits.
    
    .. seealso::
       ETSI TS 102 114, extension substream header
    """

    class CodingMode(IntEnum):
        components = 0
        lossless = 1
        low_bit_rate = 2
        auxiliary = 3

    class Component(IntEnum):
        core = 0
        core_xxch = 1
        core_x96 = 2
        core_xch = 3
        ext_core = 4
        ext_xbr = 5
        ext_xxch = 6
        ext_x96 = 7
        ext_lbr = 8
        ext_xll = 9

    class Profile(IntEnum):
        master_audio = 0
        express = 1
        high_resolution = 2
        x96 = 3
        es = 4
        core = 5

    class ReferenceClock(IntEnum):
        hz_32000 = 0
        hz_44100 = 1
        hz_48000 = 2

    class Representation(IntEnum):
        left_right_total = 2
        headphones = 3

    class SpeakerActivity(IntEnum):
        c = 0
        l_r = 1
        ls_rs = 2
        lfe = 3
        cs = 4
        lh_rh = 5
        lsr_rsr = 6
        ch = 7
        oh = 8
        lc_rc = 9
        lw_rw = 10
        lss_rss = 11
        lfe2 = 12
        lhs_rhs = 13
        chr = 14
        lhr_rhr = 15
    def __init__(self, _io=None, _parent=None, _root=None):
        super(DtsExtensionHeader, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self

    def _read(self):
        self.sync = self._io.read_u4be()
        if not self.sync == 1683496997:
            raise kaitaistruct.ValidationNotEqualError(1683496997, self.sync, self._io, u"/seq/0")
        self.user_defined_bits = self._io.read_bits_int_be(8)
        self.n_ext_ss_index = self._io.read_bits_int_be(2)
        self.b_header_size_type = self._io.read_bits_int_be(1) != 0
        if (not (self.b_header_size_type)):
            pass
            self.short_sizes = DtsExtensionHeader.ShortSizeFields(self._io, self, self._root)
            self.short_sizes._read()

        if self.b_header_size_type:
            pass
            self.long_sizes = DtsExtensionHeader.LongSizeFields(self._io, self, self._root)
            self.long_sizes._read()

        self.b_static_fields_present = self._io.read_bits_int_be(1) != 0
        if self.b_static_fields_present:
            pass
            self.static_fields = DtsExtensionHeader.StaticInfo(self.n_ext_ss_index + 1, self._io, self, self._root)
            self.static_fields._read()

        self.nu_asset_fsize = []
        for i in range(self.num_assets):
            _t_nu_asset_fsize = var_uint.VarUint(self.num_size_bits, self._io)
            try:
                _t_nu_asset_fsize._read()
            finally:
                self.nu_asset_fsize.append(_t_nu_asset_fsize)

        self.assets = []
        for i in range(self.num_assets):
            _t_assets = DtsExtensionHeader.AssetDescriptor((0 if i == 0 else self.assets[i - 1].num_bits_so_far), self.b_static_fields_present, self.num_size_bits, self.num_mix_configs, self.mix_channel_counts, self._io, self, self._root)
            try:
                _t_assets._read()
            finally:
                self.assets.append(_t_assets)

        self.reserved = bit_run.BitRun(self.num_spare_bits, self._io)
        self.reserved._read()
        self.crc = self._io.read_bits_int_be(16)
        _ = self.crc
        if not self.num_spare_bits >= 0:
            raise kaitaistruct.ValidationExprError(self.crc, self._io, u"/seq/11")
        self._dirty = False


    def _fetch_instances(self):
        pass
        if (not (self.b_header_size_type)):
            pass
            self.short_sizes._fetch_instances()

        if self.b_header_size_type:
            pass
            self.long_sizes._fetch_instances()

        if self.b_static_fields_present:
            pass
            self.static_fields._fetch_instances()

        for i in range(len(self.nu_asset_fsize)):
            pass
            self.nu_asset_fsize[i]._fetch_instances()

        for i in range(len(self.assets)):
            pass
            self.assets[i]._fetch_instances()

        self.reserved._fetch_instances()


    def _write__seq(self, io=None):
        super(DtsExtensionHeader, self)._write__seq(io)
        self._io.write_u4be(self.sync)
        self._io.write_bits_int_be(8, self.user_defined_bits)
        self._io.write_bits_int_be(2, self.n_ext_ss_index)
        self._io.write_bits_int_be(1, int(self.b_header_size_type))
        if (not (self.b_header_size_type)):
            pass
            self.short_sizes._write__seq(self._io)

        if self.b_header_size_type:
            pass
            self.long_sizes._write__seq(self._io)

        self._io.write_bits_int_be(1, int(self.b_static_fields_present))
        if self.b_static_fields_present:
            pass
            self.static_fields._write__seq(self._io)

        for i in range(len(self.nu_asset_fsize)):
            pass
            self.nu_asset_fsize[i]._write__seq(self._io)

        for i in range(len(self.assets)):
            pass
            self.assets[i]._write__seq(self._io)

        self.reserved._write__seq(self._io)
        self._io.write_bits_int_be(16, self.crc)


    def _check(self):
        if not self.sync == 1683496997:
            raise kaitaistruct.ValidationNotEqualError(1683496997, self.sync, None, u"/seq/0")
        if (not (self.b_header_size_type)):
            pass
            if self.short_sizes._root != self._root:
                raise kaitaistruct.ConsistencyError(u"short_sizes", self._root, self.short_sizes._root)
            if self.short_sizes._parent != self:
                raise kaitaistruct.ConsistencyError(u"short_sizes", self, self.short_sizes._parent)

        if self.b_header_size_type:
            pass
            if self.long_sizes._root != self._root:
                raise kaitaistruct.ConsistencyError(u"long_sizes", self._root, self.long_sizes._root)
            if self.long_sizes._parent != self:
                raise kaitaistruct.ConsistencyError(u"long_sizes", self, self.long_sizes._parent)

        if self.b_static_fields_present:
            pass
            if self.static_fields._root != self._root:
                raise kaitaistruct.ConsistencyError(u"static_fields", self._root, self.static_fields._root)
            if self.static_fields._parent != self:
                raise kaitaistruct.ConsistencyError(u"static_fields", self, self.static_fields._parent)
            if self.static_fields.num_substreams != self.n_ext_ss_index + 1:
                raise kaitaistruct.ConsistencyError(u"static_fields", self.n_ext_ss_index + 1, self.static_fields.num_substreams)

        if len(self.nu_asset_fsize) != self.num_assets:
            raise kaitaistruct.ConsistencyError(u"nu_asset_fsize", self.num_assets, len(self.nu_asset_fsize))
        for i in range(len(self.nu_asset_fsize)):
            pass
            if self.nu_asset_fsize[i].num_bits != self.num_size_bits:
                raise kaitaistruct.ConsistencyError(u"nu_asset_fsize", self.num_size_bits, self.nu_asset_fsize[i].num_bits)

        if len(self.assets) != self.num_assets:
            raise kaitaistruct.ConsistencyError(u"assets", self.num_assets, len(self.assets))
        for i in range(len(self.assets)):
            pass
            if self.assets[i]._root != self._root:
                raise kaitaistruct.ConsistencyError(u"assets", self._root, self.assets[i]._root)
            if self.assets[i]._parent != self:
                raise kaitaistruct.ConsistencyError(u"assets", self, self.assets[i]._parent)
            if self.assets[i].num_bits_before != (0 if i == 0 else self.assets[i - 1].num_bits_so_far):
                raise kaitaistruct.ConsistencyError(u"assets", (0 if i == 0 else self.assets[i - 1].num_bits_so_far), self.assets[i].num_bits_before)
            if self.assets[i].has_static_fields != self.b_static_fields_present:
                raise kaitaistruct.ConsistencyError(u"assets", self.b_static_fields_present, self.assets[i].has_static_fields)
            if self.assets[i].num_size_bits != self.num_size_bits:
                raise kaitaistruct.ConsistencyError(u"assets", self.num_size_bits, self.assets[i].num_size_bits)
            if self.assets[i].num_mix_configs != self.num_mix_configs:
                raise kaitaistruct.ConsistencyError(u"assets", self.num_mix_configs, self.assets[i].num_mix_configs)
            if self.assets[i].mix_channel_counts != self.mix_channel_counts:
                raise kaitaistruct.ConsistencyError(u"assets", self.mix_channel_counts, self.assets[i].mix_channel_counts)

        if self.reserved.num_bits != self.num_spare_bits:
            raise kaitaistruct.ConsistencyError(u"reserved", self.num_spare_bits, self.reserved.num_bits)
        _ = self.crc
        if not self.num_spare_bits >= 0:
            raise kaitaistruct.ValidationExprError(self.crc, None, u"/seq/11")
        self._dirty = False

    class AssetDescriptor(ReadWriteKaitaiStruct):
        """What one asset holds, and how it is coded.
        
        .. seealso::
           ETSI TS 102 114, audio asset descriptor
        """
        def __init__(self, num_bits_before, has_static_fields, num_size_bits, num_mix_configs, mix_channel_counts, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.AssetDescriptor, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_bits_before = num_bits_before
            self.has_static_fields = has_static_fields
            self.num_size_bits = num_size_bits
            self.num_mix_configs = num_mix_configs
            self.mix_channel_counts = mix_channel_counts

        def _read(self):
            self.nu_asset_descript_fsize = self._io.read_bits_int_be(9)
            self.nu_asset_index = self._io.read_bits_int_be(3)
            if self.has_static_fields:
                pass
                self.format = DtsExtensionHeader.AssetFormat(self._io, self, self._root)
                self.format._read()

            self.b_drc_coef_present = self._io.read_bits_int_be(1) != 0
            if self.b_drc_coef_present:
                pass
                self.nu_drc_code = self._io.read_bits_int_be(8)

            self.b_dial_norm_present = self._io.read_bits_int_be(1) != 0
            if self.b_dial_norm_present:
                pass
                self.nu_dial_norm_code = self._io.read_bits_int_be(5)

            if  ((self.b_drc_coef_present) and (self.has_stereo)) :
                pass
                self.nu_drc_2_ch_dmix_code = self._io.read_bits_int_be(8)

            if self.num_mix_configs > 0:
                pass
                self.b_mix_metadata_present = self._io.read_bits_int_be(1) != 0

            if self.has_mixing:
                pass
                self.mixing = DtsExtensionHeader.AssetMixing(self.num_mix_configs, self.mix_channel_counts, self.format.num_decoded_channels, self._io, self, self._root)
                self.mixing._read()

            self.nu_coding_mode = self._io.read_bits_int_be(2)
            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.components:
                pass
                self.components = DtsExtensionHeader.Components(self.num_size_bits, self._io, self, self._root)
                self.components._read()

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.lossless:
                pass
                self.xll = DtsExtensionHeader.XllInfo(self.num_size_bits, self._io, self, self._root)
                self.xll._read()

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.low_bit_rate:
                pass
                self.lbr = DtsExtensionHeader.ComponentInfo(self._io, self, self._root)
                self.lbr._read()

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.auxiliary:
                pass
                self.auxiliary = DtsExtensionHeader.AuxiliaryInfo(self._io, self, self._root)
                self.auxiliary._read()

            if self.has_xll:
                pass
                self.nu_dts_hd_stream_id = self._io.read_bits_int_be(3)

            self.reserved = bit_run.BitRun(self.num_spare_bits, self._io)
            self.reserved._read()
            _ = self.reserved
            if not self.num_spare_bits >= 0:
                raise kaitaistruct.ValidationExprError(self.reserved, self._io, u"/types/asset_descriptor/seq/16")
            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.has_static_fields:
                pass
                self.format._fetch_instances()

            if self.b_drc_coef_present:
                pass

            if self.b_dial_norm_present:
                pass

            if  ((self.b_drc_coef_present) and (self.has_stereo)) :
                pass

            if self.num_mix_configs > 0:
                pass

            if self.has_mixing:
                pass
                self.mixing._fetch_instances()

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.components:
                pass
                self.components._fetch_instances()

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.lossless:
                pass
                self.xll._fetch_instances()

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.low_bit_rate:
                pass
                self.lbr._fetch_instances()

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.auxiliary:
                pass
                self.auxiliary._fetch_instances()

            if self.has_xll:
                pass

            self.reserved._fetch_instances()


        def _write__seq(self, io=None):
            super(DtsExtensionHeader.AssetDescriptor, self)._write__seq(io)
            self._io.write_bits_int_be(9, self.nu_asset_descript_fsize)
            self._io.write_bits_int_be(3, self.nu_asset_index)
            if self.has_static_fields:
                pass
                self.format._write__seq(self._io)

            self._io.write_bits_int_be(1, int(self.b_drc_coef_present))
            if self.b_drc_coef_present:
                pass
                self._io.write_bits_int_be(8, self.nu_drc_code)

            self._io.write_bits_int_be(1, int(self.b_dial_norm_present))
            if self.b_dial_norm_present:
                pass
                self._io.write_bits_int_be(5, self.nu_dial_norm_code)

            if  ((self.b_drc_coef_present) and (self.has_stereo)) :
                pass
                self._io.write_bits_int_be(8, self.nu_drc_2_ch_dmix_code)

            if self.num_mix_configs > 0:
                pass
                self._io.write_bits_int_be(1, int(self.b_mix_metadata_present))

            if self.has_mixing:
                pass
                self.mixing._write__seq(self._io)

            self._io.write_bits_int_be(2, self.nu_coding_mode)
            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.components:
                pass
                self.components._write__seq(self._io)

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.lossless:
                pass
                self.xll._write__seq(self._io)

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.low_bit_rate:
                pass
                self.lbr._write__seq(self._io)

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.auxiliary:
                pass
                self.auxiliary._write__seq(self._io)

            if self.has_xll:
                pass
                self._io.write_bits_int_be(3, self.nu_dts_hd_stream_id)

            self.reserved._write__seq(self._io)


        def _check(self):
            if self.has_static_fields:
                pass
                if self.format._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"format", self._root, self.format._root)
                if self.format._parent != self:
                    raise kaitaistruct.ConsistencyError(u"format", self, self.format._parent)

            if self.b_drc_coef_present:
                pass

            if self.b_dial_norm_present:
                pass

            if  ((self.b_drc_coef_present) and (self.has_stereo)) :
                pass

            if self.num_mix_configs > 0:
                pass

            if self.has_mixing:
                pass
                if self.mixing._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"mixing", self._root, self.mixing._root)
                if self.mixing._parent != self:
                    raise kaitaistruct.ConsistencyError(u"mixing", self, self.mixing._parent)
                if self.mixing.num_configs != self.num_mix_configs:
                    raise kaitaistruct.ConsistencyError(u"mixing", self.num_mix_configs, self.mixing.num_configs)
                if self.mixing.mix_channel_counts != self.mix_channel_counts:
                    raise kaitaistruct.ConsistencyError(u"mixing", self.mix_channel_counts, self.mixing.mix_channel_counts)
                if self.mixing.num_channels != self.format.num_decoded_channels:
                    raise kaitaistruct.ConsistencyError(u"mixing", self.format.num_decoded_channels, self.mixing.num_channels)

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.components:
                pass
                if self.components._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"components", self._root, self.components._root)
                if self.components._parent != self:
                    raise kaitaistruct.ConsistencyError(u"components", self, self.components._parent)
                if self.components.num_size_bits != self.num_size_bits:
                    raise kaitaistruct.ConsistencyError(u"components", self.num_size_bits, self.components.num_size_bits)

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.lossless:
                pass
                if self.xll._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"xll", self._root, self.xll._root)
                if self.xll._parent != self:
                    raise kaitaistruct.ConsistencyError(u"xll", self, self.xll._parent)
                if self.xll.num_size_bits != self.num_size_bits:
                    raise kaitaistruct.ConsistencyError(u"xll", self.num_size_bits, self.xll.num_size_bits)

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.low_bit_rate:
                pass
                if self.lbr._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"lbr", self._root, self.lbr._root)
                if self.lbr._parent != self:
                    raise kaitaistruct.ConsistencyError(u"lbr", self, self.lbr._parent)

            if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.auxiliary:
                pass
                if self.auxiliary._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"auxiliary", self._root, self.auxiliary._root)
                if self.auxiliary._parent != self:
                    raise kaitaistruct.ConsistencyError(u"auxiliary", self, self.auxiliary._parent)

            if self.has_xll:
                pass

            if self.reserved.num_bits != self.num_spare_bits:
                raise kaitaistruct.ConsistencyError(u"reserved", self.num_spare_bits, self.reserved.num_bits)
            _ = self.reserved
            if not self.num_spare_bits >= 0:
                raise kaitaistruct.ValidationExprError(self.reserved, None, u"/types/asset_descriptor/seq/16")
            self._dirty = False

        @property
        def has_mixing(self):
            """There are mixing coefficients.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_has_mixing'):
                return self._m_has_mixing

            self._m_has_mixing = (self.b_mix_metadata_present if self.num_mix_configs > 0 else False)
            return getattr(self, '_m_has_mixing', None)

        def _invalidate_has_mixing(self):
            del self._m_has_mixing
        @property
        def has_stereo(self):
            """A stereo downmix is embedded.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_has_stereo'):
                return self._m_has_stereo

            self._m_has_stereo = (self.format.has_stereo if self.has_static_fields else False)
            return getattr(self, '_m_has_stereo', None)

        def _invalidate_has_stereo(self):
            del self._m_has_stereo
        @property
        def has_xll(self):
            """There is lossless data.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_has_xll'):
                return self._m_has_xll

            self._m_has_xll = (self.components.has_xll if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.components else self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.lossless)
            return getattr(self, '_m_has_xll', None)

        def _invalidate_has_xll(self):
            del self._m_has_xll
        @property
        def named_nu_coding_mode(self):
            """The code in `nu_coding_mode`, by name.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_named_nu_coding_mode'):
                return self._m_named_nu_coding_mode

            self._m_named_nu_coding_mode = KaitaiStream.resolve_enum(DtsExtensionHeader.CodingMode, self.nu_coding_mode)
            return getattr(self, '_m_named_nu_coding_mode', None)

        def _invalidate_named_nu_coding_mode(self):
            del self._m_named_nu_coding_mode
        @property
        def num_bits_so_far(self):
            """Bits in the list up to the end of this item.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_bits_so_far'):
                return self._m_num_bits_so_far

            self._m_num_bits_so_far = self.num_bits_before + 8 * (self.nu_asset_descript_fsize + 1)
            return getattr(self, '_m_num_bits_so_far', None)

        def _invalidate_num_bits_so_far(self):
            del self._m_num_bits_so_far
        @property
        def num_coding_bits(self):
            """Bits that describe the coding.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_coding_bits'):
                return self._m_num_coding_bits

            self._m_num_coding_bits = (self.components.num_bits if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.components else (self.xll.num_bits if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.lossless else (self.lbr.num_bits if self.named_nu_coding_mode == DtsExtensionHeader.CodingMode.low_bit_rate else self.auxiliary.num_bits)))
            return getattr(self, '_m_num_coding_bits', None)

        def _invalidate_num_coding_bits(self):
            del self._m_num_coding_bits
        @property
        def num_spare_bits(self):
            """What the fields leave of the descriptor. Those that are always there take 16 bits (9 + 3 +
            1 + 1 + 2), and each other term is the fields under that condition.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_spare_bits'):
                return self._m_num_spare_bits

            self._m_num_spare_bits = (((((((8 * (self.nu_asset_descript_fsize + 1) - 16) - (self.format.num_bits if self.has_static_fields else 0)) - ((16 if self.has_stereo else 8) if self.b_drc_coef_present else 0)) - (5 if self.b_dial_norm_present else 0)) - (1 if self.num_mix_configs > 0 else 0)) - (self.mixing.num_bits if self.has_mixing else 0)) - self.num_coding_bits) - (3 if self.has_xll else 0)
            return getattr(self, '_m_num_spare_bits', None)

        def _invalidate_num_spare_bits(self):
            del self._m_num_spare_bits

    class AssetFormat(ReadWriteKaitaiStruct):
        """The static fields of an asset.
        
        .. seealso::
           ETSI TS 102 114, audio asset descriptor
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.AssetFormat, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.b_asset_type_descr_present = self._io.read_bits_int_be(1) != 0
            if self.b_asset_type_descr_present:
                pass
                self.nu_asset_type_descriptor = self._io.read_bits_int_be(4)

            self.b_language_descr_present = self._io.read_bits_int_be(1) != 0
            if self.b_language_descr_present:
                pass
                self.language_descriptor = self._io.read_bits_int_be(24)

            self.b_info_text_present = self._io.read_bits_int_be(1) != 0
            if self.b_info_text_present:
                pass
                self.nu_info_text_byte_size = self._io.read_bits_int_be(10)

            if self.b_info_text_present:
                pass
                self.info_text_string = []
                for i in range(self.nu_info_text_byte_size + 1):
                    self.info_text_string.append(self._io.read_bits_int_be(8))


            self.nu_bit_resolution = self._io.read_bits_int_be(5)
            self.nu_max_sample_rate = self._io.read_bits_int_be(4)
            self.nu_total_num_chs = self._io.read_bits_int_be(8)
            self.b_one_2_one_map_channels_2_speakers = self._io.read_bits_int_be(1) != 0
            if self.b_one_2_one_map_channels_2_speakers:
                pass
                self.speaker_map = DtsExtensionHeader.SpeakerMap(self.nu_total_num_chs + 1, self._io, self, self._root)
                self.speaker_map._read()

            if (not (self.b_one_2_one_map_channels_2_speakers)):
                pass
                self.nu_representation_type = KaitaiStream.resolve_enum(DtsExtensionHeader.Representation, self._io.read_bits_int_be(3))

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.b_asset_type_descr_present:
                pass

            if self.b_language_descr_present:
                pass

            if self.b_info_text_present:
                pass

            if self.b_info_text_present:
                pass
                for i in range(len(self.info_text_string)):
                    pass


            if self.b_one_2_one_map_channels_2_speakers:
                pass
                self.speaker_map._fetch_instances()

            if (not (self.b_one_2_one_map_channels_2_speakers)):
                pass



        def _write__seq(self, io=None):
            super(DtsExtensionHeader.AssetFormat, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.b_asset_type_descr_present))
            if self.b_asset_type_descr_present:
                pass
                self._io.write_bits_int_be(4, self.nu_asset_type_descriptor)

            self._io.write_bits_int_be(1, int(self.b_language_descr_present))
            if self.b_language_descr_present:
                pass
                self._io.write_bits_int_be(24, self.language_descriptor)

            self._io.write_bits_int_be(1, int(self.b_info_text_present))
            if self.b_info_text_present:
                pass
                self._io.write_bits_int_be(10, self.nu_info_text_byte_size)

            if self.b_info_text_present:
                pass
                for i in range(len(self.info_text_string)):
                    pass
                    self._io.write_bits_int_be(8, self.info_text_string[i])


            self._io.write_bits_int_be(5, self.nu_bit_resolution)
            self._io.write_bits_int_be(4, self.nu_max_sample_rate)
            self._io.write_bits_int_be(8, self.nu_total_num_chs)
            self._io.write_bits_int_be(1, int(self.b_one_2_one_map_channels_2_speakers))
            if self.b_one_2_one_map_channels_2_speakers:
                pass
                self.speaker_map._write__seq(self._io)

            if (not (self.b_one_2_one_map_channels_2_speakers)):
                pass
                self._io.write_bits_int_be(3, int(self.nu_representation_type))



        def _check(self):
            if self.b_asset_type_descr_present:
                pass

            if self.b_language_descr_present:
                pass

            if self.b_info_text_present:
                pass

            if self.b_info_text_present:
                pass
                if len(self.info_text_string) != self.nu_info_text_byte_size + 1:
                    raise kaitaistruct.ConsistencyError(u"info_text_string", self.nu_info_text_byte_size + 1, len(self.info_text_string))
                for i in range(len(self.info_text_string)):
                    pass


            if self.b_one_2_one_map_channels_2_speakers:
                pass
                if self.speaker_map._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"speaker_map", self._root, self.speaker_map._root)
                if self.speaker_map._parent != self:
                    raise kaitaistruct.ConsistencyError(u"speaker_map", self, self.speaker_map._parent)
                if self.speaker_map.num_channels != self.nu_total_num_chs + 1:
                    raise kaitaistruct.ConsistencyError(u"speaker_map", self.nu_total_num_chs + 1, self.speaker_map.num_channels)

            if (not (self.b_one_2_one_map_channels_2_speakers)):
                pass

            self._dirty = False

        @property
        def has_six(self):
            """A 5.1 downmix is embedded.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_has_six'):
                return self._m_has_six

            self._m_has_six = (self.speaker_map.has_six if self.b_one_2_one_map_channels_2_speakers else False)
            return getattr(self, '_m_has_six', None)

        def _invalidate_has_six(self):
            del self._m_has_six
        @property
        def has_stereo(self):
            """A stereo downmix is embedded.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_has_stereo'):
                return self._m_has_stereo

            self._m_has_stereo = (self.speaker_map.has_stereo if self.b_one_2_one_map_channels_2_speakers else False)
            return getattr(self, '_m_has_stereo', None)

        def _invalidate_has_stereo(self):
            del self._m_has_stereo
        @property
        def num_bits(self):
            """Bits in this structure. The fields that are always there take 21 (three flags, then 5 + 4
            + 8 + 1). The length of a text and its first byte take 18.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = (((21 + (4 if self.b_asset_type_descr_present else 0)) + (24 if self.b_language_descr_present else 0)) + (18 + 8 * self.nu_info_text_byte_size if self.b_info_text_present else 0)) + (self.speaker_map.num_bits if self.b_one_2_one_map_channels_2_speakers else 3)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def num_decoded_channels(self):
            """Channels of the asset and of its embedded downmixes.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_decoded_channels'):
                return self._m_num_decoded_channels

            self._m_num_decoded_channels = ((self.nu_total_num_chs + 1) + (6 if self.has_six else 0)) + (2 if self.has_stereo else 0)
            return getattr(self, '_m_num_decoded_channels', None)

        def _invalidate_num_decoded_channels(self):
            del self._m_num_decoded_channels

    class AssetMixing(ReadWriteKaitaiStruct):
        """How an asset is mixed with the main audio.
        
        .. seealso::
           ETSI TS 102 114, audio asset descriptor
        """
        def __init__(self, num_configs, mix_channel_counts, num_channels, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.AssetMixing, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_configs = num_configs
            self.mix_channel_counts = mix_channel_counts
            self.num_channels = num_channels

        def _read(self):
            self.b_external_mix_flag = self._io.read_bits_int_be(1) != 0
            self.nu_post_mix_gain_adj_code = self._io.read_bits_int_be(6)
            self.nu_control_mixer_drc = self._io.read_bits_int_be(2)
            if self.nu_control_mixer_drc < 3:
                pass
                self.nu_limit_4_embedded_drc = self._io.read_bits_int_be(3)

            if self.nu_control_mixer_drc == 3:
                pass
                self.nu_custom_drc_code = self._io.read_bits_int_be(8)

            self.b_enbl_per_ch_main_audio_scale = self._io.read_bits_int_be(1) != 0
            self.nu_main_audio_scale_code = []
            for i in range(self.num_scale_codes):
                self.nu_main_audio_scale_code.append(self._io.read_bits_int_be(6))

            self.feeds = []
            for i in range(self.num_configs * self.num_channels):
                _t_feeds = DtsExtensionHeader.Coefficients((0 if i == 0 else self.feeds[i - 1].num_bits_so_far), self.mix_channel_counts >> 8 * (i // self.num_channels) & 255, 6, self._io, self, self._root)
                try:
                    _t_feeds._read()
                finally:
                    self.feeds.append(_t_feeds)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.nu_control_mixer_drc < 3:
                pass

            if self.nu_control_mixer_drc == 3:
                pass

            for i in range(len(self.nu_main_audio_scale_code)):
                pass

            for i in range(len(self.feeds)):
                pass
                self.feeds[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(DtsExtensionHeader.AssetMixing, self)._write__seq(io)
            self._io.write_bits_int_be(1, int(self.b_external_mix_flag))
            self._io.write_bits_int_be(6, self.nu_post_mix_gain_adj_code)
            self._io.write_bits_int_be(2, self.nu_control_mixer_drc)
            if self.nu_control_mixer_drc < 3:
                pass
                self._io.write_bits_int_be(3, self.nu_limit_4_embedded_drc)

            if self.nu_control_mixer_drc == 3:
                pass
                self._io.write_bits_int_be(8, self.nu_custom_drc_code)

            self._io.write_bits_int_be(1, int(self.b_enbl_per_ch_main_audio_scale))
            for i in range(len(self.nu_main_audio_scale_code)):
                pass
                self._io.write_bits_int_be(6, self.nu_main_audio_scale_code[i])

            for i in range(len(self.feeds)):
                pass
                self.feeds[i]._write__seq(self._io)



        def _check(self):
            if self.nu_control_mixer_drc < 3:
                pass

            if self.nu_control_mixer_drc == 3:
                pass

            if len(self.nu_main_audio_scale_code) != self.num_scale_codes:
                raise kaitaistruct.ConsistencyError(u"nu_main_audio_scale_code", self.num_scale_codes, len(self.nu_main_audio_scale_code))
            for i in range(len(self.nu_main_audio_scale_code)):
                pass

            if len(self.feeds) != self.num_configs * self.num_channels:
                raise kaitaistruct.ConsistencyError(u"feeds", self.num_configs * self.num_channels, len(self.feeds))
            for i in range(len(self.feeds)):
                pass
                if self.feeds[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"feeds", self._root, self.feeds[i]._root)
                if self.feeds[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"feeds", self, self.feeds[i]._parent)
                if self.feeds[i].num_bits_before != (0 if i == 0 else self.feeds[i - 1].num_bits_so_far):
                    raise kaitaistruct.ConsistencyError(u"feeds", (0 if i == 0 else self.feeds[i - 1].num_bits_so_far), self.feeds[i].num_bits_before)
                if self.feeds[i].num_mask_bits != self.mix_channel_counts >> 8 * (i // self.num_channels) & 255:
                    raise kaitaistruct.ConsistencyError(u"feeds", self.mix_channel_counts >> 8 * (i // self.num_channels) & 255, self.feeds[i].num_mask_bits)
                if self.feeds[i].num_code_bits != 6:
                    raise kaitaistruct.ConsistencyError(u"feeds", 6, self.feeds[i].num_code_bits)

            self._dirty = False

        @property
        def num_bits(self):
            """Bits in this structure. The fields before the scale codes take 13 (1 + 6 + 2 + 3 + 1), or
            18 with `nu_custom_drc_code` in place of the limit.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = ((18 if self.nu_control_mixer_drc == 3 else 13) + 6 * self.num_scale_codes) + self.feeds[-1].num_bits_so_far
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def num_scale_codes(self):
            """Number of gains. The remainder by 255 adds up the bytes.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_scale_codes'):
                return self._m_num_scale_codes

            self._m_num_scale_codes = (self.mix_channel_counts % 255 if self.b_enbl_per_ch_main_audio_scale else self.num_configs)
            return getattr(self, '_m_num_scale_codes', None)

        def _invalidate_num_scale_codes(self):
            del self._m_num_scale_codes

    class AuxiliaryInfo(ReadWriteKaitaiStruct):
        """Size and sync of data from another codec.
        
        .. seealso::
           ETSI TS 102 114, audio asset descriptor
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.AuxiliaryInfo, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.nu_ex_ss_aux_fsize = self._io.read_bits_int_be(14)
            self.nu_aux_codec_id = self._io.read_bits_int_be(8)
            self.b_ex_ss_aux_sync_present = self._io.read_bits_int_be(1) != 0
            if self.b_ex_ss_aux_sync_present:
                pass
                self.nu_ex_ss_aux_sync_dist_in_frames = self._io.read_bits_int_be(3)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.b_ex_ss_aux_sync_present:
                pass



        def _write__seq(self, io=None):
            super(DtsExtensionHeader.AuxiliaryInfo, self)._write__seq(io)
            self._io.write_bits_int_be(14, self.nu_ex_ss_aux_fsize)
            self._io.write_bits_int_be(8, self.nu_aux_codec_id)
            self._io.write_bits_int_be(1, int(self.b_ex_ss_aux_sync_present))
            if self.b_ex_ss_aux_sync_present:
                pass
                self._io.write_bits_int_be(3, self.nu_ex_ss_aux_sync_dist_in_frames)



        def _check(self):
            if self.b_ex_ss_aux_sync_present:
                pass

            self._dirty = False

        @property
        def num_bits(self):
            """Bits in this structure (14 + 8 + 1, and 3 for the distance).
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = 23 + (3 if self.b_ex_ss_aux_sync_present else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    class Coefficients(ReadWriteKaitaiStruct):
        """One row of a sparse matrix of gains.
        
        .. seealso::
           ETSI TS 102 114, audio asset descriptor
        """
        def __init__(self, num_bits_before, num_mask_bits, num_code_bits, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.Coefficients, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_bits_before = num_bits_before
            self.num_mask_bits = num_mask_bits
            self.num_code_bits = num_code_bits

        def _read(self):
            self.channel_mask = var_uint.VarUint(self.num_mask_bits, self._io)
            self.channel_mask._read()
            self.gain_codes = []
            for i in range(self.num_gain_codes):
                _t_gain_codes = var_uint.VarUint(self.num_code_bits, self._io)
                try:
                    _t_gain_codes._read()
                finally:
                    self.gain_codes.append(_t_gain_codes)

            self._dirty = False


        def _fetch_instances(self):
            pass
            self.channel_mask._fetch_instances()
            for i in range(len(self.gain_codes)):
                pass
                self.gain_codes[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(DtsExtensionHeader.Coefficients, self)._write__seq(io)
            self.channel_mask._write__seq(self._io)
            for i in range(len(self.gain_codes)):
                pass
                self.gain_codes[i]._write__seq(self._io)



        def _check(self):
            if self.channel_mask.num_bits != self.num_mask_bits:
                raise kaitaistruct.ConsistencyError(u"channel_mask", self.num_mask_bits, self.channel_mask.num_bits)
            if len(self.gain_codes) != self.num_gain_codes:
                raise kaitaistruct.ConsistencyError(u"gain_codes", self.num_gain_codes, len(self.gain_codes))
            for i in range(len(self.gain_codes)):
                pass
                if self.gain_codes[i].num_bits != self.num_code_bits:
                    raise kaitaistruct.ConsistencyError(u"gain_codes", self.num_code_bits, self.gain_codes[i].num_bits)

            self._dirty = False

        @property
        def nibble_counts(self):
            """A step in counting the bits that are set.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_nibble_counts'):
                return self._m_nibble_counts

            self._m_nibble_counts = (self.pair_counts & 858993459) + (self.pair_counts >> 2 & 858993459)
            return getattr(self, '_m_nibble_counts', None)

        def _invalidate_nibble_counts(self):
            del self._m_nibble_counts
        @property
        def num_bits_so_far(self):
            """Bits in the list up to the end of this item.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_bits_so_far'):
                return self._m_num_bits_so_far

            self._m_num_bits_so_far = (self.num_bits_before + self.num_mask_bits) + self.num_code_bits * self.num_gain_codes
            return getattr(self, '_m_num_bits_so_far', None)

        def _invalidate_num_bits_so_far(self):
            del self._m_num_bits_so_far
        @property
        def num_gain_codes(self):
            """Bits that are set in the mask.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_gain_codes'):
                return self._m_num_gain_codes

            self._m_num_gain_codes = (self.nibble_counts + (self.nibble_counts >> 4) & 252645135) % 255
            return getattr(self, '_m_num_gain_codes', None)

        def _invalidate_num_gain_codes(self):
            del self._m_num_gain_codes
        @property
        def pair_counts(self):
            """A step in counting the bits that are set.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_pair_counts'):
                return self._m_pair_counts

            self._m_pair_counts = (self.channel_mask.value - (self.channel_mask.value >> 1 & 1431655765))
            return getattr(self, '_m_pair_counts', None)

        def _invalidate_pair_counts(self):
            del self._m_pair_counts

    class ComponentInfo(ReadWriteKaitaiStruct):
        """Size and sync of a core or of low bit rate data.
        
        .. seealso::
           ETSI TS 102 114, audio asset descriptor
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.ComponentInfo, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.fsize = self._io.read_bits_int_be(14)
            self.sync_present = self._io.read_bits_int_be(1) != 0
            if self.sync_present:
                pass
                self.sync_distance = self._io.read_bits_int_be(2)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.sync_present:
                pass



        def _write__seq(self, io=None):
            super(DtsExtensionHeader.ComponentInfo, self)._write__seq(io)
            self._io.write_bits_int_be(14, self.fsize)
            self._io.write_bits_int_be(1, int(self.sync_present))
            if self.sync_present:
                pass
                self._io.write_bits_int_be(2, self.sync_distance)



        def _check(self):
            if self.sync_present:
                pass

            self._dirty = False

        @property
        def num_bits(self):
            """Bits in this structure (14 + 1, and 2 for the distance).
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = 15 + (2 if self.sync_present else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    class Components(ReadWriteKaitaiStruct):
        """The coding components of an asset.
        
        .. seealso::
           ETSI TS 102 114, audio asset descriptor
        """
        def __init__(self, num_size_bits, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.Components, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_size_bits = num_size_bits

        def _read(self):
            self.nu_core_extension_mask = self._io.read_bits_int_be(12)
            if self.nu_core_extension_mask & 16 != 0:
                pass
                self.core = DtsExtensionHeader.ComponentInfo(self._io, self, self._root)
                self.core._read()

            if self.nu_core_extension_mask & 32 != 0:
                pass
                self.nu_ex_ss_xbr_fsize = self._io.read_bits_int_be(14)

            if self.nu_core_extension_mask & 64 != 0:
                pass
                self.nu_ex_ss_xxch_fsize = self._io.read_bits_int_be(14)

            if self.nu_core_extension_mask & 128 != 0:
                pass
                self.nu_ex_ss_x96_fsize = self._io.read_bits_int_be(12)

            if self.nu_core_extension_mask & 256 != 0:
                pass
                self.lbr = DtsExtensionHeader.ComponentInfo(self._io, self, self._root)
                self.lbr._read()

            if self.has_xll:
                pass
                self.xll = DtsExtensionHeader.XllInfo(self.num_size_bits, self._io, self, self._root)
                self.xll._read()

            if self.nu_core_extension_mask & 1024 != 0:
                pass
                self.reserved_1 = self._io.read_bits_int_be(16)

            if self.nu_core_extension_mask & 2048 != 0:
                pass
                self.reserved_2 = self._io.read_bits_int_be(16)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.nu_core_extension_mask & 16 != 0:
                pass
                self.core._fetch_instances()

            if self.nu_core_extension_mask & 32 != 0:
                pass

            if self.nu_core_extension_mask & 64 != 0:
                pass

            if self.nu_core_extension_mask & 128 != 0:
                pass

            if self.nu_core_extension_mask & 256 != 0:
                pass
                self.lbr._fetch_instances()

            if self.has_xll:
                pass
                self.xll._fetch_instances()

            if self.nu_core_extension_mask & 1024 != 0:
                pass

            if self.nu_core_extension_mask & 2048 != 0:
                pass



        def _write__seq(self, io=None):
            super(DtsExtensionHeader.Components, self)._write__seq(io)
            self._io.write_bits_int_be(12, self.nu_core_extension_mask)
            if self.nu_core_extension_mask & 16 != 0:
                pass
                self.core._write__seq(self._io)

            if self.nu_core_extension_mask & 32 != 0:
                pass
                self._io.write_bits_int_be(14, self.nu_ex_ss_xbr_fsize)

            if self.nu_core_extension_mask & 64 != 0:
                pass
                self._io.write_bits_int_be(14, self.nu_ex_ss_xxch_fsize)

            if self.nu_core_extension_mask & 128 != 0:
                pass
                self._io.write_bits_int_be(12, self.nu_ex_ss_x96_fsize)

            if self.nu_core_extension_mask & 256 != 0:
                pass
                self.lbr._write__seq(self._io)

            if self.has_xll:
                pass
                self.xll._write__seq(self._io)

            if self.nu_core_extension_mask & 1024 != 0:
                pass
                self._io.write_bits_int_be(16, self.reserved_1)

            if self.nu_core_extension_mask & 2048 != 0:
                pass
                self._io.write_bits_int_be(16, self.reserved_2)



        def _check(self):
            if self.nu_core_extension_mask & 16 != 0:
                pass
                if self.core._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"core", self._root, self.core._root)
                if self.core._parent != self:
                    raise kaitaistruct.ConsistencyError(u"core", self, self.core._parent)

            if self.nu_core_extension_mask & 32 != 0:
                pass

            if self.nu_core_extension_mask & 64 != 0:
                pass

            if self.nu_core_extension_mask & 128 != 0:
                pass

            if self.nu_core_extension_mask & 256 != 0:
                pass
                if self.lbr._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"lbr", self._root, self.lbr._root)
                if self.lbr._parent != self:
                    raise kaitaistruct.ConsistencyError(u"lbr", self, self.lbr._parent)

            if self.has_xll:
                pass
                if self.xll._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"xll", self._root, self.xll._root)
                if self.xll._parent != self:
                    raise kaitaistruct.ConsistencyError(u"xll", self, self.xll._parent)
                if self.xll.num_size_bits != self.num_size_bits:
                    raise kaitaistruct.ConsistencyError(u"xll", self.num_size_bits, self.xll.num_size_bits)

            if self.nu_core_extension_mask & 1024 != 0:
                pass

            if self.nu_core_extension_mask & 2048 != 0:
                pass

            self._dirty = False

        @property
        def has_xll(self):
            """There is lossless data.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_has_xll'):
                return self._m_has_xll

            self._m_has_xll = self.nu_core_extension_mask & 512 != 0
            return getattr(self, '_m_has_xll', None)

        def _invalidate_has_xll(self):
            del self._m_has_xll
        @property
        def num_bits(self):
            """Bits in this structure, which are 12 for the mask and then the fields of each component.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = (((((((12 + (self.core.num_bits if self.nu_core_extension_mask & 16 != 0 else 0)) + (14 if self.nu_core_extension_mask & 32 != 0 else 0)) + (14 if self.nu_core_extension_mask & 64 != 0 else 0)) + (12 if self.nu_core_extension_mask & 128 != 0 else 0)) + (self.lbr.num_bits if self.nu_core_extension_mask & 256 != 0 else 0)) + (self.xll.num_bits if self.has_xll else 0)) + (16 if self.nu_core_extension_mask & 1024 != 0 else 0)) + (16 if self.nu_core_extension_mask & 2048 != 0 else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    class LongSizeFields(ReadWriteKaitaiStruct):
        """Sizes in 12 and 20 bits.
        
        .. seealso::
           ETSI TS 102 114, extension substream header
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.LongSizeFields, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.nu_ext_ss_header_size = self._io.read_bits_int_be(12)
            self.nu_ext_ss_fsize = self._io.read_bits_int_be(20)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(DtsExtensionHeader.LongSizeFields, self)._write__seq(io)
            self._io.write_bits_int_be(12, self.nu_ext_ss_header_size)
            self._io.write_bits_int_be(20, self.nu_ext_ss_fsize)


        def _check(self):
            self._dirty = False


    class MixerOutputs(ReadWriteKaitaiStruct):
        """The layouts that assets can be mixed to.
        
        .. seealso::
           ETSI TS 102 114, extension substream header
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.MixerOutputs, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.nu_mix_metadata_adj_level = self._io.read_bits_int_be(2)
            self.nu_bits_4_mix_out_mask = self._io.read_bits_int_be(2)
            self.nu_num_mix_out_configs = self._io.read_bits_int_be(2)
            self.nu_mix_out_ch_mask = []
            for i in range(self.nu_num_mix_out_configs + 1):
                _t_nu_mix_out_ch_mask = DtsExtensionHeader.SpeakerMask(4 * (self.nu_bits_4_mix_out_mask + 1), self._io, self, self._root)
                try:
                    _t_nu_mix_out_ch_mask._read()
                finally:
                    self.nu_mix_out_ch_mask.append(_t_nu_mix_out_ch_mask)

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.nu_mix_out_ch_mask)):
                pass
                self.nu_mix_out_ch_mask[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(DtsExtensionHeader.MixerOutputs, self)._write__seq(io)
            self._io.write_bits_int_be(2, self.nu_mix_metadata_adj_level)
            self._io.write_bits_int_be(2, self.nu_bits_4_mix_out_mask)
            self._io.write_bits_int_be(2, self.nu_num_mix_out_configs)
            for i in range(len(self.nu_mix_out_ch_mask)):
                pass
                self.nu_mix_out_ch_mask[i]._write__seq(self._io)



        def _check(self):
            if len(self.nu_mix_out_ch_mask) != self.nu_num_mix_out_configs + 1:
                raise kaitaistruct.ConsistencyError(u"nu_mix_out_ch_mask", self.nu_num_mix_out_configs + 1, len(self.nu_mix_out_ch_mask))
            for i in range(len(self.nu_mix_out_ch_mask)):
                pass
                if self.nu_mix_out_ch_mask[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"nu_mix_out_ch_mask", self._root, self.nu_mix_out_ch_mask[i]._root)
                if self.nu_mix_out_ch_mask[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"nu_mix_out_ch_mask", self, self.nu_mix_out_ch_mask[i]._parent)
                if self.nu_mix_out_ch_mask[i].num_bits != 4 * (self.nu_bits_4_mix_out_mask + 1):
                    raise kaitaistruct.ConsistencyError(u"nu_mix_out_ch_mask", 4 * (self.nu_bits_4_mix_out_mask + 1), self.nu_mix_out_ch_mask[i].num_bits)

            self._dirty = False

        @property
        def channel_counts(self):
            """Channels in each layout, a byte each, the first lowest.
            
            .. seealso::
               ETSI TS 102 114, extension substream header
            """
            if hasattr(self, '_m_channel_counts'):
                return self._m_channel_counts

            self._m_channel_counts = ((self.nu_mix_out_ch_mask[0].num_channels + (self.nu_mix_out_ch_mask[1].num_channels << 8 if self.nu_num_mix_out_configs > 0 else 0)) + (self.nu_mix_out_ch_mask[2].num_channels << 16 if self.nu_num_mix_out_configs > 1 else 0)) + (self.nu_mix_out_ch_mask[3].num_channels << 24 if self.nu_num_mix_out_configs > 2 else 0)
            return getattr(self, '_m_channel_counts', None)

        def _invalidate_channel_counts(self):
            del self._m_channel_counts
        @property
        def num_bits(self):
            """Bits in this structure, which are three fields of 2 and then the masks.
            
            .. seealso::
               ETSI TS 102 114, extension substream header
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = 6 + (4 * (self.nu_bits_4_mix_out_mask + 1)) * (self.nu_num_mix_out_configs + 1)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    class Presentation(ReadWriteKaitaiStruct):
        """The assets of one presentation.
        
        .. seealso::
           ETSI TS 102 114, extension substream header
        """
        def __init__(self, num_bits_before, substream_mask, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.Presentation, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_bits_before = num_bits_before
            self.substream_mask = substream_mask

        def _read(self):
            self.nu_active_asset_mask = []
            for i in range(self.num_active):
                self.nu_active_asset_mask.append(self._io.read_bits_int_be(8))

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.nu_active_asset_mask)):
                pass



        def _write__seq(self, io=None):
            super(DtsExtensionHeader.Presentation, self)._write__seq(io)
            for i in range(len(self.nu_active_asset_mask)):
                pass
                self._io.write_bits_int_be(8, self.nu_active_asset_mask[i])



        def _check(self):
            if len(self.nu_active_asset_mask) != self.num_active:
                raise kaitaistruct.ConsistencyError(u"nu_active_asset_mask", self.num_active, len(self.nu_active_asset_mask))
            for i in range(len(self.nu_active_asset_mask)):
                pass

            self._dirty = False

        @property
        def num_active(self):
            """Number of those substreams.
            
            .. seealso::
               ETSI TS 102 114, extension substream header
            """
            if hasattr(self, '_m_num_active'):
                return self._m_num_active

            self._m_num_active = (((self.substream_mask & 1) + (self.substream_mask >> 1 & 1)) + (self.substream_mask >> 2 & 1)) + (self.substream_mask >> 3)
            return getattr(self, '_m_num_active', None)

        def _invalidate_num_active(self):
            del self._m_num_active
        @property
        def num_bits_so_far(self):
            """Bits in the list up to the end of this item.
            
            .. seealso::
               ETSI TS 102 114, extension substream header
            """
            if hasattr(self, '_m_num_bits_so_far'):
                return self._m_num_bits_so_far

            self._m_num_bits_so_far = self.num_bits_before + 8 * self.num_active
            return getattr(self, '_m_num_bits_so_far', None)

        def _invalidate_num_bits_so_far(self):
            del self._m_num_bits_so_far

    class RemapSet(ReadWriteKaitaiStruct):
        """How the decoded channels feed one other layout.
        
        .. seealso::
           ETSI TS 102 114, audio asset descriptor
        """
        def __init__(self, num_bits_before, num_speakers, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.RemapSet, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_bits_before = num_bits_before
            self.num_speakers = num_speakers

        def _read(self):
            self.nu_num_dec_ch_4_remap = self._io.read_bits_int_be(5)
            self.feeds = []
            for i in range(self.num_speakers):
                _t_feeds = DtsExtensionHeader.Coefficients((0 if i == 0 else self.feeds[i - 1].num_bits_so_far), self.nu_num_dec_ch_4_remap + 1, 5, self._io, self, self._root)
                try:
                    _t_feeds._read()
                finally:
                    self.feeds.append(_t_feeds)

            self._dirty = False


        def _fetch_instances(self):
            pass
            for i in range(len(self.feeds)):
                pass
                self.feeds[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(DtsExtensionHeader.RemapSet, self)._write__seq(io)
            self._io.write_bits_int_be(5, self.nu_num_dec_ch_4_remap)
            for i in range(len(self.feeds)):
                pass
                self.feeds[i]._write__seq(self._io)



        def _check(self):
            if len(self.feeds) != self.num_speakers:
                raise kaitaistruct.ConsistencyError(u"feeds", self.num_speakers, len(self.feeds))
            for i in range(len(self.feeds)):
                pass
                if self.feeds[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"feeds", self._root, self.feeds[i]._root)
                if self.feeds[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"feeds", self, self.feeds[i]._parent)
                if self.feeds[i].num_bits_before != (0 if i == 0 else self.feeds[i - 1].num_bits_so_far):
                    raise kaitaistruct.ConsistencyError(u"feeds", (0 if i == 0 else self.feeds[i - 1].num_bits_so_far), self.feeds[i].num_bits_before)
                if self.feeds[i].num_mask_bits != self.nu_num_dec_ch_4_remap + 1:
                    raise kaitaistruct.ConsistencyError(u"feeds", self.nu_num_dec_ch_4_remap + 1, self.feeds[i].num_mask_bits)
                if self.feeds[i].num_code_bits != 5:
                    raise kaitaistruct.ConsistencyError(u"feeds", 5, self.feeds[i].num_code_bits)

            self._dirty = False

        @property
        def num_bits_so_far(self):
            """Bits in the list up to the end of this item.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_bits_so_far'):
                return self._m_num_bits_so_far

            self._m_num_bits_so_far = (self.num_bits_before + 5) + (self.feeds[-1].num_bits_so_far if self.num_speakers > 0 else 0)
            return getattr(self, '_m_num_bits_so_far', None)

        def _invalidate_num_bits_so_far(self):
            del self._m_num_bits_so_far

    class ShortSizeFields(ReadWriteKaitaiStruct):
        """Sizes in 8 and 16 bits.
        
        .. seealso::
           ETSI TS 102 114, extension substream header
        """
        def __init__(self, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.ShortSizeFields, self).__init__(_io)
            self._parent = _parent
            self._root = _root

        def _read(self):
            self.nu_ext_ss_header_size = self._io.read_bits_int_be(8)
            self.nu_ext_ss_fsize = self._io.read_bits_int_be(16)
            self._dirty = False


        def _fetch_instances(self):
            pass


        def _write__seq(self, io=None):
            super(DtsExtensionHeader.ShortSizeFields, self)._write__seq(io)
            self._io.write_bits_int_be(8, self.nu_ext_ss_header_size)
            self._io.write_bits_int_be(16, self.nu_ext_ss_fsize)


        def _check(self):
            self._dirty = False


    class SpeakerMap(ReadWriteKaitaiStruct):
        """The speakers of an asset, and how to play it on other layouts.
        
        .. seealso::
           ETSI TS 102 114, audio asset descriptor
        """
        def __init__(self, num_channels, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.SpeakerMap, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_channels = num_channels

        def _read(self):
            if self.num_channels > 2:
                pass
                self.b_embedded_stereo_flag = self._io.read_bits_int_be(1) != 0

            if self.num_channels > 6:
                pass
                self.b_embedded_six_ch_flag = self._io.read_bits_int_be(1) != 0

            self.b_spkr_mask_enabled = self._io.read_bits_int_be(1) != 0
            if self.b_spkr_mask_enabled:
                pass
                self.nu_num_bits_4_sa_mask = self._io.read_bits_int_be(2)

            if self.b_spkr_mask_enabled:
                pass
                self.nu_spkr_activity_mask = var_uint.VarUint(self.num_mask_bits, self._io)
                self.nu_spkr_activity_mask._read()

            self.nu_num_spkr_remap_sets = self._io.read_bits_int_be(3)
            self.nu_stndr_spkr_layout_mask = []
            for i in range(self.nu_num_spkr_remap_sets):
                _t_nu_stndr_spkr_layout_mask = DtsExtensionHeader.SpeakerMask(self.num_mask_bits, self._io, self, self._root)
                try:
                    _t_nu_stndr_spkr_layout_mask._read()
                finally:
                    self.nu_stndr_spkr_layout_mask.append(_t_nu_stndr_spkr_layout_mask)

            self.remap_sets = []
            for i in range(self.nu_num_spkr_remap_sets):
                _t_remap_sets = DtsExtensionHeader.RemapSet((0 if i == 0 else self.remap_sets[i - 1].num_bits_so_far), self.nu_stndr_spkr_layout_mask[i].num_channels, self._io, self, self._root)
                try:
                    _t_remap_sets._read()
                finally:
                    self.remap_sets.append(_t_remap_sets)

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.num_channels > 2:
                pass

            if self.num_channels > 6:
                pass

            if self.b_spkr_mask_enabled:
                pass

            if self.b_spkr_mask_enabled:
                pass
                self.nu_spkr_activity_mask._fetch_instances()

            for i in range(len(self.nu_stndr_spkr_layout_mask)):
                pass
                self.nu_stndr_spkr_layout_mask[i]._fetch_instances()

            for i in range(len(self.remap_sets)):
                pass
                self.remap_sets[i]._fetch_instances()



        def _write__seq(self, io=None):
            super(DtsExtensionHeader.SpeakerMap, self)._write__seq(io)
            if self.num_channels > 2:
                pass
                self._io.write_bits_int_be(1, int(self.b_embedded_stereo_flag))

            if self.num_channels > 6:
                pass
                self._io.write_bits_int_be(1, int(self.b_embedded_six_ch_flag))

            self._io.write_bits_int_be(1, int(self.b_spkr_mask_enabled))
            if self.b_spkr_mask_enabled:
                pass
                self._io.write_bits_int_be(2, self.nu_num_bits_4_sa_mask)

            if self.b_spkr_mask_enabled:
                pass
                self.nu_spkr_activity_mask._write__seq(self._io)

            self._io.write_bits_int_be(3, self.nu_num_spkr_remap_sets)
            for i in range(len(self.nu_stndr_spkr_layout_mask)):
                pass
                self.nu_stndr_spkr_layout_mask[i]._write__seq(self._io)

            for i in range(len(self.remap_sets)):
                pass
                self.remap_sets[i]._write__seq(self._io)



        def _check(self):
            if self.num_channels > 2:
                pass

            if self.num_channels > 6:
                pass

            if self.b_spkr_mask_enabled:
                pass

            if self.b_spkr_mask_enabled:
                pass
                if self.nu_spkr_activity_mask.num_bits != self.num_mask_bits:
                    raise kaitaistruct.ConsistencyError(u"nu_spkr_activity_mask", self.num_mask_bits, self.nu_spkr_activity_mask.num_bits)

            if len(self.nu_stndr_spkr_layout_mask) != self.nu_num_spkr_remap_sets:
                raise kaitaistruct.ConsistencyError(u"nu_stndr_spkr_layout_mask", self.nu_num_spkr_remap_sets, len(self.nu_stndr_spkr_layout_mask))
            for i in range(len(self.nu_stndr_spkr_layout_mask)):
                pass
                if self.nu_stndr_spkr_layout_mask[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"nu_stndr_spkr_layout_mask", self._root, self.nu_stndr_spkr_layout_mask[i]._root)
                if self.nu_stndr_spkr_layout_mask[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"nu_stndr_spkr_layout_mask", self, self.nu_stndr_spkr_layout_mask[i]._parent)
                if self.nu_stndr_spkr_layout_mask[i].num_bits != self.num_mask_bits:
                    raise kaitaistruct.ConsistencyError(u"nu_stndr_spkr_layout_mask", self.num_mask_bits, self.nu_stndr_spkr_layout_mask[i].num_bits)

            if len(self.remap_sets) != self.nu_num_spkr_remap_sets:
                raise kaitaistruct.ConsistencyError(u"remap_sets", self.nu_num_spkr_remap_sets, len(self.remap_sets))
            for i in range(len(self.remap_sets)):
                pass
                if self.remap_sets[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"remap_sets", self._root, self.remap_sets[i]._root)
                if self.remap_sets[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"remap_sets", self, self.remap_sets[i]._parent)
                if self.remap_sets[i].num_bits_before != (0 if i == 0 else self.remap_sets[i - 1].num_bits_so_far):
                    raise kaitaistruct.ConsistencyError(u"remap_sets", (0 if i == 0 else self.remap_sets[i - 1].num_bits_so_far), self.remap_sets[i].num_bits_before)
                if self.remap_sets[i].num_speakers != self.nu_stndr_spkr_layout_mask[i].num_channels:
                    raise kaitaistruct.ConsistencyError(u"remap_sets", self.nu_stndr_spkr_layout_mask[i].num_channels, self.remap_sets[i].num_speakers)

            self._dirty = False

        @property
        def has_six(self):
            """A 5.1 downmix is embedded.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_has_six'):
                return self._m_has_six

            self._m_has_six = (self.b_embedded_six_ch_flag if self.num_channels > 6 else False)
            return getattr(self, '_m_has_six', None)

        def _invalidate_has_six(self):
            del self._m_has_six
        @property
        def has_stereo(self):
            """A stereo downmix is embedded.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_has_stereo'):
                return self._m_has_stereo

            self._m_has_stereo = (self.b_embedded_stereo_flag if self.num_channels > 2 else False)
            return getattr(self, '_m_has_stereo', None)

        def _invalidate_has_stereo(self):
            del self._m_has_stereo
        @property
        def num_bits(self):
            """Bits in this structure. `b_spkr_mask_enabled` and the count of sets take 4, and each other
            term is the fields under that condition.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = ((((4 + (1 if self.num_channels > 2 else 0)) + (1 if self.num_channels > 6 else 0)) + (2 if self.b_spkr_mask_enabled else 0)) + (self.nu_num_spkr_remap_sets + 1) * self.num_mask_bits) + (self.remap_sets[-1].num_bits_so_far if self.nu_num_spkr_remap_sets > 0 else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def num_mask_bits(self):
            """Width of each mask.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_mask_bits'):
                return self._m_num_mask_bits

            self._m_num_mask_bits = (4 * (self.nu_num_bits_4_sa_mask + 1) if self.b_spkr_mask_enabled else 0)
            return getattr(self, '_m_num_mask_bits', None)

        def _invalidate_num_mask_bits(self):
            del self._m_num_mask_bits

    class SpeakerMask(ReadWriteKaitaiStruct):
        """A set of speakers. Some bits stand for a pair.
        
        .. seealso::
           ETSI TS 102 114, audio asset descriptor
        """
        def __init__(self, num_bits, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.SpeakerMask, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_bits = num_bits

        def _read(self):
            self.speakers = var_uint.VarUint(self.num_bits, self._io)
            self.speakers._read()
            self._dirty = False


        def _fetch_instances(self):
            pass
            self.speakers._fetch_instances()


        def _write__seq(self, io=None):
            super(DtsExtensionHeader.SpeakerMask, self)._write__seq(io)
            self.speakers._write__seq(self._io)


        def _check(self):
            if self.speakers.num_bits != self.num_bits:
                raise kaitaistruct.ConsistencyError(u"speakers", self.num_bits, self.speakers.num_bits)
            self._dirty = False

        @property
        def nibble_counts(self):
            """A step in counting the bits that are set.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_nibble_counts'):
                return self._m_nibble_counts

            self._m_nibble_counts = (self.pair_counts & 858993459) + (self.pair_counts >> 2 & 858993459)
            return getattr(self, '_m_nibble_counts', None)

        def _invalidate_nibble_counts(self):
            del self._m_nibble_counts
        @property
        def num_channels(self):
            """Number of speakers.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_channels'):
                return self._m_num_channels

            self._m_num_channels = (self.nibble_counts + (self.nibble_counts >> 4) & 252645135) % 255
            return getattr(self, '_m_num_channels', None)

        def _invalidate_num_channels(self):
            del self._m_num_channels
        @property
        def one_bit_each(self):
            """The mask, with a second bit for each pair. 0xAE66 has the bits that stand for pairs.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_one_bit_each'):
                return self._m_one_bit_each

            self._m_one_bit_each = self.speakers.value | (self.speakers.value & 44646) << 15 & 2147418112
            return getattr(self, '_m_one_bit_each', None)

        def _invalidate_one_bit_each(self):
            del self._m_one_bit_each
        @property
        def pair_counts(self):
            """A step in counting the bits that are set.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_pair_counts'):
                return self._m_pair_counts

            self._m_pair_counts = self.one_bit_each - (self.one_bit_each >> 1 & 1431655765)
            return getattr(self, '_m_pair_counts', None)

        def _invalidate_pair_counts(self):
            del self._m_pair_counts

    class StaticInfo(ReadWriteKaitaiStruct):
        """The fields that a stream need not repeat in every frame.
        
        .. seealso::
           ETSI TS 102 114, extension substream header
        """
        def __init__(self, num_substreams, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.StaticInfo, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_substreams = num_substreams

        def _read(self):
            self.nu_ref_clock_code = self._io.read_bits_int_be(2)
            self.nu_ex_ss_frame_duration_code = self._io.read_bits_int_be(3)
            self.b_time_stamp_flag = self._io.read_bits_int_be(1) != 0
            if self.b_time_stamp_flag:
                pass
                self.nu_time_stamp = self._io.read_bits_int_be(32)

            if self.b_time_stamp_flag:
                pass
                self.n_lsb = self._io.read_bits_int_be(4)

            self.nu_num_audio_presnt = self._io.read_bits_int_be(3)
            self.nu_num_assets = self._io.read_bits_int_be(3)
            self.nu_active_ex_ss_mask = []
            for i in range(self.nu_num_audio_presnt + 1):
                _t_nu_active_ex_ss_mask = var_uint.VarUint(self.num_substreams, self._io)
                try:
                    _t_nu_active_ex_ss_mask._read()
                finally:
                    self.nu_active_ex_ss_mask.append(_t_nu_active_ex_ss_mask)

            self.presentations = []
            for i in range(self.nu_num_audio_presnt + 1):
                _t_presentations = DtsExtensionHeader.Presentation((0 if i == 0 else self.presentations[i - 1].num_bits_so_far), self.nu_active_ex_ss_mask[i].value, self._io, self, self._root)
                try:
                    _t_presentations._read()
                finally:
                    self.presentations.append(_t_presentations)

            self.b_mix_metadata_enbl = self._io.read_bits_int_be(1) != 0
            if self.b_mix_metadata_enbl:
                pass
                self.mixing = DtsExtensionHeader.MixerOutputs(self._io, self, self._root)
                self.mixing._read()

            self._dirty = False


        def _fetch_instances(self):
            pass
            if self.b_time_stamp_flag:
                pass

            if self.b_time_stamp_flag:
                pass

            for i in range(len(self.nu_active_ex_ss_mask)):
                pass
                self.nu_active_ex_ss_mask[i]._fetch_instances()

            for i in range(len(self.presentations)):
                pass
                self.presentations[i]._fetch_instances()

            if self.b_mix_metadata_enbl:
                pass
                self.mixing._fetch_instances()



        def _write__seq(self, io=None):
            super(DtsExtensionHeader.StaticInfo, self)._write__seq(io)
            self._io.write_bits_int_be(2, self.nu_ref_clock_code)
            self._io.write_bits_int_be(3, self.nu_ex_ss_frame_duration_code)
            self._io.write_bits_int_be(1, int(self.b_time_stamp_flag))
            if self.b_time_stamp_flag:
                pass
                self._io.write_bits_int_be(32, self.nu_time_stamp)

            if self.b_time_stamp_flag:
                pass
                self._io.write_bits_int_be(4, self.n_lsb)

            self._io.write_bits_int_be(3, self.nu_num_audio_presnt)
            self._io.write_bits_int_be(3, self.nu_num_assets)
            for i in range(len(self.nu_active_ex_ss_mask)):
                pass
                self.nu_active_ex_ss_mask[i]._write__seq(self._io)

            for i in range(len(self.presentations)):
                pass
                self.presentations[i]._write__seq(self._io)

            self._io.write_bits_int_be(1, int(self.b_mix_metadata_enbl))
            if self.b_mix_metadata_enbl:
                pass
                self.mixing._write__seq(self._io)



        def _check(self):
            if self.b_time_stamp_flag:
                pass

            if self.b_time_stamp_flag:
                pass

            if len(self.nu_active_ex_ss_mask) != self.nu_num_audio_presnt + 1:
                raise kaitaistruct.ConsistencyError(u"nu_active_ex_ss_mask", self.nu_num_audio_presnt + 1, len(self.nu_active_ex_ss_mask))
            for i in range(len(self.nu_active_ex_ss_mask)):
                pass
                if self.nu_active_ex_ss_mask[i].num_bits != self.num_substreams:
                    raise kaitaistruct.ConsistencyError(u"nu_active_ex_ss_mask", self.num_substreams, self.nu_active_ex_ss_mask[i].num_bits)

            if len(self.presentations) != self.nu_num_audio_presnt + 1:
                raise kaitaistruct.ConsistencyError(u"presentations", self.nu_num_audio_presnt + 1, len(self.presentations))
            for i in range(len(self.presentations)):
                pass
                if self.presentations[i]._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"presentations", self._root, self.presentations[i]._root)
                if self.presentations[i]._parent != self:
                    raise kaitaistruct.ConsistencyError(u"presentations", self, self.presentations[i]._parent)
                if self.presentations[i].num_bits_before != (0 if i == 0 else self.presentations[i - 1].num_bits_so_far):
                    raise kaitaistruct.ConsistencyError(u"presentations", (0 if i == 0 else self.presentations[i - 1].num_bits_so_far), self.presentations[i].num_bits_before)
                if self.presentations[i].substream_mask != self.nu_active_ex_ss_mask[i].value:
                    raise kaitaistruct.ConsistencyError(u"presentations", self.nu_active_ex_ss_mask[i].value, self.presentations[i].substream_mask)

            if self.b_mix_metadata_enbl:
                pass
                if self.mixing._root != self._root:
                    raise kaitaistruct.ConsistencyError(u"mixing", self._root, self.mixing._root)
                if self.mixing._parent != self:
                    raise kaitaistruct.ConsistencyError(u"mixing", self, self.mixing._parent)

            self._dirty = False

        @property
        def named_nu_ref_clock_code(self):
            """The code in `nu_ref_clock_code`, by name.
            
            .. seealso::
               DTS in MPEG-2 structures, table A 5
            """
            if hasattr(self, '_m_named_nu_ref_clock_code'):
                return self._m_named_nu_ref_clock_code

            self._m_named_nu_ref_clock_code = KaitaiStream.resolve_enum(DtsExtensionHeader.ReferenceClock, self.nu_ref_clock_code)
            return getattr(self, '_m_named_nu_ref_clock_code', None)

        def _invalidate_named_nu_ref_clock_code(self):
            del self._m_named_nu_ref_clock_code
        @property
        def num_bits(self):
            """Bits in this structure. The fields that are always there take 13 (2 + 3 + 1 + 3 + 3 + 1),
            and a time stamp 36.
            
            .. seealso::
               ETSI TS 102 114, extension substream header
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = (((13 + (36 if self.b_time_stamp_flag else 0)) + (self.nu_num_audio_presnt + 1) * self.num_substreams) + self.presentations[-1].num_bits_so_far) + (self.mixing.num_bits if self.b_mix_metadata_enbl else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits
        @property
        def num_mix_configs(self):
            """Number of mixer outputs.
            
            .. seealso::
               ETSI TS 102 114, extension substream header
            """
            if hasattr(self, '_m_num_mix_configs'):
                return self._m_num_mix_configs

            self._m_num_mix_configs = (self.mixing.nu_num_mix_out_configs + 1 if self.b_mix_metadata_enbl else 0)
            return getattr(self, '_m_num_mix_configs', None)

        def _invalidate_num_mix_configs(self):
            del self._m_num_mix_configs

    class XllInfo(ReadWriteKaitaiStruct):
        """Size and sync of lossless data, which is smoothed over several frames.
        
        .. seealso::
           ETSI TS 102 114, audio asset descriptor
        """
        def __init__(self, num_size_bits, _io=None, _parent=None, _root=None):
            super(DtsExtensionHeader.XllInfo, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.num_size_bits = num_size_bits

        def _read(self):
            self.nu_ex_ss_xll_fsize = var_uint.VarUint(self.num_size_bits, self._io)
            self.nu_ex_ss_xll_fsize._read()
            self.b_ex_ss_xll_sync_present = self._io.read_bits_int_be(1) != 0
            if self.b_ex_ss_xll_sync_present:
                pass
                self.nu_peak_br_cntrl_buff_sz_kb = self._io.read_bits_int_be(4)

            if self.b_ex_ss_xll_sync_present:
                pass
                self.nu_bits_init_dec_dly = self._io.read_bits_int_be(5)

            if self.b_ex_ss_xll_sync_present:
                pass
                self.nu_init_ll_dec_dly_frames = var_uint.VarUint(self.nu_bits_init_dec_dly + 1, self._io)
                self.nu_init_ll_dec_dly_frames._read()

            if self.b_ex_ss_xll_sync_present:
                pass
                self.nu_ex_ss_xll_sync_offset = var_uint.VarUint(self.num_size_bits, self._io)
                self.nu_ex_ss_xll_sync_offset._read()

            self._dirty = False


        def _fetch_instances(self):
            pass
            self.nu_ex_ss_xll_fsize._fetch_instances()
            if self.b_ex_ss_xll_sync_present:
                pass

            if self.b_ex_ss_xll_sync_present:
                pass

            if self.b_ex_ss_xll_sync_present:
                pass
                self.nu_init_ll_dec_dly_frames._fetch_instances()

            if self.b_ex_ss_xll_sync_present:
                pass
                self.nu_ex_ss_xll_sync_offset._fetch_instances()



        def _write__seq(self, io=None):
            super(DtsExtensionHeader.XllInfo, self)._write__seq(io)
            self.nu_ex_ss_xll_fsize._write__seq(self._io)
            self._io.write_bits_int_be(1, int(self.b_ex_ss_xll_sync_present))
            if self.b_ex_ss_xll_sync_present:
                pass
                self._io.write_bits_int_be(4, self.nu_peak_br_cntrl_buff_sz_kb)

            if self.b_ex_ss_xll_sync_present:
                pass
                self._io.write_bits_int_be(5, self.nu_bits_init_dec_dly)

            if self.b_ex_ss_xll_sync_present:
                pass
                self.nu_init_ll_dec_dly_frames._write__seq(self._io)

            if self.b_ex_ss_xll_sync_present:
                pass
                self.nu_ex_ss_xll_sync_offset._write__seq(self._io)



        def _check(self):
            if self.nu_ex_ss_xll_fsize.num_bits != self.num_size_bits:
                raise kaitaistruct.ConsistencyError(u"nu_ex_ss_xll_fsize", self.num_size_bits, self.nu_ex_ss_xll_fsize.num_bits)
            if self.b_ex_ss_xll_sync_present:
                pass

            if self.b_ex_ss_xll_sync_present:
                pass

            if self.b_ex_ss_xll_sync_present:
                pass
                if self.nu_init_ll_dec_dly_frames.num_bits != self.nu_bits_init_dec_dly + 1:
                    raise kaitaistruct.ConsistencyError(u"nu_init_ll_dec_dly_frames", self.nu_bits_init_dec_dly + 1, self.nu_init_ll_dec_dly_frames.num_bits)

            if self.b_ex_ss_xll_sync_present:
                pass
                if self.nu_ex_ss_xll_sync_offset.num_bits != self.num_size_bits:
                    raise kaitaistruct.ConsistencyError(u"nu_ex_ss_xll_sync_offset", self.num_size_bits, self.nu_ex_ss_xll_sync_offset.num_bits)

            self._dirty = False

        @property
        def num_bits(self):
            """Bits in this structure. The 10 are the buffer code (4), the width code (5), and the one by
            which that code falls short.
            
            .. seealso::
               ETSI TS 102 114, audio asset descriptor
            """
            if hasattr(self, '_m_num_bits'):
                return self._m_num_bits

            self._m_num_bits = (self.num_size_bits + 1) + ((10 + self.nu_bits_init_dec_dly) + self.num_size_bits if self.b_ex_ss_xll_sync_present else 0)
            return getattr(self, '_m_num_bits', None)

        def _invalidate_num_bits(self):
            del self._m_num_bits

    @property
    def len_frame(self):
        """Bytes in the frame.
        
        .. seealso::
           ETSI TS 102 114, extension substream header
        """
        if hasattr(self, '_m_len_frame'):
            return self._m_len_frame

        self._m_len_frame = (self.long_sizes.nu_ext_ss_fsize if self.b_header_size_type else self.short_sizes.nu_ext_ss_fsize) + 1
        return getattr(self, '_m_len_frame', None)

    def _invalidate_len_frame(self):
        del self._m_len_frame
    @property
    def len_header(self):
        """Bytes in the header.
        
        .. seealso::
           ETSI TS 102 114, extension substream header
        """
        if hasattr(self, '_m_len_header'):
            return self._m_len_header

        self._m_len_header = (self.long_sizes.nu_ext_ss_header_size if self.b_header_size_type else self.short_sizes.nu_ext_ss_header_size) + 1
        return getattr(self, '_m_len_header', None)

    def _invalidate_len_header(self):
        del self._m_len_header
    @property
    def mix_channel_counts(self):
        """Channels in each mixer output, a byte each, the first lowest.
        
        .. seealso::
           ETSI TS 102 114, extension substream header
        """
        if hasattr(self, '_m_mix_channel_counts'):
            return self._m_mix_channel_counts

        self._m_mix_channel_counts = (self.static_fields.mixing.channel_counts if self.num_mix_configs > 0 else 0)
        return getattr(self, '_m_mix_channel_counts', None)

    def _invalidate_mix_channel_counts(self):
        del self._m_mix_channel_counts
    @property
    def num_assets(self):
        """Assets in the frame.
        
        .. seealso::
           ETSI TS 102 114, extension substream header
        """
        if hasattr(self, '_m_num_assets'):
            return self._m_num_assets

        self._m_num_assets = (self.static_fields.nu_num_assets + 1 if self.b_static_fields_present else 1)
        return getattr(self, '_m_num_assets', None)

    def _invalidate_num_assets(self):
        del self._m_num_assets
    @property
    def num_mix_configs(self):
        """Mixer outputs that assets have coefficients for.
        
        .. seealso::
           ETSI TS 102 114, extension substream header
        """
        if hasattr(self, '_m_num_mix_configs'):
            return self._m_num_mix_configs

        self._m_num_mix_configs = (self.static_fields.num_mix_configs if self.b_static_fields_present else 0)
        return getattr(self, '_m_num_mix_configs', None)

    def _invalidate_num_mix_configs(self):
        del self._m_num_mix_configs
    @property
    def num_size_bits(self):
        """Width of the size of a frame or an asset.
        
        .. seealso::
           ETSI TS 102 114, extension substream header
        """
        if hasattr(self, '_m_num_size_bits'):
            return self._m_num_size_bits

        self._m_num_size_bits = (20 if self.b_header_size_type else 16)
        return getattr(self, '_m_num_size_bits', None)

    def _invalidate_num_size_bits(self):
        del self._m_num_size_bits
    @property
    def num_spare_bits(self):
        """What the fields leave of the header. Those that are always there take 84 bits (32 + 8 + 2 + 1,
        the sizes with 8 + 16, a flag, and 16 of CRC), or 92 with the long sizes.
        
        .. seealso::
           ETSI TS 102 114, extension substream header
        """
        if hasattr(self, '_m_num_spare_bits'):
            return self._m_num_spare_bits

        self._m_num_spare_bits = (((8 * self.len_header - (92 if self.b_header_size_type else 84)) - (self.static_fields.num_bits if self.b_static_fields_present else 0)) - self.num_assets * self.num_size_bits) - self.assets[-1].num_bits_so_far
        return getattr(self, '_m_num_spare_bits', None)

    def _invalidate_num_spare_bits(self):
        del self._m_num_spare_bits

