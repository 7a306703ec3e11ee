#include "clock.h"

/* The registers of the nRF51's first timer. */
#define TIMER(offset) (*(volatile uint32_t *)(0x40008000u + (offset)))
enum { START = 0x000, CAPTURE = 0x040, BIT_MODE = 0x508, PRESCALER = 0x510, CAPTURED = 0x540 };

static uint32_t ticks(void) {
    TIMER(CAPTURE) = 1;
    return TIMER(CAPTURED);
}

/* A tick lasts 62.5 ns, and an instruction 128 ns. */
static uint32_t instructions_since(uint32_t start) { return (uint32_t)((uint64_t)(ticks() - start) * 125 / 256); }

void start_clock(void) {
    TIMER(BIT_MODE) = 3;
    TIMER(PRESCALER) = 0;
    TIMER(START) = 1;
    uint32_t rounds = 500000, start = ticks();
    __asm__ volatile(".syntax unified\n1: subs %0, #1\nbne 1b" : "+l"(rounds) : : "cc", "memory");
    uint32_t counted = instructions_since(start);
    CHECK(counted >= 1000000 && counted < 1000030);
}

uint32_t count_instructions(const LadderRow *rows, size_t row_count, uint32_t copies) {
    LadderResult result;
    uint32_t start = ticks();
    LadderStatus status = ladder_compute(rows, row_count, copies, &result);
    uint32_t counted = instructions_since(start);
    CHECK(status == LADDER_OK || status == LADDER_ERROR_OVERFLOW);
    return counted;
}

uint32_t random_below(uint32_t *state, uint32_t limit) {
    *state = *state * 1664525u + 1013904223u;
    return (*state >> 16) * limit >> 16;
}
