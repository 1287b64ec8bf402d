#include "reduce/standard_form.hpp"

#include <algorithm>

#include "number/exact_sum.hpp"

namespace exactpath {
namespace {

enum class Kind { free, signed_only, boxed, fixed };

Kind kind_of(const Interval& interval) {
  if (interval.is_point()) return Kind::fixed;
  if (interval.is_everything()) return Kind::free;
  return interval.lower && interval.upper ? Kind::boxed : Kind::signed_only;
}

/// Measuring x from a bound such as -1e10 would drown its digits. Such a column becomes free, and
/// its bounds a row, whose multiplier is then the reduced cost.
void move_far_bounds_to_rows(Problem& problem) {
  const Rational far = 1'000'000;
  const auto is_far = [&, low = -far](const Interval& bounds) {
    return !bounds.is_everything() && (!bounds.lower || *bounds.lower <= low) &&
           (!bounds.upper || *bounds.upper >= far);
  };
  if (std::ranges::none_of(problem.columns, is_far)) return;
  SparseMatrix<Rational> a;
  for (int j = 0; j < problem.a.columns(); ++j) {
    for (const int p : problem.a.positions(j))
      a.add(problem.a.index[p], std::move(problem.a.value[p]));
    if (is_far(problem.columns[j])) {
      a.add(size_of(problem.rows), 1);
      problem.rows.push_back(std::exchange(problem.columns[j], {}));
    }
    a.end_column();
  }
  a.rows = size_of(problem.rows);
  problem.a = std::move(a);
}

}  // namespace

bool is_improving_ray(const StandardForm<Rational>& form, const std::vector<Rational>& ray) {
  std::vector<ExactSum> activity(form.rows());
  ExactSum slope;
  for (int j = 0; j < form.columns(); ++j) {
    if (j >= form.free_count &&
        (ray[j].sign() < 0 || (j >= form.first_boxed() && ray[j].sign() > 0)))
      return false;
    slope.add_product(form.c[j], ray[j]);
    for (const int p : form.a.positions(j))
      activity[form.a.index[p]].add_product(form.a.value[p], ray[j]);
  }
  return slope.sign() < 0 &&
         std::ranges::all_of(activity, [](const ExactSum& sum) { return sum.sign() == 0; });
}

/// The rows are Ax - r = 0, so that each activity r is a variable like the others.
Standardised::Standardised(Problem problem) : row_count_(size_of(problem.rows)) {
  move_far_bounds_to_rows(problem);
  const int n = size_of(problem.columns);
  const int m = size_of(problem.rows);
  const auto interval = [&](int k) -> const Interval& {
    return k < n ? problem.columns[k] : problem.rows[k - n];
  };
  const auto for_each_entry = [&](int k, const auto& visit) {
    if (k >= n) return visit(k - n, Rational(-1));
    for (const int p : problem.a.positions(k)) visit(problem.a.index[p], problem.a.value[p]);
  };

  form.a.rows = m;
  form.a.reserve(problem.a.nonzeros() + m);
  form.b.resize(m);
  places_.resize(n + m);
  for (const Kind kind : {Kind::free, Kind::signed_only, Kind::boxed, Kind::fixed}) {
    for (int k = 0; k < n + m; ++k) {
      if (kind_of(interval(k)) != kind) continue;
      const auto& [lower, upper] = interval(k);
      Place& place = places_[k];
      // Measuring from the side nearer to zero keeps a huge, idle bound out of b.
      const bool from_upper = upper && (!lower || -*lower > *upper);
      place.sign = from_upper ? -1 : 1;
      place.offset = from_upper ? *upper : lower.value_or(0);
      if (place.offset.sign() != 0) {
        for_each_entry(k, [&](int i, const Rational& value) { form.b[i] -= value * place.offset; });
      }
      if (kind == Kind::fixed) continue;

      place.column = form.columns();
      for_each_entry(
          k, [&](int i, const Rational& value) { form.a.add(i, from_upper ? -value : value); });
      form.a.end_column();
      form.c.push_back(k < n ? place.sign * problem.cost[k] : 0);
      if (lower && upper) form.upper.push_back(*upper - *lower);
      if (kind == Kind::free) ++form.free_count;
    }
  }
  places_.resize(n);
}

void Standardised::restore(Certificate& answer) const {
  const auto restored = [&](std::vector<Rational>& x, bool is_point) {
    std::vector<Rational> values(places_.size());
    for (int j = 0; j < size_of(places_); ++j) {
      const Place& place = places_[j];
      if (place.column != -1)
        values[j] = place.sign > 0 ? std::move(x[place.column]) : -x[place.column];
      if (is_point && place.offset.sign() != 0) values[j] += place.offset;
    }
    return values;
  };
  if (answer.status != Status::unbounded) answer.dual.resize(row_count_);
  if (answer.status != Status::infeasible) answer.primal = restored(answer.primal, true);
  if (answer.status == Status::unbounded) answer.ray = restored(answer.ray, false);
}

}  // namespace exactpath
