#include "number/prime_field.hpp"

#include "number/flint.hpp"

namespace exactpath {
namespace {

Residue nth_prime(int index) {
  constexpr Residue kSpacing = 1'000'003;  // Far wider than any gap between primes of this size.
  return n_nextprime((Residue{1} << PrimeField::kBits) - kSpacing * (index + 1), 1);
}

}  // namespace

UInt128 inverse_of_odd(std::uint64_t value) {
  UInt128 inverse = value;  // Right to 3 bits; Newton's step doubles that.
  for (int bits = 3; bits < 128; bits *= 2) inverse *= 2 - value * inverse;
  return inverse;
}

PrimeField::PrimeField(int index)
    : prime_(nth_prime(index)),
      prime_inverse_(static_cast<Residue>(inverse_of_odd(prime_))),
      radix_squared_(static_cast<Residue>((~UInt128{0} % prime_ + 1) % prime_)) {}

Residue PrimeField::inverse(Residue prepared) const {
  const Residue plain = reduce(prepared);
  if (plain == 1 || plain == prime_ - 1) return prepared;
  return prepare(n_invmod(plain, prime_));
}

}  // namespace exactpath
