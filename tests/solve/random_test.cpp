#include <map>

#include "helpers/models.hpp"

namespace exactpath::testing {

TEST_CASE("thousands of tiny models agree with brute force") {
  std::map<Status, int> seen;
  int iterated = 0;
  for (int seed = 0; seed < 6000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Known known = tiny_model(random);
    if (seed % 3 == 0) disguise(known.model, random, seed % 60 == 0 ? 400 : 6);
    iterated += check_solves(known).iterations > 0 ? 1 : 0;
    ++seen[known.status];
  }
  for (const Status status : {Status::optimal, Status::infeasible, Status::unbounded}) {
    CHECK(seen[status] > 600);
  }
  CHECK(iterated > 1000);
}

TEST_CASE("larger models give the answer that was planted") {
  for (int seed = 0; seed < 900; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int rows = random.between(5, 50);
    const int columns = random.between(5, 50);
    Known known = planted_model(random, static_cast<Status>(seed % 3), rows, columns);
    if (seed % 2 == 0) disguise(known.model, random, 5);
    check_solves(known);
  }
}

}  // namespace exactpath::testing
