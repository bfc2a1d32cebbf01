/* Records that start with a directory of their parts. directories.py says what each loop does. */

/* `at` is not negative. What lies past the data reads as zero. */
static inline u32 short_at(const u8 *data, i64 size, i64 at) {
    return at + 2 <= size ? (u32)data[at] << 8 | data[at + 1] : at < size ? (u32)data[at] << 8 : 0;
}

static PyObject *read_directories(PyObject *self, PyObject *args) {
    Py_buffer v[8];
    long long layout[6];
    if (!PyArg_ParseTuple(args, "y*y*y*y*(LLLLLL)w*w*w*w*", &v[0], &v[1], &v[2], &v[3], &layout[0], &layout[1],
                          &layout[2], &layout[3], &layout[4], &layout[5], &v[4], &v[5], &v[6], &v[7]))
        return NULL;
    const u8 *data = v[0].buf;
    const i64 size = v[0].len, rows = COUNT(v[1]), most = rows ? v[4].len / 2 / rows : 0;
    const i64 head = layout[0], extended = layout[1], extension = layout[2], checked = layout[3];
    const i64 pointer = layout[4], scale = layout[5];
    const i64 *starts = NUMBERS(v[1]), *directories = NUMBERS(v[2]), *counts = NUMBERS(v[3]);
    uint16_t *entries = v[4].buf;
    i64 *bounds = NUMBERS(v[5]);
    u8 *parities = v[6].buf, *is_ordered = v[7].buf;
    int valid = COUNT(v[2]) == rows && COUNT(v[3]) == rows && COUNT(v[5]) == (most + 1) * rows &&
                v[6].len == rows && v[7].len == rows && within(head, 0, 64) && within(extension, 0, 64) &&
                within(pointer, 0, 0xffff) && within(scale, 1, 256);
    Py_BEGIN_ALLOW_THREADS
    for (i64 row = 0; valid && row < rows; row++) {
        i64 start = starts[row], at = directories[row], count = counts[row], end = 0;
        if (!(valid = within(start, 0, FAR) && within(at, 0, FAR) && within(count, 0, most))) break;
        if (row + AHEAD < rows) prefetch(data, starts[row + AHEAD], 8, 0), prefetch(data, starts[row + AHEAD], 8, 128);
        u32 sum = 0;
        int ordered = 1;
        for (i64 i = 0; i < head; i += 2) sum ^= short_at(data, size, start + i);
        for (i64 part = 0; part < count; part++) {
            u32 entry = short_at(data, size, at);
            sum ^= entry;
            at += 2;
            if (entry & extended)
                for (i64 stop = at + extension; at < stop; at += 2) sum ^= short_at(data, size, at);
            i64 next = (entry & pointer) * scale;
            ordered &= next - end > (entry & checked ? 2 : 0);
            end = next;
            entries[part * rows + row] = (uint16_t)entry;
        }
        bounds[row] = at;
        for (i64 part = 0; part < count; part++)
            bounds[(part + 1) * rows + row] = at + (entries[part * rows + row] & pointer) * scale;
        for (i64 part = count; part < most; part++)
            entries[part * rows + row] = 0, bounds[(part + 1) * rows + row] = at + end;
        parities[row] = (u8)(sum ^ sum >> 8), is_ordered[row] = (u8)ordered;
    }
    Py_END_ALLOW_THREADS
    return finish(valid, 0, 8, v);
}

static PyObject *check_parts(PyObject *self, PyObject *args) {
    Py_buffer v[7];
    long long polynomial, initial;
    if (!PyArg_ParseTuple(args, "y*y*y*LLw*w*w*w*", &v[0], &v[1], &v[2], &polynomial, &initial, &v[3], &v[4],
                          &v[5], &v[6]))
        return NULL;
    const u8 *data = v[0].buf, *chosen = v[2].buf;
    const i64 size = v[0].len, parts = v[2].len, rows = COUNT(v[1]) - parts, *bounds = NUMBERS(v[1]);
    u8 *firsts = v[3].buf, *crcs = v[4].buf, *parities = v[5].buf, high_byte[256];
    uint16_t *trailers = v[6].buf;
    Divisor d;
    if (rows < 0 || (rows ? parts % rows : parts) || v[3].len != parts || v[4].len != parts ||
        v[5].len != parts || v[6].len != 2 * parts || !within(polynomial, 256, 511) || !within(initial, 0, 255))
        return finish(0, 0, 7, v);
    int valid = 1;
    Py_BEGIN_ALLOW_THREADS
    /* One division, by the product of the polynomial and x^8 + 1, leaves both the CRC and the parity. */
    prepare(&d, polynomial);
    for (int byte = 0; byte < 256; byte++) high_byte[byte] = (u8)d.table[byte];
    prepare(&d, polynomial << 8 ^ polynomial);
    int can_fold = has_carryless_multiplication();
    if (!can_fold) prepare_slices(&d);
    for (i64 row = 0; valid && row < rows; row++) {
        for (i64 part = row; part < parts; part += rows) {
            i64 at = bounds[part], end = bounds[part + rows];
            u64 rest = initial;
            firsts[part] = within(at, 0, size - 1) ? data[at] : 0;
            if (!chosen[part]) {
                crcs[part] = parities[part] = 0, trailers[part] = 0;
                continue;
            }
            if (!(valid = within(at, 0, size) && within(end, at + 2, size))) break;
            end -= 2;
            prefetch(data, at, 8, 8 * 1024);
            if (at < 16) for (; at < end; at++) rest = shift_in_byte(&d, rest, data[at]);
#ifdef X86_EXTRAS
            else if (can_fold) rest = fold(&d, rest, data + at, end - at);
#endif
            else rest = slice_in(&d, rest, data + at, end - at);
            crcs[part] = (u8)(high_byte[rest >> 8] ^ rest), parities[part] = (u8)(rest >> 8 ^ rest ^ initial);
            trailers[part] = (uint16_t)(data[end] << 8 | data[end + 1]);
        }
    }
    Py_END_ALLOW_THREADS
    return finish(valid, 0, 7, v);
}
