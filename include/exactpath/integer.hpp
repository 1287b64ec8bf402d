#pragma once

#include <compare>
#include <concepts>
#include <string>
#include <type_traits>
#include <utility>

namespace exactpath {

/// An integer of any length. Values below 2^62 in size take one word and no allocation.
class Integer {
 public:
  Integer() noexcept = default;

  template <std::integral Builtin>
    requires(sizeof(Builtin) <= sizeof(long))
  Integer(Builtin value) {
    if constexpr (sizeof(Builtin) < sizeof(long)) {
      word_ = value;
    } else if constexpr (std::is_signed_v<Builtin>) {
      assign(static_cast<long>(value));
    } else {
      assign(static_cast<unsigned long>(value));
    }
  }

  Integer(const Integer& other) { *this = other; }
  Integer(Integer&& other) noexcept : word_(std::exchange(other.word_, 0)) {}
  Integer& operator=(const Integer& other) {
    if (this == &other) return *this;
    if (is_long() || other.is_long()) {
      assign(other);
    } else {
      word_ = other.word_;
    }
    return *this;
  }
  Integer& operator=(Integer&& other) noexcept {
    std::swap(word_, other.word_);
    return *this;
  }
  ~Integer() {
    if (is_long()) release();
  }

  /// -1, 0 or 1.
  [[nodiscard]] int sign() const noexcept {
    return is_long() ? long_sign() : static_cast<int>(word_ > 0) - static_cast<int>(word_ < 0);
  }
  [[nodiscard]] std::string to_string() const;

  Integer& operator+=(const Integer& other);
  Integer& operator-=(const Integer& other);
  Integer& operator*=(const Integer& other);
  friend Integer operator-(const Integer& a);
  friend Integer operator+(const Integer& a, const Integer& b);
  friend Integer operator-(const Integer& a, const Integer& b);
  friend Integer operator*(const Integer& a, const Integer& b);
  friend bool operator==(const Integer& a, const Integer& b) noexcept {
    return a.is_long() && b.is_long() ? std::is_eq(a <=> b) : a.word_ == b.word_;
  }
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) noexcept;

 private:
  friend struct NumberAccess;
  static constexpr long kLargestShort = (1L << 62) - 1;

  [[nodiscard]] bool is_long() const noexcept { return word_ > kLargestShort; }
  [[nodiscard]] int long_sign() const noexcept;
  void assign(long value);
  void assign(unsigned long value);
  void assign(const Integer& other);
  void release() noexcept;

  long word_ = 0;  // FLINT's fmpz: the value itself, or a tagged pointer to GMP's limbs.
};

}  // namespace exactpath
