#pragma once

#include "finish/rounding.hpp"
#include "linalg/augmented_plan.hpp"
#include "solve/run_state.hpp"

namespace exactpath {

/// Follows the central path in `double`, then double-double, then MPFR at doubling precision, or
/// from the scalar that was asked for. It rounds onto the face that it nears, until the judge
/// accepts an answer. Throws Stopped.
void climb_ladder(const StandardForm<Rational>& form, const AugmentedPlan& plan, const Judge& judge,
                  RunState& run);

}  // namespace exactpath
