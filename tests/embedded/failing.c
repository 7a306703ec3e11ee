/* Firmware that goes wrong on purpose, to show that each way of going wrong fails the run. */
#include "check.h"

int main(void) {
#if defined(FAULT)
    __builtin_trap();
#elif defined(HANG)
    for (;;) {}
#else
    const uint32_t limb = 48906;
    skip_number("48907", &limb, 1);
    return 0;
#endif
}
