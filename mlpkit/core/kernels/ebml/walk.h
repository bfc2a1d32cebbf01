/* A walk over EBML elements, each an id, a size and a body. terms.py explains it, and has the same
 * enums and the same order of fields. */
#include "matroska_element.h"

#define LONGEST_NUMBER MATROSKA_ELEMENT_LONGEST_NUMBER

enum { SKIP, ENTER, KEEP, KEYED, SUM, STOP };
enum { NEEDS_DATA, FULL, PAUSED, ENDED, STOPPED, CUT, BAD_ID, BAD_SIZE, STRANGER, OVERRUN, BAD_KEY };
enum { ROOT = -1, ANYWHERE = -2 };
#define DEEPEST 8
#define LOOK_AHEAD 32 /* More than an id, a size and a key. */
#define NO_END ((i64)1 << 60)

typedef struct {
    i64 id, parent, action, longest, is_strict, may_be_open;
} Kind;

typedef struct {
    i64 kind, start, body, end, is_open, sum_at, summed_to, sum, stored_sum;
} Level;

typedef struct {
    i64 position, file_end, pause_at, glimpse, depth, rows, kept, sums, needed, kind;
    i64 window_at, window_size, read_size, shortest_read, longest_read;
    Level levels[DEEPEST];
} State;

typedef struct {
    State *state;
    const u8 *data;
    i64 base, end; /* The data's place in the file. */
    const Kind *kinds;
    const i64 *keys;
    i64 *rows, *sums;
    u8 *kept;
    i64 kind_count, key_count, row_capacity, sum_capacity, kept_capacity;
} Walk;

/* The zeros before the first 1 count the further bytes. A zero byte gives a length past the longest. */
static inline int number_length(u8 first) {
    int length = 1;
    while (length <= LONGEST_NUMBER &&
           !(first >> (MATROSKA_ELEMENT_VARIABLE_INTEGER_FIRST_BYTE_BITS - length))) length++;
    return length;
}

static inline i64 big_endian(const u8 *p, i64 length) {
    u64 value = 0;
    for (i64 i = 0; i < length; i++) value = value << 8 | p[i];
    return (i64)value;
}

static inline i64 all_ones(int length) {
    return ((i64)1 << MATROSKA_ELEMENT_VARIABLE_INTEGER_VALUE_BITS_PER_BYTE * length) - 1;
}

static void sum_up_to(Walk *w, Level *level, i64 to) {
    if (!level->sum_at || level->summed_to < w->base || to <= level->summed_to) return;
    level->sum = crc32_after((u32)level->sum, w->data + (level->summed_to - w->base), to - level->summed_to);
    level->summed_to = to;
}

static int leave(Walk *w) {
    State *s = w->state;
    Level *level = &s->levels[s->depth];
    if (level->sum_at) {
        sum_up_to(w, level, smaller(s->position, w->end));
        if (level->summed_to < s->position) return NEEDS_DATA;
        if (s->sums == w->sum_capacity) return FULL;
        i64 row[] = {level->kind, level->start, level->sum_at, s->position, level->sum, level->stored_sum};
        for (int i = 0; i < 6; i++) w->sums[i * w->sum_capacity + s->sums] = row[i];
        s->sums++;
    }
    s->depth--;
    return -1;
}

