#pragma once

#include <vector>

namespace rigsmith {

/// The indices of a forest in depth-first order, with siblings in their given order. A root's parent is -1.
/// It does not recurse: a chain may be 65,535 long.
std::vector<int> depthFirstOrder(const std::vector<int>& parents);

} // namespace rigsmith
