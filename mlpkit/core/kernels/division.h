/* CRCs: the remainders of any polynomial, and the reflected CRC-32 of zlib. */

static int has_carryless_multiplication(void) {
#ifdef X86_EXTRAS
    return __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("ssse3");
#else
    return 0;
#endif
}

/* Division by a polynomial of degree 8 to 32. */
typedef struct {
    int degree;
    u64 polynomial;
    u64 table[256]; /* byte * x^degree */
    u64 power[25];  /* x^(8 * i) */
    u64 reciprocal; /* x^64 / polynomial */
    u32 slice[16][256]; /* byte * x^(8 * i), filled by prepare_slices */
} Divisor;

static inline u64 shift_in_bit(const Divisor *d, u64 rest, int bit) {
    rest = rest << 1 | bit;
    return rest >> d->degree ? rest ^ d->polynomial : rest;
}

static inline u64 shift_in_byte(const Divisor *d, u64 rest, u8 byte) {
    return ((rest << 8 | byte) & (((u64)1 << d->degree) - 1)) ^ d->table[rest >> (d->degree - 8)];
}

static void prepare(Divisor *d, u64 polynomial) {
    u64 rest = 1;
    d->polynomial = polynomial;
    for (d->degree = 0; polynomial >> (d->degree + 1); d->degree++) {}
    d->table[0] = 0;
    d->table[1] = polynomial ^ ((u64)1 << d->degree);
    for (int i = 2; i < 256; i++) d->table[i] = shift_in_bit(d, d->table[i / 2], 0) ^ d->table[i & 1];
    d->power[0] = 1;
    for (int i = 1; i < 25; i++) d->power[i] = shift_in_byte(d, d->power[i - 1], 0);
    d->reciprocal = 0;
    for (int i = 0; i < 64; i++) {
        d->reciprocal = d->reciprocal << 1 | rest >> (d->degree - 1);
        rest = shift_in_bit(d, rest, 0);
    }
}

static void prepare_slices(Divisor *d) {
    for (int byte = 0; byte < 256; byte++) d->slice[0][byte] = (u32)byte;
    for (int i = 1; i < 16; i++)
        for (int byte = 0; byte < 256; byte++) d->slice[i][byte] = (u32)shift_in_byte(d, d->slice[i - 1][byte], 0);
}

/* The remainder of the low four bytes of `word`, times the power of x at which `slice` starts. */
static inline u32 reduce(const u32 (*slice)[256], u64 word) {
    return slice[0][word & 255] ^ slice[1][word >> 8 & 255] ^ slice[2][word >> 16 & 255] ^ slice[3][word >> 24 & 255];
}

/* Takes 8 bytes a step on any processor. It reads, and ignores, up to 8 bytes before p. */
static inline u64 slice_in(const Divisor *d, u64 rest, const u8 *p, i64 length) {
    int head = (int)(length & 7);
    u64 sum = (load_be64(p + head - 8) & (((u64)1 << 8 * head) - 1)) ^ reduce(d->slice + head, rest);
    for (i64 at = head; at < length; at += 8)
        sum = load_be64(p + at) ^ (reduce(d->slice + 8, sum) ^ reduce(d->slice + 12, sum >> 32));
    return reduce(d->slice, sum) ^ reduce(d->slice + 4, sum >> 32);
}

