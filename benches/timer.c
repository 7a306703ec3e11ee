/* Timing loops for bench.py. They run in C, so that no call is charged for Python. */
#include "clock.h"

#include <string.h>

#include "ladder.h"

/* The seconds for `calls` whole calls with one copy, or -1 if one fails. */
double time_calls(const LadderRow *rows, size_t row_count, LadderQuantity quantity, uint64_t degree,
                  uint32_t max_lanes, uint32_t *limbs, const LadderSizes *sizes, void *workspace,
                  size_t workspace_size, size_t calls) {
    size_t limb_count = (size_t)sizes->limb_count, value_count = (size_t)sizes->value_count;
    double start = now();
    for (size_t i = 0; i < calls; i++) {
        LadderStatus status =
            quantity == LADDER_QUANTITY_MULTIPLICITY && max_lanes == 0
                ? ladder_multiplicity(rows, row_count, 1, limbs, limb_count, workspace, workspace_size)
                : ladder_evaluate_with_control(rows, row_count, 1, quantity, degree, max_lanes, NULL, NULL, limbs,
                                               limb_count, value_count, workspace, workspace_size);
        if (status != LADDER_OK) return -1;
    }
    return now() - start;
}

/* The seconds to write all the values in decimal `calls` times, each in `text_size` bytes, or -1. */
double time_decimal(const uint32_t *limbs, char *texts, size_t limb_count, size_t value_count, size_t text_size,
                    size_t calls) {
    double start = now();
    for (size_t i = 0; i < calls * value_count; i++) {
        size_t at = i % value_count;
        if (ladder_decimal(limbs + at * limb_count, limb_count, texts + at * text_size, text_size) != LADDER_OK) {
            return -1;
        }
    }
    return now() - start;
}

/* The seconds to list every term of the equations `calls` times, or -1. `item` holds four tuples and a sign.
 * `counts` gets the number of equations, and then that of terms. */
double time_equations(const LadderRow *rows, size_t row_count, uint32_t copies, uint32_t *item, uint64_t counts[2],
                      size_t calls) {
    const LadderFamily family = LADDER_FAMILY_EQUATION_TERMS;
    size_t pair = 2 * (row_count + 1), length = 2 * pair + 1;
    double start = now();
    for (size_t i = 0; i < calls; i++) {
        counts[0] = counts[1] = 0;
        LadderStatus status = ladder_first(rows, row_count, copies, family, item, length, NULL, 0);
        for (; status == LADDER_OK; status = ladder_next(rows, row_count, copies, family, item, length, NULL, 0)) {
            counts[0] += memcmp(item, item + pair, pair * sizeof *item) == 0;
            counts[1]++;
        }
        if (status != LADDER_END) return -1;
    }
    return now() - start;
}

#ifdef __x86_64__
uint32_t widest_lanes(void) {
    return __builtin_cpu_supports("avx512f") ? 16 : __builtin_cpu_supports("avx2") ? 8 : 4;
}
#else
uint32_t widest_lanes(void) { return 4; }
#endif
