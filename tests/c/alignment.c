/* 32-bit MSVC may place a variable with 64-bit fields at 4-byte alignment, so every system accepts that. */
#include "check.h"

static const LadderRow rows[] = {{1, 5}, {3, 6}, {4, 9}};

/* Makes the call with its output `out` 4 bytes past malloc's alignment, and copies the value to
   `variable`. At 2 bytes past it, the call is refused. */
#define AT_FOUR_BYTES(variable, call)                      \
    do {                                                   \
        char *memory = garbage(4 + sizeof variable);       \
        void *out = memory + 2;                            \
        EXPECT(LADDER_ERROR_INVALID_ARGUMENT, call);       \
        CHECK(is_untouched(memory, 4 + sizeof variable));  \
        out = memory + 4;                                  \
        OK(call);                                          \
        CHECK(is_untouched(memory, 4));                    \
        memcpy(&variable, out, sizeof variable);           \
        free(memory);                                      \
    } while (0)

int main(void) {
    LadderResult result;
    AT_FOUR_BYTES(result, ladder_compute(rows, 3, 2, out));
    CHECK(result.invariants.a_invariant == -6 && result.multiplicity.limbs[0] == 48906);

    LadderInvariants invariants;
    AT_FOUR_BYTES(invariants, ladder_invariants(rows, 3, 2, out, NULL, 0));
    CHECK(invariants.analytic_spread == 14 && invariants.regularity == 8);

    LadderSizes sizes;
    AT_FOUR_BYTES(sizes, ladder_multiplicity_sizes(rows, 3, 2, out, NULL, 0));
    CHECK(sizes.value_count == 1);

    LadderBounds bounds;
    AT_FOUR_BYTES(bounds, ladder_multiplicity_bounds(rows, 3, 2, out, NULL, 0));
    CHECK(0 < bounds.lower && bounds.lower <= bounds.upper && bounds.upper < 64);

    int64_t rank;
    uint64_t size;
    AT_FOUR_BYTES(size, ladder_poset(rows, 3, 2, out, &rank, NULL, 0));
    CHECK(size == 13); /* One less than the analytic spread. */
    return 0;
}
