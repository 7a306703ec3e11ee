/* The calls that the test makes both on the host and in Bochs. */
#ifndef CALLS_H
#define CALLS_H

#include "ladder.h"

/* Makes every call on at most `max_lanes` lanes, and prints a line for each: what was asked, the status,
   and a checksum of the answer. */
void make_calls(uint32_t max_lanes);

/* The host and the emulated machine each supply these. The last two run around each call. */
void print_character(char character);
void before_call(void);
void after_call(void);

void print_text(const char *text);
void print_number(uint64_t number);

#endif
