# For each Rust target: the prefix of its GNU tools, the C flags, the board's files and the emulator.

TARGETS := thumbv6m-none-eabi thumbv7em-none-eabihf riscv32imac-unknown-none-elf

tools.thumbv6m-none-eabi := arm-none-eabi-
flags.thumbv6m-none-eabi := -mcpu=cortex-m0 -mthumb
board.thumbv6m-none-eabi := cortex-m
qemu.thumbv6m-none-eabi := qemu-system-arm -M microbit -semihosting

tools.thumbv7em-none-eabihf := arm-none-eabi-
flags.thumbv7em-none-eabihf := -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16
board.thumbv7em-none-eabihf := cortex-m
qemu.thumbv7em-none-eabihf := qemu-system-arm -M mps2-an386 -semihosting

tools.riscv32imac-unknown-none-elf := riscv64-unknown-elf-
flags.riscv32imac-unknown-none-elf := -march=rv32imac -mabi=ilp32
board.riscv32imac-unknown-none-elf := riscv
qemu.riscv32imac-unknown-none-elf := qemu-system-riscv32 -M virt -bios none
