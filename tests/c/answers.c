/* Every function once, on the paper's examples. */
#include "check.h"

static const LadderRow paper[] = {{1, 5}, {3, 6}, {4, 9}};
#define PAPER paper, 3
#define NO_WORKSPACE NULL, 0

static void input(void) {
    LadderRow rows[3] = {{1, 4}, {1, 4}, {1, 4}};
    uint32_t a[3], b[3];
    size_t count;
    OK(ladder_validate(rows, 3, NULL));
    OK(ladder_normalize(rows, 3));
    STARTS_WITH(rows, 1, 2, 2, 3, 3, 4);
    OK(ladder_from_generic(2, 5, rows));
    STARTS_WITH(rows, 1, 4, 2, 5);
    OK(ladder_from_sparse(7, 2, 3, rows));
    STARTS_WITH(rows, 1, 5, 3, 7);
    OK(ladder_from_skew_shape(NULL, 0, NULL, 0, rows, 1, &count));
    CHECK(count == 1 && rows[0].first == 1 && rows[0].last == 1);
    OK(ladder_from_skew_shape((uint32_t[]){6, 4, 4}, 3, (uint32_t[]){1, 1}, 2, rows, 3, &count));
    CHECK(count == 3 && memcmp(rows, paper, sizeof paper) == 0);
    OK(ladder_skew_shape(PAPER, a, b, NO_WORKSPACE));
    STARTS_WITH(a, 6, 4, 4);
    STARTS_WITH(b, 1, 1, 0);
    OK(ladder_steps(PAPER, a, b, NO_WORKSPACE));
    STARTS_WITH(a, 4, 3, 5);
    STARTS_WITH(b, 2, 1, 0);
    OK(ladder_hook_length(PAPER, 1, 2, a, NO_WORKSPACE));
    CHECK(a[0] == 7);

    const uint8_t entries[] = {1, 0, 1, 1, 1, 0};
    unsigned char workspace[200];
    OK(ladder_recognize(entries, 2, 3, rows, a, b, workspace, sizeof workspace));
    STARTS_WITH(rows, 1, 2, 2, 3);
    CHECK(b[1] == 0 && entries[3 * a[0] + b[0]] == 1 && entries[3 * a[1] + b[2]] == 1);
}

static void invariants(void) {
    const LadderInvariants expected = {14, 8, 8, 5, -6};
    LadderResult result;
    char text[LADDER_UINT_DECIMAL_SIZE];
    memset(&result, GARBAGE, sizeof result);
    OK(ladder_compute(PAPER, 2, &result));
    CHECK(memcmp(&result, &(LadderResult){expected, {{48906}}}, sizeof result) == 0);
    OK(ladder_decimal(result.multiplicity.limbs, LADDER_UINT_LIMBS, text, 6));
    CHECK(strcmp(text, "48906") == 0);
    memset(&result, 0xFF, sizeof result);
    OK(ladder_decimal(result.multiplicity.limbs, LADDER_UINT_LIMBS, text, sizeof text));
    CHECK(strlen(text) == 309 && strncmp(text, "17976931348623159", 17) == 0);
    OK(ladder_invariants(PAPER, 2, &result.invariants, NO_WORKSPACE));
    CHECK(memcmp(&result.invariants, &expected, sizeof expected) == 0);

    LadderBounds bounds;
    OK(ladder_multiplicity_bounds(PAPER, 2, &bounds, NO_WORKSPACE));
    CHECK(14 < bounds.lower && bounds.lower < 15.57 && 15.58 < bounds.upper && bounds.upper < 19);

    /* Each form, with a ladder that meets its hypothesis. The paper's ladder meets none. */
    const struct {
        LadderClosedForm form;
        LadderRow rows[3];
        size_t count;
        uint64_t sequence_index;
    } forms[] = {
        {LADDER_FORM_WIDE_STEPS, {{1, 5}, {3, 6}, {5, 9}}, 3, 4}, {LADDER_FORM_UNIT_STEPS, {{1, 4}, {2, 6}, {3, 7}}, 3, 5},
        {LADDER_FORM_GENERIC, {{1, 7}, {1, 7}, {1, 7}}, 3, 6},    {LADDER_FORM_SPARSE, {{1, 5}, {3, 7}}, 2, 4},
        {LADDER_FORM_BLOCKS, {{1, 5}, {4, 6}, {5, 9}}, 3, 4},
    };
    for (size_t i = 0; i < COUNT(forms); i++) {
        OK(ladder_closed_form(forms[i].rows, forms[i].count, 1, forms[i].form, &result.invariants, NO_WORKSPACE));
        CHECK(result.invariants.sequence_index == forms[i].sequence_index);
        EXPECT(LADDER_ERROR_HYPOTHESIS_FAILS, ladder_closed_form(PAPER, 1, forms[i].form, &result.invariants, NO_WORKSPACE));
    }

    const LadderRow grassmannian[] = {{1, 4}, {1, 4}};
    bool answer;
    uint64_t copies[3];
    OK(ladder_gorenstein_copies(PAPER, &copies[0], NO_WORKSPACE));
    OK(ladder_gorenstein_copies(&(LadderRow){1, 1}, 1, &copies[1], NO_WORKSPACE));
    OK(ladder_gorenstein_copies(grassmannian, 2, &copies[2], NO_WORKSPACE));
    CHECK(copies[0] == LADDER_GORENSTEIN_NEVER && copies[1] == LADDER_GORENSTEIN_ALWAYS && copies[2] == 4);
    for (uint32_t r = 1; r <= 5; r++) {
        OK(ladder_is_gorenstein(grassmannian, 2, r, &answer, NO_WORKSPACE));
        CHECK(answer == (r == 1 || r == 4));
    }
}

