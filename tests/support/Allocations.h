#pragma once

#include <cstddef>

namespace rigsmith::test {

/// How often this thread has called operator new. Using it replaces the global operator.
size_t allocationCount();

} // namespace rigsmith::test
