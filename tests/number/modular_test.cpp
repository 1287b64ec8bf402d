#include "helpers/testing.hpp"
#include "number/lowest_terms.hpp"
#include "number/rational.hpp"
#include "number/reconstruction.hpp"
#include "number/residues.hpp"

namespace exactpath::testing {
namespace {

std::vector<Residue> digits_of(Rational value, const PrimeField& field, int count) {
  Residues residues(field);
  std::vector<Residue> digits;
  for (int k = 0; k < count; ++k) {
    digits.push_back(field.multiply(residues.of(value), 1));
    value = (value - digits.back()) / field.prime();
  }
  return digits;
}

}  // namespace

TEST_CASE("field operations agree with long integers") {
  const PrimeField field(0);
  CHECK(PrimeField(1).prime() != field.prime());
  Random random(4);
  std::vector<Residue> prepared;
  std::vector<Residue> values;
  std::vector<int> index;
  Integer sum;
  for (int k = 0; k < 300; ++k) {
    const Residue a = k < 100 ? field.prime() - 1 : 1 + random.next() % (field.prime() - 1);
    const Residue b = field.prime() - 1 - random.next() % 1000;
    const Integer product = Integer(a) * b;
    prepared.push_back(field.prepare(a));
    values.push_back(b);
    index.push_back(k);
    sum += product;
    CHECK(field.multiply(prepared.back(), b) == field.of(product));
    CHECK(field.of(to_int128(product * -9)) == field.of(product * -9));
    CHECK(field.multiply(field.inverse(prepared.back()), a) == 1);
    CHECK(field.dot(prepared.data(), index.data(), k + 1, values.data()) == field.of(sum));
  }
  CHECK_THROWS_AS(Residues(field).of(Rational(1, field.prime())), UnluckyPrime);
}

TEST_CASE("fractions come back from enough digits, and not from too few") {
  const PrimeField field(2);
  Random random(5);
  Reconstruction reconstruction(field.prime());
  const Rational shared = random.fraction(400);
  std::vector<Rational> values;
  for (int trial = 0; trial < 60; ++trial) {
    Rational value = random.fraction(random.between(1, 100));
    if (trial % 3 != 0) value *= shared;
    if (trial % 10 == 0) value = 0;
    CHECK(reconstruction.add(digits_of(value, field, 64)));
    CHECK_FALSE(reconstruction.add(digits_of(random.fraction(300), field, 20)));
    values.push_back(value);
  }
  CHECK(std::move(reconstruction).finish() == values);
}

TEST_CASE("batches reach the same lowest terms as one gcd each") {
  Random random(6);
  const Integer large_factor = abs(random.fraction(200).numerator());
  const Integer denominator = large_factor * power(30, 100);
  std::vector<Integer> numerators;
  std::vector<Rational> plain;
  for (int k = 0; k < 400; ++k) {
    Integer numerator = random.fraction(300).numerator();
    numerator *= power(6, random.between(0, 20));
    if (random.one_in(40)) numerator *= random.one_in(2) ? large_factor : 0;
    numerators.push_back(numerator);
    plain.emplace_back(numerator, denominator);
  }
  CHECK(in_lowest_terms(numerators, denominator) == plain);
}

}  // namespace exactpath::testing
