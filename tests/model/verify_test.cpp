#include <algorithm>
#include <map>

#include "helpers/models.hpp"
#include "number/rational.hpp"

namespace exactpath::testing {
namespace {

using Vector = std::vector<Rational>;

/// docs/certificates.md, word for word, in plain arithmetic.
class PlainChecker {
 public:
  explicit PlainChecker(const Model& model) : model_(model) {}

  [[nodiscard]] bool accepts(const Certificate& c) const {
    const int sense = model_.sense == Sense::minimize ? 1 : -1;
    if (c.status == Status::infeasible) {
      return has_crossed_sides() || bound(c.dual, 0, 1) > Rational(0);
    }
    if (!within_sides(c.primal, 1)) return false;
    if (c.status == Status::unbounded) return within_sides(c.ray, 0) && sense * cost(c.ray) < 0;
    return bound(c.dual, 1, sense) == cost(c.primal) &&
           c.objective == cost(c.primal) + model_.constant;
  }

 private:
  [[nodiscard]] bool has_crossed_sides() const {
    const auto crossed = [](const auto& item) {
      return item.lower && item.upper && item.lower > item.upper;
    };
    return std::ranges::any_of(model_.rows, crossed) ||
           std::ranges::any_of(model_.columns, crossed);
  }

  [[nodiscard]] Rational cost(const Vector& x) const {
    Rational sum;
    for (std::size_t j = 0; j < x.size(); ++j) sum += model_.columns[j].cost * x[j];
    return sum;
  }

  [[nodiscard]] bool within_sides(const Vector& x, int weight) const {
    bool within = true;
    const auto check = [&](const auto& item, const Rational& value) {
      within = within && (!item.lower || weight * *item.lower <= value) &&
               (!item.upper || value <= weight * *item.upper);
    };
    Vector activity(model_.rows.size());
    for (std::size_t j = 0; j < x.size(); ++j) {
      check(model_.columns[j], x[j]);
      for (const Entry& entry : model_.columns[j].entries) {
        activity[entry.row] += entry.value * x[j];
      }
    }
    for (std::size_t i = 0; i < activity.size(); ++i) check(model_.rows[i], activity[i]);
    return within;
  }

  [[nodiscard]] Bound bound(const Vector& y, int cost_weight, int sense) const {
    Bound sum = Rational(0);
    const auto add = [&](const auto& item, const Rational& value) {
      const Bound& side = sense * value > 0 ? item.lower : item.upper;
      if (value != 0) sum = sum && side ? *sum + value * *side : Bound();
    };
    for (std::size_t i = 0; i < y.size(); ++i) add(model_.rows[i], y[i]);
    for (const Column& column : model_.columns) {
      Rational reduced_cost = cost_weight * column.cost;
      for (const Entry& entry : column.entries) reduced_cost -= entry.value * y[entry.row];
      add(column, reduced_cost);
    }
    return sum;
  }

  const Model& model_;
};

Model band_model() {
  return read_text("m.lp",
                   "min\n 2 x + 3 y + 1\nst\n band: 4 <= 3 x + y <= 9\nbounds\n y <= 5\nend")
      .model;
}

std::string complaint(const Model& model, const Certificate& certificate) {
  const std::vector<Violation> violations = verify(model, certificate).violations;
  if (violations.empty()) return "none";
  return violations[0].name + ' ' + violations[0].cause + ": " + violations[0].amount.to_string();
}

}  // namespace

TEST_CASE("a rejection names the row or column, and the amount") {
  const Model model = band_model();
  const auto optimal = [&](const char* objective, const char* x, const char* y, const char* dual) {
    return complaint(model, {Status::optimal, q(objective), {q(x), q(y)}, {q(dual)}, {}});
  };
  CHECK(optimal("11/3", "4/3", "0", "2/3") == "none");
  CHECK(optimal("3", "1", "0", "2/3") == "band is below its lower side: 1");
  CHECK(optimal("3", "1", "11/2", "2/3") == "y is above its upper side: 1/2");
  CHECK(optimal("11/3", "4/3", "0", "1") == "x has no upper side, but its dual value needs one: 1");
  CHECK(optimal("11/3", "4/3", "0", "1/2") ==
        " of the point differs from the bound of the dual: 2/3");
  CHECK(optimal("8/3", "4/3", "0", "2/3") == " as stated differs from that of the point: 1");
  CHECK(complaint(model, {Status::infeasible, 0, {}, {}, {}}) ==
        " has a dual whose bound is not positive: 0");
  CHECK(complaint(model, {Status::unbounded, 0, {2, 0}, {}, {-1, 3}}) ==
        "x has a lower side, but falls along the ray: 1");
  CHECK(complaint(model, {Status::unbounded, 0, {2, 0}, {}, {}}) ==
        " does not improve along the ray: 0");
  CHECK(complaint(model, {Status::optimal, 0, {2}, {}, {}}) ==
        " has a vector whose length does not fit the model: 0");
  CHECK(complaint(model, {}) == " claims no status: 0");
}

TEST_CASE("a model that breaks its rules is an error") {
  Model model = band_model();
  CHECK_THROWS_AS(model.add_row("r", 0, {{7, 1}}, 1), Error);
  model.columns[0].entries.push_back({0, 1});
  CHECK_THROWS_AS(verify(model, {}), Error);
  model.columns[0].entries = {{1, 1}};
  CHECK_THROWS_AS(solve(model), Error);
}

TEST_CASE("a certificate damaged in one entry is rejected, unless it still proves its claim") {
  std::map<Status, int> rejected;
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Known known = tiny_model(random);
    disguise(known.model, random, 2);
    Certificate certificate = check_solves(known).certificate;
    const PlainChecker plain(known.model);
    REQUIRE(plain.accepts(certificate));

    std::vector<Rational*> entries{&certificate.objective};
    for (Vector* values : {&certificate.primal, &certificate.dual, &certificate.ray}) {
      for (Rational& value : *values) entries.push_back(&value);
    }
    for (Rational* entry : entries) {
      const Rational sound = *entry;
      for (const Rational& damaged :
           {sound + q("1e-40"), sound - q("1e-40"), sound + 1000, -sound, Rational(0)}) {
        *entry = damaged;
        const bool accepted = verify(known.model, certificate).accepted();
        CHECK(accepted == plain.accepts(certificate));
        if (!accepted) ++rejected[known.status];
      }
      *entry = sound;
    }
    for (const Status status : {Status::optimal, Status::infeasible, Status::unbounded}) {
      certificate.status = status;
      CHECK(verify(known.model, certificate).accepted() == (status == known.status));
    }
  }
  for (const Status status : {Status::optimal, Status::infeasible, Status::unbounded}) {
    CHECK(rejected[status] > 300);
  }
}

}  // namespace exactpath::testing
