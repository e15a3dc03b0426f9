#pragma once

#include "model/pose/Skeleton.h"

namespace rigsmith::rigging {

/// What pulls at the tip of each joint at rest, in its own frame, where its own weight counts as 1.
///
/// That is gravity, except along a chain of the marked joints, which have BallJoints of one mass. There a
/// link also bears those below it, and they pull along the next link. So a tail that curves outward drags its
/// upper links outward too. The X of a pull is always that of gravity, and is negative where the link stands
/// upright.
std::vector<Vec3> pullsOn(const pose::Skeleton& skeleton, const std::vector<bool>& hasBallJoint);

} // namespace rigsmith::rigging
