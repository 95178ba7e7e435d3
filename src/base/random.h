/* Random numbers that are the same for the same seed on every machine. */
#pragma once

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* From `low` to `high`, both included. */
int random_int(Random *random, int low, int high);
