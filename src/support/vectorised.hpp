// A portable build that still uses the processor's widest vectors: a loop is compiled once for each
// instruction set, and the choice is made at run time.
#pragma once

namespace exactpath {

/// An instruction set, as a kernel sees it.
template <int Lanes, bool Fused>
struct Vectors {
  static constexpr int kLanes = Lanes;   ///< Doubles in a register.
  static constexpr bool kFused = Fused;  ///< Whether fma is one instruction.
};

#if defined(__x86_64__)

template <class Kernel>
[[gnu::target("avx512f,avx512dq,avx512vl,avx2,fma"), gnu::flatten]] void run_avx512(
    const Kernel& kernel) {
  kernel(Vectors<8, true>{});
}

template <class Kernel>
[[gnu::target("avx2,fma"), gnu::flatten]] void run_avx2(const Kernel& kernel) {
  kernel(Vectors<4, true>{});
}

/// Calls `kernel(Vectors<...>{})`, with all that it calls inlined for the best instruction set.
template <class Kernel>
void vectorised(const Kernel& kernel) {
  if (__builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl")) {
    run_avx512(kernel);
  } else if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    run_avx2(kernel);
  } else {
    kernel(Vectors<2, false>{});
  }
}

#else

template <class Kernel>
void vectorised(const Kernel& kernel) {
  kernel(Vectors<2, true>{});
}

#endif

}  // namespace exactpath
