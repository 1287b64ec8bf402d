#pragma once

#include "path/parameters.hpp"
#include "path/step_search.hpp"
#include "path/walk.hpp"

namespace exactpath {

/// Algorithm 1 of Mizuno, Todd and Ye (1990).
template <Scalar T>
void predictor_corrector(Walk<T>& walk, const Parameters& parameters) {
  while (walk.goes_on()) {
    Step<T> predictor = walk.aim(StepKind::predictor, 0);
    predictor.length =
        ProductCurve<T>(walk.point(), predictor.direction, 0).longest_step(parameters.outer());
    walk.move_within(parameters.outer(), predictor);

    walk.move_within(parameters.neighbourhood, walk.aim(StepKind::corrector, 1));  // Lemma 3.
  }
}

}  // namespace exactpath
