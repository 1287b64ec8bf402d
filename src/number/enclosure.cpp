#include "number/enclosure.hpp"

#include <algorithm>
#include <exactpath/error.hpp>

#include "number/flint.hpp"
#include "number/rational.hpp"

namespace exactpath {
namespace {

using Increasing = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

Rational rounded_image(Increasing function, const Rational& value, mpfr_rnd_t way) {
  constexpr long kBits = 192;
  __mpfr_struct number;
  mpfr_init2(&number, kBits);
  set_mpfr(&number, value, way);
  function(&number, &number, way);
  Rational image = from_mpfr(&number);
  mpfr_clear(&number);
  return image;
}

Enclosure image(Increasing function, const Enclosure& value) {
  return {rounded_image(function, value.lower, MPFR_RNDD),
          rounded_image(function, value.upper, MPFR_RNDU)};
}

}  // namespace

Enclosure operator+(const Enclosure& a, const Enclosure& b) {
  return {a.lower + b.lower, a.upper + b.upper};
}
Enclosure operator-(const Enclosure& a, const Enclosure& b) {
  return {a.lower - b.upper, a.upper - b.lower};
}

Enclosure operator*(const Enclosure& a, const Enclosure& b) {
  auto [least, most] =
      std::minmax({a.lower * b.lower, a.lower * b.upper, a.upper * b.lower, a.upper * b.upper});
  return {std::move(least), std::move(most)};
}

Enclosure operator/(const Enclosure& a, const Enclosure& b) {
  if (b.lower.sign() * b.upper.sign() <= 0) throw Error("division by an enclosure of zero");
  return a * Enclosure(1 / b.upper, 1 / b.lower);
}

Enclosure ln(const Enclosure& value) {
  if (value.lower.sign() <= 0) throw Error("logarithm of a number that may not be positive");
  return image(mpfr_log, value);
}

Enclosure sqrt(const Enclosure& value) {
  if (value.lower.sign() < 0) throw Error("square root of a number that may be negative");
  return image(mpfr_sqrt, value);
}

}  // namespace exactpath
