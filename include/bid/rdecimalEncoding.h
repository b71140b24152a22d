/* A program that includes a header of this folder expects BID. */

#include "../rdecimalConfig.h"

#if RDECIMAL_DECENCODING != RDECIMAL_ENCODING_bid
#error "the headers in bid/ expect the BID encoding: install rdecimal with DECENCODING=bid"
#endif
