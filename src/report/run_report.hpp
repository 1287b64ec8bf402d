#pragma once

#include <exactpath/solve.hpp>

#include "report/traced_run.hpp"

namespace exactpath {

/// The page of `solve --report`.
std::string run_report(const Model& model, const Result& result,
                       const std::vector<LayeredRun>& layered_runs, const TraceReader& trace);

}  // namespace exactpath
