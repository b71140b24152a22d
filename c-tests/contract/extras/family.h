/* rdecimal.h's functions for one type, so that one test serves all three. */
#pragma once

#include "checks.h"
#include "shapes.h"

typedef union {
    decNumber number;
    decDouble in_double;
    decQuad in_quad;
} Any;

typedef struct {
    const char *name;
    const Format *format;
    void *(*FromString)(void *, const char *, decContext *);
    char *(*ToString)(const void *, char *), *(*ToEngString)(const void *, char *);
    void *(*FromInt64)(void *, int64_t, decContext *), *(*FromUInt64)(void *, uint64_t, decContext *);
    int64_t (*ToInt64)(const void *, decContext *, enum rounding),
        (*ToInt64Exact)(const void *, decContext *, enum rounding);
    uint64_t (*ToUInt64)(const void *, decContext *, enum rounding),
        (*ToUInt64Exact)(const void *, decContext *, enum rounding);
    double (*ToDouble)(const void *);
    void *(*FromDouble)(void *, double, decContext *), *(*FromDoubleShortest)(void *, double, decContext *);
    float (*ToFloat)(const void *);
    void *(*FromFloat)(void *, float, decContext *), *(*FromFloatShortest)(void *, float, decContext *);
    uint32_t (*IsInteger)(const void *);
    const char *(*Parse)(void *, const char *, size_t, decContext *);
    size_t (*Print)(const void *, char *, size_t), (*PrintEng)(const void *, char *, size_t);
    size_t (*PrintPlain)(const void *, char *, size_t);
} Family;

/* Runs `count` trials for each family, each with a context of its own that has up to 120 digits. */
void for_each_family(void (*trial)(const Family *, decContext), const char *name, int count);

/* Reads as many digits as the type holds. */
Any value_of(const Family *family, const char *text);
const char *string_of(const Family *family, const Any *value);

/* A conversion gave `result` and `status`: FromString must make the same of `text` in `context`. */
void expect_as_from_string(const Family *family, const Any *result, uint32_t status, const char *text,
                           decContext context);
