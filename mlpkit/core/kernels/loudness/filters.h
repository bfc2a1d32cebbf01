/* K-weighting and the true peak. filters.py says what they give, and design.py has their coefficients.
 *
 * Channels go side by side in groups, so that every innermost loop has one length and becomes vector code.
 */
#define GROUP 8 /* Channels. */
#define REACH 16 /* Samples on either side of an interpolated point. */
#define CORE 4 /* Those of them that have most of the weight. */
#define KEPT (2 * REACH - 1)
#define RUN 128 /* Samples of a group that are worked on at a time. */
#define STAGES 2
#define FILTERS_KIND "mlpkit.loudness_filters"
#define EACH_LANE for (int lane = 0; lane < GROUP; lane++)

typedef struct {
    double weights[GROUP];
    /* The last two values before the first stage, between the stages and after the second, newest first. */
    double past[STAGES + 1][2][GROUP];
    /* The end of the last run, and then this one. */
    float samples[KEPT + RUN][GROUP];
    /* The highest of the samples that were kept, or more. */
    float kept_peaks[GROUP];
} ChannelGroup;

typedef struct {
    double stages[STAGES][2][3];
    /* The taps for the point halfway are symmetric. Those for the two other points mirror each other, so they
     * are split into the part that they share and the part in which their signs differ. */
    float halfway[REACH], shared[REACH], opposed[REACH];
    /* The most that all the taps, and those outside the core, can make of samples of size 1. */
    float greatest_gain, outer_gain;
    float peak;
    u32 used_bits;
    i64 channels, taken;
    ChannelGroup groups[];
} LoudnessFilters;

INLINED float higher(float a, float b) { return a > b ? a : b; }

INLINED float highest_lane(const float *lanes) {
    float highest = 0;
    EACH_LANE highest = higher(highest, lanes[lane]);
    return highest;
}

/* Copies `lanes` of the channels, as floats. Both kinds of sample have four bytes. */
INLINED void load_run(LoudnessFilters *f, ChannelGroup *group, const u8 *source, int is_integer, int lanes, int count) {
    const i64 stride = 4 * f->channels, end = (count - 1) * stride + 4 * lanes;
    u8 last_row[4 * GROUP] = {0};
    i32 wanted[GROUP], used[GROUP] = {0};
    EACH_LANE wanted[lane] = -(lane < lanes);
    for (int t = 0; t < count; t++) {
        /* It is quicker to read a whole group and to clear the spare lanes, where that stays within the run. */
        const u8 *stored = source + t * stride;
        if (t * stride + 4 * GROUP > end) stored = memcpy(last_row, stored, 4 * (size_t)lanes);
        prefetch(source, t + RUN, 8 * stride, 0);
        i32 words[GROUP];
        float *row = group->samples[KEPT + t];
        AS_VECTOR EACH_LANE memcpy(&words[lane], stored + 4 * lane, 4), words[lane] &= wanted[lane];
        if (!is_integer) AS_VECTOR EACH_LANE memcpy(&row[lane], &words[lane], 4);
        else AS_VECTOR EACH_LANE used[lane] |= words[lane], row[lane] = (float)words[lane] * (-1.0f / INT32_MIN);
    }
    EACH_LANE f->used_bits |= (u32)used[lane];
}

/* Of the first `lanes`, which is a constant wherever this is inlined. The others must be silent. */
INLINED double weighted_energy(const LoudnessFilters *f, ChannelGroup *group, int count, int lanes) {
    double past[STAGES + 1][2][GROUP], sums[GROUP] = {0}, energy = 0;
    const double(*shelf)[3] = f->stages[0], (*pass)[3] = f->stages[1];
    memcpy(past, group->past, sizeof past);
    for (int t = 0; t < count; t++) {
        const float *row = group->samples[KEPT + t];
        AS_VECTOR for (int lane = 0; lane < lanes; lane++) {
            /* The newest output comes last in each sum, since all else need not wait for it. */
            double x = row[lane];
            double y = shelf[0][0] * x + shelf[0][1] * past[0][0][lane] + shelf[0][2] * past[0][1][lane] -
                       shelf[1][2] * past[1][1][lane] - shelf[1][1] * past[1][0][lane];
            double z = pass[0][0] * y + pass[0][1] * past[1][0][lane] + pass[0][2] * past[1][1][lane] -
                       pass[1][2] * past[2][1][lane] - pass[1][1] * past[2][0][lane];
            past[0][1][lane] = past[0][0][lane], past[0][0][lane] = x;
            past[1][1][lane] = past[1][0][lane], past[1][0][lane] = y;
            past[2][1][lane] = past[2][0][lane], past[2][0][lane] = z;
            sums[lane] += z * z;
        }
    }
    /* A response that dies away in silence would end in denormal numbers, which are very slow. */
    for (int stage = 0; stage <= STAGES; stage++)
        for (int age = 0; age < 2; age++)
            EACH_LANE group->past[stage][age][lane] = fabs(past[stage][age][lane]) > 1e-30 ? past[stage][age][lane] : 0;
    EACH_LANE energy += group->weights[lane] * sums[lane];
    return energy;
}

