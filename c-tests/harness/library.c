#include "library.h"

#include <dlfcn.h>

#include "abandon.h"

const char *const IBM_FUNCTION_NAMES[] = {
#include "functions.inc"
};

const size_t IBM_FUNCTION_COUNT = COUNT_OF(IBM_FUNCTION_NAMES);

void *find_symbol(const Library *library, const char *name) {
    return dlsym(library->handle, text_of("%s%s%s", library->symbol_prefix, name, library->symbol_suffix));
}

static Library load(Library library) {
    /* Without a slash, dlopen would search the system's directories. */
    library.handle =
        dlopen(text_of("%s%s", strchr(library.path, '/') ? "" : "./", library.path), RTLD_NOW | RTLD_LOCAL);
    if (!library.handle) die("cannot load %s: %s", library.name, dlerror());
    library.functions = resize(NULL, IBM_FUNCTION_COUNT * sizeof(Address));
    library.call_counts = allocate_shared(IBM_FUNCTION_COUNT * sizeof(uint64_t));
    for (size_t i = 0; i < IBM_FUNCTION_COUNT; i++)
        library.functions[i] = (Address)find_symbol(&library, IBM_FUNCTION_NAMES[i]);
    return library;
}

Libraries load_libraries(const char *our_path, const char *reference_path, bool subset) {
    /* Giving decNumber as both libraries tests the harness and the oracle themselves. */
    bool distinct = strcmp(our_path, reference_path) != 0;
    return (Libraries){
        load((Library){.name = "rdecimal",
                       .path = our_path,
                       .symbol_prefix = distinct ? SYMBOL_PREFIX : "",
                       .symbol_suffix = distinct ? SYMBOL_SUFFIX : "",
                       .strict = distinct,
                       .subset = subset,
                       .layout = distinct ? our_layout() : reference_layout()}),
        load((Library){.name = "decNumber",
                       .path = reference_path,
                       .symbol_prefix = "",
                       .symbol_suffix = "",
                       .subset = subset,
                       .layout = reference_layout()}),
    };
}

static int compare_names(const void *name, const void *entry) { return strcmp(name, *(const char *const *)entry); }

Address function_to_call(const Library *library, const char *family, const char *name) {
    char full_name[64];
    strcpy(stpcpy(full_name, family), name);
    const char *const *entry =
        bsearch(full_name, IBM_FUNCTION_NAMES, IBM_FUNCTION_COUNT, sizeof *entry, compare_names);
    if (!entry) abandon_case("IBM's headers do not declare %s", full_name);
    size_t index = (size_t)(entry - IBM_FUNCTION_NAMES);
    if (!library->functions[index]) abandon_case("the library lacks %s", full_name);
    library->call_counts[index]++;
    return library->functions[index];
}
