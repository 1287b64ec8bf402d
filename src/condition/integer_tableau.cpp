#include "condition/integer_tableau.hpp"

#include <algorithm>
#include <cmath>
#include <exactpath/error.hpp>

#include "condition/integer_rows.hpp"
#include "number/flint.hpp"

namespace exactpath {

IntegerTableau::IntegerTableau(const SparseMatrix<Rational>& a, const std::vector<int>& preferred,
                               const Budget& budget)
    : width_(a.columns() + a.rows), basis_(a.rows, -1), entries_(place(a.rows, 0)) {
  // [A I] with its rows scaled to integers is a tableau of no basis yet.
  const IntegerRows scaled(a);
  for (int i = 0; i < a.rows; ++i) entries_[place(i, columns() + i)] = scaled.factor[i].numerator();
  for (int j = 0; j < columns(); ++j) {
    for (const int p : a.positions(j)) {
      entries_[place(a.index[p], j)] = scaled.a.value[p] * scaled.factor[a.index[p]].denominator();
    }
  }
  IntegerTableau next = *this;
  for (const int j : preferred) {
    for (int i = 0; i < rows(); ++i) {
      if (basis_[i] != -1 || numerator(i, j).sign() == 0) continue;
      budget.check();
      next.assign_pivoted(*this, i, j);
      std::swap(*this, next);
      break;
    }
  }
  if (std::ranges::count(basis_, -1) > 0) throw Error("the rows of the matrix are dependent");
}

double IntegerTableau::approximate(int i, int j) const {
  const fmpz* above = raw(numerator(i, j));
  const fmpz* below = raw(denominator_);
  if (!COEFF_IS_MPZ(*above) && !COEFF_IS_MPZ(*below)) {
    return static_cast<double>(*above) / static_cast<double>(*below);
  }
  long up = 0;
  long down = 0;
  const double ratio = fmpz_get_d_2exp(&up, above) / fmpz_get_d_2exp(&down, below);
  return std::ldexp(ratio, static_cast<int>(std::clamp(up - down, -4000L, 4000L)));
}

void IntegerTableau::assign_pivoted(const IntegerTableau& from, int row, int column) {
  const Integer& pivot = from.numerator(row, column);
  Integer cross;
  for (int i = 0; i < rows(); ++i) {
    const Integer& factor = from.numerator(i, column);
    for (int j = 0; j < width_; ++j) {
      const Integer& old = from.numerator(i, j);
      const Integer& in_row = from.numerator(row, j);
      Integer& entry = entries_[place(i, j)];
      if (i == row || (old.sign() == 0 && factor.sign() * in_row.sign() == 0)) {
        entry = old;
        continue;
      }
      fmpz_fmms(raw(cross), raw(old), raw(pivot), raw(factor), raw(in_row));
      fmpz_divexact(raw(entry), raw(cross), raw(from.denominator_));
    }
  }
  denominator_ = pivot;
  basis_ = from.basis_;
  basis_[row] = column;
}

}  // namespace exactpath
