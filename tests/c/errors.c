/* Each cause of failure has its own status and message, and leaves the outputs alone. */
#include "check.h"

static const LadderRow paper[] = {{1, 5}, {3, 6}, {4, 9}};
#define PAPER paper, 3
#define NO_WORKSPACE NULL, 0

static union {
    LadderResult result;
    LadderSizes sizes;
    LadderBounds bounds;
    LadderRow rows[64];
    uint32_t words[128];
    uint64_t number;
    size_t size;
    bool answer;
    char text[1];
} out;
static unsigned char workspace[1 << 16];
#define WORKSPACE workspace, sizeof workspace

#define FAILS(status, call) (EXPECT(status, call), CHECK(is_untouched(&out, sizeof out)))

static void everywhere(LadderStatus status, const LadderRow *rows, size_t count, uint32_t copies) {
    FAILS(status, ladder_compute(rows, count, copies, &out.result));
    FAILS(status, ladder_invariants(rows, count, copies, &out.result.invariants, NO_WORKSPACE));
    FAILS(status, ladder_multiplicity(rows, count, copies, out.words, 8, WORKSPACE));
    FAILS(status, ladder_multiplicity_sizes(rows, count, copies, &out.sizes, NO_WORKSPACE));
    FAILS(status, ladder_multiplicity_bounds(rows, count, copies, &out.bounds, NO_WORKSPACE));
    FAILS(status, ladder_evaluate(rows, count, copies, LADDER_QUANTITY_H_VECTOR, 0, out.words, 1, 99, WORKSPACE));
    FAILS(status, ladder_is_gorenstein(rows, count, copies, &out.answer, NO_WORKSPACE));
    FAILS(status, ladder_first(rows, count, copies, LADDER_FAMILY_CLIQUES, out.words, 99, NO_WORKSPACE));
    FAILS(status, ladder_witness(rows, count, copies, out.words, 99, NO_WORKSPACE));
}

static void bad_ladders(void) {
    const struct {
        LadderRow rows[4];
        LadderStatus status;
        size_t bad_row;
    } cases[] = {
        {{{0, 2}, {2, 3}, {3, 4}, {4, 5}}, LADDER_ERROR_COLUMN_ZERO, 0},
        {{{1, 2}, {4, 3}, {4, 4}, {4, 5}}, LADDER_ERROR_REVERSED_ROW, 1},
        {{{1, 2}, {2, 3}, {3, 6}, {4, 5}}, LADDER_ERROR_NOT_A_LADDER, 3},
        {{{1, 2}, {1, 2}, {1, 2}, {1, 5}}, LADDER_ERROR_ZERO_IDEAL, 2},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        size_t bad_row = 99;
        everywhere(cases[i].status, cases[i].rows, 4, 1);
        EXPECT(cases[i].status, ladder_validate(cases[i].rows, 4, &bad_row));
        EXPECT(cases[i].status, ladder_validate(cases[i].rows, 4, NULL));
        CHECK(bad_row == cases[i].bad_row);
    }
    everywhere(LADDER_ERROR_NO_ROWS, NULL, 0, 1);
    everywhere(LADDER_ERROR_ZERO_COPIES, PAPER, 0);
    everywhere(LADDER_ERROR_NULL_POINTER, NULL, 3, 1);
    FAILS(LADDER_ERROR_NO_ROWS, ladder_validate(paper, 0, &out.size));
    FAILS(LADDER_ERROR_ZERO_IDEAL, ladder_normalize(out.rows, 2));
    FAILS(LADDER_ERROR_ZERO_IDEAL, ladder_from_generic(3, 2, out.rows));
    FAILS(LADDER_ERROR_NOT_A_SPARSE_FORM, ladder_from_sparse(4, 4, 0, out.rows));
    size_t count;
    FAILS(LADDER_ERROR_NOT_A_SKEW_SHAPE, ladder_from_skew_shape((uint32_t[]){1, 2}, 2, NULL, 0, out.rows, 9, &count));
    const uint8_t cycle[] = {1, 1, 0, 0, 1, 1, 1, 0, 1};
    FAILS(LADDER_ERROR_NOT_A_LADDER_PATTERN, ladder_recognize(cycle, 3, 3, out.rows, out.words + 8, out.words + 16, WORKSPACE));
}

static void bad_objects(void) {
    const uint32_t ones[12] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
    FAILS(LADDER_ERROR_INVALID_ELEMENT, ladder_join(PAPER, 1, ones, ones, 4, out.words, 4, NO_WORKSPACE));
    FAILS(LADDER_ERROR_INVALID_CLIQUE, ladder_clique_validate(PAPER, 1, ones, 12, NO_WORKSPACE));
    FAILS(LADDER_ERROR_INVALID_CLIQUE, ladder_clique_tableau(PAPER, ones, 12, out.words, 12, NO_WORKSPACE));
    FAILS(LADDER_ERROR_INVALID_TABLEAU, ladder_clique_from_tableau(PAPER, ones, 12, out.words, 12, NO_WORKSPACE));
    FAILS(LADDER_ERROR_INVALID_RANK, ladder_clique_at(PAPER, 1, ones, 2, NULL, NULL, out.words, 12, WORKSPACE));
    FAILS(LADDER_ERROR_INVALID_CELL, ladder_hook_length(PAPER, 2, 5, out.words, NO_WORKSPACE));
    FAILS(LADDER_ERROR_INVALID_ITEM, ladder_next(PAPER, 1, LADDER_FAMILY_RELATIONS, out.words, 16, NO_WORKSPACE));
    FAILS(LADDER_END, ladder_first(paper, 1, 1, LADDER_FAMILY_RELATIONS, out.words, 16, NO_WORKSPACE));
}

