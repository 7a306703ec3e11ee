/* The longest gap between two progress reports, in a unit that the library's meter does not know.
 *
 * The library is compiled to call a hook in every basic block. Its calls to memset, memcpy and memmove
 * come here too, and count one block for each 16 bytes. */
#include "../c/check.h"

/* A report is due every 65,536 multiplications, and one of those takes about 5 blocks, and at most 15. */
static const uint64_t LONGEST_GAP = 24 * 65536;

static uint64_t blocks, all_blocks, longest, reports, reports_allowed;

void __sanitizer_cov_trace_pc(void) { blocks++; }

#define COUNTED(name, Source)                                  \
    void *__real_##name(void *to, Source from, size_t size);   \
    void *__wrap_##name(void *to, Source from, size_t size) {  \
        blocks += size / 16;                                   \
        return __real_##name(to, from, size);                  \
    }
COUNTED(memset, int)
COUNTED(memcpy, const void *)
COUNTED(memmove, const void *)

static void end_gap(void) {
    if (blocks > longest) longest = blocks;
    all_blocks += blocks, blocks = 0;
}

static int32_t listen(void *context, uint32_t done, uint32_t total) {
    (void)context, (void)done, (void)total;
    end_gap();
    return ++reports > reports_allowed;
}

/* Runs to the end, or for `allowed` reports: on one lane in the least workspace, and on the widest lanes. */
static bool keeps_pace(const char *name, LadderRow *rows, size_t count, uint32_t copies, LadderQuantity quantity,
                       uint64_t degree, uint64_t allowed) {
    static unsigned char for_rows[1 << 15];
    LadderSizes sizes;
    OK(ladder_sizes(rows, count, copies, quantity, degree, &sizes, for_rows, sizeof for_rows));
    size_t limb_count = (size_t)sizes.limb_count, value_count = (size_t)sizes.value_count;
    uint32_t *limbs = calloc(limb_count * value_count, sizeof *limbs);
    void *workspace = malloc((size_t)sizes.fastest_workspace);
    longest = 0, reports_allowed = allowed;
    for (int is_least = 0; is_least <= 1; is_least++) {
        blocks = reports = 0;
        LadderStatus status = ladder_evaluate_with_control(
            rows, count, copies, quantity, degree, 0, listen, NULL, limbs, limb_count, value_count, workspace,
            (size_t)(is_least ? sizes.least_workspace : sizes.fastest_workspace));
        end_gap();
        CHECK(reports > 1 && (status == LADDER_OK || (status == LADDER_ERROR_CANCELLED && reports > allowed)));
    }
    printf("%10llu blocks: %s\n", (unsigned long long)longest, name);
    free(rows), free(limbs), free(workspace);
    /* A count of 0 would mean that the hook is not called. */
    return longest > 65536 && longest <= LONGEST_GAP;
}

/* A lawful pool with no threads. Bit i of the context says which task goes first in call i, modulo 64. */
static void in_turn(void *order, LadderTask task, void *here, void *elsewhere) {
    uint64_t *bits = order, is_backwards = *bits & 1;
    *bits = *bits >> 1 | is_backwards << 63;
    task(is_backwards ? elsewhere : here);
    task(is_backwards ? here : elsewhere);
}

/* Under such a pool, a silence lasts at most 64 intervals more, and that after cancelling is no longer. */
static bool keeps_pace_in_turn(LadderRow *rows, size_t count, LadderQuantity quantity, uint32_t workers, uint64_t order) {
    static unsigned char for_rows[1 << 15];
    LadderSizes sizes;
    OK(ladder_parallel_sizes(rows, count, 1, quantity, 0, workers, &sizes, for_rows, sizeof for_rows));
    size_t limb_count = (size_t)sizes.limb_count, value_count = (size_t)sizes.value_count;
    uint32_t *limbs = calloc(limb_count * value_count, sizeof *limbs);
    void *workspace = malloc((size_t)sizes.fastest_workspace);
    const LadderPool pool = {workers, in_turn, &order};
    longest = blocks = all_blocks = reports = 0, reports_allowed = 3000;
    EXPECT(LADDER_ERROR_CANCELLED,
           ladder_evaluate_parallel(rows, count, 1, quantity, 0, 0, listen, NULL, &pool, limbs, limb_count, value_count,
                                    workspace, (size_t)sizes.fastest_workspace));
    end_gap();
    printf("%10llu blocks, %.1f%% of the part that ran: %u workers in turn\n", (unsigned long long)longest,
           100.0 * (double)longest / (double)all_blocks, (unsigned)workers);
    free(rows), free(limbs), free(workspace);
    return longest <= 65 * LONGEST_GAP && longest < all_blocks / 20;
}

