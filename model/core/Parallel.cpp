#include "model/core/Parallel.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace rigsmith {

void forEachInParallel(size_t count, const std::function<void(size_t)>& work)
{
    constexpr size_t batch = 128;
    std::atomic<size_t> next = 0;
    const auto takeBatches = [&] {
        for (size_t first = next.fetch_add(batch); first < count; first = next.fetch_add(batch)) {
            for (size_t i = first; i < std::min(first + batch, count); ++i)
                work(i);
        }
    };
    const size_t threads = std::min<size_t>({std::thread::hardware_concurrency(), count / (4 * batch), 8});
    std::vector<std::future<void>> helpers;
    // A helper that gets no thread is deferred, and then finds nothing left.
    for (size_t i = 1; i < threads; ++i)
        helpers.push_back(std::async(std::launch::async | std::launch::deferred, takeBatches));
    takeBatches();
    for (std::future<void>& helper : helpers)
        helper.get();
}

} // namespace rigsmith
