#include <ladder.h>
#include <stdio.h>

uint32_t neighbour(uint32_t factor);

int main(void) {
    const LadderRow rows[] = {{1, 5}, {3, 6}, {4, 9}};
    LadderResult result;
    if (ladder_compute(rows, 3, neighbour(2), &result) != LADDER_OK) return 1;
    printf("multiplicity %lu\n", (unsigned long)result.multiplicity.limbs[0]);
    return 0;
}
