#include "cli/process.hpp"

#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <string_view>

#include "cli/command.hpp"

#if defined(EXACTPATH_MIMALLOC)
#include <mimalloc.h>
#endif

namespace exactpath::cli {

#if defined(EXACTPATH_MIMALLOC)
namespace {

// Faulting in small pages can take a third of a run. The allocator must hear of huge ones before
// the C++ library makes its first allocation, which is before `main`.
void use_huge_pages() {
  mi_option_enable(mi_option_large_os_pages);
  mi_option_set(mi_option_eager_commit_delay, 0);  // For a second thread too.
}
[[gnu::section(".preinit_array"), gnu::used]] void (*const kBeforeLibraries)() = use_huge_pages;

}  // namespace
#endif

namespace {

volatile std::sig_atomic_t json_wanted = 0;

/// Safe in a signal handler.
[[noreturn]] void give_up(std::string_view cause) {
  const auto say = [&](int file, std::string_view before, std::string_view after) {
    for (const std::string_view part : {before, cause, after}) {
      [[maybe_unused]] const auto written = ::write(file, part.data(), part.size());
    }
  };
  say(STDERR_FILENO, "exactpath: error: ", "\n");
  if (json_wanted != 0) say(STDOUT_FILENO, R"({"error": ")", "\", \"status\": \"unknown\"}\n");
  std::_Exit(static_cast<int>(Exit::no_answer));
}

extern "C" void exit_if_out_of_memory(int /*signal*/) {
  if (errno == ENOMEM) give_up("out of memory");  // Otherwise the abort goes on.
}

extern "C" void exit_on_interrupt(int /*signal*/) { give_up("interrupted"); }

}  // namespace

void prepare_process() {
  // A write beyond a limit on file size then fails, and is reported like any other.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  // GMP, FLINT and the allocator all abort when memory runs out, and none can throw instead.
  static_cast<void>(std::signal(SIGABRT, exit_if_out_of_memory));
  // A command that has something to save puts its own handler in the place of this one.
  for (const int signal : {SIGINT, SIGTERM}) {
    static_cast<void>(std::signal(signal, exit_on_interrupt));
  }
}

void end_with_json(bool wanted) { json_wanted = wanted ? 1 : 0; }

HeldInterrupts::HeldInterrupts() {
  sigset_t held;
  sigemptyset(&held);
  for (const int signal : {SIGINT, SIGTERM}) sigaddset(&held, signal);
  ::pthread_sigmask(SIG_BLOCK, &held, &before_);
}

HeldInterrupts::~HeldInterrupts() { ::pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

}  // namespace exactpath::cli
