#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "support/sizes.hpp"

namespace exactpath {

/// Numbers names in the order they come. It keeps views, so their text must outlive it.
/// Open addressing spares the allocation for each name that std::unordered_map would make.
class NameTable {
 public:
  static constexpr int kAbsent = -1;

  [[nodiscard]] int find(std::string_view name) const { return slots_[slot_of(name)]; }
  [[nodiscard]] bool contains(std::string_view name) const { return find(name) != kAbsent; }

  /// The name, with as many underscores behind it as make it new.
  [[nodiscard]] std::string unused(std::string name) const {
    while (contains(name)) name += '_';
    return name;
  }

  /// Gives the name the next number, unless it has one.
  bool add(std::string_view name) {
    int& slot = slots_[slot_of(name)];
    if (slot != kAbsent) return false;
    slot = size_of(names_);
    names_.push_back(name);
    if (2 * names_.size() > slots_.size()) {
      slots_.assign(4 * slots_.size(), kAbsent);
      for (int k = 0; k < size_of(names_); ++k) slots_[slot_of(names_[k])] = k;
    }
    return true;
  }

 private:
  [[nodiscard]] std::size_t slot_of(std::string_view name) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = std::hash<std::string_view>{}(name)&mask;
    while (slots_[slot] != kAbsent && names_[slots_[slot]] != name) slot = (slot + 1) & mask;
    return slot;
  }

  std::vector<std::string_view> names_;
  std::vector<int> slots_ = std::vector<int>(256, kAbsent);
};

/// The names of rows or columns.
template <class Item>
NameTable names_of(const std::vector<Item>& items) {
  NameTable names;
  for (const Item& item : items) names.add(item.name);
  return names;
}

}  // namespace exactpath
