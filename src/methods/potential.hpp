#pragma once

#include "path/parameters.hpp"
#include "path/step_search.hpp"
#include "path/walk.hpp"

namespace exactpath {

/// Whether psi = rho ln(gap) - sum ln f_j is still falling at theta.
template <Scalar T>
bool potential_falls(const ProductCurve<T>& curve, const T& rho, const T& theta) {
  const std::vector<T> f = curve.at(theta);
  const std::vector<T> slopes = curve.slopes_at(theta);
  const auto sum = [&](const auto& term) { return sum_of<T>(0, size_of(f), term); };
  return rho * sum([&](int j) { return slopes[j]; }) / sum([&](int j) { return f[j]; }) <=
         sum([&](int j) { return kept_short<T>(slopes[j] / f[j], 96); });
}

/// Algorithm 3 of Mizuno, Todd and Ye (1990). psi has one minimum along the step, as rho >= 2n.
template <Scalar T>
void potential(Walk<T>& walk, const Parameters& parameters) {
  const T rho = scalar_cast<T>(parameters.rho);
  while (walk.goes_on()) {
    Step<T> step = walk.aim(StepKind::newton, scalar_cast<T>(parameters.gamma));
    const ProductCurve<T> curve(walk.point(), step.direction, step.gamma);
    const T longest = curve.longest_step(parameters.neighbourhood, parameters.capped);
    step.length =
        curve.last([&](const T& theta) { return potential_falls(curve, rho, theta); }, longest);
    walk.move_within(parameters.neighbourhood, step);
  }
}

}  // namespace exactpath
