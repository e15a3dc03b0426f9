#include "model/core/Euler.h"

namespace rigsmith {

Quat fromEuler(const Vec3& angles)
{
    return glm::angleAxis(angles.y, unitY) * glm::angleAxis(angles.x, unitX) *
           glm::angleAxis(angles.z, unitZ);
}

Vec3 toEuler(const Quat& rotation)
{
    const glm::dmat3 m = glm::mat3_cast(rotation); // m[column][row]
    const double cosineX = std::hypot(m[0][1], m[1][1]);
    const double x = std::atan2(-m[2][1], cosineX);
    // Rotations come from floats, so nearer to a pole than this the other two angles are noise.
    if (cosineX < 1e-6)
        return {x, std::atan2(-m[0][2], m[0][0]), 0};
    return {x, std::atan2(m[2][0], m[2][2]), std::atan2(m[0][1], m[1][1])};
}

} // namespace rigsmith
