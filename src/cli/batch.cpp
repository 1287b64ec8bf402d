#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>
#include <exactpath/error.hpp>
#include <filesystem>
#include <list>
#include <memory>
#include <set>

#include "cli/batch_report.hpp"
#include "cli/batch_worker.hpp"
#include "cli/console.hpp"
#include "cli/file_checks.hpp"
#include "cli/option_values.hpp"
#include "cli/supervisor.hpp"
#include "crosscheck/runner.hpp"
#include "io/encoding.hpp"
#include "io/file.hpp"
#include "io/model_file.hpp"
#include "number/parallel.hpp"
#include "number/print.hpp"
#include "support/sizes.hpp"
#include "support/text.hpp"

namespace exactpath::cli {
namespace {

namespace fs = std::filesystem;

struct Arguments {
  std::vector<std::string> paths, limits;
  OptionText out, jobs, shard, run, tolerance, time_limit, memory_limit;
  bool relax = false;
  bool keep_huge = false;
};

/// A folder's models are its files, at any depth, that have the ending of a model format.
std::vector<std::string> models_under(const std::string& path) try {
  if (!fs::exists(path)) throw InputError(path, 0, "there is no such file or folder");
  if (!fs::is_directory(path)) return {path};
  std::vector<std::string> models;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(path)) {
    if (entry.is_regular_file() && format_of_name(entry.path().native())) {
      models.push_back(entry.path());
    }
  }
  if (models.empty()) throw InputError(path, 0, "this folder holds no model");
  std::ranges::sort(models);
  return models;
} catch (const fs::filesystem_error& error) {
  throw InputError(error.path1().empty() ? path : error.path1().string(), 0,
                   "cannot read: " + error.code().message());
}

int count_of(std::string_view option, const std::string& text) {
  return static_cast<int>(std::min(whole_number_of(option, text, 1), 1'000'000'000L));
}

/// K and N.
std::pair<int, int> shard_of(const OptionText& option) {
  const std::string text = option.value_or("1/1");
  const std::size_t slash = text.find('/');
  if (slash != std::string::npos) {
    const int k = count_of("K of --shard", text.substr(0, slash));
    const int n = count_of("N of --shard", text.substr(slash + 1));
    if (k <= n) return {k, n};
  }
  throw Error("--shard takes K/N with 1 <= K <= N, not " + quote(text));
}

/// Each model once, and of those every N-th from the K-th on.
std::vector<std::string> models_of(const Arguments& arguments) {
  const auto [k, n] = shard_of(arguments.shard);
  std::set<std::string> seen{identity_of(arguments.out.value())};
  std::vector<std::string> models;
  int count = 0;
  for (const std::string& path : arguments.paths) {
    for (std::string& model : models_under(path)) {
      if (!is_utf8(model)) {
        throw InputError(model, 0, "JSON cannot hold this name, which is not UTF-8");
      }
      if (seen.insert(identity_of(model)).second && count++ % n == k - 1) {
        models.push_back(std::move(model));
      }
    }
  }
  return models;
}

/// The words that decide what a result means. A file of results holds one such task.
std::vector<std::string> question_of(const Arguments& arguments, int& solver_count) {
  std::vector<std::string> words{arguments.run ? "crosscheck" : "solve"};
  if (arguments.run) {
    std::set<std::string> names;
    for (const crosscheck::Solver& solver : crosscheck::solvers_named(*arguments.run)) {
      names.insert(solver.name);
    }
    solver_count = size_of(names);
    words.insert(words.end(), {"--run", fmt::format("{}", fmt::join(names, ",")), "--tolerance",
                               exact_text(tolerance_of(arguments.tolerance))});
  } else if (arguments.tolerance) {
    throw Error("--tolerance goes with --run");
  }
  if (arguments.relax) words.emplace_back("--relax");
  if (arguments.keep_huge) words.emplace_back("--keep-huge");
  return words;
}

unsigned long bytes_for_each(const OptionText& memory_limit, int jobs) {
  constexpr unsigned long kMebibyte = 1UL << 20U;
  constexpr unsigned long kLeast = 64;  // A process needs this much to start.
  if (!memory_limit) {
    const auto all =
        static_cast<unsigned long>(::sysconf(_SC_PHYS_PAGES) * ::sysconf(_SC_PAGESIZE));
    return std::max(all / jobs, kLeast * kMebibyte);
  }
  const unsigned long mebibytes = count_of("--memory-limit", *memory_limit);
  if (mebibytes < kLeast) {
    throw Error(fmt::format("--memory-limit is in MiB, and at least {}", kLeast));
  }
  return mebibytes * kMebibyte;
}

BatchTask task_of(const Arguments& arguments, std::vector<std::string> question, int solvers,
                  int jobs) {
  constexpr double kUsualSeconds = 600;
  constexpr double kGraceSeconds = 2;
  const double seconds = std::min(seconds_of(arguments.time_limit).value_or(kUsualSeconds), 1e9);
  question.insert(question.end(), {"--json", "--quiet", "--threads",
                                   std::to_string(std::max(usable_threads(0) / jobs, 1)),
                                   "--time-limit", fmt::format("{}", seconds)});
  limits_of(arguments.limits);
  for (const std::string& limit : arguments.limits) {
    question.insert(question.end(), {"--limit", limit});
  }
  // Each solver has that time to run, and as much to be judged.
  return {std::move(question), (1 + 2 * solvers) * seconds + kGraceSeconds,
          bytes_for_each(arguments.memory_limit, jobs)};
}

/// Keeps `jobs` workers busy until the models are done, or until it is interrupted.
void work_through(const std::vector<std::string>& models, const BatchTask& task, int jobs,
                  BatchJournal& journal, bool show_progress) {
  const TemporaryFolder scratch;  // Holds whatever a killed worker leaves behind.
  ::setenv("TMPDIR", scratch.path("").c_str(), 1);
  std::list<BatchWorker> workers;
  std::size_t done = 0;
  for (auto next = models.begin(); done < models.size() && !Supervisor::interrupted();) {
    while (size_of(workers) < jobs && next != models.end()) workers.emplace_back(task, *next++);
    Subprocess::pause(workers.back().seconds());
    workers.remove_if([&](BatchWorker& worker) {
      const std::optional<std::string> answer = worker.answer();
      // A scheduler signals all processes at once, and a worker that it stopped has no result.
      if (!answer || Supervisor::interrupted()) return false;
      journal.add(worker.model(), worker.seconds(), *answer);
      ++done;
      if (show_progress) {
        fmt::print(stderr, "[{}/{}] {}: {} ({:.2f} s)\n", done, models.size(),
                   printable(worker.model()), printable(outcome_of(*journal.find(worker.model()))),
                   worker.seconds());
      }
      return true;
    });
  }
}

Exit run(const Arguments& arguments, const OutputFlags& flags) {
  if (arguments.paths.empty() || !arguments.out) {
    throw Error("batch takes PATH... and --out FILE (see --help)");
  }
  require_sound_files(arguments.paths, {arguments.out});
  const int jobs = arguments.jobs ? count_of("--jobs", *arguments.jobs) : usable_threads(0);
  const std::vector<std::string> models = models_of(arguments);
  int solvers = 0;
  const std::vector<std::string> question = question_of(arguments, solvers);
  const BatchTask task = task_of(arguments, question, solvers, jobs);
  BatchJournal journal(*arguments.out, fmt::format("{}", fmt::join(question, " ")));

  std::vector<std::string> open = models;
  const auto resumed = static_cast<long>(std::erase_if(
      open, [&](const std::string& model) { return journal.find(model) != nullptr; }));
  Supervisor::catch_interrupts();
  work_through(open, task, jobs, journal, !flags.quiet);

  std::vector<const BatchEntry*> entries;
  for (const std::string& model : models) {
    if (const BatchEntry* entry = journal.find(model)) entries.push_back(entry);
  }
  return report_batch(flags, entries, std::ssize(models), resumed);
}

}  // namespace

Command batch_command() {
  const auto arguments = std::make_shared<Arguments>();
  return {
      "batch",
      "Solve or cross-check many models, a JSON line each",
      {
          {"PATH", "", "Models, or folders to search for them", &arguments->paths},
          {"--out", "FILE", "Add the results here; models that it holds are skipped",
           &arguments->out},
          {"--jobs", "N", "Models at a time (default: the processors)", &arguments->jobs},
          {"--shard", "K/N", "Do only the K-th of N equal shares, from 1", &arguments->shard},
          {"--run", "LIST", "Cross-check these: glpk,clp,highs,soplex, or all", &arguments->run},
          {"--tolerance", "NUMBER", "What counts as close (default 1e-6)", &arguments->tolerance},
          {"--time-limit", "SECONDS", "For each solve (default 600)", &arguments->time_limit},
          {"--memory-limit", "MIB", "For each process (default: the memory over the jobs)",
           &arguments->memory_limit},
          {"--relax", "", "Drop integrality instead of refusing a model", &arguments->relax},
          {"--keep-huge", "", "Read a side such as 1e30 as finite", &arguments->keep_huge},
          limit_argument(arguments->limits),
      },
      [arguments](const OutputFlags& flags) { return run(*arguments, flags); }};
}

}  // namespace exactpath::cli
