#include "base/random.h"

/* Steele, Lea and Flood's SplitMix64. */
int random_int(Random *random, int low, int high) {
    uint64_t bits = random->state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return (int)(low + (int64_t)((bits ^ bits >> 31) % (uint64_t)((int64_t)high - low + 1)));
}
