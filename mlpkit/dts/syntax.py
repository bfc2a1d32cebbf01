"""Handles on the DTS grammars."""

from mlpkit.core.grammar import ksy

SPECIFICATION = "DTS in MPEG-2 structures"
CODEC_SPECIFICATION = "ETSI TS 102 114"

UNIT = ksy.dts_access_unit
CORE = ksy.dts_core_header
SOURCE = ksy.dts_core_header.types.source_info
XXCH = ksy.dts_xxch_header
XXCH_SET = ksy.dts_xxch_header.types.channel_set
EXTENSION = ksy.dts_extension_header
SHORT_SIZES = ksy.dts_extension_header.types.short_size_fields
LONG_SIZES = ksy.dts_extension_header.types.long_size_fields
STATIC = ksy.dts_extension_header.types.static_info
ASSET = ksy.dts_extension_header.types.asset_descriptor
LOSSLESS = ksy.dts_extension_header.types.xll_info
ASSET_PARTS = ksy.dts_extension_header.types.components
ASSET_PART = ksy.dts_extension_header.types.component_info
ASSET_FORMAT = ksy.dts_extension_header.types.asset_format
XLL = ksy.dts_lossless_header
XLL_COUNTS = ksy.dts_lossless_header.types.frame_counts
XLL_SET = ksy.dts_lossless_header.types.channel_set
XLL_FORMAT = ksy.dts_lossless_header.types.set_format
XLL_NAVIGATION = ksy.dts_lossless_header.types.navigation
XLL_TRAILER = ksy.dts_lossless_header.types.trailer

HD = ksy.dts_hd_descriptor
HD_SUBSTREAM = ksy.dts_hd_descriptor.types.substream
HD_ASSET = ksy.dts_hd_descriptor.types.asset
LEGACY = ksy.dts_legacy_descriptor
NEURAL = ksy.dts_neural_descriptor
COMPONENT = ksy.dvb_component_descriptor
COMPONENT_TYPE = ksy.dts_component_type
BUFFERS = ksy.dts_buffers

COMPONENTS = ksy.dts_extension_header.enums.component
PROFILES = ksy.dts_extension_header.enums.profile
EXPRESS = PROFILES.words(PROFILES.named.express)
SPEAKER_ACTIVITY = ksy.dts_extension_header.enums.speaker_activity
CONSTRUCTIONS = HD_ASSET.asset_construction.table
BUFFER_MODELS = ksy.dts_buffers.enums.buffer_model

# The substreams in the order of an access unit, by their names in the descriptor. A slot is an index here.
SLOTS = tuple(field.name for field in HD.fields if field.structure == HD_SUBSTREAM.full_name)
CORE_SLOT = 0
LARGEST_CORE = CORE.fsize.modulus
LARGEST_EXTENSION = LONG_SIZES.nu_ext_ss_fsize.modulus


ASSETS = HD_SUBSTREAM.assets.holder.name
