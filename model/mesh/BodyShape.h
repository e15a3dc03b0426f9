#pragma once

#include "model/mesh/Surface.h"
#include "model/pose/Body.h"
#include "model/solve/Collider.h"

#include <algorithm>

namespace rigsmith::mesh {

/// A capsule that stands for part of a body.
struct BodyCapsule {
    pose::Role role;
    solve::Collider capsule;
};

/// Capsules at the skin of the trunk, head and limbs, with `perLimb` along each thigh, shin and arm. A part
/// that `body` has no triangles for, and so every part where it is empty, gets an average person's thickness.
std::vector<BodyCapsule> fitCapsules(const Surface& body, const pose::Skeleton& skeleton, int perLimb);

/// Metres from the capsule's surface to the point; negative inside. `frame` is the capsule's own.
inline double gapBetween(const solve::Collider& capsule, const Transform& frame, const Vec3& point)
{
    const Vec3 along = frame.rotation * unitX;
    const double place =
        std::clamp(glm::dot(point - frame.position, along), -capsule.halfLength, capsule.halfLength);
    return glm::distance(point, frame.position + place * along) - capsule.radius;
}

/// The same for a skeleton at rest.
inline double gapAtRest(const solve::Collider& capsule, const pose::Skeleton& skeleton, const Vec3& point)
{
    return gapBetween(capsule, skeleton.restGlobal()[capsule.joint] * capsule.offset, point);
}

} // namespace rigsmith::mesh
