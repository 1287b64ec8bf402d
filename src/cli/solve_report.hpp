#pragma once

#include <string>

#include "analysis/analyse.hpp"
#include "cli/command.hpp"

namespace exactpath::cli {

/// `model` is null if the run was stopped before it was read.
void report_result(const OutputFlags& flags, const Model* model, const FullAnalysis& analysis,
                   double seconds);

}  // namespace exactpath::cli
