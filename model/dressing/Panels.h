#pragma once

#include "model/mesh/Surface.h"

namespace rigsmith::dressing {

/// Radians anticlockwise from the character's front, seen from above.
inline double bearingOf(const Vec3& point, const Vec3& centre)
{
    return std::atan2(point.y - centre.y, point.x - centre.x);
}

/// A part of a garment's hem between two slits, or all of a closed one.
struct Panel {
    double from = 0;  ///< A bearing.
    double width = 0; ///< Radians.
    bool isClosed = false;
};

/// The panels of what hangs below `top` around `centre`, by bearing. Of layers, the largest stands for all.
std::vector<Panel> panelsOf(const mesh::Surface& garment, const Vec3& centre, double top);

} // namespace rigsmith::dressing
