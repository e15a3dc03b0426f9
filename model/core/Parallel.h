#pragma once

#include <functional>

namespace rigsmith {

/// Calls `work` once for each number below `count`: on several threads where there are enough to be worth it.
void forEachInParallel(size_t count, const std::function<void(size_t)>& work);

} // namespace rigsmith
