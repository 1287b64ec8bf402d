#include "linalg/lifting.hpp"

#include <algorithm>
#include <bit>

#include "number/reconstruction.hpp"
#include "number/residues.hpp"

namespace exactpath {
namespace {

/// The integer r in B x = r, for the digits of x that are still to come.
///
/// Each step takes r to (r - B digit) / p. That quotient is exact and hardly larger than the
/// equation's coefficients, so nearly always it can be found modulo 2^128, where overflow does no
/// harm and dividing is multiplying.
class Remainder {
 public:
  Remainder(const PrimeField& field, const SparseMatrix<Rational>& equations,
            const std::vector<Rational>& b)
      : field_(field),
        pattern_(equations),
        prime_inverse_(inverse_of_odd(field.prime())),
        rows_(b.size()) {
    Residues residues(field);
    long_values_.resize(equations.nonzeros());
    values_.resize(equations.nonzeros());
    for (int k = 0; k < size_of(b); ++k) {
      Integer scale = b[k].denominator();
      for (const int p : equations.positions(k)) {
        scale = lcm(scale, equations.value[p].denominator());
      }
      const auto cleared = [&](const Rational& value) {
        return scale == 1 ? value.numerator()
                          : value.numerator() * exact_quotient(scale, value.denominator());
      };
      Equation& row = rows_[k];
      row.inverse_scale = residues.inverse(scale);
      row.long_value = cleared(b[k]);
      const long room = kWordBits - std::bit_width(static_cast<unsigned>(equations.length(k)));
      for (const int p : equations.positions(k)) {
        long_values_[p] = cleared(equations.value[p]);
        if (bit_length(long_values_[p]) > room) {
          row.has_long_coefficient = true;
        } else {
          values_[p] = to_int128(long_values_[p]);
        }
      }
      shorten(row);
    }
  }

  /// The right side of the system as the LU factors know it.
  void residues(std::vector<Residue>& result) const {
    for (int k = 0; k < size_of(rows_); ++k) {
      const Equation& row = rows_[k];
      result[k] = field_.multiply(row.inverse_scale,
                                  row.is_long ? field_.of(row.long_value) : field_.of(row.value));
    }
  }

  void advance(const std::vector<Residue>& digit) {
    for (int k = 0; k < size_of(rows_); ++k) {
      Equation& row = rows_[k];
      if (row.is_long) {
        Integer product;
        for (const int p : pattern_.positions(k)) {
          add_product(product, long_values_[p], digit[pattern_.index[p]]);
        }
        row.long_value = exact_quotient(row.long_value - product, field_.prime());
        shorten(row);
        continue;
      }
      auto sum = static_cast<UInt128>(row.value);
      for (const int p : pattern_.positions(k)) {
        sum -= static_cast<UInt128>(values_[p]) * digit[pattern_.index[p]];
      }
      row.value = static_cast<Int128>(sum * prime_inverse_);
    }
  }

 private:
  static constexpr long kWordBits = 122;

  struct Equation {
    Int128 value = 0;
    Integer long_value;
    Residue inverse_scale = 0;  // The equation was multiplied to make it integral.
    bool has_long_coefficient = false;
    bool is_long = true;
  };

  static void shorten(Equation& row) {
    row.is_long = row.has_long_coefficient || bit_length(row.long_value) > kWordBits;
    if (!row.is_long) row.value = to_int128(row.long_value);
  }

  const PrimeField field_;
  const Pattern& pattern_;
  UInt128 prime_inverse_;
  std::vector<Equation> rows_;
  std::vector<Int128> values_;
  std::vector<Integer> long_values_;
};

}  // namespace

std::vector<Rational> lift(const PrimeField& field, const ModularLu& lu,
                           const SparseMatrix<Rational>& equations, const std::vector<Rational>& b,
                           const Budget& budget) {
  Remainder remainder(field, equations, b);
  Reconstruction reconstruction(field.prime());
  std::vector<std::vector<Residue>> digits;
  std::vector<Residue> own_digits;
  // From the last unknown back, as substitution goes, so that the denominator grows by factors.
  for (int unknown = size_of(b) - 1; unknown >= 0;) {
    for (std::size_t more = std::max<std::size_t>(2, digits.size() / 6); more > 0; --more) {
      budget.check();
      std::vector<Residue>& digit = digits.emplace_back(b.size());
      remainder.residues(digit);
      lu.solve(field, digit);
      remainder.advance(digit);
    }
    own_digits.resize(digits.size());
    for (; unknown >= 0; --unknown) {
      if (digits.size() > 64) budget.check();
      for (std::size_t d = 0; d < digits.size(); ++d) own_digits[d] = digits[d][unknown];
      if (!reconstruction.add(own_digits)) break;
    }
  }
  digits = {};
  std::vector<Rational> x = std::move(reconstruction).finish();
  std::ranges::reverse(x);
  return x;
}

}  // namespace exactpath
