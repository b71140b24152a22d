/* The settings that the library was built with. `make install` writes them here.
 * There is no include guard, so that a setting redefined between two headers is caught too. */

#define RDECIMAL_DECDPUN 3
#define RDECIMAL_DECEXTFLAG 1
#define RDECIMAL_DECSUBSET 0
#define RDECIMAL_DECCHECK 0
#define RDECIMAL_DECENCODING RDECIMAL_ENCODING_dpd

/* The digits in one unit of a decNumber's coefficient. */
#ifndef DECDPUN
#define DECDPUN 3
#elif DECDPUN != RDECIMAL_DECDPUN
#error "DECDPUN differs from the library's: remove your definition, or install rdecimal with the same DECDPUN"
#endif

/* 1 gives each condition a status flag of its own; 0 leaves the five of IEEE 754. */
#ifndef DECEXTFLAG
#define DECEXTFLAG 1
#elif !(DECEXTFLAG) != !RDECIMAL_DECEXTFLAG
#error "DECEXTFLAG differs from the library's: remove your definition, or install rdecimal with the same DECEXTFLAG"
#endif

/* 1 adds the context's `extended` field, ANSI X3.274 arithmetic and Lost_digits. */
#ifndef DECSUBSET
#define DECSUBSET 0
#elif !(DECSUBSET) != !RDECIMAL_DECSUBSET
#error "DECSUBSET differs from the library's: remove your definition, or install rdecimal with the same DECSUBSET"
#endif

/* How decimal32, decimal64 and decimal128 are stored: dpd or bid. */
#define RDECIMAL_ENCODING_dpd 1
#define RDECIMAL_ENCODING_bid 2
#ifdef DECENCODING
#define RDECIMAL_ENCODING_NAMED(name) RDECIMAL_ENCODING_##name
#define RDECIMAL_ENCODING_OF(macro) RDECIMAL_ENCODING_NAMED(macro)
#if RDECIMAL_ENCODING_OF(DECENCODING) != RDECIMAL_DECENCODING
#error "DECENCODING differs from the library's: remove your definition, or install rdecimal with the same DECENCODING"
#endif
#endif

#ifndef RDECIMAL_SYMBOLS
#define RDECIMAL_SYMBOLS

/* With a SYMBOL_PREFIX or a SYMBOL_SUFFIX, a macro for each exported name follows, so that every spelling works. */

/* If the symbols name the layout, a macro for each follows, so that this code links with no other layout. */

#endif
