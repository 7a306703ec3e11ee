/* What the C tests share. Unlike assert, a check cannot be compiled out. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ladder.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

#define CHECK(condition) \
    ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition), exit(1)))

#define EXPECT(status, call) expect(status, call, __FILE__, __LINE__)
#define OK(call) EXPECT(LADDER_OK, call)

/* Checks that an array starts with these numbers. */
#define STARTS_WITH(array, ...) CHECK(memcmp(array, (uint32_t[]){__VA_ARGS__}, sizeof((uint32_t[]){__VA_ARGS__})) == 0)

enum { GARBAGE = 0xA5 };

static inline void expect(LadderStatus expected, LadderStatus found, const char *file, int line) {
    if (found == expected) return;
    fprintf(stderr, "%s:%d: got \"%s\", not \"%s\"\n", file, line, ladder_status_message(found),
            ladder_status_message(expected));
    exit(1);
}

/* Exactly `size` bytes of garbage, so that the sanitizer sees any byte more. */
static inline void *garbage(size_t size) {
    if (size == 0) return NULL;
    void *memory = malloc(size);
    CHECK(memory != NULL);
    return memset(memory, GARBAGE, size);
}

static inline bool is_untouched(const void *memory, size_t size) {
    const unsigned char *bytes = memory;
    while (size > 0 && bytes[size - 1] == GARBAGE) size--;
    return size == 0;
}

/* Rows [step * i + 1, step * i + 1 + width]. */
static inline LadderRow *band(size_t count, uint32_t width, uint32_t step) {
    LadderRow *rows = garbage(count * sizeof *rows);
    for (uint32_t i = 0; i < count; i++) rows[i] = (LadderRow){step * i + 1, step * i + 1 + width};
    return rows;
}

#endif
