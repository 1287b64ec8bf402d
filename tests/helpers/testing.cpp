#include "helpers/testing.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "io/model_file.hpp"
#include "support/text.hpp"

namespace exactpath::testing {

Scratch::Scratch() : folder_(std::filesystem::temp_directory_path() / "exactpath-test-XXXXXX") {
  if (::mkdtemp(folder_.data()) == nullptr) throw Error("no temporary folder");
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::write(const std::string& name, std::string_view bytes) const {
  std::ofstream(path(name), std::ios::binary) << bytes;
  return path(name);
}

std::vector<std::string> Scratch::names() const {
  std::vector<std::string> found;
  for (const auto& entry : std::filesystem::directory_iterator(folder_)) {
    found.push_back(entry.path().filename());
  }
  std::ranges::sort(found);
  return found;
}

Reading read_text(const std::string& name, std::string text, ReadOptions options) {
  Reading reading;
  options.on_warning = [&](const std::string& warning) { reading.warnings += warning + '\n'; };
  Source source(name, std::move(text));
  reading.model = read_model(source, options);
  return reading;
}

std::string refusal(const std::string& name, std::string text, ReadOptions options) {
  try {
    read_text(name, std::move(text), std::move(options));
    return "accepted";
  } catch (const InputError& error) {
    return error.what();
  }
}

std::optional<std::string> in_collections(const std::string& name) {
  const char* given = std::getenv("EXACTPATH_COLLECTIONS");
  std::string path =
      std::string(given != nullptr ? given : EXACTPATH_ROOT "/../shared") + '/' + name;
  if (std::filesystem::exists(path)) return path;
  MESSAGE("SKIPPED: there is no ", path);
  return std::nullopt;
}

std::vector<std::vector<std::string>> table_of(std::string_view text, char separator) {
  std::vector<std::vector<std::string>> table;
  for (Lines lines(text); lines.advance();) {
    std::vector<std::string>& fields = table.emplace_back();
    for (std::string_view rest = lines.line();; rest.remove_prefix(rest.find(separator) + 1)) {
      fields.emplace_back(trim(rest.substr(0, rest.find(separator))));
      if (rest.find(separator) == std::string_view::npos) break;
    }
  }
  return table;
}

}  // namespace exactpath::testing
