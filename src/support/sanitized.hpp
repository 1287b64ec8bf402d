#pragma once

#if defined(__has_feature)
#define EXACTPATH_HAS_FEATURE(name) __has_feature(name)
#else
#define EXACTPATH_HAS_FEATURE(name) 0
#endif

namespace exactpath {

/// ThreadSanitizer holds a signal back for as long as the program waits for input.
#if EXACTPATH_HAS_FEATURE(thread_sanitizer) || defined(__SANITIZE_THREAD__)
inline constexpr bool kThreadSanitized = true;
#else
inline constexpr bool kThreadSanitized = false;
#endif

/// A sanitizer reserves far more addresses than any cap on memory allows.
#if EXACTPATH_HAS_FEATURE(address_sanitizer) || defined(__SANITIZE_ADDRESS__)
inline constexpr bool kSanitized = true;
#else
inline constexpr bool kSanitized = kThreadSanitized;
#endif

}  // namespace exactpath
