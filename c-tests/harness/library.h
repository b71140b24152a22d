/* A privately loaded library that offers decNumber's interface. */
#pragma once

#include "layout.h"
#include "support.h"

/* Of a function of any type. */
typedef void (*Address)(void);

typedef struct {
    const char *name, *path, *symbol_prefix, *symbol_suffix;
    /* Held to rdecimal's rules for bounds, aliasing and sticky status, which decNumber does not keep. */
    bool strict;
    bool subset; /* built with DECSUBSET=1 */
    Layout layout;
    void *handle;
    Address *functions;    /* in the order of IBM_FUNCTION_NAMES; NULL where missing */
    uint64_t *call_counts; /* likewise, and shared with the workers */
} Library;

typedef struct {
    Library ours, reference;
} Libraries;

/* Every function that IBM's headers declare, sorted. The list comes from those headers and not from the catalogue,
   so that a function that ours lack is reported as never called. */
extern const char *const IBM_FUNCTION_NAMES[];
extern const size_t IBM_FUNCTION_COUNT;

Libraries load_libraries(const char *our_path, const char *reference_path, bool subset);
void *find_symbol(const Library *library, const char *name);

/* Counts a call of family + name, which the caller then makes. Abandons the case if it is missing. */
Address function_to_call(const Library *library, const char *family, const char *name);

/* Calls a function of the library as one that returns `type`, with the parameter types of the arguments. */
#define CALL(type, library, family, name, ...)                                                                         \
    ((type (*)(TYPES_OF(__VA_ARGS__)))function_to_call(library, family, name))(__VA_ARGS__)

#define TYPES_OF(...) SIXTH(__VA_ARGS__, TYPES_5, TYPES_4, TYPES_3, TYPES_2, TYPES_1, )(__VA_ARGS__)
#define SIXTH(a, b, c, d, e, f, ...) f
#define TYPES_1(a) __typeof__(a)
#define TYPES_2(a, ...) __typeof__(a), TYPES_1(__VA_ARGS__)
#define TYPES_3(a, ...) __typeof__(a), TYPES_2(__VA_ARGS__)
#define TYPES_4(a, ...) __typeof__(a), TYPES_3(__VA_ARGS__)
#define TYPES_5(a, ...) __typeof__(a), TYPES_4(__VA_ARGS__)
