#pragma once

#include "model/solve/Guides.h"

#include <array>

namespace rigsmith::solve {

/// Where a link may point, in its rest frame, in which it lies along +X. Radians.
struct SwingLimit {
    enum class Kind {
        None,
        Cone,
        Ranges,      ///< On the link's bearing about Y, and then its angle about Z.
        EulerRanges, ///< On the outer two Euler angles of the shortest arc to the link. The middle one stays.
    };

    Kind kind = Kind::None;
    double cosine = 1; ///< Of the cone's half-angle.
    Vec2 scale{1, 1};  ///< Of the cone, toward Y and Z.
    Vec2 aboutY;       ///< The least and greatest angle.
    Vec2 aboutZ;
    /// For handles: a cone's angle, or the fields of the four range ends above.
    std::array<anvil::Field, 4> fields;

    /// Brings `link` within the limit. Returns whether it was outside.
    bool apply(Vec3& link) const;
    /// `frame` is at the pivot; `direction` is the link's, in that frame.
    void describe(Guides& guides, const Transform& frame, double length, const Vec3& direction,
                  bool isHit) const;
};

} // namespace rigsmith::solve
