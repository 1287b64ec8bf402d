// The 2-norm of a small dense matrix, decided in integers.
#pragma once

#include <compare>
#include <vector>

#include "linalg/vector.hpp"
#include "number/enclosure.hpp"

namespace exactpath {

enum class Definiteness { positive, semidefinite, neither };

/// Of a symmetric matrix.
Definiteness definiteness(const Dense<Rational>& symmetric);

/// The square of a matrix's norm: the largest eigenvalue of W W'.
class SquaredNorm {
 public:
  /// Of the matrix numerators / denominator.
  SquaredNorm(const Dense<Integer>& numerators, const Integer& denominator);
  explicit SquaredNorm(const Dense<Rational>& matrix);

  std::strong_ordering operator<=>(const Rational& value) const;
  /// One point if it is rational and short, and else within 2^-100 relatively.
  [[nodiscard]] Enclosure enclosure() const;

 private:
  [[nodiscard]] Rational rayleigh_quotient() const;

  Dense<Integer> gram_;
  Integer scale_;  // The matrix W W' is gram_ / scale_.
};

/// A quick test in doubles, of a matrix whose entries are given within 2^-50 relatively. If it says
/// so, the square of the true norm is below the true `limit`, which may be as inexact.
bool is_norm_surely_below(const Dense<double>& matrix, double limit);

}  // namespace exactpath
