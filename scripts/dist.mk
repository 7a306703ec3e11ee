# The rules that write what a release offers into build/dist/. Each file there holds both licences.

.PHONY: dist dist-archive dist-wheel dist-page

DIST := build/dist
DIST_NAME = libladder-$(VERSION)-$(or $(RUST_TARGET),$(HOST))
DIST_STAGE = build/stage/$(DIST_NAME)
LICENCES := LICENSE-MIT LICENSE-APACHE

ifneq ($(and $(filter dist%,$(MAKECMDGOALS)),$(BARE_METAL)$(filter wasm,$(SYSTEM))),)
$(error $(TARGET) has no release files. Run `make TARGET=$(TARGET)` and copy $(PRODUCTS))
endif

# The files of other systems stay, and those of other versions go.
dist: dist-archive dist-page $(if $(LACKS_SDK),,dist-wheel) ## Write a release's files and their checksums to build/dist; takes TARGET
	$(if $(LACKS_SDK),@echo "The command and the wheel for macOS can only be built on a Mac. The archive has the rest.")
	cd $(DIST) && find . -type f ! -name '*-$(VERSION)[-.]*' -exec rm {} + && sums=$$($(SHA256SUM) *) && echo "$$sums" >SHA256SUMS

SHA256SUM = $(if $(filter macos,$(HOST_SYSTEM)),shasum -a 256,sha256sum)
# An archive that root unpacks should not belong to whoever built it.
OWNED_BY_ROOT = --numeric-owner $(if $(filter macos,$(HOST_SYSTEM)),--uid 0 --gid 0,--owner 0 --group 0)

# The archive is an installation that can lie anywhere, with a manual page, completions and the Julia package.
# Tests build the example in the same profile, so it is often there already.
dist-archive:
	rm -rf $(DIST_STAGE)
	$(MAKE) install DESTDIR=$(DIST_STAGE) PREFIX= BINDIR=/bin LIBDIR=/lib INCLUDEDIR=/include MACAULAY2DIR=/share/Macaulay2
	sed 's|^prefix=.*|prefix=$${pcfiledir}/../..|' $(DIST_STAGE)/lib/pkgconfig/ladder.pc >$(DIST_STAGE).pc
	mv $(DIST_STAGE).pc $(DIST_STAGE)/lib/pkgconfig/ladder.pc
	$(CARGO) run --locked --profile test -p ladder-cli --example manual -- $(DIST_STAGE)/share
	mkdir -p $(DIST) $(DIST_STAGE)/share/doc/libladder $(DIST_STAGE)/share/libladder/julia/deps/lib
	cp -R $(LICENCES) README.md CHANGELOG.md docs c-examples $(DIST_STAGE)/share/doc/libladder
	cp -R ffi/julia/Project.toml ffi/julia/src ffi/julia/test $(DIST_STAGE)/share/libladder/julia
	rm -r $(DIST_STAGE)/share/libladder/julia/test/checkout
	cp $(SHARED) $(DIST_STAGE)/share/libladder/julia/deps/lib
	chmod -R a+rX,go-w $(DIST_STAGE)
	tar $(OWNED_BY_ROOT) -czf $(DIST)/$(DIST_NAME).tar.gz -C $(dir $(DIST_STAGE)) $(DIST_NAME)

# The page is the same file for every system.
dist-page: web
	mkdir -p $(DIST) && cp $(WEB_PAGE) $(DIST)/libladder-$(VERSION).html

# On Linux, maturin gives the wheel the oldest manylinux tag that its symbols allow.
dist-wheel:
	CARGO_TARGET_DIR='$(PYTHON_TARGET_DIR)' scripts/venv.sh scripts/wheel-requirements.txt \
	    $(if $(CROSS),env $(CROSS_LINKER) BUILD_STD=std scripts/with-rust-for.sh $(CROSS)) \
	    maturin build --release --manifest-path ffi/python/Cargo.toml --out $(DIST) $(if $(CROSS),--target $(CROSS))

# Cargo's variable that names the linker for the target. A Mac's own serves both of its processors.
CROSS_LINKER = $(if $(filter macos,$(SYSTEM)),,CARGO_TARGET_$(shell echo $(CROSS) | tr a-z- A-Z_)_LINKER=$(firstword $(CC)))
