#include "cli/file_checks.hpp"

#include <algorithm>
#include <exactpath/error.hpp>
#include <filesystem>

#include "io/file.hpp"

namespace exactpath::cli {

void require_sound_files(const std::vector<std::string>& inputs,
                         const std::vector<OptionText>& outputs) {
  if (std::ranges::count(inputs, "-") > 1) {
    throw Error("only one file can come from standard input");
  }
  std::error_code ignored;
  std::vector<std::string> taken;
  for (const std::string& path : inputs) {
    if (path != "-") taken.push_back(identity_of(path));
  }
  for (const OptionText& path : outputs) {
    if (!path) continue;
    require_writable(*path);
    if (std::filesystem::is_other(*path, ignored)) continue;
    if (std::ranges::find(taken, identity_of(*path)) != taken.end()) {
      throw OutputError(*path, "this is already the model, another input or another output");
    }
    taken.push_back(identity_of(*path));
  }
}

}  // namespace exactpath::cli
