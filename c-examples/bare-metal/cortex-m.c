/* Any Cortex-M under a debugger or QEMU. Output and exit use semihosting. */
#include <stdint.h>

#include "board.h"

enum { WRITE_STRING = 0x04, EXIT = 0x18, EXIT_SUCCEEDED = 0x20026, EXIT_FAILED = 0x20023 };

static void semihost(uint32_t operation, uintptr_t argument) {
    register uint32_t r0 __asm__("r0") = operation;
    register uintptr_t r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

void board_print(const char *text) { semihost(WRITE_STRING, (uintptr_t)text); }

void board_exit(int status) {
    for (;;) semihost(EXIT, status == 0 ? EXIT_SUCCEEDED : EXIT_FAILED);
}

static void fault(void) {
    board_print("fault\n");
    board_exit(1);
}

void reset(void) {
#ifdef __ARM_FP
    /* The floating-point unit is off after a reset. */
    *(volatile uint32_t *)0xE000ED88 |= 0xFu << 20;
    __asm__ volatile("dsb; isb" ::: "memory");
#endif
    board_start();
}

extern uint32_t stack_top[];

__attribute__((section(".boot"), used)) static const struct {
    uint32_t *stack;
    void (*reset)(void), (*nmi)(void), (*hard_fault)(void);
} vectors = {stack_top, reset, fault, fault};
