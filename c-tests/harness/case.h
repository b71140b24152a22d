/* A test case, a library's answer to it, and the words that decTest uses for both. */
#pragma once

#include "decNumber.h"
#include "format.h"
#include "support.h"

/* How a function is called, given its operands. */
typedef enum {
    ABSENT,        /* this family has no such function */
    WITH_CONTEXT,  /* f(result, operands..., context) */
    QUIET,         /* f(result, operands...) */
    WITH_ROUNDING, /* f(result, operand, context, rounding) */
    IN_PLACE,      /* f(operand) */
    PREDICATE,     /* f(operands...) returns 0 or 1 */
    CLASSIFY,      /* the name of the operand's class */
    CONVERT,       /* FromString in the case's context, then f(number, text) */
    BY_SIGNATURE,  /* not one of decTest's operations: see api_operations.h */
} Calling;

enum { MAX_OPERANDS = 3 };

typedef struct {
    const char *name;     /* as in decTest */
    const char *function; /* what follows decNumber, decDouble or decQuad */
    int operand_count;
    Calling on_number, on_format;
} Operation;

extern const Operation OPERATIONS[];
extern const size_t OPERATION_COUNT;
const Operation *find_operation(const char *name);

typedef struct {
    enum {
        TEXT,         /* 1.5 */
        NULL_POINTER, /* # */
        ENCODING,     /* #2238000000000001 */
        TEXT_ENCODED, /* 64#1.5 */
    } kind;
    const char *text;     /* what follows the #, if there is one */
    const Format *format; /* of the last two kinds */
} Value;

typedef struct {
    const char *id;
    const Operation *operation;
    const Format *format; /* whose functions run it; NULL for decNumber's */
    bool in_bid;          /* rdecimal runs it in the rdecBid type of that format instead */
    decContext context;
    Value operands[MAX_OPERANDS];
    Value expected; /* its kind also chooses how the result is shown; no text means any result */
    uint32_t conditions;
    const char *skip_reason;
    int line;
} Case;

typedef struct {
    const char *result; /* or what went wrong, when `faulty` */
    uint32_t conditions;
    bool faulty; /* a crash, a hang, a stray write, a missing function */
} Answer;

/* Not a status bit: the harness adds it to the conditions when a call raises SIGFPE. */
#define TRAPPED ((uint32_t)1 << 31)

/* decSingle, decDouble and decQuad do not report these. */
#define NUMBER_ONLY_CONDITIONS ((uint32_t)(DEC_Rounded | DEC_Clamped | DEC_Subnormal))

extern const char *const ROUNDING_NAMES[DEC_ROUND_MAX];

bool find_condition(const char *name, uint32_t *bits);
const Format *format_with_prefix(const char *name);
decContext context_of_format(const Format *format, enum rounding round);
bool same_answer(const Answer *a, const Answer *b);

/* These return scratch text in decTest's syntax. */
const char *show_value(const Value *value);
const char *show_question(const Case *test);
const char *show_conditions(uint32_t conditions);
const char *show_answer(const Answer *answer);
