# ratlp. `make` builds build/ratlp and `make test` tests it; docs/development.md lists the rest.

BUILD ?= build
CFLAGS ?= -O2

WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
           -Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla
PROJECT_FLAGS = -std=c11 -D_XOPEN_SOURCE=700 -Iinclude -Isrc
LIBS = -lgmp

objects = $(patsubst %.c,$(BUILD)/%.o,$(1))

PROGRAM_SOURCES = $(wildcard src/cli/*.c)
LIBRARY_SOURCES = $(filter-out $(PROGRAM_SOURCES),$(wildcard src/*/*.c))
SOURCES = $(LIBRARY_SOURCES) $(PROGRAM_SOURCES)

.PHONY: all clean
all: $(BUILD)/ratlp

$(BUILD)/ratlp: $(call objects,$(PROGRAM_SOURCES)) $(BUILD)/libratlp.a
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBS)

$(BUILD)/libratlp.a: $(call objects,$(LIBRARY_SOURCES))
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(PROJECT_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

clean:
	rm -rf $(BUILD)

include tests/tests.mk

-include $(wildcard $(BUILD)/*/*/*.d)
