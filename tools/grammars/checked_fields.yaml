# For each rule, the fields whose values it tests, by structure. The reference links them both ways.
# A rule that tests no field of a grammar has {}. A test fails if a rule is missing or a name is wrong.

ac3.crc:
  ac3_header: crc1

container.damaged: {}
container.encrypted:
  pes_header.option_fields: pes_scrambling_control
container.second-file: {}
container.short-track: {}

dolby_e.absent-channel:
  dolby_e_metadata: channel_subsegment_size
dolby_e.ac3-combination:
  dolby_e_metadata.ac3_program: ac3_datarate ac3_acmod ac3_lfeon
dolby_e.ac3-value:
  dolby_e_metadata.ac3_program: ac3_datarate ac3_cmixlev ac3_surmixlev ac3_dsurmod ac3_dialnorm ac3_roomtyp
    ac3_dmixmod ac3_dsurexmod ac3_dheadphonmod ac3_compr1 ac3_dynrng1
dolby_e.audio-crc:
  dolby_e_frame.audio_subsegment: audio_subsegment_crc
dolby_e.burst-length:
  st337_preamble: pd
dolby_e.change:
  dolby_e_frame: sync_word
  dolby_e_metadata: program_config frame_rate_code
dolby_e.channels:
  st337_preamble: pa pb
dolby_e.clipping:
  dolby_e_frame.meters: peak_meter
dolby_e.container-timecode:
  dolby_e_metadata.time_code: hours minutes seconds frames
dolby_e.coverage: {}
dolby_e.cut-short:
  dolby_e_metadata: channel_subsegment_size
dolby_e.dialnorm-loudness:
  dolby_e_metadata.ac3_program: ac3_dialnorm
dolby_e.dropout:
  dolby_e_frame: metadata_segment audio_segment audio_extension_segment
dolby_e.error-flag:
  st337_preamble.burst_info: error_flag
dolby_e.extension-crc:
  dolby_e_metadata_extension: metadata_extension_crc
dolby_e.frame-count:
  dolby_e_metadata: frame_count
dolby_e.frame-rate:
  dolby_e_metadata: frame_rate_code
dolby_e.frame-size:
  dolby_e_metadata: frame_rate_code channel_subsegment_size
dolby_e.frames-lost:
  dolby_e_metadata: frame_count
  dolby_e_metadata.time_code: hours minutes seconds frames
dolby_e.guard-band:
  st337_preamble: pa
dolby_e.interruption: {}
dolby_e.lost-sync:
  dolby_e_frame: sync_word
dolby_e.metadata-change:
  dolby_e_metadata: programs channels subsegments
dolby_e.metadata-crc:
  dolby_e_metadata: metadata_crc
dolby_e.meter-crc:
  dolby_e_frame.meters: meter_crc
dolby_e.meter-mismatch:
  dolby_e_frame.meters: rms_meter
dolby_e.no-extension:
  dolby_e_metadata: metadata_extension_segment_size
dolby_e.odd-pair:
  st337_preamble: pa
dolby_e.padding: {}
dolby_e.partial-frame: {}
dolby_e.preamble:
  st337_preamble: pa pb
  st337_preamble.burst_info: data_mode data_type
  dolby_e_frame: sync_word
dolby_e.program-config:
  dolby_e_metadata: program_config
dolby_e.reserved-bits:
  dolby_e_metadata: metadata_reserved_bits
dolby_e.reserved-code:
  dolby_e_metadata: original_frame_rate_code
  dolby_e_metadata.program: description_text bandwidth_id
dolby_e.revision:
  dolby_e_metadata: metadata_revision_id
  dolby_e_metadata.channel: revision_id
dolby_e.sample-rate:
  dolby_e_metadata: sample_rate
  wav_header.format_chunk: sample_rate
dolby_e.segment-size:
  dolby_e_metadata: metadata_segment_size metadata_extension_segment_size meter_segment_size
  dolby_e_metadata.subsegment: metadata_subsegment_length
  dolby_e_metadata_extension.subsegment: metadata_extension_subsegment_length
dolby_e.spacing:
  dolby_e_metadata: frame_rate_code
dolby_e.spare-words:
  st337_preamble: pd
dolby_e.timecode-jump:
  dolby_e_metadata.time_code: hours minutes seconds drop_frame frames
dolby_e.timecode-value:
  dolby_e_metadata.time_code: hours minutes seconds drop_frame frames
dolby_e.undecodable:
  dolby_e_frame: audio_segment audio_extension_segment
dolby_e.unknown-subsegment:
  dolby_e_metadata.subsegment: metadata_subsegment_id
