/* Counts instructions on QEMU's micro:bit, when it runs with -icount shift=7. */
#ifndef CLOCK_H
#define CLOCK_H

#include "check.h"

/* Starts the clock, and checks it against a loop of known length. */
void start_clock(void);

/* The instructions that ladder_compute takes, with a few for the call. It must give a value or overflow. */
uint32_t count_instructions(const LadderRow *rows, size_t row_count, uint32_t copies);

/* A seeded number below `limit`, which is at most 2^16. */
uint32_t random_below(uint32_t *state, uint32_t limit);

#endif
