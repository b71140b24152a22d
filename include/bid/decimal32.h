/* decimal32.h under the name that GCC's copy of decNumber gives it, for the BID encoding. */

#include "../decimal32.h"
#include "rdecimalEncoding.h"
