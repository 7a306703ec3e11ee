/* Searches for the slowest input of ladder_compute: seeded hill climbing, from several bands. */
#include "clock.h"

enum { ROUNDS = 2500 };

typedef struct {
    LadderRow rows[LADDER_MAX_ROWS];
    uint32_t copies;
} Input;

static uint32_t state = 1;

/* Field by field, since the firmware has no memcpy. */
static void copy(volatile Input *to, const Input *from) {
    for (size_t i = 0; i < LADDER_MAX_ROWS; i++) to->rows[i].first = from->rows[i].first, to->rows[i].last = from->rows[i].last;
    to->copies = from->copies;
}

static bool is_accepted(const Input *input) {
    return input->rows[LADDER_MAX_ROWS - 1].last <= LADDER_MAX_COLUMNS && ladder_validate(input->rows, LADDER_MAX_ROWS, NULL) == LADDER_OK;
}

/* Moves the first columns, the last columns or both in a run of rows, or takes other copies. */
static void mutate(Input *input) {
    uint32_t from = random_below(&state, LADDER_MAX_ROWS), to = from + random_below(&state, LADDER_MAX_ROWS - from);
    uint32_t reach = 1u << random_below(&state, 6), distance = random_below(&state, 2 * reach + 1) - reach;
    uint32_t kind = random_below(&state, 13);
    if (kind == 12) input->copies = 1 + random_below(&state, 1u << random_below(&state, 13));
    for (uint32_t i = from; i <= to && kind < 12; i++) {
        if (kind % 3 != 0) input->rows[i].first += distance;
        if (kind % 3 != 1) input->rows[i].last += distance;
    }
}

/* Changes `best` for the worse, and returns its instructions. */
static uint32_t climb(Input *best) {
    uint32_t most = count_instructions(best->rows, LADDER_MAX_ROWS, best->copies);
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Input next;
        do {
            copy(&next, best);
            for (uint32_t changes = 1 + random_below(&state, 2); changes > 0; changes--) mutate(&next);
        } while (!is_accepted(&next));
        uint32_t count = count_instructions(next.rows, LADDER_MAX_ROWS, next.copies);
        if (count >= most) most = count, copy(best, &next);
    }
    return most;
}

int main(void) {
    /* How far each row is from the one above it, and how much longer the first row is. */
    static const uint32_t starts[][2] = {{6, 0}, {14, 0}, {6, 130}, {2, 200}};
    start_clock();
    for (size_t start = 0; start < sizeof starts / sizeof *starts; start++) {
        Input input;
        for (uint32_t i = 0; i < LADDER_MAX_ROWS; i++) {
            input.rows[i].first = 1 + starts[start][0] * i + starts[start][1];
            input.rows[i].last = input.rows[i].first + 14;
        }
        input.rows[0].first = input.copies = 1;
        report("instructions", climb(&input));
        report("  copies", input.copies);
        for (size_t i = 0; i < LADDER_MAX_ROWS; i++) {
            print_number(" [", input.rows[i].first, ",");
            print_number("", input.rows[i].last, "]");
        }
        board_print("\n");
    }
    return 0;
}
