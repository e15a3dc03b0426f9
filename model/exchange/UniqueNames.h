#pragma once

#include "model/exchange/Model.h"

namespace rigsmith::exchange {

/// Each name that an earlier one has gets a suffix as in Blender, ".001", which makes it unlike all others.
QStringList uniqueNames(const QStringList& names);

/// The first few with commas, and how many more there are.
QString shortList(QStringList names);

/// Gives repeated names a suffix and the hash of that. Returns those joints as they were.
std::vector<RenamedJoint> renameRepeats(std::vector<pose::Joint>& joints);

} // namespace rigsmith::exchange
