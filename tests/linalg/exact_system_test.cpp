#include "linalg/exact_system.hpp"

#include "helpers/matrices.hpp"
#include "number/flint.hpp"

#include <flint/fmpq_mat.h>

namespace exactpath::testing {
namespace {

const Budget kUnlimited;

int rank_by_flint(const SparseMatrix<Rational>& a) {
  fmpq_mat_struct dense;
  fmpq_mat_init(&dense, a.rows, a.columns());
  for (int j = 0; j < a.columns(); ++j) {
    for (const int p : a.positions(j)) {
      fmpq_set_fmpz_frac(fmpq_mat_entry(&dense, a.index[p], j), raw(a.value[p].numerator()),
                         raw(a.value[p].denominator()));
    }
  }
  const long rank = fmpq_mat_rref(&dense, &dense);
  fmpq_mat_clear(&dense);
  return static_cast<int>(rank);
}

/// Appends the sum of two columns.
void add_dependent_column(SparseMatrix<Rational>& a, Random& random) {
  std::vector<Rational> weights(a.columns());
  for (int k = 0; k < 2; ++k) weights[random.between(0, a.columns() - 1)] += 1;
  const std::vector<Rational> sum = times(a, weights);
  for (int i = 0; i < a.rows; ++i) {
    if (sum[i] != 0) a.add(i, sum[i]);
  }
  a.end_column();
}

void check_system(const ExactSystem& system, const SparseMatrix<Rational>& a, Random& random,
                  int digits) {
  const int rank = rank_by_flint(a);
  const std::vector<Rational> b = times(a, random_vector(random, a.columns(), digits));
  REQUIRE_FALSE(system.contradiction(b));
  CHECK(system.contradiction(random_vector(random, a.rows, 12)).has_value() == (rank < a.rows));

  const std::vector<Rational> chosen = random_vector(random, a.columns(), 1);
  std::vector<Rational> x = chosen;
  system.complete(b, x);
  CHECK(times(a, x) == b);
  int basic = 0;
  for (int j = 0; j < a.columns(); ++j) {
    basic += system.is_basic(j) ? 1 : 0;
    CHECK((system.is_basic(j) || x[j] == chosen[j]));
  }
  CHECK(basic == rank);
}

}  // namespace

TEST_CASE("systems of any shape and rank, with short and long entries") {
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int digits = seed % 5 == 0 ? 25 : 1 + seed % 3;
    const int rows = random.between(1, 14);
    SparseMatrix<Rational> a = random_matrix(random, rows, random.between(1, 14), digits,
                                             [&](int /*j*/) { return random.between(0, 4); });
    for (int pass = 0; pass < 2; ++pass) {
      for (int k = random.between(0, 2); k > 0; --k) add_dependent_column(a, random);
      a = transposed(a);
    }
    std::vector<double> weights(seed % 4 == 0 ? 0 : a.columns());
    for (double& weight : weights) weight = random.between(-20, 20) * (seed % 7 == 0 ? 200 : 1);
    const ExactSystem system(a, weights, seed, kUnlimited);
    check_system(system, a, random, digits);
    check_system(system.transposed(), transposed(a), random, digits);
  }
}

TEST_CASE("a solution of thousands of digits") {
  Random random(7);
  const SparseMatrix<Rational> a = random_matrix(random, 150, 150, 5, [](int /*j*/) { return 5; });
  const std::vector<Rational> b = random_vector(random, 150, 2);
  std::vector<Rational> x(150);
  ExactSystem(a, {}, 0, kUnlimited).complete(b, x);
  CHECK(x[0].to_string().size() > 3000);
  CHECK(times(a, x) == b);
}

TEST_CASE("the search for a pivot ends when only a few rows with light columns are left") {
  constexpr int kHeavy = 6;
  for (int light = 1; light <= 4; ++light) {
    for (int extra = 1; extra <= 4; ++extra) {
      Random random(5 * light + extra);
      SparseMatrix<Rational> a;
      a.rows = extra + kHeavy;
      std::vector<double> weights(light, -30);
      weights.resize(light + kHeavy);
      for (int j = 0; j < light + kHeavy; ++j) {
        for (int i = 0; i < (j < light ? extra : a.rows); ++i) a.add(i, random.nonzero(99));
        a.end_column();
      }
      check_system(ExactSystem(a, weights, 0, kUnlimited), a, random, 2);
    }
  }
}

TEST_CASE("the heavier of two equal columns becomes basic") {
  const SparseMatrix<Rational> a{{1, {0, 1, 2}, {0, 0}}, {1, 1}};
  CHECK(ExactSystem(a, {30, 0}, 0, kUnlimited).is_basic(0));
  CHECK(ExactSystem(a, {0, 30}, 0, kUnlimited).is_basic(1));
}

}  // namespace exactpath::testing
