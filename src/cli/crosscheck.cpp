#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <exactpath/error.hpp>
#include <memory>

#include "cli/console.hpp"
#include "cli/crosscheck_report.hpp"
#include "cli/file_checks.hpp"
#include "cli/option_values.hpp"
#include "cli/supervisor.hpp"
#include "crosscheck/plain_copy.hpp"
#include "crosscheck/runner.hpp"
#include "io/file.hpp"
#include "io/model_file.hpp"

namespace exactpath::cli {
namespace {

using crosscheck::Solution;
using crosscheck::Solver;
using crosscheck::Verdict;

struct Arguments {
  ModelArguments model;
  std::vector<std::string> solutions;
  OptionText run, tolerance, reduce, time_limit, threads;
};

bool is_wrong(const Finding& finding) { return finding.judgement.verdict == Verdict::wrong; }

class Crosscheck {
 public:
  Crosscheck(const Arguments& arguments, const OutputFlags& flags)
      : arguments_(arguments),
        flags_(flags),
        tolerance_(tolerance_of(arguments.tolerance)),
        time_limit_(seconds_of(arguments.time_limit)),
        threads_(threads_of(arguments.threads)) {
    if (arguments.run) solvers_ = crosscheck::solvers_named(*arguments.run);
    if (solvers_.empty() && arguments.solutions.empty()) {
      throw Error("there is nothing to judge: give SOLUTION files, or --run all");
    }
    if (arguments.reduce && solvers_.empty()) throw Error("--reduce needs a solver to --run");
    if (arguments.reduce && format_of_name(*arguments.reduce) != ModelFormat::mps) {
      throw OutputError(*arguments.reduce, "the name must end in .mps, which every solver reads");
    }
    std::vector<std::string> inputs = arguments.solutions;
    inputs.push_back(arguments.model.path);
    require_sound_files(inputs, {arguments.reduce});
  }

  Exit run() && {
    read_and_solve();
    if (outcome_.truth.status != Status::unknown) examine();
    if (const auto& reduction = outcome_.reduction) write_model(reduction->model, reduction->path);
    report_crosscheck(flags_, &model_, outcome_);
    if (outcome_.truth.status == Status::unknown) return Exit::no_answer;
    if (std::ranges::any_of(outcome_.findings, is_wrong)) return Exit::rejected;
    if (arguments_.reduce) warn(flags_, "no solver that was run is wrong, so nothing is reduced");
    return Exit::success;
  }

 private:
  [[nodiscard]] auto last_words() const {
    return [this](const Result& /*latest*/) { report_crosscheck(flags_, nullptr, {}); };
  }

  void read_and_solve() {
    Supervisor supervisor(time_limit_, !flags_.quiet, last_words());
    model_ = arguments_.model.read(flags_, [&] { supervisor.erase_line(); });
    for (const std::string& path : arguments_.solutions) {
      solutions_.push_back(crosscheck::read_solution(model_, path, arguments_.model.limits()));
    }
    SolveOptions options = supervisor.solve_options();
    options.threads = threads_;
    options.limits = arguments_.model.limits();
    outcome_.truth = solve(model_, options).certificate;
  }

  void examine() try {
    Supervisor supervisor(std::nullopt, !flags_.quiet, last_words());
    for (std::size_t k = 0; k < solutions_.size(); ++k) {
      supervisor.show("judge " + display_name(arguments_.solutions[k]));
      outcome_.findings.push_back(
          finding(display_name(arguments_.solutions[k]), model_, outcome_.truth, solutions_[k]));
    }
    for (const Solver& solver : solvers_) {
      supervisor.show("run " + solver.name);
      const Stopwatch clock;
      outcome_.findings.push_back(
          trial(solver, model_, outcome_.truth, time_limit_.value_or(crosscheck::kUsualSeconds)));
      if (arguments_.reduce && !outcome_.reduction && is_wrong(outcome_.findings.back())) {
        reduce(solver, 1 + 10 * clock.seconds(), supervisor);
        if (Supervisor::interrupted()) return;
      }
    }
  } catch (const Stopped&) {
    outcome_ = {};
  }

  [[nodiscard]] Finding finding(std::string source, const Model& model, const Certificate& truth,
                                const Solution& solution) const {
    return {std::move(source), solution.format, solution.claim,
            judge(model, truth, solution, tolerance_)};
  }

  [[nodiscard]] Finding trial(const Solver& solver, const Model& model, const Certificate& truth,
                              double seconds) const {
    return finding(solver.name, model, truth,
                   crosscheck::run(solver, model, seconds, Supervisor::interrupt_flag()));
  }

  /// Shrinks the very copy that the solver reads. The claim, the true status and the kind of fault
  /// stay what they were. An interruption keeps the smallest model so far.
  void reduce(const Solver& solver, double seconds, Supervisor& supervisor) {
    const Finding first = outcome_.findings.back();
    std::vector<std::string> words = command_for(solver, arguments_.reduce.value(), "");
    words.front().erase(0, words.front().rfind('/') + 1);
    const auto shows_fault = [&](const Model& model) {
      const Certificate truth =
          solve(model,
                {.time_limit = seconds, .threads = 1, .interrupt = Supervisor::interrupt_flag()})
              .certificate;
      if (Supervisor::interrupted()) throw Stopped();
      if (truth.status != outcome_.truth.status) return false;
      Finding found = trial(solver, model, truth, seconds);
      if (found.judgement.fault != first.judgement.fault || found.claim != first.claim) {
        return false;
      }
      supervisor.show("reduce: " + dimensions(model));
      outcome_.reduction = {*arguments_.reduce, model, std::move(found),
                            fmt::format("{}", fmt::join(words, " "))};
      return true;
    };
    Model copy = crosscheck::plain_copy(model_);
    try {
      if (shows_fault(copy)) {
        crosscheck::shrink(std::move(copy), shows_fault);
        return;
      }
    } catch (const Stopped&) {
      return;
    }
    outcome_.findings.back().judgement.notes.emplace_back(
        "not reduced: the fault does not show on the plain copy, with rounded fractions and no "
        "constant");
  }

  const Arguments& arguments_;
  const OutputFlags& flags_;
  Rational tolerance_;
  std::optional<double> time_limit_;
  int threads_;
  std::vector<Solver> solvers_;
  Model model_;
  std::vector<Solution> solutions_;
  CrosscheckOutcome outcome_;
};

}  // namespace

Command crosscheck_command() {
  const auto arguments = std::make_shared<Arguments>();
  return {
      "crosscheck", "Judge the answers of floating-point solvers",
      arguments->model.followed_by({
          {"SOLUTION", "", "Solution or basis files of other solvers", &arguments->solutions},
          {"--run", "LIST", "Run these: glpk,clp,highs,soplex, or all that are on PATH",
           &arguments->run},
          {"--tolerance", "NUMBER", "What counts as close (default 1e-6)", &arguments->tolerance},
          {"--reduce", "FILE", "Write a small model on which a solver is still wrong",
           &arguments->reduce},
          {"--time-limit", "SECONDS", "For the exact solve, and for each solver (default 60)",
           &arguments->time_limit},
          {"--threads", "N", "Use at most this many threads", &arguments->threads},
      }),
      [arguments](const OutputFlags& flags) { return Crosscheck(*arguments, flags).run(); }};
}

}  // namespace exactpath::cli
