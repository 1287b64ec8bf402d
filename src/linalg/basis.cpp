#include "linalg/basis.hpp"

#include <exactpath/error.hpp>

#include "number/exact_sum.hpp"
#include "number/residues.hpp"

namespace exactpath {
namespace {

using Vector = std::vector<Rational>;

void require_solved(bool solved) {
  if (!solved) throw InternalError("lifting stopped on a wrong fraction");
}

}  // namespace

Vector transposed_product(const SparseMatrix<Rational>& a, const Vector& y) {
  const ScaledVector cleared = clear_denominators(y);
  Vector result(a.columns());
  for (int j = 0; j < a.columns(); ++j) {
    ExactSum sum;
    for (const int p : a.positions(j)) sum.add_product(a.value[p], cleared.entries[a.index[p]]);
    result[j] = sum.value() / cleared.scale;
  }
  return result;
}

Vector product(const SparseMatrix<Rational>& a, const Vector& x) {
  return transposed_product(transposed(a), x);
}

std::vector<int> independent_rows(const SparseMatrix<Rational>& a, const Budget& budget) {
  const SparseMatrix<Rational> by_row = transposed(a);
  std::vector<int> rows;
  for (int prime = 0, tries = 0; tries < 3 && size_of(rows) < a.rows; ++prime) {
    try {
      const ExactSystem system(by_row, {}, prime, budget);
      ++tries;
      if (system.rank() <= size_of(rows)) continue;
      rows.clear();
      for (int i = 0; i < a.rows; ++i) {
        if (system.is_basic(i)) rows.push_back(i);
      }
    } catch (const UnluckyPrime&) {
      continue;
    }
  }
  return rows;
}

Basis::Basis(const SparseMatrix<Rational>& a, const Budget& budget) : a_(a) {
  constexpr int kPrimes = 8;
  for (int prime = 0; prime < kPrimes; ++prime) {
    try {
      if (system_.emplace(a, std::vector<double>(), prime, budget).rank() == a.rows) return;
    } catch (const UnluckyPrime&) {
      continue;
    }
  }
  throw Error("the rows of the matrix are dependent");
}

void Basis::complete(const Vector& b, Vector& x) const {
  system_->complete(b, x);
  require_solved(product(a_, x) == b);
}

Vector Basis::prices(const Vector& c) const {
  Vector y(a_.rows);
  system_->transposed().complete(c, y);
  const Vector reached = transposed_product(a_, y);
  for (int j = 0; j < a_.columns(); ++j) require_solved(!contains(j) || reached[j] == c[j]);
  return y;
}

SparseMatrix<Rational> Basis::null_space() const {
  SparseMatrix<Rational> columns;
  columns.rows = a_.columns();
  for (int j = 0; j < a_.columns(); ++j) {
    if (contains(j)) continue;
    Vector x(a_.columns());
    x[j] = 1;
    complete(Vector(a_.rows), x);
    for (int k = 0; k < size_of(x); ++k) {
      if (x[k].sign() != 0) columns.add(k, std::move(x[k]));
    }
    columns.end_column();
  }
  return columns;
}

}  // namespace exactpath
