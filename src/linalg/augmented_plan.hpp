#pragma once

#include <vector>

#include "linalg/sparse_matrix.hpp"
#include "linalg/supernodes.hpp"
#include "support/budget.hpp"

namespace exactpath {

/// How to factor [-H A'; A 0], from the pattern of A alone, so that every scalar shares it.
///
/// Most columns are eliminated beforehand, which leaves the normal equations A H^-1 A'. A column
/// so long that it would fill them is kept as an unknown of the factorisation instead.
struct AugmentedPlan {
  static constexpr int kEliminated = -1;

  std::vector<int> row_step;     ///< Where each row comes in the factorisation.
  std::vector<int> column_step;  ///< Likewise for a kept column, and else kEliminated.
  std::vector<int> bare_steps;   ///< Rows that come before any column that could give them a pivot.
  Supernodes shape;
  double factor_cost = 0;  ///< Rough nanoseconds in `double`, assembly included.
  double solve_cost = 0;

  [[nodiscard]] bool is_kept(int j) const { return column_step[j] != kEliminated; }
};

enum class Keep { long_columns, nothing };

AugmentedPlan plan_augmented_system(const Pattern& a, const Budget& budget,
                                    Keep keep = Keep::long_columns);

}  // namespace exactpath
