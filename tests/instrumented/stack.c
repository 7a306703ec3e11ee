/* The stack that each function takes, by painting it. The bounds are those of the header, for x86-64.
 *
 * It prints each function with the most that it took. stack.sh checks that none is missing. */
#include "../c/check.h"

/* COMPUTE is what release 0.1.0 takes in this test. */
enum { PAINTED = 1 << 16, COMPUTE = 4768, PLAIN = 2048, POOL = 48 << 10, ROOM = 1 << 16 };
#define BIG (__builtin_cpu_supports("avx512f") ? 14u << 10 : 9u << 10)

static struct {
    const char *call;
    size_t most, bound;
} seen[128];
static uintptr_t painted;

static __attribute__((noinline)) void paint(void) {
    volatile unsigned char below[PAINTED];
    for (size_t i = 0; i < PAINTED; i++) below[i] = GARBAGE;
    painted = (uintptr_t)below;
}

static __attribute__((noinline)) void note(const char *call, size_t bound) {
    size_t clean = 0, i = 0;
    while (((volatile unsigned char *)painted)[clean] == GARBAGE) clean++;
    while (seen[i].call && strcmp(seen[i].call, call) != 0) i++;
    if (PAINTED - clean > seen[i].most) seen[i].most = PAINTED - clean;
    seen[i].call = call, seen[i].bound = bound;
}

static LadderStatus status;
#define TRY(bound, function, ...) (paint(), status = (LadderStatus)function(__VA_ARGS__), note(#function, bound))
#define RUN(...) (TRY(__VA_ARGS__), OK(status))

static unsigned char memory[1 << 25];
static uint32_t limbs[1 << 20], a[ROOM], b[ROOM], c[ROOM];
static char text[1 << 16];
#define WORKSPACE memory, sizeof memory

/* It ends each call after a while, since some of them would take long. */
static int32_t listen(void *reports, uint32_t done, uint32_t total) {
    (void)done, (void)total;
    return ++*(unsigned *)reports > 1000;
}

static void in_turn(void *context, LadderTask task, void *here, void *elsewhere) {
    (void)context;
    task(elsewhere);
    task(here);
}

/* Every quantity on every kind of lanes. If `is_quick`, all of them end within a moment. */
static void big_integers(LadderRow *rows, size_t count, uint32_t copies, bool is_quick) {
#define FIBER rows, count, copies
    LadderSizes sizes;
    LadderBounds bounds;
    const LadderPool pool = {64, in_turn, NULL};
    RUN(PLAIN, ladder_multiplicity_bounds, FIBER, &bounds, WORKSPACE);
    RUN(PLAIN, ladder_multiplicity_sizes, FIBER, &sizes, WORKSPACE);
    RUN(BIG, ladder_multiplicity, FIBER, limbs, (size_t)sizes.limb_count, WORKSPACE);
    TRY(BIG, ladder_multiplicity, FIBER, limbs, 1, WORKSPACE);
    for (LadderQuantity quantity = 1;; quantity++) {
#define QUESTION FIBER, quantity, rows[0].last
        TRY(PLAIN, ladder_parallel_sizes, QUESTION, 64, &sizes, WORKSPACE);
        TRY(PLAIN, ladder_sizes, QUESTION, &sizes, WORKSPACE);
        if (status == LADDER_ERROR_INVALID_ARGUMENT) break;
        if (status != LADDER_OK || sizes.limb_count * sizes.value_count > COUNT(limbs)) continue;
#define ANSWER limbs, (size_t)sizes.limb_count, (size_t)sizes.value_count
        unsigned reports;
        if (is_quick) TRY(BIG, ladder_evaluate, QUESTION, ANSWER, WORKSPACE);
        for (uint32_t lanes = 2; lanes <= 16; lanes *= 2) {
            size_t size = lanes == 2 ? (size_t)sizes.least_workspace : sizeof memory;
            reports = 0;
            TRY(BIG, ladder_evaluate_with_control, QUESTION, lanes, listen, &reports, ANSWER, memory, size);
            CHECK(status == LADDER_OK || status == LADDER_ERROR_CANCELLED || status == LADDER_ERROR_LIMIT_EXCEEDED);
        }
        reports = 0;
        TRY(POOL, ladder_evaluate_parallel, QUESTION, 0, listen, &reports, &pool, ANSWER, WORKSPACE);
    }
    free(rows);
}

