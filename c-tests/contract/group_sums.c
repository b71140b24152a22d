/* A group's sum has the bytes and the total of an accumulator with the same terms, or else knows that memory ran out.
   Its functions read only the rows that they are given, and leak nothing. */
#include "accumulators.h"
#include "allocator.h"
#include "checks.h"
#include "columns.h"
#include "guarded.h"
#include "operands.h"
#include "random.h"

enum { MOST_GROUPS = 4 };

typedef struct {
    rdecGroupSum *sums;
    rdecAccumulator *expected;
    size_t sum_count;
    const uint32_t *groups;
    const uint8_t *validity;
    size_t offset, count;
} Table;

/* A read-only copy that ends at an unmapped page. */
static const void *before_a_guard(int slot, const void *contents, size_t size) {
    Guarded pages = guarded_pages(slot, size + 1);
    if (size) memcpy(pages.writable + pages.size - size, contents, size);
    return pages.read_only + pages.size - size;
}

static void choose_rows(Table *table) {
    size_t count = table->count = awkward_count(DECQUAD_Pmax);
    uint32_t *groups = scratch(count * sizeof *groups);
    for (size_t i = 0; i < count; i++) groups[i] = (uint32_t)between(0, (int64_t)table->sum_count - 1);
    if (count && one_in(10))
        groups[between(0, (int64_t)count - 1)] = one_in(2) ? (uint32_t)table->sum_count : UINT32_MAX;
    table->groups = one_in(4) ? NULL : before_a_guard(0, groups, count * sizeof *groups);
    table->offset = (size_t)between(0, 70);
    size_t bytes = (table->offset + count + 7) / 8;
    table->validity = one_in(2) ? NULL : before_a_guard(1, any_bytes(bytes, 0), bytes);
}

/* Adds the rows to the accumulators one by one, and returns the row at which the library must stop. */
static size_t accumulate(const Table *table, const decNumber *const *values) {
    for (size_t row = 0; row < table->count; row++) {
        size_t bit = table->offset + row, group = table->groups ? table->groups[row] : 0;
        if (table->validity && !(table->validity[bit / 8] >> bit % 8 & 1)) continue;
        if (group >= table->sum_count) return row;
        rdecNumberAccumulate(&table->expected[group], &values[row], 1);
    }
    return table->count;
}

#define SUM_BY_GROUP(function, table, ...)                                                                             \
    function(table->sums, table->sum_count, __VA_ARGS__, table->groups, table->validity, table->offset, table->count)

static size_t add_scaled(const Table *table, const decNumber **values) {
    size_t size = (size_t)4 << between(0, 3), count = table->count;
    const void *integers = before_a_guard(2, awkward_scaled_integers(size, count), size * count);
    int32_t scale = one_in(2) ? 2 : (int32_t)between(-13000, 13000);
    decContext context = widest_context();
    for (size_t i = 0; i < count; i++) values[i] = scratch(size_of_number(80));
    rdecNumberFromScaled((decNumber *const *)values, integers, size, scale, count, &context);
    return SUM_BY_GROUP(rdecScaledSumByGroup, table, integers, size, scale);
}

static size_t add_numbers(const Table *table, const decNumber **values) {
    const Format *const formats[] = {NULL, &FORMATS[DOUBLE], &FORMATS[QUAD], &FORMATS[BID64], &FORMATS[BID128]};
    const Format *format = ANY_OF(formats);
    Case shape = case_for(plain_context(DECQUAD_Pmax), format);
    const char **numerals = awkward_column(&shape, table->count, shape.context.digits);
    if (!format) {
        for (size_t i = 0; i < table->count; i++) values[i] = number_of(numerals[i]);
        return SUM_BY_GROUP(rdecNumberSumByGroup, table, values);
    }
    const void *column =
        before_a_guard(2, encoded(numerals, table->count, format), table->count * (size_t)format->bytes);
    for (size_t i = 0; i < table->count; i++) {
        decNumber *value = scratch(size_of_number(DECQUAD_Pmax));
        const void *element = (const uint8_t *)column + i * (size_t)format->bytes;
        values[i] = format == &FORMATS[DOUBLE]  ? rdecNumberFromDPD64(value, element)
                    : format == &FORMATS[QUAD]  ? rdecNumberFromDPD128(value, element)
                    : format == &FORMATS[BID64] ? rdecNumberFromBID64(value, element)
                                                : rdecNumberFromBID128(value, element);
    }
    return format == &FORMATS[DOUBLE]  ? SUM_BY_GROUP(rdecDoubleSumByGroup, table, column)
           : format == &FORMATS[QUAD]  ? SUM_BY_GROUP(rdecQuadSumByGroup, table, column)
           : format == &FORMATS[BID64] ? SUM_BY_GROUP(rdecBid64SumByGroup, table, column)
                                       : SUM_BY_GROUP(rdecBid128SumByGroup, table, column);
}

