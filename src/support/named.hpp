#pragma once

#include <exactpath/error.hpp>
#include <span>
#include <string>

#include "support/text.hpp"

namespace exactpath {

/// "a, b, c".
template <class Item>
std::string listed_names(std::span<const Item> items) {
  std::string names;
  for (const Item& item : items) names.append(names.empty() ? "" : ", ").append(item.name);
  return names;
}

/// Throws Error, which lists the names.
template <class Item>
const Item& item_named(std::span<const Item> items, std::string_view what, std::string_view name) {
  const auto found = std::ranges::find(items, name, &Item::name);
  if (found == items.end()) {
    throw Error(std::string(what) + " is one of " + listed_names(items) + ", not " + quote(name));
  }
  return *found;
}

}  // namespace exactpath
