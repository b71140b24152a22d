#include "records.h"

#include "random.h"
#include "samples.h"

enum { OLE_BYTES = 16, LONGEST_SHORT_INTEGER = 100, POSTGRES_HEAD_WORDS = 4 };

static void put_word(uint8_t *bytes, size_t index, int64_t word) {
    bytes[2 * index] = (uint8_t)((uint64_t)word >> 8), bytes[2 * index + 1] = (uint8_t)word;
}

/* The count of groups is right, and the other fields are in their ranges or next to them. */
static size_t made_up_numeric(uint8_t *bytes, int64_t count) {
    static const int64_t KINDS[] = {0, 0, 0, 0x4000, 0x4000, 0x8000, 0xc000, 0xd000, 0xf000};
    static const int64_t GROUPS[] = {0, 0, 1, 1000, 5000, 9999};
    int64_t weight = one_in(8) ? between(INT16_MIN, INT16_MAX) : between(-9, 12);
    put_word(bytes, 0, count), put_word(bytes, 1, weight), put_word(bytes, 2, ANY_OF(KINDS));
    put_word(bytes, 3, one_in(8) ? between(0x3ffe, 0x4000) : 4 * (count - weight - 1) + between(-4, 9));
    for (int64_t i = 0; i < count; i++)
        put_word(bytes, POSTGRES_HEAD_WORDS + (size_t)i, one_in(2) ? ANY_OF(GROUPS) : between(0, 10000));
    return 2 * (POSTGRES_HEAD_WORDS + (size_t)count);
}

Argument awkward_record(const Function *function, const char *numeral) {
    const decNumber *number = number_of(numeral);
    decContext context = widest_context();
    size_t length = LONGEST_SHORT_INTEGER + strlen(numeral), room = length;
    uint8_t *bytes = any_bytes(room + 1, 0);
    if (is_named_like(function, "Postgres")) {
        length =
            one_in(2) ? made_up_numeric(bytes, between(0, 20)) : rdecNumberToPostgres(number, bytes, room, &context);
    } else if (is_named_like(function, "Ole")) {
        length = rdecNumberToOle(number, bytes, room, &context) ?: OLE_BYTES;
    } else {
        length = rdecNumberToTwosComplement(number, -number->exponent, bytes, room, &context);
        if (one_in(3)) length += (size_t)between(0, 20);
        bytes += room - length;
    }
    if (length && one_in(5)) bytes[between(0, (int64_t)length - 1)] = (uint8_t)between(0, UINT8_MAX);
    if (one_in(8)) length = (size_t)between(0, (int64_t)length + 1);
    return (Argument){.contents = bytes, .size = length};
}
