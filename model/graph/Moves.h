#pragma once

#include "model/pose/Animation.h"

#include <QStringList>

// The animations that need no files: the preview's motions, and short moves that suit a graph's states.
namespace rigsmith::graph {

const QStringList& builtInAnimations();
/// Null where `name` is none of them.
std::shared_ptr<const pose::Animation> makeBuiltIn(const QString& name, const pose::Skeleton& skeleton);

} // namespace rigsmith::graph
