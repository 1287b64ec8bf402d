#include "condition/spectral_norm.hpp"

#include <algorithm>
#include <cmath>

#include "linalg/vector.hpp"

namespace exactpath {
namespace {

/// W W' or W'W, whichever is smaller. They have the same nonzero eigenvalues.
template <class T>
Dense<T> gram_matrix(const Dense<T>& w) {
  const int m = size_of(w);
  const int n = m == 0 ? 0 : size_of(w[0]);
  const int size = std::min(m, n);
  Dense<T> gram(size, std::vector<T>(size));
  for (int i = 0; i < size; ++i) {
    for (int j = 0; j <= i; ++j) {
      T& sum = gram[i][j];
      for (int k = 0; k < std::max(m, n); ++k) {
        sum += m <= n ? w[i][k] * w[j][k] : w[k][i] * w[k][j];
      }
      gram[j][i] = sum;
    }
  }
  return gram;
}

double sum_of_squares(const Dense<double>& matrix) {
  return sum_of<double>(0, size_of(matrix), [&](int i) { return dot(matrix[i], matrix[i]); });
}

void divide(Dense<double>& matrix, double divisor) {
  for (std::vector<double>& row : matrix) {
    for (double& entry : row) entry /= divisor;
  }
}

Integer common_denominator(const Dense<Rational>& matrix) {
  Integer common = 1;
  for (const std::vector<Rational>& row : matrix) {
    for (const Rational& entry : row) common = lcm(common, entry.denominator());
  }
  return common;
}

Dense<Integer> numerators_of(const Dense<Rational>& matrix) {
  const Integer common = common_denominator(matrix);
  Dense<Integer> numerators(matrix.size());
  for (int i = 0; i < size_of(matrix); ++i) {
    for (const Rational& entry : matrix[i]) numerators[i].push_back((entry * common).numerator());
  }
  return numerators;
}

/// Fraction-free elimination, on the lower triangle. A zero pivot must stand in a zero column.
Definiteness definiteness(Dense<Integer> a) {
  Definiteness result = Definiteness::positive;
  Integer previous = 1;
  for (int k = 0; k < size_of(a); ++k) {
    if (a[k][k].sign() < 0) return Definiteness::neither;
    if (a[k][k].sign() == 0) {
      result = Definiteness::semidefinite;
      for (int i = k + 1; i < size_of(a); ++i) {
        if (a[i][k].sign() != 0) return Definiteness::neither;
      }
      continue;
    }
    for (int i = k + 1; i < size_of(a); ++i) {
      for (int j = k + 1; j <= i; ++j) {
        a[i][j] = exact_quotient(a[i][j] * a[k][k] - a[i][k] * a[j][k], previous);
      }
    }
    previous = a[k][k];
  }
  return result;
}

}  // namespace

Definiteness definiteness(const Dense<Rational>& symmetric) {
  return definiteness(numerators_of(symmetric));
}

SquaredNorm::SquaredNorm(const Dense<Integer>& numerators, const Integer& denominator)
    : gram_(gram_matrix(numerators)), scale_(denominator * denominator) {
  if (gram_.empty()) gram_ = {{0}};
}

SquaredNorm::SquaredNorm(const Dense<Rational>& matrix)
    : SquaredNorm(numerators_of(matrix), common_denominator(matrix)) {}

std::strong_ordering SquaredNorm::operator<=>(const Rational& value) const {
  const Rational shift = value * scale_;
  Dense<Integer> rest = gram_;
  for (int i = 0; i < size_of(rest); ++i) {
    for (int j = 0; j <= i; ++j) rest[i][j] *= -shift.denominator();
    rest[i][i] += shift.numerator();
  }
  switch (definiteness(std::move(rest))) {
    case Definiteness::positive: return std::strong_ordering::less;
    case Definiteness::semidefinite: return std::strong_ordering::equal;
    default: return std::strong_ordering::greater;
  }
}

/// Of gram_, at a vector that repeated squaring in doubles has turned toward the eigenvector.
Rational SquaredNorm::rayleigh_quotient() const {
  const int n = size_of(gram_);
  const auto heaviest = [n](const auto& matrix) {
    int best = 0;
    for (int i = 1; i < n; ++i) best = matrix[i][i] > matrix[best][best] ? i : best;
    return best;
  };
  const Integer& largest = gram_[heaviest(gram_)][heaviest(gram_)];
  if (largest.sign() == 0) return 0;
  Dense<double> power(n);
  for (int i = 0; i < n; ++i) {
    for (const Integer& entry : gram_[i]) {
      power[i].push_back(scaled_to_double(entry, -bit_length(largest)));
    }
  }
  for (int squarings = 0; squarings < 24; ++squarings) {
    power = gram_matrix(power);
    divide(power, std::sqrt(sum_of_squares(power)));
  }
  const std::vector<Rational> v = vector_cast<Rational>(power[heaviest(power)]);
  const auto image = [&](int i) {
    return v[i] * sum_of<Rational>(0, n, [&](int j) { return gram_[i][j] * v[j]; });
  };
  return sum_of<Rational>(0, n, image) / dot(v, v);
}

Enclosure SquaredNorm::enclosure() const {
  constexpr long kBits = 100;
  const Rational quotient = rayleigh_quotient();
  // A rational eigenvalue of an integer matrix is an integer.
  const Rational whole(nearest_integer(quotient), scale_);
  if (std::is_eq(*this <=> whole)) return whole;

  Rational lower = shortened(quotient / scale_, kBits + 8);
  Rational width = ldexp(lower, -kBits);
  while (*this > lower + width) lower += std::exchange(width, ldexp(width, 8));
  while (ldexp(width, kBits) > lower) {
    width /= 2;
    if (*this > lower + width) lower += width;
  }
  return {lower, lower + width};
}

/// With G = W W' / limit, the norm of G^k is at most its Frobenius norm, and tends to it. Each
/// product of order n errs by at most n^2 2^-52 of the product of the norms, so for n up to 2^10
/// the errors of four products stay far inside the margin. An overflow answers no, and an underflow
/// is too small to matter.
bool is_norm_surely_below(const Dense<double>& matrix, double limit) {
  constexpr double kMargin = 1 - 0x1p-20;
  constexpr int kLongestSide = 1024;
  if (!(limit > 1e-100 && limit < 1e100) || matrix.empty() ||
      std::max(size_of(matrix), size_of(matrix[0])) > kLongestSide) {
    return false;
  }
  if (sum_of_squares(matrix) < kMargin * limit) return true;
  Dense<double> power = gram_matrix(matrix);
  divide(power, limit);
  for (int squarings = 0; squarings < 3; ++squarings) {
    if (sum_of_squares(power) < kMargin) return true;
    power = gram_matrix(power);
  }
  return sum_of_squares(power) < kMargin;
}

}  // namespace exactpath
