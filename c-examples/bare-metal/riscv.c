/* QEMU's RISC-V board `virt`. */
#include <stdint.h>

#include "board.h"

#define UART (*(volatile char *)0x10000000)
#define FINISHER (*(volatile uint32_t *)0x100000)

void board_print(const char *text) {
    while (*text != '\0') UART = *text++;
}

void board_exit(int status) {
    for (;;) FINISHER = status == 0 ? 0x5555 : 0x13333;
}

__attribute__((aligned(4), used)) static void fault(void) {
    board_print("fault\n");
    board_exit(1);
}

__attribute__((section(".boot"), naked)) void reset(void) {
    __asm__(".option push\n.option arch, +zicsr\n"
            "la sp, stack_top\n"
            "la t0, fault\n"
            "csrw mtvec, t0\n"
            "tail board_start\n"
            ".option pop");
}
