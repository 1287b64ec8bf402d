// Reference values that were computed apart from this project, if the collections hold them.

#include "claims/catalogue.hpp"
#include "condition/minors.hpp"
#include "helpers/starts.hpp"
#include "io/file.hpp"
#include "io/json.hpp"
#include "methods/affine_scaling.hpp"
#include "path/iri_imai_direction.hpp"

namespace exactpath::testing {
namespace {

using Vector = std::vector<Rational>;
const Budget kUnlimited;
constexpr long kAccuracy = 120;

Vector numbers(const Json& object, std::string_view key) { return numbers_of(object.at(key)); }

SparseMatrix<Rational> matrix_of(const Json& object) {
  SparseMatrix<Rational> by_row;
  for (const Json& row : object.at("A").elements()) {
    by_row.rows = 0;
    for (const Rational& value : numbers_of(row)) {
      if (value != 0) by_row.add(by_row.rows, value);
      ++by_row.rows;
    }
    by_row.end_column();
  }
  return transposed(by_row);
}

Iterate<Rational> point_of(const Json& object) {
  return {numbers(object, "x"), numbers(object, "y"), numbers(object, "s")};
}

void check_direction(const Iterate<Rational>& d, const Json& expected) {
  CHECK(d.x == numbers(expected, "dx"));
  CHECK(d.y == numbers(expected, "dy"));
  CHECK(d.s == numbers(expected, "ds"));
}

void check_enclosed(const Rational& step, const Json& expected) {
  CHECK(step < expected.at("upper").number());
  CHECK(step + ldexp(Rational(4), -kAccuracy) >= expected.at("lower").number());
}

void check_instance(const Json& instance) {
  using Norm = Neighbourhood::Norm;
  const SparseMatrix<Rational> a = matrix_of(instance);
  const Iterate<Rational> point = point_of(instance);
  FeasibleNewton<Rational> newton(a, kUnlimited);
  const auto curve = [&](const Rational& gamma) {
    return ProductCurve(point, newton.direction(point, gamma), gamma, kAccuracy);
  };
  CHECK(centrality(point.products()) == instance.at("pi").number());
  for (const Json& expected : instance.at("directions").elements()) {
    check_direction(newton.direction(point, expected.at("gamma").number()), expected);
  }
  const std::map<std::string, Norm> norms{
      {"N_2", Norm::two}, {"N_inf", Norm::infinity}, {"N_inf_minus", Norm::one_sided}};
  for (const Json& expected : instance.at("maximal_steps").elements()) {
    const Neighbourhood neighbourhood{norms.at(expected.at("neighbourhood").string()),
                                      expected.at("beta").number()};
    check_enclosed(curve(expected.at("gamma").number()).longest_step(neighbourhood, false),
                   expected);
  }
  for (const Json& expected : instance.at("constant_potential_steps").elements()) {
    check_enclosed(PotentialLevel(point, std::lround(expected.at("t").number().to_double()))
                       .longest_step(curve(0)),
                   expected);
  }
}

}  // namespace

TEST_CASE("directions, steps and matrix constants") {
  const std::optional<std::string> path = in_collections("math/reference-path-following.json");
  if (!path) return;
  const Source source = Source::load(*path);
  const Json root = parse_json(source, source.text());
  for (const Json& instance : root.at("instances").elements()) check_instance(instance);
  for (const Json& expected : root.at("matrices").elements()) {
    CHECK(inverse_rho_inf(matrix_of(expected), kUnlimited).value ==
          expected.at("inverse_rho_inf").number());
    CHECK(largest_minor(matrix_of(expected), kUnlimited).value == expected.at("Delta").number());
  }
}

TEST_CASE("the Iri-Imai quantities") {
  const std::optional<std::string> path = in_collections("math/reference-layered.json");
  if (!path) return;
  const Source source = Source::load(*path);
  const Json root = parse_json(source, source.text());
  for (const Json& expected : root.at("iri_imai").at("cases").elements()) {
    const auto value = [&](std::string_view key) { return expected.at(key).number(); };
    const SparseMatrix<Rational> a = matrix_of(expected);
    FeasibleNewton<Rational> newton(a, kUnlimited);
    const IriImaiDirection<Rational> found =
        iri_imai_direction(newton, point_of(expected), value("rho"));
    CHECK(Vector{found.beta1, found.beta2, found.beta3, found.delta} ==
          Vector{value("beta1"), value("beta2"), value("beta3"), value("Delta")});
    check_direction(found.direction, expected);
    CHECK(longest_positive_step(point_of(expected), found.direction) == value("alpha_max"));
    CHECK((value("rho") * found.beta1 - found.beta2) / found.delta == value("gap_slope"));
    CHECK(-found.k * (found.delta + found.k) / (found.delta * found.delta) == value("curvature"));
  }
}

TEST_CASE("the catalogue has every listed claim of a run, for the same algorithms") {
  const std::optional<std::string> path = in_collections("math/claims.tsv");
  if (!path) return;
  for (const std::vector<std::string>& line : table_of(read_file(*path), '\t')) {
    if (line[0] == "id" || line[0].starts_with("vy.") || line[1] == "-") continue;
    CHECK(claim_named(line[0]).algorithms == line[1]);
    CHECK(to_string(claim_named(line[0]).scope) == line[2]);
  }
}

}  // namespace exactpath::testing
