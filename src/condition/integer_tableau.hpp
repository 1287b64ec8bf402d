#pragma once

#include <exactpath/rational.hpp>
#include <vector>

#include "linalg/sparse_matrix.hpp"
#include "support/budget.hpp"

namespace exactpath {

/// The dense matrix A_B^-1 [A I] for a basis B, as integers over one denominator. Pivots keep it so
/// without a gcd (Edmonds, 1967).
class IntegerTableau {
 public:
  /// Takes each `preferred` column in turn that is independent of those before it. So a column has
  /// zeros in the rows of all that are taken after it. Throws Error if they do not give a basis.
  IntegerTableau(const SparseMatrix<Rational>& a, const std::vector<int>& preferred,
                 const Budget& budget);

  [[nodiscard]] int rows() const { return size_of(basis_); }
  /// Those of A. The columns of A_B^-1 follow them.
  [[nodiscard]] int columns() const { return width_ - rows(); }
  /// The basic column of each row.
  [[nodiscard]] const std::vector<int>& basis() const { return basis_; }

  [[nodiscard]] const Integer& numerator(int i, int j) const { return entries_[place(i, j)]; }
  /// Of either sign.
  [[nodiscard]] const Integer& denominator() const { return denominator_; }
  [[nodiscard]] Rational at(int i, int j) const { return {numerator(i, j), denominator_}; }
  /// Within 2^-50 of the entry, relatively, unless it overflows or underflows.
  [[nodiscard]] double approximate(int i, int j) const;

  /// Becomes what another tableau of the same matrix is once `column` is basic in `row`.
  void assign_pivoted(const IntegerTableau& from, int row, int column);

 private:
  [[nodiscard]] std::size_t place(int i, int j) const {
    return static_cast<std::size_t>(i) * width_ + j;
  }

  int width_;
  std::vector<int> basis_;
  std::vector<Integer> entries_;
  Integer denominator_ = 1;
};

}  // namespace exactpath
