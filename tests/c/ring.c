/* The equations, the ideal, the Hilbert polynomial, ranks and the sweep, on cases that are known by hand. */
#include "check.h"

static const LadderRow grassmannian[] = {{1, 4}, {1, 4}};

/* T14 T23 - T13 T24 + T12 T34. */
static void the_pluecker_relation(void) {
    uint32_t item[13];
    size_t length;
    OK(ladder_item_length(grassmannian, 2, 1, LADDER_FAMILY_EQUATION_TERMS, &length, NULL, 0));
    CHECK(length == COUNT(item));
    OK(ladder_first(grassmannian, 2, 1, LADDER_FAMILY_EQUATION_TERMS, item, length, NULL, 0));
    STARTS_WITH(item, 1, 4, 1, 2, 3, 1, 1, 4, 1, 2, 3, 1, 0);
    OK(ladder_next(grassmannian, 2, 1, LADDER_FAMILY_EQUATION_TERMS, item, length, NULL, 0));
    STARTS_WITH(item, 1, 4, 1, 2, 3, 1, 1, 3, 1, 2, 4, 1, 1);
    OK(ladder_next(grassmannian, 2, 1, LADDER_FAMILY_EQUATION_TERMS, item, length, NULL, 0));
    EXPECT(LADDER_END, ladder_next(grassmannian, 2, 1, LADDER_FAMILY_EQUATION_TERMS, item, length, NULL, 0));
    STARTS_WITH(item, 1, 4, 1, 2, 3, 1, 1, 2, 1, 3, 4, 1, 0);
    item[12] = 1;
    EXPECT(LADDER_ERROR_INVALID_ITEM, ladder_next(grassmannian, 2, 1, LADDER_FAMILY_EQUATION_TERMS, item, length, NULL, 0));
}

/* A quadric in six variables has 4! P = 2 (k + 1)(k + 2)^2 (k + 3). */
static void the_polynomial_of_a_quadric(void) {
    LadderSizes sizes;
    OK(ladder_sizes(grassmannian, 2, 1, LADDER_QUANTITY_HILBERT_POLYNOMIAL, 0, &sizes, NULL, 0));
    uint32_t coefficients[5];
    CHECK(sizes.value_count == COUNT(coefficients));
    void *workspace = garbage((size_t)sizes.least_workspace);
    OK(ladder_evaluate(grassmannian, 2, 1, LADDER_QUANTITY_HILBERT_POLYNOMIAL, 0, coefficients, 1, 5, workspace,
                       (size_t)sizes.least_workspace));
    STARTS_WITH(coefficients, 24, 56, 46, 16, 2);
    free(workspace);
    EXPECT(LADDER_ERROR_LIMIT_EXCEEDED,
           ladder_sizes(grassmannian, 2, 5000, LADDER_QUANTITY_HILBERT_POLYNOMIAL, 0, &sizes, NULL, 0));
}

static void the_three_ladders_with_two_rows_and_three_columns(void) {
    LadderRow rows[2];
    OK(ladder_sweep_first(2, 3, rows));
    STARTS_WITH(rows, 1, 1, 2, 3);
    OK(ladder_sweep_next(2, 3, rows));
    STARTS_WITH(rows, 1, 2, 2, 3);
    OK(ladder_sweep_next(2, 3, rows));
    EXPECT(LADDER_END, ladder_sweep_next(2, 3, rows));
    EXPECT(LADDER_ERROR_INVALID_ITEM, ladder_sweep_next(2, 4, rows));
    EXPECT(LADDER_ERROR_ZERO_IDEAL, ladder_sweep_first(2, 1, rows));
    EXPECT(LADDER_ERROR_NO_ROWS, ladder_sweep_next(0, 3, rows));
    EXPECT(LADDER_ERROR_LIMIT_EXCEEDED, ladder_sweep_first(LADDER_LIMIT_ROWS + 1, UINT32_MAX, rows));
    EXPECT(LADDER_ERROR_NULL_POINTER, ladder_sweep_first(2, 3, NULL));
    STARTS_WITH(rows, 1, 2, 3, 3);
}

