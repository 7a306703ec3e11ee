# The rules that build and test the archive for bare-metal targets.

include c-examples/bare-metal/boards.mk

TESTED_TARGETS := $(TARGETS) $(LINKED_TARGETS)
# The target on which the budgets are held.
SMALLEST_TARGET := thumbv6m-none-eabi
FIRMWARE_TRIPLES := thumb%-none-eabi thumb%-none-eabihf riscv32%-unknown-none-elf
FIRMWARE_TARGETS := $(sort $(TESTED_TARGETS) $(filter $(FIRMWARE_TRIPLES),$(TARGET)))

ifneq ($(filter-out $(FIRMWARE_TARGETS),$(BARE_METAL)),)
$(error A bare-metal TARGET must match one of: $(subst %,*,$(FIRMWARE_TRIPLES)))
endif

# The functions below take a triple. The compiler only joins objects, so its flags need only select
# the linker's format.
gnu_prefix = $(if $(filter thumb%,$1),arm-none-eabi-,riscv64-unknown-elf-)
firmware_flags = $(or $(flags.$1),$(if $(filter thumb%,$1),-mthumb,-march=rv32i -mabi=ilp32))
# The value of the variable $2, if the command line sets it along with this TARGET.
named_tool = $(if $(and $(filter $1,$(TARGET)),$(findstring command line,$(origin $2))),$($2))
firmware_cc = $(or $(call named_tool,$1,CC),$(call gnu_prefix,$1)gcc)
# The variable $2 if it is named, and otherwise the program $3 that comes with the compiler.
firmware_tool = $(or $(call named_tool,$1,$2),$$($(call firmware_cc,$1) -print-prog-name=$3))
firmware_need = $(call gnu_prefix,$1)gcc:gcc-$(patsubst %-,%,$(call gnu_prefix,$1))

# Left alone, crypto-bigint takes 64-bit limbs on Armv7 if Rust's unstable features are on, as they are
# when `core` is built from source. The width is pinned so that everyone builds the tested archive.
# Bare-metal C libraries have no note on the stack, and the linker warns about a mixture.
$(FIRMWARE_TARGETS:%=build/%/libladder.a): build/%/libladder.a: $(SOURCES) scripts/seal.sh scripts/firmware.mk
	$(if $(call named_tool,$*,CC),,scripts/require.sh $(call firmware_need,$*))
	RUSTFLAGS='$(strip $(RUSTFLAGS) --cfg cpubits="32")' CARGO='$(CARGO)' scripts/cross-cargo.sh $*
	LINK='$(call firmware_cc,$*) $(call firmware_flags,$*)' AR="$(call firmware_tool,$*,AR,ar)" \
	    OBJCOPY="$(call firmware_tool,$*,OBJCOPY,objcopy) -R .note.GNU-stack" \
	    scripts/seal.sh $(CARGO_TARGET_DIR)/$*/firmware/libladder.a $@

build/vectors.inc: $(shell find tests/reference tests/data -type f)
	mkdir -p build
	$(CARGO) run --locked --profile test -p ladder-reference --example firmware_vectors > $@

LINK_TESTS := $(TESTED_TARGETS:%=test-embedded-link-%)
BOOT_TESTS := $(TARGETS:%=test-embedded-%)
.PHONY: test-embedded test-embedded-tools test-embedded-panic $(LINK_TESTS) $(BOOT_TESTS) time-firmware search-firmware

# Runs the script $2 of tests/embedded for the target $1, with that target's line of boards.mk.
firmware_test = FIRMWARE_TARGET=$1 TOOLS=$(tools.$1) FLAGS='$(flags.$1)' BOARD=$(board.$1) EMULATOR='$(qemu.$1)' \
    $(if $(qemu.$1),scripts/with-qemu.sh) tests/embedded/$2

# The first archive may install a Rust, and two installations cannot run at once. The rest is parallel.
test-embedded: test-embedded-tools ## Link firmware for seven processors, boot four, and hold the budgets
	$(MAKE) -j2 build/$(SMALLEST_TARGET)/libladder.a build/vectors.inc
	$(MAKE) -j $(LINK_TESTS) $(BOOT_TESTS) test-embedded-panic time-firmware
	tests/embedded/summary.sh '$(TARGETS)' '$(LINKED_TARGETS)'

test-embedded-tools:
	scripts/require.sh $(call firmware_need,thumb) $(call firmware_need,riscv32) python3:python3 \
	    /usr/lib/arm-none-eabi/lib/libc.a:libnewlib-arm-none-eabi
	scripts/with-qemu.sh true

# Cargo locks its folder, so these build in a second one, beside the others.
$(LINKED_TARGETS:%=test-embedded-link-%): CARGO_TARGET_DIR := $(CARGO_TARGET_DIR)/linked

$(LINK_TESTS): test-embedded-link-%: build/%/libladder.a test-embedded-tools
	$(call firmware_test,$*,link.sh)

$(BOOT_TESTS): test-embedded-%: test-embedded-link-% build/vectors.inc
	$(call firmware_test,$*,run.sh)

test-embedded-panic: build/$(SMALLEST_TARGET)/libladder.a test-embedded-tools
	$(call firmware_test,$(SMALLEST_TARGET),planted_panic.sh)

TIMED_ARCHIVE ?= build/$(SMALLEST_TARGET)/libladder.a

time-firmware: $(TIMED_ARCHIVE) build/vectors.inc test-embedded-tools ## Count ladder_compute's instructions on a Cortex-M0
	$(call firmware_test,$(SMALLEST_TARGET),count.sh) timing $<

search-firmware: $(TIMED_ARCHIVE) build/vectors.inc test-embedded-tools ## Search for ladder_compute's slowest input there
	$(call firmware_test,$(SMALLEST_TARGET),count.sh) slowest $<
