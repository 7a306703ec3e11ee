/* What the test firmware shares: checks, the vectors, and measuring the stack. */
#ifndef CHECK_H
#define CHECK_H

#include "board.h"
#include "ladder.h"

typedef struct {
    const LadderRow *rows;
    size_t row_count;
    uint32_t copies;
    uint64_t analytic_spread, sequence_index;
    uint32_t bits;
    const char *multiplicity;
    const char *h_vector; /* Each entry and a space, or empty. */
    uint64_t degree;      /* A degree in which to take the Hilbert function, or 0. */
    const char *hilbert_function;
} Vector;

extern const Vector vectors[];
extern const size_t vector_count;

/* Also holds decimal text between calls: the boards have 16 KiB of RAM. */
enum { WORKSPACE_SIZE = 6600 };
extern char workspace[WORKSPACE_SIZE];

#define CHECK(condition) ((condition) ? (void)0 : fail(#condition, __LINE__))

__attribute__((noreturn)) void fail(const char *condition, uint32_t line);

void print_number(const char *before, uint32_t value, const char *after);

/* Prints "name value". */
void report(const char *name, uint32_t value);

/* Checks that `text` starts with a number in decimal, and returns what follows. */
const char *skip_number(const char *text, const uint32_t *limbs, size_t limb_count);

void check_invariants(const Vector *vector, const LadderInvariants *found);

/* Fills the free stack with a pattern. */
void paint_stack(void);

/* The bytes from `top` down to the lowest word of the stack that has lost the pattern. */
uint32_t stack_used(const void *top);

#endif
