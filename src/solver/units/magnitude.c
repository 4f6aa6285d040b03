#include "solver/units/magnitude.h"

enum { EXPONENT_RANGE = 256, RESIDUE_BITS = 30, GROUP_BITS = 10 };

/* A limit below this is more likely the residue of a zero, and counts only if all are. */
static const double faint_limit = 1e-9;

/* How often each binary exponent occurs. */
typedef struct {
  mc_index counts[2 * EXPONENT_RANGE + 1], total;
} histogram;

typedef struct {
  histogram forcing, capping;
} limits;

static void record(histogram *h, double value) {
  const mc_index exponent = mc_max(-EXPONENT_RANGE, mc_min(EXPONENT_RANGE, ilogb(value)));
  h->counts[EXPONENT_RANGE + exponent]++;
  h->total++;
}

/* NaN if nothing was recorded, which fmin and fmax pass over. */
static double median(const histogram *h) {
  mc_index seen = 0;
  for (int i = 0; h->total > 0 && i <= 2 * EXPONENT_RANGE; i++) {
    seen += h->counts[i];
    if (2 * seen >= h->total)
      return i - EXPONENT_RANGE;
  }
  return NAN;
}

/* Users write "no limit" as a large number, often for most entries. So of limits that fall into
 * groups far apart, the lowest group counts. */
static double median_of_lowest(histogram *h) {
  bool beyond = false;
  for (int i = 0, empty = -2 * EXPONENT_RANGE; i <= 2 * EXPONENT_RANGE; i++) {
    beyond |= empty >= GROUP_BITS;
    empty = h->counts[i] > 0 ? 0 : empty + 1;
    if (beyond) {
      h->total -= h->counts[i];
      h->counts[i] = 0;
    }
  }
  return median(h);
}

/* Forgets right sides that are only the rounding residue of a zero, beside the other ones. */
static void forget_residue(histogram *forcing, double typical_cap) {
  int top = 2 * EXPONENT_RANGE;
  while (top > 0 && forcing->counts[top] == 0)
    top--;
  const double floor = fmax(top - RESIDUE_BITS, typical_cap + EXPONENT_RANGE - RESIDUE_BITS - 6);
  for (int i = 0; i < floor; i++) {
    forcing->total -= forcing->counts[i];
    forcing->counts[i] = 0;
  }
}

/* A limit that excludes 0 forces a size on x, and one that admits 0 only caps it. */
static void record_limit(const mc_wishes *wishes, mc_index node, double limit, bool forces,
                         double unit, limits *kind, histogram *faint) {
  if (mc_tells_magnitude(wishes, node, limit))
    record(fabs(limit) < faint_limit * wishes->usual[node] ? faint
           : forces                                        ? &kind->forcing
                                                           : &kind->capping,
           limit / unit);
}

static void record_balance(const mc_program *program, const mc_wishes *wishes, const double *unit,
                           histogram *balance) {
  for (const mc_term *term = program->terms; term < program->terms + program->term_count; term++)
    for (mc_index j = 0; mc_term_is_quadratic(term) && j < program->variables; j++) {
      const double settled = mc_term_balance(term, j);
      if (mc_tells_magnitude(wishes, j, settled))
        record(balance, settled / unit[j]);
    }
}

double mc_solution_magnitude(const mc_program *program, const mc_wishes *wishes, const double *unit,
                             const double *cone_unit) {
  limits rows = {0}, bounds = {0};
  histogram faint = {0}, balance = {0};
  for (mc_index e = 0; e < mc_program_bounded(program); e++) {
    const double lower = program->lower[e], upper = program->upper[e];
    limits *kind = e < program->variables ? &bounds : &rows;
    if (lower != upper || lower > 0)
      record_limit(wishes, e, lower, lower > 0, unit[e], kind, &faint);
    if (lower != upper || upper < 0)
      record_limit(wishes, e, upper, upper < 0, unit[e], kind, &faint);
  }
  const double row_cap = median_of_lowest(&rows.capping);
  const double cap = fmin(row_cap, median_of_lowest(&bounds.capping));
  /* An offset of a cone may be a site, which forces, or a radius, which caps. */
  for (mc_index i = 0; i < program->cone_rows.rows; i++)
    if (!(fabs(program->cone_offset[i]) > cone_unit[i] * exp2(cap + 2 * GROUP_BITS)))
      record_limit(wishes, wishes->cone_node[i], program->cone_offset[i], true, cone_unit[i], &rows,
                   &faint);
  forget_residue(&rows.forcing, row_cap);
  if (rows.forcing.total > 0)
    return median(&rows.forcing);
  record_balance(program, wishes, unit, &balance);
  const double size = fmax(median(&bounds.forcing), fmin(median(&balance), cap));
  return !isnan(size) ? size : faint.total > 0 ? median(&faint) : 0;
}
