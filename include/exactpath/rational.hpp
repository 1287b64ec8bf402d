#pragma once

#include <compare>
#include <concepts>
#include <exactpath/integer.hpp>
#include <iosfwd>
#include <string>
#include <string_view>
#include <utility>

namespace exactpath {

/// An exact fraction, always in lowest terms. Dividing by zero throws Error.
///
/// No `double` converts silently, because the literal 0.1 is not 1/10. Write `Rational("0.1")` or
/// `Rational(1, 10)`, or ask for the binary value with `from_double`.
class Rational {
 public:
  Rational() noexcept = default;
  template <std::integral Builtin>
  Rational(Builtin value) : numerator_(value) {}
  Rational(Integer value) noexcept : numerator_(std::move(value)) {}
  Rational(Integer numerator, Integer denominator);
  /// Reads "-7", "2.5e-3" or "22/7". Throws Error for anything else.
  explicit Rational(std::string_view text);
  /// The exact value of a finite `double`.
  static Rational from_double(double value);

  [[nodiscard]] const Integer& numerator() const noexcept { return numerator_; }
  /// Positive.
  [[nodiscard]] const Integer& denominator() const noexcept { return denominator_; }
  /// -1, 0 or 1.
  [[nodiscard]] int sign() const noexcept { return numerator_.sign(); }

  /// "p/q", or "p" for an integer.
  [[nodiscard]] std::string to_string() const;
  /// Rounded to nearest with at most `digits` significant digits: "0.333", "1.25e+40".
  [[nodiscard]] std::string to_decimal(int digits = 15) const;
  /// Within two units in the last place; infinite or zero beyond the range of `double`.
  [[nodiscard]] double to_double() const;

  Rational& operator+=(const Rational& other);
  Rational& operator-=(const Rational& other);
  Rational& operator*=(const Rational& other);
  Rational& operator/=(const Rational& other);
  friend Rational operator-(const Rational& a);
  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  friend bool operator==(const Rational& a, const Rational& b) noexcept = default;
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b) noexcept;
  friend std::ostream& operator<<(std::ostream& out, const Rational& value);

 private:
  friend struct NumberAccess;
  Integer numerator_;
  Integer denominator_ = 1;
};

}  // namespace exactpath
