#pragma once

#include <numeric>
#include <type_traits>
#include <utility>
#include <vector>

#include "support/sizes.hpp"

namespace exactpath {

/// Where the nonzeros of a matrix stand, column by column.
struct Pattern {
  int rows = 0;
  std::vector<int> start{0};  ///< Column j has the positions from start[j] up to start[j + 1].
  std::vector<int> index;     ///< The row at each position.

  [[nodiscard]] int columns() const { return size_of(start) - 1; }
  [[nodiscard]] int nonzeros() const { return size_of(index); }
  [[nodiscard]] int length(int j) const { return start[j + 1] - start[j]; }
  [[nodiscard]] auto positions(int j) const { return Positions{start[j], start[j + 1]}; }
  void end_column() { start.push_back(nonzeros()); }

  /// The integers of a half-open interval, for a range-based loop.
  struct Positions {
    int at;
    int stop;
    [[nodiscard]] Positions begin() const { return *this; }
    [[nodiscard]] int end() const { return stop; }
    int operator*() const { return at; }
    void operator++() { ++at; }
    bool operator!=(int last) const { return at < last; }
  };
};

template <class T>
struct SparseMatrix : Pattern {
  std::vector<T> value;

  /// Appends to the column that `end_column` will close.
  void add(int row, T entry) {
    index.push_back(row);
    value.push_back(std::move(entry));
  }
  /// Appends column j of `other`.
  void add_column(const SparseMatrix& other, int j) {
    for (const int p : other.positions(j)) add(other.index[p], other.value[p]);
    end_column();
  }
  void reserve(int count) {
    index.reserve(count);
    value.reserve(count);
  }
};

/// The transposed pattern, whose values are the positions in `a`. Its columns come out sorted.
inline SparseMatrix<int> transposed_positions(const Pattern& a) {
  SparseMatrix<int> t{{a.columns(), std::vector<int>(a.rows + 1), std::vector<int>(a.nonzeros())},
                      std::vector<int>(a.nonzeros())};
  for (const int i : a.index) ++t.start[i + 1];
  std::partial_sum(t.start.begin(), t.start.end(), t.start.begin());
  std::vector<int> next(t.start.begin(), t.start.end() - 1);
  for (int j = 0; j < a.columns(); ++j) {
    for (const int p : a.positions(j)) {
      const int q = next[a.index[p]]++;
      t.index[q] = j;
      t.value[q] = p;
    }
  }
  return t;
}

/// A matrix of the given pattern with `entry(p)` at each position p.
template <class Function>
auto with_values(Pattern pattern, const Function& entry) {
  SparseMatrix<std::remove_cvref_t<decltype(entry(0))>> a{std::move(pattern), {}};
  a.value.reserve(a.nonzeros());
  for (int p = 0; p < a.nonzeros(); ++p) a.value.push_back(entry(p));
  return a;
}

template <class T>
SparseMatrix<T> transposed(const SparseMatrix<T>& a) {
  SparseMatrix<int> t = transposed_positions(a);
  const std::vector<int> source = std::move(t.value);
  return with_values(std::move(t), [&](int q) { return a.value[source[q]]; });
}

/// The permutation that undoes `order`.
inline std::vector<int> inverse_permutation(const std::vector<int>& order) {
  std::vector<int> place(order.size());
  for (int k = 0; k < size_of(order); ++k) place[order[k]] = k;
  return place;
}

}  // namespace exactpath
