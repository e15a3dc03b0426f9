#pragma once

#include "model/pose/Skeleton.h"

namespace rigsmith::pose {

/// Each joint's name in one spelling: "mixamorig:LeftShoulder" and "clavicle_l" both give "l.clavicle".
std::vector<QString> meaningsOf(const Skeleton& skeleton);

} // namespace rigsmith::pose
