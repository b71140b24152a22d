# Builds, installs and tests rdecimal; `make help` lists the targets. The settings are decNumber's:
#
#     make install PREFIX=/opt/rdecimal DECDPUN=1 SYMBOL_PREFIX=uprv_ SYMBOL_SUFFIX=_72
#     make install DECDPUN=18 VARIANT=wide

PREFIX ?= /usr/local
LIBDIR ?= lib
CARGO ?= cargo
RUSTC ?= rustc
PYTHON ?= python3

# Make passes on the settings from its command line and its environment; build.rs checks them.
SETTINGS = DECDPUN DECEXTFLAG DECCHECK DECSUBSET DECENCODING SYMBOL_PREFIX SYMBOL_SUFFIX MEMORY_SANITIZER
DEFAULTS = DECDPUN-3 DECEXTFLAG-1 DECCHECK-0 DECSUBSET-0 DECENCODING-dpd MEMORY_SANITIZER-0
changed = $(filter-out %- $(DEFAULTS),$(foreach name,$(1),$(name)-$($(name))))
CHANGED = $(call changed,$(SETTINGS))
SPACE = $() $()
TARGET_DIR = target$(if $(CHANGED),/$(subst $(SPACE),+,$(CHANGED)))
LIBRARY = $(TARGET_DIR)/release/librdecimal.so
ARCHIVE = $(TARGET_DIR)/archive/librdecimal.a

# The archive that `cargo package` makes cannot hold capi/, which is a package of its own.
BUILD_C_LIBRARY = rustc $(if $(wildcard capi/Cargo.toml),--package rdecimal-capi,--features capi --crate-type cdylib --crate-type staticlib)

# Rust has no stable options for these two, so RUSTC_BOOTSTRAP admits them for this crate alone. The first marks
# the code for CET, where the compiler offers that. C's start files may lack the mark, and the library needs none.
CET = $(if $(shell RUSTC_BOOTSTRAP=1 $(RUSTC) -Zhelp 2>/dev/null | grep cf-protection),-Zcf-protection=full -Clink-arg=-nostartfiles)
SANITIZER = $(if $(filter 1,$(MEMORY_SANITIZER)),-Zsanitizer=memory -Zexternal-clangrt -Cunsafe-allow-abi-mismatch=sanitizer)

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)
MAJOR = $(firstword $(subst ., ,$(VERSION)))

# The name becomes part of file names, of a pkg-config module and of a CMake package.
ifneq ($(VARIANT),)
ifeq ($(shell echo '$(subst ',?,$(value VARIANT))' | LC_ALL=C grep -x '[A-Za-z0-9][-_A-Za-z0-9]*'),)
$(error VARIANT is "$(value VARIANT)", but must be a letter or digit followed by letters, digits, - and _)
endif
endif
NAME = rdecimal$(VARIANT:%=-%)

# Another layout or encoding has other symbols, so that code for one cannot link with the other. The builds that the
# first release had keep their symbols, and so does a variant whose SYMBOL_PREFIX or SYMBOL_SUFFIX already sets it apart.
LAYOUT = $(subst -,,$(subst $(SPACE),_,$(call changed,DECDPUN DECEXTFLAG DECSUBSET DECENCODING)))
RENAMES_SYMBOLS = $(or $(filter 18,$(DECDPUN)),$(filter bid,$(DECENCODING)),$(if $(SYMBOL_PREFIX)$(SYMBOL_SUFFIX),,$(VARIANT)))
LAYOUT_PREFIX = $(if $(RENAMES_SYMBOLS),$(LAYOUT:%=rdec_%_))
RELINKED = $(if $(VARIANT)$(LAYOUT_PREFIX),$(TARGET_DIR)/relinked/$(NAME)/librdecimal.so)

INSTALL_ARGUMENTS = $(VERSION) $(TARGET_DIR) "$(PREFIX)" "$(LIBDIR)" "$(DESTDIR)" \
	$(if $(RELINKED),$(NAME) $(dir $(RELINKED)) $(LAYOUT_PREFIX))

.PHONY: all install uninstall example clean help FORCE
.DELETE_ON_ERROR:
MAKEFLAGS += --no-print-directory

all: $(LIBRARY) $(ARCHIVE) $(RELINKED)

# Cargo knows best what is out of date, but `sudo make install` often has no cargo on its path.
# The link lets a program that was linked here find the library by its SONAME.
$(LIBRARY): $(if $(shell command -v $(CARGO)),FORCE,$(shell find src build.rs -type f))
	RUSTC_BOOTSTRAP=$${RUSTC_BOOTSTRAP:-rdecimal} $(CARGO) $(BUILD_C_LIBRARY) --release --locked --target-dir $(TARGET_DIR) -- $(CET) $(SANITIZER)
	@ln -sf librdecimal.so $@.$(MAJOR)

$(ARCHIVE): $(LIBRARY) scripts/archive.sh
	scripts/archive.sh $(LIBRARY) $(TARGET_DIR)/release/librdecimal.a $@

$(RELINKED): $(ARCHIVE) scripts/relink.sh scripts/dlsym-only.sh
	scripts/relink.sh $(dir $(ARCHIVE)) $@ lib$(NAME).so.$(MAJOR) $(LAYOUT_PREFIX)

install: all
	@scripts/install.sh install $(INSTALL_ARGUMENTS)

uninstall:
	@scripts/install.sh uninstall $(INSTALL_ARGUMENTS)

example: PREFIX = $(CURDIR)/build/prefix
example: install
	@scripts/install-tools.sh pkg-config
	PKG_CONFIG_PATH="$(PREFIX)/$(LIBDIR)/pkgconfig" examples/run.sh build/billing $(NAME)

clean:
	rm -rf target build

define HELP
make             build the shared library and the archive
make install     install them; `make uninstall` removes them
                     PREFIX=/usr/local LIBDIR=lib DESTDIR=
                     VARIANT=wide installs them as rdecimal-wide, beside the default
make example     install into build/prefix, and run a C program on that
make clean       remove target/ and build/
$(DEVELOPER_HELP)
Build settings, which docs/migration.md explains:
                     DECDPUN=3 DECEXTFLAG=1 DECCHECK=0 DECSUBSET=0 DECENCODING=dpd
                     SYMBOL_PREFIX= SYMBOL_SUFFIX= MEMORY_SANITIZER=0
                     DECDPUN is 1 to 9, or 18 for the fastest layout
endef

help:
	@: $(info $(HELP))

# The tests are absent from the crate's package.
ifneq ($(wildcard c-tests/tests.mk),)
include c-tests/tests.mk
endif
