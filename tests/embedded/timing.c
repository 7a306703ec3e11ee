/* The instructions of ladder_compute, held to three times those of the fast methods. */
#include "clock.h"

typedef struct {
    uint32_t row_count, width, step, copies;
    /* What ladder_compute took in release 0.1.0, where it used the fast methods. */
    uint32_t before;
} Band;

static const Band bands[] = {
#include "bands.inc"
};

/* The first row has `width` + 1 columns, and both ends advance by 1 to `step` in each row. */
static uint32_t count_band(const Band *band) {
    LadderRow rows[LADDER_MAX_ROWS];
    uint32_t first = 1, last = 1 + band->width, state = 1;
    for (uint32_t i = 0; i < band->row_count; i++) {
        rows[i].first = first, rows[i].last = last;
        first += random_below(&state, band->step) + 1;
        last += random_below(&state, band->step) + 1;
        if (last < first) last = first;
    }
    return count_instructions(rows, band->row_count, band->copies);
}

int main(void) {
    static const LadderRow paper[] = {{1, 5}, {3, 6}, {4, 9}};
    static const LadderRow slowest[] = {{1, 221},   {206, 221}, {208, 222}, {210, 223}, {211, 227}, {212, 227}, {213, 228}, {213, 229},
                                        {215, 229}, {216, 229}, {217, 230}, {218, 231}, {219, 233}, {220, 233}, {221, 240}, {222, 246}};
    uint32_t worst_percent = 0;
    start_clock();
    for (const Band *band = bands; band != bands + sizeof bands / sizeof *bands; band++) {
        uint32_t count = count_band(band), percent = (uint32_t)(100 * (uint64_t)count / band->before);
        print_number("rows ", band->row_count, ", ");
        print_number("width ", band->width, ", ");
        print_number("step ", band->step, ", ");
        print_number("copies ", band->copies, ": ");
        print_number("", count, " instructions, ");
        print_number("", percent, "% of release 0.1.0\n");
        CHECK(count <= 3 * band->before);
        if (percent > worst_percent) worst_percent = percent;
    }
    report("worst_percent", worst_percent);
    report("paper", count_instructions(paper, 3, 1));

    /* The slowest input that slowest.c has found. If it gets slower, docs/firmware.md is out of date. */
    uint32_t count = count_instructions(slowest, LADDER_MAX_ROWS, 204);
    report("slowest", count);
    CHECK(count <= 11000000);
    return 0;
}
