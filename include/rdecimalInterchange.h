/* What decimal32.h, decimal64.h and decimal128.h share.
 *
 * Their types are in the machine's byte order, and in densely packed decimal unless the library was installed with
 * DECENCODING=bid. They have alignment 1, as IBM's byte arrays do; RDECIMAL_ALIGNED_DECIMALS gives them that of their
 * widest member. Only `bytes` is IBM's, so the other members give way to a program's macros. */

#include "decNumber.h"

/* GCC's own sources name their encoding with this macro. */
#ifdef ENABLE_DECIMAL_BID_FORMAT
#if ENABLE_DECIMAL_BID_FORMAT && RDECIMAL_DECENCODING != RDECIMAL_ENCODING_bid
#error "ENABLE_DECIMAL_BID_FORMAT is set: install rdecimal with DECENCODING=bid"
#elif !ENABLE_DECIMAL_BID_FORMAT && RDECIMAL_DECENCODING != RDECIMAL_ENCODING_dpd
#error "ENABLE_DECIMAL_BID_FORMAT is 0: install rdecimal with DECENCODING=dpd"
#endif
#endif

/* The second macro is in each of QEMU's own source files. */
#if (defined(RDECIMAL_QEMU) || defined(QEMU_OSDEP_H)) && RDECIMAL_DECENCODING != RDECIMAL_ENCODING_dpd
#error "QEMU stores DPD on every host: install rdecimal without DECENCODING=bid"
#endif

/* The top byte of a positive special value. */
#ifndef DECIMAL_NaN
#define DECIMAL_Inf 0x78
#define DECIMAL_NaN 0x7c
#define DECIMAL_sNaN 0x7e
#endif
