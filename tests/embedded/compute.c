/* ladder_compute on every vector, and the deepest that the stack gets, this function's frame included. */
#include "check.h"

int main(void) {
    uint32_t long_results = 0, overflows = 0;
    paint_stack();
    for (const Vector *vector = vectors; vector != vectors + vector_count; vector++) {
        LadderResult result;
        LadderStatus status = ladder_compute(vector->rows, vector->row_count, vector->copies, &result);
        if (vector->row_count > LADDER_MAX_ROWS) {
            CHECK(status == LADDER_ERROR_TOO_MANY_ROWS);
        } else if (vector->bits > 1024) {
            CHECK(status == LADDER_ERROR_OVERFLOW);
            overflows++;
        } else {
            CHECK(status == LADDER_OK);
            check_invariants(vector, &result.invariants);
            CHECK(*skip_number(vector->multiplicity, result.multiplicity.limbs, LADDER_UINT_LIMBS) == '\0');
            long_results += vector->bits > 512;
        }
    }
    CHECK(long_results >= 10 && overflows >= 10);
    report("stack", stack_used());
    return 0;
}
