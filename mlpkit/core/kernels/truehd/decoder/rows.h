/* The rows of a block: bypassed bits, code words and plain bits. */

static const char *const CODE_WORDS[BOOKS][HEADER(CODE_BOOK_CODE_WORDS_LONGEST)] = HEADER(CODE_BOOK_CODE_WORDS);
static const int LOWEST_VALUES[BOOKS] = HEADER(CODE_BOOK_LOWEST), CENTRE_SHIFTS[BOOKS] = HEADER(CODE_BOOK_CENTRE_SHIFT);

/* A book without words keeps its zeros, which read as a word of no bits. */
static void prepare_books(Decoder *d) {
    for (int book = 0; book < BOOKS; book++) {
        for (int index = 0; index < HEADER(CODE_BOOK_CODE_WORDS_LONGEST) && CODE_WORDS[book][index]; index++) {
            const char *text = CODE_WORDS[book][index];
            int known = 0, start = 0, length = (int)strlen(text);
            for (; known < length && text[known] != 'x'; known++) start = 2 * start + (text[known] == '1');
            for (int rest = 0; rest < 1 << (LONGEST_WORD - known); rest++) {
                int has_spare_zero = known < length && !(rest >> (LONGEST_WORD - length));
                Word word = {(u8)length, (int8_t)(LOWEST_VALUES[book] + index),
                             (uint16_t)(1 << length | (has_spare_zero ? SPARE_ZERO : 0))};
                d->books[book][start << (LONGEST_WORD - known) | rest] = word;
            }
        }
    }
}

/* The next bits are at the top of `bits`. After a refill there are at least WIDEST of them. */
typedef struct {
    const u8 *next;
    u64 bits;
    unsigned count;
} Cache;

INLINED void refill(Cache *cache) {
    cache->bits |= load_be64(cache->next) >> cache->count;
    cache->next += (63 - cache->count) >> 3;
    cache->count |= WIDEST;
}

INLINED u64 top_bits(u64 bits, unsigned count) { return bits >> 1 >> (63 - count); }

INLINED void consume(Cache *cache, unsigned count) { cache->bits <<= count, cache->count -= count; }

/* A channel that takes bits in each row. */
typedef struct {
    const Word *book;
    i64 *residuals;
    unsigned plain_bits, traits;
} Column;

/* Leaves each residual without its offset, centre and quantiser, which `residual_bias` and the prediction add. */
INLINED int read_rows(Decoder *d, Settings *s, Reader *r) {
    Column columns[MOST_CHANNELS], *end = columns;
    Step *bypassing[MOST_STEPS];
    int bypassing_count = 0;
    const int size = s->block_size;
    for (int c = s->min_chan; c <= s->max_chan; c++) {
        const Channel *channel = &s->channels[c];
        Column column = {d->books[channel->book], d->residuals[c], (unsigned)(channel->width - s->quantisers[c]), 0};
        if (channel->book != HEADER(CODE_BOOK_IS_NO_WORDS) || column.plain_bits) *end++ = column;
        else memset(column.residuals, 0, size * sizeof(i64));
    }
    for (int j = 0; j < s->step_count; j++)
        if (s->steps[j].bypassed_bits) bypassing[bypassing_count++] = &s->steps[j];

    if (fault_if(d, r->at > r->end, FAULT(OVERRUN))) return 0;
    const u8 *last = r->data + r->end / 8 + sizeof(u64);
    Cache cache = {r->data + r->at / 8, 0, 0};
    refill(&cache), consume(&cache, r->at % 8);
    for (int t = 0; t < size; t++) {
        if (fault_if(d, cache.next > last, FAULT(OVERRUN))) return 0;
        for (int j = 0; j < bypassing_count; j++) {
            refill(&cache);
            bypassing[j]->bypassed[t] = (u8)top_bits(cache.bits, bypassing[j]->bypassed_bits);
            consume(&cache, bypassing[j]->bypassed_bits);
        }
        for (Column *column = columns; column < end; column++) {
            /* The longest sample leaves enough bits for the next word, so the look-up need not wait for the refill. */
            const Word *word = &column->book[cache.bits >> (64 - LONGEST_WORD)];
            const unsigned length = word->length, plain_bits = column->plain_bits;
            refill(&cache);
            column->residuals[t] = scaled_up(word->value, plain_bits) + (i64)top_bits(cache.bits << length, plain_bits);
            column->traits |= word->traits;
            consume(&cache, length + plain_bits);
        }
    }
    r->at = 8 * (cache.next - r->data) - cache.count;

    for (const Column *column = columns; column < end; column++) {
        fault_if(d, column->traits & SPARE_ZERO, FAULT(SPARE_BIT));
        const u64 lengths = (u64)(column->traits % SPARE_ZERO) << column->plain_bits;
        fault_if(d, !s->is_type_c && lengths >> HEADER(MAX_CODED_BITS) > 1, FAULT(CODED_BITS));
    }
    return 1;
}

INLINED i64 residual_bias(const Channel *channel, int quantiser) {
    const int exponent = channel->width - quantiser + CENTRE_SHIFTS[channel->book];
    return channel->offset - (exponent < 0 ? 0 : (i64)1 << exponent);
}