INLINED void find_sample_peaks(const ChannelGroup *group, int count, float *peaks) {
    EACH_LANE peaks[lane] = 0;
    for (int t = 0; t < count; t++) AS_VECTOR EACH_LANE peaks[lane] = higher(peaks[lane], fabsf(group->samples[KEPT + t][lane]));
}

/* The highest of the three points in the middle of a window, from `reach` samples on either side. */
INLINED float between(const LoudnessFilters *f, const float *window, int stride, int reach) {
    float halfway = 0, shared = 0, opposed = 0;
    for (int tap = REACH - reach; tap < REACH; tap++) {
        const float early = window[tap * stride], late = window[(KEPT - tap) * stride];
        halfway += f->halfway[tap] * (early + late);
        shared += f->shared[tap] * (early + late);
        opposed += f->opposed[tap] * (early - late);
    }
    return higher(fabsf(halfway), fabsf(shared) + fabsf(opposed));
}

/* In one channel, of the windows from `first` on. Here it is neighbouring windows that go side by side. */
INLINED float true_peak(const LoudnessFilters *f, const ChannelGroup *group, int channel, int first, int count) {
    float line[KEPT + RUN], points[RUN], peaks[GROUP] = {0};
    for (int t = 0; t < KEPT + RUN; t++) line[t] = group->samples[t][channel];
    for (int t = 0; t < RUN; t++) points[t] = between(f, line + t, 1, REACH);
    for (int t = 0; t < first; t++) points[t] = 0;
    for (int t = count; t < RUN; t++) points[t] = 0;
    for (int t = 0; t < RUN; t += GROUP) AS_VECTOR EACH_LANE peaks[lane] = higher(peaks[lane], points[t + lane]);
    return highest_lane(peaks);
}

/* Two bounds, each cheaper than what follows it, show that most runs cannot hide a higher peak. */
INLINED void follow_peak(LoudnessFilters *f, ChannelGroup *group, int count) {
    float own[GROUP], nearby[GROUP], cores[GROUP] = {0};
    find_sample_peaks(group, count, own);
    EACH_LANE nearby[lane] = higher(own[lane], group->kept_peaks[lane]);
    EACH_LANE group->kept_peaks[lane] = count < KEPT ? nearby[lane] : own[lane];
    f->peak = higher(f->peak, highest_lane(own));
    int suspects = 0;
    EACH_LANE suspects += nearby[lane] * f->greatest_gain > f->peak;
    if (!suspects) return;
    const float *samples = (const float *)group->samples;
    /* The second bound costs as much as the true peak of two channels. */
    if (suspects <= 2) EACH_LANE cores[lane] = nearby[lane] * (f->greatest_gain - f->outer_gain);
    else for (int t = 0; t < count; t++)
        AS_VECTOR EACH_LANE cores[lane] = higher(cores[lane], between(f, samples + t * GROUP + lane, GROUP, CORE));
    for (int channel = 0; channel < GROUP; channel++)
        if (cores[channel] + nearby[channel] * f->outer_gain > f->peak)
            f->peak = higher(f->peak, true_peak(f, group, channel, (int)(KEPT - smaller(f->taken, KEPT)), count));
}

