// Floats of a precision chosen at run time. The header is slow to compile, so only the files that
// instantiate an algorithm include it.
#pragma once

#include <boost/multiprecision/mpfr.hpp>

#include "number/scalar.hpp"
#include "support/budget.hpp"

namespace exactpath {

using BigFloat = boost::multiprecision::number<boost::multiprecision::mpfr_float_backend<0>,
                                               boost::multiprecision::et_off>;

/// While it lives, new BigFloats have at least `bits` bits. Boost keeps one precision for the whole
/// process, so a scope in another thread waits for this one to end.
class PrecisionScope {
 public:
  explicit PrecisionScope(long bits, const Budget& budget = {});
  PrecisionScope(const PrecisionScope&) = delete;
  PrecisionScope& operator=(const PrecisionScope&) = delete;
  ~PrecisionScope();

 private:
  long outer_bits_ = 0;
  unsigned outer_digits_ = 0;
};

template <>
struct ScalarTraits<BigFloat> {
  static std::string name();
  static BigFloat epsilon();
  static BigFloat from(const Rational& value, long exponent);
  static Rational exact(const BigFloat& value);
  static double approximate(const BigFloat& value);
  static double log2_abs(const BigFloat& value);
  static bool is_finite(const BigFloat& value);
};

template <>
void accumulate_product(BigFloat& sum, const BigFloat& a, const BigFloat& b);

}  // namespace exactpath

/// Expands INSTANTIATE(T) for each scalar that the algorithms are compiled for.
#define EXACTPATH_FOR_EACH_PAPER_SCALAR(INSTANTIATE) \
  INSTANTIATE(double) INSTANTIATE(BigFloat) INSTANTIATE(Rational)
#define EXACTPATH_FOR_EACH_SCALAR(INSTANTIATE) \
  EXACTPATH_FOR_EACH_PAPER_SCALAR(INSTANTIATE) INSTANTIATE(DoubleDouble)
