#pragma once

#include <algorithm>
#include <exactpath/solve.hpp>
#include <string>
#include <string_view>
#include <utility>

#include "support/budget.hpp"

namespace exactpath {

/// What one solve keeps track of: its budget, its counts, the time by phase and the progress shown.
class RunState {
 public:
  RunState(const SolveOptions& options, int threads, Result& result)
      : options_(options),
        budget_(options.time_limit, options.interrupt, threads),
        result_(result) {
    for (const char* phase : {"reduce", "order", "iterate", "finish", "check"})
      result.times.push_back({phase, 0});
  }
  RunState(const RunState&) = delete;
  RunState& operator=(const RunState&) = delete;
  ~RunState() { book_time(); }

  [[nodiscard]] const Budget& budget() const { return budget_; }

  /// Throws Stopped if the budget has run out, as does `show_gap`.
  void enter(std::string_view phase) {
    book_time();
    phase_ = std::ranges::find(result_.times, phase, &PhaseTime::phase) - result_.times.begin();
    report();
  }
  void use_scalar(std::string name) { result_.scalar = std::move(name); }
  void count_step() { ++result_.iterations; }
  void show_gap(double log10_gap) {
    log10_gap_ = log10_gap;
    report();
  }

 private:
  void book_time() { result_.times[phase_].seconds += std::exchange(clock_, {}).seconds(); }

  void report() const {
    if (options_.on_progress) {
      options_.on_progress(
          {result_.times[phase_].phase, result_.scalar, result_.iterations, log10_gap_});
    }
    budget_.check();
  }

  const SolveOptions& options_;
  Budget budget_;
  Result& result_;
  Stopwatch clock_;
  std::ptrdiff_t phase_ = 0;
  double log10_gap_ = 0;
};

}  // namespace exactpath
