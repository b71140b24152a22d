/* What the dialects of Tarantool and QEMU share. */

#if defined(RDECIMAL_H) && !defined(RDECIMAL_FORK_INTEGERS_H)
#define RDECIMAL_FORK_INTEGERS_H

/* Converts exactly. The result needs room for the integer's digits, at most 20. */
static __inline decNumber *decNumberFromUInt64(decNumber *rdec_result, uint64_t rdec_value) {
    decContext rdec_set;
    return rdecNumberFromUInt64(rdec_result, rdec_value, decContextDefault(&rdec_set, DEC_INIT_DECIMAL128));
}

static __inline decNumber *decNumberFromInt64(decNumber *rdec_result, int64_t rdec_value) {
    decContext rdec_set;
    return rdecNumberFromInt64(rdec_result, rdec_value, decContextDefault(&rdec_set, DEC_INIT_DECIMAL128));
}

#endif
