#pragma once

#include <atomic>
#include <exactpath/certificate.hpp>
#include <exactpath/model.hpp>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace exactpath {

/// Where a solve stands. The texts are for people, and live only as long as the call.
struct Progress {
  std::string_view phase;
  std::string_view scalar;
  int iterations = 0;
  double log10_gap = 0;  ///< Of the complementarity gap, relative to the first one.
};

struct SolveOptions {
  std::optional<double> time_limit{};  ///< In seconds of wall time.
  int threads = 0;                     ///< At most this many; 0 leaves the choice to the solver.
  const std::atomic<bool>* interrupt = nullptr;        ///< Set it, from anywhere, to stop.
  std::function<void(const Progress&)> on_progress{};  ///< Called on the calling thread.
};

struct PhaseTime {
  std::string phase;
  double seconds = 0;
};

struct Result {
  /// Accepted by `verify`, or of status `unknown` when the solve was stopped.
  Certificate certificate;
  int iterations = 0;
  std::string algorithm;
  std::string scalar;  ///< The widest one that the run needed.
  std::vector<PhaseTime> times;
};

/// Finds the exact status and optimum. Throws Error if the model breaks a rule of model.hpp.
Result solve(const Model& model, const SolveOptions& options = {});

}  // namespace exactpath
