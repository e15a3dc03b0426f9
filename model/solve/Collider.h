#pragma once

#include "model/solve/Solver.h"

namespace rigsmith::solve {

/// A solid that a joint carries.
struct Collider {
    enum class Shape { Sphere, Capsule, Box, Plane };

    Shape shape = Shape::Capsule;
    int joint = -1;
    Transform offset;
    double radius = 0;
    double halfLength = 0; ///< A capsule's, along X and without its caps.
    Vec3 halfExtents;      ///< A box's. A plane fills all below its Z = 0.

    Transform frameIn(const Rig& rig) const { return rig.world()[joint] * offset; }

    /// The nearest place outside the solid for a ball at `point`. `frame` is from frameIn.
    Vec3 pushOut(const Transform& frame, const Vec3& point, double ballRadius = 0) const;
    /// The nearest place inside it.
    Vec3 pullIn(const Transform& frame, const Vec3& point) const;

    bool operator==(const Collider&) const = default;
};

} // namespace rigsmith::solve
