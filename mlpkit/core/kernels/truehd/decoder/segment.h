/* One substream's blocks in one access unit. */

INLINED int most_blocks(const Decoder *d, const Settings *s) {
    return d->is_mlp ? HEADER(MAX_MLP_BLOCKS) : s->is_type_a ? HEADER(MAX_TYPE_A_BLOCKS) : HEADER(MAX_OTHER_BLOCKS);
}

INLINED int are_sources_running(const Decoder *d, const Substream *substream) {
    for (const Substream *source = d->substreams; source < substream; source++)
        if ((substream->sources >> (source - d->substreams) & 1) && !source->is_running) return 0;
    return substream->sources != 0;
}

INLINED void begin_unit(const Decoder *d, Settings *s) {
    keep_histories(s, d->samples);
    s->matrix_changes = 0;
    for (int c = s->min_chan; c <= s->max_chan; c++) s->channels[c].fir.changes = s->channels[c].iir.changes = 0;
}

INLINED int read_samples(Decoder *d, Settings *s, Reader *r, int first) {
    if (fault_if(d, !within(s->block_size, HEADER(INITIAL_BLOCK_SIZE), d->samples - first), FAULT(BLOCK_SIZE))) return 0;
    fault_if(d, s->block_size % HEADER(INITIAL_BLOCK_SIZE), FAULT(ODD_BLOCK_SIZE));
    const int stated = s->error_protect ? take(r, HEADER(BLOCK_START_BLOCK_DATA_BITS_BITS)) : 0;
    const i64 start = r->at;
    if (!read_rows(d, s, r)) return 0;
    if (s->error_protect) {
        if (fault_if(d, r->at - start != stated, FAULT(BIT_COUNT))) return 0;
        fault_if(d, stated > HEADER(BLOCK_START_MAX_BLOCK_DATA_BITS), FAULT(LONG_ROWS));
        r->at += HEADER(BLOCK_END_BLOCK_HEADER_CRC_BITS);
    }
    predict(d, s, first);
    return 1;
}

/* Only padding and a terminator may follow the blocks. FFmpeg's encoder gets all but its first word wrong. */
INLINED int ends_rightly(Decoder *d, Reader *r) {
    enum {
        WORD_BITS = 8 * UNIT(DIRECTORY_ENTRY_SUBSTREAM_END_PTR_SCALE),
        MARK_BITS = UNIT(TERMINATOR_TERMINATOR_A_BITS),
        TERMINATOR_BITS = UNIT(TERMINATOR_ZERO_SAMPLES_AT) + UNIT(TERMINATOR_ZERO_SAMPLES_BITS),
    };
    r->at = (r->at + WORD_BITS - 1) / WORD_BITS * WORD_BITS;
    if (fault_if(d, r->at > r->end, FAULT(OVERRUN))) return 0;
    const i64 left = r->end - r->at;
    const int has_terminator =
        left == TERMINATOR_BITS && take(r, WORD_BITS) == UNIT(TERMINATOR_TERMINATOR_A_VALID) >> (MARK_BITS - WORD_BITS);
    return !fault_if(d, left && !has_terminator, FAULT(LEFTOVER));
}

/* Gives whether the substream can go on. One that waits for a restart header cannot, and has no fault. */
INLINED int decode_segment(Decoder *d, Substream *substream, Reader *r, Trace *trace, i32 *output) {
    Settings *s = &substream->settings;
    Place place = {0, 0, d->may_bypass || substream != d->substreams};
    for (int blocks = 1;; blocks++) {
        const int has_header = take(r, UNIT(SEGMENT_BLOCK_HEADER_EXISTS_BITS));
        place.has_restart = has_header && take(r, UNIT(SEGMENT_RESTART_HEADER_EXISTS_BITS));
        if (place.has_restart) {
            if (fault_if(d, blocks > 1, FAULT(LATE_RESTART)) || !read_restart_header(d, substream, r)) return 0;
            substream->is_sounding = 1;
        } else if (blocks == 1) {
            if (!substream->is_running) return 0;
            begin_unit(d, s);
        }
        if (has_header) {
            /* A width below zero opens a header in the trace, and tells its substream. */
            if ((r->trace = trace)) note_field(trace, r->at, -1 - (int)(substream - d->substreams));
            if (!read_block_header(d, s, r, &place)) return 0;
            r->trace = NULL;
        }
        if (!read_samples(d, s, r, place.first_sample)) return 0;
        substream->is_sounding &= are_sources_running(d, substream);
        if (substream->is_sounding && !mix_block(d, substream, place.first_sample, output)) return 0;
        place.first_sample += s->block_size;
        fault_if(d, blocks > most_blocks(d, s), FAULT(BLOCK_COUNT));
        if (take(r, HEADER(BLOCK_END_LAST_BLOCK_IN_SEGMENT_BITS))) break;
        if (fault_if(d, r->at > r->end, FAULT(OVERRUN))) return 0;
    }
    return !fault_if(d, place.first_sample != d->samples, FAULT(BLOCK_SIZE)) && ends_rightly(d, r) && follow_slopes(d, s);
}

static int decode_segment_plainly(Decoder *d, Substream *substream, Reader *r, Trace *trace, i32 *output) {
    return decode_segment(d, substream, r, trace, output);
}

FOR_AVX2 static int decode_segment_with_avx2(Decoder *d, Substream *substream, Reader *r, Trace *trace, i32 *output) {
    return decode_segment(d, substream, r, trace, output);
}
