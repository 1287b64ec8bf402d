#pragma once

#include <exactpath/rational.hpp>
#include <exception>
#include <unordered_map>

#include "number/prime_field.hpp"

namespace exactpath {

/// The prime divides a denominator, so another one must be tried.
struct UnluckyPrime : std::exception {};

/// Takes fractions to prepared residues. It remembers the inverses of denominators, because a model
/// has few different ones and an inverse is slow.
class Residues {
 public:
  explicit Residues(const PrimeField& field) : field_(field) {}

  Residue inverse(const Integer& denominator) {
    const Residue key = field_.of(denominator);
    if (key == 0) throw UnluckyPrime();
    Residue& known = inverses_[key];
    if (known == 0) known = field_.inverse(field_.prepare(key));
    return known;
  }

  Residue of(const Rational& value) {
    const Residue numerator = field_.prepare(field_.of(value.numerator()));
    return value.denominator() == 1 ? numerator
                                    : field_.multiply(inverse(value.denominator()), numerator);
  }

 private:
  PrimeField field_;
  std::unordered_map<Residue, Residue> inverses_;
};

}  // namespace exactpath
