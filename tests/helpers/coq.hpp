// Running Coq, which only `./run proofs` asks for.
#pragma once

#include "helpers/program.hpp"

namespace exactpath::testing {

/// Whether EXACTPATH_WITH_COQ is set. If it is not, the test is marked as skipped.
bool with_coq();

/// A bare `coqc` on a file with this text.
Outcome coqc(std::string_view text, const std::string& name = "Answer.v");

/// Coq proves the file's theorem from no assumption, and has nothing else to say.
void check_coq_accepts(std::string_view text);

/// Coq reads the file, but the checker in it returns false.
void check_coq_rejects(std::string_view text);

}  // namespace exactpath::testing
