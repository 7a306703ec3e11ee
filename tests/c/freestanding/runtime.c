/* All that the archive needs from a C library on x86-64. The pointers are volatile, so that the compiler
   does not turn a loop back into a call of the function that holds it. */
#include <stddef.h>

void *memmove(void *to, const void *from, size_t size) {
    volatile unsigned char *target = to;
    const unsigned char *source = from;
    if (target < source) {
        for (size_t i = 0; i < size; i++) target[i] = source[i];
    } else {
        while (size-- > 0) target[size] = source[size];
    }
    return to;
}

void *memcpy(void *to, const void *from, size_t size) { return memmove(to, from, size); }

void *memset(void *to, int byte, size_t size) {
    volatile unsigned char *target = to;
    while (size-- > 0) target[size] = (unsigned char)byte;
    return to;
}
