#pragma once

#include <exactpath/rational.hpp>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "number/prime_field.hpp"

namespace exactpath {

/// Finds fractions from their first digits in base p (Wang, 1981), one entry of a solution after
/// another. Entries tend to share their denominator, and then one product replaces Euclid's
/// algorithm.
///
/// A fraction is accepted when it explains the digits with 40 bits to spare. That is evidence and
/// not proof: the caller checks the result.
class Reconstruction {
 public:
  explicit Reconstruction(Residue prime) : prime_(prime) {}

  /// Takes the digits of the next entry, lowest first. False if it needs more of them.
  bool add(std::span<const Residue> digits);
  /// The entries so far, in their order.
  std::vector<Rational> finish() &&;

 private:
  const Integer& modulus(std::size_t digits);
  Integer value_of(std::span<const Residue> digits);
  /// A short fraction that equals `multiplier` times the digits.
  std::optional<Rational> search(std::span<const Residue> digits, const Integer& multiplier);

  void change_denominator(Integer denominator);

  Residue prime_;
  std::map<std::size_t, Integer> powers_;
  Integer denominator_ = 1;  // A multiple of those of the latest entries.
  std::vector<Rational> entries_;
  std::vector<Integer> numerators_;  // Over denominator_, for the entries at `waiting_`.
  std::vector<std::size_t> waiting_;
};

}  // namespace exactpath
