#include "number/lowest_terms.hpp"

#include <algorithm>

#include "number/rational.hpp"

namespace exactpath {

std::vector<Rational> in_lowest_terms(std::span<const Integer> numerators,
                                      const Integer& denominator) {
  constexpr long kShortBits = 256;
  constexpr std::size_t kLargestBatch = 32;
  const long bits = bit_length(denominator);
  std::vector<Rational> fractions;
  fractions.reserve(numerators.size());
  // A batch is wasted on numerators that share much, so its size follows how the last one went.
  for (std::size_t size = 1; !numerators.empty();) {
    const std::span<const Integer> batch = numerators.first(std::min(size, numerators.size()));
    numerators = numerators.subspan(batch.size());
    Integer shared = denominator;
    if (batch.size() >= 4 && bits > kShortBits) {
      Integer product = 1;
      for (const Integer& numerator : batch) {
        product = balanced_residue(product * numerator, denominator);
      }
      shared = gcd(product, denominator);
    }
    long most_shared = 0;
    for (const Integer& numerator : batch) {
      const Integer common = gcd(numerator, shared);
      most_shared = std::max(most_shared, bit_length(common));
      fractions.push_back(from_lowest_terms(exact_quotient(numerator, common),
                                            exact_quotient(denominator, common)));
    }
    size = 3 * most_shared < bits ? std::min(2 * size, kLargestBatch) : 1;
  }
  return fractions;
}

}  // namespace exactpath
