# The test targets of the Makefile.

.PHONY: test test-rust test-c test-julia test-install test-exports

test: test-rust test-c

test-rust:
	$(CARGO) test --locked --workspace

# ASan sees only code that was compiled for it, so the Rust side is too.
HOST = $(shell rustc --print host-tuple)
build/sanitized/libladder.a: $(SOURCES)
	RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Zsanitizer=address -Coverflow-checks' \
	    $(CARGO) rustc --locked --profile firmware -p libladder --crate-type staticlib --target $(HOST)
	mkdir -p $(@D) && cp $(CARGO_TARGET_DIR)/$(HOST)/firmware/libladder.a $@

test-c: build/libladder.a build/libladder.so build/sanitized/libladder.a
	COMPILE='$(COMPILE)' tests/c/run.sh

test-julia: build/libladder.so
	JULIA_DEPOT_PATH='$(CURDIR)/.cache/julia-depot' scripts/julia.sh --startup-file=no --check-bounds=yes --depwarn=error \
	    --project=ffi/julia ffi/julia/test/runtests.jl

test-install: all
	scripts/require.sh cmake:cmake pkg-config:pkg-config
	tests/install/run.sh

test-exports: build/ladder
	scripts/require.sh M2:macaulay2 pdflatex:texlive-latex-recommended \
	    /usr/share/texlive/texmf-dist/tex/latex/ytableau:texlive-science \
	    /usr/share/texlive/texmf-dist/tex/latex/pgf:texlive-pictures
	cli/tests/exports.sh build/ladder
