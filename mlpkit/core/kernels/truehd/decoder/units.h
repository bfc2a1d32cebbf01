/* The decoder of TrueHD and MLP, as Python calls it. units.py says what it takes and gives.
 *
 * Each file below is one stage. Their widths, tables and limits come from truehd_block_header.ksy.
 */
#include "state.h"
#include "fields.h"
#include "restart.h"
#include "matrix_header.h"
#include "block_header.h"
#include "rows.h"
#include "prediction.h"
#include "noise.h"
#include "matrix.h"
#include "segment.h"

#define DECODER_KIND "mlpkit.truehd_decoder"
enum { SILENT = -1, PLAN_READ = 0, PLAN_SOURCES, PLAN_COUNT, PLAN_COLUMNS, PLAN_SIZE = PLAN_COLUMNS + MOST_CHANNELS };

static int take_plan(Decoder *d, int index, const i64 *plan) {
    Substream *substream = &d->substreams[index];
    const i64 sources = plan[PLAN_SOURCES], count = plan[PLAN_COUNT];
    if (sources ? sources >> index != 1 || !within(count, 1, MOST_CHANNELS) : count != 0) return 0;
    substream->is_read = plan[PLAN_READ] != 0, substream->sources = (int)sources, substream->column_count = (int)count;
    u32 used = 0;
    for (int c = 0; c < count; c++) {
        if (!within(plan[PLAN_COLUMNS + c], 0, count - 1)) return 0;
        substream->columns[c] = (u8)plan[PLAN_COLUMNS + c], used |= 1u << substream->columns[c];
    }
    return used == (1u << count) - 1;
}

static PyObject *new_truehd_decoder(PyObject *self, PyObject *args) {
    Py_buffer plans;
    int samples, is_mlp, may_bypass;
    if (!PyArg_ParseTuple(args, "ippy*", &samples, &is_mlp, &may_bypass, &plans)) return NULL;
    const i64 count = COUNT(plans) / PLAN_SIZE;
    int valid = within(samples, MOST_TAPS, MOST_SAMPLES) && within(count, 1, MOST_SUBSTREAMS);
    Decoder *d = valid ? calloc(1, sizeof *d) : NULL;
    if (d) {
        d->samples = samples, d->is_mlp = is_mlp, d->may_bypass = may_bypass, d->substream_count = (int)count;
        d->noise_count = noise_count(samples), d->has_avx2 = HAS_AVX2;
        for (int index = 0; valid && index < count; index++) valid = take_plan(d, index, NUMBERS(plans) + index * PLAN_SIZE);
        prepare_books(d);
    }
    if (!valid) return free(d), finish(0, 0, 1, &plans);
    release(1, &plans);
    return owner_of(d, DECODER_KIND);
}

/* Gives the lossless check so far, or SILENT. Each fault is told once between two restart headers. */
static i64 decode_in_unit(Decoder *d, Substream *substream, const u8 *data, i64 size, Trace *trace, i32 *output, i64 *faults) {
    /* The copy has zeros after it, so the readers need not test each field against its end. */
    memcpy(d->segment, data, (size_t)size), memset(d->segment + size, 0, LONGEST_ROW);
    Reader reader = {d->segment, 0, 8 * size, NULL};
    const size_t output_size = sizeof(i32) * d->samples * substream->column_count;
    for (size_t at = 0; at < output_size; at += CACHE_LINE) prefetch((const u8 *)output, at, 8, 0);
    d->faults = 0;
    substream->is_running =
        substream->is_read && (d->has_avx2 ? decode_segment_with_avx2 : decode_segment_plainly)(d, substream, &reader, trace, output);
    *faults = (i64)(d->faults & ~substream->settings.told);
    substream->settings.told |= d->faults;
    if (substream->is_running && substream->is_sounding) return substream->settings.check;
    memset(output, 0, output_size);
    return SILENT;
}

static PyObject *decode_truehd_units(PyObject *self, PyObject *args) {
    Py_buffer v[8];
    PyObject *owner;
    if (!PyArg_ParseTuple(args, "Oy*y*y*y*w*w*w*w*", &owner, &v[0], &v[1], &v[2], &v[3], &v[4], &v[5], &v[6], &v[7]))
        return NULL;
    Decoder *d = state_of(owner, DECODER_KIND);
    if (!d) return finish(0, 0, 8, v);
    const u8 *data = v[0].buf, *is_major = v[3].buf;
    const i64 rows = v[3].len, segments = rows * d->substream_count, *starts = NUMBERS(v[1]), *ends = NUMBERS(v[2]);
    i64 *checks = NUMBERS(v[5]), *faults = NUMBERS(v[6]), columns = 0;
    Trace trace = {NUMBERS(v[7]), COUNT(v[7]), 0, 0};
    for (int index = 0; index < d->substream_count; index++) columns += d->substreams[index].column_count;
    int valid = COUNT(v[1]) == segments && COUNT(v[2]) == segments && COUNT(v[5]) == segments && COUNT(v[6]) == segments &&
                v[4].len / (i64)sizeof(i32) == rows * d->samples * columns;
    for (i64 at = 0; valid && at < segments; at++)
        valid = starts[at] >= 0 && within(ends[at], starts[at], v[0].len) && ends[at] - starts[at] <= LARGEST_SEGMENT;
    Py_BEGIN_ALLOW_THREADS
    for (i64 row = 0; valid && row < rows; row++) {
        /* Each presentation's audio follows that of the one before. */
        i32 *audio = v[4].buf;
        for (int index = 0; index < d->substream_count; index++) {
            Substream *substream = &d->substreams[index];
            const i64 at = index * rows + row, unit_size = d->samples * substream->column_count;
            /* Nothing is carried past a major sync, so it makes no difference whether another decoder starts there. */
            if (is_major[row]) substream->is_running = 0;
            trace.origin = 8 * starts[at];
            checks[at] = decode_in_unit(d, substream, data + starts[at], ends[at] - starts[at], trace.capacity ? &trace : NULL,
                                        audio + row * unit_size, &faults[at]);
            audio += rows * unit_size;
        }
    }
    Py_END_ALLOW_THREADS
    return finish(valid, trace.count, 8, v);
}

#undef UNIT
#undef RESTART
#undef HEADER
#undef FAULT
