# Tests that need the library compiled in a special way. They run on Linux.

.PHONY: test-threads test-progress test-simd128 test-stack

# Builds Cargo's archive in a folder of its own, with the Rust flags $(1).
define instrumented
	RUSTC_BOOTSTRAP=1 RUSTFLAGS='$(1)' $(CARGO) rustc --locked --profile firmware -p libladder \
	    --crate-type staticlib --target $(HOST) --target-dir $(CARGO_TARGET_DIR)/$(notdir $(@D))
	mkdir -p $(@D) && cp $(CARGO_TARGET_DIR)/$(notdir $(@D))/$(HOST)/firmware/libladder.a $@
endef

build/tsan/libladder.a: $(SOURCES)
	$(call instrumented,-Zsanitizer=thread -Cunsafe-allow-abi-mismatch=sanitizer)

build/blocks/libladder.a: $(SOURCES)
	$(call instrumented,-Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=3 \
	    -Cllvm-args=-sanitizer-coverage-trace-pc -Cllvm-args=-sanitizer-coverage-prune-blocks=0)

test-threads: build/tsan/libladder.a ## Test lent threads under ThreadSanitizer
	COMPILE='$(COMPILE)' tests/instrumented/threads.sh $<

test-progress: build/blocks/libladder.a ## Test the longest gap between two progress reports
	$(COMPILE) tests/instrumented/gaps.c $< -Wl,--wrap=memset,--wrap=memcpy,--wrap=memmove -o build/blocks/gaps
	build/blocks/gaps

test-stack: build/libladder.a ## Test the bounds on the stack that the header states, on x86-64
	COMPILE='$(COMPILE)' tests/instrumented/stack.sh $<

SIMD_WASM := build/wasm32-unknown-unknown/ladder-simd128.wasm

$(SIMD_WASM): $(SOURCES)
	RUSTFLAGS=-Ctarget-feature=+simd128 CARGO='$(CARGO)' scripts/cross-cargo.sh wasm32-unknown-unknown --locked --release \
	    -p libladder --crate-type cdylib --target-dir $(CARGO_TARGET_DIR)/simd128
	mkdir -p $(@D) && cp $(CARGO_TARGET_DIR)/simd128/wasm32-unknown-unknown/release/ladder.wasm $@

test-simd128: $(SIMD_WASM) ## Test WebAssembly's SIMD128 lanes against its single lane
	scripts/require.sh node:nodejs
	node tests/instrumented/simd128.mjs $<
