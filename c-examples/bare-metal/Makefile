# make run [TARGET=...] builds the firmware and boots it. In a copy, set LADDER to libladder's folder.

LADDER ?= ../..
TARGET ?= thumbv6m-none-eabi
include boards.mk

BOARD := $(board.$(TARGET))
ARCHIVE := $(LADDER)/build/$(TARGET)/libladder.a
FIRMWARE := $(LADDER)/build/$(TARGET)/example.elf

$(FIRMWARE): main.c start.c $(BOARD).c $(BOARD).ld sections.ld board.h $(ARCHIVE)
	$(tools.$(TARGET))gcc $(flags.$(TARGET)) -std=c99 -Os -Wall -Wextra -Werror -pedantic -ffreestanding -nostdlib \
	    -I$(LADDER)/include -T $(BOARD).ld -Wl,--gc-sections $(filter %.c,$^) $(ARCHIVE) -lgcc -o $@

$(ARCHIVE):
	$(MAKE) -C $(LADDER) TARGET=$(TARGET)

.PHONY: run
run: $(FIRMWARE)
	$(qemu.$(TARGET)) -nographic -kernel $<
