#include "io/certificate_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <exactpath/error.hpp>
#include <map>

#include "io/file.hpp"
#include "io/json.hpp"
#include "io/json_writer.hpp"
#include "model/model.hpp"
#include "number/parallel.hpp"
#include "support/name_table.hpp"
#include "support/text.hpp"

namespace exactpath {
namespace {

constexpr std::string_view kFormat = "exactpath-certificate";
constexpr int kVersion = 1;
constexpr std::size_t kBlock = 64;

Status read_status(const Json& value) {
  for (const Status status :
       {Status::optimal, Status::infeasible, Status::unbounded, Status::unknown}) {
    if (same_word(value.string(), to_string(status))) return status;
  }
  value.fail("the status " + quote(value.string()) + " is not optimal, infeasible or unbounded");
}

template <class Item>
std::vector<Rational> read_values(const Json* object, const std::vector<Item>& items,
                                  const std::string& kind) {
  if (object == nullptr || object->members().empty()) return {};
  const NameTable names = names_of(items);
  std::vector<Rational> values(items.size());
  for (const Json& member : object->members()) {
    const int k = names.find(member.key());
    if (k == NameTable::kAbsent) {
      member.fail("the model has no " + kind + ' ' + quote(member.key()) +
                  ", so the certificate may belong to another model");
    }
    values[k] = member.number();
  }
  return values;
}

/// A certificate can run to many megabytes, so its text is joined only to compress it.
using Pieces = std::vector<std::string>;

/// The lines of the nonzero values among every other block of a vector, each with its comma.
template <class Item>
void print_blocks(const std::vector<Rational>& values, const std::vector<Item>& items,
                  std::size_t first_block, Pieces& blocks) {
  std::map<Integer, std::string>
      endings;  // Few denominators occur, and long ones are slow to print.
  std::string text;
  for (std::size_t block = first_block; block < blocks.size(); block += 2) {
    text.clear();
    for (std::size_t k = block * kBlock; k < std::min(values.size(), (block + 1) * kBlock); ++k) {
      if (values[k].sign() == 0) continue;
      const Integer& denominator = values[k].denominator();
      std::string& ending = endings[denominator];
      if (ending.empty()) ending = denominator == 1 ? "\"," : '/' + denominator.to_string() + "\",";
      text.append("\n    ").append(json_string(items[k].name)).append(": \"");
      text.append(values[k].numerator().to_string()).append(ending);
    }
    blocks[block] = text;
  }
}

template <class Item>
void add_values(Pieces& file, std::string_view key, const std::vector<Rational>& values,
                const std::vector<Item>& items, int threads) {
  if (!values.empty() && values.size() != items.size()) {
    throw Error("the certificate has a vector whose length does not fit the model");
  }
  Pieces blocks((values.size() + kBlock - 1) / kBlock);
  run_both(
      threads > 1 && is_long(values), [&] { print_blocks(values, items, 0, blocks); },
      [&] { print_blocks(values, items, 1, blocks); });
  std::erase(blocks, "");
  if (!blocks.empty()) blocks.back().replace(blocks.back().size() - 1, 1, "\n  ");
  file.push_back(fmt::format(",\n  \"{}\": {{", key));
  std::ranges::move(blocks, std::back_inserter(file));
  file.emplace_back("}");
}

}  // namespace

Certificate read_certificate(const Model& model, const Source& source) {
  require_unique_names(model);
  const Json root = parse_json(source, source.text());
  root.require_format(kFormat, kVersion);
  Certificate certificate;
  certificate.status = read_status(root.at("status"));
  if (certificate.status == Status::optimal) certificate.objective = root.at("objective").number();
  certificate.primal = read_values(root.find("primal"), model.columns, "column");
  certificate.dual = read_values(root.find("dual"), model.rows, "row");
  certificate.ray = read_values(root.find("ray"), model.columns, "column");
  return certificate;
}

Certificate read_certificate(const Model& model, const std::string& path, const Limits& limits) {
  return read_certificate(model, Source::load(path, limits));
}

void write_certificate(const Model& model, const Certificate& certificate, const std::string& path,
                       int threads) {
  Pieces file{fmt::format("{{\n  \"format\": \"{}\",\n  \"version\": {},\n  \"status\": \"{}\"",
                          kFormat, kVersion, to_string(certificate.status))};
  if (certificate.status == Status::optimal) {
    file.push_back(",\n  \"objective\": " + json_exact(certificate.objective));
  }
  add_values(file, "primal", certificate.primal, model.columns, threads);
  add_values(file, "dual", certificate.dual, model.rows, threads);
  add_values(file, "ray", certificate.ray, model.columns, threads);
  file.emplace_back("\n}\n");
  write_file(path, file);
}

void write_certificate(const Model& model, const Certificate& certificate,
                       const std::string& path) {
  require_unique_names(model);
  write_certificate(model, certificate, path, 1);
}

}  // namespace exactpath
