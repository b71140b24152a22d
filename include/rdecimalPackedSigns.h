/* The last half-byte of a packed decimal number. decPacked.h and decQuad.h include this. */

#ifndef DECPPLUSALT
#define DECPPLUS 0x0C /* the two signs that the library writes */
#define DECPMINUS 0x0D
#define DECPPLUSALT 0x0A /* the four that it also reads */
#define DECPPLUSALT2 0x0E
#define DECPUNSIGNED 0x0F
#define DECPMINUSALT 0x0B
#endif
