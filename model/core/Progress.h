#pragma once

#include "model/core/Result.h"

#include <algorithm>
#include <functional>

namespace rigsmith {

/// Lets long work say how far it has come, and be told to give up.
class Progress {
public:
    /// Gets a share from 0 to 1, and returns whether to go on.
    using Listener = std::function<bool(double)>;

    Progress() = default;
    explicit Progress(Listener listener) : m_listener(std::move(listener)) {}

    /// For a stage that takes the work from one share to another.
    Progress stage(double from, double to) const
    {
        return m_listener
                   ? Progress([=, *this](double share) { return m_listener(from + share * (to - from)); })
                   : Progress();
    }

    /// False where the work is no longer wanted.
    bool reach(size_t done, size_t total) const
    {
        return !m_listener || m_listener(double(done) / double(std::max<size_t>(total, 1)));
    }

private:
    Listener m_listener;
};

/// What work returns when it was told to give up.
inline tl::unexpected<Error> cancelled()
{
    return fail(Error{.isCancellation = true});
}

} // namespace rigsmith
