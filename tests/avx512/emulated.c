/* Makes the calls in Bochs, and prints to its serial port. After each call that used AVX-512 it prints "wide". */
#include "calls.h"

enum { SERIAL_DATA = 0x3F8, SERIAL_FORMAT = 0x3FB, SERIAL_STATUS = 0x3FD };
enum { EIGHT_BITS = 3, SET_DIVISOR = 0x80, ALL_SENT = 0x40 };

static void write_port(uint16_t port, uint8_t byte) { __asm__ volatile("out %0, %1" : : "a"(byte), "d"(port)); }

static uint8_t read_port(uint16_t port) {
    uint8_t byte;
    __asm__ volatile("in %1, %0" : "=a"(byte) : "d"(port));
    return byte;
}

void print_character(char character) {
    write_port(SERIAL_DATA, (uint8_t)character);
    while (!(read_port(SERIAL_STATUS) & ALL_SENT)) continue;
}

/* The registers from zmm16 on exist only with AVX-512, and their upper halves only 16 lanes can fill. This file
   is compiled without AVX, so nothing but the library touches them. */
#define FOR_EACH_HIGH_REGISTER(instruction) ".irp n,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n" instruction "\n.endr\n"

void before_call(void) { __asm__ volatile(FOR_EACH_HIGH_REGISTER("vpxord %zmm\\n, %zmm\\n, %zmm\\n")); }

static bool was_wide(void) {
    uint32_t nonzero_lanes;
    __asm__ volatile(FOR_EACH_HIGH_REGISTER("vpord %%zmm\\n, %%zmm16, %%zmm16") "vptestmd %%zmm16, %%zmm16, %%k1\n"
                     "kmovw %%k1, %0" : "=r"(nonzero_lanes));
    return nonzero_lanes >> 8 != 0;
}

void after_call(void) {
    if (was_wide()) print_text("wide ");
}

int main(void) {
    write_port(SERIAL_FORMAT, SET_DIVISOR);
    write_port(SERIAL_DATA, 1);
    write_port(SERIAL_FORMAT, EIGHT_BITS);
    make_calls(MAX_LANES);
    return 0;
}
