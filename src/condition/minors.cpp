#include "condition/minors.hpp"

#include <algorithm>
#include <span>

#include "linalg/basis.hpp"
#include "number/flint.hpp"
#include "number/rational.hpp"

#include <flint/fmpq_mat.h>

namespace exactpath {
namespace {

class DenseMatrix {
 public:
  DenseMatrix(int rows, int columns) { fmpq_mat_init(&matrix_, rows, columns); }
  /// The chosen columns of [A I].
  DenseMatrix(const SparseMatrix<Rational>& a, std::span<const int> columns)
      : DenseMatrix(a.rows, size_of(columns)) {
    for (int k = 0; k < size_of(columns); ++k) {
      if (columns[k] >= a.columns()) {
        fmpq_one(fmpq_mat_entry(&matrix_, columns[k] - a.columns(), k));
        continue;
      }
      for (const int p : a.positions(columns[k])) {
        fmpz_set(fmpq_mat_entry_num(&matrix_, a.index[p], k), raw(a.value[p].numerator()));
        fmpz_set(fmpq_mat_entry_den(&matrix_, a.index[p], k), raw(a.value[p].denominator()));
      }
    }
  }
  DenseMatrix(const DenseMatrix&) = delete;
  DenseMatrix& operator=(const DenseMatrix&) = delete;
  ~DenseMatrix() { fmpq_mat_clear(&matrix_); }

  [[nodiscard]] Rational at(int i, int j) const {
    Rational value;
    fmpz_set(raw_numerator(value), fmpq_mat_entry_num(&matrix_, i, j));
    fmpz_set(raw_denominator(value), fmpq_mat_entry_den(&matrix_, i, j));
    return value;
  }
  [[nodiscard]] Rational determinant() const {
    DenseMatrix result(1, 1);
    fmpq_mat_det(fmpq_mat_entry(&result.matrix_, 0, 0), &matrix_);
    return result.at(0, 0);
  }
  /// False if this matrix is singular.
  bool solve(const DenseMatrix& right, DenseMatrix& solution) const {
    return fmpq_mat_solve_fraction_free(&solution.matrix_, &matrix_, &right.matrix_) != 0;
  }

 private:
  fmpq_mat_struct matrix_{};
};

/// Whether all m-sets of n columns, at `cost` operations each, take a fraction of a second.
bool are_few(int n, int m, double cost) {
  for (int k = 1; k <= m; ++k) cost *= static_cast<double>(n - m + k) / k;
  return cost < 1e6;
}

template <class Visit>
void for_each_subset(int n, int m, const Budget& budget, const Visit& visit) {
  std::vector<int> subset(m);
  std::iota(subset.begin(), subset.end(), 0);
  for (;;) {
    budget.check();
    visit(subset);
    int k = m - 1;
    while (k >= 0 && subset[k] == n - m + k) --k;
    if (k < 0) return;
    std::iota(subset.begin() + k, subset.end(), subset[k] + 1);
  }
}

}  // namespace

Maximum inverse_rho_inf(const SparseMatrix<Rational>& a, const Budget& budget) {
  const int m = a.rows;
  const int n = a.columns();
  Maximum best{1, m == 0 || are_few(n, m, 1.0 * m * m * n)};
  if (m == 0) return best;
  if (!best.exhaustive) {
    // A null vector is a column of A_B^-1 A, and a 1.
    const SparseMatrix<Rational> null_space = Basis(a, budget).null_space();
    for (int j = 0; j < null_space.columns(); ++j) {
      Rational sum = -1;
      for (const int p : null_space.positions(j)) sum += abs(null_space.value[p]);
      best.value = std::max(best.value, sum);
    }
    return best;
  }
  std::vector<int> all(n);
  std::iota(all.begin(), all.end(), 0);
  const DenseMatrix whole(a, all);
  DenseMatrix tableau(m, n);
  for_each_subset(n, m, budget, [&](const std::vector<int>& basis) {
    if (!DenseMatrix(a, basis).solve(whole, tableau)) return;
    for (int j = 0; j < n; ++j) {
      Rational sum;
      for (int i = 0; i < m; ++i) sum += abs(tableau.at(i, j));
      best.value = std::max(best.value, sum);
    }
  });
  return best;
}

Maximum largest_minor(const SparseMatrix<Rational>& a, const Budget& budget) {
  const int m = a.rows;
  Maximum best{0, are_few(a.columns() + m, m, 1.0 * m * m * m)};
  for (const Rational& entry : a.value) best.value = std::max(best.value, abs(entry));
  if (!best.exhaustive || m == 0) return best;
  // The minors of A are the maximal minors of [A I], but for that of I itself.
  for_each_subset(a.columns() + m, m, budget, [&](const std::vector<int>& columns) {
    if (columns.front() < a.columns()) {
      best.value = std::max(best.value, abs(DenseMatrix(a, columns).determinant()));
    }
  });
  return best;
}

long hadamard_bits(const SparseMatrix<Rational>& a) {
  std::vector<Rational> squares(a.rows);
  for (int p = 0; p < a.nonzeros(); ++p) squares[a.index[p]] += a.value[p] * a.value[p];
  long bits = 0;
  for (const Rational& square : squares) bits += bit_length(square.numerator());
  return (bits + 1) / 2;
}

}  // namespace exactpath
