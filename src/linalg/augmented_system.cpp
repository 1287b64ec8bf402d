#include "linalg/augmented_system.hpp"

#include "linalg/vector.hpp"
#include "number/big_float.hpp"

namespace exactpath {
namespace {

std::vector<bool> negative_pivots(const AugmentedPlan& plan) {
  std::vector<bool> negative(plan.shape.size, true);
  for (const int step : plan.row_step) negative[step] = false;
  return negative;
}

/// The transpose of the eliminated columns, with the rows numbered by step.
template <class T>
SparseMatrix<T> eliminated_rows(const SparseMatrix<T>& a, const AugmentedPlan& plan) {
  SparseMatrix<T> columns;
  columns.rows = plan.shape.size;
  columns.reserve(a.nonzeros());
  for (int j = 0; j < a.columns(); ++j) {
    if (!plan.is_kept(j)) {
      for (const int p : a.positions(j)) columns.add(plan.row_step[a.index[p]], a.value[p]);
    }
    columns.end_column();
  }
  return transposed(columns);
}

template <class T>
SparseMatrix<T> lower_border(const SparseMatrix<T>& a, const AugmentedPlan& plan) {
  SparseMatrix<T>
      entries;  // One to a column, so that transposing sorts them by their earlier step.
  entries.rows = plan.shape.size;
  std::vector<int> later_step;
  for (int j = 0; j < a.columns(); ++j) {
    if (!plan.is_kept(j)) continue;
    for (const int p : a.positions(j)) {
      const auto [earlier, later] = std::minmax(plan.row_step[a.index[p]], plan.column_step[j]);
      entries.add(earlier, a.value[p]);
      entries.end_column();
      later_step.push_back(later);
    }
  }
  SparseMatrix<T> border = transposed(entries);
  border.rows = plan.shape.size;
  for (int& index : border.index) index = later_step[index];
  return border;
}

}  // namespace

template <Scalar T>
AugmentedSystem<T>::AugmentedSystem(const SparseMatrix<T>& a, const AugmentedPlan& plan,
                                    const Budget& budget)
    : plan_(plan),
      rows_(eliminated_rows(a, plan)),
      border_(lower_border(a, plan)),
      shift_(T(4) * ScalarTraits<T>::epsilon()),
      inverse_h_(a.columns()),
      diagonal_(plan.shape.size),
      ldl_(plan.shape, negative_pivots(plan), budget),
      unknowns_(plan.shape.size) {
  const SparseMatrix<int> sorted = transposed_positions(rows_);
  columns_ = with_values(sorted, [&](int p) { return rows_.value[sorted.value[p]]; });
  origin_ = inverse_permutation(sorted.value);
  for (int j = 0; j < a.columns(); ++j) {
    if (plan.is_kept(j)) kept_.push_back(j);
  }
}

template <Scalar T>
void AugmentedSystem<T>::factor(const std::vector<T>& h) {
  with_vectors<T>([&] {
    for (int j = 0; j < size_of(h); ++j) inverse_h_[j] = T(1) / h[j];
  });
  for (const int j : kept_) diagonal_[plan_.column_step[j]] = -h[j];
  // A bare row gets a small share of what its kept columns would have given it. Any less, and the
  // later pivots would be lost in the growth.
  const T share = epsilon_to_the<T>(0.7);
  for (const int k : plan_.bare_steps) {
    diagonal_[k] = 0;
    for (const int p : border_.positions(k)) {
      diagonal_[k] -= share * border_.value[p] * border_.value[p] / diagonal_[border_.index[p]];
    }
  }
  ldl_.factor([this](const Supernodes::Panel& panel, T* values, const int* place) {
    with_vectors<T>([&] { assemble(panel, values, place); });
  });
}

template <Scalar T>
void AugmentedSystem<T>::assemble(const Supernodes::Panel& panel, T* values,
                                  const int* place) const {
  for (int k = panel.first; k < panel.first + panel.width; ++k, values += panel.height) {
    T diagonal = diagonal_[k];
    for (const int q : rows_.positions(k)) {
      const int j = rows_.index[q];
      const T weight = inverse_h_[j] * rows_.value[q];
      diagonal += weight * rows_.value[q];
      const int count = columns_.start[j + 1] - origin_[q] - 1;
      const int* rows = columns_.index.data() + origin_[q] + 1;
      const T* entries = columns_.value.data() + origin_[q] + 1;
      if (count >= 8 && place[rows[count - 1]] - place[rows[0]] == count - 1) {
        T* run = values + place[rows[0]];
        for (int r = 0; r < count; ++r) accumulate_product(run[r], weight, entries[r]);
      } else {
        for (int r = 0; r < count; ++r) {
          accumulate_product(values[place[rows[r]]], weight, entries[r]);
        }
      }
    }
    values[k - panel.first] = diagonal + shift_ * diagonal;
    for (const int p : border_.positions(k)) values[place[border_.index[p]]] = border_.value[p];
  }
}

template <Scalar T>
void AugmentedSystem<T>::solve(const std::vector<T>& g, const std::vector<T>& r, std::vector<T>& x,
                               std::vector<T>& y) const {
  const int n = size_of(g);
  with_vectors<T>([&] {
    for (int j = 0; j < n; ++j) x[j] = inverse_h_[j] * g[j];
    for (int k = 0; k < size_of(unknowns_); ++k) unknowns_[k] = column_dot(rows_, k, x);
    for (int i = 0; i < size_of(r); ++i) unknowns_[plan_.row_step[i]] += r[i];
    for (const int j : kept_) unknowns_[plan_.column_step[j]] = g[j];
  });
  ldl_.solve(unknowns_);
  with_vectors<T>([&] {
    for (int j = 0; j < n; ++j) x[j] = inverse_h_[j] * (column_dot(columns_, j, unknowns_) - g[j]);
    for (const int j : kept_) x[j] = unknowns_[plan_.column_step[j]];
    for (int i = 0; i < size_of(r); ++i) y[i] = unknowns_[plan_.row_step[i]];
  });
}

#define INSTANTIATE(T) template class AugmentedSystem<T>;
EXACTPATH_FOR_EACH_SCALAR(INSTANTIATE)

}  // namespace exactpath
