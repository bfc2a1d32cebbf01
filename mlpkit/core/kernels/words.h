/* Loops over PCM samples and the words in them. */

static inline u64 sample_at(const u8 *p, int size, int big) {
    u64 value = 0;
    for (int i = 0; i < size; i++) value |= (u64)p[i] << 8 * (big ? size - 1 - i : i);
    return value;
}

static inline void pack_run(const u8 *p, i64 count, i64 first_step, i64 second_step, int size, int big,
                            int shift, int depth, u8 *out) {
    const u8 *end = out + (count * depth + 7) / 8;
    u64 held = 0, mask = ((u64)1 << depth) - 1;
    int bits = 0;
    i64 i = 0, at = 0;
    /* A pair of words that fills whole bytes is stored at once, while the buffer allows an overshoot. */
    for (; depth % 4 == 0 && i + 2 <= count && end - out >= 8; i += 2, at += first_step + second_step) {
        u64 a = sample_at(p + at, size, big) >> shift & mask;
        u64 b = sample_at(p + at + first_step, size, big) >> shift & mask;
        u64 pair = (a << depth | b) << (64 - 2 * depth);
#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
        pair = __builtin_bswap64(pair);
        memcpy(out, &pair, 8);
#else
        for (int k = 0; k < 8; k++) out[k] = (u8)(pair >> (56 - 8 * k));
#endif
        out += depth / 4;
    }
    for (; i < count; at += i++ & 1 ? second_step : first_step) {
        held = held << depth | (sample_at(p + at, size, big) >> shift & mask);
        for (bits += depth; bits >= 8; bits -= 8) *out++ = (u8)(held >> (bits - 8));
    }
    if (bits) *out = (u8)(held << (8 - bits));
}

#ifdef X86_EXTRAS
/* Packs two pairs of adjacent samples at a time, while 16 bytes can be written. Returns how many samples. */
__attribute__((target("ssse3"))) static i64 pack_fours(const u8 *p, i64 count, i64 stride, int size, int big,
                                                        int shift, int depth, u8 *out) {
    u8 load[16], store[16];
    for (int k = 0, pair = depth / 4; k < 16; k++) {
        load[k] = k % 4 < size ? k / 8 * 8 + (k / 4 % 2 ^ 1) * size + (big ? size - 1 - k % 4 : k % 4) : 0x80;
        store[k] = k < 2 * pair ? k / pair * 8 + pair - 1 - k % pair : 0x80;
    }
    const __m128i in = _mm_loadu_si128((const __m128i *)load), order = _mm_loadu_si128((const __m128i *)store);
    const __m128i odd = _mm_set1_epi64x(((u64)1 << depth) - 1), even = _mm_slli_epi64(odd, depth);
    i64 i = 0;
    for (; i + 16 <= count; i += 4, p += 2 * stride, out += depth / 2) {
        __m128i v = _mm_unpacklo_epi64(_mm_loadl_epi64((const __m128i *)p), _mm_loadl_epi64((const __m128i *)(p + stride)));
        prefetch(p, 0, 0, 8 * 1024);
        v = _mm_srli_epi32(_mm_shuffle_epi8(v, in), shift);
        v = _mm_or_si128(_mm_and_si128(v, odd), _mm_and_si128(_mm_srli_epi64(v, 32 - depth), even));
        _mm_storeu_si128((__m128i *)out, _mm_shuffle_epi8(v, order));
    }
    return i;
}
#endif

