#include "io/certificate_file.hpp"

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

Status read_status(const Json& value) {
  for (const Status status :
       {Status::optimal, Status::infeasible, Status::unbounded, Status::unknown}) {
    if (value.string() == to_string(status)) return status;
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

template <class Item>
std::string values_text(const std::vector<Rational>& values, const std::vector<Item>& items) {
  if (!values.empty() && values.size() != items.size()) {
    throw Error("the certificate has a vector whose length does not fit the model");
  }
  std::map<Integer, std::string>
      endings;  // Few denominators occur, and long ones are slow to print.
  JsonObject object;
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (values[k].sign() == 0) continue;
    const Integer& denominator = values[k].denominator();
    std::string& ending = endings[denominator];
    if (ending.empty()) ending = denominator == 1 ? "\"" : '/' + denominator.to_string() + '"';
    object.raw(items[k].name, '"' + values[k].numerator().to_string() + ending);
  }
  return object.on_lines(1);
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

Certificate read_certificate(const Model& model, const std::string& path) {
  return read_certificate(model, Source::load(path));
}

std::string certificate_text(const Model& model, const Certificate& certificate, int threads) {
  std::string primal;
  std::string dual;
  run_both(
      threads > 1 && model.rows.size() > 200,
      [&] { primal = values_text(certificate.primal, model.columns); },
      [&] { dual = values_text(certificate.dual, model.rows); });
  JsonObject root;
  root.text("format", kFormat)
      .count("version", kVersion)
      .text("status", to_string(certificate.status));
  if (certificate.status == Status::optimal) root.exact("objective", certificate.objective);
  root.raw("primal", std::exchange(primal, {})).raw("dual", std::exchange(dual, {}));
  return root.raw("ray", values_text(certificate.ray, model.columns)).on_lines() + '\n';
}

void write_certificate(const Model& model, const Certificate& certificate,
                       const std::string& path) {
  require_unique_names(model);
  write_file(path, certificate_text(model, certificate));
}

}  // namespace exactpath
