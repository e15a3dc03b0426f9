#pragma once

#include "model/pose/Body.h"

namespace rigsmith::pose {

/// How a body rests in its skeleton's model space.
struct Posture {
    /// The turn that stands it along +Z, facing +X. It is made of right angles where that nearly does it.
    Quat upright{1, 0, 0, 0};
    /// Standing straight with both sides alike, as in a T-pose or an A-pose, and not in mid-stride.
    bool isNeutral = false;
    double strain = 0; ///< How far it is from neutral. 0 for a perfect T-pose.
    Vec3 pelvis;       ///< The point between the thighs.
    double torso = 0;  ///< The distance from there to the point between the upper arms.
    double leg = 0;    ///< The length of thigh and shin together.

    Vec3 up() const { return glm::conjugate(upright) * unitZ; }
    Vec3 forward() const { return glm::conjugate(upright) * unitX; }
};

/// Nothing where the body is not whole, or rests in a way that no body can: folded up, or all at one point.
std::optional<Posture> postureOf(const Skeleton& skeleton, const Body& body);

} // namespace rigsmith::pose
