#include "model/solve/Collider.h"

#include <algorithm>

namespace rigsmith::solve {
namespace {

/// The point of a sphere's or capsule's core that is nearest.
Vec3 coreNear(const Collider& collider, const Transform& frame, const Vec3& point)
{
    if (collider.shape == Collider::Shape::Sphere)
        return frame.position;
    const Vec3 along = frame.rotation * unitX;
    const double half = std::abs(collider.halfLength);
    return frame.position + along * std::clamp(glm::dot(point - frame.position, along), -half, half);
}

} // namespace

Vec3 Collider::pushOut(const Transform& frame, const Vec3& point, double ballRadius) const
{
    if (shape == Shape::Sphere || shape == Shape::Capsule) {
        const Vec3 core = coreNear(*this, frame, point);
        const double reach = radius + ballRadius;
        return glm::dot(point - core, point - core) >= reach * reach
                   ? point
                   : core + unitOr(point - core, frame.rotation * unitY) * reach;
    }
    Vec3 local = inverse(frame) * point;
    if (shape == Shape::Plane) {
        local.z = std::max(local.z, ballRadius);
        return frame * local;
    }
    const Vec3 depth = glm::abs(halfExtents) + ballRadius - glm::abs(local);
    const int shallowest = depth.x <= std::min(depth.y, depth.z) ? 0 : depth.y <= depth.z ? 1 : 2;
    if (depth[shallowest] <= 0)
        return point;
    local[shallowest] += std::copysign(depth[shallowest], local[shallowest]);
    return frame * local;
}

Vec3 Collider::pullIn(const Transform& frame, const Vec3& point) const
{
    if (shape == Shape::Sphere || shape == Shape::Capsule) {
        const Vec3 core = coreNear(*this, frame, point);
        return glm::distance(point, core) <= radius
                   ? point
                   : core + unitOr(point - core, unitX) * std::max(radius, 0.0);
    }
    const Vec3 local = inverse(frame) * point;
    return frame * (shape == Shape::Plane ? Vec3(local.x, local.y, std::min(local.z, 0.0))
                                          : glm::clamp(local, -glm::abs(halfExtents), glm::abs(halfExtents)));
}

} // namespace rigsmith::solve
