/* The equations, the Hilbert polynomial and the sweep, on cases that are known by hand. */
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

int main(void) {
    the_pluecker_relation();
    the_polynomial_of_a_quadric();
    the_three_ladders_with_two_rows_and_three_columns();
    return 0;
}
