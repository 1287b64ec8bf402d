#include "cli/process.hpp"

#include <csignal>
#include <new>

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

void prepare_process() {
  // A write beyond a limit on file size then fails, and is reported like any other.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  // Without a handler, some allocators abort when memory runs out.
  std::set_new_handler([] { throw std::bad_alloc(); });
}

}  // namespace exactpath::cli
