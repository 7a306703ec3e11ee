/* Makes the calls on this machine, one prime at a time and so with no vector code. */
#include <stdio.h>

#include "calls.h"

void print_character(char character) { putchar(character); }
void before_call(void) {}
void after_call(void) {}

int main(void) {
    make_calls(1);
    return 0;
}
