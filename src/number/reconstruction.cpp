#include "number/reconstruction.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "number/flint.hpp"
#include "number/rational.hpp"

namespace exactpath {
namespace {

constexpr long kSpareBits = 40;
constexpr long kTypicalSizeBits = 10;  // Of the value itself; a wrong guess only costs digits.

}  // namespace

const Integer& Reconstruction::modulus(std::size_t digits) {
  Integer& known = powers_[digits];
  if (known.sign() == 0) known = power(prime_, static_cast<long>(digits));
  return known;
}

Integer Reconstruction::value_of(std::span<const Residue> digits) {
  constexpr std::size_t kByHorner = 32;
  if (digits.size() > kByHorner) {
    const std::size_t half = std::bit_floor(digits.size() - 1);
    Integer value = value_of(digits.first(half));
    add_product(value, value_of(digits.subspan(half)), modulus(half));
    return value;
  }
  std::array<mp_limb_t, kByHorner + 1> limbs{};
  mp_size_t size = 1;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
    limbs[size] = mpn_mul_1(limbs.data(), limbs.data(), size, prime_);
    mpn_add_1(limbs.data(), limbs.data(), size + 1, *digit);
    if (limbs[size] != 0) ++size;
  }
  Integer value;
  fmpz_set_ui_array(raw(value), limbs.data(), size);
  return value;
}

std::optional<Rational> Reconstruction::search(std::span<const Residue> digits,
                                               const Integer& multiplier) {
  const Integer& m = modulus(digits.size());
  const long room = bit_length(m) - kSpareBits;
  const long denominator_bits = (room - bit_length(multiplier) - kTypicalSizeBits) / 2;
  if (denominator_bits < 1) return std::nullopt;
  Integer image = value_of(digits) * multiplier;
  fmpz_mod(raw(image), raw(image), raw(m));
  Rational result;
  const bool found =
      _fmpq_reconstruct_fmpz_2(raw_numerator(result), raw_denominator(result), raw(image), raw(m),
                               raw(shifted(1, room - denominator_bits)),
                               raw(shifted(1, denominator_bits))) != 0;
  return found ? std::optional(std::move(result)) : std::nullopt;
}

std::optional<Rational> Reconstruction::fraction_of(std::span<const Residue> digits) {
  if (std::ranges::all_of(digits, [](Residue digit) { return digit == 0; })) return Rational(0);
  constexpr std::size_t kShort = 3;
  const std::size_t needed =
      (bit_length(denominator_) + kTypicalSizeBits + kSpareBits) / PrimeField::kBits + 2;
  if (needed > 4 * kShort && digits.size() >= kShort) {
    if (std::optional<Rational> value = search(digits.first(kShort), 1)) return value;
  }
  if (needed <= digits.size()) {
    const Integer& m = modulus(needed);
    Integer numerator = balanced_residue(value_of(digits.first(needed)) * denominator_, m);
    if (bit_length(numerator) + kSpareBits < bit_length(m))
      return Rational(std::move(numerator), denominator_);
  }
  if (const std::optional<Rational> scaled = search(digits, denominator_)) {
    denominator_ *= scaled->denominator();
    return Rational(scaled->numerator(), denominator_);
  }
  std::optional<Rational> value = denominator_ == 1 ? std::nullopt : search(digits, 1);
  if (value) denominator_ = value->denominator();
  return value;
}

}  // namespace exactpath
