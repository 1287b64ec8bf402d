// Characters that come with text pasted from a page or a word processor, and are not what they
// seem.
#pragma once

#include <bit>
#include <string_view>

namespace exactpath {

/// Removes one character of UTF-8 from the front of a text that is not empty.
constexpr char32_t take_character(std::string_view& text) {
  const auto byte = [&] { return static_cast<unsigned char>(text.front()); };
  const int ones = std::countl_one(byte());
  char32_t code = byte() & (0x7FU >> ones);
  text.remove_prefix(1);
  for (int k = 1; k < ones && !text.empty() && byte() >> 6U == 2; ++k, text.remove_prefix(1)) {
    code = code << 6U | (byte() & 0x3FU);
  }
  return code;
}

/// It looks like a blank, or like nothing. The two joiners belong to some scripts, and do not
/// count.
constexpr bool is_invisible(char32_t c) {
  return c == 0xA0 || (c >= 0x2000 && c <= 0x200F && c != 0x200C && c != 0x200D) ||
         (c >= 0x2028 && c <= 0x202F) || (c >= 0x205F && c <= 0x2064) || c == 0x3000 || c == 0xFEFF;
}

/// A dash, a mathematical operator, or a full-width sign or relation.
constexpr bool looks_like_a_sign(char32_t c) {
  return (c >= 0x2010 && c <= 0x2015) || (c >= 0x2212 && c <= 0x22C6) ||
         (c >= 0xFF0A && c <= 0xFF0D) || (c >= 0xFF1C && c <= 0xFF1E);
}

constexpr bool has_character(std::string_view text, bool (*test)(char32_t)) {
  while (!text.empty()) {
    if (const char32_t c = take_character(text); c >= 0x80 && test(c)) return true;
  }
  return false;
}

}  // namespace exactpath
