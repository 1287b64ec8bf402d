#pragma once

#include <exactpath/rational.hpp>
#include <vector>

#include "linalg/modular_lu.hpp"

namespace exactpath {

/// Solves a nonsingular sparse system by p-adic lifting (Dixon, 1982), with as many digits as the
/// solution turns out to need.
///
/// Column k of `equations` holds equation k, and `lu` factors the system in that same order. The
/// stop is a heuristic that fails about once in 2^40 entries, so the caller checks what it gets.
std::vector<Rational> lift(const PrimeField& field, const ModularLu& lu,
                           const SparseMatrix<Rational>& equations, const std::vector<Rational>& b,
                           const Budget& budget);

}  // namespace exactpath
