// A list of names and values, as Gurobi, MIPLIB, a spreadsheet or a person writes it.

#include "crosscheck/reader.hpp"
#include "support/text.hpp"

namespace exactpath::crosscheck {
namespace {

constexpr std::string_view kSeparators = " \t=,;:";

std::string_view unquoted(std::string_view text) {
  text = trim(text);
  const bool quoted = text.size() >= 2 && text.starts_with('"') && text.ends_with('"');
  return quoted ? text.substr(1, text.size() - 2) : text;
}

std::string_view without_empty_cells(std::string_view text) {
  for (;; text.remove_suffix(2)) {
    text = text.substr(0, text.find_last_not_of(kSeparators) + 1);
    if (!text.ends_with(R"("")")) return text;
  }
}

bool is_column(const Reader& reader, std::string_view name) {
  return reader.find(Kind::column, name) != NameTable::kAbsent;
}

/// Names may hold any of the separators, so the longest that the model knows is taken.
std::pair<std::string_view, std::string_view> name_and_value(const Reader& reader,
                                                             std::string_view text) {
  const std::size_t last = text.find_last_of(kSeparators);
  if (last == std::string_view::npos) return {text, ""};
  for (std::size_t place = last; place > 0; --place) {
    if (kSeparators.find(text[place]) == std::string_view::npos) continue;
    const std::string_view name = unquoted(text.substr(0, place));
    const std::string_view value = unquoted(text.substr(place + 1));
    if (is_column(reader, name)) {
      return {name, value.starts_with('=') ? trim(value.substr(1)) : value};
    }
  }
  return {unquoted(text.substr(0, text.find_last_not_of(kSeparators, last) + 1)),
          unquoted(text.substr(last + 1))};
}

}  // namespace

void read_plain(Reader& reader) {
  Solution& solution = reader.solution;
  solution.primal.resize(reader.count(Kind::column));
  bool has_entries = false;
  for (bool may_be_heading = true; !reader.at_end();) {
    const Line& line = reader.take();
    if (const auto value =
            line.after(line.text.starts_with('#') ? "# Objective value =" : "=obj=")) {
      solution.objective = reader.number(*value);
      continue;
    }
    if (may_be_heading && line.text.size() <= 5 && line.after("sep=") &&
        !is_column(reader, "sep")) {
      continue;
    }
    const std::string_view text = without_empty_cells(line.text);
    const auto [name, value] = name_and_value(reader, text);
    if (!is_column(reader, name)) {
      if (text.empty() || text.starts_with('#')) continue;
      if (parse_number(value).fault != ParsedNumber::Fault::none) {
        if (std::exchange(may_be_heading, false)) continue;
        reader.fail(quote(line.text) + " is not a name and a value, nor part of a known format");
      }
    }
    const int j = reader.named(Kind::column, name);
    if (value.empty()) reader.fail("column " + quote(name) + " has no value");
    reader.set_value(Kind::column, j, reader.number(value));
    has_entries = true;
    may_be_heading = false;
  }
  if (solution.format == Format::gurobi) reader.require_all(Kind::column);
  if (!has_entries && !solution.objective) reader.fail("the file holds no solution");
}

}  // namespace exactpath::crosscheck
