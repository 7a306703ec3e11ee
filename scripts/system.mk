# What differs between systems: the folder for the results, the C tools, and the libraries' names.
# A native build and `make TARGET=<triple>` differ only in the variables that this file sets.

# Many shells export TARGET for other tools, so it counts only on make's command line.
ifneq ($(origin TARGET),command line)
override TARGET :=
unexport TARGET
endif

# firmware.mk has the rules for bare metal.
BARE_METAL := $(if $(findstring -none,$(TARGET)),$(TARGET))
CROSS := $(if $(BARE_METAL),,$(TARGET))
OUT := build$(if $(CROSS),/$(CROSS))

# The argument is a triple, or what uname prints. Every system that is not named here uses ELF.
system_of = $(firstword $(if $(findstring wasm32-unknown-unknown,$1),wasm) \
    $(if $(findstring -apple-,$1)$(findstring Darwin,$1),macos) \
    $(if $(findstring -windows-,$1)$(findstring _NT-,$1),windows) elf)
HOST = $(shell $(or $(RUSTC),rustc) --print host-tuple)
HOST_SYSTEM := $(call system_of,$(shell uname -s))
HOST_ARCH := $(patsubst arm64,aarch64,$(shell uname -m))
SYSTEM := $(if $(CROSS),$(call system_of,$(CROSS)),$(HOST_SYSTEM))

# Rust on Windows defaults to MSVC, whose objects do not suit MSYS2's tools.
RUST_TARGET := $(or $(CROSS),$(if $(filter windows,$(SYSTEM)),$(HOST_ARCH)-pc-windows-gnu))
CARGO_OUT := $(CARGO_TARGET_DIR)$(if $(RUST_TARGET),/$(RUST_TARGET))/release
ifneq ($(findstring -msvc,$(CROSS)),)
$(error For MSVC, run `cargo build --release -p libladder --target $(CROSS)`. This Makefile takes *-windows-gnu)
endif

# Another system's C tools have the names that Debian gives them, unless the command line names others.
ifneq ($(CROSS),)
ARCH := $(firstword $(subst -, ,$(CROSS)))
GNU_ARCH := $(patsubst armv%,arm,$(patsubst thumbv%,arm,$(patsubst riscv64%,riscv64,$(ARCH))))
ifeq ($(SYSTEM) $(HOST_SYSTEM),macos macos)
CC := cc -arch $(patsubst aarch64,arm64,$(ARCH))
else ifeq ($(SYSTEM),macos)
CC := scripts/zig.sh cc -target $(ARCH)-macos
AR := scripts/zig.sh ar
else ifeq ($(filter $(CROSS),$(subst -msvc,-gnu,$(HOST))),)
GNU_TOOLS := $(GNU_ARCH)-$(if $(filter windows,$(SYSTEM)),w64-mingw32,linux-$(lastword $(subst -, ,$(CROSS))))-
CC := $(GNU_TOOLS)gcc
AR := $(GNU_TOOLS)ar
NM := $(GNU_TOOLS)nm
endif
endif

# No release breaks a program, so the number in a shared library's name stays 0.
#   SHARED_NAME     the shared library, as the build leaves it
#   SONAME          the name that a program asks the loader for
#   INSTALLED_NAME  the installed file, to which the other names are links
#   LINKED_NAME     what a program links with
ifeq ($(SYSTEM),macos)
SHARED_NAME := libladder.dylib
SONAME := libladder.0.dylib
INSTALLED_NAME := libladder.$(VERSION).dylib
SHARED_FLAGS := -dynamiclib -Wl,-install_name,@rpath/$(SONAME) -Wl,-current_version,$(VERSION) \
    -Wl,-headerpad_max_install_names
else ifeq ($(SYSTEM),windows)
SHARED_NAME := ladder.dll
SONAME := ladder.dll
INSTALLED_NAME := ladder.dll
SHARED_FLAGS := -shared -static-libgcc -Wl,--out-implib,$(OUT)/libladder.dll.a
else
SHARED_NAME := libladder.so
SONAME := libladder.so.0
INSTALLED_NAME := libladder.so.$(VERSION)
SHARED_FLAGS := -shared -Wl,-soname,$(SONAME),-z,defs
endif
LINKED_NAME := $(if $(filter windows,$(SYSTEM)),libladder.dll.a,$(SHARED_NAME))
EXE := $(if $(filter windows,$(SYSTEM)),.exe)

# A program for macOS that uses Rust's `std` needs Apple's SDK, so only the libraries can be built elsewhere.
LACKS_SDK := $(filter-out $(HOST_SYSTEM),$(filter macos,$(SYSTEM)))

ARCHIVE := $(OUT)/libladder.a
SHARED := $(OUT)/$(SHARED_NAME)
COMMAND := $(OUT)/ladder$(EXE)
