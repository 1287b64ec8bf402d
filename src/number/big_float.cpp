#include "number/big_float.hpp"

#include <chrono>
#include <mutex>
#include <thread>
#include <utility>

#include "number/flint.hpp"

namespace exactpath {
namespace {

struct Precision {
  std::recursive_mutex owner;
  long bits = 0;
};

Precision& precision() {
  static Precision instance;
  return instance;
}

}  // namespace

PrecisionScope::PrecisionScope(long bits, const Budget& budget) {
  while (!precision().owner.try_lock()) {
    budget.check();
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  outer_bits_ = std::exchange(precision().bits, bits);
  outer_digits_ = BigFloat::default_precision();
  BigFloat::default_precision(
      static_cast<unsigned>(std::ceil(static_cast<double>(bits) * std::log10(2.0))));
}

PrecisionScope::~PrecisionScope() {
  BigFloat::default_precision(outer_digits_);
  precision().bits = outer_bits_;
  precision().owner.unlock();
}

std::string ScalarTraits<BigFloat>::name() { return "float:" + std::to_string(precision().bits); }

BigFloat ScalarTraits<BigFloat>::epsilon() { return from(1, -precision().bits); }

BigFloat ScalarTraits<BigFloat>::from(const Rational& value, long exponent) {
  BigFloat result;
  set_mpfr(result.backend().data(), value, MPFR_RNDN);
  mpfr_mul_2si(result.backend().data(), result.backend().data(), exponent, MPFR_RNDN);
  return result;
}

Rational ScalarTraits<BigFloat>::exact(const BigFloat& value) {
  return from_mpfr(value.backend().data());
}

double ScalarTraits<BigFloat>::approximate(const BigFloat& value) {
  return mpfr_get_d(value.backend().data(), MPFR_RNDN);
}

double ScalarTraits<BigFloat>::log2_abs(const BigFloat& value) {
  long exponent = 0;
  const double mantissa = mpfr_get_d_2exp(&exponent, value.backend().data(), MPFR_RNDN);
  return std::log2(std::abs(mantissa)) + static_cast<double>(exponent);
}

bool ScalarTraits<BigFloat>::is_finite(const BigFloat& value) {
  return mpfr_number_p(value.backend().data()) != 0;
}

template <>
void accumulate_product(BigFloat& sum, const BigFloat& a, const BigFloat& b) {
  thread_local BigFloat scratch;
  mpfr_ptr total = sum.backend().data();
  mpfr_ptr product = scratch.backend().data();
  if (mpfr_get_prec(product) != mpfr_get_prec(total)) mpfr_set_prec(product, mpfr_get_prec(total));
  mpfr_mul(product, a.backend().data(), b.backend().data(), MPFR_RNDN);
  mpfr_add(total, total, product, MPFR_RNDN);
}

}  // namespace exactpath
