/* Every size query, at exactly the size it returns and just below, on memory full of garbage. Several
 * threads run all of it at once. */
#include <pthread.h>

#include "check.h"

typedef struct {
    const LadderRow *rows;
    size_t count;
    uint32_t copies;
    void *workspace; /* Exactly ladder_workspace_size. */
    size_t size;
} Case;
#define FIBER(c) (c).rows, (c).count, (c).copies
#define WORKSPACE(c) (c).workspace, (c).size

/* `call` writes `length` elements to `out`, given their `capacity`. */
#define EXACTLY(type, length, call)                         \
    do {                                                    \
        size_t capacity = (length);                         \
        type *out = garbage(capacity * sizeof(type));       \
        if (capacity > 0) {                                 \
            capacity--;                                     \
            EXPECT(LADDER_ERROR_BUFFER_TOO_SMALL, call);    \
            capacity++;                                     \
            CHECK(is_untouched(out, capacity * sizeof(type))); \
        }                                                   \
        OK(call);                                           \
        free(out);                                          \
    } while (0)

/* Evaluates in a workspace that ends where its allocation does, and starts at `offset`. */
static LadderStatus evaluate(Case c, LadderQuantity quantity, LadderSizes sizes, uint32_t *limbs, size_t size, size_t offset) {
    unsigned char *memory = garbage(offset + size);
    LadderStatus status =
        quantity == LADDER_QUANTITY_MULTIPLICITY
            ? ladder_multiplicity(FIBER(c), limbs, (size_t)sizes.limb_count, memory + offset, size)
            : ladder_evaluate(FIBER(c), quantity, 9, limbs, (size_t)sizes.limb_count, (size_t)sizes.value_count, memory + offset, size);
    CHECK(is_untouched(memory, offset));
    free(memory);
    return status;
}

static void quantity_sizes(Case c, LadderQuantity quantity) {
    LadderSizes sizes;
    OK(quantity == LADDER_QUANTITY_MULTIPLICITY ? ladder_multiplicity_sizes(FIBER(c), &sizes, WORKSPACE(c))
                                                : ladder_sizes(FIBER(c), quantity, 9, &sizes, WORKSPACE(c)));
    size_t bytes = (size_t)sizes.value_count * (size_t)sizes.limb_count * sizeof(uint32_t);
    uint32_t *fastest = garbage(bytes), *least = garbage(bytes);
    if ((size_t)sizes.least_workspace > 0) {
        EXPECT(LADDER_ERROR_WORKSPACE_TOO_SMALL, evaluate(c, quantity, sizes, least, (size_t)sizes.least_workspace - 1, 8));
        CHECK(is_untouched(least, bytes));
    }
    OK(evaluate(c, quantity, sizes, fastest, (size_t)sizes.fastest_workspace, 3));
    for (size_t offset = 1; offset <= 8; offset++) {
        OK(evaluate(c, quantity, sizes, least, (size_t)sizes.least_workspace, offset));
        CHECK(memcmp(least, fastest, bytes) == 0);
    }
    void *workspace = garbage((size_t)sizes.fastest_workspace);
    EXPECT(LADDER_ERROR_BUFFER_TOO_SMALL, ladder_evaluate(FIBER(c), quantity, 9, least, (size_t)sizes.limb_count, (size_t)sizes.value_count - 1,
                                                          workspace, (size_t)sizes.fastest_workspace));
    size_t text_size;
    OK(ladder_decimal_size(least, (size_t)sizes.limb_count, &text_size));
    CHECK(text_size <= 10 * (size_t)sizes.limb_count + 2);
    EXACTLY(char, text_size, ladder_decimal(least, (size_t)sizes.limb_count, out, capacity));
    free(workspace);
    free(least);
    free(fastest);
}

