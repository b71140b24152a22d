/* This folder's name does not tell a program's encoding. GCC's copy of decNumber takes that of the processor that it is
 * configured for, which is this compiler's unless the program names another. QEMU's copy stores DPD everywhere. */

#include "../rdecimalConfig.h"

#if !defined(DECENCODING) && !defined(ENABLE_DECIMAL_BID_FORMAT) && !defined(RDECIMAL_QEMU)
#if defined(__DECIMAL_BID_FORMAT__) || defined(__x86_64__) || defined(__i386__) || defined(__aarch64__)
#if RDECIMAL_DECENCODING != RDECIMAL_ENCODING_bid
#error "say which encoding this program stores, since the other misreads its numbers. If its own copy of decNumber has no bid/ folder, it stores DPD: pass -DDECENCODING=dpd, or for QEMU -DRDECIMAL_QEMU. If the copy has one, as in GCC and GDB, it stores BID on this processor: install rdecimal with DECENCODING=bid. To be sure, run the program under Stored bytes in docs/migration.md"
#endif
#elif RDECIMAL_DECENCODING != RDECIMAL_ENCODING_dpd
#error "on this processor GCC, GDB and QEMU all store DPD: install rdecimal with DECENCODING=dpd. Pass -DDECENCODING=bid only if the program under Stored bytes in docs/migration.md says BID"
#endif
#endif
