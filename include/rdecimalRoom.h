/* The end of rdecimal.h. If an earlier header chose a DECNUMDIGITS that a conversion would overrun, any use of that
 * conversion is an error. A program that sizes its numbers itself says so by defining DECNUMDIGITS. */

#if defined(RDECIMAL_H) && defined(RDECIMAL_DIGITS_BY_DEFAULT)

#define RDECIMAL_NO_ROOM (rdecimal_h_must_be_included_first_or_DECNUMDIGITS_defined)

#if DECNUMDIGITS < 7
#undef rdecNumberFromInt64
#define rdecNumberFromInt64 RDECIMAL_NO_ROOM
#undef rdecNumberFromUInt64
#define rdecNumberFromUInt64 RDECIMAL_NO_ROOM
#undef rdecNumberFromDouble
#define rdecNumberFromDouble RDECIMAL_NO_ROOM
#undef rdecNumberFromDoubleShortest
#define rdecNumberFromDoubleShortest RDECIMAL_NO_ROOM
#undef rdecNumberFromFloat
#define rdecNumberFromFloat RDECIMAL_NO_ROOM
#undef rdecNumberFromFloatShortest
#define rdecNumberFromFloatShortest RDECIMAL_NO_ROOM
#undef rdecNumberFromScaled
#define rdecNumberFromScaled RDECIMAL_NO_ROOM
#undef rdecNumberFromAccumulator
#define rdecNumberFromAccumulator RDECIMAL_NO_ROOM
#undef rdecNumberParseLenient
#define rdecNumberParseLenient RDECIMAL_NO_ROOM
#undef rdecNumberParse
#define rdecNumberParse RDECIMAL_NO_ROOM
#undef rdecNumberFromGroupSum
#define rdecNumberFromGroupSum RDECIMAL_NO_ROOM
#undef rdecNumberFromOle
#define rdecNumberFromOle RDECIMAL_NO_ROOM
#undef rdecNumberFromPostgres
#define rdecNumberFromPostgres RDECIMAL_NO_ROOM
#undef rdecNumberFromTwosComplement
#define rdecNumberFromTwosComplement RDECIMAL_NO_ROOM
#undef rdecNumberParseAccounting
#define rdecNumberParseAccounting RDECIMAL_NO_ROOM
#undef rdecNumberFromBID32
#define rdecNumberFromBID32 RDECIMAL_NO_ROOM
#endif

#if DECNUMDIGITS < 16
#undef rdecNumberFromBID64
#define rdecNumberFromBID64 RDECIMAL_NO_ROOM
#undef rdecBid64ToNumber
#define rdecBid64ToNumber RDECIMAL_NO_ROOM
#endif

#if DECNUMDIGITS < 34
#undef rdecNumberFromBID128
#define rdecNumberFromBID128 RDECIMAL_NO_ROOM
#undef rdecBid128ToNumber
#define rdecBid128ToNumber RDECIMAL_NO_ROOM
#endif

#endif
