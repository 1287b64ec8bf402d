#include "reduce/scaling.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace exactpath {
namespace {

/// A side or a cost this many bits above the median is taken for a "big M".
constexpr double kOutlierBits = 10;

double quantile(std::vector<double> values, double share) {
  if (values.empty()) return 0;
  const auto place =
      values.begin() + static_cast<long>(share * static_cast<double>(values.size() - 1));
  std::ranges::nth_element(values, place);
  return *place;
}

class Scaler {
 public:
  explicit Scaler(const StandardForm<Rational>& form)
      : form_(form), logs_(with_values(form.a, [&](int p) { return log2_abs(form.a.value[p]); })) {}

  Scaling choose() && {
    balance_rows();
    for (int j = 0; j < form_.columns(); ++j) {
      double largest = logs_.length(j) == 0 ? 0 : -std::numeric_limits<double>::infinity();
      for (const int p : logs_.positions(j)) largest = std::max(largest, log_in_scaled_row(p));
      scaling_.column.push_back(-std::lround(largest));
    }
    scale_sides();
    scale_costs();
    measure_spread();
    return std::move(scaling_);
  }

 private:
  [[nodiscard]] double log_in_scaled_row(int p) const {
    return logs_.value[p] + static_cast<double>(scaling_.row[logs_.index[p]]);
  }
  [[nodiscard]] double log_b(int i) const {
    return log2_abs(form_.b[i]) + static_cast<double>(scaling_.row[i] + scaling_.primal);
  }
  [[nodiscard]] double log_c(int j) const {
    return log2_abs(form_.c[j]) + static_cast<double>(scaling_.column[j] + scaling_.dual);
  }
  [[nodiscard]] double log_upper(int j) const {
    return log2_abs(form_.upper[j - form_.first_boxed()]) - static_cast<double>(scaling_.of_x(j));
  }

  /// Brings the geometric means of rows and columns near 1 (Curtis and Reid, 1972). A column of one
  /// entry can always fit itself, and so has no say.
  void balance_rows() {
    constexpr int kPasses = 6;
    std::vector<double> exponent(logs_.rows);
    for (int pass = 0; pass < kPasses; ++pass) {
      std::vector<double> count(logs_.rows);
      std::vector<double> excess(logs_.rows);
      for (int j = 0; j < logs_.columns(); ++j) {
        if (logs_.length(j) < 2) continue;
        double sum = 0;
        for (const int p : logs_.positions(j)) sum += logs_.value[p] + exponent[logs_.index[p]];
        const double mean = pass == 0 ? 0 : sum / logs_.length(j);
        for (const int p : logs_.positions(j)) {
          excess[logs_.index[p]] += logs_.value[p] - mean;
          ++count[logs_.index[p]];
        }
      }
      for (int i = 0; i < logs_.rows; ++i) exponent[i] = -excess[i] / std::max(count[i], 1.0);
    }
    for (const double value : exponent) scaling_.row.push_back(std::lround(value));
  }

  /// For each row, a column that can take up all of b_i by itself at no cost, or -1.
  [[nodiscard]] std::vector<int> idle_slacks() const {
    std::vector<int> slack(form_.rows(), -1);
    for (int j = form_.free_count; j < form_.columns(); ++j) {
      if (logs_.length(j) != 1 || form_.c[j].sign() != 0) continue;
      const int p = logs_.start[j];
      const int i = logs_.index[p];
      if (form_.b[i].sign() == form_.a.value[p].sign() &&
          (j < form_.first_boxed() || log_upper(j) >= log_b(i) - 1)) {
        slack[i] = j;
      }
    }
    return slack;
  }

  /// Sides that force x away from zero set its scale. Those that merely allow it count only if they
  /// are not far larger, and a huge one is scaled down together with its slack.
  void scale_sides() {
    const std::vector<int> slack = idle_slacks();
    std::vector<double> sizes;
    std::vector<double> allowances;
    for (int i = 0; i < form_.rows(); ++i) {
      if (form_.b[i].sign() != 0) (slack[i] == -1 ? sizes : allowances).push_back(log_b(i));
    }
    for (int j = form_.first_boxed(); j < form_.columns(); ++j) allowances.push_back(log_upper(j));
    const double far =
        2 * kOutlierBits + (sizes.empty() ? quantile(allowances, 0.1) : quantile(sizes, 0.5));
    std::ranges::copy_if(allowances, std::back_inserter(sizes),
                         [&](double size) { return size < far; });
    scaling_.primal = -std::lround(quantile(sizes, 0.5));

    for (int i = 0; i < form_.rows(); ++i) {
      if (slack[i] == -1) continue;
      const long excess = std::max(0L, std::lround(log_b(i) - kOutlierBits));
      scaling_.row[i] -= excess;
      scaling_.column[slack[i]] += excess;
    }
  }

  void scale_costs() {
    std::vector<double> sizes;
    for (int j = 0; j < form_.columns(); ++j) {
      if (form_.c[j].sign() != 0) sizes.push_back(log_c(j));
    }
    scaling_.dual = -std::lround(quantile(sizes, 0.5));
    for (int j = form_.free_count; j < form_.columns(); ++j) {
      if (form_.c[j].sign() > 0) {
        scaling_.column[j] -= std::max(0L, std::lround(log_c(j) - kOutlierBits));
      }
    }
  }

  void measure_spread() {
    const auto note = [&](double log) {
      scaling_.spread = std::max(scaling_.spread, std::abs(log));
    };
    for (int i = 0; i < form_.rows(); ++i) {
      if (form_.b[i].sign() != 0) note(log_b(i));
    }
    for (int j = 0; j < form_.columns(); ++j) {
      if (form_.c[j].sign() != 0) note(log_c(j));
      if (j >= form_.first_boxed()) note(log_upper(j));
      for (const int p : logs_.positions(j)) {
        note(log_in_scaled_row(p) + static_cast<double>(scaling_.column[j]));
      }
    }
  }

  const StandardForm<Rational>& form_;
  const SparseMatrix<double> logs_;
  Scaling scaling_;
};

}  // namespace

Scaling choose_scaling(const StandardForm<Rational>& form) { return Scaler(form).choose(); }

}  // namespace exactpath
