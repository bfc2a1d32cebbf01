/* Loops over bytes that NumPy cannot do quickly. None knows a format, and fallback.py has each in NumPy.
 *
 * __init__.py passes contiguous arrays: bytes as uint8 and numbers as int64. No value in them is trusted.
 */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <stdint.h>
#include <string.h>

#if defined(__x86_64__) && defined(__GNUC__)
#define X86_EXTRAS 1
#include <immintrin.h>
#endif

typedef int64_t i64;
typedef uint64_t u64;
typedef uint8_t u8;

#define COUNT(view) ((i64)((view).len / (Py_ssize_t)sizeof(i64)))
#define NUMBERS(view) ((i64 *)(view).buf)
#define WIDEST 56 /* Bits in a field. */
#define BLOCK 128 /* Rows read at a time. */
#define LANES 16 /* Walks that go side by side. */
#define AHEAD 48 /* Rows between a request to the cache and its use. */
#define FAR ((i64)1 << 40) /* Past any buffer, and small enough that sums and small multiples fit. */

static PyObject *finish(int valid, i64 result, int count, Py_buffer *views) {
    for (int i = 0; i < count; i++) PyBuffer_Release(&views[i]);
    if (valid) return PyLong_FromLongLong(result);
    PyErr_SetString(PyExc_ValueError, "an argument is out of bounds");
    return NULL;
}

static inline int within(i64 value, i64 low, i64 high) { return value >= low && value <= high; }

static inline u64 load_be64(const u8 *p) {
    return (u64)p[0] << 56 | (u64)p[1] << 48 | (u64)p[2] << 40 | (u64)p[3] << 32 | (u64)p[4] << 24 |
           (u64)p[5] << 16 | (u64)p[6] << 8 | p[7];
}

/* The next 56 bits or more, at the top of a word. What lies outside the data reads as zero. */
static inline u64 word_at(const u8 *data, i64 size, i64 bit) {
    i64 byte = bit >> 3;
    u64 word = 0;
    if (bit < 0) return 0;
    if (byte + 8 <= size) word = load_be64(data + byte);
    else for (i64 i = byte; i < byte + 8; i++) word = word << 8 | (i < size ? data[i] : 0);
    return word << (bit & 7);
}

/* A hint to the cache. It cannot fault, so the position need not be inside the data. */
static inline void prefetch(const u8 *data, u64 start, u64 unit, u64 offset) {
#ifdef __GNUC__
    __builtin_prefetch((const void *)((uintptr_t)data + (uintptr_t)((start * unit + offset) >> 3)));
#endif
}

/* Counts every hit, and stores as many as there is room for. */
static PyObject *find(PyObject *self, PyObject *args) {
    Py_buffer v[3];
    if (!PyArg_ParseTuple(args, "y*y*w*", &v[0], &v[1], &v[2])) return NULL;
    const u8 *data = v[0].buf, *pattern = v[1].buf;
    i64 *out = NUMBERS(v[2]), length = v[1].len, stop = v[0].len - length + 1, found = 0, at = 0;
    i64 room = COUNT(v[2]);
    if (length < 2) return finish(0, 0, 3, v);
    Py_BEGIN_ALLOW_THREADS
#ifdef X86_EXTRAS
    __m128i first = _mm_set1_epi8((char)pattern[0]), second = _mm_set1_epi8((char)pattern[1]);
    for (; at + 64 <= stop; at += 64) {
        u64 hits = 0;
        for (int i = 0; i < 64; i += 16) {
            __m128i a = _mm_cmpeq_epi8(_mm_loadu_si128((const __m128i *)(data + at + i)), first);
            __m128i b = _mm_cmpeq_epi8(_mm_loadu_si128((const __m128i *)(data + at + i + 1)), second);
            hits |= (u64)_mm_movemask_epi8(_mm_and_si128(a, b)) << i;
        }
        for (; hits; hits &= hits - 1) {
            i64 hit = at + __builtin_ctzll(hits);
            if ((length == 2 || !memcmp(data + hit, pattern, length)) && found++ < room) out[found - 1] = hit;
        }
    }
#endif
    for (; at < stop; at++) {
        const u8 *next = memchr(data + at, pattern[0], stop - at);
        if (!next) break;
        at = next - data;
        if (next[1] == pattern[1] && !memcmp(next, pattern, length) && found++ < room) out[found - 1] = at;
    }
    Py_END_ALLOW_THREADS
    return finish(1, found, 3, v);
}