dolby_e.video-rate:
  dolby_e_metadata: frame_rate_code

dts.alignment-flag:
  pes_header.option_fields: data_alignment_indicator
dts.bluray-packets:
  pes_header.header_data: pts
dts.buffer-overflow:
  pes_header.header_data: pts
  ts_packet.adaptation: pcr
dts.buffer-underflow:
  pes_header.header_data: pts
  ts_packet.adaptation: pcr
dts.component-type:
  dts_component_type: full_service service_type number_of_channels
dts.configuration-change:
  dts_access_unit.core_frame: header
  dts_access_unit.extension_frame: header
dts.core-first:
  dts_core_header: sync
dts.core-header:
  dts_core_header: deficit_samples nblks fsize sfreq lff min_fsize min_nblks
  dts_core_header.source_info: pcmr
dts.descriptor-detail:
  dts_hd_descriptor.asset: vbr_flag bit_rate_scaled bit_rate iso_639_language_code
  dts_legacy_descriptor: fsize
dts.descriptor-field:
  dts_hd_descriptor: substream_core_flag substream_0_flag substream_1_flag substream_2_flag substream_3_flag
  dts_hd_descriptor.substream: num_assets channel_count lfe_flag sampling_frequency sample_resolution
  dts_hd_descriptor.asset: asset_construction bit_rate_scaled bit_rate
  dts_legacy_descriptor: sample_rate_code bit_rate_code nblks fsize surround_mode lfe_flag
    extended_surround_flag
dts.descriptor-form:
  dts_hd_descriptor: descriptor_tag
  dts_legacy_descriptor: descriptor_tag
dts.descriptor-legacy:
  dts_legacy_descriptor: descriptor_tag
dts.descriptor-missing:
  psi_section.stream: es_info
dts.descriptor-order:
  psi_section.stream: es_info
dts.descriptor-syntax:
  dts_hd_descriptor: descriptor_length
  dts_hd_descriptor.substream: substream_length num_assets
  dts_legacy_descriptor: descriptor_length
dts.extension-crc:
  dts_extension_header: crc
dts.extension-syntax:
  dts_extension_header: nu_asset_fsize
  dts_extension_header.short_size_fields: nu_ext_ss_header_size nu_ext_ss_fsize
  dts_extension_header.long_size_fields: nu_ext_ss_header_size nu_ext_ss_fsize
  dts_extension_header.asset_descriptor: nu_asset_descript_fsize
dts.frame-size:
  dts_core_header: fsize
  dts_extension_header.short_size_fields: nu_ext_ss_fsize
  dts_extension_header.long_size_fields: nu_ext_ss_fsize
dts.language:
  dts_hd_descriptor.asset: iso_639_language_code
  mpeg_descriptors.language: iso_639_language_code
dts.last-unit:
  dts_access_unit: extensions
dts.lossless-crc:
  dts_lossless_header: sync crc
  dts_lossless_header.channel_set: crc
  dts_lossless_header.navigation: crc
dts.lost-sync:
  dts_core_header: sync
  dts_extension_header: sync
dts.missing-core:
  dts_extension_header.components: nu_core_extension_mask
dts.missing-substream:
  dts_extension_header: n_ext_ss_index
dts.neural:
  dts_neural_descriptor: descriptor_length config_id
dts.one-unit: {}
dts.packing:
  dts_core_header: sync
dts.padding: {}
dts.partial-frame: {}
dts.pause: {}
dts.pes-sync:
  dts_core_header: sync
  dts_extension_header: sync
dts.pts-step:
  pes_header.header_data: pts
dts.registration:
  mpeg_descriptors.registration: format_identifier
dts.stray-header:
  dts_access_unit.core_frame: header
  dts_access_unit.extension_frame: header
dts.stream-id:
  pes_header: stream_id
dts.stream-id-extension:
  pes_header.id_extension: stream_id_extension
dts.stream-type:
  psi_section.stream: stream_type
dts.substream-duration:
  dts_core_header: nblks sfreq
  dts_extension_header.static_info: nu_ref_clock_code nu_ex_ss_frame_duration_code
dts.transport-buffer:
  dts_buffers: transport_buffer_size
  ts_packet.adaptation: pcr
dts.undecodable: {}
dts.whole-units: {}
dts.xxch-header:
  dts_core_header: ext_audio_id
  dts_xxch_header: sync crc

dtshd.chunk:
  dtshd_chunk: name_high name_low len_body_high len_body_low
dtshd.truncated:
  dtshd_chunk: len_body_high len_body_low

expect.coverage: {}
expect.stream: {}
expect.value: {}

