#pragma once

#include "viewport/Camera.h"

namespace rigsmith::viewport {

/// A handle that slides round a circle, or along a line.
struct Knob {
    Vec3 centre;
    Vec3 axis;
    Vec3 spoke;       ///< From the centre to where it is at angle 0.
    double angle = 0; ///< Radians; on a line, metres along `axis`.
    bool isOnLine = false;

    Vec3 positionAt(double at) const
    {
        return centre + (isOnLine ? spoke + axis * at : glm::angleAxis(at, axis) * spoke);
    }
    Vec3 position() const { return positionAt(angle); }

    /// The angle at which it is nearest to `pixel`. Seen edge-on two are, and the one nearer to `angle` is
    /// taken.
    double angleToward(const Camera& camera, const Vec2& pixel) const;
};

/// The index of the knob under `pixel`, or -1.
int knobAt(std::span<const Knob> knobs, const Camera& camera, const Vec2& pixel);

} // namespace rigsmith::viewport
