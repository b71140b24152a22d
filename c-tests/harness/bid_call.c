#include "bid_call.h"

#include "abandon.h"
#include "values.h"

typedef struct {
    uint64_t bits;
} rdecBid64;

typedef struct {
    uint64_t words[2];
} rdecBid128;

enum { UNORDERED = 2 };

static bool is_comparison(const Operation *operation) { return strncmp(operation->name, "compare", 7) == 0; }

Calling bid_calling(const Operation *operation) {
    bool is_elementary = strstr(" exp ln log10 power squareroot ", text_of(" %s ", operation->name));
    return is_elementary ? WITH_CONTEXT : operation->on_format;
}

static bool is_nan(const Value *value) {
    if (value->kind == ENCODING) return (bytes_of(value->text)[0] & 0x7c) == 0x7c;
    return value->text && strstr(value->text, "NaN");
}

void adapt_to_bid(Case *test) {
    test->in_bid = true;
    /* An integer has no room for a NaN's sign and payload. */
    if (is_comparison(test->operation) && is_nan(&test->expected)) test->expected = (Value){TEXT, "NaN", NULL};
    /* With DECEXTFLAG=0 this condition has the bit of Invalid_operation, so the operands must tell. */
    bool is_impossible = test->conditions & DEC_Division_impossible && strncmp(test->operation->name, "remainder", 9) == 0;
    for (int i = 0; is_impossible && i < 2; i++) {
        const char *text = test->operands[i].text ? test->operands[i].text : "";
        is_impossible = !strpbrk(text, "nN") && strcspn(text, "123456789") < strcspn(text, "eE");
    }
    if (is_impossible) test->skip_reason = "a remainder that is impossible in decNumber, which IEEE 754 answers";
}

static Address function_named(const Library *library, const char *family, const char *name) {
    Address function = (Address)find_symbol(library, text_of("%s%s", family, name));
    if (!function) abandon_case("the library lacks %s%s", family, name);
    return function;
}

#define CALL_BID(type, Bid, name, ...) ((type (*)(TYPES_OF(__VA_ARGS__)))function_named(library, #Bid, name))(__VA_ARGS__)

#define CALL_ON_OPERANDS(type, Bid)                                                                                    \
    (calling != WITH_CONTEXT ? (count == 1 ? CALL_BID(type, Bid, name, x[0]) : CALL_BID(type, Bid, name, x[0], x[1]))  \
     : count == 1            ? CALL_BID(type, Bid, name, x[0], context)                                                \
     : count == 2            ? CALL_BID(type, Bid, name, x[0], x[1], context)                                          \
                             : CALL_BID(type, Bid, name, x[0], x[1], x[2], context))

#define DEFINE_CALL(Bid)                                                                                               \
    static const char *call_##Bid(const Library *library, const Operation *operation, const void *const *operands,     \
                                  void *encoded, decContext *context) {                                                \
        const char *name = operation->function;                                                                        \
        const Calling calling = bid_calling(operation);                                                                \
        const int count = calling == CONVERT ? 0 : operation->operand_count;                                           \
        Bid x[MAX_OPERANDS] = {0}, result;                                                                             \
        for (int i = 0; i < count; i++) x[i] = CALL_BID(Bid, Bid, "FromDPD", operands[i]);                             \
        if (calling == CLASSIFY) return CALL_BID(const char *, Bid, "ClassString", x[0]);                              \
        if (calling == PREDICATE) return text_of("%u", CALL_ON_OPERANDS(uint32_t, Bid));                               \
        if (is_comparison(operation)) {                                                                                \
            const int32_t order = CALL_ON_OPERANDS(int32_t, Bid);                                                      \
            if (order == UNORDERED) return "NaN";                                                                      \
            result = CALL_BID(Bid, Bid, "FromInt32", (int32_t)order);                                                  \
        } else if (calling == CONVERT) {                                                                               \
            result = CALL_BID(Bid, Bid, "FromString", operands[0], context);                                           \
        } else if (calling == WITH_ROUNDING) {                                                                         \
            result = CALL_BID(Bid, Bid, name, x[0], context, context->round);                                          \
        } else {                                                                                                       \
            result = CALL_ON_OPERANDS(Bid, Bid);                                                                       \
        }                                                                                                              \
        if (!CALL_BID(uint32_t, Bid, "IsCanonical", result)) abandon_case("the result is not canonical");              \
        CALL_BID(void *, Bid, "ToDPD", result, encoded);                                                               \
        return CALL_BID(char *, Bid, calling == CONVERT ? name : "ToString", result, scratch(LONGEST_ENCODING_TEXT));  \
    }

DEFINE_CALL(rdecBid64)
DEFINE_CALL(rdecBid128)

const char *call_in_bid(const Library *library, const Case *test, const void *const *operands, void *encoded,
                        decContext *context) {
    bool is_narrow = test->format == &FORMATS[DOUBLE];
    return (is_narrow ? call_rdecBid64 : call_rdecBid128)(library, test->operation, operands, encoded, context);
}
