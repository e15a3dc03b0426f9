#pragma once

#include "model/core/Result.h"
#include "model/core/Text.h"

#include <new>

namespace rigsmith {

/// Runs `work`, which returns a Result, and turns running out of memory into an error.
/// What it had changed by then stays changed, so it is for work on data of its own.
template <class Work>
std::invoke_result_t<Work> withinMemory(Work work)
{
    try {
        return work();
    } catch (const std::bad_alloc&) {
        return fail(Text::tr("There is not enough memory for this file."));
    }
}

} // namespace rigsmith
