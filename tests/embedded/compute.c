/* ladder_compute on every vector, and the most stack that the call takes. */
#include "check.h"

#ifdef __riscv
#define READ_STACK_POINTER "mv %0, sp"
#else
#define READ_STACK_POINTER "mov %0, sp"
#endif

int main(void) {
    uint32_t long_results = 0, overflows = 0, deepest = 0;
    for (const Vector *vector = vectors; vector != vectors + vector_count; vector++) {
        LadderResult result;
        const void *top;
        paint_stack();
        LadderStatus status = ladder_compute(vector->rows, vector->row_count, vector->copies, &result);
        __asm__ volatile(READ_STACK_POINTER : "=r"(top) : : "memory");
        uint32_t used = stack_used(top);
        if (used > deepest) deepest = used;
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
    report("stack", deepest);
    return 0;
}
