#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/sizes.hpp"

namespace exactpath {

/// Numbers names in the order they come. It keeps views, so their text must outlive it.
/// Open addressing spares the allocation for each name that std::unordered_map would make.
class NameTable {
 public:
  static constexpr int kAbsent = -1;

  [[nodiscard]] int find(std::string_view name) const {
    return slots_[slot_of(name, hash_of(name))].number;
  }
  [[nodiscard]] bool contains(std::string_view name) const { return find(name) != kAbsent; }

  /// The name, with as many underscores behind it as make it new.
  [[nodiscard]] std::string unused(std::string name) const {
    while (contains(name)) name += '_';
    return name;
  }

  /// Gives the name the next number, unless it has one.
  bool add(std::string_view name) {
    const std::uint32_t hash = hash_of(name);
    Slot& slot = slots_[slot_of(name, hash)];
    if (slot.number != kAbsent) return false;
    slot = {hash, size_of(names_)};
    names_.push_back(name);
    if (2 * names_.size() > slots_.size()) grow();
    return true;
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    int number = kAbsent;
  };

  static std::uint32_t hash_of(std::string_view name) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>{}(name));
  }

  /// The first slot from the hash on that is empty or satisfies `matches`.
  template <class Predicate>
  [[nodiscard]] std::size_t probe(std::uint32_t hash, const Predicate& matches) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t k = hash & mask;
    while (slots_[k].number != kAbsent && !matches(slots_[k])) k = (k + 1) & mask;
    return k;
  }

  [[nodiscard]] std::size_t slot_of(std::string_view name, std::uint32_t hash) const {
    return probe(
        hash, [&](const Slot& slot) { return slot.hash == hash && names_[slot.number] == name; });
  }

  void grow() {
    for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(4 * slots_.size()))) {
      if (slot.number != kAbsent) {
        slots_[probe(slot.hash, [](const Slot& /*other*/) { return false; })] = slot;
      }
    }
  }

  std::vector<std::string_view> names_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

/// The names of rows or columns.
template <class Item>
NameTable names_of(const std::vector<Item>& items) {
  NameTable names;
  for (const Item& item : items) names.add(item.name);
  return names;
}

}  // namespace exactpath
