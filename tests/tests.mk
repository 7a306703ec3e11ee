# The test targets of the Makefile.

.PHONY: test test-version test-languages test-rust test-c test-avx512 test-minimum-rust test-julia test-install test-dist test-exports

test: test-version test-rust test-c test-languages ## Test the Rust crates, the command and the C interface

test-version: ## Check that every copy of the version is the same
	tests/version.sh

test-languages: $(COMMAND) ## Check docs/languages.md against the header and the command
	tests/languages/native.sh $(COMMAND)

test-rust: ## Test the Rust crates and the command
	$(CARGO) test --locked --workspace

# ASan sees only code that was compiled for it, so the Rust side is too.
build/sanitized/libladder.a: $(SOURCES)
	RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Zsanitizer=address -Coverflow-checks' \
	    $(CARGO) rustc --locked --profile firmware -p libladder --crate-type staticlib --target $(HOST)
	mkdir -p $(@D) && cp $(CARGO_TARGET_DIR)/$(HOST)/firmware/libladder.a $@

NATIVE_LINUX := $(if $(CROSS),,$(filter Linux,$(shell uname -s)))
C_TEST_ENVIRONMENT = COMPILE='$(COMPILE)' CXX='$(if $(CROSS),,$(CXX))' NM='$(NM)' RUN='$(RUN)' NATIVE_LINUX=$(NATIVE_LINUX) \
    SYSTEM=$(SYSTEM) OUT=$(OUT) CARGO_OUT='$(CARGO_OUT)' SONAME=$(SONAME) LINKED_NAME=$(LINKED_NAME) EXE=$(EXE)

test-c: $(ARCHIVE) $(SHARED) $(if $(NATIVE_LINUX),build/sanitized/libladder.a) ## Test the C interface; with TARGET, in the emulator RUN
	$(C_TEST_ENVIRONMENT) tests/c/run.sh

test-avx512: build/libladder.a ## Run the 16-lane code in an emulator; for x86-64 Linux
	scripts/require.sh bochs:bochs /usr/lib/x86_64-linux-gnu/bochs/plugins/libbx_term_gui.so:bochs-term /usr/share/bochs/BIOS-bochs-latest:bochsbios \
	    /usr/share/vgabios/vgabios.bin:vgabios
	COMPILE='$(COMPILE)' tests/avx512/run.sh

test-minimum-rust: ## Compile every crate with the oldest Rust that is allowed
	tests/minimum-rust.sh

# The colon after the depot keeps Julia's own, where its standard library is already compiled.
test-julia: $(SHARED) ## Test the Julia package, and adding it from a clone
	JULIA_DEPOT_PATH='$(CURDIR)/.cache/julia-depot:' scripts/julia.sh --startup-file=no --check-bounds=yes \
	    --depwarn=error --threads=3 --project=ffi/julia ffi/julia/test/checkout/runtests.jl
	tests/install/julia.sh

test-install: all ## Install, and use the result through pkg-config, CMake and Cargo
	scripts/require.sh cmake:cmake pkg-config:pkg-config
	tests/install/run.sh

test-dist: dist ## Unpack a release's files where there is no Rust, and follow the docs in each language
	scripts/require.sh M2:macaulay2 pkg-config:pkg-config cmake:cmake man:man-db
	tests/install/dist.sh

test-exports: build/ladder ## Run the command's LaTeX and Macaulay2 output through those programs
	scripts/require.sh M2:macaulay2 pdflatex:texlive-latex-recommended \
	    /usr/share/texlive/texmf-dist/tex/latex/ytableau:texlive-science \
	    /usr/share/texlive/texmf-dist/tex/latex/pgf:texlive-pictures
	cli/tests/exports.sh build/ladder

include tests/cross/cross.mk
include tests/instrumented/instrumented.mk