file.absurd-time: {}
file.audio-stops: {}
file.coverage: {}
file.drift: {}
file.empty-track: {}
file.hole:
  pes_header.header_data: pts
file.leading-bytes:
  id3_header: identifier
file.overlap:
  pes_header.header_data: pts
file.silent: {}
file.size-changed: {}
file.track-header:
  mp4_dts_box: sampling_frequency channel_layout
  truehd_dmlp: format_info
file.track-header-part: {}
file.unreadable-stream: {}
file.wrong-codec: {}
file.zeros: {}
st302.header:
  st302_header: audio_packet_size number_channels bits_per_sample

truehd.16ch-meaning:
  truehd_major_sync.substream_info_fields: ch16_present
  truehd_major_sync.channel_meaning_fields: extra_channel_meaning_present
  truehd_major_sync.extra_channel_meaning: extra_channel_meaning_length
  truehd_major_sync.ch16_channel_meaning: ch16_channel_count ch16_content_description lfe_only
    ch16_channel_assignment ch16_intermediate_spatial_format ch16_dynamic_object_count
truehd.block-shape:
  truehd_block_header: block_size max_type_a_blocks max_other_blocks max_mlp_blocks
truehd.byte-order:
  truehd_major_sync: format_sync
  mlp_major_sync: format_sync
truehd.channel-assignment:
  truehd_major_sync.format_info_fields: ch6_multichannel_type ch8_multichannel_type
    ch6_presentation_channel_assignment ch8_presentation_channel_assignment
  truehd_major_sync.flag_fields: ch8_alternate_assignment
  mlp_major_sync.format_info_fields: quantization_word_length_1 channel_assignment
truehd.check-nibble:
  truehd_access_unit: check_nibble
truehd.coding-limit:
  truehd_block_header: sample_bits max_type_a_channels max_changes max_coded_bits unbypassed_rate
  truehd_block_header.fixed_matrix: num_steps
  truehd_block_header.fixed_step: bypassed_bits
  truehd_block_header.channel_settings: width
  truehd_block_header.filter: shift taps history
  truehd_block_header.block_start: max_block_data_bits
truehd.configuration-change:
  truehd_access_unit: major_sync_info fbb_major_sync_info
truehd.constant-delay:
  truehd_major_sync.flag_fields: constant_fifo_delay
truehd.cut-short:
  truehd_access_unit: access_unit_length
truehd.dialnorm-loudness:
  truehd_major_sync.channel_meaning_fields: ch2_dialogue_norm ch6_dialogue_norm ch8_dialogue_norm
truehd.directory:
  truehd_access_unit.directory_entry: substream_end_ptr
truehd.disputed-coding:
  truehd_access_unit.restart_header: dither_shift
  truehd_block_header: has_matrix output_shifts
  truehd_block_header.filter: has_history
truehd.extra-data-length:
  truehd_access_unit.extra_data_fields: length_check_nibble extra_data_length
truehd.extra-data-padding:
  truehd_access_unit.extra_data_fields: padding
truehd.extra-data-parity:
  truehd_access_unit.extra_data_fields: extra_data_parity
truehd.fifo-delay:
  truehd_access_unit: input_timing
  truehd_access_unit.restart_header: output_timing
truehd.fifo-overflow:
  truehd_access_unit: input_timing fifo_size
  truehd_access_unit.restart_header: output_timing
truehd.fifo-underflow:
  truehd_access_unit: input_timing
  truehd_access_unit.restart_header: output_timing
truehd.fixed-rate:
  truehd_major_sync: variable_rate peak_data_rate
  mlp_major_sync: variable_rate peak_data_rate
truehd.input-timing:
  truehd_access_unit: input_timing
truehd.companion: {}
truehd.repeat:
  truehd_access_unit: input_timing
truehd.join:
  truehd_access_unit: input_timing
  truehd_access_unit.restart_header: output_timing
truehd.lossless-check:
  truehd_access_unit.restart_header: lossless_check
truehd.lost-sync:
  truehd_access_unit: access_unit_length
  truehd_major_sync: format_sync
  mlp_major_sync: format_sync
truehd.major-sync-crc:
  truehd_major_sync: signature major_sync_info_crc
  mlp_major_sync: signature major_sync_info_crc
truehd.output-timing:
  truehd_access_unit.restart_header: output_timing
truehd.padding: {}
truehd.partial-frame:
  truehd_access_unit: access_unit_length
truehd.peak-rate:
  truehd_access_unit: access_unit_length input_timing
  truehd_major_sync: peak_data_rate
  mlp_major_sync: peak_data_rate
