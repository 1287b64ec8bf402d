#include "number/exact_sum.hpp"

#include <algorithm>

#include "number/integer.hpp"

namespace exactpath {

void ExactSum::add_product(const Rational& a, const Rational& b) {
  if (a.sign() == 0 || b.sign() == 0) return;
  const Integer denominator = a.denominator() * b.denominator();
  if (denominator == denominator_) {
    exactpath::add_product(numerator_, a.numerator(), b.numerator());
    return;
  }
  const Integer common = gcd(denominator, denominator_);
  const Integer term_factor = exact_quotient(denominator_, common);
  if (common != denominator) {
    const Integer sum_factor = exact_quotient(denominator, common);
    numerator_ *= sum_factor;
    denominator_ *= sum_factor;
  }
  exactpath::add_product(numerator_, a.numerator() * term_factor, b.numerator());
}

int ExactSum::compare_to_product(const Rational& a, const Rational& b) const {
  if (a.sign() == 0 || b.sign() == 0) return sign();
  return (numerator_ * (a.denominator() * b.denominator()) -
          denominator_ * a.numerator() * b.numerator())
      .sign();
}

ScaledVector clear_denominators(const std::vector<Rational>& values) {
  constexpr long kGrowth = 16;
  long bits = 0;
  long nonzeros = 0;
  for (const Rational& value : values) {
    if (value.sign() == 0) continue;
    bits += 64 + bit_length(value.denominator());
    ++nonzeros;
  }
  const long longest = kGrowth * bits / std::max(nonzeros, 1L);

  Integer scale = 1;
  for (const Rational& value : values) {
    if (value.denominator() == 1) continue;
    scale = lcm(scale, value.denominator());
    if (bit_length(scale) > longest) return {values, 1};
  }
  ScaledVector result{std::vector<Rational>(values.size()), scale};
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (values[k].sign() == 0) continue;
    result.entries[k] = values[k].numerator() * exact_quotient(scale, values[k].denominator());
  }
  return result;
}

}  // namespace exactpath