INLINED double filter_run(LoudnessFilters *f, const u8 *source, int is_integer, int count) {
    double energy = 0;
    for (i64 channel = 0; channel < f->channels; channel += GROUP) {
        ChannelGroup *group = &f->groups[channel / GROUP];
        const int lanes = (int)smaller(GROUP, f->channels - channel);
        load_run(f, group, source + 4 * channel, is_integer, lanes, count);
        energy += lanes <= GROUP / 2 ? weighted_energy(f, group, count, GROUP / 2) : weighted_energy(f, group, count, GROUP);
        follow_peak(f, group, count);
        memmove(group->samples, group->samples + count, KEPT * sizeof group->samples[0]);
    }
    f->taken += count;
    return energy;
}

static double filter_run_plainly(LoudnessFilters *f, const u8 *source, int is_integer, int count) {
    return filter_run(f, source, is_integer, count);
}

FOR_AVX2 static double filter_run_with_avx2(LoudnessFilters *f, const u8 *source, int is_integer, int count) {
    return filter_run(f, source, is_integer, count);
}

static PyObject *new_loudness_filters(PyObject *self, PyObject *args) {
    Py_buffer v[3];
    if (!PyArg_ParseTuple(args, "y*y*y*", &v[0], &v[1], &v[2])) return NULL;
    const i64 channels = COUNT(v[0]), groups = (channels + GROUP - 1) / GROUP;
    if (!channels || COUNT(v[1]) != STAGES * 2 * 3 || COUNT(v[2]) != 2 * 2 * REACH) return finish(0, 0, 3, v);
    LoudnessFilters *f = calloc(1, sizeof *f + groups * sizeof(ChannelGroup));
    if (f) {
        const double *weights = v[0].buf, *quarter = v[2].buf, *half = quarter + 2 * REACH;
        f->channels = channels;
        for (i64 channel = 0; channel < channels; channel++)
            f->groups[channel / GROUP].weights[channel % GROUP] = weights[channel];
        memcpy(f->stages, v[1].buf, sizeof f->stages);
        for (int tap = 0; tap < REACH; tap++) {
            f->halfway[tap] = (float)half[tap];
            f->shared[tap] = (float)(quarter[tap] + quarter[KEPT - tap]) / 2;
            f->opposed[tap] = (float)(quarter[tap] - quarter[KEPT - tap]) / 2;
        }
        for (const double *taps = quarter; taps <= half; taps += 2 * REACH) {
            double gain = 0, core_gain = 0;
            for (int tap = 0; tap < 2 * REACH; tap++) gain += fabs(taps[tap]);
            for (int tap = REACH - CORE; tap < REACH + CORE; tap++) core_gain += fabs(taps[tap]);
            f->greatest_gain = higher(f->greatest_gain, (float)gain);
            f->outer_gain = higher(f->outer_gain, (float)(gain - core_gain));
        }
    }
    release(3, v);
    return owner_of(f, FILTERS_KIND);
}

static PyObject *run_loudness_filters(PyObject *self, PyObject *args) {
    Py_buffer v[3];
    PyObject *owner;
    int is_integer;
    if (!PyArg_ParseTuple(args, "Oy*py*w*", &owner, &v[0], &is_integer, &v[1], &v[2])) return NULL;
    LoudnessFilters *f = state_of(owner, FILTERS_KIND);
    const i64 *ends = NUMBERS(v[1]), spans = COUNT(v[1]);
    double *energies = v[2].buf;
    int valid = f && COUNT(v[2]) == spans;
    Py_BEGIN_ALLOW_THREADS
    for (i64 span = 0, at = 0; valid && span < spans; span++) {
        valid = within(ends[span], at, v[0].len / 4 / f->channels);
        for (int count; valid && at < ends[span]; at += count) {
            const u8 *source = (const u8 *)v[0].buf + 4 * at * f->channels;
            count = (int)smaller(RUN, ends[span] - at);
            energies[span] += (HAS_AVX2 ? filter_run_with_avx2 : filter_run_plainly)(f, source, is_integer, count);
        }
    }
    Py_END_ALLOW_THREADS
    if (!valid) return finish(0, 0, 3, v);
    release(3, v);
    return Py_BuildValue("dI", (double)f->peak, f->used_bits);
}

#undef GROUP
#undef REACH
#undef CORE
#undef KEPT
#undef RUN
#undef STAGES
#undef EACH_LANE