static int32_t count_and_stop(void *context, uint32_t done, uint32_t total) {
    CHECK(done <= total);
    return --*(int *)context == 0;
}

static void quantities(void) {
    /* H(2) is the 1711 products of two generators, less the 611 equations. */
    const uint32_t expected[][2] = {
        {LADDER_QUANTITY_MULTIPLICITY, 3762},  {LADDER_QUANTITY_MULTIPLICITY_BY_EXCITED_SUM, 3762},
        {LADDER_QUANTITY_HILBERT_FUNCTION, 1100}, {LADDER_QUANTITY_GENERATORS, 58},
        {LADDER_QUANTITY_CODIMENSION, 45},     {LADDER_QUANTITY_EQUATIONS, 611},
        {LADDER_QUANTITY_BETTI_NUMBERS, 3762}, {LADDER_QUANTITY_EXCITED_DIAGRAMS, 3},
    };
    uint32_t limbs[16];
    unsigned char workspace[4096];
    for (size_t i = 0; i < COUNT(expected); i++) {
        OK(ladder_evaluate(PAPER, 1, expected[i][0], 2, limbs, 1, 8, workspace, sizeof workspace));
        CHECK(limbs[0] == expected[i][1]);
    }
    OK(ladder_evaluate(PAPER, 1, LADDER_QUANTITY_H_VECTOR, 0, limbs, 2, 8, workspace, sizeof workspace));
    STARTS_WITH(limbs, 1, 0, 45, 0, 424, 0, 1271, 0, 1390, 0, 557, 0, 72, 0, 2, 0);
    for (int allowed = 2; allowed > 0; allowed--) {
        int left = allowed;
        EXPECT(allowed == 1 ? LADDER_ERROR_CANCELLED : LADDER_OK,
               ladder_evaluate_with_control(PAPER, 1, LADDER_QUANTITY_GENERATORS, 0, 1, count_and_stop, &left, limbs, 1, 1,
                                            workspace, sizeof workspace));
        CHECK(left == allowed - 1);
    }
}

