#pragma once

#include <optional>

#include "reduce/postsolve.hpp"
#include "reduce/problem.hpp"

namespace exactpath {

struct Presolved {
  Problem problem;
  Postsolve postsolve;
  /// An answer to `problem`, if one of its rows cannot be met.
  std::optional<Certificate> infeasible;
};

/// Exact reductions after Andersen and Andersen (1995). No interval of `problem` may be empty.
Presolved presolve(Problem problem, const Budget& budget);

}  // namespace exactpath
