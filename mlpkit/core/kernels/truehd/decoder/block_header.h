/* The block header. Once it has been read without a fatal fault, every setting is safe to index and shift with. */

#define FILTER(name) HEADER(FILTER_##name)
#define CHANNEL(name) HEADER(CHANNEL_SETTINGS_##name)
#define IS_SENT(gate, flag_bits) ((s->presence & HEADER(gate##_GATE)) && take(r, flag_bits))

/* Where a block lies. */
typedef struct {
    int first_sample, has_restart, may_bypass;
} Place;

/* `history` is just past the newest value of the IIR filter's, and null for the FIR filter. */
static int read_filter(Decoder *d, Reader *r, Filter *filter, i32 *history, const Place *place) {
    memset(filter->taps, 0, sizeof filter->taps);
    fault_if(d, ++filter->changes > HEADER(MAX_CHANGES), FAULT(CHANGES));
    if (!(filter->order = take(r, FILTER(ORDER_BITS)))) return 1;
    if (fault_if(d, filter->order > (history ? FILTER(MAX_IIR_ORDER) : FILTER(MAX_ORDER)), FAULT(FILTER_ORDER))) return 0;
    filter->shift = take(r, FILTER(SHIFT_BITS));
    fault_if(d, filter->shift < FILTER(MIN_SHIFT), FAULT(LOW_FILTER_SHIFT));

    int bits = take(r, FILTER(TAP_BITS_BITS)), shift = take(r, FILTER(TAP_SHIFT_BITS));
    if (fault_if(d, !bits || bits + shift > FILTER(MAX_TAP_BITS), FAULT(TAP_WIDTH))) return 0;
    for (int i = 0; i < filter->order; i++) {
        filter->taps[i] = (i32)scaled_up(take_signed(r, bits), shift);
        fault_if(d, !fits(-filter->taps[i], FILTER(MAX_TAP_BITS)), FAULT(LOWEST_TAP));
    }

    if (!take(r, FILTER(HAS_HISTORY_BITS))) return fault_if(d, place->has_restart, FAULT(EARLY_FILTER)), 1;
    if (fault_if(d, !history, FAULT(FIR_HISTORY))) return 0;
    bits = take(r, FILTER(HISTORY_BITS_BITS)), shift = take(r, FILTER(HISTORY_SHIFT_BITS));
    for (int i = 1; i <= filter->order; i++) {
        history[-i] = (i32)scaled_up(take_signed(r, bits), shift);
        fault_if(d, !fits(history[-i], HEADER(SAMPLE_BITS)), FAULT(HISTORY_RANGE));
    }
    return 1;
}

static int read_channel(Decoder *d, const Settings *s, Reader *r, Channel *channel, const Place *place) {
    Filter *fir = &channel->fir, *iir = &channel->iir;
    i32 *history = channel->errors + MOST_TAPS + place->first_sample;
    if (IS_SENT(FIR, CHANNEL(HAS_FIR_BITS)) && !read_filter(d, r, fir, NULL, place)) return 0;
    if (IS_SENT(IIR, CHANNEL(HAS_IIR_BITS)) && !read_filter(d, r, iir, history, place)) return 0;
    if (fault_if(d, fir->order + iir->order > FILTER(MAX_ORDER), FAULT(FILTER_ORDER))) return 0;
    if (fault_if(d, fir->order && iir->order && fir->shift != iir->shift, FAULT(FILTER_SHIFTS))) return 0;
    if (IS_SENT(OFFSET, CHANNEL(HAS_OFFSET_BITS))) channel->offset = take_signed(r, CHANNEL(OFFSET_BITS));
    channel->book = take(r, CHANNEL(BOOK_BITS));
    channel->width = take(r, CHANNEL(WIDTH_BITS));
    fault_if(d, channel->width > s->max_lsbs, FAULT(MAX_LSBS));
    return 1;
}

static int read_block_header(Decoder *d, Settings *s, Reader *r, const Place *place) {
    if (IS_SENT(PRESENCE, HEADER(HAS_PRESENCE_BITS))) s->presence = take(r, HEADER(NEW_PRESENCE_BITS));
    if (IS_SENT(BLOCK_SIZE, HEADER(HAS_BLOCK_SIZE_BITS))) s->block_size = take(r, HEADER(BLOCK_SIZE_BITS));
    if (IS_SENT(MATRIX, HEADER(HAS_MATRIX_BITS))) {
        if (!read_matrix(d, s, r, place->may_bypass)) return 0;
        fault_if(d, place->first_sample > 0, FAULT(LATE_MATRIX));
    }
    if (IS_SENT(OUTPUT_SHIFTS, HEADER(HAS_OUTPUT_SHIFTS_BITS))) {
        for (int c = 0; c < s->channel_count; c++) {
            s->output_shifts[c] = take_signed(r, HEADER(OUTPUT_SHIFTS_BITS));
            fault_if(d, s->output_shifts[c] > s->max_shift, FAULT(MAX_SHIFT));
            fault_if(d, s->output_shifts[c] < 0, FAULT(NEGATIVE_SHIFT));
        }
    }
    if (IS_SENT(QUANTISERS, HEADER(HAS_QUANTISERS_BITS)))
        for (int c = 0; c <= s->max_chan; c++) s->quantisers[c] = take(r, HEADER(QUANTISERS_BITS));
    for (int c = s->min_chan; c <= s->max_chan; c++) {
        Channel *channel = &s->channels[c];
        if (take(r, CHANNEL(IS_SENT_BITS)) && !read_channel(d, s, r, channel, place)) return 0;
        if (fault_if(d, channel->width < s->quantisers[c], FAULT(WIDTH))) return 0;
        /* FFmpeg's encoder goes beyond this at full scale. The rows have room for any width. */
        fault_if(d, channel->width > sample_bits(s), FAULT(GREAT_WIDTH));
    }
    return 1;
}

#undef FILTER
#undef CHANNEL
#undef IS_SENT