truehd.rate-limit:
  truehd_access_unit: access_unit_length input_timing
  truehd_major_sync: max_bit_rate
  mlp_major_sync: max_bit_rate
truehd.restart-channels:
  truehd_access_unit.restart_header: min_chan max_chan max_matrix_chan
truehd.restart-crc:
  truehd_access_unit.restart_header: restart_header_crc
truehd.restart-placement:
  truehd_access_unit.directory_entry: restart_nonexistent
  truehd_access_unit.segment: block_header_exists restart_header_exists
truehd.restart-promise:
  truehd_access_unit.restart_header: max_shift max_lsbs max_bits max_bits_repeat
truehd.restart-sync-word:
  truehd_access_unit.restart_header: restart_sync_word
  mlp_major_sync: restart_sync_word
truehd.sampling-rate:
  truehd_major_sync.format_info_fields: audio_sampling_frequency
  mlp_major_sync.format_info_fields: audio_sampling_frequency_1
truehd.splice:
  truehd_access_unit: input_timing
truehd.substream-crc:
  truehd_access_unit.segment_check: substream_crc
truehd.substream-info:
  truehd_major_sync: substreams extended_substream_info max_substreams
  truehd_major_sync.substream_info_fields: ch8_substreams ch6_substreams reserved
  mlp_major_sync: substreams max_substreams
truehd.substream-parity:
  truehd_access_unit.segment_check: substream_parity
truehd.sync-interval:
  truehd_access_unit: min_sync_interval
  truehd_major_sync: max_sync_interval
  mlp_major_sync: max_sync_interval
truehd.terminator:
  truehd_access_unit.terminator: terminator_a zero_samples terminator_b
truehd.timestamp:
  truehd_timestamp: hours minutes seconds frames dropframe
truehd.undecodable:
  truehd_access_unit.segment: blocks
  truehd_access_unit.restart_header: restart_sync_word min_chan max_chan max_matrix_chan ch_assign
  truehd_block_header: block_size quantisers
  truehd_block_header.fixed_step: target frac_bits
  truehd_block_header.sloped_step: target frac_bits
  truehd_block_header.channel_settings: width
  truehd_block_header.filter: order shift tap_bits tap_shift has_history
  truehd_block_header.block_start: block_data_bits
  truehd_block_header.block_end: last_block_in_segment

ts.adaptation-field:
  ts_packet: adaptation_field_length
ts.continuity:
  ts_packet: continuity_counter
  ts_packet.adaptation: discontinuity_indicator
ts.discontinuity:
  ts_packet.adaptation: discontinuity_indicator
ts.dropped-pid:
  psi_section.stream: elementary_pid
ts.duplicate-packet:
  ts_packet: continuity_counter
ts.error-flag:
  ts_packet: transport_error_indicator
ts.lost-sync:
  ts_packet: sync_byte
ts.no-pcr:
  psi_section.pmt_body: pcr_pid
  ts_packet.adaptation: pcr
ts.no-pts:
  pes_header.header_data: pts
ts.padding: {}
ts.partial-packet:
  ts_packet: len_packet
ts.pcr-interval:
  ts_packet.adaptation: pcr
ts.pcr-jump:
  ts_packet.adaptation: discontinuity_indicator pcr
ts.pes-header:
  ts_packet: payload_unit_start_indicator
  pes_header: packet_start_code_prefix
ts.pes-length:
  pes_header: pes_packet_length
ts.pes-unbounded:
  pes_header: pes_packet_length
ts.pmt-change:
  psi_section.stream: stream_type es_info
ts.pmt-version:
  psi_section: version_number
ts.scrambled:
  ts_packet: transport_scrambling_control
ts.section:
  psi_section: section_length crc_32
  psi_section.pmt_body: program_info_length
  psi_section.stream: es_info_length
ts.unlisted-pid:
  ts_packet: pid
  psi_section.stream: elementary_pid

disc.overlap:
  mpls_playlist.play_item: connection in_time out_time
disc.short-clip:
  mpls_playlist.play_item: in_time out_time
disc.unreadable-clip:
  mpls_playlist.play_item: clip_name

ps.new-title: {}

wav.block-align:
  wav_header.format_chunk: channels block_align bits_per_sample
wav.data-size:
  wav_header.chunk_header: len_body
  wav_header.ds64_chunk: data_size_low data_size_high
wav.joined:
  wav_header.riff_header: id
wav.open-size:
  wav_header.chunk_header: len_body len_unknown
wav.stray-bytes:
  wav_header.chunk_header: id
wav.truncated:
  wav_header.chunk_header: len_body
  wav_header.ds64_chunk: data_size_low data_size_high
