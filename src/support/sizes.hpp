#pragma once

namespace exactpath {

/// The size of a container as an index: rows, columns and nonzeros are counted in `int`.
template <class Container>
int size_of(const Container& container) {
  return static_cast<int>(container.size());
}

}  // namespace exactpath
