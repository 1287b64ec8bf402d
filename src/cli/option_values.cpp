#include "cli/option_values.hpp"

#include <fmt/core.h>

#include <array>
#include <exactpath/error.hpp>

#include "number/parallel.hpp"
#include "number/parse.hpp"
#include "support/named.hpp"
#include "support/text.hpp"

namespace exactpath::cli {

std::optional<double> seconds_of(const OptionText& text) {
  if (!text) return std::nullopt;
  const ParsedNumber seconds = parse_number(*text);
  if (seconds.fault != ParsedNumber::Fault::none || seconds.value.sign() < 0) {
    throw Error("--time-limit takes a number of seconds, not " + quote(*text));
  }
  return seconds.value.to_double();
}

Rational tolerance_of(const OptionText& text) {
  ParsedNumber parsed = parse_number(text.value_or("1e-6"));
  if (parsed.fault != ParsedNumber::Fault::none || parsed.value.sign() < 0) {
    throw Error("--tolerance takes a number that is not negative, not " + quote(text.value_or("")));
  }
  return std::move(parsed.value);
}

int threads_of(const OptionText& text) {
  constexpr long kMost = 1'000'000;
  return usable_threads(
      text ? static_cast<int>(std::min(whole_number_of("--threads", *text, 1), kMost)) : 0);
}

std::map<std::string, std::string> settings_of(const std::vector<std::string>& texts,
                                               const std::string& option) {
  std::map<std::string, std::string> settings;
  for (const std::string& text : texts) {
    const std::size_t sign = text.find('=');
    if (sign == std::string::npos) throw Error(option + " takes KEY=VALUE, not " + quote(text));
    settings[text.substr(0, sign)] = text.substr(sign + 1);
  }
  return settings;
}

Limits limits_of(const std::vector<std::string>& texts) {
  struct Key {
    std::string_view name;
    long Limits::* member;
    long most;  // What the program can count, or its stack hold.
  };
  constexpr long kBillion = 1'000'000'000;
  static constexpr auto kKeys = std::to_array<Key>({{"bytes", &Limits::bytes, 1000 * kBillion},
                                                    {"digits", &Limits::digits, kBillion},
                                                    {"exponent", &Limits::exponent, kBillion},
                                                    {"nesting", &Limits::nesting, 2000},
                                                    {"dimension", &Limits::dimension, kBillion},
                                                    {"precision", &Limits::precision, kBillion},
                                                    {"dense", &Limits::dense, kBillion}});
  Limits limits;
  for (const auto& [name, text] : settings_of(texts, "--limit")) {
    const Key key = item_named<Key>(kKeys, "a limit", name);
    limits.*key.member = whole_number_of("--limit " + name, text, 1);
    if (limits.*key.member > key.most) {
      throw Error(fmt::format("--limit {} is at most {}", name, key.most));
    }
  }
  return limits;
}

long whole_number_of(std::string_view option, const std::string& text, long least) {
  constexpr long kMost = 1'000'000'000'000'000;
  const ParsedNumber number = parse_number(text);
  if (number.fault != ParsedNumber::Fault::none || number.value.denominator() != 1 ||
      number.value < least || number.value > kMost) {
    throw Error(fmt::format("{} takes a {}whole number up to 1e15, not {}", option,
                            least > 0 ? "positive " : "", quote(text)));
  }
  return static_cast<long>(number.value.to_double());
}

}  // namespace exactpath::cli
