/* decimal32.h under the name that GCC's copy of decNumber gives it, in either encoding. */

#include "../decimal32.h"
#include "rdecimalEncoding.h"
