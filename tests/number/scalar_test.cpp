#include "helpers/testing.hpp"
#include "number/big_float.hpp"

namespace exactpath::testing {

TEST_CASE_TEMPLATE("each operation is within a few units of roundoff", T, double, DoubleDouble,
                   BigFloat, Rational) {
  using Traits = ScalarTraits<T>;
  const PrecisionScope precision(200);
  const Rational unit = 8 * Traits::exact(Traits::epsilon());
  Random random(3);
  for (int trial = 0; trial < 200; ++trial) {
    const Rational given = random.fraction(random.between(1, 40));
    const T x = Traits::from(given, 7);
    const T y = Traits::from(random.fraction(30), 0);
    const Rational a = Traits::exact(x);
    const Rational b = Traits::exact(y);
    CHECK(abs(a - 128 * given) <= unit * abs(a));
    CHECK(abs(Traits::exact(x - y) - (a - b)) <= unit * (abs(a) + abs(b)));
    CHECK(abs(Traits::exact(x * y) - a * b) <= unit * abs(a * b));
    CHECK(abs(Traits::exact(x / y) - a / b) <= unit * abs(a / b));
    CHECK((x < y) == (a < b));
    CHECK(Traits::log2_abs(x) == doctest::Approx(log2_abs(a)));
  }
}

TEST_CASE("precision scopes nest") {
  const PrecisionScope outer(100);
  {
    const PrecisionScope inner(1000);
    CHECK(ScalarTraits<BigFloat>::name() == "float:1000");
    CHECK(BigFloat(1) + ScalarTraits<BigFloat>::from(1, -990) > 1);
  }
  CHECK(ScalarTraits<BigFloat>::name() == "float:100");
  CHECK(BigFloat(1) + ScalarTraits<BigFloat>::from(1, -990) == 1);
}

}  // namespace exactpath::testing
