// QSopt_ex, an exact simplex code, as a second opinion.
#pragma once

#include "helpers/models.hpp"

namespace exactpath::testing {

/// What the program `esolver` says. The status is unknown if it fails or takes over 20 s.
Known solved_by_qsopt(Model model);

}  // namespace exactpath::testing
