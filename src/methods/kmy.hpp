#pragma once

#include <cmath>

#include "path/parameters.hpp"
#include "path/walk.hpp"

namespace exactpath {

/// Whether F = gap^rho / prod f_j falls by the factor 8187/10000, which is below exp(-1/5).
template <Scalar T>
bool lowers_potential(const Iterate<T>& from, const Iterate<T>& to, const Rational& rho) {
  const T gap_ratio = to.gap() / from.gap();
  T ratio = integer_power(kept_short(gap_ratio, 96, Toward::up),
                          std::lround(rho.to_double()) - from.size());
  for (int j = 0; j < from.size(); ++j) {
    ratio = kept_short<T>(ratio * gap_ratio * (from.x[j] * from.s[j]) / (to.x[j] * to.s[j]), 96,
                          Toward::up);
  }
  return ratio <= T(8187) / T(10000);
}

/// One step of Kojima, Mizuno and Yoshise (1991), as Tütüncü (1998) uses it. With r = gap/rho - f
/// and Q = sum(r_j^2 / f_j) / min f, any length with 1/9 <= length^2 Q <= 4/25 lowers ln F by
/// 0.205.
template <Scalar T>
void take_kmy_step(Walk<T>& walk, const Rational& rho) {
  const Iterate<T>& point = walk.point();
  Step<T> step = walk.aim(StepKind::safe, scalar_cast<T>(point.size() / rho));
  const std::vector<T> f = point.products();
  const T target = step.gamma * point.mu();
  const T q = sum_of<T>(0, point.size(),
                        [&](int j) {
                          return kept_short<T>(integer_power<T>(target - f[j], 2) / f[j], 32);
                        }) /
              std::ranges::min(f);
  const double log2_length = std::log2(0.395) - ScalarTraits<T>::log2_abs(q) / 2;
  if (!std::isfinite(log2_length)) throw Stuck();
  const long exponent = std::lround(log2_length) - 10;
  step.length = ScalarTraits<T>::from(
      std::lround(std::exp2(log2_length - static_cast<double>(exponent))), exponent);
  const auto lower = [&](const Iterate<T>& to) { return lowers_potential(point, to, rho); };
  std::optional<Iterate<T>> to = walk.landing(step, lower);
  walk.move(step, std::move(to));
}

template <Scalar T>
void kmy(Walk<T>& walk, const Parameters& parameters) {
  while (walk.goes_on()) take_kmy_step(walk, parameters.rho);
}

}  // namespace exactpath