/* Leaves one level or passes one element, and gives -1, or else the reason why it cannot. */
static inline int step(Walk *w) {
    State *s = w->state;
    Level *top = &s->levels[s->depth];
    i64 at = s->position, left = s->file_end - at;
    s->needed = LOOK_AHEAD;
    s->kind = ROOT;
    if (s->depth && (at == top->end || (!left && top->is_open))) return leave(w);
    if (left <= 0) return s->depth ? CUT : ENDED;
    if (at >= s->pause_at) return PAUSED;
    if (at < w->base || at + smaller(LOOK_AHEAD, left) > w->end) return NEEDS_DATA;

    const u8 *p = w->data + (at - w->base);
    int id_length = number_length(p[0]);
    if (id_length > MATROSKA_ELEMENT_LONGEST_ID) return BAD_ID;
    if (id_length >= left) return CUT;
    int size_length = number_length(p[id_length]), header = id_length + size_length;
    if (size_length > LONGEST_NUMBER) return BAD_SIZE;
    if (header > left) return CUT;
    i64 id = big_endian(p, id_length), size = big_endian(p + id_length, size_length) & all_ones(size_length);
    i64 body = at + header, index = 0;
    while (index < w->kind_count && w->kinds[index].id != id) index++;
    const Kind *kind = index < w->kind_count ? &w->kinds[index] : NULL;
    if (kind) s->kind = index;
    if (kind && kind->parent != top->kind && kind->parent != ANYWHERE) {
        for (i64 depth = s->depth; depth && s->levels[depth].is_open; depth--)
            if (s->levels[depth - 1].kind == kind->parent) return leave(w);
        kind = NULL;
    }
    if (!kind && (!s->depth || w->kinds[top->kind].is_strict)) return STRANGER;
    i64 action = kind ? kind->action : SKIP;
    if (action == STOP) return STOPPED;
    int is_open = size == all_ones(size_length);
    if (is_open ? !kind || !kind->may_be_open || action != ENTER : kind && size > kind->longest) return BAD_SIZE;
    if (body + (is_open ? 0 : size) > top->end) return OVERRUN;
    if (action != ENTER && body + size > s->file_end) return CUT;

    i64 key = 0, kept = 0, next = body + size;
    p += header;
    if (action == SUM && size == MATROSKA_ELEMENT_LEN_CRC && s->depth && at == top->body) {
        top->sum_at = body, top->summed_to = next, top->sum = 0;
        top->stored_sum = p[0] | p[1] << 8 | p[2] << 16 | (i64)p[3] << 24;
    }
    if (action == KEYED) {
        int key_length = number_length(size ? p[0] : 0);
        if (key_length > LONGEST_NUMBER || key_length + s->glimpse > size) return BAD_KEY;
        key = big_endian(p, key_length) & all_ones(key_length);
        p += key_length, body += key_length, size -= key_length, kept = s->glimpse;
        for (i64 i = 0; i < w->key_count; i++)
            if (w->keys[i] == key) kept = size;
    }
    if (action == KEEP) kept = size, key = size <= LONGEST_NUMBER ? big_endian(p, size) : 0;
    if (action == ENTER || action == KEEP || action == KEYED) {
        s->needed = body + kept - at;
        if (s->rows == w->row_capacity || kept > w->kept_capacity - s->kept) return FULL;
        if (body + kept > w->end) return NEEDS_DATA;
        if (action == ENTER && s->depth + 1 == DEEPEST) return STRANGER;
        i64 row[] = {index, at, body, size, s->kept, key};
        for (int i = 0; i < 6; i++) w->rows[i * w->row_capacity + s->rows] = row[i];
        memcpy(w->kept + s->kept, p, kept);
        s->rows++, s->kept += kept;
    }
    if (action == ENTER) {
        Level entered = {index, at, body, is_open ? top->end : next, is_open, 0, 0, 0, 0};
        s->levels[++s->depth] = entered;
        next = body;
    }
    s->position = next;
    return -1;
}

/* Adds the window to the open checksums, and gives the first byte that is still needed. */
static i64 settle(Walk *w) {
    State *s = w->state;
    i64 start = s->position;
    for (Level *level = s->levels + 1; level <= s->levels + s->depth; level++) {
        sum_up_to(w, level, smaller(s->position, w->end));
        if (level->sum_at) start = smaller(start, level->summed_to);
    }
    return start;
}

/* What was read already is moved to the front, so that the file is only ever read forwards. */
static int move_window(Walk *w, File *file, u8 *window, i64 capacity, i64 start) {
    State *s = w->state;
    i64 held = w->end - start;
    s->read_size = held < -s->shortest_read ? s->shortest_read : smaller(2 * s->read_size, s->longest_read);
    const i64 size = smaller(smaller(larger(s->read_size, s->needed), capacity), s->file_end - start);
    if (start < 0 || size < 0) return 0;
    if (!within(held, 1, smaller(size, s->window_size))) held = 0;
    memmove(window, window + s->window_size - held, held);
    w->base = s->window_at = start;
    w->end = start + (s->window_size = size);
    return read_at(file, start + held, size - held, window + held);
}

static PyObject *walk_ebml(PyObject *self, PyObject *args) {
    Py_buffer v[7];
    File file;
    if (!PyArg_ParseTuple(args, "O&w*w*y*y*w*w*w*", as_file, &file, &v[0], &v[1], &v[2], &v[3], &v[4], &v[5], &v[6]))
        return NULL;
    State *s = v[1].buf;
    if (v[1].len != sizeof(State) || !within(s->window_at, 0, NO_END) || !within(s->window_size, 0, v[0].len))
        return finish(0, 0, 7, v);
    Walk w = {s, v[0].buf, s->window_at, s->window_at + s->window_size, v[2].buf, v[3].buf, v[4].buf, v[5].buf, v[6].buf,
              v[2].len / (i64)sizeof(Kind), COUNT(v[3]), COUNT(v[4]) / 6, COUNT(v[5]) / 6, v[6].len};
    int status = -1, valid = within(s->position, 0, NO_END) && within(s->file_end, 0, NO_END) &&
                             within(s->glimpse, 0, 8) && within(s->depth, 0, DEEPEST - 1) &&
                             within(s->rows, 0, w.row_capacity) && within(s->sums, 0, w.sum_capacity) &&
                             within(s->kept, 0, w.kept_capacity) && within(s->read_size, 0, FAR) &&
                             within(s->shortest_read, 0, FAR) && within(s->longest_read, 0, FAR);
    for (i64 depth = 1; valid && depth <= s->depth; depth++)
        valid = within(s->levels[depth].kind, 0, w.kind_count - 1);
    file.thread = PyEval_SaveThread();
    while (valid && status < 0) {
        while (status < 0) status = step(&w);
        const i64 start = settle(&w);
        if (status == NEEDS_DATA && s->needed <= v[0].len) valid = move_window(&w, &file, v[0].buf, v[0].len, start), status = -1;
    }
    PyEval_RestoreThread(file.thread);
    return finish(valid, status, 7, v);
}
