#include "check.h"

const Vector vectors[] = {
#include "vectors.inc"
};
const size_t vector_count = sizeof vectors / sizeof *vectors;

char workspace[WORKSPACE_SIZE];

void print_number(const char *before, uint32_t value, const char *after) {
    char text[11], *start = text + sizeof text;
    *--start = '\0';
    do *--start = (char)('0' + value % 10);
    while ((value /= 10) != 0);
    board_print(before);
    board_print(start);
    board_print(after);
}

void report(const char *name, uint32_t value) {
    board_print(name);
    print_number(" ", value, "\n");
}

void fail(const char *condition, uint32_t line) {
    board_print(condition);
    report(" fails in line", line);
    board_exit(1);
}

const char *skip_number(const char *text, const uint32_t *limbs, size_t limb_count) {
    CHECK(ladder_decimal(limbs, limb_count, workspace, sizeof workspace) == LADDER_OK);
    for (const char *digit = workspace; *digit != '\0'; digit++) CHECK(*digit == *text++);
    return text;
}

void check_invariants(const Vector *vector, const LadderInvariants *found) {
    CHECK(found->analytic_spread == vector->analytic_spread && found->sequence_index == vector->sequence_index);
    CHECK(found->regularity == vector->analytic_spread - 1 - vector->sequence_index);
    CHECK(found->reduction_number == found->regularity);
    CHECK(found->a_invariant == -1 - (int64_t)vector->sequence_index);
}

extern uint32_t bss_end[];
static const uint32_t PAINT = 0xC0DEFACE;

void paint_stack(void) {
    uintptr_t below_this_frame = (uintptr_t)__builtin_frame_address(0) - 64;
    for (volatile uint32_t *word = bss_end; (uintptr_t)word < below_this_frame; word++) *word = PAINT;
}

uint32_t stack_used(const void *top) {
    const volatile uint32_t *word = bss_end;
    CHECK(*word == PAINT);
    while (*word == PAINT) word++;
    return (uint32_t)((uintptr_t)top - (uintptr_t)word);
}
