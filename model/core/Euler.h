#pragma once

#include "model/core/Transform.h"

namespace rigsmith {

/// Ry(angles.y) Rx(angles.x) Rz(angles.z), the engine's own order. Radians.
Quat fromEuler(const Vec3& angles);

/// The inverse of fromEuler, with x in [-pi/2, pi/2]. At the poles z is 0.
Vec3 toEuler(const Quat& rotation);

} // namespace rigsmith
