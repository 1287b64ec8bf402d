#pragma once

#include <map>

#include "helpers/testing.hpp"
#include "linalg/sparse_matrix.hpp"

namespace exactpath::testing {

/// With `length(j)` tries at an entry in column j, and a diagonal that makes full rank likely.
template <class Length>
SparseMatrix<Rational> random_matrix(Random& random, int rows, int columns, int digits,
                                     const Length& length) {
  SparseMatrix<Rational> a;
  a.rows = rows;
  for (int j = 0; j < columns; ++j) {
    std::map<int, Rational> column{{j % rows, random.fraction(digits)}};
    for (int k = length(j); k > 0; --k) {
      const int i = random.between(0, rows - 1);
      column[i] = random.fraction(digits);
    }
    for (const auto& [i, value] : column) a.add(i, value);
    a.end_column();
  }
  return a;
}

inline std::vector<Rational> random_vector(Random& random, int size, int digits) {
  std::vector<Rational> values(size);
  for (Rational& value : values) value = random.fraction(digits);
  return values;
}

inline std::vector<Rational> times(const SparseMatrix<Rational>& a,
                                   const std::vector<Rational>& x) {
  std::vector<Rational> product(a.rows);
  for (int j = 0; j < a.columns(); ++j) {
    for (const int p : a.positions(j)) product[a.index[p]] += a.value[p] * x[j];
  }
  return product;
}

}  // namespace exactpath::testing
