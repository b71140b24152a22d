#include "layout.h"

#include "decNumber.h"

typedef struct {
    int32_t digits, exponent;
    uint8_t bits;
    uint64_t lsu[1];
} WideNumber;

Layout our_layout(void) {
    if (LIBRARY_DECDPUN == DECDPUN) return reference_layout();
    return (Layout){LIBRARY_DECDPUN, sizeof(uint64_t), offsetof(WideNumber, lsu), _Alignof(WideNumber)};
}

Layout reference_layout(void) {
    return (Layout){DECDPUN, sizeof(decNumberUnit), offsetof(decNumber, lsu), _Alignof(decNumber)};
}

size_t number_bytes(Layout layout, size_t digits) {
    size_t per_unit = (size_t)layout.digits_per_unit;
    return layout.units_offset + (digits + per_unit - 1) / per_unit * layout.unit_bytes;
}

uint64_t unit_of(Layout layout, const void *number, int32_t index) {
    const void *units = (const char *)number + layout.units_offset;
    if (layout.unit_bytes == sizeof(uint64_t)) return ((const uint64_t *)units)[index];
    return ((const decNumberUnit *)units)[index];
}