static PyObject *follow(PyObject *self, PyObject *args) {
    Py_buffer v[4];
    long long offset, width, scale, least;
    if (!PyArg_ParseTuple(args, "y*y*y*LLLLw*", &v[0], &v[1], &v[2], &offset, &width, &scale, &least, &v[3]))
        return NULL;
    i64 *starts = NUMBERS(v[1]), *ends = NUMBERS(v[2]), *out = NUMBERS(v[3]), room = COUNT(v[3]), found = 0;
    int valid = COUNT(v[1]) == COUNT(v[2]) && within(offset, 0, FAR) && within(width, 1, 32) &&
                within(scale, 1, 256) && least >= 1;
    const u8 *data = v[0].buf;
    i64 size = v[0].len, walks = COUNT(v[1]);
    Py_BEGIN_ALLOW_THREADS
    /* Each step waits for memory, so several walks go side by side, each into a part of `out` of its own. */
    for (i64 first = 0; valid && first < walks; first += LANES) {
        i64 at[LANES], part[LANES], next[LANES], lanes = walks - first < LANES ? walks - first : LANES;
        const i64 *end = ends + first;
        for (i64 lane = 0, free = found; valid && lane < lanes; lane++) {
            at[lane] = starts[first + lane];
            part[lane] = next[lane] = free;
            valid = at[lane] >= 0 && end[lane] <= size;
            if (valid && at[lane] < end[lane]) free += (end[lane] - at[lane]) / least + 1;
            valid = valid && free <= room;
        }
        for (int busy = valid; busy;) {
            busy = 0;
            for (i64 lane = 0; lane < lanes; lane++) {
                if (at[lane] >= end[lane]) continue;
                i64 length = (i64)(word_at(data, size, 8 * at[lane] + offset) >> (64 - width)) * scale;
                out[next[lane]++] = at[lane];
                at[lane] = length < least ? end[lane] : at[lane] + length;
                busy = 1;
            }
        }
        for (i64 lane = 0; valid && lane < lanes; found += next[lane] - part[lane], lane++)
            memmove(out + found, out + part[lane], (next[lane] - part[lane]) * sizeof(i64));
    }
    Py_END_ALLOW_THREADS
    return finish(valid, found, 4, v);
}

static PyObject *read_bits(PyObject *self, PyObject *args) {
    Py_buffer v[5];
    long long unit;
    if (!PyArg_ParseTuple(args, "y*y*Ly*y*w*", &v[0], &v[1], &unit, &v[2], &v[3], &v[4])) return NULL;
    const u8 *data = v[0].buf;
    i64 size = v[0].len, rows = COUNT(v[1]), fields = COUNT(v[2]), *starts = NUMBERS(v[1]);
    int valid = within(unit, 1, 8) && COUNT(v[3]) == fields && (!fields || COUNT(v[4]) / fields >= rows);
    for (i64 field = 0; valid && field < fields; field++)
        valid = within(NUMBERS(v[2])[field], -FAR, FAR) && within(NUMBERS(v[3])[field], 1, WIDEST);
    Py_BEGIN_ALLOW_THREADS
    /* A few rows at a time stay in the cache, and neighbouring fields share one load. */
    for (i64 first = 0; valid && first < rows; first += BLOCK) {
        u64 words[BLOCK];
        i64 count = rows - first < BLOCK ? rows - first : BLOCK, loaded = -1;
        for (i64 field = 0; field < fields; field++) {
            i64 offset = NUMBERS(v[2])[field], width = NUMBERS(v[3])[field];
            if (loaded < 0 || !within(offset, loaded, loaded + WIDEST - width)) {
                loaded = offset;
                for (i64 i = 0; i < count; i++) {
                    i64 start = starts[first + i];
                    if (first + i + AHEAD < rows) prefetch(data, starts[first + i + AHEAD], unit, offset);
                    words[i] = within(start, 0, FAR) ? word_at(data, size, start * unit + offset) : 0;
                }
            }
            i64 *out = NUMBERS(v[4]) + field * rows + first;
            u64 shift = 64 - (offset - loaded) - width, mask = ((u64)1 << width) - 1;
            for (i64 i = 0; i < count; i++) out[i] = (i64)(words[i] >> shift & mask);
        }
    }
    Py_END_ALLOW_THREADS
    return finish(valid, 0, 5, v);
}

