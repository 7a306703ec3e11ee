# `make` builds the libraries and the command into build/. The README lists the other targets.

CARGO ?= cargo
OBJCOPY ?= objcopy
CARGO_TARGET_DIR ?= target
export CARGO_TARGET_DIR

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# No release breaks a program, so the soname never changes.
SONAME := libladder.so.0

WARNINGS := -Wall -Wextra -Werror -pedantic -Wconversion -Wshadow
CFLAGS ?= -O2
COMPILE = $(CC) -std=c99 $(WARNINGS) -Iinclude $(CFLAGS)
SOURCES := Cargo.toml Cargo.lock ffi/Cargo.toml $(shell find src ffi/src ffi/shim -type f)

.DELETE_ON_ERROR:
.PHONY: all example header install uninstall bench lint clean

ifdef TARGET
all: build/$(TARGET)/libladder.a
else
all: build/libladder.a build/libladder.so build/ladder
endif

build/libladder.a: $(SOURCES) scripts/seal.sh
	$(CARGO) build --locked --release -p libladder
	LINK='$(CC)' OBJCOPY='$(OBJCOPY)' AR='$(AR)' scripts/seal.sh $(CARGO_TARGET_DIR)/release/libladder.a $@

build/libladder.so: build/libladder.a
	$(CC) -shared $(LDFLAGS) -Wl,-soname,$(SONAME),-z,defs -o $@ -Wl,--whole-archive $< -Wl,--no-whole-archive
	ln -sf libladder.so build/$(SONAME)

build/ladder: $(SOURCES) cli/Cargo.toml $(shell find cli/src -type f)
	$(CARGO) build --locked --release -p ladder-cli
	mkdir -p build && cp $(CARGO_TARGET_DIR)/release/ladder $@

build/examples/%: c-examples/%.c build/libladder.a include/ladder.h
	mkdir -p $(@D)
	$(COMPILE) $< build/libladder.a -o $@

example: build/examples/invariants build/examples/static_buffers
	build/examples/invariants $(ARGS)

header:
	LADDER_WRITE_HEADER=1 $(CARGO) test --locked -p ladder-ffi --test header

install: build/libladder.a build/libladder.so build/ladder
	install -d '$(DESTDIR)$(BINDIR)' '$(DESTDIR)$(INCLUDEDIR)' \
	    '$(DESTDIR)$(LIBDIR)/pkgconfig' '$(DESTDIR)$(LIBDIR)/cmake/ladder'
	install -m 755 build/ladder '$(DESTDIR)$(BINDIR)'
	install -m 644 include/ladder.h '$(DESTDIR)$(INCLUDEDIR)'
	install -m 644 build/libladder.a '$(DESTDIR)$(LIBDIR)'
	install -m 755 build/libladder.so '$(DESTDIR)$(LIBDIR)/libladder.so.$(VERSION)'
	ln -sf libladder.so.$(VERSION) '$(DESTDIR)$(LIBDIR)/$(SONAME)'
	ln -sf $(SONAME) '$(DESTDIR)$(LIBDIR)/libladder.so'
	VERSION='$(VERSION)' SONAME='$(SONAME)' scripts/install-metadata.sh '$(DESTDIR)' '$(PREFIX)' '$(LIBDIR)' '$(INCLUDEDIR)'

uninstall:
	rm -f '$(DESTDIR)$(BINDIR)/ladder' '$(DESTDIR)$(INCLUDEDIR)/ladder.h' '$(DESTDIR)$(LIBDIR)/pkgconfig/ladder.pc' \
	    $(foreach file,libladder.a libladder.so $(SONAME) libladder.so.$(VERSION),'$(DESTDIR)$(LIBDIR)/$(file)')
	rm -rf '$(DESTDIR)$(LIBDIR)/cmake/ladder'

lint:
	scripts/lint.sh

clean:
	rm -rf build
	$(CARGO) clean

include benches/bench.mk
include scripts/firmware.mk
include tests/tests.mk
