# The rules of `make test-cross`. Each system's tests run in a make of their own, with TARGET set.

.PHONY: test-cross test-cross-desktops test-cross-others test-emulated test-linked

# Cargo locks its folder, so each of the two jobs has its own. The tools are installed before both.
test-cross: ## Test on Arm, PowerPC, Windows and WebAssembly in emulators, and link for macOS
	scripts/require.sh qemu-aarch64:qemu-user node:nodejs wine:wine /usr/lib/wine/wine64:wine64 wasm-ld-19:lld-19 llvm-nm-19:llvm-19 \
	    aarch64-linux-gnu-gcc:gcc-aarch64-linux-gnu /usr/aarch64-linux-gnu/lib/libc.a:libc6-dev-arm64-cross \
	    powerpc-linux-gnu-gcc:gcc-powerpc-linux-gnu /usr/powerpc-linux-gnu/lib/libc.a:libc6-dev-powerpc-cross \
	    x86_64-w64-mingw32-gcc:gcc-mingw-w64-x86-64-win32 cmake:cmake pkg-config:pkg-config \
	    busybox:busybox original-awk:original-awk
	$(MAKE) -j2 test-cross-desktops test-cross-others

test-cross-desktops:
	MAKE='$(MAKE) -j1' CARGO_TARGET_DIR='$(CARGO_TARGET_DIR)/desktops' tests/cross/windows.sh
	MAKE='$(MAKE) -j1' CARGO_TARGET_DIR='$(CARGO_TARGET_DIR)/desktops' tests/cross/macos.sh

test-cross-others:
	$(MAKE) -j1 test-emulated WITHOUT_LIMITS=1 TARGET=aarch64-unknown-linux-gnu RUN='qemu-aarch64 -L /usr/aarch64-linux-gnu'
	$(MAKE) -j1 test-emulated WITHOUT_LIMITS=1 TARGET=powerpc-unknown-linux-gnu RUN='qemu-ppc -L /usr/powerpc-linux-gnu'
	$(MAKE) -j1 TARGET=wasm32-unknown-unknown
	node tests/cross/wasm.mjs build/wasm32-unknown-unknown/ladder.wasm

test-emulated: test-c
	$(COMPILE) -Itests/c tests/cross/vectors.c $(ARCHIVE) -o $(OUT)/tests/vectors$(EXE)
	node tests/cross/print-vectors.mjs >$(OUT)/tests/vectors.txt
	$(RUN) $(OUT)/tests/vectors$(EXE) <$(OUT)/tests/vectors.txt

test-linked: $(ARCHIVE) $(SHARED) $(OUT)/examples/invariants$(EXE)
	$(C_TEST_ENVIRONMENT) tests/c/symbols.sh
