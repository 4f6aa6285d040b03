#include "descent/bundle.h"

#include <math.h>

#include "linalg/vector.h"

static const double nearby = 1e-3; /* in units */
static const double aside = 1e-6, golden_ratio = 0.6180339887498949;

mc_status mc_bundle_create(mc_arena *arena, const mc_functions *f, int capacity,
                           mc_bundle *bundle) {
  *bundle = (mc_bundle){.capacity = capacity};
  for (int i = 0; i < capacity; i++)
    MC_TRY(mc_site_create(arena, f, &bundle->sites[i]));
  return MC_OK;
}

static int free_slot(mc_bundle *bundle) {
  if (bundle->count < bundle->capacity)
    return bundle->count++;
  int least = 0;
  for (int i = 1; i < bundle->count; i++)
    least = bundle->use[i] < bundle->use[least] ? i : least;
  return least;
}

mc_status mc_bundle_add(mc_bundle *bundle, mc_functions *f, mc_site *site) {
  const int slot = free_slot(bundle);
  mc_site *beside = &bundle->sites[slot];
  bundle->use[slot] = 2;
  bundle->bears[slot] = false;
  bundle->flipped = !bundle->flipped;
  double distance = 0;
  for (mc_index s = 0; s < f->source_count; s++)
    if (f->sources[s].order == 0)
      distance = bundle->flipped ? -aside : aside;
  for (mc_index j = 0; j < f->variables; j++) {
    const bool rests = site->x[j] == f->lower[j] || site->x[j] == f->upper[j];
    const double share = rests ? 0 : 2 * fmod((double)(j + 1) * golden_ratio, 1) - 1;
    beside->x[j] = site->x[j] + distance * share * mc_functions_magnitude(f, site->x, j);
  }
  MC_TRY(mc_site_evaluate(f, beside));
  if (!beside->finite) {
    mc_copy(f->variables, site->x, beside->x);
    MC_TRY(mc_site_evaluate(f, beside));
  }
  MC_TRY(mc_site_differentiate(f, beside));
  mc_copy(f->count * f->width, beside->gradients, site->gradients);
  site->has_gradients = true;
  return MC_OK;
}

static bool takes_cuts(const mc_row *row) {
  return isinf(row->lower) && isfinite(row->upper);
}

static bool differs(const mc_functions *f, const mc_row *row, const mc_row *cut) {
  double difference = 0;
  for (mc_index j = 0; j < f->variables; j++)
    difference = mc_larger(difference, fabs(row->gradient[j] - cut->gradient[j]) * f->unit[j]);
  return difference > 0.2 * mc_functions_slope(f, row->gradient);
}

/* A cut passes below the row's value at the site by its error there, whichever sign that has. */
static void write_cut(const mc_aim *aim, mc_index r, const mc_site *site, const mc_site *from,
                      mc_subproblem *sub) {
  const mc_functions *f = sub->functions;
  mc_row *cut = &sub->rows[sub->row_count++];
  double *gradient = cut->gradient;
  *cut = sub->rows[r];
  cut->gradient = gradient;
  mc_aim_gradient(aim, f, r, from, gradient);
  double error = cut->value - mc_aim_row(aim, r, from->values) - mc_aim_row(aim, r, from->offsets);
  for (mc_index j = 0; j < f->variables; j++)
    error -= gradient[j] * (site->x[j] - from->x[j]);
  cut->value -= fabs(error);
  /* Cuts close in on a limit from outside, so they aim a little inside it. */
  if (cut->direction == 0 && differs(f, &sub->rows[r], cut))
    cut->value +=
        mc_clamp(mc_row_violation(cut, sub->rows[r].value), 1e-9 * mc_functions_slope(f, gradient),
                 1e-7 * mc_functions_slope(f, gradient));
}

mc_status mc_bundle_solve(mc_bundle *bundle, const mc_aim *aim, const mc_site *site,
                          const mc_curvature *b, mc_subproblem *sub) {
  const mc_index count = sub->row_count;
  for (int i = 0; i < bundle->count; i++)
    for (mc_index r = 0; r < count; r++)
      if (takes_cuts(&sub->rows[r]))
        write_cut(aim, r, site, &bundle->sites[i], sub);
  const mc_status status = mc_subproblem_solve(sub, site->x, b);
  sub->row_count = count;
  MC_TRY(status);
  bundle->leans = bundle->straddles = false;
  const mc_row *cut = sub->rows + count;
  for (int i = 0; i < bundle->count; i++) {
    bundle->use[i] /= 2;
    bundle->bears[i] = false;
    for (mc_row *row = sub->rows; row < sub->rows + count; row++) {
      if (!takes_cuts(row))
        continue;
      const double weight = cut->multiplier * cut->unit / sub->scale;
      bundle->use[i] += weight > 1e-6;
      const bool bears = weight > 1e-6 && differs(sub->functions, row, cut);
      const bool leans = bears && weight > 1e-3;
      bundle->bears[i] |= bears;
      bundle->leans |= leans;
      bundle->straddles |= leans && cut->multiplier * (row->value - cut->value) < 1e-8 * sub->scale;
      row->multiplier += cut->multiplier;
      row->reached = mc_larger(row->reached, cut->reached);
      cut++;
    }
  }
  return MC_OK;
}

static bool is_nearby(const mc_functions *f, const mc_site *a, const mc_site *b) {
  for (mc_index j = 0; j < f->inputs; j++)
    if (fabs(a->x[j] - b->x[j]) > nearby * f->unit[j])
      return false;
  return true;
}

bool mc_bundle_drop_distant(mc_bundle *bundle, const mc_site *site, mc_subproblem *sub) {
  bool mattered = false;
  for (int i = bundle->count - 1; i >= 0; i--) {
    if (is_nearby(sub->functions, site, &bundle->sites[i]))
      continue;
    mattered |= bundle->bears[i];
    const mc_site spare = bundle->sites[i];
    const int last = --bundle->count;
    bundle->sites[i] = bundle->sites[last];
    bundle->use[i] = bundle->use[last];
    bundle->bears[i] = bundle->bears[last];
    bundle->sites[last] = spare;
  }
  if (mattered)
    sub->radius = mc_smaller(sub->radius, nearby / 4);
  return mattered;
}
