/* The part of starting up that is the same on every processor. */
#include <stdint.h>

#include "board.h"

/* From sections.ld. */
extern uint32_t data_image[], data_start[], data_end[], bss_start[], bss_end[];

void board_start(void) {
    const uint32_t *image = data_image;
    /* Volatile, so that the compiler does not call a memcpy or a memset that may not exist. */
    for (volatile uint32_t *word = data_start; word != data_end; word++) *word = *image++;
    for (volatile uint32_t *word = bss_start; word != bss_end; word++) *word = 0;
    board_exit(main());
}
