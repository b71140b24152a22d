/* The BID encodings, against the compiler's own decimal types. */
#include "family.h"

#ifdef __DECIMAL_BID_FORMAT__

/* Exact arithmetic on these types keeps the exponents that the specification names, so it can build any number.
   A product by 1 makes an encoding canonical, but quiets a NaN. */
#define DEFINE_TRIALS(Type, Native, BITS, suffix, FORMAT)                                                              \
    static Native native_##Type(const decNumber *number) {                                                             \
        uint8_t digits[DECQUAD_Pmax];                                                                                  \
        decNumberGetBCD(number, digits);                                                                               \
        Native value = 0.##suffix, factor = number->exponent < 0 ? 1E-1##suffix : 1E+1##suffix;                        \
        for (int i = 0; i < number->digits; i++) value = value * 10.##suffix + (Native)digits[i];                      \
        for (int left = abs(number->exponent); left; left /= 2, factor *= factor)                                      \
            if (left % 2) value *= factor;                                                                             \
        if (decNumberIsInfinite(number)) value = __builtin_infd##BITS();                                               \
        return decNumberIsNegative(number) ? -value : value;                                                           \
    }                                                                                                                  \
                                                                                                                       \
    static void agrees_on_values_##Type(void) {                                                                        \
        decContext context = legal_context(40), own, by_dpd;                                                           \
        const decNumber *source = number_of(awkward_operand(context, one_in(4) ? NULL : &FORMATS[FORMAT]));            \
        own = by_dpd = context;                                                                                        \
        dec##Type dpd, back;                                                                                           \
        decNumber number, number_back;                                                                                 \
        dec##Type##FromNumber(&dpd, source, &by_dpd);                                                                  \
        dec##Type##ToNumber(&dpd, &number);                                                                            \
        Native bid, from_number;                                                                                       \
        rdec##Type##ToBID(&dpd, &bid);                                                                                 \
        rdecNumberToBID##BITS(source, &from_number, &own);                                                             \
        rdec##Type##FromBID(&back, &bid);                                                                              \
        rdecNumberFromBID##BITS(&number_back, &bid);                                                                   \
        const char *text = shown(&number);                                                                             \
        Native wanted = native_##Type(&number);                                                                        \
        expect(decNumberIsNaN(&number) ? bid != bid : SAME(bid, wanted), #Type " %s is not the compiler's", text);     \
        expect(SAME(from_number, bid) && own.status == by_dpd.status, "ToBID" #BITS " of %s differs", shown(source));  \
        expect(SAME(back, dpd) && strcmp(shown(&number_back), text) == 0, #Type " %s does not come back", text);       \
    }                                                                                                                  \
                                                                                                                       \
    static void agrees_on_bits_##Type(void) {                                                                          \
        static volatile Native one = 1.##suffix;                                                                       \
        Native bits, canonical;                                                                                        \
        const uint8_t *big_endian = bytes_of(random_encoding(&FORMATS[FORMAT]));                                       \
        for (size_t i = 0; i < sizeof bits; i++) ((uint8_t *)&bits)[sizeof bits - 1 - i] = big_endian[i];              \
        dec##Type dpd;                                                                                                 \
        rdec##Type##ToBID(rdec##Type##FromBID(&dpd, &bits), &canonical);                                               \
        if (dec##Type##GetExponent(&dpd) == DECFLOAT_sNaN) ((uint8_t *)&canonical)[sizeof bits - 1] ^= SIGNALING_BIT;  \
        Native wanted = bits * one;                                                                                    \
        if (BITS == 32) correct_payload32(&wanted, &bits);                                                             \
        expect(SAME(canonical, wanted) && dec##Type##IsCanonical(&dpd), #Type " bits %s are read wrongly",             \
               hex_of(big_endian, sizeof bits));                                                                       \
    }

#define SAME(a, b) (memcmp(&(a), &(b), sizeof(a)) == 0)
enum { SIGNALING_BIT = 0x02 };

static const char *shown(const decNumber *number) {
    return decNumberToString(number, scratch((size_t)number->digits + 15));
}

/* GCC's product of a _Decimal32 NaN spoils the payload, which is the last 20 bits unless they exceed six digits. */
static void correct_payload32(void *product, const void *operand) {
    uint32_t bits;
    memcpy(&bits, operand, sizeof bits);
    uint32_t payload = bits & 0xfffff, nan = (bits & DECFLOAT_Sign) | DECFLOAT_NaN | (payload < 1000000 ? payload : 0);
    if (is_encoded_nan(operand, sizeof bits)) memcpy(product, &nan, sizeof nan);
}

/* decSingle has no such function, and decimal32's follows DECENCODING. */
static bool decSingleIsCanonical(const decSingle *value) {
    decContext context = plain_context(DECSINGLE_Pmax);
    decNumber number;
    decSingle again;
    decSingleFromNumber(&again, decSingleToNumber(value, &number), &context);
    return SAME(again, *value);
}

DEFINE_TRIALS(Single, _Decimal32, 32, DF, SINGLE)
DEFINE_TRIALS(Double, _Decimal64, 64, DD, DOUBLE)
DEFINE_TRIALS(Quad, _Decimal128, 128, DL, QUAD)

void check_bid(void) {
    for (Trials trials = begin_trials("BID", 20000); next_trial(&trials);) {
        agrees_on_values_Single();
        agrees_on_values_Double();
        agrees_on_values_Quad();
        agrees_on_bits_Single();
        agrees_on_bits_Double();
        agrees_on_bits_Quad();
    }
}

#else

void check_bid(void) { skip("this compiler has no decimal types in the BID encoding"); }

#endif
