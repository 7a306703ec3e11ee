/* The smallest firmware that makes one call, to measure its flash and static RAM. */
#include "board.h"
#include "ladder.h"

int main(void) {
    static const LadderRow rows[] = {{1, 5}, {3, 6}, {4, 9}};
    LadderResult result;
#ifdef INVARIANTS_ONLY
    LadderStatus status = ladder_invariants(rows, 3, 2, &result.invariants, NULL, 0);
#else
    LadderStatus status = ladder_compute(rows, 3, 2, &result);
#endif
    return status != LADDER_OK || result.invariants.regularity != 8;
}
