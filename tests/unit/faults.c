#include "faults.h"

#include <SuiteSparse_config.h>
#include <errno.h>
#include <execinfo.h>
#include <glpk.h>
#include <pthread.h>
#include <stdlib.h>

#include "base/control.h"

enum { MOST_EVENTS = 1 << 20, MOST_CALLERS = 60, HASH_BITS = 18 };

static fault_kind armed_kind = FAULT_KINDS;
static long armed_number;
static atomic_long events, live_blocks;
static int glpk_megabytes;

/* Of the runs without a fault: the last one that met each pair of calls, known by its hash. */
static int survey;
static atomic_int met_in[1 << HASH_BITS];
static bool novel[MOST_EVENTS];

static bool meets_new_calls(void) {
  const uint64_t mixer = 0x9E3779B97F4A7C15U;
  void *callers[MOST_CALLERS];
  bool is_new = false;
  for (int i = backtrace(callers, MOST_CALLERS) - 1; i > 0; i--) {
    const uint64_t hash = ((uintptr_t)callers[i] * mixer + (uintptr_t)callers[i - 1]) * mixer;
    is_new |= atomic_exchange(&met_in[hash >> (64 - HASH_BITS)], survey) != survey;
  }
  return is_new;
}

bool fault_is_novel(long number) {
  return number < MOST_EVENTS && novel[number];
}

static bool goes_wrong(fault_kind kind) {
  if (kind != armed_kind)
    return false;
  const long number = events++;
  if (armed_number < 0 && number < MOST_EVENTS)
    novel[number] = meets_new_calls();
  return armed_number >= 0 &&
         (kind == FAULT_ALLOCATION ? number == armed_number : number >= armed_number);
}

#define WRAPPED(type, name, ...)                                                                   \
  type __real_##name(__VA_ARGS__);                                                                 \
  type __wrap_##name(__VA_ARGS__);                                                                 \
  type __wrap_##name(__VA_ARGS__)

WRAPPED(void *, calloc, size_t count, size_t size) {
  void *memory = goes_wrong(FAULT_ALLOCATION) ? NULL : __real_calloc(count, size);
  live_blocks += memory != NULL;
  return memory;
}

WRAPPED(void *, realloc, void *old, size_t size) {
  const bool is_new = !old;
  void *memory = goes_wrong(FAULT_ALLOCATION) ? NULL : __real_realloc(old, size);
  live_blocks += is_new && memory;
  return memory;
}

/* The compiler may turn realloc into this. */
WRAPPED(void *, malloc, size_t size) {
  void *memory = goes_wrong(FAULT_ALLOCATION) ? NULL : __real_malloc(size);
  live_blocks += memory != NULL;
  return memory;
}

WRAPPED(void, free, void *memory) {
  live_blocks -= memory != NULL;
  __real_free(memory);
}

WRAPPED(int, pthread_create, pthread_t *thread, const pthread_attr_t *attributes,
        void *(*start)(void *), void *argument) {
  return goes_wrong(FAULT_THREAD) ? EAGAIN
                                  : __real_pthread_create(thread, attributes, start, argument);
}

/* The core also checks controls of its own, which have no deadline. */
static bool is_time_up(const mc_control *control) {
  return control && control->deadline < 1e300 && goes_wrong(FAULT_TIME);
}

WRAPPED(mc_status, mc_control_check, const mc_control *control) {
  return is_time_up(control) ? MC_TIME_LIMIT : __real_mc_control_check(control);
}

WRAPPED(mc_status, mc_control_grace, const mc_control *control) {
  return is_time_up(control) ? MC_TIME_LIMIT : __real_mc_control_grace(control);
}

WRAPPED(int, glp_init_env, void) {
  if (goes_wrong(FAULT_ALLOCATION))
    return 2;
  const int result = __real_glp_init_env();
  if (glpk_megabytes > 0)
    glp_mem_limit(glpk_megabytes);
  return result;
}

static void divert_suitesparse(void) {
#if SUITESPARSE_MAIN_VERSION >= 7
  SuiteSparse_config_malloc_func_set(__wrap_malloc);
  SuiteSparse_config_calloc_func_set(__wrap_calloc);
  SuiteSparse_config_realloc_func_set(__wrap_realloc);
  SuiteSparse_config_free_func_set(__wrap_free);
#else
  SuiteSparse_config.malloc_func = __wrap_malloc;
  SuiteSparse_config.calloc_func = __wrap_calloc;
  SuiteSparse_config.realloc_func = __wrap_realloc;
  SuiteSparse_config.free_func = __wrap_free;
#endif
}

void fault_arm(fault_kind kind, long number) {
  divert_suitesparse();
  armed_kind = kind;
  armed_number = number;
  events = 0;
  survey += number < 0;
}

long fault_events(void) {
  return events;
}

long fault_live_blocks(void) {
  return live_blocks;
}

void fault_limit_glpk(int megabytes) {
  glpk_megabytes = megabytes;
}
