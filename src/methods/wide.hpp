#pragma once

#include "path/parameters.hpp"
#include "path/step_search.hpp"
#include "path/walk.hpp"

namespace exactpath {

/// Algorithm 2 of Mizuno, Todd and Ye (1990). In the two-sided neighbourhood it is also the generic
/// algorithm of Tunçel (1993).
template <Scalar T>
void wide(Walk<T>& walk, const Parameters& parameters) {
  while (walk.goes_on()) {
    Step<T> step = walk.aim(StepKind::newton, scalar_cast<T>(parameters.gamma));
    const ProductCurve<T> curve(walk.point(), step.direction, step.gamma);
    step.length = curve.longest_step(parameters.neighbourhood, parameters.capped);
    walk.move_within(parameters.neighbourhood, step);
  }
}

}  // namespace exactpath
