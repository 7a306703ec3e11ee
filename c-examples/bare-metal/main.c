/* Firmware with no heap and no C library: the multiplicity of the paper's ladder. */
#include "board.h"
#include "ladder.h"

int main(void) {
    static const LadderRow rows[] = {{1, 5}, {3, 6}, {4, 9}};
    LadderResult result;
    char text[LADDER_UINT_DECIMAL_SIZE];

    LadderStatus status = ladder_compute(rows, 3, 2, &result);
    if (status == LADDER_OK) status = ladder_decimal(result.multiplicity.limbs, LADDER_UINT_LIMBS, text, sizeof text);

    board_print(status == LADDER_OK ? "multiplicity " : "error: ");
    board_print(status == LADDER_OK ? text : ladder_status_message(status));
    board_print("\n");
    return status;
}
