/* Prints the invariants of a ladder of any size.
 *
 *     cc -Iinclude c-examples/invariants.c build/libladder.a -o invariants
 *     ./invariants                       the paper's example, with two copies
 *     ./invariants -r 3 1,7 2,9 '[5,12]' any ladder: one first,last for each row
 */
#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ladder.h"

static void fail(const char *cause, const char *detail) {
    fprintf(stderr, "error: %s%s\n", cause, detail);
    exit(EXIT_FAILURE);
}

static void check(LadderStatus status) {
    if (status != LADDER_OK) fail(ladder_status_message(status), "");
}

static void *allocate(size_t size) {
    void *memory = malloc(size > 0 ? size : 1);
    if (memory == NULL) fail("out of memory", "");
    return memory;
}

/* Reads a number that fits 32 bits, and returns the text after it, or NULL. */
static const char *read_number(const char *text, uint32_t *number) {
    char *end;
    if (!isdigit((unsigned char)*text)) return NULL;
    unsigned long long value = strtoull(text, &end, 10);
    *number = (uint32_t)value;
    return value <= UINT32_MAX ? end : NULL;
}

static LadderRow read_row(const char *text) {
    LadderRow row = {0, 0};
    int bracket = *text == '[';
    const char *rest = read_number(text + bracket, &row.first);
    rest = rest != NULL && *rest == ',' ? read_number(rest + 1, &row.last) : NULL;
    if (rest == NULL || strcmp(rest, bracket ? "]" : "") != 0) fail("expected a row such as 3,6, but got ", text);
    return row;
}

static void print_multiplicity(const LadderRow *rows, size_t row_count, uint32_t copies, LadderSizes sizes) {
    size_t limb_count = (size_t)sizes.limb_count, workspace_size = (size_t)sizes.fastest_workspace, text_size;
    uint32_t *limbs = allocate(limb_count * sizeof *limbs);
    void *workspace = allocate(workspace_size);
    check(ladder_multiplicity(rows, row_count, copies, limbs, limb_count, workspace, workspace_size));

    check(ladder_decimal_size(limbs, limb_count, &text_size));
    char *text = allocate(text_size);
    check(ladder_decimal(limbs, limb_count, text, text_size));
    printf("multiplicity      %s\n", text);
    free(text);
    free(workspace);
    free(limbs);
}

static void print_all(const LadderRow *rows, size_t row_count, uint32_t copies) {
    size_t bad_row = row_count;
    LadderStatus status = ladder_validate(rows, row_count, &bad_row);
    if (bad_row < row_count) fprintf(stderr, "row %zu: ", bad_row + 1);
    check(status);

    size_t workspace_size = ladder_workspace_size(row_count);
    void *workspace = allocate(workspace_size);
    LadderInvariants invariants;
    check(ladder_invariants(rows, row_count, copies, &invariants, workspace, workspace_size));
    printf("analytic spread   %" PRIu64 "\n", invariants.analytic_spread);
    printf("regularity        %" PRIu64 "\n", invariants.regularity);
    printf("reduction number  %" PRIu64 "\n", invariants.reduction_number);
    printf("a-invariant       %" PRId64 "\n", invariants.a_invariant);

    LadderSizes sizes;
    check(ladder_multiplicity_sizes(rows, row_count, copies, &sizes, workspace, workspace_size));
    free(workspace);
    print_multiplicity(rows, row_count, copies, sizes);
}

int main(int argc, char **argv) {
    if (argc == 1) {
        const LadderRow paper[] = {{1, 5}, {3, 6}, {4, 9}};
        puts("[1,5] [3,6] [4,9] with 2 copies");
        print_all(paper, 3, 2);
        return EXIT_SUCCESS;
    }

    LadderRow *rows = allocate((size_t)argc * sizeof *rows);
    size_t row_count = 0;
    uint32_t copies = 1;
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "-r") == 0) {
            const char *rest = ++i < argc ? read_number(argv[i], &copies) : NULL;
            if (rest == NULL || *rest != '\0') fail("-r needs a number of copies", "");
        } else {
            rows[row_count++] = read_row(argv[i]);
        }
    }
    print_all(rows, row_count, copies);
    free(rows);
    return EXIT_SUCCESS;
}