static void capacities(void) {
    LadderRow *rows = band(17, 40, 2);
    FAILS(LADDER_ERROR_TOO_MANY_ROWS, ladder_compute(rows, 17, 1, &out.result));
    FAILS(LADDER_ERROR_TOO_MANY_COLUMNS, ladder_compute(&(LadderRow){1, 257}, 1, 1, &out.result));
    FAILS(LADDER_ERROR_OVERFLOW, ladder_compute(rows, 16, 1, &out.result));
    FAILS(LADDER_ERROR_OVERFLOW, ladder_multiplicity(rows, 17, 1, out.words, 8, WORKSPACE));
    FAILS(LADDER_ERROR_OVERFLOW, ladder_multiplicity(PAPER, 1, NULL, 0, NO_WORKSPACE));
    FAILS(LADDER_ERROR_WORKSPACE_TOO_SMALL, ladder_multiplicity(rows, 16, 1, out.words, 128, NO_WORKSPACE));
    FAILS(LADDER_ERROR_LIMIT_EXCEEDED, ladder_invariants(rows, SIZE_MAX, 1, &out.result.invariants, WORKSPACE));
    rows[9].first = 0;
    FAILS(LADDER_ERROR_COLUMN_ZERO, ladder_invariants(rows, 17, 1, &out.result.invariants, NO_WORKSPACE));
    free(rows);
}

static void bad_calls(void) {
    FAILS(LADDER_ERROR_NULL_POINTER, ladder_compute(PAPER, 1, NULL));
    FAILS(LADDER_ERROR_NULL_POINTER, ladder_invariants(PAPER, 1, NULL, NO_WORKSPACE));
    FAILS(LADDER_ERROR_NULL_POINTER, ladder_multiplicity(PAPER, 1, NULL, 4, NO_WORKSPACE));
    FAILS(LADDER_ERROR_NULL_POINTER, ladder_multiplicity(PAPER, 1, out.words, 4, NULL, 64));
    FAILS(LADDER_ERROR_NULL_POINTER, ladder_poset(PAPER, 1, &out.number, NULL, NO_WORKSPACE));
    FAILS(LADDER_ERROR_NULL_POINTER, ladder_skew_shape(PAPER, out.words, NULL, NO_WORKSPACE));
    FAILS(LADDER_ERROR_NULL_POINTER, ladder_from_skew_shape(NULL, 0, NULL, 0, out.rows, 1, NULL));
    FAILS(LADDER_ERROR_NULL_POINTER, ladder_decimal(NULL, 1, out.text, 64));
    FAILS(LADDER_ERROR_INVALID_ARGUMENT, ladder_multiplicity(PAPER, 1, out.words, SIZE_MAX / 4, NO_WORKSPACE));
    FAILS(LADDER_ERROR_INVALID_ARGUMENT, ladder_multiplicity(PAPER, 1, (void *)(workspace + 1 + (uintptr_t)workspace % 2), 1, NO_WORKSPACE));
    FAILS(LADDER_ERROR_INVALID_ARGUMENT, ladder_evaluate(PAPER, 1, 4, 0, out.words, SIZE_MAX / 2 + 2, 2, WORKSPACE));
    FAILS(LADDER_ERROR_INVALID_ARGUMENT, ladder_sizes(PAPER, 1, 0, 0, &out.sizes, NO_WORKSPACE));
    FAILS(LADDER_ERROR_INVALID_ARGUMENT, ladder_item_length(PAPER, 1, 0, &out.size, NO_WORKSPACE));
    FAILS(LADDER_ERROR_INVALID_ARGUMENT, ladder_closed_form(PAPER, 1, 0, &out.result.invariants, NO_WORKSPACE));
}

static void messages(void) {
    const char *unknown = ladder_status_message(INT32_MIN);
    int known = 0;
    for (LadderStatus status = 0; status < 100; status++) {
        const char *message = ladder_status_message(status);
        if (strcmp(message, unknown) == 0) continue;
        for (LadderStatus other = 0; other < status; other++) CHECK(strcmp(message, ladder_status_message(other)) != 0);
        known++;
    }
    CHECK(known == 27 && strstr(ladder_status_message(LADDER_ERROR_ZERO_IDEAL), "zero ideal") != NULL);
}

int main(void) {
    memset(&out, GARBAGE, sizeof out);
    bad_ladders();
    bad_objects();
    capacities();
    bad_calls();
    messages();
    return 0;
}
