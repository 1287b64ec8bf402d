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

extern "C" void exit_if_out_of_memory(int /*signal*/) {
  if (errno != ENOMEM) return;  // The abort goes on.
  constexpr std::string_view kMessage = "exactpath: error: out of memory\n";
  [[maybe_unused]] const auto written = ::write(STDERR_FILENO, kMessage.data(), kMessage.size());
  std::_Exit(static_cast<int>(Exit::no_answer));
}

}  // namespace

void prepare_process() {
  // A write beyond a limit on file size then fails, and is reported like any other.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  // GMP, FLINT and the allocator all abort when memory runs out, and none can throw instead.
  static_cast<void>(std::signal(SIGABRT, exit_if_out_of_memory));
}

}  // namespace exactpath::cli
