#include "helpers/coq.hpp"

#include <cstdlib>

namespace exactpath::testing {

bool with_coq() {
  if (std::getenv("EXACTPATH_WITH_COQ") != nullptr) return true;
  MESSAGE("SKIPPED: this needs Coq, and is run by ./run proofs");
  return false;
}

Outcome coqc(std::string_view text, const std::string& name) {
  const Scratch scratch;
  return run_in(scratch, {"coqc", scratch.write(name, text)});
}

void check_coq_accepts(std::string_view text) {
  const Outcome outcome = coqc(text);
  CHECK(outcome.exit_code == 0);
  CHECK(outcome.out == "Closed under the global context\n");
  CHECK(outcome.err == "");
}

void check_coq_rejects(std::string_view text) {
  const Outcome outcome = coqc(text);
  CAPTURE(outcome.err);
  CHECK(outcome.exit_code == 1);
  CHECK(outcome.out == "");
  CHECK(contains(outcome.err, "\"check model evidence = true\""));
}

}  // namespace exactpath::testing
