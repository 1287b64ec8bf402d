#pragma once

#include <exactpath/rational.hpp>
#include <vector>

namespace exactpath {

/// A sum of products that is not brought to lowest terms on the way, because gcds of long
/// numerators would cost more than everything else.
class ExactSum {
 public:
  void add(const Rational& value) { add_product(value, 1); }
  void add(const ExactSum& other) { add_product(other.numerator_, 1, other.denominator_); }
  void add_product(const Rational& a, const Rational& b);

  [[nodiscard]] int sign() const { return numerator_.sign(); }
  /// The sign of (this sum) - a * b.
  [[nodiscard]] int compare_to_product(const Rational& a, const Rational& b) const;
  [[nodiscard]] Rational value() const { return {numerator_, denominator_}; }

 private:
  void add_product(const Integer& a, const Integer& b, const Integer& denominator);

  Integer numerator_;
  Integer denominator_ = 1;
};

/// A sum over a whole vector. Its terms are added in pairs, then the pairs, and so on, because the
/// common denominator of all of them may be far longer than that of a few.
class LongSum {
 public:
  void add_product(const Rational& a, const Rational& b);
  [[nodiscard]] Rational value() const;

 private:
  std::vector<ExactSum> parts_;  // One for each binary 1 of the count, largest first.
  unsigned long count_ = 0;
};

/// A vector as `entries / scale`, for some positive scale.
struct ScaledVector {
  std::vector<Rational> entries;
  Rational scale = 1;
};

/// Clears the denominators, so that sums over the entries are integer work. Where the common
/// denominator would make the vector much longer, the scale stays 1.
ScaledVector clear_denominators(const std::vector<Rational>& values);

}  // namespace exactpath
