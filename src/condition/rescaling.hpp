#pragma once

#include "linalg/vector.hpp"
#include "number/enclosure.hpp"
#include "support/budget.hpp"

namespace exactpath {

/// How far column scaling can lower kappa (Ekbatani, Natura and Végh, 2022).
struct Rescaling {
  Enclosure kappa_star{1};        ///< The infimum: the largest geometric mean of a cycle.
  std::vector<Rational> factors;  ///< Short numbers to multiply the columns by, and
  Rational kappa = 1;             ///< the kappa that they leave.
};

/// From the pairwise imbalances of a Survey.
Rescaling best_rescaling(const Dense<Rational>& imbalances, const Budget& budget);

}  // namespace exactpath
