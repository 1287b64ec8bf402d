// The constants of a matrix of full row rank that Tunçel (1993) uses.
#pragma once

#include <exactpath/rational.hpp>

#include "linalg/sparse_matrix.hpp"
#include "support/budget.hpp"

namespace exactpath {

/// A maximum over many submatrices. Where they are too many, it is over some, and a lower bound.
struct Maximum {
  Rational value;
  bool exhaustive = false;
};

/// 1/rho_inf: the largest absolute column sum of A_B^-1 A, over all bases B.
Maximum inverse_rho_inf(const SparseMatrix<Rational>& a, const Budget& budget);

/// Delta: the largest absolute minor, of any order.
Maximum largest_minor(const SparseMatrix<Rational>& a, const Budget& budget);

/// A bound on log2 Delta from above, by Hadamard's inequality, for an integer matrix.
long hadamard_bits(const SparseMatrix<Rational>& a);

}  // namespace exactpath
