#include "number/exact_sum.hpp"

#include <algorithm>

#include "number/integer.hpp"

namespace exactpath {

void ExactSum::add_product(const Rational& a, const Rational& b) {
  if (a.sign() == 0 || b.sign() == 0) return;
  add_product(a.numerator(), b.numerator(),
              b.denominator() == 1 ? a.denominator() : a.denominator() * b.denominator());
}

void ExactSum::add_product(const Integer& a, const Integer& b, const Integer& denominator) {
  if (sign() == 0) denominator_ = denominator;
  if (denominator == denominator_) return exactpath::add_product(numerator_, a, b);
  const Integer common = gcd(denominator, denominator_);
  const Integer term_factor = exact_quotient(denominator_, common);
  if (common != denominator) {
    const Integer sum_factor = exact_quotient(denominator, common);
    numerator_ *= sum_factor;
    denominator_ *= sum_factor;
  }
  exactpath::add_product(numerator_, a * term_factor, b);
}

void LongSum::add_product(const Rational& a, const Rational& b) {
  if (a.sign() == 0 || b.sign() == 0) return;
  parts_.emplace_back().add_product(a, b);
  for (unsigned long count = ++count_; count % 2 == 0; count /= 2) {
    parts_[parts_.size() - 2].add(parts_.back());
    parts_.pop_back();
  }
}

Rational LongSum::value() const {
  ExactSum total;
  for (const ExactSum& part : parts_) total.add(part);
  return total.value();
}

int ExactSum::compare_to_product(const Rational& a, const Rational& b) const {
  if (a.sign() == 0 || b.sign() == 0) return sign();
  return (numerator_ * (a.denominator() * b.denominator()) -
          denominator_ * a.numerator() * b.numerator())
      .sign();
}

ScaledVector clear_denominators(const std::vector<Rational>& values) {
  constexpr long kGrowth = 8;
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
    if (divides(value.denominator(), scale)) continue;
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
