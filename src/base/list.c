#include "base/list.h"

#include <string.h>

static bool reserve(mc_arena *arena, mc_list *list, mc_index count) {
  if (count <= list->capacity)
    return true;
  const mc_index capacity = count + count / 2 + 4;
  int32_t *at = MC_RESIZE(arena, int32_t, list->at, capacity <= INT32_MAX ? capacity : -1);
  if (!at)
    return false;
  list->at = at;
  list->capacity = (int32_t)capacity;
  return true;
}

void mc_list_append(mc_arena *arena, mc_list *list, mc_index entry) {
  if (reserve(arena, list, (mc_index)list->count + 1))
    list->at[list->count++] = (int32_t)entry;
}

void mc_list_assign(mc_arena *arena, mc_list *list, const mc_list *from) {
  if (!reserve(arena, list, from->count))
    return;
  list->count = from->count;
  if (from->count > 0)
    memcpy(list->at, from->at, (size_t)from->count * sizeof(int32_t));
}

bool mc_list_has(const mc_list *list, mc_index entry) {
  for (int32_t i = 0; i < list->count; i++)
    if (list->at[i] == entry)
      return true;
  return false;
}

void mc_list_remove(mc_list *list, mc_index entry) {
  for (int32_t i = 0; i < list->count; i++)
    if (list->at[i] == entry) {
      list->at[i] = list->at[--list->count];
      return;
    }
}

void mc_list_insert(mc_arena *arena, mc_list *list, mc_index entry) {
  if (!reserve(arena, list, (mc_index)list->count + 1))
    return;
  int32_t i = list->count++;
  for (; i > 0 && list->at[i - 1] > entry; i--)
    list->at[i] = list->at[i - 1];
  list->at[i] = (int32_t)entry;
}

void mc_list_delete(mc_list *list, mc_index entry) {
  int32_t kept = 0;
  for (int32_t i = 0; i < list->count; i++)
    if (list->at[i] != entry)
      list->at[kept++] = list->at[i];
  list->count = kept;
}

void mc_list_intersect(mc_list *list, const mc_list *other) {
  int32_t kept = 0;
  for (int32_t i = 0, j = 0; i < list->count && j < other->count;) {
    const int32_t a = list->at[i], b = other->at[j];
    list->at[kept] = a;
    kept += a == b;
    i += a <= b;
    j += b <= a;
  }
  list->count = kept;
}
