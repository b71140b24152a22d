/* Despite this folder's name, GCC's copy of decNumber takes the encoding of the processor that it is configured for.
 * That is this compiler's, unless the program names another. */

#include "../rdecimalConfig.h"

#if !defined(DECENCODING) && !defined(ENABLE_DECIMAL_BID_FORMAT)
#if defined(__DECIMAL_BID_FORMAT__) || defined(__x86_64__) || defined(__i386__) || defined(__aarch64__)
#if RDECIMAL_DECENCODING != RDECIMAL_ENCODING_bid
#error "GCC's copy of decNumber stores BID here: install rdecimal with DECENCODING=bid, or pass -DDECENCODING=dpd if you mean DPD"
#endif
#elif RDECIMAL_DECENCODING != RDECIMAL_ENCODING_dpd
#error "GCC's copy of decNumber stores DPD here: install rdecimal with DECENCODING=dpd, or pass -DDECENCODING=bid if you mean BID"
#endif
#endif
