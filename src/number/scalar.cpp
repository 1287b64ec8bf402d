#include "number/scalar.hpp"

#include "number/flint.hpp"

namespace exactpath {

DoubleDouble ScalarTraits<DoubleDouble>::from(const Rational& value, long exponent) {
  constexpr long kDoubleBits = 53;
  if (bit_length(value.numerator()) <= kDoubleBits &&
      bit_length(value.denominator()) <= kDoubleBits) {
    const DoubleDouble quotient = DoubleDouble(fmpz_get_d(raw(value.numerator()))) /
                                  DoubleDouble(fmpz_get_d(raw(value.denominator())));
    return {std::scalbln(quotient.high, exponent), std::scalbln(quotient.low, exponent)};
  }
  const double high = scaled_to_double(value, exponent);
  if (!std::isfinite(high)) return high;
  const Rational rest = ldexp(value, exponent) - Rational::from_double(high);
  return DoubleDouble::ordered_sum(high, rest.to_double());
}

}  // namespace exactpath
