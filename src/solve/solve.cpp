#include <algorithm>
#include <exactpath/error.hpp>
#include <exactpath/solve.hpp>

#include "model/model.hpp"
#include "number/parallel.hpp"
#include "reduce/presolve.hpp"
#include "solve/ladder.hpp"

namespace exactpath {
namespace {

/// The main path, from a model to a certificate that the checker has accepted.
class Driver {
 public:
  Driver(const Model& model, RunState& run) : model_(model), run_(run) {}

  Certificate solve() && {
    const auto is_crossed = [](const auto& item) { return crossed(item.lower, item.upper); };
    if (std::ranges::any_of(model_.rows, is_crossed) ||
        std::ranges::any_of(model_.columns, is_crossed)) {
      Certificate no_room;
      no_room.status = Status::infeasible;
      offer(std::move(no_room));
    } else {
      solve_reduced(presolve(problem_of(model_), run_.budget()));
    }
    if (accepted_.status == Status::unknown)
      throw Error("internal error: presolve gave a proof that the checker rejects");
    return std::move(accepted_);
  }

 private:
  bool offer(Certificate answer) {
    run_.enter("check");
    restate(model_, answer);
    const Verification verification = verify(model_, answer);
    if (!verification.accepted()) return false;
    accepted_ = std::move(answer);
    return true;
  }

  void solve_reduced(Presolved reduced) {
    const auto offer_reduced = [&](Certificate answer) {
      reduced.postsolve.restore(answer, run_.budget());
      return offer(std::move(answer));
    };
    if (reduced.infeasible) {
      offer_reduced(std::move(*reduced.infeasible));
      return;
    }
    Standardised standard(std::exchange(reduced.problem, {}));
    solve_standard(standard.form, [&](Certificate answer) {
      standard.restore(answer);
      return offer_reduced(std::move(answer));
    });
  }

  /// A ray proves nothing without a feasible point, which a second run without costs seeks.
  void solve_standard(StandardForm<Rational>& form, const Judge& judge) {
    run_.enter("order");
    const AugmentedPlan plan = plan_augmented_system(form.a, run_.budget());
    std::vector<Rational> ray;
    climb_ladder(
        form, plan,
        [&](Certificate answer) {
          if (answer.status != Status::unbounded) return judge(std::move(answer));
          if (!is_improving_ray(form, answer.ray)) return false;
          ray = std::move(answer.ray);
          return true;
        },
        run_);
    if (ray.empty()) return;

    std::ranges::fill(form.c, Rational(0));
    climb_ladder(
        form, plan,
        [&](Certificate answer) {
          if (answer.status == Status::optimal)
            answer = {Status::unbounded, 0, std::move(answer.primal), {}, ray};
          else if (answer.status == Status::unbounded)
            return false;
          return judge(std::move(answer));
        },
        run_);
  }

  const Model& model_;
  RunState& run_;
  Certificate accepted_;
};

}  // namespace

Result solve(const Model& model, const SolveOptions& options) {
  require_valid_entries(model);
  Result result;
  result.algorithm = "self-dual";
  result.scalar = "double";
  try {
    RunState run(options, usable_threads(options.threads), result);
    result.certificate = Driver(model, run).solve();
  } catch (const Stopped&) {
    result.certificate.status = Status::unknown;
  }
  return result;
}

}  // namespace exactpath
