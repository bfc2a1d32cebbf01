/* Reads the fields of headers. What lies past the end of a segment reads as zero. */

/* For tests: a pair of numbers for each field of each block header, which are its place and its width. */
typedef struct {
    i64 *entries, capacity, count, origin;
} Trace;

typedef struct {
    const u8 *data;
    /* Both in bits. */
    i64 at, end;
    Trace *trace;
} Reader;

static void note_field(Trace *trace, i64 at, int bits) {
    if (trace->count + 2 > trace->capacity) return;
    trace->entries[trace->count++] = trace->origin + at;
    trace->entries[trace->count++] = bits;
}

/* Up to 31 bits, or none. */
INLINED int take(Reader *r, int bits) {
    u64 word = r->at < r->end ? load_be64(r->data + (r->at >> 3)) << (r->at & 7) : 0;
    if (r->trace && bits) note_field(r->trace, r->at, bits);
    r->at += bits;
    return (int)(word >> 1 >> (63 - bits));
}

INLINED int take_signed(Reader *r, int bits) {
    i64 sign = ((i64)1 << bits) >> 1;
    return (int)((take(r, bits) ^ sign) - sign);
}
