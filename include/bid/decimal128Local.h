/* The sign is the same bit in both encodings. */

#include "../dpd/decimal128Local.h"
