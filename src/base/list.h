/* A growing list of small whole numbers. Where memory runs out, the arena says so and the list
 * stays as it was. */
#ifndef MC_BASE_LIST_H
#define MC_BASE_LIST_H

#include "base/arena.h"

/* Starts as {0}. */
typedef struct {
  int32_t *at;
  int32_t count, capacity;
} mc_list;

void mc_list_append(mc_arena *arena, mc_list *list, mc_index entry);
void mc_list_assign(mc_arena *arena, mc_list *list, const mc_list *from);
bool mc_list_has(const mc_list *list, mc_index entry);

/* Moves the last entry into the gap. */
void mc_list_remove(mc_list *list, mc_index entry);

/* These three take and leave ascending lists. */
void mc_list_insert(mc_arena *arena, mc_list *list, mc_index entry);
void mc_list_delete(mc_list *list, mc_index entry);
void mc_list_intersect(mc_list *list, const mc_list *other);

#endif
