#pragma once

#include <QStringList>

namespace rigsmith::graph {

/// What an animation name may stand for, by its words: the likeliest of `clips`, else a built-in animation,
/// else nothing. "_RELAXED_RUN_NW" gives a clip called "Running_A", or "run".
QString guessSource(const QString& name, const QStringList& clips);

} // namespace rigsmith::graph