static void compute(void) {
    LadderResult result;
    for (size_t count = 1; count <= LADDER_MAX_ROWS; count++) {
        for (uint32_t width = 1; width < 200; width += 1 + width / 4) {
            for (uint32_t step = 1; step <= 3; step++) {
                LadderRow *rows = band(count, width, step);
                TRY(COMPUTE, ladder_compute, rows, count, width % 3 + 1, &result);
                CHECK(status == LADDER_OK || status == LADDER_ERROR_OVERFLOW);
                free(rows);
            }
        }
    }
}

static void input(void) {
    LadderRow rows[40];
    size_t size;
    static uint8_t entries[40 * 50];
    memset(entries, 1, sizeof entries);
    paint(), (void)ladder_version(), note("ladder_version", PLAIN);
    paint(), (void)ladder_status_message(LADDER_OK), note("ladder_status_message", PLAIN);
    TRY(PLAIN, ladder_workspace_size, 40);
    RUN(PLAIN, ladder_from_generic, 40, 50, rows);
    RUN(PLAIN, ladder_validate, rows, 40, &size);
    RUN(PLAIN, ladder_normalize, rows, 40);
    RUN(PLAIN, ladder_skew_shape, rows, 40, a, b, WORKSPACE);
    RUN(PLAIN, ladder_from_skew_shape, a, 40, b, 40, rows, 40, &size);
    RUN(PLAIN, ladder_steps, rows, 40, a, b, WORKSPACE);
    RUN(PLAIN, ladder_hook_length, rows, 40, 1, 1, a, WORKSPACE);
    RUN(PLAIN, ladder_from_sparse, 9, 2, 3, rows);
    RUN(PLAIN, ladder_recognize_workspace_size, 40, 50, &size);
    RUN(PLAIN, ladder_recognize, entries, 40, 50, rows, a, b, WORKSPACE);
    RUN(PLAIN, ladder_sweep_first, 5, 9, rows);
    RUN(PLAIN, ladder_sweep_next, 5, 9, rows);
    memset(a, 0xFF, 4000);
    RUN(PLAIN, ladder_decimal_size, a, 1000, &size);
    RUN(PLAIN, ladder_decimal, a, 1000, text, sizeof text);
}

