/* What all the loops share. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#ifdef HAVE_PREAD
#include <unistd.h>
#endif

/* Defining MLPKIT_PORTABLE leaves out all that is written for one kind of processor. */
#if defined(__x86_64__) && defined(__GNUC__) && !defined(MLPKIT_PORTABLE)
#define X86_EXTRAS 1
#include <immintrin.h>
#endif

/* A loop that is INLINED into a function marked FOR_AVX2 and into a plain one is compiled for each. */
#if defined(__GNUC__)
#define INLINED static inline __attribute__((always_inline))
#elif defined(_MSC_VER)
#define INLINED static __forceinline
#else
#define INLINED static inline
#endif
/* GCC would unroll a short loop before it tries to make vector code of it, and then fail to. */
#if defined(__GNUC__) && !defined(__clang__)
#define AS_VECTOR _Pragma("GCC unroll 1")
#else
#define AS_VECTOR
#endif
#ifdef X86_EXTRAS
#define FOR_AVX2 __attribute__((target("avx2,fma,bmi2")))
#define HAS_AVX2 (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi2"))
#else
#define FOR_AVX2
#define HAS_AVX2 0
#endif

typedef int64_t i64;
typedef int32_t i32;
typedef uint64_t u64;
typedef uint32_t u32;
typedef uint8_t u8;

#define COUNT(view) ((i64)((view).len / (Py_ssize_t)sizeof(i64)))
#define NUMBERS(view) ((i64 *)(view).buf)
#define WIDEST 56 /* Bits in a field. */
#define BLOCK 128 /* Rows read at a time. */
#define LANES 16 /* Walks that go side by side. */
#define AHEAD 48 /* Rows between a request to the cache and its use. */
#define CACHE_LINE 64 /* Bytes. */
#define FAR ((i64)1 << 40) /* Past any buffer, and small enough that sums and small multiples fit. */

static void release(int count, Py_buffer *views) {
    for (int i = 0; i < count; i++) PyBuffer_Release(&views[i]);
}

static PyObject *finish(int valid, i64 result, int count, Py_buffer *views) {
    release(count, views);
    if (valid) return PyLong_FromLongLong(result);
    if (!PyErr_Occurred()) PyErr_SetString(PyExc_ValueError, "an argument is out of bounds");
    return NULL;
}

/* The buffers of a tuple's members, or NULL with an exception. They go back through `release_each`. */
static Py_buffer *views_of(PyObject *tuple, int flags, int *count) {
    Py_ssize_t size = PyTuple_Size(tuple);
    if (size < 0) return NULL;
    Py_buffer *views = size < INT32_MAX ? calloc(size + 1, sizeof *views) : NULL;
    if (!views) return PyErr_NoMemory(), NULL;
    for (*count = 0; *count < size; ++*count)
        if (PyObject_GetBuffer(PyTuple_GetItem(tuple, *count), &views[*count], flags) < 0)
            return release(*count, views), free(views), NULL;
    return views;
}

static void release_each(int count, Py_buffer *views) {
    release(count, views);
    free(views);
}

static void free_state(PyObject *capsule) { free(PyCapsule_GetPointer(capsule, PyCapsule_GetName(capsule))); }

/* Hands Python the memory that a loop keeps from one call to the next. Only one thread at a time may use it. */
static PyObject *owner_of(void *state, const char *kind) {
    PyObject *capsule = state ? PyCapsule_New(state, kind, free_state) : PyErr_NoMemory();
    if (!capsule) free(state);
    return capsule;
}

/* NULL, with no exception, if the object is no owner of that kind. */
static void *state_of(PyObject *owner, const char *kind) {
    return PyCapsule_IsValid(owner, kind) ? PyCapsule_GetPointer(owner, kind) : NULL;
}

static inline int within(i64 value, i64 low, i64 high) { return value >= low && value <= high; }

static inline i64 smaller(i64 a, i64 b) { return a < b ? a : b; }

static inline i64 larger(i64 a, i64 b) { return a > b ? a : b; }

static inline u64 load_be64(const u8 *p) {
#ifdef _MSC_VER /* It does not see a swap in the shifts below. */
    u64 word;
    memcpy(&word, p, 8);
    return _byteswap_uint64(word);
#else
    return (u64)p[0] << 56 | (u64)p[1] << 48 | (u64)p[2] << 40 | (u64)p[3] << 32 | (u64)p[4] << 24 |
           (u64)p[5] << 16 | (u64)p[6] << 8 | p[7];
#endif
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

/* A field of a generated header, in a word that starts with its structure. */
#define FIELD(word, name) ((i64)((word) << name##_AT >> (64 - name##_BITS)))

/* A hint to the cache. It cannot fault, so the position need not be inside the data. */
static inline void prefetch(const u8 *data, u64 start, u64 unit, u64 offset) {
#ifdef __GNUC__
    __builtin_prefetch((const void *)((uintptr_t)data + (uintptr_t)((start * unit + offset) >> 3)));
#endif
}
