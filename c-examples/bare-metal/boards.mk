# For each Rust target that has an emulated board: the prefix of its GNU tools, the C flags, the
# board's files and the emulator.

TARGETS := thumbv6m-none-eabi thumbv7m-none-eabi thumbv7em-none-eabihf riscv32imac-unknown-none-elf

tools.thumbv6m-none-eabi := arm-none-eabi-
flags.thumbv6m-none-eabi := -mcpu=cortex-m0 -mthumb
board.thumbv6m-none-eabi := cortex-m
qemu.thumbv6m-none-eabi := qemu-system-arm -M microbit -semihosting

tools.thumbv7m-none-eabi := arm-none-eabi-
flags.thumbv7m-none-eabi := -mcpu=cortex-m3 -mthumb
board.thumbv7m-none-eabi := cortex-m
qemu.thumbv7m-none-eabi := qemu-system-arm -M mps2-an385 -semihosting

tools.thumbv7em-none-eabihf := arm-none-eabi-
flags.thumbv7em-none-eabihf := -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16
board.thumbv7em-none-eabihf := cortex-m
qemu.thumbv7em-none-eabihf := qemu-system-arm -M mps2-an386 -semihosting

tools.riscv32imac-unknown-none-elf := riscv64-unknown-elf-
flags.riscv32imac-unknown-none-elf := -march=rv32imac -mabi=ilp32
board.riscv32imac-unknown-none-elf := riscv
qemu.riscv32imac-unknown-none-elf := qemu-system-riscv32 -M virt -bios none

# These targets link, but have no emulator here.

LINKED_TARGETS := thumbv7em-none-eabi thumbv8m.main-none-eabihf riscv32imc-unknown-none-elf

tools.thumbv7em-none-eabi := arm-none-eabi-
flags.thumbv7em-none-eabi := -mcpu=cortex-m4 -mthumb -mfloat-abi=soft
board.thumbv7em-none-eabi := cortex-m

tools.thumbv8m.main-none-eabihf := arm-none-eabi-
flags.thumbv8m.main-none-eabihf := -mcpu=cortex-m33 -mthumb -mfloat-abi=hard -mfpu=fpv5-sp-d16
board.thumbv8m.main-none-eabihf := cortex-m

tools.riscv32imc-unknown-none-elf := riscv64-unknown-elf-
flags.riscv32imc-unknown-none-elf := -march=rv32imc -mabi=ilp32
board.riscv32imc-unknown-none-elf := riscv