#ifdef X86_EXTRAS
/* Folds 16 bytes a step by carry-less multiplication. It reads, and ignores, up to 16 bytes before p. */
__attribute__((target("pclmul,ssse3"))) static u64 fold(const Divisor *d, u64 rest, const u8 *p, i64 length) {
    const __m128i order = _mm_set_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    const __m128i index = _mm_set_epi8(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
    const __m128i by_block = _mm_set_epi64x(d->power[24], d->power[16]), by_half = _mm_set1_epi64x(d->power[8]);
    const __m128i barrett = _mm_set_epi64x(d->polynomial, d->reciprocal);
    int head = length & 15;
    __m128i sum = _mm_shuffle_epi8(_mm_loadu_si128((const __m128i *)(p + head - 16)), order);
    sum = _mm_and_si128(sum, _mm_cmplt_epi8(index, _mm_set1_epi8((char)head)));
    sum = _mm_xor_si128(sum, _mm_clmulepi64_si128(_mm_cvtsi64_si128(rest), _mm_cvtsi64_si128(d->power[head]), 0));
    for (i64 at = head; at < length; at += 16) {
        __m128i block = _mm_shuffle_epi8(_mm_loadu_si128((const __m128i *)(p + at)), order);
        block = _mm_xor_si128(block, _mm_clmulepi64_si128(sum, by_block, 0x00));
        sum = _mm_xor_si128(block, _mm_clmulepi64_si128(sum, by_block, 0x11));
    }
    for (int i = 0; i < 2; i++) sum = _mm_xor_si128(_mm_move_epi64(sum), _mm_clmulepi64_si128(sum, by_half, 0x01));
    __m128i product = _mm_clmulepi64_si128(_mm_clmulepi64_si128(sum, barrett, 0x00), barrett, 0x11);
    return (u64)_mm_cvtsi128_si64(_mm_xor_si128(sum, product));
}
#endif

static PyObject *remainders(PyObject *self, PyObject *args) {
    Py_buffer v[4];
    long long unit, polynomial, initial;
    if (!PyArg_ParseTuple(args, "y*y*y*LLLw*", &v[0], &v[1], &v[2], &unit, &polynomial, &initial, &v[3]))
        return NULL;
    const u8 *data = v[0].buf;
    i64 rows = COUNT(v[1]), *starts = NUMBERS(v[1]), *ends = NUMBERS(v[2]);
    Divisor d;
    if (COUNT(v[2]) != rows || COUNT(v[3]) != rows || !within(unit, 1, 8) ||
        !within(polynomial, 256, ((i64)1 << 33) - 1))
        return finish(0, 0, 4, v);
    prepare(&d, polynomial);
    int valid = within(initial, 0, ((i64)1 << d.degree) - 1);
    i64 last = 8 * (i64)v[0].len / unit;
    Py_BEGIN_ALLOW_THREADS
    int can_fold = has_carryless_multiplication();
    if (!can_fold) prepare_slices(&d);
    for (i64 i = 0; valid && i < rows; i++) {
        if (!(valid = starts[i] >= 0 && within(ends[i], starts[i], last))) break;
        if (i + AHEAD < rows) prefetch(data, starts[i + AHEAD], unit, 0);
        i64 bit = starts[i] * unit, end = ends[i] * unit;
        u64 rest = initial;
        for (; bit & 7 && bit < end; bit++) rest = shift_in_bit(&d, rest, data[bit >> 3] >> (~bit & 7) & 1);
        for (; bit < 128 && bit + 8 <= end; bit += 8) rest = shift_in_byte(&d, rest, data[bit >> 3]);
        if (bit + 8 <= end) {
#ifdef X86_EXTRAS
            if (can_fold) rest = fold(&d, rest, data + (bit >> 3), (end - bit) >> 3);
#endif
            if (!can_fold) rest = slice_in(&d, rest, data + (bit >> 3), (end - bit) >> 3);
            bit = end & ~(i64)7;
        }
        for (; bit < end; bit++) rest = shift_in_bit(&d, rest, data[bit >> 3] >> (~bit & 7) & 1);
        NUMBERS(v[3])[i] = (i64)rest;
    }
    Py_END_ALLOW_THREADS
    return finish(valid, 0, 4, v);
}

#define CRC32_POLYNOMIAL 0xedb88320u /* Reflected, so x^0 is the top bit. */

static u32 crc32_slice[16][256], crc32_fold_by[2];

static u32 crc32_times_x(u32 rest, int power) {
    while (power--) rest = rest >> 1 ^ (rest & 1 ? CRC32_POLYNOMIAL : 0);
    return rest;
}

static void prepare_crc32(void) {
    for (int byte = 0; byte < 256; byte++) crc32_slice[0][byte] = crc32_times_x(byte, 8);
    for (int i = 1; i < 16; i++)
        for (int byte = 0; byte < 256; byte++)
            crc32_slice[i][byte] = crc32_slice[i - 1][byte] >> 8 ^ crc32_slice[0][crc32_slice[i - 1][byte] & 255];
    crc32_fold_by[0] = crc32_times_x(1u << 31, 512 + 32);
    crc32_fold_by[1] = crc32_times_x(1u << 31, 512 - 32);
}

static u32 crc32_sliced(u32 rest, const u8 *p, i64 length) {
    for (; length >= 16; p += 16, length -= 16) {
        u32 next = 0;
        for (int i = 4; i < 16; i++) next ^= crc32_slice[15 - i][p[i]];
        for (int i = 0; i < 4; i++) next ^= crc32_slice[15 - i][p[i] ^ (rest >> 8 * i & 255)];
        rest = next;
    }
    for (; length; length--) rest = rest >> 8 ^ crc32_slice[0][(rest ^ *p++) & 255];
    return rest;
}

#ifdef X86_EXTRAS
/* Folds a multiple of 64 bytes into 64 that leave the same remainder. */
__attribute__((target("pclmul"))) static u32 crc32_folded(u32 rest, const u8 *p, i64 length) {
    const __m128i by = _mm_set_epi64x((i64)crc32_fold_by[1] << 1, (i64)crc32_fold_by[0] << 1);
    __m128i sum[4];
    memcpy(sum, p, 64);
    sum[0] = _mm_xor_si128(sum[0], _mm_cvtsi32_si128((int)rest));
    for (i64 at = 64; at < length; at += 64) {
#pragma GCC unroll 4
        for (int i = 0; i < 4; i++) {
            __m128i block = _mm_loadu_si128((const __m128i *)(p + at) + i);
            block = _mm_xor_si128(block, _mm_clmulepi64_si128(sum[i], by, 0x00));
            sum[i] = _mm_xor_si128(block, _mm_clmulepi64_si128(sum[i], by, 0x11));
        }
    }
    __m128i folded[4] = {sum[0], sum[1], sum[2], sum[3]};
    return crc32_sliced(0, (const u8 *)folded, 64);
}
#endif

static u32 crc32_after(u32 crc, const u8 *p, i64 length) {
    u32 rest = ~crc;
    i64 done = 0;
#ifdef X86_EXTRAS
    if (length >= 128 && has_carryless_multiplication()) rest = crc32_folded(rest, p, done = length & ~(i64)63);
#endif
    return ~crc32_sliced(rest, p + done, length - done);
}

static PyObject *crc32(PyObject *self, PyObject *args) {
    Py_buffer v[1];
    unsigned int crc;
    if (!PyArg_ParseTuple(args, "y*I", &v[0], &crc)) return NULL;
    Py_BEGIN_ALLOW_THREADS
    crc = crc32_after(crc, v[0].buf, v[0].len);
    Py_END_ALLOW_THREADS
    return finish(1, crc, 1, v);
}
