#pragma once

#include "model/core/Transform.h"

// The two ways to say how far a link may swing from its +X. All angles are radians.
namespace rigsmith::rigging {

/// As Reflex3 Physics has it. In each vector, x is the angle about Y, and y that about Z.
struct SwingRanges {
    Vec2 min;
    Vec2 max;
};

/// As a BallJoint has it.
struct SwingCone {
    Quat offset{1, 0, 0, 0};
    double angle = 0;
    Vec2 scale{1, 1}; ///< Toward Y and toward Z.
};

/// The angles about Y and then Z that take +X to the unit vector `direction`.
Vec2 swingAnglesOf(const Vec3& direction);

/// Each gives the shape with the same middle and the same reach along Y and Z. But where +X lies on the edge,
/// which is how a link is held against gravity, it does so in the result too.
SwingRanges rangesLike(const SwingCone& cone);
SwingCone coneLike(const SwingRanges& ranges);

} // namespace rigsmith::rigging
