#include "condition/minors.hpp"

#include <algorithm>

#include "condition/integer_rows.hpp"
#include "linalg/vector.hpp"
#include "number/enclosure.hpp"
#include "number/parallel.hpp"

namespace exactpath {
namespace {

/// The minors on a set of rows follow from those without its last row, by Laplace's expansion. They
/// are kept in the colexicographic order of their column sets.
class Expansion {
 public:
  Expansion(const IntegerRows& scaled, const Budget& budget)
      : n_(scaled.a.columns()),
        rows_(scaled.a.rows, std::vector<Integer>(n_)),
        factor_(scaled.factor),
        choose_(n_ + 1, std::vector<long>(rows_.size() + 1)),
        minors_(rows_.size() + 1, {1}),
        budget_(budget) {
    for (int j = 0; j <= n_; ++j) {
      choose_[j][0] = 1;
      for (int k = 1; j > 0 && k <= size_of(rows_); ++k) {
        choose_[j][k] = choose_[j - 1][k - 1] + choose_[j - 1][k];
      }
      if (j == n_) break;
      for (const int p : scaled.a.positions(j)) rows_[scaled.a.index[p]][j] = scaled.a.value[p];
    }
  }

  /// The largest minor on the `order` rows chosen so far, this row, and any rows below it.
  Rational largest_with(int row, int order = 0, const Rational& factor = 1) {
    const Rational scale = factor * factor_[row];
    Rational largest = expand(row, order + 1) / scale;
    for (int next = row + 1; next < size_of(rows_); ++next) {
      largest = std::max(largest, largest_with(next, order + 1, scale));
    }
    return largest;
  }

 private:
  Integer expand(int row, int order) {
    minors_[order].resize(choose_[n_][order]);
    std::vector<int> set(order + 1, n_ + 1);
    std::iota(set.begin(), set.end() - 1, 0);
    Integer largest;
    for (long rank = 0; rank < std::ssize(minors_[order]); ++rank) {
      if (rank % 4096 == 0) budget_.check();
      long without = 0;  // The rank of the set without its k-th column.
      for (int k = 1; k < order; ++k) without += choose_[set[k]][k];
      std::array<Integer, 2> terms;
      for (int k = 0; k < order; ++k) {
        add_product(terms.at(k % 2), rows_[row][set[k]], minors_[order - 1][without]);
        if (k + 1 < order) without += choose_[set[k]][k + 1] - choose_[set[k + 1]][k + 1];
      }
      largest = std::max(largest, abs(minors_[order][rank] = terms[0] - terms[1]));
      int k = 0;
      for (; k + 1 < order && set[k] + 1 == set[k + 1]; ++k) set[k] = k;
      ++set[k];
    }
    return largest;
  }

  int n_;
  Dense<Integer> rows_;
  const std::vector<Rational>& factor_;
  Dense<long> choose_;
  Dense<Integer> minors_;  // By order.
  const Budget& budget_;
};

/// Of the `count` largest, counting one below 1 as 1.
Rational product_of_largest(std::vector<Rational> squares, int count) {
  std::ranges::sort(squares, std::greater());
  Enclosure product(1);
  for (int k = 0; k < std::min(count, size_of(squares)) && squares[k] > 1; ++k) {
    product = widened(product.upper * squares[k], 64);
  }
  return product.upper;
}

}  // namespace

std::optional<Rational> largest_minor(const SparseMatrix<Rational>& a, double work,
                                      const Budget& budget) {
  constexpr double kMostHeld = 1e8;
  // There are as many minors as m-sets of the columns of [A I].
  double minors = 1;
  for (int k = 1; k <= a.rows; ++k) minors *= static_cast<double>(a.columns() + k) / k;
  if (minors * a.rows > work || minors > kMostHeld) return std::nullopt;

  // Half of all sets of rows begin with the first, so two threads share the work evenly.
  const IntegerRows scaled(a);
  std::array<Rational, 2> largest;
  const auto job = [&](int part, int begin, int end) {
    return [&, part, begin, end] {
      Expansion expansion(scaled, budget);
      for (int row = begin; row < std::min(end, a.rows); ++row) {
        largest.at(part) = std::max(largest.at(part), expansion.largest_with(row));
      }
    };
  };
  run_both(budget.threads() > 1 && minors > 1e4, job(0, 0, 1), job(1, 1, a.rows));
  return std::ranges::max(largest);
}

Rational triangular_minor(const SparseMatrix<Rational>& a) {
  std::vector<std::pair<Rational, int>> heaviest;  // Of each column: its largest size, and itself.
  for (int j = 0; j < a.columns(); ++j) {
    const auto size = [&](int p) { return abs(a.value[p]); };
    heaviest.emplace_back(greatest_of<Rational>(a.start[j], a.start[j + 1], 0, size), j);
  }
  std::ranges::sort(heaviest, std::greater());
  Rational product = 1;
  std::vector<bool> taken(a.rows);
  for (const auto& [size, j] : heaviest) {
    int row = -1;
    bool is_clear = size > 1;
    for (const int p : a.positions(j)) {
      is_clear = is_clear && !taken[a.index[p]];
      if (abs(a.value[p]) == size) row = a.index[p];
    }
    if (!is_clear) continue;
    taken[row] = true;
    product = widened(product * size, 64).lower;
  }
  return product > 1 ? product : max_norm(a.value);
}

Rational hadamard_bound(const SparseMatrix<Rational>& a) {
  std::vector<Rational> rows(a.rows);
  std::vector<Rational> columns(a.columns());
  for (int j = 0; j < a.columns(); ++j) {
    for (const int p : a.positions(j)) {
      const Rational square = a.value[p] * a.value[p];
      rows[a.index[p]] += square;
      columns[j] += square;
    }
  }
  const Rational squared = std::min(product_of_largest(std::move(rows), a.rows),
                                    product_of_largest(std::move(columns), a.rows));
  return shortened(sqrt(squared).upper, 32, Toward::up);
}

}  // namespace exactpath
