# The rules that build and test the archive for bare-metal targets.

.PHONY: test-embedded

include c-examples/bare-metal/boards.mk
package.arm-none-eabi- := gcc-arm-none-eabi
package.riscv64-unknown-elf- := gcc-riscv64-unknown-elf

# Bare-metal C libraries have no note on the stack, and the linker warns about a mixture.
build/%/libladder.a: $(SOURCES) scripts/seal.sh
	$(if $(tools.$*),,$(error TARGET must be one of: $(TARGETS)))
	scripts/require.sh $(tools.$*)gcc:$(package.$(tools.$*))
	CARGO='$(CARGO)' scripts/cross-cargo.sh $*
	LINK='$(tools.$*)gcc $(flags.$*)' OBJCOPY='$(tools.$*)objcopy -R .note.GNU-stack' AR=$(tools.$*)ar \
	    scripts/seal.sh $(CARGO_TARGET_DIR)/$*/firmware/libladder.a $@

build/vectors.inc: $(shell find tests/reference tests/data -type f)
	mkdir -p build
	$(CARGO) run --locked --profile test -p ladder-reference --example firmware_vectors > $@

.SECONDARY: $(TARGETS:%=build/%/libladder.a)

test-embedded: $(TARGETS:%=test-embedded-%)

test-embedded-%: build/%/libladder.a build/vectors.inc
	scripts/require.sh /usr/lib/arm-none-eabi/lib/libc.a:libnewlib-arm-none-eabi
	scripts/with-qemu.sh tests/embedded/run.sh $* $(tools.$*) '$(flags.$*)' $(board.$*) '$(qemu.$*)'