/* The entry x14 is dropped by normalizing, but the equations of the generic 2 x 4 matrix have it. */
static void the_linear_equations_have_the_rows_as_given(void) {
    uint32_t item[11];
    unsigned equations = 0, with_x14 = 0;
    LadderStatus status = ladder_first(grassmannian, 2, 1, LADDER_FAMILY_LINEAR_TERMS, item, COUNT(item), NULL, 0);
    STARTS_WITH(item, 1, 3, 1, 2, 2, 1, 3, 1, 2, 2, 0);
    for (; status == LADDER_OK; status = ladder_next(grassmannian, 2, 1, LADDER_FAMILY_LINEAR_TERMS, item, 11, NULL, 0)) {
        equations += memcmp(item, item + 5, 5 * sizeof *item) == 0;
        with_x14 += item[8] == 1 && item[9] == 4;
    }
    EXPECT(LADDER_END, status);
    /* Each row is repeated on each of the four triples of columns, and three triples have column 4. */
    CHECK(equations == 8 && with_x14 == 3);
}

static void the_eagon_northcott_complex(void) {
    uint32_t betti[3], height, dimension;
    unsigned char workspace[256];
    OK(ladder_evaluate(grassmannian, 2, 1, LADDER_QUANTITY_IDEAL_BETTI_NUMBERS, 0, betti, 1, 3, workspace, sizeof workspace));
    STARTS_WITH(betti, 6, 8, 3);
    OK(ladder_evaluate(grassmannian, 2, 1, LADDER_QUANTITY_HEIGHT, 0, &height, 1, 1, NULL, 0));
    OK(ladder_evaluate(grassmannian, 2, 1, LADDER_QUANTITY_PROJECTIVE_DIMENSION, 0, &dimension, 1, 1, NULL, 0));
    CHECK(height == 3 && dimension == 3);
}

static int32_t stop(void *context, uint32_t done, uint32_t total) { return context == NULL && done <= total; }

static void a_clique_by_its_rank(void) {
    const LadderRow paper[] = {{1, 5}, {3, 6}, {4, 9}};
    LadderSizes sizes;
    OK(ladder_rank_sizes(paper, 3, 2, &sizes, NULL, 0));
    size_t size = (size_t)sizes.least_workspace;
    void *workspace = garbage(size);
    uint32_t changes[13], rank[2] = {24453, 0}, found[2];
    OK(ladder_clique_at(paper, 3, 2, rank, 2, NULL, NULL, changes, 13, workspace, size));
    rank[0] = 48906;
    EXPECT(LADDER_ERROR_INVALID_RANK, ladder_clique_at(paper, 3, 2, rank, 2, NULL, NULL, changes, 13, workspace, size));
    EXPECT(LADDER_ERROR_CANCELLED, ladder_clique_at(paper, 3, 2, NULL, 0, stop, NULL, changes, 13, workspace, size));
    STARTS_WITH(changes, 3, 2, 3, 2, 4, 1, 1, 3, 3, 1, 2, 3, 1);
    OK(ladder_clique_rank(paper, 3, 2, changes, 13, NULL, NULL, found, 2, workspace, size));
    EXPECT(LADDER_ERROR_INVALID_CLIQUE, ladder_clique_rank(paper, 3, 2, changes, 12, NULL, NULL, found, 2, workspace, size));
    EXPECT(LADDER_ERROR_OVERFLOW, ladder_clique_rank(paper, 3, 2, changes, 13, NULL, NULL, found, 0, workspace, size));
    STARTS_WITH(found, 24453, 0);
    free(workspace);
}

int main(void) {
    the_linear_equations_have_the_rows_as_given();
    the_eagon_northcott_complex();
    a_clique_by_its_rank();
    the_pluecker_relation();
    the_polynomial_of_a_quadric();
    the_three_ladders_with_two_rows_and_three_columns();
    return 0;
}