/* Division by a polynomial of degree 8 to 32. */
typedef struct {
    int degree;
    u64 polynomial;
    u64 table[256]; /* byte * x^degree */
    u64 power[25];  /* x^(8 * i) */
    u64 reciprocal; /* x^64 / polynomial */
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
#ifdef X86_EXTRAS
    int can_fold = __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("ssse3");
#endif
    for (i64 i = 0; valid && i < rows; i++) {
        if (!(valid = starts[i] >= 0 && within(ends[i], starts[i], last))) break;
        if (i + AHEAD < rows) prefetch(data, starts[i + AHEAD], unit, 0);
        i64 bit = starts[i] * unit, end = ends[i] * unit;
        u64 rest = initial;
        for (; bit & 7 && bit < end; bit++) rest = shift_in_bit(&d, rest, data[bit >> 3] >> (~bit & 7) & 1);
#ifdef X86_EXTRAS
        if (can_fold && bit >= 128 && !(bit & 7)) {
            rest = fold(&d, rest, data + (bit >> 3), (end - bit) >> 3);
            bit = end & ~(i64)7;
        }
#endif
        for (; bit + 8 <= end; bit += 8) rest = shift_in_byte(&d, rest, data[bit >> 3]);
        for (; bit < end; bit++) rest = shift_in_bit(&d, rest, data[bit >> 3] >> (~bit & 7) & 1);
        NUMBERS(v[3])[i] = (i64)rest;
    }
    Py_END_ALLOW_THREADS
    return finish(valid, 0, 4, v);
}

static PyObject *join_ranges(PyObject *self, PyObject *args) {
    Py_buffer v[4];
    if (!PyArg_ParseTuple(args, "y*y*y*w*", &v[0], &v[1], &v[2], &v[3])) return NULL;
    i64 *starts = NUMBERS(v[1]), *ends = NUMBERS(v[2]), at = 0;
    int valid = COUNT(v[1]) == COUNT(v[2]);
    Py_BEGIN_ALLOW_THREADS
    for (i64 i = 0; valid && i < COUNT(v[1]); i++) {
        i64 start = starts[i], end = ends[i];
        if (!(valid = start >= 0 && within(end, start, v[0].len) && end - start <= v[3].len - at)) break;
        memcpy((u8 *)v[3].buf + at, (const u8 *)v[0].buf + start, end - start);
        at += end - start;
    }
    Py_END_ALLOW_THREADS
    return finish(valid, at, 4, v);
}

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
    /* A pair of words that fills whole bytes is stored at once, while there is room to overshoot. */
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
/* Packs adjacent samples four at a time, while 16 bytes can be read and written. Returns how many. */
__attribute__((target("ssse3"))) static i64 pack_fours(const u8 *p, i64 count, int size, int big, int shift,
                                                        int depth, u8 *out) {
    u8 load[16], store[16];
    for (int k = 0, pair = depth / 4; k < 16; k++) {
        load[k] = k % 4 < size ? (k / 4 ^ 1) * size + (big ? size - 1 - k % 4 : k % 4) : 0x80;
        store[k] = k < 2 * pair ? k / pair * 8 + pair - 1 - k % pair : 0x80;
    }
    const __m128i in = _mm_loadu_si128((const __m128i *)load), order = _mm_loadu_si128((const __m128i *)store);
    const __m128i odd = _mm_set1_epi64x(((u64)1 << depth) - 1), even = _mm_slli_epi64(odd, depth);
    i64 i = 0;
    for (; i + 16 <= count; i += 4, p += 4 * size, out += depth / 2) {
        __m128i v = _mm_srli_epi32(_mm_shuffle_epi8(_mm_loadu_si128((const __m128i *)p), in), shift);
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
        if (step == size && stride == 2 * size && depth % 4 == 0 && __builtin_cpu_supports("ssse3")) {
            i64 done = pack_fours(p, count, size, big, shift, depth, out);
            p += done * size, out += done * depth / 8, count -= done;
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

#define METHOD(name) {#name, name, METH_VARARGS, NULL}
static PyMethodDef methods[] = {METHOD(find), METHOD(follow), METHOD(read_bits), METHOD(remainders),
                                METHOD(join_ranges), METHOD(pack_words), METHOD(xor_words), {NULL}};

static struct PyModuleDef module = {PyModuleDef_HEAD_INIT, "_native", NULL, 0, methods, NULL, NULL, NULL, NULL};

PyMODINIT_FUNC PyInit__native(void) { return PyModuleDef_Init(&module); }
