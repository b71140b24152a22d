/* decimal64.h under the name that GCC's copy of decNumber gives it, in either encoding. */

#include "../decimal64.h"
#include "rdecimalEncoding.h"
