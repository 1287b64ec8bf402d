#include "solve/trace.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include "io/json_model.hpp"

namespace exactpath {
namespace {

std::string point_text(const Iterate<Rational>& point) {
  JsonObject object;
  return add_point(object, point).on_one_line();
}

std::string verdicts_text(const Findings& findings) {
  JsonObject object;
  for (const auto& [id, finding] : findings) object.text(id, to_string(finding.verdict));
  return object.on_one_line();
}

}  // namespace

Trace::Trace(std::function<void(std::string)> sink) : sink_(std::move(sink)) {
  pending_.emplace().text("format", "exactpath-trace").count("version", 1);
}

void Trace::flush() {
  if (is_on() && pending_) sink_(pending_->on_one_line() + '\n');
  pending_.reset();
}

void Trace::begin_problem(const StandardForm<Rational>& form, const std::string& scalar) {
  if (!is_on()) return;
  flush();
  std::vector<std::string> entries;
  for (int j = 0; j < form.columns(); ++j) {
    for (const int p : form.a.positions(j)) {
      entries.push_back(json_array(
          {std::to_string(form.a.index[p]), std::to_string(j), json_exact(form.a.value[p])}));
    }
  }
  JsonObject& line = pending_.emplace().text("kind", "problem").raw("entries", json_array(entries));
  line.raw("b", json_exact_array(form.b)).raw("c", json_exact_array(form.c)).text("scalar", scalar);
  if (form.free_count > 0) line.count("free", form.free_count);
  if (!form.upper.empty()) line.raw("upper", json_exact_array(form.upper));
}

void Trace::add_neighbourhood(const Neighbourhood& neighbourhood) {
  constexpr std::array kNorms{"2-norm", "two-sided", "one-sided"};
  if (!is_on() || neighbourhood.norm == Neighbourhood::Norm::none) return;
  pending_->text("neighbourhood", kNorms.at(static_cast<std::size_t>(neighbourhood.norm)))
      .exact("beta", neighbourhood.beta);
}

JsonObject& Trace::add_iterate(std::string_view step, const Iterate<Rational>& point) {
  flush();
  JsonObject& line = pending_.emplace();
  return is_on() ? add_point(line.text("kind", "iterate").text("step", step), point) : line;
}

void Trace::add_step(const StepRecord& record, const Findings& findings) {
  if (!is_on() || !record.to) return;
  JsonObject& line = add_iterate(to_string(record.step.kind), *record.to);
  const StepKind kind = record.step.kind;
  if (kind != StepKind::fast && kind != StepKind::layered) line.exact("gamma", record.step.gamma);
  if (record.note) line.exact("mu", record.note->mu_to);
  if (kind == StepKind::layered) {
    line.raw("layers", fmt::format("{}", record.note->layers))
        .count("case", record.note->which_case);
  }
  line.raw("direction", point_text(record.step.direction))
      .exact("length", record.step.length)
      .raw("claims", verdicts_text(findings));
  JsonObject margins;
  std::optional<double> guaranteed;
  for (const auto& [id, finding] : findings) {
    if (finding.margin) margins.rough(id, *finding.margin);
    guaranteed = std::max(guaranteed, finding.guaranteed_step);
  }
  line.raw("margins", margins.on_one_line());
  if (guaranteed) line.rough("guaranteed_length", *guaranteed);
}

void Trace::add_optimum(const Iterate<Rational>& optimum, const Findings& findings) {
  if (is_on() && pending_) {
    pending_->raw("optimum", point_text(optimum)).raw("run_claims", verdicts_text(findings));
  }
}

}  // namespace exactpath
