/* Reading a file from inside a loop. reading.py explains it, and has the same limits and order of fields. */
#define SMALL_GAP (1 << 10)
#define LONGEST_SPAN (1 << 18)
#define LARGEST_FILE ((i64)1 << 61) /* So that sums of offsets fit. */

typedef struct {
    PyObject *read;
    long long size;
    int descriptor;
    long long start;
    /* A loop that reads keeps this in place of Py_BEGIN_ALLOW_THREADS, since it may need the GIL again. */
    PyThreadState *thread;
} File;

/* A converter for "O&". */
static int as_file(PyObject *access, void *address) {
    File *file = address;
    if (!PyArg_ParseTuple(access, "OLiL", &file->read, &file->size, &file->descriptor, &file->start)) return 0;
    return (within(file->size, 0, LARGEST_FILE) && within(file->start, -LARGEST_FILE, LARGEST_FILE)) ||
           finish(0, 0, 0, NULL);
}

/* Whether all of the bytes were read. If not, an exception may have been set. */
static int read_at(File *file, i64 offset, i64 count, u8 *to) {
    if (!within(offset, 0, file->size) || !within(count, 0, file->size - offset)) return 0;
#if defined(HAVE_PREAD) && SIZEOF_OFF_T >= 8
    if (file->descriptor >= 0 && pread(file->descriptor, to, (size_t)count, file->start + offset) == count) return 1;
#endif
    PyEval_RestoreThread(file->thread);
    PyObject *data = PyObject_CallFunction(file->read, "LL", (long long)offset, (long long)count);
    Py_buffer view;
    int is_whole = 0;
    if (data && PyObject_GetBuffer(data, &view, PyBUF_SIMPLE) == 0) {
        if ((is_whole = view.len == count) && count) memcpy(to, view.buf, count);
        PyBuffer_Release(&view);
    }
    Py_XDECREF(data);
    file->thread = PyEval_SaveThread();
    return is_whole;
}

static PyObject *read_ranges(PyObject *self, PyObject *args) {
    Py_buffer v[4], *outputs;
    PyObject *tuple;
    File file;
    int output_count;
    if (!PyArg_ParseTuple(args, "O&y*y*y*y*O", as_file, &file, &v[0], &v[1], &v[2], &v[3], &tuple)) return NULL;
    if (!(outputs = views_of(tuple, PyBUF_WRITABLE, &output_count))) return finish(0, 0, 4, v);
    const i64 rows = COUNT(v[0]), *starts = NUMBERS(v[0]), *sizes = NUMBERS(v[1]);
    const i64 *owners = NUMBERS(v[2]), *places = NUMBERS(v[3]);
    u8 *span = malloc(LONGEST_SPAN);
    int valid = (span || PyErr_NoMemory()) && COUNT(v[1]) == rows && COUNT(v[2]) == rows && COUNT(v[3]) == rows;
    file.thread = PyEval_SaveThread();
    for (i64 i = 0; valid && i < rows; i++)
        valid = within(starts[i], i ? starts[i - 1] : 0, file.size) && within(sizes[i], 0, file.size - starts[i]) &&
                within(owners[i], 0, output_count - 1) && within(places[i], 0, outputs[owners[i]].len - sizes[i]);
    for (i64 first = 0, next; valid && first < rows; first = next) {
        i64 start = starts[first], end = start + sizes[first];
        for (next = first + 1; next < rows && starts[next] <= end + SMALL_GAP; next++) {
            const i64 further = larger(end, starts[next] + sizes[next]);
            if (further - start > LONGEST_SPAN) break;
            end = further;
        }
        const int is_alone = next == first + 1;
        valid = read_at(&file, start, end - start, is_alone ? (u8 *)outputs[owners[first]].buf + places[first] : span);
        for (i64 i = first; valid && !is_alone && i < next; i++)
            memcpy((u8 *)outputs[owners[i]].buf + places[i], span + (starts[i] - start), sizes[i]);
    }
    PyEval_RestoreThread(file.thread);
    free(span);
    release_each(output_count, outputs);
    return finish(valid, 0, 4, v);
}
