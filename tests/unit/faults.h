/* Makes one allocation, one start of a thread or one look at the clock go wrong. The linker sends
 * the core's calls here: see FAULTY in Makefile.am. */
#ifndef MC_TESTS_FAULTS_H
#define MC_TESTS_FAULTS_H

#include <stdbool.h>

typedef enum {
  FAULT_ALLOCATION, /* of an arena, CHOLMOD or AMD; later ones succeed */
  FAULT_THREAD,     /* later ones fail too */
  FAULT_TIME,       /* a check finds that time and its grace are up, and so do later ones */
  FAULT_KINDS
} fault_kind;

/* The event of this kind with this number, from 0, goes wrong; none for a negative number. */
void fault_arm(fault_kind kind, long number);

/* Events of the armed kind since then. */
long fault_events(void);

/* Whether that event of the last run without a fault was the first to come by some call. */
bool fault_is_novel(long number);

/* Allocations that have not been freed. */
long fault_live_blocks(void);

/* GLPK gets this many megabytes; 0 for no limit. */
void fault_limit_glpk(int megabytes);

#endif
