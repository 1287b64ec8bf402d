// Public collections with known answers. They are not part of the project: the tests look for them
// in the folder that EXACTPATH_COLLECTIONS names, or else in `shared` beside the checkout.

#include <cstdlib>
#include <filesystem>

#include "helpers/testing.hpp"
#include "io/file.hpp"

namespace exactpath::testing {
namespace {

std::string folder(const std::string& name) {
  const char* given = std::getenv("EXACTPATH_COLLECTIONS");
  return std::string(given != nullptr ? given : EXACTPATH_ROOT "/../shared") + '/' + name + '/';
}

/// Without the heading.
std::vector<std::vector<std::string>> answers(const std::string& name) {
  const std::string path = folder(name) + "answers.tsv";
  if (!std::filesystem::exists(path)) {
    MESSAGE("SKIPPED: there is no ", path);
    return {};
  }
  const std::string text = read_file(path);
  return table_of(text.substr(text.find('\n') + 1), '\t');
}

void check_answer(const std::string& path, const std::string& status,
                  const std::string& objective) {
  CAPTURE(path);
  if (status == "refused") {
    CHECK_THROWS_AS(read_model(path), InputError);
    return;
  }
  const Certificate answer = solve(read_model(path), {.time_limit = 120}).certificate;
  CHECK(to_string(answer.status) == status);
  if (status == "optimal") CHECK(answer.objective.to_string() == objective);
}

}  // namespace

TEST_CASE("cases of dialect and numerical traps") {
  for (const auto& line : answers("cases"))
    check_answer(folder("cases") + line[0], line[1], line[2]);
}

TEST_CASE("the corpus") {
  for (const auto& line : answers("corpus")) {
    check_answer(folder("corpus") + line[0] + '/' + line[1] + ".mps.gz", line[5], line[6]);
  }
}

}  // namespace exactpath::testing
