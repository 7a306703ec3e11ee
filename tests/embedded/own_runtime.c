/* Firmware with a memset of its own, and with floats and 64-bit division from its own toolchain. */
#include "check.h"

static volatile uint32_t memset_calls;

void *memset(void *memory, int value, size_t size) {
    memset_calls++;
    for (volatile unsigned char *byte = memory; size > 0; size--) *byte++ = (unsigned char)value;
    return memory;
}

int main(void) {
    static const LadderRow rows[] = {{1, 14}, {3, 15}, {5, 16}, {8, 19}, {11, 22}, {13, 23}, {16, 24}, {19, 27}, {20, 30}};
    volatile uint64_t large = 1000000000000000000u, divisor = 7;
    volatile double real = 1.5;
    LadderResult result;

    memset(&result, 0xFF, sizeof result);
    CHECK(memset_calls == 1 && result.invariants.a_invariant == -1);
    CHECK(large / divisor == 142857142857142857u && real * real / 3 == 0.75 && (float)real + 1 == 2.5f);
    CHECK(ladder_compute(rows, 9, 1, &result) == LADDER_OK && result.invariants.analytic_spread == 95);
    return 0;
}
