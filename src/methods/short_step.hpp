#pragma once

#include "path/parameters.hpp"
#include "path/walk.hpp"

namespace exactpath {

/// Algorithm 3.1 of Monteiro and Adler (1989).
template <Scalar T>
void short_step(Walk<T>& walk, const Parameters& parameters) {
  const T sigma = scalar_cast<T>(parameters.gamma);
  while (walk.goes_on()) {
    // Step 2. The target is rounded up, or mu would grow by the length of sigma at each step.
    const T gap = walk.point().gap();
    const T next_gap =
        kept_short<T>(sigma * gap, 24 + bit_length(parameters.gamma.denominator()), Toward::up);
    const Step<T> step = walk.aim(StepKind::newton, next_gap / gap);
    // Step 3, in full. By Theorem 4.1 it stays in the neighbourhood, unless a parameter was forced.
    walk.move_within(parameters.neighbourhood, step, next_gap);
  }
}

}  // namespace exactpath
