/* decimal128.h under the name that GCC's copy of decNumber gives it, for the BID encoding. */

#include "../decimal128.h"
#include "decimal128Local.h"
#include "rdecimalEncoding.h"
