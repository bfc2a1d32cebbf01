/* The substream directory of TrueHD's access units. directory.py says what each loop does. */
#include "truehd_access_unit.h"

#define ENTRY(name) TRUEHD_ACCESS_UNIT_DIRECTORY_ENTRY_##name
#define ENTRY_MASK(name) (((1u << ENTRY(name##_BITS)) - 1) << (8 * ENTRY(SIZE) - ENTRY(name##_AT) - ENTRY(name##_BITS)))
#define CHECK_SIZE TRUEHD_ACCESS_UNIT_SEGMENT_CHECK_SIZE

#if ENTRY(SIZE) != 2 || TRUEHD_ACCESS_UNIT_DRC_WORD_SIZE != 2 || CHECK_SIZE != 2
#error These loops keep each of the three in a uint16_t.
#endif

/* `at` is not negative. What lies past the data reads as zero. */
static inline u32 short_at(const u8 *data, i64 size, i64 at) {
    return at + 2 <= size ? (u32)data[at] << 8 | data[at + 1] : at < size ? (u32)data[at] << 8 : 0;
}

static PyObject *read_substream_directories(PyObject *self, PyObject *args) {
    Py_buffer v[8];
    if (!PyArg_ParseTuple(args, "y*y*y*y*w*w*w*w*", &v[0], &v[1], &v[2], &v[3], &v[4], &v[5], &v[6], &v[7]))
        return NULL;
    const u8 *data = v[0].buf;
    const i64 size = v[0].len, rows = COUNT(v[1]), most = rows ? v[4].len / 2 / rows : 0;
    const i64 pointer = ENTRY_MASK(SUBSTREAM_END_PTR), scale = ENTRY(SUBSTREAM_END_PTR_SCALE);
    const i64 *starts = NUMBERS(v[1]), *directories = NUMBERS(v[2]), *counts = NUMBERS(v[3]);
    uint16_t *entries = v[4].buf;
    i64 *bounds = NUMBERS(v[5]);
    u8 *parities = v[6].buf, *is_ordered = v[7].buf;
    int valid = COUNT(v[2]) == rows && COUNT(v[3]) == rows && COUNT(v[5]) == (most + 1) * rows &&
                v[6].len == rows && v[7].len == rows;
    Py_BEGIN_ALLOW_THREADS
    for (i64 row = 0; valid && row < rows; row++) {
        i64 start = starts[row], at = directories[row], count = counts[row], end = 0;
        if (!(valid = within(start, 0, FAR) && within(at, 0, FAR) && within(count, 0, most))) break;
        if (row + AHEAD < rows) prefetch(data, starts[row + AHEAD], 8, 0), prefetch(data, starts[row + AHEAD], 8, 128);
        u32 sum = 0;
        int ordered = 1;
        for (i64 i = 0; i < TRUEHD_ACCESS_UNIT_SIZE; i += ENTRY(SIZE)) sum ^= short_at(data, size, start + i);
        for (i64 segment = 0; segment < count; segment++) {
            u32 entry = short_at(data, size, at);
            sum ^= entry;
            at += ENTRY(SIZE);
            if (entry & ENTRY_MASK(EXTRA_SUBSTREAM_WORD))
                sum ^= short_at(data, size, at), at += TRUEHD_ACCESS_UNIT_DRC_WORD_SIZE;
            i64 next = (entry & pointer) * scale;
            ordered &= next - end > (entry & ENTRY_MASK(CRC_PRESENT) ? CHECK_SIZE : 0);
            end = next;
            entries[segment * rows + row] = (uint16_t)entry;
        }
        bounds[row] = at;
        for (i64 segment = 0; segment < count; segment++)
            bounds[(segment + 1) * rows + row] = at + (entries[segment * rows + row] & pointer) * scale;
        for (i64 segment = count; segment < most; segment++)
            entries[segment * rows + row] = 0, bounds[(segment + 1) * rows + row] = at + end;
        parities[row] = (u8)(sum ^ sum >> 8), is_ordered[row] = (u8)ordered;
    }
    Py_END_ALLOW_THREADS
    return finish(valid, 0, 8, v);
}

static PyObject *check_substream_segments(PyObject *self, PyObject *args) {
    Py_buffer v[7];
    const i64 polynomial = TRUEHD_ACCESS_UNIT_SEGMENT_CHECK_SUBSTREAM_CRC_POLYNOMIAL;
    const i64 initial = TRUEHD_ACCESS_UNIT_SEGMENT_CHECK_SUBSTREAM_CRC_INITIAL;
    if (!PyArg_ParseTuple(args, "y*y*y*w*w*w*w*", &v[0], &v[1], &v[2], &v[3], &v[4], &v[5], &v[6])) return NULL;
    const u8 *data = v[0].buf, *chosen = v[2].buf;
    const i64 size = v[0].len, segments = v[2].len, rows = COUNT(v[1]) - segments, *bounds = NUMBERS(v[1]);
    u8 *firsts = v[3].buf, *crcs = v[4].buf, *parities = v[5].buf, high_byte[256];
    uint16_t *trailers = v[6].buf;
    Divisor d;
    if (rows < 0 || (rows ? segments % rows : segments) || v[3].len != segments || v[4].len != segments ||
        v[5].len != segments || v[6].len != 2 * segments)
        return finish(0, 0, 7, v);
    int valid = 1;
    Py_BEGIN_ALLOW_THREADS
    /* One division, by the product of the polynomial and x^8 + 1, leaves both the CRC and the parity. */
    prepare(&d, polynomial);
    for (int byte = 0; byte < 256; byte++) high_byte[byte] = (u8)d.table[byte];
    prepare(&d, polynomial << 8 ^ polynomial);
    int can_fold = has_carryless_multiplication();
    if (!can_fold) prepare_slices(&d);
    /* Some units stay in the cache while their substreams take turns, whose segments are of a like length. */
    const i64 substreams = rows ? segments / rows : 0, turns = (rows + BLOCK - 1) / BLOCK * substreams;
    for (i64 turn = 0; valid && turn < turns; turn++) {
        const i64 row = turn / substreams * BLOCK, first = turn % substreams * rows + row;
        for (i64 segment = first; segment < first + smaller(BLOCK, rows - row); segment++) {
            i64 at = bounds[segment], end = bounds[segment + rows];
            u64 rest = initial;
            firsts[segment] = within(at, 0, size - 1) ? data[at] : 0;
            if (!chosen[segment]) {
                crcs[segment] = parities[segment] = 0, trailers[segment] = 0;
                continue;
            }
            if (!(valid = within(at, 0, size) && within(end, at + CHECK_SIZE, size))) break;
            end -= CHECK_SIZE;
            prefetch(data, at, 8, 8 * 4096);
            prefetch(data, end, 8, 8 * 4096);
            if (at < 16) for (; at < end; at++) rest = shift_in_byte(&d, rest, data[at]);
#ifdef X86_EXTRAS
            else if (can_fold) rest = fold(&d, rest, data + at, end - at);
#endif
            else rest = slice_in(&d, rest, data + at, end - at);
            crcs[segment] = (u8)(high_byte[rest >> 8] ^ rest), parities[segment] = (u8)(rest >> 8 ^ rest ^ initial);
            trailers[segment] = (uint16_t)(data[end] << 8 | data[end + 1]);
        }
    }
    Py_END_ALLOW_THREADS
    return finish(valid, 0, 7, v);
}

#undef ENTRY
#undef ENTRY_MASK
