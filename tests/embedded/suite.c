/* The calls that take a workspace, on every vector; then listings, the callback and errors. */
#include "check.h"

extern uint32_t stack_top[];
static uint32_t limbs[560];
/* The sum of the least workspaces, and the number of values of the Hilbert function. */
static uint32_t workspaces, degrees;

/* Evaluates in the least workspace, at an odd address, into `limb_count` limbs for each value. */
static size_t evaluate(const Vector *vector, LadderQuantity quantity, size_t limb_count) {
    LadderSizes sizes;
    CHECK(ladder_sizes(vector->rows, vector->row_count, vector->copies, quantity, vector->degree, &sizes, workspace, sizeof workspace) == LADDER_OK);
    size_t value_count = (size_t)sizes.value_count, least = (size_t)sizes.least_workspace;
    CHECK((quantity == LADDER_QUANTITY_HILBERT_FUNCTION || sizes.limb_count >= limb_count) &&
          value_count * limb_count <= sizeof limbs / sizeof *limbs && least < sizeof workspace);
    CHECK(least == 0 || ladder_evaluate(vector->rows, vector->row_count, vector->copies, quantity, vector->degree, limbs, limb_count, value_count,
                                        workspace + 1, least - 1) == LADDER_ERROR_WORKSPACE_TOO_SMALL);
    CHECK(ladder_evaluate(vector->rows, vector->row_count, vector->copies, quantity, vector->degree, limbs, limb_count, value_count,
                          workspace + 1, least) == LADDER_OK);
    workspaces += (uint32_t)least;
    return value_count;
}

static void check_vector(const Vector *vector) {
    const LadderRow *rows = vector->rows;
    size_t row_count = vector->row_count, limb_count = (vector->bits + 31) / 32;
    LadderInvariants invariants;
    CHECK(ladder_invariants(rows, row_count, vector->copies, &invariants, workspace, ladder_workspace_size(row_count)) == LADDER_OK);
    check_invariants(vector, &invariants);

    LadderBounds bounds;
    CHECK(ladder_multiplicity_bounds(rows, row_count, vector->copies, &bounds, workspace, sizeof workspace) == LADDER_OK);
    CHECK(bounds.lower < vector->bits && vector->bits - 1 <= bounds.upper);

    evaluate(vector, LADDER_QUANTITY_MULTIPLICITY, limb_count);
    CHECK(*skip_number(vector->multiplicity, limbs, limb_count) == '\0');
    CHECK(ladder_multiplicity(rows, row_count, vector->copies, limbs, limb_count - 1, workspace, sizeof workspace) == LADDER_ERROR_OVERFLOW);

    if (vector->degree != 0) {
        /* A decimal digit has less than 10/3 bits. */
        size_t digits = 0;
        while (vector->hilbert_function[digits] != '\0') digits++;
        size_t width = digits * 10 / 96 + 1;
        evaluate(vector, LADDER_QUANTITY_HILBERT_FUNCTION, width);
        CHECK(*skip_number(vector->hilbert_function, limbs, width) == '\0');
        degrees++;
    }

    const char *text = vector->h_vector;
    if (*text == '\0') return;
    size_t length = evaluate(vector, LADDER_QUANTITY_H_VECTOR, limb_count);
    for (size_t k = 0; k < length; k++) {
        text = skip_number(text, limbs + k * limb_count, limb_count);
        CHECK(*text++ == ' ');
    }
    CHECK(*text == '\0');
}

static const LadderRow paper[] = {{1, 5}, {3, 6}, {4, 9}};

static uint32_t count_items(LadderFamily family) {
    uint32_t count = 0;
    LadderStatus status = ladder_first(paper, 3, 1, family, limbs, 16, NULL, 0);
    for (; status == LADDER_OK; count++) status = ladder_next(paper, 3, 1, family, limbs, 16, NULL, 0);
    CHECK(status == LADDER_END);
    return count;
}

