/* The clique functions and ladder_recognize, on the paper's ladder. */
#include "check.h"

static const LadderRow paper[] = {{1, 5}, {3, 6}, {4, 9}};
static uint32_t changes[13], found[56], back[13];

static bool equal(const uint32_t *a, const uint32_t *b, size_t count) {
    while (count > 0 && a[count - 1] == b[count - 1]) count--;
    return count == 0;
}

#define STARTS_WITH(array, ...)                              \
    do {                                                     \
        static const uint32_t expected[] = {__VA_ARGS__};    \
        CHECK(equal(array, expected, sizeof expected / 4)); \
    } while (0)

/* Example 4.4: the clique A for two copies. */
static void check_the_witness(void) {
    size_t index = 0;
    CHECK(ladder_witness(paper, 3, 2, changes, 13, NULL, 0) == LADDER_OK);
    STARTS_WITH(changes, 1, 3, 4, 2, 3, 1, 2, 3, 1, 2, 3, 1, 3);
    CHECK(ladder_clique_validate(paper, 3, 2, changes, 13, NULL, 0) == LADDER_OK);
    CHECK(ladder_clique_validate(paper, 3, 2, changes, 12, NULL, 0) == LADDER_ERROR_INVALID_CLIQUE);
    CHECK(ladder_clique_sequence_index(paper, 3, 2, changes, 13, &index, NULL, 0) == LADDER_OK && index == 5);
    CHECK(ladder_clique_runs(paper, 3, 2, changes, 13, found, 5, NULL, 0) == LADDER_OK);
    STARTS_WITH(found, 3, 2, 3, 3, 2);
    CHECK(ladder_clique_linear_quotient(paper, 3, 2, changes, 13, found, 8, NULL, 0) == LADDER_OK);
    STARTS_WITH(found, 2, 3, 5, 7, 8, 10, 11, 13);

    CHECK(ladder_clique_tuples(paper, 3, 2, changes, 13, found, 56, NULL, 0) == LADDER_OK);
    CHECK(ladder_clique_from_tuples(paper, 3, 2, found, 56, back, 13, NULL, 0) == LADDER_OK && equal(back, changes, 13));
    /* Each tuple becomes the digits of one number, as the paper prints it. */
    for (size_t i = 0; i < 14; i++) found[i] = 1000 * found[4 * i] + 100 * found[4 * i + 1] + 10 * found[4 * i + 2] + found[4 * i + 3];
    STARTS_WITH(found, 1341, 2341, 2351, 2352, 2452, 2462, 3462, 3562, 3572, 4572, 4672, 4682, 5682, 5692);
}

/* Example 5.6: the tableau of the clique A for one copy. */
static void check_the_tableau(void) {
    CHECK(ladder_witness(paper, 3, 1, changes, 12, NULL, 0) == LADDER_OK);
    CHECK(ladder_clique_tableau(paper, 3, changes, 12, found, 12, NULL, 0) == LADDER_OK);
    STARTS_WITH(found, 2, 4, 7, 10, 12, 3, 6, 9, 1, 5, 8, 11);
    CHECK(ladder_clique_from_tableau(paper, 3, found, 12, back, 12, NULL, 0) == LADDER_OK);
    STARTS_WITH(back, 1, 3, 2, 3, 1, 2, 3, 1, 2, 3, 1, 3);
    found[0] = found[1];
    CHECK(ladder_clique_from_tableau(paper, 3, found, 12, back, 12, NULL, 0) == LADDER_ERROR_INVALID_TABLEAU);
}

static void check_recognition(void) {
    /* The paper's matrix, with its rows in the order 2, 3, 1 and its columns in the order 4, 9, 1, 6, 3, 7, 2, 5, 8. */
    static const uint8_t shuffled[3][9] = {{1, 0, 0, 1, 1, 0, 0, 1, 0}, {1, 1, 0, 1, 0, 1, 0, 1, 1}, {1, 0, 1, 0, 1, 0, 1, 1, 0}};
    static const uint8_t cycle[] = {1, 1, 0, 0, 1, 1, 1, 0, 1};
    LadderRow rows[3];
    LadderResult result;
    uint32_t row_order[3], column_order[9];
    size_t size = 0;
    CHECK(ladder_recognize_workspace_size(3, 9, &size) == LADDER_OK && size < sizeof workspace);
    CHECK(ladder_recognize((const uint8_t *)shuffled, 3, 9, rows, row_order, column_order, workspace + 1, size) == LADDER_OK);
    for (uint32_t i = 0; i < 3; i++) {
        for (uint32_t j = 1; j <= 9; j++) CHECK(shuffled[row_order[i]][column_order[j - 1]] == (rows[i].first <= j && j <= rows[i].last));
    }
    CHECK(ladder_compute(rows, 3, 1, &result) == LADDER_OK && result.multiplicity.limbs[0] == 3762);
    CHECK(ladder_recognize(cycle, 3, 3, rows, row_order, column_order, workspace, sizeof workspace) == LADDER_ERROR_NOT_A_LADDER_PATTERN);
}

int main(void) {
    check_the_witness();
    check_the_tableau();
    check_recognition();
    return 0;
}
