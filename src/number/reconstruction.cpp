#include "number/reconstruction.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "number/flint.hpp"
#include "number/lowest_terms.hpp"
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

void Reconstruction::change_denominator(Integer denominator) {
  std::vector<Rational> fractions = in_lowest_terms(numerators_, denominator_);
  for (std::size_t k = 0; k < waiting_.size(); ++k) entries_[waiting_[k]] = std::move(fractions[k]);
  numerators_.clear();
  waiting_.clear();
  denominator_ = std::move(denominator);
}

bool Reconstruction::add(std::span<const Residue> digits) {
  const auto accept = [&](Rational value) {
    entries_.push_back(std::move(value));
    return true;
  };
  const auto accept_numerator = [&](Integer numerator) {
    numerators_.push_back(std::move(numerator));
    waiting_.push_back(entries_.size());
    return accept(0);
  };
  if (std::ranges::all_of(digits, [](Residue digit) { return digit == 0; })) return accept(0);

  constexpr std::size_t kShort = 3;
  const std::size_t needed =
      (bit_length(denominator_) + kTypicalSizeBits + kSpareBits) / PrimeField::kBits + 2;
  if (needed > 4 * kShort && digits.size() >= kShort) {
    if (std::optional<Rational> value = search(digits.first(kShort), 1)) {
      return accept(std::move(*value));
    }
  }
  if (needed <= digits.size()) {
    const Integer& m = modulus(needed);
    Integer numerator = balanced_residue(value_of(digits.first(needed)) * denominator_, m);
    if (bit_length(numerator) + kSpareBits < bit_length(m)) {
      return accept_numerator(std::move(numerator));
    }
  }
  if (const std::optional<Rational> scaled = search(digits, denominator_)) {
    if (scaled->denominator() != 1) change_denominator(denominator_ * scaled->denominator());
    return accept_numerator(scaled->numerator());
  }
  std::optional<Rational> value = denominator_ == 1 ? std::nullopt : search(digits, 1);
  if (!value) return false;
  change_denominator(value->denominator());
  return accept(std::move(*value));
}

std::vector<Rational> Reconstruction::finish() && {
  change_denominator(1);
  return std::move(entries_);
}

}  // namespace exactpath
