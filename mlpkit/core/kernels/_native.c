/* Loops over bytes that NumPy cannot do quickly. Those in this folder know no format, and fallback.py has
 * each in NumPy. A folder below is named for what its loops serve, and their widths come from the grammars.
 *
 * __init__.py passes contiguous arrays: bytes as uint8 and numbers as int64. No value in them is trusted.
 */
#include "common.h"
#include "division.h"
#include "reading.h"
#include "truehd/directory.h"
#include "truehd/decoder/units.h"
#include "ebml/walk.h"
#include "klv/walk.h"
#include "loudness/filters.h"
#include "ts/packets.h"
#include "words.h"

#ifdef X86_EXTRAS
/* From `at` on, the first 64 bytes in which the pattern's first two occur, or else the last that fit before `stop`.
 * `hits` gets a bit for each place. */
__attribute__((target("avx2"))) static i64 next_hits(const u8 *data, i64 at, i64 stop, const u8 *pattern, u64 *hits) {
    __m256i first = _mm256_set1_epi8((char)pattern[0]), second = _mm256_set1_epi8((char)pattern[1]);
    for (;; at += 64) {
        u64 found = 0;
        for (int i = 0; i < 64; i += 32) {
            __m256i a = _mm256_cmpeq_epi8(_mm256_loadu_si256((const __m256i *)(data + at + i)), first);
            __m256i b = _mm256_cmpeq_epi8(_mm256_loadu_si256((const __m256i *)(data + at + i + 1)), second);
            found |= (u64)(u32)_mm256_movemask_epi8(_mm256_and_si256(a, b)) << i;
        }
        if (found || at + 128 > stop) return *hits = found, at;
    }
}
#endif

/* Whether two bytes follow each other in a block. With no branch inside, compilers turn this into vector code. */
static inline int has_pair(const u8 *data, u8 first, u8 second) {
    u8 found = 0;
    for (int i = 0; i < BLOCK; i++) found |= (data[i] == first) & (data[i + 1] == second);
    return found;
}

/* Adds the hits that start from `at` up to `stop` to the `found` before them. It stores as many as fit. */
static i64 find_between(const u8 *data, i64 at, i64 stop, const Py_buffer *wanted, i64 *out, i64 capacity, i64 found) {
    const u8 *pattern = wanted->buf;
    const i64 length = wanted->len;
#ifdef X86_EXTRAS
    for (int is_wide = __builtin_cpu_supports("avx2"); is_wide && at + 64 <= stop; at += 64) {
        u64 hits;
        at = next_hits(data, at, stop, pattern, &hits);
        for (; hits; hits &= hits - 1) {
            i64 hit = at + __builtin_ctzll(hits);
            if ((length == 2 || !memcmp(data + hit, pattern, length)) && found++ < capacity) out[found - 1] = hit;
        }
    }
#endif
    for (i64 end; at < stop; at = end) {
        end = smaller(at + BLOCK, stop);
        if (end - at == BLOCK && !has_pair(data + at, pattern[0], pattern[1])) continue;
        for (const u8 *next; at < end && (next = memchr(data + at, pattern[0], end - at)); at++) {
            at = next - data;
            if (next[1] == pattern[1] && !memcmp(next, pattern, length) && found++ < capacity) out[found - 1] = at;
        }
    }
    return found;
}

/* Each pattern has a row of the output, and a count. All are sought in some bytes while those are in the cache. */
static PyObject *find(PyObject *self, PyObject *args) {
    Py_buffer v[3], *patterns;
    PyObject *tuple;
    int count;
    if (!PyArg_ParseTuple(args, "y*Ow*w*", &v[0], &tuple, &v[1], &v[2])) return NULL;
    if (!(patterns = views_of(tuple, PyBUF_SIMPLE, &count))) return finish(0, 0, 3, v);
    int valid = count && COUNT(v[2]) == count;
    for (int i = 0; valid && i < count; i++) valid = patterns[i].len >= 2, NUMBERS(v[2])[i] = 0;
    Py_BEGIN_ALLOW_THREADS
    for (i64 at = 0, step = 64 * BLOCK, *found = NUMBERS(v[2]); valid && at < v[0].len; at += step)
        for (i64 i = 0, capacity = COUNT(v[1]) / count; i < count; i++)
            found[i] = find_between(v[0].buf, at, smaller(at + step, v[0].len - patterns[i].len + 1), &patterns[i],
                                    NUMBERS(v[1]) + i * capacity, capacity, found[i]);
    Py_END_ALLOW_THREADS
    release_each(count, patterns);
    return finish(valid, 0, 3, v);
}