static void change(Table *table) {
    size_t one = (size_t)between(0, (int64_t)table->sum_count - 1),
           other = (size_t)between(0, (int64_t)table->sum_count - 1);
    if (one_in(4)) {
        expect(rdecGroupSumMerge(&table->sums[one], &table->sums[other]) == &table->sums[one], "Merge returns another");
        rdecAccumulatorMerge(&table->expected[one], &table->expected[other]);
    } else if (one_in(5)) {
        State state = one_in(2) ? awkward_state() : state_of(&table->expected[other]);
        rdecAccumulator *read = scratch(sizeof *read);
        bool is_good = rdecAccumulatorFromBytes(read, state.bytes, state.length);
        const uint8_t *bytes = before_a_guard(2, state.bytes, state.length);
        expect(is_good == !!rdecGroupSumMergeBytes(&table->sums[one], bytes, state.length),
               "MergeBytes judges %s otherwise", hex_of(state.bytes, state.length));
        rdecAccumulatorMerge(&table->expected[one], read);
    } else {
        choose_rows(table);
        const decNumber **values = scratch(table->count * sizeof *values);
        size_t taken = (one_in(4) ? add_scaled : add_numbers)(table, values), right = accumulate(table, values);
        expect(taken == right, "it stops at row %zu, and not at %zu", taken, right);
    }
}

static bool have_one_total(const rdecGroupSum *sum, const rdecAccumulator *expected) {
    struct {
        decContext context;
        decDouble narrow;
        decQuad wide;
        rdecBid64 binary;
        rdecBid128 wide_binary;
        decNumber number;
    } ours, theirs;
    memset(&ours, 0, sizeof ours);
    ours.context = legal_context(DECNUMDIGITS);
    memcpy(&theirs, &ours, sizeof ours);
    rdecDoubleFromGroupSum(&ours.narrow, sum, &ours.context);
    rdecDoubleFromAccumulator(&theirs.narrow, expected, &theirs.context);
    rdecQuadFromGroupSum(&ours.wide, sum, &ours.context);
    rdecQuadFromAccumulator(&theirs.wide, expected, &theirs.context);
    ours.binary = rdecBid64FromGroupSum(sum, &ours.context);
    theirs.binary = rdecBid64FromAccumulator(expected, &theirs.context);
    ours.wide_binary = rdecBid128FromGroupSum(sum, &ours.context);
    theirs.wide_binary = rdecBid128FromAccumulator(expected, &theirs.context);
    rdecNumberFromGroupSum(&ours.number, sum, &ours.context);
    rdecNumberFromAccumulator(&theirs.number, expected, &theirs.context);
    return memcmp(&ours, &theirs, sizeof ours) == 0;
}

static void compare(const rdecGroupSum *sum, const rdecAccumulator *expected) {
    State right = state_of(expected), state = {scratch(RDECIMAL_ACCUMULATOR_BYTES), 0};
    state.length = rdecGroupSumToBytes(sum, state.bytes, RDECIMAL_ACCUMULATOR_BYTES);
    if (usage.refusals && state.bytes[STATE_FLAGS_AT] == STATE_OUT_OF_MEMORY) {
        decContext context = plain_context(DECQUAD_Pmax);
        rdecBid128 total = rdecBid128FromGroupSum(sum, &context);
        expect(rdecBid128IsNaN(total) && context.status == DEC_Insufficient_storage, "a lost term is not reported");
        return;
    }
    expect(state.length == right.length && memcmp(state.bytes, right.bytes, right.length) == 0,
           "the state is %.300s, and not %.300s", hex_of(state.bytes, state.length), hex_of(right.bytes, right.length));
    expect(rdecGroupSumIsEmpty(sum) == !right.bytes[STATE_FLAGS_AT], "IsEmpty is wrong");
    expect(have_one_total(sum, expected), "the totals of %.300s differ", hex_of(right.bytes, right.length));
}

void try_group_sums(void) {
    Table table = {.sum_count = (size_t)between(1, MOST_GROUPS)};
    size_t bytes = table.sum_count * sizeof *table.sums;
    Guarded pages = guarded_pages(3, bytes);
    table.sums = memset(pages.writable + pages.size - bytes, 0, bytes);
    table.expected =
        memset(scratch(table.sum_count * sizeof *table.expected), 0, table.sum_count * sizeof *table.expected);

    install_allocator((Budget){.refused_request = one_in(4) ? between(1, 6) : 0});
    for (int64_t left = between(1, 5); left; left--) change(&table);
    rdecSetAllocator(NULL, NULL);
    for (size_t i = 0; i < table.sum_count; i++) compare(&table.sums[i], &table.expected[i]);
    rdecGroupSumClear(table.sums, table.sum_count);
    expect(!usage.bytes_held && rdecGroupSumIsEmpty(table.sums), "%zu bytes leaked", usage.bytes_held);
}

static void money_needs_no_heap(void) {
    const char *const numerals[] = {"19.99", "-0.0825", "1E+6", "99999999999999999999999999.999999", "-0"};
    rdecGroupSum sum = {{0}};
    install_allocator((Budget){0});
    rdecBid128SumByGroup(&sum, 1, (const void *)before_a_guard(2, encoded(numerals, 5, &FORMATS[BID128]), 5 * 16), NULL,
                         NULL, 0, 5);
    for (int i = 0; i < 12; i++) rdecGroupSumMerge(&sum, &sum);
    uint8_t bytes[64];
    rdecGroupSumMergeBytes(&sum, bytes, rdecGroupSumToBytes(&sum, bytes, sizeof bytes));
    rdecSetAllocator(NULL, NULL);
    expect(!usage.requests, "a sum of money made %ld allocations", usage.requests);
}

void check_group_sums(void) {
    money_needs_no_heap();
    for (Trials trials = begin_trials("group sums", 6000); next_trial(&trials);) try_group_sums();
}
