#pragma once

#include <QThreadPool>

namespace rigsmith::tuning {

/// The threads that trials run on. Qt's painting waits for the global pool, so long work must stay out of
/// that.
inline QThreadPool* trialPool()
{
    static QThreadPool pool;
    return &pool;
}

} // namespace rigsmith::tuning
