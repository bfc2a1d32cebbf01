/* The noise that a matrix can add, which the encoder took away in the same way. */

#define NOISE(name) HEADER(NOISE_REGISTER_##name)

enum { NOISE_BITS = RESTART(DITHER_SEED_BITS), NOISE_ROW = HEADER(NOISE_TABLE_VALUES_LONGEST) };
static const int8_t NOISE_TABLE[(1 << NOISE(FIRST_BITS)) / NOISE_ROW][NOISE_ROW] = HEADER(NOISE_TABLE_VALUES);

/* Takes the top bits out of the register, and moves it on. */
INLINED u32 draw(u32 *noise_register, int bits) {
    const u32 top = *noise_register >> (NOISE_BITS - bits);
    *noise_register = (*noise_register << bits ^ top ^ top << NOISE(FEEDBACK_SHIFT)) & ((1u << NOISE_BITS) - 1);
    return top;
}

INLINED i32 signed_low_bits(u32 word, int bits) { return (i32)(word << (32 - bits)) >> (32 - bits); }

/* In type A, for one block: two more inputs of the matrix. */
INLINED void draw_inputs(Settings *s, i32 *first, i32 *second) {
    u32 noise_register = s->noise_register;
    const int size = s->block_size, scale = 1 << s->dither_shift;
    for (int t = 0; t < size; t++) {
        const u32 both = draw(&noise_register, NOISE(FIRST_BITS) + NOISE(SECOND_BITS));
        first[t] = signed_low_bits(both >> NOISE(SECOND_BITS), NOISE(FIRST_BITS)) * scale;
        second[t] = signed_low_bits(both, NOISE(SECOND_BITS)) * scale;
    }
    s->noise_register = noise_register;
}

/* The values that are drawn from the table for each unit. */
static int noise_count(int samples) {
    int count = 1;
    while (count < samples) count *= 2;
    return count;
}

/* In types B and C, for one unit. */
INLINED void draw_from_table(Decoder *d, Settings *s) {
    u32 noise_register = s->noise_register;
    for (int i = 0, count = d->noise_count; i < count; i++) {
        const u32 index = draw(&noise_register, NOISE(FIRST_BITS));
        d->noise[i] = NOISE_TABLE[index / NOISE_ROW][index % NOISE_ROW];
    }
    s->noise_register = noise_register;
}

#undef NOISE
