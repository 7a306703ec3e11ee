/* A program for x86-64 Linux that has no C library. It exits with 0 if the paper's example comes out right. */
#include "ladder.h"

__attribute__((force_align_arg_pointer, noreturn)) void _start(void) {
    enum { SYSTEM_CALL_EXIT = 60 };
    const LadderRow rows[] = {{1, 5}, {3, 6}, {4, 9}};
    LadderResult result;
    bool is_right = ladder_compute(rows, 3, 2, &result) == LADDER_OK && result.multiplicity.limbs[0] == 48906;
    __asm__ volatile("syscall" : : "a"(SYSTEM_CALL_EXIT), "D"(is_right ? 0 : 1));
    __builtin_unreachable();
}
