# `make help` lists the targets: each rule whose line ends in a `##` comment, here or in an included file.
# Building, testing and installing keep to GNU make 3.81 and POSIX tools, which is what macOS has.

CARGO ?= cargo
NM ?= nm
# The emulator that runs another system's programs. Only the command line sets it.
RUN :=
CARGO_TARGET_DIR ?= target
export CARGO_TARGET_DIR

VERSION := $(shell sed -n 's/^version = "\(.*\)".*/\1/p' Cargo.toml)
include scripts/system.mk

WARNINGS := -Wall -Wextra -Werror -pedantic -Wconversion -Wshadow
CFLAGS ?= -O2
COMPILE = $(CC) -std=c99 $(WARNINGS) -Iinclude $(CFLAGS)
SOURCES := Cargo.toml Cargo.lock ffi/Cargo.toml $(shell find src ffi/src ffi/shim -type f)
HOSTED_SOURCES := hosted/Cargo.toml $(shell find hosted/src -type f)

# `cargo rustc` for the system that is being built for.
CARGO_RUSTC = $(if $(RUST_TARGET),CARGO='$(CARGO)' scripts/cross-cargo.sh $(RUST_TARGET),$(CARGO) rustc) --locked

.DELETE_ON_ERROR:
.PHONY: all help example header lint clean

ifneq ($(BARE_METAL),)
PRODUCTS := build/$(TARGET)/libladder.a
else ifeq ($(SYSTEM),wasm)
PRODUCTS := $(OUT)/ladder.wasm
else
PRODUCTS := $(ARCHIVE) $(SHARED) $(if $(CROSS),,$(COMMAND))
endif

# The libraries and the command have a Cargo run each, and the two go side by side.
all: ## Build both libraries and the command; with TARGET=<triple>, another system's libraries
	@$(MAKE) --no-print-directory -q $(PRODUCTS) || $(MAKE) --no-print-directory -j $(PRODUCTS)

help: ## List the targets
	@awk '/^[a-z][^:=]*:.*## / { name = $$0; sub(/:.*/, "", name); sub(/^[^#]*## /, ""); printf "%-18s %s\n", name, $$0 }' $(MAKEFILE_LIST)

$(OUT)/ladder.o: $(SOURCES) scripts/extract-object.sh
	$(CARGO_RUSTC) --release -p libladder --crate-type staticlib
	AR='$(AR)' scripts/extract-object.sh $(CARGO_OUT)/libladder.a $@

$(ARCHIVE): $(OUT)/ladder.o
	rm -f $@
	ZERO_AR_DATE=1 $(AR) rcs $@ $<

$(SHARED): $(OUT)/ladder.o
	$(CC) $(SHARED_FLAGS) $(LDFLAGS) $< -o $@
	$(if $(filter $(SONAME),$(SHARED_NAME)),,ln -sf $(SHARED_NAME) $(OUT)/$(SONAME))

$(OUT)/ladder.wasm: $(SOURCES)
	$(CARGO_RUSTC) --release -p libladder --crate-type cdylib
	mkdir -p $(@D) && cp $(CARGO_OUT)/ladder.wasm $@

# Rust links another system's command with that system's C compiler. A copy onto the old file would
# keep that file's signature in macOS's cache.
$(COMMAND): $(SOURCES) $(HOSTED_SOURCES) cli/Cargo.toml $(shell find cli/src -type f)
	BUILD_STD=std,panic_abort $(CARGO_RUSTC) --profile command -p ladder-cli --bin ladder \
	    $(if $(CROSS),-- -Clinker=$(firstword $(CC)) $(addprefix -Clink-arg=,$(wordlist 2,$(words $(CC)),$(CC))))
	mkdir -p $(@D) && rm -f $@ && cp $(dir $(CARGO_OUT))command/ladder$(EXE) $@

$(OUT)/examples/%$(EXE): c-examples/%.c $(ARCHIVE) include/ladder.h
	mkdir -p $(@D)
	$(COMPILE) -pthread $< $(ARCHIVE) -o $@

example: $(patsubst c-examples/%.c,$(OUT)/examples/%$(EXE),$(wildcard c-examples/*.c)) ## Build the C examples, and run one on ARGS
	$(RUN) $(OUT)/examples/invariants$(EXE) $(ARGS)

header: ## Write include/ladder.h again from ffi/src
	LADDER_WRITE_HEADER=1 $(CARGO) test --locked -p ladder-ffi --test header

lint: ## Run every formatter, linter and type checker
	scripts/lint.sh

clean: ## Remove what was built, but not the downloads in .cache
	rm -rf build
	$(CARGO) clean

include benches/bench.mk
include scripts/install.mk
include scripts/dist.mk
include scripts/firmware.mk
include tests/tests.mk
include cli/tests/tests.mk
include ffi/python/python.mk
include ffi/macaulay2/macaulay2.mk
include web/web.mk
