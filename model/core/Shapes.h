#pragma once

#include "model/core/Transform.h"

#include <vector>

namespace rigsmith {

/// Points that `centre + spoke` passes when turned about the unit vector `axis`. Radians.
std::vector<Vec3> arcPoints(const Vec3& centre, const Vec3& axis, const Vec3& spoke, double from, double to,
                            int perTurn = 48);

} // namespace rigsmith
