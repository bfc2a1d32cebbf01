/* The restart header. Its CRC has been checked by the caller. */

#define RESTART_FIELD(name) (r->at = start + RESTART(name##_AT), take(r, RESTART(name##_BITS)))

static int read_restart_header(Decoder *d, Substream *substream, Reader *r) {
    Settings *s = &substream->settings;
    const i64 start = r->at;
    memset(s, 0, sizeof *s);
    s->presence = HEADER(INITIAL_PRESENCE), s->block_size = HEADER(INITIAL_BLOCK_SIZE);
    for (int c = 0; c < MOST_CHANNELS; c++) s->channels[c].width = HEADER(INITIAL_WIDTH);

    const int sync = RESTART_FIELD(RESTART_SYNC_WORD);
    s->is_type_a = sync == UNIT(RESTART_SYNC_IS_TYPE_A), s->is_type_c = sync == UNIT(RESTART_SYNC_IS_TYPE_C);
    if (fault_if(d, !s->is_type_a && !s->is_type_c && sync != UNIT(RESTART_SYNC_IS_TYPE_B), FAULT(SYNC_WORD))) return 0;

    s->min_chan = RESTART_FIELD(MIN_CHAN);
    s->max_chan = RESTART_FIELD(MAX_CHAN);
    s->channel_count = RESTART_FIELD(MAX_MATRIX_CHAN) + 1;
    const int is_unexpected = substream->sources && s->channel_count != substream->column_count;
    if (fault_if(d, s->max_chan + 1 != s->channel_count || s->min_chan > s->channel_count || is_unexpected,
                 FAULT(CHANNEL_RANGE)))
        return 0;
    fault_if(d, s->is_type_a && s->channel_count > HEADER(MAX_TYPE_A_CHANNELS), FAULT(TYPE_A_CHANNELS));

    s->dither_shift = RESTART_FIELD(DITHER_SHIFT);
    s->noise_register = (u32)RESTART_FIELD(DITHER_SEED);
    r->at = start + RESTART(MAX_SHIFT_AT);
    s->max_shift = take_signed(r, RESTART(MAX_SHIFT_BITS));
    s->max_lsbs = RESTART_FIELD(MAX_LSBS);
    s->max_bits = RESTART_FIELD(MAX_BITS);
    fault_if(d, RESTART_FIELD(MAX_BITS_REPEAT) != s->max_bits, FAULT(MAX_BITS_REPEAT));
    s->error_protect = RESTART_FIELD(ERROR_PROTECT);

    u32 assigned = 0;
    r->at = start + RESTART(CH_ASSIGN_AT);
    for (int c = 0; c < s->channel_count; c++) {
        int place = take(r, RESTART(CH_ASSIGN_BITS));
        if (fault_if(d, place >= s->channel_count || (assigned >> place & 1), FAULT(ASSIGNMENT))) return 0;
        assigned |= 1u << place, s->assignment[c] = (u8)place;
    }
    r->at += RESTART(RESTART_HEADER_CRC_BITS);
    return 1;
}

#undef RESTART_FIELD
