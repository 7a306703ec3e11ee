/* Checks the vectors on standard input. After their count, each is: the number of rows, the rows, the
   copies, the analytic spread, the multiplicity, and the length and the entries of the h-vector. */
#include "check.h"

static LadderRow rows[256];
static size_t row_count;
static uint32_t copies;
static char scratch[4096], expected[65536], found[65536];

static uint32_t read_number(void) {
    unsigned long number;
    CHECK(scanf("%lu", &number) == 1);
    return (uint32_t)number;
}

static void check_decimal(const uint32_t *limbs, size_t limb_count) {
    OK(ladder_decimal(limbs, limb_count, found, sizeof found));
    CHECK(strcmp(found, expected) == 0);
}

/* Compares a quantity with the next numbers of the input, the last of which stays in `expected`. */
static void check_quantity(LadderQuantity quantity, size_t value_count) {
    LadderSizes sizes;
    OK(ladder_sizes(rows, row_count, copies, quantity, 0, &sizes, scratch, sizeof scratch));
    CHECK(sizes.value_count == value_count);
    size_t limb_count = (size_t)sizes.limb_count, size = (size_t)sizes.fastest_workspace;
    uint32_t *limbs = garbage(value_count * limb_count * sizeof *limbs);
    void *workspace = garbage(size);
    OK(ladder_evaluate(rows, row_count, copies, quantity, 0, limbs, limb_count, value_count, workspace, size));
    for (size_t i = 0; i < value_count; i++) {
        CHECK(scanf("%65535s", expected) == 1);
        check_decimal(limbs + i * limb_count, limb_count);
    }
    free(workspace);
    free(limbs);
}

static void check_vector(void) {
    row_count = read_number();
    CHECK(0 < row_count && row_count <= COUNT(rows));
    for (size_t i = 0; i < row_count; i++) {
        rows[i].first = read_number();
        rows[i].last = read_number();
    }
    copies = read_number();

    LadderInvariants invariants;
    OK(ladder_invariants(rows, row_count, copies, &invariants, scratch, sizeof scratch));
    CHECK(invariants.analytic_spread == read_number());

    check_quantity(LADDER_QUANTITY_MULTIPLICITY, 1);
    /* A number of 308 digits fits 1024 bits. */
    if (row_count <= LADDER_MAX_ROWS && rows[row_count - 1].last <= LADDER_MAX_COLUMNS && strlen(expected) <= 308) {
        LadderResult result;
        OK(ladder_compute(rows, row_count, copies, &result));
        check_decimal(result.multiplicity.limbs, LADDER_UINT_LIMBS);
    }

    size_t length = read_number();
    if (length == 0) return;
    CHECK(invariants.regularity == length - 1);
    check_quantity(LADDER_QUANTITY_H_VECTOR, length);
}

int main(void) {
    uint32_t count = read_number();
    for (uint32_t i = 0; i < count; i++) check_vector();
    printf("%lu vectors agree.\n", (unsigned long)count);
    return 0;
}