static void objects(LadderRow *rows, size_t count, uint32_t copies) {
    LadderInvariants invariants;
    bool answer;
    uint64_t number;
    int64_t rank;
    size_t size;
    RUN(PLAIN, ladder_invariants, FIBER, &invariants, WORKSPACE);
    size_t steps = (size_t)invariants.analytic_spread - 1;
    for (LadderClosedForm form = 1; form <= 4; form++) {
        TRY(PLAIN, ladder_closed_form, FIBER, form, &invariants, WORKSPACE);
    }
    RUN(PLAIN, ladder_is_gorenstein, FIBER, &answer, WORKSPACE);
    RUN(PLAIN, ladder_gorenstein_copies, rows, count, &number, WORKSPACE);
    RUN(PLAIN, ladder_poset, FIBER, &number, &rank, WORKSPACE);
    for (LadderFamily family = 1;; family++) {
        TRY(PLAIN, ladder_item_length, FIBER, family, &size, WORKSPACE);
        if (status == LADDER_ERROR_INVALID_ARGUMENT) break;
        RUN(PLAIN, ladder_first, FIBER, family, a, ROOM, WORKSPACE);
        for (int i = 0; i < 20; i++) TRY(PLAIN, ladder_next, FIBER, family, a, ROOM, WORKSPACE);
    }
    RUN(PLAIN, ladder_witness, FIBER, a, ROOM, WORKSPACE);
#define CLIQUE FIBER, a, steps
    RUN(PLAIN, ladder_clique_validate, CLIQUE, WORKSPACE);
    RUN(PLAIN, ladder_clique_sequence_index, CLIQUE, &size, WORKSPACE);
    RUN(PLAIN, ladder_clique_runs, CLIQUE, b, ROOM, WORKSPACE);
    RUN(PLAIN, ladder_clique_linear_quotient, CLIQUE, b, ROOM, WORKSPACE);
    RUN(PLAIN, ladder_clique_tuples, CLIQUE, b, ROOM, WORKSPACE);
    RUN(PLAIN, ladder_clique_from_tuples, FIBER, b, (steps + 1) * (count + 1), c, ROOM, WORKSPACE);
    RUN(PLAIN, ladder_is_element, FIBER, b, count + 1, &answer, WORKSPACE);
#define PAIR FIBER, b, b + count + 1, count + 1
    RUN(PLAIN, ladder_join, PAIR, c, ROOM, WORKSPACE);
    RUN(PLAIN, ladder_meet, PAIR, c, ROOM, WORKSPACE);
    RUN(PLAIN, ladder_are_adjacent, PAIR, &answer, WORKSPACE);
    RUN(PLAIN, ladder_clique_tableau, rows, count, a, steps, b, ROOM, WORKSPACE);
    RUN(PLAIN, ladder_clique_from_tableau, rows, count, b, steps, c, ROOM, WORKSPACE);
    free(rows);
}

static void ranks(LadderRow *rows, size_t count, uint32_t copies) {
    LadderSizes sizes;
    LadderInvariants invariants;
    OK(ladder_invariants(FIBER, &invariants, WORKSPACE));
    size_t steps = (size_t)invariants.analytic_spread - 1;
    RUN(PLAIN, ladder_rank_sizes, FIBER, &sizes, WORKSPACE);
    unsigned reports = 0;
    memset(limbs, 0x55, 4 * (size_t)sizes.limb_count);
    TRY(BIG, ladder_clique_at, FIBER, limbs, (size_t)sizes.limb_count / 2, listen, &reports, a, ROOM, WORKSPACE);
    CHECK(status == LADDER_OK || status == LADDER_ERROR_CANCELLED);
    OK(ladder_witness(FIBER, a, ROOM, WORKSPACE));
    reports = 0;
    TRY(BIG, ladder_clique_rank, CLIQUE, listen, &reports, limbs, (size_t)sizes.limb_count, WORKSPACE);
    CHECK(status == LADDER_OK || status == LADDER_ERROR_CANCELLED);
    free(rows);
}

int main(void) {
    input();
    compute();
    objects(band(5, 6, 2), 5, 1);
    objects(band(30, 20, 2), 30, 1);
    ranks(band(12, 13, 2), 12, 2);
    ranks(band(64, 70, 2), 64, 1);
    ranks(band(4, 9000, 2000), 4, 1);
    /* Between them, these take every method. */
    big_integers(band(4, 6, 2), 4, 2, true);
    big_integers(band(12, 13, 2), 12, 1, true);
    big_integers(band(24, 3, 2), 24, 3, true);
    big_integers(band(64, 70, 2), 64, 1, false);
    big_integers(band(100, 30, 3), 100, 1, false);
    big_integers(band(3, 600, 100), 3, 1, false);
    big_integers(band(6, 3000, 300), 6, 1, false);
    big_integers(band(3, 60000, 9000), 3, 50000, false);
    big_integers(band(200, 300, 1), 200, 1, false);
    big_integers(band(1, 500, 1), 1, 1u << 30, false);
    LadderRow *hook = band(100, 1, 1);
    hook[99].last = 300;
    big_integers(hook, 100, 1, false);

    bool holds = true;
    for (size_t i = 0; seen[i].call; i++) {
        printf("%s %zu of %zu\n", seen[i].call, seen[i].most, seen[i].bound);
        holds &= seen[i].most <= seen[i].bound;
    }
    fflush(stdout);
    CHECK(holds);
    return 0;
}
