"""Made from ksy/ by tools/compile_grammars.py. Do not edit."""

from typing import Generic, TypeVar

from mlpkit.core.grammar.codes import Cells, Code, Codes
from mlpkit.core.grammar.fields import AnyField, Field
from mlpkit.core.grammar.tables import Structure

_Value = TypeVar("_Value")

class _Conditional(Generic[_Value]):
    """A field that a tree may lack. Reading it then raises AttributeError, and None leaves it out."""
    def __get__(self, tree: object, owner: type) -> _Value: ...
    def __set__(self, tree: object, value: _Value | None) -> None: ...

class EvolutionFrame:
    class FrameHeader:
        version: int
        more_version: _Conditional[VariableBits]
        key_id: int
        more_key_id: _Conditional[VariableBits]
    class Payload:
        num_unparsed_bits: int
        header: EvolutionFrame.PayloadHeader
        objects: _Conditional[ObjectMetadata]
        unparsed: _Conditional[BitRun]
    class PayloadHeader:
        has_body: int
        has_objects: int
        is_offset: int
        is_kept: int
        is_aligned: int
        first_sample: int
        len_body: int
        payload_id: int
        more_payload_id: _Conditional[VariableBits]
        has_sample_offset: _Conditional[int]
        sample_offset: _Conditional[int]
        reserved: _Conditional[int]
        has_duration: _Conditional[int]
        duration: _Conditional[VariableBits]
        has_group: _Conditional[int]
        group_id: _Conditional[VariableBits]
        has_codec_data: _Conditional[int]
        codec_data: _Conditional[int]
        discard_if_unknown: _Conditional[int]
        frame_aligned: _Conditional[int]
        create_duplicate: _Conditional[int]
        remove_duplicate: _Conditional[int]
        priority: _Conditional[int]
        processing_allowed: _Conditional[int]
        payload_size: _Conditional[VariableBits]
    class ProtectionFields:
        primary_code_value: int | None
        secondary_code_value: int | None
        primary_code: int
        secondary_code: int
        primary: list[int]
        secondary: list[int]
    header: EvolutionFrame.FrameHeader
    payloads: list[EvolutionFrame.Payload]
    protection: EvolutionFrame.ProtectionFields
class _EvolutionFrame_PayloadKind_Row(Code):
    ...
class _EvolutionFrame_PayloadKind_Names:
    none: int
    object_metadata: int
class _EvolutionFrame_PayloadKind_Columns:
    ...
class _EvolutionFrame_PayloadKind_Codes(Codes[_EvolutionFrame_PayloadKind_Row]):
    named: _EvolutionFrame_PayloadKind_Names
    column: _EvolutionFrame_PayloadKind_Columns
class _EvolutionFrame_ProtectionSize_Row(Code):
    value: int
class _EvolutionFrame_ProtectionSize_Names:
    bits_0: int
    bits_8: int
    bits_32: int
    bits_128: int
class _EvolutionFrame_ProtectionSize_Columns:
    value: Cells[int]
class _EvolutionFrame_ProtectionSize_Codes(Codes[_EvolutionFrame_ProtectionSize_Row]):
    named: _EvolutionFrame_ProtectionSize_Names
    column: _EvolutionFrame_ProtectionSize_Columns
class _EvolutionFrame_FrameHeader(Structure[EvolutionFrame.FrameHeader]):
    version: AnyField
    more_version: _VariableBits
    key_id: AnyField
    more_key_id: _VariableBits
    def make(self, *params: object, version: int = ..., more_version: VariableBits | None = ..., key_id: int = ..., more_key_id: VariableBits | None = ...) -> EvolutionFrame.FrameHeader: ...
class _EvolutionFrame_Payload(Structure[EvolutionFrame.Payload]):
    header: _EvolutionFrame_PayloadHeader
    objects: _ObjectMetadata
    unparsed: AnyField
    def make(self, *params: object, header: EvolutionFrame.PayloadHeader = ..., objects: ObjectMetadata | None = ..., unparsed: BitRun | None = ...) -> EvolutionFrame.Payload: ...
class _EvolutionFrame_PayloadHeader(Structure[EvolutionFrame.PayloadHeader]):
    payload_id: Field[_EvolutionFrame_PayloadKind_Codes]
    more_payload_id: _VariableBits
    has_sample_offset: AnyField
    sample_offset: AnyField
    reserved: AnyField
    has_duration: AnyField
    duration: _VariableBits
    has_group: AnyField
    group_id: _VariableBits
    has_codec_data: AnyField
    codec_data: AnyField
    discard_if_unknown: AnyField
    frame_aligned: AnyField
    create_duplicate: AnyField
    remove_duplicate: AnyField
    priority: AnyField
    processing_allowed: AnyField
    payload_size: _VariableBits
    def make(self, *params: object, payload_id: int = ..., more_payload_id: VariableBits | None = ..., has_sample_offset: int | None = ..., sample_offset: int | None = ..., reserved: int | None = ..., has_duration: int | None = ..., duration: VariableBits | None = ..., has_group: int | None = ..., group_id: VariableBits | None = ..., has_codec_data: int | None = ..., codec_data: int | None = ..., discard_if_unknown: int | None = ..., frame_aligned: int | None = ..., create_duplicate: int | None = ..., remove_duplicate: int | None = ..., priority: int | None = ..., processing_allowed: int | None = ..., payload_size: VariableBits | None = ...) -> EvolutionFrame.PayloadHeader: ...
class _EvolutionFrame_ProtectionFields(Structure[EvolutionFrame.ProtectionFields]):
    primary_code: Field[_EvolutionFrame_ProtectionSize_Codes]
    secondary_code: Field[_EvolutionFrame_ProtectionSize_Codes]
    primary: AnyField
    secondary: AnyField
    def make(self, *params: object, primary_code: int = ..., secondary_code: int = ..., primary: list[int] = ..., secondary: list[int] = ...) -> EvolutionFrame.ProtectionFields: ...
class _EvolutionFrame_types:
    frame_header: _EvolutionFrame_FrameHeader
    payload: _EvolutionFrame_Payload
    payload_header: _EvolutionFrame_PayloadHeader
    protection_fields: _EvolutionFrame_ProtectionFields
class _EvolutionFrame_enums:
    payload_kind: _EvolutionFrame_PayloadKind_Codes
    protection_size: _EvolutionFrame_ProtectionSize_Codes
class _EvolutionFrame(Structure[EvolutionFrame]):
    header: _EvolutionFrame_FrameHeader
    payloads: _EvolutionFrame_Payload
    protection: _EvolutionFrame_ProtectionFields
    types: _EvolutionFrame_types
    enums: _EvolutionFrame_enums
    def make(self, *params: object, header: EvolutionFrame.FrameHeader = ..., payloads: list[EvolutionFrame.Payload] = ..., protection: EvolutionFrame.ProtectionFields = ...) -> EvolutionFrame: ...
evolution_frame: _EvolutionFrame

class ObjectMetadata:
    class MetadataHeader:
        is_mixed: int
        has_beds: int
        has_spatial_format: int
        has_dynamic_count: int
        has_reserved: int
        num_objects: int
        num_spatial: int
        num_fixed: int
        num_elements: int
        num_bits: int
        object_count_value: int
        bed_count_value: int | None
        dynamic_count_value: int | None
        version: int
        object_count: int
        more_object_count: _Conditional[int]
        dynamic_only: int
        has_lfe: _Conditional[int]
        content: _Conditional[int]
        bed_distributable: _Conditional[int]
        several_beds: _Conditional[int]
        bed_count: _Conditional[int]
        beds: _Conditional[list[ObjectMetadata.Bed]]
        spatial_format: _Conditional[int]
        dynamic_count: _Conditional[int]
        more_dynamic_count: _Conditional[int]
        reserved_size: _Conditional[int]
        reserved: _Conditional[list[int]]
        has_alternate_data: int
        element_count: int
        more_element_count: _Conditional[int]
    class Bed:
        start_bit: int
        num_channels_before: int
        num_channels_after: int
        end_bit: int
        num_bits: int
        standard_speakers_channels: str | None
        speakers_channels: str | None
        lfe_only: int
        is_standard: _Conditional[int]
        standard_speakers: _Conditional[int]
        speakers: _Conditional[int]
    class Element:
        num_objects: int
        num_fixed: int
        has_alternate_data: int
        is_last: int
        num_room_bits: int
        start_bit: int
        num_placed: int
        num_body_bits: int
        num_spare_bits: int
        num_left_bits: int
        num_padding_bits: int
        num_unparsed_bits: int
        num_placed_after: int
        end_bit: int
        num_bits: int
        header: ObjectMetadata.ElementHeader
        objects: _Conditional[ObjectMetadata.ObjectElement]
        trim: _Conditional[ObjectMetadata.TrimElement]
        extended: _Conditional[ObjectMetadata.ExtendedElement]
        unparsed: _Conditional[BitRun]
    class ElementHeader:
        has_alternate_data: int
        is_objects: int
        is_trim: int
        is_extended: int
        is_alternate: int
        len_element: int
        num_counted_bits: int
        num_bits: int
        element_id: int
        element_size: VariableBits
        alternate_data_id: _Conditional[int]
        discard_if_unknown: int
    class ObjectElement:
        num_objects: int
        num_fixed: int
        num_bits: int
        timing: ObjectMetadata.UpdateTiming
        blocks: list[ObjectMetadata.ListedBlock]
    class UpdateTiming:
        num_blocks: int
        num_bits: int
        offset_index_value: int | None
        block_count_value: int
        offset_code: int
        offset_index: _Conditional[int]
        offset: _Conditional[int]
        block_count: int
        ramps: list[ObjectMetadata.BlockTiming]
        no_reserved: int
        reserved: _Conditional[int]
    class BlockTiming:
        start_bit: int
        end_bit: int
        num_bits: int
        offset_factor_value: int
        ramp_code_value: int | None
        ramp_index_value: int | None
        offset_factor: int
        ramp_code: int
        is_usual_ramp: _Conditional[int]
        ramp_index: _Conditional[int]
        ramp: _Conditional[int]
    class ListedBlock:
        is_first: int
        is_fixed: int
        start_bit: int
        num_placed_before: int
        num_placed_after: int
        end_bit: int
        num_bits: int
        info: ObjectMetadata.InfoBlock
    class InfoBlock:
        is_first: int
        is_fixed: int
        basic: int
        render: int
        has_gain: int
        has_priority: int
        has_position: int
        has_zone: int
        has_size: int
        has_screen: int
        is_differential: int
        is_outside: int
        far_wall: int
        ceiling: int
        whole_room: int
        loudest: int
        num_bits: int
        priority_value: float | None
        step_x_signed: int | None
        step_x_value: int | None
        step_y_signed: int | None
        step_y_value: int | None
        step_z_signed: int | None
        step_z_value: int | None
        distance_value: float | None
        screen_factor_value: float | None
        inactive: int
        basic_status: _Conditional[int]
        basic_mask: _Conditional[int]
        gain_code: _Conditional[int]
        gain: _Conditional[int]
        default_priority: _Conditional[int]
        priority: _Conditional[int]
        render_status: _Conditional[int]
        render_mask: _Conditional[int]
        differential: _Conditional[int]
        step_x: _Conditional[int]
        step_y: _Conditional[int]
        step_z: _Conditional[int]
        x: _Conditional[int]
        y: _Conditional[int]
        z_is_up: _Conditional[int]
        z: _Conditional[int]
        has_distance: _Conditional[int]
        at_infinity: _Conditional[int]
        distance: _Conditional[int]
        zone: _Conditional[int]
        elevation: _Conditional[int]
        size_code: _Conditional[int]
        extent: _Conditional[int]
        width: _Conditional[int]
        depth: _Conditional[int]
        height: _Conditional[int]
        on_screen: _Conditional[int]
        screen_factor: _Conditional[int]
        depth_index: _Conditional[int]
        snap: _Conditional[int]
        has_additional: int
        additional_size: _Conditional[int]
        additional: _Conditional[list[int]]
    class ExtendedElement:
        num_placed: int
        num_bits: int
        has_divergence: int
        divergences: _Conditional[list[ObjectMetadata.Divergence]]
        has_fine_positions: int
        fine_positions: _Conditional[list[ObjectMetadata.FinePosition]]
    class Divergence:
        start_bit: int
        end_bit: int
        num_bits: int
        diverges: int
        mode: _Conditional[int]
        short_code: _Conditional[int]
        long_code: _Conditional[int]
    class FinePosition:
        start_bit: int
        steps_in_code: int
        end_bit: int
        num_bits: int
        fine_x_value: int | None
        fine_y_value: int | None
        fine_z_value: int | None
        is_refined: int
        axes: _Conditional[int]
        fine_x: _Conditional[int]
        fine_y: _Conditional[int]
        fine_z: _Conditional[int]
    class TrimElement:
        num_objects: int
        has_no_trims: int
        has_own_trims: int
        num_bits: int
        warp_mode: int
        reserved: int
        trim_mode: int
        layouts: _Conditional[list[ObjectMetadata.LayoutTrim]]
        has_object_flags: int
        trim_is_off: _Conditional[list[int]]
    class LayoutTrim:
        start_bit: int
        is_custom: int
        end_bit: int
        num_bits: int
        is_default: int
        is_off: _Conditional[int]
        parts: _Conditional[int]
        centre_trim: _Conditional[int]
        surround_trim: _Conditional[int]
        height_trim: _Conditional[int]
        first_balance: _Conditional[int]
        second_balance: _Conditional[int]
    len_payload: int
    num_bits: int
    header: ObjectMetadata.MetadataHeader
    elements: list[ObjectMetadata.Element]
class _ObjectMetadata_StandardSpeakerBit_Row(Code):
    channels: list[str]
class _ObjectMetadata_StandardSpeakerBit_Names:
    l_r: int
    c: int
    lfe: int
    ls_rs: int
    lb_rb: int
    tfl_tfr: int
    tsl_tsr: int
    tbl_tbr: int
    lw_rw: int
    lfe2: int
class _ObjectMetadata_StandardSpeakerBit_Columns:
    channels: Cells[list[str]]
class _ObjectMetadata_StandardSpeakerBit_Codes(Codes[_ObjectMetadata_StandardSpeakerBit_Row]):
    named: _ObjectMetadata_StandardSpeakerBit_Names
    column: _ObjectMetadata_StandardSpeakerBit_Columns
class _ObjectMetadata_SpeakerBit_Row(Code):
    channels: list[str]
class _ObjectMetadata_SpeakerBit_Names:
    l: int
    r: int
    c: int
    lfe: int
    ls: int
    rs: int
    lb: int
    rb: int
    tfl: int
    tfr: int
    tsl: int
    tsr: int
    tbl: int
    tbr: int
    lw: int
    rw: int
    lfe2: int
class _ObjectMetadata_SpeakerBit_Columns:
    channels: Cells[list[str]]
class _ObjectMetadata_SpeakerBit_Codes(Codes[_ObjectMetadata_SpeakerBit_Row]):
    named: _ObjectMetadata_SpeakerBit_Names
    column: _ObjectMetadata_SpeakerBit_Columns
class _ObjectMetadata_ElementKind_Row(Code):
    ...
class _ObjectMetadata_ElementKind_Names:
    objects: int
    trim: int
    headphone: int
    object_description: int
    extended: int
    bed: int
class _ObjectMetadata_ElementKind_Columns:
    ...
class _ObjectMetadata_ElementKind_Codes(Codes[_ObjectMetadata_ElementKind_Row]):
    named: _ObjectMetadata_ElementKind_Names
    column: _ObjectMetadata_ElementKind_Columns
class _ObjectMetadata_UsualOffset_Row(Code):
    value: int
class _ObjectMetadata_UsualOffset_Names:
    samples_8: int
    samples_16: int
    samples_18: int
    samples_24: int
class _ObjectMetadata_UsualOffset_Columns:
    value: Cells[int]
class _ObjectMetadata_UsualOffset_Codes(Codes[_ObjectMetadata_UsualOffset_Row]):
    named: _ObjectMetadata_UsualOffset_Names
    column: _ObjectMetadata_UsualOffset_Columns
class _ObjectMetadata_RampKind_Row(Code):
    value: int | None
class _ObjectMetadata_RampKind_Names:
    samples_0: int
    samples_512: int
    samples_1536: int
    given: int
class _ObjectMetadata_RampKind_Columns:
    value: Cells[int]
class _ObjectMetadata_RampKind_Codes(Codes[_ObjectMetadata_RampKind_Row]):
    named: _ObjectMetadata_RampKind_Names
    column: _ObjectMetadata_RampKind_Columns
class _ObjectMetadata_UsualRamp_Row(Code):
    value: int
class _ObjectMetadata_UsualRamp_Names:
    samples_32: int
    samples_64: int
    samples_128: int
    samples_256: int
    samples_320: int
    samples_480: int
    samples_1000: int
    samples_1001: int
    samples_1024: int
    samples_1600: int
    samples_1601: int
    samples_1602: int
    samples_1920: int
    samples_2000: int
    samples_2002: int
    samples_2048: int
class _ObjectMetadata_UsualRamp_Columns:
    value: Cells[int]
class _ObjectMetadata_UsualRamp_Codes(Codes[_ObjectMetadata_UsualRamp_Row]):
    named: _ObjectMetadata_UsualRamp_Names
    column: _ObjectMetadata_UsualRamp_Columns
class _ObjectMetadata_Status_Row(Code):
    ...
class _ObjectMetadata_Status_Names:
    defaults: int
    whole: int
    unchanged: int
    partial: int
class _ObjectMetadata_Status_Columns:
    ...
class _ObjectMetadata_Status_Codes(Codes[_ObjectMetadata_Status_Row]):
    named: _ObjectMetadata_Status_Names
    column: _ObjectMetadata_Status_Columns
class _ObjectMetadata_GainKind_Row(Code):
    ...
class _ObjectMetadata_GainKind_Names:
    unity: int
    silent: int
    given: int
    as_previous_object: int
class _ObjectMetadata_GainKind_Columns:
    ...
class _ObjectMetadata_GainKind_Codes(Codes[_ObjectMetadata_GainKind_Row]):
    named: _ObjectMetadata_GainKind_Names
    column: _ObjectMetadata_GainKind_Columns
class _ObjectMetadata_DistanceFactor_Row(Code):
    value: float | int
class _ObjectMetadata_DistanceFactor_Names:
    times_1_1: int
    times_1_3: int
    times_1_6: int
    times_2: int
    times_2_5: int
    times_3_2: int
    times_4: int
    times_5: int
    times_6_3: int
    times_7_9: int
    times_10: int
    times_12_6: int
    times_15_8: int
    times_20: int
    times_25_1: int
    times_50_1: int
class _ObjectMetadata_DistanceFactor_Columns:
    value: Cells[float | int]
class _ObjectMetadata_DistanceFactor_Codes(Codes[_ObjectMetadata_DistanceFactor_Row]):
    named: _ObjectMetadata_DistanceFactor_Names
    column: _ObjectMetadata_DistanceFactor_Columns
class _ObjectMetadata_ZoneLimit_Row(Code):
    ...
class _ObjectMetadata_ZoneLimit_Names:
    none: int
    no_back: int
    no_sides: int
    centre_back: int
    screen_only: int
    surround_only: int
class _ObjectMetadata_ZoneLimit_Columns:
    ...
class _ObjectMetadata_ZoneLimit_Codes(Codes[_ObjectMetadata_ZoneLimit_Row]):
    named: _ObjectMetadata_ZoneLimit_Names
    column: _ObjectMetadata_ZoneLimit_Columns
class _ObjectMetadata_SizeKind_Row(Code):
    ...
class _ObjectMetadata_SizeKind_Names:
    point: int
    uniform: int
    per_axis: int
class _ObjectMetadata_SizeKind_Columns:
    ...
class _ObjectMetadata_SizeKind_Codes(Codes[_ObjectMetadata_SizeKind_Row]):
    named: _ObjectMetadata_SizeKind_Names
    column: _ObjectMetadata_SizeKind_Columns
class _ObjectMetadata_FineStep_Row(Code):
    value: int
class _ObjectMetadata_FineStep_Names:
    steps_1: int
    steps_2: int
    steps_minus_1: int
    steps_minus_2: int
class _ObjectMetadata_FineStep_Columns:
    value: Cells[int]
class _ObjectMetadata_FineStep_Codes(Codes[_ObjectMetadata_FineStep_Row]):
    named: _ObjectMetadata_FineStep_Names
    column: _ObjectMetadata_FineStep_Columns
class _ObjectMetadata_MetadataHeader(Structure[ObjectMetadata.MetadataHeader]):
    version: AnyField
    object_count: AnyField
    more_object_count: AnyField
    dynamic_only: AnyField
    has_lfe: AnyField
    content: AnyField
    bed_distributable: AnyField
    several_beds: AnyField
    bed_count: AnyField
    beds: _ObjectMetadata_Bed
    spatial_format: AnyField
    dynamic_count: AnyField
    more_dynamic_count: AnyField
    reserved_size: AnyField
    reserved: AnyField
    has_alternate_data: AnyField
    element_count: AnyField
    more_element_count: AnyField
    def make(self, *params: object, version: int = ..., object_count: int = ..., more_object_count: int | None = ..., dynamic_only: int = ..., has_lfe: int | None = ..., content: int | None = ..., bed_distributable: int | None = ..., several_beds: int | None = ..., bed_count: int | None = ..., beds: list[ObjectMetadata.Bed] | None = ..., spatial_format: int | None = ..., dynamic_count: int | None = ..., more_dynamic_count: int | None = ..., reserved_size: int | None = ..., reserved: list[int] | None = ..., has_alternate_data: int = ..., element_count: int = ..., more_element_count: int | None = ...) -> ObjectMetadata.MetadataHeader: ...
class _ObjectMetadata_Bed(Structure[ObjectMetadata.Bed]):
    lfe_only: AnyField
    is_standard: AnyField
    standard_speakers: Field[_ObjectMetadata_StandardSpeakerBit_Codes]
    speakers: Field[_ObjectMetadata_SpeakerBit_Codes]
    def make(self, *params: object, lfe_only: int = ..., is_standard: int | None = ..., standard_speakers: int | None = ..., speakers: int | None = ...) -> ObjectMetadata.Bed: ...
class _ObjectMetadata_Element(Structure[ObjectMetadata.Element]):
    header: _ObjectMetadata_ElementHeader
    objects: _ObjectMetadata_ObjectElement
    trim: _ObjectMetadata_TrimElement
    extended: _ObjectMetadata_ExtendedElement
    unparsed: AnyField
    def make(self, *params: object, header: ObjectMetadata.ElementHeader = ..., objects: ObjectMetadata.ObjectElement | None = ..., trim: ObjectMetadata.TrimElement | None = ..., extended: ObjectMetadata.ExtendedElement | None = ..., unparsed: BitRun | None = ...) -> ObjectMetadata.Element: ...
class _ObjectMetadata_ElementHeader(Structure[ObjectMetadata.ElementHeader]):
    element_id: Field[_ObjectMetadata_ElementKind_Codes]
    element_size: _VariableBits
    alternate_data_id: AnyField
    discard_if_unknown: AnyField
    def make(self, *params: object, element_id: int = ..., element_size: VariableBits = ..., alternate_data_id: int | None = ..., discard_if_unknown: int = ...) -> ObjectMetadata.ElementHeader: ...
class _ObjectMetadata_ObjectElement(Structure[ObjectMetadata.ObjectElement]):
    timing: _ObjectMetadata_UpdateTiming
    blocks: _ObjectMetadata_ListedBlock
    def make(self, *params: object, timing: ObjectMetadata.UpdateTiming = ..., blocks: list[ObjectMetadata.ListedBlock] = ...) -> ObjectMetadata.ObjectElement: ...
class _ObjectMetadata_UpdateTiming(Structure[ObjectMetadata.UpdateTiming]):
    offset_code: AnyField
    offset_index: Field[_ObjectMetadata_UsualOffset_Codes]
    offset: AnyField
    block_count: AnyField
    ramps: _ObjectMetadata_BlockTiming
    no_reserved: AnyField
    reserved: AnyField
    def make(self, *params: object, offset_code: int = ..., offset_index: int | None = ..., offset: int | None = ..., block_count: int = ..., ramps: list[ObjectMetadata.BlockTiming] = ..., no_reserved: int = ..., reserved: int | None = ...) -> ObjectMetadata.UpdateTiming: ...
class _ObjectMetadata_BlockTiming(Structure[ObjectMetadata.BlockTiming]):
    offset_factor: AnyField
    ramp_code: Field[_ObjectMetadata_RampKind_Codes]
    is_usual_ramp: AnyField
    ramp_index: Field[_ObjectMetadata_UsualRamp_Codes]
    ramp: AnyField
    def make(self, *params: object, offset_factor: int = ..., ramp_code: int = ..., is_usual_ramp: int | None = ..., ramp_index: int | None = ..., ramp: int | None = ...) -> ObjectMetadata.BlockTiming: ...
class _ObjectMetadata_ListedBlock(Structure[ObjectMetadata.ListedBlock]):
    info: _ObjectMetadata_InfoBlock
    def make(self, *params: object, info: ObjectMetadata.InfoBlock = ...) -> ObjectMetadata.ListedBlock: ...
class _ObjectMetadata_InfoBlock(Structure[ObjectMetadata.InfoBlock]):
    far_wall: int
    ceiling: int
    whole_room: int
    loudest: int
    inactive: AnyField
    basic_status: Field[_ObjectMetadata_Status_Codes]
    basic_mask: AnyField
    gain_code: Field[_ObjectMetadata_GainKind_Codes]
    gain: AnyField
    default_priority: AnyField
    priority: AnyField
    render_status: Field[_ObjectMetadata_Status_Codes]
    render_mask: AnyField
    differential: AnyField
    step_x: AnyField
    step_y: AnyField
    step_z: AnyField
    x: AnyField
    y: AnyField
    z_is_up: AnyField
    z: AnyField
    has_distance: AnyField
    at_infinity: AnyField
    distance: Field[_ObjectMetadata_DistanceFactor_Codes]
    zone: Field[_ObjectMetadata_ZoneLimit_Codes]
    elevation: AnyField
    size_code: Field[_ObjectMetadata_SizeKind_Codes]
    extent: AnyField
    width: AnyField
    depth: AnyField
    height: AnyField
    on_screen: AnyField
    screen_factor: AnyField
    depth_index: AnyField
    snap: AnyField
    has_additional: AnyField
    additional_size: AnyField
    additional: AnyField
    def make(self, *params: object, inactive: int = ..., basic_status: int | None = ..., basic_mask: int | None = ..., gain_code: int | None = ..., gain: int | None = ..., default_priority: int | None = ..., priority: int | None = ..., render_status: int | None = ..., render_mask: int | None = ..., differential: int | None = ..., step_x: int | None = ..., step_y: int | None = ..., step_z: int | None = ..., x: int | None = ..., y: int | None = ..., z_is_up: int | None = ..., z: int | None = ..., has_distance: int | None = ..., at_infinity: int | None = ..., distance: int | None = ..., zone: int | None = ..., elevation: int | None = ..., size_code: int | None = ..., extent: int | None = ..., width: int | None = ..., depth: int | None = ..., height: int | None = ..., on_screen: int | None = ..., screen_factor: int | None = ..., depth_index: int | None = ..., snap: int | None = ..., has_additional: int = ..., additional_size: int | None = ..., additional: list[int] | None = ...) -> ObjectMetadata.InfoBlock: ...
class _ObjectMetadata_ExtendedElement(Structure[ObjectMetadata.ExtendedElement]):
    has_divergence: AnyField
    divergences: _ObjectMetadata_Divergence
    has_fine_positions: AnyField
    fine_positions: _ObjectMetadata_FinePosition
    def make(self, *params: object, has_divergence: int = ..., divergences: list[ObjectMetadata.Divergence] | None = ..., has_fine_positions: int = ..., fine_positions: list[ObjectMetadata.FinePosition] | None = ...) -> ObjectMetadata.ExtendedElement: ...
class _ObjectMetadata_Divergence(Structure[ObjectMetadata.Divergence]):
    diverges: AnyField
    mode: AnyField
    short_code: AnyField
    long_code: AnyField
    def make(self, *params: object, diverges: int = ..., mode: int | None = ..., short_code: int | None = ..., long_code: int | None = ...) -> ObjectMetadata.Divergence: ...
class _ObjectMetadata_FinePosition(Structure[ObjectMetadata.FinePosition]):
    steps_in_code: int
    is_refined: AnyField
    axes: AnyField
    fine_x: Field[_ObjectMetadata_FineStep_Codes]
    fine_y: Field[_ObjectMetadata_FineStep_Codes]
    fine_z: Field[_ObjectMetadata_FineStep_Codes]
    def make(self, *params: object, is_refined: int = ..., axes: int | None = ..., fine_x: int | None = ..., fine_y: int | None = ..., fine_z: int | None = ...) -> ObjectMetadata.FinePosition: ...
class _ObjectMetadata_TrimElement(Structure[ObjectMetadata.TrimElement]):
    warp_mode: AnyField
    reserved: AnyField
    trim_mode: AnyField
    layouts: _ObjectMetadata_LayoutTrim
    has_object_flags: AnyField
    trim_is_off: AnyField
    def make(self, *params: object, warp_mode: int = ..., reserved: int = ..., trim_mode: int = ..., layouts: list[ObjectMetadata.LayoutTrim] | None = ..., has_object_flags: int = ..., trim_is_off: list[int] | None = ...) -> ObjectMetadata.TrimElement: ...
class _ObjectMetadata_LayoutTrim(Structure[ObjectMetadata.LayoutTrim]):
    is_default: AnyField
    is_off: AnyField
    parts: AnyField
    centre_trim: AnyField
    surround_trim: AnyField
    height_trim: AnyField
    first_balance: AnyField
    second_balance: AnyField
    def make(self, *params: object, is_default: int = ..., is_off: int | None = ..., parts: int | None = ..., centre_trim: int | None = ..., surround_trim: int | None = ..., height_trim: int | None = ..., first_balance: int | None = ..., second_balance: int | None = ...) -> ObjectMetadata.LayoutTrim: ...
class _ObjectMetadata_types:
    metadata_header: _ObjectMetadata_MetadataHeader
    bed: _ObjectMetadata_Bed
    element: _ObjectMetadata_Element
    element_header: _ObjectMetadata_ElementHeader
    object_element: _ObjectMetadata_ObjectElement
    update_timing: _ObjectMetadata_UpdateTiming
    block_timing: _ObjectMetadata_BlockTiming
    listed_block: _ObjectMetadata_ListedBlock
    info_block: _ObjectMetadata_InfoBlock
    extended_element: _ObjectMetadata_ExtendedElement
    divergence: _ObjectMetadata_Divergence
    fine_position: _ObjectMetadata_FinePosition
    trim_element: _ObjectMetadata_TrimElement
    layout_trim: _ObjectMetadata_LayoutTrim
class _ObjectMetadata_enums:
    standard_speaker_bit: _ObjectMetadata_StandardSpeakerBit_Codes
    speaker_bit: _ObjectMetadata_SpeakerBit_Codes
    element_kind: _ObjectMetadata_ElementKind_Codes
    usual_offset: _ObjectMetadata_UsualOffset_Codes
    ramp_kind: _ObjectMetadata_RampKind_Codes
    usual_ramp: _ObjectMetadata_UsualRamp_Codes
    status: _ObjectMetadata_Status_Codes
    gain_kind: _ObjectMetadata_GainKind_Codes
    distance_factor: _ObjectMetadata_DistanceFactor_Codes
    zone_limit: _ObjectMetadata_ZoneLimit_Codes
    size_kind: _ObjectMetadata_SizeKind_Codes
    fine_step: _ObjectMetadata_FineStep_Codes
class _ObjectMetadata(Structure[ObjectMetadata]):
    header: _ObjectMetadata_MetadataHeader
    elements: _ObjectMetadata_Element
    types: _ObjectMetadata_types
    enums: _ObjectMetadata_enums
    def make(self, *params: object, header: ObjectMetadata.MetadataHeader = ..., elements: list[ObjectMetadata.Element] = ...) -> ObjectMetadata: ...
object_metadata: _ObjectMetadata

class VariableBits:
    class Group:
        width: int
        may_go_on: int
        carried: int
        total: int
        part: int
        more: int
    width: int
    max_groups: int
    value: int
    num_bits: int
    groups: list[VariableBits.Group]
class _VariableBits_Group(Structure[VariableBits.Group]):
    part: AnyField
    more: AnyField
    def make(self, *params: object, part: int = ..., more: int = ...) -> VariableBits.Group: ...
class _VariableBits_types:
    group: _VariableBits_Group
class _VariableBits_enums:
    ...
class _VariableBits(Structure[VariableBits]):
    groups: _VariableBits_Group
    types: _VariableBits_types
    enums: _VariableBits_enums
    def make(self, *params: object, groups: list[VariableBits.Group] = ...) -> VariableBits: ...
variable_bits: _VariableBits

class Ac3Header:
    bluray_sample_rate: int
    num_samples: int
    max_bsid: int
    enhanced_bsid: int
    fscod_value: int | None
    data_rate_value: int | None
    acmod_channels: str | None
    dialnorm_value: int
    dialnorm2_value: int | None
    syncword: int
    crc1: int
    fscod: int
    data_rate: int
    extra_word: int
    bsid: int
    bsmod: int
    acmod: int
    cmixlev: _Conditional[int]
    surmixlev: _Conditional[int]
    dsurmod: _Conditional[int]
    lfeon: int
    dialnorm: int
    compre: _Conditional[int]
    compr: _Conditional[int]
    langcode: _Conditional[int]
    langcod: _Conditional[int]
    audprodie: _Conditional[int]
    mixlevel: _Conditional[int]
    roomtyp: _Conditional[int]
    dialnorm2: _Conditional[int]
class Ac3HeaderFields:
    @property
    def bluray_sample_rate(self) -> int:
        ...
    @property
    def num_samples(self) -> int:
        ...
    @property
    def max_bsid(self) -> int:
        ...
    @property
    def enhanced_bsid(self) -> int:
        ...
    @property
    def fscod_value(self) -> int | None:
        ...
    @property
    def data_rate_value(self) -> int | None:
        ...
    @property
    def acmod_channels(self) -> str | None:
        ...
    @property
    def dialnorm_value(self) -> int:
        ...
    @property
    def dialnorm2_value(self) -> int | None:
        ...
    @property
    def syncword(self) -> int:
        'Marks a frame.'
    @property
    def crc1(self) -> int:
        'Makes the first five eighths of the frame, less the sync word, divisible by the polynomial. A last word does so for the whole frame.'
    @property
    def fscod(self) -> int:
        'Sampling rate.'
    @property
    def data_rate(self) -> int:
        'The top five bits of `frmsizecod`.'
    @property
    def extra_word(self) -> int:
        'The low bit of `frmsizecod`. At 44.1 kHz it adds a word to the frame.'
    @property
    def bsid(self) -> int:
        'Version of the syntax.'
    @property
    def bsmod(self) -> int:
        'Kind of service.'
    @property
    def acmod(self) -> int:
        'The full-range channels.'
    @property
    def cmixlev(self) -> int | None:
        'Downmix level of the centre.'
    @property
    def surmixlev(self) -> int | None:
        'Downmix level of the surrounds.'
    @property
    def dsurmod(self) -> int | None:
        'Whether the two channels are Dolby Surround encoded.'
    @property
    def lfeon(self) -> int:
        'There is an LFE channel.'
    @property
    def dialnorm(self) -> int:
        'Dialogue level, negated. Zero stands for 31.'
    @property
    def compre(self) -> int | None:
        'A compression gain follows. From here on, only dual mono is described.'
    @property
    def compr(self) -> int | None:
        'Heavy compression gain of the first channel.'
    @property
    def langcode(self) -> int | None:
        'A language code follows.'
    @property
    def langcod(self) -> int | None:
        'Language of the first channel.'
    @property
    def audprodie(self) -> int | None:
        'The mixing level and the room type follow.'
    @property
    def mixlevel(self) -> int | None:
        'Peak level at which the first channel was mixed, less 80 dB.'
    @property
    def roomtyp(self) -> int | None:
        'Kind of room in which it was mixed.'
    @property
    def dialnorm2(self) -> int | None:
        'Dialogue level of the second channel, negated. Zero stands for 31.'
class _Ac3Header_SampleRate_Row(Code):
    value: int
class _Ac3Header_SampleRate_Names:
    hz_48000: int
    hz_44100: int
    hz_32000: int
class _Ac3Header_SampleRate_Columns:
    value: Cells[int]
class _Ac3Header_SampleRate_Codes(Codes[_Ac3Header_SampleRate_Row]):
    named: _Ac3Header_SampleRate_Names
    column: _Ac3Header_SampleRate_Columns
class _Ac3Header_CodingMode_Row(Code):
    channels: list[str]
class _Ac3Header_CodingMode_Names:
    dual_mono: int
    mode_1_0: int
    mode_2_0: int
    mode_3_0: int
    mode_2_1: int
    mode_3_1: int
    mode_2_2: int
    mode_3_2: int
class _Ac3Header_CodingMode_Columns:
    channels: Cells[list[str]]
class _Ac3Header_CodingMode_Codes(Codes[_Ac3Header_CodingMode_Row]):
    named: _Ac3Header_CodingMode_Names
    column: _Ac3Header_CodingMode_Columns
class _Ac3Header_DataRateCode_Row(Code):
    value: int
class _Ac3Header_DataRateCode_Names:
    kbps_32: int
    kbps_40: int
    kbps_48: int
    kbps_56: int
    kbps_64: int
    kbps_80: int
    kbps_96: int
    kbps_112: int
    kbps_128: int
    kbps_160: int
    kbps_192: int
    kbps_224: int
    kbps_256: int
    kbps_320: int
    kbps_384: int
    kbps_448: int
    kbps_512: int
    kbps_576: int
    kbps_640: int
class _Ac3Header_DataRateCode_Columns:
    value: Cells[int]
class _Ac3Header_DataRateCode_Codes(Codes[_Ac3Header_DataRateCode_Row]):
    named: _Ac3Header_DataRateCode_Names
    column: _Ac3Header_DataRateCode_Columns
class _Ac3Header_types:
    ...
class _Ac3Header_enums:
    sample_rate: _Ac3Header_SampleRate_Codes
    coding_mode: _Ac3Header_CodingMode_Codes
    data_rate_code: _Ac3Header_DataRateCode_Codes
class _Ac3Header(Structure[Ac3Header]):
    bluray_sample_rate: int
    num_samples: int
    max_bsid: int
    enhanced_bsid: int
    syncword: AnyField
    crc1: AnyField
    fscod: Field[_Ac3Header_SampleRate_Codes]
    data_rate: Field[_Ac3Header_DataRateCode_Codes]
    extra_word: AnyField
    bsid: AnyField
    bsmod: AnyField
    acmod: Field[_Ac3Header_CodingMode_Codes]
    cmixlev: AnyField
    surmixlev: AnyField
    dsurmod: AnyField
    lfeon: AnyField
    dialnorm: AnyField
    compre: AnyField
    compr: AnyField
    langcode: AnyField
    langcod: AnyField
    audprodie: AnyField
    mixlevel: AnyField
    roomtyp: AnyField
    dialnorm2: AnyField
    types: _Ac3Header_types
    enums: _Ac3Header_enums
    def make(self, *params: object, syncword: int = ..., crc1: int = ..., fscod: int = ..., data_rate: int = ..., extra_word: int = ..., bsid: int = ..., bsmod: int = ..., acmod: int = ..., cmixlev: int | None = ..., surmixlev: int | None = ..., dsurmod: int | None = ..., lfeon: int = ..., dialnorm: int = ..., compre: int | None = ..., compr: int | None = ..., langcode: int | None = ..., langcod: int | None = ..., audprodie: int | None = ..., mixlevel: int | None = ..., roomtyp: int | None = ..., dialnorm2: int | None = ...) -> Ac3Header: ...
ac3_header: _Ac3Header

class Aes3ChannelStatus:
    crc_polynomial: int
    crc_initial: int
    rate_and_emphasis: int
    is_data: int
    is_professional: int
    rest: bytes
    crc: int
class _Aes3ChannelStatus_types:
    ...
class _Aes3ChannelStatus_enums:
    ...
class _Aes3ChannelStatus(Structure[Aes3ChannelStatus]):
    crc_polynomial: int
    crc_initial: int
    rate_and_emphasis: AnyField
    is_data: AnyField
    is_professional: AnyField
    rest: AnyField
    crc: AnyField
    types: _Aes3ChannelStatus_types
    enums: _Aes3ChannelStatus_enums
    def make(self, *params: object, rate_and_emphasis: int = ..., is_data: int = ..., is_professional: int = ..., rest: bytes = ..., crc: int = ...) -> Aes3ChannelStatus: ...
aes3_channel_status: _Aes3ChannelStatus

class CafChunk:
    len_file_header: int
    chunk_type: int
    len_body: int
class _CafChunk_types:
    ...
class _CafChunk_enums:
    ...
class _CafChunk(Structure[CafChunk]):
    len_file_header: int
    chunk_type: AnyField
    len_body: AnyField
    types: _CafChunk_types
    enums: _CafChunk_enums
    def make(self, *params: object, chunk_type: int = ..., len_body: int = ...) -> CafChunk: ...
caf_chunk: _CafChunk

class CafHeader:
    file_type: int
    file_version: int
    file_flags: int
    description_type: int
    len_description: int
    sample_rate: float
    format_id: int
    format_flags: int
    bytes_per_packet: int
    frames_per_packet: int
    channels: int
    bits_per_channel: int
    data_type: int
    len_data: int
    edit_count: int
class _CafHeader_types:
    ...
class _CafHeader_enums:
    ...
class _CafHeader(Structure[CafHeader]):
    file_type: AnyField
    file_version: AnyField
    file_flags: AnyField
    description_type: AnyField
    len_description: AnyField
    sample_rate: AnyField
    format_id: AnyField
    format_flags: AnyField
    bytes_per_packet: AnyField
    frames_per_packet: AnyField
    channels: AnyField
    bits_per_channel: AnyField
    data_type: AnyField
    len_data: AnyField
    edit_count: AnyField
    types: _CafHeader_types
    enums: _CafHeader_enums
    def make(self, *params: object, file_type: int = ..., file_version: int = ..., file_flags: int = ..., description_type: int = ..., len_description: int = ..., sample_rate: float = ..., format_id: int = ..., format_flags: int = ..., bytes_per_packet: int = ..., frames_per_packet: int = ..., channels: int = ..., bits_per_channel: int = ..., data_type: int = ..., len_data: int = ..., edit_count: int = ...) -> CafHeader: ...
caf_header: _CafHeader

class DiscVolume:
    first_offset: int
    descriptor_type: int
    identifier: int
    identifier_end: int
class _DiscVolume_FileSystem_Row(Code):
    ...
class _DiscVolume_FileSystem_Names:
    udf: int
    iso9660: int
class _DiscVolume_FileSystem_Columns:
    ...
class _DiscVolume_FileSystem_Codes(Codes[_DiscVolume_FileSystem_Row]):
    named: _DiscVolume_FileSystem_Names
    column: _DiscVolume_FileSystem_Columns
class _DiscVolume_types:
    ...
class _DiscVolume_enums:
    file_system: _DiscVolume_FileSystem_Codes
class _DiscVolume(Structure[DiscVolume]):
    first_offset: int
    descriptor_type: AnyField
    identifier: Field[_DiscVolume_FileSystem_Codes]
    identifier_end: AnyField
    types: _DiscVolume_types
    enums: _DiscVolume_enums
    def make(self, *params: object, descriptor_type: int = ..., identifier: int = ..., identifier_end: int = ...) -> DiscVolume: ...
disc_volume: _DiscVolume

class DtshdChunk:
    class PresentationHeader:
        presentation_index: int
        flags: int
        max_sample_rate: int
        num_frames: int
        samples_per_frame: int
        original_samples_high: int
        original_samples_low: int
        channel_mask: int
        codec_delay: int
    name_high: int
    name_low: int
    len_body_high: int
    len_body_low: int
class _DtshdChunk_NameStart_Row(Code):
    ...
class _DtshdChunk_NameStart_Names:
    presentation_header: int
    file_header: int
    stream_data: int
class _DtshdChunk_NameStart_Columns:
    ...
class _DtshdChunk_NameStart_Codes(Codes[_DtshdChunk_NameStart_Row]):
    named: _DtshdChunk_NameStart_Names
    column: _DtshdChunk_NameStart_Columns
class _DtshdChunk_NameEnd_Row(Code):
    ...
class _DtshdChunk_NameEnd_Names:
    presentation_header: int
    stream_data: int
    file_header: int
class _DtshdChunk_NameEnd_Columns:
    ...
class _DtshdChunk_NameEnd_Codes(Codes[_DtshdChunk_NameEnd_Row]):
    named: _DtshdChunk_NameEnd_Names
    column: _DtshdChunk_NameEnd_Columns
class _DtshdChunk_PresentationHeader(Structure[DtshdChunk.PresentationHeader]):
    presentation_index: AnyField
    flags: AnyField
    max_sample_rate: AnyField
    num_frames: AnyField
    samples_per_frame: AnyField
    original_samples_high: AnyField
    original_samples_low: AnyField
    channel_mask: AnyField
    codec_delay: AnyField
    def make(self, *params: object, presentation_index: int = ..., flags: int = ..., max_sample_rate: int = ..., num_frames: int = ..., samples_per_frame: int = ..., original_samples_high: int = ..., original_samples_low: int = ..., channel_mask: int = ..., codec_delay: int = ...) -> DtshdChunk.PresentationHeader: ...
class _DtshdChunk_types:
    presentation_header: _DtshdChunk_PresentationHeader
class _DtshdChunk_enums:
    name_start: _DtshdChunk_NameStart_Codes
    name_end: _DtshdChunk_NameEnd_Codes
class _DtshdChunk(Structure[DtshdChunk]):
    name_high: Field[_DtshdChunk_NameStart_Codes]
    name_low: Field[_DtshdChunk_NameEnd_Codes]
    len_body_high: AnyField
    len_body_low: AnyField
    types: _DtshdChunk_types
    enums: _DtshdChunk_enums
    def make(self, *params: object, name_high: int = ..., name_low: int = ..., len_body_high: int = ..., len_body_low: int = ...) -> DtshdChunk: ...
dtshd_chunk: _DtshdChunk

class FileMagic:
    magic: int
    box_type: int
class _FileMagic_Signature_Row(Code):
    confirmed_by: str | None
    demuxer: str | None
    followed_by: str | None
    ends_with: str | None
    is_foreign: bool | None
    states_size: bool | None
class _FileMagic_Signature_Names:
    matroska: int
    mxf: int
    gxf: int
    avi: int
    program_stream: int
    pdf: int
    dts_uhd: int
    aiff: int
    ogg: int
    caf: int
    flac: int
    dts_uhd_non_sync: int
    wave64: int
    png: int
class _FileMagic_Signature_Columns:
    confirmed_by: Cells[str]
    demuxer: Cells[str]
    followed_by: Cells[str]
    ends_with: Cells[str]
    is_foreign: Cells[bool]
    states_size: Cells[bool]
class _FileMagic_Signature_Codes(Codes[_FileMagic_Signature_Row]):
    named: _FileMagic_Signature_Names
    column: _FileMagic_Signature_Columns
class _FileMagic_Box_Row(Code):
    confirmed_by: str | None
class _FileMagic_Box_Names:
    free: int
    ftyp: int
    mdat: int
    moov: int
    wide: int
    moof: int
    pnot: int
    sidx: int
    skip: int
    styp: int
    uuid: int
class _FileMagic_Box_Columns:
    confirmed_by: Cells[str]
class _FileMagic_Box_Codes(Codes[_FileMagic_Box_Row]):
    named: _FileMagic_Box_Names
    column: _FileMagic_Box_Columns
class _FileMagic_types:
    ...
class _FileMagic_enums:
    signature: _FileMagic_Signature_Codes
    box: _FileMagic_Box_Codes
class _FileMagic(Structure[FileMagic]):
    magic: Field[_FileMagic_Signature_Codes]
    box_type: Field[_FileMagic_Box_Codes]
    types: _FileMagic_types
    enums: _FileMagic_enums
    def make(self, *params: object, magic: int = ..., box_type: int = ...) -> FileMagic: ...
file_magic: _FileMagic

class Id3Header:
    len_tag: int
    identifier: int
    version: int
    flags1: int
    footer_present: int
    flags2: int
    size_bytes: list[int]
class _Id3Header_types:
    ...
class _Id3Header_enums:
    ...
class _Id3Header(Structure[Id3Header]):
    identifier: AnyField
    version: AnyField
    flags1: AnyField
    footer_present: AnyField
    flags2: AnyField
    size_bytes: AnyField
    types: _Id3Header_types
    enums: _Id3Header_enums
    def make(self, *params: object, identifier: int = ..., version: int = ..., flags1: int = ..., footer_present: int = ..., flags2: int = ..., size_bytes: list[int] = ...) -> Id3Header: ...
id3_header: _Id3Header

class Iec61937Burst:
    class DtsHdHeader:
        start_code_1: int
        start_code_2: int
        start_code_3: int
        len_unit: int
    period_value: int | None
    pa: int
    pb: int
    other_info: int
    period: int
    error_flag: int
    data_type: int
    pd: int
class _Iec61937Burst_BurstPeriod_Row(Code):
    value: int
class _Iec61937Burst_BurstPeriod_Names:
    samples_512: int
    samples_1024: int
    samples_2048: int
    samples_4096: int
    samples_8192: int
    samples_16384: int
class _Iec61937Burst_BurstPeriod_Columns:
    value: Cells[int]
class _Iec61937Burst_BurstPeriod_Codes(Codes[_Iec61937Burst_BurstPeriod_Row]):
    named: _Iec61937Burst_BurstPeriod_Names
    column: _Iec61937Burst_BurstPeriod_Columns
class _Iec61937Burst_BurstType_Row(Code):
    dts: bool | None
    length: int | None
class _Iec61937Burst_BurstType_Names:
    dts_type_1: int
    dts_type_2: int
    dts_type_3: int
    dts_type_4: int
    mat: int
class _Iec61937Burst_BurstType_Columns:
    dts: Cells[bool]
    length: Cells[int]
class _Iec61937Burst_BurstType_Codes(Codes[_Iec61937Burst_BurstType_Row]):
    named: _Iec61937Burst_BurstType_Names
    column: _Iec61937Burst_BurstType_Columns
class _Iec61937Burst_DtsHdHeader(Structure[Iec61937Burst.DtsHdHeader]):
    start_code_1: AnyField
    start_code_2: AnyField
    start_code_3: AnyField
    len_unit: AnyField
    def make(self, *params: object, start_code_1: int = ..., start_code_2: int = ..., start_code_3: int = ..., len_unit: int = ...) -> Iec61937Burst.DtsHdHeader: ...
class _Iec61937Burst_types:
    dts_hd_header: _Iec61937Burst_DtsHdHeader
class _Iec61937Burst_enums:
    burst_period: _Iec61937Burst_BurstPeriod_Codes
    burst_type: _Iec61937Burst_BurstType_Codes
class _Iec61937Burst(Structure[Iec61937Burst]):
    pa: AnyField
    pb: AnyField
    other_info: AnyField
    period: Field[_Iec61937Burst_BurstPeriod_Codes]
    error_flag: AnyField
    data_type: Field[_Iec61937Burst_BurstType_Codes]
    pd: AnyField
    types: _Iec61937Burst_types
    enums: _Iec61937Burst_enums
    def make(self, *params: object, pa: int = ..., pb: int = ..., other_info: int = ..., period: int = ..., error_flag: int = ..., data_type: int = ..., pd: int = ...) -> Iec61937Burst: ...
iec61937_burst: _Iec61937Burst

class MatroskaElement:
    class VariableInteger:
        value_bits_per_byte: int
        num_further_bytes: int
        top_of_value: int
        first_byte: int
        further_bytes: list[int]
    class Block:
        track_number: MatroskaElement.VariableInteger
        header: MatroskaElement.BlockHeader
        lace: _Conditional[MatroskaElement.LaceHeader]
        xiph_sizes: _Conditional[list[MatroskaElement.XiphSize]]
        ebml_sizes: _Conditional[list[MatroskaElement.VariableInteger]]
    class BlockHeader:
        timestamp_signed: int
        timestamp_value: int
        timestamp: int
        is_keyframe: int
        reserved: int
        is_invisible: int
        lacing: int
        is_discardable: int
    class LaceHeader:
        further_frames: int
    class XiphSize:
        goes_on: int
        parts: list[int]
    longest_number: int
    longest_id: int
    len_crc: int
    element_type: MatroskaElement.VariableInteger
    len_body: MatroskaElement.VariableInteger
class _MatroskaElement_LanguageTag_Row(Code):
    tag: str
    languages: list[str]
class _MatroskaElement_LanguageTag_Names:
    ara_ar: int
    bul_bg: int
    cat_ca: int
    cze_cs: int
    wel_cy: int
    dan_da: int
    ger_de: int
    gre_el: int
    eng_en: int
    spa_es: int
    est_et: int
    baq_eu: int
    per_fa: int
    fin_fi: int
    fre_fr: int
    gle_ga: int
    heb_he: int
    hin_hi: int
    hrv_hr: int
    hun_hu: int
    ind_id: int
    ice_is: int
    ita_it: int
    jpn_ja: int
    kor_ko: int
    lit_lt: int
    lav_lv: int
    nob_nb: int
    dut_nl: int
    nor_no: int
    pol_pl: int
    por_pt: int
    rum_ro: int
    rus_ru: int
    slo_sk: int
    slv_sl: int
    srp_sr: int
    swe_sv: int
    tam_ta: int
    tel_te: int
    tha_th: int
    tur_tr: int
    ukr_uk: int
    vie_vi: int
    chi_zh: int
class _MatroskaElement_LanguageTag_Columns:
    tag: Cells[str]
    languages: Cells[list[str]]
class _MatroskaElement_LanguageTag_Codes(Codes[_MatroskaElement_LanguageTag_Row]):
    named: _MatroskaElement_LanguageTag_Names
    column: _MatroskaElement_LanguageTag_Columns
class _MatroskaElement_ElementId_Row(Code):
    content: str
    parent_id: int | None
    default_number: int | None
    children_are_listed: bool | None
    is_global: bool | None
    default_text: str | None
    may_have_unknown_size: bool | None
class _MatroskaElement_ElementId_Names:
    track_type: int
    codec_id: int
    slices: int
    block_duration: int
    channels: int
    block_group: int
    block: int
    block_virtual: int
    simple_block: int
    codec_state: int
    cluster_position: int
    prev_size: int
    track_entry: int
    encrypted_block: int
    sampling_frequency: int
    cue_point: int
    crc32: int
    reference_frame: int
    track_number: int
    video: int
    audio: int
    timestamp: int
    void_element: int
    reference_priority: int
    reference_block: int
    reference_virtual: int
    content_comp_algo: int
    content_comp_settings: int
    doc_type: int
    ebml_version: int
    ebml_read_version: int
    tag_string: int
    duration: int
    tag_name: int
    edition_entry: int
    muxing_app: int
    seek: int
    content_encoding_order: int
    content_encoding_scope: int
    content_encoding_type: int
    content_compression: int
    content_encryption: int
    track_name: int
    seek_id: int
    seek_position: int
    codec_delay: int
    writing_app: int
    silent_tracks: int
    attached_file: int
    content_encoding: int
    bit_depth: int
    codec_private: int
    targets: int
    tag_track_uid: int
    simple_tag: int
    content_encodings: int
    tag: int
    segment_uuid: int
    track_uid: int
    block_additions: int
    discard_padding: int
    title: int
    language: int
    language_bcp47: int
    default_duration: int
    timestamp_scale: int
    chapters: int
    seek_head: int
    tags: int
    info: int
    tracks: int
    segment: int
    attachments: int
    ebml: int
    signature_slot: int
    cues: int
    cluster: int
class _MatroskaElement_ElementId_Columns:
    content: Cells[str]
    parent_id: Cells[int]
    default_number: Cells[int]
    children_are_listed: Cells[bool]
    is_global: Cells[bool]
    default_text: Cells[str]
    may_have_unknown_size: Cells[bool]
class _MatroskaElement_ElementId_Codes(Codes[_MatroskaElement_ElementId_Row]):
    named: _MatroskaElement_ElementId_Names
    column: _MatroskaElement_ElementId_Columns
class _MatroskaElement_Lacing_Row(Code):
    ...
class _MatroskaElement_Lacing_Names:
    no_lacing: int
    xiph: int
    fixed_size: int
    ebml: int
class _MatroskaElement_Lacing_Columns:
    ...
class _MatroskaElement_Lacing_Codes(Codes[_MatroskaElement_Lacing_Row]):
    named: _MatroskaElement_Lacing_Names
    column: _MatroskaElement_Lacing_Columns
class _MatroskaElement_TrackType_Row(Code):
    ...
class _MatroskaElement_TrackType_Names:
    video: int
    audio: int
    subtitle: int
    metadata: int
class _MatroskaElement_TrackType_Columns:
    ...
class _MatroskaElement_TrackType_Codes(Codes[_MatroskaElement_TrackType_Row]):
    named: _MatroskaElement_TrackType_Names
    column: _MatroskaElement_TrackType_Columns
class _MatroskaElement_EncodingScope_Row(Code):
    ...
class _MatroskaElement_EncodingScope_Names:
    frames: int
    codec_private: int
class _MatroskaElement_EncodingScope_Columns:
    ...
class _MatroskaElement_EncodingScope_Codes(Codes[_MatroskaElement_EncodingScope_Row]):
    named: _MatroskaElement_EncodingScope_Names
    column: _MatroskaElement_EncodingScope_Columns
class _MatroskaElement_EncodingType_Row(Code):
    ...
class _MatroskaElement_EncodingType_Names:
    compression: int
    encryption: int
class _MatroskaElement_EncodingType_Columns:
    ...
class _MatroskaElement_EncodingType_Codes(Codes[_MatroskaElement_EncodingType_Row]):
    named: _MatroskaElement_EncodingType_Names
    column: _MatroskaElement_EncodingType_Columns
class _MatroskaElement_Compression_Row(Code):
    ...
class _MatroskaElement_Compression_Names:
    zlib: int
    bzip2: int
    lzo: int
    header_stripping: int
class _MatroskaElement_Compression_Columns:
    ...
class _MatroskaElement_Compression_Codes(Codes[_MatroskaElement_Compression_Row]):
    named: _MatroskaElement_Compression_Names
    column: _MatroskaElement_Compression_Columns
class _MatroskaElement_AudioCodec_Row(Code):
    codec_id: str
class _MatroskaElement_AudioCodec_Names:
    truehd: int
    mlp: int
    dts: int
    ac3: int
    eac3: int
    ac4: int
    aac: int
    flac: int
    opus: int
    vorbis: int
    alac: int
    mp1: int
    mp2: int
    mp3: int
    tta: int
    wavpack: int
    pcm_f32le: int
    pcm_little_endian: int
    pcm_big_endian: int
    wav_format: int
    sample_entry: int
class _MatroskaElement_AudioCodec_Columns:
    codec_id: Cells[str]
class _MatroskaElement_AudioCodec_Codes(Codes[_MatroskaElement_AudioCodec_Row]):
    named: _MatroskaElement_AudioCodec_Names
    column: _MatroskaElement_AudioCodec_Columns
class _MatroskaElement_TagName_Row(Code):
    text: str
class _MatroskaElement_TagName_Names:
    duration: int
    timecode: int
class _MatroskaElement_TagName_Columns:
    text: Cells[str]
class _MatroskaElement_TagName_Codes(Codes[_MatroskaElement_TagName_Row]):
    named: _MatroskaElement_TagName_Names
    column: _MatroskaElement_TagName_Columns
class _MatroskaElement_VariableInteger(Structure[MatroskaElement.VariableInteger]):
    value_bits_per_byte: int
    first_byte: AnyField
    further_bytes: AnyField
    def make(self, *params: object, first_byte: int = ..., further_bytes: list[int] = ...) -> MatroskaElement.VariableInteger: ...
class _MatroskaElement_Block(Structure[MatroskaElement.Block]):
    track_number: _MatroskaElement_VariableInteger
    header: _MatroskaElement_BlockHeader
    lace: _MatroskaElement_LaceHeader
    xiph_sizes: _MatroskaElement_XiphSize
    ebml_sizes: _MatroskaElement_VariableInteger
    def make(self, *params: object, track_number: MatroskaElement.VariableInteger = ..., header: MatroskaElement.BlockHeader = ..., lace: MatroskaElement.LaceHeader | None = ..., xiph_sizes: list[MatroskaElement.XiphSize] | None = ..., ebml_sizes: list[MatroskaElement.VariableInteger] | None = ...) -> MatroskaElement.Block: ...
class _MatroskaElement_BlockHeader(Structure[MatroskaElement.BlockHeader]):
    timestamp: AnyField
    is_keyframe: AnyField
    reserved: AnyField
    is_invisible: AnyField
    lacing: Field[_MatroskaElement_Lacing_Codes]
    is_discardable: AnyField
    def make(self, *params: object, timestamp: int = ..., is_keyframe: int = ..., reserved: int = ..., is_invisible: int = ..., lacing: int = ..., is_discardable: int = ...) -> MatroskaElement.BlockHeader: ...
class _MatroskaElement_LaceHeader(Structure[MatroskaElement.LaceHeader]):
    further_frames: AnyField
    def make(self, *params: object, further_frames: int = ...) -> MatroskaElement.LaceHeader: ...
class _MatroskaElement_XiphSize(Structure[MatroskaElement.XiphSize]):
    goes_on: int
    parts: AnyField
    def make(self, *params: object, parts: list[int] = ...) -> MatroskaElement.XiphSize: ...
class _MatroskaElement_types:
    variable_integer: _MatroskaElement_VariableInteger
    block: _MatroskaElement_Block
    block_header: _MatroskaElement_BlockHeader
    lace_header: _MatroskaElement_LaceHeader
    xiph_size: _MatroskaElement_XiphSize
class _MatroskaElement_enums:
    language_tag: _MatroskaElement_LanguageTag_Codes
    element_id: _MatroskaElement_ElementId_Codes
    lacing: _MatroskaElement_Lacing_Codes
    track_type: _MatroskaElement_TrackType_Codes
    encoding_scope: _MatroskaElement_EncodingScope_Codes
    encoding_type: _MatroskaElement_EncodingType_Codes
    compression: _MatroskaElement_Compression_Codes
    audio_codec: _MatroskaElement_AudioCodec_Codes
    tag_name: _MatroskaElement_TagName_Codes
class _MatroskaElement(Structure[MatroskaElement]):
    longest_number: int
    longest_id: int
    len_crc: int
    element_type: _MatroskaElement_VariableInteger
    len_body: _MatroskaElement_VariableInteger
    types: _MatroskaElement_types
    enums: _MatroskaElement_enums
    def make(self, *params: object, element_type: MatroskaElement.VariableInteger = ..., len_body: MatroskaElement.VariableInteger = ...) -> MatroskaElement: ...
matroska_element: _MatroskaElement

class MpegDescriptors:
    class Content:
        ofs_tag: int
        registration: MpegDescriptors.Registration | None
        language: MpegDescriptors.Language | None
        dts_hd: DtsHdDescriptor | None
        dts_legacy: DtsLegacyDescriptor | None
        dts_neural: DtsNeuralDescriptor | None
        component: DvbComponentDescriptor | None
        first_byte: int
        substreams: list[MpegDescriptors.SubstreamAhead] | None
        ofs_body: int
        len_body: int
        len_whole: int
        ofs_end: int
        is_extension: int
        has_dts_tag: int
        is_scte_form: int
        descriptor: MpegDescriptors.Descriptor
    class SubstreamAhead:
        is_flagged: int
        ofs_start: int
        ofs_limit: int
        length_peek: int
        ofs_end: int
    class Descriptor:
        named_descriptor_tag: int
        descriptor_tag: int
        descriptor_length: int
        body: bytes
    class Registration:
        format_identifier: int
        additional_identification_info: bytes
    class Extension:
        descriptor_tag_extension: int
    class Language:
        iso_639_language_code: bytes
        audio_type: int
    contents: list[MpegDescriptors.Content]
    descriptors: list[MpegDescriptors.Descriptor]
class _MpegDescriptors_Tag_Row(Code):
    codec: str | None
class _MpegDescriptors_Tag_Names:
    registration: int
    conditional_access: int
    iso_639_language: int
    dvb_ac3: int
    dvb_eac3: int
    dts: int
    dvb_aac: int
    dvb_extension: int
class _MpegDescriptors_Tag_Columns:
    codec: Cells[str]
class _MpegDescriptors_Tag_Codes(Codes[_MpegDescriptors_Tag_Row]):
    named: _MpegDescriptors_Tag_Names
    column: _MpegDescriptors_Tag_Columns
class _MpegDescriptors_ExtensionTag_Row(Code):
    codec: str
class _MpegDescriptors_ExtensionTag_Names:
    dts_hd: int
    ac4: int
    dts_uhd: int
class _MpegDescriptors_ExtensionTag_Columns:
    codec: Cells[str]
class _MpegDescriptors_ExtensionTag_Codes(Codes[_MpegDescriptors_ExtensionTag_Row]):
    named: _MpegDescriptors_ExtensionTag_Names
    column: _MpegDescriptors_ExtensionTag_Columns
class _MpegDescriptors_FormatIdentifier_Row(Code):
    codec: str | None
    samples: int | None
    bluray: bool | None
class _MpegDescriptors_FormatIdentifier_Names:
    ac_3: int
    bssd: int
    dts1: int
    dts2: int
    dts3: int
    dtsh: int
    hdmv: int
    hdpr: int
    scte: int
class _MpegDescriptors_FormatIdentifier_Columns:
    codec: Cells[str]
    samples: Cells[int]
    bluray: Cells[bool]
class _MpegDescriptors_FormatIdentifier_Codes(Codes[_MpegDescriptors_FormatIdentifier_Row]):
    named: _MpegDescriptors_FormatIdentifier_Names
    column: _MpegDescriptors_FormatIdentifier_Columns
class _MpegDescriptors_AudioType_Row(Code):
    ...
class _MpegDescriptors_AudioType_Names:
    undefined: int
    clean_effects: int
    hearing_impaired: int
    visual_impaired_commentary: int
class _MpegDescriptors_AudioType_Columns:
    ...
class _MpegDescriptors_AudioType_Codes(Codes[_MpegDescriptors_AudioType_Row]):
    named: _MpegDescriptors_AudioType_Names
    column: _MpegDescriptors_AudioType_Columns
class _MpegDescriptors_Content(Structure[MpegDescriptors.Content]):
    descriptor: _MpegDescriptors_Descriptor
    def make(self, *params: object, registration: int = ..., language: int = ..., dts_hd: int = ..., dts_legacy: int = ..., dts_neural: int = ..., component: int = ..., first_byte: int = ..., substreams: int = ..., descriptor: MpegDescriptors.Descriptor = ...) -> MpegDescriptors.Content: ...
class _MpegDescriptors_SubstreamAhead(Structure[MpegDescriptors.SubstreamAhead]):
    def make(self, *params: object, length_peek: int = ...) -> MpegDescriptors.SubstreamAhead: ...
class _MpegDescriptors_Descriptor(Structure[MpegDescriptors.Descriptor]):
    descriptor_tag: Field[_MpegDescriptors_Tag_Codes]
    descriptor_length: AnyField
    body: AnyField
    def make(self, *params: object, descriptor_tag: int = ..., descriptor_length: int = ..., body: bytes = ...) -> MpegDescriptors.Descriptor: ...
class _MpegDescriptors_Registration(Structure[MpegDescriptors.Registration]):
    format_identifier: Field[_MpegDescriptors_FormatIdentifier_Codes]
    additional_identification_info: AnyField
    def make(self, *params: object, format_identifier: int = ..., additional_identification_info: bytes = ...) -> MpegDescriptors.Registration: ...
class _MpegDescriptors_Extension(Structure[MpegDescriptors.Extension]):
    descriptor_tag_extension: Field[_MpegDescriptors_ExtensionTag_Codes]
    def make(self, *params: object, descriptor_tag_extension: int = ...) -> MpegDescriptors.Extension: ...
class _MpegDescriptors_Language(Structure[MpegDescriptors.Language]):
    iso_639_language_code: AnyField
    audio_type: Field[_MpegDescriptors_AudioType_Codes]
    def make(self, *params: object, iso_639_language_code: bytes = ..., audio_type: int = ...) -> MpegDescriptors.Language: ...
class _MpegDescriptors_types:
    content: _MpegDescriptors_Content
    substream_ahead: _MpegDescriptors_SubstreamAhead
    descriptor: _MpegDescriptors_Descriptor
    registration: _MpegDescriptors_Registration
    extension: _MpegDescriptors_Extension
    language: _MpegDescriptors_Language
class _MpegDescriptors_enums:
    tag: _MpegDescriptors_Tag_Codes
    extension_tag: _MpegDescriptors_ExtensionTag_Codes
    format_identifier: _MpegDescriptors_FormatIdentifier_Codes
    audio_type: _MpegDescriptors_AudioType_Codes
class _MpegDescriptors(Structure[MpegDescriptors]):
    descriptors: _MpegDescriptors_Descriptor
    types: _MpegDescriptors_types
    enums: _MpegDescriptors_enums
    def make(self, *params: object, contents: int = ..., descriptors: list[MpegDescriptors.Descriptor] = ...) -> MpegDescriptors: ...
mpeg_descriptors: _MpegDescriptors

class MplsPlaylist:
    class ItemList:
        len_list: int
        reserved: int
        num_items: int
        sub_path_count: int
        items: list[MplsPlaylist.SizedItem]
        rest: bytes
    class SizedItem:
        len_item: int
        item: MplsPlaylist.PlayItem
    class PlayItem:
        clip_name: bytes
        clip_kind: bytes
        reserved: int
        is_multi_angle: int
        connection: int
        clock_id: int
        in_time: int
        out_time: int
        user_operation_mask: bytes
        random_access: int
        still_mode: int
        still_time: int
        angles: _Conditional[MplsPlaylist.AngleList]
        streams: MplsPlaylist.StreamTable
    class AngleList:
        angle_count: int
        flags: int
        others: list[MplsPlaylist.Angle]
    class Angle:
        clip_name: bytes
        clip_kind: bytes
        clock_id: int
    class StreamTable:
        len_table: int
        reserved: int
        num_videos: int
        num_audios: int
        graphics_counts: bytes
        secondary_audio_count: int
        other_counts: bytes
        reserved_2: int
        videos: list[MplsPlaylist.VideoStream]
        audios: list[MplsPlaylist.AudioStream]
    class VideoStream:
        len_entry: int
        entry: MplsPlaylist.StreamEntry
        len_format: int
        format: MplsPlaylist.VideoFormat
    class AudioStream:
        len_entry: int
        entry: MplsPlaylist.StreamEntry
        len_format: int
        format: MplsPlaylist.AudioFormat
    class StreamEntry:
        place: int
        pid: int
    class VideoFormat:
        coding_type: int
        lines: int
        frame_rate: int
    class AudioFormat:
        sample_rate_value: int | None
        coding_type: int
        layout: int
        sample_rate: int
        language: bytes
    class MarkList:
        len_marks: int
        num_marks: int
        marks: list[MplsPlaylist.Mark]
    class Mark:
        reserved: int
        mark_type: int
        item_index: int
        time: int
        entry_pid: int
        duration: int
    list: MplsPlaylist.ItemList
    marks: MplsPlaylist.MarkList
    ticks_a_second: int
    encrypted_unit_size: int
    clear_size: int
    magic: int
    version: bytes
    ofs_list: int
    ofs_marks: int
    ofs_extension: int
class _MplsPlaylist_MarkKind_Row(Code):
    ...
class _MplsPlaylist_MarkKind_Names:
    chapter: int
class _MplsPlaylist_MarkKind_Columns:
    ...
class _MplsPlaylist_MarkKind_Codes(Codes[_MplsPlaylist_MarkKind_Row]):
    named: _MplsPlaylist_MarkKind_Names
    column: _MplsPlaylist_MarkKind_Columns
class _MplsPlaylist_ConnectionKind_Row(Code):
    is_seamless: bool | None
class _MplsPlaylist_ConnectionKind_Names:
    plain: int
    seamless: int
    continuous: int
class _MplsPlaylist_ConnectionKind_Columns:
    is_seamless: Cells[bool]
class _MplsPlaylist_ConnectionKind_Codes(Codes[_MplsPlaylist_ConnectionKind_Row]):
    named: _MplsPlaylist_ConnectionKind_Names
    column: _MplsPlaylist_ConnectionKind_Columns
class _MplsPlaylist_StreamPlace_Row(Code):
    ...
class _MplsPlaylist_StreamPlace_Names:
    own_clip: int
class _MplsPlaylist_StreamPlace_Columns:
    ...
class _MplsPlaylist_StreamPlace_Codes(Codes[_MplsPlaylist_StreamPlace_Row]):
    named: _MplsPlaylist_StreamPlace_Names
    column: _MplsPlaylist_StreamPlace_Columns
class _MplsPlaylist_PictureRate_Row(Code):
    frames: int
    seconds: int
class _MplsPlaylist_PictureRate_Names:
    fps_23_976: int
    fps_24: int
    fps_25: int
    fps_29_97: int
    fps_50: int
    fps_59_94: int
class _MplsPlaylist_PictureRate_Columns:
    frames: Cells[int]
    seconds: Cells[int]
class _MplsPlaylist_PictureRate_Codes(Codes[_MplsPlaylist_PictureRate_Row]):
    named: _MplsPlaylist_PictureRate_Names
    column: _MplsPlaylist_PictureRate_Columns
class _MplsPlaylist_AudioRate_Row(Code):
    value: int
class _MplsPlaylist_AudioRate_Names:
    hz_48000: int
    hz_96000: int
    hz_192000: int
class _MplsPlaylist_AudioRate_Columns:
    value: Cells[int]
class _MplsPlaylist_AudioRate_Codes(Codes[_MplsPlaylist_AudioRate_Row]):
    named: _MplsPlaylist_AudioRate_Names
    column: _MplsPlaylist_AudioRate_Columns
class _MplsPlaylist_ItemList(Structure[MplsPlaylist.ItemList]):
    len_list: AnyField
    reserved: AnyField
    num_items: AnyField
    sub_path_count: AnyField
    items: _MplsPlaylist_SizedItem
    rest: AnyField
    def make(self, *params: object, len_list: int = ..., reserved: int = ..., num_items: int = ..., sub_path_count: int = ..., items: list[MplsPlaylist.SizedItem] = ..., rest: bytes = ...) -> MplsPlaylist.ItemList: ...
class _MplsPlaylist_SizedItem(Structure[MplsPlaylist.SizedItem]):
    len_item: AnyField
    item: _MplsPlaylist_PlayItem
    def make(self, *params: object, len_item: int = ..., item: MplsPlaylist.PlayItem = ...) -> MplsPlaylist.SizedItem: ...
class _MplsPlaylist_PlayItem(Structure[MplsPlaylist.PlayItem]):
    clip_name: AnyField
    clip_kind: AnyField
    reserved: AnyField
    is_multi_angle: AnyField
    connection: Field[_MplsPlaylist_ConnectionKind_Codes]
    clock_id: AnyField
    in_time: AnyField
    out_time: AnyField
    user_operation_mask: AnyField
    random_access: AnyField
    still_mode: AnyField
    still_time: AnyField
    angles: _MplsPlaylist_AngleList
    streams: _MplsPlaylist_StreamTable
    def make(self, *params: object, clip_name: bytes = ..., clip_kind: bytes = ..., reserved: int = ..., is_multi_angle: int = ..., connection: int = ..., clock_id: int = ..., in_time: int = ..., out_time: int = ..., user_operation_mask: bytes = ..., random_access: int = ..., still_mode: int = ..., still_time: int = ..., angles: MplsPlaylist.AngleList | None = ..., streams: MplsPlaylist.StreamTable = ...) -> MplsPlaylist.PlayItem: ...
class _MplsPlaylist_AngleList(Structure[MplsPlaylist.AngleList]):
    angle_count: AnyField
    flags: AnyField
    others: _MplsPlaylist_Angle
    def make(self, *params: object, angle_count: int = ..., flags: int = ..., others: list[MplsPlaylist.Angle] = ...) -> MplsPlaylist.AngleList: ...
class _MplsPlaylist_Angle(Structure[MplsPlaylist.Angle]):
    clip_name: AnyField
    clip_kind: AnyField
    clock_id: AnyField
    def make(self, *params: object, clip_name: bytes = ..., clip_kind: bytes = ..., clock_id: int = ...) -> MplsPlaylist.Angle: ...
class _MplsPlaylist_StreamTable(Structure[MplsPlaylist.StreamTable]):
    len_table: AnyField
    reserved: AnyField
    num_videos: AnyField
    num_audios: AnyField
    graphics_counts: AnyField
    secondary_audio_count: AnyField
    other_counts: AnyField
    reserved_2: AnyField
    videos: _MplsPlaylist_VideoStream
    audios: _MplsPlaylist_AudioStream
    def make(self, *params: object, len_table: int = ..., reserved: int = ..., num_videos: int = ..., num_audios: int = ..., graphics_counts: bytes = ..., secondary_audio_count: int = ..., other_counts: bytes = ..., reserved_2: int = ..., videos: list[MplsPlaylist.VideoStream] = ..., audios: list[MplsPlaylist.AudioStream] = ...) -> MplsPlaylist.StreamTable: ...
class _MplsPlaylist_VideoStream(Structure[MplsPlaylist.VideoStream]):
    len_entry: AnyField
    entry: _MplsPlaylist_StreamEntry
    len_format: AnyField
    format: _MplsPlaylist_VideoFormat
    def make(self, *params: object, len_entry: int = ..., entry: MplsPlaylist.StreamEntry = ..., len_format: int = ..., format: MplsPlaylist.VideoFormat = ...) -> MplsPlaylist.VideoStream: ...
class _MplsPlaylist_AudioStream(Structure[MplsPlaylist.AudioStream]):
    len_entry: AnyField
    entry: _MplsPlaylist_StreamEntry
    len_format: AnyField
    format: _MplsPlaylist_AudioFormat
    def make(self, *params: object, len_entry: int = ..., entry: MplsPlaylist.StreamEntry = ..., len_format: int = ..., format: MplsPlaylist.AudioFormat = ...) -> MplsPlaylist.AudioStream: ...
class _MplsPlaylist_StreamEntry(Structure[MplsPlaylist.StreamEntry]):
    place: Field[_MplsPlaylist_StreamPlace_Codes]
    pid: AnyField
    def make(self, *params: object, place: int = ..., pid: int = ...) -> MplsPlaylist.StreamEntry: ...
class _MplsPlaylist_VideoFormat(Structure[MplsPlaylist.VideoFormat]):
    coding_type: AnyField
    lines: AnyField
    frame_rate: Field[_MplsPlaylist_PictureRate_Codes]
    def make(self, *params: object, coding_type: int = ..., lines: int = ..., frame_rate: int = ...) -> MplsPlaylist.VideoFormat: ...
class _MplsPlaylist_AudioFormat(Structure[MplsPlaylist.AudioFormat]):
    coding_type: AnyField
    layout: AnyField
    sample_rate: Field[_MplsPlaylist_AudioRate_Codes]
    language: AnyField
    def make(self, *params: object, coding_type: int = ..., layout: int = ..., sample_rate: int = ..., language: bytes = ...) -> MplsPlaylist.AudioFormat: ...
class _MplsPlaylist_MarkList(Structure[MplsPlaylist.MarkList]):
    len_marks: AnyField
    num_marks: AnyField
    marks: _MplsPlaylist_Mark
    def make(self, *params: object, len_marks: int = ..., num_marks: int = ..., marks: list[MplsPlaylist.Mark] = ...) -> MplsPlaylist.MarkList: ...
class _MplsPlaylist_Mark(Structure[MplsPlaylist.Mark]):
    reserved: AnyField
    mark_type: Field[_MplsPlaylist_MarkKind_Codes]
    item_index: AnyField
    time: AnyField
    entry_pid: AnyField
    duration: AnyField
    def make(self, *params: object, reserved: int = ..., mark_type: int = ..., item_index: int = ..., time: int = ..., entry_pid: int = ..., duration: int = ...) -> MplsPlaylist.Mark: ...
class _MplsPlaylist_types:
    item_list: _MplsPlaylist_ItemList
    sized_item: _MplsPlaylist_SizedItem
    play_item: _MplsPlaylist_PlayItem
    angle_list: _MplsPlaylist_AngleList
    angle: _MplsPlaylist_Angle
    stream_table: _MplsPlaylist_StreamTable
    video_stream: _MplsPlaylist_VideoStream
    audio_stream: _MplsPlaylist_AudioStream
    stream_entry: _MplsPlaylist_StreamEntry
    video_format: _MplsPlaylist_VideoFormat
    audio_format: _MplsPlaylist_AudioFormat
    mark_list: _MplsPlaylist_MarkList
    mark: _MplsPlaylist_Mark
class _MplsPlaylist_enums:
    mark_kind: _MplsPlaylist_MarkKind_Codes
    connection_kind: _MplsPlaylist_ConnectionKind_Codes
    stream_place: _MplsPlaylist_StreamPlace_Codes
    picture_rate: _MplsPlaylist_PictureRate_Codes
    audio_rate: _MplsPlaylist_AudioRate_Codes
class _MplsPlaylist(Structure[MplsPlaylist]):
    ticks_a_second: int
    encrypted_unit_size: int
    clear_size: int
    magic: AnyField
    version: AnyField
    ofs_list: AnyField
    ofs_marks: AnyField
    ofs_extension: AnyField
    types: _MplsPlaylist_types
    enums: _MplsPlaylist_enums
    def make(self, *params: object, list: int = ..., marks: int = ..., magic: int = ..., version: bytes = ..., ofs_list: int = ..., ofs_marks: int = ..., ofs_extension: int = ...) -> MplsPlaylist: ...
mpls_playlist: _MplsPlaylist

class PesHeader:
    class OptionFields:
        marker: int
        pes_scrambling_control: int
        pes_priority: int
        data_alignment_indicator: int
        copyright: int
        original_or_copy: int
        pts_flag: int
        dts_flag: int
        escr_flag: int
        es_rate_flag: int
        dsm_trick_mode_flag: int
        additional_copy_info_flag: int
        pes_crc_flag: int
        pes_extension_flag: int
        pes_header_data_length: int
        data: PesHeader.HeaderData
    class HeaderData:
        pts_flag: int
        dts_flag: int
        pts: _Conditional[PesHeader.Timestamp]
        dts: _Conditional[PesHeader.Timestamp]
        rest: bytes
    class IdExtension:
        other_flags: int
        reserved: int
        pes_extension_flag_2: int
        marker: int
        pes_extension_field_length: int
        stream_id_extension_flag: int
        stream_id_extension: int
    class Timestamp:
        pts_only_prefix: int
        prefix: int
        high: int
        marker1: int
        middle: int
        marker2: int
        low: int
        marker3: int
    named_stream_id: int
    has_options: int
    first_audio_id: int
    first_video_id: int
    packet_start_code_prefix: int
    stream_id: int
    pes_packet_length: int
    options: _Conditional[PesHeader.OptionFields]
class _PesHeader_BlurayPart_Row(Code):
    ...
class _PesHeader_BlurayPart_Names:
    core: int
    extension: int
    companion: int
class _PesHeader_BlurayPart_Columns:
    ...
class _PesHeader_BlurayPart_Codes(Codes[_PesHeader_BlurayPart_Row]):
    named: _PesHeader_BlurayPart_Names
    column: _PesHeader_BlurayPart_Columns
class _PesHeader_StreamKind_Row(Code):
    audio: bool | None
class _PesHeader_StreamKind_Names:
    program_stream_map: int
    private_stream_1: int
    padding_stream: int
    private_stream_2: int
    extended_stream_id: int
class _PesHeader_StreamKind_Columns:
    audio: Cells[bool]
class _PesHeader_StreamKind_Codes(Codes[_PesHeader_StreamKind_Row]):
    named: _PesHeader_StreamKind_Names
    column: _PesHeader_StreamKind_Columns
class _PesHeader_OptionFields(Structure[PesHeader.OptionFields]):
    marker: AnyField
    pes_scrambling_control: AnyField
    pes_priority: AnyField
    data_alignment_indicator: AnyField
    copyright: AnyField
    original_or_copy: AnyField
    pts_flag: AnyField
    dts_flag: AnyField
    escr_flag: AnyField
    es_rate_flag: AnyField
    dsm_trick_mode_flag: AnyField
    additional_copy_info_flag: AnyField
    pes_crc_flag: AnyField
    pes_extension_flag: AnyField
    pes_header_data_length: AnyField
    data: _PesHeader_HeaderData
    def make(self, *params: object, marker: int = ..., pes_scrambling_control: int = ..., pes_priority: int = ..., data_alignment_indicator: int = ..., copyright: int = ..., original_or_copy: int = ..., pts_flag: int = ..., dts_flag: int = ..., escr_flag: int = ..., es_rate_flag: int = ..., dsm_trick_mode_flag: int = ..., additional_copy_info_flag: int = ..., pes_crc_flag: int = ..., pes_extension_flag: int = ..., pes_header_data_length: int = ..., data: PesHeader.HeaderData = ...) -> PesHeader.OptionFields: ...
class _PesHeader_HeaderData(Structure[PesHeader.HeaderData]):
    pts: _PesHeader_Timestamp
    dts: _PesHeader_Timestamp
    rest: AnyField
    def make(self, *params: object, pts: PesHeader.Timestamp | None = ..., dts: PesHeader.Timestamp | None = ..., rest: bytes = ...) -> PesHeader.HeaderData: ...
class _PesHeader_IdExtension(Structure[PesHeader.IdExtension]):
    other_flags: AnyField
    reserved: AnyField
    pes_extension_flag_2: AnyField
    marker: AnyField
    pes_extension_field_length: AnyField
    stream_id_extension_flag: AnyField
    stream_id_extension: Field[_PesHeader_BlurayPart_Codes]
    def make(self, *params: object, other_flags: int = ..., reserved: int = ..., pes_extension_flag_2: int = ..., marker: int = ..., pes_extension_field_length: int = ..., stream_id_extension_flag: int = ..., stream_id_extension: int = ...) -> PesHeader.IdExtension: ...
class _PesHeader_Timestamp(Structure[PesHeader.Timestamp]):
    pts_only_prefix: int
    prefix: AnyField
    high: AnyField
    marker1: AnyField
    middle: AnyField
    marker2: AnyField
    low: AnyField
    marker3: AnyField
    def make(self, *params: object, prefix: int = ..., high: int = ..., marker1: int = ..., middle: int = ..., marker2: int = ..., low: int = ..., marker3: int = ...) -> PesHeader.Timestamp: ...
class _PesHeader_types:
    option_fields: _PesHeader_OptionFields
    header_data: _PesHeader_HeaderData
    id_extension: _PesHeader_IdExtension
    timestamp: _PesHeader_Timestamp
class _PesHeader_enums:
    bluray_part: _PesHeader_BlurayPart_Codes
    stream_kind: _PesHeader_StreamKind_Codes
class _PesHeader(Structure[PesHeader]):
    first_audio_id: int
    first_video_id: int
    packet_start_code_prefix: AnyField
    stream_id: Field[_PesHeader_StreamKind_Codes]
    pes_packet_length: AnyField
    options: _PesHeader_OptionFields
    types: _PesHeader_types
    enums: _PesHeader_enums
    def make(self, *params: object, packet_start_code_prefix: int = ..., stream_id: int = ..., pes_packet_length: int = ..., options: PesHeader.OptionFields | None = ...) -> PesHeader: ...
pes_header: _PesHeader

class PsElement:
    class Mpeg2Pack:
        form: int
        scr_high: int
        marker1: int
        scr_middle: int
        marker2: int
        scr_low: int
        marker3: int
        scr_extension: int
        marker4: int
        program_mux_rate: int
        marker5: int
        reserved: int
        pack_stuffing_length: int
    class Mpeg1Pack:
        form: int
        scr_high: int
        marker1: int
        scr_middle: int
        marker2: int
        scr_low: int
        marker3: int
        marker4: int
        mux_rate: int
        marker5: int
    class Mpeg1Option:
        stuffing_byte: int
        most_stuffing: int
        kind: int
        rest: int
    class PrivateHeader:
        dvd_audio_mlp_number: int
        lpcm_unity_gain: int
        most_extra_size: int
        kind: int
        number: int
        frame_count: int
        first_frame_pointer: int
        extra_high: int
        extra_low: int
    class VideoSequenceHeader:
        sequence_header_code: int
        horizontal_size_value: int
        vertical_size_value: int
        aspect_ratio_information: int
        frame_rate_code: int
    named_start_code: int
    last_video_id: int
    disc_sector_size: int
    start_code_prefix: int
    start_code: int
    len_body: _Conditional[int]
    body: _Conditional[bytes]
class _PsElement_ElementKind_Row(Code):
    ...
class _PsElement_ElementKind_Names:
    end_code: int
    pack: int
    system_header: int
class _PsElement_ElementKind_Columns:
    ...
class _PsElement_ElementKind_Codes(Codes[_PsElement_ElementKind_Row]):
    named: _PsElement_ElementKind_Names
    column: _PsElement_ElementKind_Columns
class _PsElement_Mpeg1Part_Row(Code):
    size: int
    is_last: bool | None
    has_pts: bool | None
class _PsElement_Mpeg1Part_Names:
    no_stamps: int
    pts: int
    pts_and_dts: int
    buffer_size_0: int
    buffer_size_1: int
    buffer_size_2: int
    buffer_size_3: int
class _PsElement_Mpeg1Part_Columns:
    size: Cells[int]
    is_last: Cells[bool]
    has_pts: Cells[bool]
class _PsElement_Mpeg1Part_Codes(Codes[_PsElement_Mpeg1Part_Row]):
    named: _PsElement_Mpeg1Part_Names
    column: _PsElement_Mpeg1Part_Columns
class _PsElement_SubstreamKind_Row(Code):
    header_size: int
    codec: str | None
    has_pointer: bool | None
class _PsElement_SubstreamKind_Names:
    subpicture_0: int
    subpicture_1: int
    subpicture_2: int
    subpicture_3: int
    ac3: int
    dts: int
    sdds: int
    dts_hd: int
    lpcm: int
    lpcm_high: int
    truehd: int
    truehd_high: int
    eac3: int
    eac3_high: int
class _PsElement_SubstreamKind_Columns:
    header_size: Cells[int]
    codec: Cells[str]
    has_pointer: Cells[bool]
class _PsElement_SubstreamKind_Codes(Codes[_PsElement_SubstreamKind_Row]):
    named: _PsElement_SubstreamKind_Names
    column: _PsElement_SubstreamKind_Columns
class _PsElement_FrameRate_Row(Code):
    frames: int
    seconds: int
class _PsElement_FrameRate_Names:
    fps_23_976: int
    fps_24: int
    fps_25: int
    fps_29_97: int
    fps_30: int
    fps_50: int
    fps_59_94: int
    fps_60: int
class _PsElement_FrameRate_Columns:
    frames: Cells[int]
    seconds: Cells[int]
class _PsElement_FrameRate_Codes(Codes[_PsElement_FrameRate_Row]):
    named: _PsElement_FrameRate_Names
    column: _PsElement_FrameRate_Columns
class _PsElement_Mpeg2Pack(Structure[PsElement.Mpeg2Pack]):
    form: AnyField
    scr_high: AnyField
    marker1: AnyField
    scr_middle: AnyField
    marker2: AnyField
    scr_low: AnyField
    marker3: AnyField
    scr_extension: AnyField
    marker4: AnyField
    program_mux_rate: AnyField
    marker5: AnyField
    reserved: AnyField
    pack_stuffing_length: AnyField
    def make(self, *params: object, form: int = ..., scr_high: int = ..., marker1: int = ..., scr_middle: int = ..., marker2: int = ..., scr_low: int = ..., marker3: int = ..., scr_extension: int = ..., marker4: int = ..., program_mux_rate: int = ..., marker5: int = ..., reserved: int = ..., pack_stuffing_length: int = ...) -> PsElement.Mpeg2Pack: ...
class _PsElement_Mpeg1Pack(Structure[PsElement.Mpeg1Pack]):
    form: AnyField
    scr_high: AnyField
    marker1: AnyField
    scr_middle: AnyField
    marker2: AnyField
    scr_low: AnyField
    marker3: AnyField
    marker4: AnyField
    mux_rate: AnyField
    marker5: AnyField
    def make(self, *params: object, form: int = ..., scr_high: int = ..., marker1: int = ..., scr_middle: int = ..., marker2: int = ..., scr_low: int = ..., marker3: int = ..., marker4: int = ..., mux_rate: int = ..., marker5: int = ...) -> PsElement.Mpeg1Pack: ...
class _PsElement_Mpeg1Option(Structure[PsElement.Mpeg1Option]):
    stuffing_byte: int
    most_stuffing: int
    kind: Field[_PsElement_Mpeg1Part_Codes]
    rest: AnyField
    def make(self, *params: object, kind: int = ..., rest: int = ...) -> PsElement.Mpeg1Option: ...
class _PsElement_PrivateHeader(Structure[PsElement.PrivateHeader]):
    dvd_audio_mlp_number: int
    lpcm_unity_gain: int
    most_extra_size: int
    kind: Field[_PsElement_SubstreamKind_Codes]
    number: AnyField
    frame_count: AnyField
    first_frame_pointer: AnyField
    extra_high: AnyField
    extra_low: AnyField
    def make(self, *params: object, kind: int = ..., number: int = ..., frame_count: int = ..., first_frame_pointer: int = ..., extra_high: int = ..., extra_low: int = ...) -> PsElement.PrivateHeader: ...
class _PsElement_VideoSequenceHeader(Structure[PsElement.VideoSequenceHeader]):
    sequence_header_code: AnyField
    horizontal_size_value: AnyField
    vertical_size_value: AnyField
    aspect_ratio_information: AnyField
    frame_rate_code: Field[_PsElement_FrameRate_Codes]
    def make(self, *params: object, sequence_header_code: int = ..., horizontal_size_value: int = ..., vertical_size_value: int = ..., aspect_ratio_information: int = ..., frame_rate_code: int = ...) -> PsElement.VideoSequenceHeader: ...
class _PsElement_types:
    mpeg2_pack: _PsElement_Mpeg2Pack
    mpeg1_pack: _PsElement_Mpeg1Pack
    mpeg1_option: _PsElement_Mpeg1Option
    private_header: _PsElement_PrivateHeader
    video_sequence_header: _PsElement_VideoSequenceHeader
class _PsElement_enums:
    element_kind: _PsElement_ElementKind_Codes
    mpeg1_part: _PsElement_Mpeg1Part_Codes
    substream_kind: _PsElement_SubstreamKind_Codes
    frame_rate: _PsElement_FrameRate_Codes
class _PsElement(Structure[PsElement]):
    last_video_id: int
    disc_sector_size: int
    start_code_prefix: AnyField
    start_code: Field[_PsElement_ElementKind_Codes]
    len_body: AnyField
    body: AnyField
    types: _PsElement_types
    enums: _PsElement_enums
    def make(self, *params: object, start_code_prefix: int = ..., start_code: int = ..., len_body: int | None = ..., body: bytes | None = ...) -> PsElement: ...
ps_element: _PsElement

class PsiSection:
    class Pointer:
        pointer_field: int
    class PatBody:
        programs: list[PsiSection.Program]
    class Program:
        program_number: int
        reserved: int
        pid: int
    class PmtBody:
        reserved1: int
        pcr_pid: int
        reserved2: int
        program_info_length: int
        program_info: MpegDescriptors
        streams: list[PsiSection.Stream]
    class Stream:
        stream_type: int
        reserved1: int
        elementary_pid: int
        reserved2: int
        es_info_length: int
        es_info: MpegDescriptors
    named_table_id: int
    len_body: int
    max_section_length: int
    stuffing_byte: int
    table_id: int
    section_syntax_indicator: int
    private_indicator: int
    reserved1: int
    section_length: int
    table_id_extension: int
    reserved2: int
    version_number: int
    current_next_indicator: int
    section_number: int
    last_section_number: int
    pat: _Conditional[PsiSection.PatBody]
    pmt: _Conditional[PsiSection.PmtBody]
    other: _Conditional[bytes]
    crc_32: int
class _PsiSection_Table_Row(Code):
    ...
class _PsiSection_Table_Names:
    program_association: int
    program_map: int
class _PsiSection_Table_Columns:
    ...
class _PsiSection_Table_Codes(Codes[_PsiSection_Table_Row]):
    named: _PsiSection_Table_Names
    column: _PsiSection_Table_Columns
class _PsiSection_StreamType_Row(Code):
    kind: str | None
    codec: str | None
    has_companion: bool | None
class _PsiSection_StreamType_Names:
    mpeg1_video: int
    mpeg2_video: int
    mpeg1_audio: int
    mpeg2_audio: int
    private_sections: int
    private_pes: int
    dsm_cc_encapsulation: int
    dsm_cc_messages: int
    dsm_cc_descriptors: int
    dsm_cc_sections: int
    aac_adts: int
    mpeg4_video: int
    aac_latm: int
    metadata_pes: int
    avc: int
    mpeg4_audio: int
    mvc: int
    jpeg_2000: int
    hevc: int
    mpegh_audio: int
    jpeg_xs: int
    vvc: int
    bluray_lpcm: int
    ac3: int
    bluray_dts: int
    bluray_truehd: int
    bluray_eac3: int
    bluray_dts_hd: int
    bluray_dts_hd_master: int
    atsc_eac3: int
    atsc_dts_hd: int
    other_dts: int
    bluray_subtitles: int
    bluray_menu: int
    bluray_secondary_eac3: int
    bluray_secondary_dts: int
    vc1: int
class _PsiSection_StreamType_Columns:
    kind: Cells[str]
    codec: Cells[str]
    has_companion: Cells[bool]
class _PsiSection_StreamType_Codes(Codes[_PsiSection_StreamType_Row]):
    named: _PsiSection_StreamType_Names
    column: _PsiSection_StreamType_Columns
class _PsiSection_Pointer(Structure[PsiSection.Pointer]):
    pointer_field: AnyField
    def make(self, *params: object, pointer_field: int = ...) -> PsiSection.Pointer: ...
class _PsiSection_PatBody(Structure[PsiSection.PatBody]):
    programs: _PsiSection_Program
    def make(self, *params: object, programs: list[PsiSection.Program] = ...) -> PsiSection.PatBody: ...
class _PsiSection_Program(Structure[PsiSection.Program]):
    program_number: AnyField
    reserved: AnyField
    pid: AnyField
    def make(self, *params: object, program_number: int = ..., reserved: int = ..., pid: int = ...) -> PsiSection.Program: ...
class _PsiSection_PmtBody(Structure[PsiSection.PmtBody]):
    reserved1: AnyField
    pcr_pid: AnyField
    reserved2: AnyField
    program_info_length: AnyField
    program_info: _MpegDescriptors
    streams: _PsiSection_Stream
    def make(self, *params: object, reserved1: int = ..., pcr_pid: int = ..., reserved2: int = ..., program_info_length: int = ..., program_info: MpegDescriptors = ..., streams: list[PsiSection.Stream] = ...) -> PsiSection.PmtBody: ...
class _PsiSection_Stream(Structure[PsiSection.Stream]):
    stream_type: Field[_PsiSection_StreamType_Codes]
    reserved1: AnyField
    elementary_pid: AnyField
    reserved2: AnyField
    es_info_length: AnyField
    es_info: _MpegDescriptors
    def make(self, *params: object, stream_type: int = ..., reserved1: int = ..., elementary_pid: int = ..., reserved2: int = ..., es_info_length: int = ..., es_info: MpegDescriptors = ...) -> PsiSection.Stream: ...
class _PsiSection_types:
    pointer: _PsiSection_Pointer
    pat_body: _PsiSection_PatBody
    program: _PsiSection_Program
    pmt_body: _PsiSection_PmtBody
    stream: _PsiSection_Stream
class _PsiSection_enums:
    table: _PsiSection_Table_Codes
    stream_type: _PsiSection_StreamType_Codes
class _PsiSection(Structure[PsiSection]):
    max_section_length: int
    stuffing_byte: int
    table_id: Field[_PsiSection_Table_Codes]
    section_syntax_indicator: AnyField
    private_indicator: AnyField
    reserved1: AnyField
    section_length: AnyField
    table_id_extension: AnyField
    reserved2: AnyField
    version_number: AnyField
    current_next_indicator: AnyField
    section_number: AnyField
    last_section_number: AnyField
    pat: _PsiSection_PatBody
    pmt: _PsiSection_PmtBody
    other: AnyField
    crc_32: AnyField
    types: _PsiSection_types
    enums: _PsiSection_enums
    def make(self, *params: object, table_id: int = ..., section_syntax_indicator: int = ..., private_indicator: int = ..., reserved1: int = ..., section_length: int = ..., table_id_extension: int = ..., reserved2: int = ..., version_number: int = ..., current_next_indicator: int = ..., section_number: int = ..., last_section_number: int = ..., pat: PsiSection.PatBody | None = ..., pmt: PsiSection.PmtBody | None = ..., other: bytes | None = ..., crc_32: int = ...) -> PsiSection: ...
psi_section: _PsiSection

class St302Header:
    num_flag_bits: int
    sample_rate: int
    number_channels_value: int
    bits_per_sample_value: int | None
    audio_packet_size: int
    number_channels: int
    channel_identification: int
    bits_per_sample: int
    alignment_bits: int
class _St302Header_WordLength_Row(Code):
    value: int
class _St302Header_WordLength_Names:
    bits_16: int
    bits_20: int
    bits_24: int
class _St302Header_WordLength_Columns:
    value: Cells[int]
class _St302Header_WordLength_Codes(Codes[_St302Header_WordLength_Row]):
    named: _St302Header_WordLength_Names
    column: _St302Header_WordLength_Columns
class _St302Header_types:
    ...
class _St302Header_enums:
    word_length: _St302Header_WordLength_Codes
class _St302Header(Structure[St302Header]):
    num_flag_bits: int
    sample_rate: int
    audio_packet_size: AnyField
    number_channels: AnyField
    channel_identification: AnyField
    bits_per_sample: Field[_St302Header_WordLength_Codes]
    alignment_bits: AnyField
    types: _St302Header_types
    enums: _St302Header_enums
    def make(self, *params: object, audio_packet_size: int = ..., number_channels: int = ..., channel_identification: int = ..., bits_per_sample: int = ..., alignment_bits: int = ...) -> St302Header: ...
st302_header: _St302Header

class St337Preamble:
    class BurstInfo:
        data_mode_value: int | None
        data_stream_number: int
        data_type_dependent: int
        error_flag: int
        data_mode: int
        data_type: int
    pa_peek: int
    bit_depth: int
    pa: int
    pb: int
    pc: St337Preamble.BurstInfo
    pc_reserved: BitRun
    pd: int
class _St337Preamble_DataMode_Row(Code):
    value: int
    pa: int
    pb: int
class _St337Preamble_DataMode_Names:
    bits_16: int
    bits_20: int
    bits_24: int
class _St337Preamble_DataMode_Columns:
    value: Cells[int]
    pa: Cells[int]
    pb: Cells[int]
class _St337Preamble_DataMode_Codes(Codes[_St337Preamble_DataMode_Row]):
    named: _St337Preamble_DataMode_Names
    column: _St337Preamble_DataMode_Columns
class _St337Preamble_DataType_Row(Code):
    ...
class _St337Preamble_DataType_Names:
    null_data: int
    ac3: int
    time_stamp: int
    pause: int
    mpeg1_layer1: int
    mpeg1_layer23: int
    mpeg2_extension: int
    mpeg2_aac: int
    mpeg2_layer1_low_rate: int
    mpeg2_layer23_low_rate: int
    mpeg4_aac: int
    mpeg4_he_aac: int
    dts_consumer_1024: int
    dts_consumer_2048: int
    eac3: int
    dts: int
    mpeg2_aac_low_rate: int
    eac3_consumer: int
    mat: int
    ac4: int
    mpegh: int
    utility: int
    klv: int
    dolby_e: int
    captioning: int
    user_defined: int
    extended: int
class _St337Preamble_DataType_Columns:
    ...
class _St337Preamble_DataType_Codes(Codes[_St337Preamble_DataType_Row]):
    named: _St337Preamble_DataType_Names
    column: _St337Preamble_DataType_Columns
class _St337Preamble_BurstInfo(Structure[St337Preamble.BurstInfo]):
    data_stream_number: AnyField
    data_type_dependent: AnyField
    error_flag: AnyField
    data_mode: Field[_St337Preamble_DataMode_Codes]
    data_type: Field[_St337Preamble_DataType_Codes]
    def make(self, *params: object, data_stream_number: int = ..., data_type_dependent: int = ..., error_flag: int = ..., data_mode: int = ..., data_type: int = ...) -> St337Preamble.BurstInfo: ...
class _St337Preamble_types:
    burst_info: _St337Preamble_BurstInfo
class _St337Preamble_enums:
    data_mode: _St337Preamble_DataMode_Codes
    data_type: _St337Preamble_DataType_Codes
class _St337Preamble(Structure[St337Preamble]):
    pa: AnyField
    pb: AnyField
    pc: _St337Preamble_BurstInfo
    pc_reserved: AnyField
    pd: AnyField
    types: _St337Preamble_types
    enums: _St337Preamble_enums
    def make(self, *params: object, pa_peek: int = ..., pa: int = ..., pb: int = ..., pc: St337Preamble.BurstInfo = ..., pc_reserved: BitRun = ..., pd: int = ...) -> St337Preamble: ...
st337_preamble: _St337Preamble

class TsFile:
    class Entry:
        is_timestamped: int
        is_protected: int
        section: PsiSection | None
        pes: PesHeader | None
        payload_peek: int
        section_peek: int
        pes_length_peek: int
        ofs_payload: int
        opens_unit: int
        ofs_section: int
        len_section: int
        has_section: int
        has_pes_header: int
        extra_header: _Conditional[TsFile.ExtraHeader]
        packet: TsPacket
        parity: _Conditional[bytes]
    class ExtraHeader:
        copy_permission_indicator: int
        arrival_time_stamp: int
    first_byte: int
    byte_188: int
    byte_204: int
    is_plain: int
    is_protected: int
    is_timestamped: int
    entries: list[TsFile.Entry]
class _TsFile_Entry(Structure[TsFile.Entry]):
    extra_header: _TsFile_ExtraHeader
    packet: _TsPacket
    parity: AnyField
    def make(self, *params: object, section: int = ..., pes: int = ..., payload_peek: int = ..., section_peek: int = ..., pes_length_peek: int = ..., extra_header: TsFile.ExtraHeader | None = ..., packet: TsPacket = ..., parity: bytes | None = ...) -> TsFile.Entry: ...
class _TsFile_ExtraHeader(Structure[TsFile.ExtraHeader]):
    copy_permission_indicator: AnyField
    arrival_time_stamp: AnyField
    def make(self, *params: object, copy_permission_indicator: int = ..., arrival_time_stamp: int = ...) -> TsFile.ExtraHeader: ...
class _TsFile_types:
    entry: _TsFile_Entry
    extra_header: _TsFile_ExtraHeader
class _TsFile_enums:
    ...
class _TsFile(Structure[TsFile]):
    entries: _TsFile_Entry
    types: _TsFile_types
    enums: _TsFile_enums
    def make(self, *params: object, first_byte: int = ..., byte_188: int = ..., byte_204: int = ..., entries: list[TsFile.Entry] = ...) -> TsFile: ...
ts_file: _TsFile

class TsPacket:
    class Adaptation:
        splice_countdown_signed: int | None
        splice_countdown_value: int | None
        discontinuity_indicator: int
        random_access_indicator: int
        elementary_stream_priority_indicator: int
        pcr_flag: int
        opcr_flag: int
        splicing_point_flag: int
        transport_private_data_flag: int
        adaptation_field_extension_flag: int
        pcr: _Conditional[TsPacket.ClockReference]
        opcr: _Conditional[TsPacket.ClockReference]
        splice_countdown: _Conditional[int]
        transport_private_data_length: _Conditional[int]
        private_data: _Conditional[bytes]
        adaptation_field_extension_length: _Conditional[int]
        extension: _Conditional[bytes]
        stuffing: bytes
    class ClockReference:
        base_rate: int
        extensions_per_base: int
        base_high: int
        base_low: int
        reserved: int
        extension: int
    has_flags: int
    len_packet: int
    pat_pid: int
    first_free_pid: int
    null_pid: int
    sync_byte: int
    transport_error_indicator: int
    payload_unit_start_indicator: int
    transport_priority: int
    pid: int
    transport_scrambling_control: int
    has_adaptation_field: int
    has_payload: int
    continuity_counter: int
    adaptation_field_length: _Conditional[int]
    adaptation_field: _Conditional[TsPacket.Adaptation]
    payload: bytes
class _TsPacket_Adaptation(Structure[TsPacket.Adaptation]):
    discontinuity_indicator: AnyField
    random_access_indicator: AnyField
    elementary_stream_priority_indicator: AnyField
    pcr_flag: AnyField
    opcr_flag: AnyField
    splicing_point_flag: AnyField
    transport_private_data_flag: AnyField
    adaptation_field_extension_flag: AnyField
    pcr: _TsPacket_ClockReference
    opcr: _TsPacket_ClockReference
    splice_countdown: AnyField
    transport_private_data_length: AnyField
    private_data: AnyField
    adaptation_field_extension_length: AnyField
    extension: AnyField
    stuffing: AnyField
    def make(self, *params: object, discontinuity_indicator: int = ..., random_access_indicator: int = ..., elementary_stream_priority_indicator: int = ..., pcr_flag: int = ..., opcr_flag: int = ..., splicing_point_flag: int = ..., transport_private_data_flag: int = ..., adaptation_field_extension_flag: int = ..., pcr: TsPacket.ClockReference | None = ..., opcr: TsPacket.ClockReference | None = ..., splice_countdown: int | None = ..., transport_private_data_length: int | None = ..., private_data: bytes | None = ..., adaptation_field_extension_length: int | None = ..., extension: bytes | None = ..., stuffing: bytes = ...) -> TsPacket.Adaptation: ...
class _TsPacket_ClockReference(Structure[TsPacket.ClockReference]):
    base_rate: int
    extensions_per_base: int
    base_high: AnyField
    base_low: AnyField
    reserved: AnyField
    extension: AnyField
    def make(self, *params: object, base_high: int = ..., base_low: int = ..., reserved: int = ..., extension: int = ...) -> TsPacket.ClockReference: ...
class _TsPacket_types:
    adaptation: _TsPacket_Adaptation
    clock_reference: _TsPacket_ClockReference
class _TsPacket_enums:
    ...
class _TsPacket(Structure[TsPacket]):
    len_packet: int
    pat_pid: int
    first_free_pid: int
    null_pid: int
    sync_byte: AnyField
    transport_error_indicator: AnyField
    payload_unit_start_indicator: AnyField
    transport_priority: AnyField
    pid: AnyField
    transport_scrambling_control: AnyField
    has_adaptation_field: AnyField
    has_payload: AnyField
    continuity_counter: AnyField
    adaptation_field_length: AnyField
    adaptation_field: _TsPacket_Adaptation
    payload: AnyField
    types: _TsPacket_types
    enums: _TsPacket_enums
    def make(self, *params: object, sync_byte: int = ..., transport_error_indicator: int = ..., payload_unit_start_indicator: int = ..., transport_priority: int = ..., pid: int = ..., transport_scrambling_control: int = ..., has_adaptation_field: int = ..., has_payload: int = ..., continuity_counter: int = ..., adaptation_field_length: int | None = ..., adaptation_field: TsPacket.Adaptation | None = ..., payload: bytes = ...) -> TsPacket: ...
ts_packet: _TsPacket

class WavHeader:
    class RiffHeader:
        id: int
        len_file: int
        form_type: int
    class ChunkHeader:
        named_id: int
        len_unknown: int
        id: int
        len_body: int
    class Chunk:
        header: WavHeader.ChunkHeader
        format: _Conditional[WavHeader.FormatChunk]
        sizes: _Conditional[WavHeader.Ds64Chunk]
        body: _Conditional[bytes]
        pad: _Conditional[int]
    class FormatChunk:
        named_format_tag: int
        format_tag: int
        channels: int
        sample_rate: int
        byte_rate: int
        block_align: int
        bits_per_sample: int
        extension: _Conditional[WavHeader.FormatExtension]
        rest: bytes
    class FormatExtension:
        channel_mask_channels: str
        len_extension: int
        valid_bits: int
        channel_mask: int
        sub_format: int
        guid_tail: bytes
    class Ds64Chunk:
        riff_size_low: int
        riff_size_high: int
        data_size_low: int
        data_size_high: int
        sample_count_low: int
        sample_count_high: int
        table_length: int
        table: bytes
    class BextChunk:
        description: bytes
        originator: bytes
        originator_reference: bytes
        origination_date: bytes
        origination_time: bytes
        time_reference_low: int
        time_reference_high: int
        version: int
        later_fields: bytes
        coding_history: bytes
    class ChnaChunk:
        track_count: int
        entry_count: int
    class ChnaEntry:
        track: int
        track_uid: bytes
        track_format: bytes
        pack_format: bytes
        pad: int
    riff: WavHeader.RiffHeader
    chunks: list[WavHeader.Chunk]
class _WavHeader_FileId_Row(Code):
    is_big_endian: bool | None
class _WavHeader_FileId_Names:
    rf64: int
    bw64: int
    riff: int
    rifx: int
class _WavHeader_FileId_Columns:
    is_big_endian: Cells[bool]
class _WavHeader_FileId_Codes(Codes[_WavHeader_FileId_Row]):
    named: _WavHeader_FileId_Names
    column: _WavHeader_FileId_Columns
class _WavHeader_ChunkId_Row(Code):
    ...
class _WavHeader_ChunkId_Names:
    md5: int
    fmt: int
    idx1: int
    ds64: int
    junk: int
    data: int
    chna: int
    axml: int
    bext: int
class _WavHeader_ChunkId_Columns:
    ...
class _WavHeader_ChunkId_Codes(Codes[_WavHeader_ChunkId_Row]):
    named: _WavHeader_ChunkId_Names
    column: _WavHeader_ChunkId_Columns
class _WavHeader_TagMark_Row(Code):
    magic: str
class _WavHeader_TagMark_Names:
    id3v2: int
    id3v1: int
class _WavHeader_TagMark_Columns:
    magic: Cells[str]
class _WavHeader_TagMark_Codes(Codes[_WavHeader_TagMark_Row]):
    named: _WavHeader_TagMark_Names
    column: _WavHeader_TagMark_Columns
class _WavHeader_FormatTag_Row(Code):
    is_pcm: bool | None
    guid_tail: str | None
    codec: str | None
class _WavHeader_FormatTag_Names:
    pcm: int
    adpcm: int
    ieee_float: int
    alaw: int
    mulaw: int
    mpeg: int
    mpeg_layer3: int
    ac3_spdif: int
    ac3: int
    dts: int
    extensible: int
class _WavHeader_FormatTag_Columns:
    is_pcm: Cells[bool]
    guid_tail: Cells[str]
    codec: Cells[str]
class _WavHeader_FormatTag_Codes(Codes[_WavHeader_FormatTag_Row]):
    named: _WavHeader_FormatTag_Names
    column: _WavHeader_FormatTag_Columns
class _WavHeader_Speaker_Row(Code):
    channels: list[str]
class _WavHeader_Speaker_Names:
    front_left: int
    front_right: int
    front_center: int
    low_frequency: int
    back_left: int
    back_right: int
    front_left_of_center: int
    front_right_of_center: int
    back_center: int
    side_left: int
    side_right: int
    top_center: int
    top_front_left: int
    top_front_center: int
    top_front_right: int
    top_back_left: int
    top_back_center: int
    top_back_right: int
class _WavHeader_Speaker_Columns:
    channels: Cells[list[str]]
class _WavHeader_Speaker_Codes(Codes[_WavHeader_Speaker_Row]):
    named: _WavHeader_Speaker_Names
    column: _WavHeader_Speaker_Columns
class _WavHeader_RiffHeader(Structure[WavHeader.RiffHeader]):
    id: Field[_WavHeader_FileId_Codes]
    len_file: AnyField
    form_type: AnyField
    def make(self, *params: object, id: int = ..., len_file: int = ..., form_type: int = ...) -> WavHeader.RiffHeader: ...
class _WavHeader_ChunkHeader(Structure[WavHeader.ChunkHeader]):
    len_unknown: int
    id: Field[_WavHeader_ChunkId_Codes]
    len_body: AnyField
    def make(self, *params: object, id: int = ..., len_body: int = ...) -> WavHeader.ChunkHeader: ...
class _WavHeader_Chunk(Structure[WavHeader.Chunk]):
    header: _WavHeader_ChunkHeader
    format: _WavHeader_FormatChunk
    sizes: _WavHeader_Ds64Chunk
    body: AnyField
    pad: AnyField
    def make(self, *params: object, header: WavHeader.ChunkHeader = ..., format: WavHeader.FormatChunk | None = ..., sizes: WavHeader.Ds64Chunk | None = ..., body: bytes | None = ..., pad: int | None = ...) -> WavHeader.Chunk: ...
class _WavHeader_FormatChunk(Structure[WavHeader.FormatChunk]):
    format_tag: Field[_WavHeader_FormatTag_Codes]
    channels: AnyField
    sample_rate: AnyField
    byte_rate: AnyField
    block_align: AnyField
    bits_per_sample: AnyField
    extension: _WavHeader_FormatExtension
    rest: AnyField
    def make(self, *params: object, format_tag: int = ..., channels: int = ..., sample_rate: int = ..., byte_rate: int = ..., block_align: int = ..., bits_per_sample: int = ..., extension: WavHeader.FormatExtension | None = ..., rest: bytes = ...) -> WavHeader.FormatChunk: ...
class _WavHeader_FormatExtension(Structure[WavHeader.FormatExtension]):
    len_extension: AnyField
    valid_bits: AnyField
    channel_mask: Field[_WavHeader_Speaker_Codes]
    sub_format: Field[_WavHeader_FormatTag_Codes]
    guid_tail: AnyField
    def make(self, *params: object, len_extension: int = ..., valid_bits: int = ..., channel_mask: int = ..., sub_format: int = ..., guid_tail: bytes = ...) -> WavHeader.FormatExtension: ...
class _WavHeader_Ds64Chunk(Structure[WavHeader.Ds64Chunk]):
    riff_size_low: AnyField
    riff_size_high: AnyField
    data_size_low: AnyField
    data_size_high: AnyField
    sample_count_low: AnyField
    sample_count_high: AnyField
    table_length: AnyField
    table: AnyField
    def make(self, *params: object, riff_size_low: int = ..., riff_size_high: int = ..., data_size_low: int = ..., data_size_high: int = ..., sample_count_low: int = ..., sample_count_high: int = ..., table_length: int = ..., table: bytes = ...) -> WavHeader.Ds64Chunk: ...
class _WavHeader_BextChunk(Structure[WavHeader.BextChunk]):
    description: AnyField
    originator: AnyField
    originator_reference: AnyField
    origination_date: AnyField
    origination_time: AnyField
    time_reference_low: AnyField
    time_reference_high: AnyField
    version: AnyField
    later_fields: AnyField
    coding_history: AnyField
    def make(self, *params: object, description: bytes = ..., originator: bytes = ..., originator_reference: bytes = ..., origination_date: bytes = ..., origination_time: bytes = ..., time_reference_low: int = ..., time_reference_high: int = ..., version: int = ..., later_fields: bytes = ..., coding_history: bytes = ...) -> WavHeader.BextChunk: ...
class _WavHeader_ChnaChunk(Structure[WavHeader.ChnaChunk]):
    track_count: AnyField
    entry_count: AnyField
    def make(self, *params: object, track_count: int = ..., entry_count: int = ...) -> WavHeader.ChnaChunk: ...
class _WavHeader_ChnaEntry(Structure[WavHeader.ChnaEntry]):
    track: AnyField
    track_uid: AnyField
    track_format: AnyField
    pack_format: AnyField
    pad: AnyField
    def make(self, *params: object, track: int = ..., track_uid: bytes = ..., track_format: bytes = ..., pack_format: bytes = ..., pad: int = ...) -> WavHeader.ChnaEntry: ...
class _WavHeader_types:
    riff_header: _WavHeader_RiffHeader
    chunk_header: _WavHeader_ChunkHeader
    chunk: _WavHeader_Chunk
    format_chunk: _WavHeader_FormatChunk
    format_extension: _WavHeader_FormatExtension
    ds64_chunk: _WavHeader_Ds64Chunk
    bext_chunk: _WavHeader_BextChunk
    chna_chunk: _WavHeader_ChnaChunk
    chna_entry: _WavHeader_ChnaEntry
class _WavHeader_enums:
    file_id: _WavHeader_FileId_Codes
    chunk_id: _WavHeader_ChunkId_Codes
    tag_mark: _WavHeader_TagMark_Codes
    format_tag: _WavHeader_FormatTag_Codes
    speaker: _WavHeader_Speaker_Codes
class _WavHeader(Structure[WavHeader]):
    riff: _WavHeader_RiffHeader
    chunks: _WavHeader_Chunk
    types: _WavHeader_types
    enums: _WavHeader_enums
    def make(self, *params: object, riff: WavHeader.RiffHeader = ..., chunks: list[WavHeader.Chunk] = ...) -> WavHeader: ...
wav_header: _WavHeader

class Wave64Header:
    class ChunkHeader:
        id: int
        id_tail: bytes
        len_chunk: int
    alignment: int
    riff: int
    riff_tail: bytes
    len_file: int
    wave: int
    wave_tail: bytes
class _Wave64Header_ChunkHeader(Structure[Wave64Header.ChunkHeader]):
    id: AnyField
    id_tail: AnyField
    len_chunk: AnyField
    def make(self, *params: object, id: int = ..., id_tail: bytes = ..., len_chunk: int = ...) -> Wave64Header.ChunkHeader: ...
class _Wave64Header_types:
    chunk_header: _Wave64Header_ChunkHeader
class _Wave64Header_enums:
    ...
class _Wave64Header(Structure[Wave64Header]):
    alignment: int
    riff: AnyField
    riff_tail: AnyField
    len_file: AnyField
    wave: AnyField
    wave_tail: AnyField
    types: _Wave64Header_types
    enums: _Wave64Header_enums
    def make(self, *params: object, riff: int = ..., riff_tail: bytes = ..., len_file: int = ..., wave: int = ..., wave_tail: bytes = ...) -> Wave64Header: ...
wave64_header: _Wave64Header

class BitRun:
    num_bits: int
    octets: list[int]
    bits: list[int]
class _BitRun_types:
    ...
class _BitRun_enums:
    ...
class _BitRun(Structure[BitRun]):
    octets: AnyField
    bits: AnyField
    types: _BitRun_types
    enums: _BitRun_enums
    def make(self, *params: object, octets: list[int] = ..., bits: list[int] = ...) -> BitRun: ...
bit_run: _BitRun

class VarUint:
    num_bits: int
    value: int
    part32: _Conditional[int]
    part16: _Conditional[int]
    part8: _Conditional[int]
    part4: _Conditional[int]
    part2: _Conditional[int]
    part1: _Conditional[int]
class _VarUint_types:
    ...
class _VarUint_enums:
    ...
class _VarUint(Structure[VarUint]):
    part32: AnyField
    part16: AnyField
    part8: AnyField
    part4: AnyField
    part2: AnyField
    part1: AnyField
    types: _VarUint_types
    enums: _VarUint_enums
    def make(self, *params: object, part32: int | None = ..., part16: int | None = ..., part8: int | None = ..., part4: int | None = ..., part2: int | None = ..., part1: int | None = ...) -> VarUint: ...
var_uint: _VarUint

class DdeFile:
    class Entry:
        metadata: DdeFile.MetadataOpening
        bit_depth: int
        num_low_bits: int
        num_payload_bits: int
        key_present: int
        pa: int
        pb: int
        pc: int
        pd: int
        words: list[int]
    class MetadataOpening:
        num_low_bits: int
        before: int
        first: int
        second: int
        third: int
        key_present: int
        key: int
        middle_word: int
        high_bits: int
        low_bits: int
        program_config: int
        frame_rate_code: int
        frame_count: int
        program_config_programs: str | None
        program_config_wire_order: str | None
        frame_rate_code_value: float | None
    entries: list[DdeFile.Entry]
class _DdeFile_Entry(Structure[DdeFile.Entry]):
    pa: AnyField
    pb: AnyField
    pc: AnyField
    pd: AnyField
    words: AnyField
    def make(self, *params: object, metadata: int = ..., pa: int = ..., pb: int = ..., pc: int = ..., pd: int = ..., words: list[int] = ...) -> DdeFile.Entry: ...
class _DdeFile_MetadataOpening(Structure[DdeFile.MetadataOpening]):
    def make(self, *params: object) -> DdeFile.MetadataOpening: ...
class _DdeFile_types:
    entry: _DdeFile_Entry
    metadata_opening: _DdeFile_MetadataOpening
class _DdeFile_enums:
    ...
class _DdeFile(Structure[DdeFile]):
    entries: _DdeFile_Entry
    types: _DdeFile_types
    enums: _DdeFile_enums
    def make(self, *params: object, entries: list[DdeFile.Entry] = ...) -> DdeFile: ...
dde_file: _DdeFile

class DolbyEFrame:
    class AudioSubsegment:
        bit_depth: int
        key_present: int
        num_channel_subsegment: int
        size0: int
        size1: int
        size2: int
        size3: int
        audio_subsegment_key: _Conditional[int]
        channel_subsegment: list[DolbyEFrame.ChannelWords]
        audio_subsegment_crc: int
    class ChannelWords:
        bit_depth: int
        num_words: int
        words: list[int]
    class Meters:
        bit_depth: int
        num_words: int
        num_channels: int
        clipped: int
        full_scale: int
        peak_meter_value: list[float | None]
        rms_meter_value: list[float | None]
        peak_meter: list[int]
        rms_meter: list[int]
        reserved_meter_bits: BitRun
        meter_crc: int
    sync_peek: int
    bit_depth: int
    key_present: int
    num_half: int
    sync_word: int
    metadata_key: _Conditional[int]
    metadata_segment: DolbyEMetadata
    audio_segment: list[DolbyEFrame.AudioSubsegment]
    metadata_extension_key: _Conditional[int]
    metadata_extension_segment: _Conditional[DolbyEMetadataExtension]
    audio_extension_segment: _Conditional[list[DolbyEFrame.AudioSubsegment]]
    meter_key: _Conditional[int]
    meter_segment: _Conditional[DolbyEFrame.Meters]
class DolbyEFrameFields:
    @property
    def sync_peek(self) -> int:
        ...
    @property
    def key_present(self) -> int:
        ...
    @property
    def num_half(self) -> int:
        ...
    @property
    def sync_word(self) -> int:
        'Marks the frame, and gives its bit depth and whether it has keys.'
    @property
    def metadata_key(self) -> int | None:
        'XORed onto every later word of the metadata segment, its CRC included, before storing.'
    @property
    def metadata_segment(self) -> DolbyEMetadata:
        'Describes the frame and its programs. With its key still on, it would open with the top four bits of the key and make no sense. Such a segment is refused.'
    @property
    def audio_segment(self) -> list[DolbyEFrame.AudioSubsegment]:
        'The first half of the frame period: two subsegments, each with half of the channels.'
    @property
    def metadata_extension_key(self) -> int | None:
        'XORed onto every later word of the metadata extension, its CRC included, before storing.'
    @property
    def metadata_extension_segment(self) -> DolbyEMetadataExtension | None:
        'Metadata for the second half. A size of zero is read as leaving it out.'
    @property
    def audio_extension_segment(self) -> list[DolbyEFrame.AudioSubsegment] | None:
        'The second half of the frame period, with the same sizes. Absent above 30 fps.'
    @property
    def meter_key(self) -> int | None:
        'XORed onto every later word of the meter segment, its CRC included, before storing.'
    @property
    def meter_segment(self) -> DolbyEFrame.Meters | None:
        'Levels of the channels over the frame.'
class _DolbyEFrame_SyncPattern_Row(Code):
    bit_depth: int
    key_present: bool
class _DolbyEFrame_SyncPattern_Names:
    bits_16: int
    bits_16_keyed: int
    bits_20: int
    bits_20_keyed: int
    bits_24: int
    bits_24_keyed: int
class _DolbyEFrame_SyncPattern_Columns:
    bit_depth: Cells[int]
    key_present: Cells[bool]
class _DolbyEFrame_SyncPattern_Codes(Codes[_DolbyEFrame_SyncPattern_Row]):
    named: _DolbyEFrame_SyncPattern_Names
    column: _DolbyEFrame_SyncPattern_Columns
class _DolbyEFrame_AudioSubsegment(Structure[DolbyEFrame.AudioSubsegment]):
    audio_subsegment_key: AnyField
    channel_subsegment: _DolbyEFrame_ChannelWords
    audio_subsegment_crc: AnyField
    def make(self, *params: object, audio_subsegment_key: int | None = ..., channel_subsegment: list[DolbyEFrame.ChannelWords] = ..., audio_subsegment_crc: int = ...) -> DolbyEFrame.AudioSubsegment: ...
class _DolbyEFrame_ChannelWords(Structure[DolbyEFrame.ChannelWords]):
    words: AnyField
    def make(self, *params: object, words: list[int] = ...) -> DolbyEFrame.ChannelWords: ...
class _DolbyEFrame_Meters(Structure[DolbyEFrame.Meters]):
    clipped: int
    full_scale: int
    peak_meter: AnyField
    rms_meter: AnyField
    reserved_meter_bits: AnyField
    meter_crc: AnyField
    def make(self, *params: object, peak_meter: list[int] = ..., rms_meter: list[int] = ..., reserved_meter_bits: BitRun = ..., meter_crc: int = ...) -> DolbyEFrame.Meters: ...
class _DolbyEFrame_types:
    audio_subsegment: _DolbyEFrame_AudioSubsegment
    channel_words: _DolbyEFrame_ChannelWords
    meters: _DolbyEFrame_Meters
class _DolbyEFrame_enums:
    sync_pattern: _DolbyEFrame_SyncPattern_Codes
class _DolbyEFrame(Structure[DolbyEFrame]):
    sync_word: AnyField
    metadata_key: AnyField
    metadata_segment: _DolbyEMetadata
    audio_segment: _DolbyEFrame_AudioSubsegment
    metadata_extension_key: AnyField
    metadata_extension_segment: _DolbyEMetadataExtension
    audio_extension_segment: _DolbyEFrame_AudioSubsegment
    meter_key: AnyField
    meter_segment: _DolbyEFrame_Meters
    types: _DolbyEFrame_types
    enums: _DolbyEFrame_enums
    def make(self, *params: object, sync_peek: int = ..., sync_word: int = ..., metadata_key: int | None = ..., metadata_segment: DolbyEMetadata = ..., audio_segment: list[DolbyEFrame.AudioSubsegment] = ..., metadata_extension_key: int | None = ..., metadata_extension_segment: DolbyEMetadataExtension | None = ..., audio_extension_segment: list[DolbyEFrame.AudioSubsegment] | None = ..., meter_key: int | None = ..., meter_segment: DolbyEFrame.Meters | None = ...) -> DolbyEFrame: ...
dolby_e_frame: _DolbyEFrame

class DolbyEMetadata:
    class TimeCode:
        text: str | None
        no_timecode: int
        hours_value: int | None
        minutes_value: int | None
        seconds_value: int | None
        frames_value: int | None
        user_bits8: int
        user_bits7: int
        flag59: int
        flag58: int
        hours: int
        user_bits6: int
        user_bits5: int
        flag43: int
        minutes: int
        user_bits4: int
        user_bits3: int
        flag27: int
        seconds: int
        user_bits2: int
        user_bits1: int
        color_frame: int
        drop_frame: int
        frames: int
    class Program:
        start_of_text: int
        end_of_text: int
        first_character: int
        last_character: int
        max_description: int
        description_text: int
        bandwidth_id: int
    class Channel:
        known_revision: int
        unity_gain: int
        begin_gain_value: float | None
        end_gain_value: float | None
        revision_id: int
        bitpool_type: int
        begin_gain: int
        end_gain: int
    class Subsegment:
        num_programs: int
        start_bit: int
        named_metadata_subsegment_id: int
        has_body: int
        is_ac3: int
        num_unparsed_bits: int
        end_bit: int
        metadata_subsegment_id: int
        metadata_subsegment_length: _Conditional[int]
        ac3: _Conditional[DolbyEMetadata.Ac3Metadata]
        unparsed: _Conditional[BitRun]
    class Ac3Metadata:
        num_programs: int
        has_xbsi: int
        num_bits: int
        programs: list[DolbyEMetadata.Ac3Program]
        additions: list[DolbyEMetadata.Ac3Addition]
    class Ac3Program:
        has_xbsi: int
        min_channels_with_lfe: int
        is_stereo: int
        has_centre: int
        has_surround: int
        has_centre_levels: int
        has_surround_levels: int
        has_ex_mode: int
        has_headphone_mode: int
        ac3_datarate_value: int | None
        ac3_acmod_channel_count: int | None
        ac3_cmixlev_value: float | None
        ac3_surmixlev_value: int | None
        ac3_dialnorm_value: int
        ac3_mixlevel_value: int | None
        ac3_ltrtcmixlev_value: float | None
        ac3_ltrtsurmixlev_value: float | None
        ac3_lorocmixlev_value: float | None
        ac3_lorosurmixlev_value: float | None
        ac3_compr1_gain: float | None
        ac3_dynrng1_gain: float | None
        ac3_dynrng2_gain: float | None
        ac3_dynrng3_gain: float | None
        ac3_dynrng4_gain: float | None
        ac3_datarate: int
        ac3_bsmod: int
        ac3_acmod: int
        ac3_cmixlev: int
        ac3_surmixlev: int
        ac3_dsurmod: int
        ac3_lfeon: int
        ac3_dialnorm: int
        ac3_langcode: int
        ac3_langcod: int
        ac3_audprodie: int
        ac3_mixlevel: int
        ac3_roomtyp: int
        ac3_copyrightb: int
        ac3_origbs: int
        ac3_xbsi1e: _Conditional[int]
        ac3_dmixmod: _Conditional[int]
        ac3_ltrtcmixlev: _Conditional[int]
        ac3_ltrtsurmixlev: _Conditional[int]
        ac3_lorocmixlev: _Conditional[int]
        ac3_lorosurmixlev: _Conditional[int]
        ac3_xbsi2e: _Conditional[int]
        ac3_dsurexmod: _Conditional[int]
        ac3_dheadphonmod: _Conditional[int]
        ac3_adconvtyp: _Conditional[int]
        ac3_xbsi2: _Conditional[int]
        ac3_encinfo: _Conditional[int]
        ac3_timecod1e: _Conditional[int]
        ac3_timecod1: _Conditional[int]
        ac3_timecod2e: _Conditional[int]
        ac3_timecod2: _Conditional[int]
        ac3_hpfon: int
        ac3_bwlpfon: int
        ac3_lfelpfon: int
        ac3_sur90on: int
        ac3_suratton: int
        ac3_rfpremphon: int
        ac3_compre: int
        ac3_compr1: int
        ac3_dynrnge: int
        ac3_dynrng1: int
        ac3_dynrng2: int
        ac3_dynrng3: int
        ac3_dynrng4: int
    class Ac3Addition:
        start_bit: int
        end_bit: int
        ac3_addbsil_value: int | None
        ac3_addbsie: int
        ac3_addbsil: _Conditional[int]
        ac3_addbsi: _Conditional[list[int]]
    bit_depth: int
    named_program_config: int
    named_frame_rate_code: int
    named_original_frame_rate_code: int
    config_code: int
    channel_count: int
    program_count: int
    is_high_rate: int
    extension_words: int
    num_reserved_bits: int
    is_plausible: int
    known_revision: int
    sample_rate: int
    program_config_programs: str | None
    program_config_wire_order: str | None
    frame_rate_code_value: float | None
    original_frame_rate_code_value: float | None
    metadata_revision_id: int
    metadata_segment_size: int
    program_config: int
    frame_rate_code: int
    original_frame_rate_code: int
    frame_count: int
    smpte_time_code: DolbyEMetadata.TimeCode
    metadata_reserved_bits: int
    channel_subsegment_size: list[int]
    metadata_extension_segment_size: _Conditional[int]
    meter_segment_size: int
    programs: list[DolbyEMetadata.Program]
    channels: list[DolbyEMetadata.Channel]
    subsegments: list[DolbyEMetadata.Subsegment]
    reserved_metadata_bits: BitRun
    metadata_crc: int
class DolbyEMetadataFields:
    @property
    def named_program_config(self) -> int:
        ...
    @property
    def named_frame_rate_code(self) -> int:
        ...
    @property
    def named_original_frame_rate_code(self) -> int:
        ...
    @property
    def config_code(self) -> int:
        ...
    @property
    def channel_count(self) -> int:
        ...
    @property
    def program_count(self) -> int:
        ...
    @property
    def is_high_rate(self) -> int:
        ...
    @property
    def extension_words(self) -> int:
        ...
    @property
    def num_reserved_bits(self) -> int:
        ...
    @property
    def is_plausible(self) -> int:
        ...
    @property
    def known_revision(self) -> int:
        ...
    @property
    def sample_rate(self) -> int:
        ...
    @property
    def program_config_programs(self) -> str | None:
        ...
    @property
    def program_config_wire_order(self) -> str | None:
        ...
    @property
    def frame_rate_code_value(self) -> float | None:
        ...
    @property
    def original_frame_rate_code_value(self) -> float | None:
        ...
    @property
    def metadata_revision_id(self) -> int:
        'Revision of this syntax. The rest holds only for revision 0.'
    @property
    def metadata_segment_size(self) -> int:
        'Size of this segment without its key and CRC.'
    @property
    def program_config(self) -> int:
        'The programs, and the order of their channels.'
    @property
    def frame_rate_code(self) -> int:
        'Video frame rate. Codes 6 to 8 are not in the specification.'
    @property
    def original_frame_rate_code(self) -> int:
        'Frame rate at which the audio was encoded.'
    @property
    def frame_count(self) -> int:
        'Counts frames and wraps. A jump tells a decoder of a splice.'
    @property
    def smpte_time_code(self) -> DolbyEMetadata.TimeCode:
        'Timecode of the frame.'
    @property
    def metadata_reserved_bits(self) -> int:
        'Reserved. The top bit says that the padding holds further data.'
    @property
    def channel_subsegment_size(self) -> list[int]:
        'Size of each channel in each half of the frame, in wire order.'
    @property
    def metadata_extension_segment_size(self) -> int | None:
        'Size of the metadata extension without its key and CRC. Absent above 30 fps.'
    @property
    def meter_segment_size(self) -> int:
        'Size of the meter segment without its key and CRC. Zero leaves the segment out.'
    @property
    def subsegments(self) -> list[DolbyEMetadata.Subsegment]:
        'Metadata for later equipment. The last entry only ends the list.'
    @property
    def reserved_metadata_bits(self) -> BitRun:
        'Fills the segment to its size.'
    @property
    def metadata_crc(self) -> int:
        'Makes the bits of the segment, this word included, divisible by the polynomial. Only the low 16 bits are bound.'
class _DolbyEMetadata_Configuration_Row(Code):
    programs: list[str] | None
    wire_order: list[str] | None
class _DolbyEMetadata_Configuration_Names:
    config_51_2: int
    config_51_1_1: int
    config_4_4: int
    config_4_2_2: int
    config_4_2_1_1: int
    config_4_1_1_1_1: int
    config_2_2_2_2: int
    config_2_2_2_1_1: int
    config_2_2_1_1_1_1: int
    config_2_1_1_1_1_1_1: int
    config_1_1_1_1_1_1_1_1: int
    config_51: int
    config_4_2: int
    config_4_1_1: int
    config_2_2_2: int
    config_2_2_1_1: int
    config_2_1_1_1_1: int
    config_1_1_1_1_1_1: int
    config_4: int
    config_2_2: int
    config_2_1_1: int
    config_1_1_1_1: int
    config_71: int
    config_71_screen: int
    pcm_bypass: int
class _DolbyEMetadata_Configuration_Columns:
    programs: Cells[list[str]]
    wire_order: Cells[list[str]]
class _DolbyEMetadata_Configuration_Codes(Codes[_DolbyEMetadata_Configuration_Row]):
    named: _DolbyEMetadata_Configuration_Names
    column: _DolbyEMetadata_Configuration_Columns
class _DolbyEMetadata_FrameRate_Row(Code):
    value: int | str
    guard_band: int
    payload_words: int | None
    guard_window: list[int] | None
    is_high: bool | None
class _DolbyEMetadata_FrameRate_Names:
    fps_23_976: int
    fps_24: int
    fps_25: int
    fps_29_97: int
    fps_30: int
    fps_50: int
    fps_59_94: int
    fps_60: int
class _DolbyEMetadata_FrameRate_Columns:
    value: Cells[int | str]
    guard_band: Cells[int]
    payload_words: Cells[int]
    guard_window: Cells[list[int]]
    is_high: Cells[bool]
class _DolbyEMetadata_FrameRate_Codes(Codes[_DolbyEMetadata_FrameRate_Row]):
    named: _DolbyEMetadata_FrameRate_Names
    column: _DolbyEMetadata_FrameRate_Columns
class _DolbyEMetadata_Bandwidth_Row(Code):
    ...
class _DolbyEMetadata_Bandwidth_Names:
    full: int
    half: int
    voice: int
class _DolbyEMetadata_Bandwidth_Columns:
    ...
class _DolbyEMetadata_Bandwidth_Codes(Codes[_DolbyEMetadata_Bandwidth_Row]):
    named: _DolbyEMetadata_Bandwidth_Names
    column: _DolbyEMetadata_Bandwidth_Columns
class _DolbyEMetadata_Bitpool_Row(Code):
    ...
class _DolbyEMetadata_Bitpool_Names:
    independent: int
    common: int
class _DolbyEMetadata_Bitpool_Columns:
    ...
class _DolbyEMetadata_Bitpool_Codes(Codes[_DolbyEMetadata_Bitpool_Row]):
    named: _DolbyEMetadata_Bitpool_Names
    column: _DolbyEMetadata_Bitpool_Columns
class _DolbyEMetadata_SubsegmentId_Row(Code):
    ...
class _DolbyEMetadata_SubsegmentId_Names:
    end: int
    ac3_xbsi: int
    ac3_no_xbsi: int
class _DolbyEMetadata_SubsegmentId_Columns:
    ...
class _DolbyEMetadata_SubsegmentId_Codes(Codes[_DolbyEMetadata_SubsegmentId_Row]):
    named: _DolbyEMetadata_SubsegmentId_Names
    column: _DolbyEMetadata_SubsegmentId_Columns
class _DolbyEMetadata_DataRate_Row(Code):
    value: int | None
class _DolbyEMetadata_DataRate_Names:
    kbps_32: int
    kbps_40: int
    kbps_48: int
    kbps_56: int
    kbps_64: int
    kbps_80: int
    kbps_96: int
    kbps_112: int
    kbps_128: int
    kbps_160: int
    kbps_192: int
    kbps_224: int
    kbps_256: int
    kbps_320: int
    kbps_384: int
    kbps_448: int
    kbps_512: int
    kbps_576: int
    kbps_640: int
    not_specified: int
class _DolbyEMetadata_DataRate_Columns:
    value: Cells[int]
class _DolbyEMetadata_DataRate_Codes(Codes[_DolbyEMetadata_DataRate_Row]):
    named: _DolbyEMetadata_DataRate_Names
    column: _DolbyEMetadata_DataRate_Columns
class _DolbyEMetadata_BitstreamMode_Row(Code):
    if_mono: str | None
    otherwise: str | None
class _DolbyEMetadata_BitstreamMode_Names:
    complete_main: int
    music_and_effects: int
    visually_impaired: int
    hearing_impaired: int
    dialogue: int
    commentary: int
    emergency: int
    voice_over_or_karaoke: int
class _DolbyEMetadata_BitstreamMode_Columns:
    if_mono: Cells[str]
    otherwise: Cells[str]
class _DolbyEMetadata_BitstreamMode_Codes(Codes[_DolbyEMetadata_BitstreamMode_Row]):
    named: _DolbyEMetadata_BitstreamMode_Names
    column: _DolbyEMetadata_BitstreamMode_Columns
class _DolbyEMetadata_CodingMode_Row(Code):
    channel_count: int
    feeds: str | None
    least_ac3_rate: int | None
    least_rate: int | None
class _DolbyEMetadata_CodingMode_Names:
    mode_1_plus_1: int
    mode_1_0: int
    mode_2_0: int
    mode_3_0: int
    mode_2_1: int
    mode_3_1: int
    mode_2_2: int
    mode_3_2: int
class _DolbyEMetadata_CodingMode_Columns:
    channel_count: Cells[int]
    feeds: Cells[str]
    least_ac3_rate: Cells[int]
    least_rate: Cells[int]
class _DolbyEMetadata_CodingMode_Codes(Codes[_DolbyEMetadata_CodingMode_Row]):
    named: _DolbyEMetadata_CodingMode_Names
    column: _DolbyEMetadata_CodingMode_Columns
class _DolbyEMetadata_CentreMix_Row(Code):
    value: float | int
class _DolbyEMetadata_CentreMix_Names:
    minus_3: int
    minus_4_5: int
    minus_6: int
class _DolbyEMetadata_CentreMix_Columns:
    value: Cells[float | int]
class _DolbyEMetadata_CentreMix_Codes(Codes[_DolbyEMetadata_CentreMix_Row]):
    named: _DolbyEMetadata_CentreMix_Names
    column: _DolbyEMetadata_CentreMix_Columns
class _DolbyEMetadata_SurroundMix_Row(Code):
    value: int | None
class _DolbyEMetadata_SurroundMix_Names:
    minus_3: int
    minus_6: int
    muted: int
class _DolbyEMetadata_SurroundMix_Columns:
    value: Cells[int]
class _DolbyEMetadata_SurroundMix_Codes(Codes[_DolbyEMetadata_SurroundMix_Row]):
    named: _DolbyEMetadata_SurroundMix_Names
    column: _DolbyEMetadata_SurroundMix_Columns
class _DolbyEMetadata_MixLevel_Row(Code):
    value: float | int | None
class _DolbyEMetadata_MixLevel_Names:
    plus_3: int
    plus_1_5: int
    unity: int
    minus_1_5: int
    minus_3: int
    minus_4_5: int
    minus_6: int
    muted: int
class _DolbyEMetadata_MixLevel_Columns:
    value: Cells[float | int]
class _DolbyEMetadata_MixLevel_Codes(Codes[_DolbyEMetadata_MixLevel_Row]):
    named: _DolbyEMetadata_MixLevel_Names
    column: _DolbyEMetadata_MixLevel_Columns
class _DolbyEMetadata_Encoding_Row(Code):
    ...
class _DolbyEMetadata_Encoding_Names:
    not_indicated: int
    not_encoded: int
    encoded: int
class _DolbyEMetadata_Encoding_Columns:
    ...
class _DolbyEMetadata_Encoding_Codes(Codes[_DolbyEMetadata_Encoding_Row]):
    named: _DolbyEMetadata_Encoding_Names
    column: _DolbyEMetadata_Encoding_Columns
class _DolbyEMetadata_RoomType_Row(Code):
    ...
class _DolbyEMetadata_RoomType_Names:
    not_indicated: int
    large: int
    small: int
class _DolbyEMetadata_RoomType_Columns:
    ...
class _DolbyEMetadata_RoomType_Codes(Codes[_DolbyEMetadata_RoomType_Row]):
    named: _DolbyEMetadata_RoomType_Names
    column: _DolbyEMetadata_RoomType_Columns
class _DolbyEMetadata_DownmixMode_Row(Code):
    ...
class _DolbyEMetadata_DownmixMode_Names:
    not_indicated: int
    ltrt: int
    loro: int
class _DolbyEMetadata_DownmixMode_Columns:
    ...
class _DolbyEMetadata_DownmixMode_Codes(Codes[_DolbyEMetadata_DownmixMode_Row]):
    named: _DolbyEMetadata_DownmixMode_Names
    column: _DolbyEMetadata_DownmixMode_Columns
class _DolbyEMetadata_Converter_Row(Code):
    ...
class _DolbyEMetadata_Converter_Names:
    standard: int
    hdcd: int
class _DolbyEMetadata_Converter_Columns:
    ...
class _DolbyEMetadata_Converter_Codes(Codes[_DolbyEMetadata_Converter_Row]):
    named: _DolbyEMetadata_Converter_Names
    column: _DolbyEMetadata_Converter_Columns
class _DolbyEMetadata_CompressionProfile_Row(Code):
    ...
class _DolbyEMetadata_CompressionProfile_Names:
    none: int
    film_standard: int
    film_light: int
    music_standard: int
    music_light: int
    speech: int
class _DolbyEMetadata_CompressionProfile_Columns:
    ...
class _DolbyEMetadata_CompressionProfile_Codes(Codes[_DolbyEMetadata_CompressionProfile_Row]):
    named: _DolbyEMetadata_CompressionProfile_Names
    column: _DolbyEMetadata_CompressionProfile_Columns
class _DolbyEMetadata_TimeCode(Structure[DolbyEMetadata.TimeCode]):
    no_timecode: int
    user_bits8: AnyField
    user_bits7: AnyField
    flag59: AnyField
    flag58: AnyField
    hours: AnyField
    user_bits6: AnyField
    user_bits5: AnyField
    flag43: AnyField
    minutes: AnyField
    user_bits4: AnyField
    user_bits3: AnyField
    flag27: AnyField
    seconds: AnyField
    user_bits2: AnyField
    user_bits1: AnyField
    color_frame: AnyField
    drop_frame: AnyField
    frames: AnyField
    def make(self, *params: object, user_bits8: int = ..., user_bits7: int = ..., flag59: int = ..., flag58: int = ..., hours: int = ..., user_bits6: int = ..., user_bits5: int = ..., flag43: int = ..., minutes: int = ..., user_bits4: int = ..., user_bits3: int = ..., flag27: int = ..., seconds: int = ..., user_bits2: int = ..., user_bits1: int = ..., color_frame: int = ..., drop_frame: int = ..., frames: int = ...) -> DolbyEMetadata.TimeCode: ...
class _DolbyEMetadata_Program(Structure[DolbyEMetadata.Program]):
    start_of_text: int
    end_of_text: int
    first_character: int
    last_character: int
    max_description: int
    description_text: AnyField
    bandwidth_id: Field[_DolbyEMetadata_Bandwidth_Codes]
    def make(self, *params: object, description_text: int = ..., bandwidth_id: int = ...) -> DolbyEMetadata.Program: ...
class _DolbyEMetadata_Channel(Structure[DolbyEMetadata.Channel]):
    known_revision: int
    unity_gain: int
    revision_id: AnyField
    bitpool_type: Field[_DolbyEMetadata_Bitpool_Codes]
    begin_gain: AnyField
    end_gain: AnyField
    def make(self, *params: object, revision_id: int = ..., bitpool_type: int = ..., begin_gain: int = ..., end_gain: int = ...) -> DolbyEMetadata.Channel: ...
class _DolbyEMetadata_Subsegment(Structure[DolbyEMetadata.Subsegment]):
    metadata_subsegment_id: Field[_DolbyEMetadata_SubsegmentId_Codes]
    metadata_subsegment_length: AnyField
    ac3: _DolbyEMetadata_Ac3Metadata
    unparsed: AnyField
    def make(self, *params: object, metadata_subsegment_id: int = ..., metadata_subsegment_length: int | None = ..., ac3: DolbyEMetadata.Ac3Metadata | None = ..., unparsed: BitRun | None = ...) -> DolbyEMetadata.Subsegment: ...
class _DolbyEMetadata_Ac3Metadata(Structure[DolbyEMetadata.Ac3Metadata]):
    programs: _DolbyEMetadata_Ac3Program
    additions: _DolbyEMetadata_Ac3Addition
    def make(self, *params: object, programs: list[DolbyEMetadata.Ac3Program] = ..., additions: list[DolbyEMetadata.Ac3Addition] = ...) -> DolbyEMetadata.Ac3Metadata: ...
class _DolbyEMetadata_Ac3Program(Structure[DolbyEMetadata.Ac3Program]):
    min_channels_with_lfe: int
    ac3_datarate: Field[_DolbyEMetadata_DataRate_Codes]
    ac3_bsmod: Field[_DolbyEMetadata_BitstreamMode_Codes]
    ac3_acmod: Field[_DolbyEMetadata_CodingMode_Codes]
    ac3_cmixlev: Field[_DolbyEMetadata_CentreMix_Codes]
    ac3_surmixlev: Field[_DolbyEMetadata_SurroundMix_Codes]
    ac3_dsurmod: Field[_DolbyEMetadata_Encoding_Codes]
    ac3_lfeon: AnyField
    ac3_dialnorm: AnyField
    ac3_langcode: AnyField
    ac3_langcod: AnyField
    ac3_audprodie: AnyField
    ac3_mixlevel: AnyField
    ac3_roomtyp: Field[_DolbyEMetadata_RoomType_Codes]
    ac3_copyrightb: AnyField
    ac3_origbs: AnyField
    ac3_xbsi1e: AnyField
    ac3_dmixmod: Field[_DolbyEMetadata_DownmixMode_Codes]
    ac3_ltrtcmixlev: Field[_DolbyEMetadata_MixLevel_Codes]
    ac3_ltrtsurmixlev: Field[_DolbyEMetadata_MixLevel_Codes]
    ac3_lorocmixlev: Field[_DolbyEMetadata_MixLevel_Codes]
    ac3_lorosurmixlev: Field[_DolbyEMetadata_MixLevel_Codes]
    ac3_xbsi2e: AnyField
    ac3_dsurexmod: Field[_DolbyEMetadata_Encoding_Codes]
    ac3_dheadphonmod: Field[_DolbyEMetadata_Encoding_Codes]
    ac3_adconvtyp: Field[_DolbyEMetadata_Converter_Codes]
    ac3_xbsi2: AnyField
    ac3_encinfo: AnyField
    ac3_timecod1e: AnyField
    ac3_timecod1: AnyField
    ac3_timecod2e: AnyField
    ac3_timecod2: AnyField
    ac3_hpfon: AnyField
    ac3_bwlpfon: AnyField
    ac3_lfelpfon: AnyField
    ac3_sur90on: AnyField
    ac3_suratton: AnyField
    ac3_rfpremphon: AnyField
    ac3_compre: AnyField
    ac3_compr1: Field[_DolbyEMetadata_CompressionProfile_Codes]
    ac3_dynrnge: AnyField
    ac3_dynrng1: Field[_DolbyEMetadata_CompressionProfile_Codes]
    ac3_dynrng2: AnyField
    ac3_dynrng3: AnyField
    ac3_dynrng4: AnyField
    def make(self, *params: object, ac3_datarate: int = ..., ac3_bsmod: int = ..., ac3_acmod: int = ..., ac3_cmixlev: int = ..., ac3_surmixlev: int = ..., ac3_dsurmod: int = ..., ac3_lfeon: int = ..., ac3_dialnorm: int = ..., ac3_langcode: int = ..., ac3_langcod: int = ..., ac3_audprodie: int = ..., ac3_mixlevel: int = ..., ac3_roomtyp: int = ..., ac3_copyrightb: int = ..., ac3_origbs: int = ..., ac3_xbsi1e: int | None = ..., ac3_dmixmod: int | None = ..., ac3_ltrtcmixlev: int | None = ..., ac3_ltrtsurmixlev: int | None = ..., ac3_lorocmixlev: int | None = ..., ac3_lorosurmixlev: int | None = ..., ac3_xbsi2e: int | None = ..., ac3_dsurexmod: int | None = ..., ac3_dheadphonmod: int | None = ..., ac3_adconvtyp: int | None = ..., ac3_xbsi2: int | None = ..., ac3_encinfo: int | None = ..., ac3_timecod1e: int | None = ..., ac3_timecod1: int | None = ..., ac3_timecod2e: int | None = ..., ac3_timecod2: int | None = ..., ac3_hpfon: int = ..., ac3_bwlpfon: int = ..., ac3_lfelpfon: int = ..., ac3_sur90on: int = ..., ac3_suratton: int = ..., ac3_rfpremphon: int = ..., ac3_compre: int = ..., ac3_compr1: int = ..., ac3_dynrnge: int = ..., ac3_dynrng1: int = ..., ac3_dynrng2: int = ..., ac3_dynrng3: int = ..., ac3_dynrng4: int = ...) -> DolbyEMetadata.Ac3Program: ...
class _DolbyEMetadata_Ac3Addition(Structure[DolbyEMetadata.Ac3Addition]):
    ac3_addbsie: AnyField
    ac3_addbsil: AnyField
    ac3_addbsi: AnyField
    def make(self, *params: object, ac3_addbsie: int = ..., ac3_addbsil: int | None = ..., ac3_addbsi: list[int] | None = ...) -> DolbyEMetadata.Ac3Addition: ...
class _DolbyEMetadata_types:
    time_code: _DolbyEMetadata_TimeCode
    program: _DolbyEMetadata_Program
    channel: _DolbyEMetadata_Channel
    subsegment: _DolbyEMetadata_Subsegment
    ac3_metadata: _DolbyEMetadata_Ac3Metadata
    ac3_program: _DolbyEMetadata_Ac3Program
    ac3_addition: _DolbyEMetadata_Ac3Addition
class _DolbyEMetadata_enums:
    configuration: _DolbyEMetadata_Configuration_Codes
    frame_rate: _DolbyEMetadata_FrameRate_Codes
    bandwidth: _DolbyEMetadata_Bandwidth_Codes
    bitpool: _DolbyEMetadata_Bitpool_Codes
    subsegment_id: _DolbyEMetadata_SubsegmentId_Codes
    data_rate: _DolbyEMetadata_DataRate_Codes
    bitstream_mode: _DolbyEMetadata_BitstreamMode_Codes
    coding_mode: _DolbyEMetadata_CodingMode_Codes
    centre_mix: _DolbyEMetadata_CentreMix_Codes
    surround_mix: _DolbyEMetadata_SurroundMix_Codes
    mix_level: _DolbyEMetadata_MixLevel_Codes
    encoding: _DolbyEMetadata_Encoding_Codes
    room_type: _DolbyEMetadata_RoomType_Codes
    downmix_mode: _DolbyEMetadata_DownmixMode_Codes
    converter: _DolbyEMetadata_Converter_Codes
    compression_profile: _DolbyEMetadata_CompressionProfile_Codes
class _DolbyEMetadata(Structure[DolbyEMetadata]):
    known_revision: int
    sample_rate: int
    metadata_revision_id: AnyField
    metadata_segment_size: AnyField
    program_config: Field[_DolbyEMetadata_Configuration_Codes]
    frame_rate_code: Field[_DolbyEMetadata_FrameRate_Codes]
    original_frame_rate_code: Field[_DolbyEMetadata_FrameRate_Codes]
    frame_count: AnyField
    smpte_time_code: _DolbyEMetadata_TimeCode
    metadata_reserved_bits: AnyField
    channel_subsegment_size: AnyField
    metadata_extension_segment_size: AnyField
    meter_segment_size: AnyField
    programs: _DolbyEMetadata_Program
    channels: _DolbyEMetadata_Channel
    subsegments: _DolbyEMetadata_Subsegment
    reserved_metadata_bits: AnyField
    metadata_crc: AnyField
    types: _DolbyEMetadata_types
    enums: _DolbyEMetadata_enums
    def make(self, *params: object, metadata_revision_id: int = ..., metadata_segment_size: int = ..., program_config: int = ..., frame_rate_code: int = ..., original_frame_rate_code: int = ..., frame_count: int = ..., smpte_time_code: DolbyEMetadata.TimeCode = ..., metadata_reserved_bits: int = ..., channel_subsegment_size: list[int] = ..., metadata_extension_segment_size: int | None = ..., meter_segment_size: int = ..., programs: list[DolbyEMetadata.Program] = ..., channels: list[DolbyEMetadata.Channel] = ..., subsegments: list[DolbyEMetadata.Subsegment] = ..., reserved_metadata_bits: BitRun = ..., metadata_crc: int = ...) -> DolbyEMetadata: ...
dolby_e_metadata: _DolbyEMetadata

class DolbyEMetadataExtension:
    class Subsegment:
        num_programs: int
        start_bit: int
        named_metadata_extension_subsegment_id: int
        has_body: int
        is_ac3: int
        num_unparsed_bits: int
        end_bit: int
        metadata_extension_subsegment_id: int
        metadata_extension_subsegment_length: _Conditional[int]
        programs: _Conditional[list[DolbyEMetadataExtension.Ac3Program]]
        unparsed: _Conditional[BitRun]
    class Ac3Program:
        ac3_compr2_gain: float
        ac3_dynrng5_gain: float
        ac3_dynrng6_gain: float
        ac3_dynrng7_gain: float
        ac3_dynrng8_gain: float
        ac3_compr2: int
        ac3_dynrng5: int
        ac3_dynrng6: int
        ac3_dynrng7: int
        ac3_dynrng8: int
    bit_depth: int
    num_words: int
    num_programs: int
    num_reserved_bits: int
    subsegments: list[DolbyEMetadataExtension.Subsegment]
    reserved_metadata_extension_bits: BitRun
    metadata_extension_crc: int
class _DolbyEMetadataExtension_SubsegmentId_Row(Code):
    ...
class _DolbyEMetadataExtension_SubsegmentId_Names:
    end: int
    ac3_xbsi: int
    ac3_no_xbsi: int
class _DolbyEMetadataExtension_SubsegmentId_Columns:
    ...
class _DolbyEMetadataExtension_SubsegmentId_Codes(Codes[_DolbyEMetadataExtension_SubsegmentId_Row]):
    named: _DolbyEMetadataExtension_SubsegmentId_Names
    column: _DolbyEMetadataExtension_SubsegmentId_Columns
class _DolbyEMetadataExtension_Subsegment(Structure[DolbyEMetadataExtension.Subsegment]):
    metadata_extension_subsegment_id: Field[_DolbyEMetadataExtension_SubsegmentId_Codes]
    metadata_extension_subsegment_length: AnyField
    programs: _DolbyEMetadataExtension_Ac3Program
    unparsed: AnyField
    def make(self, *params: object, metadata_extension_subsegment_id: int = ..., metadata_extension_subsegment_length: int | None = ..., programs: list[DolbyEMetadataExtension.Ac3Program] | None = ..., unparsed: BitRun | None = ...) -> DolbyEMetadataExtension.Subsegment: ...
class _DolbyEMetadataExtension_Ac3Program(Structure[DolbyEMetadataExtension.Ac3Program]):
    ac3_compr2: AnyField
    ac3_dynrng5: AnyField
    ac3_dynrng6: AnyField
    ac3_dynrng7: AnyField
    ac3_dynrng8: AnyField
    def make(self, *params: object, ac3_compr2: int = ..., ac3_dynrng5: int = ..., ac3_dynrng6: int = ..., ac3_dynrng7: int = ..., ac3_dynrng8: int = ...) -> DolbyEMetadataExtension.Ac3Program: ...
class _DolbyEMetadataExtension_types:
    subsegment: _DolbyEMetadataExtension_Subsegment
    ac3_program: _DolbyEMetadataExtension_Ac3Program
class _DolbyEMetadataExtension_enums:
    subsegment_id: _DolbyEMetadataExtension_SubsegmentId_Codes
class _DolbyEMetadataExtension(Structure[DolbyEMetadataExtension]):
    subsegments: _DolbyEMetadataExtension_Subsegment
    reserved_metadata_extension_bits: AnyField
    metadata_extension_crc: AnyField
    types: _DolbyEMetadataExtension_types
    enums: _DolbyEMetadataExtension_enums
    def make(self, *params: object, subsegments: list[DolbyEMetadataExtension.Subsegment] = ..., reserved_metadata_extension_bits: BitRun = ..., metadata_extension_crc: int = ...) -> DolbyEMetadataExtension: ...
dolby_e_metadata_extension: _DolbyEMetadataExtension

class DolbyEStoredFrame:
    class Key:
        bit_depth: int
        has_lead: int
        key_present: int
        leaves_lead: int
        turned: int
        pattern: int
        lead: _Conditional[int]
        word: _Conditional[int]
    class MetadataHolder:
        bit_depth: int
        has_lead: int
        lead: _Conditional[int]
        segment: DolbyEMetadata
    class ExtensionHolder:
        bit_depth: int
        has_lead: int
        num_words: int
        num_programs: int
        lead: _Conditional[int]
        segment: DolbyEMetadataExtension
    class MeterHolder:
        bit_depth: int
        has_lead: int
        num_words: int
        num_channels: int
        lead: _Conditional[int]
        segment: DolbyEFrame.Meters
    sync_peek: int
    metadata_key: DolbyEStoredFrame.Key
    metadata_bytes: DolbyEStoredFrame.MetadataHolder
    metadata_extension_key: DolbyEStoredFrame.Key | None
    metadata_extension_bytes: DolbyEStoredFrame.ExtensionHolder | None
    meter_key: DolbyEStoredFrame.Key | None
    meter_bytes: DolbyEStoredFrame.MeterHolder | None
    bit_depth: int
    key_present: int
    key_words: int
    metadata_words: int
    audio_words: int
    metadata_start: int
    metadata_segment: int
    metadata_extension_start: int
    metadata_extension_segment: int
    meter_start: int
    meter_segment: int
    opening: list[int]
class _DolbyEStoredFrame_Key(Structure[DolbyEStoredFrame.Key]):
    lead: AnyField
    word: AnyField
    def make(self, *params: object, lead: int | None = ..., word: int | None = ...) -> DolbyEStoredFrame.Key: ...
class _DolbyEStoredFrame_MetadataHolder(Structure[DolbyEStoredFrame.MetadataHolder]):
    lead: AnyField
    segment: _DolbyEMetadata
    def make(self, *params: object, lead: int | None = ..., segment: DolbyEMetadata = ...) -> DolbyEStoredFrame.MetadataHolder: ...
class _DolbyEStoredFrame_ExtensionHolder(Structure[DolbyEStoredFrame.ExtensionHolder]):
    lead: AnyField
    segment: _DolbyEMetadataExtension
    def make(self, *params: object, lead: int | None = ..., segment: DolbyEMetadataExtension = ...) -> DolbyEStoredFrame.ExtensionHolder: ...
class _DolbyEStoredFrame_MeterHolder(Structure[DolbyEStoredFrame.MeterHolder]):
    lead: AnyField
    segment: _DolbyEFrame_Meters
    def make(self, *params: object, lead: int | None = ..., segment: DolbyEFrame.Meters = ...) -> DolbyEStoredFrame.MeterHolder: ...
class _DolbyEStoredFrame_types:
    key: _DolbyEStoredFrame_Key
    metadata_holder: _DolbyEStoredFrame_MetadataHolder
    extension_holder: _DolbyEStoredFrame_ExtensionHolder
    meter_holder: _DolbyEStoredFrame_MeterHolder
class _DolbyEStoredFrame_enums:
    ...
class _DolbyEStoredFrame(Structure[DolbyEStoredFrame]):
    metadata_start: int
    opening: AnyField
    types: _DolbyEStoredFrame_types
    enums: _DolbyEStoredFrame_enums
    def make(self, *params: object, sync_peek: int = ..., metadata_key: int = ..., metadata_bytes: int = ..., metadata_extension_key: int = ..., metadata_extension_bytes: int = ..., meter_key: int = ..., meter_bytes: int = ..., opening: list[int] = ...) -> DolbyEStoredFrame: ...
dolby_e_stored_frame: _DolbyEStoredFrame

class DtsAccessUnit:
    class CoreFrame:
        header: DtsCoreHeader
        audio: bytes
    class ExtensionFrame:
        header: DtsExtensionHeader
        audio: bytes
    len_alignment: int
    first_word: int
    core: _Conditional[DtsAccessUnit.CoreFrame]
    alignment: bytes
    extensions: list[DtsAccessUnit.ExtensionFrame]
class DtsAccessUnitFields:
    @property
    def len_alignment(self) -> int:
        ...
    @property
    def first_word(self) -> int:
        ...
    @property
    def core(self) -> DtsAccessUnit.CoreFrame | None:
        'The frame of the core substream.'
    @property
    def alignment(self) -> bytes:
        'Brings an extension to a multiple of four bytes, in streams that do so.'
    @property
    def extensions(self) -> list[DtsAccessUnit.ExtensionFrame]:
        'The frames of the extension substreams.'
class _DtsAccessUnit_CoreFrame(Structure[DtsAccessUnit.CoreFrame]):
    header: _DtsCoreHeader
    audio: AnyField
    def make(self, *params: object, header: DtsCoreHeader = ..., audio: bytes = ...) -> DtsAccessUnit.CoreFrame: ...
class _DtsAccessUnit_ExtensionFrame(Structure[DtsAccessUnit.ExtensionFrame]):
    header: _DtsExtensionHeader
    audio: AnyField
    def make(self, *params: object, header: DtsExtensionHeader = ..., audio: bytes = ...) -> DtsAccessUnit.ExtensionFrame: ...
class _DtsAccessUnit_types:
    core_frame: _DtsAccessUnit_CoreFrame
    extension_frame: _DtsAccessUnit_ExtensionFrame
class _DtsAccessUnit_enums:
    ...
class _DtsAccessUnit(Structure[DtsAccessUnit]):
    core: _DtsAccessUnit_CoreFrame
    alignment: AnyField
    extensions: _DtsAccessUnit_ExtensionFrame
    types: _DtsAccessUnit_types
    enums: _DtsAccessUnit_enums
    def make(self, *params: object, first_word: int = ..., core: DtsAccessUnit.CoreFrame | None = ..., alignment: bytes = ..., extensions: list[DtsAccessUnit.ExtensionFrame] = ...) -> DtsAccessUnit: ...
dts_access_unit: _DtsAccessUnit

class DtsBuffers:
    transport_buffer_size: int
class _DtsBuffers_BufferModel_Row(Code):
    size: int
    rate: int
class _DtsBuffers_BufferModel_Names:
    core: int
    lossless: int
    other: int
class _DtsBuffers_BufferModel_Columns:
    size: Cells[int]
    rate: Cells[int]
class _DtsBuffers_BufferModel_Codes(Codes[_DtsBuffers_BufferModel_Row]):
    named: _DtsBuffers_BufferModel_Names
    column: _DtsBuffers_BufferModel_Columns
class _DtsBuffers_types:
    ...
class _DtsBuffers_enums:
    buffer_model: _DtsBuffers_BufferModel_Codes
class _DtsBuffers(Structure[DtsBuffers]):
    transport_buffer_size: int
    types: _DtsBuffers_types
    enums: _DtsBuffers_enums
    def make(self, *params: object) -> DtsBuffers: ...
dts_buffers: _DtsBuffers

class DtsCodes:
    ...
class _DtsCodes_SamplingFrequency_Row(Code):
    value: int
    core: bool | None
class _DtsCodes_SamplingFrequency_Names:
    hz_8000: int
    hz_16000: int
    hz_32000: int
    hz_64000: int
    hz_128000: int
    hz_22050: int
    hz_44100: int
    hz_88200: int
    hz_176400: int
    hz_352800: int
    hz_12000: int
    hz_24000: int
    hz_48000: int
    hz_96000: int
    hz_192000: int
    hz_384000: int
class _DtsCodes_SamplingFrequency_Columns:
    value: Cells[int]
    core: Cells[bool]
class _DtsCodes_SamplingFrequency_Codes(Codes[_DtsCodes_SamplingFrequency_Row]):
    named: _DtsCodes_SamplingFrequency_Names
    column: _DtsCodes_SamplingFrequency_Columns
class _DtsCodes_ChannelArrangement_Row(Code):
    channels: list[str]
class _DtsCodes_ChannelArrangement_Names:
    mono: int
    dual_mono: int
    stereo: int
    sum_difference: int
    left_right_total: int
    mode_3_0: int
    mode_2_1: int
    mode_3_1: int
    mode_2_2: int
    mode_3_2: int
class _DtsCodes_ChannelArrangement_Columns:
    channels: Cells[list[str]]
class _DtsCodes_ChannelArrangement_Codes(Codes[_DtsCodes_ChannelArrangement_Row]):
    named: _DtsCodes_ChannelArrangement_Names
    column: _DtsCodes_ChannelArrangement_Columns
class _DtsCodes_NominalRate_Row(Code):
    value: int | None
class _DtsCodes_NominalRate_Names:
    kbps_32: int
    kbps_56: int
    kbps_64: int
    kbps_96: int
    kbps_112: int
    kbps_128: int
    kbps_192: int
    kbps_224: int
    kbps_256: int
    kbps_320: int
    kbps_384: int
    kbps_448: int
    kbps_512: int
    kbps_576: int
    kbps_640: int
    kbps_768: int
    kbps_960: int
    kbps_1024: int
    kbps_1152: int
    kbps_1280: int
    kbps_1344: int
    kbps_1408: int
    kbps_1411_2: int
    kbps_1472: int
    kbps_1536: int
    open_rate: int
class _DtsCodes_NominalRate_Columns:
    value: Cells[int]
class _DtsCodes_NominalRate_Codes(Codes[_DtsCodes_NominalRate_Row]):
    named: _DtsCodes_NominalRate_Names
    column: _DtsCodes_NominalRate_Columns
class _DtsCodes_types:
    ...
class _DtsCodes_enums:
    sampling_frequency: _DtsCodes_SamplingFrequency_Codes
    channel_arrangement: _DtsCodes_ChannelArrangement_Codes
    nominal_rate: _DtsCodes_NominalRate_Codes
class _DtsCodes(Structure[DtsCodes]):
    types: _DtsCodes_types
    enums: _DtsCodes_enums
    def make(self, *params: object) -> DtsCodes: ...
dts_codes: _DtsCodes

class DtsComponentType:
    reserved: int
    full_service: int
    service_type: int
    number_of_channels: int
class _DtsComponentType_Service_Row(Code):
    full_service: int | None
    number_of_channels: int | None
class _DtsComponentType_Service_Names:
    complete_main: int
    music_and_effects: int
    visually_impaired: int
    hearing_impaired: int
    dialogue: int
    commentary: int
    emergency: int
    voiceover: int
class _DtsComponentType_Service_Columns:
    full_service: Cells[int]
    number_of_channels: Cells[int]
class _DtsComponentType_Service_Codes(Codes[_DtsComponentType_Service_Row]):
    named: _DtsComponentType_Service_Names
    column: _DtsComponentType_Service_Columns
class _DtsComponentType_Channels_Row(Code):
    least: int
    most: int | None
class _DtsComponentType_Channels_Names:
    mono: int
    headphones: int
    stereo: int
    matrix: int
    multichannel: int
class _DtsComponentType_Channels_Columns:
    least: Cells[int]
    most: Cells[int]
class _DtsComponentType_Channels_Codes(Codes[_DtsComponentType_Channels_Row]):
    named: _DtsComponentType_Channels_Names
    column: _DtsComponentType_Channels_Columns
class _DtsComponentType_types:
    ...
class _DtsComponentType_enums:
    service: _DtsComponentType_Service_Codes
    channels: _DtsComponentType_Channels_Codes
class _DtsComponentType(Structure[DtsComponentType]):
    reserved: AnyField
    full_service: AnyField
    service_type: Field[_DtsComponentType_Service_Codes]
    number_of_channels: Field[_DtsComponentType_Channels_Codes]
    types: _DtsComponentType_types
    enums: _DtsComponentType_enums
    def make(self, *params: object, reserved: int = ..., full_service: int = ..., service_type: int = ..., number_of_channels: int = ...) -> DtsComponentType: ...
dts_component_type: _DtsComponentType

class DtsCoreHeader:
    class SourceInfo:
        pcmr_value: int | None
        subfs_value: int
        pchs_value: int
        filts: int
        vernum: int
        chist: int
        pcmr: int
        sumf: int
        sums: int
        dialnorm: int
        subfs: int
        pchs: int
        first_audio_bit: int
    min_fsize: int
    min_nblks: int
    extension_alignment: int
    pcm_bytes_per_sample: int
    narrow_word_bits: int
    len_header: int
    deficit_samples_value: int
    nblks_value: int
    fsize_value: int
    amode_channels: str | None
    sfreq_value: int | None
    rate_value: int | None
    ext_audio_id_channels: str | None
    lff_channels: str | None
    sync: int
    ftype: int
    deficit_samples: int
    cpf: int
    nblks: int
    fsize: int
    amode: int
    sfreq: int
    rate: int
    fixed_bit: int
    dynf: int
    timef: int
    auxf: int
    hdcd: int
    ext_audio_id: int
    ext_audio: int
    aspf: int
    lff: int
    hflag: int
    hcrc: _Conditional[int]
    source: DtsCoreHeader.SourceInfo
class _DtsCoreHeader_SampleRate_Row(Code):
    value: int
class _DtsCoreHeader_SampleRate_Names:
    hz_8000: int
    hz_16000: int
    hz_32000: int
    hz_11025: int
    hz_22050: int
    hz_44100: int
    hz_12000: int
    hz_24000: int
    hz_48000: int
class _DtsCoreHeader_SampleRate_Columns:
    value: Cells[int]
class _DtsCoreHeader_SampleRate_Codes(Codes[_DtsCoreHeader_SampleRate_Row]):
    named: _DtsCoreHeader_SampleRate_Names
    column: _DtsCoreHeader_SampleRate_Columns
class _DtsCoreHeader_CoreExtension_Row(Code):
    channels: list[str] | None
    factor: int | None
class _DtsCoreHeader_CoreExtension_Names:
    xch: int
    x96: int
    xxch: int
class _DtsCoreHeader_CoreExtension_Columns:
    channels: Cells[list[str]]
    factor: Cells[int]
class _DtsCoreHeader_CoreExtension_Codes(Codes[_DtsCoreHeader_CoreExtension_Row]):
    named: _DtsCoreHeader_CoreExtension_Names
    column: _DtsCoreHeader_CoreExtension_Columns
class _DtsCoreHeader_Lfe_Row(Code):
    channels: list[str] | None
class _DtsCoreHeader_Lfe_Names:
    absent: int
    interpolated_128: int
    interpolated_64: int
class _DtsCoreHeader_Lfe_Columns:
    channels: Cells[list[str]]
class _DtsCoreHeader_Lfe_Codes(Codes[_DtsCoreHeader_Lfe_Row]):
    named: _DtsCoreHeader_Lfe_Names
    column: _DtsCoreHeader_Lfe_Columns
class _DtsCoreHeader_SourceResolution_Row(Code):
    value: int
    es: bool | None
class _DtsCoreHeader_SourceResolution_Names:
    bits_16: int
    bits_16_es: int
    bits_20: int
    bits_20_es: int
    bits_24_es: int
    bits_24: int
class _DtsCoreHeader_SourceResolution_Columns:
    value: Cells[int]
    es: Cells[bool]
class _DtsCoreHeader_SourceResolution_Codes(Codes[_DtsCoreHeader_SourceResolution_Row]):
    named: _DtsCoreHeader_SourceResolution_Names
    column: _DtsCoreHeader_SourceResolution_Columns
class _DtsCoreHeader_SourceInfo(Structure[DtsCoreHeader.SourceInfo]):
    filts: AnyField
    vernum: AnyField
    chist: AnyField
    pcmr: Field[_DtsCoreHeader_SourceResolution_Codes]
    sumf: AnyField
    sums: AnyField
    dialnorm: AnyField
    subfs: AnyField
    pchs: AnyField
    first_audio_bit: AnyField
    def make(self, *params: object, filts: int = ..., vernum: int = ..., chist: int = ..., pcmr: int = ..., sumf: int = ..., sums: int = ..., dialnorm: int = ..., subfs: int = ..., pchs: int = ..., first_audio_bit: int = ...) -> DtsCoreHeader.SourceInfo: ...
class _DtsCoreHeader_types:
    source_info: _DtsCoreHeader_SourceInfo
class _DtsCoreHeader_enums:
    sample_rate: _DtsCoreHeader_SampleRate_Codes
    core_extension: _DtsCoreHeader_CoreExtension_Codes
    lfe: _DtsCoreHeader_Lfe_Codes
    source_resolution: _DtsCoreHeader_SourceResolution_Codes
class _DtsCoreHeader(Structure[DtsCoreHeader]):
    min_fsize: int
    min_nblks: int
    extension_alignment: int
    pcm_bytes_per_sample: int
    narrow_word_bits: int
    sync: AnyField
    ftype: AnyField
    deficit_samples: AnyField
    cpf: AnyField
    nblks: AnyField
    fsize: AnyField
    amode: Field[_DtsCodes_ChannelArrangement_Codes]
    sfreq: Field[_DtsCoreHeader_SampleRate_Codes]
    rate: Field[_DtsCodes_NominalRate_Codes]
    fixed_bit: AnyField
    dynf: AnyField
    timef: AnyField
    auxf: AnyField
    hdcd: AnyField
    ext_audio_id: Field[_DtsCoreHeader_CoreExtension_Codes]
    ext_audio: AnyField
    aspf: AnyField
    lff: Field[_DtsCoreHeader_Lfe_Codes]
    hflag: AnyField
    hcrc: AnyField
    source: _DtsCoreHeader_SourceInfo
    types: _DtsCoreHeader_types
    enums: _DtsCoreHeader_enums
    def make(self, *params: object, sync: int = ..., ftype: int = ..., deficit_samples: int = ..., cpf: int = ..., nblks: int = ..., fsize: int = ..., amode: int = ..., sfreq: int = ..., rate: int = ..., fixed_bit: int = ..., dynf: int = ..., timef: int = ..., auxf: int = ..., hdcd: int = ..., ext_audio_id: int = ..., ext_audio: int = ..., aspf: int = ..., lff: int = ..., hflag: int = ..., hcrc: int | None = ..., source: DtsCoreHeader.SourceInfo = ...) -> DtsCoreHeader: ...
dts_core_header: _DtsCoreHeader

class DtsExtensionHeader:
    class ShortSizeFields:
        nu_ext_ss_header_size_value: int
        nu_ext_ss_fsize_value: int
        nu_ext_ss_header_size: int
        nu_ext_ss_fsize: int
    class LongSizeFields:
        nu_ext_ss_header_size_value: int
        nu_ext_ss_fsize_value: int
        nu_ext_ss_header_size: int
        nu_ext_ss_fsize: int
    class StaticInfo:
        num_substreams: int
        named_nu_ref_clock_code: int
        num_mix_configs: int
        num_bits: int
        nu_ref_clock_code_value: int | None
        nu_ex_ss_frame_duration_code_value: int
        nu_num_audio_presnt_value: int
        nu_num_assets_value: int
        nu_ref_clock_code: int
        nu_ex_ss_frame_duration_code: int
        b_time_stamp_flag: int
        nu_time_stamp: _Conditional[int]
        n_lsb: _Conditional[int]
        nu_num_audio_presnt: int
        nu_num_assets: int
        nu_active_ex_ss_mask: list[VarUint]
        presentations: list[DtsExtensionHeader.Presentation]
        b_mix_metadata_enbl: int
        mixing: _Conditional[DtsExtensionHeader.MixerOutputs]
    class Presentation:
        num_bits_before: int
        substream_mask: int
        num_active: int
        num_bits_so_far: int
        nu_active_asset_mask: list[int]
    class MixerOutputs:
        channel_counts: int
        num_bits: int
        nu_bits_4_mix_out_mask_value: int
        nu_num_mix_out_configs_value: int
        nu_mix_metadata_adj_level: int
        nu_bits_4_mix_out_mask: int
        nu_num_mix_out_configs: int
        nu_mix_out_ch_mask: list[DtsExtensionHeader.SpeakerMask]
    class SpeakerMask:
        num_bits: int
        one_bit_each: int
        pair_counts: int
        nibble_counts: int
        num_channels: int
        speakers_channels: str
        speakers: VarUint
    class AssetDescriptor:
        num_bits_before: int
        has_static_fields: int
        num_size_bits: int
        num_mix_configs: int
        mix_channel_counts: int
        named_nu_coding_mode: int
        has_stereo: int
        has_mixing: int
        has_xll: int
        num_coding_bits: int
        num_spare_bits: int
        num_bits_so_far: int
        nu_asset_descript_fsize_value: int
        nu_dial_norm_code_value: int | None
        nu_asset_descript_fsize: int
        nu_asset_index: int
        format: _Conditional[DtsExtensionHeader.AssetFormat]
        b_drc_coef_present: int
        nu_drc_code: _Conditional[int]
        b_dial_norm_present: int
        nu_dial_norm_code: _Conditional[int]
        nu_drc_2_ch_dmix_code: _Conditional[int]
        b_mix_metadata_present: _Conditional[int]
        mixing: _Conditional[DtsExtensionHeader.AssetMixing]
        nu_coding_mode: int
        components: _Conditional[DtsExtensionHeader.Components]
        xll: _Conditional[DtsExtensionHeader.XllInfo]
        lbr: _Conditional[DtsExtensionHeader.ComponentInfo]
        auxiliary: _Conditional[DtsExtensionHeader.AuxiliaryInfo]
        nu_dts_hd_stream_id: _Conditional[int]
        reserved: BitRun
    class AssetFormat:
        has_stereo: int
        has_six: int
        num_decoded_channels: int
        num_bits: int
        nu_info_text_byte_size_value: int | None
        nu_bit_resolution_value: int
        nu_max_sample_rate_value: int | None
        nu_total_num_chs_value: int
        nu_representation_type_channels: str | None
        b_asset_type_descr_present: int
        nu_asset_type_descriptor: _Conditional[int]
        b_language_descr_present: int
        language_descriptor: _Conditional[int]
        b_info_text_present: int
        nu_info_text_byte_size: _Conditional[int]
        info_text_string: _Conditional[list[int]]
        nu_bit_resolution: int
        nu_max_sample_rate: int
        nu_total_num_chs: int
        b_one_2_one_map_channels_2_speakers: int
        speaker_map: _Conditional[DtsExtensionHeader.SpeakerMap]
        nu_representation_type: _Conditional[int]
    class SpeakerMap:
        num_channels: int
        has_stereo: int
        has_six: int
        num_mask_bits: int
        num_bits: int
        nu_num_bits_4_sa_mask_value: int | None
        nu_spkr_activity_mask_channels: str | None
        b_embedded_stereo_flag: _Conditional[int]
        b_embedded_six_ch_flag: _Conditional[int]
        b_spkr_mask_enabled: int
        nu_num_bits_4_sa_mask: _Conditional[int]
        nu_spkr_activity_mask: _Conditional[VarUint]
        nu_num_spkr_remap_sets: int
        nu_stndr_spkr_layout_mask: list[DtsExtensionHeader.SpeakerMask]
        remap_sets: list[DtsExtensionHeader.RemapSet]
    class RemapSet:
        num_bits_before: int
        num_speakers: int
        num_bits_so_far: int
        nu_num_dec_ch_4_remap_value: int
        nu_num_dec_ch_4_remap: int
        feeds: list[DtsExtensionHeader.Coefficients]
    class Coefficients:
        num_bits_before: int
        num_mask_bits: int
        num_code_bits: int
        pair_counts: int
        nibble_counts: int
        num_gain_codes: int
        num_bits_so_far: int
        channel_mask: VarUint
        gain_codes: list[VarUint]
    class AssetMixing:
        num_configs: int
        mix_channel_counts: int
        num_channels: int
        num_scale_codes: int
        num_bits: int
        b_external_mix_flag: int
        nu_post_mix_gain_adj_code: int
        nu_control_mixer_drc: int
        nu_limit_4_embedded_drc: _Conditional[int]
        nu_custom_drc_code: _Conditional[int]
        b_enbl_per_ch_main_audio_scale: int
        nu_main_audio_scale_code: list[int]
        feeds: list[DtsExtensionHeader.Coefficients]
    class Components:
        num_size_bits: int
        has_xll: int
        num_bits: int
        nu_core_extension_mask_channels: str
        nu_ex_ss_xbr_fsize_value: int | None
        nu_ex_ss_xxch_fsize_value: int | None
        nu_ex_ss_x96_fsize_value: int | None
        nu_core_extension_mask: int
        core: _Conditional[DtsExtensionHeader.ComponentInfo]
        nu_ex_ss_xbr_fsize: _Conditional[int]
        nu_ex_ss_xxch_fsize: _Conditional[int]
        nu_ex_ss_x96_fsize: _Conditional[int]
        lbr: _Conditional[DtsExtensionHeader.ComponentInfo]
        xll: _Conditional[DtsExtensionHeader.XllInfo]
        reserved_1: _Conditional[int]
        reserved_2: _Conditional[int]
    class ComponentInfo:
        num_bits: int
        fsize_value: int
        fsize: int
        sync_present: int
        sync_distance: _Conditional[int]
    class XllInfo:
        num_size_bits: int
        num_bits: int
        nu_ex_ss_xll_fsize_value: int
        nu_peak_br_cntrl_buff_sz_kb_value: int | None
        nu_bits_init_dec_dly_value: int | None
        nu_ex_ss_xll_fsize: VarUint
        b_ex_ss_xll_sync_present: int
        nu_peak_br_cntrl_buff_sz_kb: _Conditional[int]
        nu_bits_init_dec_dly: _Conditional[int]
        nu_init_ll_dec_dly_frames: _Conditional[VarUint]
        nu_ex_ss_xll_sync_offset: _Conditional[VarUint]
    class AuxiliaryInfo:
        num_bits: int
        nu_ex_ss_aux_fsize_value: int
        nu_ex_ss_aux_fsize: int
        nu_aux_codec_id: int
        b_ex_ss_aux_sync_present: int
        nu_ex_ss_aux_sync_dist_in_frames: _Conditional[int]
    len_header: int
    len_frame: int
    num_size_bits: int
    num_assets: int
    num_mix_configs: int
    mix_channel_counts: int
    num_spare_bits: int
    nu_asset_fsize_value: list[int]
    sync: int
    user_defined_bits: int
    n_ext_ss_index: int
    b_header_size_type: int
    short_sizes: _Conditional[DtsExtensionHeader.ShortSizeFields]
    long_sizes: _Conditional[DtsExtensionHeader.LongSizeFields]
    b_static_fields_present: int
    static_fields: _Conditional[DtsExtensionHeader.StaticInfo]
    nu_asset_fsize: list[VarUint]
    assets: list[DtsExtensionHeader.AssetDescriptor]
    reserved: BitRun
    crc: int
class _DtsExtensionHeader_ReferenceClock_Row(Code):
    value: int
class _DtsExtensionHeader_ReferenceClock_Names:
    hz_32000: int
    hz_44100: int
    hz_48000: int
class _DtsExtensionHeader_ReferenceClock_Columns:
    value: Cells[int]
class _DtsExtensionHeader_ReferenceClock_Codes(Codes[_DtsExtensionHeader_ReferenceClock_Row]):
    named: _DtsExtensionHeader_ReferenceClock_Names
    column: _DtsExtensionHeader_ReferenceClock_Columns
class _DtsExtensionHeader_CodingMode_Row(Code):
    mask: int | None
class _DtsExtensionHeader_CodingMode_Names:
    components: int
    lossless: int
    low_bit_rate: int
    auxiliary: int
class _DtsExtensionHeader_CodingMode_Columns:
    mask: Cells[int]
class _DtsExtensionHeader_CodingMode_Codes(Codes[_DtsExtensionHeader_CodingMode_Row]):
    named: _DtsExtensionHeader_CodingMode_Names
    column: _DtsExtensionHeader_CodingMode_Columns
class _DtsExtensionHeader_Component_Row(Code):
    channels: list[str]
class _DtsExtensionHeader_Component_Names:
    core: int
    core_xxch: int
    core_x96: int
    core_xch: int
    ext_core: int
    ext_xbr: int
    ext_xxch: int
    ext_x96: int
    ext_lbr: int
    ext_xll: int
class _DtsExtensionHeader_Component_Columns:
    channels: Cells[list[str]]
class _DtsExtensionHeader_Component_Codes(Codes[_DtsExtensionHeader_Component_Row]):
    named: _DtsExtensionHeader_Component_Names
    column: _DtsExtensionHeader_Component_Columns
class _DtsExtensionHeader_Profile_Row(Code):
    components: list[str]
class _DtsExtensionHeader_Profile_Names:
    master_audio: int
    express: int
    high_resolution: int
    x96: int
    es: int
    core: int
class _DtsExtensionHeader_Profile_Columns:
    components: Cells[list[str]]
class _DtsExtensionHeader_Profile_Codes(Codes[_DtsExtensionHeader_Profile_Row]):
    named: _DtsExtensionHeader_Profile_Names
    column: _DtsExtensionHeader_Profile_Columns
class _DtsExtensionHeader_Representation_Row(Code):
    channels: list[str]
class _DtsExtensionHeader_Representation_Names:
    left_right_total: int
    headphones: int
class _DtsExtensionHeader_Representation_Columns:
    channels: Cells[list[str]]
class _DtsExtensionHeader_Representation_Codes(Codes[_DtsExtensionHeader_Representation_Row]):
    named: _DtsExtensionHeader_Representation_Names
    column: _DtsExtensionHeader_Representation_Columns
class _DtsExtensionHeader_SpeakerActivity_Row(Code):
    channels: list[str]
    lfe: bool | None
class _DtsExtensionHeader_SpeakerActivity_Names:
    c: int
    l_r: int
    ls_rs: int
    lfe: int
    cs: int
    lh_rh: int
    lsr_rsr: int
    ch: int
    oh: int
    lc_rc: int
    lw_rw: int
    lss_rss: int
    lfe2: int
    lhs_rhs: int
    chr: int
    lhr_rhr: int
class _DtsExtensionHeader_SpeakerActivity_Columns:
    channels: Cells[list[str]]
    lfe: Cells[bool]
class _DtsExtensionHeader_SpeakerActivity_Codes(Codes[_DtsExtensionHeader_SpeakerActivity_Row]):
    named: _DtsExtensionHeader_SpeakerActivity_Names
    column: _DtsExtensionHeader_SpeakerActivity_Columns
class _DtsExtensionHeader_ShortSizeFields(Structure[DtsExtensionHeader.ShortSizeFields]):
    nu_ext_ss_header_size: AnyField
    nu_ext_ss_fsize: AnyField
    def make(self, *params: object, nu_ext_ss_header_size: int = ..., nu_ext_ss_fsize: int = ...) -> DtsExtensionHeader.ShortSizeFields: ...
class _DtsExtensionHeader_LongSizeFields(Structure[DtsExtensionHeader.LongSizeFields]):
    nu_ext_ss_header_size: AnyField
    nu_ext_ss_fsize: AnyField
    def make(self, *params: object, nu_ext_ss_header_size: int = ..., nu_ext_ss_fsize: int = ...) -> DtsExtensionHeader.LongSizeFields: ...
class _DtsExtensionHeader_StaticInfo(Structure[DtsExtensionHeader.StaticInfo]):
    nu_ref_clock_code: Field[_DtsExtensionHeader_ReferenceClock_Codes]
    nu_ex_ss_frame_duration_code: AnyField
    b_time_stamp_flag: AnyField
    nu_time_stamp: AnyField
    n_lsb: AnyField
    nu_num_audio_presnt: AnyField
    nu_num_assets: AnyField
    nu_active_ex_ss_mask: AnyField
    presentations: _DtsExtensionHeader_Presentation
    b_mix_metadata_enbl: AnyField
    mixing: _DtsExtensionHeader_MixerOutputs
    def make(self, *params: object, nu_ref_clock_code: int = ..., nu_ex_ss_frame_duration_code: int = ..., b_time_stamp_flag: int = ..., nu_time_stamp: int | None = ..., n_lsb: int | None = ..., nu_num_audio_presnt: int = ..., nu_num_assets: int = ..., nu_active_ex_ss_mask: list[VarUint] = ..., presentations: list[DtsExtensionHeader.Presentation] = ..., b_mix_metadata_enbl: int = ..., mixing: DtsExtensionHeader.MixerOutputs | None = ...) -> DtsExtensionHeader.StaticInfo: ...
class _DtsExtensionHeader_Presentation(Structure[DtsExtensionHeader.Presentation]):
    nu_active_asset_mask: AnyField
    def make(self, *params: object, nu_active_asset_mask: list[int] = ...) -> DtsExtensionHeader.Presentation: ...
class _DtsExtensionHeader_MixerOutputs(Structure[DtsExtensionHeader.MixerOutputs]):
    nu_mix_metadata_adj_level: AnyField
    nu_bits_4_mix_out_mask: AnyField
    nu_num_mix_out_configs: AnyField
    nu_mix_out_ch_mask: _DtsExtensionHeader_SpeakerMask
    def make(self, *params: object, nu_mix_metadata_adj_level: int = ..., nu_bits_4_mix_out_mask: int = ..., nu_num_mix_out_configs: int = ..., nu_mix_out_ch_mask: list[DtsExtensionHeader.SpeakerMask] = ...) -> DtsExtensionHeader.MixerOutputs: ...
class _DtsExtensionHeader_SpeakerMask(Structure[DtsExtensionHeader.SpeakerMask]):
    speakers: Field[_DtsExtensionHeader_SpeakerActivity_Codes]
    def make(self, *params: object, speakers: VarUint = ...) -> DtsExtensionHeader.SpeakerMask: ...
class _DtsExtensionHeader_AssetDescriptor(Structure[DtsExtensionHeader.AssetDescriptor]):
    nu_asset_descript_fsize: AnyField
    nu_asset_index: AnyField
    format: _DtsExtensionHeader_AssetFormat
    b_drc_coef_present: AnyField
    nu_drc_code: AnyField
    b_dial_norm_present: AnyField
    nu_dial_norm_code: AnyField
    nu_drc_2_ch_dmix_code: AnyField
    b_mix_metadata_present: AnyField
    mixing: _DtsExtensionHeader_AssetMixing
    nu_coding_mode: Field[_DtsExtensionHeader_CodingMode_Codes]
    components: _DtsExtensionHeader_Components
    xll: _DtsExtensionHeader_XllInfo
    lbr: _DtsExtensionHeader_ComponentInfo
    auxiliary: _DtsExtensionHeader_AuxiliaryInfo
    nu_dts_hd_stream_id: AnyField
    reserved: AnyField
    def make(self, *params: object, nu_asset_descript_fsize: int = ..., nu_asset_index: int = ..., format: DtsExtensionHeader.AssetFormat | None = ..., b_drc_coef_present: int = ..., nu_drc_code: int | None = ..., b_dial_norm_present: int = ..., nu_dial_norm_code: int | None = ..., nu_drc_2_ch_dmix_code: int | None = ..., b_mix_metadata_present: int | None = ..., mixing: DtsExtensionHeader.AssetMixing | None = ..., nu_coding_mode: int = ..., components: DtsExtensionHeader.Components | None = ..., xll: DtsExtensionHeader.XllInfo | None = ..., lbr: DtsExtensionHeader.ComponentInfo | None = ..., auxiliary: DtsExtensionHeader.AuxiliaryInfo | None = ..., nu_dts_hd_stream_id: int | None = ..., reserved: BitRun = ...) -> DtsExtensionHeader.AssetDescriptor: ...
class _DtsExtensionHeader_AssetFormat(Structure[DtsExtensionHeader.AssetFormat]):
    b_asset_type_descr_present: AnyField
    nu_asset_type_descriptor: AnyField
    b_language_descr_present: AnyField
    language_descriptor: AnyField
    b_info_text_present: AnyField
    nu_info_text_byte_size: AnyField
    info_text_string: AnyField
    nu_bit_resolution: AnyField
    nu_max_sample_rate: Field[_DtsCodes_SamplingFrequency_Codes]
    nu_total_num_chs: AnyField
    b_one_2_one_map_channels_2_speakers: AnyField
    speaker_map: _DtsExtensionHeader_SpeakerMap
    nu_representation_type: Field[_DtsExtensionHeader_Representation_Codes]
    def make(self, *params: object, b_asset_type_descr_present: int = ..., nu_asset_type_descriptor: int | None = ..., b_language_descr_present: int = ..., language_descriptor: int | None = ..., b_info_text_present: int = ..., nu_info_text_byte_size: int | None = ..., info_text_string: list[int] | None = ..., nu_bit_resolution: int = ..., nu_max_sample_rate: int = ..., nu_total_num_chs: int = ..., b_one_2_one_map_channels_2_speakers: int = ..., speaker_map: DtsExtensionHeader.SpeakerMap | None = ..., nu_representation_type: int | None = ...) -> DtsExtensionHeader.AssetFormat: ...
class _DtsExtensionHeader_SpeakerMap(Structure[DtsExtensionHeader.SpeakerMap]):
    b_embedded_stereo_flag: AnyField
    b_embedded_six_ch_flag: AnyField
    b_spkr_mask_enabled: AnyField
    nu_num_bits_4_sa_mask: AnyField
    nu_spkr_activity_mask: Field[_DtsExtensionHeader_SpeakerActivity_Codes]
    nu_num_spkr_remap_sets: AnyField
    nu_stndr_spkr_layout_mask: _DtsExtensionHeader_SpeakerMask
    remap_sets: _DtsExtensionHeader_RemapSet
    def make(self, *params: object, b_embedded_stereo_flag: int | None = ..., b_embedded_six_ch_flag: int | None = ..., b_spkr_mask_enabled: int = ..., nu_num_bits_4_sa_mask: int | None = ..., nu_spkr_activity_mask: VarUint | None = ..., nu_num_spkr_remap_sets: int = ..., nu_stndr_spkr_layout_mask: list[DtsExtensionHeader.SpeakerMask] = ..., remap_sets: list[DtsExtensionHeader.RemapSet] = ...) -> DtsExtensionHeader.SpeakerMap: ...
class _DtsExtensionHeader_RemapSet(Structure[DtsExtensionHeader.RemapSet]):
    nu_num_dec_ch_4_remap: AnyField
    feeds: _DtsExtensionHeader_Coefficients
    def make(self, *params: object, nu_num_dec_ch_4_remap: int = ..., feeds: list[DtsExtensionHeader.Coefficients] = ...) -> DtsExtensionHeader.RemapSet: ...
class _DtsExtensionHeader_Coefficients(Structure[DtsExtensionHeader.Coefficients]):
    channel_mask: AnyField
    gain_codes: AnyField
    def make(self, *params: object, channel_mask: VarUint = ..., gain_codes: list[VarUint] = ...) -> DtsExtensionHeader.Coefficients: ...
class _DtsExtensionHeader_AssetMixing(Structure[DtsExtensionHeader.AssetMixing]):
    b_external_mix_flag: AnyField
    nu_post_mix_gain_adj_code: AnyField
    nu_control_mixer_drc: AnyField
    nu_limit_4_embedded_drc: AnyField
    nu_custom_drc_code: AnyField
    b_enbl_per_ch_main_audio_scale: AnyField
    nu_main_audio_scale_code: AnyField
    feeds: _DtsExtensionHeader_Coefficients
    def make(self, *params: object, b_external_mix_flag: int = ..., nu_post_mix_gain_adj_code: int = ..., nu_control_mixer_drc: int = ..., nu_limit_4_embedded_drc: int | None = ..., nu_custom_drc_code: int | None = ..., b_enbl_per_ch_main_audio_scale: int = ..., nu_main_audio_scale_code: list[int] = ..., feeds: list[DtsExtensionHeader.Coefficients] = ...) -> DtsExtensionHeader.AssetMixing: ...
class _DtsExtensionHeader_Components(Structure[DtsExtensionHeader.Components]):
    nu_core_extension_mask: Field[_DtsExtensionHeader_Component_Codes]
    core: _DtsExtensionHeader_ComponentInfo
    nu_ex_ss_xbr_fsize: AnyField
    nu_ex_ss_xxch_fsize: AnyField
    nu_ex_ss_x96_fsize: AnyField
    lbr: _DtsExtensionHeader_ComponentInfo
    xll: _DtsExtensionHeader_XllInfo
    reserved_1: AnyField
    reserved_2: AnyField
    def make(self, *params: object, nu_core_extension_mask: int = ..., core: DtsExtensionHeader.ComponentInfo | None = ..., nu_ex_ss_xbr_fsize: int | None = ..., nu_ex_ss_xxch_fsize: int | None = ..., nu_ex_ss_x96_fsize: int | None = ..., lbr: DtsExtensionHeader.ComponentInfo | None = ..., xll: DtsExtensionHeader.XllInfo | None = ..., reserved_1: int | None = ..., reserved_2: int | None = ...) -> DtsExtensionHeader.Components: ...
class _DtsExtensionHeader_ComponentInfo(Structure[DtsExtensionHeader.ComponentInfo]):
    fsize: AnyField
    sync_present: AnyField
    sync_distance: AnyField
    def make(self, *params: object, fsize: int = ..., sync_present: int = ..., sync_distance: int | None = ...) -> DtsExtensionHeader.ComponentInfo: ...
class _DtsExtensionHeader_XllInfo(Structure[DtsExtensionHeader.XllInfo]):
    nu_ex_ss_xll_fsize: AnyField
    b_ex_ss_xll_sync_present: AnyField
    nu_peak_br_cntrl_buff_sz_kb: AnyField
    nu_bits_init_dec_dly: AnyField
    nu_init_ll_dec_dly_frames: AnyField
    nu_ex_ss_xll_sync_offset: AnyField
    def make(self, *params: object, nu_ex_ss_xll_fsize: VarUint = ..., b_ex_ss_xll_sync_present: int = ..., nu_peak_br_cntrl_buff_sz_kb: int | None = ..., nu_bits_init_dec_dly: int | None = ..., nu_init_ll_dec_dly_frames: VarUint | None = ..., nu_ex_ss_xll_sync_offset: VarUint | None = ...) -> DtsExtensionHeader.XllInfo: ...
class _DtsExtensionHeader_AuxiliaryInfo(Structure[DtsExtensionHeader.AuxiliaryInfo]):
    nu_ex_ss_aux_fsize: AnyField
    nu_aux_codec_id: AnyField
    b_ex_ss_aux_sync_present: AnyField
    nu_ex_ss_aux_sync_dist_in_frames: AnyField
    def make(self, *params: object, nu_ex_ss_aux_fsize: int = ..., nu_aux_codec_id: int = ..., b_ex_ss_aux_sync_present: int = ..., nu_ex_ss_aux_sync_dist_in_frames: int | None = ...) -> DtsExtensionHeader.AuxiliaryInfo: ...
class _DtsExtensionHeader_types:
    short_size_fields: _DtsExtensionHeader_ShortSizeFields
    long_size_fields: _DtsExtensionHeader_LongSizeFields
    static_info: _DtsExtensionHeader_StaticInfo
    presentation: _DtsExtensionHeader_Presentation
    mixer_outputs: _DtsExtensionHeader_MixerOutputs
    speaker_mask: _DtsExtensionHeader_SpeakerMask
    asset_descriptor: _DtsExtensionHeader_AssetDescriptor
    asset_format: _DtsExtensionHeader_AssetFormat
    speaker_map: _DtsExtensionHeader_SpeakerMap
    remap_set: _DtsExtensionHeader_RemapSet
    coefficients: _DtsExtensionHeader_Coefficients
    asset_mixing: _DtsExtensionHeader_AssetMixing
    components: _DtsExtensionHeader_Components
    component_info: _DtsExtensionHeader_ComponentInfo
    xll_info: _DtsExtensionHeader_XllInfo
    auxiliary_info: _DtsExtensionHeader_AuxiliaryInfo
class _DtsExtensionHeader_enums:
    reference_clock: _DtsExtensionHeader_ReferenceClock_Codes
    coding_mode: _DtsExtensionHeader_CodingMode_Codes
    component: _DtsExtensionHeader_Component_Codes
    profile: _DtsExtensionHeader_Profile_Codes
    representation: _DtsExtensionHeader_Representation_Codes
    speaker_activity: _DtsExtensionHeader_SpeakerActivity_Codes
class _DtsExtensionHeader(Structure[DtsExtensionHeader]):
    sync: AnyField
    user_defined_bits: AnyField
    n_ext_ss_index: AnyField
    b_header_size_type: AnyField
    short_sizes: _DtsExtensionHeader_ShortSizeFields
    long_sizes: _DtsExtensionHeader_LongSizeFields
    b_static_fields_present: AnyField
    static_fields: _DtsExtensionHeader_StaticInfo
    nu_asset_fsize: AnyField
    assets: _DtsExtensionHeader_AssetDescriptor
    reserved: AnyField
    crc: AnyField
    types: _DtsExtensionHeader_types
    enums: _DtsExtensionHeader_enums
    def make(self, *params: object, sync: int = ..., user_defined_bits: int = ..., n_ext_ss_index: int = ..., b_header_size_type: int = ..., short_sizes: DtsExtensionHeader.ShortSizeFields | None = ..., long_sizes: DtsExtensionHeader.LongSizeFields | None = ..., b_static_fields_present: int = ..., static_fields: DtsExtensionHeader.StaticInfo | None = ..., nu_asset_fsize: list[VarUint] = ..., assets: list[DtsExtensionHeader.AssetDescriptor] = ..., reserved: BitRun = ..., crc: int = ...) -> DtsExtensionHeader: ...
dts_extension_header: _DtsExtensionHeader

class DtsFile:
    class Chunk:
        ofs_chunk: int
        first_letters: int
        is_stream: int
        ofs_end: int
        header: DtshdChunk
        body: _Conditional[bytes]
    class Entry:
        ofs_unit: int
        ofs_stream_end: int
        len_alignment: int
        survey: list[DtsFile.FrameAhead]
        unit: DtsAccessUnit
        padding: bytes
    class FrameAhead:
        ofs_frame: int
        ofs_stream_end: int
        rank_before: int
        core: DtsCoreHeader | None
        extension: DtsExtensionHeader | None
        is_core: int
        rank: int
        is_in_unit: int
        ofs_end: int
        len_padding: int
        ofs_next: int
        start: DtsFile.Place
        after: _Conditional[list[DtsFile.Place]]
    class Place:
        ofs_place: int
        ofs_stream_end: int
        first_byte: int
        word: int
        is_end: int
        is_zero: int
        has_word: int
        is_core: int
        is_extension: int
        is_sync: int
    first_word: int
    has_chunks: int
    ofs_stream_end: int
    chunks_before: _Conditional[list[DtsFile.Chunk]]
    entries: list[DtsFile.Entry]
    chunks_after: list[DtsFile.Chunk]
class _DtsFile_Chunk(Structure[DtsFile.Chunk]):
    header: _DtshdChunk
    body: AnyField
    def make(self, *params: object, first_letters: int = ..., header: DtshdChunk = ..., body: bytes | None = ...) -> DtsFile.Chunk: ...
class _DtsFile_Entry(Structure[DtsFile.Entry]):
    survey: _DtsFile_FrameAhead
    unit: _DtsAccessUnit
    padding: AnyField
    def make(self, *params: object, survey: list[DtsFile.FrameAhead] = ..., unit: DtsAccessUnit = ..., padding: bytes = ...) -> DtsFile.Entry: ...
class _DtsFile_FrameAhead(Structure[DtsFile.FrameAhead]):
    start: _DtsFile_Place
    after: _DtsFile_Place
    def make(self, *params: object, core: int = ..., extension: int = ..., start: DtsFile.Place = ..., after: list[DtsFile.Place] | None = ...) -> DtsFile.FrameAhead: ...
class _DtsFile_Place(Structure[DtsFile.Place]):
    def make(self, *params: object, first_byte: int = ..., word: int = ...) -> DtsFile.Place: ...
class _DtsFile_types:
    chunk: _DtsFile_Chunk
    entry: _DtsFile_Entry
    frame_ahead: _DtsFile_FrameAhead
    place: _DtsFile_Place
class _DtsFile_enums:
    ...
class _DtsFile(Structure[DtsFile]):
    chunks_before: _DtsFile_Chunk
    entries: _DtsFile_Entry
    chunks_after: _DtsFile_Chunk
    types: _DtsFile_types
    enums: _DtsFile_enums
    def make(self, *params: object, first_word: int = ..., chunks_before: list[DtsFile.Chunk] | None = ..., entries: list[DtsFile.Entry] = ..., chunks_after: list[DtsFile.Chunk] = ...) -> DtsFile: ...
dts_file: _DtsFile

class DtsHdDescriptor:
    class Substream:
        num_assets_value: int
        sampling_frequency_value: int | None
        sample_resolution_value: int
        substream_length: int
        num_assets: int
        channel_count: int
        lfe_flag: int
        sampling_frequency: int
        sample_resolution: int
        reserved: int
        assets: list[DtsHdDescriptor.Asset]
    class Asset:
        named_asset_construction: int
        bit_rate_scaled_value: float | None
        asset_construction: int
        vbr_flag: int
        post_encode_br_scaling_flag: int
        component_type_flag: int
        language_code_flag: int
        bit_rate_scaled: _Conditional[int]
        bit_rate: _Conditional[int]
        reserved: int
        component_type: _Conditional[DtsComponentType]
        iso_639_language_code: _Conditional[str]
    uhd_tag_extension: int
    descriptor_tag: int
    descriptor_length: int
    descriptor_tag_extension: _Conditional[int]
    substream_core_flag: int
    substream_0_flag: int
    substream_1_flag: int
    substream_2_flag: int
    substream_3_flag: int
    reserved: int
    substream_core: _Conditional[DtsHdDescriptor.Substream]
    substream_0: _Conditional[DtsHdDescriptor.Substream]
    substream_1: _Conditional[DtsHdDescriptor.Substream]
    substream_2: _Conditional[DtsHdDescriptor.Substream]
    substream_3: _Conditional[DtsHdDescriptor.Substream]
    additional_info: bytes
class _DtsHdDescriptor_Form_Row(Code):
    ...
class _DtsHdDescriptor_Form_Names:
    scte: int
    dvb: int
class _DtsHdDescriptor_Form_Columns:
    ...
class _DtsHdDescriptor_Form_Codes(Codes[_DtsHdDescriptor_Form_Row]):
    named: _DtsHdDescriptor_Form_Names
    column: _DtsHdDescriptor_Form_Columns
class _DtsHdDescriptor_Construction_Row(Code):
    mask: int
class _DtsHdDescriptor_Construction_Names:
    core: int
    core_xch: int
    core_xxch: int
    core_x96: int
    core_ext_xxch: int
    core_xbr: int
    core_xch_xbr: int
    core_xxch_xbr: int
    core_ext_xxch_xbr: int
    core_ext_x96: int
    core_xch_ext_x96: int
    core_xxch_ext_x96: int
    core_ext_xxch_ext_x96: int
    core_xll: int
    core_xch_xll: int
    core_x96_xll: int
    xll: int
    lbr: int
    ext_core: int
    ext_core_ext_xxch: int
    ext_core_xll: int
class _DtsHdDescriptor_Construction_Columns:
    mask: Cells[int]
class _DtsHdDescriptor_Construction_Codes(Codes[_DtsHdDescriptor_Construction_Row]):
    named: _DtsHdDescriptor_Construction_Names
    column: _DtsHdDescriptor_Construction_Columns
class _DtsHdDescriptor_Substream(Structure[DtsHdDescriptor.Substream]):
    substream_length: AnyField
    num_assets: AnyField
    channel_count: AnyField
    lfe_flag: AnyField
    sampling_frequency: Field[_DtsCodes_SamplingFrequency_Codes]
    sample_resolution: AnyField
    reserved: AnyField
    assets: _DtsHdDescriptor_Asset
    def make(self, *params: object, substream_length: int = ..., num_assets: int = ..., channel_count: int = ..., lfe_flag: int = ..., sampling_frequency: int = ..., sample_resolution: int = ..., reserved: int = ..., assets: list[DtsHdDescriptor.Asset] = ...) -> DtsHdDescriptor.Substream: ...
class _DtsHdDescriptor_Asset(Structure[DtsHdDescriptor.Asset]):
    asset_construction: Field[_DtsHdDescriptor_Construction_Codes]
    vbr_flag: AnyField
    post_encode_br_scaling_flag: AnyField
    component_type_flag: AnyField
    language_code_flag: AnyField
    bit_rate_scaled: AnyField
    bit_rate: AnyField
    reserved: AnyField
    component_type: _DtsComponentType
    iso_639_language_code: AnyField
    def make(self, *params: object, asset_construction: int = ..., vbr_flag: int = ..., post_encode_br_scaling_flag: int = ..., component_type_flag: int = ..., language_code_flag: int = ..., bit_rate_scaled: int | None = ..., bit_rate: int | None = ..., reserved: int = ..., component_type: DtsComponentType | None = ..., iso_639_language_code: str | None = ...) -> DtsHdDescriptor.Asset: ...
class _DtsHdDescriptor_types:
    substream: _DtsHdDescriptor_Substream
    asset: _DtsHdDescriptor_Asset
class _DtsHdDescriptor_enums:
    form: _DtsHdDescriptor_Form_Codes
    construction: _DtsHdDescriptor_Construction_Codes
class _DtsHdDescriptor(Structure[DtsHdDescriptor]):
    uhd_tag_extension: int
    descriptor_tag: Field[_DtsHdDescriptor_Form_Codes]
    descriptor_length: AnyField
    descriptor_tag_extension: AnyField
    substream_core_flag: AnyField
    substream_0_flag: AnyField
    substream_1_flag: AnyField
    substream_2_flag: AnyField
    substream_3_flag: AnyField
    reserved: AnyField
    substream_core: _DtsHdDescriptor_Substream
    substream_0: _DtsHdDescriptor_Substream
    substream_1: _DtsHdDescriptor_Substream
    substream_2: _DtsHdDescriptor_Substream
    substream_3: _DtsHdDescriptor_Substream
    additional_info: AnyField
    types: _DtsHdDescriptor_types
    enums: _DtsHdDescriptor_enums
    def make(self, *params: object, descriptor_tag: int = ..., descriptor_length: int = ..., descriptor_tag_extension: int | None = ..., substream_core_flag: int = ..., substream_0_flag: int = ..., substream_1_flag: int = ..., substream_2_flag: int = ..., substream_3_flag: int = ..., reserved: int = ..., substream_core: DtsHdDescriptor.Substream | None = ..., substream_0: DtsHdDescriptor.Substream | None = ..., substream_1: DtsHdDescriptor.Substream | None = ..., substream_2: DtsHdDescriptor.Substream | None = ..., substream_3: DtsHdDescriptor.Substream | None = ..., additional_info: bytes = ...) -> DtsHdDescriptor: ...
dts_hd_descriptor: _DtsHdDescriptor

class DtsLegacyDescriptor:
    least_bit_rate_code: int
    max_fsize: int
    sample_rate_code_value: int | None
    bit_rate_code_value: int | None
    nblks_value: int
    fsize_value: int
    surround_mode_channels: str | None
    descriptor_tag: int
    descriptor_length: int
    sample_rate_code: int
    reserved: int
    bit_rate_code: int
    nblks: int
    fsize: int
    surround_mode: int
    lfe_flag: int
    extended_surround_flag: int
    component_type: _Conditional[DtsComponentType]
    additional_info: bytes
class _DtsLegacyDescriptor_Tag_Row(Code):
    ...
class _DtsLegacyDescriptor_Tag_Names:
    tsmuxer: int
    dvb: int
class _DtsLegacyDescriptor_Tag_Columns:
    ...
class _DtsLegacyDescriptor_Tag_Codes(Codes[_DtsLegacyDescriptor_Tag_Row]):
    named: _DtsLegacyDescriptor_Tag_Names
    column: _DtsLegacyDescriptor_Tag_Columns
class _DtsLegacyDescriptor_SampleRate_Row(Code):
    value: int
class _DtsLegacyDescriptor_SampleRate_Names:
    hz_8000: int
    hz_16000: int
    hz_32000: int
    hz_64000: int
    hz_11025: int
    hz_22050: int
    hz_44100: int
    hz_88200: int
    hz_12000: int
    hz_24000: int
    hz_48000: int
    hz_96000: int
class _DtsLegacyDescriptor_SampleRate_Columns:
    value: Cells[int]
class _DtsLegacyDescriptor_SampleRate_Codes(Codes[_DtsLegacyDescriptor_SampleRate_Row]):
    named: _DtsLegacyDescriptor_SampleRate_Names
    column: _DtsLegacyDescriptor_SampleRate_Columns
class _DtsLegacyDescriptor_ExtendedSurround_Row(Code):
    ...
class _DtsLegacyDescriptor_ExtendedSurround_Names:
    absent: int
    matrixed: int
    discrete: int
class _DtsLegacyDescriptor_ExtendedSurround_Columns:
    ...
class _DtsLegacyDescriptor_ExtendedSurround_Codes(Codes[_DtsLegacyDescriptor_ExtendedSurround_Row]):
    named: _DtsLegacyDescriptor_ExtendedSurround_Names
    column: _DtsLegacyDescriptor_ExtendedSurround_Columns
class _DtsLegacyDescriptor_types:
    ...
class _DtsLegacyDescriptor_enums:
    tag: _DtsLegacyDescriptor_Tag_Codes
    sample_rate: _DtsLegacyDescriptor_SampleRate_Codes
    extended_surround: _DtsLegacyDescriptor_ExtendedSurround_Codes
class _DtsLegacyDescriptor(Structure[DtsLegacyDescriptor]):
    least_bit_rate_code: int
    max_fsize: int
    descriptor_tag: Field[_DtsLegacyDescriptor_Tag_Codes]
    descriptor_length: AnyField
    sample_rate_code: Field[_DtsLegacyDescriptor_SampleRate_Codes]
    reserved: AnyField
    bit_rate_code: Field[_DtsCodes_NominalRate_Codes]
    nblks: AnyField
    fsize: AnyField
    surround_mode: Field[_DtsCodes_ChannelArrangement_Codes]
    lfe_flag: AnyField
    extended_surround_flag: Field[_DtsLegacyDescriptor_ExtendedSurround_Codes]
    component_type: _DtsComponentType
    additional_info: AnyField
    types: _DtsLegacyDescriptor_types
    enums: _DtsLegacyDescriptor_enums
    def make(self, *params: object, descriptor_tag: int = ..., descriptor_length: int = ..., sample_rate_code: int = ..., reserved: int = ..., bit_rate_code: int = ..., nblks: int = ..., fsize: int = ..., surround_mode: int = ..., lfe_flag: int = ..., extended_surround_flag: int = ..., component_type: DtsComponentType | None = ..., additional_info: bytes = ...) -> DtsLegacyDescriptor: ...
dts_legacy_descriptor: _DtsLegacyDescriptor

class DtsLosslessHeader:
    class FrameCounts:
        n_num_ch_sets_in_frame_value: int
        n_bits_4_s_size_value: int
        n_num_ch_sets_in_frame: int
        n_segments_in_frame: int
        n_smpl_in_seg: int
        n_bits_4_s_size: int
    class ChannelSet:
        num_spare_bits: int
        n_ch_set_header_size_value: int
        n_ch_set_ll_channel_value: int
        n_ch_set_header_size: int
        n_ch_set_ll_channel: int
        n_residual_ch_encode: VarUint
        format: DtsLosslessHeader.SetFormat
        reserved: BitRun
        crc: int
    class SetFormat:
        n_bit_resolution_value: int
        n_bit_width_value: int
        s_freq_index_value: int | None
        n_bit_resolution: int
        n_bit_width: int
        s_freq_index: int
    class Navigation:
        num_sizes: int
        num_size_bits: int
        sizes_value: list[int]
        sizes: list[VarUint]
        padding: BitRun
        crc: int
    class Trailer:
        alignment: int
        family: int
        variant: int
    num_spare_bits: int
    highest_band_rate: int
    n_version_value: int
    n_header_size_value: int
    n_bits_4_frame_fsize_value: int
    n_ll_frame_size_value: int
    sync: int
    n_version: int
    n_header_size: int
    n_bits_4_frame_fsize: int
    n_ll_frame_size: VarUint
    counts: DtsLosslessHeader.FrameCounts
    reserved: BitRun
    crc: int
    channel_sets: list[DtsLosslessHeader.ChannelSet]
class _DtsLosslessHeader_Immersive_Row(Code):
    variants: list[int]
class _DtsLosslessHeader_Immersive_Names:
    dts_x: int
    dts_x_imax: int
class _DtsLosslessHeader_Immersive_Columns:
    variants: Cells[list[int]]
class _DtsLosslessHeader_Immersive_Codes(Codes[_DtsLosslessHeader_Immersive_Row]):
    named: _DtsLosslessHeader_Immersive_Names
    column: _DtsLosslessHeader_Immersive_Columns
class _DtsLosslessHeader_FrameCounts(Structure[DtsLosslessHeader.FrameCounts]):
    n_num_ch_sets_in_frame: AnyField
    n_segments_in_frame: AnyField
    n_smpl_in_seg: AnyField
    n_bits_4_s_size: AnyField
    def make(self, *params: object, n_num_ch_sets_in_frame: int = ..., n_segments_in_frame: int = ..., n_smpl_in_seg: int = ..., n_bits_4_s_size: int = ...) -> DtsLosslessHeader.FrameCounts: ...
class _DtsLosslessHeader_ChannelSet(Structure[DtsLosslessHeader.ChannelSet]):
    n_ch_set_header_size: AnyField
    n_ch_set_ll_channel: AnyField
    n_residual_ch_encode: AnyField
    format: _DtsLosslessHeader_SetFormat
    reserved: AnyField
    crc: AnyField
    def make(self, *params: object, n_ch_set_header_size: int = ..., n_ch_set_ll_channel: int = ..., n_residual_ch_encode: VarUint = ..., format: DtsLosslessHeader.SetFormat = ..., reserved: BitRun = ..., crc: int = ...) -> DtsLosslessHeader.ChannelSet: ...
class _DtsLosslessHeader_SetFormat(Structure[DtsLosslessHeader.SetFormat]):
    n_bit_resolution: AnyField
    n_bit_width: AnyField
    s_freq_index: Field[_DtsCodes_SamplingFrequency_Codes]
    def make(self, *params: object, n_bit_resolution: int = ..., n_bit_width: int = ..., s_freq_index: int = ...) -> DtsLosslessHeader.SetFormat: ...
class _DtsLosslessHeader_Navigation(Structure[DtsLosslessHeader.Navigation]):
    sizes: AnyField
    padding: AnyField
    crc: AnyField
    def make(self, *params: object, sizes: list[VarUint] = ..., padding: BitRun = ..., crc: int = ...) -> DtsLosslessHeader.Navigation: ...
class _DtsLosslessHeader_Trailer(Structure[DtsLosslessHeader.Trailer]):
    alignment: int
    family: Field[_DtsLosslessHeader_Immersive_Codes]
    variant: AnyField
    def make(self, *params: object, family: int = ..., variant: int = ...) -> DtsLosslessHeader.Trailer: ...
class _DtsLosslessHeader_types:
    frame_counts: _DtsLosslessHeader_FrameCounts
    channel_set: _DtsLosslessHeader_ChannelSet
    set_format: _DtsLosslessHeader_SetFormat
    navigation: _DtsLosslessHeader_Navigation
    trailer: _DtsLosslessHeader_Trailer
class _DtsLosslessHeader_enums:
    immersive: _DtsLosslessHeader_Immersive_Codes
class _DtsLosslessHeader(Structure[DtsLosslessHeader]):
    highest_band_rate: int
    sync: AnyField
    n_version: AnyField
    n_header_size: AnyField
    n_bits_4_frame_fsize: AnyField
    n_ll_frame_size: AnyField
    counts: _DtsLosslessHeader_FrameCounts
    reserved: AnyField
    crc: AnyField
    channel_sets: _DtsLosslessHeader_ChannelSet
    types: _DtsLosslessHeader_types
    enums: _DtsLosslessHeader_enums
    def make(self, *params: object, sync: int = ..., n_version: int = ..., n_header_size: int = ..., n_bits_4_frame_fsize: int = ..., n_ll_frame_size: VarUint = ..., counts: DtsLosslessHeader.FrameCounts = ..., reserved: BitRun = ..., crc: int = ..., channel_sets: list[DtsLosslessHeader.ChannelSet] = ...) -> DtsLosslessHeader: ...
dts_lossless_header: _DtsLosslessHeader

class DtsNeuralDescriptor:
    dvb_tag: int
    descriptor_tag: int
    descriptor_length: int
    descriptor_tag_extension: _Conditional[int]
    config_id: int
    additional_info: bytes
class _DtsNeuralDescriptor_StereoHost_Row(Code):
    channels: list[str] | None
class _DtsNeuralDescriptor_StereoHost_Names:
    not_stated: int
    l_r: int
    l_r_c: int
    l_r_ls_rs: int
    l_r_c_ls_rs: int
    l_r_c_ls_rs_cs: int
    l_r_c_ls_rs_lb_rb: int
    l_r_ls_rs_cs: int
    l_r_ls_rs_lb_rb: int
class _DtsNeuralDescriptor_StereoHost_Columns:
    channels: Cells[list[str]]
class _DtsNeuralDescriptor_StereoHost_Codes(Codes[_DtsNeuralDescriptor_StereoHost_Row]):
    named: _DtsNeuralDescriptor_StereoHost_Names
    column: _DtsNeuralDescriptor_StereoHost_Columns
class _DtsNeuralDescriptor_SurroundHost_Row(Code):
    channels: list[str] | None
class _DtsNeuralDescriptor_SurroundHost_Names:
    not_stated: int
    l_r_c_lfe_ls_rs: int
    l_r_c_lfe_ls_rs_cs: int
    l_r_c_lfe_ls_rs_lb_rb: int
class _DtsNeuralDescriptor_SurroundHost_Columns:
    channels: Cells[list[str]]
class _DtsNeuralDescriptor_SurroundHost_Codes(Codes[_DtsNeuralDescriptor_SurroundHost_Row]):
    named: _DtsNeuralDescriptor_SurroundHost_Names
    column: _DtsNeuralDescriptor_SurroundHost_Columns
class _DtsNeuralDescriptor_Host_Row(Code):
    table: str
    lfe: int
class _DtsNeuralDescriptor_Host_Names:
    stereo: int
    surround: int
class _DtsNeuralDescriptor_Host_Columns:
    table: Cells[str]
    lfe: Cells[int]
class _DtsNeuralDescriptor_Host_Codes(Codes[_DtsNeuralDescriptor_Host_Row]):
    named: _DtsNeuralDescriptor_Host_Names
    column: _DtsNeuralDescriptor_Host_Columns
class _DtsNeuralDescriptor_types:
    ...
class _DtsNeuralDescriptor_enums:
    stereo_host: _DtsNeuralDescriptor_StereoHost_Codes
    surround_host: _DtsNeuralDescriptor_SurroundHost_Codes
    host: _DtsNeuralDescriptor_Host_Codes
class _DtsNeuralDescriptor(Structure[DtsNeuralDescriptor]):
    dvb_tag: int
    descriptor_tag: AnyField
    descriptor_length: AnyField
    descriptor_tag_extension: AnyField
    config_id: AnyField
    additional_info: AnyField
    types: _DtsNeuralDescriptor_types
    enums: _DtsNeuralDescriptor_enums
    def make(self, *params: object, descriptor_tag: int = ..., descriptor_length: int = ..., descriptor_tag_extension: int | None = ..., config_id: int = ..., additional_info: bytes = ...) -> DtsNeuralDescriptor: ...
dts_neural_descriptor: _DtsNeuralDescriptor

class DtsXxchHeader:
    class ChannelSet:
        num_mask_bits: int
        len_set: int
        nu_xxch_ch_set_header_size_value: int
        nu_ch_in_ch_set_xxch_value: int
        nu_xxch_ch_set_header_size: int
        nu_ch_in_ch_set_xxch: int
        nu_xxch_spkr_layout_mask: VarUint
        rest_of_byte: BitRun
        coded_data: bytes
    num_spare_bits: int
    first_added_speaker: int
    nu_header_size_xxch_value: int
    nu_bits_4_spkr_mask_xxch_value: int
    nu_num_ch_sets_in_xxch_value: int
    pnu_ch_set_fsize_xxch_value: list[int]
    nu_core_spkr_activity_mask_channels: str
    sync: int
    nu_header_size_xxch: int
    b_crc_present_4_ch_set_header_xxch: int
    nu_bits_4_spkr_mask_xxch: int
    nu_num_ch_sets_in_xxch: int
    pnu_ch_set_fsize_xxch: list[int]
    nu_core_spkr_activity_mask: VarUint
    reserved: BitRun
    crc: int
    channel_sets: list[DtsXxchHeader.ChannelSet]
class _DtsXxchHeader_Speaker_Row(Code):
    channels: list[str]
class _DtsXxchHeader_Speaker_Names:
    c: int
    l: int
    r: int
    ls: int
    rs: int
    lfe: int
    cs: int
    lsr: int
    rsr: int
    lss: int
    rss: int
    lc: int
    rc: int
    lh: int
    ch: int
    rh: int
    lfe2: int
    lw: int
    rw: int
    oh: int
    lhs: int
    rhs: int
    chr: int
    lhr: int
    rhr: int
    cl: int
    ll: int
    rl: int
class _DtsXxchHeader_Speaker_Columns:
    channels: Cells[list[str]]
class _DtsXxchHeader_Speaker_Codes(Codes[_DtsXxchHeader_Speaker_Row]):
    named: _DtsXxchHeader_Speaker_Names
    column: _DtsXxchHeader_Speaker_Columns
class _DtsXxchHeader_ChannelSet(Structure[DtsXxchHeader.ChannelSet]):
    nu_xxch_ch_set_header_size: AnyField
    nu_ch_in_ch_set_xxch: AnyField
    nu_xxch_spkr_layout_mask: AnyField
    rest_of_byte: AnyField
    coded_data: AnyField
    def make(self, *params: object, nu_xxch_ch_set_header_size: int = ..., nu_ch_in_ch_set_xxch: int = ..., nu_xxch_spkr_layout_mask: VarUint = ..., rest_of_byte: BitRun = ..., coded_data: bytes = ...) -> DtsXxchHeader.ChannelSet: ...
class _DtsXxchHeader_types:
    channel_set: _DtsXxchHeader_ChannelSet
class _DtsXxchHeader_enums:
    speaker: _DtsXxchHeader_Speaker_Codes
class _DtsXxchHeader(Structure[DtsXxchHeader]):
    first_added_speaker: int
    sync: AnyField
    nu_header_size_xxch: AnyField
    b_crc_present_4_ch_set_header_xxch: AnyField
    nu_bits_4_spkr_mask_xxch: AnyField
    nu_num_ch_sets_in_xxch: AnyField
    pnu_ch_set_fsize_xxch: AnyField
    nu_core_spkr_activity_mask: Field[_DtsXxchHeader_Speaker_Codes]
    reserved: AnyField
    crc: AnyField
    channel_sets: _DtsXxchHeader_ChannelSet
    types: _DtsXxchHeader_types
    enums: _DtsXxchHeader_enums
    def make(self, *params: object, sync: int = ..., nu_header_size_xxch: int = ..., b_crc_present_4_ch_set_header_xxch: int = ..., nu_bits_4_spkr_mask_xxch: int = ..., nu_num_ch_sets_in_xxch: int = ..., pnu_ch_set_fsize_xxch: list[int] = ..., nu_core_spkr_activity_mask: VarUint = ..., reserved: BitRun = ..., crc: int = ..., channel_sets: list[DtsXxchHeader.ChannelSet] = ...) -> DtsXxchHeader: ...
dts_xxch_header: _DtsXxchHeader

class DvbComponentDescriptor:
    descriptor_tag: int
    descriptor_length: int
    reserved: int
    stream_content: int
    component_type: _Conditional[DtsComponentType]
    other_component_type: _Conditional[int]
    component_tag: int
    iso_639_language_code: str
    text: bytes
class _DvbComponentDescriptor_Content_Row(Code):
    ...
class _DvbComponentDescriptor_Content_Names:
    dts: int
class _DvbComponentDescriptor_Content_Columns:
    ...
class _DvbComponentDescriptor_Content_Codes(Codes[_DvbComponentDescriptor_Content_Row]):
    named: _DvbComponentDescriptor_Content_Names
    column: _DvbComponentDescriptor_Content_Columns
class _DvbComponentDescriptor_types:
    ...
class _DvbComponentDescriptor_enums:
    content: _DvbComponentDescriptor_Content_Codes
class _DvbComponentDescriptor(Structure[DvbComponentDescriptor]):
    descriptor_tag: AnyField
    descriptor_length: AnyField
    reserved: AnyField
    stream_content: Field[_DvbComponentDescriptor_Content_Codes]
    component_type: _DtsComponentType
    other_component_type: AnyField
    component_tag: AnyField
    iso_639_language_code: AnyField
    text: AnyField
    types: _DvbComponentDescriptor_types
    enums: _DvbComponentDescriptor_enums
    def make(self, *params: object, descriptor_tag: int = ..., descriptor_length: int = ..., reserved: int = ..., stream_content: int = ..., component_type: DtsComponentType | None = ..., other_component_type: int | None = ..., component_tag: int = ..., iso_639_language_code: str = ..., text: bytes = ...) -> DvbComponentDescriptor: ...
dvb_component_descriptor: _DvbComponentDescriptor

class Mp4Box:
    class TimedHeader:
        least_packed_language: int
        version: int
        flags: int
        creation_time: int
        modification_time: int
        timescale: int
        duration: int
        language: int
    class PackedLanguage:
        letters_value: list[int]
        pad: int
        letters: list[int]
    class TrackHeader:
        version: int
        other_flags: int
        is_enabled: int
        creation_time: int
        modification_time: int
        track_id: int
    class Handler:
        version: int
        flags: int
        component_type: int
        handler_type: int
    class TableHeader:
        version: int
        flags: int
        entry_count: int
    class TimeRow:
        sample_count: int
        sample_delta: int
    class CompositionRow:
        sample_offset_signed: int
        sample_offset_value: int
        sample_count: int
        sample_offset: int
    class ChunkRow:
        first_chunk: int
        samples_per_chunk: int
        description_index: int
    class ShortOffsetRow:
        chunk_offset: int
    class LongOffsetRow:
        chunk_offset: int
    class SizeHeader:
        version: int
        flags: int
        sample_size: int
        sample_count: int
    class SizeRow:
        entry_size: int
    class CompactSizeHeader:
        version: int
        flags: int
        reserved: int
        field_size: int
        sample_count: int
    class EditList:
        version: int
        flags: int
        num_edits: int
        edits: list[Mp4Box.Edit]
    class Edit:
        version: int
        segment_duration: int
        media_time: int
        media_rate: int
    class DataReference:
        version: int
        other_flags: int
        is_self_contained: int
    class CompressedMovie:
        len_movie: int
        packed: bytes
    len_to_end: int
    len_follows: int
    len_box: int
    kind: int
    len_large: _Conditional[int]
class _Mp4Box_BoxKind_Row(Code):
    top_level: bool | None
class _Mp4Box_BoxKind_Names:
    cmov: int
    cmvd: int
    co64: int
    ctts: int
    ddts: int
    dmlp: int
    dinf: int
    dref: int
    edts: int
    elst: int
    enda: int
    esds: int
    free: int
    ftyp: int
    hdlr: int
    mdat: int
    mdhd: int
    mdia: int
    mehd: int
    meta: int
    mfra: int
    minf: int
    moof: int
    moov: int
    mvex: int
    mvhd: int
    name: int
    pcmc: int
    sidx: int
    skip: int
    smhd: int
    stbl: int
    stco: int
    stsc: int
    stsd: int
    stsz: int
    stts: int
    styp: int
    stz2: int
    tfdt: int
    tfhd: int
    tkhd: int
    traf: int
    trak: int
    trex: int
    trun: int
    udta: int
    uuid: int
    wave: int
    wide: int
class _Mp4Box_BoxKind_Columns:
    top_level: Cells[bool]
class _Mp4Box_BoxKind_Codes(Codes[_Mp4Box_BoxKind_Row]):
    named: _Mp4Box_BoxKind_Names
    column: _Mp4Box_BoxKind_Columns
class _Mp4Box_HandlerKind_Row(Code):
    ...
class _Mp4Box_HandlerKind_Names:
    sound: int
    timecode: int
    video: int
class _Mp4Box_HandlerKind_Columns:
    ...
class _Mp4Box_HandlerKind_Codes(Codes[_Mp4Box_HandlerKind_Row]):
    named: _Mp4Box_HandlerKind_Names
    column: _Mp4Box_HandlerKind_Columns
class _Mp4Box_MacLanguage_Row(Code):
    value: str
class _Mp4Box_MacLanguage_Names:
    english: int
    french: int
    german: int
    italian: int
    dutch: int
    swedish: int
    spanish: int
    danish: int
    portuguese: int
    norwegian: int
    hebrew: int
    japanese: int
    arabic: int
    finnish: int
    greek: int
    icelandic: int
    maltese: int
    turkish: int
    croatian: int
    traditional_chinese: int
    urdu: int
    hindi: int
    thai: int
    korean: int
    lithuanian: int
    polish: int
    hungarian: int
    estonian: int
    latvian: int
    sami: int
    faroese: int
    persian: int
    russian: int
    simplified_chinese: int
    flemish: int
    irish: int
    albanian: int
    romanian: int
    czech: int
    slovak: int
    slovenian: int
    yiddish: int
    serbian: int
    macedonian: int
    bulgarian: int
    ukrainian: int
    belarusian: int
    welsh: int
    basque: int
    catalan: int
class _Mp4Box_MacLanguage_Columns:
    value: Cells[str]
class _Mp4Box_MacLanguage_Codes(Codes[_Mp4Box_MacLanguage_Row]):
    named: _Mp4Box_MacLanguage_Names
    column: _Mp4Box_MacLanguage_Columns
class _Mp4Box_TimedHeader(Structure[Mp4Box.TimedHeader]):
    least_packed_language: int
    version: AnyField
    flags: AnyField
    creation_time: AnyField
    modification_time: AnyField
    timescale: AnyField
    duration: AnyField
    language: AnyField
    def make(self, *params: object, version: int = ..., flags: int = ..., creation_time: int = ..., modification_time: int = ..., timescale: int = ..., duration: int = ..., language: int = ...) -> Mp4Box.TimedHeader: ...
class _Mp4Box_PackedLanguage(Structure[Mp4Box.PackedLanguage]):
    pad: AnyField
    letters: AnyField
    def make(self, *params: object, pad: int = ..., letters: list[int] = ...) -> Mp4Box.PackedLanguage: ...
class _Mp4Box_TrackHeader(Structure[Mp4Box.TrackHeader]):
    version: AnyField
    other_flags: AnyField
    is_enabled: AnyField
    creation_time: AnyField
    modification_time: AnyField
    track_id: AnyField
    def make(self, *params: object, version: int = ..., other_flags: int = ..., is_enabled: int = ..., creation_time: int = ..., modification_time: int = ..., track_id: int = ...) -> Mp4Box.TrackHeader: ...
class _Mp4Box_Handler(Structure[Mp4Box.Handler]):
    version: AnyField
    flags: AnyField
    component_type: AnyField
    handler_type: Field[_Mp4Box_HandlerKind_Codes]
    def make(self, *params: object, version: int = ..., flags: int = ..., component_type: int = ..., handler_type: int = ...) -> Mp4Box.Handler: ...
class _Mp4Box_TableHeader(Structure[Mp4Box.TableHeader]):
    version: AnyField
    flags: AnyField
    entry_count: AnyField
    def make(self, *params: object, version: int = ..., flags: int = ..., entry_count: int = ...) -> Mp4Box.TableHeader: ...
class _Mp4Box_TimeRow(Structure[Mp4Box.TimeRow]):
    sample_count: AnyField
    sample_delta: AnyField
    def make(self, *params: object, sample_count: int = ..., sample_delta: int = ...) -> Mp4Box.TimeRow: ...
class _Mp4Box_CompositionRow(Structure[Mp4Box.CompositionRow]):
    sample_count: AnyField
    sample_offset: AnyField
    def make(self, *params: object, sample_count: int = ..., sample_offset: int = ...) -> Mp4Box.CompositionRow: ...
class _Mp4Box_ChunkRow(Structure[Mp4Box.ChunkRow]):
    first_chunk: AnyField
    samples_per_chunk: AnyField
    description_index: AnyField
    def make(self, *params: object, first_chunk: int = ..., samples_per_chunk: int = ..., description_index: int = ...) -> Mp4Box.ChunkRow: ...
class _Mp4Box_ShortOffsetRow(Structure[Mp4Box.ShortOffsetRow]):
    chunk_offset: AnyField
    def make(self, *params: object, chunk_offset: int = ...) -> Mp4Box.ShortOffsetRow: ...
class _Mp4Box_LongOffsetRow(Structure[Mp4Box.LongOffsetRow]):
    chunk_offset: AnyField
    def make(self, *params: object, chunk_offset: int = ...) -> Mp4Box.LongOffsetRow: ...
class _Mp4Box_SizeHeader(Structure[Mp4Box.SizeHeader]):
    version: AnyField
    flags: AnyField
    sample_size: AnyField
    sample_count: AnyField
    def make(self, *params: object, version: int = ..., flags: int = ..., sample_size: int = ..., sample_count: int = ...) -> Mp4Box.SizeHeader: ...
class _Mp4Box_SizeRow(Structure[Mp4Box.SizeRow]):
    entry_size: AnyField
    def make(self, *params: object, entry_size: int = ...) -> Mp4Box.SizeRow: ...
class _Mp4Box_CompactSizeHeader(Structure[Mp4Box.CompactSizeHeader]):
    version: AnyField
    flags: AnyField
    reserved: AnyField
    field_size: AnyField
    sample_count: AnyField
    def make(self, *params: object, version: int = ..., flags: int = ..., reserved: int = ..., field_size: int = ..., sample_count: int = ...) -> Mp4Box.CompactSizeHeader: ...
class _Mp4Box_EditList(Structure[Mp4Box.EditList]):
    version: AnyField
    flags: AnyField
    num_edits: AnyField
    edits: _Mp4Box_Edit
    def make(self, *params: object, version: int = ..., flags: int = ..., num_edits: int = ..., edits: list[Mp4Box.Edit] = ...) -> Mp4Box.EditList: ...
class _Mp4Box_Edit(Structure[Mp4Box.Edit]):
    segment_duration: AnyField
    media_time: AnyField
    media_rate: AnyField
    def make(self, *params: object, segment_duration: int = ..., media_time: int = ..., media_rate: int = ...) -> Mp4Box.Edit: ...
class _Mp4Box_DataReference(Structure[Mp4Box.DataReference]):
    version: AnyField
    other_flags: AnyField
    is_self_contained: AnyField
    def make(self, *params: object, version: int = ..., other_flags: int = ..., is_self_contained: int = ...) -> Mp4Box.DataReference: ...
class _Mp4Box_CompressedMovie(Structure[Mp4Box.CompressedMovie]):
    len_movie: AnyField
    packed: AnyField
    def make(self, *params: object, len_movie: int = ..., packed: bytes = ...) -> Mp4Box.CompressedMovie: ...
class _Mp4Box_types:
    timed_header: _Mp4Box_TimedHeader
    packed_language: _Mp4Box_PackedLanguage
    track_header: _Mp4Box_TrackHeader
    handler: _Mp4Box_Handler
    table_header: _Mp4Box_TableHeader
    time_row: _Mp4Box_TimeRow
    composition_row: _Mp4Box_CompositionRow
    chunk_row: _Mp4Box_ChunkRow
    short_offset_row: _Mp4Box_ShortOffsetRow
    long_offset_row: _Mp4Box_LongOffsetRow
    size_header: _Mp4Box_SizeHeader
    size_row: _Mp4Box_SizeRow
    compact_size_header: _Mp4Box_CompactSizeHeader
    edit_list: _Mp4Box_EditList
    edit: _Mp4Box_Edit
    data_reference: _Mp4Box_DataReference
    compressed_movie: _Mp4Box_CompressedMovie
class _Mp4Box_enums:
    box_kind: _Mp4Box_BoxKind_Codes
    handler_kind: _Mp4Box_HandlerKind_Codes
    mac_language: _Mp4Box_MacLanguage_Codes
class _Mp4Box(Structure[Mp4Box]):
    len_to_end: int
    len_follows: int
    len_box: AnyField
    kind: Field[_Mp4Box_BoxKind_Codes]
    len_large: AnyField
    types: _Mp4Box_types
    enums: _Mp4Box_enums
    def make(self, *params: object, len_box: int = ..., kind: int = ..., len_large: int | None = ...) -> Mp4Box: ...
mp4_box: _Mp4Box

class Mp4DtsBox:
    sampling_frequency: int
    max_bitrate: int
    avg_bitrate: int
    pcm_sample_depth: int
    frame_duration: int
    stream_construction: int
    core_lfe_present: int
    core_layout: int
    core_size: int
    stereo_downmix: int
    representation_type: int
    channel_layout: int
    flags: int
class _Mp4DtsBox_types:
    ...
class _Mp4DtsBox_enums:
    ...
class _Mp4DtsBox(Structure[Mp4DtsBox]):
    sampling_frequency: AnyField
    max_bitrate: AnyField
    avg_bitrate: AnyField
    pcm_sample_depth: AnyField
    frame_duration: AnyField
    stream_construction: AnyField
    core_lfe_present: AnyField
    core_layout: AnyField
    core_size: AnyField
    stereo_downmix: AnyField
    representation_type: AnyField
    channel_layout: AnyField
    flags: AnyField
    types: _Mp4DtsBox_types
    enums: _Mp4DtsBox_enums
    def make(self, *params: object, sampling_frequency: int = ..., max_bitrate: int = ..., avg_bitrate: int = ..., pcm_sample_depth: int = ..., frame_duration: int = ..., stream_construction: int = ..., core_lfe_present: int = ..., core_layout: int = ..., core_size: int = ..., stereo_downmix: int = ..., representation_type: int = ..., channel_layout: int = ..., flags: int = ...) -> Mp4DtsBox: ...
mp4_dts_box: _Mp4DtsBox

class Mp4Fragment:
    class TrackDefaults:
        version: int
        flags: int
        track_id: int
        description_index: int
        sample_duration: int
        sample_size: int
    class Ticks:
        version: int
        flags: int
        time: int
    class RunHeader:
        version: int
        unused_flags: int
        has_composition_offsets: int
        has_sample_flags: int
        has_sizes: int
        has_durations: int
        more_unused_flags: int
        has_first_flags: int
        unused_flag: int
        has_data_offset: int
        sample_count: int
        data_offset: _Conditional[int]
        first_flags: _Conditional[int]
    class RunRow:
        composition_offset_signed: int
        composition_offset_value: int
        sample_duration: int
        sample_size: int
        sample_flags: int
        composition_offset: int
    version: int
    unused_flags: int
    is_base_the_fragment: int
    is_empty: int
    more_unused_flags: int
    has_sample_flags: int
    has_sample_size: int
    has_sample_duration: int
    unused_flag: int
    has_description_index: int
    has_base_offset: int
    track_id: int
    base_offset: _Conditional[int]
    description_index: _Conditional[int]
    sample_duration: _Conditional[int]
    sample_size: _Conditional[int]
    sample_flags: _Conditional[int]
class _Mp4Fragment_TrackDefaults(Structure[Mp4Fragment.TrackDefaults]):
    version: AnyField
    flags: AnyField
    track_id: AnyField
    description_index: AnyField
    sample_duration: AnyField
    sample_size: AnyField
    def make(self, *params: object, version: int = ..., flags: int = ..., track_id: int = ..., description_index: int = ..., sample_duration: int = ..., sample_size: int = ...) -> Mp4Fragment.TrackDefaults: ...
class _Mp4Fragment_Ticks(Structure[Mp4Fragment.Ticks]):
    version: AnyField
    flags: AnyField
    time: AnyField
    def make(self, *params: object, version: int = ..., flags: int = ..., time: int = ...) -> Mp4Fragment.Ticks: ...
class _Mp4Fragment_RunHeader(Structure[Mp4Fragment.RunHeader]):
    version: AnyField
    unused_flags: AnyField
    has_composition_offsets: AnyField
    has_sample_flags: AnyField
    has_sizes: AnyField
    has_durations: AnyField
    more_unused_flags: AnyField
    has_first_flags: AnyField
    unused_flag: AnyField
    has_data_offset: AnyField
    sample_count: AnyField
    data_offset: AnyField
    first_flags: AnyField
    def make(self, *params: object, version: int = ..., unused_flags: int = ..., has_composition_offsets: int = ..., has_sample_flags: int = ..., has_sizes: int = ..., has_durations: int = ..., more_unused_flags: int = ..., has_first_flags: int = ..., unused_flag: int = ..., has_data_offset: int = ..., sample_count: int = ..., data_offset: int | None = ..., first_flags: int | None = ...) -> Mp4Fragment.RunHeader: ...
class _Mp4Fragment_RunRow(Structure[Mp4Fragment.RunRow]):
    sample_duration: AnyField
    sample_size: AnyField
    sample_flags: AnyField
    composition_offset: AnyField
    def make(self, *params: object, sample_duration: int = ..., sample_size: int = ..., sample_flags: int = ..., composition_offset: int = ...) -> Mp4Fragment.RunRow: ...
class _Mp4Fragment_types:
    track_defaults: _Mp4Fragment_TrackDefaults
    ticks: _Mp4Fragment_Ticks
    run_header: _Mp4Fragment_RunHeader
    run_row: _Mp4Fragment_RunRow
class _Mp4Fragment_enums:
    ...
class _Mp4Fragment(Structure[Mp4Fragment]):
    version: AnyField
    unused_flags: AnyField
    is_base_the_fragment: AnyField
    is_empty: AnyField
    more_unused_flags: AnyField
    has_sample_flags: AnyField
    has_sample_size: AnyField
    has_sample_duration: AnyField
    unused_flag: AnyField
    has_description_index: AnyField
    has_base_offset: AnyField
    track_id: AnyField
    base_offset: AnyField
    description_index: AnyField
    sample_duration: AnyField
    sample_size: AnyField
    sample_flags: AnyField
    types: _Mp4Fragment_types
    enums: _Mp4Fragment_enums
    def make(self, *params: object, version: int = ..., unused_flags: int = ..., is_base_the_fragment: int = ..., is_empty: int = ..., more_unused_flags: int = ..., has_sample_flags: int = ..., has_sample_size: int = ..., has_sample_duration: int = ..., unused_flag: int = ..., has_description_index: int = ..., has_base_offset: int = ..., track_id: int = ..., base_offset: int | None = ..., description_index: int | None = ..., sample_duration: int | None = ..., sample_size: int | None = ..., sample_flags: int | None = ...) -> Mp4Fragment: ...
mp4_fragment: _Mp4Fragment

class Mp4SoundEntry:
    class PacketSizes:
        samples_per_packet: int
        bytes_per_packet: int
        bytes_per_frame: int
        bytes_per_sample: int
    class LongFormat:
        len_entry: int
        sample_rate: float
        channels: int
        marker: int
        sample_bits: int
        other_flags: int
        is_signed: int
        is_big_endian: int
        is_float: int
        bytes_per_packet: int
        samples_per_packet: int
    class ByteOrder:
        is_little_endian: int
    class PcmConfiguration:
        version: int
        flags: int
        other_format_flags: int
        is_little_endian: int
        sample_bits: int
    class StreamDescriptor:
        version: int
        flags: int
        header: Mp4SoundEntry.DescriptorHeader
        es_id: int
        has_dependency: int
        has_url: int
        has_clock: int
        priority: int
        depends_on: _Conditional[int]
        len_url: _Conditional[int]
        url: _Conditional[bytes]
        clock_id: _Conditional[int]
        decoder_header: Mp4SoundEntry.DescriptorHeader
        object_type: int
    class DescriptorHeader:
        tag: int
        length_bytes: list[int]
    class TimecodeEntry:
        reserved: bytes
        data_reference_index: int
        reserved_word: int
        other_flags: int
        is_drop_frame: int
        timescale: int
        frame_duration: int
        frames_per_second: int
    class TimecodeSample:
        frame_number: int
    with_packet_sizes: int
    with_long_format: int
    reserved: bytes
    data_reference_index: int
    version: int
    revision: int
    vendor: int
    channels: int
    sample_bits: int
    compression_id: int
    packet_size: int
    sample_rate: int
    sample_rate_fraction: int
class _Mp4SoundEntry_SoundFormat_Row(Code):
    codec: str | None
    encrypted: bool | None
    bits: int | None
    little_endian: bool | None
class _Mp4SoundEntry_SoundFormat_Names:
    unnamed: int
    mp2: int
    mp3: int
    dts: int
    none: int
    opus: int
    ac3: int
    ac4: int
    alac: int
    alaw: int
    drms: int
    dtsc: int
    dtse: int
    dtsh: int
    dtsl: int
    dtsx: int
    dtsy: int
    ec3: int
    enca: int
    flac: int
    fl32: int
    fl64: int
    fpcm: int
    ima4: int
    in24: int
    in32: int
    ipcm: int
    lpcm: int
    mha1: int
    mhm1: int
    mlpa: int
    mp4a: int
    wave_pcm: int
    wave_ac3: int
    wave_dts: int
    raw: int
    sac3: int
    samr: int
    sowt: int
    twos: int
    ulaw: int
class _Mp4SoundEntry_SoundFormat_Columns:
    codec: Cells[str]
    encrypted: Cells[bool]
    bits: Cells[int]
    little_endian: Cells[bool]
class _Mp4SoundEntry_SoundFormat_Codes(Codes[_Mp4SoundEntry_SoundFormat_Row]):
    named: _Mp4SoundEntry_SoundFormat_Names
    column: _Mp4SoundEntry_SoundFormat_Columns
class _Mp4SoundEntry_ObjectKind_Row(Code):
    codec: str
class _Mp4SoundEntry_ObjectKind_Names:
    mpeg4_audio: int
    aac_main: int
    aac_low_complexity: int
    aac_scalable_rate: int
    mpeg2_audio: int
    mpeg1_audio: int
    ac3: int
    eac3: int
    dts_core: int
    dts_high_resolution: int
    dts_master_audio: int
    dts_express: int
    opus: int
    vorbis: int
class _Mp4SoundEntry_ObjectKind_Columns:
    codec: Cells[str]
class _Mp4SoundEntry_ObjectKind_Codes(Codes[_Mp4SoundEntry_ObjectKind_Row]):
    named: _Mp4SoundEntry_ObjectKind_Names
    column: _Mp4SoundEntry_ObjectKind_Columns
class _Mp4SoundEntry_PacketSizes(Structure[Mp4SoundEntry.PacketSizes]):
    samples_per_packet: AnyField
    bytes_per_packet: AnyField
    bytes_per_frame: AnyField
    bytes_per_sample: AnyField
    def make(self, *params: object, samples_per_packet: int = ..., bytes_per_packet: int = ..., bytes_per_frame: int = ..., bytes_per_sample: int = ...) -> Mp4SoundEntry.PacketSizes: ...
class _Mp4SoundEntry_LongFormat(Structure[Mp4SoundEntry.LongFormat]):
    len_entry: AnyField
    sample_rate: AnyField
    channels: AnyField
    marker: AnyField
    sample_bits: AnyField
    other_flags: AnyField
    is_signed: AnyField
    is_big_endian: AnyField
    is_float: AnyField
    bytes_per_packet: AnyField
    samples_per_packet: AnyField
    def make(self, *params: object, len_entry: int = ..., sample_rate: float = ..., channels: int = ..., marker: int = ..., sample_bits: int = ..., other_flags: int = ..., is_signed: int = ..., is_big_endian: int = ..., is_float: int = ..., bytes_per_packet: int = ..., samples_per_packet: int = ...) -> Mp4SoundEntry.LongFormat: ...
class _Mp4SoundEntry_ByteOrder(Structure[Mp4SoundEntry.ByteOrder]):
    is_little_endian: AnyField
    def make(self, *params: object, is_little_endian: int = ...) -> Mp4SoundEntry.ByteOrder: ...
class _Mp4SoundEntry_PcmConfiguration(Structure[Mp4SoundEntry.PcmConfiguration]):
    version: AnyField
    flags: AnyField
    other_format_flags: AnyField
    is_little_endian: AnyField
    sample_bits: AnyField
    def make(self, *params: object, version: int = ..., flags: int = ..., other_format_flags: int = ..., is_little_endian: int = ..., sample_bits: int = ...) -> Mp4SoundEntry.PcmConfiguration: ...
class _Mp4SoundEntry_StreamDescriptor(Structure[Mp4SoundEntry.StreamDescriptor]):
    version: AnyField
    flags: AnyField
    header: _Mp4SoundEntry_DescriptorHeader
    es_id: AnyField
    has_dependency: AnyField
    has_url: AnyField
    has_clock: AnyField
    priority: AnyField
    depends_on: AnyField
    len_url: AnyField
    url: AnyField
    clock_id: AnyField
    decoder_header: _Mp4SoundEntry_DescriptorHeader
    object_type: Field[_Mp4SoundEntry_ObjectKind_Codes]
    def make(self, *params: object, version: int = ..., flags: int = ..., header: Mp4SoundEntry.DescriptorHeader = ..., es_id: int = ..., has_dependency: int = ..., has_url: int = ..., has_clock: int = ..., priority: int = ..., depends_on: int | None = ..., len_url: int | None = ..., url: bytes | None = ..., clock_id: int | None = ..., decoder_header: Mp4SoundEntry.DescriptorHeader = ..., object_type: int = ...) -> Mp4SoundEntry.StreamDescriptor: ...
class _Mp4SoundEntry_DescriptorHeader(Structure[Mp4SoundEntry.DescriptorHeader]):
    tag: AnyField
    length_bytes: AnyField
    def make(self, *params: object, tag: int = ..., length_bytes: list[int] = ...) -> Mp4SoundEntry.DescriptorHeader: ...
class _Mp4SoundEntry_TimecodeEntry(Structure[Mp4SoundEntry.TimecodeEntry]):
    reserved: AnyField
    data_reference_index: AnyField
    reserved_word: AnyField
    other_flags: AnyField
    is_drop_frame: AnyField
    timescale: AnyField
    frame_duration: AnyField
    frames_per_second: AnyField
    def make(self, *params: object, reserved: bytes = ..., data_reference_index: int = ..., reserved_word: int = ..., other_flags: int = ..., is_drop_frame: int = ..., timescale: int = ..., frame_duration: int = ..., frames_per_second: int = ...) -> Mp4SoundEntry.TimecodeEntry: ...
class _Mp4SoundEntry_TimecodeSample(Structure[Mp4SoundEntry.TimecodeSample]):
    frame_number: AnyField
    def make(self, *params: object, frame_number: int = ...) -> Mp4SoundEntry.TimecodeSample: ...
class _Mp4SoundEntry_types:
    packet_sizes: _Mp4SoundEntry_PacketSizes
    long_format: _Mp4SoundEntry_LongFormat
    byte_order: _Mp4SoundEntry_ByteOrder
    pcm_configuration: _Mp4SoundEntry_PcmConfiguration
    stream_descriptor: _Mp4SoundEntry_StreamDescriptor
    descriptor_header: _Mp4SoundEntry_DescriptorHeader
    timecode_entry: _Mp4SoundEntry_TimecodeEntry
    timecode_sample: _Mp4SoundEntry_TimecodeSample
class _Mp4SoundEntry_enums:
    sound_format: _Mp4SoundEntry_SoundFormat_Codes
    object_kind: _Mp4SoundEntry_ObjectKind_Codes
class _Mp4SoundEntry(Structure[Mp4SoundEntry]):
    with_packet_sizes: int
    with_long_format: int
    reserved: AnyField
    data_reference_index: AnyField
    version: AnyField
    revision: AnyField
    vendor: AnyField
    channels: AnyField
    sample_bits: AnyField
    compression_id: AnyField
    packet_size: AnyField
    sample_rate: AnyField
    sample_rate_fraction: AnyField
    types: _Mp4SoundEntry_types
    enums: _Mp4SoundEntry_enums
    def make(self, *params: object, reserved: bytes = ..., data_reference_index: int = ..., version: int = ..., revision: int = ..., vendor: int = ..., channels: int = ..., sample_bits: int = ..., compression_id: int = ..., packet_size: int = ..., sample_rate: int = ..., sample_rate_fraction: int = ...) -> Mp4SoundEntry: ...
mp4_sound_entry: _Mp4SoundEntry

class MxfD10Sound:
    class Word:
        parity: int
        channel_status: int
        user: int
        validity: int
        audio: int
        block_start: int
        channel: int
    words_per_sample: int
    has_flags: int
    reserved: int
    sequence_count: int
    sample_count: int
    valid_channels: int
class _MxfD10Sound_Word(Structure[MxfD10Sound.Word]):
    parity: AnyField
    channel_status: AnyField
    user: AnyField
    validity: AnyField
    audio: AnyField
    block_start: AnyField
    channel: AnyField
    def make(self, *params: object, parity: int = ..., channel_status: int = ..., user: int = ..., validity: int = ..., audio: int = ..., block_start: int = ..., channel: int = ...) -> MxfD10Sound.Word: ...
class _MxfD10Sound_types:
    word: _MxfD10Sound_Word
class _MxfD10Sound_enums:
    ...
class _MxfD10Sound(Structure[MxfD10Sound]):
    words_per_sample: int
    has_flags: AnyField
    reserved: AnyField
    sequence_count: AnyField
    sample_count: AnyField
    valid_channels: AnyField
    types: _MxfD10Sound_types
    enums: _MxfD10Sound_enums
    def make(self, *params: object, has_flags: int = ..., reserved: int = ..., sequence_count: int = ..., sample_count: int = ..., valid_channels: int = ...) -> MxfD10Sound: ...
mxf_d10_sound: _MxfD10Sound

class MxfItem:
    class Label:
        smpte_prefix: int
        prefix: int
        category: int
        structure: int
        version: int
        group: int
        item: int
    class BerLength:
        most_octets: int
        is_long: int
        count: int
        octets: _Conditional[bytes]
    class StructureItem:
        version: int
        kind: int
        status: int
        reserved: int
    class EssenceItem:
        kind_value: str | None
        kind: int
        count: int
        wrapping: int
        number: int
    class Partition:
        major_version: int
        minor_version: int
        kag_size: int
        this_partition: int
        previous_partition: int
        footer_partition: int
        header_byte_count: int
        index_byte_count: int
        index_sid: int
        body_offset: int
        body_sid: int
    class IndexPackEnd:
        body_sid: int
        last_partition: int
        len_pack: int
    class SystemPack:
        item: int
        bitmap: int
        rate: int
        package_type: int
        channel_handle: int
        continuity_count: int
    class EncryptedTriplet:
        item: int
        len_context: MxfItem.BerLength
        context: bytes
        len_plain_offset: MxfItem.BerLength
        plain_offset: bytes
        len_source_key: MxfItem.BerLength
        source_key: MxfItem.Label
    key: MxfItem.Label
    length: MxfItem.BerLength
class _MxfItem_CategoryCode_Row(Code):
    ...
class _MxfItem_CategoryCode_Names:
    metadata_element: int
    essence_element: int
    variable_length_pack: int
    defined_length_pack: int
    local_set: int
    label_value: int
class _MxfItem_CategoryCode_Columns:
    ...
class _MxfItem_CategoryCode_Codes(Codes[_MxfItem_CategoryCode_Row]):
    named: _MxfItem_CategoryCode_Names
    column: _MxfItem_CategoryCode_Columns
class _MxfItem_GroupCode_Row(Code):
    ...
class _MxfItem_GroupCode_Names:
    language: int
    uncompressed_sound: int
    compressed_sound: int
    metadata_set: int
    file_structure: int
    generic_container: int
class _MxfItem_GroupCode_Columns:
    ...
class _MxfItem_GroupCode_Codes(Codes[_MxfItem_GroupCode_Row]):
    named: _MxfItem_GroupCode_Names
    column: _MxfItem_GroupCode_Columns
class _MxfItem_StructureKind_Row(Code):
    is_partition: bool | None
class _MxfItem_StructureKind_Names:
    header: int
    body: int
    footer: int
    primer: int
    index_segment: int
    random_index: int
class _MxfItem_StructureKind_Columns:
    is_partition: Cells[bool]
class _MxfItem_StructureKind_Codes(Codes[_MxfItem_StructureKind_Row]):
    named: _MxfItem_StructureKind_Names
    column: _MxfItem_StructureKind_Columns
class _MxfItem_PartitionStatus_Row(Code):
    is_final: bool | None
class _MxfItem_PartitionStatus_Names:
    open_incomplete: int
    closed_incomplete: int
    open_complete: int
    closed_complete: int
class _MxfItem_PartitionStatus_Columns:
    is_final: Cells[bool]
class _MxfItem_PartitionStatus_Codes(Codes[_MxfItem_PartitionStatus_Row]):
    named: _MxfItem_PartitionStatus_Names
    column: _MxfItem_PartitionStatus_Columns
class _MxfItem_EssenceKind_Row(Code):
    value: str
class _MxfItem_EssenceKind_Names:
    package_system: int
    package_picture: int
    package_sound: int
    system: int
    picture: int
    sound: int
class _MxfItem_EssenceKind_Columns:
    value: Cells[str]
class _MxfItem_EssenceKind_Codes(Codes[_MxfItem_EssenceKind_Row]):
    named: _MxfItem_EssenceKind_Names
    column: _MxfItem_EssenceKind_Columns
class _MxfItem_SoundWrapping_Row(Code):
    by_frame: bool | None
class _MxfItem_SoundWrapping_Names:
    wave_frame: int
    wave_clip: int
    aes3_frame: int
    aes3_clip: int
    d10: int
class _MxfItem_SoundWrapping_Columns:
    by_frame: Cells[bool]
class _MxfItem_SoundWrapping_Codes(Codes[_MxfItem_SoundWrapping_Row]):
    named: _MxfItem_SoundWrapping_Names
    column: _MxfItem_SoundWrapping_Columns
class _MxfItem_Label(Structure[MxfItem.Label]):
    smpte_prefix: int
    prefix: AnyField
    category: Field[_MxfItem_CategoryCode_Codes]
    structure: AnyField
    version: AnyField
    group: Field[_MxfItem_GroupCode_Codes]
    item: AnyField
    def make(self, *params: object, prefix: int = ..., category: int = ..., structure: int = ..., version: int = ..., group: int = ..., item: int = ...) -> MxfItem.Label: ...
class _MxfItem_BerLength(Structure[MxfItem.BerLength]):
    most_octets: int
    is_long: AnyField
    count: AnyField
    octets: AnyField
    def make(self, *params: object, is_long: int = ..., count: int = ..., octets: bytes | None = ...) -> MxfItem.BerLength: ...
class _MxfItem_StructureItem(Structure[MxfItem.StructureItem]):
    version: AnyField
    kind: Field[_MxfItem_StructureKind_Codes]
    status: Field[_MxfItem_PartitionStatus_Codes]
    reserved: AnyField
    def make(self, *params: object, version: int = ..., kind: int = ..., status: int = ..., reserved: int = ...) -> MxfItem.StructureItem: ...
class _MxfItem_EssenceItem(Structure[MxfItem.EssenceItem]):
    kind: Field[_MxfItem_EssenceKind_Codes]
    count: AnyField
    wrapping: Field[_MxfItem_SoundWrapping_Codes]
    number: AnyField
    def make(self, *params: object, kind: int = ..., count: int = ..., wrapping: int = ..., number: int = ...) -> MxfItem.EssenceItem: ...
class _MxfItem_Partition(Structure[MxfItem.Partition]):
    major_version: AnyField
    minor_version: AnyField
    kag_size: AnyField
    this_partition: AnyField
    previous_partition: AnyField
    footer_partition: AnyField
    header_byte_count: AnyField
    index_byte_count: AnyField
    index_sid: AnyField
    body_offset: AnyField
    body_sid: AnyField
    def make(self, *params: object, major_version: int = ..., minor_version: int = ..., kag_size: int = ..., this_partition: int = ..., previous_partition: int = ..., footer_partition: int = ..., header_byte_count: int = ..., index_byte_count: int = ..., index_sid: int = ..., body_offset: int = ..., body_sid: int = ...) -> MxfItem.Partition: ...
class _MxfItem_IndexPackEnd(Structure[MxfItem.IndexPackEnd]):
    body_sid: AnyField
    last_partition: AnyField
    len_pack: AnyField
    def make(self, *params: object, body_sid: int = ..., last_partition: int = ..., len_pack: int = ...) -> MxfItem.IndexPackEnd: ...
class _MxfItem_SystemPack(Structure[MxfItem.SystemPack]):
    item: int
    bitmap: AnyField
    rate: AnyField
    package_type: AnyField
    channel_handle: AnyField
    continuity_count: AnyField
    def make(self, *params: object, bitmap: int = ..., rate: int = ..., package_type: int = ..., channel_handle: int = ..., continuity_count: int = ...) -> MxfItem.SystemPack: ...
class _MxfItem_EncryptedTriplet(Structure[MxfItem.EncryptedTriplet]):
    item: int
    len_context: _MxfItem_BerLength
    context: AnyField
    len_plain_offset: _MxfItem_BerLength
    plain_offset: AnyField
    len_source_key: _MxfItem_BerLength
    source_key: _MxfItem_Label
    def make(self, *params: object, len_context: MxfItem.BerLength = ..., context: bytes = ..., len_plain_offset: MxfItem.BerLength = ..., plain_offset: bytes = ..., len_source_key: MxfItem.BerLength = ..., source_key: MxfItem.Label = ...) -> MxfItem.EncryptedTriplet: ...
class _MxfItem_types:
    label: _MxfItem_Label
    ber_length: _MxfItem_BerLength
    structure_item: _MxfItem_StructureItem
    essence_item: _MxfItem_EssenceItem
    partition: _MxfItem_Partition
    index_pack_end: _MxfItem_IndexPackEnd
    system_pack: _MxfItem_SystemPack
    encrypted_triplet: _MxfItem_EncryptedTriplet
class _MxfItem_enums:
    category_code: _MxfItem_CategoryCode_Codes
    group_code: _MxfItem_GroupCode_Codes
    structure_kind: _MxfItem_StructureKind_Codes
    partition_status: _MxfItem_PartitionStatus_Codes
    essence_kind: _MxfItem_EssenceKind_Codes
    sound_wrapping: _MxfItem_SoundWrapping_Codes
class _MxfItem(Structure[MxfItem]):
    key: _MxfItem_Label
    length: _MxfItem_BerLength
    types: _MxfItem_types
    enums: _MxfItem_enums
    def make(self, *params: object, key: MxfItem.Label = ..., length: MxfItem.BerLength = ...) -> MxfItem: ...
mxf_item: _MxfItem

class MxfSet:
    class Property:
        tag: int
        len_value: int
        value: bytes
    class Batch:
        num_entries: int
        len_entry: int
        entries: list[bytes]
    class PrimerEntry:
        tag: int
        label_start: bytes
        group: int
        item: int
    class Rational:
        numerator: int
        denominator: int
    class SetItem:
        structural: int
        family: int
        kind: int
        reserved: int
    class DataDefinition:
        timecode_group: int
        essence_group: int
        picture_item: int
        sound_item: int
        label_start: bytes
        group: int
        item: int
    properties: list[MxfSet.Property]
class _MxfSet_TagCode_Row(Code):
    ...
class _MxfSet_TagCode_Names:
    data_definition: int
    duration: int
    choices: int
    components: int
    source_package_id: int
    source_track_id: int
    start_position: int
    start_timecode: int
    timecode_base: int
    drop_frame: int
    linked_package_id: int
    locators: int
    linked_track_id: int
    instance_uid: int
    quantization_bits: int
    audio_sampling_rate: int
    sound_coding: int
    channel_count: int
    block_align: int
    fixed_channel_status: int
    file_descriptors: int
    body_sid: int
    package_id: int
    tracks: int
    descriptor: int
    track_id: int
    track_name: int
    sequence: int
    track_number: int
    edit_rate: int
    origin: int
    archive_checksums: int
class _MxfSet_TagCode_Columns:
    ...
class _MxfSet_TagCode_Codes(Codes[_MxfSet_TagCode_Row]):
    named: _MxfSet_TagCode_Names
    column: _MxfSet_TagCode_Columns
class _MxfSet_LabelledProperty_Row(Code):
    group: int
class _MxfSet_LabelledProperty_Names:
    spoken_language: int
    sub_descriptors: int
class _MxfSet_LabelledProperty_Columns:
    group: Cells[int]
class _MxfSet_LabelledProperty_Codes(Codes[_MxfSet_LabelledProperty_Row]):
    named: _MxfSet_LabelledProperty_Names
    column: _MxfSet_LabelledProperty_Columns
class _MxfSet_SetKind_Row(Code):
    is_sound: bool | None
class _MxfSet_SetKind_Names:
    essence_group: int
    filler: int
    sequence: int
    source_clip: int
    timecode: int
    essence_container_data: int
    material_package: int
    source_package: int
    sound_descriptor: int
    multiple_descriptor: int
    aes3_descriptor: int
    wave_descriptor: int
    mpeg_audio_descriptor: int
    iab_descriptor: int
class _MxfSet_SetKind_Columns:
    is_sound: Cells[bool]
class _MxfSet_SetKind_Codes(Codes[_MxfSet_SetKind_Row]):
    named: _MxfSet_SetKind_Names
    column: _MxfSet_SetKind_Columns
class _MxfSet_SoundCodingItem_Row(Code):
    codec: str | None
class _MxfSet_SoundCodingItem_Names:
    pcm: int
    a_law: int
    ac3: int
    mpeg1_layer1: int
    mpeg1_layer2: int
    mpeg2_layer1: int
    dolby_e: int
    aac: int
    mpeg4_aac: int
    big_endian_pcm: int
class _MxfSet_SoundCodingItem_Columns:
    codec: Cells[str]
class _MxfSet_SoundCodingItem_Codes(Codes[_MxfSet_SoundCodingItem_Row]):
    named: _MxfSet_SoundCodingItem_Names
    column: _MxfSet_SoundCodingItem_Columns
class _MxfSet_Property(Structure[MxfSet.Property]):
    tag: Field[_MxfSet_TagCode_Codes]
    len_value: AnyField
    value: AnyField
    def make(self, *params: object, tag: int = ..., len_value: int = ..., value: bytes = ...) -> MxfSet.Property: ...
class _MxfSet_Batch(Structure[MxfSet.Batch]):
    num_entries: AnyField
    len_entry: AnyField
    entries: AnyField
    def make(self, *params: object, num_entries: int = ..., len_entry: int = ..., entries: list[bytes] = ...) -> MxfSet.Batch: ...
class _MxfSet_PrimerEntry(Structure[MxfSet.PrimerEntry]):
    tag: AnyField
    label_start: AnyField
    group: AnyField
    item: Field[_MxfSet_LabelledProperty_Codes]
    def make(self, *params: object, tag: int = ..., label_start: bytes = ..., group: int = ..., item: int = ...) -> MxfSet.PrimerEntry: ...
class _MxfSet_Rational(Structure[MxfSet.Rational]):
    numerator: AnyField
    denominator: AnyField
    def make(self, *params: object, numerator: int = ..., denominator: int = ...) -> MxfSet.Rational: ...
class _MxfSet_SetItem(Structure[MxfSet.SetItem]):
    structural: int
    family: AnyField
    kind: Field[_MxfSet_SetKind_Codes]
    reserved: AnyField
    def make(self, *params: object, family: int = ..., kind: int = ..., reserved: int = ...) -> MxfSet.SetItem: ...
class _MxfSet_DataDefinition(Structure[MxfSet.DataDefinition]):
    timecode_group: int
    essence_group: int
    picture_item: int
    sound_item: int
    label_start: AnyField
    group: AnyField
    item: AnyField
    def make(self, *params: object, label_start: bytes = ..., group: int = ..., item: int = ...) -> MxfSet.DataDefinition: ...
class _MxfSet_types:
    property: _MxfSet_Property
    batch: _MxfSet_Batch
    primer_entry: _MxfSet_PrimerEntry
    rational: _MxfSet_Rational
    set_item: _MxfSet_SetItem
    data_definition: _MxfSet_DataDefinition
class _MxfSet_enums:
    tag_code: _MxfSet_TagCode_Codes
    labelled_property: _MxfSet_LabelledProperty_Codes
    set_kind: _MxfSet_SetKind_Codes
    sound_coding_item: _MxfSet_SoundCodingItem_Codes
class _MxfSet(Structure[MxfSet]):
    properties: _MxfSet_Property
    types: _MxfSet_types
    enums: _MxfSet_enums
    def make(self, *params: object, properties: list[MxfSet.Property] = ...) -> MxfSet: ...
mxf_set: _MxfSet

class MlpMajorSync:
    class FormatInfoFields:
        quantization_word_length_1_value: int | None
        quantization_word_length_2_value: int | None
        audio_sampling_frequency_1_value: int | None
        audio_sampling_frequency_1_samples: int | None
        channel_assignment_channels: str | None
        quantization_word_length_1: int
        quantization_word_length_2: int
        audio_sampling_frequency_1: int
        audio_sampling_frequency_2: int
        reserved1: int
        multi_channel_type: int
        reserved2: int
        channel_assignment: int
    class ChannelMeaningFields:
        fs: int
        wordwidth: int
        channel_occupancy: int
        mlp_multi_channel_type: int
        speaker_layout: int
        copy_protection: int
        level_control: int
        reserved: int
        source_format: int
        summary_info: int
    max_sync_interval: int
    max_bit_rate: int
    max_substreams: int
    restart_sync_word: int
    peak_data_rate_value: float
    format_sync: int
    format_info: MlpMajorSync.FormatInfoFields
    signature: int
    flags: int
    reserved1: int
    variable_rate: int
    peak_data_rate: int
    substreams: int
    reserved2: int
    substream_info: int
    channel_meaning: MlpMajorSync.ChannelMeaningFields
    major_sync_info_crc: int
class _MlpMajorSync_WordLength_Row(Code):
    value: int | None
class _MlpMajorSync_WordLength_Names:
    bits_16: int
    bits_20: int
    bits_24: int
    unused: int
class _MlpMajorSync_WordLength_Columns:
    value: Cells[int]
class _MlpMajorSync_WordLength_Codes(Codes[_MlpMajorSync_WordLength_Row]):
    named: _MlpMajorSync_WordLength_Names
    column: _MlpMajorSync_WordLength_Columns
class _MlpMajorSync_ChannelAssignment_Row(Code):
    channels: list[str]
class _MlpMajorSync_ChannelAssignment_Names:
    assignment_0: int
    assignment_1: int
    assignment_2: int
    assignment_3: int
    assignment_4: int
    assignment_5: int
    assignment_6: int
    assignment_7: int
    assignment_8: int
    assignment_9: int
    assignment_10: int
    assignment_11: int
    assignment_12: int
    assignment_13: int
    assignment_14: int
    assignment_15: int
    assignment_16: int
    assignment_17: int
    assignment_18: int
    assignment_19: int
    assignment_20: int
class _MlpMajorSync_ChannelAssignment_Columns:
    channels: Cells[list[str]]
class _MlpMajorSync_ChannelAssignment_Codes(Codes[_MlpMajorSync_ChannelAssignment_Row]):
    named: _MlpMajorSync_ChannelAssignment_Names
    column: _MlpMajorSync_ChannelAssignment_Columns
class _MlpMajorSync_FormatInfoFields(Structure[MlpMajorSync.FormatInfoFields]):
    quantization_word_length_1: Field[_MlpMajorSync_WordLength_Codes]
    quantization_word_length_2: Field[_MlpMajorSync_WordLength_Codes]
    audio_sampling_frequency_1: Field[_TruehdMajorSync_SamplingFrequency_Codes]
    audio_sampling_frequency_2: AnyField
    reserved1: AnyField
    multi_channel_type: AnyField
    reserved2: AnyField
    channel_assignment: Field[_MlpMajorSync_ChannelAssignment_Codes]
    def make(self, *params: object, quantization_word_length_1: int = ..., quantization_word_length_2: int = ..., audio_sampling_frequency_1: int = ..., audio_sampling_frequency_2: int = ..., reserved1: int = ..., multi_channel_type: int = ..., reserved2: int = ..., channel_assignment: int = ...) -> MlpMajorSync.FormatInfoFields: ...
class _MlpMajorSync_ChannelMeaningFields(Structure[MlpMajorSync.ChannelMeaningFields]):
    fs: AnyField
    wordwidth: AnyField
    channel_occupancy: AnyField
    mlp_multi_channel_type: AnyField
    speaker_layout: AnyField
    copy_protection: AnyField
    level_control: AnyField
    reserved: AnyField
    source_format: AnyField
    summary_info: AnyField
    def make(self, *params: object, fs: int = ..., wordwidth: int = ..., channel_occupancy: int = ..., mlp_multi_channel_type: int = ..., speaker_layout: int = ..., copy_protection: int = ..., level_control: int = ..., reserved: int = ..., source_format: int = ..., summary_info: int = ...) -> MlpMajorSync.ChannelMeaningFields: ...
class _MlpMajorSync_types:
    format_info_fields: _MlpMajorSync_FormatInfoFields
    channel_meaning_fields: _MlpMajorSync_ChannelMeaningFields
class _MlpMajorSync_enums:
    word_length: _MlpMajorSync_WordLength_Codes
    channel_assignment: _MlpMajorSync_ChannelAssignment_Codes
class _MlpMajorSync(Structure[MlpMajorSync]):
    max_sync_interval: int
    max_bit_rate: int
    max_substreams: int
    restart_sync_word: int
    format_sync: AnyField
    format_info: _MlpMajorSync_FormatInfoFields
    signature: AnyField
    flags: AnyField
    reserved1: AnyField
    variable_rate: AnyField
    peak_data_rate: AnyField
    substreams: AnyField
    reserved2: AnyField
    substream_info: AnyField
    channel_meaning: _MlpMajorSync_ChannelMeaningFields
    major_sync_info_crc: AnyField
    types: _MlpMajorSync_types
    enums: _MlpMajorSync_enums
    def make(self, *params: object, format_sync: int = ..., format_info: MlpMajorSync.FormatInfoFields = ..., signature: int = ..., flags: int = ..., reserved1: int = ..., variable_rate: int = ..., peak_data_rate: int = ..., substreams: int = ..., reserved2: int = ..., substream_info: int = ..., channel_meaning: MlpMajorSync.ChannelMeaningFields = ..., major_sync_info_crc: int = ...) -> MlpMajorSync: ...
mlp_major_sync: _MlpMajorSync

class TruehdAccessUnit:
    class DirectoryEntry:
        ofs_end: int
        substream_end_ptr_value: int
        extra_substream_word: int
        restart_nonexistent: int
        crc_present: int
        reserved: int
        substream_end_ptr: int
        drc: _Conditional[TruehdAccessUnit.DrcWord]
    class DrcWord:
        drc_gain_update_signed: int
        drc_gain_update_value: float
        drc_gain_update: int
        drc_time_update: int
        reserved: int
    class Segment:
        crc_present: int
        tail_a: int
        tail_b: int
        has_restart_header: int
        num_header_bits: int
        num_block_bits: int
        len_check: int
        len_after_header: int
        has_terminator: int
        len_blocks: int
        block_header_exists: int
        restart_header_exists: _Conditional[int]
        restart_header: _Conditional[TruehdAccessUnit.RestartHeader]
        block_bits: BitRun
        blocks: bytes
        terminator: _Conditional[TruehdAccessUnit.Terminator]
        check: _Conditional[TruehdAccessUnit.SegmentCheck]
    class RestartHeader:
        reserved: int
        position_gap: int
        position_max_zeros: int
        num_ch_assign: int
        num_bits: int
        max_shift_signed: int
        max_shift_value: int
        restart_sync_word: int
        output_timing: int
        min_chan: int
        max_chan: int
        max_matrix_chan: int
        dither_shift: int
        dither_seed: int
        max_shift: int
        max_lsbs: int
        max_bits: int
        max_bits_repeat: int
        error_protect: int
        lossless_check: int
        position_bit: int
        reserved_bits: int
        ch_assign: list[int]
        restart_header_crc: int
    class Terminator:
        terminator_a: int
        zero_samples_indicated: int
        zero_samples: _Conditional[int]
        terminator_b: _Conditional[int]
    class SegmentCheck:
        substream_parity: int
        substream_crc: int
    class ExtraDataFields:
        evolution: TruehdAccessUnit.EvolutionHeader | None
        len_data: int
        extra_data_length_value: int
        length_check_nibble: int
        extra_data_length: int
        data: _Conditional[bytes]
        extra_data_parity: _Conditional[int]
        padding: bytes
    class EvolutionHeader:
        reserved: int
        frame_length: int
    inherited_substreams: int
    sync_peek: int
    format_peek: int
    is_fba_sync: int
    is_fbb_sync: int
    num_substreams: int
    fifo_size: int
    min_sync_interval: int
    max_delay_ms: int
    substream_0_fifo_size: int
    ch6_fifo_size: int
    max_steps_per_unit: int
    packer_bytes_per_unit: int
    packer_max_padding: int
    access_unit_length_value: int
    check_nibble: int
    access_unit_length: int
    input_timing: int
    major_sync_info: _Conditional[TruehdMajorSync]
    fbb_major_sync_info: _Conditional[MlpMajorSync]
    directory: list[TruehdAccessUnit.DirectoryEntry]
    segments: list[TruehdAccessUnit.Segment]
    extra_data: _Conditional[TruehdAccessUnit.ExtraDataFields]
class TruehdAccessUnitFields:
    @property
    def inherited_substreams(self) -> int:
        ...
    @property
    def sync_peek(self) -> int:
        ...
    @property
    def format_peek(self) -> int:
        ...
    @property
    def is_fba_sync(self) -> int:
        ...
    @property
    def is_fbb_sync(self) -> int:
        ...
    @property
    def num_substreams(self) -> int:
        ...
    @property
    def fifo_size(self) -> int:
        ...
    @property
    def min_sync_interval(self) -> int:
        ...
    @property
    def max_delay_ms(self) -> int:
        ...
    @property
    def substream_0_fifo_size(self) -> int:
        ...
    @property
    def ch6_fifo_size(self) -> int:
        ...
    @property
    def max_steps_per_unit(self) -> int:
        ...
    @property
    def packer_bytes_per_unit(self) -> int:
        ...
    @property
    def packer_max_padding(self) -> int:
        ...
    @property
    def access_unit_length_value(self) -> int:
        ...
    @property
    def check_nibble(self) -> int:
        'Chosen so that the nibbles of the first four bytes and of the directory XOR to 0xF.'
    @property
    def access_unit_length(self) -> int:
        'Size of this access unit, header included, in 16-bit words.'
    @property
    def input_timing(self) -> int:
        "When the unit enters the decoder's FIFO, in samples modulo 65536."
    @property
    def major_sync_info(self) -> TruehdMajorSync | None:
        'What a decoder needs to start here, in a TrueHD stream.'
    @property
    def fbb_major_sync_info(self) -> MlpMajorSync | None:
        'The same for DVD-Audio.'
    @property
    def directory(self) -> list[TruehdAccessUnit.DirectoryEntry]:
        "Where each substream's segment ends."
    @property
    def segments(self) -> list[TruehdAccessUnit.Segment]:
        'The coded audio, one segment a substream.'
    @property
    def extra_data(self) -> TruehdAccessUnit.ExtraDataFields | None:
        'Extensions or padding, when the segments leave room.'
class _TruehdAccessUnit_RestartSync_Row(Code):
    substreams: list[int]
class _TruehdAccessUnit_RestartSync_Names:
    type_a: int
    type_b: int
    type_c: int
class _TruehdAccessUnit_RestartSync_Columns:
    substreams: Cells[list[int]]
class _TruehdAccessUnit_RestartSync_Codes(Codes[_TruehdAccessUnit_RestartSync_Row]):
    named: _TruehdAccessUnit_RestartSync_Names
    column: _TruehdAccessUnit_RestartSync_Columns
class _TruehdAccessUnit_DirectoryEntry(Structure[TruehdAccessUnit.DirectoryEntry]):
    extra_substream_word: AnyField
    restart_nonexistent: AnyField
    crc_present: AnyField
    reserved: AnyField
    substream_end_ptr: AnyField
    drc: _TruehdAccessUnit_DrcWord
    def make(self, *params: object, extra_substream_word: int = ..., restart_nonexistent: int = ..., crc_present: int = ..., reserved: int = ..., substream_end_ptr: int = ..., drc: TruehdAccessUnit.DrcWord | None = ...) -> TruehdAccessUnit.DirectoryEntry: ...
class _TruehdAccessUnit_DrcWord(Structure[TruehdAccessUnit.DrcWord]):
    drc_gain_update: AnyField
    drc_time_update: AnyField
    reserved: AnyField
    def make(self, *params: object, drc_gain_update: int = ..., drc_time_update: int = ..., reserved: int = ...) -> TruehdAccessUnit.DrcWord: ...
class _TruehdAccessUnit_Segment(Structure[TruehdAccessUnit.Segment]):
    block_header_exists: AnyField
    restart_header_exists: AnyField
    restart_header: _TruehdAccessUnit_RestartHeader
    block_bits: AnyField
    blocks: AnyField
    terminator: _TruehdAccessUnit_Terminator
    check: _TruehdAccessUnit_SegmentCheck
    def make(self, *params: object, tail_a: int = ..., tail_b: int = ..., block_header_exists: int = ..., restart_header_exists: int | None = ..., restart_header: TruehdAccessUnit.RestartHeader | None = ..., block_bits: BitRun = ..., blocks: bytes = ..., terminator: TruehdAccessUnit.Terminator | None = ..., check: TruehdAccessUnit.SegmentCheck | None = ...) -> TruehdAccessUnit.Segment: ...
class _TruehdAccessUnit_RestartHeader(Structure[TruehdAccessUnit.RestartHeader]):
    position_gap: int
    position_max_zeros: int
    restart_sync_word: Field[_TruehdAccessUnit_RestartSync_Codes]
    output_timing: AnyField
    min_chan: AnyField
    max_chan: AnyField
    max_matrix_chan: AnyField
    dither_shift: AnyField
    dither_seed: AnyField
    max_shift: AnyField
    max_lsbs: AnyField
    max_bits: AnyField
    max_bits_repeat: AnyField
    error_protect: AnyField
    lossless_check: AnyField
    position_bit: AnyField
    reserved_bits: AnyField
    ch_assign: AnyField
    restart_header_crc: AnyField
    def make(self, *params: object, restart_sync_word: int = ..., output_timing: int = ..., min_chan: int = ..., max_chan: int = ..., max_matrix_chan: int = ..., dither_shift: int = ..., dither_seed: int = ..., max_shift: int = ..., max_lsbs: int = ..., max_bits: int = ..., max_bits_repeat: int = ..., error_protect: int = ..., lossless_check: int = ..., position_bit: int = ..., reserved_bits: int = ..., ch_assign: list[int] = ..., restart_header_crc: int = ...) -> TruehdAccessUnit.RestartHeader: ...
class _TruehdAccessUnit_Terminator(Structure[TruehdAccessUnit.Terminator]):
    terminator_a: AnyField
    zero_samples_indicated: AnyField
    zero_samples: AnyField
    terminator_b: AnyField
    def make(self, *params: object, terminator_a: int = ..., zero_samples_indicated: int = ..., zero_samples: int | None = ..., terminator_b: int | None = ...) -> TruehdAccessUnit.Terminator: ...
class _TruehdAccessUnit_SegmentCheck(Structure[TruehdAccessUnit.SegmentCheck]):
    substream_parity: AnyField
    substream_crc: AnyField
    def make(self, *params: object, substream_parity: int = ..., substream_crc: int = ...) -> TruehdAccessUnit.SegmentCheck: ...
class _TruehdAccessUnit_ExtraDataFields(Structure[TruehdAccessUnit.ExtraDataFields]):
    length_check_nibble: AnyField
    extra_data_length: AnyField
    data: AnyField
    extra_data_parity: AnyField
    padding: AnyField
    def make(self, *params: object, evolution: int = ..., length_check_nibble: int = ..., extra_data_length: int = ..., data: bytes | None = ..., extra_data_parity: int | None = ..., padding: bytes = ...) -> TruehdAccessUnit.ExtraDataFields: ...
class _TruehdAccessUnit_EvolutionHeader(Structure[TruehdAccessUnit.EvolutionHeader]):
    reserved: AnyField
    frame_length: AnyField
    def make(self, *params: object, reserved: int = ..., frame_length: int = ...) -> TruehdAccessUnit.EvolutionHeader: ...
class _TruehdAccessUnit_types:
    directory_entry: _TruehdAccessUnit_DirectoryEntry
    drc_word: _TruehdAccessUnit_DrcWord
    segment: _TruehdAccessUnit_Segment
    restart_header: _TruehdAccessUnit_RestartHeader
    terminator: _TruehdAccessUnit_Terminator
    segment_check: _TruehdAccessUnit_SegmentCheck
    extra_data_fields: _TruehdAccessUnit_ExtraDataFields
    evolution_header: _TruehdAccessUnit_EvolutionHeader
class _TruehdAccessUnit_enums:
    restart_sync: _TruehdAccessUnit_RestartSync_Codes
class _TruehdAccessUnit(Structure[TruehdAccessUnit]):
    fifo_size: int
    min_sync_interval: int
    max_delay_ms: int
    substream_0_fifo_size: int
    ch6_fifo_size: int
    max_steps_per_unit: int
    packer_bytes_per_unit: int
    packer_max_padding: int
    check_nibble: AnyField
    access_unit_length: AnyField
    input_timing: AnyField
    major_sync_info: _TruehdMajorSync
    fbb_major_sync_info: _MlpMajorSync
    directory: _TruehdAccessUnit_DirectoryEntry
    segments: _TruehdAccessUnit_Segment
    extra_data: _TruehdAccessUnit_ExtraDataFields
    types: _TruehdAccessUnit_types
    enums: _TruehdAccessUnit_enums
    def make(self, *params: object, sync_peek: int = ..., format_peek: int = ..., check_nibble: int = ..., access_unit_length: int = ..., input_timing: int = ..., major_sync_info: TruehdMajorSync | None = ..., fbb_major_sync_info: MlpMajorSync | None = ..., directory: list[TruehdAccessUnit.DirectoryEntry] = ..., segments: list[TruehdAccessUnit.Segment] = ..., extra_data: TruehdAccessUnit.ExtraDataFields | None = ...) -> TruehdAccessUnit: ...
truehd_access_unit: _TruehdAccessUnit

class TruehdBlockHeader:
    class FixedMatrix:
        is_type_a: int
        num_channels: int
        max_steps: int
        max_mlp_steps: int
        num_steps: int
        steps: list[TruehdBlockHeader.FixedStep]
    class FixedStep:
        is_type_a: int
        num_channels: int
        whole_bits: int
        max_frac_bits: int
        noise_inputs: int
        target: int
        frac_bits: int
        bypassed_bits: int
        weights: list[TruehdBlockHeader.OptionalWeight]
        noise_level: _Conditional[int]
    class OptionalWeight:
        num_bits: int
        has_code: int
        code: _Conditional[VarUint]
    class SlopedMatrix:
        num_channels: int
        old_frac_bits: int
        old_inputs: int
        old_slope_bits: int
        sends_layout: int
        sends_slopes: int
        sends_slope_formats: int
        num_steps: int
        progress_bits: int
        has_weights: int
        has_layout: _Conditional[int]
        last_step: _Conditional[int]
        steps: _Conditional[list[TruehdBlockHeader.SlopedStep]]
        weights: _Conditional[list[TruehdBlockHeader.MaskedCodes]]
        is_moving: int
        has_slopes: _Conditional[int]
        has_slope_formats: _Conditional[int]
        slope_formats: _Conditional[list[TruehdBlockHeader.SlopeFormat]]
        slopes: _Conditional[list[TruehdBlockHeader.StepSlopes]]
    class SlopedStep:
        num_channels: int
        weight_shift_value: int
        target: int
        frac_bits: int
        weight_shift: int
        bypassed_bits: int
        noise_level: int
        inputs: VarUint
    class SlopeFormat:
        slope_bits: int
        extra_frac_bits: int
    class StepSlopes:
        num_channels: int
        inputs: int
        slope_bits: int
        sign_bits: int
        sent: _Conditional[TruehdBlockHeader.MaskedCodes]
    class MaskedCodes:
        num_channels: int
        inputs: int
        num_bits: int
        codes: list[VarUint]
    class ChannelSettings:
        may_have_fir: int
        may_have_iir: int
        may_have_offset: int
        offset_signed: int | None
        offset_value: int | None
        is_sent: int
        has_fir: _Conditional[int]
        fir: _Conditional[TruehdBlockHeader.Filter]
        has_iir: _Conditional[int]
        iir: _Conditional[TruehdBlockHeader.Filter]
        has_offset: _Conditional[int]
        offset: _Conditional[int]
        book: _Conditional[int]
        width: _Conditional[int]
    class Filter:
        max_order: int
        max_iir_order: int
        min_shift: int
        max_tap_bits: int
        order: int
        shift: _Conditional[int]
        tap_bits: _Conditional[int]
        tap_shift: _Conditional[int]
        taps: _Conditional[list[VarUint]]
        has_history: _Conditional[int]
        history_bits: _Conditional[int]
        history_shift: _Conditional[int]
        history: _Conditional[list[VarUint]]
    class BlockStart:
        error_protect: int
        max_block_data_bits: int
        block_data_bits: _Conditional[int]
    class BlockEnd:
        error_protect: int
        block_header_crc: _Conditional[int]
        last_block_in_segment: int
    class NoiseRegister:
        feedback_shift: int
        level_shift: int
        first_signed: int
        first_value: int
        second_signed: int
        second_value: int
        first: int
        second: int
        rest: int
    is_type_a: int
    is_type_c: int
    min_chan: int
    max_chan: int
    num_channels: int
    old_presence: int
    old_frac_bits: int
    old_inputs: int
    old_slope_bits: int
    presence: int
    sends_matrix: int
    presence_gate: int
    offset_gate: int
    iir_gate: int
    fir_gate: int
    quantisers_gate: int
    output_shifts_gate: int
    matrix_gate: int
    block_size_gate: int
    initial_presence: int
    initial_block_size: int
    initial_width: int
    sample_bits: int
    type_c_sample_bits: int
    max_type_a_channels: int
    max_type_a_blocks: int
    max_other_blocks: int
    max_mlp_blocks: int
    max_changes: int
    longest_word: int
    max_coded_bits: int
    unbypassed_rate: int
    unbypassed_flag: int
    weight_point: int
    output_shifts_signed: list[int] | None
    output_shifts_value: list[int] | None
    has_presence: _Conditional[int]
    new_presence: _Conditional[int]
    has_block_size: _Conditional[int]
    block_size: _Conditional[int]
    has_matrix: _Conditional[int]
    matrix: _Conditional[TruehdBlockHeader.FixedMatrix]
    moving_matrix: _Conditional[TruehdBlockHeader.SlopedMatrix]
    has_output_shifts: _Conditional[int]
    output_shifts: _Conditional[list[int]]
    has_quantisers: _Conditional[int]
    quantisers: _Conditional[list[int]]
    channels: list[TruehdBlockHeader.ChannelSettings]
class _TruehdBlockHeader_CodeBook_Row(Code):
    code_words: list[str]
    lowest: int
    centre_shift: int
class _TruehdBlockHeader_CodeBook_Names:
    no_words: int
    wide: int
    medium: int
    narrow: int
class _TruehdBlockHeader_CodeBook_Columns:
    code_words: Cells[list[str]]
    lowest: Cells[int]
    centre_shift: Cells[int]
class _TruehdBlockHeader_CodeBook_Codes(Codes[_TruehdBlockHeader_CodeBook_Row]):
    named: _TruehdBlockHeader_CodeBook_Names
    column: _TruehdBlockHeader_CodeBook_Columns
class _TruehdBlockHeader_NoiseTable_Row(Code):
    values: list[int]
class _TruehdBlockHeader_NoiseTable_Names:
    from_0: int
    from_16: int
    from_32: int
    from_48: int
    from_64: int
    from_80: int
    from_96: int
    from_112: int
    from_128: int
    from_144: int
    from_160: int
    from_176: int
    from_192: int
    from_208: int
    from_224: int
    from_240: int
class _TruehdBlockHeader_NoiseTable_Columns:
    values: Cells[list[int]]
class _TruehdBlockHeader_NoiseTable_Codes(Codes[_TruehdBlockHeader_NoiseTable_Row]):
    named: _TruehdBlockHeader_NoiseTable_Names
    column: _TruehdBlockHeader_NoiseTable_Columns
class _TruehdBlockHeader_Fault_Row(Code):
    kind: str
class _TruehdBlockHeader_Fault_Names:
    late_restart: int
    sync_word: int
    channel_range: int
    channel_cover: int
    assignment: int
    block_size: int
    overrun: int
    leftover: int
    bit_count: int
    target: int
    frac_bits: int
    weight_range: int
    width: int
    filter_order: int
    filter_shifts: int
    tap_width: int
    fir_history: int
    odd_block_size: int
    block_count: int
    max_shift: int
    max_lsbs: int
    max_bits: int
    max_bits_repeat: int
    type_a_channels: int
    step_count: int
    bypass: int
    low_filter_shift: int
    lowest_tap: int
    history_range: int
    spare_bit: int
    coded_bits: int
    long_rows: int
    changes: int
    sample_range: int
    output_range: int
    dither_shift: int
    negative_shift: int
    late_matrix: int
    early_filter: int
    great_width: int
    channel_overlap: int
class _TruehdBlockHeader_Fault_Columns:
    kind: Cells[str]
class _TruehdBlockHeader_Fault_Codes(Codes[_TruehdBlockHeader_Fault_Row]):
    named: _TruehdBlockHeader_Fault_Names
    column: _TruehdBlockHeader_Fault_Columns
class _TruehdBlockHeader_FixedMatrix(Structure[TruehdBlockHeader.FixedMatrix]):
    max_steps: int
    max_mlp_steps: int
    num_steps: AnyField
    steps: _TruehdBlockHeader_FixedStep
    def make(self, *params: object, num_steps: int = ..., steps: list[TruehdBlockHeader.FixedStep] = ...) -> TruehdBlockHeader.FixedMatrix: ...
class _TruehdBlockHeader_FixedStep(Structure[TruehdBlockHeader.FixedStep]):
    whole_bits: int
    max_frac_bits: int
    noise_inputs: int
    target: AnyField
    frac_bits: AnyField
    bypassed_bits: AnyField
    weights: _TruehdBlockHeader_OptionalWeight
    noise_level: AnyField
    def make(self, *params: object, target: int = ..., frac_bits: int = ..., bypassed_bits: int = ..., weights: list[TruehdBlockHeader.OptionalWeight] = ..., noise_level: int | None = ...) -> TruehdBlockHeader.FixedStep: ...
class _TruehdBlockHeader_OptionalWeight(Structure[TruehdBlockHeader.OptionalWeight]):
    has_code: AnyField
    code: AnyField
    def make(self, *params: object, has_code: int = ..., code: VarUint | None = ...) -> TruehdBlockHeader.OptionalWeight: ...
class _TruehdBlockHeader_SlopedMatrix(Structure[TruehdBlockHeader.SlopedMatrix]):
    progress_bits: int
    has_weights: AnyField
    has_layout: AnyField
    last_step: AnyField
    steps: _TruehdBlockHeader_SlopedStep
    weights: _TruehdBlockHeader_MaskedCodes
    is_moving: AnyField
    has_slopes: AnyField
    has_slope_formats: AnyField
    slope_formats: _TruehdBlockHeader_SlopeFormat
    slopes: _TruehdBlockHeader_StepSlopes
    def make(self, *params: object, has_weights: int = ..., has_layout: int | None = ..., last_step: int | None = ..., steps: list[TruehdBlockHeader.SlopedStep] | None = ..., weights: list[TruehdBlockHeader.MaskedCodes] | None = ..., is_moving: int = ..., has_slopes: int | None = ..., has_slope_formats: int | None = ..., slope_formats: list[TruehdBlockHeader.SlopeFormat] | None = ..., slopes: list[TruehdBlockHeader.StepSlopes] | None = ...) -> TruehdBlockHeader.SlopedMatrix: ...
class _TruehdBlockHeader_SlopedStep(Structure[TruehdBlockHeader.SlopedStep]):
    target: AnyField
    frac_bits: AnyField
    weight_shift: AnyField
    bypassed_bits: AnyField
    noise_level: AnyField
    inputs: AnyField
    def make(self, *params: object, target: int = ..., frac_bits: int = ..., weight_shift: int = ..., bypassed_bits: int = ..., noise_level: int = ..., inputs: VarUint = ...) -> TruehdBlockHeader.SlopedStep: ...
class _TruehdBlockHeader_SlopeFormat(Structure[TruehdBlockHeader.SlopeFormat]):
    slope_bits: AnyField
    extra_frac_bits: AnyField
    def make(self, *params: object, slope_bits: int = ..., extra_frac_bits: int = ...) -> TruehdBlockHeader.SlopeFormat: ...
class _TruehdBlockHeader_StepSlopes(Structure[TruehdBlockHeader.StepSlopes]):
    sign_bits: int
    sent: _TruehdBlockHeader_MaskedCodes
    def make(self, *params: object, sent: TruehdBlockHeader.MaskedCodes | None = ...) -> TruehdBlockHeader.StepSlopes: ...
class _TruehdBlockHeader_MaskedCodes(Structure[TruehdBlockHeader.MaskedCodes]):
    codes: AnyField
    def make(self, *params: object, codes: list[VarUint] = ...) -> TruehdBlockHeader.MaskedCodes: ...
class _TruehdBlockHeader_ChannelSettings(Structure[TruehdBlockHeader.ChannelSettings]):
    is_sent: AnyField
    has_fir: AnyField
    fir: _TruehdBlockHeader_Filter
    has_iir: AnyField
    iir: _TruehdBlockHeader_Filter
    has_offset: AnyField
    offset: AnyField
    book: Field[_TruehdBlockHeader_CodeBook_Codes]
    width: AnyField
    def make(self, *params: object, is_sent: int = ..., has_fir: int | None = ..., fir: TruehdBlockHeader.Filter | None = ..., has_iir: int | None = ..., iir: TruehdBlockHeader.Filter | None = ..., has_offset: int | None = ..., offset: int | None = ..., book: int | None = ..., width: int | None = ...) -> TruehdBlockHeader.ChannelSettings: ...
class _TruehdBlockHeader_Filter(Structure[TruehdBlockHeader.Filter]):
    max_order: int
    max_iir_order: int
    min_shift: int
    max_tap_bits: int
    order: AnyField
    shift: AnyField
    tap_bits: AnyField
    tap_shift: AnyField
    taps: AnyField
    has_history: AnyField
    history_bits: AnyField
    history_shift: AnyField
    history: AnyField
    def make(self, *params: object, order: int = ..., shift: int | None = ..., tap_bits: int | None = ..., tap_shift: int | None = ..., taps: list[VarUint] | None = ..., has_history: int | None = ..., history_bits: int | None = ..., history_shift: int | None = ..., history: list[VarUint] | None = ...) -> TruehdBlockHeader.Filter: ...
class _TruehdBlockHeader_BlockStart(Structure[TruehdBlockHeader.BlockStart]):
    max_block_data_bits: int
    block_data_bits: AnyField
    def make(self, *params: object, block_data_bits: int | None = ...) -> TruehdBlockHeader.BlockStart: ...
class _TruehdBlockHeader_BlockEnd(Structure[TruehdBlockHeader.BlockEnd]):
    block_header_crc: AnyField
    last_block_in_segment: AnyField
    def make(self, *params: object, block_header_crc: int | None = ..., last_block_in_segment: int = ...) -> TruehdBlockHeader.BlockEnd: ...
class _TruehdBlockHeader_NoiseRegister(Structure[TruehdBlockHeader.NoiseRegister]):
    feedback_shift: int
    level_shift: int
    first: AnyField
    second: AnyField
    rest: AnyField
    def make(self, *params: object, first: int = ..., second: int = ..., rest: int = ...) -> TruehdBlockHeader.NoiseRegister: ...
class _TruehdBlockHeader_types:
    fixed_matrix: _TruehdBlockHeader_FixedMatrix
    fixed_step: _TruehdBlockHeader_FixedStep
    optional_weight: _TruehdBlockHeader_OptionalWeight
    sloped_matrix: _TruehdBlockHeader_SlopedMatrix
    sloped_step: _TruehdBlockHeader_SlopedStep
    slope_format: _TruehdBlockHeader_SlopeFormat
    step_slopes: _TruehdBlockHeader_StepSlopes
    masked_codes: _TruehdBlockHeader_MaskedCodes
    channel_settings: _TruehdBlockHeader_ChannelSettings
    filter: _TruehdBlockHeader_Filter
    block_start: _TruehdBlockHeader_BlockStart
    block_end: _TruehdBlockHeader_BlockEnd
    noise_register: _TruehdBlockHeader_NoiseRegister
class _TruehdBlockHeader_enums:
    code_book: _TruehdBlockHeader_CodeBook_Codes
    noise_table: _TruehdBlockHeader_NoiseTable_Codes
    fault: _TruehdBlockHeader_Fault_Codes
class _TruehdBlockHeader(Structure[TruehdBlockHeader]):
    presence_gate: int
    offset_gate: int
    iir_gate: int
    fir_gate: int
    quantisers_gate: int
    output_shifts_gate: int
    matrix_gate: int
    block_size_gate: int
    initial_presence: int
    initial_block_size: int
    initial_width: int
    sample_bits: int
    type_c_sample_bits: int
    max_type_a_channels: int
    max_type_a_blocks: int
    max_other_blocks: int
    max_mlp_blocks: int
    max_changes: int
    longest_word: int
    max_coded_bits: int
    unbypassed_rate: int
    unbypassed_flag: int
    weight_point: int
    has_presence: AnyField
    new_presence: AnyField
    has_block_size: AnyField
    block_size: AnyField
    has_matrix: AnyField
    matrix: _TruehdBlockHeader_FixedMatrix
    moving_matrix: _TruehdBlockHeader_SlopedMatrix
    has_output_shifts: AnyField
    output_shifts: AnyField
    has_quantisers: AnyField
    quantisers: AnyField
    channels: _TruehdBlockHeader_ChannelSettings
    types: _TruehdBlockHeader_types
    enums: _TruehdBlockHeader_enums
    def make(self, *params: object, has_presence: int | None = ..., new_presence: int | None = ..., has_block_size: int | None = ..., block_size: int | None = ..., has_matrix: int | None = ..., matrix: TruehdBlockHeader.FixedMatrix | None = ..., moving_matrix: TruehdBlockHeader.SlopedMatrix | None = ..., has_output_shifts: int | None = ..., output_shifts: list[int] | None = ..., has_quantisers: int | None = ..., quantisers: list[int] | None = ..., channels: list[TruehdBlockHeader.ChannelSettings] = ...) -> TruehdBlockHeader: ...
truehd_block_header: _TruehdBlockHeader

class TruehdChannels:
    ...
class _TruehdChannels_Channel_Row(Code):
    abbreviation: str
    itu_name: str | None
class _TruehdChannels_Channel_Names:
    l: int
    r: int
    c: int
    lfe: int
    ls: int
    rs: int
    lb: int
    rb: int
    tfl: int
    tfr: int
    tbl: int
    tbr: int
    tsl: int
    tsr: int
    tfc: int
    tc: int
    lfe2: int
    cb: int
    lw: int
    rw: int
    lsc: int
    rsc: int
    lsd: int
    rsd: int
class _TruehdChannels_Channel_Columns:
    abbreviation: Cells[str]
    itu_name: Cells[str]
class _TruehdChannels_Channel_Codes(Codes[_TruehdChannels_Channel_Row]):
    named: _TruehdChannels_Channel_Names
    column: _TruehdChannels_Channel_Columns
class _TruehdChannels_types:
    ...
class _TruehdChannels_enums:
    channel: _TruehdChannels_Channel_Codes
class _TruehdChannels(Structure[TruehdChannels]):
    types: _TruehdChannels_types
    enums: _TruehdChannels_enums
    def make(self, *params: object) -> TruehdChannels: ...
truehd_channels: _TruehdChannels

class TruehdDmlp:
    format_info: int
    peak_data_rate: int
    reserved1: int
    reserved2: int
class _TruehdDmlp_types:
    ...
class _TruehdDmlp_enums:
    ...
class _TruehdDmlp(Structure[TruehdDmlp]):
    format_info: AnyField
    peak_data_rate: AnyField
    reserved1: AnyField
    reserved2: AnyField
    types: _TruehdDmlp_types
    enums: _TruehdDmlp_enums
    def make(self, *params: object, format_info: int = ..., peak_data_rate: int = ..., reserved1: int = ..., reserved2: int = ...) -> TruehdDmlp: ...
truehd_dmlp: _TruehdDmlp

class TruehdEncoderLine:
    num_record_bits: int
    text: str
    end_mark: int
    line_feed: int
class _TruehdEncoderLine_types:
    ...
class _TruehdEncoderLine_enums:
    ...
class _TruehdEncoderLine(Structure[TruehdEncoderLine]):
    num_record_bits: int
    text: AnyField
    end_mark: AnyField
    line_feed: AnyField
    types: _TruehdEncoderLine_types
    enums: _TruehdEncoderLine_enums
    def make(self, *params: object, text: str = ..., end_mark: int = ..., line_feed: int = ...) -> TruehdEncoderLine: ...
truehd_encoder_line: _TruehdEncoderLine

class TruehdFile:
    class Entry:
        ofs_unit: int
        inherited_substreams: int
        length_word: int
        len_unit: int
        num_substreams: int
        unit: TruehdAccessUnit
    first_word: int
    sync_words: int
    has_timestamp: int
    timestamp: _Conditional[TruehdTimestamp]
    entries: list[TruehdFile.Entry]
class _TruehdFile_Entry(Structure[TruehdFile.Entry]):
    unit: _TruehdAccessUnit
    def make(self, *params: object, length_word: int = ..., unit: TruehdAccessUnit = ...) -> TruehdFile.Entry: ...
class _TruehdFile_types:
    entry: _TruehdFile_Entry
class _TruehdFile_enums:
    ...
class _TruehdFile(Structure[TruehdFile]):
    timestamp: _TruehdTimestamp
    entries: _TruehdFile_Entry
    types: _TruehdFile_types
    enums: _TruehdFile_enums
    def make(self, *params: object, first_word: int = ..., sync_words: int = ..., timestamp: TruehdTimestamp | None = ..., entries: list[TruehdFile.Entry] = ...) -> TruehdFile: ...
truehd_file: _TruehdFile

class TruehdMajorSync:
    class FormatInfoFields:
        audio_sampling_frequency_value: int | None
        audio_sampling_frequency_samples: int | None
        ch6_presentation_channel_assignment_channels: str
        audio_sampling_frequency: int
        ch6_multichannel_type: int
        ch8_multichannel_type: int
        reserved: int
        ch2_presentation_channel_modifier: int
        ch6_presentation_channel_modifier: int
        ch6_presentation_channel_assignment: int
        ch8_presentation_channel_modifier: int
        ch8_presentation_channel_assignment: int
    class FlagFields:
        constant_fifo_delay: int
        reserved1: int
        evolution: int
        ch8_alternate_assignment: int
        reserved2: int
    class SubstreamInfoFields:
        ch16_present: int
        ch8_substreams: int
        ch6_substreams: int
        reserved: int
    class ChannelMeaningFields:
        ch16_present: int
        drc_start_up_gain_signed: int
        drc_start_up_gain_value: float
        ch2_dialogue_norm_value: int
        ch2_mix_level_value: int
        ch6_dialogue_norm_value: int
        ch6_mix_level_value: int
        ch8_dialogue_norm_value: int
        ch8_mix_level_value: int
        reserved1: int
        ch2_control_enabled: int
        ch6_control_enabled: int
        ch8_control_enabled: int
        reserved2: int
        drc_start_up_gain: int
        ch2_dialogue_norm: int
        ch2_mix_level: int
        ch6_dialogue_norm: int
        ch6_mix_level: int
        ch6_source_format: int
        ch8_dialogue_norm: int
        ch8_mix_level: int
        ch8_source_format: int
        reserved3: int
        extra_channel_meaning_present: int
        extra: _Conditional[TruehdMajorSync.ExtraChannelMeaning]
    class ExtraChannelMeaning:
        ch16_present: int
        num_spare_bits: int
        num_reserved_bits: int
        extra_channel_meaning_length_value: int
        extra_channel_meaning_length: int
        ch16: _Conditional[TruehdMajorSync.Ch16ChannelMeaning]
        reserved: BitRun
    class Ch16ChannelMeaning:
        has_feeds: int
        has_spatial_format: int
        has_objects: int
        has_assignment: int
        num_bits: int
        ch16_dialogue_norm_value: int
        ch16_mix_level_value: int
        ch16_channel_count_value: int
        ch16_channel_assignment_channels: str | None
        ch16_intermediate_spatial_format_channels: str | None
        ch16_dynamic_object_count_value: int | None
        ch16_dialogue_norm: int
        ch16_mix_level: int
        ch16_channel_count: int
        dyn_object_only: int
        lfe_present: _Conditional[int]
        ch16_content_description: _Conditional[int]
        chan_distribute: _Conditional[int]
        reserved1: _Conditional[int]
        lfe_only: _Conditional[int]
        reserved2: _Conditional[int]
        ch16_channel_assignment: _Conditional[int]
        ch16_intermediate_spatial_format: _Conditional[int]
        ch16_dynamic_object_count: _Conditional[int]
    ch8_speakers: int
    ch8_alternate_speakers: int
    max_sync_interval: int
    max_bit_rate: int
    max_substreams: int
    peak_data_rate_value: float
    ch8_speakers_channels: str | None
    ch8_alternate_speakers_channels: str | None
    format_sync: int
    format_info: TruehdMajorSync.FormatInfoFields
    signature: int
    flags: TruehdMajorSync.FlagFields
    reserved1: int
    variable_rate: int
    peak_data_rate: int
    substreams: int
    reserved2: int
    extended_substream_info: int
    substream_info: TruehdMajorSync.SubstreamInfoFields
    channel_meaning: TruehdMajorSync.ChannelMeaningFields
    major_sync_info_crc: int
class _TruehdMajorSync_SamplingFrequency_Row(Code):
    value: int
    samples: int
class _TruehdMajorSync_SamplingFrequency_Names:
    hz_48000: int
    hz_96000: int
    hz_192000: int
    hz_44100: int
    hz_88200: int
    hz_176400: int
class _TruehdMajorSync_SamplingFrequency_Columns:
    value: Cells[int]
    samples: Cells[int]
class _TruehdMajorSync_SamplingFrequency_Codes(Codes[_TruehdMajorSync_SamplingFrequency_Row]):
    named: _TruehdMajorSync_SamplingFrequency_Names
    column: _TruehdMajorSync_SamplingFrequency_Columns
class _TruehdMajorSync_StereoModifier_Row(Code):
    ...
class _TruehdMajorSync_StereoModifier_Names:
    stereo: int
    lt_rt: int
    binaural: int
    mono: int
class _TruehdMajorSync_StereoModifier_Columns:
    ...
class _TruehdMajorSync_StereoModifier_Codes(Codes[_TruehdMajorSync_StereoModifier_Row]):
    named: _TruehdMajorSync_StereoModifier_Names
    column: _TruehdMajorSync_StereoModifier_Columns
class _TruehdMajorSync_SurroundModifier_Row(Code):
    ...
class _TruehdMajorSync_SurroundModifier_Names:
    not_indicated: int
    not_matrixed: int
    surround_ex: int
    pro_logic_2z: int
class _TruehdMajorSync_SurroundModifier_Columns:
    ...
class _TruehdMajorSync_SurroundModifier_Codes(Codes[_TruehdMajorSync_SurroundModifier_Row]):
    named: _TruehdMajorSync_SurroundModifier_Names
    column: _TruehdMajorSync_SurroundModifier_Columns
class _TruehdMajorSync_Ch6SpeakerBit_Row(Code):
    channels: list[str]
    surround: bool | None
class _TruehdMajorSync_Ch6SpeakerBit_Names:
    l_r: int
    c: int
    lfe: int
    ls_rs: int
    tfl_tfr: int
class _TruehdMajorSync_Ch6SpeakerBit_Columns:
    channels: Cells[list[str]]
    surround: Cells[bool]
class _TruehdMajorSync_Ch6SpeakerBit_Codes(Codes[_TruehdMajorSync_Ch6SpeakerBit_Row]):
    named: _TruehdMajorSync_Ch6SpeakerBit_Names
    column: _TruehdMajorSync_Ch6SpeakerBit_Columns
class _TruehdMajorSync_Ch8SpeakerBit_Row(Code):
    channels: list[str]
    surround: bool | None
class _TruehdMajorSync_Ch8SpeakerBit_Names:
    l_r: int
    c: int
    lfe: int
    ls_rs: int
    tfl_tfr: int
    lsc_rsc: int
    lb_rb: int
    cb: int
    tc: int
    lsd_rsd: int
    lw_rw: int
    tfc: int
    lfe2: int
class _TruehdMajorSync_Ch8SpeakerBit_Columns:
    channels: Cells[list[str]]
    surround: Cells[bool]
class _TruehdMajorSync_Ch8SpeakerBit_Codes(Codes[_TruehdMajorSync_Ch8SpeakerBit_Row]):
    named: _TruehdMajorSync_Ch8SpeakerBit_Names
    column: _TruehdMajorSync_Ch8SpeakerBit_Columns
class _TruehdMajorSync_Ch8AlternateSpeakerBit_Row(Code):
    channels: list[str]
    surround: bool | None
class _TruehdMajorSync_Ch8AlternateSpeakerBit_Names:
    l_r: int
    c: int
    lfe: int
    ls_rs: int
    tsl_tsr: int
class _TruehdMajorSync_Ch8AlternateSpeakerBit_Columns:
    channels: Cells[list[str]]
    surround: Cells[bool]
class _TruehdMajorSync_Ch8AlternateSpeakerBit_Codes(Codes[_TruehdMajorSync_Ch8AlternateSpeakerBit_Row]):
    named: _TruehdMajorSync_Ch8AlternateSpeakerBit_Names
    column: _TruehdMajorSync_Ch8AlternateSpeakerBit_Columns
class _TruehdMajorSync_Ch16SpeakerBit_Row(Code):
    channels: list[str]
class _TruehdMajorSync_Ch16SpeakerBit_Names:
    l_r: int
    c: int
    lfe: int
    ls_rs: int
    lb_rb: int
    tfl_tfr: int
    tsl_tsr: int
    tbl_tbr: int
    lw_rw: int
    lfe2: int
class _TruehdMajorSync_Ch16SpeakerBit_Columns:
    channels: Cells[list[str]]
class _TruehdMajorSync_Ch16SpeakerBit_Codes(Codes[_TruehdMajorSync_Ch16SpeakerBit_Row]):
    named: _TruehdMajorSync_Ch16SpeakerBit_Names
    column: _TruehdMajorSync_Ch16SpeakerBit_Columns
class _TruehdMajorSync_Ch6Substreams_Row(Code):
    substreams: list[int]
class _TruehdMajorSync_Ch6Substreams_Names:
    from_0: int
    from_1: int
    from_0_1: int
class _TruehdMajorSync_Ch6Substreams_Columns:
    substreams: Cells[list[int]]
class _TruehdMajorSync_Ch6Substreams_Codes(Codes[_TruehdMajorSync_Ch6Substreams_Row]):
    named: _TruehdMajorSync_Ch6Substreams_Names
    column: _TruehdMajorSync_Ch6Substreams_Columns
class _TruehdMajorSync_Ch8Substreams_Row(Code):
    substreams: list[int]
    copied_ch6_code: int | None
class _TruehdMajorSync_Ch8Substreams_Names:
    from_0: int
    from_1: int
    from_0_1: int
    from_2: int
    from_0_2: int
    from_1_2: int
    from_0_1_2: int
class _TruehdMajorSync_Ch8Substreams_Columns:
    substreams: Cells[list[int]]
    copied_ch6_code: Cells[int]
class _TruehdMajorSync_Ch8Substreams_Codes(Codes[_TruehdMajorSync_Ch8Substreams_Row]):
    named: _TruehdMajorSync_Ch8Substreams_Names
    column: _TruehdMajorSync_Ch8Substreams_Columns
class _TruehdMajorSync_Ch16Substreams_Row(Code):
    substreams: list[int]
    ch8_codes: list[int]
    ch6_codes: list[int]
class _TruehdMajorSync_Ch16Substreams_Names:
    from_3: int
    from_2_3: int
    from_1_2_3: int
    from_0_1_2_3: int
class _TruehdMajorSync_Ch16Substreams_Columns:
    substreams: Cells[list[int]]
    ch8_codes: Cells[list[int]]
    ch6_codes: Cells[list[int]]
class _TruehdMajorSync_Ch16Substreams_Codes(Codes[_TruehdMajorSync_Ch16Substreams_Row]):
    named: _TruehdMajorSync_Ch16Substreams_Names
    column: _TruehdMajorSync_Ch16Substreams_Columns
class _TruehdMajorSync_Ch16Content_Row(Code):
    ...
class _TruehdMajorSync_Ch16Content_Names:
    feeds: int
    spatial: int
    feeds_spatial: int
    feeds_objects: int
    spatial_objects: int
    feeds_spatial_objects: int
class _TruehdMajorSync_Ch16Content_Columns:
    ...
class _TruehdMajorSync_Ch16Content_Codes(Codes[_TruehdMajorSync_Ch16Content_Row]):
    named: _TruehdMajorSync_Ch16Content_Names
    column: _TruehdMajorSync_Ch16Content_Columns
class _TruehdMajorSync_SpatialFormat_Row(Code):
    channels: list[str]
class _TruehdMajorSync_SpatialFormat_Names:
    bh_7_3_0_0: int
    bh_9_5_0_0: int
    bh_7_5_3_0: int
class _TruehdMajorSync_SpatialFormat_Columns:
    channels: Cells[list[str]]
class _TruehdMajorSync_SpatialFormat_Codes(Codes[_TruehdMajorSync_SpatialFormat_Row]):
    named: _TruehdMajorSync_SpatialFormat_Names
    column: _TruehdMajorSync_SpatialFormat_Columns
class _TruehdMajorSync_FormatInfoFields(Structure[TruehdMajorSync.FormatInfoFields]):
    audio_sampling_frequency: Field[_TruehdMajorSync_SamplingFrequency_Codes]
    ch6_multichannel_type: AnyField
    ch8_multichannel_type: AnyField
    reserved: AnyField
    ch2_presentation_channel_modifier: Field[_TruehdMajorSync_StereoModifier_Codes]
    ch6_presentation_channel_modifier: AnyField
    ch6_presentation_channel_assignment: Field[_TruehdMajorSync_Ch6SpeakerBit_Codes]
    ch8_presentation_channel_modifier: AnyField
    ch8_presentation_channel_assignment: AnyField
    def make(self, *params: object, audio_sampling_frequency: int = ..., ch6_multichannel_type: int = ..., ch8_multichannel_type: int = ..., reserved: int = ..., ch2_presentation_channel_modifier: int = ..., ch6_presentation_channel_modifier: int = ..., ch6_presentation_channel_assignment: int = ..., ch8_presentation_channel_modifier: int = ..., ch8_presentation_channel_assignment: int = ...) -> TruehdMajorSync.FormatInfoFields: ...
class _TruehdMajorSync_FlagFields(Structure[TruehdMajorSync.FlagFields]):
    constant_fifo_delay: AnyField
    reserved1: AnyField
    evolution: AnyField
    ch8_alternate_assignment: AnyField
    reserved2: AnyField
    def make(self, *params: object, constant_fifo_delay: int = ..., reserved1: int = ..., evolution: int = ..., ch8_alternate_assignment: int = ..., reserved2: int = ...) -> TruehdMajorSync.FlagFields: ...
class _TruehdMajorSync_SubstreamInfoFields(Structure[TruehdMajorSync.SubstreamInfoFields]):
    ch16_present: AnyField
    ch8_substreams: Field[_TruehdMajorSync_Ch8Substreams_Codes]
    ch6_substreams: Field[_TruehdMajorSync_Ch6Substreams_Codes]
    reserved: AnyField
    def make(self, *params: object, ch16_present: int = ..., ch8_substreams: int = ..., ch6_substreams: int = ..., reserved: int = ...) -> TruehdMajorSync.SubstreamInfoFields: ...
class _TruehdMajorSync_ChannelMeaningFields(Structure[TruehdMajorSync.ChannelMeaningFields]):
    reserved1: AnyField
    ch2_control_enabled: AnyField
    ch6_control_enabled: AnyField
    ch8_control_enabled: AnyField
    reserved2: AnyField
    drc_start_up_gain: AnyField
    ch2_dialogue_norm: AnyField
    ch2_mix_level: AnyField
    ch6_dialogue_norm: AnyField
    ch6_mix_level: AnyField
    ch6_source_format: AnyField
    ch8_dialogue_norm: AnyField
    ch8_mix_level: AnyField
    ch8_source_format: AnyField
    reserved3: AnyField
    extra_channel_meaning_present: AnyField
    extra: _TruehdMajorSync_ExtraChannelMeaning
    def make(self, *params: object, reserved1: int = ..., ch2_control_enabled: int = ..., ch6_control_enabled: int = ..., ch8_control_enabled: int = ..., reserved2: int = ..., drc_start_up_gain: int = ..., ch2_dialogue_norm: int = ..., ch2_mix_level: int = ..., ch6_dialogue_norm: int = ..., ch6_mix_level: int = ..., ch6_source_format: int = ..., ch8_dialogue_norm: int = ..., ch8_mix_level: int = ..., ch8_source_format: int = ..., reserved3: int = ..., extra_channel_meaning_present: int = ..., extra: TruehdMajorSync.ExtraChannelMeaning | None = ...) -> TruehdMajorSync.ChannelMeaningFields: ...
class _TruehdMajorSync_ExtraChannelMeaning(Structure[TruehdMajorSync.ExtraChannelMeaning]):
    extra_channel_meaning_length: AnyField
    ch16: _TruehdMajorSync_Ch16ChannelMeaning
    reserved: AnyField
    def make(self, *params: object, extra_channel_meaning_length: int = ..., ch16: TruehdMajorSync.Ch16ChannelMeaning | None = ..., reserved: BitRun = ...) -> TruehdMajorSync.ExtraChannelMeaning: ...
class _TruehdMajorSync_Ch16ChannelMeaning(Structure[TruehdMajorSync.Ch16ChannelMeaning]):
    ch16_dialogue_norm: AnyField
    ch16_mix_level: AnyField
    ch16_channel_count: AnyField
    dyn_object_only: AnyField
    lfe_present: AnyField
    ch16_content_description: Field[_TruehdMajorSync_Ch16Content_Codes]
    chan_distribute: AnyField
    reserved1: AnyField
    lfe_only: AnyField
    reserved2: AnyField
    ch16_channel_assignment: Field[_TruehdMajorSync_Ch16SpeakerBit_Codes]
    ch16_intermediate_spatial_format: Field[_TruehdMajorSync_SpatialFormat_Codes]
    ch16_dynamic_object_count: AnyField
    def make(self, *params: object, ch16_dialogue_norm: int = ..., ch16_mix_level: int = ..., ch16_channel_count: int = ..., dyn_object_only: int = ..., lfe_present: int | None = ..., ch16_content_description: int | None = ..., chan_distribute: int | None = ..., reserved1: int | None = ..., lfe_only: int | None = ..., reserved2: int | None = ..., ch16_channel_assignment: int | None = ..., ch16_intermediate_spatial_format: int | None = ..., ch16_dynamic_object_count: int | None = ...) -> TruehdMajorSync.Ch16ChannelMeaning: ...
class _TruehdMajorSync_types:
    format_info_fields: _TruehdMajorSync_FormatInfoFields
    flag_fields: _TruehdMajorSync_FlagFields
    substream_info_fields: _TruehdMajorSync_SubstreamInfoFields
    channel_meaning_fields: _TruehdMajorSync_ChannelMeaningFields
    extra_channel_meaning: _TruehdMajorSync_ExtraChannelMeaning
    ch16_channel_meaning: _TruehdMajorSync_Ch16ChannelMeaning
class _TruehdMajorSync_enums:
    sampling_frequency: _TruehdMajorSync_SamplingFrequency_Codes
    stereo_modifier: _TruehdMajorSync_StereoModifier_Codes
    surround_modifier: _TruehdMajorSync_SurroundModifier_Codes
    ch6_speaker_bit: _TruehdMajorSync_Ch6SpeakerBit_Codes
    ch8_speaker_bit: _TruehdMajorSync_Ch8SpeakerBit_Codes
    ch8_alternate_speaker_bit: _TruehdMajorSync_Ch8AlternateSpeakerBit_Codes
    ch16_speaker_bit: _TruehdMajorSync_Ch16SpeakerBit_Codes
    ch6_substreams: _TruehdMajorSync_Ch6Substreams_Codes
    ch8_substreams: _TruehdMajorSync_Ch8Substreams_Codes
    ch16_substreams: _TruehdMajorSync_Ch16Substreams_Codes
    ch16_content: _TruehdMajorSync_Ch16Content_Codes
    spatial_format: _TruehdMajorSync_SpatialFormat_Codes
class _TruehdMajorSync(Structure[TruehdMajorSync]):
    max_sync_interval: int
    max_bit_rate: int
    max_substreams: int
    format_sync: AnyField
    format_info: _TruehdMajorSync_FormatInfoFields
    signature: AnyField
    flags: _TruehdMajorSync_FlagFields
    reserved1: AnyField
    variable_rate: AnyField
    peak_data_rate: AnyField
    substreams: AnyField
    reserved2: AnyField
    extended_substream_info: Field[_TruehdMajorSync_Ch16Substreams_Codes]
    substream_info: _TruehdMajorSync_SubstreamInfoFields
    channel_meaning: _TruehdMajorSync_ChannelMeaningFields
    major_sync_info_crc: AnyField
    types: _TruehdMajorSync_types
    enums: _TruehdMajorSync_enums
    def make(self, *params: object, format_sync: int = ..., format_info: TruehdMajorSync.FormatInfoFields = ..., signature: int = ..., flags: TruehdMajorSync.FlagFields = ..., reserved1: int = ..., variable_rate: int = ..., peak_data_rate: int = ..., substreams: int = ..., reserved2: int = ..., extended_substream_info: int = ..., substream_info: TruehdMajorSync.SubstreamInfoFields = ..., channel_meaning: TruehdMajorSync.ChannelMeaningFields = ..., major_sync_info_crc: int = ...) -> TruehdMajorSync: ...
truehd_major_sync: _TruehdMajorSync

class TruehdTimestamp:
    text: str
    hours_value: int | None
    minutes_value: int | None
    seconds_value: int | None
    frames_value: int | None
    framerate_value: float | None
    start_syncword: int
    hours: int
    minutes: int
    seconds: int
    frames: int
    samples: int
    reserved1: int
    framerate: int
    reserved2: int
    dropframe: int
    reserved3: int
class _TruehdTimestamp_FrameRate_Row(Code):
    value: int | str | None
class _TruehdTimestamp_FrameRate_Names:
    not_indicated: int
    fps_23_976: int
    fps_24: int
    fps_25: int
    fps_29_97: int
    fps_30: int
    fps_50: int
    fps_59_94: int
    fps_60: int
class _TruehdTimestamp_FrameRate_Columns:
    value: Cells[int | str]
class _TruehdTimestamp_FrameRate_Codes(Codes[_TruehdTimestamp_FrameRate_Row]):
    named: _TruehdTimestamp_FrameRate_Names
    column: _TruehdTimestamp_FrameRate_Columns
class _TruehdTimestamp_types:
    ...
class _TruehdTimestamp_enums:
    frame_rate: _TruehdTimestamp_FrameRate_Codes
class _TruehdTimestamp(Structure[TruehdTimestamp]):
    start_syncword: AnyField
    hours: AnyField
    minutes: AnyField
    seconds: AnyField
    frames: AnyField
    samples: AnyField
    reserved1: AnyField
    framerate: Field[_TruehdTimestamp_FrameRate_Codes]
    reserved2: AnyField
    dropframe: AnyField
    reserved3: AnyField
    types: _TruehdTimestamp_types
    enums: _TruehdTimestamp_enums
    def make(self, *params: object, start_syncword: int = ..., hours: int = ..., minutes: int = ..., seconds: int = ..., frames: int = ..., samples: int = ..., reserved1: int = ..., framerate: int = ..., reserved2: int = ..., dropframe: int = ..., reserved3: int = ...) -> TruehdTimestamp: ...
truehd_timestamp: _TruehdTimestamp

