/* Each stated limit from both sides. The runner caps the time and the memory. */
#include "check.h"

static void *workspace;
static const size_t SIZE = 64 << 20;
#define WORKSPACE workspace, SIZE

/* Status for a size that is `past` a limit by 0 or 1. */
#define AT(past, call) EXPECT((past) ? LADDER_ERROR_LIMIT_EXCEEDED : LADDER_OK, call)

static uint32_t *words;
enum { WORDS = (1 << 21) + 1 };

static void rows_and_cells(uint32_t past) {
    /* One column of cells, and so one tableau. */
    LadderRow *column = band(1000001, 1, 1);
    LadderInvariants invariants = {0, 0, 0, 0, 0};
    LadderBounds bounds;
    AT(past, ladder_invariants(column, 1000000 + past, 1, &invariants, WORKSPACE));
    CHECK(past || (invariants.analytic_spread == 1000001 && invariants.regularity == 0));
    AT(past, ladder_multiplicity_bounds(column, 1000000 + past, 1, &bounds, WORKSPACE));
    AT(past, ladder_from_generic(1000000 + past, 1000001 + past, column));

    words[0] = 0;
    AT(past, ladder_multiplicity(column, 1000000 + past, 2, words, 1, WORKSPACE));
    CHECK(past || words[0] == 1000001);
    /* A hook whose leg and arm are both as long as the order. */
    LadderSizes sizes;
    column[1999 + past].last += 1999 + past;
    AT(past, ladder_sizes(column, 2000 + past, 1, LADDER_QUANTITY_MULTIPLICITY, 0, &sizes, WORKSPACE));
    column[1999 + past].last -= 1999 + past;
    AT(past, ladder_multiplicity(&(LadderRow){1, 2000001 + past}, 1, 2, words, 1, WORKSPACE));
    CHECK(past || words[0] == 2000001);
    AT(past, ladder_first(column, 2000 + past, 1, LADDER_FAMILY_ELEMENTS, words, WORDS, WORKSPACE));

    LadderResult result;
    EXPECT(past ? LADDER_ERROR_TOO_MANY_ROWS : LADDER_OK, ladder_compute(column, 16 + past, 1, &result));
    EXPECT(past ? LADDER_ERROR_TOO_MANY_COLUMNS : LADDER_OK, ladder_compute(&(LadderRow){1, 256 + past}, 1, 1, &result));
    free(column);
}

static void series(uint32_t past) {
    /* A chain beside one more element has the h-vector 1, N. */
    AT(past, ladder_evaluate(&(LadderRow){1, 20001 + past}, 1, 2, LADDER_QUANTITY_H_VECTOR, 0, words, 1, 2, WORKSPACE));
    CHECK(past || (words[0] == 1 && words[1] == 20000));
    /* 1,500 rows apart from each other, with 2,000 cells. */
    LadderSizes sizes;
    LadderRow *rows = band(1500, 1, 2);
    rows[1499].last += 500 + past;
    AT(past, ladder_sizes(rows, 1500, 2, LADDER_QUANTITY_BETTI_NUMBERS, 0, &sizes, WORKSPACE));
    free(rows);

    /* H(k) = C(k + N, N) has 4,194,302 bits for N = 85,495 and k = 2^64 - 1, and 4,194,350 for the next N. */
    AT(past, ladder_sizes(&(LadderRow){1, 85496 + past}, 1, 1, LADDER_QUANTITY_HILBERT_FUNCTION, UINT64_MAX, &sizes, NULL, 0));
}

static void excited_sum(uint32_t past) {
    const LadderQuantity sum = LADDER_QUANTITY_MULTIPLICITY_BY_EXCITED_SUM;
    AT(past, ladder_evaluate(&(LadderRow){1, 4097 + past}, 1, 2, sum, 0, words, 1, 1, WORKSPACE));
    CHECK(past || words[0] == 4097);
    /* Three equal rows over mu = (m) have C(m + 2, 2) diagrams: times m that is 9,951,120 for 270,
     * and 10,061,688 for 271. */
    const LadderRow rows[] = {{1, 281}, {2, 282}, {273 + past, 283}};
    uint32_t expected[64];
    AT(past, ladder_evaluate(rows, 3, 1, sum, 0, words, 64, 1, WORKSPACE));
    OK(ladder_multiplicity(rows, 3, 1, expected, 64, WORKSPACE));
    CHECK(past || memcmp(words, expected, sizeof expected) == 0);
}

static void objects(uint32_t past) {
    AT(past, ladder_witness(&(LadderRow){1, (1 << 21) + 1 + past}, 1, 1, words, WORDS, NULL, 0));
    const LadderRow far = {(1 << 20) + 1 + past, 1 << 22};
    AT(past, ladder_first(&far, 1, 1, LADDER_FAMILY_EXCITED_DIAGRAMS, words, WORDS, NULL, 0));

    size_t size, side = 1 << 13;
    AT(past, ladder_recognize_workspace_size(1, 1000000 + past, &size));
    uint8_t *entries = garbage(side * (side + 1));
    LadderRow *rows = band(side, 0, 0);
    AT(past, ladder_recognize(entries, side, side + past, rows, words, words + side, WORKSPACE));
    CHECK(past || rows[side - 1].last == side);
    free(rows);
    free(entries);

    memset(words, 0xFF, WORDS * sizeof *words);
    words[WORDS - 1] = past;
    AT(past, ladder_decimal_size(words, WORDS, &size));
    CHECK(past || size == 20201783);
}

static int32_t stop_after_1000_reports(void *context, uint32_t done, uint32_t total) {
    return done > total || ++*(int *)context == 1000;
}

/* A thousand rows and a million cells: a square in full, and a band until it is cancelled. */
static void real_sizes(void) {
    LadderRow *square = band(1000, 1000, 1), *slanted = band(1000, 1000, 2);
    LadderSizes sizes;
    OK(ladder_multiplicity_sizes(square, 1000, 1, &sizes, WORKSPACE));
    OK(ladder_multiplicity(square, 1000, 1, words, sizes.limb_count, WORKSPACE));
    /* The hook length formula, modulo a prime that is greater than every factor. */
    const uint64_t prime = 2147483647;
    uint64_t product = 0, factorial = 1;
    for (size_t i = sizes.limb_count; i-- > 0;) product = ((product << 32) + words[i]) % prime;
    for (uint64_t cell = 0; cell < 1000000; cell++) {
        product = product * (cell / 1000 + cell % 1000 + 1) % prime;
        factorial = factorial * (cell + 1) % prime;
    }
    CHECK(product == factorial);

    int reports = 0;
    EXPECT(LADDER_ERROR_OVERFLOW, ladder_multiplicity(slanted, 1000, 1, words, 32, WORKSPACE));
    EXPECT(LADDER_ERROR_CANCELLED, ladder_evaluate_with_control(slanted, 1000, 1, LADDER_QUANTITY_MULTIPLICITY, 0, 0, stop_after_1000_reports,
                                                                &reports, words, WORDS, 1, WORKSPACE));
    CHECK(reports == 1000);
    free(slanted);
    free(square);
}

int main(void) {
    workspace = garbage(SIZE);
    words = garbage(WORDS * sizeof *words);
    for (uint32_t past = 0; past <= 1; past++) {
        rows_and_cells(past);
        series(past);
        excited_sum(past);
        objects(past);
    }
    real_sizes();
    return 0;
}
