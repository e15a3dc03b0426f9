#pragma once

#include <atomic>
#include <cstdint>

namespace rigsmith {

/// A number above 0 that no earlier call has given, on any thread. Caches know their sources by these.
inline uint64_t nextSerial()
{
    static std::atomic<uint64_t> last = 0;
    return ++last;
}

} // namespace rigsmith
