#pragma once

#include "model/pose/Skeleton.h"

#include <array>

namespace rigsmith::pose {

/// Bends a limb so that its end is at `goal`, or as near as it reaches, and keeps the end's rotation.
/// `limb` is hip, knee and ankle, each above the next; `model` is a pose in model space. The knee stays in
/// its plane, unless it is so straight that it needs the unit vector `bendHint` to say which way it points.
void reachFor(const Skeleton& skeleton, std::array<int, 3> limb, const Vec3& goal, const Vec3& bendHint,
              std::span<Transform> model);

} // namespace rigsmith::pose
