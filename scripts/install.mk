# The rules that install and uninstall.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MACAULAY2DIR ?= $(PREFIX)/share/Macaulay2

.PHONY: install install-macaulay2 uninstall

# Windows looks for a DLL beside the programs.
SHARED_DIR = $(if $(filter windows,$(SYSTEM)),$(BINDIR),$(LIBDIR))
INSTALLATION = DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' BINDIR='$(BINDIR)' LIBDIR='$(LIBDIR)' INCLUDEDIR='$(INCLUDEDIR)' \
    SHARED_DIR='$(SHARED_DIR)' SYSTEM=$(SYSTEM) VERSION=$(VERSION) SONAME=$(SONAME) INSTALLED_NAME=$(INSTALLED_NAME) CC='$(CC) $(CFLAGS)'

ifneq ($(and $(filter install,$(MAKECMDGOALS)),$(BARE_METAL)$(filter wasm,$(SYSTEM))),)
$(error $(TARGET) has nowhere to install to. Run `make TARGET=$(TARGET)` and copy $(PRODUCTS))
endif

install: $(ARCHIVE) $(SHARED) $(if $(LACKS_SDK),,$(COMMAND)) install-macaulay2 ## Install under PREFIX; also takes DESTDIR, BINDIR, LIBDIR, INCLUDEDIR and MACAULAY2DIR
	install -d '$(DESTDIR)$(BINDIR)' '$(DESTDIR)$(INCLUDEDIR)' \
	    '$(DESTDIR)$(LIBDIR)/pkgconfig' '$(DESTDIR)$(LIBDIR)/cmake/ladder'
	$(if $(LACKS_SDK),,install -m 755 $(COMMAND) '$(DESTDIR)$(BINDIR)')
	install -m 644 include/ladder.h '$(DESTDIR)$(INCLUDEDIR)'
	install -m 644 $(ARCHIVE) '$(DESTDIR)$(LIBDIR)'
	install -m 755 $(SHARED) '$(DESTDIR)$(SHARED_DIR)/$(INSTALLED_NAME)'
ifeq ($(SYSTEM),windows)
	install -m 644 $(OUT)/$(LINKED_NAME) '$(DESTDIR)$(LIBDIR)'
else
	ln -sf $(INSTALLED_NAME) '$(DESTDIR)$(LIBDIR)/$(SONAME)'
	ln -sf $(SONAME) '$(DESTDIR)$(LIBDIR)/$(LINKED_NAME)'
endif
	@$(INSTALLATION) scripts/install-metadata.sh
	@$(INSTALLATION) scripts/install-advice.sh

# If a folder on Macaulay2's path is named share/Macaulay2, `installPackage` fails unless share/doc/Macaulay2 exists too.
install-macaulay2:
ifneq ($(SYSTEM),windows)
	install -d '$(DESTDIR)$(MACAULAY2DIR)/LadderInvariants'
	install -m 644 ffi/macaulay2/LadderInvariants.m2 '$(DESTDIR)$(MACAULAY2DIR)'
	install -m 644 ffi/macaulay2/LadderInvariants/*.m2 '$(DESTDIR)$(MACAULAY2DIR)/LadderInvariants'
	$(if $(filter %/share/Macaulay2 %/share/Macaulay2/,$(MACAULAY2DIR)),install -d '$(DESTDIR)$(MACAULAY2DIR)/../doc/Macaulay2')
endif

uninstall: ## Undo `make install`, given the same variables
	rm -f '$(DESTDIR)$(BINDIR)/ladder$(EXE)' '$(DESTDIR)$(INCLUDEDIR)/ladder.h' '$(DESTDIR)$(SHARED_DIR)/$(INSTALLED_NAME)' \
	    $(foreach file,libladder.a $(LINKED_NAME) $(SONAME) pkgconfig/ladder.pc,'$(DESTDIR)$(LIBDIR)/$(file)')
	rm -rf '$(DESTDIR)$(LIBDIR)/cmake/ladder' '$(DESTDIR)$(MACAULAY2DIR)/LadderInvariants' \
	    '$(DESTDIR)$(MACAULAY2DIR)/LadderInvariants.m2'
