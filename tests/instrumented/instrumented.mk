# Tests that need the library compiled with hooks in it. They run on Linux.

.PHONY: test-threads test-progress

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
