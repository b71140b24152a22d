/* Starts a program on QEMU's Cortex-M4 board, mps2-an386, and reports its deepest use of the stack when it exits.
   Newlib's start-up code gets the arguments, the heap and the stack from the emulator. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { WATCHED_BYTES = 32 * 1024, FILLER = 0xcd, OWN_FRAME_BYTES = 64 };

#define COPROCESSOR_ACCESS (*(volatile uint32_t *)0xe000ed88)
#define FLOATING_POINT_UNIT (0xfu << 20)
#define TOP_OF_STATIC_RAM ((void (*)(void))0x20400000)

void _start(void);

static void on_reset(void) {
    COPROCESSOR_ACCESS |= FLOATING_POINT_UNIT;
    _start();
}

static void on_fault(void) {
    puts("the processor faulted");
    exit(3);
}

__attribute__((section(".vectors"))) void (*const VECTORS[])(void) = {TOP_OF_STATIC_RAM, on_reset, on_fault, on_fault};

static volatile uint8_t *lowest_watched;

__attribute__((constructor)) static void fill_stack(void) {
    lowest_watched = (volatile uint8_t *)((uintptr_t)__builtin_frame_address(0) - WATCHED_BYTES);
    for (int i = 0; i < WATCHED_BYTES - OWN_FRAME_BYTES; i++) lowest_watched[i] = FILLER;
}

__attribute__((destructor)) static void report_stack(void) {
    int untouched = 0;
    while (lowest_watched[untouched] == FILLER) untouched++;
    fprintf(stderr, "%d bytes of stack\n", WATCHED_BYTES - untouched);
}
