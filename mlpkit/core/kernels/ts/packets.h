/* The loops over every packet of a transport stream. packets.py says what each does. */
#include "ts_packet.h"

#define PACKET_SIZE TS_PACKET_LEN_PACKET
#define PIDS (1 << TS_PACKET_PID_BITS)
#define ADAPTATION_AT (TS_PACKET_SIZE + TS_PACKET_ADAPTATION_FIELD_LENGTH_BITS / 8)
#define HEAD_BITS (8 * (ADAPTATION_AT + TS_PACKET_ADAPTATION_SIZE))

static inline int is_synced(u64 header) { return FIELD(header, TS_PACKET_SYNC_BYTE) == TS_PACKET_SYNC_BYTE_VALID; }

static PyObject *sift_packets(PyObject *self, PyObject *args) {
    Py_buffer v[3];
    File file;
    long long first, count, spacing;
    if (!PyArg_ParseTuple(args, "O&LLLy*w*w*", as_file, &file, &first, &count, &spacing, &v[0], &v[1], &v[2]))
        return NULL;
    const u8 *passed_over = v[0].buf;
    const i64 capacity = smaller(v[1].len / PACKET_SIZE, COUNT(v[2]));
    u8 *span = malloc(LONGEST_SPAN);
    i64 done = 0, kept = 0;
    int valid = (span || PyErr_NoMemory()) && v[0].len == PIDS && within(spacing, PACKET_SIZE, LONGEST_SPAN / 2) &&
                within(first, 0, file.size) && within(count, 0, (file.size - first) / spacing - 1);
    file.thread = PyEval_SaveThread();
    for (int goes_on = valid; goes_on && done < count;) {
        const i64 step = smaller(count - done, LONGEST_SPAN / spacing - 1);
        if (!(valid = read_at(&file, first + done * spacing, (step + 1) * spacing, span))) break;
        for (const u8 *p = span; p < span + step * spacing; p += spacing, done++) {
            const u64 header = load_be64(p);
            if (!(goes_on = is_synced(header) && is_synced(load_be64(p + spacing)) && kept < capacity)) break;
            if (passed_over[FIELD(header, TS_PACKET_PID)] && !FIELD(header, TS_PACKET_HAS_ADAPTATION_FIELD) &&
                !FIELD(header, TS_PACKET_PAYLOAD_UNIT_START_INDICATOR))
                continue;
            memcpy((u8 *)v[1].buf + kept * PACKET_SIZE, p, PACKET_SIZE);
            NUMBERS(v[2])[kept++] = first + done * spacing;
        }
    }
    PyEval_RestoreThread(file.thread);
    free(span);
    if (!valid) return finish(0, 0, 3, v);
    release(3, v);
    return Py_BuildValue("LL", (long long)done, (long long)kept);
}

static PyObject *sort_packets(PyObject *self, PyObject *args) {
    Py_buffer v[6];
    if (!PyArg_ParseTuple(args, "y*y*y*y*w*w*", &v[0], &v[1], &v[2], &v[3], &v[4], &v[5])) return NULL;
    const i64 rows = COUNT(v[0]), *at = NUMBERS(v[0]), *offsets = NUMBERS(v[1]), *heads = NUMBERS(v[2]);
    const u8 *passed_over = v[3].buf;
    i64 *ends = NUMBERS(v[4]), *out = NUMBERS(v[5]);
    int valid = COUNT(v[1]) == rows && COUNT(v[2]) == rows && v[3].len == PIDS && COUNT(v[4]) == PIDS &&
                COUNT(v[5]) == 4 * rows;
    if (!valid) return finish(0, 0, 6, v);
    Py_BEGIN_ALLOW_THREADS
    memset(ends, 0, PIDS * sizeof *ends);
    for (i64 row = 0; row < rows; row++) ends[FIELD((u64)heads[row] << (64 - HEAD_BITS), TS_PACKET_PID)]++;
    for (i64 pid = 0, start = 0; pid < PIDS; pid++) {
        const i64 count = passed_over[pid] ? 0 : ends[pid];
        ends[pid] = start, start += count;
    }
    for (i64 row = 0; row < rows; row++) {
        const u64 header = (u64)heads[row] << (64 - HEAD_BITS);
        if (passed_over[FIELD(header, TS_PACKET_PID)]) continue;
        const i64 place = ends[FIELD(header, TS_PACKET_PID)]++;
        if (!(valid = within(place, 0, rows - 1))) break;
        out[place] = at[row], out[rows + place] = offsets[row], out[2 * rows + place] = heads[row];
        out[3 * rows + place] = FIELD(header, TS_PACKET_HAS_ADAPTATION_FIELD)
                                    ? ADAPTATION_AT + FIELD(header, TS_PACKET_ADAPTATION_FIELD_LENGTH)
                                    : TS_PACKET_SIZE;
    }
    Py_END_ALLOW_THREADS
    return finish(valid, 0, 6, v);
}

static PyObject *join_payloads(PyObject *self, PyObject *args) {
    Py_buffer v[7];
    if (!PyArg_ParseTuple(args, "y*y*y*y*y*w*w*", &v[0], &v[1], &v[2], &v[3], &v[4], &v[5], &v[6])) return NULL;
    const i64 rows = COUNT(v[1]), *at = NUMBERS(v[1]), *payloads = NUMBERS(v[2]);
    const i64 units = COUNT(v[3]), *opens = NUMBERS(v[3]), *bodies = NUMBERS(v[4]);
    const u8 *data = v[0].buf;
    i64 *sizes = NUMBERS(v[6]), written = 0;
    int valid = COUNT(v[2]) == rows && COUNT(v[4]) == units && COUNT(v[6]) == rows;
    Py_BEGIN_ALLOW_THREADS
    for (i64 row = 0, unit = 0, body = 0, before = 0; valid && row < rows; row++) {
        if (unit < units && opens[unit] == row) body = bodies[unit++];
        valid = within(at[row], 0, v[0].len - PACKET_SIZE) && within(payloads[row], 0, PACKET_SIZE) && body >= 0;
        if (!valid) break;
        const i64 size = sizes[row] = payloads[row] - smaller(larger(body - before, 0), payloads[row]);
        if (!(valid = size <= v[5].len - written)) break;
        if (row + LANES < rows)
            for (int line = 0; line < PACKET_SIZE; line += CACHE_LINE) prefetch(data, at[row + LANES], 8, 8 * line);
        const u8 *from = data + at[row] + PACKET_SIZE - size;
        /* A constant size is copied without a call. */
        if (size == PACKET_SIZE - TS_PACKET_SIZE) memcpy((u8 *)v[5].buf + written, from, PACKET_SIZE - TS_PACKET_SIZE);
        else memcpy((u8 *)v[5].buf + written, from, size);
        written += size, before += payloads[row];
    }
    Py_END_ALLOW_THREADS
    return finish(valid, written, 7, v);
}

#undef PACKET_SIZE
#undef PIDS
#undef ADAPTATION_AT
#undef HEAD_BITS
