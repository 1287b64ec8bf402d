#pragma once

#include <cmath>
#include <compare>

namespace exactpath {

/// About 104 bits of precision as the unevaluated sum of two doubles (Dekker, 1971). The error-free
/// steps need every operation rounded by itself, hence -ffp-contract=off in the build.
struct DoubleDouble {
  double high;  // Like a double, it is zero only if asked, so that scratch space costs nothing.
  double low;

  DoubleDouble() = default;
  DoubleDouble(double value) : high(value), low(0) {}
  DoubleDouble(double high_part, double low_part) : high(high_part), low(low_part) {}

  /// a + b, exactly.
  static DoubleDouble sum(double a, double b) {
    const double total = a + b;
    const double b_share = total - a;
    return {total, (a - (total - b_share)) + (b - b_share)};
  }
  /// a + b, exactly if |a| >= |b|.
  static DoubleDouble ordered_sum(double a, double b) {
    const double total = a + b;
    return {total, b - (total - a)};
  }

  friend DoubleDouble operator-(DoubleDouble a) { return {-a.high, -a.low}; }
  /// The error is small relative to |a| + |b|, which is what backward stability asks.
  friend DoubleDouble operator+(DoubleDouble a, DoubleDouble b) {
    const DoubleDouble leading = sum(a.high, b.high);
    return ordered_sum(leading.high, leading.low + (a.low + b.low));
  }
  friend DoubleDouble operator-(DoubleDouble a, DoubleDouble b) { return a + -b; }
  friend DoubleDouble operator*(DoubleDouble a, DoubleDouble b) {
    const double leading = a.high * b.high;
    const double error = std::fma(a.high, b.high, -leading);
    return ordered_sum(leading, std::fma(a.high, b.low, std::fma(a.low, b.high, error)));
  }
  friend DoubleDouble operator/(DoubleDouble a, DoubleDouble b) {
    const double leading = a.high / b.high;
    return ordered_sum(leading, (a - b * leading).high / b.high);
  }
  DoubleDouble& operator+=(DoubleDouble other) { return *this = *this + other; }
  DoubleDouble& operator-=(DoubleDouble other) { return *this = *this - other; }
  DoubleDouble& operator*=(DoubleDouble other) { return *this = *this * other; }
  DoubleDouble& operator/=(DoubleDouble other) { return *this = *this / other; }

  friend std::partial_ordering operator<=>(const DoubleDouble&, const DoubleDouble&) = default;
  friend DoubleDouble abs(DoubleDouble a) { return a.high < 0 ? -a : a; }
};

}  // namespace exactpath
