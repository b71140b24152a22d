/* The three sizes of encoding. */
#pragma once

/* One size, and the two families of functions that work on it. */
typedef struct {
    const char *id_prefix;   /* dd */
    const char *type;        /* decDouble */
    const char *interchange; /* decimal64 */
    int bytes, digits, emax;
} Format;

enum { SINGLE, DOUBLE, QUAD, FORMAT_COUNT };
extern const Format FORMATS[FORMAT_COUNT];
