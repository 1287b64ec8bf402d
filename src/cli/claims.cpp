#include <fmt/core.h>

#include <memory>

#include "claims/catalogue.hpp"
#include "cli/console.hpp"

namespace exactpath::cli {
namespace {

std::string explanation(const Claim& claim) {
  return fmt::format(
      "{}\n\n{}\n\nchecked as   {}\nscope        {}\nalgorithms   {}\n{}\nThe pages in proofs/ "
      "explain the symbols.\n",
      claim.id, claim.statement, claim.form, to_string(claim.scope), claim.algorithms,
      claim.is_misprint() ? "This is false as printed, and is checked only with --claim.\n" : "");
}

std::string as_json(const Claim& claim) {
  JsonObject json;
  json.text("id", claim.id)
      .text("statement", claim.statement)
      .text("form", claim.form)
      .text("scope", to_string(claim.scope));
  return json.text("algorithms", claim.algorithms)
      .flag("default", !claim.is_misprint())
      .on_one_line();
}

Exit run(const std::optional<std::string>& id, const OutputFlags& flags) {
  std::vector<std::string> objects;
  std::string text;
  for (const Claim& claim : id ? std::span(&claim_named(*id), 1) : catalogue()) {
    objects.push_back(as_json(claim));
    text += id ? explanation(claim) : fmt::format("{:32}{}\n", claim.id, claim.statement);
  }
  report(flags, JsonObject().raw("claims", json_array_on_lines(objects, 1)), text);
  return Exit::success;
}

}  // namespace

Command claims_command() {
  const auto id = std::make_shared<std::optional<std::string>>();
  return {"claims",
          "List the claims that runs check, or explain one",
          {{"ID", "", "Such as mty.lemma3", id.get()}},
          [id](const OutputFlags& flags) { return run(*id, flags); }};
}

}  // namespace exactpath::cli
