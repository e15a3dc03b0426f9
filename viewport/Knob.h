#pragma once

#include "viewport/Camera.h"

namespace rigsmith::viewport {

/// A handle that slides round a circle. Radians.
struct Knob {
    Vec3 centre;
    Vec3 axis;
    Vec3 spoke; ///< From the centre to where it is at angle 0.
    double angle = 0;

    Vec3 positionAt(double radians) const { return centre + glm::angleAxis(radians, axis) * spoke; }
    Vec3 position() const { return positionAt(angle); }

    /// The angle at which it is nearest to `pixel`. Seen edge-on two are, and the one nearer to `angle` is
    /// taken.
    double angleToward(const Camera& camera, const Vec2& pixel) const;
};

/// The index of the knob under `pixel`, or -1.
int knobAt(std::span<const Knob> knobs, const Camera& camera, const Vec2& pixel);

} // namespace rigsmith::viewport
