#include "base/sort.h"

enum { DIGIT_BITS = 8, BUCKETS = 1 << DIGIT_BITS, FEW = 48 };

static void sort_by_insertion(mc_index count, mc_keyed *entries) {
  for (mc_index i = 1; i < count; i++) {
    const mc_keyed entry = entries[i];
    mc_index j = i;
    for (; j > 0 && entries[j - 1].key > entry.key; j--)
      entries[j] = entries[j - 1];
    entries[j] = entry;
  }
}

/* Radix sort from the leading digit. Each level takes 8 bits off the range, so there are 8. */
// NOLINTNEXTLINE(misc-no-recursion)
mc_status mc_sort_keyed(mc_index count, mc_keyed *entries, mc_keyed *spare,
                        const mc_control *control) {
  if (count <= FEW) {
    sort_by_insertion(count, entries);
    return MC_OK;
  }
  MC_TRY(mc_control_check(control));
  uint64_t least = entries[0].key, most = least;
  bool is_sorted = true;
  for (mc_index i = 1; i < count; i++) {
    const uint64_t key = entries[i].key;
    is_sorted &= key >= most;
    least = key < least ? key : least;
    most = key > most ? key : most;
  }
  if (is_sorted)
    return MC_OK;
  const int bits = 64 - __builtin_clzll(most - least);
  const int shift = bits > DIGIT_BITS ? bits - DIGIT_BITS : 0;

  mc_index next[BUCKETS + 1] = {0};
  for (mc_index i = 0; i < count; i++)
    next[((entries[i].key - least) >> shift) + 1]++;
  for (int b = 0; b < BUCKETS; b++)
    next[b + 1] += next[b];
  for (mc_index i = 0; i < count; i++) {
    MC_TRY(mc_control_check_pass(control, i));
    spare[next[(entries[i].key - least) >> shift]++] = entries[i];
  }
  memcpy(entries, spare, (size_t)count * sizeof *entries);

  mc_index start = 0;
  for (int b = 0; b < BUCKETS; start = next[b++])
    if (next[b] - start > 1)
      MC_TRY(mc_sort_keyed(next[b] - start, entries + start, spare, control));
  return MC_OK;
}
