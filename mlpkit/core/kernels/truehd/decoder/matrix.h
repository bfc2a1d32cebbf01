/* Makes a block of a presentation from the samples of its substreams. Sums wrap, as only faulty streams make them. */

#define EACH_OF_SPAN for (int i = 0; i < SPAN; i++)

/* Points to each channel's samples in the substream that codes it. */
INLINED int gather(Decoder *d, const Substream *substream, int first, const i32 **inputs) {
    const int count = substream->settings.channel_count;
    u32 found = 0, repeated = 0;
    for (const Substream *source = d->substreams; source <= substream; source++) {
        if (!(substream->sources >> (source - d->substreams) & 1)) continue;
        for (int c = source->settings.min_chan; c <= source->settings.max_chan; c++) {
            repeated |= found & 1u << c, found |= 1u << c;
            inputs[c] = source->settings.channels[c].samples + MOST_TAPS + first;
        }
    }
    fault_if(d, repeated != 0, FAULT(CHANNEL_OVERLAP));
    return !fault_if(d, found != (1u << count) - 1, FAULT(CHANNEL_COVER));
}

/* The weighted sum of a step's inputs, for the SPAN samples from t on. */
static void weigh_plainly(const Step *step, const i32 *weights, const i32 **inputs, int t, u64 *sums) {
    memset(sums, 0, SPAN * sizeof *sums);
    for (int k = 0; k < step->input_count; k++) {
        const i32 weight = weights[step->inputs[k]], *input = inputs[step->inputs[k]] + t;
        EACH_OF_SPAN sums[i] += (u64)((i64)weight * input[i]);
    }
}

#ifdef X86_EXTRAS
FOR_AVX2 static void weigh_with_avx2(const Step *step, const i32 *weights, const i32 **inputs, int t, u64 *sums) {
    __m256i totals[SPAN / 4];
    for (int i = 0; i < SPAN / 4; i++) totals[i] = _mm256_setzero_si256();
    for (int k = 0; k < step->input_count; k++) {
        const __m256i weight = _mm256_set1_epi32(weights[step->inputs[k]]);
        const __m128i *input = (const __m128i *)(inputs[step->inputs[k]] + t);
        for (int i = 0; i < SPAN / 4; i++) {
            const __m256i products = _mm256_mul_epi32(weight, _mm256_cvtepu32_epi64(_mm_loadu_si128(input + i)));
            totals[i] = _mm256_add_epi64(totals[i], products);
        }
    }
    for (int i = 0; i < SPAN / 4; i++) _mm256_storeu_si256((__m256i *)sums + i, totals[i]);
}
#else
#define weigh_with_avx2 weigh_plainly
#endif

/* `from_end` is 1 for the last step. */
INLINED void apply_step(Decoder *d, const Settings *s, const Step *step, int from_end, int first, const i32 **inputs) {
    const int size = s->block_size, last_noise = d->noise_count - 1;
    const u32 kept = ~0u << s->quantisers[step->target];
    i32 *target = d->mixed[step->target];
    for (int t = 0; t < size; t += SPAN) {
        u64 sums[SPAN], changes[SPAN];
        (d->has_avx2 ? weigh_with_avx2 : weigh_plainly)(step, step->weights, inputs, t, sums);
        if (step->has_slopes) {
            const u64 share = (u64)((1 << HEADER(SLOPED_MATRIX_PROGRESS_BITS)) / d->samples)
                              << (HEADER(WEIGHT_POINT) - HEADER(SLOPED_MATRIX_PROGRESS_BITS));
            (d->has_avx2 ? weigh_with_avx2 : weigh_plainly)(step, step->slopes, inputs, t, changes);
            EACH_OF_SPAN sums[i] += (u64)((i64)changes[i] >> HEADER(WEIGHT_POINT)) * (u64)(first + t + i) * share;
        }
        if (step->noise_level) {
            const int shift = HEADER(NOISE_REGISTER_LEVEL_SHIFT) + step->noise_level;
            const int stride = 2 * from_end + 1, start = from_end + (first + t) * stride;
            EACH_OF_SPAN sums[i] += (u64)d->noise[(start + i * stride) & last_noise] << shift;
        }
        EACH_OF_SPAN target[t + i] = (i32)((u32)(sums[i] >> HEADER(WEIGHT_POINT)) & kept);
    }
    if (step->bypassed_bits)
        for (int t = 0; t < size; t++) target[t] = (i32)((u32)target[t] + step->bypassed[t]);
    inputs[step->target] = target;
}

/* Shifts each channel into its column, at the top of 32 bits, and adds it to the lossless check. */
INLINED void put_out(Decoder *d, Substream *substream, const i32 **inputs, i32 *output) {
    enum { SPARE = 32 - HEADER(SAMPLE_BITS), CHECK_BITS = RESTART(LOSSLESS_CHECK_BITS) };
    Settings *s = &substream->settings;
    const int size = s->block_size, count = s->channel_count;
    u64 magnitudes = 0;
    for (int c = 0; c < count; c++) {
        const int shift = s->output_shifts[c], up = shift > 0 ? shift : 0, down = up - shift;
        const i32 *input = inputs[c];
        i32 *column = output + substream->columns[s->assignment[c]], sum = 0, magnitude = 0;
        for (int t = 0; t < size; t++) sum ^= input[t], magnitude |= input[t] ^ input[t] >> 31;
        for (int t = 0; t < size; t++) column[t * count] = (i32)((u32)(input[t] >> down) << (up + SPARE));
        magnitudes |= (u64)(magnitude >> down) << up;
        u32 folded = 0;
        for (u32 rest = (u32)(sum >> down) << (up + SPARE); rest; rest >>= CHECK_BITS) folded ^= (u8)rest;
        folded <<= c % CHECK_BITS;
        s->check ^= (u8)(folded | folded >> CHECK_BITS);
    }
    if (!fault_if(d, magnitudes >> (HEADER(SAMPLE_BITS) - 1) != 0, FAULT(OUTPUT_RANGE)))
        fault_if(d, magnitudes >> s->max_bits != 0, FAULT(MAX_BITS));
}

/* `output` is that of the whole unit. */
INLINED int mix_block(Decoder *d, Substream *substream, int first, i32 *output) {
    Settings *s = &substream->settings;
    const int count = s->channel_count;
    const i32 *inputs[MOST_INPUTS];
    if (!gather(d, substream, first, inputs)) return 0;
    if (s->is_type_a) {
        draw_inputs(s, d->mixed[count], d->mixed[count + 1]);
        inputs[count] = d->mixed[count], inputs[count + 1] = d->mixed[count + 1];
    } else if (!first) {
        draw_from_table(d, s);
    }
    for (int j = 0; j < s->step_count; j++) apply_step(d, s, &s->steps[j], s->step_count - j, first, inputs);
    put_out(d, substream, inputs, output + first * count);
    return 1;
}

/* After a unit's last sample. */
INLINED int follow_slopes(Decoder *d, Settings *s) {
    for (Step *step = s->steps; step < s->steps + s->step_count; step++) {
        for (int c = 0; step->has_slopes && c < s->channel_count; c++) {
            const i64 weight = (i64)step->weights[c] + step->slopes[c];
            if (fault_if(d, weight != (i32)weight, FAULT(WEIGHT_RANGE))) return 0;
            step->weights[c] = (i32)weight;
        }
    }
    return 1;
}

#undef EACH_OF_SPAN
