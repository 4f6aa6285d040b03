#include "mex/points.h"

#include <inttypes.h>
#include <math.h>

#include "mex/problem.h"
#include "mex/read.h"

mc_points mc_read_points(const mxArray *array, const char *name) {
  mc_points points = {.values = mc_read_vector(array, name, MC_ANY_SIZE, MC_ANY_NUMBER)};
  if (mc_length(array) == 0)
    return points;
  points.count = (mc_index)mxGetM(array);
  points.objectives = mc_length(array) / points.count;
  if (points.count > MC_LARGEST_COUNT)
    mc_raise("wrongSize", "%s has %" PRId64 " rows, but should have at most %d", name, points.count,
             MC_LARGEST_COUNT);
  mc_index first = points.count;
  for (mc_index j = 0; j < points.objectives; j++) {
    for (mc_index i = 0; i < first; i++)
      if (isnan(points.values[j * points.count + i]))
        first = i;
    mc_spend(first);
  }
  if (first < points.count)
    mc_raise("notFinite", "%s has NaN in row %" PRId64 ", but should hold numbers; remove that row",
             name, first + 1);
  return points;
}
