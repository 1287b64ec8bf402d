#include "solve/paper_driver.hpp"

#include <fmt/core.h>

#include "claims/monteiro_adler.hpp"
#include "finish/contradiction.hpp"
#include "model/model.hpp"
#include "path/self_dual_problem.hpp"
#include "path/walk.hpp"
#include "solve/paper_runner.hpp"

namespace exactpath {
namespace {

using Vector = std::vector<Rational>;

Vector front(const Vector& values, int count) { return {values.begin(), values.begin() + count}; }

PureForm with_zeros(PureForm form, Vector PureForm::* data) {
  std::ranges::fill(form.*data, Rational(0));
  return form;
}

/// Checks that the model is in standard form with full row rank, and its start strictly feasible.
StartedProblem given_start(const Model& model, const Budget& budget) {
  if (!model.start) throw Error("the model has no start; a JSON model gives one as x, y and s");
  if (!is_in_standard_form(model) || model.columns.empty()) {
    throw Error("a given start needs a model of the form min c'x, Ax = b, x >= 0");
  }
  StartedProblem problem{Standardised(problem_of(model)).form,
                         {model.start->x, model.start->y, model.start->s}};
  const auto& [form, start] = problem;
  if (start.size() != form.columns() || start.s.size() != start.x.size() ||
      size_of(start.y) != form.rows()) {
    throw Error("the start has a vector whose length does not fit the model");
  }
  if (size_of(independent_rows(form.a, budget)) < form.rows()) {
    throw Error("a given start needs independent rows; --start augmented does without");
  }

  const Vector activity = product(form.a, start.x);
  const Vector s = reduced_costs(form, start.y);
  for (int i = 0; i < form.rows(); ++i) {
    if (activity[i] == form.b[i]) continue;
    throw Error(fmt::format("the start is infeasible: row {} has Ax = {}, not {}",
                            quote(model.rows[i].name), activity[i].to_string(),
                            form.b[i].to_string()));
  }
  for (int j = 0; j < form.columns(); ++j) {
    const std::string name = quote(model.columns[j].name);
    if (s[j] != start.s[j]) {
      throw Error(fmt::format("the start is infeasible: column {} has c - A'y = {}, not s = {}",
                              name, s[j].to_string(), start.s[j].to_string()));
    }
    if (start.x[j] <= 0 || s[j] <= 0) {
      throw Error(
          fmt::format("the start is not strictly feasible: column {} needs x > 0 and s > 0", name));
    }
  }
  return problem;
}

/// The case analysis of Monteiro and Adler's section 5. Each verdict gets its own proof from one
/// more run: without costs for a Farkas vector or a feasible point, and without b for a ray.
Certificate analyse_cases(const PureForm& form, const Iterate<Rational>& optimum,
                          const AugmentingConstants& constants, PaperRunner& runner) {
  const int m = form.rows();
  const int n = form.columns();
  const bool artificial = optimum.x.back().sign() > 0;
  const bool priced = optimum.s[n].sign() > 0;
  if (!artificial && !priced) {
    return {Status::optimal, 0, front(optimum.x, n), front(optimum.y, m), {}};
  }

  const Iterate<Rational> nearest =
      artificial ? runner.optimum_of(augment(with_zeros(form, &PureForm::c), constants)) : optimum;
  if (is_farkas_vector(form, front(nearest.y, m))) {
    return {Status::infeasible, 0, {}, front(nearest.y, m), {}};
  }
  if (!priced || !is_feasible(form, front(nearest.x, n))) return {};
  Vector ray = front(runner.optimum_of(augment(with_zeros(form, &PureForm::b), constants)).x, n);
  if (!is_improving_ray(form, ray)) return {};
  return {Status::unbounded, 0, front(nearest.x, n), {}, std::move(ray)};
}

/// The paper's constants 2^4L and 2^2L are proved large enough, but every bit of them costs steps.
/// So unless L is small, a guess comes first, and is squared for as long as it proves nothing.
Certificate answer_by_augmenting(const PureForm& form, PaperRunner& runner, Ledger* ledger,
                                 const Budget& budget) {
  constexpr long kSmallSize = 10;
  constexpr long kGuardBits = 8;
  const ProblemSize size = size_of_problem(form, budget);
  const AugmentingConstants proved{4 * size.bits, 2 * size.bits};
  const auto guess = [](const Vector& data) {
    return kGuardBits + bit_length(nearest_integer(max_norm(data)));
  };
  AugmentingConstants constants =
      size.bits <= kSmallSize
          ? proved
          : AugmentingConstants{guess(form.c) + guess(form.a.value), guess(form.b)};
  for (;; constants = {2 * constants.alpha_bits, 2 * constants.lambda_bits}) {
    if (constants.lambda_bits >= proved.lambda_bits) constants = proved;
    const bool large_enough = constants.lambda_bits == proved.lambda_bits;
    const StartedProblem augmented = augment(form, constants);
    const Iterate<Rational> optimum = runner.optimum_of(augmented);
    Certificate answer = analyse_cases(form, optimum, constants, runner);
    if (ledger != nullptr) {
      check_augmented_start(*ledger, augmented, constants,
                            large_enough ? std::optional(size) : std::nullopt, budget);
      check_augmented_outcome(*ledger, form, optimum, answer, large_enough);
    }
    if (answer.status != Status::unknown) return answer;
    if (large_enough) throw Stuck();
  }
}

Certificate answer_by_self_dual(const PureForm& form, PaperRunner& runner, const Budget& budget) {
  const auto answer_to = [&](const PureForm& problem) {
    const SelfDualProblem self_dual(problem, budget);
    return self_dual.answer(runner.optimum_of(self_dual.embedding).x);
  };
  Certificate answer = answer_to(form);
  if (answer.status != Status::unbounded) return answer;
  Certificate feasible = answer_to(with_zeros(form, &PureForm::c));
  if (feasible.status != Status::optimal) return feasible;
  answer.primal = std::move(feasible.primal);
  return answer;
}

}  // namespace

Certificate answer_by_paper(const Model& model, Algorithm algorithm, const SolveOptions& options,
                            Ledger* ledger, RunState& run) {
  PaperRunner runner(algorithm, options, ledger, run);
  if (options.start == "given" || (options.start.empty() && model.start)) {
    Iterate<Rational> optimum = runner.optimum_of(given_start(model, run.budget()));
    return {Status::optimal, 0, std::move(optimum.x), std::move(optimum.y), {}};
  }
  const Standardised standard(problem_of(model));
  std::optional<Certificate> answer = contradiction_among_equations(standard.form, 0, run.budget());
  if (!answer) {
    const Purified pure(standard.form, run.budget());
    if (options.start == "self-dual") answer = answer_by_self_dual(pure.form, runner, run.budget());
    // A method without a neighbourhood can converge to tau = kappa = 0, which proves nothing.
    if (!answer || answer->status == Status::unknown) {
      answer = answer_by_augmenting(pure.form, runner, ledger, run.budget());
    }
    pure.restore(*answer);
  }
  standard.restore(*answer);
  return std::move(*answer);
}

}  // namespace exactpath
