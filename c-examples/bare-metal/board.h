/* What the firmware needs from its board. cortex-m.c and riscv.c provide it for QEMU's boards. */
#ifndef BOARD_H
#define BOARD_H

/* The firmware. Its result goes to board_exit. */
int main(void);

void board_print(const char *text);

/* Stops the emulator: 0 is success. A fault, and so a trap in the library, stops it with a failure. */
__attribute__((noreturn)) void board_exit(int status);

/* Sets up static memory and runs main. The board's reset code ends here. */
__attribute__((noreturn)) void board_start(void);

#endif
