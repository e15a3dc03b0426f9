#pragma once

#include "model/pose/Skeleton.h"

// These give, for each joint of `target`, the joint of `source` that stands for it, or -1.
namespace rigsmith::pose {

/// As the game does it.
std::vector<int> matchByHash(const Skeleton& source, const Skeleton& target);

/// By hash, and then by what the names mean in the common ways of naming a body.
std::vector<int> matchByMeaning(const Skeleton& source, const Skeleton& target);

/// Each joint's name in one spelling: "mixamorig:LeftShoulder" and "clavicle_l" both give "l.clavicle".
std::vector<QString> meaningsOf(const Skeleton& skeleton);

} // namespace rigsmith::pose
