/* Turns a channel's residuals into its samples. */

/* The orders are constants that are at least the filters', so that the compiler unrolls the sums.
 * Gives a number with a bit set from `bits` up if some value does not fit so many. */
INLINED u64 predict_with(Channel *channel, const i64 *residuals, int first, int size, int quantiser, int bits,
                         const int fir_order, const int iir_order) {
    i32 *samples = channel->samples + MOST_TAPS + first, *errors = channel->errors + MOST_TAPS + first;
    const i32 *fir = channel->fir.taps, *iir = channel->iir.taps;
    const int shift = channel->fir.order ? channel->fir.shift : channel->iir.shift;
    const i64 bias = residual_bias(channel, quantiser), kept = -((i64)1 << quantiser);
    const u64 half = (u64)1 << (bits - 1);
    u64 spread = 0;
    i64 sample = samples[-1], error = errors[-1];
    for (int t = 0; t < size; t++) {
        const i64 residual = scaled_up(residuals[t] + bias, quantiser);
        i64 sum = 0;
        for (int i = 1; i < fir_order; i++) sum += (i64)fir[i] * samples[t - 1 - i];
        for (int i = 1; i < iir_order; i++) sum += (i64)iir[i] * errors[t - 1 - i];
        /* The newest values come last, since all else need not wait for them. */
        if (fir_order) sum += fir[0] * sample;
        if (iir_order) sum += iir[0] * error;
        const i64 prediction = sum >> shift, whole = residual + (prediction & kept);
        /* The error differs from the residual by less than the quantiser's step, so it is held to no limit of its own. */
        spread |= ((u64)residual + half) | ((u64)whole + half);
        samples[t] = (i32)whole, errors[t] = (i32)(whole - prediction);
        sample = samples[t], error = errors[t];
    }
    return spread;
}

#define WITH_ORDERS(fir_order, iir_order) \
    predict_with(channel, d->residuals[c], first, s->block_size, s->quantisers[c], bits, fir_order, iir_order)

INLINED void predict(Decoder *d, Settings *s, int first) {
    enum { SHORT = MOST_TAPS / 2, IIR = HEADER(FILTER_MAX_IIR_ORDER) };
    const int bits = sample_bits(s);
    u64 spread = 0;
    for (int c = s->min_chan; c <= s->max_chan; c++) {
        Channel *channel = &s->channels[c];
        const int order = channel->fir.order;
        if (channel->iir.order) spread |= order > SHORT ? WITH_ORDERS(MOST_TAPS - 1, IIR) : WITH_ORDERS(SHORT, IIR);
        else spread |= order > SHORT ? WITH_ORDERS(MOST_TAPS, 0) : order ? WITH_ORDERS(SHORT, 0) : WITH_ORDERS(0, 0);
    }
    fault_if(d, spread >> bits != 0, FAULT(SAMPLE_RANGE));
}

#undef WITH_ORDERS

/* Before a unit, the end of the one before becomes the filters' history. */
INLINED void keep_histories(Settings *s, int samples) {
    for (Channel *channel = s->channels + s->min_chan; channel <= s->channels + s->max_chan; channel++) {
        memmove(channel->samples, channel->samples + samples, MOST_TAPS * sizeof(i32));
        memmove(channel->errors, channel->errors + samples, MOST_TAPS * sizeof(i32));
    }
}