/* Rows [i + 1, i + 20], with a last one that is very long. */
static LadderRow *hook(void) {
    LadderRow *rows = band(16, 19, 1);
    rows[15].last = 1998848;
    return rows;
}

/* Two steps a row, and rows so long that only every few hundredth factorial is kept. */
static LadderRow *wide(size_t count) { return band(count, (uint32_t)(1900000 / count), 2); }

int main(void) {
    const LadderQuantity e = LADDER_QUANTITY_MULTIPLICITY, function = LADDER_QUANTITY_HILBERT_FUNCTION;
    const LadderQuantity h = LADDER_QUANTITY_H_VECTOR, excited = LADDER_QUANTITY_EXCITED_DIAGRAMS;
    bool holds = true;
    /* This one is cancelled before its 170 MB are copied out, which can have no reports. */
    holds &= keeps_pace("the h-vector of one row, with 2^32 - 1 copies", band(1, 8000, 1), 1, UINT32_MAX, h, 0, 700);
    holds &= keeps_pace("the excited count of 2,000 rows", band(2000, 999, 2), 2000, 1, excited, 0, 600);
    holds &= keeps_pace("H(20) of a hook", hook(), 16, 1, function, 20, 400);
    holds &= keeps_pace("H(20) of a wide band", wide(16), 16, 1, function, 20, 400);
    holds &= keeps_pace("H(1) of 2,000 rows", band(2000, 999, 2), 2000, 1, function, 1, 600);
    holds &= keeps_pace("H(10^6) of a generic matrix", band(300, 300, 1), 300, 1000, function, 1000000, 400);
    holds &= keeps_pace("the multiplicity of a wide band", wide(12), 12, 1, e, 0, 2000);
    holds &= keeps_pace("the multiplicity of 2,000 rows", band(2000, 999, 2), 2000, 1, e, 0, 2000);
    holds &= keeps_pace("the multiplicity of 100 rows", band(100, 108, 2), 100, 1, e, 0, 2000);
    holds &= keeps_pace("the multiplicity of a generic matrix", band(200, 300, 1), 200, UINT32_MAX, e, 0, 3000);
    holds &= keeps_pace("the h-vector of a band", band(16, 17, 2), 16, 3, h, 0, 2000);
    holds &= keeps_pace("the Betti numbers of one row", band(1, 900, 1), 1, 900, LADDER_QUANTITY_BETTI_NUMBERS, 0, 2000);
    holds &= keeps_pace("the polynomial of a band", band(8, 60, 2), 8, 3, LADDER_QUANTITY_HILBERT_POLYNOMIAL, 0, 2000);
    holds &= keeps_pace("the sum over excited diagrams", band(5, 12, 3), 5, 2, LADDER_QUANTITY_MULTIPLICITY_BY_EXCITED_SUM, 0, 500);
    holds &= keeps_pace("H(10^5) of three long rows", band(3, 100000, 20000), 3, 9000, function, 100000, 4000);
    holds &= keeps_pace("H(3000) of 12 long rows", band(12, 2000, 90), 12, 1, function, 3000, 2000);
    holds &= keeps_pace("H(10^5) of two long rows", band(2, 100000, 20000), 2, 1, function, 100000, 4000);
    holds &= keeps_pace("the multiplicity of four long rows", band(4, 100000, 20000), 4, 1, e, 0, 4000);
    holds &= keeps_pace("the excited count of a zigzag", band(1000, 2, 2), 1000, 1, excited, 0, 200);
    const uint64_t orders[] = {0, UINT64_MAX, 0x9E3779B97F4A7C15};
    for (size_t i = 0; i < COUNT(orders); i++) {
        holds &= keeps_pace_in_turn(band(40, 43, 2), 40, h, 64, orders[i]);
        holds &= keeps_pace_in_turn(band(300, 325, 2), 300, e, 2 + (uint32_t)i, orders[i]);
    }
    CHECK(holds);
    return 0;
}