static PyObject *follow(PyObject *self, PyObject *args) {
    Py_buffer v[4];
    long long offset, width, scale, least;
    if (!PyArg_ParseTuple(args, "y*y*y*LLLLw*", &v[0], &v[1], &v[2], &offset, &width, &scale, &least, &v[3]))
        return NULL;
    i64 *starts = NUMBERS(v[1]), *ends = NUMBERS(v[2]), *out = NUMBERS(v[3]), capacity = COUNT(v[3]), found = 0;
    int valid = COUNT(v[1]) == COUNT(v[2]) && within(offset, 0, FAR) && within(width, 1, 32) &&
                within(scale, 1, 256) && least >= 1;
    const u8 *data = v[0].buf;
    i64 size = v[0].len, walks = COUNT(v[1]);
    Py_BEGIN_ALLOW_THREADS
    /* Each step waits for memory, so several walks go side by side, each into a part of `out` of its own. */
    for (i64 first = 0; valid && first < walks; first += LANES) {
        i64 at[LANES], part[LANES], next[LANES], lanes = walks - first < LANES ? walks - first : LANES;
        const i64 *end = ends + first;
        for (i64 lane = 0, spare = found; valid && lane < lanes; lane++) {
            at[lane] = starts[first + lane];
            part[lane] = next[lane] = spare;
            valid = at[lane] >= 0 && end[lane] <= size;
            if (valid && at[lane] < end[lane]) spare += (end[lane] - at[lane]) / least + 1;
            valid = valid && spare <= capacity;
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

static PyObject *join_ranges(PyObject *self, PyObject *args) {
    Py_buffer v[4];
    if (!PyArg_ParseTuple(args, "y*y*y*w*", &v[0], &v[1], &v[2], &v[3])) return NULL;
    i64 *starts = NUMBERS(v[1]), *ends = NUMBERS(v[2]), at = 0;
    int valid = COUNT(v[1]) == COUNT(v[2]);
    Py_BEGIN_ALLOW_THREADS
    for (i64 i = 0; valid && i < COUNT(v[1]); i++) {
        i64 start = starts[i], end = ends[i];
        /* Ranges that follow on are copied as one. */
        while (i + 1 < COUNT(v[1]) && start <= end && starts[i + 1] == end && ends[i + 1] >= end) end = ends[++i];
        if (!(valid = start >= 0 && within(end, start, v[0].len) && end - start <= v[3].len - at)) break;
        memcpy((u8 *)v[3].buf + at, (const u8 *)v[0].buf + start, end - start);
        at += end - start;
    }
    Py_END_ALLOW_THREADS
    return finish(valid, at, 4, v);
}

#define METHOD(name) {#name, name, METH_VARARGS, NULL}
static PyMethodDef methods[] = {METHOD(find), METHOD(follow), METHOD(read_bits), METHOD(remainders),
                                METHOD(join_ranges), METHOD(pack_words), METHOD(xor_words), METHOD(crc32),
                                METHOD(interleave), METHOD(read_ranges), METHOD(walk_ebml), METHOD(walk_klv),
                                METHOD(sift_packets), METHOD(sort_packets), METHOD(join_payloads),
                                METHOD(new_loudness_filters), METHOD(run_loudness_filters),
                                METHOD(new_truehd_decoder), METHOD(decode_truehd_units),
                                METHOD(read_substream_directories), METHOD(check_substream_segments), {NULL}};

static struct PyModuleDef module = {PyModuleDef_HEAD_INIT, "_native", NULL, 0, methods, NULL, NULL, NULL, NULL};

PyMODINIT_FUNC PyInit__native(void) {
    prepare_crc32();
    return PyModuleDef_Init(&module);
}