static void listings(void) {
    /* The shape has 12 cells, with 9 neighbours side by side and 6 one above the other. */
    const uint32_t expected[][3] = {
        {LADDER_FAMILY_ELEMENTS, 4, 58}, {LADDER_FAMILY_RELATIONS, 16, 611}, {LADDER_FAMILY_JOIN_IRREDUCIBLES, 4, 12},
        {LADDER_FAMILY_COVERS, 8, 15},   {LADDER_FAMILY_CLIQUES, 12, 3762},  {LADDER_FAMILY_EXCITED_DIAGRAMS, 4, 3},
    };
    for (size_t i = 0; i < COUNT(expected); i++) {
        uint32_t family = expected[i][0], item[16], count = 0;
        size_t length;
        OK(ladder_item_length(PAPER, 1, family, &length, NO_WORKSPACE));
        LadderStatus status = ladder_first(PAPER, 1, family, item, length, NO_WORKSPACE);
        for (; status == LADDER_OK; count++) status = ladder_next(PAPER, 1, family, item, length, NO_WORKSPACE);
        CHECK(status == LADDER_END && length == expected[i][1] && count == expected[i][2]);
    }
}

static void objects(void) {
    const uint32_t a[] = {1, 4, 5, 2}, b[] = {2, 3, 7, 1};
    uint32_t out[56], changes[13];
    bool answer;
    OK(ladder_is_element(PAPER, 2, a, 4, &answer, NO_WORKSPACE));
    CHECK(answer);
    OK(ladder_is_element(PAPER, 1, a, 4, &answer, NO_WORKSPACE));
    CHECK(!answer);
    OK(ladder_meet(PAPER, 2, a, b, 4, out, 4, NO_WORKSPACE));
    STARTS_WITH(out, 1, 3, 5, 1);
    OK(ladder_join(PAPER, 2, a, b, 4, out, 4, NO_WORKSPACE));
    STARTS_WITH(out, 2, 4, 7, 2);
    OK(ladder_are_adjacent(PAPER, 2, a, out, 4, &answer, NO_WORKSPACE));
    CHECK(answer);
    uint64_t size;
    int64_t rank;
    OK(ladder_poset(PAPER, 2, &size, &rank, NO_WORKSPACE));
    CHECK(size == 13 && rank == 4);

    size_t index;
    OK(ladder_witness(PAPER, 2, changes, 13, NO_WORKSPACE));
    STARTS_WITH(changes, 1, 3, 4, 2, 3, 1, 2, 3, 1, 2, 3, 1, 3);
    OK(ladder_clique_validate(PAPER, 2, changes, 13, NO_WORKSPACE));
    OK(ladder_clique_sequence_index(PAPER, 2, changes, 13, &index, NO_WORKSPACE));
    CHECK(index == 5);
    OK(ladder_clique_runs(PAPER, 2, changes, 13, out, 5, NO_WORKSPACE));
    STARTS_WITH(out, 3, 2, 3, 3, 2);
    OK(ladder_clique_linear_quotient(PAPER, 2, changes, 13, out, 8, NO_WORKSPACE));
    STARTS_WITH(out, 2, 3, 5, 7, 8, 10, 11, 13);
    OK(ladder_clique_tuples(PAPER, 2, changes, 13, out, 56, NO_WORKSPACE));
    STARTS_WITH(out, 1, 3, 4, 1, 2, 3, 4, 1, 2, 3, 5, 1);
    uint32_t back[13];
    OK(ladder_clique_from_tuples(PAPER, 2, out, 56, back, 13, NO_WORKSPACE));
    CHECK(memcmp(back, changes, sizeof back) == 0);

    const uint32_t tableau[] = {2, 4, 7, 10, 12, 3, 6, 9, 1, 5, 8, 11};
    OK(ladder_clique_from_tableau(PAPER, tableau, 12, changes, 12, NO_WORKSPACE));
    STARTS_WITH(changes, 1, 3, 2, 3, 1, 2, 3, 1, 2, 3, 1, 3);
    OK(ladder_clique_tableau(PAPER, changes, 12, out, 12, NO_WORKSPACE));
    CHECK(memcmp(out, tableau, sizeof tableau) == 0);
}

int main(void) {
    CHECK(ladder_version() == LADDER_VERSION_NUMBER);
    input();
    invariants();
    quantities();
    listings();
    objects();
    return 0;
}
