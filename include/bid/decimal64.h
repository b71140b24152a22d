/* decimal64.h under the name that GCC's copy of decNumber gives it, for the BID encoding. */

#include "../decimal64.h"
#include "rdecimalEncoding.h"
