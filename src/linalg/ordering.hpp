// Fill-reducing orders for a symmetric matrix, given as a graph: both triangles, no diagonal.
#pragma once

#include <vector>

#include "linalg/sparse_matrix.hpp"

namespace exactpath {

/// An order of elimination that is a postorder of its own elimination tree.
struct Ordering {
  std::vector<int> order;   ///< The node at each step. All that follows is indexed by step.
  std::vector<int> parent;  ///< In the elimination tree; -1 at a root.
  std::vector<int> count;   ///< The nonzeros in each column of the factor, diagonal included.
  double nonzeros = 0;
  double flops = 0;
};

/// The postorder of a given order, which has the same fill.
Ordering analyse(const Pattern& graph, const std::vector<int>& order);

Ordering order_by_minimum_degree(const Pattern& graph);
/// Slower to find, and often far better for a large factor.
Ordering order_by_nested_dissection(const Pattern& graph);

}  // namespace exactpath
