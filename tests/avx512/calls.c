#include "calls.h"

enum { MOST_ROWS = 96, LIMB_ROOM = 1 << 18 };

static LadderRow rows[MOST_ROWS];
static uint32_t limbs[LIMB_ROOM];
static unsigned char workspace[1 << 24];

void print_text(const char *text) {
    while (*text != '\0') print_character(*text++);
}

void print_number(uint64_t number) {
    if (number >= 10) print_number(number / 10);
    print_character((char)('0' + number % 10));
}

static void print_field(const char *name, uint64_t number) {
    print_text(name);
    print_number(number);
}

/* A fixed sequence of numbers, from a linear congruential generator. */
static uint32_t draw_below(uint32_t bound) {
    static uint64_t state;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(state >> 33) % bound;
}

/* Fills `rows` with an uneven band. Both ends of a row move right by 1 to `pace` columns. */
static void draw_band(size_t count, uint32_t width, uint32_t pace) {
    LadderRow row = {1, 1 + width};
    for (size_t i = 0; i < count; i++) {
        rows[i] = row;
        row.first += 1 + draw_below(pace);
        row.last += 1 + draw_below(pace);
        if (row.last < row.first) row.last = row.first;
    }
}

static void ask(size_t count, LadderQuantity quantity, uint32_t max_lanes) {
    uint32_t copies = 1 + draw_below(3);
    uint64_t degree = 1 + draw_below(200), checksum = 0;
    LadderSizes sizes = {0, 0, 0, 0};
    LadderStatus status = ladder_sizes(rows, count, copies, quantity, degree, &sizes, workspace, sizeof workspace);
    uint64_t total = sizes.limb_count * sizes.value_count;
    if (total > LIMB_ROOM || sizes.fastest_workspace > sizeof workspace) status = LADDER_ERROR_BUFFER_TOO_SMALL;
    if (status == LADDER_OK) {
        before_call();
        status = ladder_evaluate_with_control(rows, count, copies, quantity, degree, max_lanes, NULL, NULL, limbs,
                                              sizes.limb_count, sizes.value_count, workspace, sizes.fastest_workspace);
        after_call();
        for (uint64_t i = 0; i < total; i++) checksum = (checksum ^ limbs[i]) * 1099511628211u;
    }
    print_field("rows ", count);
    print_field(" quantity ", quantity);
    print_field(" status ", (uint64_t)status);
    print_field(" checksum ", checksum);
    print_character('\n');
}

void make_calls(uint32_t max_lanes) {
    /* Wide bands have full matrices, thin ones have band matrices, and those of pace 2 are nearly straight. */
    for (size_t count = 2; count <= MOST_ROWS; count += 1 + count / 12) {
        const uint32_t widths[] = {6, 4 + (uint32_t)count, 2 * (uint32_t)count + 30};
        for (size_t i = 0; i < 3; i++) {
            draw_band(count, widths[i], 2 + draw_below(2));
            ask(count, LADDER_QUANTITY_MULTIPLICITY, max_lanes);
            ask(count, LADDER_QUANTITY_HILBERT_FUNCTION, max_lanes);
            ask(count, LADDER_QUANTITY_EQUATIONS, max_lanes);
            if (count > 40) continue;
            ask(count, LADDER_QUANTITY_EXCITED_DIAGRAMS, max_lanes);
            if (count * widths[i] > 400) continue;
            ask(count, LADDER_QUANTITY_H_VECTOR, max_lanes);
            ask(count, LADDER_QUANTITY_BETTI_NUMBERS, max_lanes);
            ask(count, LADDER_QUANTITY_HILBERT_POLYNOMIAL, max_lanes);
        }
    }
    /* These have long entries, which are reduced or cut into polynomials. */
    for (size_t count = 5; count <= 9; count += 2) {
        for (uint32_t width = 700; width <= 7000; width *= 10) {
            draw_band(count, width, width / 4);
            ask(count, LADDER_QUANTITY_MULTIPLICITY, max_lanes);
            ask(count, LADDER_QUANTITY_HILBERT_FUNCTION, max_lanes);
        }
    }
}