static void check_the_paper(void) {
    CHECK(count_items(LADDER_FAMILY_ELEMENTS) == 58 && count_items(LADDER_FAMILY_RELATIONS) == 611);
    CHECK(count_items(LADDER_FAMILY_CLIQUES) == 3762 && count_items(LADDER_FAMILY_EXCITED_DIAGRAMS) == 3);
    static const Vector vector = {paper, 3, 1, 13, 5, 12, "3762", "1 45 424 1271 1390 557 72 2 ", 1, "58"};
    check_vector(&vector);
    evaluate(&vector, LADDER_QUANTITY_MULTIPLICITY_BY_EXCITED_SUM, 1);
    CHECK(limbs[0] == 3762);
}

/* What the progress callback has heard, and on which call it cancels. */
typedef struct {
    uint32_t calls, done, cancelling_call;
} Listener;

static int32_t listen(void *context, uint32_t done, uint32_t total) {
    Listener *listener = context;
    CHECK(listener->done <= done && done <= total);
    listener->done = done;
    return ++listener->calls == listener->cancelling_call;
}

static LadderStatus evaluate_with(Listener *listener, const Vector *vector, size_t limb_count) {
    return ladder_evaluate_with_control(vector->rows, vector->row_count, vector->copies, LADDER_QUANTITY_MULTIPLICITY, 0, 0, listen,
                                        listener, limbs, limb_count, 1, workspace, sizeof workspace);
}

/* The last vector has the longest computation. */
static void check_the_callback(void) {
    const Vector *vector = &vectors[vector_count - 1];
    size_t limb_count = (vector->bits + 31) / 32;
    static Listener patient, impatient = {.cancelling_call = 2};
    limbs[0] = 12345;
    CHECK(evaluate_with(&impatient, vector, limb_count) == LADDER_ERROR_CANCELLED && impatient.calls == 2 && limbs[0] == 12345);
    CHECK(evaluate_with(&patient, vector, limb_count) == LADDER_OK && patient.calls > 2 && patient.done > 0);
    CHECK(*skip_number(vector->multiplicity, limbs, limb_count) == '\0');
}

static void check_errors(void) {
    static const struct {
        LadderRow rows[2];
        LadderStatus status;
    } cases[] = {
        {{{0, 2}, {2, 3}}, LADDER_ERROR_COLUMN_ZERO},  {{{1, 2}, {4, 3}}, LADDER_ERROR_REVERSED_ROW},
        {{{2, 3}, {1, 4}}, LADDER_ERROR_NOT_A_LADDER}, {{{1, 1}, {1, 1}}, LADDER_ERROR_ZERO_IDEAL},
        {{{1, 2}, {2, 257}}, LADDER_ERROR_TOO_MANY_COLUMNS},
    };
    static const LadderRow widest[] = {{1, UINT32_MAX}, {1, UINT32_MAX}};
    LadderResult result;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) CHECK(ladder_compute(cases[i].rows, 2, 1, &result) == cases[i].status);
    CHECK(ladder_compute(paper, 0, 1, &result) == LADDER_ERROR_NO_ROWS);
    CHECK(ladder_compute(paper, 3, 0, &result) == LADDER_ERROR_ZERO_COPIES);
    CHECK(ladder_compute(paper, 3, 1, NULL) == LADDER_ERROR_NULL_POINTER);
    CHECK(ladder_status_message(LADDER_ERROR_OVERFLOW)[0] == 'o');
    CHECK(ladder_multiplicity(widest, 2, 1, limbs, 1, NULL, 0) == LADDER_ERROR_LIMIT_EXCEEDED);
    /* Sizes past 32 bits. */
    CHECK(ladder_invariants(widest, 2, UINT32_MAX, &result.invariants, NULL, 0) == LADDER_OK);
    CHECK(result.invariants.analytic_spread == 3 * (uint64_t)UINT32_MAX - 4);
    CHECK(ladder_first(widest, 2, 1, LADDER_FAMILY_CLIQUES, limbs, 16, NULL, 0) == LADDER_ERROR_LIMIT_EXCEEDED);
}

int main(void) {
    CHECK(sizeof(LadderResult) == 168 && sizeof(LadderSizes) == 32 && sizeof(LadderBounds) == 16);
    paint_stack();
    for (size_t i = 0; i < vector_count; i++) check_vector(&vectors[i]);
    check_the_paper();
    check_the_callback();
    check_errors();
    CHECK(degrees >= 50);
    report("workspaces", workspaces);
    report("vectors", (uint32_t)vector_count);
    report("stack", stack_used(stack_top));
    return 0;
}
