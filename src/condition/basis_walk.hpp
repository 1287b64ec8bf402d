#pragma once

#include <optional>

#include "condition/basis_maxima.hpp"
#include "linalg/sparse_matrix.hpp"
#include "linalg/vector.hpp"
#include "number/enclosure.hpp"
#include "support/budget.hpp"

namespace exactpath {

struct Survey {
  BasisMaxima maxima;
  /// At (i, j), the largest |g_j / g_i| over the circuits g that hold both columns, or 0.
  Dense<Rational> imbalances;
};

/// Visits every basis of a matrix of full row rank, with one pivot for each, on all the budget's
/// threads. It gives up if that means computing far more than `work` entries of tableaus.
std::optional<Survey> walk_all_bases(const SparseMatrix<Rational>& a, double work,
                                     const Budget& budget);

}  // namespace exactpath
