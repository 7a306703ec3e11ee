# make run [TARGET=...] builds the firmware and boots it. In a copy, set LADDER to libladder's folder.

LADDER ?= ../..
include boards.mk

# Many shells export TARGET for other tools. One that names no board here is ignored.
ifneq ($(origin TARGET),command line)
override TARGET := $(firstword $(filter $(TARGETS) $(LINKED_TARGETS),$(TARGET)) thumbv6m-none-eabi)
endif
BOARD := $(or $(board.$(TARGET)),$(error Describe your board for $(TARGET) in boards.mk))
ifneq ($(origin CC),command line)
CC := $(tools.$(TARGET))gcc
endif
ARCHIVE := $(LADDER)/build/$(TARGET)/libladder.a
FIRMWARE := $(LADDER)/build/$(TARGET)/example.elf

$(FIRMWARE): main.c start.c $(BOARD).c $(BOARD).ld sections.ld board.h $(ARCHIVE)
	$(CC) $(flags.$(TARGET)) -std=c99 -Os -Wall -Wextra -Werror -pedantic -ffreestanding -nostdlib \
	    -I$(LADDER)/include -T $(BOARD).ld -Wl,--gc-sections $(filter %.c,$^) $(ARCHIVE) -lgcc -o $@

$(ARCHIVE):
	$(MAKE) -C $(LADDER) TARGET=$(TARGET)

.PHONY: run
run: $(FIRMWARE)
	$(or $(qemu.$(TARGET)),$(error boards.mk names no emulator for $(TARGET))) -nographic -kernel $<
