/* The multiplicity of a ladder with 64 rows, with no heap: every buffer is static.
 *
 * Buffers that are too small give an error, never a wrong number, so sizes can be fixed ahead of time.
 * ladder_multiplicity_sizes tells what a ladder needs.
 */
#include <stdio.h>

#include "ladder.h"

enum { ROWS = 64, LIMBS = 800 };

static LadderRow rows[ROWS];
static uint32_t limbs[LIMBS];
static char text[10 * LIMBS + 2];
static unsigned char workspace[512 * 1024];

int main(void) {
    for (uint32_t i = 0; i < ROWS; i++) {
        rows[i].first = 2 * i + 1;
        rows[i].last = 2 * i + 70;
    }

    LadderStatus status = ladder_multiplicity(rows, ROWS, 1, limbs, LIMBS, workspace, sizeof workspace);
    if (status == LADDER_OK) status = ladder_decimal(limbs, LIMBS, text, sizeof text);
    if (status != LADDER_OK) {
        fprintf(stderr, "error: %s\n", ladder_status_message(status));
        return 1;
    }
    printf("The multiplicity of [1,70] [3,72] ... [127,196] is\n%s\n", text);
    return 0;
}