static void object_sizes(Case c) {
    size_t length, index, width = c.count + 1;
    for (LadderFamily family = LADDER_FAMILY_ELEMENTS; family <= LADDER_FAMILY_LINEAR_TERMS; family++) {
        OK(ladder_item_length(FIBER(c), family, &length, WORKSPACE(c)));
        EXACTLY(uint32_t, length, ladder_first(FIBER(c), family, out, capacity, WORKSPACE(c)));
    }
    OK(ladder_item_length(FIBER(c), LADDER_FAMILY_CLIQUES, &length, WORKSPACE(c)));
    uint32_t *changes = garbage(length * sizeof *changes), *tuples = garbage((length + 1) * width * sizeof *tuples);
    OK(ladder_witness(FIBER(c), changes, length, WORKSPACE(c)));
    OK(ladder_clique_sequence_index(FIBER(c), changes, length, &index, WORKSPACE(c)));
    OK(ladder_clique_tuples(FIBER(c), changes, length, tuples, (length + 1) * width, WORKSPACE(c)));
    EXACTLY(uint32_t, length, ladder_witness(FIBER(c), out, capacity, WORKSPACE(c)));
    EXACTLY(uint32_t, index, ladder_clique_runs(FIBER(c), changes, length, out, capacity, WORKSPACE(c)));
    EXACTLY(uint32_t, length - index, ladder_clique_linear_quotient(FIBER(c), changes, length, out, capacity, WORKSPACE(c)));
    EXACTLY(uint32_t, (length + 1) * width, ladder_clique_tuples(FIBER(c), changes, length, out, capacity, WORKSPACE(c)));
    EXACTLY(uint32_t, length, ladder_clique_from_tuples(FIBER(c), tuples, (length + 1) * width, out, capacity, WORKSPACE(c)));
    EXACTLY(uint32_t, width, ladder_join(FIBER(c), tuples, tuples + width, width, out, capacity, WORKSPACE(c)));
    EXACTLY(uint32_t, width, ladder_meet(FIBER(c), tuples, tuples + width, width, out, capacity, WORKSPACE(c)));
    if (c.copies == 1) {
        EXACTLY(uint32_t, length, ladder_clique_tableau(c.rows, c.count, changes, length, out, capacity, WORKSPACE(c)));
        OK(ladder_clique_tableau(c.rows, c.count, changes, length, tuples, length, WORKSPACE(c)));
        EXACTLY(uint32_t, length, ladder_clique_from_tableau(c.rows, c.count, tuples, length, out, capacity, WORKSPACE(c)));
    }
    free(tuples);
    free(changes);
}

static void input_sizes(Case c) {
    LadderInvariants invariants;
    CHECK((c.size == 0) == (c.count <= LADDER_MAX_ROWS));
    if (c.size > 0) EXPECT(LADDER_ERROR_WORKSPACE_TOO_SMALL, ladder_invariants(FIBER(c), &invariants, c.workspace, c.size - 1));
    size_t columns = c.rows[c.count - 1].last, size, count;
    uint32_t *lambda = garbage(4 * c.count), *mu = garbage(4 * c.count), *epsilons = garbage(4 * (c.count - 1));
    OK(ladder_steps(c.rows, c.count, lambda, epsilons, WORKSPACE(c)));
    OK(ladder_skew_shape(c.rows, c.count, lambda, mu, WORKSPACE(c)));
    EXACTLY(LadderRow, c.count, ladder_from_skew_shape(lambda, c.count, mu, c.count, out, capacity, &count));

    OK(ladder_recognize_workspace_size(c.count, columns, &size));
    uint8_t *entries = garbage(c.count * columns), *workspace = garbage(size);
    uint32_t *column_order = garbage(4 * columns);
    LadderRow *rows = garbage(c.count * sizeof *rows);
    for (size_t i = 0; i < c.count * columns; i++) {
        LadderRow row = c.rows[c.count - 1 - i / columns];
        entries[i] = row.first <= i % columns + 1 && i % columns < row.last;
    }
    EXPECT(LADDER_ERROR_WORKSPACE_TOO_SMALL, ladder_recognize(entries, c.count, columns, rows, mu, column_order, workspace, size - 1));
    OK(ladder_recognize(entries, c.count, columns, rows, mu, column_order, workspace, size));
    void *all[] = {lambda, mu, epsilons, entries, workspace, column_order, rows};
    for (size_t i = 0; i < COUNT(all); i++) free(all[i]);
}

static void *run(void *unused) {
    /* Rows, width and step: small, straight, banded, tall, in pieces, and past LADDER_MAX_ROWS. */
    const uint32_t shapes[][3] = {{2, 3, 2}, {6, 9, 1}, {5, 14, 3}, {18, 2, 1}, {7, 3, 4}, {17, 3, 2}, {20, 5, 1}};
    for (size_t i = 0; i < 2 * COUNT(shapes); i++) {
        const uint32_t *shape = shapes[i / 2];
        LadderRow *rows = band(shape[0], shape[1], shape[2]);
        size_t size = ladder_workspace_size(shape[0]);
        Case c = {rows, shape[0], i % 2 == 0 ? 1 : 3, garbage(size), size};
        for (LadderQuantity quantity = LADDER_QUANTITY_MULTIPLICITY; quantity <= LADDER_QUANTITY_EXCITED_DIAGRAMS; quantity++) {
            bool many_diagrams = shape[2] == 2 || shape[2] == 3;
            if (quantity != LADDER_QUANTITY_MULTIPLICITY_BY_EXCITED_SUM || !many_diagrams || i < 2) quantity_sizes(c, quantity);
        }
        object_sizes(c);
        input_sizes(c);
        free(c.workspace);
        free(rows);
    }
    return unused;
}

int main(void) {
    pthread_t threads[4];
    for (size_t i = 0; i < COUNT(threads); i++) CHECK(pthread_create(&threads[i], NULL, run, NULL) == 0);
    for (size_t i = 0; i < COUNT(threads); i++) CHECK(pthread_join(threads[i], NULL) == 0);
    return 0;
}
