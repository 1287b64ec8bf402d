#pragma once

#include "helpers/models.hpp"

namespace exactpath::testing {

/// For a model of at most 5 columns of small integers.
Known solve_by_brute_force(Model model);

}  // namespace exactpath::testing