static PyObject *pack_words(PyObject *self, PyObject *args) {
    Py_buffer v[5];
    long long stride;
    int size, big, shift, depth;
    if (!PyArg_ParseTuple(args, "y*y*y*y*Lipiiw*", &v[0], &v[1], &v[2], &v[3], &stride, &size, &big, &shift,
                          &depth, &v[4]))
        return NULL;
    i64 rows = COUNT(v[1]), written = 0, last = v[0].len - size;
    int valid = COUNT(v[2]) == rows && COUNT(v[3]) == rows && within(size, 2, 4) && within(depth, 8, 32) &&
                within(shift, 0, 8 * size - depth) && within(stride, 1, 1 << 20);
    Py_BEGIN_ALLOW_THREADS
    for (i64 i = 0; valid && i < rows; i++) {
        i64 start = NUMBERS(v[1])[i], step = NUMBERS(v[2])[i], count = NUMBERS(v[3])[i];
        if (!count) continue;
        valid = within(count, 1, FAR) && within(start, 0, last) && within(step, -FAR, FAR) &&
                start + (count - 1) / 2 * stride <= last && (count * depth + 7) / 8 <= v[4].len - written &&
                (count < 2 || (start + step >= 0 && start + step + (count - 2) / 2 * stride <= last));
        if (!valid) break;
        const u8 *p = (const u8 *)v[0].buf + start;
        u8 *out = (u8 *)v[4].buf + written;
        written += (count * depth + 7) / 8;
#ifdef X86_EXTRAS
        if (step == size && stride >= 2 * size && depth % 4 == 0 && __builtin_cpu_supports("ssse3")) {
            i64 done = pack_fours(p, count, stride, size, big, shift, depth, out);
            p += done / 2 * stride, out += done * depth / 8, count -= done;
        }
#endif
        /* Constants let the compiler specialise the loop for the usual samples. */
        if (size == 3 && !big) pack_run(p, count, step, stride - step, 3, 0, shift, depth, out);
        else pack_run(p, count, step, stride - step, size, big, shift, depth, out);
    }
    Py_END_ALLOW_THREADS
    return finish(valid, written, 5, v);
}

static PyObject *xor_words(PyObject *self, PyObject *args) {
    Py_buffer v[4];
    int depth;
    if (!PyArg_ParseTuple(args, "w*y*y*y*i", &v[0], &v[1], &v[2], &v[3], &depth)) return NULL;
    u8 *data = v[0].buf;
    int valid = COUNT(v[2]) == COUNT(v[1]) && COUNT(v[3]) == COUNT(v[1]) && within(depth, 8, 32);
    Py_BEGIN_ALLOW_THREADS
    for (i64 i = 0; valid && i < COUNT(v[1]); i++) {
        i64 bit = NUMBERS(v[1])[i], count = NUMBERS(v[2])[i];
        u64 key = (u64)NUMBERS(v[3])[i] & (((u64)1 << depth) - 1);
        if (!(valid = within(bit, 0, FAR) && within(count, 0, FAR) && bit + count * depth <= 8 * (i64)v[0].len))
            break;
        if (!count || !key) continue;
        /* Eight words fill `depth` bytes, so the key makes a byte pattern of that period. */
        u8 pattern[4 * 32];
        i64 end = bit + count * depth, first = bit >> 3, length = ((end + 7) >> 3) - first;
        int period = 4 * depth;
        for (int k = 0, phase = depth - (int)(bit & 7); k < depth; k++, phase += 8)
            pattern[k] = (u8)((key << depth | key) >> (2 * depth - phase % depth - 8));
        for (int k = depth; k < period; k++) pattern[k] = pattern[k - depth];
        for (i64 at = 0; at < length; at += period) {
            i64 run = length - at < period ? length - at : period;
            for (i64 k = 0; k < run; k++) data[first + at + k] ^= pattern[k];
        }
        data[first] ^= pattern[0] & (u8)(0xff00 >> (bit & 7));
        if (end & 7) data[first + length - 1] ^= pattern[(length - 1) % period] & (0xff >> (end & 7));
    }
    Py_END_ALLOW_THREADS
    return finish(valid, 0, 4, v);
}

/* `stored` may be more than `width`, to make each sample one store. The next channel then covers the excess. */
INLINED void spread_samples(const u8 *from, u8 *to, i64 count, i64 stride, i64 width, i64 stored) {
    for (i64 i = 0; i < count; i++) memcpy(to + i * stride, from + i * width, stored);
}

#ifdef X86_EXTRAS
/* Four channels of 3 or 4 bytes, eight samples a step, while 32 bytes of each can be read. Returns how many.
 * Each store has 16 bytes, so with 3-byte samples it runs into the next two channels, unless `is_last`. */
