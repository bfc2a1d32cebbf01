/* A walk over the items of an MXF file. terms.py explains it, and has the same limits and order of columns. */
#include "mxf_item.h"

#define KEY_SIZE MXF_ITEM_LABEL_SIZE
#define COUNT_AT (MXF_ITEM_SYSTEM_PACK_CONTINUITY_COUNT_AT / 8)
#define COUNT_END (COUNT_AT + MXF_ITEM_SYSTEM_PACK_CONTINUITY_COUNT_BITS / 8)
#define ITEM_REACH (KEY_SIZE + MXF_ITEM_BER_LENGTH_SIZE + MXF_ITEM_BER_LENGTH_MOST_OCTETS + COUNT_END)
#define LONG_VALUE (1 << 14)
#define LEAST_WINDOW (1 << 9)
#define COLUMNS 5

/* The bytes of an item's key and length, or 0 if it is none or is longer than the `left` bytes of the file. */
static i64 item_header(const u8 *p, i64 left, i64 *length) {
    i64 size = KEY_SIZE + MXF_ITEM_BER_LENGTH_SIZE;
    if (left < size || FIELD(load_be64(p), MXF_ITEM_LABEL_PREFIX) != MXF_ITEM_LABEL_SMPTE_PREFIX) return 0;
    const u64 first = word_at(p, size, 8 * KEY_SIZE);
    *length = FIELD(first, MXF_ITEM_BER_LENGTH_COUNT);
    if (FIELD(first, MXF_ITEM_BER_LENGTH_IS_LONG)) {
        const i64 octets = *length;
        if (!within(octets, 1, smaller(MXF_ITEM_BER_LENGTH_MOST_OCTETS, left - size))) return 0;
        *length = big_endian(p + size, octets);
        size += octets;
    }
    return within(*length, 0, left - size) ? size : 0;
}

static PyObject *walk_klv(PyObject *self, PyObject *args) {
    Py_buffer v[2];
    File file;
    long long offset, stop;
    if (!PyArg_ParseTuple(args, "O&LLw*w*", as_file, &file, &offset, &stop, &v[0], &v[1])) return NULL;
    const i64 most_keys = v[0].len / KEY_SIZE, capacity = COUNT(v[1]) / COLUMNS;
    u8 *keys = v[0].buf, *window = malloc(LONGEST_SPAN);
    /* A run of short items is read at once if it is no longer than the last, since frames are alike. */
    i64 base = offset, held = 0, run_start = offset, usual = 0, known = 0, rows = 0;
    int valid = (window || PyErr_NoMemory()) && offset >= 0;
    file.thread = PyEval_SaveThread();
    for (; valid && offset < smaller(stop, file.size) && rows < capacity; rows++) {
        const i64 left = file.size - offset, done = offset - run_start;
        if (offset + smaller(ITEM_REACH, left) > base + held) {
            held = smaller(smaller(larger(larger(usual - done, done), LEAST_WINDOW), LONGEST_SPAN), left);
            if (!(valid = read_at(&file, base = offset, held, window))) break;
        }
        const u8 *p = window + (offset - base);
        i64 length, key = 0, header = item_header(p, left, &length);
        if (!header) break;
        while (key < known && memcmp(keys + key * KEY_SIZE, p, KEY_SIZE)) key++;
        if (key == most_keys) break;
        if (key == known) memcpy(keys + known++ * KEY_SIZE, p, KEY_SIZE);
        const i64 count = length > COUNT_AT ? big_endian(p + header + COUNT_AT, smaller(length, COUNT_END) - COUNT_AT) : 0;
        const i64 end = offset + header + length, row[COLUMNS] = {key, offset, offset + header, end, count};
        for (int i = 0; i < COLUMNS; i++) NUMBERS(v[1])[i * capacity + rows] = row[i];
        if (length > LONG_VALUE) usual = done + ITEM_REACH, run_start = end;
        offset = end;
    }
    PyEval_RestoreThread(file.thread);
    free(window);
    return finish(valid, rows, 2, v);
}

#undef KEY_SIZE
#undef COUNT_AT
#undef COUNT_END
#undef COLUMNS
