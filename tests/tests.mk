# The test targets of the Makefile.

.PHONY: test test-rust test-c test-embedded test-julia test-install test-exports

test: test-rust test-c

test-rust:
	$(CARGO) test --locked --workspace

build/vectors.inc: $(shell find tests/reference tests/data -type f)
	mkdir -p build
	$(CARGO) run --locked --profile test -p ladder-reference --example firmware_vectors > $@

.SECONDARY: $(TARGETS:%=build/%/libladder.a)

test-embedded: $(TARGETS:%=test-embedded-%)

test-embedded-%: build/%/libladder.a build/vectors.inc
	scripts/require.sh qemu-system-arm:qemu-system-arm qemu-system-riscv32:qemu-system-misc \
	    /usr/lib/arm-none-eabi/lib/libc.a:libnewlib-arm-none-eabi
	tests/embedded/run.sh $* $(tools.$*) '$(flags.$*)' $(board.$*) '$(qemu.$*)'
