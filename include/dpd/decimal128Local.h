/* What GCC's copy of decNumber adds: changes to the sign of a `decimal128 *`. Each is a block, as it is there. */

#ifndef decimal128SetSign

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define RDECIMAL_TOP_BYTE(number) ((number)->bytes[0])
#else
#define RDECIMAL_TOP_BYTE(number) ((number)->bytes[15])
#endif

/* A `negative` of 1 makes the number negative, and 0 leaves it as it is. */
#define decimal128SetSign(number, negative) { RDECIMAL_TOP_BYTE(number) |= (negative) & 1 ? 0x80 : 0; }
#define decimal128ClearSign(number) { RDECIMAL_TOP_BYTE(number) &= 0x7f; }
#define decimal128FlipSign(number) { RDECIMAL_TOP_BYTE(number) ^= 0x80; }

#endif