FOR_AVX2 static i64 spread_fours(const Py_buffer *from, i64 first, i64 count, int width, u8 *to, i64 stride, int is_last) {
    const __m256i widen = _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 2, 0, 3, 4, 5, 0, 6, 7, 8, 0, 9, 10, 11, 0));
    const __m256i narrow = _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0));
    const u8 *source[4] = {from[0].buf, from[1].buf, from[2].buf, from[3].buf};
    const i64 size = from[0].len;
    i64 i = 0;
    for (; i + 8 <= count && (first + i) * width + 32 <= size; i += 8) {
        __m256i c[4];
        for (int k = 0; k < 4; k++) {
            const u8 *p = source[k] + (first + i) * width;
            c[k] = _mm256_inserti128_si256(_mm256_castsi128_si256(_mm_loadu_si128((const __m128i *)p)),
                                           _mm_loadu_si128((const __m128i *)(p + 4 * width)), 1);
            if (width == 3) c[k] = _mm256_shuffle_epi8(c[k], widen);
        }
        const __m256i a = _mm256_unpacklo_epi32(c[0], c[1]), b = _mm256_unpacklo_epi32(c[2], c[3]);
        const __m256i d = _mm256_unpackhi_epi32(c[0], c[1]), e = _mm256_unpackhi_epi32(c[2], c[3]);
        const __m256i rows[4] = {_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b),
                                 _mm256_unpacklo_epi64(d, e), _mm256_unpackhi_epi64(d, e)};
        for (int k = 0; k < 4; k++) {
            const __m256i row = width == 3 ? _mm256_shuffle_epi8(rows[k], narrow) : rows[k];
            const __m128i halves[2] = {_mm256_castsi256_si128(row), _mm256_extracti128_si256(row, 1)};
            for (int half = 0; half < 2; half++) {
                u8 *p = to + (i + k + 4 * half) * stride;
                if (width == 3 && is_last) {
                    const int rest = _mm_extract_epi32(halves[half], 2);
                    _mm_storel_epi64((__m128i *)p, halves[half]);
                    memcpy(p + 8, &rest, 4);
                } else _mm_storeu_si128((__m128i *)p, halves[half]);
            }
        }
    }
    return i;
}
#endif

/* Adds the channels in their order, to so few samples that those stay in the nearest cache. */
static void interleave_block(const Py_buffer *from, int channels, i64 width, i64 first, i64 count, u8 *out) {
    const i64 stride = width * channels;
    i64 done = 0;
    for (int channel = 0; channel < channels; channel++) {
        if (channel % 4 == 0) done = 0;
#ifdef X86_EXTRAS
        if (channel % 4 == 0 && channel + 4 <= channels && within(width, 3, 4) && HAS_AVX2)
            done = spread_fours(from + channel, first, count, (int)width, out + first * stride + channel * width,
                                stride, channel + 6 > channels);
#endif
        if (done == count) continue;
        const u8 *p = (const u8 *)from[channel].buf + (first + done) * width;
        u8 *to = out + (first + done) * stride + channel * width;
        const int may_overrun = channel + 1 < channels && (first + count) * width < from[channel].len;
        /* Constants let the compiler specialise the loop for the usual samples. */
        if (width == 2) spread_samples(p, to, count - done, stride, 2, 2);
        else if (width == 3 && may_overrun) spread_samples(p, to, count - done, stride, 3, 4);
        else if (width == 3) spread_samples(p, to, count - done, stride, 3, 3);
        else if (width == 4) spread_samples(p, to, count - done, stride, 4, 4);
        else spread_samples(p, to, count - done, stride, width, width);
    }
}

static PyObject *interleave(PyObject *self, PyObject *args) {
    Py_buffer v[1], *from;
    PyObject *tuple;
    long long width;
    int channels;
    if (!PyArg_ParseTuple(args, "OLw*", &tuple, &width, &v[0])) return NULL;
    if (!(from = views_of(tuple, PyBUF_SIMPLE, &channels))) return finish(0, 0, 1, v);
    int valid = within(width, 1, 8) && channels && from[0].len <= v[0].len / channels;
    for (int channel = 1; valid && channel < channels; channel++) valid = from[channel].len == from[0].len;
    Py_BEGIN_ALLOW_THREADS
    for (i64 first = 0, count = valid ? from[0].len / width : 0; first < count; first += 2 * BLOCK)
        interleave_block(from, channels, width, first, smaller(2 * BLOCK, count - first), v[0].buf);
    Py_END_ALLOW_THREADS
    release_each(channels, from);
    return finish(valid, 0, 1, v);
}
