/* All that a decoder keeps. Every array is as long as the field that indexes it can count, or its limit allows. */
#include "truehd_access_unit.h"
#include "truehd_block_header.h"
#include "truehd_major_sync.h"

#define UNIT(name) TRUEHD_ACCESS_UNIT_##name
#define RESTART(name) TRUEHD_ACCESS_UNIT_RESTART_HEADER_##name
#define HEADER(name) TRUEHD_BLOCK_HEADER_##name
#define FAULT(name) ((u64)1 << TRUEHD_BLOCK_HEADER_FAULT_IS_##name)

enum {
    MOST_SUBSTREAMS = TRUEHD_MAJOR_SYNC_MAX_SUBSTREAMS,
    MOST_SAMPLES = TRUEHD_MAJOR_SYNC_SAMPLING_FREQUENCY_SAMPLES_GREATEST,
    MOST_CHANNELS = 1 << RESTART(MAX_MATRIX_CHAN_BITS),
    MOST_INPUTS = MOST_CHANNELS + HEADER(FIXED_STEP_NOISE_INPUTS),
    MOST_STEPS = 1 << HEADER(SLOPED_MATRIX_LAST_STEP_BITS),
    MOST_TAPS = HEADER(FILTER_MAX_ORDER),
    BOOKS = 1 << HEADER(CHANNEL_SETTINGS_BOOK_BITS),
    LONGEST_WORD = HEADER(LONGEST_WORD),
    LARGEST_SEGMENT = UNIT(DIRECTORY_ENTRY_SUBSTREAM_END_PTR_SCALE) << UNIT(DIRECTORY_ENTRY_SUBSTREAM_END_PTR_BITS),
    /* In bytes. The rows are tested against the end of their segment once each, so one may run this far past it. */
    LONGEST_ROW = (MOST_STEPS * (1 << HEADER(SLOPED_STEP_BYPASSED_BITS_BITS)) +
                   MOST_CHANNELS * (LONGEST_WORD + (1 << HEADER(CHANNEL_SETTINGS_WIDTH_BITS)))) / 8 + 4 * sizeof(u64),
    /* Samples that go through a matrix side by side, which suits most blocks. They may reach past a block's end. */
    SPAN = 40,
    PADDED_SAMPLES = MOST_SAMPLES + SPAN,
};

#if HEADER(FIXED_MATRIX_NUM_STEPS_BITS) > HEADER(SLOPED_MATRIX_LAST_STEP_BITS) || HEADER(LONGEST_WORD) > 12 || \
    HEADER(CHANNEL_SETTINGS_WIDTH_BITS) > 5 || HEADER(FILTER_MAX_IIR_ORDER) > HEADER(FILTER_MAX_ORDER)
#error The arrays and the reader of rows are too small for the grammar.
#endif

typedef struct {
    int order, shift;
    /* Zero from `order` on. */
    i32 taps[MOST_TAPS];
    /* How often this segment has sent it. */
    int changes;
} Filter;

typedef struct {
    Filter fir, iir;
    int offset, book, width;
    /* The last values of the unit before, and then this unit's: the samples, and the errors of their prediction. */
    i32 samples[MOST_TAPS + PADDED_SAMPLES], errors[MOST_TAPS + MOST_SAMPLES];
} Channel;

typedef struct {
    int target, frac_bits, weight_shift, bypassed_bits, noise_level, slope_bits, extra_frac_bits;
    u32 mask;
    i32 weights[MOST_INPUTS], slopes[MOST_INPUTS];
    /* The inputs that have a weight or a slope. */
    u8 inputs[MOST_INPUTS];
    int input_count, has_slopes;
    u8 bypassed[PADDED_SAMPLES];
} Step;

/* What a restart header resets. */
typedef struct {
    int is_type_a, is_type_c, min_chan, max_chan, channel_count;
    int dither_shift, max_shift, max_lsbs, max_bits, error_protect;
    u8 assignment[MOST_CHANNELS];
    u32 noise_register;
    int presence, block_size, step_count, matrix_changes;
    int output_shifts[MOST_CHANNELS], quantisers[MOST_CHANNELS];
    Step steps[MOST_STEPS];
    Channel channels[MOST_CHANNELS];
    /* The `lossless_check` of the output so far, and the faults that have been told. */
    u8 check;
    u64 told;
} Settings;

typedef struct {
    /* From the caller: the substreams of its presentation as a mask, or 0 to run no matrix, and the output's shape. */
    int is_read, sources, column_count;
    u8 columns[MOST_CHANNELS];
    /* Since its last restart header it has been read without a fatal fault, and so have its sources. */
    int is_running, is_sounding;
    Settings settings;
} Substream;

/* What the next bits of a row mean in one code book. */
typedef struct {
    u8 length;
    int8_t value;
    /* Bit n is set for a word of n bits, and SPARE_ZERO for one that ends in a spare bit of 0. */
    uint16_t traits;
} Word;
enum { SPARE_ZERO = 1 << (LONGEST_WORD + 1) };

typedef struct {
    int samples, noise_count, is_mlp, may_bypass, substream_count, has_avx2;
    Substream substreams[MOST_SUBSTREAMS];
    Word books[BOOKS][1 << LONGEST_WORD];
    /* The rest is of the segment that is being decoded. */
    u64 faults;
    u8 segment[LARGEST_SEGMENT + LONGEST_ROW];
    i64 residuals[MOST_CHANNELS][MOST_SAMPLES];
    i32 mixed[MOST_INPUTS][PADDED_SAMPLES];
    i64 noise[2 * MOST_SAMPLES];
} Decoder;

/* Notes a fault if the condition holds, and gives the condition. */
INLINED int fault_if(Decoder *d, int condition, u64 fault) {
    if (condition) d->faults |= fault;
    return condition;
}

INLINED int fits(i64 value, int bits) { return !(((u64)value + ((u64)1 << (bits - 1))) >> bits); }

/* C does not define a left shift of a negative number. */
INLINED i64 scaled_up(i64 value, int bits) { return (i64)((u64)value << bits); }

INLINED int sample_bits(const Settings *s) { return s->is_type_c ? HEADER(TYPE_C_SAMPLE_BITS) : HEADER(SAMPLE_BITS); }
