#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>
#include <memory>

#include "cli/console.hpp"
#include "cli/option_values.hpp"
#include "cli/process.hpp"
#include "cli/table.hpp"
#include "io/file.hpp"
#include "lab/experiments.hpp"
#include "report/html.hpp"
#include "support/budget.hpp"
#include "support/named.hpp"
#include "support/sizes.hpp"

namespace exactpath::cli {
namespace {

struct Arguments {
  std::optional<std::string> experiment, threads;
  std::string out;
  bool quick = false;
};

/// Writes the files of the experiments, and gathers the three forms of the report.
class Publisher {
 public:
  explicit Publisher(std::string folder) : folder_(std::move(folder)) {
    std::error_code ignored;
    std::filesystem::create_directories(folder_, ignored);
    require_writable(folder_ + "/index.html");
  }

  void add(const Experiment& experiment, const ExperimentResult& result, double seconds) {
    files_.clear();
    text +=
        fmt::format("{}== {} ==\n{}\n", text.empty() ? "" : "\n", experiment.title, result.method);
    html_ += element("h2", experiment.title) + element("p", result.method);
    for (int k = 0; k < size_of(result.charts); ++k) {
      html_ += result.charts[k].svg();
      save(experiment, k, "svg", result.charts[k].svg());
    }
    for (int k = 0; k < size_of(result.tables); ++k) add(experiment, k, result.tables[k]);
    std::vector<std::string> observations;
    text += '\n';
    for (const auto& [said, agrees] : result.observations) {
      const std::string_view mark = agrees ? "" : "Not as expected: ";
      text += fmt::format("{}{}\n", mark, said);
      html_ += fmt::format("<p><strong>{}</strong>{}</p>\n", mark, escaped(said));
      observations.push_back(JsonObject().text("text", said).flag("agrees", agrees).on_one_line());
    }
    JsonObject json;
    json.text("name", experiment.name).raw("files", json_array(files_));
    json.raw("observations", json_array_on_lines(observations, 3)).seconds("seconds", seconds);
    objects.push_back(json.on_lines(2));
    write_file(folder_ + "/index.html", html_page("The papers' results, reproduced", html_));
  }

  std::string text;
  std::vector<std::string> objects;

 private:
  void add(const Experiment& experiment, int k, Table table) {
    std::string tsv;
    for (const std::vector<std::string>& row : table.rows) {
      tsv += fmt::format("{}\n", fmt::join(row, "\t"));
    }
    save(experiment, k, "tsv", std::move(tsv));
    text += '\n' + table.title + '\n' + aligned(table.rows);
    for (std::vector<std::string>& row : table.rows) {
      std::ranges::transform(row, row.begin(), escaped);
    }
    html_ += element("h3", table.title) + html_table(table.rows);
  }

  void save(const Experiment& experiment, int k, std::string_view ending, std::string content) {
    const std::string name =
        fmt::format("{}{}.{}", experiment.name, k == 0 ? "" : fmt::format("-{}", k + 1), ending);
    write_file(folder_ + '/' + name, std::move(content));
    files_.push_back(json_string(name));
  }

  std::string folder_;
  std::string html_;
  std::vector<std::string> files_;
};

Exit run(const Arguments& arguments, const OutputFlags& flags) {
  const std::span<const Experiment> chosen =
      arguments.experiment
          ? std::span(&item_named(experiments(), "the experiment", *arguments.experiment), 1)
          : experiments();
  const ExperimentOptions options{threads_of(arguments.threads), arguments.quick};
  Publisher publisher(arguments.out);
  for (const Experiment& experiment : chosen) {
    if (!flags.quiet) fmt::print(stderr, "running {}\n", experiment.name);
    const Stopwatch clock;
    const ExperimentResult result = experiment.run(options);
    const HeldInterrupts held;
    publisher.add(experiment, result, clock.seconds());
  }
  report(flags,
         JsonObject()
             .text("output", arguments.out)
             .raw("experiments", json_array_on_lines(publisher.objects, 1)),
         fmt::format("{}\nThe plots are in {}/index.html.\n", publisher.text, arguments.out));
  return Exit::success;
}

}  // namespace

Command reproduce_command() {
  const auto arguments = std::make_shared<Arguments>();
  return {
      "reproduce",
      "Measure the papers' results, as tables and plots",
      {{"EXPERIMENT", "", listed_names(experiments()) + " (default all)", &arguments->experiment},
       {"--out", "FOLDER", "For the tables, the plots and index.html", &arguments->out},
       {"--quick", "", "Use tiny sizes, to try it out", &arguments->quick},
       {"--threads", "N", "Use at most this many threads", &arguments->threads}},
      [arguments](const OutputFlags& flags) { return run(*arguments, flags); }};
}

}  // namespace exactpath::cli
