#pragma once

#include "model/pose/Skeleton.h"

namespace rigsmith::pose {

/// Moves the legs of an animal that stands on four and faces +X, in diagonal pairs. It leaves any other rig
/// alone.
class Trot {
public:
    Trot() = default;
    explicit Trot(const Skeleton& skeleton);

    /// `phase` is in radians through a stride, and `reach` the radians that a leg swings to each side.
    void pose(double phase, double reach, std::span<Transform> local) const;

private:
    struct Hinge {
        int joint = -1;
        Vec3 axis;       ///< In the joint's own space. A positive turn takes the paw forward.
        double fold = 0; ///< The way that it turns to lift the paw: 1 or -1, and 0 at the leg's top.
    };

    struct Leg {
        std::vector<Hinge> hinges; ///< From the top down.
        double phase = 0;
    };

    std::vector<Leg> m_legs;
};

} // namespace rigsmith::pose
