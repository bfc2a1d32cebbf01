/* The matrix of a block header. Weights and slopes are kept with WEIGHT_POINT bits after the binary point. */

#define FIXED(name) HEADER(FIXED_STEP_##name)
#define SLOPED(name) HEADER(SLOPED_STEP_##name)
#define MATRIX_FLAG(name) take(r, HEADER(SLOPED_MATRIX_##name##_BITS))

#if HEADER(WEIGHT_POINT) + SLOPED(WEIGHT_SHIFT_OFFSET) - FIXED(MAX_FRAC_BITS) < (1 << HEADER(SLOPE_FORMAT_EXTRA_FRAC_BITS_BITS)) - 1
#error A slope would have to be shifted right.
#endif

static int is_step_sound(Decoder *d, const Settings *s, const Step *step) {
    return !fault_if(d, step->target >= s->channel_count, FAULT(TARGET)) &&
           !fault_if(d, step->frac_bits > FIXED(MAX_FRAC_BITS), FAULT(FRAC_BITS));
}

static int read_fixed_matrix(Decoder *d, Settings *s, Reader *r) {
    const int inputs = s->channel_count + (s->is_type_a ? FIXED(NOISE_INPUTS) : 0);
    s->step_count = take(r, HEADER(FIXED_MATRIX_NUM_STEPS_BITS));
    fault_if(d, s->step_count > (d->is_mlp ? HEADER(FIXED_MATRIX_MAX_MLP_STEPS) : HEADER(FIXED_MATRIX_MAX_STEPS)),
             FAULT(STEP_COUNT));
    for (Step *step = s->steps; step < s->steps + s->step_count; step++) {
        step->target = take(r, FIXED(TARGET_BITS));
        step->frac_bits = take(r, FIXED(FRAC_BITS_BITS));
        step->bypassed_bits = take(r, FIXED(BYPASSED_BITS_BITS));
        if (!is_step_sound(d, s, step)) return 0;
        for (int c = 0; c < inputs; c++) {
            int bits = take(r, HEADER(OPTIONAL_WEIGHT_HAS_CODE_BITS)) ? step->frac_bits + FIXED(WHOLE_BITS) : 0;
            step->weights[c] = (i32)scaled_up(take_signed(r, bits), HEADER(WEIGHT_POINT) - step->frac_bits);
            fault_if(d, c >= s->channel_count && step->weights[c] && s->dither_shift, FAULT(DITHER_SHIFT));
        }
        step->noise_level = s->is_type_a ? 0 : take(r, FIXED(NOISE_LEVEL_BITS));
    }
    return 1;
}

static int read_sloped_steps(Decoder *d, Settings *s, Reader *r) {
    s->step_count = take(r, HEADER(SLOPED_MATRIX_LAST_STEP_BITS)) + 1;
    for (Step *step = s->steps; step < s->steps + s->step_count; step++) {
        step->target = take(r, SLOPED(TARGET_BITS));
        step->frac_bits = take(r, SLOPED(FRAC_BITS_BITS));
        step->weight_shift = take(r, SLOPED(WEIGHT_SHIFT_BITS)) + SLOPED(WEIGHT_SHIFT_OFFSET);
        step->bypassed_bits = take(r, SLOPED(BYPASSED_BITS_BITS));
        step->noise_level = take(r, SLOPED(NOISE_LEVEL_BITS));
        step->mask = (u32)take(r, s->channel_count);
        if (!is_step_sound(d, s, step)) return 0;
    }
    return 1;
}

static int read_masked_codes(Decoder *d, const Settings *s, Reader *r, const Step *step, int bits, int finer, i32 *values) {
    const int shift = HEADER(WEIGHT_POINT) + step->weight_shift - step->frac_bits - finer;
    for (int c = 0; c < s->channel_count; c++) {
        i64 value = step->mask >> c & 1 ? scaled_up(take_signed(r, bits), shift) : 0;
        if (fault_if(d, value != (i32)value, FAULT(WEIGHT_RANGE))) return 0;
        values[c] = (i32)value;
    }
    return 1;
}

static int read_sloped_matrix(Decoder *d, Settings *s, Reader *r) {
    if (MATRIX_FLAG(HAS_WEIGHTS)) {
        if (MATRIX_FLAG(HAS_LAYOUT) && !read_sloped_steps(d, s, r)) return 0;
        for (Step *step = s->steps; step < s->steps + s->step_count; step++)
            if (!read_masked_codes(d, s, r, step, step->frac_bits + FIXED(WHOLE_BITS), 0, step->weights)) return 0;
    }
    if (!MATRIX_FLAG(IS_MOVING)) {
        for (Step *step = s->steps; step < s->steps + MOST_STEPS; step++) memset(step->slopes, 0, sizeof step->slopes);
    } else if (MATRIX_FLAG(HAS_SLOPES)) {
        const int has_formats = MATRIX_FLAG(HAS_SLOPE_FORMATS);
        for (Step *step = s->steps; has_formats && step < s->steps + s->step_count; step++) {
            step->slope_bits = take(r, HEADER(SLOPE_FORMAT_SLOPE_BITS_BITS));
            step->extra_frac_bits = take(r, HEADER(SLOPE_FORMAT_EXTRA_FRAC_BITS_BITS));
        }
        for (Step *step = s->steps; step < s->steps + s->step_count; step++) {
            int bits = step->slope_bits ? step->slope_bits + HEADER(STEP_SLOPES_SIGN_BITS) : 0;
            if (!read_masked_codes(d, s, r, step, bits, step->extra_frac_bits, step->slopes)) return 0;
        }
    }
    return 1;
}

static int read_matrix(Decoder *d, Settings *s, Reader *r, int may_bypass) {
    if (!(s->is_type_c ? read_sloped_matrix : read_fixed_matrix)(d, s, r)) return 0;
    const int inputs = s->channel_count + (s->is_type_a ? FIXED(NOISE_INPUTS) : 0);
    for (Step *step = s->steps; step < s->steps + s->step_count; step++) {
        step->input_count = step->has_slopes = 0;
        for (int c = 0; c < inputs; c++) {
            if (step->weights[c] || step->slopes[c]) step->inputs[step->input_count++] = (u8)c;
            step->has_slopes |= step->slopes[c] != 0;
        }
        fault_if(d, step->bypassed_bits && !may_bypass, FAULT(BYPASS));
    }
    fault_if(d, ++s->matrix_changes > HEADER(MAX_CHANGES), FAULT(CHANGES));
    return 1;
}

#undef FIXED
#undef SLOPED
#undef MATRIX_FLAG
