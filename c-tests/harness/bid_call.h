/* Runs a case of decDouble or decQuad in rdecBid64 or rdecBid128. */
#pragma once

#include "case.h"
#include "library.h"

/* How the types' function for the operation is called. */
Calling bid_calling(const Operation *operation);

/* Gives the case the expectation of IEEE 754, or a reason to skip it. */
void adapt_to_bid(Case *test);

/* The operands are densely packed, except that a conversion has a text. Returns the result's text. If the result is a
   number, it also goes to `encoded`, densely packed. */
const char *call_in_bid(const Library *library, const Case *test, const void *const *operands, void *encoded,
                        decContext *context);
