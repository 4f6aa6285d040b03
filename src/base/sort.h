/* Sorts items by a number, in linear time. */
#ifndef MC_BASE_SORT_H
#define MC_BASE_SORT_H

#include <string.h>

#include "base/control.h"

typedef struct {
  uint64_t key;
  mc_index item;
} mc_keyed;

/* A key that is ordered as the number is, and the same for 0 and -0. Not for NaN. */
static inline uint64_t mc_key_of(double value) {
  const double unsigned_zero = value + 0.0;
  uint64_t bits = 0;
  memcpy(&bits, &unsigned_zero, sizeof bits);
  return bits >> 63 ? ~bits : bits | UINT64_C(1) << 63;
}

/* Stable, by rising key. `spare` has room for `count` entries. */
mc_status mc_sort_keyed(mc_index count, mc_keyed *entries, mc_keyed *spare,
                        const mc_control *control);

#endif
