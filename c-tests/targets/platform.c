/* What a transcript cannot show: traps, output, the exported tables, the allocator, thread-local storage, a
   group's sum, and the headers' byte order. */
#define DECNUMDIGITS 2000
#include "decNumber.h"
#include "decNumberLocal.h"
#include "decimal128.h"
#include "dpd/decimal128Local.h"
#include "rdecimal.h"

static volatile sig_atomic_t traps;

static void count_trap(int signal_number) { traps += signal_number == SIGFPE; }

static void *refuse(size_t size) {
    (void)size;
    return NULL;
}

/* The second group outgrows its struct. */
static void sum_by_group(decContext *set) {
    const char *terms[5] = {"19.99", "1E+60", "0.01", "0.25", "-1E+60"};
    const uint32_t groups[5] = {0, 1, 0, 1, 1};
    rdecGroupSum sums[2] = {0};
    decQuad values[5], total;
    char text[DECQUAD_String];
    for (int i = 0; i < 5; i++) decQuadFromString(&values[i], terms[i], set);
    rdecQuadSumByGroup(sums, 2, values, groups, NULL, 0, 5);
    for (int i = 0; i < 2; i++) puts(decQuadToString(rdecQuadFromGroupSum(&total, &sums[i], set), text));
    rdecGroupSumClear(sums, 2);
}

int main(void) {
    static decNumber one, three, zero, result;
    char text[DECQUAD_String];
    decContext set;
    decDouble encoded;
    decimal128 stored;

    decContextDefault(&set, DEC_INIT_BASE);
    signal(SIGFPE, count_trap);
    decNumberDivide(&result, decNumberFromInt32(&one, 1), decNumberZero(&zero), &set);
    printf("%s, with %d trap\n", decNumberToString(&result, text), (int)traps);

    decContextDefault(&set, DEC_INIT_DECIMAL128);
    decDoubleShow(decDoubleFromString(&encoded, "-7.50", &set), "shown");
    printf("top byte %02x, DPD2BIN %d\n", encoded.bytes[DECLITEND ? 7 : 0], DPD2BIN[0x3d0]);
    decimal128FromString(&stored, "1.5", &set);
    decimal128FlipSign(&stored);
    printf("flipped %s\n", decimal128ToString(&stored, text));
    sum_by_group(&set);

#if defined(__linux__) || defined(__APPLE__) || defined(_WIN32)
    if (rdecThreadContext()->digits != DECQUAD_Pmax) return 1;
#else
    if (rdecThreadContext()) return 1;
#endif

    set.digits = DECNUMDIGITS;
    rdecSetAllocator(refuse, free);
    decNumberDivide(&result, &one, decNumberFromInt32(&three, 3), &set);
    puts(decContextStatusToString(&set));
    return 0;
}
